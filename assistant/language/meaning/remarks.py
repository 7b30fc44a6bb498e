"""Statements made beside a question, as in "Ellen lives next door, so why doesn't she do it?"

They change nothing in the question, but its pronouns point at them.
"""

from dataclasses import replace

from assistant.language.meaning.clause import JOINTS, PAUSES, PLACEMENTS, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.syntax.items import Kind
from assistant.language.syntax.roles import Role

_OPINIONS = roles("REMARK IDLE LITTLE ASIDE DETAILS")
_STATED = (
    _OPINIONS
    | PLACEMENTS
    | roles("TASK EMPLOYEE FOR_EMPLOYEE HOLDER DO UNDONE NOT ROUTE TASKS ANYONE THOUGH")
    | roles("AMOUNT END START QUALIFIED PLACE NEXT")
)
_ASKS = roles("WHY HOW CAN WHO WHAT IS IF")
_BARE = _ASKS | roles("NOT TASK EMPLOYEE DO")


def set_remarks_aside(clause: Clause, context: Context) -> tuple[Clause, Context]:
    for at, phrase in enumerate(clause):
        if phrase.role in _ASKS:
            if _leads_in(*clause.cut(at)):
                clause, context = _after_remark(*clause.cut(at), context)
            break
    for at, phrase in enumerate(clause):
        before, after = clause.cut(at)
        if before.has(*_ASKS) and _trails(phrase.role, remark := after.cut(1)[1]):
            return before, _pointing_at(remark, context) if not _names(before) else context
    return clause, context


def _names(clause: Clause) -> bool:
    return any(item.names or item.number for phrase in clause for item in phrase.values)


def _leads_in(remark: Clause, question: Clause) -> bool:
    if not remark.has(*_OPINIONS, Role.BE, Role.DO, Role.UNDONE) or not remark.is_only(_STATED):
        return False
    if (
        not remark.has(Role.ASIDE)
        and remark.without(Role.THOUGH, *JOINTS).phrases[0].role is Role.DO
    ):
        # "give T15 to Ellen, how?" is an order, not a remark.
        return False
    return remark.phrases[-1].role in JOINTS or question.phrases[0].role is Role.WHY


def _after_remark(remark: Clause, question: Clause, context: Context) -> tuple[Clause, Context]:
    if question.is_only(_BARE) and not _names(question) and not remark.has(Role.REMARK):
        # In "T5 is not done, why?" and "Ellen is idle. Why?" the statement is the question.
        negative = remark.has(Role.NOT, Role.UNDONE)
        if question.has(Role.WHY) and (negative or not question.has(Role.NOT)):
            whole = [*remark.without(Role.ASIDE, Role.THOUGH), *question.all(Role.WHY)]
            if _names(remark) and (negative or not remark.has(Role.ASIDE)):
                return question.of(whole), context
        if not negative and remark.has(*PLACEMENTS) and not remark.has(Role.IDLE):
            return question.of([*remark.without(Role.ASIDE), *question]), context
        if (
            remark.has(Role.ASIDE)
            and remark.has(Role.TASK)
            and remark.has(Role.EMPLOYEE)
            and not negative
        ):
            # "I expected Ellen to get T15. What happened?"
            missed = context.owner(context.the_task(remark)) != context.the_employee(remark)
            if missed and question.has(Role.WHY) and question.is_only(roles("WHY NOT")):
                why = question.all(Role.WHY)[0]
                names = remark.all(Role.TASK, Role.EMPLOYEE)
                return question.of([why, replace(why, role=Role.NOT), *names]), context
    if question.is_only(roles("WHY NOT TASK")) and context.tasks_in(question):
        # "Ellen has T17, why not T27?"
        question = question.of([*question, *remark.all(Role.EMPLOYEE)])
    return question, _pointing_at(remark, context)


def _pointing_at(remark: Clause, context: Context) -> Context:
    """The conversation as if the remark had been its last line."""
    items = [item for phrase in remark for item in phrase.values if item.names]
    tasks = context.tasks_in(remark) or [context.task(i) for i in items if i.is_a(Kind.TASK)]
    employees = context.employees_in(remark)
    memory = context.memory
    if tasks:
        # With several, no pronoun is safe.
        task = tasks[0] if len(tasks) == 1 else None
        memory = replace(memory, wish=None, question=None, task=task)
    if employees:
        memory = replace(memory, employee=employees[0] if len(employees) == 1 else None)
    return replace(context, memory=memory)


def _trails(joint: Role, remark: Clause) -> bool:
    if not remark.is_only(_STATED) or not len(remark):
        return False
    opinion = remark.has(*_OPINIONS) and remark.phrases[0].role in roles("EMPLOYEE TASK ASIDE")
    if joint is Role.THOUGH:
        return True
    if joint in (Role.QUESTION, Role.STOP):
        # A sentence of its own: "Why isn't it Ellen? She has the skills."
        subject = remark.phrases[0].role is Role.EMPLOYEE
        return opinion or (subject and remark.has(Role.QUALIFIED, Role.END, Role.START))
    return opinion and joint in PAUSES | roles("WHAT IF AND")
