"""A plan as rows: a timetable to hand out, or the course's text format."""

from collections.abc import Iterator

from wsrp_engine.formats.sheets.output import Rows, time_cells
from wsrp_engine.model.clock import clock
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import gaps_of, lunch_time
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Plan, Route


def timetable_rows(day: Day, plan: Plan) -> Rows:
    rows: list[list[object]] = [["Employee", "Activity", "Task", "Start", "End", "Place"]]
    for route in plan.routes:
        if not route.visits:
            rows.append([route.employee, "no task"])
        rows += _route_rows(day, route)
    planned = {route.employee for route in plan.routes}
    for employee in day.employees:
        if employee.appointments and employee.name not in planned:
            rows += _route_rows(day, Route(employee=employee.name))
    for task in plan.undone(day):
        rows.append([None, "undone", task, None, None, _place_text(day.task_by_id[task].place)])
    return [row + [None] * (len(rows[0]) - len(row)) for row in rows]


def _route_rows(day: Day, route: Route) -> Iterator[list[object]]:
    stops = [gap.destination for gap in gaps_of(day, route)[:-1]]
    entries: list[tuple[int, int, list[object]]] = [
        (s.start, s.end, [s.kind, s.task, *time_cells(s.start, s.end), _place_text(s.place)])
        for s in stops
    ]
    if lunch := lunch_time(day, route):
        # A lunch that the plan leaves free is shown, but must still be free when read back.
        activity = "suggested lunch" if route.lunch is None else "lunch"
        entries.append((*lunch, [activity, None, *time_cells(*lunch)]))
    elif route.lunch is not None:
        entries.append((route.lunch, route.lunch, ["lunch", None, *time_cells(route.lunch)]))
    for _, _, cells in sorted(entries, key=lambda entry: entry[:2]):
        yield [route.employee, *cells]


def _place_text(place: Place) -> str:
    if isinstance(place, str):
        return place
    # Compass letters, because a leading minus sign would be taken for a formula.
    latitude, longitude = place
    return f"{abs(latitude):.6f} {'NS'[latitude < 0]} {abs(longitude):.6f} {'EW'[longitude < 0]}"


def course_rows(day: Day, plan: Plan) -> Rows:
    """Each row ends with an empty cell, which gives the format's closing semicolon."""
    tasks = [(v.task, 1, r.employee, v.start, None) for r in plan.routes for v in r.visits]
    undone = [(task, 0, None, None, None) for task in plan.undone(day)]
    rows = [*tasks, *undone]
    # The format lists tasks in the day's order, which would lose the order of visits that tie.
    if all(len({v.start for v in r.visits}) == len(r.visits) for r in plan.routes):
        position = {task.id: index for index, task in enumerate(day.tasks)}
        rows.sort(key=lambda row: position[row[0]])
    return [
        ("taskId", "performed", "employeeName", "startTime", None),
        *rows,
        (),
        ("employeeName", "lunchBreakStartTime", None),
        *((route.employee, _course_lunch(route.lunch), None) for route in plan.routes),
    ]


def _course_lunch(start: int | None) -> int | str:
    # 0 means no lunch, so midnight has to be spelt out.
    return clock(0) if start == 0 else start or 0
