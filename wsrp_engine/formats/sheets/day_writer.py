"""A day as tables. A column or a sheet for a rule is there only if the day has that rule."""

from collections.abc import Iterable

from wsrp_engine.formats.names import folded
from wsrp_engine.formats.sheets.columns import (
    APPOINTMENTS,
    BREAKS,
    CLOSURES,
    EMPLOYEES,
    MATRICES,
    PLACES,
    SETTINGS,
    TASKS,
    Layout,
)
from wsrp_engine.formats.sheets.fields import (
    BREAK_FIELDS,
    COST_FIELDS,
    EMPLOYEE_FIELDS,
    FLAG,
    TASK_FIELDS,
    field_cells,
    length_cell,
    text_cell,
)
from wsrp_engine.formats.sheets.lists import list_text
from wsrp_engine.formats.sheets.output import Rows, time_cell
from wsrp_engine.formats.sheets.settings import DAY_FIELDS, HOUSE_FIELDS
from wsrp_engine.formats.sheets.vocabulary import word, written
from wsrp_engine.model.clock import OPEN_END, seconds
from wsrp_engine.model.day import Day, Employee, Lunch, Task
from wsrp_engine.model.places import ANYWHERE, Place, Profile, TravelMatrix

_Record = dict[str, object]
_LUNCH = ("lunch_from", "lunch_until", "lunch_duration")


def day_sheets(day: Day) -> dict[str, Rows]:
    writer = _Writer(day)
    place = ["latitude", "longitude"] if day.travel is None else ["place"]
    appointments = (
        {"name": text_cell(e.name), **writer.place(a.place), **_span(a.window)}
        for e in day.employees
        for a in e.appointments
    )
    # Empty window cells mean all day, so a task with no window is closed all day instead.
    closures = (
        {"id": text_cell(task.id), **_span((0, OPEN_END))} for task in day.tasks if not task.windows
    )
    breaks = [
        {"name": text_cell(e.name), "duration": length_cell(pause.duration)}
        | ({"title": text_cell(pause.name)} if pause.name else {})
        | _windows(pause.windows)
        | field_cells(pause, BREAK_FIELDS)
        for e in day.employees
        for pause in e.breaks
    ]
    staff, tasks = map(writer.employee, day.employees), map(writer.task, day.tasks)
    sheets = _table(EMPLOYEES, ["name", *place, "start", "end", "skill", "level"], staff)
    sheets |= _table(TASKS, ["id", *place, "duration", "skill", "level", "start", "end"], tasks)
    sheets |= _table(APPOINTMENTS, ["name", *place, "start", "end"], appointments)
    sheets |= _table(CLOSURES, ["id", "start", "end"], closures)
    if breaks:
        sheets |= _table(BREAKS, ["name", "duration", "start", "end"], breaks)
    settings = [(SETTINGS.header(key), value) for key, value in _settings(day).items()]
    sheets[SETTINGS.title] = [(written("setting", "words"), written("value", "words")), *settings]
    return sheets | (_travel(day.travel, writer.located) if day.travel else {})


def _table(layout: Layout, always: list[str], records: Iterable[_Record]) -> dict[str, Rows]:
    filled = list(records)
    fields = list(dict.fromkeys([*always, *(key for record in filled for key in record)]))
    rows = ([record.get(key) for key in fields] for record in filled)
    return {layout.title: [list(map(layout.header, fields)), *rows]}


