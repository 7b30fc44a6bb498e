"""Mending a plan after its day has changed, and seeing what fits that did not before.

The repair is greedy. It prefers, in turn: new times, a new order, and another employee.
"""

from collections.abc import Iterable
from typing import NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.explain.choice import as_is
from wsrp_engine.explain.team import hand_over
from wsrp_engine.explain.way import Way, outcome_of
from wsrp_engine.model.edits import Arrival, Change, Edit
from wsrp_engine.model.plan import Route
from wsrp_engine.model.totals import plan_totals
from wsrp_engine.questions.supposing import Supposed
from wsrp_engine.route.workday import ANY_ORDER, ORDER_KEPT, Placing
from wsrp_engine.rules.checker import route_faults
from wsrp_engine.rules.rule import Fault
from wsrp_engine.search.router import Router

_MOST_OPENINGS = 8


class Repair(NamedTuple):
    # On the supposed day, with the mended plan.
    router: Router
    # Against the supposed plan.
    outcome: Outcome
    # The tasks that found nobody, new ones first.
    left_over: tuple[str, ...]
    # Those whose route could not be mended, for what is pinned or has begun.
    unmended: tuple[str, ...]


def repair(supposed: Supposed, budget: Budget) -> Repair:
    new = [edit.task.id for edit in supposed.edits if isinstance(edit, Arrival)]
    return mend(supposed.router, supposed.faults, budget, new, supposed.orphans)


def mend(
    router: Router,
    faults: Iterable[Fault],
    budget: Budget,
    new: Iterable[str] = (),
    orphans: Iterable[str] = (),
) -> Repair:
    start = router
    homeless, unmended = list(orphans), []
    for name in dict.fromkeys(fault.employee for fault in faults):
        route = _mended(router, name, budget.share(0.3))
        if route is None or route_faults(router.day, route):
            unmended.append(name)
        if route is None:
            continue
        own, router = router.workday(name).tasks, router.with_routes([route])
        homeless += [task for task in own if task not in router.plan.owner_of]
    homeless.sort(key=lambda task: _weight(router, task), reverse=True)
    left_over = []
    for task in [*(task for task in new if task in router.day.task_by_id), *homeless]:
        if task in router.plan.owner_of:
            continue
        if routes := _homed(router, task, budget.share(0.4)):
            router = router.with_routes(routes)
        else:
            left_over.append(task)
    changed = router.plan.routes_unlike(start.plan)
    outcome = outcome_of(start, changed)
    if sum(len(route.visits) for route in start.plan.routes) > len(start.plan.owner_of):
        # A task that was planned twice counted once.
        gain = plan_totals(router.day, router.plan).minus(plan_totals(start.day, start.plan))
        outcome = outcome.model_copy(update=gain.figures(router.day))
    return Repair(router, outcome, tuple(left_over), tuple(unmended))


def openings(
    before: Router, after: Router, edits: Iterable[Edit], budget: Budget
) -> tuple[list[Outcome], bool]:
    """The best way for each undone task that now fits with someone whom it did not fit before.

    Each holds on its own. Also returns whether the list is complete.
    """
    named = {edit.who for edit in edits if isinstance(edit, Change)}
    changed = {
        name
        for name in after.staff
        if name in named
        or named.intersection(after.workday(name).tasks)
        or after.workday(name).tasks != before.workday(name).tasks
    }
    undone = [t for t in before.plan.undone(before.day) if t in after.day.task_by_id]
    undone = [task for task in undone if task == after.day.both_ends(task)[0]]
    found: list[Outcome] = []
    complete = True
    for task in sorted(undone, key=lambda task: _weight(after, task), reverse=True):
        if budget.spent() or len(found) == _MOST_OPENINGS:
            return found, False
        names = after.staff if task in named else sorted(changed)
        ways = [
            way
            for way in _ways(after, names, Placing(task))
            if not as_is(_ways(before, [way.employee], Placing(task)), budget).pick
        ]
        choice = as_is(ways, budget)
        complete &= choice.proven
        found += filter(None, [choice.outcome()])
    return found, complete


def _mended(router: Router, name: str, budget: Budget) -> Route | None:
    """A valid route with as much of their work as can be kept, giving up one task at a time."""
    workday, both_ends = router.workday(name), router.day.both_ends
    tasks = {task for task in workday.tasks if router.plan.owner_of[task] == name} | workday.held
    while True:
        movable = sorted(tasks - workday.held, key=lambda task: (_weight(router, task), task))
        for kept in (tasks, *(tasks.difference(both_ends(task)) for task in movable)):
            for placing in (ORDER_KEPT, ANY_ORDER):
                if route := router.best(name, kept, budget.share(0.2), placing).route:
                    return route
        if not movable or budget.spent():
            return None
        at_fault = {fault.task for fault in workday.faults}
        tasks -= set(both_ends(max(reversed(movable), key=lambda task: task in at_fault)))


def _weight(router: Router, task: str) -> tuple[int, float]:
    record = router.day.task_by_id[task]
    return record.priority, record.duration


def _homed(router: Router, task: str, budget: Budget) -> tuple[Route, ...] | None:
    for placing in (Placing(task, kept=True), Placing(task)):
        if outcome := as_is(_ways(router, router.staff, placing), budget.share(0.4)).outcome():
            return outcome.routes
    everyone = [Way(router, name, Placing(task)) for name in router.staff]
    team, _ = hand_over(router, everyone, budget, longest=1)
    return team.routes if team else None


def _ways(router: Router, names: Iterable[str], placing: Placing) -> list[Way]:
    assert placing.asked
    return [
        way
        for name in names
        if router.may_fit(name, router.workday(name).tasks, placing.asked)
        if not (way := Way(router, name, placing)).bars
    ]
