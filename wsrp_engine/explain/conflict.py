"""Tasks that one employee cannot do together in any order, none of them superfluous."""

import numpy as np

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.explain.way import Way
from wsrp_engine.routing.problem import LEAST_CUT, RouteProblem
from wsrp_engine.routing.search import cheapest_order
from wsrp_engine.routing.tables import MOST_CALLS, Tables


def conflict_of(way: Way, budget: Budget) -> tuple[str, ...] | None:
    """The asked task comes first. None if the time ran out. The way must be blocked."""
    asked = way.placing.asked
    assert asked
    try:
        if not _fits(way, [asked], budget):
            return (asked,)
        if len(way.problem.calls) > MOST_CALLS:
            tasks = _by_deletion(way, budget)
        else:
            tasks = _smallest(way.problem, budget)
    except OutOfTime:
        return None
    return tuple(sorted(tasks, key=lambda task: task != asked))


def _smallest(problem: RouteProblem, budget: Budget) -> list[str]:
    """One table settles every subset at once."""
    assert problem.asked is not None
    if windowless := [call.task or "" for call in problem.calls if not call.windows]:
        return windowless[:1]
    tables = Tables(problem, budget)
    fits = np.zeros(1 << len(problem.calls), dtype=bool)
    for masks, latest in zip(tables.subsets.masks, tables.latest(0).from_depot, strict=True):
        fits[masks] = -latest[-1, 0] >= problem.start
    appointments, asked = len(fits) - 1 & ~problem.task_bits, 1 << problem.asked
    fits[appointments] = True
    clashes = np.flatnonzero(~fits)
    clashes = clashes[clashes & appointments == appointments]
    # In a route that was broken already, the asked task may have no part in any clash.
    own = clashes[(clashes & asked != 0) & fits[clashes & ~asked]]
    for chosen in (own, clashes):
        for mask in chosen[np.argsort(np.bitwise_count(chosen), kind="stable")].tolist():
            members = [i for i, call in enumerate(problem.calls) if call.task and mask >> i & 1]
            if all(fits[mask ^ 1 << i] for i in members):
                return [problem.calls[i].task or "" for i in members]
    raise AssertionError("A route that fits has no conflict.")


def _by_deletion(way: Way, budget: Budget) -> list[str]:
    tasks = [call.task for call in way.problem.calls if call.task]
    # Leaving a task out can lengthen a trip, so one that was needed may be needed no longer.
    size = 0
    while size != len(tasks):
        size = len(tasks)
        for task in tasks.copy():
            rest = [other for other in tasks if other != task]
            if rest and not _fits(way, rest, budget):
                tasks = rest
    return tasks


def _fits(way: Way, tasks: list[str], budget: Budget) -> bool:
    problem = way.workday.problem(tasks, way.placing)
    for posed in (problem.in_present_order(), problem):
        found = cheapest_order(posed, LEAST_CUT, budget)
        if found.order is not None:
            return True
    if not found.proven:
        raise OutOfTime
    return False
