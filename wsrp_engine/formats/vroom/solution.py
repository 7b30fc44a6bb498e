"""A VROOM solution as the plan of its problem's day."""

from collections.abc import Iterator
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed, quoted
from wsrp_engine.formats.validation import records_of, validated
from wsrp_engine.formats.vroom.problem import Conversion
from wsrp_engine.formats.vroom.schema import (
    Problem,
    Solution,
    SolvedRoute,
    Step,
    StopKey,
    Vehicle,
    label,
)
from wsrp_engine.model.clock import OPEN_END, seconds
from wsrp_engine.model.plan import Plan, Route, Visit

_VISITS = ("job", "pickup", "delivery")
# About a metre, since a solution may print coordinates with fewer digits.
_SAME_DEGREES = 1e-5


def is_solution(document: dict[str, Any]) -> bool:
    has_steps = any("steps" in route for _, route in records_of(document, "routes"))
    return has_steps or "code" in document or "summary" in document


def read_solution(document: dict[str, Any], findings: Findings) -> Solution:
    if document.get("code") not in (None, 0, "0"):
        findings.refuse(say("vroom-no-solution", error=quoted(document.get("error", ""))))
    return validated(Solution, document, findings)


def offered_stops(problem: Problem, solution: Solution) -> set[StopKey] | None:
    """Nothing marks a solution from plan mode, but its routes are just the vehicles' steps."""
    given = [
        (v.id, [(s.type, s.id or 0) for s in v.steps if s.type in _VISITS])
        for v in problem.vehicles
    ]
    solved = [
        (route.vehicle, [(s.type, s.number or 0) for s in route.steps if s.type in _VISITS])
        for route in solution.routes
    ]
    given, solved = (sorted(route for route in routes if route[1]) for routes in (given, solved))
    return {stop for _, stops in given for stop in stops} if given and given == solved else None


def plan_of(solution: Solution, conversion: Conversion, findings: Findings) -> Plan:
    problem = conversion.problem
    routes = [
        _route(route, index, conversion, findings)
        for route, index in _with_vehicles(solution, problem, findings)
    ]
    left_out = set()
    for entry in solution.unassigned:
        keys = [(kind, entry.id) for kind in _VISITS if entry.type in (None, kind)]
        left_out.update(keys)
        if not any(key in problem.stops for key in keys):
            stop = label(entry.type or "job", entry.id)
            findings.error("unassigned", _foreign(say("vroom-no-such", record=stop)))
    findings.raise_errors()
    plan = Plan(routes=tuple(routes))
    done = plan.owner_of
    if unlisted := [
        k for k, name in conversion.tasks.items() if k not in left_out and name not in done
    ]:
        findings.warn(
            _foreign(say("vroom-unlisted", jobs=listed(number for _, number in unlisted)))
        )
    return plan


def _with_vehicles(
    solution: Solution, problem: Problem, findings: Findings
) -> Iterator[tuple[SolvedRoute, int]]:
    """Of vehicles that share an id, a route is that of the one whose shift it fits best."""
    free: dict[int, list[int]] = {}
    for index, vehicle in enumerate(problem.vehicles):
        free.setdefault(vehicle.id, []).append(index)
    for route in solution.routes:
        if indexes := free.get(route.vehicle):
            _, index = min((_misfit(route, problem.vehicles[i]), i) for i in indexes)
            indexes.remove(index)
            yield route, index
        elif indexes is None:
            record = label("vehicle", route.vehicle)
            findings.error("", _foreign(say("vroom-no-such", record=record)))
        else:
            findings.error(label("vehicle", route.vehicle), say("vroom-two-routes"))


def _misfit(route: SolvedRoute, vehicle: Vehicle) -> tuple[bool, int, bool]:
    opens, closes = vehicle.time_window or (0, 1 << 64)
    outside = sum(max(0, opens - step.arrival, step.arrival - closes) for step in route.steps)
    ends = {"start": vehicle.start_index, "end": vehicle.end_index}
    is_elsewhere = any(ends.get(s.type, s.location_index) != s.location_index for s in route.steps)
    return route.description not in ("", vehicle.description), outside, is_elsewhere


def _route(route: SolvedRoute, index: int, conversion: Conversion, findings: Findings) -> Route:
    vehicle, origin = conversion.problem.vehicles[index], conversion.timeline.origin
    # VROOM starts a route that no window binds at second 0, which may be long before the first day.
    lag = origin if route.steps and route.steps[-1].arrival < origin - 86400 else 0
    visits, rests = [], {}
    for place, step in enumerate(route.steps):
        where = f"{label('vehicle', vehicle.id)}, steps[{place}]"
        start = conversion.timeline.minute(step.start + lag)
        if cause := _mismatch(step, vehicle, conversion.problem):
            findings.error(where, _foreign(cause))
        elif step.type in _VISITS and not 0 <= step.start + lag - origin <= seconds(OPEN_END):
            findings.error(where, _foreign(say("vroom-outside-days", second=step.start)))
        elif step.type in _VISITS:
            visits.append(Visit(task=conversion.tasks[step.type, step.number or 0], start=start))
        elif step.type == "break":
            rests[step.id] = start
    name = conversion.shifts[index].name
    return Route(employee=name, visits=tuple(visits), breaks=in_turn(vehicle, rests))


def in_turn(vehicle: Vehicle, starts: dict[int | None, float]) -> tuple[float, ...]:
    """Unless each break has a time of its own, they are all placed wherever they fit."""
    is_whole = len(starts) == len(vehicle.breaks)
    return tuple(starts[pause.id] for pause in vehicle.breaks) if is_whole else ()


def _foreign(cause: str) -> str:
    return say("vroom-another-problem", cause=cause)


def _mismatch(step: Step, vehicle: Vehicle, problem: Problem) -> str | None:
    """Ids are small numbers that any problem has, so places and lengths are compared too."""
    record = label(step.type[:60], step.number)
    if step.type in ("start", "end"):
        return None
    if step.type == "break":
        is_known = any(pause.id == step.id for pause in vehicle.breaks)
        return None if is_known else say("vroom-no-such-break", record=record)
    stop = None if step.number is None else problem.stops.get((step.type, step.number))
    if stop is None:
        return say("vroom-no-such", record=record)
    service = stop.service_per_type.get(vehicle.type, stop.service)
    if step.service not in (None, service):
        return say("vroom-other-service", record=record, here=step.service, there=service)
    if step.location_index is not None and stop.location_index is not None:
        has_moved = step.location_index != stop.location_index
    else:
        degrees = zip((step.location or ())[:2], stop.location or (), strict=False)
        has_moved = any(abs(here - there) > _SAME_DEGREES for here, there in degrees)
    return say("vroom-other-place", record=record) if has_moved else None
