"""Making room for a task by giving up others that, together, matter less."""

from collections.abc import Iterator
from itertools import combinations, islice

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.explain.way import outcome_of
from wsrp_engine.model.plan import Route
from wsrp_engine.model.totals import worth_of
from wsrp_engine.route.workday import ANY_TIME, Placing
from wsrp_engine.search.router import Router

# Limited by count, so that a replay finds the same.
_MOST_EMPLOYEES, _MOST_SETS, _MOST_SEARCHES = 12, 150, 20
_MOST_AT_ONCE = 3

# What is lost, by whom, and the tasks that are given up.
_Sacrifice = tuple[int, str, frozenset[str]]


class Sacrifice(Outcome):
    given_up: tuple[str, ...]


def give_up_for(
    router: Router,
    task: str,
    names: list[str],
    budget: Budget,
    starts: tuple[int, int] = ANY_TIME,
) -> Sacrifice | None:
    """The least loss found that lets one of them do this undone task with no change to the data."""
    record, placing = router.day.task_by_id[task], Placing(task, starts=starts)
    able = [name for name in names if router.is_qualified(name, task)]
    able = [name for name in able if any(_lesser(router, name, task))]
    able.sort(key=lambda n: router.room(n, router.workday(n).tasks).with_task(record).excess)
    able = able[:_MOST_EMPLOYEES]

    def route_without(name: str, gone: frozenset[str]) -> Route | None:
        tasks = {*router.workday(name).tasks, *router.day.both_ends(task)} - gone
        return (
            None if budget.spent() else router.best(name, tasks, budget.share(0.3), placing).route
        )

    def may_fit(name: str, gone: frozenset[str]) -> bool:
        return router.may_fit(name, set(router.workday(name).tasks) - gone, task)

    few = sorted((s for name in able for s in _few(router, name, task)), key=lambda s: s[0])
    hopeful = ((name, gone) for _, name, gone in few[:_MOST_SETS] if may_fit(name, gone))
    for name, gone in islice(hopeful, _MOST_SEARCHES):
        if route := route_without(name, gone):
            return _sacrifice(router, route, task)
    # Give up all that may be, and take back what still fits, what matters most first.
    for name in able[:_MOST_AT_ONCE]:
        units = sorted(_lesser(router, name, task), key=lambda unit: unit[0], reverse=True)
        gone = frozenset[str]().union(*(ends for _, ends in units))
        if not (may_fit(name, gone) and (route := route_without(name, gone))):
            continue
        for _, ends in units:
            if fuller := may_fit(name, gone - ends) and route_without(name, gone - ends):
                route, gone = fuller, gone - ends
        if router.gain([route]).worth > 0:
            return _sacrifice(router, route, task)
    return None


def _worth(router: Router, name: str, task: str) -> int:
    day = router.day
    ends = (day.task_by_id[end] for end in day.both_ends(task))
    return sum(worth_of(day, day.employee_by_name[name], end) for end in ends)


def _lesser(router: Router, name: str, task: str) -> Iterator[tuple[int, frozenset[str]]]:
    workday, gain = router.workday(name), _worth(router, name, task)
    for ends in dict.fromkeys(map(router.day.both_ends, workday.tasks)):
        if workday.held.isdisjoint(ends) and (loss := _worth(router, name, ends[0])) < gain:
            yield loss, frozenset(ends)


def _few(router: Router, name: str, task: str) -> Iterator[_Sacrifice]:
    units, gain = list(_lesser(router, name, task)), _worth(router, name, task)
    for size in range(1, _MOST_AT_ONCE + 1):
        for chosen in islice(combinations(units, size), _MOST_SETS):
            if (loss := sum(worth for worth, _ in chosen)) < gain:
                yield loss, name, frozenset[str]().union(*(ends for _, ends in chosen))


def _sacrifice(router: Router, route: Route, task: str) -> Sacrifice:
    gone = tuple(own for own in router.workday(route.employee).tasks if own not in route.tasks)
    outcome = outcome_of(router, [route], employee=route.employee, task=task)
    return Sacrifice(**dict(outcome), given_up=gone)
