"""A VROOM problem, and perhaps its solution, as a day and its plan."""

from typing import Any

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.vroom.problem import Conversion, is_problem, read_problem
from wsrp_engine.formats.vroom.solution import (
    is_solution,
    offered_stops,
    plan_of,
    read_solution,
)
from wsrp_engine.formats.vroom.steps import plan_of_steps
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
        conversion = Conversion(problem, None, findings)
        day = conversion.day(name, offered=None)
        has_steps = any(vehicle.steps for vehicle in problem.vehicles)
        return day, plan_of_steps(day, conversion, findings) if has_steps else None
    solution = read_solution(solution_document, solution_findings)
    conversion = Conversion(problem, solution, findings)
    day = conversion.day(name, offered_stops(problem, solution))
    return day, plan_of(solution, conversion, solution_findings)
