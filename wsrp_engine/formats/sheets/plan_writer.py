"""A plan as rows: a timetable to hand out, or the course's text format."""

from collections.abc import Iterator
from typing import NamedTuple

from wsrp_engine.formats.sheets.columns import PLAN
from wsrp_engine.formats.sheets.fields import text_cell
from wsrp_engine.formats.sheets.output import Rows, time_cell
from wsrp_engine.formats.sheets.vocabulary import word
from wsrp_engine.model.breaks import place_breaks
from wsrp_engine.model.clock import clock
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Plan, Route

_CONTACT = ("customer", "address", "phone")


class _Entry(NamedTuple):
    start: float
    end: float
    activity: str
    task: Task | None = None
    place: Place = ""


def timetable_rows(day: Day, plan: Plan) -> Rows:
    contact = [field for field in _CONTACT if any(getattr(task, field) for task in day.tasks)]

    def row(employee: str, activity: str, task: Task | None, *rest: object) -> list[object]:
        names = [employee and text_cell(employee), activity, task and text_cell(task.id)]
        return [*names, *rest, *(task and getattr(task, field) for field in contact)]

    fields = ("name", "activity", "id", "start", "end", "place", *contact)
    rows: list[list[object]] = [list(map(PLAN.header, fields))]
    planned = {route.employee for route in plan.routes}
    unplanned = (Route(employee=e.name) for e in day.employees if e.appointments)
    for route in (*plan.routes, *(route for route in unplanned if route.employee not in planned)):
        if route.employee in planned and not route.visits:
            rows.append(row(route.employee, _activity("idle"), None, None, None, None))
        for entry in sorted(_entries(day, route), key=lambda entry: entry[:1]):
            cells = time_cell(entry.start), time_cell(entry.end), _place_text(entry.place)
            rows.append(row(route.employee, entry.activity, entry.task, *cells))
    for task in map(day.task_by_id.__getitem__, plan.undone(day)):
        rows.append(row("", _activity("undone"), task, None, None, _place_text(task.place)))
    return [[cell if cell != "" else None for cell in cells] for cells in rows]


def _activity(entry: str) -> str:
    return word(entry, "activities")


def _entries(day: Day, route: Route) -> Iterator[_Entry]:
    employee = day.employee_by_name[route.employee]
    for visit in route.visits:
        task = day.task_by_id[visit.task]
        end = visit.start + employee.duration_of(task)
        yield _Entry(visit.start, end, _activity("task"), task, task.place)
    for meeting in employee.appointments:
        if not employee.is_away_at(meeting.window[0]):
            yield _Entry(*meeting.window, _activity("appointment"), place=meeting.place)
    lunch_minutes: float = 0
    for pause, start, _ in place_breaks(day, route):
        lunch_minutes = pause.duration if pause.is_lunch else lunch_minutes
        is_stated = route.lunch is not None if pause.is_lunch else route.breaks
        # What the plan leaves free is shown, but must still be free when read back.
        if start is not None and not is_stated:
            activity = _activity("suggested" if pause.is_lunch else "suggested_break")
            yield _Entry(start, start + pause.duration, activity)
    if route.lunch is not None:
        yield _Entry(route.lunch, route.lunch + lunch_minutes, _activity("lunch"))
    for number, (own, start) in enumerate(zip(employee.breaks, route.breaks, strict=False), 1):
        yield _Entry(start, start + own.duration, f"{_activity('break')} {number}")


def _place_text(place: Place) -> str:
    if isinstance(place, str):
        return place
    # Compass letters, because a leading minus sign would be taken for a formula.
    latitude, longitude = place
    return f"{abs(latitude):.6f} {'NS'[latitude < 0]} {abs(longitude):.6f} {'EW'[longitude < 0]}"


def course_rows(day: Day, plan: Plan) -> Rows:
    """Each row ends with an empty cell, which gives the format's closing semicolon."""
    rows: list[tuple[str, int, object, object]] = [
        (visit.task, 1, text_cell(route.employee), _course_time(visit.start))
        for route in plan.routes
        for visit in route.visits
    ]
    rows += [(task, 0, None, None) for task in plan.undone(day)]
    # The format lists tasks in the day's order, which would lose the order of visits that tie.
    if all(len({v.start for v in r.visits}) == len(r.visits) for r in plan.routes):
        position = {task.id: index for index, task in enumerate(day.tasks)}
        rows.sort(key=lambda row: position[row[0]])
    pauses: list[tuple[object, ...]] = [("employeeName", "lunchBreakStartTime", "breakStartTimes")]
    for route in plan.routes:
        breaks = " ".join(map(clock, route.breaks))
        pauses.append((text_cell(route.employee), _course_lunch(route.lunch), breaks))
    width = 3 if any(route.breaks for route in plan.routes) else 2
    return [
        ("taskId", "performed", "employeeName", "startTime", None),
        *((text_cell(task), *rest, None) for task, *rest in rows),
        (),
        *((*row[:width], None) for row in pauses),
    ]


def _course_time(time: float) -> float | str:
    return clock(time) if time % 1 else time


def _course_lunch(start: float | None) -> float | str:
    # 0 means no lunch, so midnight has to be spelt out.
    return clock(0) if start == 0 else _course_time(start or 0)
