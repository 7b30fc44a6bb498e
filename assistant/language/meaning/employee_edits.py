"""Suppositions about one employee: their shift, their skills, or their being away."""

from dataclasses import replace
from typing import Literal

from assistant.language.meaning.amounts import LATER, POINTS, RELATIVE, SOONER, new_time
from assistant.language.meaning.clause import Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.times import divide, span_of
from assistant.language.syntax.items import Kind
from assistant.language.syntax.roles import Role
from wsrp_engine.model.day import Employee
from wsrp_engine.model.edits import Absence, Change, Edit

_End = Literal["shift_start", "shift_end"]
_SUBJECT = roles("EMPLOYEE DO MOVE ROUTE")
_OF_SHIFT = roles("SHIFT START OPENS END CLOSES OVERTIME WINDOW TASKS SPAN FIRST LAST")
_OF_SKILL = roles("LEVEL LEVEL_UP SKILL QUALIFIED")


def employee_edits(name: str, clause: Clause, context: Context) -> list[Edit]:
    employee = context.day.employee_by_name[name]
    if clause.has(*_OF_SKILL):
        clause.require_only(_SUBJECT | _OF_SKILL | {Role.TASK})
        return _levels(employee, clause, context)
    if clause.has(Role.ABSENT):
        clause.require_only(
            _SUBJECT | roles("ABSENT END FROM UNTIL AT BEFORE_TIME MORNING AFTERNOON")
        )
        return [_absence(employee, clause, context)]
    clause.require_only(_SUBJECT | _OF_SHIFT | POINTS | RELATIVE | roles("MORNING AFTERNOON"))
    return _shift(employee, clause, context)


def _change(employee: Employee, end: _End, new: int) -> Change:
    return Change(what=end, who=employee.name, old=employee.shift[end == "shift_end"], new=new)


def _absence(employee: Employee, clause: Clause, context: Context) -> Edit:
    """Away for part of the day is a shorter shift."""
    times = clause.all(*POINTS, Role.MORNING, Role.AFTERNOON)
    if not times:
        return Absence(who=employee.name)
    if len(times) > 1 or (times[0].role is Role.AT and not clause.has(Role.END)):
        raise clause.misplaced(times)
    time = divide(times[0], context)
    late = times[0].role in (Role.UNTIL, Role.BEFORE_TIME, Role.MORNING)
    return _change(employee, "shift_start" if late else "shift_end", time)


def _shift(employee: Employee, clause: Clause, context: Context) -> list[Edit]:
    # VROOM calls a shift a time window, which closes.
    clause = clause.of(replace(p, role=Role.END) if p.role is Role.CLOSES else p for p in clause)
    start, end = employee.shift
    if clause.has(Role.FIRST, Role.LAST) and not clause.has(Role.LONGER):
        raise clause.misplaced(clause.all(Role.FIRST, Role.LAST))
    if clause.has(Role.TASKS) and clause.has(Role.DO):
        # "if her tasks took ten minutes longer" is not about her shift.
        raise clause.misplaced(clause.all(Role.TASKS))
    if clause.has(Role.MORNING, Role.AFTERNOON) and not clause.has(Role.AMOUNT, *POINTS):
        clause.require_only(_SUBJECT | roles("SHIFT TASKS WINDOW MORNING AFTERNOON"))
        time = divide(clause.all(Role.MORNING, Role.AFTERNOON)[0], context)
        return [_change(employee, "shift_end" if clause.has(Role.MORNING) else "shift_start", time)]
    spans = clause.all(Role.SPAN)
    if spans and not clause.has(Role.START, Role.END):
        clause.require_only(_SUBJECT | _OF_SHIFT)
        new_start, new_end = span_of(spans[0], context)
        both = [
            _change(employee, "shift_start", new_start),
            _change(employee, "shift_end", new_end),
        ]
        return [change for change in both if change.minutes] or [both[0]]
    ends = _ends(clause)
    other_half = clause.all(Role.AFTERNOON if ends == ["shift_start"] else Role.MORNING)
    if other_half and clause.has(Role.AMOUNT):
        # "30 minutes late this afternoon" is no later start.
        raise clause.misplaced(other_half)
    return [
        _change(employee, which, new_time(start, clause, context, -1))
        if which == "shift_start"
        else _change(employee, which, new_time(end, clause, context, 1))
        for which in ends
    ]


def _ends(clause: Clause) -> list[_End]:
    if clause.has(Role.SHORTER) and not clause.has(*_OF_SHIFT, Role.ROUTE):
        # "takes an hour off" does not say which hour.
        raise Refusal(Cause.WHICH_CHANGE)
    if clause.has(Role.START) and clause.has(Role.END):
        raise clause.misplaced(clause.all(Role.START, Role.END))
    if clause.has(Role.START, Role.OPENS, Role.FROM, Role.MORNING, Role.FIRST) and not clause.has(
        Role.END
    ):
        return ["shift_start"]
    if clause.has(*LATER) and clause.without(Role.BE, *LATER).roles == roles("EMPLOYEE UNTIL"):
        # "is stuck in traffic until 10"
        return ["shift_start"]
    if clause.has(Role.END, Role.UNTIL, Role.OVERTIME, Role.LONGER, Role.SHORTER):
        return ["shift_start"] if clause.has(*SOONER) and clause.has(Role.LONGER) else ["shift_end"]
    if clause.has(Role.MOVE) and clause.has(*SOONER, *LATER):
        return ["shift_start", "shift_end"]
    if clause.has(*LATER):
        # "works an hour later" ends late; "is an hour late" starts late.
        return ["shift_end"] if clause.has(Role.SHIFT, Role.TASKS) else ["shift_start"]
    if clause.has(*SOONER):
        return ["shift_start"]
    raise Refusal(Cause.WHICH_CHANGE)


def _levels(employee: Employee, clause: Clause, context: Context) -> list[Edit]:
    items = [item for phrase in clause.all(Role.LEVEL, Role.SKILL) for item in phrase.values]
    skills = [context.named(Kind.SKILL, i) for i in items if not i.is_a(Kind.NUMBER)]
    levels = [item.number for item in items if item.is_a(Kind.NUMBER)]
    if len(skills) > 1 or len(levels) > 1:
        raise clause.misplaced(clause.all(*_OF_SKILL))
    task = context.the_task(clause) or context.memory.task
    needs = context.task_data(task).needs if task else {}
    lacking = employee.lacks(context.task_data(task)) if task else {}
    if not levels and not skills and not clause.has(Role.LEVEL_UP):
        if task is None:
            raise Refusal(Cause.WHICH_TASK)
        if not lacking:
            raise Refusal(Cause.QUALIFIED_ALREADY, employee.name, task)
        wanted = lacking
    else:
        candidates = skills or [*lacking] or [*needs] or context.names.skills
        if len(candidates) != 1:
            raise Refusal(Cause.WHICH_SKILL, *candidates)
        skill = candidates[0]
        higher = employee.skills.get(skill, 0) + 1
        unnamed = higher if clause.has(Role.LEVEL_UP) else lacking.get(skill, higher)
        wanted = {skill: levels[0] if levels else unnamed}
    return [
        Change(what="level", who=employee.name, old=employee.skills.get(s, 0), new=new, skill=s)
        for s, new in wanted.items()
    ]
