"""The undone tasks, grouped by what blocks them."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.explain.choice import any_way
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.reason import rules_in_the_way
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import Minutes, exact
from wsrp_engine.model.record import Record, unless_set
from wsrp_engine.questions.nearby import Nearby
from wsrp_engine.questions.shortages import Shortage, shortages
from wsrp_engine.questions.slots import slots
from wsrp_engine.route.workday import Placing
from wsrp_engine.rules.rule import Kind
from wsrp_engine.search.router import Router

# For "time": nobody could do it even with no other task; it fits at another time; it fits at none.
# With the clock set: its last window has closed; too little of that is left.
Detail = Literal["reach", "window", "full", "passed", "closing"]

# With more employees than this, every task is first tried on a few near routes, in their order.
_MANY_EMPLOYEES, _FEW_TAKERS = 40, 2
_TASKS_A_REPORT = 200


class Bottleneck(Record):
    # The first of `rules`, or "nothing" for tasks that fit, or "unknown" if the time ran out.
    cause: Kind | Literal["nothing", "unknown"]
    rules: tuple[Kind, ...]
    detail: Detail | None
    # Where skills are the cause, the levels that these tasks need.
    needs: dict[str, int] = unless_set({})
    tasks: tuple[str, ...]
    work: Minutes
    # Every route was tried, in every order.
    proven: bool


class Bottlenecks(Record):
    undone: int
    # The largest first.
    bottlenecks: tuple[Bottleneck, ...]
    shortages: tuple[Shortage, ...]
    proven: bool

    @property
    def fitting(self) -> list[str]:
        return [task for g in self.bottlenecks if g.cause == "nothing" for task in g.tasks]


class _Cause(NamedTuple):
    # Empty where the task fits, and None where that is not known.
    rules: tuple[Kind, ...] | None = None
    proven: bool = False
    detail: Detail | None = None
    needs: tuple[tuple[str, int], ...] = ()


def bottlenecks(
    router: Router,
    budget: Budget,
    on_progress: Callable[[int, int], None] | None = None,
) -> Bottlenecks:
    """Each task is judged alone. `on_progress` gets how many are examined, and of how many."""
    day, undone = router.day, router.plan.undone(router.day)
    first_of = {task: day.both_ends(task)[0] for task in undone}
    first_of = {task: first if first in first_of else task for task, first in first_of.items()}
    tasks = list(dict.fromkeys(first_of.values()))
    totals, nearby = shortages(router), Nearby(router, tasks)
    causes = {task: _unqualified(router, task) for task in tasks if not nearby.anyone_may(task)}
    causes |= {task: cause for task in tasks if (cause := _too_late(router, task))}
    is_large = len(router.staff) > _MANY_EMPLOYEES
    examined = len(causes)
    for is_quick in (True, False) if is_large else (False,):
        for count, task in enumerate(tasks):
            if budget.spent():
                break
            if task in causes and causes[task].proven:
                continue
            if on_progress and not count % _TASKS_A_REPORT:
                on_progress(examined, len(tasks))
            names = nearby.nearest(task, _FEW_TAKERS) if is_quick else nearby.able(task)
            # One hard task must leave time for the others.
            time = budget.share(max(0.1, 1 / (len(tasks) - count)))
            cause = _cause(router, task, names, is_quick, time)
            if cause.rules is not None and (cause.proven or task not in causes):
                examined += task not in causes
                causes[task] = cause
    groups: dict[_Cause, list[str]] = {}
    for task in undone:
        groups.setdefault(causes.get(first_of[task], _Cause()), []).append(task)
    found = [_group(router, cause, members) for cause, members in groups.items()]
    found.sort(key=lambda g: (g.cause == "unknown", -len(g.tasks), g.cause != "nothing", -g.work))
    return Bottlenecks(
        undone=len(undone),
        bottlenecks=tuple(found),
        shortages=tuple(totals),
        proven=all(group.proven for group in found),
    )


def _too_late(router: Router, task: str) -> _Cause | None:
    """The clock alone rules it out, so that no skill, room or colleague would help."""
    day, now = router.day, router.promises.now or 0
    for end in (day.task_by_id[e] for e in day.both_ends(task) if e not in router.plan.owner_of):
        inside = min([end.duration, *end.duration_for.values()]) * (day.windows_bound == "visit")
        closes = [b for a, b in end.windows if exact(b - a) >= inside]
        if closes and exact(max(closes) - inside) < now:
            is_over = all(b <= now for _, b in end.windows)
            return _Cause(("time",), True, "passed" if is_over else "closing")
    return None


def _unqualified(router: Router, task: str) -> _Cause:
    """Nobody at work may do it, whatever else would be in the way."""
    day = router.day
    ends = [day.task_by_id[end] for end in day.both_ends(task)]
    staff = (day.employee_by_name[name] for name in router.staff)
    if not router.staff:
        return _Cause(("time",), True, "reach")
    if any(not any(employee.lacks(end) for end in ends) for employee in staff):
        return _Cause(("barred",), True)
    needs = dict(sorted(need for end in ends for need in end.needs.items() if need[1]))
    return _Cause(("skill",), True, needs=tuple(needs.items()))


def _cause(
    router: Router, task: str, names: Sequence[str], is_quick: bool, budget: Budget
) -> _Cause:
    ways = [Way(router, name, Placing(task, kept=is_quick)) for name in names]
    # A route that has a task which its employee may not do takes no other.
    ways = [way for way in ways if not way.bars]
    if not ways:
        return _Cause(("skill",), proven=False)
    fit = any_way(ways, budget.share(0.6))
    if fit.pick:
        return _Cause((), proven=True)
    if not fit.proven:
        return _Cause()
    rules, _, proven = rules_in_the_way(ways, budget)
    if is_quick or rules != ("time",):
        return _Cause(rules, proven and not is_quick)
    return _Cause(rules, proven, _detail(router, task, names, budget))


def _detail(router: Router, task: str, names: Sequence[str], budget: Budget) -> Detail | None:
    ends = router.day.both_ends(task)
    for name in names:
        alone = router.best(name, {*router.workday(name).held, *ends}, budget)
        if alone.route or not alone.proven:
            break
    else:
        return "reach"
    found = slots(router, Reading(wish="assign", task=task), budget)
    return "window" if found.slots else "full" if found.proven else None


def _group(router: Router, cause: _Cause, tasks: list[str]) -> Bottleneck:
    return Bottleneck(
        cause="unknown" if cause.rules is None else cause.rules[0] if cause.rules else "nothing",
        rules=cause.rules or (),
        detail=cause.detail,
        needs=dict(cause.needs),
        tasks=tuple(tasks),
        work=exact(sum(router.day.task_by_id[task].duration for task in tasks)),
        proven=cause.proven,
    )