class _Writer:
    def __init__(self, day: Day) -> None:
        self._day = day
        self.located: set[str] = set()
        held = {skill for employee in day.employees for skill in employee.skills}
        needed = {skill for task in day.tasks for skill in task.needs}
        # Reading would join skills that differ only in case, or that are alone on each side.
        are_lone = len(held) == len(needed) == 1 and held != needed
        self._exact_skills = are_lone or len(set(map(folded, held | needed))) < len(held | needed)

    def employee(self, employee: Employee) -> _Record:
        record: _Record = {"name": text_cell(employee.name)}
        record |= self.place(employee.home) | self._skills(employee.skills) | _span(employee.shift)
        if employee.finish is not None:
            record |= {f"finish_{key}": cell for key, cell in self.place(employee.finish).items()}
        if employee.lunch != "day":
            record |= _lunch(employee.lunch)
        if employee.absent:
            record["absent"] = FLAG.write(True)
        if employee.absent_from is not None:
            record["absent_from"] = time_cell(employee.absent_from)
        if costs := employee.costs:
            record |= {"per_hour": costs.per_hour} | field_cells(costs, COST_FIELDS)
        return record | field_cells(employee, EMPLOYEE_FIELDS)

    def task(self, task: Task) -> _Record:
        record: _Record = {"id": text_cell(task.id), "duration": length_cell(task.duration)}
        record |= _windows(task.windows) | self.place(task.place) | self._skills(task.needs)
        if task.address:
            record["address"] = text_cell(task.address)
        if task.priority:
            record["priority"] = task.priority
        return record | field_cells(task, TASK_FIELDS | {"completed": FLAG})

    def place(self, place: Place) -> _Record:
        record: _Record = {}
        if isinstance(place, str):
            record["place"] = word("anywhere") if place == ANYWHERE else text_cell(place)
            self.located.add(place)
        if coordinates := self._day.coordinates_of(place):
            record["latitude"], record["longitude"] = coordinates
        return record

    def _skills(self, levels: dict[str, int]) -> _Record:
        record: _Record = {}
        for index, (skill, level) in enumerate(levels.items()):
            name = list_text([(skill, None)], self._exact_skills)
            record |= {f"skill{_ending(index)}": name, f"level{_ending(index)}": level}
        return record


def _settings(day: Day) -> _Record:
    record: _Record = {"name": day.name, "speed": day.speed_kmh} | dict.fromkeys(_LUNCH)
    if "lunch" in day.model_fields_set:
        record |= _lunch(day.lunch)
    record |= field_cells(day, DAY_FIELDS) | field_cells(day.house_rules, HOUSE_FIELDS)
    record |= {f"caveat{_ending(index)}": text for index, text in enumerate(day.caveats)}
    profiles = enumerate(day.travel.profiles if day.travel else (), start=1)
    return record | {f"profile{_ending(index)}": text_cell(name) for index, name in profiles}


def _lunch(lunch: Lunch | None) -> _Record:
    if lunch is None:
        return {"lunch_duration": 0}
    cells = (*_span(lunch.window).values(), length_cell(lunch.duration))
    return dict(zip(_LUNCH, cells, strict=True))


def _travel(travel: TravelMatrix, located: set[str]) -> dict[str, Rows]:
    sheets: dict[str, Rows] = {}
    names = list(map(text_cell, travel.places))
    for index, profile in enumerate(map(travel.profile, (None, *travel.profiles))):
        for key, layout in MATRICES.items():
            if getattr(profile, key) is not None:
                remark, rows = _matrix(profile, key)
                corner = written("corner", "words") + (f" ({remark})" if remark else "")
                body = ((origin, *row) for origin, row in zip(names, rows, strict=True))
                sheets[layout.title + _ending(index)] = [(corner, *names), *body]
    points: list[_Record] = [
        {"place": text_cell(place), "latitude": point[0], "longitude": point[1]}
        for place, point in zip(travel.places, travel.coordinates or (), strict=False)
        if point and place not in located
    ]
    return sheets | (_table(PLACES, [], points) if points else {})


def _matrix(profile: Profile, key: str) -> tuple[str, Rows]:
    """What its corner says of its unit, and its rows."""
    rows = getattr(profile, key)
    if key == "minutes" and any(entry % 1 for row in rows for entry in row):
        return f"{word('seconds', 'units')}, {word('exact')}", [[*map(seconds, r)] for r in rows]
    return word(key, "units") if key == "metres" else "", rows


def _windows(windows: Iterable[tuple[float, float]]) -> _Record:
    spans = enumerate(map(_span, windows))
    return {key + _ending(index): cell for index, span in spans for key, cell in span.items()}


def _span(window: tuple[float, float]) -> _Record:
    # An end of 00:00 would be read as the end of the day.
    words = {0: word("same_time"), OPEN_END: word("no_end")}
    return {"start": time_cell(window[0]), "end": words.get(window[1]) or time_cell(window[1])}  # type: ignore[call-overload]


def _ending(index: int) -> str:
    return f" {index + 1}" if index else ""
