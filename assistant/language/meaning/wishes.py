"""Reading a wish, whether it is stated in full or amends the last one."""

from dataclasses import replace
from typing import Literal

from assistant.language.meaning.clause import LIMITS, PAUSES, PLACEMENTS, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.draft import Draft, Limits, Placement
from assistant.language.meaning.limits import read_limits
from assistant.language.meaning.placement import read_placement
from assistant.language.meaning.refusal import Cause, Refusal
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
    if clause.has(Role.WHAT, Role.WHO) and not clause.has(
        Role.CAN, Role.WHY, Role.HOW, Role.IF, Role.DROP
    ):
        raise clause.misplaced(clause.all(Role.WHAT, Role.WHO))
    _check_negation(clause, context)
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
    _check_complete(draft, clause, context, earlier)
    return draft, earlier is not None


def _check_negation(clause: Clause, context: Context) -> None:
    """Only "why not" and "she can't?" wish for what they negate."""
    negations = clause.all(Role.NOT, Role.UNDONE)
    if clause.has(Role.WHY):
        questions = clause.split(*PAUSES)
        if not all(part.has(Role.WHY) for part in questions if part.has(Role.NOT, Role.UNDONE)):
            questions = [clause]
        sound = all(_negations(part) <= 1 for part in questions)
    elif clause.has(Role.NOT):
        sound = len(negations) == 1 and clause.has(Role.CAN) and clause.has(Role.QUESTION)
        sound = sound and not clause.has(Role.HOW, Role.IF, Role.WHO, Role.WHAT, *PLACEMENTS)
        # "can Adam not do T9?", of his own task, asks for the opposite.
        tasks = context.tasks_in(clause) or [context.memory.task or ""]
        owner = context.owner(tasks[0])
        sound = sound and not (owner and context.employees_in(clause) in ([], [owner]))
    else:
        sound = not negations or (
            clause.has(Role.TASKS, Role.ANY_TASK) and not clause.has(Role.TASK)
        )
    if not sound:
        raise Refusal(Cause.NEGATION, *clause.words(negations))


def _negations(clause: Clause) -> int:
    """ "Left without a technician" is one, and "the undone tasks" is none."""
    undone = clause.has(Role.UNDONE) and (clause.has(Role.TASK) or not clause.has(Role.NOT))
    return len(clause.all(Role.NOT)) + undone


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
        whole = employees or clause.has(*_VERBS, Role.ANYONE, Role.DROP, *PLACEMENTS)
        return None if whole else earlier
    if clause.has(Role.OTHER_ORDER) and employees:
        return None
    return earlier if context.memory.task in (earlier.task, None) or not earlier.task else None


def _with_task(draft: Draft, clause: Clause, context: Context, fresh: bool) -> Draft:
    named = context.tasks_in(clause)
    if clause.has(Role.ANY_TASK) and named:
        raise clause.misplaced(clause.all(Role.ANY_TASK))
    pointed = clause.has(Role.TASK) and not clause.has(Role.ANY_TASK, Role.OTHER_ORDER)
    which_to_drop = clause.has(Role.DROP) and not fresh and not clause.has(Role.ANY_TASK, Role.DO)
    if (
        not named
        and not pointed
        and not which_to_drop
        and clause.has(Role.ANY_TASK, Role.TASKS, Role.WHAT, Role.OTHER_ORDER)
    ):
        keeps_task = clause.has(Role.OTHER_ORDER) and not clause.has(Role.TASKS) and not fresh
        return draft if keeps_task else replace(draft, task=None)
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


