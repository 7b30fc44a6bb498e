"""A day out of the tables of a workbook, a folder or one file."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.options import Options, bad_flag
from wsrp_engine.formats.sheets.book import Book
from wsrp_engine.formats.sheets.bookings import bounds_starts, settle_time_columns
from wsrp_engine.formats.sheets.clocks import Clocks
from wsrp_engine.formats.sheets.columns import (
    APPOINTMENTS,
    BREAKS,
    CLOSURES,
    EMPLOYEES,
    PLAN,
    SETTINGS,
    TASKS,
    Layout,
)
from wsrp_engine.formats.sheets.crew import Crew, Defaults
from wsrp_engine.formats.sheets.employees import (
    add_appointments,
    add_breaks,
    read_employees,
    require_employee_columns,
)
from wsrp_engine.formats.sheets.export_notes import LeftOut, is_export, note_reading
from wsrp_engine.formats.sheets.jobs import Jobs, require_task_columns
from wsrp_engine.formats.sheets.nights import Nights
from wsrp_engine.formats.sheets.one_day import OneDay
from wsrp_engine.formats.sheets.places import Places
from wsrp_engine.formats.sheets.plan_reader import PlanTables
from wsrp_engine.formats.sheets.settings import read_settings
from wsrp_engine.formats.sheets.skills import Records, Skills
from wsrp_engine.formats.sheets.statuses import find_status_column, sift
from wsrp_engine.formats.sheets.table import Row, Table, open_table
from wsrp_engine.formats.sheets.travel import Travel
from wsrp_engine.formats.sheets.units import MINUTES_IN
from wsrp_engine.formats.validation import require_counts, validated
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan


class DayReader:
    def __init__(self, book: Book, options: Options, findings: Findings, wants_plan: bool) -> None:
        if options.unit not in (None, *MINUTES_IN):
            raise bad_flag("--unit", str(options.unit), say("export-unit-form"))
        self._book, self._options, self._findings = book, options, findings
        self._wants_plan = wants_plan
        self._clocks = Clocks(findings, options.zone)
        self._travel = Travel(book, findings, self._clocks)
        self._places = Places(self._travel.places, options)
        self._defaults = Defaults(options, self._places)
        self._skills = Skills()
        self._fields: dict[str, Any] = {}
        self._tables: dict[str, Table] = {}
        self._dated: Table | None = None
        self._open(EMPLOYEES, lambda t: require_employee_columns(t, self._places, self._defaults))
        self._open(TASKS, self._settle_tasks)
        for layout in (APPOINTMENTS, BREAKS, CLOSURES):
            self._open(layout)
        sheet = book.sheet(PLAN) if wants_plan else None
        self._plan = sheet and PlanTables(sheet, findings, self._clocks)

    def _open(self, layout: Layout, settle: Callable[[Table], object] | None = None) -> None:
        sheet = self._book.sheet(layout)
        if sheet and (table := open_table(sheet, layout, self._findings, self._clocks, settle)):
            self._tables[layout.key] = table

    def _settle_tasks(self, table: Table) -> None:
        if bounds_starts(table):
            self._fields["windows_bound"] = "start"
            self._findings.note(say("export-start-windows"))
        settle_time_columns(table)
        find_status_column(table)
        require_task_columns(table, self._places)
        if not (self._book.sheet(EMPLOYEES) or table.header.has("employee")):
            names = {"column": table.named("employee"), "table": EMPLOYEES.title}
            table.error(say("sheet-no-staff", sheet=table.sheet.title, **names))
        # Even under a faulty header its dates are listed, so that one refusal names every flag.
        self._dated = table

    def read(self, name: str) -> tuple[Day, Plan | None]:
        findings = self._findings
        self._one_day = self._choose_day()
        self._todays = {key: self._one_day.rows(table) for key, table in self._tables.items()}
        require_counts(len(self._rows(EMPLOYEES)), len(self._rows(TASKS)), findings)
        employees = self._employees()
        jobs = self._jobs(employees)
        if sheet := self._book.sheet(SETTINGS):
            self._fields |= read_settings(sheet, findings, self._clocks)
        if jobs is None:
            findings.raise_errors()
        assert jobs
        for key, table in self._tables.items():
            if key != TASKS.key:
                LeftOut(len(table.rows) - len(self._todays[key]), Counter()).note(table)
        add_appointments(self._rows(APPOINTMENTS), employees, self._places)
        add_breaks(self._rows(BREAKS), employees)
        jobs.link(employees)
        jobs.close(self._rows(CLOSURES), employees)
        if not employees and not findings.error_count:
            is_blank = not (self._book.sheet(EMPLOYEES) or self._tables[TASKS.key].rows)
            findings.error("", say("sheet-no-rows" if is_blank else "sheet-no-employees"))
        travel = self._travel.fields(self._fields.pop("profiles", {}), self._places.coordinates)
        self._places.locate(findings)
        jobs.warn_of_lost_afternoons()
        self._skills.join_lone_ones(employees, jobs.tasks, findings)
        for flag in self._defaults.unused:
            findings.warn(say("file-flag-unused", flag=f"--{flag}"))
        if self._one_day.has_several:
            name = f"{name} {self._one_day.shown()}"
        records = {"employees": list(employees.values()), "tasks": list(jobs.tasks.values())}
        day = validated(Day, {"name": name, "travel": travel} | self._fields | records, findings)
        return self._with_plan(day, jobs)

    def _choose_day(self) -> OneDay:
        tables = {TASKS.key: self._dated} if self._dated else {}
        dated = [*(tables | self._tables).values(), *(self._plan.dated if self._plan else ())]
        one_day = OneDay(dated, self._options.date, self._clocks, self._findings)
        if not one_day.is_settled:
            self._findings.raise_errors()
        return one_day

    def _rows(self, layout: Layout) -> list[Row]:
        return self._todays.get(layout.key, [])

    def _employees(self) -> Records:
        table, rows = self._tables.get(EMPLOYEES.key), self._rows(EMPLOYEES)
        if table is None:
            return {}
        return read_employees(table, rows, self._places, self._skills, self._defaults)

    def _jobs(self, employees: Records) -> Jobs | None:
        table, rows = self._tables.get(TASKS.key), self._rows(TASKS)
        if table is None:
            return None
        shifts = {name: employee["shift"] for name, employee in employees.items()}
        nights = Nights(table, shifts, self._defaults.stated_shift)
        days_after = self._one_day.days_after(table)
        rows = nights.rows(rows, days_after)
        crew = Crew(employees, rows)
        on_arrival = self._fields.get("windows_bound") == "start"
        jobs = Jobs(table, self._places, self._skills, crew, nights, self._options.unit, on_arrival)
        kept, statuses = sift(table, rows)
        has_other_plan = bool(self._plan and self._plan.has_rows) or not self._wants_plan
        jobs.read(kept, has_other_plan)
        other_dates = len(table.rows) - len(rows) - jobs.read_earlier(rows, days_after)
        has_skills = any(task["needs"] for task in jobs.tasks.values())
        crew.add_the_unlisted(self._defaults, has_skills, self._findings)
        require_counts(len(employees), 0, self._findings)
        if is_export(table) or len(rows) < len(table.rows):
            left_out = LeftOut(other_dates, statuses, jobs.counts["past"])
            note_reading(table, jobs, self._one_day, left_out, has_other_plan)
        return jobs

    def _with_plan(self, day: Day, jobs: Jobs) -> tuple[Day, Plan | None]:
        day, plan = self._plan.read(day, self._one_day) if self._plan else (day, None)
        self._clocks.warn_if_zone_unused()
        if plan and self._tables[TASKS.key].header.has("employee"):
            self._findings.warn(say("export-two-plans", table=PLAN.title))
        if plan is None and jobs.visits and self._wants_plan:
            routes = [{"employee": name, "visits": visits} for name, visits in jobs.visits.items()]
            plan = validated(Plan, {"routes": routes}, self._findings)
        return day, plan
