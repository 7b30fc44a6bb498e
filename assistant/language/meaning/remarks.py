"""Statements made beside a question, as in "Ellen lives next door, so why doesn't she do it?"

The question's pronouns point at them. One that states other data becomes its condition.
"""

from dataclasses import replace

from assistant.language.meaning.claims import sort_claims
from assistant.language.meaning.clause import JOINTS, PAUSES, PLACEMENTS, TIMES, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Kind
from assistant.language.syntax.roles import Role

_OPINIONS = roles("REMARK IDLE LITTLE ASIDE DETAILS")
_STATED = (
    _OPINIONS
    | PLACEMENTS
    | roles("TASK EMPLOYEE FOR_EMPLOYEE HOLDER DO UNDONE NOT ROUTE TASKS ANYONE THOUGH")
    | roles("AMOUNT END START QUALIFIED PLACE NEXT THIS_ORDER THERE")
)
_ASKS = roles("WHY HOW CAN WHO WHAT IS IF")
_BARE = _ASKS | roles("NOT TASK EMPLOYEE DO THERE")


def set_remarks_aside(clause: Clause, context: Context) -> tuple[Clause, Context]:
    clause = _expectation(clause)
    for at, phrase in enumerate(clause):
        asks = phrase.role in _ASKS | {Role.ABOUT} and not _is_a_statement(clause, at)
        if asks or _is_an_order(clause, at):
            if _leads_in(*clause.cut(at)):
                clause, context = _after_remark(*clause.cut(at), context)
            else:
                _check_no_contrast(*clause.cut(at), context)
            break
    for at, phrase in enumerate(clause):
        before, after = clause.cut(at)
        if before.has(Role.NEW):
            # What follows describes the new task.
            break
        if before.has(*_ASKS) and _trails(phrase.role, remark := after.cut(1)[1], context):
            remark, supposed = sort_claims(remark, before, context)
            context = context if _names(before) else _pointing_at(remark, context)
            return _supposing(before, supposed), context
    return clause, context


def _expectation(clause: Clause) -> Clause:
    """ "I expected Ellen to get T15" asks why she did not, unless a question follows."""
    expected, rest = clause.all(Role.EXPECTED), clause.without(Role.EXPECTED)
    if not expected:
        return clause
    if clause.has(*_ASKS, Role.NOT, Role.UNDONE):
        return clause.of(replace(p, role=Role.ASIDE) if p in expected else p for p in clause)
    return clause.of([*(replace(expected[0], role=role) for role in (Role.WHY, Role.NOT)), *rest])


def _is_a_statement(clause: Clause, at: int) -> bool:
    """Whether this is the "can" of "Alex can't", which asks nothing."""
    next_two = [phrase.role for phrase in clause.phrases[at : at + 2]]
    return at > 0 and next_two == [Role.CAN, Role.NOT]


def _is_an_order(clause: Clause, at: int) -> bool:
    """Whether this is the "give" of "Adam is done at 3, give him T15"."""
    before, after = clause.cut(at)
    if after.phrases[0].role not in (Role.DO, Role.MOVE) or after.has(*_ASKS):
        return False
    taken = after.has(Role.TASK) and after.has(Role.EMPLOYEE, Role.SOMEONE_ELSE)
    if not (before.has(Role.EMPLOYEE) and taken):
        return False
    described = before.has(*_OPINIONS, Role.END) and not before.has(Role.NOT)
    return described and before.phrases[-1].role in PAUSES


def _check_no_contrast(statement: Clause, question: Clause, context: Context) -> None:
    """ "Alice can't do T11, why not T5?" is not "why T11 and not T5?" """
    if statement.has_all(Role.CAN, Role.NOT) and question.has_all(Role.WHY, Role.NOT):
        stated, asked = context.tasks_in(statement), context.tasks_in(question)
        if stated and asked and stated != asked:
            raise Refusal(Cause.SEVERAL_TASKS, *stated, *asked)


def _names(clause: Clause) -> bool:
    return any(item.names or item.number for phrase in clause for item in phrase.values)


def _leads_in(remark: Clause, question: Clause) -> bool:
    if remark.has(Role.NOT) and question.has(Role.WHY) and not _names(question):
        # "Alex can't do T12? Why not?"
        remark = remark.without(Role.CAN)
    says = remark.has(*_OPINIONS, Role.BE, Role.DO, Role.UNDONE, Role.END)
    says |= remark.has(Role.EMPLOYEE) and remark.has(Role.PLACE, Role.START)
    if not says or not remark.is_only(_STATED):
        return False
    first = remark.without(Role.THOUGH, *JOINTS).phrases[0]
    if first.role is Role.DO and not remark.has(Role.ASIDE):
        # "give T15 to Ellen, how?" is an order, not a remark.
        return False
    # "Alice finishes at 4 can she do T5" has a subject on each side.
    restarts = remark.has(Role.TASK, Role.EMPLOYEE) and question.has_all(Role.EMPLOYEE, Role.TASK)
    return restarts or remark.phrases[-1].role in JOINTS or question.phrases[0].role is Role.WHY


