"""Bounds on the rest of a route, for each set of nodes that could still remain.

A backward dynamic program, one numpy step for each size of set. Tails with the same set and first
node are merged by keeping the best of each bound, so the table is a relaxation of the `Beam`, which
follows it. Invariant: unless `is_whole` is false, a tail that is missing cannot beat the cutoff.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.budget import Budget
from wsrp_engine.model.road_tables import Array
from wsrp_engine.search.completion import Prospects
from wsrp_engine.search.heads import Flags
from wsrp_engine.search.sieve import Sieve
from wsrp_engine.search.tails import NEVER, Tails

# How many numbers one numpy step works on. More would leave the processor's cache.
_CHUNK = 400_000
# With so few nodes, judging the tails takes longer than keeping them all.
_MOST_NODES_UNSIFTED = 8


class Layer(NamedTuple):
    """The tails of one size, in the order of their sets."""

    # For each set: its bits, and where its tails begin. `firsts` ends with the number of tails.
    sets: NDArray[Any]
    firsts: Array
    # For each tail: its first node, and its bounds on leaving that.
    nodes: Array
    leaving: Array


class Frontier(NamedTuple):
    """The last layer, ready to have one more node put before each tail."""

    sets: NDArray[Any]
    # [node, set]: the nodes that are not in it.
    heads: Flags
    # For each tail: its set, its first node, and its bounds on arriving there.
    owners: Array
    nodes: Array
    arriving: Array

    @staticmethod
    def at_finish(tails: Tails) -> "Frontier":
        size = len(tails.problem.nodes)
        sets = np.zeros(1, np.int64 if size < 64 else object)
        heads = np.ones((size, 1), np.bool_)
        return Frontier(sets, heads, np.zeros(1, np.int64), np.array([size]), tails.at_finish())


class Grown(NamedTuple):
    """Longer tails: the set that each grew from, its first node, and its bounds on leaving that."""

    parents: Array
    nodes: Array
    leaving: Array


def extended(tails: Tails, frontier: Frontier, allowed: Flags) -> tuple[Array, Array]:
    """Every allowed node before every tail: its cell in `allowed`, in order, and its bounds."""
    origins, members = np.nonzero(allowed.take(frontier.owners, axis=1))
    cells = origins * allowed.shape[1] + frontier.owners.take(members)
    arriving = frontier.arriving.take(members, axis=2)
    return cells, tails.leaving(arriving, origins, frontier.nodes.take(members))


def merged(cells: Array, leaving: Array, sets: int) -> Grown:
    """One tail for each cell."""
    runs = np.flatnonzero(_changes(cells))
    nodes, parents = np.divmod(cells.take(runs), sets)
    return Grown(parents, nodes, np.minimum.reduceat(leaving, runs, axis=2))


def advanced(tails: Tails, frontier: Frontier, grown: Grown) -> tuple[Layer, Frontier]:
    bits = frontier.sets.take(grown.parents) | 1 << grown.nodes.astype(frontier.sets.dtype)
    order = np.argsort(bits, kind="stable")
    bits, nodes, leaving = bits.take(order), grown.nodes.take(order), grown.leaving.take(order, 2)
    is_first = _changes(bits)
    firsts = np.flatnonzero(is_first)
    heads = frontier.heads.take(grown.parents.take(order.take(firsts)), axis=1)
    heads[nodes.take(firsts), np.arange(len(firsts))] = False
    layer = Layer(bits.take(firsts), np.append(firsts, len(bits)), nodes, leaving)
    owners = is_first.cumsum() - 1
    return layer, Frontier(layer.sets, heads, owners, nodes, tails.arriving(leaving, nodes))


class Table:
    def __init__(
        self, sieve: Sieve, width: int, budget: Budget, heads: "Table | None" = None
    ) -> None:
        """Keeps the `width` most promising tails of each size. Raises `OutOfTime`.

        `heads` is a table of the mirrored problem: a tail whose head it lacks is left out.
        """
        self.layout = sieve.tails.layout
        self.is_whole: bool = heads is None or heads.is_whole
        # A guess at how many times wider a whole table would be.
        self.overflow = 1.0
        self._sieve, self._budget, self._heads = sieve, budget, heads
        self._layers: list[Layer] = []
        size = len(sieve.precedes)
        self._keeps_all = size <= _MOST_NODES_UNSIFTED and size << size <= width
        frontier = Frontier.at_finish(sieve.tails)
        for left in range(len(frontier.heads), 0, -1):
            parts = list(self._parts(frontier, left))
            if not parts:
                self._layers.clear()
                return
            joined = (np.concatenate(part, -1) for part in zip(*parts, strict=True))
            *columns, promise = parts[0] if len(parts) == 1 else joined
            if promise.shape[1] > width:
                self.is_whole = False
                self.overflow *= (promise.shape[1] / width) ** 0.5
                kept = _most_promising(promise, width)
                columns = [column.take(kept, axis=-1) for column in columns]
            layer, frontier = advanced(sieve.tails, frontier, Grown(*columns))
            self._layers.append(layer)

    def firsts_of(self, sets: NDArray[Any], size: int) -> Flags:
        """[node, set]: whether there is a tail of this set, of this size, that begins there."""
        layer, found = self._layers[size - 1], np.zeros((len(self._layers), len(sets)), np.bool_)
        owners = np.repeat(layer.sets, np.diff(layer.firsts))
        order = np.argsort(sets)
        places = order.take(sets.take(order).searchsorted(owners), mode="clip")
        is_there = sets.take(places) == owners
        found[layer.nodes[is_there], places[is_there]] = True
        return found

    @property
    def is_empty(self) -> bool:
        return not self._layers

    def prospects(self, remaining: int) -> Prospects:
        layer = self._layers[remaining.bit_count() - 1]
        place = layer.sets.searchsorted(remaining)
        if place == len(layer.sets) or layer.sets[place] != remaining:
            return []
        first, last = layer.firsts[place : place + 2].tolist()
        bounds = layer.leaving[:, :, first:last].transpose(2, 0, 1).tolist()
        return sorted(zip(layer.nodes[first:last].tolist(), bounds, strict=True))

    def _parts(self, frontier: Frontier, left: int) -> Iterator[tuple[Array, Array, Array, Array]]:
        """The `Grown` tails that pass the sieve, and their promise, slice by slice."""
        sieve = self._sieve
        for offset, part in _slices(frontier, left):
            self._budget.require_time()
            allowed = sieve.may_end_head(part.heads)
            if self._heads:
                allowed &= self._heads.firsts_of(part.sets ^ (1 << len(allowed)) - 1, left)
            cells, leaving = extended(sieve.tails, part, allowed)
            if self._keeps_all and len(cells):
                yield *merged(cells, leaving, len(part.sets)), np.zeros((0, 0), np.int64)
                continue
            alive, ranks, spare = sieve.judge(leaving, part.heads, left, cells)
            kept = np.flatnonzero(alive.any(axis=0))
            if not len(kept):
                continue
            bounds = np.concatenate([leaving, np.stack([*ranks, -spare], axis=1)], axis=1)
            bounds = np.where(alive.take(kept, axis=1)[:, None], bounds.take(kept, axis=2), NEVER)
            parents, nodes, bounds = merged(cells.take(kept), bounds, len(part.sets))
            channels = leaving.shape[1]
            yield parents + offset, nodes, bounds[:, :channels], bounds[:, channels:].min(axis=0)


def _slices(frontier: Frontier, left: int) -> Iterator[tuple[int, Frontier]]:
    sets, heads, owners, nodes, arriving = frontier
    count = -(-arriving.size * left // _CHUNK)
    if count == 1:
        yield 0, frontier
        return
    size = -(-len(sets) // count)
    for low in range(0, len(sets), size):
        own, tails = slice(low, low + size), slice(*owners.searchsorted([low, low + size]))
        part = sets[own], heads[:, own], owners[tails] - low, nodes[tails], arriving[..., tails]
        yield low, Frontier(*part)


def _most_promising(promise: Array, width: int) -> Array:
    """The best by rank, and those with the most time to spare: a cheap tail may lead nowhere."""
    key = np.zeros(promise.shape[1])
    for rank in promise[-2::-1] if len(promise) > 1 else promise:
        spread = (rank - rank.min()).astype(float)
        key = spread / max(1, np.gcd.reduce(rank)) + key / (1 + key.max())
    is_kept = np.zeros(len(key), np.bool_)
    is_kept[np.argpartition(promise[-1], width // 3)[: width // 3]] = True
    key[is_kept] = -1
    return np.sort(np.argpartition(key, width)[:width])


def _changes(values: NDArray[Any]) -> Flags:
    is_new = np.ones(len(values), np.bool_)
    is_new[1:] = values[1:] != values[:-1]
    return is_new
