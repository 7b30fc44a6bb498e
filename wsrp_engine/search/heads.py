"""Lower bounds on the head of a route, of which only the set of nodes and the last one are known.

They say which tails can never be reached in time, or cheaply enough, and so keep a table sparse.
"""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.model.road_tables import Array
from wsrp_engine.rules.problem import ENDLESS
from wsrp_engine.search.tails import NEVER, Tails

Flags = NDArray[np.bool_]

# Shortest paths between all pairs take the cube of this in steps.
_MOST_NODES_FOR_PATHS = 150
_ONE_THREAD = 200_000


class Clock:
    """The soonest that a head can be left, on one reading of the data."""

    def __init__(self, tails: Tails, wide: bool, short: bool) -> None:
        """`wide` makes every allowed change to windows and the shift, and `short` every cut."""
        problem = tails.problem
        self._tails = tails
        duration, shortest, not_before, not_after = tails.times
        opens, last, earlier, later, spare = tails.windows.transpose(1, 0, 2)
        self.duration: Array = shortest if short else duration
        # An appointment may lie before the shift, and the trip to it is never late.
        early = [node.windows[0].opens for node in problem.nodes if node.task is None]
        self.start = min([problem.start - wide * problem.start_earlier, *early])
        between = shortest_times(tails)
        first = np.maximum((opens - wide * earlier).min(axis=0), not_before)
        self._opens: Array = first
        self.first: Array = np.maximum(first, self.start + between[-1, :-1])
        last = (last + wide * later + short * spare).max(axis=0)
        self.last: Array = np.minimum(last, not_after)
        self._between = between[:-1, :-1]
        self._leg_in = _without_diagonal(np.maximum(tails.straight, 0)).min(axis=0)[:-1]

    def cannot_precede(self, slack: int = 0) -> Flags:
        """[i, j]: j would be more than `slack` too late, if it came anywhere after i."""
        late: Flags = (self.first + self.duration)[:, None] + self._between > self.last + slack
        np.fill_diagonal(late, False)
        return late

    def positions(self, precedes: Flags, slack: int) -> Flags:
        """[position, node]: whether so many others could be made before it, and the rest after."""
        problem, takes = self._tails.problem, self._leg_in + self.duration
        fixed = [node.windows[0].closes for node in problem.nodes if node.task is None]
        end = max([problem.end + problem.end_later, *fixed])
        before = self.last - self._leg_in - max(self.start, int((self.first - self._leg_in).min()))
        after = min(end, int((self.last + self.duration).max())) - self.first - self.duration
        places = np.arange(len(takes))[:, None]
        is_early_enough = places <= _most_that_fit(takes, precedes, before + slack)
        fits: Flags = is_early_enough & (
            places[::-1] <= _most_that_fit(takes, precedes.T, after + slack)
        )
        return fits

    def soonest(self, head: Flags) -> Array:
        """[breaks behind, last node, head], for heads given as [node, head].

        All the nodes that open at or after some time are made after it, one at a time, each with a
        leg into it. And the last node comes no sooner than the one that opens last allows.
        """
        order, release, takes, rests = self._by_release
        members = head[order]
        ends = np.where(members, release + (members * takes).cumsum(axis=0), -NEVER)
        busy = (ends + rests).max(axis=1)
        after = self._after_each[:, order[members.argmax(axis=0)]]
        soonest: Array = np.maximum(busy[:, None], after)
        return soonest

    def despite_changes(self, head: Flags, most: int) -> Array:
        """[changes - 1, head]: the soonest it can end with 1, 2, … `most` changes, of any size.

        As in `soonest`, but each change frees one node from its opening, or moves the shift.
        """
        release = self._opens - self._leg_in
        order = np.argsort(-release, kind="stable")
        members, takes = head[order], (self._leg_in + self.duration)[order, None] * head[order]
        count, longest = members.cumsum(axis=0), np.maximum.accumulate(takes, axis=0)
        ends = release[order, None] + takes.cumsum(axis=0)
        freed = range(1, most + 1)
        return np.stack(
            [np.where(count > k, ends - k * longest, -NEVER).max(axis=0) for k in freed]
        )

    def legs_with_waiting(self) -> Array:
        """The first leg lasts until its node opens, less any breaks that could fill the wait."""
        legs = np.maximum(self._tails.straight, 0)
        wait = self.first - self.start
        for pause in self._tails.problem.pauses:
            wait -= pause.duration * (min((a for a, _ in pause.starts), default=0) < self.first)
        legs[-1, :-1] = np.maximum(legs[-1, :-1], wait)
        return legs

    @cached_property
    def _after_each(self) -> Array:
        """[j, i]: the soonest end of j, if it is i or comes after it."""
        ends = self.first + self.duration
        after: Array = np.maximum(ends + self._between.T, self.first[:, None])
        np.fill_diagonal(after, self.first)
        return after + self.duration[:, None]

    @cached_property
    def _by_release(self) -> tuple[Array, Array, Array, Array]:
        release = np.maximum(self.first - self._leg_in, self.start)
        order = np.argsort(-release, kind="stable")
        release = release[order]
        rests, longest_leg = [np.zeros_like(release)], int(self._leg_in.max())
        for pause in self._tails.problem.pauses:
            # A break after the release adds to the time, but one leg may have been made before.
            is_after = min((first for first, _ in pause.starts), default=0) >= release
            some = is_after * max(0, pause.duration - longest_leg)
            rests.append(rests[-1] + np.where(release == self.start, pause.duration, some))
        takes = (self._leg_in + self.duration)[order]
        return order, release[:, None], takes[:, None], np.stack(rests)[..., None]


def _most_that_fit(takes: Array, must: Flags, room: Array) -> Array:
    """For each node j, in its `room`: every i with `must[i, j]`, and then the shortest others."""
    is_free = ~(must | must.T | np.eye(len(takes), dtype=np.bool_))
    shortest = np.sort(np.where(is_free, takes[:, None], 4 * ENDLESS), axis=0).cumsum(axis=0)
    fitting = (shortest <= room - (must * takes[:, None]).sum(axis=0)).sum(axis=0)
    return np.asarray(must.sum(axis=0) + np.minimum(fitting, is_free.sum(axis=0)))


def summed_over(weights: NDArray[Any], sets: Flags) -> NDArray[Any]:
    """`weights @ sets`, in parts so small that BLAS starts no threads. Its threads spin while they
    wait, and beside another busy process that made a table ten times slower.
    """
    if weights.ndim == 1:
        return np.asarray((weights[:, None] * sets).sum(axis=0))
    members, size = sets.astype(weights.dtype), max(1, _ONE_THREAD // weights.size)
    return np.hstack([weights @ members[:, at : at + size] for at in range(0, sets.shape[1], size)])


def shortest_times(tails: Tails) -> Array:
    """From leaving one node to arriving at another by any way, since a detour may be quicker."""
    derived = tails.problem.legs.derived
    if "shortest" not in derived:
        times = np.clip(tails.straight, 0, ENDLESS)
        if len(times) > _MOST_NODES_FOR_PATHS:
            times = np.broadcast_to(_without_diagonal(times).min(axis=0), times.shape)
        for via in range(len(times) - 1) if len(times) <= _MOST_NODES_FOR_PATHS else ():
            np.minimum(times, times[:, via, None] + times[via], out=times)
        derived["shortest"] = times
    shortest: Array = derived["shortest"]
    return shortest


def _without_diagonal(legs: Array) -> Array:
    return np.where(np.eye(len(legs), dtype=np.bool_), NEVER, legs)
