"""The cheapest order of one route under a ranking, and whether that is proven."""

from contextlib import suppress
from dataclasses import dataclass

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.routing.beam import Beam, TooWide
from wsrp_engine.routing.outlook import Outlook, SumOutlook, TableOutlook
from wsrp_engine.routing.problem import NO_CUTOFF, Prices, RouteProblem
from wsrp_engine.routing.tables import MOST_CALLS

# Below this, building tables takes longer than searching without them.
_FEWEST_CALLS_FOR_TABLES = 5
# A narrow pass finds a good order, which lets the wider ones prune.
_WIDTHS = (4, 64, 1000)
_NARROW = (24,)
# The most partial routes that one step may hold: this is what bounds the memory.
_MOST_LABELS = 150_000
_MOST_LABELS_WITHOUT_TABLES = 12_000
_REACHES = (3, 5)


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
    least_cut: int = 0,
) -> Found:
    """Only costs under `cutoff` count. `least_cut` is a total of cuts that no order gets below."""
    if cutoff <= 0 or not all(call.windows for call in problem.calls):
        return Found(None, cutoff, proven=True)
    search = _Search(prices, budget, least_cut, Found(None, min(cutoff, NO_CUTOFF)))
    with suppress(OutOfTime, TooWide):
        search.found.proven = search.settle(problem)
    return search.found


@dataclass
class _Search:
    prices: Prices
    budget: Budget
    least_cut: int
    found: Found

    def settle(self, problem: RouteProblem) -> bool:
        size = len(problem.calls)
        if not problem.order_free or size < _FEWEST_CALLS_FOR_TABLES:
            return self._passes(problem, SumOutlook(problem), _NARROW, _MOST_LABELS)
        if size <= MOST_CALLS:
            return self._with_tables(problem)
        self._near_the_present_order(problem)
        return self._passes(problem, SumOutlook(problem), _WIDTHS[1:2], _MOST_LABELS_WITHOUT_TABLES)

    def _with_tables(self, problem: RouteProblem) -> bool:
        to_spend = self.found.cost - self.least_cut * self.prices.cut
        if to_spend <= 0:
            return True
        outlook = TableOutlook(problem, self.prices, to_spend, self.budget)
        changes = outlook.least_changes()
        if changes is None or changes * self.prices.change >= to_spend:
            return True
        return self._passes(problem, outlook, _WIDTHS, _MOST_LABELS)

    def _near_the_present_order(self, problem: RouteProblem) -> None:
        """A route too long to search in full still gets the best of its nearby orders."""
        unbound = [i for i in problem.present if i != problem.asked]
        for reach in (1, *_REACHES):
            nearby = problem.near(unbound, reach)
            with suppress(TooWide):
                self._passes(nearby, SumOutlook(nearby), _NARROW, _MOST_LABELS_WITHOUT_TABLES)
            if self.found.order:
                unbound = [i for i in self.found.order if i != problem.asked]

    def _passes(
        self, problem: RouteProblem, outlook: Outlook, widths: tuple[int, ...], most_labels: int
    ) -> bool:
        beam = Beam(problem, self.prices, outlook, self.budget, self.least_cut)
        for width in (*widths, most_labels):
            order, cost, least_dropped = beam.run(width, self.found.cost, most_labels)
            if order is not None:
                self.found = Found(order, cost)
            if least_dropped >= cost:
                return True
        return False
