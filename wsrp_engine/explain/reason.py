"""Why a wish is blocked: the kinds of rule in the way, and the figures of the nearest way."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import get_args

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Bind, Reason
from wsrp_engine.explain.choice import Pick, any_way, cheapest_way
from wsrp_engine.explain.nearest import described, nearest_miss
from wsrp_engine.explain.way import Way
from wsrp_engine.model.edits import LIMITS
from wsrp_engine.route.course import Course
from wsrp_engine.rules.all import LIMIT_RULES
from wsrp_engine.rules.limit import Excess
from wsrp_engine.rules.rule import Kind
from wsrp_engine.search.order import cheapest_order
from wsrp_engine.search.prices import Prices

_KINDS: tuple[Kind, ...] = get_args(Kind)
_BY_COST = Prices.ranking("cost")
# The least excess is worked out for this many of the candidates.
_MOST_WEIGHED = 12


def reason_of(ways: Sequence[Way], budget: Budget) -> tuple[Reason, bool]:
    """The reason, and whether its rules are proven the fewest and its way the nearest."""
    rules, freed, proven = rules_in_the_way(ways, budget.share(0.5))
    if ways[0].bars and not set(rules) & set(LIMITS):
        # The story is that of whoever lacks the least, even if time would be in their way too.
        freed = [min((way for way in ways if way.bars == freed[0].bars), key=_lack)]
        freed = [freed[0].relaxed(lifted=LIMITS)] if freed[0].workday.limits else freed
    if "time" in rules or not set(rules) & set(LIMITS):
        timed = [way.relaxed(lifted=way.lifted - {"time"}) if way.lifted else way for way in freed]
        reason, is_nearest = nearest_miss(timed, budget)
        proven &= is_nearest
    way = freed[0]
    if set(rules) & set(LIMITS):
        rivals = freed
        if "time" in rules:
            names = (reason.employee, reason.asked, reason.dropped)
            rivals = [
                w for w in freed if (w.employee, w.placing.asked, w.dropped) == names
            ] or freed
        pick = _least_excess(rivals, budget)
        reason = reason if "time" in rules else described(pick) if pick else _bare(way)
        excesses = _excesses(pick) if pick else ()
        binds = dict.fromkeys(Bind(what=e.what, who=reason.employee or "") for e in excesses)
        reason = reason.model_copy(update={"excesses": excesses, "binds": (*binds, *reason.binds)})
    update: dict[str, object] = {"kind": rules[0], "rules": rules}
    if way.lacks:
        update |= {
            "lacks": way.lacks,
            "binds": (Bind(what="level", who=way.employee), *reason.binds),
        }
    update["candidates"] = len({way.employee for way in ways})
    return reason.model_copy(update=update), proven


def rules_in_the_way(
    ways: Sequence[Way], budget: Budget
) -> tuple[tuple[Kind, ...], Sequence[Way], bool]:
    """A smallest set of kinds whose lifting grants the wish, and the ways with them lifted."""
    limits = {what for way in ways for what, _ in way.workday.limits}
    if any(pause.max_load for way in ways for pause in way.workday.employee.breaks):
        limits.add("capacity")
    if not limits and not ways[0].bars:
        return ("time",), ways, True
    if ways[0].bars:
        ways = sorted(ways, key=_lack)
    proven = True
    kinds = {*limits, "time", *(kind for way in ways for kind in way.bars)}
    for rules in _subsets([kind for kind in _KINDS if kind in kinds]):
        freed = [way for way in ways if set(way.bars) == set(rules) - {*LIMITS, "time"}]
        freed = [way.relaxed(lifted=rules) for way in freed] if limits or "time" in rules else freed
        for rivals in ([way] for way in freed) if ways[0].bars else [freed]:
            choice = any_way(rivals, budget.share(0.4))
            if choice.pick:
                return rules, rivals, proven
            proven &= choice.proven
    return rules, [way.relaxed(lifted=rules) for way in ways[:1]], False


def _lack(way: Way) -> int:
    return sum(lack.needs - lack.has for lack in way.lacks)


def _subsets(kinds: list[Kind]) -> Iterator[tuple[Kind, ...]]:
    """Smallest first. Among equals time comes first, as the options change it before any limit."""
    for size in range(1, len(kinds) + 1):
        yield from sorted(combinations(kinds, size), key=lambda rules: "time" not in rules)


def _least_excess(ways: Sequence[Way], budget: Budget) -> Pick | None:
    """Where an order cannot change by how much a limit is exceeded, any order will do."""
    picks: list[Pick] = []
    for way in sorted(ways, key=_sure_excess):
        time = budget.share(0.2) if picks else budget.grace()
        gauges = [g for g in way.strict_problem.gauges if g.what in way.lifted]
        legs = next((gauge.by_leg for gauge in gauges if gauge.by_leg is not None), None)
        if legs is None:
            choice = any_way([way], time)
        else:
            problem = replace(way.problem, legs=replace(way.problem.legs, cost=legs, derived={}))
            choice = cheapest_way([way], {way: problem}.__getitem__, _BY_COST, time, bounded=False)
        picks += [_lightest(choice.pick, time)] if choice.pick else []
        if len(picks) == _MOST_WEIGHED or (picks and budget.spent()):
            break
    return min(picks, key=lambda pick: sum(map(_share, _excesses(pick))), default=None)


def _lightest(pick: Pick, budget: Budget) -> Pick:
    """Pickups make the highest load depend on the order, so it is lowered while it can be."""
    problem = pick.way.problem
    for gauge in pick.way.strict_problem.gauges:
        if gauge.by_leg is None and gauge.what in pick.way.lifted:
            while (peak := max(gauge.along(pick.order))) > gauge.limit:
                lower = replace(problem, gauges=(*problem.gauges, replace(gauge, limit=peak - 1)))
                order = cheapest_order(lower, Prices(), budget, cutoff=1).order
                if order is None:
                    break
                pick = pick._replace(order=order)
            held = replace(gauge, limit=max(peak, gauge.limit))
            problem = replace(problem, gauges=(*problem.gauges, held))
    return pick


def _sure_excess(way: Way) -> float:
    by_node = (gauge for gauge in way.strict_problem.gauges if gauge.by_leg is None)
    return sum(max(0, g.at_either_end - g.limit) / max(1, g.limit) for g in by_node)


def _excesses(pick: Pick) -> tuple[Excess, ...]:
    """With no limit of the route exceeded, it is a break that the load is too heavy for."""
    if excesses := pick.way.excesses(pick.order):
        return tuple(excesses)
    course = Course(pick.way.problem, pick.order)
    found = []
    for index, pause in enumerate(pick.way.strict_problem.pauses):
        gaps = range(len(course.order) + 1)
        timely = [gap for gap in gaps if course.may_rest(gap, index)] or gaps
        for gauge in pause.gauges:
            if (least := min(gauge.along(pick.order)[gap] for gap in timely)) > gauge.limit:
                excess = LIMIT_RULES[gauge.what].excess(gauge, least)
                found.append(excess.model_copy(update={"during_break": True}))
    return tuple(found)


def _share(excess: Excess) -> float:
    return (excess.needs - excess.limit) / max(1, excess.limit)


def _bare(way: Way) -> Reason:
    return Reason(kind="time", employee=way.employee, task=way.placing.asked)
