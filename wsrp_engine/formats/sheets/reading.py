"""A day and its plan out of sheets."""

from wsrp_engine.catalogue import say
from wsrp_engine.formats.changed_day import changed
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.options import Options
from wsrp_engine.formats.sheets.book import Book, plan_sheet
from wsrp_engine.formats.sheets.clocks import Clocks
from wsrp_engine.formats.sheets.day_reader import DayReader
from wsrp_engine.formats.sheets.one_day import OneDay
from wsrp_engine.formats.sheets.plan_reader import PlanTables
from wsrp_engine.formats.sheets.sheet import Sheet
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan


def read_sheets(
    sheets: list[Sheet], name: str, options: Options, findings: Findings, wants_plan: bool
) -> tuple[Day, Plan | None]:
    day, plan = DayReader(Book(sheets, findings), options, findings, wants_plan).read(name)
    return _with_caveats(day, findings), plan


def read_plan_sheets(
    sheets: list[Sheet], day: Day, options: Options, findings: Findings
) -> tuple[Day, Plan]:
    """The day comes back without the tasks that the plan cancels, or has on another date."""
    clocks = Clocks(findings, options.zone)
    tables = PlanTables(plan_sheet(sheets, findings), findings, clocks)
    one_day = OneDay(tables.dated, options.date, clocks, findings)
    findings.raise_errors()
    day, plan = tables.read(day, one_day)
    if plan is None and day.tasks:
        findings.refuse(say("sheet-plan-empty"))
    return _with_caveats(day, findings), plan or Plan(routes=())


def _with_caveats(day: Day, findings: Findings) -> Day:
    caveats = tuple(dict.fromkeys((*day.caveats, *findings.caveats)))
    return day if caveats == day.caveats else changed(day, caveats=caveats)
