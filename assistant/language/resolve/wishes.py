"""A wish, whether it is stated in full or amends the last one."""

from dataclasses import replace

from assistant.language.draft import Draft, Placement
from assistant.language.refusal import Refusal
from assistant.language.resolve.clause import Clause, sole
from assistant.language.resolve.limits import read_limits
from assistant.language.resolve.placement import read_placement
from assistant.language.syntax.items import Kind

# "Why is T5 before T3?" wishes it after. What has no opposite wishes it anywhere else.
_OPPOSITES = {
    "place.after": "place.before",
    "place.before": "place.after",
    "place.first": "place.later",
    "place.last": "place.earlier",
    "order.this": "order.other",
}


def opposite(clause: Clause) -> Clause:
    stated = clause.all("<anchored> place.first/last/nth vague.here order.this")
    return clause.recast({p: _OPPOSITES.get(p.tag, "place.elsewhere") for p in stated})


def read_wish(clause: Clause) -> tuple[Draft, bool]:
    """The wish, and whether it carries on from the last one."""
    clause.frame("wish")
    if clause.context.memory.task is None and clause.fits("[limit.keep pause .. task]"):
        # "Don't touch T15: how can Adam do it?"
        kept = [item for item in clause.items("limit.keep") if item.is_a(Kind.TASK)]
        clause = clause.within(clause.context.mention(sole(map(clause.context.task, kept))))
    amends = clause.decided("follow-up").kind == "amends"
    clause = clause.within(replace(clause.context, amending=amends))
    earlier = (clause.context.memory.wish if amends else None) or Draft()
    draft = earlier
    for fill in (_task, _employee, _dropped, _order, _placement):
        draft = fill(draft, clause)
    mode = clause.decided("mode").kind
    if mode != "as-before":
        draft = replace(draft, mode="how" if mode == "how" else "why")
    _check_complete(draft, clause)
    return replace(draft, limits=read_limits(clause, earlier.limits, draft.task)), amends


def _task(draft: Draft, clause: Clause) -> Draft:
    context = clause.context
    if clause.fits("@any-task"):
        return replace(draft, task=None)
    if not clause.tasks and context.amending and not (context.spoken_of and clause.fits("task")):
        return draft
    if clause.fits("drop !task|<verbs>|contrast.instead|not"):
        # "Can Ellen drop T17?" names nothing to gain.
        raise clause.misplaced(clause.all("drop"))
    # "Why not Ellen?" is about the task that was just shown.
    task = clause.the_task() or (None if clause.fits("drop|work.own") else context.task())
    placement = Placement() if task in draft.placement.anchors else draft.placement
    if context.owner(task) is None:
        placement = replace(placement, direction=None, elsewhere=False)
    elif draft.placement and draft.task and draft.employee == context.owner(draft.task):
        # After a move, another task moves within its own route.
        draft = replace(draft, employee=None)
    if task == draft.instead_of:
        draft = replace(draft, replacing=False, instead_of=None)
    return replace(draft, task=task, placement=placement, reordering=False)


def _employee(draft: Draft, clause: Clause) -> Draft:
    if clause.fits("person.anyone/else|ask.who"):
        employee = None
    elif clause.fits("employee"):
        employee = clause.the_employee() if clause.employees else _pronoun(draft, clause)
    elif clause.fits("undone") and draft.employee:
        employee = None
    else:
        return draft
    if employee != draft.receiver(clause.context.plan) and (employee or draft.employee):
        # Places in one person's route mean nothing in another's.
        old = draft.placement
        placement = Placement(starts=old.starts) if old.anchors or old.direction else old
        draft = replace(draft, placement=replace(placement, elsewhere=False))
        if draft.instead_of:
            draft = replace(draft, replacing=False, instead_of=None)
    return replace(draft, employee=employee, anyone=employee is None)


def _pronoun(draft: Draft, clause: Clause) -> str | None:
    """In "why isn't T3 first in her route?", the route is that of T3, whoever came up before."""
    owner, recalled = clause.context.owner(draft.task), clause.context.memory.employee
    wider = clause.all("<placement> order <limits> drop")
    inside = all(any(w.start <= p.start < w.end for w in wider) for p in clause.all("employee"))
    if inside and (draft.employee or draft.anyone):
        return draft.employee
    if owner and clause.fits("<placement>") and (inside or recalled is None):
        return owner
    return recalled if inside else clause.employee()


