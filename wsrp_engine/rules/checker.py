"""The one judge of a plan. Every route that is shown has passed it."""

from collections.abc import Iterable, Iterator, Sequence

from wsrp_engine.catalogue import listed, named, say, speaking
from wsrp_engine.errors import InputError
from wsrp_engine.model.clock import Minutes
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import Gap, gaps_of
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.model.record import Record, unless_set
from wsrp_engine.model.totals import plan_totals
from wsrp_engine.rules.all import RULES
from wsrp_engine.rules.rule import Fault, Finished


class Check(Record):
    valid: bool
    work: Minutes
    travel: Minutes
    faults: tuple[Fault, ...]
    # The first two on a day with priorities, and all three on one whose objective is "tasks".
    priority: int | None = unless_set(None)
    tasks: int | None = unless_set(None)
    cost: int | float | None = unless_set(None)
    # With any, `valid` is only about the rules that are modelled.
    caveats: tuple[str, ...] = unless_set(())


def check_plan(day: Day, plan: Plan) -> Check:
    """The plan's totals and faults. Raises `InputError` if it names what the day lacks."""
    require_same_day(day, plan)
    routes = [plan.route_of(employee.name) for employee in day.employees]
    faults = [*_repeats(plan), *(fault for route in routes for fault in route_faults(day, route))]
    figures = plan_totals(day, plan).figures(day)
    return Check(valid=not faults, faults=tuple(faults), caveats=day.caveats, **figures)


def require_same_day(day: Day, plan: Plan) -> None:
    employees = [r.employee for r in plan.routes if r.employee not in day.employee_by_name]
    tasks = [task for task in plan.owner_of if task not in day.task_by_id]
    if employees or tasks:
        strangers = [say("stranger-employee", name=repr(name)) for name in employees]
        strangers += [say("stranger-task", name=repr(task)) for task in tasks]
        raise InputError(say("plan-for-another-day", names=listed(strangers, most=9)))


def route_faults(day: Day, route: Route, gaps: Sequence[Gap] | None = None) -> list[Fault]:
    employee = day.employee_by_name[route.employee]
    finished = Finished(day, employee, route, gaps or gaps_of(day, route))
    with speaking(days=day.days):
        return [fault for rule in RULES for fault in rule.faults(finished)]


def added_faults(day: Day, route: Route, known: Iterable[Fault]) -> list[Fault]:
    """Its faults but for the known ones. The same rule at the same task is the same fault."""
    seen = {(fault.rule, fault.task) for fault in known}
    return [fault for fault in route_faults(day, route) if (fault.rule, fault.task) not in seen]


def _repeats(plan: Plan) -> Iterator[Fault]:
    seen: set[str] = set()
    for route in plan.routes:
        for task in (visit.task for visit in route.visits):
            if task in seen:
                other = named("employee", plan.owner_of[task])
                message = say("fault-twice", task=named("task", task), other=other)
                yield Fault(employee=route.employee, rule="once", task=task, message=message)
            seen.add(task)
