"""Statements made beside a question, as in "Ellen lives next door, so why doesn't she do it?"

The question's pronouns point at them. One that states other data becomes its condition.
"""

from dataclasses import replace

from assistant.language.refusal import Refusal
from assistant.language.resolve.claims import sort_claims, tasks_of
from assistant.language.resolve.clause import Clause, bare, sole
from assistant.language.resolve.context import Context


def set_remarks_aside(clause: Clause) -> tuple[Clause, Clause]:
    """The rest of the line, and what its remarks state that the data do not."""
    stated = clause.of([])
    for before, after in map(clause.cut, range(len(clause))):
        # The "can" of "Alex can't" asks nothing.
        asks = after.fits("[^ <asks>|ask.if/about]") and not (before and after.fits("@cannot"))
        asks |= before.fits("[pause $]") and after.fits("[^ <name> ask.can] !@cannot")
        if asks or (before.fits("@reason-for-order") and after.fits("@order")):
            if _leads_in(before, after):
                clause, stated = _after_remark(before, after)
            else:
                _check_no_contrast(before, after)
            break
    for before, after in map(clause.cut, range(len(clause))):
        remark = after.cut(1)[1]
        # What follows a new task describes it.
        is_whole = before.fits("verb.do/move/swap|<placement>|not") or not after.fits(
            "[^ link.and]"
        )
        if is_whole and before.fits("<asks>|ask.if !edit.new") and _trails(after, remark):
            aside, more = sort_claims(remark, before)
            question = before if before.fits("@names") else before.within(_pointing_at(aside))
            joint = [bare("link.and", after.phrases[0])] if stated and more else []
            return question, stated + joint + more
    return clause, stated


def _check_no_contrast(statement: Clause, question: Clause) -> None:
    """ "Alice can't do T11, why not T5?" is not "why T11 and not T5?" """
    both_deny = statement.fits("ask.can not task:named") and question.fits("ask.why not task:named")
    if both_deny and statement.tasks != question.tasks:
        raise Refusal("several-tasks", *statement.tasks, *question.tasks)


def _trails(joined: Clause, remark: Clause) -> bool:
    says_something = len(remark.without("<joint>")) > 1 and remark.fits("only(<stated>)")
    return says_something and joined.fits("@afterthought") and remark.fits("@harmless")


def _leads_in(remark: Clause, question: Clause) -> bool:
    if remark.fits("not") and question.fits("ask.why !@names"):
        # "Alex can't do T12? Why not?"
        remark = remark.without("ask.can")
    # "Alice finishes at 4 can she do T5" has a subject on each side.
    restarts = remark.fits("<name>") and question.fits("employee task")
    is_apart = restarts or remark.fits("[<joint> $]") or question.fits("[^ ask.why]")
    return is_apart and remark.fits("@remark")


def _after_remark(remark: Clause, question: Clause) -> tuple[Clause, Clause]:
    is_bare = question.fits("@bare-question") and not remark.fits("remark.opinion")
    # "Chloe takes T13, can you use any order?" must not lose Chloe.
    is_bare |= remark.fits("@proposes") and question.fits("!<name>:named|person.anyone/else")
    if is_bare and (joined := _as_one_question(remark, question)):
        return joined, remark.of([])
    if not remark.fits("@harmless"):
        raise remark.misplaced(remark.all("<placement> not") or remark.all("task"))
    remark, stated = sort_claims(remark, question)
    if question.fits("task:named only(ask.why not task)"):
        # "Ellen has T17, why not T27?"
        question += remark.all("employee")
    if remark.fits("topic.idle") and question.fits("vague.there|link.next|topic.idle !<placement>"):
        # "Carlotta has a gap at 11, can T31 go there?"
        question += remark.all("time <anchored>")
        question += [] if question.fits("employee") else remark.all("employee")
    if question.fits("topic.together !task|work"):
        # "T5 and T13 are undone, could we do the pair of them?"
        question += remark.all("task:named")
    return question.within(_pointing_at(remark + stated.all("employee"))), stated


def _as_one_question(remark: Clause, question: Clause) -> Clause | None:
    """In "T5 is not done, why?" the statement holds all that is asked."""
    stated, why = remark.without("remark.aside link.though"), question.all("ask.why")
    is_plain = not remark.fits("remark.aside") and not question.fits("not")
    if why and remark.fits("@names") and (remark.fits("not|undone") or is_plain):
        return stated + why
    if remark.fits("<placement> !not|undone|topic.idle") or (
        question.fits("ask.can/how") and remark.fits("@proposes")
    ):
        return stated + question
    if why and remark.fits("remark.aside task:!theirs employee"):
        # "I expected Ellen to get T15. What happened?"
        return stated.of([*why, bare("not", why[0]), *stated])
    return None


def _pointing_at(remark: Clause) -> Context:
    """As if the remark had been the last line."""
    memory = remark.context.memory
    if tasks := tasks_of(remark):
        memory = replace(memory, wish=None, question=None, task=sole(tasks))
    if remark.employees:
        memory = replace(memory, employee=sole(remark.employees))
    return replace(remark.context, memory=memory, spoken_of=sole(tasks))
