"""Which sets of a short route's tasks could be done on their own, smallest sets first."""

from collections.abc import Iterator

import numpy as np

from wsrp_engine.budget import Budget
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.search.heads import Clock
from wsrp_engine.search.table import Frontier, Grown, advanced, extended, merged
from wsrp_engine.search.tails import Tails


def is_timed_exactly(problem: RouteProblem) -> bool:
    """Whether a table's latest times are the whole truth about this problem, and not a bound."""
    has_gauges = problem.gauges or any(pause.gauges for pause in problem.pauses)
    has_order = any(node.follows for node in problem.nodes if node.task)
    return not (has_gauges or has_order or problem.legs.setup.any())


def fitting_sets(problem: RouteProblem, budget: Budget) -> Iterator[set[int]]:
    """For 1, 2, … nodes, the bits of each set that fits. Raises `OutOfTime`."""
    tails = Tails(problem, counted=0, slopes=0)
    clock = Clock(tails, wide=False, short=False)
    frontier = Frontier.at_finish(tails)
    for _ in problem.nodes:
        budget.require_time()
        cells, leaving = extended(tails, frontier, frontier.heads)
        grown = merged(cells, leaving, len(frontier.sets))
        in_time = -grown.leaving[:, 0].min(axis=0) >= (clock.first + clock.duration)[grown.nodes]
        if not in_time.any():
            yield set()
            return
        _, frontier = advanced(tails, frontier, Grown(*(part[..., in_time] for part in grown)))
        depot = np.full_like(frontier.nodes, problem.depot)
        fits = -tails.leaving(frontier.arriving, depot, frontier.nodes)[0, 0] >= problem.start
        yield set(frontier.sets[frontier.owners[fits]].tolist())
