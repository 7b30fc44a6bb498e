"""A VROOM solution as the plan of its problem's day."""

from typing import Any

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed, quoted
from wsrp_engine.formats.validation import check_unique, records_of, validated
from wsrp_engine.formats.vroom.problem import Converted, lunch_break
from wsrp_engine.formats.vroom.schema import Job, Solution, SolvedRoute, Step, Vehicle
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.plan import Plan, Route, Visit

_ANOTHER_PROBLEM = "Is it the solution of another problem?"
# About a metre, since a solution may print coordinates with fewer digits.
_SAME_DEGREES = 1e-5


def is_solution(document: dict[str, Any]) -> bool:
    has_steps = any("steps" in route for _, route in records_of(document, "routes"))
    return has_steps or "code" in document or "summary" in document


def read_solution(document: dict[str, Any], findings: Findings) -> Solution:
    if document.get("code"):
        findings.refuse(f"VROOM found no solution, and says {quoted(document.get('error', ''))}")
    check_unique(document, "routes", "vehicle", findings)
    return validated(Solution, document, findings)


def plan_of(solution: Solution, converted: Converted, findings: Findings) -> Plan:
    jobs = {job.id: job for job in converted.problem.jobs}
    vehicles = {vehicle.id: vehicle for vehicle in converted.problem.vehicles}
    routes = []
    for route in solution.routes:
        if route.vehicle in vehicles:
            routes.append(_route(route, vehicles[route.vehicle], jobs, converted, findings))
        else:
            findings.error("", f"the problem has no vehicle {route.vehicle}. {_ANOTHER_PROBLEM}")
    left_out = {job.id for job in solution.unassigned}
    for number in sorted(left_out - jobs.keys()):
        findings.error("unassigned", f"the problem has no job {number}. {_ANOTHER_PROBLEM}")
    findings.raise_errors()
    plan = Plan(routes=tuple(routes))
    unlisted = [n for n in jobs if n not in left_out and converted.tasks[n] not in plan.owner_of]
    if unlisted:
        findings.warn(
            f"it does not list jobs {listed(unlisted)}, taken as undone. {_ANOTHER_PROBLEM}"
        )
    return plan


def _route(
    route: SolvedRoute,
    vehicle: Vehicle,
    jobs: dict[int, Job],
    converted: Converted,
    findings: Findings,
) -> Route:
    visits, lunch = [], None
    pause = lunch_break(vehicle)
    for index, step in enumerate(route.steps):
        where = f"vehicle {vehicle.id}, steps[{index}]"
        start = converted.timeline.minute(step.start)
        if cause := _mismatch(step, vehicle, jobs):
            findings.error(where, f"{cause}. {_ANOTHER_PROBLEM}")
        elif not 0 <= start <= DAY_END:
            cause = f"second {step.start} is outside the problem's day"
            findings.error(where, f"{cause}, and several days are not modelled")
        elif step.type == "job" and step.number is not None:
            visits.append(Visit(task=converted.tasks[step.number], start=start))
        elif step.type == "break" and pause and step.id == pause.id:
            lunch = start
    return Route(employee=converted.employees[vehicle.id], lunch=lunch, visits=tuple(visits))


def _mismatch(step: Step, vehicle: Vehicle, jobs: dict[int, Job]) -> str | None:
    """Ids are small numbers that any problem has, so places and lengths are compared too."""
    if step.type in ("start", "end"):
        return None
    if step.type == "break":
        known = any(pause.id == step.id for pause in vehicle.breaks)
        return None if known else f"the vehicle has no break {step.id}"
    if step.type != "job":
        return f"the problem has no step of the type {quoted(step.type)}"
    job = None if step.number is None else jobs.get(step.number)
    if job is None:
        return f"the problem has no job {step.number}"
    service = job.service_per_type.get(vehicle.type, job.service)
    if step.service not in (None, service):
        return f"job {job.id} takes {step.service} seconds here, and {service} in the problem"
    if step.location_index is not None and job.location_index is not None:
        has_moved = step.location_index != job.location_index
    else:
        degrees = zip(step.location or (), job.location or (), strict=False)
        has_moved = any(abs(here - there) > _SAME_DEGREES for here, there in degrees)
    return f"job {job.id} is at another place than in the problem" if has_moved else None
