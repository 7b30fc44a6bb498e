"""Mending a plan after its day has changed, and seeing what fits that did not before.

A repair prefers, in turn: new times, a new order, and another employee. It keeps all the work that
it can find room for, then the pins, then the promised times. It is not proven best.
"""

from collections.abc import Iterable
from operator import sub
from typing import NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.explain.choice import as_is
from wsrp_engine.explain.team import LONGEST_CHAIN, hand_over
from wsrp_engine.explain.way import Way, outcome_of
from wsrp_engine.model.clock import seconds
from wsrp_engine.model.edits import Arrival, Change, Edit
from wsrp_engine.model.past import forecast
from wsrp_engine.model.plan import Route
from wsrp_engine.model.totals import plan_totals, totals_of
from wsrp_engine.questions.giving_up import give_up_for
from wsrp_engine.questions.resharing import Merit, merit, reshared
from wsrp_engine.questions.supposing import Supposed
from wsrp_engine.route.workday import ANY_ORDER, ORDER_KEPT, Placing
from wsrp_engine.rules.checker import route_faults
from wsrp_engine.search.prices import AS_IS
from wsrp_engine.search.router import Router

_MOST_OPENINGS = 8
# Limited by count, so that a replay finds the same.
_MOST_COLLEAGUES, _MOST_RETRIED, _MOST_CHAINS, _MOST_RESTORED = 12, 8, 2, 8


class Repair(NamedTuple):
    # On the supposed day, with the mended plan.
    router: Router
    # Against the supposed plan.
    outcome: Outcome
    # The tasks that found nobody, new ones first.
    left_over: tuple[str, ...]
    # Those whose route could not be mended, for what is pinned or has begun.
    unmended: tuple[str, ...]
    # One that keeps less work, and upsets fewer customers.
    calmer: "Repair | None" = None

    @property
    def still_open(self) -> list[str]:
        """Of those left over, the ones that some change might yet place."""
        return self.router.plan.wholly_undone(self.router.day, self.left_over)


def repair(supposed: Supposed, budget: Budget, thorough: bool = True) -> Repair:
    router = supposed.router
    new = [edit.task.id for edit in supposed.edits if isinstance(edit, Arrival)]
    upset = [fault.employee for fault in supposed.faults]
    upset += [router.plan.owner_of[visit.task] for visit in supposed.at_risk]
    return mend(router, upset, budget, new, supposed.orphans, thorough, may_unpin=thorough)


def mend(
    start: Router,
    upset: Iterable[str],
    budget: Budget,
    new: Iterable[str] = (),
    orphans: Iterable[str] = (),
    thorough: bool = True,
    may_unpin: bool = False,
) -> Repair:
    """Unless `thorough`, each task goes where it costs least, as release 8ee0ed2 placed it."""
    router = start if thorough else start.with_pins(start.promises.within(start.plan).pinned)
    homeless, unmended = list(orphans), []
    for name in dict.fromkeys(upset):
        route = _mended(router, name, budget.share(0.3))
        if route is None and may_unpin:
            router, route = _mended_at_a_price(router, name, budget.share(0.3))
        if route is None or route_faults(router.day, route):
            unmended.append(name)
        if route is None:
            continue
        if thorough and name not in unmended:
            route = _with_times_kept(router, route, budget.share(0.2))
        own, router = router.workday(name).tasks, router.with_routes([route])
        homeless += [task for task in own if task not in router.plan.owner_of]
    homeless.sort(key=lambda task: _weight(router, task), reverse=True)
    homeless.sort(key=lambda task: task not in router.promises.pinned)
    homeless = [*(task for task in new if task in router.day.task_by_id), *homeless]
    wanted = list(dict.fromkeys([*homeless, *start.plan.owner_of]))
    mended, router = router, _all_homed(router, homeless, budget.share(0.5), keeps_times=thorough)
    calm = router
    if thorough and _undone(router, wanted):
        # Keeping the times of some may have taken the room that others needed.
        packed = _all_homed(mended, homeless, budget.share(0.4), keeps_times=False)
        router = max(router, packed, key=lambda each: _merit(start, each))
        router = _with_more_work(start, router, wanted, budget)
    fullest = _as_repair(start, router, wanted, unmended)
    if _customers_upset(calm, wanted) < _customers_upset(router, wanted):
        return fullest._replace(calmer=_as_repair(start, calm, wanted, unmended))
    return fullest


def _customers_upset(router: Router, wanted: list[str]) -> int:
    starts = {visit.task: visit.start for route in router.plan.routes for visit in route.visits}
    return sum(
        starts.get(task) != router.planned[task] for task in wanted if task in router.planned
    )


def _as_repair(start: Router, router: Router, wanted: list[str], unmended: list[str]) -> Repair:
    outcome = outcome_of(start, router.plan.routes_unlike(start.plan))
    if sum(len(route.visits) for route in start.plan.routes) > len(start.plan.owner_of):
        # A task that was planned twice counted once.
        gain = plan_totals(router.day, router.plan).minus(plan_totals(start.day, start.plan))
        outcome = outcome.model_copy(update=gain.figures(router.day))
    router = router.with_pins(router.promises.within(router.plan).pinned)
    return Repair(router, outcome, tuple(_undone(router, wanted)), tuple(unmended))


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


