"""Choosing among ways by search: bounds rule most out, and the rest are solved exactly."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.explain.way import Way
from wsrp_engine.routing.problem import AS_IS, FEWEST, NO_CUTOFF, Prices, RouteProblem
from wsrp_engine.routing.search import cheapest_order

Pose = Callable[[Way], RouteProblem]


class Pick(NamedTuple):
    """A way and an order, with the minutes cut and the changes that it needs (levels aside)."""

    way: Way
    problem: RouteProblem
    order: tuple[int, ...]
    cut: int = 0
    changes: int = 0


class Choice(NamedTuple):
    """`proven` holds for "there is none" too."""

    pick: Pick | None
    proven: bool
    cost: int = NO_CUTOFF

    def outcome(self) -> Outcome | None:
        """The routes of a pick that needs no change to the data."""
        if self.pick is None:
            return None
        way, problem, order, *_ = self.pick
        return way.outcome(problem, order, way.router.day, cut=0)


def as_is(ways: Sequence[Way], budget: Budget) -> Choice:
    qualified = [way for way in ways if not way.lacks]
    return cheapest_way(qualified, lambda way: way.problem, AS_IS, budget)


def fewest(ways: Sequence[Way], pose: Pose, budget: Budget) -> Choice:
    return cheapest_way(ways, pose, FEWEST, budget)


def cheapest_way(
    ways: Sequence[Way],
    pose: Pose,
    prices: Prices,
    budget: Budget,
    to_beat: Choice | None = None,
    least_cut: int = 0,
    bounded: bool = True,
) -> Choice:
    """Pass `bounded=False` where `pose` makes changes free that a way's own bound counts."""
    pick, _, cost = to_beat or Choice(None, proven=True)
    floors, proven = least_costs(ways, prices, budget)
    if not bounded:
        floors = [(0, way) for _, way in floors]
    for whole in (False, True):
        for floor, way in floors:
            if floor >= cost:
                break
            if budget.spent():
                return Choice(pick, False, cost)
            for problem, searched in _rounds(way, pose, whole):
                base = way.base_cost(prices)
                found = cheapest_order(searched, prices, budget, cost - base, least_cut)
                proven &= found.proven or not whole
                if found.order is not None:
                    cost = base + found.cost
                    pick = Pick(way, problem, found.order, *prices.cut_and_changes(found.cost))
    return Choice(pick, proven, cost)


def _rounds(way: Way, pose: Pose, whole: bool) -> Iterator[tuple[RouteProblem, RouteProblem]]:
    """A first round in the present order is quick, and gives the second a result to beat."""
    if whole:
        problem = pose(way)
        yield problem, problem
    elif not way.placing.kept and not way.placing.differs:
        problem = pose(way)
        yield problem, problem.in_present_order()


def least_costs(
    ways: Sequence[Way], prices: Prices, budget: Budget
) -> tuple[list[tuple[int, Way]], bool]:
    """The ways with their least costs, most promising first, and whether all were weighed."""
    weighing = budget.share(0.5)
    floors: list[tuple[int, Way]] = []
    complete = True
    for way in ways:
        if floors and weighing.spent():
            complete = False
            break
        if way.load.excess <= 0 or prices.cut or prices.change:
            floors.append((way.least_cost(prices), way))
    floors.sort(key=lambda entry: (entry[0], entry[1].load.excess))
    return floors, complete
