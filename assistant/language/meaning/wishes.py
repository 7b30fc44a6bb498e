"""Reading a wish, whether it is stated in full or amends the last one."""

from dataclasses import replace
from typing import Literal

from assistant.language.meaning.clause import LIMITS, PLACEMENTS, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.draft import Draft, Limits, Placement
from assistant.language.meaning.limits import read_limits
from assistant.language.meaning.placement import read_placement
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.wish_checks import check_complete, check_wishing
from assistant.language.syntax.roles import Role

_ORDERS = roles("SAME_ORDER ANY_ORDER OTHER_ORDER")
_ANY_WORK = roles("ANY_TASK OWN_TASK TASKS")
_VERBS = roles("DO MOVE UNDONE START END")
_ALLOWED = (
    roles("WHY HOW CAN IF ABOUT WHO WHAT NOT INSTEAD TASK EMPLOYEE HOLDER ANYONE SOMEONE_ELSE")
    | roles("ROUTE DROP AMOUNT ANYWHERE QUALIFIED")
    | _ANY_WORK
    | _VERBS
    | _ORDERS
    | PLACEMENTS
    | LIMITS
)


def read_wish(clause: Clause, context: Context) -> tuple[Draft, bool]:
    """The wish, and whether it carries on from the last one."""
    clause.require_only(_ALLOWED)
    check_wishing(clause, context)
    earlier = _carried_on(clause, context)
    draft = _with_task(earlier or Draft(), clause, context, fresh=earlier is None)
    draft = _with_employee(draft, clause, context)
    draft = _with_dropped(draft, clause, context)
    draft = _with_order(draft, clause, context)
    placement = read_placement(clause, context, draft.task, draft.employee)
    if placement.elsewhere and draft.employee != context.owner(draft.task) and draft.employee:
        # "move T9 to Ellen" is about who, not where.
        placement = replace(placement, elsewhere=False)
    if placement or clause.has(Role.ANYWHERE):
        draft = replace(draft, placement=placement)
        if earlier and earlier.scope == "reordered" and not clause.has(*_ORDERS):
            draft = replace(draft, scope=None)
    limits = read_limits(clause, context, earlier.limits if earlier else Limits(), draft.task)
    draft = replace(draft, mode=_mode(clause, earlier), limits=limits)
    check_complete(draft, clause, context, earlier is not None)
    return draft, earlier is not None


def _carried_on(clause: Clause, context: Context) -> Draft | None:
    """The last wish, if the clause leans on it: by having no verb, or "it" for its task."""
    earlier = context.memory.wish
    if earlier is None:
        return None
    tasks, employees = context.tasks_in(clause), context.employees_in(clause)
    linked = clause.phrases[0].role is Role.AND and not clause.has(*_VERBS, Role.WHY, Role.HOW)
    if clause.has(Role.ABOUT) or linked:
        return earlier
    if tasks or clause.has(*_ANY_WORK):
        whole = employees or clause.has(*_VERBS, *roles("BE CAN ROUTE ANYONE DROP"), *PLACEMENTS)
        return None if whole else earlier
    if clause.has(Role.OTHER_ORDER) and employees:
        return None
    return earlier if context.memory.task in (earlier.task, None) or not earlier.task else None


def _with_task(draft: Draft, clause: Clause, context: Context, fresh: bool) -> Draft:
    named = context.tasks_in(clause)
    if clause.has(Role.ANY_TASK) and named:
        raise clause.misplaced(clause.all(Role.ANY_TASK))
    if not named and _means_any_task(clause, fresh):
        return replace(draft, task=None)
    if not named and not fresh:
        return draft
    task = context.the_task(clause)
    if task is None and clause.has(Role.DROP) and not clause.has(*_VERBS, Role.INSTEAD, Role.NOT):
        # "can Ellen drop T17?" names nothing to gain.
        raise clause.misplaced(clause.all(Role.DROP))
    if task is None and not clause.has(Role.DROP, Role.OWN_TASK):
        # "why not Ellen?", of the task that was just shown.
        task = context.task(None)
    placement = Placement() if task in draft.placement.anchors else draft.placement
    if context.owner(task) is None:
        placement = replace(placement, direction=None, elsewhere=False)
    if draft.placement and draft.task and draft.employee == context.owner(draft.task):
        # After a move, another task moves within its own route.
        draft = replace(draft, employee=None if context.owner(task) else draft.employee)
    if task == draft.instead_of:
        draft = replace(draft, replacing=False, instead_of=None)
    return replace(draft, task=task, placement=placement, reordering=False)