def _dropped(draft: Draft, clause: Clause) -> Draft:
    context = clause.context
    if not clause.fits("drop|work.own"):
        return draft
    # After "T5 instead of T9", the "it" of "T13 instead of it" is T9.
    last = context.memory.wish
    recalling = context.mention(last.instead_of) if last and clause.tasks else context
    tasks = list(dict.fromkeys(map(recalling.task, clause.items("drop"))))
    if len(tasks) > 1:
        raise Refusal("several-tasks", *tasks)
    if tasks == [draft.task] or (clause.fits("work.own") and draft.task is None):
        raise clause.misplaced(clause.all("drop work.own"))
    holders = list(map(clause.employee, clause.items("person.holder")))
    if tasks and holders == [context.owner(tasks[0])] and not draft.anyone:
        # "Ellen's T8" names the employee too.
        draft = replace(draft, employee=draft.employee or holders[0])
    return replace(draft, replacing=True, instead_of=tasks[0] if tasks else None)


def _order(draft: Draft, clause: Clause) -> Draft:
    context = clause.context
    if clause.fits("order.same"):
        if draft.reordering:
            raise clause.misplaced(clause.all("order"))
        return replace(draft, scope="order-kept")
    if not clause.fits("order"):
        return draft
    placement, owner = draft.placement, context.owner(draft.task)
    if clause.fits("order.other") and not draft.replacing:
        if draft.task is None and not clause.fits("work.any"):
            shift = context.one_shift(draft.employee or context.employee())
            return Draft(draft.mode, shift.name, reordering=True)
        if (
            owner
            and draft.employee in (None, owner)
            and not (placement or clause.fits("<placement>"))
        ):
            return replace(draft, placement=Placement(elsewhere=True))
    if owner != draft.receiver(context.plan) or not placement:
        # After "right after T17?", "in any order?" lets go of the position.
        placement = Placement(starts=placement.starts)
    return replace(draft, scope="reordered", placement=placement)


def _placement(draft: Draft, clause: Clause) -> Draft:
    placement = read_placement(clause, draft)
    if draft.employee not in (None, clause.context.owner(draft.task)):
        # "Move T9 to Ellen" is about who, and not where.
        placement = replace(placement, elsewhere=False)
    if not placement and not clause.fits("vague.anywhere"):
        return draft
    if draft.scope == "reordered" and not clause.fits("order"):
        draft = replace(draft, scope=None)
    return replace(draft, placement=placement)


def _check_complete(draft: Draft, clause: Clause) -> None:
    context, placement = clause.context, draft.placement
    _check_holders(draft, clause)
    if draft.reordering and placement:
        raise clause.misplaced(clause.all("<placement>"))
    if clause.fits("verb.start/end !task") and not placement:
        raise clause.misplaced(clause.all("verb.start/end"))
    if draft.task is None and not draft.reordering:
        open_ended = clause.fits("@amending|work.any/some|ask.what")
        if placement.direction or placement.elsewhere or not open_ended:
            raise Refusal("which-task")
    if draft.task and placement.direction and context.owner(draft.task) is None:
        raise Refusal("not-planned", draft.task)


def _check_holders(draft: Draft, clause: Clause) -> None:
    """A reading cannot say "anyone but Bob", so such words must add nothing to it."""
    context = clause.context
    holders = [] if clause.fits("employee task") else clause.all("person.holder")
    owners = {context.owner(task) for task in draft.tasks}
    if clause.fits("employee") and context.memory.wish:
        # After a wish for Ellen, "Adam, not Ellen".
        owners.add(context.memory.wish.employee)
    if any(clause.employee(phrase.values[0]) not in owners for phrase in holders):
        raise clause.misplaced(holders)
    others = clause.all("person.else") or ([] if clause.fits("<placement>") else holders)
    if others and draft.employee is None and context.owner(draft.task):
        raise clause.misplaced(others)
