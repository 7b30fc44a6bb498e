"""The cheapest order of one route under a ranking, and whether that is proven.

A table of bounds is built backwards, and the exact beam follows it forwards. On a short route the
first table is whole, and that is the proof. On a long one, each round keeps more tails than the
last and starts from a better cutoff, until none has to be dropped (Kuroiwa and Beck, 2023).
"""

import random
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.search.beam import Beam
from wsrp_engine.search.completion import Completion, PlainSums
from wsrp_engine.search.mirror import mirrored
from wsrp_engine.search.prices import NO_CUTOFF, NOTHING_KNOWN, Least, Prices
from wsrp_engine.search.sieve import Sieve
from wsrp_engine.search.table import Table

# Below this, building a table takes longer than searching without one.
FEWEST_NODES_FOR_A_TABLE = 5
# Up to this, even a table of every tail is quick.
MOST_NODES_OF_A_SHORT_ROUTE = 13
FIRST_WIDTH = 300
_WIDENING = 5
# These two bound the memory: the numbers in a table, and the labels in a step of the beam.
_MOST_NUMBERS = 30_000_000
_MOST_LABELS = 20_000
# A narrow pass of the beam finds a good order, which lets the wider ones prune.
_BEAM_WIDTHS = (4, 64, 1000, _MOST_LABELS)
_NARROW_WIDTHS = (24, _MOST_LABELS)
_REACH = 6
_PLAINLY_WORSE = 1.5
# A whole table that is guessed to be this wide is worth the best bounds.
_HARD = 1_000_000
# With more changes than this, showing that none can be spared is as hard as the whole search.
_MOST_CHANGES_RULED_OUT = 3


@dataclass
class Found:
    """With no `order`, nothing under the cutoff was found; if `proven`, nothing is there."""

    order: tuple[int, ...] | None
    cost: int
    proven: bool = False


def cheapest_order(
    problem: RouteProblem,
    prices: Prices,
    budget: Budget,
    cutoff: int = NO_CUTOFF,
    least: Least = NOTHING_KNOWN,
    start: tuple[int, ...] | None = None,
) -> Found:
    """Only costs under `cutoff` count. `start` is an order that costs just that, if known."""
    if is_hopeless(problem) or (start and problem.has_one_order):
        return Found(start, cutoff, proven=True)
    search = _Search(problem, prices, budget, least, Found(start, min(cutoff, NO_CUTOFF)))
    with suppress(OutOfTime):
        search.found.proven = search.settle()
    return search.found


def is_hopeless(problem: RouteProblem) -> bool:
    """Whether something rules out every order at a glance."""
    return (
        not all(node.windows for node in problem.nodes)
        or not all(pause.starts for pause in problem.pauses)
        or any(gauge.is_always_exceeded for gauge in problem.gauges)
    )