def _means_any_task(clause: Clause, fresh: bool) -> bool:
    if clause.has(Role.ANY_TASK):
        return True
    if clause.has(Role.OTHER_ORDER):
        return fresh or clause.has(Role.TASKS)
    # After a wish, "which task could she drop?" keeps its task.
    which_to_drop = clause.has(Role.DROP) and not fresh and not clause.has(Role.DO)
    return clause.has(Role.TASKS, Role.WHAT) and not clause.has(Role.TASK) and not which_to_drop


def _with_employee(draft: Draft, clause: Clause, context: Context) -> Draft:
    named = context.employees_in(clause)
    if clause.has(Role.ANYONE, Role.SOMEONE_ELSE, Role.WHO):
        if named:
            raise clause.misplaced(clause.all(Role.ANYONE, Role.SOMEONE_ELSE, Role.WHO))
        employee = None
    elif named:
        employee = context.the_employee(clause)
    elif clause.has(Role.EMPLOYEE):
        employee = _pronoun(draft, clause, context)
    elif clause.has(Role.UNDONE) and draft.employee:
        employee = None
    else:
        return draft
    if employee != draft.receiver(context.plan) and (employee or draft.employee):
        # Places in one person's route mean nothing in another's.
        old = draft.placement
        placement = Placement(starts=old.starts) if old.anchors or old.direction else old
        draft = replace(draft, placement=replace(placement, elsewhere=False))
        if draft.instead_of:
            draft = replace(draft, replacing=False, instead_of=None)
    return replace(draft, employee=employee, anyone=employee is None)


def _pronoun(draft: Draft, clause: Clause, context: Context) -> str | None:
    """In "why isn't T3 first in her route?", the route is that of T3, whoever came up before."""
    owner = context.owner(draft.task)
    wider = clause.all(*PLACEMENTS, *_ORDERS, *LIMITS, Role.DROP)
    inside = all(any(w.start <= p.start < w.end for w in wider) for p in clause.all(Role.EMPLOYEE))
    if inside and (draft.employee or draft.anyone):
        return draft.employee
    if owner and clause.has(*PLACEMENTS) and (inside or context.memory.employee is None):
        return owner
    return context.memory.employee if inside else context.employee(None)


def _with_dropped(draft: Draft, clause: Clause, context: Context) -> Draft:
    dropped = clause.all(Role.DROP)
    if clause.has(Role.OWN_TASK):
        if dropped or draft.task is None or not clause.has(Role.INSTEAD):
            raise clause.misplaced(clause.all(Role.OWN_TASK))
        return replace(draft, replacing=True, instead_of=None)
    if not dropped:
        return draft
    tasks = list(dict.fromkeys(context.task(item) for p in dropped for item in p.values))
    if len(tasks) > 1 or (tasks and tasks[0] == draft.task):
        raise Refusal(Cause.SEVERAL_TASKS, *tasks) if tasks[1:] else clause.misplaced(dropped)
    holders = [context.employee(phrase.values[0]) for phrase in clause.all(Role.HOLDER)]
    if tasks and holders == [context.owner(tasks[0])] and not draft.anyone:
        # "Ellen's T8" names the employee too.
        draft = replace(draft, employee=draft.employee or holders[0])
    return replace(draft, replacing=True, instead_of=tasks[0] if tasks else None)


def _with_order(draft: Draft, clause: Clause, context: Context) -> Draft:
    if clause.has(Role.SAME_ORDER):
        if clause.has(Role.ANY_ORDER, Role.OTHER_ORDER) or draft.reordering:
            raise clause.misplaced(clause.all(*_ORDERS))
        return replace(draft, scope="order-kept")
    if not clause.has(*_ORDERS):
        return draft
    placement, owner = draft.placement, context.owner(draft.task)
    if clause.has(Role.OTHER_ORDER) and not draft.replacing:
        if draft.task is None and not clause.has(Role.ANY_TASK):
            return Draft(employee=draft.employee or context.employee(None), reordering=True)
        if owner and draft.employee in (None, owner) and not placement:
            return replace(draft, placement=Placement(elsewhere=True))
    if owner != draft.receiver(context.plan) or not placement:
        # After "right after T17?", "in any order?" lets go of the position.
        placement = Placement(starts=placement.starts)
    return replace(draft, scope="reordered", placement=placement)


def _mode(clause: Clause, earlier: Draft | None) -> Literal["why", "how"]:
    if clause.has(Role.WHY):
        return "why"
    if clause.has(Role.HOW):
        return "how"
    if earlier:
        return earlier.mode
    # An order, such as "give T5 to Alice", wants the remedy first.
    doing = clause.has(
        Role.DO, Role.MOVE, Role.IF, Role.DROP, Role.OTHER_ORDER, Role.EARLIER, Role.LATER
    )
    return "how" if doing and not clause.has(Role.CAN, Role.NOT) else "why"
