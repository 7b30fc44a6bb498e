"""Lower bounds on the rest of a route, and the plainest way to get them."""

from collections.abc import Sequence
from operator import sub
from typing import NamedTuple, Protocol

import numpy as np

from wsrp_engine.model.road_tables import Array
from wsrp_engine.rules.problem import Node, RouteProblem

_NEVER = 1 << 56


class Rest(NamedTuple):
    """Where the bounds lie in a flat list of numbers that holds on leaving a node."""

    # Minus the latest time to leave with 0, 1, … further changes; the last entry, with any number.
    latest: slice
    # Lines g + slope * time, for slopes 0, 1, …, under the seconds still to be changed or cut.
    lateness: slice
    # The cost still to come, and then the same for each gauge that is counted by leg.
    sums: slice

    @staticmethod
    def of(counts: int, slopes: int) -> "Rest":
        return Rest(slice(counts), slice(counts, counts + slopes), slice(counts + slopes, None))


# Each node that may be made next, with its bounds by how many breaks are behind on leaving it.
Prospects = list[tuple[int, Sequence[Sequence[int]]]]


class Completion(Protocol):
    layout: Rest

    def prospects(self, remaining: int) -> Prospects: ...


def summed_legs(problem: RouteProblem) -> list[Array]:
    """In the order of `Rest.sums`."""
    return [problem.legs.cost, *(g.by_leg for g in problem.gauges if g.by_leg is not None)]


class PlainSums:
    """Adds up the durations that remain and the shortest leg into each node."""

    layout = Rest.of(1, 2)

    def __init__(self, problem: RouteProblem) -> None:
        nodes, self._nodes = problem.nodes, problem.nodes
        time_in, *least_in = _least_legs_in(problem)
        # The trip from a last appointment is never late, so it may end after the shift.
        end = max([problem.end] + [n.windows[0].closes for n in nodes if n.task is None])
        # For each node: the time that it takes, how much of that may be cut, and its legs.
        self._shares = [
            (node.duration + time, node.cut, *legs)
            for node, time, *legs in zip(nodes, time_in, *least_in, strict=False)
        ]
        at_end = (time_in[-1] - end, problem.end_later, *(legs[-1] for legs in least_in))
        everything = (1 << len(nodes)) - 1
        self._totals = {everything: [*map(sum, zip(at_end, *self._shares, strict=True))]}
        self._known: dict[int, Prospects] = {}
        pauses = problem.pauses
        self._rests = [sum(p.duration for p in pauses[taken:]) for taken in range(len(pauses) + 1)]
        # Where a cut may exceed a duration, time can run backwards and deadlines prove nothing.
        forwards = all(node.cut <= node.duration for node in nodes)
        self._deadlines = sorted(
            (_last_start(node) - time_in[j], 1 << j) for j, node in enumerate(nodes) if forwards
        )

    def prospects(self, remaining: int) -> Prospects:
        """Each set but the whole must have been a prospect of a larger one."""
        if remaining in self._known:
            return self._known[remaining]
        prospects = self._known[remaining] = []
        for j, node in enumerate(self._nodes):
            if remaining >> j & 1 and not node.follows & remaining:
                left = remaining ^ 1 << j
                self._totals[left] = [*map(sub, self._totals[remaining], self._shares[j])]
                excess, give, *legs = self._totals[left]
                urgent = next((-time for time, bit in self._deadlines if left & bit), -_NEVER)
                lines = [excess + rest for rest in self._rests]
                prospects.append((j, [[max(g - give, urgent), 0, g, *legs] for g in lines]))
        return prospects


def _last_start(node: Node) -> int:
    closes = max([span.closes + span.later for span in node.windows])
    return min(node.not_after, closes - node.duration * node.ends_inside + node.cut)


def _least_legs_in(problem: RouteProblem) -> list[list[int]]:
    """Of time, and then of each of `summed_legs`."""
    matrices = [problem.legs.straight, *summed_legs(problem)]
    key = ("least in", *(gauge.what for gauge in problem.gauges if gauge.by_leg is not None))
    if key not in problem.legs.derived:
        others = ~np.eye(len(matrices[0]), dtype=np.bool_) | (len(matrices[0]) == 1)
        least = np.where(others, matrices, _NEVER).min(axis=1).clip(min=0)
        problem.legs.derived[key] = least.tolist()
    found: list[list[int]] = problem.legs.derived[key]
    return found
