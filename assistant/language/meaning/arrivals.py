"""A task that the day does not have yet."""

from dataclasses import replace
from itertools import count, pairwise
from statistics import median_low

from assistant.language.meaning.amounts import amount_of
from assistant.language.meaning.clause import TIMES, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.times import common_span, span_of
from assistant.language.syntax.items import Item, Kind
from assistant.language.syntax.roles import Role
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Task
from wsrp_engine.model.edits import Arrival, Edit
from wsrp_engine.model.places import Place

_ALLOWED = TIMES | roles(
    "NEW PLACE TASK DO START END AMOUNT DURATION WINDOW OPENS CLOSES LEVEL SKILL QUALIFIED"
)
_USUAL_DURATION = 30


def settle_near(clause: Clause) -> Clause:
    """A new task "near T4" is put at its address. Of anything else, that is a mere remark."""
    meant = (Role.PLACE,) if clause.has(Role.NEW) else (Role.REMARK, Role.TASK)
    return clause.of(
        replace(phrase, role=role)
        for phrase in clause
        for role in (meant if phrase.role is Role.NEAR else (phrase.role,))
    )


def settle_arrival(clause: Clause) -> Clause:
    """ "The urgent job T15" is not new, and "a job comes in at T5's address" is."""
    for new, task in pairwise(clause):
        known = task.role is Role.TASK and any(i.names.get(Kind.TASK) for i in task.values)
        beside = not clause.line[new.end : task.start].strip()
        if new.role is Role.NEW and known and beside and not clause.has(Role.IF, Role.PLACE):
            return clause.without(Role.NEW)
    jobs = clause.all(Role.TASKS, Role.ANY_TASK)
    if clause.has(Role.NEW, Role.EMPLOYEE, Role.ANYONE, Role.WHO) or len(jobs) != 1:
        return clause
    if not clause.has(Role.PLACE) or not clause.has(Role.IF, Role.START):
        return clause
    return clause.of(replace(p, role=Role.NEW) if p is jobs[0] else p for p in clause)


def describes_an_arrival(clause: Clause) -> bool:
    """Whether it holds a new task with its details, and nothing else."""
    named = any(item.names for phrase in clause.all(Role.TASK) for item in phrase.values)
    return clause.has(Role.NEW) and not named and clause.is_only(_ALLOWED | {Role.IF, Role.CAN})


def read_arrival(clause: Clause, context: Context, earlier: list[Edit]) -> Arrival:
    """With no duration it takes the day's median, and with no times it is open all day."""
    clause.require_only(_ALLOWED | ({Role.REMARK} if clause.has(Role.PLACE) else set()))
    named = [item for p in clause.all(Role.TASK) for item in p.values if not item.is_a(Kind.IT)]
    fresh = [item for item in named if item.is_a(Kind.TASK) and not item.names[Kind.TASK]]
    places = [item for item in named if item not in fresh]
    places += [item for phrase in clause.all(Role.PLACE) for item in phrase.values]
    if len(places) > 1 or len(fresh) > 1:
        raise clause.misplaced(clause.all(Role.TASK, Role.PLACE))
    # The task of "T15 is an emergency" is no address.
    if not places or (
        places[0] in named
        and places[0].start < clause.all(Role.NEW)[0].start
        and clause.has(Role.BE)
    ):
        raise Refusal(Cause.WHERE)
    durations = [task.duration for task in context.day.tasks] or [_USUAL_DURATION]
    duration = amount_of(clause) if clause.has(Role.AMOUNT) else median_low(durations)
    if duration > DAY_END:
        raise clause.misplaced(clause.all(Role.AMOUNT))
    task = Task(
        id=context.typed(fresh[0]).split()[-1][:200] if fresh else _fresh_id(context, earlier),
        place=_place(places[0], context),
        duration=duration,
        needs=_needs(clause, context),
        windows=(_window(clause, context, duration),),
    )
    return Arrival(task=task)


def _fresh_id(context: Context, earlier: list[Edit]) -> str:
    taken = {edit.task.id for edit in earlier if isinstance(edit, Arrival)}
    taken.update(context.day.task_by_id, context.supposed)
    return next(name for number in count(1) if (name := f"NEW{number}") not in taken)


def _place(item: Item, context: Context) -> Place:
    if item.coordinates:
        latitude, longitude = item.coordinates
        if context.day.travel or abs(latitude) > 90 or abs(longitude) > 180:
            raise Refusal(Cause.UNKNOWN_PLACE, context.typed(item))
        return item.coordinates
    if item.is_a(Kind.TASK, Kind.NUMBER) and not item.is_a(Kind.PLACE):
        return context.task_data(context.task(item)).place
    if item.is_a(Kind.PLACE):
        return context.named(Kind.PLACE, item)
    return context.day.employee_by_name[context.employee(item)].home


def _needs(clause: Clause, context: Context) -> dict[str, int]:
    items = [item for p in clause.all(Role.NEW, Role.LEVEL, Role.SKILL) for item in p.values]
    levels = [item.number for item in items if item.is_a(Kind.NUMBER)]
    skills = [context.named(Kind.SKILL, item) for item in items if not item.is_a(Kind.NUMBER)]
    if not levels:
        return dict.fromkeys(skills, 1)
    candidates = skills or context.names.skills
    if len(candidates) != len(levels):
        raise Refusal(Cause.WHICH_SKILL, *candidates)
    return dict(zip(candidates, levels, strict=True))


def _window(clause: Clause, context: Context, duration: int) -> tuple[int, int]:
    spans, verb = [], None
    for phrase in clause:
        if phrase.role in (Role.OPENS, Role.CLOSES, Role.END):
            verb = Role.OPENS if phrase.role is Role.OPENS else Role.CLOSES
        elif phrase.role is Role.AT:
            time = context.time(phrase.values[0])
            ends = {Role.OPENS: (time, DAY_END), Role.CLOSES: (0, time)}
            spans.append(ends[verb] if verb else (time, min(DAY_END, time + duration)))
        elif phrase.role in TIMES:
            start, end = span_of(phrase, context)
            # A window that lasts until noon includes noon.
            spans.append((start, end + (phrase.role in (Role.MORNING, Role.BEFORE_TIME))))
    return common_span(clause, spans) or (0, DAY_END)
