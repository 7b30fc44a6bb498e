"""Questions about the plan as it is: what it holds, and why it is so."""

from dataclasses import replace
from typing import Literal

from assistant.language.meaning.clause import (
    HEADS,
    JOINTS,
    LIGHT,
    LIMITS,
    PLACEMENTS,
    TIMES,
    Clause,
    roles,
)
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.times import common_span, span_of
from assistant.language.requests import (
    Improve,
    Request,
    Show,
    WhoElse,
    WhyIdle,
    WhyLittleWork,
    WhyThen,
)
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.roles import Role

_ANY_FACT = roles("WHAT IS ROUTE TASKS TASK DO DETAILS ANY_TASK EVERYTHING")
_SUBJECTS: dict[Role, Literal["totals", "faults", "promises"]] = {
    Role.PROMISES: "promises",
    Role.FAULTS: "faults",
    Role.TOTALS: "totals",
}
_ATTRIBUTES = roles("OPENS CLOSES WINDOW DURATION SHIFT QUALIFIED LEVEL SKILL START END THIS_ORDER")
_SHOWN = (
    _ANY_FACT
    | _ATTRIBUTES
    | PLACEMENTS - roles("ELSEWHERE EARLIER LATER")
    | roles("WHO EMPLOYEE ANYONE UNDONE NOT TOTALS IDLE ONLY")
)
# "Is Adam sick?" supposes nothing: his day tells.
_STILL_THERE = roles("IS EMPLOYEE ABSENT"), roles("IS TASK CANCEL")
_ABOUT_A_TASK = roles("TASK DO EMPLOYEE HOLDER ROUTE")
_COMPLAINTS = [[Role.TASK, Role.BE, role] for role in (Role.LATE, Role.EARLY)]
# "Why is T5 before T3?" wishes it after. What has no opposite wishes it anywhere else.
_OPPOSITES = {
    Role.AFTER: Role.BEFORE,
    Role.BEFORE: Role.AFTER,
    Role.FIRST: Role.LATER,
    Role.LAST: Role.EARLIER,
    Role.THIS_ORDER: Role.OTHER_ORDER,
} | dict.fromkeys(roles("RIGHT_AFTER RIGHT_BEFORE BETWEEN NTH THIS_PLACE"), Role.ELSEWHERE)


def read_fact(clause: Clause, context: Context) -> Request | Clause:
    """The question, or the clause to be read as a wish."""
    if clause.has(Role.IMPROVE):
        return _improve(clause, context)
    for role, subject in _SUBJECTS.items():
        of_the_plan = clause.has(role) and clause.is_only(_ANY_FACT | {role, Role.CAN})
        if of_the_plan and not context.tasks_in(clause):
            return Show(subject)
    if clause.has(Role.LITTLE, Role.IDLE) and clause.has(Role.WHY):
        return _slack(clause, context)
    if request := _who_else(clause, context) or _show(clause, context):
        return request
    if clause.has_all(Role.WHY, Role.NOT, Role.UNTIL):
        # "why isn't T4 done until 14:26?" asks why it is so late.
        clause = clause.without(Role.NOT)
    # "T13 is too early" asks why it is, and wishes it no earlier.
    complaint = [phrase.role for phrase in clause.without(*JOINTS)] in _COMPLAINTS
    if complaint or (clause.has(Role.WHY) and not clause.has(Role.NOT, Role.UNDONE)):
        return _why_so(clause, context)
    return _again(clause, context) or clause


def _improve(clause: Clause, context: Context) -> Request | Clause:
    if context.tasks_in(clause) or clause.has(Role.EMPLOYEE):
        # "would Fabian be better for T9?", "can Ellen's route be improved?"
        of_route = clause.has(Role.ROUTE, Role.TASKS) and not context.tasks_in(clause)
        if not (of_route or clause.has(Role.EMPLOYEE, *PLACEMENTS)):
            raise clause.misplaced(clause.all(Role.IMPROVE))
        role = Role.OTHER_ORDER if of_route else Role.CAN
        return clause.of(
            replace(p, role=role) if p.role is Role.IMPROVE else p for p in clause.without(Role.IS)
        )
    clause.require_only(_ANY_FACT | HEADS | roles("IMPROVE NOT TOTALS MOVE"))
    if clause.has(Role.NOT) and not clause.has(*HEADS):
        raise clause.misplaced(clause.all(Role.NOT))
    return Improve()


