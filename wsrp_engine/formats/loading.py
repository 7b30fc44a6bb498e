"""A day and its plan, from whichever files the user has."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.likely_mistakes import warn_of_likely_mistakes
from wsrp_engine.formats.lunch_option import USUAL_LUNCH, parse_lunch, states_lunch, with_lunch
from wsrp_engine.formats.names import printable
from wsrp_engine.formats.options import Options, Progress
from wsrp_engine.formats.own_json_reader import day_from_json, plan_from_json
from wsrp_engine.formats.sources import Content, open_source
from wsrp_engine.formats.validation import records_of
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan


@dataclass(frozen=True)
class Loaded:
    day: Day
    plan: Plan | None
    warnings: tuple[str, ...]
    # How an export was read, in a few lines.
    notes: tuple[str, ...] = ()


class _File(NamedTuple):
    name: str
    content: Content
    findings: Findings


def load(
    instance: Path | str,
    plan: Path | str | None = None,
    *,
    lunch: str | None = None,
    date: str | None = None,
    shift: str | None = None,
    depot: str | None = None,
    osrm: str | None = None,
    geocoder: str | None = None,
    unit: str | None = None,
    rounding: str | None = None,
    zone: str | None = None,
    on_progress: Progress | None = None,
    all_legs: bool = False,
) -> Loaded:
    """Read a day, and its plan if one is named or the day's own file holds one.

    Each option is written as its flag is on the command line. `lunch` is a rule such as
    `12:00-14:00/60`, or `none`, and overrides every rule in the file. `on_progress` is told what a
    server is being asked, and the fraction that is done. A large day goes on asking `osrm`
    for legs as it needs them; with `all_legs`, only one that is too large for a whole matrix does.
    Raises `InputError`, whose message lists what is wrong with the first file that is.
    """
    rule = None if lunch is None else parse_lunch(lunch)
    options = Options(date, shift, depot, osrm, geocoder, unit, rounding, zone, on_progress)
    warnings: list[str] = []
    day_file = _open(instance, warnings)
    findings = day_file.findings
    # An export that is named twice is a day with its own plan.
    is_own = isinstance(day_file.content, list) and _is_same_file(instance, plan)
    plan_file = None if plan is None or is_own else _open(plan, warnings)
    day, routes = _read(day_file, plan_file, options)
    if is_own and routes is None:
        findings.refuse(say("file-is-day"))
    warn_of_likely_mistakes(day, findings)
    if osrm:
        from wsrp_engine.formats.servers.real_roads import with_real_roads

        day = with_real_roads(day, routes, osrm, all_legs, on_progress, findings)
    elif findings.notes and day.travel is None:
        findings.note(say("export-straight-lines", speed=day.speed_kmh))
    if lunch is not None:
        day = with_lunch(day, rule)
    elif routes and not states_lunch(day) and any(r.lunch is not None for r in routes.routes):
        day = _with_implied_lunch(day, plan_file or day_file)
    notes = (*findings.notes, *(plan_file.findings.notes if plan_file else ()))
    return Loaded(day, routes, tuple(warnings), tuple(dict.fromkeys(notes)))


def _is_same_file(instance: Path | str, plan: Path | str | None) -> bool:
    return plan is not None and os.path.realpath(instance) == os.path.realpath(plan)


def _open(path: Path | str, warnings: list[str]) -> _File:
    findings = Findings(path, warnings)
    name = Path(str(path).removesuffix(".gz")).stem
    return _File(printable(name), open_source(Path(path), findings), findings)


def _read(day_file: _File, plan_file: _File | None, options: Options) -> tuple[Day, Plan | None]:
    """Each reader is imported only for a file of its own kind, which keeps start-up quick."""
    name, content, findings = day_file
    _, solution, plan_findings = plan_file or _File("", [], findings)
    if not (isinstance(content, list) or (plan_file and isinstance(solution, list))):
        for flag in ("date", "shift", "depot", "geocoder", "zone"):
            if getattr(options, flag):
                findings.warn(say("file-flag-unused", flag=f"--{flag}"))
    if isinstance(content, list):
        from wsrp_engine.formats.sheets.reading import read_sheets

        day, plan = read_sheets(content, name, options, findings, wants_plan=plan_file is None)
    elif isinstance(content, str):
        from wsrp_engine.formats.vrplib_files import is_vrplib_instance

        if not is_vrplib_instance(content):
            findings.refuse(say("file-is-plan"))
        from wsrp_engine.formats.vrplib_reading import read_vrplib

        text = solution if isinstance(solution, str) else None
        day, plan = read_vrplib(
            content, text, name, findings, plan_findings, options.unit, options.rounding
        )
        plan_file = None if text else plan_file
    elif _is_vroom_problem(content):
        from wsrp_engine.formats.vroom.reading import read_vroom

        document = solution if isinstance(solution, dict) and _is_vroom_solution(solution) else None
        day, plan = read_vroom(content, document, name, findings, plan_findings)
        plan_file = None if document else plan_file
    elif "routes" in content and "employees" not in content:
        findings.refuse(say("file-is-plan"))
    else:
        day, plan = day_from_json(content, findings), None
    return _read_plan(plan_file, day, options) if plan_file else (day, plan)


def _is_vroom_problem(document: dict[str, Any]) -> bool:
    if "employees" in document:
        return False
    from wsrp_engine.formats.vroom.reading import is_problem

    return is_problem(document)


def _is_vroom_solution(document: dict[str, Any]) -> bool:
    routes = [route for _, route in records_of(document, "routes")]
    if routes and all("employee" in route for route in routes):
        return False
    from wsrp_engine.formats.vroom.reading import is_solution

    return is_solution(document)


def _read_plan(plan_file: _File, day: Day, options: Options) -> tuple[Day, Plan]:
    _, content, findings = plan_file
    if isinstance(content, list):
        from wsrp_engine.formats.sheets.reading import read_plan_sheets

        return read_plan_sheets(content, day, options, findings)
    if isinstance(content, str):
        findings.refuse(say("file-is-vrplib"))
    if _is_vroom_solution(content):
        findings.refuse(say("file-is-vroom-solution"))
    if "routes" not in content and ("employees" in content or _is_vroom_problem(content)):
        findings.refuse(say("file-is-day"))
    return day, plan_from_json(content, day, findings)


def _with_implied_lunch(day: Day, plan_file: _File) -> Day:
    """Plans in tables come from the course, whose workbooks leave its one lunch rule unsaid."""
    if isinstance(plan_file.content, dict):
        plan_file.findings.warn(say("file-lunch-unchecked"))
        return day
    plan_file.findings.warn(say("file-lunch-assumed", rule=USUAL_LUNCH))
    return with_lunch(day, parse_lunch(USUAL_LUNCH))