@dataclass
class _Search:
    problem: RouteProblem
    prices: Prices
    budget: Budget
    least: Least
    found: Found
    # How wide a whole table is guessed to be, by whether it is of the mirrored problem.
    _overflows: dict[bool, float] = field(default_factory=lambda: {True: 0, False: 0})

    def settle(self) -> bool:
        problem = self.problem
        if self._is_at_the_floor:
            return True
        if not problem.order_free or len(problem.nodes) < FEWEST_NODES_FOR_A_TABLE:
            return self._without_table()
        if len(problem.nodes) <= MOST_NODES_OF_A_SHORT_ROUTE:
            return self._round(problem, _MOST_NUMBERS)
        return self._widen() or self._wander()

    @property
    def _is_at_the_floor(self) -> bool:
        prices, least = self.prices, self.least
        return self.found.cost <= prices.cut * least.cut + prices.change * least.change

    def _without_table(self) -> bool:
        """Most labels are for changes that are never needed, so few changes are tried first."""
        problem, prices, sums = self.problem, self.prices, PlainSums(self.problem)
        for changes in (2, 3) if prices.change and not problem.may_cut else ():
            cutoff = prices.change * changes
            if cutoff < self.found.cost:
                few = replace(self, found=Found(None, cutoff))
                if few._follow(problem, sums, _NARROW_WIDTHS) and few.found.order is not None:
                    self.found = few.found
                    return True
        return self._follow(problem, sums, _NARROW_WIDTHS)

    def _widen(self) -> bool:
        problem, width = self.problem, FIRST_WIDTH
        if self.found.order is None and problem.must_differ:
            self._descend()
        if self._round(problem, width):
            return True
        self._descend()
        # A table is at its widest for about half of its sizes, and has a few bounds for each tail.
        widest = _MOST_NUMBERS // (len(problem.nodes) * (len(problem.pauses) + 1) * 3)
        while not (self._rule_out_fewer_changes(width) or self._both_ways(width)):
            if width >= widest:
                return False
            width = min(width * _WIDENING, widest)
        return True

    def _both_ways(self, width: int) -> bool:
        """A round from each end of the day, until it is plain which end is the better start."""
        if self._is_at_the_floor:
            return True
        ends = sorted(self._overflows, key=self._overflows.__getitem__)
        is_plain = self._overflows[ends[1]] > _PLAINLY_WORSE * self._overflows[ends[0]]
        for is_mirrored in ends[:1] if is_plain and width > FIRST_WIDTH * _WIDENING else ends:
            before, heads = self.found.cost, None
            if is_mirrored:
                heads = self._table(mirrored(self.problem), width, is_strong=True)
                if heads.is_empty and heads.is_whole:
                    return True
            if heads and heads.is_empty:
                table = heads
            else:
                room = width * _WIDENING if heads else width
                table = self._table(self.problem, room, is_strong=not heads, heads=heads)
                if self._settles(self.problem, table):
                    return True
            self._overflows[is_mirrored] = (heads or table).overflow * width
            if self.found.cost < before:
                self._descend()
        return False

    def _rule_out_fewer_changes(self, width: int) -> bool:
        """Once no order makes fewer changes than the best known, the next rank can prune."""
        ranks = self.prices.ranks(self.found.cost)
        changes = ranks.get("change", 0)
        is_known = self.found.cost < NO_CUTOFF // 2 and ranks.get("cut", 0) == self.least.cut
        if is_known and self.least.change < changes <= _MOST_CHANGES_RULED_OUT:
            cutoff = self.prices.cut * self.least.cut + self.prices.change * changes
            fewer = replace(self, found=Found(None, cutoff), _overflows=dict(self._overflows))
            is_settled = fewer._both_ways(width)
            if fewer.found.order is not None:
                self.found = fewer.found
                return is_settled
            if is_settled:
                self.least = self.least._replace(change=changes)
        return False

    def _descend(self) -> None:
        """Local search: the best of the orders near the best known, while that gains."""
        while self._look_near(self.found.order or self.problem.present, {self.problem.asked}):
            pass

    def _wander(self) -> bool:
        """No proof fits in memory, so the time that is left goes into better orders."""
        nodes = range(len(self.problem.nodes))
        for seed in count():
            self.budget.require_time()
            free = {self.problem.asked, *random.Random(seed).sample(nodes, min(4, len(nodes)))}
            self._look_near(self.found.order or self.problem.present, free)
            if self._is_at_the_floor:
                break
        return True

    def _look_near(self, order: Sequence[int], free: set[int | None]) -> bool:
        """No node passes one that is `_REACH` or more places away (Balas and Simonetti, 2001)."""
        bound = [index for index in order if index not in free]
        pairs = ((i, j) for place, i in enumerate(bound) for j in bound[place + _REACH :][:_REACH])
        before = self.found.cost
        near = self.problem.ordered(pairs)
        if not self._is_at_the_floor:
            self._settles(near, self._table(near, FIRST_WIDTH * _WIDENING), is_exact=False)
        return self.found.cost < before

    def _round(self, problem: RouteProblem, width: int) -> bool:
        return self._is_at_the_floor or self._settles(problem, self._table(problem, width))

    def _table(
        self, problem: RouteProblem, width: int, is_strong: bool = False, heads: Table | None = None
    ) -> Table:
        sieve = Sieve(problem, self.prices, self.found.cost, self.least)
        if is_strong:
            sieve.strengthen(
                min(self._overflows.values()) > _HARD and width > FIRST_WIDTH, self.budget
            )
        return Table(sieve, width, self.budget, heads)

    def _settles(self, problem: RouteProblem, table: Table, is_exact: bool = True) -> bool:
        """Whether it proves that nothing in this problem is cheaper than what is then found."""
        if table.is_empty:
            return table.is_whole
        is_exact &= table.is_whole
        is_best = self._follow(problem, table, _BEAM_WIDTHS if is_exact else (16,))
        return (is_best and is_exact) or self._is_at_the_floor

    def _follow(self, problem: RouteProblem, completion: Completion, widths: Sequence[int]) -> bool:
        beam = Beam(problem, self.prices, completion, self.budget, self.least)
        for width in widths:
            order, cost, least_dropped = beam.run(width, self.found.cost)
            if order is not None:
                self.found = Found(order, cost)
            if least_dropped >= cost:
                return True
        return False
