"""Why a wish is blocked: the way that comes nearest, and what holds it back."""

from collections.abc import Sequence
from dataclasses import replace

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Bind, Reason
from wsrp_engine.explain.conflict import conflict_of
from wsrp_engine.explain.leeway import elastic
from wsrp_engine.explain.picks import Pick, cheapest_way
from wsrp_engine.explain.squeeze import Squeeze, Squeezer
from wsrp_engine.explain.way import Way
from wsrp_engine.routing.problem import LEAST_CUT, RouteProblem
from wsrp_engine.routing.workday import Placing


def reason_of(ways: Sequence[Way], budget: Budget) -> tuple[Reason, bool]:
    """The reason, and whether the way that it describes is proven to be the nearest."""
    candidates = len({way.employee for way in ways})
    if ways[0].lacks:
        ways = [min(ways, key=lambda way: sum(lack.needs - lack.has for lack in way.lacks))]
    reason, proven = nearest_miss(ways, budget.share(0.7))
    way, update = ways[0], dict[str, object](candidates=candidates)
    asked = way.placing.asked
    in_any_order = asked and way.placing == Placing(asked, starts=way.placing.starts)
    if way.lacks:
        level = Bind(what="level", who=way.employee)
        update |= {"kind": "skill", "lacks": way.lacks, "binds": (level, *reason.binds)}
        if in_any_order and candidates == 1:
            update["conflict"] = (way.lacks[0].task,)
    elif in_any_order and len(ways) == 1:
        update["conflict"] = conflict = conflict_of(way, budget)
        proven &= conflict is not None
    return reason.model_copy(update=update), proven


def nearest_miss(ways: Sequence[Way], budget: Budget) -> tuple[Reason, bool]:
    """The way and the order in which the least time is missing."""
    proven = True
    for pose in (_asked_is_elastic, _all_are_elastic)[ways[0].placing.asked is None :]:
        choice = cheapest_way(ways, pose, LEAST_CUT, budget.share(0.8))
        proven &= choice.proven
        if choice.pick:
            return _described(choice.pick), proven
    way = ways[0]
    fixed = any(call.task is None for call in way.problem.calls) and proven
    windowless = next((call.task for call in way.problem.calls if not call.windows), None)
    if windowless:
        binds = [Bind(what="closes", who=windowless)]
    else:
        binds = [Bind(what="appointment", who=way.employee)] if fixed else []
    task = windowless or way.placing.asked
    return Reason(kind="time", binds=tuple(binds), employee=way.employee, task=task), proven


def _asked_is_elastic(way: Way) -> RouteProblem:
    problem, placing = way.problem, way.placing
    if way.workday.faults and not (placing.kept and (placing.after or placing.before)):
        # Otherwise the asked task would be put wherever it can make up for the route's own fault.
        return _all_are_elastic(way)
    calls = (elastic(c) if i == problem.asked else c for i, c in enumerate(problem.calls))
    return replace(problem, calls=tuple(calls))


def _all_are_elastic(way: Way) -> RouteProblem:
    calls = (elastic(call) if call.task else call for call in way.problem.calls)
    return replace(way.problem, calls=tuple(calls))


def _described(pick: Pick) -> Reason:
    way, calls = pick.way, pick.way.problem.calls
    begun = [visit.task for visit in way.workday.begun]
    reason = Reason(
        kind="time",
        employee=way.employee,
        task=way.placing.asked,
        asked=way.placing.asked,
        dropped=way.dropped,
        order=(*begun, *(task for i in pick.order if (task := calls[i].task))),
    )
    tightest = _tightest(pick) if pick.cut else None
    if tightest is None:
        return reason
    index, (earliest, latest) = tightest
    update = {"task": calls[index].task, "earliest": earliest.time, "latest": latest.time}
    return reason.model_copy(update=update | {"binds": (*earliest.binds, *latest.binds)})


def _tightest(pick: Pick) -> tuple[int, Squeeze] | None:
    """The task that tells the story: the asked one if it can, else the first that is too late."""
    problem, order = pick.way.problem, pick.order
    squeezer = Squeezer(pick.way.workday, problem)
    places = [place for place, index in enumerate(order) if problem.calls[index].task]
    trials = [(order, order.index(problem.asked), True)] if problem.asked is not None else []
    for place, following in zip(places, [*places[1:], None], strict=True):
        trials += [(order[: place + 1], place, False), (order[:following], place, not following)]
    for calls, place, whole in trials:
        squeezes = squeezer.squeezes(calls, place, whole)
        least = min(squeezes, key=lambda s: (s.gap, _count_binds(s)), default=None)
        if least and least.gap > 0:
            return order[place], least
    return None


def _count_binds(squeeze: Squeeze) -> int:
    return len(squeeze.earliest.binds) + len(squeeze.latest.binds)
