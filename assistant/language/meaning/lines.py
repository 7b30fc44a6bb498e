"""A whole line: its remarks set aside, its conditions split off, and the rest read."""

from dataclasses import dataclass, replace

from assistant.language.meaning.arrivals import describes_an_arrival, settle_arrival, settle_near
from assistant.language.meaning.clause import HEADS, JOINTS, LIMITS, PAUSES, TIMES, Clause, roles
from assistant.language.meaning.commands import read_command
from assistant.language.meaning.context import Context
from assistant.language.meaning.contrast import state_the_wish
from assistant.language.meaning.draft import Draft
from assistant.language.meaning.ellipsis import fill_in
from assistant.language.meaning.facts import read_fact
from assistant.language.meaning.limits import join_limits, pins_or_limits, read_limits
from assistant.language.meaning.lunch import settle_lunch
from assistant.language.meaning.news import (
    asks_for_cover,
    is_about_the_wish,
    last_about_the_plan,
    points_at_the_last_line,
)
from assistant.language.meaning.pairs import settle_pairs
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.remarks import set_remarks_aside
from assistant.language.meaning.speaker import settle_speaker
from assistant.language.meaning.suppositions import merged, read_edits, supposes
from assistant.language.meaning.swaps import read_exchange
from assistant.language.meaning.times import settle_bounds, settle_negated_times, settle_numbers
from assistant.language.meaning.unanswerable import settle_unanswerable
from assistant.language.meaning.wishes import read_wish
from assistant.language.meaning.workloads import read_workload
from assistant.language.requests import Help, Request, WhatIf, Wish
from assistant.language.syntax.roles import Role
from wsrp_engine.model.edits import Arrival, Edit

_ASKS = roles("WHY HOW CAN WHO WHAT IS")
# "what would break?", "does it work then?": all that a what-if asks anyway.
_EMPTY_QUESTION = _ASKS | roles("DO TASK FAULTS IF")
_SAME_AGAIN = roles("WHY HOW CAN NOT DO TASK EMPLOYEE")
# Beside these, "is" asks what could be, not what is.
_NOT_YES_OR_NO = roles("CAN WHY QUALIFIED OTHER_ORDER ELSEWHERE EARLIER LATER DROP SWAP") | LIMITS


@dataclass(frozen=True)
class Meaning:
    request: Request
    # The wish behind the request, for follow-ups to amend.
    draft: Draft | None = None


def read_line(clause: Clause, context: Context) -> Meaning:
    if unknown := clause.all(Role.UNKNOWN):
        raise Refusal(Cause.UNKNOWN_WORDS, *clause.words(unknown))
    clause = pins_or_limits(settle_speaker(clause.without(Role.CHAT), context), context)
    clause = settle_unanswerable(clause, context)
    plain = clause.without(Role.THERE)
    if request := read_command(plain, context) or read_workload(plain, context):
        return Meaning(request)
    if len(clause) and clause.phrases[0].role in (Role.OR, Role.NO, Role.YES):
        clause = clause.of([replace(clause.phrases[0], role=Role.AND), *clause.phrases[1:]])
    clause = settle_numbers(join_limits(settle_near(clause.without(Role.YES, Role.NO))), context)
    clause = settle_negated_times(settle_bounds(settle_lunch(clause, context)))
    if set(clause.line.strip()) == {"?"}:
        return Meaning(Help())
    if not len(clause.without(*JOINTS, Role.BE, Role.DO, Role.ALSO, Role.THERE)):
        raise Refusal(Cause.NO_QUESTION)
    if points_at_the_last_line(clause) and (again := last_about_the_plan(context)):
        return Meaning(again)
    if clause.has(Role.FURTHER):
        clause.require_only(roles("FURTHER CAN THERE"))
        return _wish(_last_wish(context), context.memory.edits, context, further=True)
    clause, context = set_remarks_aside(clause, context)
    if asides := clause.all(Role.ASIDE):
        raise Refusal(Cause.UNKNOWN_WORDS, *clause.words(asides))
    clause = settle_arrival(clause.without(Role.THERE))
    clause = fill_in(settle_pairs(clause, context), context)
    return _conditional(clause, context) or _question(clause, context, ())


