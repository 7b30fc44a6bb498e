"""The day and plan as they would be after some edits, before anything is done about it."""

from collections.abc import Sequence
from typing import NamedTuple

from wsrp_engine.catalogue import named, say
from wsrp_engine.errors import NotApplicable
from wsrp_engine.model.edits import Absence, Arrival, Edit, edit_day, trim_plan
from wsrp_engine.model.plan import Route
from wsrp_engine.rules.rule import Fault
from wsrp_engine.search.router import Router


class Supposed(NamedTuple):
    router: Router
    # The edits as made: once the clock is set, an absence starts at that time.
    edits: tuple[Edit, ...]
    # The routes that lost visits.
    routes: tuple[Route, ...]
    # Those whose own data, or the data of whose tasks, changed.
    touched: frozenset[str]
    # The tasks that are left with nobody.
    orphans: tuple[str, ...]
    # What the edits break.
    faults: tuple[Fault, ...]


def suppose(router: Router, edits: Sequence[Edit]) -> Supposed:
    """Raises `InputError` where the edits make no sense."""
    now = router.promises.now
    made = [e.model_copy(update={"since": now}) if isinstance(e, Absence) else e for e in edits]
    for edit in made:
        if edit.what == "shift_start" and (begun := router.workday(edit.who).begun):
            names = {"who": named("employee", edit.who), "task": named("task", begun[-1])}
            raise NotApplicable(say("premise-day-begun", **names))
    day = edit_day(router.day, made)
    plan = trim_plan(day, router.plan)
    routes = tuple(plan.routes_unlike(router.plan))
    edited = {edit.who for edit in made if not isinstance(edit, Arrival)}
    owners = {router.plan.owner_of.get(who) for who in edited}
    touched = [name for name in day.employee_by_name if name in edited or name in owners]
    faults = [fault for name in touched for fault in router.new_faults(day, plan.route_of(name))]
    orphans = [t for t in router.plan.owner_of if t in day.task_by_id and t not in plan.owner_of]
    after = Router(day, plan, router.promises.within(plan), router.planned)
    return Supposed(after, tuple(made), routes, frozenset(touched), tuple(orphans), tuple(faults))
