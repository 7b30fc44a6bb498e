"""A day and its plan, from whichever files the user has."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from wsrp_engine.formats.doubts import warn_of_doubts
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.lunch_option import USUAL_LUNCH, parse_lunch, states_lunch, with_lunch
from wsrp_engine.formats.names import printable
from wsrp_engine.formats.own_json_reader import day_from_json, plan_from_json
from wsrp_engine.formats.sheets.book import Book, plan_sheet
from wsrp_engine.formats.sheets.columns import PLAN
from wsrp_engine.formats.sheets.day_reader import day_from_book
from wsrp_engine.formats.sheets.plan_reader import plan_from_sheet
from wsrp_engine.formats.sheets.sheet import Sheet
from wsrp_engine.formats.sheets.table import Reading
from wsrp_engine.formats.sources import open_source
from wsrp_engine.formats.vroom.problem import convert, is_problem, read_problem
from wsrp_engine.formats.vroom.solution import is_solution, plan_of, read_solution
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan


@dataclass(frozen=True)
class Loaded:
    day: Day
    plan: Plan | None
    warnings: tuple[str, ...]


class _File(NamedTuple):
    name: str
    content: dict[str, Any] | list[Sheet]
    findings: Findings


def load(
    instance: Path | str, plan: Path | str | None = None, *, lunch: str | None = None
) -> Loaded:
    """Read a day, and its plan if one is named or the day's own tables hold one.

    `lunch` is a rule such as `12:00-14:00/60`, or `none`, and overrides every rule in the file.
    Raises `InputError`, whose message lists what is wrong with the first file that is.
    """
    rule = None if lunch is None else parse_lunch(lunch)
    warnings: list[str] = []
    day_file = _open(instance, warnings)
    plan_file = None if plan is None else _open(plan, warnings)
    day, routes = _read(day_file, plan_file)
    warn_of_doubts(day, day_file.findings)
    if lunch is not None:
        day = with_lunch(day, rule)
    elif routes and not states_lunch(day) and any(r.lunch is not None for r in routes.routes):
        day = _with_implied_lunch(day, plan_file or day_file)
    return Loaded(day, routes, tuple(warnings))


def _open(path: Path | str, warnings: list[str]) -> _File:
    findings = Findings(path, warnings)
    return _File(printable(Path(path).stem), open_source(Path(path), findings), findings)


def _read(day_file: _File, plan_file: _File | None) -> tuple[Day, Plan | None]:
    name, content, findings = day_file
    if isinstance(content, list):
        if content and not content[0].label:
            findings.refuse(
                "this is not a day. A day is JSON, a workbook, or a folder of CSV files with "
                "employees.csv and tasks.csv: name the folder, not one of its files"
            )
        book, reading = Book(content, findings), Reading(findings)
        day = day_from_book(book, name, reading)
        if plan_file is None and (own_plan := book.sheet(PLAN)):
            return day, plan_from_sheet(own_plan, day, reading)
    elif is_problem(content):
        problem = read_problem(content, findings)
        if plan_file and isinstance(plan_file.content, dict) and is_solution(plan_file.content):
            solution = read_solution(plan_file.content, plan_file.findings)
            converted = convert(problem, solution, name, findings)
            return converted.day, plan_of(solution, converted, plan_file.findings)
        day = convert(problem, None, name, findings).day
    elif "routes" in content and "employees" not in content:
        findings.refuse("this is a plan, not a day. Name the day first, and then its plan")
    else:
        day = day_from_json(content, findings)
    return day, plan_file and _read_plan(plan_file, day)


def _read_plan(plan_file: _File, day: Day) -> Plan:
    _, content, findings = plan_file
    if isinstance(content, list):
        plan = plan_from_sheet(plan_sheet(content, findings), day, Reading(findings))
        if plan is None and day.tasks:
            findings.refuse("the plan has a header and no rows")
        return plan or Plan(routes=())
    if is_solution(content):
        findings.refuse("this is a VROOM solution, which needs its VROOM problem as the day")
    if "routes" not in content and ("employees" in content or is_problem(content)):
        findings.refuse("this is a day, not a plan")
    return plan_from_json(content, day, findings)


def _with_implied_lunch(day: Day, plan_file: _File) -> Day:
    """Plans in tables come from the course, whose workbooks leave its one lunch rule unsaid."""
    unsaid = "the plan lists lunches and the day states no rule for them"
    if isinstance(plan_file.content, dict):
        plan_file.findings.warn(f"{unsaid}, so they are not checked. Give the rule with --lunch.")
        return day
    plan_file.findings.warn(f"{unsaid}, so {USUAL_LUNCH} is assumed. Change it with --lunch.")
    return with_lunch(day, parse_lunch(USUAL_LUNCH))