def _last_wish(context: Context) -> Draft:
    if context.memory.wish is None:
        raise Refusal(Cause.NO_WISH_YET)
    return context.memory.wish


def _wish(
    draft: Draft, edits: tuple[Edit, ...], context: Context, further: bool = False
) -> Meaning:
    if context.supposed.keys() & set(draft.tasks):
        edits = merged(context.memory.edits, edits)
    return Meaning(Wish(draft.reading(context.plan, bool(edits)), edits, further), draft)


def _conditional(clause: Clause, context: Context) -> Meaning | None:
    """A line that supposes other data, with or without a question of its own."""
    limits = clause.of(clause.all(*LIMITS, Role.SAME_ORDER, Role.ANY_ORDER))
    condition, question = _split_condition(clause.without(*limits.roles), context)
    if not len(condition):
        return None
    edits = read_edits(condition, _mentioned(question, context, always=True))
    of_a_new_task = any(not isinstance(e, Arrival) and e.who in context.supposed for e in edits)
    if clause.has(Role.ALSO) or of_a_new_task:
        edits = merged(context.memory.edits, edits)
    arrivals = [edit.task.id for edit in edits if isinstance(edit, Arrival)]
    if (
        condition.has(Role.NEW)
        and question.has_all(Role.TASK, Role.DO)
        and not context.tasks_in(question)
    ):
        # In "a new job comes in at T5's address, can Adam do it?", it is the new job.
        memory = replace(context.memory, wish=None, edits=edits, task=arrivals[-1])
        return _question(question.of([*question, *limits]), replace(context, memory=memory), edits)
    if asks_for_cover(condition, question) and not len(limits):
        return Meaning(WhatIf(edits))
    if question.has(Role.WHY) and question.is_only({Role.WHY}) and not clause.has(Role.IF):
        # "Alice finishes at 4, why?" supposes nothing.
        raise question.misplaced(question.all(Role.WHY))
    if not question.is_only(_EMPTY_QUESTION) or context.tasks_in(question):
        subjects = _mentioned(condition, context, always=False)
        return _question(question.of([*question, *limits]), subjects, edits)
    if not is_about_the_wish(clause, question, edits, context):
        limits.require_only(())
        return Meaning(WhatIf(edits))
    draft = _last_wish(context)
    if limits.has(Role.SAME_ORDER, Role.ANY_ORDER):
        draft, _ = read_wish(limits, context)
    draft = replace(draft, limits=read_limits(limits, context, draft.limits, draft.task))
    return _wish(draft, edits, context)


def _mentioned(other_half: Clause, context: Context, always: bool) -> Context:
    """In "if Ellen stayed late, could she do T15?", she is Ellen.

    A question's pronouns stay with the last wish where the condition only clears its way: it is
    about a planned task, or someone away all day. In a condition, "it" is `always` the question's.
    """
    gone = other_half.has(Role.ABSENT) and not other_half.has(*TIMES)
    if (gone and context.memory.open_wish) or other_half.has(Role.CANCEL, Role.NEW):
        return context
    tasks, employees = context.tasks_in(other_half), context.employees_in(other_half)
    memory = context.memory
    wished = memory.wish is not None and memory.wish.task == memory.task
    stays = wished and not always and all(map(context.owner, tasks))
    task = tasks[0] if len(tasks) == 1 and not stays else None
    employee = employees[0] if len(employees) == 1 else None
    return replace(context, memory=memory.mention(task, employee))


