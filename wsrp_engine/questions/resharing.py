"""On a small day, trying every way of sharing out the tasks that are still to be done."""

from collections.abc import Iterable, Iterator, Sequence
from operator import add

from wsrp_engine.budget import Budget
from wsrp_engine.model.plan import Route
from wsrp_engine.model.totals import totals_of
from wsrp_engine.route.workday import ORDER_KEPT
from wsrp_engine.search.router import Router

_MOST_TASKS, _MOST_STAFF = 10, 6
# Limited by count, so that a replay finds the same.
_MOST_SEARCHES = 500
# With so few, a set is tried even if a part of it does not fit: a matrix may have short cuts.
_FEW_TASKS = 6

Merit = tuple[int, ...]


def merit(router: Router, routes: Iterable[Route]) -> Merit:
    """Greater is better: work, then pins, then promised times and employees, then cost."""
    worth = pins = moved = handed = cost = 0
    for route in routes:
        totals, planned = totals_of(router.day, route), router.planned
        late = [v.task for v in route.visits if planned.get(v.task, v.start) != v.start]
        worth, cost, moved = worth + totals.worth, cost + totals.cost, moved + len(late)
        pins += sum(task in router.promises.pinned for task in late)
        handed += len(set(route.tasks).difference(router.plan.route_of(route.employee).tasks))
    return worth, -pins, -moved, -handed, -cost


def reshared(router: Router, undone: Sequence[str], budget: Budget) -> list[Route]:
    """Everyone's route in the best plan found for the planned tasks and these; or none."""
    if len(router.staff) > _MOST_STAFF:
        return []
    workdays = [router.workday(name) for name in router.staff]
    free = [task for workday in workdays for task in workday.tasks if task not in workday.held]
    units = list(dict.fromkeys(map(router.day.both_ends, [*free, *undone])))
    if len(units) > _MOST_TASKS:
        return []
    best: dict[int, tuple[Merit, list[Route]]] = {0: ((0,) * 5, [])}
    for place, name in enumerate(router.staff):
        time = budget.share(1 / (len(router.staff) - place))
        own = [(bits, merit(router, [r]), r) for bits, r in _routes(router, name, units, time)]
        before, best = best, {}
        for taken, (so_far, routes) in before.items():
            for bits, more, route in own:
                if not taken & bits:
                    total = tuple(map(add, so_far, more))
                    if taken | bits not in best or total > best[taken | bits][0]:
                        best[taken | bits] = total, [*routes, route]
    return max(best.values(), key=lambda entry: entry[0])[1] if best else []


def _routes(
    router: Router, name: str, units: Sequence[tuple[str, ...]], budget: Budget
) -> Iterator[tuple[int, Route]]:
    """A route for each set of these that fits, the set being the bits of a number."""
    workday, searches = router.workday(name), _MOST_SEARCHES // len(router.staff)
    singles = [1 << place for place in range(len(units))]
    present = sum(bit for bit, ends in zip(singles, units, strict=True) if ends[0] in workday.tasks)
    yield present, workday.route
    unfit: set[int] = set()
    for bits in sorted(range(1 << len(units)), key=int.bit_count):
        chosen = [ends for bit, ends in zip(singles, units, strict=True) if bits & bit]
        if bits == present:
            continue
        if len(units) > _FEW_TASKS and any(bits & ~bit in unfit for bit in singles):
            unfit.add(bits)
            continue
        if not searches or budget.spent():
            return
        tasks = workday.held.union(*chosen)
        route = None
        if not chosen or router.may_fit(name, tasks.difference(chosen[-1]), chosen[-1][0]):
            searches -= 1
            route = router.best(name, tasks, budget).route
        if route is None:
            unfit.add(bits)
            continue
        yield bits, route
        if in_order := router.best(name, tasks, budget, ORDER_KEPT).route:
            yield bits, in_order