def _slack(clause: Clause, context: Context) -> Request:
    allowed = roles(
        "WHY CAN IDLE LITTLE EMPLOYEE DO ROUTE TASKS AMOUNT SHIFT UNDONE ONLY WHAT DURATION"
    )
    clause.require_only(
        allowed | TIMES | roles("AFTER BEFORE RIGHT_AFTER RIGHT_BEFORE BETWEEN TASK")
    )
    tasks = [context.task(i) for p in clause.all(*PLACEMENTS - TIMES) for i in p.values]
    tasks += context.tasks_in(clause)
    employee = context.the_employee(clause) or context.owner(tasks[0] if tasks else None)
    employee = employee or context.employee(None)
    spans = [span_of(phrase, context) for phrase in clause.all(*TIMES)]
    spans += [_gap(phrase, context, employee) for phrase in clause.all(*PLACEMENTS - TIMES)]
    spans += [_gap_before(task, context, employee) for task in context.tasks_in(clause)]
    if clause.has(Role.LITTLE) and not spans:
        return WhyLittleWork(employee)
    return WhyIdle(employee, common_span(clause, spans))


def _gap(phrase: Phrase, context: Context, employee: str) -> tuple[int, int]:
    tasks = sorted((context.task(item) for item in phrase.values), key=context.start_of)
    if phrase.role in (Role.BEFORE, Role.RIGHT_BEFORE):
        return _gap_before(tasks[0], context, employee)
    start = context.start_of(tasks[0]) + context.task_data(tasks[0]).duration
    if phrase.role is Role.BETWEEN:
        return start, context.start_of(tasks[1])
    later = [time for time in context.plan.route_of(employee).starts.values() if time >= start]
    return start, min(later, default=context.day.employee_by_name[employee].shift[1])


def _gap_before(task: str, context: Context, employee: str) -> tuple[int, int]:
    end = context.start_of(task)
    earlier = [
        visit.start + context.task_data(visit.task).duration
        for visit in context.plan.route_of(employee).visits
        if visit.start < end
    ]
    return max(earlier, default=context.day.employee_by_name[employee].shift[0]), end


def _who_else(clause: Clause, context: Context) -> WhoElse | None:
    asks_who = clause.has(Role.WHO) and clause.has(Role.CAN, Role.QUALIFIED, Role.IDLE, Role.HOW)
    takes_away = clause.has(Role.HOLDER) and not clause.has(Role.EMPLOYEE) and clause.has(Role.DO)
    if not (asks_who or takes_away or clause.has(Role.SOMEONE_ELSE)):
        return None
    allowed = _ABOUT_A_TASK | HEADS | roles("SOMEONE_ELSE ANYONE QUALIFIED IDLE INSTEAD MOVE NOT")
    if not clause.is_only(allowed) or (clause.has(Role.NOT) and not clause.has(Role.WHY, Role.CAN)):
        return None
    if context.employees_in(clause):
        return None
    holders = [context.employee(item) for p in clause.all(Role.HOLDER) for item in p.values]
    task = context.the_task(clause) or context.task(None)
    if len(holders) > 1 or (holders and context.owner(task) is None):
        raise clause.misplaced(clause.all(Role.HOLDER))
    return WhoElse(task, holders[0] if holders else None)


def _show(clause: Clause, context: Context) -> Show | None:
    if clause.without(*LIGHT).roles in _STILL_THERE:
        clause = clause.without(Role.ABSENT, Role.CANCEL)
    if clause.has(Role.CAN, Role.WHY, Role.HOW) or not clause.is_only(_SHOWN):
        return None
    tasks, employees = context.tasks_in(clause), context.employees_in(clause)
    if not clause.has(Role.WHAT, Role.WHO, Role.IS):
        # A bare "T5", "Ellen's day" or "undone tasks" asks to see it.
        bare = clause.is_only(roles("TASK EMPLOYEE ROUTE TASKS DETAILS UNDONE ANY_TASK TOTALS"))
        if clause.has(Role.NOT) and clause.is_only(roles("ANY_TASK TASKS NOT DO ROUTE")):
            return Show("undone")
        if not bare or len(tasks + employees) > 1 or _carries_on(clause, context):
            return None
        if clause.has(Role.ANY_TASK, Role.UNDONE) and tasks + employees:
            return None
    if len(tasks) > 1:
        raise Refusal(Cause.SEVERAL_TASKS, *tasks)
    if tasks:
        return Show("task", tasks[0])
    if clause.has(Role.UNDONE, Role.NOT) or (clause.has(Role.ANY_TASK) and not employees):
        pointed = clause.has(Role.TASK) and not clause.has(Role.WHAT, Role.TASKS, Role.ANY_TASK)
        if clause.has(Role.EMPLOYEE, *PLACEMENTS) or (clause.has(Role.WHO) and not pointed):
            return None
        return Show("task", context.task(None)) if pointed else Show("undone")
    if clause.has(Role.EMPLOYEE) and (employees or not clause.has(Role.TASK)):
        return Show("employee", context.the_employee(clause))
    anchors = [item for p in clause.all(*PLACEMENTS - TIMES) for item in p.values]
    if anchors and (owner := context.owner(context.task(anchors[0]))):
        return Show("employee", owner)
    if (
        clause.has(Role.ROUTE, Role.TASKS, Role.DETAILS)
        and clause.is_only(_ANY_FACT)
        and not clause.has(Role.TASK)
    ):
        return Show("totals")
    if clause.has(Role.TASK) or clause.is_only(roles("WHO WHAT")):
        return Show("task", context.task(None))
    return None