def _split_condition(clause: Clause, context: Context) -> tuple[Clause, Clause]:
    """The supposition, and the question asked under it. Either may be empty."""
    nothing = clause.of([])
    if describes_an_arrival(clause):
        # The "must" of "must be done by 2" opens no question.
        return clause, nothing
    for at, phrase in enumerate(clause):
        before, after = clause.cut(at)
        if before.is_only(roles("ABOUT HOW")):
            continue
        if phrase.role is Role.IF and not before.has(Role.IF):
            if after.is_only(roles("IF DROP")) and before.has(Role.TASK):
                # "could Ellen do T27 if T17 were dropped?" is one task for another.
                return nothing, clause
            if supposes(after, context):
                return (clause, nothing) if supposes(before, context) else (after, before)
        if _opens_a_question(before, after, context) and supposes(before, context):
            return before, after
    if clause.has(Role.WHY, Role.WHO, Role.WHAT, Role.IS) or not supposes(clause, context):
        return nothing, clause
    # "what if T17 opened earlier and Ellen did T15?"
    for at, phrase in enumerate(clause):
        sides = clause.cut(at)
        for one, other in (sides, sides[::-1]) if phrase.role is Role.AND else ():
            if _is_a_wish(other) and not supposes(other, context):
                return one, other.of([*one.all(Role.IF), *other])
    return clause, nothing


def _opens_a_question(before: Clause, after: Clause, context: Context) -> bool:
    first = after.phrases[0].role
    if before.has(Role.WHY, Role.WHO, Role.WHAT):
        return False
    if _is_a_purpose(before, after, context):
        return True
    if first is Role.CAN:
        # Not the "could" of "if T17 could open earlier".
        paused = before.phrases[-1].role in PAUSES or (before.has(Role.IF) and _is_a_wish(after))
        return paused and not supposes(after, context)
    return first in _ASKS | {Role.FAULTS}


def _is_a_purpose(before: Clause, after: Clause, context: Context) -> bool:
    """ "Cancel T3 to fit T15", "shorten T3 by ten minutes so that Ellen can do T15"."""
    opening = [phrase.role for phrase in after.phrases[:3]]
    aims = opening[:2] == [Role.CAN, Role.DO] or opening == [Role.EMPLOYEE, Role.CAN, Role.DO]
    named = aims and before.has(Role.TASK, Role.EMPLOYEE) and bool(context.tasks_in(after))
    return named and not supposes(after, context)


def _is_a_wish(clause: Clause) -> bool:
    return {Role.DO, Role.TASK, Role.EMPLOYEE} <= clause.roles


def _question(clause: Clause, context: Context, edits: tuple[Edit, ...]) -> Meaning:
    clause = state_the_wish(clause, context)
    if clause.has(Role.IS) and clause.has(*_NOT_YES_OR_NO):
        clause = clause.of(replace(p, role=Role.CAN) if p.role is Role.IS else p for p in clause)
    # The other questions cannot be asked of supposed data.
    for reader in (read_exchange, read_fact):
        result = reader(clause, context)
        if isinstance(result, Clause):
            clause = result
        elif not edits:
            return Meaning(result)
        elif not clause.has(Role.WHO, Role.ANYONE):
            raise clause.misplaced(clause.all(*HEADS, Role.SWAP) or clause)
    fragment = clause.is_only(LIMITS | HEADS | roles("NOT SAME_ORDER ANY_ORDER"))
    if fragment and not (context.memory.wish or context.memory.task):
        raise Refusal(Cause.NO_WISH_YET)
    draft, carried_on = read_wish(clause, context)
    if carried_on and not edits and _stays_in_the_what_if(clause, context):
        edits = context.memory.edits
    return _wish(draft, edits, context)


def _stays_in_the_what_if(clause: Clause, context: Context) -> bool:
    """ "Why not?", "how?" and "also…" do. Any other follow-up is about the real data again."""
    opening = clause.without(*JOINTS).phrases[:1]
    if any(phrase.role is Role.ALSO for phrase in opening):
        return True
    named = context.tasks_in(clause) or context.employees_in(clause)
    return clause.has(Role.WHY, Role.HOW) and clause.is_only(_SAME_AGAIN) and not named
