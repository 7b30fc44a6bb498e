"""The workbook that a user fills in: a small day to write over, and how to do so."""

from wsrp_engine.formats.sheets.day_writer import day_sheets
from wsrp_engine.formats.sheets.output import Rows
from wsrp_engine.model.day import Day

_EXAMPLE = {
    "name": "My day",
    "lunch": {"window": ["12:00", "14:00"], "duration": 60},
    "employees": [
        {"name": "Alice", "home": [48.85, 2.35], "shift": ["08:00", "18:00"]}
        | {"skills": {"plumbing": 2}},
        {"name": "Bruno", "home": [48.80, 2.13], "shift": ["09:00", "17:00"]}
        | {"skills": {"heating": 1}},
    ],
    "tasks": [
        {"id": "T1", "place": [48.89, 2.24], "duration": 60, "needs": {"plumbing": 1}}
        | {"windows": [["08:00", "12:00"]]},
        {"id": "T2", "place": [48.78, 2.45], "duration": 45, "needs": {"heating": 1}}
        | {"windows": [["09:00", "11:00"], ["14:00", "18:00"]]},
    ],
}
_HELP = [
    ("Sheet", "What to write"),
    ("Employees", "One row for each employee, in place of the examples. The place is their home."),
    ("Tasks", "One row for each task, in place of the examples. Duration is in minutes."),
    (None, "A task starts and ends between Opens and Closes. Leave both empty for all day."),
    (None, "For several skills, write them in one cell: plumbing: 2, heating: 1"),
    ("Appointments", "Optional. Where an employee must be, from Start to End."),
    ("Task unavailabilities", "Optional. Times that are cut out of a task's windows."),
    ("Settings", "The speed of travel, and the lunch. A lunch duration of 0 means no lunch."),
    ("Plan", "Optional. Who does which task, and when. Leave it empty to have a plan made."),
]


def template_sheets() -> dict[str, Rows]:
    plan = [("Employee", "Task", "Start")]
    return day_sheets(Day.model_validate(_EXAMPLE)) | {"Plan": plan, "Read me": _HELP}
