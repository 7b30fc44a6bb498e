"""Choosing among ways by search: bounds rule most out, and the rest are solved exactly."""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.explain.way import Way
from wsrp_engine.route.course import Course
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.search.order import Found, cheapest_order
from wsrp_engine.search.prices import AS_IS, FEWEST, NO_CUTOFF, Least, Prices

Pose = Callable[[Way], RouteProblem]


class Pick(NamedTuple):
    """A way and an order, with what it needs (levels and limits aside). Amounts are seconds."""

    way: Way
    problem: RouteProblem
    order: tuple[int, ...]
    cut: int = 0
    changes: int = 0
    amount: int = 0


class Choice(NamedTuple):
    """`proven` holds for "there is none" too."""

    pick: Pick | None
    proven: bool
    cost: int = NO_CUTOFF

    def outcome(self, is_calm: bool = False) -> Outcome | None:
        """The routes of a pick that needs no change to the data."""
        return self.pick and (calmest if is_calm else Way.outcome)(self.pick.way, self.pick.order)


def calmest(way: Way, order: tuple[int, ...]) -> Outcome:
    """Of the places for a new task that cost just as much, the one that moves the fewest visits."""
    problem, best = way.problem, way.outcome(order)
    if problem.asked is None or problem.asked in problem.present or not best.moved:
        return best
    rest, cost = [i for i in order if i != problem.asked], sum(Course(problem, order).costs)
    for place in range(len(order)):
        other = (*rest[:place], problem.asked, *rest[place:])
        is_a_tie = other != order and sum(Course(problem, other).costs) == cost
        if is_a_tie and cheapest_order(problem.in_order(other), AS_IS, Budget(1)).order:
            best = min(best, way.outcome(other), key=lambda outcome: len(outcome.moved))
    return best


def as_is(ways: Sequence[Way], budget: Budget, to_beat: Choice | None = None) -> Choice:
    qualified = [way for way in ways if not way.bars]
    choice = cheapest_way(qualified, lambda way: way.problem, AS_IS, budget, to_beat)
    for way in qualified if choice.proven and choice.pick is None else ():
        way.is_blocked = True
    return choice


def first_then_best(ways: Sequence[Way], to_find: Budget, to_improve: Budget) -> Choice:
    """As `as_is`, with a time to find a way at all, and a longer one to find the best."""
    first = any_way(ways, to_find)
    if first.pick is None:
        for way in ways if first.proven else ():
            way.is_blocked = True
        return Choice(None, first.proven)
    way, problem, order, *_ = first.pick
    in_hand = cheapest_way([way], lambda _: problem.in_order(order), AS_IS, to_find.grace())
    return as_is(ways, to_improve, in_hand)


def fewest(ways: Sequence[Way], pose: Pose, budget: Budget) -> Choice:
    return cheapest_way(ways, pose, FEWEST, budget)


def any_way(ways: Sequence[Way], budget: Budget) -> Choice:
    """One that works with no change, whatever it costs and whoever may do it."""
    return cheapest_way(ways, lambda way: way.problem, Prices(), budget, Choice(None, True, 1))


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
    # A bound could at most rule out a lone way whose search is as quick as the bound.
    bounded &= not (len(ways) == 1 and ways[0].placing.kept)
    floors, proven = least_costs(ways, prices, budget, least_cut) if bounded else ([], True)
    if not bounded:
        floors = [(-NO_CUTOFF, way) for way in ways]
    posed: dict[Way, RouteProblem] = {}
    # A first round in the present order is quick, and gives the second a result to beat.
    for is_whole in (False, True):
        seen: set[Hashable] = set()
        for place, (floor, way) in enumerate(floors):
            if floor >= cost:
                break
            if budget.spent():
                return Choice(pick, False, cost)
            if not is_whole and (way.placing.kept or way.placing.differs):
                continue
            problem = posed.pop(way, None) or pose(way)
            if len(posed) < 100 and not is_whole:
                posed[way] = problem
            base = way.base_cost(prices, least_cut)
            if len(floors) > 1:
                if (base, problem.fingerprint) in seen:
                    continue
                seen.add((base, problem.fingerprint))
            least = Least(least_cut, int(way.is_blocked))
            if is_whole:
                # A hard route must not take all the time of the rivals that wait behind it.
                has_rival = place + 1 < len(floors) and floors[place + 1][0] < cost
                start = pick.order if pick and pick.way is way else None
                time = budget.share(0.6) if has_rival else budget
                found = cheapest_order(problem, prices, time, cost - base, least, start)
                proven &= found.proven
            else:
                found = cheapest_order(
                    problem.in_present_order(), prices, budget, cost - base, least
                )
            if found.order is not None and base + found.cost < cost:
                cost, pick = base + found.cost, _picked(way, problem, found, prices)
    return Choice(pick, proven, cost)


def least_costs(
    ways: Sequence[Way], prices: Prices, budget: Budget, cut: int = 0
) -> tuple[list[tuple[int, Way]], bool]:
    """The ways with their least costs, most promising first, and whether all were weighed."""
    weighing = budget.share(0.5)
    floors: list[tuple[int, Way]] = []
    complete = True
    for way in ways:
        if floors and weighing.spent():
            complete = False
            break
        if way.fullness.excess <= 0 or prices.cut or prices.change:
            floors.append((way.least_cost(prices, cut), way))
    floors.sort(key=lambda entry: (entry[0], entry[1].fullness.excess))
    return floors, complete


def _picked(way: Way, problem: RouteProblem, found: Found, prices: Prices) -> Pick:
    assert found.order is not None
    ranks = prices.ranks(found.cost)
    return Pick(way, problem, found.order, *(ranks.get(r, 0) for r in ("cut", "change", "amount")))