def _with_employee(draft: Draft, clause: Clause, context: Context) -> Draft:
    named = context.employees_in(clause)
    if clause.has(Role.ANYONE, Role.SOMEONE_ELSE, Role.WHO):
        if named:
            raise clause.misplaced(clause.all(Role.ANYONE, Role.SOMEONE_ELSE, Role.WHO))
        employee = None
    elif named:
        employee = context.the_employee(clause)
    elif clause.has(Role.EMPLOYEE) and not draft.employee:
        employee = _pronoun(draft, clause, context)
    else:
        return draft
    if employee != draft.receiver(context.plan) and (employee or draft.employee):
        # Places in one person's route mean nothing in another's.
        old = draft.placement
        placement = Placement(starts=old.starts) if old.anchors or old.direction else old
        draft = replace(draft, placement=replace(placement, elsewhere=False))
        if draft.instead_of:
            draft = replace(draft, replacing=False, instead_of=None)
    elif employee != draft.employee and draft.receiver(context.plan) is None:
        draft = replace(draft, placement=replace(draft.placement, elsewhere=False))
    return replace(draft, employee=employee, anyone=employee is None)


def _pronoun(draft: Draft, clause: Clause, context: Context) -> str | None:
    """In "why isn't T3 first in her route?", the route is that of T3, whoever came up before."""
    owner = context.owner(draft.task)
    pronoun = clause.all(Role.EMPLOYEE)[0]
    within = any(p.start <= pronoun.start < p.end for p in clause.all(*PLACEMENTS))
    if owner and clause.has(*PLACEMENTS) and (within or context.memory.employee is None):
        return owner
    return context.employee(None)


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
    return replace(draft, replacing=True, instead_of=tasks[0] if tasks else None)


def _with_order(draft: Draft, clause: Clause, context: Context) -> Draft:
    if clause.has(Role.SAME_ORDER):
        if clause.has(Role.ANY_ORDER, Role.OTHER_ORDER) or draft.reordering:
            raise clause.misplaced(clause.all(*_ORDERS))
        return replace(draft, scope="order-kept")
    if not clause.has(*_ORDERS):
        return draft
    if draft.task is None and clause.has(Role.OTHER_ORDER):
        if not clause.has(Role.ANY_TASK, Role.DROP) and not draft.replacing:
            return Draft(employee=draft.employee or context.employee(None), reordering=True)
    placement = draft.placement
    if context.owner(draft.task) != draft.receiver(context.plan) or not placement:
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
    return "how" if clause.has(Role.DO, Role.MOVE, Role.IF) and not clause.has(Role.CAN) else "why"


def _check_complete(draft: Draft, clause: Clause, context: Context, earlier: Draft | None) -> None:
    placement = draft.placement
    holders = clause.all(Role.HOLDER)
    if holders and not clause.has(Role.EMPLOYEE):
        # With no one named to receive it, "except Bob" would be lost unless the task is his.
        theirs = {context.owner(task) for task in draft.tasks}
        if any(context.employee(phrase.values[0]) not in theirs for phrase in holders):
            raise clause.misplaced(holders)
    others = clause.all(Role.SOMEONE_ELSE) or (
        holders if not clause.has(Role.EMPLOYEE, *PLACEMENTS) else []
    )
    if others and draft.employee is None and context.owner(draft.task):
        # A reading cannot say "anyone but the one who has it".
        raise clause.misplaced(others)
    if draft.reordering and placement:
        raise clause.misplaced(clause.all(*PLACEMENTS))
    if (
        clause.has(Role.START, Role.END)
        and not clause.has(Role.TASK)
        and (clause.has(Role.EMPLOYEE) or not placement)
    ):
        # "why can't Ellen finish earlier?" is about her day, not about the last task named.
        raise clause.misplaced(clause.all(Role.START, Role.END))
    if draft.task is None and not draft.reordering:
        if placement.direction or placement.elsewhere:
            raise Refusal(Cause.WHICH_TASK)
        open_ended = clause.has(Role.ANY_TASK, Role.TASKS, Role.WHAT)
        if earlier is None and not open_ended:
            raise Refusal(Cause.WHICH_TASK)
    if draft.task and placement.direction and context.owner(draft.task) is None:
        raise Refusal(Cause.NOT_PLANNED, draft.task)
