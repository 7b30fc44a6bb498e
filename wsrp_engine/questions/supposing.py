"""The day and plan as they would be after some edits, before anything is done about it."""

from collections.abc import Sequence
from typing import NamedTuple

from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Absence, Change, Edit, edit_day, trim_plan
from wsrp_engine.model.plan import Route
from wsrp_engine.model.rules import Fault, route_faults
from wsrp_engine.routing.router import Router
from wsrp_engine.routing.workday import Workday


class Supposed(NamedTuple):
    router: Router
    # The edits as made: someone who falls ill in mid-day has their shift cut short instead.
    edits: tuple[Edit, ...]
    # The routes that lost visits.
    routes: tuple[Route, ...]
    # The tasks that are left with nobody.
    orphans: tuple[str, ...]
    # What the edits break.
    faults: tuple[Fault, ...]


def suppose(router: Router, edits: Sequence[Edit]) -> Supposed:
    """Raises `InputError` where the edits make no sense."""
    made: list[Edit] = []
    cut_short: list[Route] = []
    for edit in edits:
        if isinstance(edit, Absence) and router.workday(edit.who).begun:
            edit, route = _going_home(router.day, router.workday(edit.who))
            cut_short.append(route)
        made.append(edit)
    day = edit_day(router.day, made)
    plan = trim_plan(day, router.plan.with_routes(cut_short))
    routes = tuple(route for route in plan.routes if route != router.plan.route_of(route.employee))
    named = {edit.who for edit in made if isinstance(edit, Change)}
    touched = named | {plan.owner_of.get(who) for who in named} | {r.employee for r in routes}
    faults = [
        fault
        for name in day.employee_by_name
        if name in touched
        for new in [router.new_faults(day, plan.route_of(name))]
        for fault in route_faults(day, plan.route_of(name))
        if (fault.rule, fault.task) in new
    ]
    orphans = [t for t in router.plan.owner_of if t in day.task_by_id and t not in plan.owner_of]
    after = Router(day, plan, router.promises.within(plan))
    return Supposed(after, tuple(made), routes, tuple(orphans), tuple(faults))


def _going_home(day: Day, workday: Workday) -> tuple[Change, Route]:
    """What has begun stands, and the shift ends as soon after it as the rules allow."""
    name, end = workday.employee.name, workday.employee.shift[1]
    route = Route(employee=name, lunch=workday.lunch_taken, visits=workday.begun)
    own_day = day.replace(
        employees=(workday.employee,), tasks=tuple(day.task_by_id[task] for task in route.tasks)
    )
    known = len(route_faults(own_day, route))
    for minute in range(max(workday.begun[-1].start, workday.employee.shift[0]), end):
        change = Change(what="shift_end", who=name, old=end, new=minute)
        if len(route_faults(edit_day(own_day, [change]), route)) <= known:
            return change, route
    return Change(what="shift_end", who=name, old=end, new=end), route
