"""The one pass over a line: each phrase in its sense, the clauses, their frames, the request."""

from dataclasses import replace

from assistant.language.draft import Draft
from assistant.language.frames.tables import Frame, tables
from assistant.language.memory import Supposed, subject_of
from assistant.language.refusal import Refusal
from assistant.language.requests import Request, Swap, WhatIf, Wish
from assistant.language.resolve.clarifying import question_back
from assistant.language.resolve.clause import Clause, sole
from assistant.language.resolve.commands import COMMANDS, LIMITS
from assistant.language.resolve.context import Context
from assistant.language.resolve.contrast import state_the_wish
from assistant.language.resolve.exchanges import read_exchange
from assistant.language.resolve.fragments import completed, with_writer, without_chat
from assistant.language.resolve.limits import read_limits
from assistant.language.resolve.lookups import LOOKUPS, show
from assistant.language.resolve.remarks import set_remarks_aside
from assistant.language.resolve.suppositions import merged, read_supposition
from assistant.language.resolve.wishes import opposite, read_wish
from wsrp_engine.model.edits import Arrival

# A request, with the wish behind it for follow-ups to amend.
Meaning = tuple[Request, Draft | None]

_RESOLVERS = {"command": COMMANDS, "limit": LIMITS, "lookup": LOOKUPS}


def read_line(clause: Clause) -> Meaning:
    if unknown := clause.all("unknown"):
        raise Refusal("unknown-words", *clause.words(unknown))
    clause = with_writer(without_chat(clause))
    clause = clause.of(tables().in_their_senses(clause))
    memory = clause.context.memory
    if frame := clause.frame("line"):
        if frame.kind != "wish":
            return _request(frame, clause), None
        if memory.wish is None:
            raise Refusal("no-wish-yet")
        return _wish(memory.wish, memory.supposed, clause.context, further=True)
    clause, stated = set_remarks_aside(clause)
    if asides := clause.all("remark.aside"):
        raise Refusal("unknown-words", *clause.words(asides))
    clause = completed(clause)
    condition, question = _split(clause.without("<limits> <scope>"))
    if not condition and not stated:
        return _question(clause, Supposed())
    return _conditional(clause, condition, stated, question)


def _request(frame: Frame, clause: Clause) -> Request:
    if frame.kind == "clarify":
        raise question_back(frame.name, clause)
    if frame.kind == "show":
        return show(frame.name, clause)
    request = _RESOLVERS[frame.kind][frame.name](clause)
    assert request is not None, "the row that chose this frame has checked for it"
    return request


def _question(clause: Clause, supposed: Supposed) -> Meaning:
    context = replace(clause.context, supposing=bool(supposed.edits))
    clause = state_the_wish(clause.within(context))
    frame = clause.decided("question")
    exchange = read_exchange(clause) if frame.name == "exchange" else None
    if isinstance(exchange, Clause):
        clause, frame = exchange, exchange.decided("question")
    if frame.kind != "wish" or isinstance(exchange, Swap):
        if supposed.edits:
            raise clause.misplaced(clause.all("ask verb.swap topic") or clause)
        return exchange if isinstance(exchange, Swap) else _request(frame, clause), None
    draft, amends = read_wish(opposite(clause) if frame.name == "opposite" else clause)
    if amends and not supposed.edits and clause.fits("@stays-supposed"):
        supposed = context.memory.supposed
    return _wish(draft, supposed, context)


def _wish(draft: Draft, supposed: Supposed, context: Context, further: bool = False) -> Meaning:
    if context.new_tasks.keys() & set(draft.tasks):
        supposed = merged(context.memory.supposed, supposed)
    reading = draft.reading(context.plan, bool(supposed.edits))
    return Wish(reading, supposed.edits, further, supposed.news, supposed.delays), draft


def _split(clause: Clause) -> tuple[Clause, Clause]:
    """The supposition, and the question asked under it. Either may be empty."""
    nothing = clause.of([])
    if clause.fits("@arrival"):
        return clause, nothing
    if clause.fits("drop contrast.instead !edit|ask.if"):
        # "Forget T2, Diego can do T5 in its place" cancels nothing.
        return nothing, clause
    cuts = list(map(clause.cut, range(len(clause))))
    for before, after in cuts:
        if before.fits("only(ask.about/how)"):
            continue
        if after.fits("[^ ask.if]") and not before.fits("ask.if"):
            if after.fits("only(ask.if drop)") and before.fits("task"):
                # "Could Ellen do T27 if T17 were dropped?" is one task for another.
                return nothing, clause
            if after.fits("@supposes"):
                return (clause, nothing) if before.fits("@supposes") else (after, before)
        if _opens_a_question(before, after) and before.fits("@supposes"):
            return before, after
    if not clause.fits("!ask.why/who/what/is/when @supposes"):
        return nothing, clause
    # "What if T17 opened earlier and Ellen did T15?"
    for sides in (sides for sides in cuts if sides[1].fits("[^ link.and]")):
        for one, other in (sides, sides[::-1]):
            if other.fits("@pairs !@supposes"):
                return one, other.of([*one.all("ask.if"), *other])
    return clause, nothing