def _carries_on(clause: Clause, context: Context) -> bool:
    """ "Bob?" and "and T7" follow up the last question; a bare "Bob" asks to see his day."""
    asked_before = context.memory.wish or context.memory.question
    return bool(asked_before) and (
        clause.has(Role.QUESTION, Role.AND) and clause.is_only(roles("TASK EMPLOYEE ANY_TASK"))
    )


def _why_so(clause: Clause, context: Context) -> Request | Clause:
    """A "why" with no "not" asks about what the plan does now."""
    bare = clause.is_only(roles("WHY TASK DO")) and not context.tasks_in(clause)
    if bare and context.memory.wish and not context.memory.question:
        return clause
    if clause.has(Role.ANY_TASK) and clause.is_only(roles("WHY ANY_TASK")):
        # "why are there undone tasks?"
        return clause
    if clause.has(Role.THIS_ORDER) or (
        clause.has(*_OPPOSITES) and not clause.has(*TIMES, Role.LATE, Role.EARLY)
    ):
        return clause.of(
            replace(p, role=_OPPOSITES[p.role]) if p.role in _OPPOSITES else p for p in clause
        )
    when = TIMES | roles("LATE EARLY THEN")
    clause.require_only(_ABOUT_A_TASK | when | roles("WHY CAN START END ANYONE LAST FIRST ONLY"))
    if clause.has(Role.START, Role.END) and clause.has(Role.EMPLOYEE) and not clause.has(Role.TASK):
        return _why_first_or_last(clause, context)
    task = context.the_task(clause) or context.task(None)
    employee = context.the_employee(clause)
    if clause.has(*when):
        early = clause.has(Role.EARLY, Role.MORNING, Role.BEFORE_TIME)
        return WhyThen(task, "later" if early else "earlier", employee)
    if employee is None and context.owner(task) is None:
        return clause
    return WhoElse(task, employee)


def _why_first_or_last(clause: Clause, context: Context) -> Request:
    """ "Why does Ellen start so late?" is about her first visit; "finish so early", her load."""
    employee = str(context.the_employee(clause))
    tasks = context.plan.route_of(employee).tasks
    if not tasks or (clause.has(Role.END) and clause.has(Role.EARLY)):
        return WhyLittleWork(employee)
    task = tasks[0] if clause.has(Role.START) else tasks[-1]
    return WhyThen(task, "later" if clause.has(Role.EARLY) else "earlier", employee)


def _again(clause: Clause, context: Context) -> Request | None:
    """The last question, when it was not a wish, about another task or employee."""
    question = context.memory.question
    if question is None or clause.has(*LIMITS) or not clause.is_only(roles("ABOUT TASK EMPLOYEE")):
        return None
    tasks, employees = context.tasks_in(clause), context.employees_in(clause)
    match question, tasks, employees:
        case Show(), [task], []:
            return Show("task", task)
        case Show(subject=subject), [], [employee] if subject != "task":
            return Show("employee", employee)
        case WhoElse(), [task], []:
            return WhoElse(task)
        case WhyThen(direction=direction), [task], []:
            return WhyThen(task, direction)
        case WhyIdle(span=span), [], [employee]:
            return WhyIdle(employee, span)
        case WhyLittleWork(), [], [employee]:
            return WhyLittleWork(employee)
    return None
