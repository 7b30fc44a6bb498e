"""The search for the gentlest option, whose second rank (the largest change) is not a sum.

So it goes in three steps: the least cut; the lowest cap on every change that keeps that cut; and
the best order under that cap.
"""

from collections.abc import Sequence

from wsrp_engine.budget import Budget
from wsrp_engine.explain.picks import Choice, Pick, Pose, cheapest_way, least_costs
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.routing.problem import GENTLEST, LEAST_CUT, RouteProblem
from wsrp_engine.routing.search import cheapest_order


def gentlest(ways: Sequence[Way], pose: Pose, budget: Budget) -> Choice:
    least = cheapest_way(ways, lambda way: pose(way).widened(), LEAST_CUT, budget.share(0.55))
    if least.pick is None:
        return least
    cap = _Cap(least.pick, pose, budget.share(0.7))
    contenders = cap.lower(ways)

    def capped(way: Way) -> RouteProblem:
        return cap.apply(pose(way), cap.largest)

    witness = cheapest_way(
        [cap.way], lambda way: capped(way).near(cap.order), GENTLEST, budget, None, cap.cut
    )
    best = cheapest_way(contenders, capped, GENTLEST, budget, witness, cap.cut)
    return best._replace(proven=least.proven and cap.proven and best.proven)


class _Cap:
    """The smallest largest change known so far, with a way and an order that reach it."""

    def __init__(self, pick: Pick, pose: Pose, budget: Budget) -> None:
        self.way, self.order, self.cut = pick.way, pick.order, pick.cut
        self.largest = DAY_END
        self.proven = True
        self._pose = pose
        self._budget = budget
        self._tighten(pose(self.way))

    def apply(self, problem: RouteProblem, cap: int) -> RouteProblem:
        return problem.capped(cap) if self.cut else problem.capped(cap).uncut()

    def lower(self, ways: Sequence[Way]) -> list[Way]:
        """Bring the cap down as far as any way can. Returns the ways that may reach it."""
        floors, complete = least_costs(ways, LEAST_CUT, self._budget)
        self.proven &= complete
        ways = [way for least_cut, way in floors if least_cut <= self.cut]
        for way in ways:
            if not way.placing.kept and not way.placing.differs and not self._budget.spent():
                self._descend(way, self._pose(way).in_present_order())
        reached: dict[Way, int] = {}
        for way in ways:
            if self._budget.spent():
                self.proven = False
                break
            problem = self._pose(way)
            if way is self.way or self._order_within(problem, self.largest):
                self._descend(way, problem)
                reached[way] = self.largest
        return [way for way, largest in reached.items() if largest == self.largest]

    def _descend(self, way: Way, problem: RouteProblem) -> None:
        """One minute less mostly fails, which ends it; halving in between bounds the steps."""
        low, halve = self._least_possible(problem), False
        while low < self.largest:
            cap = (low + self.largest - 1) // 2 if halve else self.largest - 1
            halve = not halve
            if order := self._order_within(problem, cap):
                self.way, self.order, self.largest = way, order, cap
                self._tighten(problem)
            else:
                low = cap + 1

    def _tighten(self, problem: RouteProblem) -> None:
        """Bisect on the order in hand, where each step is mere arithmetic."""
        fixed, low = problem.near(self.order), self._least_possible(problem)
        while low < self.largest:
            cap = (low + self.largest) // 2
            if self._order_within(fixed, cap):
                self.largest = cap
            else:
                low = cap + 1

    def _least_possible(self, problem: RouteProblem) -> int:
        return -(-self.cut // max(1, sum(call.cut > 0 for call in problem.calls)))

    def _order_within(self, problem: RouteProblem, cap: int) -> tuple[int, ...] | None:
        posed = self.apply(problem, cap).widened()
        found = cheapest_order(posed, LEAST_CUT, self._budget, self.cut + 1, self.cut)
        self.proven &= found.proven or found.order is not None
        return found.order
