"""Which tails can still be part of a route that beats the cutoff, and how promising each is."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.budget import Budget
from wsrp_engine.model.road_tables import Array
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.search.heads import Clock, Flags, summed_over
from wsrp_engine.search.prices import NO_CUTOFF, Least, Prices
from wsrp_engine.search.tails import NEVER, Tails
from wsrp_engine.search.walks import (
    FIRST_TUNING,
    MOST_NODES,
    QUICK_TUNING,
    THOROUGH_TUNING,
    LegsIn,
    Walks,
)

# Counting more changes than this costs more in the table than it saves in the search.
_MOST_COUNTED = 5
_MOST_SLOPES = 4
_MOST_FREED = 3
_MOST_WALKS_KEPT = 12
_MOST_NODES_COUNTED_ROUGHLY = 10


class Judged(NamedTuple):
    """For each tail. Only `alive` is indexed by the breaks behind too."""

    alive: Flags
    # Lower bounds on a whole route with it, highest rank first, and its spare time.
    ranks: list[Array]
    spare: Array


class Sieve:
    """Joins a tail's bounds to those of its head. Each rank's bound holds on its own, so a tail can
    go as soon as they are lexicographically worse than the cutoff.
    """

    def __init__(self, problem: RouteProblem, prices: Prices, cutoff: int, least: Least) -> None:
        self._problem, self._prices, self._least = problem, prices, least
        self._most = _deciding_ranks(prices, cutoff)
        most_changes = self._most.get("change", _MOST_COUNTED)
        counted = max(0, min(most_changes + 1, _MOST_COUNTED)) if prices.change else 0
        slopes = 2 if problem.may_cut else 0
        if not problem.may_cut and prices.amount > prices.cost:
            slopes = max(2, min(most_changes + 1, _MOST_SLOPES))
        self.tails = tails = Tails(problem, counted, slopes)
        self._late_rank = "cut" if problem.may_cut else "amount"
        # Where a cut may exceed a duration, time can run backwards and a head's clock says nothing.
        forwards = all(node.cut <= node.duration for node in problem.nodes)
        self._wide = Clock(tails, wide=True, short=True) if forwards else None
        self._fixed = Clock(tails, wide=False, short=True) if forwards and counted else None
        # Each second that a head gains on this clock is a second of its own changes, or cuts.
        self._priced = Clock(tails, wide=True, short=False) if problem.may_cut else self._fixed
        is_long = len(problem.nodes) > _MOST_NODES_COUNTED_ROUGHLY
        self._freed = (
            max(0, min(most_changes, _MOST_FREED)) if is_long and not problem.may_cut else 0
        )
        # The clocks by which no node is late, or by no more than so many seconds.
        self._deadlines = [(self._wide, 0)] if self._wide else []
        is_capped = self._late_rank == "cut" or self._most.get("change") == least.change
        if self._priced and self._late_rank in self._most and is_capped:
            self._deadlines.append((self._priced, self._most[self._late_rank]))
        self.precedes = self._precedences()
        self._arcs = self._usable_arcs()
        self._limits = [g.limit - g.base for g in problem.gauges if g.by_leg is not None]
        self._sums: list[LegsIn | Walks] = [LegsIn(legs, self._arcs) for legs in tails.sums]
        self._time: tuple[Clock, Walks] | None = None

    def strengthen(self, is_thorough: bool, budget: Budget) -> None:
        """Bounds that take a while to make, and pay on a long route with wide windows."""
        if len(self.precedes) > MOST_NODES:
            return
        if "cost" in self._most:
            self._sums[0] = self._walks("cost", self.tails.sums[0], is_thorough, budget)
        for index, legs in enumerate(self.tails.sums[1:], start=1):
            self._sums[index] = self._walks(index, legs, is_thorough, budget)
        if clock := self._priced or self._wide:
            self._time = clock, self._walks("time", clock.legs_with_waiting(), is_thorough, budget)

    def may_end_head(self, head: Flags) -> Flags:
        """[last node, head]: whether the route's own precedences and loads allow it."""
        waiting = summed_over(self.precedes.astype(np.float32), head)
        allowed: Flags = head & (waiting == 0)
        for gauge in self._problem.gauges:
            if gauge.by_leg is None:
                gained = np.array(gauge.behind) - np.array(gauge.ahead)
                allowed &= gauge.base + sum(gauge.ahead) + summed_over(gained, head) <= gauge.limit
        return allowed

    def judge(self, leaving: Array, head: Flags, size: int, cells: Array) -> Judged:
        """Each of `cells` is a tail's place in an array indexed [last node, head]."""
        counts, lines, sums = self.tails.layout
        latest = -leaving[:, counts]
        soonest = {
            clock: self._soonest(clock, head, size).reshape(len(leaving), -1).take(cells, axis=1)
            for clock in {self._wide, self._fixed, self._priced}
            if clock
        }
        spare = latest[:, -1] - (soonest[self._wide] if self._wide else -NEVER // 4)
        alive = spare >= 0
        bounds: dict[str, Array] = {}
        if self._wide and self._fixed:
            # With k changes in the tail, the head needs some more, or is too late whatever changes.
            wide, fixed = soonest[self._wide][:, None], soonest[self._fixed][:, None]
            changes = np.arange(latest.shape[1])[:, None] + (latest < fixed)
            if self._freed:
                ends = self._fixed.despite_changes(head, self._freed).take(cells % head.shape[1], 1)
                changes += ((latest < fixed) & (latest < ends[:, None, None])).sum(axis=0)
            bounds["change"] = np.where(latest < wide, _MOST_COUNTED + 1, changes).min(axis=1)
        if self._priced and lines.stop > lines.start:
            first, second = leaving[:, lines.start], leaving[:, lines.start + 1]
            spare = -second - soonest[self._priced]
            step = self._problem.step
            bounds[self._late_rank] = -(np.minimum(-np.maximum(first, 0), spare) // step) * step
        for index, legs in enumerate(self._sums):
            if index or self._prices.cost:
                total = leaving[:, sums.start + index] + legs.of_heads(head, size).take(cells)
                if index:
                    alive &= total <= self._limits[index - 1]
                else:
                    bounds["cost"] = total
        if "inversion" in self._most:
            bounds["inversion"] = self._inversions(head).take(cells)[None]
        for rank, least in zip(Least._fields, self._least, strict=True):
            if least and rank in bounds:
                bounds[rank] = np.maximum(bounds[rank], least)
        alive &= self._beats_cutoff(bounds)
        ranks = [bounds[rank] for rank in ("cut", "change", "amount", "cost") if rank in bounds]
        return Judged(alive, ranks, spare)

    def _inversions(self, head: Flags) -> Array:
        """[last node, head]: the pairs that are then out of today's order, whatever the rest do."""
        across = (summed_over(self._is_after_today, ~head) * head).sum(axis=0)
        return np.asarray(across + summed_over(self._is_after_today.T, head), np.int64)

    @cached_property
    def _is_after_today(self) -> NDArray[np.float32]:
        is_after = np.zeros(self.precedes.shape, np.float32)
        present = self._problem.present
        is_after[np.ix_(present, present)] = np.tri(len(present), k=-1)
        return is_after

    def _beats_cutoff(self, bounds: dict[str, Array]) -> Flags | bool:
        """A tie may still win on the ranks that have no bound."""
        beats: Flags | bool = True
        for rank, most in reversed(self._most.items()):
            bound = bounds.get(rank, getattr(self._least, rank, 0))
            beats = (bound < most) | ((bound == most) & beats)
        return beats

    def _soonest(self, clock: Clock, head: Flags, size: int) -> Array:
        soonest = clock.soonest(head)
        if self._time and self._time[0] is clock:
            rests = np.cumsum([0, *(pause.duration for pause in self._problem.pauses)])
            busy = (
                clock.start + summed_over(clock.duration, head) + self._time[1].of_heads(head, size)
            )
            np.maximum(soonest, busy + rests[:, None, None], out=soonest)
        return soonest

    def _precedences(self) -> Flags:
        """[i, j]: i comes somewhere before j, by rule or because the windows leave no choice."""
        size = len(self._problem.nodes)
        precedes = np.zeros((size, size), np.bool_)
        for j, node in enumerate(self._problem.nodes):
            if node.follows:
                precedes[:, j] = [node.follows >> i & 1 for i in range(size)]
        for clock, slack in self._deadlines:
            precedes |= clock.cannot_precede(slack).T
        return precedes

    def _usable_arcs(self) -> Flags:
        precedes, size = self.precedes, len(self.precedes)
        arcs = ~np.eye(size + 1, dtype=np.bool_)
        between = summed_over(precedes.astype(np.float32), precedes)
        arcs[:-1, :-1] &= ~precedes.T & (between == 0)
        arcs[-1, :-1], arcs[:-1, -1] = ~precedes.any(axis=0), ~precedes.any(axis=1)
        return arcs

    @cached_property
    def _places(self) -> Flags:
        """[position, node]: whether it could be there."""
        positions = np.arange(len(self.precedes))[:, None]
        places: Flags = positions >= self.precedes.sum(axis=0)
        places &= positions[::-1] >= self.precedes.sum(axis=1)
        for clock, slack in self._deadlines:
            places &= clock.positions(self.precedes, slack)
        return places

    def _walks(self, name: object, legs: Array, is_thorough: bool, budget: Budget) -> Walks:
        derived, places = self._problem.legs.derived, self._places
        prizes, kept = derived.setdefault("prizes", {}), derived.setdefault("walks", {})
        key = self.precedes.tobytes(), places.tobytes(), legs.tobytes()
        walks: Walks | None = kept.get((key, True)) or kept.get((key, is_thorough))
        if walks is None:
            tuning = QUICK_TUNING if name in prizes else FIRST_TUNING
            tuning = THOROUGH_TUNING if is_thorough else tuning
            walks = Walks(legs, self._arcs, places, prizes.get(name), tuning, budget)
            if len(kept) == _MOST_WALKS_KEPT:
                del kept[next(iter(kept))]
            kept[key, is_thorough], prizes[name] = walks, walks.prizes
        return walks


def _deciding_ranks(prices: Prices, cutoff: int) -> dict[str, int]:
    """The cutoff's ranks down to the last that has a bound, without those that must be a tie."""
    most: dict[str, int] = {}
    if cutoff >= NO_CUTOFF // 2:
        return most
    for rank, figure in prices.ranks(cutoff - 1).items():
        if ("cost" in most and rank != "inversion") or (rank == "worth" and figure > 0):
            break
        if rank != "worth" or figure:
            most[rank] = max(-NEVER, min(figure, NEVER))
    return most
