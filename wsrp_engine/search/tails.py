"""What a tail of a route needs, and how that changes when one more node is put before it.

A tail is the end of a route, from leaving some node. Its bounds are those of `Rest`, and arrays of
them are indexed [breaks behind, channel, tail]. Setup is counted as part of the leg before a visit,
with the visit's windows stretched to match, which can only make the bounds looser.
"""

import numpy as np

from wsrp_engine.model.road_tables import Array
from wsrp_engine.rules.problem import ENDLESS, RouteProblem
from wsrp_engine.search.completion import Rest, summed_legs

NEVER = 1 << 56


class Tails:
    def __init__(self, problem: RouteProblem, counted: int, slopes: int) -> None:
        """Up to `counted` changes are told apart. Cuts are not counted among them."""
        self.problem = problem
        self.layout = Rest.of(counted + 1, slopes)
        self._counted, self._slopes = counted, slopes
        self._fewer = [0, *range(counted - 1), counted] if counted else [0]
        self._may_change = _column([k > 0 or not counted for k in range(counted + 1)])
        self._slope = _column(list(range(slopes)))
        self._per_second = _column([1] * (counted + 1) + list(range(slopes)))
        legs = problem.legs
        self.straight: Array = legs.straight + legs.setup
        self._with_breaks = legs.travel + legs.setup
        self.sums = np.stack(summed_legs(problem))
        self.times, self.windows = stretched(problem)

    def at_finish(self) -> Array:
        """The one tail with no node, on arriving."""
        problem = self.problem
        latest = -problem.end - self._may_change * problem.end_later
        # A steeper line than 1 bounds the same lateness from a time that is never reached.
        lines = (self._slope > 0) * (-problem.end - (self._slope - 1) * ENDLESS)
        rested = np.concatenate([latest, lines, np.zeros((len(self.sums), 1), np.int64)])
        return np.stack([*[np.full_like(rested, NEVER)] * len(problem.pauses), rested])

    def leaving(self, arriving: Array, origins: Array, nodes: Array) -> Array:
        """From arriving at each of `nodes`, to leaving each of `origins`."""
        counts, lines, sums = self.layout
        legs = origins * len(self.straight) + nodes
        straight = self.straight.take(legs)
        added = self.sums.reshape(len(self.sums), -1).take(legs, axis=1)
        leaving: Array = arriving + np.concatenate([self._per_second * straight, added])
        legs_differ = self.problem.legs.straight is not self.problem.legs.travel
        travel = self._with_breaks.take(legs) if legs_differ else straight
        for taken, runs in enumerate(self.problem.runs):
            for run in runs:
                after, before = arriving[run.taken], leaving[taken]
                latest = np.maximum(after[counts] + (travel + run.duration), -run.leave_by)
                is_over = after[counts] <= -run.over_at
                np.minimum(before[counts], latest, out=before[counts], where=is_over)
                np.minimum(before[sums], after[sums] + added, out=before[sums])
                if self._slopes:
                    rested = after[lines].copy()
                    for s in reversed(range(self._slopes - 1)):
                        np.maximum(rested[s], rested[s + 1] + run.over_at, out=rested[s])
                    rested += self._slope * (travel + run.duration)
                    for s in range(1, self._slopes):
                        np.maximum(rested[s], rested[s - 1] - run.leave_by, out=rested[s])
                    np.minimum(before[lines], rested, out=before[lines])
        return leaving

    def arriving(self, leaving: Array, nodes: Array) -> Array:
        """From leaving each of these nodes to arriving at it."""
        counts, lines, sums = self.layout
        duration, shortest, not_before, not_after = self.times.take(nodes, axis=1)
        arriving = np.full_like(leaving, NEVER)
        arriving[:, sums] = leaving[:, sums]
        needed = np.maximum(leaving[:, counts] + shortest, -not_after)
        for opens, last, earlier, later, spare in self.windows.take(nodes, axis=2):
            # Closing later, and then opening earlier, each use up one of the changes.
            start = np.maximum(needed[:, self._fewer], -last - spare - self._may_change * later)
            if self._counted:
                np.minimum(start, np.maximum(needed, -last - spare), out=start)
                _lower(arriving[:, counts], start, start <= -np.maximum(opens, not_before))
                start = start[:, self._fewer]
            first = np.maximum(opens - self._may_change * earlier, not_before)
            _lower(arriving[:, counts], start, start <= -first)
            if self._slopes:
                if self.problem.may_cut:
                    opens, last = opens - earlier, last + later
                span = np.maximum(opens, not_before), np.minimum(last, not_after)
                _lower(arriving[:, lines], self._lines(leaving[:, lines], duration, *span), True)
        return arriving

    def _lines(self, after: Array, duration: Array, first: Array, last: Array) -> Array:
        """Each line is a dual solution of the timing problem, so their maximum is a lower bound.

        Where tasks may be cut, they count only the cuts, with every window as wide as is allowed.
        """
        lines: Array = after + self._slope * duration
        lines[:, 1:] = np.maximum(lines[:, 1:], lines[:, :-1] - last)
        lines[:, :-1] = np.maximum(lines[:, :-1], lines[:, 1:] + first)
        return lines


def _lower(bounds: Array, others: Array, where: np.ndarray | bool) -> None:
    np.minimum(bounds, others, out=bounds, where=where)


def _column(values: list[int] | list[bool]) -> Array:
    return np.array(values, np.int64)[:, None]


def stretched(problem: RouteProblem) -> tuple[Array, Array]:
    """Times of the start after setup, indexed [figure, node] and [window, figure, node]."""
    setups = problem.legs.lists[2]
    most_windows = max(len(node.windows) for node in problem.nodes)
    times, windows = [], []
    for j, node in enumerate(problem.nodes):
        own = [row[j] for i, row in enumerate(setups) if i != j]
        least, most = min(own), max(own)
        times.append(
            (
                node.duration,
                node.duration - node.cut,
                node.not_before + least,
                node.not_after + most,
            )
        )
        to_start = -node.duration if node.ends_inside else most
        # How much later it could start by being cut.
        spare = node.cut if node.ends_inside or node.elastic_until is not None else 0
        until = NEVER if node.elastic_until is None else node.elastic_until + most
        spans = [(a + least, min(b + to_start, until), x, y, spare) for a, b, x, y in node.windows]
        windows.append(spans + spans[-1:] * (most_windows - len(spans)))
    return np.array(times, np.int64).T.copy(), np.array(windows, np.int64).transpose(1, 2, 0).copy()
