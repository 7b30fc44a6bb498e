"""Statements made beside a question, as in "Ellen lives next door, so why doesn't she do it?"

They change nothing in the question, but its pronouns point at them.
"""

from dataclasses import replace

from assistant.language.meaning.clause import JOINTS, PAUSES, PLACEMENTS, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.syntax.roles import Role

_OPINIONS = roles("REMARK IDLE LITTLE")
_STATED = _OPINIONS | PLACEMENTS | roles("TASK EMPLOYEE HOLDER DO UNDONE NOT ROUTE TASKS ANYONE")
_ASKS = roles("WHY HOW CAN WHO WHAT")


def set_remarks_aside(clause: Clause, context: Context) -> tuple[Clause, Context]:
    for at, phrase in enumerate(clause):
        before, after = clause.cut(at)
        if phrase.role in _ASKS and _leads_in(before, after):
            clause, context = _with_subject(before, after, context)
            break
    for at, phrase in enumerate(clause):
        before, after = clause.cut(at)
        remark = after.cut(1)[1]
        if before.has(*_ASKS) and _trails(phrase.role, remark):
            return before, context
    return clause, context


def _leads_in(before: Clause, after: Clause) -> bool:
    if not before.has(*_OPINIONS, Role.BE, Role.DO, Role.UNDONE) or not before.has(
        Role.TASK, Role.EMPLOYEE
    ):
        return False
    if not before.is_only(_STATED | roles("THOUGH AMOUNT END START QUALIFIED")):
        return False
    separate = before.phrases[-1].role in JOINTS or after.phrases[0].role is Role.WHY
    # In "T5 is not done, why?" the statement is the question.
    return separate and not after.is_only(roles("WHY")) and not _is_why_so(after)


def _is_why_so(question: Clause) -> bool:
    names = any(item.names for phrase in question for item in phrase.values)
    return not names and question.is_only(roles("WHY TASK"))


def _with_subject(remark: Clause, question: Clause, context: Context) -> tuple[Clause, Context]:
    """The question, in a conversation where only the remark came before."""
    tasks, employees = context.tasks_in(remark), context.employees_in(remark)
    memory = context.memory.mention(
        tasks[0] if tasks else None, employees[0] if employees else None
    )
    if tasks or context.tasks_in(question):
        memory = replace(memory, wish=None, question=None)
    bare = not question.has(
        Role.EMPLOYEE, Role.ANYONE, Role.SOMEONE_ELSE, Role.WHO, Role.DO, Role.UNDONE
    )
    if bare and question.has(Role.NOT) and (remark.has(Role.NOT) or question.has(Role.TASK)):
        # "Ellen has T17, why not T27?" and "Ellen doesn't do T15. Why not?"
        question = question.of([*question, *remark.all(Role.EMPLOYEE)])
    return question, replace(context, memory=memory)


def _trails(joint: Role, remark: Clause) -> bool:
    stated = remark.is_only(_STATED | roles("THOUGH AMOUNT END START QUALIFIED"))
    if joint is Role.THOUGH:
        return stated
    opinion = remark.has(*_OPINIONS) and remark.phrases[0].role in (Role.EMPLOYEE, Role.TASK)
    return stated and opinion and joint in PAUSES | roles("WHAT IF AND")
