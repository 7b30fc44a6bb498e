"""A VRPLIB instance, and perhaps its solution, as a day and its plan."""

import re

from wsrp_engine.formats.findings import Findings
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

_SPECIFICATION = re.compile(r"^[ \t]*(?:NAME|TYPE|DIMENSION)[ \t]*:", re.MULTILINE)
_SECTION = re.compile(r"^[ \t]*[A-Z_]+_SECTION\b", re.MULTILINE)
_ROUTE = re.compile(r"^[ \t]*Route[ \t]*#?[ \t]*[0-9]+[ \t]*:[0-9 \t\r]*$", re.MULTILINE)
_HEAD = 20_000


def is_vrplib_instance(text: str) -> bool:
    return bool(_SPECIFICATION.search(text[:_HEAD]) and _SECTION.search(text[:_HEAD]))


def is_vrplib_solution(text: str) -> bool:
    return bool(_ROUTE.search(text[:_HEAD]))


def read_vrplib(
    text: str,
    solution_text: str | None,
    name: str,
    findings: Findings,
    solution_findings: Findings,
    unit: str | None,
    rounding: str | None,
) -> tuple[Day, Plan | None]:
    findings.refuse("VRPLIB files cannot be read yet")
