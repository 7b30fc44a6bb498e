"""A day out of the tables of a workbook or a folder."""

from collections.abc import Iterable, Iterator
from typing import Any

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import Roster, folded, quoted
from wsrp_engine.formats.sheets.book import Book
from wsrp_engine.formats.sheets.cells import as_flag, as_level, as_name
from wsrp_engine.formats.sheets.columns import (
    APPOINTMENTS,
    CLOSURES,
    EMPLOYEES,
    SETTINGS,
    TASKS,
    TRAVEL,
    Layout,
)
from wsrp_engine.formats.sheets.matrix import read_matrix
from wsrp_engine.formats.sheets.places import Places
from wsrp_engine.formats.sheets.settings import read_settings
from wsrp_engine.formats.sheets.skill_cells import skills_in
from wsrp_engine.formats.sheets.spans import Span, lunch_of, span_of, spans_of, without
from wsrp_engine.formats.sheets.table import Reading, Row, Table, open_table
from wsrp_engine.formats.validation import require_counts, validated
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day

_Records = dict[str, dict[str, Any]]

# What is ranked by a Level column that has no Skill column beside it.
_ONLY_SKILL = "skill"


def day_from_book(book: Book, name: str, reading: Reading) -> Day:
    findings = reading.findings
    reader = _DayReader(book, reading)
    employees, tasks = reader.employees(), reader.tasks()
    settings = book.sheet(SETTINGS)
    fields = {"name": name} | (read_settings(settings, reading) if settings else {})
    findings.raise_errors()
    _join_lone_skills(employees, tasks, findings)
    records = {"employees": list(employees.values()), "tasks": list(tasks.values())}
    return validated(Day, fields | records | {"travel": reader.places.travel()}, findings)


class _DayReader:
    def __init__(self, book: Book, reading: Reading) -> None:
        self._book, self._reading, self._findings = book, reading, reading.findings
        self._spellings: dict[str, str] = {}
        # The header is a row too.
        sheets = (book.sheet(EMPLOYEES), book.sheet(TASKS))
        employees, tasks = (len(sheet.rows) - 1 if sheet else 0 for sheet in sheets)
        require_counts(employees, tasks, self._findings)
        matrix = book.sheet(TRAVEL)
        self.places = Places(read_matrix(matrix, self._findings) if matrix else None)

    def employees(self) -> _Records:
        table = self._main_table(EMPLOYEES)
        if table is None:
            return {}
        employees: _Records = {}
        endings = table.numbers_of("skill", "level")
        for name, row in _named_rows(table, "name"):
            shifts = spans_of(row, needed=True)
            if len(shifts) > 1:
                row.error("a shift is one range of times: make the pause an appointment", "hours")
            has_finish = self.places.is_given(row, "finish ")
            employees[name] = {
                "name": name,
                "home": self.places.of(row, own_name="name"),
                "finish": self.places.of(row, "finish ") if has_finish else None,
                "shift": shifts[0] if shifts else None,
                "skills": self._skills(row, endings),
                "lunch": lunch_of(row),
                "absent": bool(row.get("absent", as_flag)) or row.has("absent from"),
                "absent_from": row.time("absent from"),
                "appointments": [],
            }
        if not employees and not self._findings.error_count:
            self._findings.error(table.sheet.label, "it lists no employees")
        for name, row, window in self._periods(APPOINTMENTS, "name", employees):
            place = self.places.of(row)
            employees[name]["appointments"].append({"place": place, "window": window})
        return employees

    def tasks(self) -> _Records:
        table = self._main_table(TASKS)
        if table is None:
            return {}
        tasks: _Records = {}
        skill_endings = table.numbers_of("skill", "level")
        window_endings = table.numbers_of("start", "end", "hours")
        for name, row in _named_rows(table, "id"):
            windows = [w for ending in window_endings for w in spans_of(row, ending, needed=False)]
            tasks[name] = {
                "id": name,
                "place": self.places.of(row, own_name="id"),
                "duration": row.duration("duration"),
                "needs": self._skills(row, skill_endings),
                "windows": windows or [(0, DAY_END)],
            }
        closures: dict[str, list[Span]] = {}
        for name, _, span in self._periods(CLOSURES, "id", tasks):
            closures.setdefault(name, []).append(span)
        for name, spans in closures.items():
            tasks[name]["windows"] = without(tasks[name]["windows"], spans)
        return tasks

    def _main_table(self, layout: Layout) -> Table | None:
        """None where the header is faulty, which would only bring the same error on every row."""
        sheet = self._book.sheet(layout)
        if sheet is None:
            self._findings.error("", f"there is no sheet or CSV file named {layout.title}")
            return None
        before = self._findings.error_count
        table = open_table(sheet, layout, self._reading)
        if table is None:
            return None
        self.places.require_columns(table)
        if layout is EMPLOYEES:
            missing = "it needs the columns 'Shift start' and 'Shift end'"
            table.require(("start", "end"), ("hours",), missing=missing)
        return table if self._findings.error_count == before else None

    def _periods(
        self, layout: Layout, field: str, owners: Iterable[str]
    ) -> Iterator[tuple[str, Row, Span]]:
        """The rows of a table that gives employees or tasks a start and an end."""
        sheet = self._book.sheet(layout)
        roster = Roster(owners)
        kind, find = ("task", roster.find_task) if field == "id" else ("employee", roster.find)
        for row in (sheet and open_table(sheet, layout, self._reading)) or ():
            text, span = row.get(field, as_name, needed=True), span_of(row, "start", "end")
            owner = text and find(text)
            if text and not owner:
                row.error(f"there is no {kind} {quoted(text)}", field)
            if owner and span:
                yield owner, row, span

    def _skills(self, row: Row, endings: list[str]) -> dict[str, int]:
        levels: dict[str, int] = {}
        for ending in endings:
            skill_field, level_field = f"skill{ending}", f"level{ending}"
            level = row.get(level_field, as_level)
            has_column = row.table.header.has(skill_field) or ending
            text = row.get(skill_field, as_name) if has_column else _ONLY_SKILL if level else None
            if level and has_column and not row.has(skill_field):
                row.error("there is a level, but no skill", skill_field)
            for skill, own_level in skills_in(text or ""):
                skill = self._spellings.setdefault(folded(skill), skill)
                if skill in levels:
                    row.error(f"the skill {quoted(skill)} is given twice", skill_field)
                levels[skill] = next(found for found in (own_level, level, 1) if found is not None)
        return levels


def _named_rows(table: Table, field: str) -> Iterator[tuple[str, Row]]:
    first_rows: dict[str, int] = {}
    for row in table:
        name = row.get(field, as_name, needed=True) or ""
        first = first_rows.setdefault(name, row.number)
        if name and first != row.number:
            row.error(f"{quoted(name)} is listed more than once: see row {first}", field)
        yield name, row


def _join_lone_skills(employees: _Records, tasks: _Records, findings: Findings) -> None:
    """One skill on each side under two names is a translation, not a team that can do nothing."""
    held = {skill for employee in employees.values() for skill in employee["skills"]}
    needed = {skill for task in tasks.values() for skill in task["needs"]}
    if len(held) == len(needed) == 1 and held != needed:
        (theirs,), (wanted,) = held, needed
        for employee in employees.values():
            if employee["skills"]:
                employee["skills"] = {wanted: employee["skills"][theirs]}
        findings.warn(
            f"the employees' only skill is {quoted(theirs)} and the tasks need only "
            f"{quoted(wanted)}, so the two are treated as one"
        )
