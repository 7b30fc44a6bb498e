"""The search for the gentlest option, whose second rank (the largest change) is not a sum.

So it goes in three steps: the least cut; the lowest cap on every change that keeps that cut; and
the best order under that cap.
"""

from collections.abc import Sequence
from functools import lru_cache

from wsrp_engine.budget import Budget
from wsrp_engine.explain.choice import Choice, Pick, Pose, cheapest_way, least_costs
from wsrp_engine.explain.way import Way
from wsrp_engine.route.course import Course
from wsrp_engine.rules.problem import MINUTE, RouteProblem
from wsrp_engine.search.order import cheapest_order
from wsrp_engine.search.prices import GENTLEST, LEAST_CUT, Least


def gentlest(ways: Sequence[Way], pose: Pose, budget: Budget) -> Choice:
    least = cheapest_way(ways, lambda way: pose(way).widened(), LEAST_CUT, budget.share(0.55))
    if least.pick is None:
        return least
    cap = _Cap(least.pick, pose, budget.share(0.7))
    contenders = cap.lower(ways)

    def capped(way: Way) -> RouteProblem:
        return cap.apply(pose(way), cap.largest)

    # The order in hand must come out with its figures, however late it is.
    witness = cheapest_way(
        [cap.way],
        lambda way: capped(way).in_order(cap.order),
        GENTLEST,
        budget.grace(),
        None,
        cap.cut,
    )
    best = cheapest_way(contenders, capped, GENTLEST, budget, witness, cap.cut)
    return best._replace(proven=least.proven and cap.proven and best.proven)


class _Cap:
    """The smallest largest change known so far, in minutes, and the order that reaches it."""

    def __init__(self, pick: Pick, pose: Pose, budget: Budget) -> None:
        self.way, self.order, self.cut = pick.way, pick.order, pick.cut
        problem = pose(self.way)
        gives = [max(n.cut, *(max(span[2:]) for span in n.windows)) for n in problem.nodes]
        self.largest = max(gives, default=0) // MINUTE
        self.proven = True
        self._posed = lru_cache(maxsize=200)(pose)
        self._budget = budget
        self._tighten(problem)

    def apply(self, problem: RouteProblem, cap: int) -> RouteProblem:
        return problem.capped(cap * MINUTE, may_cut=self.cut > 0)

    def lower(self, ways: Sequence[Way]) -> list[Way]:
        """Bring the cap down as far as any way can. Returns the ways that may reach it."""
        if len(ways) > 1:
            floors, complete = least_costs(ways, LEAST_CUT, self._budget)
            self.proven &= complete
            distinct: dict[object, Way] = {}
            for least_cut, way in floors:
                if least_cut <= self.cut and not self._budget.spent():
                    key = way.base_cost(GENTLEST, self.cut), self._posed(way).fingerprint
                    distinct[key] = way if way is self.way else distinct.get(key, way)
            ways = list(distinct.values())
            self.proven &= not self._budget.spent()
        for way in ways:
            if not way.placing.kept and not way.placing.differs and not self._budget.spent():
                self._descend(way, self._posed(way).in_present_order())
        reached: dict[Way, int] = {}
        for way in ways:
            if self._budget.spent():
                self.proven = False
                break
            problem = self._posed(way)
            if way is self.way or self._order_within(problem, self.largest):
                self._descend(way, problem)
                reached[way] = self.largest
        return [way for way, largest in reached.items() if largest == self.largest]

    def _descend(self, way: Way, problem: RouteProblem) -> None:
        """One minute less mostly fails, which ends it; halving in between bounds the steps."""
        low, halve = self._least_possible(way, problem), False
        if way is self.way and problem.has_one_order:
            return
        while low < self.largest:
            cap = (low + self.largest - 1) // 2 if halve else self.largest - 1
            halve = not halve
            if order := self._order_within(problem, cap):
                self.way, self.order, self.largest = way, order, cap
                self._tighten(problem, cap - 1)
            else:
                low = cap + 1

    def _tighten(self, problem: RouteProblem, first_try: int | None = None) -> None:
        """Bisect on the order in hand, where each step is mere arithmetic."""
        fixed, low = problem.in_order(self.order), self._least_possible(self.way, problem)
        while low < self.largest:
            cap, first_try = first_try or (low + self.largest) // 2, None
            if self._order_within(fixed, cap) if self.cut else self._is_on_time(problem, cap):
                self.largest = cap
            else:
                low = cap + 1

    def _is_on_time(self, problem: RouteProblem, cap: int) -> bool:
        return Course(problem.widened(cap * MINUTE), self.order).is_valid

    def _least_possible(self, way: Way, problem: RouteProblem) -> int:
        shared = -(-self.cut // MINUTE // max(1, sum(node.cut > 0 for node in problem.nodes)))
        return max(shared, way.is_blocked)

    def _order_within(self, problem: RouteProblem, cap: int) -> tuple[int, ...] | None:
        posed = problem.widened(cap * MINUTE, may_cut=self.cut > 0)
        found = cheapest_order(posed, LEAST_CUT, self._budget, self.cut + 1, Least(self.cut))
        self.proven &= found.proven or found.order is not None
        return found.order
