"""A plan out of a table: a timetable, or the course's text with its section of lunches."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

from wsrp_engine.catalogue import lasting, say
from wsrp_engine.formats.changed_day import changed
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import Roster, listed, quoted
from wsrp_engine.formats.sheets.bookings import Booking, Durations
from wsrp_engine.formats.sheets.cells import (
    as_flag,
    as_name,
    as_number,
    bad,
    is_number,
    text_of,
)
from wsrp_engine.formats.sheets.clocks import Clocks
from wsrp_engine.formats.sheets.columns import PLAN, PLAN_LUNCHES, TASKS
from wsrp_engine.formats.sheets.crew import Crew, is_placeholder
from wsrp_engine.formats.sheets.dates import moment_in
from wsrp_engine.formats.sheets.export_notes import LeftOut
from wsrp_engine.formats.sheets.header import field_of, header_in
from wsrp_engine.formats.sheets.nights import Nights, tell_of_overruns
from wsrp_engine.formats.sheets.one_day import OneDay
from wsrp_engine.formats.sheets.repeats import Repeats
from wsrp_engine.formats.sheets.sheet import Sheet
from wsrp_engine.formats.sheets.spans import is_timed
from wsrp_engine.formats.sheets.statuses import is_begun, is_completed, sift
from wsrp_engine.formats.sheets.table import Row, Table, open_table
from wsrp_engine.formats.sheets.times import Span, as_course_time
from wsrp_engine.formats.sheets.vocabulary import is_word, key_of, meanings, word
from wsrp_engine.model.clock import exact
from wsrp_engine.model.day import Appointment, Day, Employee, Task
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Plan, Route, Visit

# Rows that a timetable shows for its reader's sake, and that the day already implies.
_ONLY_SHOWN = ("appointment", "suggested", "suggested_break", "shown")
_NUMBERED = re.compile(r"(.*?) ?([0-9]{1,4})?")


class PlanTables:
    def __init__(self, sheet: Sheet, findings: Findings, clocks: Clocks) -> None:
        visits, lunches = _sections(sheet)
        self._visits = open_table(visits, PLAN, findings, clocks)
        self._lunches = lunches and open_table(lunches, PLAN_LUNCHES, findings, clocks)
        self._is_course = self._visits is not None and self._visits.header.has("performed")
        self.has_rows = bool(self._lunches or (self._visits and self._visits.rows))
        # In the course's format, a large number is minutes and never a date.
        self.dated = [self._visits] if self._visits and not self._is_course else []

    def read(self, day: Day, one_day: OneDay) -> tuple[Day, Plan | None]:
        """The day as the statuses leave it. The plan is None where there is only a header."""
        table = self._visits
        assert table
        nights = Nights(table, {e.name: e.shift for e in day.employees}, None)
        reader = _PlanReader(day, self._is_course, nights)
        # Lunches come first, because their section gives the order of the routes.
        for row in self._lunches.rows if self._lunches else ():
            reader.read_pauses(row, reader.employee(row))
        todays, overruns = table.rows, 0
        if self.dated:
            days_after = one_day.days_after(table)
            todays = nights.rows(one_day.rows(table), days_after)
            # A visit that began on an earlier date is not this day's, wherever it ends.
            todays = [row for row in todays if days_after.get(row.number, 0) >= 0]
            overruns = reader.read_earlier(table, todays, days_after)
        rows, statuses = sift(table, todays)
        mates: dict[int, list[Row]] = {}
        if table.header.has_any("date", "status"):
            rows, mates = _without_repeats(table, rows)
        for row in rows:
            reader.read_row(row, mates.get(row.number, []))
        plan = reader.plan(table)
        table.findings.raise_errors()
        LeftOut(len(table.rows) - len(todays) - overruns, statuses).note(table)
        if not self.has_rows:
            return day, None
        return reader.changed_day(table.rows if len(rows) < len(table.rows) else []), plan


def _without_repeats(table: Table, rows: list[Row]) -> tuple[list[Row], dict[int, list[Row]]]:
    """And under a job's row, the rest of its crew.

    Only in an export. Elsewhere a task that is listed twice is a fault of the plan.
    """
    jobs = [row for row in rows if row.has("id") and not _is_pause(row)]
    repeats = Repeats(table, jobs, "name", ("start",))
    if repeats.copies:
        table.findings.note(say("export-copies", count=repeats.copies))
    return [row for row in rows if row.number not in repeats.dropped], repeats.mates


def _is_pause(row: Row) -> bool:
    return is_word(text_of(row.cell("id")), "pause")


def _sections(sheet: Sheet) -> tuple[Sheet, Sheet | None]:
    for position, (_, cells) in enumerate(sheet.rows):
        if any(isinstance(cell, str) and "lunch" in cell.casefold() for cell in cells):
            header = header_in(cells, PLAN)
            # "Driver, Lunch, 12:00" is a row of a plan, and a header has no number.
            is_header = not any(text[:1].isdecimal() for text in header.texts)
            if header.has("name", "lunch") and is_header and not header.has_any("id", "start"):
                visits = replace(sheet, rows=sheet.rows[:position], ends_abruptly=False)
                return visits, replace(sheet, rows=sheet.rows[position:])
    return sheet, None


class _PlanReader:
    def __init__(self, day: Day, is_course: bool, nights: Nights) -> None:
        self._day, self._is_course, self._nights = day, is_course, nights
        self._employees, self._tasks = Roster(day.employee_by_name), Roster(day.task_by_id)
        self._visits: dict[str, list[Visit]] = {}
        self._lunches: dict[str, float] = {}
        self._breaks: dict[str, dict[int, float]] = {}
        self._is_planned: dict[str, bool] = {}
        self._completed: set[str] = set()
        self._crew = Crew({name: {} for name in day.employee_by_name}, [], "name")
        self._shared: list[str] = []
        self._busy: dict[str, list[Appointment]] = {}

    def plan(self, table: Table) -> Plan:
        if shared := self._shared:
            table.findings.caveat(
                say("export-shared-jobs", tasks=listed(shared), count=len(shared))
            )
        # The course's format lists every task, so a gap is the only sign of a lost line.
        unlisted = [task.id for task in self._day.tasks if task.id not in self._is_planned]
        if self._is_course and unlisted and table.rows:
            table.findings.warn(say("sheet-plan-unlisted", tasks=listed(unlisted)))
        routes = []
        for name, visits in self._visits.items():
            starts, count = self._breaks.get(name, {}), len(self._day.employee_by_name[name].breaks)
            if starts and sorted(starts) != list(range(1, count + 1)):
                cause = say("sheet-plan-breaks", name=quoted(name), count=count)
                table.findings.error(table.sheet.label, cause)
            breaks = tuple(start for _, start in sorted(starts.items()))
            lunch = self._lunches.get(name)
            routes.append(Route(employee=name, lunch=lunch, visits=tuple(visits), breaks=breaks))
        return Plan(routes=tuple(routes))

    def changed_day(self, rows: list[Row]) -> Day:
        """It loses the tasks that only these rows list, and that no row which was read does."""
        named = {self._tasks.find_task(text_of(row.cell("id"))) for row in rows}
        gone = {
            end for t in named - {None, *self._is_planned} for end in self._day.both_ends(str(t))
        }
        gone -= {end for task in self._is_planned for end in self._day.both_ends(task)}
        if not (gone or self._completed or self._busy):
            return self._day
        tasks = tuple(
            task.model_copy(update={"completed": True}) if task.id in self._completed else task
            for task in self._day.tasks
            if task.id not in gone
        )
        employees = tuple(
            e.model_copy(update={"appointments": (*e.appointments, *self._busy[e.name])})
            if e.name in self._busy
            else e
            for e in self._day.employees
        )
        return changed(self._day, tasks=tasks, employees=employees)

    def read_earlier(self, table: Table, todays: list[Row], days_after: dict[int, int]) -> int:
        """Keep busy whoever is still on a job of an earlier date. Gives how many such there are."""
        # A plan has no other use for these columns of an export.
        for column in table.header.unread:
            name, _ = field_of(table.header.texts[column], TASKS) or ("", 0)
            if name in ("duration", "end_date"):
                table.header.columns.setdefault(name, column)
        durations, rows = Durations(table, None), []

        def length_of(row: Row) -> float | None:
            return task.duration if (task := self._known_task(row)) else durations.stated(row)

        for row, until in self._nights.overruns(todays, days_after, length_of):
            crew, task = self._known_crew(row), self._known_task(row)
            rows += [row] if crew else []
            for employee in crew:
                self._keep_busy(employee, task.place if task else employee.home, (0, until))
        tell_of_overruns(table, rows)
        return len(rows)

    def _known_task(self, row: Row) -> Task | None:
        return self._day.task_by_id.get(self._tasks.find_task(text_of(row.cell("id"))) or "")

    def _known_crew(self, row: Row) -> list[Employee]:
        return list(filter(None, map(self._day.employee_by_name.get, self._crew.of(row))))

    def _keep_busy(self, employee: Employee, place: Place, window: Span) -> None:
        """A day that was converted from the same export has them busy already."""
        held = (*employee.appointments, *self._busy.get(employee.name, ()))
        if not any(a.window[0] <= window[0] and window[1] <= a.window[1] for a in held):
            self._busy.setdefault(employee.name, []).append(Appointment(place=place, window=window))

    def read_row(self, row: Row, mates: list[Row]) -> None:
        activity, number = row.get("activity", _as_activity) or self._implied_activity(row)
        if activity == "undone":
            self._task(row, is_planned=False)
        elif activity == "lunch":
            self._read_lunch(row, self.employee(row), "start")
        elif activity == "break":
            self._read_break(row, self.employee(row), number, self._time(row, "start"))
        elif activity not in _ONLY_SHOWN:
            employee = self.employee(row)
            if activity == "task":
                self._read_visit(row, employee, mates)
            self.read_pauses(row, employee)

    def _implied_activity(self, row: Row) -> tuple[str, int | None]:
        if self._is_course:
            return "task" if row.get("performed", as_flag, needed=True) else "undone", None
        text = row.get("id", as_name) or ""
        if self._tasks.find(text) is None:
            with suppress(ValueError):
                if (pause := _as_activity(text))[0] in ("lunch", "break"):
                    return pause
        if not text and not row.has("start"):
            return "idle", None
        name = text_of(row.cell("name"))
        is_nobody = bool(name) and is_placeholder(name) and not self._employees.find(name)
        # In an export, a job with only one of the two is not planned yet. Elsewhere it is a slip.
        is_enough = all if row.table.header.has_any("date", "status", "customer") else any
        is_planned = is_enough((row.has("name"), is_timed(row, "start"))) and not is_nobody
        return "task" if is_planned else "undone", None

    def employee(self, row: Row) -> str | None:
        """The first, where the row names several."""
        text = row.get("name", as_name, needed=True)
        names = (self._crew.of(row) or [text]) if text else []
        for stranger in (name for name in names if name not in self._day.employee_by_name):
            row.error(say("sheet-plan-no-employee", name=quoted(stranger)), "name")
        name = next(filter(self._day.employee_by_name.__contains__, names), None)
        if name:
            self._visits.setdefault(name, [])
        return name

    def _task(self, row: Row, is_planned: bool) -> str | None:
        text = row.get("id", as_name, needed=True)
        task = self._tasks.find_task(text) if text else None
        if text and task is None:
            row.error(say("sheet-plan-no-task", name=quoted(text)), "id")
        if task and self._is_planned.setdefault(task, is_planned) != is_planned:
            row.error(say("sheet-plan-both", name=quoted(task)), "id")
        return task

    def _read_visit(self, row: Row, employee: str | None, mates: list[Row]) -> None:
        task, start = self._task(row, is_planned=True), self._time(row, "start")
        if employee is None or task is None or start is None:
            return
        self._visits[employee].append(Visit(task=task, start=start))
        if is_completed(row) or is_begun(row):
            self._completed.add(task)
        duration = self._day.employee_by_name[employee].duration_of(self._day.task_by_id[task])
        others = [e for each in (row, *mates) for e in self._known_crew(each) if e.name != employee]
        for other in others:
            self._keep_busy(
                other, self._day.task_by_id[task].place, (start, exact(start + duration))
            )
        if others or mates or self._crew.has_unnamed(row):
            self._shared.append(task)
        if row.has("end") and _shows_other_end(row, exact(start + duration)):
            row.warn("end", "sheet-plan-ends", task=quoted(task), duration=lasting(duration))

    def read_pauses(self, row: Row, employee: str | None) -> None:
        if row.has("lunch") and row.get("lunch", _is_zero) is False:
            self._read_lunch(row, employee, "lunch")
        starts = row.get("breaks", lambda cell: list(map(as_course_time, text_of(cell).split())))
        for number, start in enumerate(starts or (), start=1):
            self._read_break(row, employee, number, start)

    def _read_lunch(self, row: Row, employee: str | None, field: str) -> None:
        start = self._time(row, field)
        if employee and start is not None and self._lunches.setdefault(employee, start) != start:
            row.error(say("sheet-plan-two-lunches", name=quoted(employee)), field)

    def _read_break(
        self, row: Row, employee: str | None, number: int | None, start: float | None
    ) -> None:
        if employee and start is not None:
            starts = self._breaks.setdefault(employee, {})
            if starts.setdefault(number or len(starts) + 1, start) != start:
                row.error(say("sheet-plan-break-twice", name=quoted(employee)), "activity")

    def _time(self, row: Row, field: str) -> float | None:
        if self._is_course:
            return row.get(field, as_course_time, needed=True)
        return self._nights.booking(row, Booking(row.time(field, needed=True))).start


def _shows_other_end(row: Row, end: float) -> bool:
    try:
        return as_course_time(moment_in(row.cell("end")).time) != end
    except ValueError:
        return True


def _is_zero(cell: Any) -> bool:
    return is_number(cell) and as_number(cell) == 0


def _as_activity(cell: Any) -> tuple[str, int | None]:
    """With its number, for one of an employee's several breaks."""
    known, match = meanings("activities"), _NUMBERED.fullmatch(as_name(cell))
    if match is None or (activity := known.get(key_of(match[1]))) is None:
        shown = (word(entry, "activities") for entry in dict.fromkeys(known.values()))
        raise bad("cell-not-choice", cell, choices=", ".join(shown))
    return activity, int(match[2]) if match[2] else None