def _with_times_kept(router: Router, route: Route, budget: Budget) -> Route:
    """The same tasks in an order that gives more customers their time, if that costs no more."""
    name, planned, cost = route.employee, router.planned, totals_of(router.day, route).cost
    begun = router.workday(name).begun
    moved = [v.task for v in route.visits if v.start != planned[v.task] and v.task not in begun]
    for task in moved[:_MOST_RESTORED]:
        kept = [visit.task for visit in route.visits if visit.start == planned[visit.task]]
        if task in kept or budget.spent():
            continue
        strict = router.with_pins([*router.promises.pinned, *kept, task])
        tour = strict.best(name, route.tasks, budget.share(0.3))
        if tour.route and tour.cost <= cost:
            route = tour.route
    return route


def _weight(router: Router, task: str) -> tuple[int, float]:
    record = router.day.task_by_id[task]
    return record.priority, record.duration


def _mended_at_a_price(router: Router, name: str, budget: Budget) -> tuple[Router, Route | None]:
    """A pin that cannot be kept is let go. Failing that, the times are what they would be."""
    workday, pinned = router.workday(name), router.promises.pinned
    own = [task for task in workday.tasks if task in pinned and task not in workday.begun]
    for count in range(1, len(own) + 1):
        freer = router.with_pins(task for task in pinned if task not in own[:count])
        if route := _mended(freer, name, budget.share(0.5)):
            return freer, route
    return router, None if router.promises.now is None else forecast(router.day, workday.route)


def _undone(router: Router, wanted: Iterable[str]) -> list[str]:
    return [task for task in wanted if task not in router.plan.owner_of]


def _merit(start: Router, router: Router) -> Merit:
    changed = router.plan.routes_unlike(start.plan)
    before = merit(start, (start.plan.route_of(route.employee) for route in changed))
    return tuple(map(sub, merit(start, changed), before))


def _all_homed(router: Router, tasks: Iterable[str], budget: Budget, keeps_times: bool) -> Router:
    # A delivery whose pickup was made can go to nobody else.
    for task in router.plan.wholly_undone(router.day, tasks):
        if task in router.plan.owner_of:
            continue
        time = budget.share(0.4)
        routes = (keeps_times and _least_upsetting(router, task, time)) or _homed(
            router, task, time
        )
        if not routes and task in router.promises.pinned:
            freer = router.with_pins(pin for pin in router.promises.pinned if pin != task)
            router = _all_homed(freer, [task], budget, keeps_times)
        router = router.with_routes(routes) if routes else router
    return router


def _least_upsetting(router: Router, task: str, budget: Budget) -> tuple[Route, ...] | None:
    """With one of the nearest colleagues, so that the fewest customers get another time."""
    ways = _ways(router, router.staff, Placing(task))
    ways.sort(key=lambda way: way.least_cost(AS_IS))
    tries = [(router.with_drift(0), Placing(task)), (router, Placing(task, kept=True))]
    if task in router.planned:
        promised = seconds(router.planned[task])
        tries.append((router, Placing(task, kept=True, starts=(promised, promised))))
    routes = [
        route
        for way in ways[:_MOST_COLLEAGUES]
        for each, placing in tries
        if not budget.spent()
        if (route := each.best(way.employee, way.tasks, budget.share(0.2), placing).route)
    ]
    if not routes:
        return None
    return (max(routes, key=lambda route: _merit(router, router.with_routes([route]))),)


def _homed(router: Router, task: str, budget: Budget) -> tuple[Route, ...] | None:
    for placing in (Placing(task, kept=True), Placing(task)):
        if outcome := as_is(_ways(router, router.staff, placing), budget.share(0.4)).outcome():
            return outcome.routes
    return _handed_over(router, task, budget, longest=1)


def _handed_over(
    router: Router, task: str, budget: Budget, longest: int
) -> tuple[Route, ...] | None:
    everyone = [Way(router, name, Placing(task)) for name in router.staff]
    team, _ = hand_over(router, everyone, budget, longest=longest)
    return team.routes if team else None


def _with_more_work(start: Router, router: Router, wanted: list[str], budget: Budget) -> Router:
    """Every sharing on a small day. On a larger one, longer chains, and lesser tasks given up."""
    if not (undone := router.plan.wholly_undone(router.day, wanted)):
        return router
    if routes := reshared(router, undone, budget.share(0.6)):
        shared = router.with_routes(routes)
        router = shared if _merit(start, shared)[0] > _merit(start, router)[0] else router
    for place, task in enumerate(router.plan.wholly_undone(router.day, wanted)[:_MOST_RETRIED]):
        if task in router.plan.owner_of:
            continue
        time = budget.share(0.4)
        if place < _MOST_CHAINS and (chain := _handed_over(router, task, time, LONGEST_CHAIN)):
            router = router.with_routes(chain)
        elif task in start.planned and (swap := give_up_for(router, task, router.staff, time)):
            router = _all_homed(router.with_routes(swap.routes), swap.given_up, time, True)
    return router


def _ways(router: Router, names: Iterable[str], placing: Placing) -> list[Way]:
    assert placing.asked
    return [
        way
        for name in names
        if router.may_fit(name, router.workday(name).tasks, placing.asked)
        if not (way := Way(router, name, placing)).bars
    ]
