"""A route that breaks a rule already: whether one more task would add any fault of its own."""

from collections.abc import Iterator, Sequence

from wsrp_engine.explain.answer import Outcome
from wsrp_engine.explain.way import Way, outcome_of
from wsrp_engine.model.clock import exact, minutes, seconds
from wsrp_engine.model.itinerary import gaps_of
from wsrp_engine.model.plan import Route, Visit
from wsrp_engine.rules.checker import route_faults

_MOST_ROUTES = 20


def harmless(ways: Sequence[Way]) -> Outcome | None:
    """The cheapest way to slip the asked task in with every other visit left at its time."""
    broken = [
        way for way in ways if not way.bars and _is_plain_addition(way) and way.workday.faults
    ]
    outcomes = [
        outcome_of(way.router, (route, *way.donors), employee=way.employee, task=way.placing.asked)
        for way in broken[:_MOST_ROUTES]
        for route in _with_tasks(way, way.workday.route, way.tasks[len(way.workday.tasks) :])
        if _adds_no_fault(way, route)
    ]
    return max(outcomes, key=lambda outcome: outcome.score, default=None)


def _is_plain_addition(way: Way) -> bool:
    asked = way.placing.asked
    is_unplaced = way.placing._replace(kept=False) == type(way.placing)(asked)
    return is_unplaced and asked is not None and not way.dropped and asked not in way.workday.tasks


def _with_tasks(way: Way, route: Route, tasks: Sequence[str]) -> Iterator[Route]:
    if not tasks:
        yield route
        return
    day, workday = way.router.day, way.workday
    task, roads = day.task_by_id[tasks[0]], day.roads(workday.employee)
    rests = [0, *(pause.duration for pause in way.problem.pauses)]
    starts = {
        max(opens, exact(gap.origin.end + minutes(trip + rest)))
        for gap in gaps_of(day, route)
        for trip in [roads.seconds(gap.origin.place, task.place)]
        for rest in rests
        for opens, _ in task.windows
    }
    for start in sorted(starts):
        if way.problem.start <= seconds(start) <= way.problem.end:
            visits = (*route.visits, Visit(task=task.id, start=start))
            longer = Route(**dict(route) | {"visits": visits})
            yield from _with_tasks(way, longer, tasks[1:])


def _adds_no_fault(way: Way, route: Route) -> bool:
    """A fault whose figures change is a new one."""
    known = {fault.message for fault in way.workday.faults}
    return all(fault.message in known for fault in route_faults(way.router.day, route))
