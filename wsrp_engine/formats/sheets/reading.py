"""A day and its plan out of sheets."""

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.sheets.book import Book, plan_sheet
from wsrp_engine.formats.sheets.columns import PLAN
from wsrp_engine.formats.sheets.day_reader import day_from_book
from wsrp_engine.formats.sheets.plan_reader import plan_from_sheet
from wsrp_engine.formats.sheets.sheet import Sheet
from wsrp_engine.formats.sheets.table import Reading
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan


def read_sheets(
    sheets: list[Sheet], name: str, findings: Findings, wants_plan: bool
) -> tuple[Day, Plan | None]:
    if sheets and not sheets[0].label:
        findings.refuse(
            "this is not a day. A day is JSON, a workbook, or a folder of CSV files with "
            "employees.csv and tasks.csv: name the folder, not one of its files"
        )
    book, reading = Book(sheets, findings), Reading(findings)
    day = day_from_book(book, name, reading)
    own_plan = book.sheet(PLAN) if wants_plan else None
    return day, own_plan and plan_from_sheet(own_plan, day, reading)


def read_plan_sheets(sheets: list[Sheet], day: Day, findings: Findings) -> Plan:
    plan = plan_from_sheet(plan_sheet(sheets, findings), day, Reading(findings))
    if plan is None and day.tasks:
        findings.refuse("the plan has a header and no rows")
    return plan or Plan(routes=())
