"""A plan out of a table: a timetable, or the course's text with its section of lunches."""

from dataclasses import replace
from typing import Any

from wsrp_engine.formats.names import Roster, listed, quoted
from wsrp_engine.formats.sheets.cells import (
    as_course_time,
    as_flag,
    as_name,
    as_number,
    is_number,
    split_date,
)
from wsrp_engine.formats.sheets.columns import PLAN, PLAN_LUNCHES
from wsrp_engine.formats.sheets.header import header_in
from wsrp_engine.formats.sheets.sheet import Sheet
from wsrp_engine.formats.sheets.table import Reading, Row, Table, open_table
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Route, Visit

# Rows that a timetable shows for its reader's sake, and that the day already implies.
_ONLY_SHOWN = ("appointment", "suggested lunch", "travel", "home", "finish")
_ACTIVITIES = ("task", "lunch", "undone", "no task", *_ONLY_SHOWN)
_ANOTHER_DAY = "Is it a plan for another day?"


def plan_from_sheet(sheet: Sheet, day: Day, reading: Reading) -> Plan | None:
    """None where the table has a header and nothing else."""
    visits, lunches = _sections(sheet)
    table = open_table(visits, PLAN, reading)
    reader = _PlanReader(day, is_course=table is not None and table.header.has("performed"))
    # Lunches come first, because their section gives the order of the routes.
    for row in (lunches and open_table(lunches, PLAN_LUNCHES, reading)) or ():
        reader.read_lunch(row, reader.employee(row), "lunch")
    rows = list(table or ())
    for row in rows:
        reader.read_row(row)
    reading.findings.raise_errors()
    if table and (rows or lunches):
        reader.warn_of_unlisted(table)
        return reader.plan()
    return None


def _sections(sheet: Sheet) -> tuple[Sheet, Sheet | None]:
    for position, (_, cells) in enumerate(sheet.rows):
        if any(isinstance(cell, str) and "lunch" in cell.casefold() for cell in cells):
            header = header_in(cells, PLAN)
            if header.has("name", "lunch") and sum(map(bool, header.texts)) == 2:
                visits = replace(sheet, rows=sheet.rows[:position], ends_abruptly=False)
                return visits, replace(sheet, rows=sheet.rows[position:])
    return sheet, None


class _PlanReader:
    def __init__(self, day: Day, is_course: bool) -> None:
        self._day, self._is_course = day, is_course
        self._employees, self._tasks = Roster(day.employee_by_name), Roster(day.task_by_id)
        self._visits: dict[str, list[Visit]] = {}
        self._lunches: dict[str, int] = {}
        self._is_planned: dict[str, bool] = {}

    def plan(self) -> Plan:
        return Plan(
            routes=tuple(
                Route(employee=name, lunch=self._lunches.get(name), visits=tuple(visits))
                for name, visits in self._visits.items()
            )
        )

    def read_row(self, row: Row) -> None:
        activity = row.get("activity", _as_activity) or self._implied_activity(row)
        if activity == "undone":
            self._task(row, is_planned=False)
        elif activity == "lunch":
            self.read_lunch(row, self.employee(row), "start")
        elif activity not in _ONLY_SHOWN:
            employee = self.employee(row)
            if activity == "task":
                self._read_visit(row, employee)
            self.read_lunch(row, employee, "lunch")

    def _implied_activity(self, row: Row) -> str:
        if self._is_course:
            return "task" if row.get("performed", as_flag, needed=True) else "undone"
        text = row.get("id", as_name) or ""
        if text.casefold() == "lunch" and self._tasks.find(text) is None:
            return "lunch"
        if not text and not row.has("start"):
            return "no task"
        return "task" if row.has("name") or row.has("start") else "undone"

    def employee(self, row: Row) -> str | None:
        text = row.get("name", as_name, needed=True)
        name = self._employees.find(text) if text else None
        if text and name is None:
            row.error(f"the day has no employee {quoted(text)}. {_ANOTHER_DAY}", "name")
        if name:
            self._visits.setdefault(name, [])
        return name

    def _task(self, row: Row, is_planned: bool) -> str | None:
        text = row.get("id", as_name, needed=True)
        task = self._tasks.find_task(text) if text else None
        if text and task is None:
            row.error(f"the day has no task {quoted(text)}. {_ANOTHER_DAY}", "id")
        if task and self._is_planned.setdefault(task, is_planned) != is_planned:
            row.error(f"{quoted(task)} is listed both as done and as undone", "id")
        return task

    def _read_visit(self, row: Row, employee: str | None) -> None:
        task, start = self._task(row, is_planned=True), self._time(row, "start")
        if employee is None or task is None or start is None:
            return
        self._visits[employee].append(Visit(task=task, start=start))
        duration = self._day.task_by_id[task].duration
        if row.has("end") and _shows_other_length(row, start, duration):
            row.table.reading.findings.warn(
                f"{row.where('end')}: end times are not read, and this one does not fit the "
                f"{duration} minutes that {quoted(task)} takes",
                topic="end times",
            )

    def read_lunch(self, row: Row, employee: str | None, field: str) -> None:
        if field == "lunch" and (not row.has(field) or row.get(field, _is_zero) is not False):
            return
        start = self._time(row, field)
        if employee and start is not None and self._lunches.setdefault(employee, start) != start:
            row.error(f"{quoted(employee)} has more than one lunch", field)

    def _time(self, row: Row, field: str) -> int | None:
        if self._is_course:
            return row.get(field, as_course_time, needed=True)
        return row.time(field, needed=True)

    def warn_of_unlisted(self, table: Table) -> None:
        """The course's format lists every task, so a gap is the only sign of a lost line."""
        unlisted = [task.id for task in self._day.tasks if task.id not in self._is_planned]
        if self._is_course and unlisted:
            table.reading.findings.warn(
                f"it does not list {listed(unlisted)}, taken as undone. Is the file cut off?"
            )


def _shows_other_length(row: Row, start: int, duration: int) -> bool:
    try:
        return as_course_time(split_date(row.cell("end"))[1]) != start + duration
    except ValueError:
        return True


def _is_zero(cell: Any) -> bool:
    return is_number(cell) and as_number(cell) == 0


def _as_activity(cell: Any) -> str:
    activity = as_name(cell).casefold()
    if activity not in _ACTIVITIES:
        raise ValueError(f"{quoted(cell)} is none of: {', '.join(_ACTIVITIES)}")
    return activity