def _after_remark(remark: Clause, question: Clause, context: Context) -> tuple[Clause, Context]:
    bare = question.is_only(_BARE) and not _names(question) and not remark.has(Role.REMARK)
    if bare and (joined := _as_one_question(remark, question, context)):
        return joined, context
    if not _is_harmless(remark, context):
        raise remark.misplaced(remark.all(*PLACEMENTS, Role.NOT) or remark.all(Role.TASK))
    remark, supposed = sort_claims(remark, question, context)
    if question.is_only(roles("WHY NOT TASK THERE")) and context.tasks_in(question):
        # "Ellen has T17, why not T27?"
        question = question.of([*question, *remark.all(Role.EMPLOYEE)])
    points_back = question.has(Role.THERE, Role.NEXT) and not question.has(*PLACEMENTS)
    if remark.has(Role.IDLE) and points_back:
        # "Carlotta has a gap at 11, can T31 go there?"
        whose = [] if question.has(Role.EMPLOYEE) else remark.all(Role.EMPLOYEE)
        question = question.of([*question, *whose, *remark.all(*TIMES)])
    subjects = remark.of([*remark, *supposed.all(Role.EMPLOYEE)])
    return _supposing(question, supposed), _pointing_at(subjects, context)


def _supposing(question: Clause, condition: Clause) -> Clause:
    """ "Alice finishes at 4, can she do T5?" asks whether she can if she does."""
    if not len(condition):
        return question
    start = condition.phrases[0].start
    for at, phrase in enumerate(question, 1):
        if phrase.role is Role.IF:
            before, after = question.cut(at)
            return question.of([*before, *condition, Phrase(Role.AND, start, start), *after])
    return question.of([*question, Phrase(Role.IF, start, start), *condition])


def _as_one_question(remark: Clause, question: Clause, context: Context) -> Clause | None:
    """In "T5 is not done, why?" the statement holds all that is asked."""
    negative, hearsay = remark.has(Role.NOT, Role.UNDONE), remark.has(Role.ASIDE)
    stated = remark.without(Role.ASIDE, Role.THOUGH)
    why = question.all(Role.WHY)
    if why and _names(remark) and (negative or not (hearsay or question.has(Role.NOT))):
        return question.of([*stated, *why])
    if not negative and remark.has(*PLACEMENTS) and not remark.has(Role.IDLE):
        return question.of([*stated, *question])
    if (
        question.has(Role.CAN, Role.HOW)
        and not (negative or hearsay)
        and _proposes(remark, context)
    ):
        # "Adam does T15, would that work?"
        return question.of([*stated, *question])
    expected = hearsay and remark.has_all(Role.TASK, Role.EMPLOYEE)
    if why and expected and context.owner(context.the_task(remark)) != context.the_employee(remark):
        # "I expected Ellen to get T15. What happened?"
        return question.of([*why, replace(why[0], role=Role.NOT), *stated])
    return None


def _proposes(remark: Clause, context: Context) -> bool:
    """Whether it pairs a task with someone who does not have it."""
    tasks, employees = context.tasks_in(remark), context.employees_in(remark)
    paired = tasks and employees and remark.is_only(roles("TASK EMPLOYEE FOR_EMPLOYEE HOLDER DO"))
    return bool(paired) and context.owner(tasks[0]) != employees[0]


def _is_harmless(remark: Clause, context: Context) -> bool:
    """ "The customer said after 2" and "the customer said not Ellen" are demands, not remarks."""
    if remark.has(Role.IDLE, Role.LITTLE) or remark.has_all(Role.REMARK, Role.EMPLOYEE):
        return True
    last = remark.without(*JOINTS).phrases[-1]
    if remark.is_only(roles("ASIDE TASK")) and any(i.is_a(Kind.HOUR) for i in last.values):
        # "The customer said 11"
        return False
    tasks = context.tasks_in(remark)
    if remark.has(*PLACEMENTS):
        of_the_plan = all(map(context.owner, tasks)) and (tasks or remark.has(Role.START, Role.END))
        return bool(of_the_plan) and not remark.has(Role.ASIDE, Role.NOT)
    return not remark.has(Role.NOT) or not remark.has(Role.EMPLOYEE) or bool(tasks)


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


def _trails(joint: Role, remark: Clause, context: Context) -> bool:
    if joint not in JOINTS | roles("THOUGH WHAT IF") or len(remark.without(*JOINTS)) < 2:
        return False
    if not remark.is_only(_STATED) or not _is_harmless(remark, context):
        return False
    opinion = remark.has(*_OPINIONS) and remark.phrases[0].role in roles("EMPLOYEE TASK ASIDE")
    if joint is Role.THOUGH:
        return True
    if joint in (Role.QUESTION, Role.STOP):
        # A sentence of its own: "Why isn't it Ellen? She has the skills."
        subject = remark.phrases[0].role is Role.EMPLOYEE
        return opinion or (subject and remark.has(Role.QUALIFIED, Role.END, Role.START))
    return opinion
