"""Whether a change to the data is tried on the last wish, or is news about the day."""

from assistant.language.meaning.clause import JOINTS, LIMITS, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.requests import Improve, Request, Show, WhatIf
from assistant.language.syntax.roles import Role
from wsrp_engine.model.edits import Arrival, Change, Edit


def is_about_the_wish(
    clause: Clause, question: Clause, edits: tuple[Edit, ...], context: Context
) -> bool:
    """ "What if Chloe is off sick?" asks the wish again. "Chloe is off sick" has left it behind."""
    memory, wish = context.memory, context.memory.open_wish
    if wish is None:
        return False
    if clause.has(*LIMITS, Role.SAME_ORDER, Role.ANY_ORDER):
        return True
    subjects = {edit.who for edit in edits if not isinstance(edit, Arrival)}
    if memory.edits and (clause.has(Role.ALSO) or subjects & context.supposed.keys()):
        # It adds to the last what-if, and is answered as that was.
        return not memory.news
    if clause.has(Role.IF, Role.ABOUT):
        return True
    # "Alice can stay until 6, does it work then?"
    concerned = [*wish.tasks, wish.employee] if question.has(Role.CAN) else wish.tasks
    if subjects.intersection(concerned):
        return True
    return not len(question) and all(isinstance(e, Change) for e in edits) and _tries(clause)


def _tries(clause: Clause) -> bool:
    """ "Could Alice stay until 6?" and "with an hour of overtime" propose, and report nothing."""
    asks = clause.has(Role.QUESTION) or clause.without(*JOINTS).phrases[0].role is Role.CAN
    return asks or not clause.has(Role.TASK, Role.EMPLOYEE)


def points_at_the_last_line(clause: Clause) -> bool:
    """ "Why?", "what can we do?" and "fix it" name nothing: they are about what was said last."""
    return clause.has(Role.HOW, Role.WHY, Role.FURTHER) and clause.is_only(roles("HOW WHY FURTHER"))


def asks_for_cover(condition: Clause, question: Clause) -> bool:
    """ "Chloe is off sick, who can take her jobs?" is what the repair of an absence answers."""
    covering = question.is_only(roles("WHO ANYONE CAN DO EMPLOYEE TASKS ROUTE"))
    return condition.has(Role.ABSENT) and question.has(Role.DO) and covering


def last_about_the_plan(context: Context) -> Request | None:
    """The last request, if it was about the whole plan: its faults, some news, a better one."""
    memory = context.memory
    if memory.question in (Show("faults"), Improve()):
        return memory.question
    # After a new task, "why not?" and "how?" ask about that task.
    just_told = memory.news and memory.amended == "edits" and not context.supposed
    return WhatIf(memory.edits) if just_told else None
