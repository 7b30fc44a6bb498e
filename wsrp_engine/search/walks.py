"""A lower bound on the legs of a head, from walks that may repeat a node.

This is the ng-route relaxation (Baldacci, Mingozzi and Roberti, 2012), by position and not by time.
A walk makes as many steps as the head has nodes, and may come back to a node only after leaving its
neighbourhood. Each node pays a prize when it is made, and the head's prizes are added back. Any
real head is such a walk, so the bound holds whatever the prizes are; they are tuned to raise it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.budget import Budget
from wsrp_engine.model.road_tables import Array
from wsrp_engine.search.heads import Flags, summed_over

Floats = NDArray[np.float64]

_NEIGHBOURS = 7
# A longer route remembers fewer neighbours, to keep one pass over all walks within so many steps.
_MOST_STEPS = 30_000_000
_MOST_STEPS_WHILE_TUNING = 3_000_000
MOST_NODES = 150
# How much of the last direction is kept, which damps the zigzag of plain subgradients.
_MOMENTUM = 0.6


class Tuning(NamedTuple):
    rounds: int
    # The first stride, as a share of the usual leg.
    stride: float
    neighbours: int


FIRST_TUNING = Tuning(40, 0.25, 3)
# From the prizes of a like problem.
QUICK_TUNING = Tuning(12, 0.08, 3)
THOROUGH_TUNING = Tuning(60, 0.15, 5)


class LegsIn:
    """The plainest bound: the shortest leg into each node."""

    def __init__(self, legs: Array, arcs: Flags) -> None:
        self._least = np.where(arcs, legs, legs.max()).min(axis=0)[:-1]

    def of_heads(self, head: Flags, _size: int) -> Array:
        """[last node, head], for heads of this size given as [node, head]."""
        return np.broadcast_to(summed_over(self._least, head), head.shape)


class Walks:
    def __init__(
        self,
        legs: Array,
        arcs: Flags,
        places: Flags,
        prizes: Floats | None,
        tuning: Tuning,
        budget: Budget,
    ) -> None:
        """`arcs` says which legs may be used, and `places` which node may be at which position."""
        self._legs = np.where(arcs, legs, np.inf)
        self._out_of_place = np.where(places, 0, np.inf)[..., None]
        least_in = np.where(arcs, legs, legs.max()).min(axis=0)[:-1].astype(float)
        self.prizes = least_in if prizes is None else prizes
        self._remember(tuning.neighbours, _MOST_STEPS_WHILE_TUNING)
        self._tune(tuning, budget)
        self._remember(_NEIGHBOURS, _MOST_STEPS)
        self._walks = self._walked(self.prizes)
        del self._before

    def of_heads(self, head: Flags, size: int) -> Array:
        barred = summed_over(self._bits, ~head).astype(np.intp)
        walks = self._walks[size - 1].take(barred + self._offsets)
        bound = np.minimum(walks + summed_over(self.prizes, head), 2.0**55)
        # Floating point must not lift the bound past a whole number.
        return np.asarray(np.ceil(bound - 1e-6 - 1e-11 * np.abs(bound)), np.int64)

    def _remember(self, count: int, most_steps: int) -> None:
        """A walk's state is its last node, and which of that node's neighbours come later."""
        legs = self._legs[:-1, :-1]
        size = len(legs)
        count = min(count, size - 1, max(1, (most_steps // size**3).bit_length() - 1))
        # Only a node that could come both before and after another can make a loop with it.
        loops = np.minimum(legs + legs.T, 1e17 + 1e3 * np.minimum(np.minimum(legs, legs.T), 1e13))
        np.fill_diagonal(loops, np.inf)
        self._neighbours = np.argsort(loops, axis=1, kind="stable")[:, :count]
        bit_of = np.zeros((size, size), np.intp)
        np.put_along_axis(bit_of, self._neighbours, 1 << np.arange(count), axis=1)
        self._bits, self._offsets = bit_of.astype(np.float32), np.arange(size)[:, None] << count
        later = (np.arange(1 << count)[:, None] & bit_of[:, None]) != 0
        later |= np.eye(size, dtype=np.bool_)[:, None]
        # [node before, node, state]: the state that the walk was in, or one that is never reached.
        states = np.zeros(later.shape, np.intp)
        for bit, neighbours in enumerate(self._neighbours.T):
            states |= later[..., neighbours] << bit
        states = np.where(later, size << count, states + (np.arange(size) << count))
        self._before = states.transpose(2, 0, 1).copy()

    def _walked(self, prizes: Floats) -> list[Floats]:
        """By size: [last node, state], the least that its legs come to, less its prizes."""
        size, _, states = self._before.shape
        steps = (self._legs[:-1, :-1] - prizes)[..., None]
        flat = np.full(size * states + 1, np.inf)
        first = np.repeat((self._legs[-1, :-1] - prizes)[:, None], states, axis=1)
        walks = [first + self._out_of_place[0]]
        for out_of_place in self._out_of_place[1:]:
            flat[:-1] = walks[-1].ravel()
            walks.append((flat.take(self._before) + steps).min(axis=0) + out_of_place)
        return walks

    def _best_walk(self, prizes: Floats) -> tuple[float, list[int]]:
        walks = self._walked(prizes)
        ends = walks[-1][:, 0] + self._legs[:-1, -1]
        node, state, states = int(ends.argmin()), 0, self._before.shape[2]
        bound, nodes = float(ends[node] + prizes.sum()), [node]
        for walk in reversed(walks[:-1]) if bound < np.inf else ():
            before = self._before[:, node, state]
            costs = np.append(walk, np.inf).take(before) + self._legs[:-1, node]
            node, state = divmod(int(before[costs.argmin()]), states)
            nodes.append(node)
        return bound, nodes

    def _tune(self, tuning: Tuning, budget: Budget) -> None:
        """A node that the best walk misses gets a higher prize, and one that it repeats a lower."""
        prizes, direction, best = self.prizes, np.zeros_like(self.prizes), -np.inf
        finite = self._legs[np.isfinite(self._legs)]
        stride = tuning.stride * float(np.median(finite)) if len(finite) else 0
        for _ in range(tuning.rounds):
            budget.require_time()
            bound, nodes = self._best_walk(prizes)
            if bound > best:
                best, self.prizes = bound, prizes
            else:
                stride *= 0.9
            missed = 1 - np.bincount(nodes, minlength=len(prizes))
            if bound == np.inf or not missed.any():
                return
            direction = _MOMENTUM * direction + (1 - _MOMENTUM) * missed
            prizes = prizes + stride * direction
