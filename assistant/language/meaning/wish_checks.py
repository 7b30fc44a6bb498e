"""Lines that look like a wish, but would be misread as one."""

from itertools import pairwise

from assistant.language.meaning.clause import PAUSES, PLACEMENTS, TIMES, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.draft import Draft
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.syntax.roles import Role

_REPORT = PLACEMENTS | roles("TASK EMPLOYEE HOLDER DO DROP MOVE START END AMOUNT")


def check_wishing(clause: Clause, context: Context) -> None:
    """ "What does…" wishes nothing, and only "why not" and "she can't?" wish what they negate."""
    wishing = clause.has(Role.CAN, Role.WHY, Role.HOW, Role.IF, Role.DROP)
    if clause.has(Role.WHAT, Role.WHO) and not wishing:
        raise clause.misplaced(clause.all(Role.WHAT, Role.WHO))
    if clause.has_all(Role.IF, Role.TASK, Role.AT_MOST) and not clause.has(Role.EMPLOYEE, Role.HOW):
        # "what if T5 took at most 20 minutes?" is no limit on the changes.
        raise clause.misplaced(clause.all(Role.AT_MOST))
    _check_not_a_report(clause, context)
    negations = clause.all(Role.NOT, Role.UNDONE)
    if clause.has(Role.WHY):
        # "why was T3 dropped to last?" is no "why not".
        placed = clause.has_all(Role.UNDONE, Role.TASK) and clause.has(*PLACEMENTS)
        sound = _one_negation_each(clause) and not placed
    elif clause.has(Role.NOT):
        sound = len(negations) == 1 and _doubts(clause, context)
    else:
        describes_tasks = clause.has(Role.TASKS, Role.ANY_TASK) and not clause.has(Role.TASK)
        sound = not negations or describes_tasks or _complains(clause, context)
    if not sound:
        raise Refusal(Cause.NEGATION, *clause.words(negations))


def _check_not_a_report(clause: Clause, context: Context) -> None:
    """ "Ellen has finished T7" and "T8 is last" tell how things are, and wish nothing."""
    if clause.has(Role.QUESTION) or not clause.is_only(_REPORT):
        return
    has_subject = clause.phrases[0].role in (Role.TASK, Role.EMPLOYEE)
    # "Make sure T15 is done" is an order.
    reported = clause.phrases[0].reported or (has_subject and any(p.reported for p in clause))
    # "Ellen does T3 first" is a proposal.
    telling = clause.has(Role.BE, Role.START, Role.END, Role.LATE) or (
        clause.has(Role.DO) and not clause.has(Role.MOVE, *PLACEMENTS)
    )
    if not reported and not (telling and has_subject):
        return
    for task in context.tasks_in(clause):
        if (owner := context.owner(task)) and context.employees_in(clause) in ([], [owner]):
            raise Refusal(Cause.STATEMENT, task)
    if reported:
        raise Refusal(Cause.REPORT, context.the_task(clause) or context.task(None))


def _complains(clause: Clause, context: Context) -> bool:
    """ "T15 is unassigned", when that is so."""
    tasks = context.tasks_in(clause)
    stated = clause.is_only(roles("TASK UNDONE")) and clause.has(Role.BE)
    return stated and len(tasks) == 1 and context.owner(tasks[0]) is None


def _one_negation_each(clause: Clause) -> bool:
    """A line may ask the same "why not" twice over."""
    questions = clause.split(*PAUSES)
    if not all(part.has(Role.WHY) for part in questions if part.has(Role.NOT, Role.UNDONE)):
        questions = [clause]
    # "Left without a technician" is one negation, and "the undone tasks" is none.
    return not any(
        len(part.all(Role.NOT)) > 1 or part.has_all(Role.NOT, Role.UNDONE, Role.TASK)
        for part in questions
    )


def _doubts(clause: Clause, context: Context) -> bool:
    """ "Ellen can't do T15?" Of a task that is hers already, it would ask for the opposite."""
    has_subject = clause.phrases[0].role in (Role.TASK, Role.EMPLOYEE) or clause.has(Role.ANYONE)
    surprised = has_subject and clause.has(Role.TASK) and not clause.has(Role.DROP)
    if not clause.has(Role.QUESTION) or not (clause.has(Role.CAN) or surprised):
        return False
    if clause.has(Role.HOW, Role.IF, Role.WHO, Role.WHAT, *PLACEMENTS):
        return False
    owner = context.owner(next(iter(context.tasks_in(clause)), context.memory.task))
    return not (owner and context.employees_in(clause) in ([], [owner]))


def check_complete(draft: Draft, clause: Clause, context: Context, carried_on: bool) -> None:
    _check_holders(draft, clause, context)
    placement = draft.placement
    if draft.reordering and placement:
        raise clause.misplaced(clause.all(*PLACEMENTS))
    about_a_task = clause.has(Role.TASK) or (placement and not clause.has(Role.EMPLOYEE))
    if clause.has(Role.START, Role.END) and not about_a_task:
        # "why can't Ellen finish earlier?" is about her day, not about the last task named.
        raise clause.misplaced(clause.all(Role.START, Role.END))
    for before, end in pairwise(clause):
        pointed = any(task.start >= end.start for task in clause.all(Role.TASK))
        if (before.role, end.role) == (Role.AND, Role.END) and not pointed:
            # "can Ellen do T15 and be home by 5?" is about her day too.
            raise clause.misplaced([end])
    for first, second, third in zip(clause, clause.phrases[1:], clause.phrases[2:], strict=False):
        hours = second.role is Role.END or (second.role is Role.START and clause.has(Role.DO))
        if first.role is Role.EMPLOYEE and hours and third.role in TIMES:
            # So is "give Ellen T15, she finishes at 4".
            raise clause.misplaced([first, second, third])
        theirs = (first.role, second.role, third.role) == (Role.DO, Role.EMPLOYEE, Role.TASKS)
        if theirs and not (draft.task or draft.reordering) and len(clause.all(Role.EMPLOYEE)) > 1:
            # "can Bob take her tasks?" is not about the undone ones.
            raise clause.misplaced([second, third])
    if draft.task is None and not draft.reordering:
        open_ended = carried_on or clause.has(Role.ANY_TASK, Role.TASKS, Role.WHAT)
        if placement.direction or placement.elsewhere or not open_ended:
            raise Refusal(Cause.WHICH_TASK)
    if draft.task and placement.direction and context.owner(draft.task) is None:
        raise Refusal(Cause.NOT_PLANNED, draft.task)


def _check_holders(draft: Draft, clause: Clause, context: Context) -> None:
    """A reading cannot say "anyone but Bob", so such words must add nothing to it."""
    holders = [] if clause.has_all(Role.EMPLOYEE, Role.TASK) else clause.all(Role.HOLDER)
    owners = {context.owner(task) for task in draft.tasks}
    if clause.has(Role.EMPLOYEE) and context.memory.wish:
        # After a wish for Ellen, "Adam, not Ellen".
        owners.add(context.memory.wish.employee)
    if any(context.employee(phrase.values[0]) not in owners for phrase in holders):
        raise clause.misplaced(holders)
    others = clause.all(Role.SOMEONE_ELSE) or ([] if clause.has(*PLACEMENTS) else holders)
    if others and draft.employee is None and context.owner(draft.task):
        raise clause.misplaced(others)
