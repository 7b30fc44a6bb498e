"""A VROOM problem, and perhaps its solution, as a day and its plan."""

from typing import Any

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.vroom.problem import convert, is_problem, read_problem
from wsrp_engine.formats.vroom.solution import is_solution, plan_of, read_solution
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

__all__ = ["is_problem", "is_solution", "read_vroom"]


def read_vroom(
    document: dict[str, Any],
    solution_document: dict[str, Any] | None,
    name: str,
    findings: Findings,
    solution_findings: Findings,
) -> tuple[Day, Plan | None]:
    problem = read_problem(document, findings)
    if solution_document is None:
        return convert(problem, None, name, findings).day, None
    solution = read_solution(solution_document, solution_findings)
    converted = convert(problem, solution, name, findings)
    return converted.day, plan_of(solution, converted, solution_findings)
