"""A day as the sheets of a workbook."""

from collections.abc import Iterable

from wsrp_engine.errors import InputError
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.sheets.output import Rows, time_cells
from wsrp_engine.formats.sheets.skill_cells import is_one_skill
from wsrp_engine.model.clock import DAY_END, clock
from wsrp_engine.model.day import Day, Employee, Lunch, Task
from wsrp_engine.model.places import Place

_Record = dict[str, object]
_LUNCH = ("Lunch from", "Lunch until", "Lunch duration")


def day_sheets(day: Day) -> dict[str, Rows]:
    place = ["Latitude", "Longitude"] if day.travel is None else ["Place"]
    appointments = (
        {"Employee": e.name, **_place(day, a.place), **_span("Start", "End", a.window)}
        for e in day.employees
        for a in e.appointments
    )
    # Empty window cells mean all day, so a task with no window is closed all day instead.
    closures = (
        {"Task": task.id, **_span("Start", "End", (0, DAY_END))}
        for task in day.tasks
        if not task.windows
    )
    sheets = {
        "Employees": _rows(
            ["Name", *place, "Shift start", "Shift end", "Skill", "Level"],
            (_employee(day, employee) for employee in day.employees),
        ),
        "Tasks": _rows(
            ["Task", *place, "Duration", "Skill", "Level", "Opens", "Closes"],
            (_task(day, task) for task in day.tasks),
        ),
        "Appointments": _rows(["Employee", *place, "Start", "End"], appointments),
        "Task unavailabilities": _rows(["Task", "Start", "End"], closures),
        "Settings": [("Setting", "Value"), *_settings(day).items()],
    }
    if day.travel is not None:
        places, minutes = day.travel.places, day.travel.minutes
        rows = ((origin, *row) for origin, row in zip(places, minutes, strict=True))
        sheets["Travel"] = [("From \\ to", *places), *rows]
    return sheets


def _rows(always: list[str], records: Iterable[_Record]) -> Rows:
    filled = list(records)
    header = list(dict.fromkeys([*always, *(key for record in filled for key in record)]))
    return [header, *([record.get(key) for key in header] for record in filled)]


def _employee(day: Day, employee: Employee) -> _Record:
    record: _Record = {"Name": employee.name}
    record |= _place(day, employee.home) | _skills(employee.skills)
    record |= _span("Shift start", "Shift end", employee.shift)
    if employee.finish is not None:
        finish = _place(day, employee.finish)
        record |= {f"Finish {key.lower()}": value for key, value in finish.items()}
    if employee.lunch != "day":
        record |= _lunch(employee.lunch)
    if employee.absent:
        record["Absent"] = "yes"
    if employee.absent_from is not None:
        record["Absent from"] = clock(employee.absent_from)
    return record


def _task(day: Day, task: Task) -> _Record:
    record: _Record = {"Task": task.id, "Duration": task.duration}
    for index, window in enumerate(task.windows):
        record |= _span(_numbered("Opens", index), _numbered("Closes", index), window)
    return record | _place(day, task.place) | _skills(task.needs)


def _settings(day: Day) -> _Record:
    stated = "lunch" in day.model_fields_set
    lunch = _lunch(day.lunch) if stated else {}
    return {"Name": day.name, "Speed (km/h)": day.speed_kmh} | dict.fromkeys(_LUNCH) | lunch


def _lunch(lunch: Lunch | None) -> _Record:
    if lunch is None:
        return {"Lunch duration": 0}
    return dict(zip(_LUNCH, (*time_cells(*lunch.window), lunch.duration), strict=True))


def _place(day: Day, place: Place) -> _Record:
    record: _Record = {"Place": place} if isinstance(place, str) else {}
    if coordinates := day.coordinates_of(place):
        record["Latitude"], record["Longitude"] = coordinates
    return record


def _skills(levels: dict[str, int]) -> _Record:
    record: _Record = {}
    for index, (skill, level) in enumerate(levels.items()):
        if not is_one_skill(skill):
            raise InputError(
                f"a sheet would split the skill {quoted(skill)} in two. Write the day as .json."
            )
        record |= {_numbered("Skill", index): skill, _numbered("Level", index): level}
    return record


def _span(start: str, end: str, window: tuple[int, int]) -> _Record:
    return dict(zip((start, end), time_cells(*window), strict=True))


def _numbered(header: str, index: int) -> str:
    return f"{header} {index + 1}" if index else header
