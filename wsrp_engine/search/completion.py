"""Lower bounds on the rest of a route, and the plainest way to get them."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from wsrp_engine.model.road_tables import Array
from wsrp_engine.rules.problem import RouteProblem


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
        self._problem = problem
        nodes = problem.nodes
        self._least_in = [_least_in(matrix.tolist()) for matrix in summed_legs(problem)]
        time_in = [max(0, leg) for leg in _least_in(problem.legs.lists[0])]
        self._takes = [node.duration + leg for node, leg in zip(nodes, time_in, strict=False)]
        self._last_leg = time_in[-1]
        # The trip from a last appointment is never late, so it may end after the shift.
        self._end = max([problem.end] + [n.windows[0].closes for n in nodes if n.task is None])
        pauses = problem.pauses
        self._rests = [sum(p.duration for p in pauses[taken:]) for taken in range(len(pauses) + 1)]
        # Where a cut may exceed a duration, time can run backwards and deadlines prove nothing.
        forwards = all(node.cut <= node.duration for node in nodes)
        self._leave_by = [
            min(
                node.not_after,
                max(span.closes + span.later for span in node.windows)
                - (node.duration if node.ends_inside else 0)
                + node.cut,
            )
            - time_in[j]
            if forwards
            else self._end + problem.end_later + sum(node.cut for node in nodes)
            for j, node in enumerate(nodes)
        ]

    def prospects(self, remaining: int) -> Prospects:
        problem, nodes = self._problem, self._problem.nodes
        members = [j for j in range(len(nodes)) if remaining >> j & 1]
        excess = self._last_leg + sum([self._takes[j] for j in members]) - self._end
        give = problem.end_later + (sum([nodes[j].cut for j in members]) if problem.may_cut else 0)
        sums = [legs[-1] + sum([legs[j] for j in members]) for legs in self._least_in]
        urgent = sorted(members, key=self._leave_by.__getitem__)[:2]
        prospects: Prospects = []
        for j in members:
            if nodes[j].follows & remaining:
                continue
            deadlines = [-self._leave_by[i] for i in urgent if i != j]
            left = [total - legs[j] for total, legs in zip(sums, self._least_in, strict=True)]
            lines = [excess - self._takes[j] + rest for rest in self._rests]
            bounds = [[max([g - give + nodes[j].cut, *deadlines]), 0, g, *left] for g in lines]
            prospects.append((j, bounds))
        return prospects


def _least_in(legs: list[list[int]]) -> list[int]:
    return [
        min(column[:j] + column[j + 1 :], default=0)
        for j, column in enumerate(zip(*legs, strict=True))
    ]
