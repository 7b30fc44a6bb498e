"""What the rest of a route must cost, for every set of calls still to make.

Each table is a backward dynamic program over subsets, one numpy step for each size of subset.
Arrays are indexed [lunch still due, channel, call, subset].
"""

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.budget import Budget
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.routing.problem import ENDLESS, Matrix, RouteProblem

# Time and memory double with each call; at this size the tables of one search hold about 100 MB.
MOST_CALLS = 16
NEVER = 1 << 26

Array = NDArray[np.int32]
_SMALL_STEP = 60_000


class Subsets(NamedTuple):
    """The subsets of some calls, grouped by size."""

    masks: list[Array]
    # A mask's column within its group.
    column: list[int]
    # For [call, subset]: whether the call is in it, and the column of the subset without it.
    members: list[NDArray[np.bool_]]
    without: list[NDArray[np.intp]]


@cache
def subsets_of(size: int) -> Subsets:
    everything = np.arange(1 << size, dtype=np.int32)
    sizes = np.bitwise_count(everything)
    masks = [everything[sizes == count] for count in range(size + 1)]
    column = np.zeros(1 << size, dtype=np.intp)
    for group in masks:
        column[group] = np.arange(len(group))
    bits = (1 << np.arange(size, dtype=np.int32))[:, None]
    members = [(group & bits) != 0 for group in masks]
    without = [np.where(m, column[g ^ bits], 0) for g, m in zip(masks, members, strict=True)]
    return Subsets(masks, column.tolist(), members, without)


class Table(NamedTuple):
    # By size: the value on leaving each call, when it is the first of the subset to be made.
    after: list[Array]
    # By size: the value on leaving the depot with the subset to make.
    from_depot: list[Array]


