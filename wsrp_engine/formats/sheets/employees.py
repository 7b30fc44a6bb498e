"""The employees, their appointments and their breaks."""

from collections.abc import Iterator
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.names import Roster, quoted
from wsrp_engine.formats.sheets.cells import as_flag, as_name, as_text
from wsrp_engine.formats.sheets.crew import Defaults
from wsrp_engine.formats.sheets.fields import (
    BREAK_FIELDS,
    COST_FIELDS,
    EMPLOYEE_FIELDS,
    read_fields,
)
from wsrp_engine.formats.sheets.places import Places
from wsrp_engine.formats.sheets.skills import Records, Skills
from wsrp_engine.formats.sheets.spans import NEVER, lunch_of, span_of, spans_of, windows_of
from wsrp_engine.formats.sheets.table import Row, Table


def require_employee_columns(table: Table, places: Places, defaults: Defaults) -> None:
    if not (defaults.has_depot and not places.can_be_in(table)):
        places.require_columns(table)
    if not (defaults.has_shift or table.header.has("start", "end") or table.header.has("hours")):
        table.error(say("sheet-no-shifts", start=table.named("start"), end=table.named("end")))


def read_employees(
    table: Table, rows: list[Row], places: Places, skills: Skills, defaults: Defaults
) -> Records:
    employees: Records = {}
    first_rows: dict[str, int] = {}
    endings = table.numbers_of("skill", "level")
    for row in rows:
        name = row.get("name", as_name, needed=True) or ""
        require_once(row, "name", name, first_rows)
        shifts = spans_of(row, needed=not defaults.has_shift or row.has("start") or row.has("end"))
        if len(shifts) > 1:
            row.error(say("sheet-split-shift"), "hours")
        is_homeless = defaults.has_depot and not places.is_given(row)
        employees[name] = read_fields(row, EMPLOYEE_FIELDS) | {
            "name": name,
            "home": defaults.home() if is_homeless else places.of(row, own_name="name"),
            "finish": places.of(row, "finish_") if places.is_given(row, "finish_") else None,
            "shift": shifts[0] if shifts else defaults.shift(),
            "skills": skills.of(row, endings),
            "lunch": lunch_of(row),
            "absent": bool(row.get("absent", as_flag)) or row.has("absent_from"),
            "absent_from": row.time("absent_from"),
            "appointments": [],
            "costs": read_fields(row, COST_FIELDS) or None,
        }
    return employees


def require_once(row: Row, field: str, name: str, first_rows: dict[str, int]) -> None:
    first = first_rows.setdefault(name, row.number)
    if name and first != row.number:
        row.error(say("sheet-listed-twice", name=quoted(name), row=first), field)


def add_appointments(rows: list[Row], employees: Records, places: Places) -> None:
    for row, employee in _owned(rows, employees):
        window, place = span_of(row, "start", "end"), places.of(row)
        if window != NEVER:
            employee["appointments"].append({"place": place, "window": window})


def add_breaks(rows: list[Row], employees: Records) -> None:
    endings = rows[0].table.numbers_of("start", "end", "hours") if rows else []
    for row, employee in _owned(rows, employees):
        windows = windows_of(row, endings) or []
        # A start and an end with no duration are the break itself.
        is_fixed = len(windows) == 1 and not row.table.header.has("duration")
        pause = read_fields(row, BREAK_FIELDS) | {
            "duration": windows[0][1] - windows[0][0] if is_fixed else row.duration("duration"),
            "windows": windows,
            "name": row.get("title", as_text) or "",
        }
        employee.setdefault("breaks", []).append(pause)


def _owned(rows: list[Row], employees: Records) -> Iterator[tuple[Row, dict[str, Any]]]:
    roster = Roster(employees)
    for row in rows:
        text = row.get("name", as_name, needed=True)
        if name := text and roster.find(text):
            yield row, employees[name]
        elif text:
            row.error(say("sheet-no-employee", name=quoted(text)), "name")
