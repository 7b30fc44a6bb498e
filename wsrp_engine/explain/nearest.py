"""The way and the order in which the least time is missing, and what holds it back there."""

from collections.abc import Sequence

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Bind, Reason
from wsrp_engine.explain.binds import StartRange, start_ranges
from wsrp_engine.explain.choice import Pick, cheapest_way
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import minutes
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.search.prices import LEAST_CUT


def nearest_miss(ways: Sequence[Way], budget: Budget) -> tuple[Reason, bool]:
    """And whether it is proven to be the nearest."""
    proven = True
    for pose in (_asked_is_elastic, _all_are_elastic)[ways[0].placing.asked is None :]:
        choice = cheapest_way(ways, pose, LEAST_CUT, budget.share(0.8))
        proven &= choice.proven
        if choice.pick:
            return described(choice.pick), proven
    way = ways[0]
    fixed = any(node.task is None for node in way.problem.nodes) and proven
    windowless = next((node.task for node in way.problem.nodes if not node.windows), None)
    if windowless:
        binds = [Bind(what="closes", who=windowless)]
    elif way.problem.pauses and proven and not fixed:
        is_lunch = all(pause.number is None for pause in way.problem.pauses)
        binds = [Bind(what="lunch" if is_lunch else "break", who=way.employee)]
    else:
        binds = [Bind(what="appointment", who=way.employee)] if fixed else []
    task = windowless or way.placing.asked
    return Reason(kind="time", binds=tuple(binds), employee=way.employee, task=task), proven


def described(pick: Pick) -> Reason:
    way, nodes = pick.way, pick.way.problem.nodes
    reason = Reason(
        kind="time",
        employee=way.employee,
        task=way.placing.asked,
        asked=way.placing.asked,
        dropped=way.dropped,
        order=(*way.workday.begun, *(task for i in pick.order if (task := nodes[i].task))),
    )
    tightest = _tightest(pick) if pick.cut else None
    if tightest is None:
        return reason
    index, (earliest, latest) = tightest
    times = {"earliest": minutes(earliest.time), "latest": minutes(latest.time)}
    binds = (*earliest.binds, *latest.binds)
    return reason.model_copy(update=times | {"task": nodes[index].task, "binds": binds})


def _asked_is_elastic(way: Way) -> RouteProblem:
    problem, placing = way.problem, way.placing
    if way.workday.faults and not (placing.kept and (placing.after or placing.before)):
        # Otherwise the asked task would be put wherever it can make up for the route's own fault.
        return _all_are_elastic(way)
    nodes = (node.elastic() if i == problem.asked else node for i, node in enumerate(problem.nodes))
    return problem.with_nodes(nodes, step=1)


def _all_are_elastic(way: Way) -> RouteProblem:
    nodes = (node.elastic() if node.task else node for node in way.problem.nodes)
    return way.problem.with_nodes(nodes, step=1)


def _tightest(pick: Pick) -> tuple[int, StartRange] | None:
    """The task that tells the story: the asked one if it can, else the first that is too late."""
    problem, order = pick.way.problem, pick.order
    places = [place for place, index in enumerate(order) if problem.nodes[index].task]
    trials = [(order, order.index(problem.asked), True)] if problem.asked is not None else []
    for place, following in zip(places, [*places[1:], None], strict=True):
        trials += [(order[: place + 1], place, False), (order[:following], place, not following)]
    for nodes, place, whole in trials:
        ranges = start_ranges(pick.way.workday, problem, nodes, place, whole)
        least = min(ranges, key=lambda each: (each.gap, _count_binds(each)), default=None)
        if least and least.gap > 0:
            return order[place], least
    return None


def _count_binds(starts: StartRange) -> int:
    return len(starts.earliest.binds) + len(starts.latest.binds)