class Tables:
    def __init__(self, problem: RouteProblem, budget: Budget) -> None:
        self._problem = problem
        self._budget = budget
        self.subsets = subsets_of(len(problem.calls))
        calls = problem.calls
        self._duration = _column(call.duration for call in calls)
        self._shortest = _column(call.duration - call.cut for call in calls)
        self._not_before = _column(call.not_before for call in calls)
        self._not_after = _column(call.not_after for call in calls)
        self._earlier = _column(call.earlier for call in calls)
        self._later = _column(call.later for call in calls)
        self._windows = [
            tuple(
                _column(c.windows[min(w, len(c.windows) - 1)][end] for c in calls) for end in (0, 1)
            )
            for w in range(max(len(call.windows) for call in calls))
        ]
        self._legs = _into(problem.legs)
        self._lunch_legs = _into(problem.lunch_legs)
        follows = _column(call.follows for call in calls)
        self._possible = [
            members & ((masks & follows) == 0)
            for masks, members in zip(self.subsets.masks, self.subsets.members, strict=True)
        ]

    def latest(self, counted: int) -> Table:
        """Minus the latest time to leave. Channel k allows k changes; the last allows any number.

        Cuts are not counted: every task is taken at its shortest.
        """
        problem, lunch = self._problem, self._problem.lunch
        fewer = [0, *range(counted - 1), counted] if counted else [0]
        may_change = np.array([k > 0 or not counted for k in range(counted + 1)], np.int32)
        may_change = may_change[:, None, None]
        limits = [
            (
                -closes,
                -closes - may_change * self._later,
                -np.maximum(opens, self._not_before),
                -np.maximum(opens - may_change * self._earlier, self._not_before),
            )
            for opens, closes in self._windows
        ]

        def through_call(after: Array) -> Array:
            arrival = np.full_like(after, NEVER)
            for closes, closes_later, opens, opens_earlier in limits:
                end = np.maximum(after[:, fewer], closes_later)
                if counted:
                    np.minimum(end, np.maximum(after, closes), out=end)
                start = np.maximum(end + self._shortest, -self._not_after)
                if counted:
                    arrival = np.minimum(arrival, np.where(start <= opens, start, NEVER))
                    start = start[:, fewer]
                arrival = np.minimum(arrival, np.where(start <= opens_earlier, start, NEVER))
            return arrival

        def over_lunch(arrival: Array, legs: Array) -> Array:
            assert lunch
            late_enough = arrival <= -(lunch.first_start + lunch.duration)
            leave = _least(np.where(late_enough, arrival, NEVER), legs) + lunch.duration
            return np.maximum(leave, -lunch.last_start)

        finish = -problem.end - may_change * problem.end_later
        return self._sweep(finish, self._legs, self._lunch_legs, through_call, over_lunch)

    def rule_out(self, latest: Table) -> None:
        """Spare the other tables every step that would come too late, which tightens them."""
        problem = self._problem
        first = [min(window[0] for window in call.windows) for call in problem.calls]
        own_end = np.maximum(_column(first) - self._earlier, self._not_before) + self._shortest
        start = min(
            [problem.start - problem.start_earlier]
            + [call.windows[0][1] for call in problem.calls if call.task is None]
        )
        work = self._shortest * _column(call.task is not None for call in problem.calls)
        for size, after in enumerate(latest.after[1:], start=1):
            done = work.sum() - (work * self.subsets.members[size]).sum(axis=0) + work
            self._possible[size] = -after[:, -1:] >= np.maximum(own_end, start + done)

    def lateness(self, slopes: int) -> Table:
        """Channel s holds g such that leaving at time t needs at least g + s * t minutes changed.

        Each such line is a dual solution of the timing problem, so their maximum is a lower bound.
        Where tasks may be cut, it counts only the cuts, with every window as wide as is allowed.
        """
        problem, lunch = self._problem, self._problem.lunch
        slope = np.arange(slopes, dtype=np.int32)[:, None, None]
        free = int(problem.may_cut)
        limits = [
            (
                np.maximum(opens - free * self._earlier, self._not_before),
                np.minimum(closes + free * self._later, self._not_after + self._duration),
            )
            for opens, closes in self._windows
        ]

        def through_call(after: Array) -> Array:
            arrival = np.full_like(after, NEVER)
            for opens, closes in limits:
                lines = after.copy()
                lines[:, 1:] = np.maximum(lines[:, 1:], lines[:, :-1] - closes)
                lines += slope * self._duration
                lines[:, :-1] = np.maximum(lines[:, :-1], lines[:, 1:] + opens)
                np.minimum(arrival, lines, out=arrival)
            return arrival

        def over_lunch(arrival: Array, legs: Array) -> Array:
            assert lunch
            lines = arrival.copy()
            for s in reversed(range(slopes - 1)):
                lines[s] = np.maximum(lines[s], lines[s + 1] + lunch.first_start + lunch.duration)
            lines = _least(lines, legs) + slope * lunch.duration
            for s in range(1, slopes):
                lines[s] = np.maximum(lines[s], lines[s - 1] - lunch.last_start)
            return lines

        finish = np.minimum(0, -problem.end - (slope - 1) * DAY_END)
        legs, lunch_legs = (slope[..., None] * m for m in (self._legs, self._lunch_legs))
        return self._sweep(finish, legs, lunch_legs, through_call, over_lunch)

    def travel(self) -> Table:
        legs = _into(self._problem.travel)
        return self._sweep(np.zeros((1, 1, 1), np.int32), legs, legs, lambda after: after, _least)

    def _sweep(
        self,
        finish: Array,
        legs: Array,
        lunch_legs: Array,
        through_call: Callable[[Array], Array],
        over_lunch: Callable[[Array, Array], Array],
    ) -> Table:
        has_lunch = self._problem.lunch is not None

        def leave(arrival: Array, into: slice) -> Array:
            leaving = _least(arrival, legs[:, into])
            if has_lunch:
                np.minimum(leaving[1], over_lunch(arrival[0], lunch_legs[:, into]), out=leaving[1])
            return leaving

        at_finish = np.stack([finish, np.full_like(finish, NEVER)] if has_lunch else [finish])
        leaving = leave(at_finish.astype(np.int32), slice(-1, None))
        table = Table([leaving], [leaving[:, :, -1]])
        calls = np.arange(len(self._problem.calls))[:, None]
        for size in range(1, len(calls) + 1):
            self._budget.require_time()
            places = calls * leaving.shape[-1] + self.subsets.without[size]
            gathered = leaving.reshape(*leaving.shape[:2], -1).take(places, axis=2)
            after = np.where(self._possible[size], gathered, NEVER)
            leaving = leave(through_call(after), slice(None, -1))
            table.after.append(after)
            table.from_depot.append(leaving[:, :, -1].copy())
        return table


def _column(values: Iterable[int]) -> Array:
    return np.fromiter(values, np.int32)[:, None]


def _into(matrix: Matrix) -> Array:
    """Indexed [channel, destination, origin, subset], ready to be added to a table."""
    legs: Array = np.minimum(np.array(matrix), ENDLESS).astype(np.int32)
    return legs.T[None, :, :, None].copy()


def _least(arrival: Array, legs: Array) -> Array:
    """For each origin, the least over destinations of the value on arriving plus the leg."""
    if arrival.size * legs.shape[2] <= _SMALL_STEP:
        return np.asarray((arrival[..., None, :] + legs).min(axis=-3), np.int32)
    # One destination at a time keeps the temporary array within the processor's cache.
    least: Array = arrival[..., 0, None, :] + legs[:, 0]
    for destination in range(1, legs.shape[1]):
        np.minimum(least, arrival[..., destination, None, :] + legs[:, destination], out=least)
    return least