def _opens_a_question(before: Clause, after: Clause) -> bool:
    if before.fits("ask.why/who/what/when"):
        return False
    if before.fits("<name>") and after.fits("@aims"):
        return True
    if before.fits("@ends-a-condition") and after.fits("@subject-asks"):
        return True
    if not after.fits("[^ ask.can]"):
        return after.fits("[^ <asks>|topic.faults/advise]")
    # Not the "could" of "if T17 could open earlier".
    is_whole = after.fits("[^ ask.can <name>]") or (before.fits("ask.if") and after.fits("@pairs"))
    paused = before.fits("@ends-a-condition") or is_whole
    return paused and not after.fits("@supposes")


def _conditional(whole: Clause, condition: Clause, stated: Clause, question: Clause) -> Meaning:
    """A line that supposes other data, with or without a question of its own."""
    context, memory = whole.context, whole.context.memory
    limits = whole.of(whole.all("<limits> <scope>"))
    is_news = not condition or (condition.fits("@states") and not question.fits("@aims"))
    if stated:
        joint = replace(stated.phrases[0], tag="link.and", values=())
        condition = condition.of([*stated, joint, *condition])
    supposed = read_supposition(condition.within(_after(question, always=True)), is_news)
    subjects = {name for edit in supposed.edits for name in subject_of(edit) if name}
    changed = {edit.who for edit in supposed.edits if not isinstance(edit, Arrival)}
    adds = bool(memory.edits) and (whole.fits("link.also") or changed & context.new_tasks.keys())
    supposed = merged(memory.supposed, supposed) if adds else supposed
    arrivals = [edit.task.id for edit in supposed.edits if isinstance(edit, Arrival)]
    if condition.fits("edit.new") and question.fits("task verb.do !task:named"):
        # In "a new job comes in at T5's address, can Adam do it?", it is the new job.
        about_it = replace(memory, wish=None, supposed=supposed, task=arrivals[-1])
        return _question((question + limits).within(replace(context, memory=about_it)), supposed)
    covers = condition.fits("edit.absent") and question.fits("@asks-for-cover")
    if question.fits("ask.why only(ask.why)") and not (stated or whole.fits("ask.if")):
        # "Alice finishes at 4, why?" supposes nothing.
        raise question.misplaced(question.all("ask.why"))
    # "If T13 closed at noon, could we fit it in?"
    places_it = question.fits("ask.can verb.do") and condition.fits(
        "task:named:undone !edit.cancel"
    )
    if not covers and (not question.fits("@asks-nothing") or (places_it and not memory.open_wish)):
        return _question((question + limits).within(_after(condition, always=False)), supposed)
    wish = None if covers else memory.open_wish
    if wish and not limits and not stated:
        # "Alice can stay until 6, does it work then?"
        concerned = [*wish.tasks, wish.employee] if question.fits("ask.can") else wish.tasks
        proposes = not question and whole.fits("@tries")
        tried = whole.fits("ask.if/about") or subjects.intersection(concerned) or proposes
        # What adds to the last what-if is answered as that was.
        wish = wish if (not memory.alone if adds else tried) else None
    if wish is None:
        limits.require_only("<limits>")
        return WhatIf(supposed.edits, supposed.news, supposed.delays, read_limits(limits)), None
    draft = read_wish(limits)[0] if limits.fits("<scope>") else wish
    draft = replace(draft, limits=read_limits(limits, draft.limits, draft.task))
    return _wish(draft, supposed, context)


def _after(other_half: Clause, always: bool) -> Context:
    """In "if Ellen stayed late, could she do T15?", she is Ellen.

    A question's pronouns stay with the last wish where the condition only clears its way: it is
    about a planned task, or someone away all day. In a condition, "it" is `always` the question's.
    """
    context, memory = other_half.context, other_half.context.memory
    is_gone = other_half.fits("edit.absent !time") and memory.open_wish
    if is_gone or other_half.fits("edit.cancel/new"):
        return context
    wished = memory.wish is not None and memory.wish.task == memory.task
    stays = wished and not always and all(map(context.owner, other_half.tasks))
    return context.mention(None if stays else sole(other_half.tasks), sole(other_half.employees))
