"""Raising as few limits as will do. That is the first rank of both options."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from wsrp_engine.budget import Budget
from wsrp_engine.explain.allowance import Licence
from wsrp_engine.explain.choice import Choice, Pose
from wsrp_engine.explain.way import LimitKey, Way

Choose = Callable[[Sequence[Way], Pose, Budget], Choice]


def with_fewest_limits(
    ways: Sequence[Way], licence: Licence, choose: Choose, budget: Budget
) -> Choice:
    proven = True
    for count, relaxed in enumerate(_by_count(ways)):
        admitted = [way for way in relaxed if licence.admits(way)]
        has_more = any(len(way.workday.limits) > count for way in ways)
        choice = choose(admitted, licence.pose, budget.share(0.7) if has_more else budget)
        proven &= choice.proven
        if choice.pick or not has_more:
            break
    return choice._replace(proven=proven)


def _by_count(ways: Sequence[Way]) -> Iterator[Sequence[Way]]:
    yield ways
    for count in range(1, max((len(way.workday.limits) for way in ways), default=0) + 1):
        yield [way.relaxed(raised) for way in ways for raised in _sets_of(way, count)]


def _sets_of(way: Way, count: int) -> Iterator[set[LimitKey]]:
    """A limit that every order exceeds is in each set, which keeps many kinds of load cheap."""
    if len(way.workday.limits) < count:
        return
    problem = way.strict_problem
    sure = {gauge.key for gauge in problem.gauges if gauge.is_always_exceeded}
    sure.intersection_update(way.workday.limits)
    others = [key for key in way.workday.limits if key not in sure]
    for extra in combinations(others, count - len(sure)) if len(sure) <= count else ():
        yield sure.union(extra)
