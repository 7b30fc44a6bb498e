"""Lower bounds on the rest of a route, and the plainest way to get them."""

from collections.abc import Sequence
from operator import sub
from typing import NamedTuple, Protocol

import numpy as np

from wsrp_engine.model.road_tables import Array
from wsrp_engine.rules.problem import RouteProblem, bits_of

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
    """Adds up the durations that remain and the shortest leg into each node, and follows the
    deadlines back along whatever order is fixed.
    """

    layout = Rest.of(2, 2)

    def __init__(self, problem: RouteProblem) -> None:
        nodes = problem.nodes
        # A node is ready when, of itself and those that it follows, only it remains.
        self._waits = [(j, 1 << j, 1 << j | node.follows) for j, node in enumerate(nodes)]
        time_in, *least_in = _least_legs_in(problem)
        # The trip from a last appointment is never late, so it may end after the shift.
        end = max([problem.end] + [n.windows[0].closes for n in nodes if n.task is None])
        # For each node: the time that it takes, how much of that may be cut, and its legs.
        self._shares = [
            (node.duration + time, node.cut, *legs)
            for node, time, *legs in zip(nodes, time_in, *least_in, strict=False)
        ]
        at_end = (time_in[-1] - end, 0, *(legs[-1] for legs in least_in))
        everything = (1 << len(nodes)) - 1
        self._totals = {everything: [*map(sum, zip(at_end, *self._shares, strict=True))]}
        self._known: dict[int, Prospects] = {}
        pauses = problem.pauses
        self._rests = [sum(p.duration for p in pauses[taken:]) for taken in range(len(pauses) + 1)]
        # Where a cut may exceed a duration, time can run backwards and deadlines prove nothing.
        forwards = all(node.cut <= node.duration for node in nodes)
        self._followers: list[list[int]] = [[] for _ in nodes]
        self._end_later = problem.end_later
        # For each node, the last time to set off for it: as the windows are, and as wide as may be.
        self._set_off = [[_NEVER, _NEVER] for _ in nodes]
        for j in _last_first(problem) if forwards else ():
            node, onward = nodes[j], self._set_off[j]
            shortest, hard = node.duration - node.cut, node.not_after
            inside = shortest if node.ends_inside else 0
            closes = max([span.closes for span in node.windows])
            at_most = max([span.closes + span.later for span in node.windows])
            fixed = min(hard, closes - inside, onward[0] - shortest) - time_in[j]
            wide = min(hard, at_most - inside, onward[1] - shortest) - time_in[j]
            self._set_off[j] = [fixed, wide]
            for i in bits_of(node.follows):
                self._set_off[i] = [min(self._set_off[i][0], fixed), min(self._set_off[i][1], wide)]
                self._followers[i].append(j)

    def prospects(self, remaining: int) -> Prospects:
        """Each set but the whole must have been a prospect of a larger one."""
        if remaining in self._known:
            return self._known[remaining]
        prospects = self._known[remaining] = []
        ready = [j for j, bit, waits_for in self._waits if remaining & waits_for == bit]
        totals = self._totals[remaining]
        for j in ready:
            self._totals[remaining ^ 1 << j] = left = [*map(sub, totals, self._shares[j])]
            excess, cuts, *legs = left
            fixed = wide = _NEVER
            # Each node that remains comes after one that is ready, or that must follow this one.
            for i in ready + self._followers[j]:
                if i != j:
                    as_is, at_most = self._set_off[i]
                    fixed = as_is if as_is < fixed else fixed
                    wide = at_most if at_most < wide else wide
            bounds = []
            for rest in self._rests:
                g = excess + rest
                short, shorter = g - cuts, g - cuts - self._end_later
                bounds.append([max(short, -fixed), max(shorter, -wide), 0, g, *legs])
            prospects.append((j, bounds))
        return prospects


def _last_first(problem: RouteProblem) -> list[int]:
    return sorted(range(len(problem.nodes)), key=lambda j: -problem.ahead_of[j].bit_count())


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
