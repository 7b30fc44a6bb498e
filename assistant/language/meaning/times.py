"""Stretches of the day, and whether a bare number is a task or an hour."""

from dataclasses import replace
from itertools import pairwise

from assistant.language.meaning.clause import HEADS, JOINTS, TIMES, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import NOON, Item, Kind
from assistant.language.syntax.roles import Role
from wsrp_engine.model.clock import DAY_END, clock

_EVENING = 17 * 60
_AS_TIME = {
    Role.AFTER: Role.FROM,
    Role.RIGHT_AFTER: Role.FROM,
    Role.BEFORE: Role.BEFORE_TIME,
    Role.RIGHT_BEFORE: Role.BEFORE_TIME,
    Role.BETWEEN: Role.SPAN,
}
_NEGATED = {
    Role.BEFORE_TIME: Role.FROM,
    Role.UNTIL: Role.FROM,
    Role.FROM: Role.BEFORE_TIME,
    Role.MORNING: Role.AFTERNOON,
}
_BOUNDS = {Role.NOT_BEFORE: Role.OPENS, Role.NOT_AFTER: Role.CLOSES}
# Beside these, a number can only be a time.
_TIMELY = roles("IDLE OPENS CLOSES WINDOW SHIFT ABSENT NEW")


def span_of(phrase: Phrase, context: Context) -> tuple[int, int]:
    """The stretch that one phrase of time names, both ends included."""
    times = [context.time(item) for item in phrase.values]
    match phrase.role:
        case Role.MORNING:
            return 0, divide(phrase, context) - 1
        case Role.AFTERNOON:
            return divide(phrase, context), DAY_END
        case Role.EVENING:
            return _EVENING, DAY_END
        case Role.AT:
            return times[0], times[0]
        case Role.FROM:
            return times[0], DAY_END
        case Role.BEFORE_TIME:
            return 0, times[0] - 1
        case Role.SPAN:
            end = times[1] if times[1] > times[0] else context.time(phrase.values[1], DAY_END)
            return (times[0] if times[0] < end else context.time(phrase.values[0], 0)), end
    return 0, times[0]


def divide(phrase: Phrase, context: Context) -> int:
    """Where a morning ends or an afternoon begins: at noon, unless lunch was named."""
    return context.time(phrase.values[0]) if phrase.values else NOON


def common_span(clause: Clause, spans: list[tuple[int, int]]) -> tuple[int, int] | None:
    if not spans:
        return None
    start, end = max(start for start, _ in spans), min(end for _, end in spans)
    if not 0 <= start <= end <= DAY_END:
        raise Refusal(Cause.NO_SUCH_TIME, *clause.words(clause.all(*TIMES, Role.AMOUNT)))
    return start, end


def settle_bounds(clause: Clause) -> Clause:
    """ "T1 can't start before 3pm" moves its opening. With "?" or "why", it is a protest."""
    bounds = clause.all(*_BOUNDS)
    surprised = clause.has(Role.QUESTION) and not clause.has(*HEADS, Role.FAULTS)
    if bounds and (surprised or (clause.has(Role.WHY) and not clause.has(Role.IF))):
        raise Refusal(Cause.NEGATION, *clause.words(bounds))
    return clause.of(replace(p, role=_BOUNDS.get(p.role, p.role)) for p in clause)


def settle_negated_times(clause: Clause) -> Clause:
    """ "Not before 3pm" is from then on. "Why not before 3pm?" wishes the very opposite."""
    if clause.has(Role.WHY, Role.IS) or len(clause.all(*TIMES)) != 1:
        return clause
    for at, (negation, time) in enumerate(pairwise(clause)):
        # With no "can" or "how" ahead of it, "not before 3pm?" is surprise, and no demand.
        before = clause.cut(at)[0]
        asked = before.has(Role.CAN, Role.HOW) or not clause.has(Role.QUESTION)
        demands = asked and (not at or before.phrases[-1].role in JOINTS | {Role.TASK})
        if negation.role is Role.NOT and time.role in _NEGATED and demands:
            turned = replace(time, role=_NEGATED[time.role], start=negation.start)
            return clause.of([*clause.phrases[:at], turned, *clause.phrases[at + 2 :]])
    return clause


def settle_numbers(clause: Clause, context: Context) -> Clause:
    """In "before 12" or "to 3", decide between the task and the hour."""
    return clause.of(_settled(phrase, clause, context) for phrase in clause)


def _settled(phrase: Phrase, clause: Clause, context: Context) -> Phrase:
    if (
        phrase.role is Role.TASK
        and clause.is_only(roles("ABOUT TASK"))
        and len(clause.all(Role.TASK)) == 1
    ):
        _check_not_both(phrase, context)
    if phrase.role in (Role.TO_NUMBER, Role.BY):
        _check_not_an_employee(phrase.values[0], clause, context)
    if phrase.role is Role.TO_NUMBER:
        timely = clause.has(Role.TASK, Role.START, Role.END, *_TIMELY)
        return replace(phrase, role=Role.AT if timely else Role.TASK)
    if phrase.role in _AS_TIME and all(item.is_a(Kind.HOUR) for item in phrase.values):
        hours = clause.has(*_TIMELY) or any(_is_hour(i, clause, context) for i in phrase.values)
        return replace(phrase, role=_AS_TIME[phrase.role]) if hours else phrase
    return phrase


def _check_not_an_employee(item: Item, clause: Clause, context: Context) -> None:
    """Where employees go by number, "served by 2" and "give it to 2" need not mean 14:00."""
    if not item.is_a(Kind.NUMBER) or clause.has(Role.EMPLOYEE, Role.ANYONE, Role.WHO, *_TIMELY):
        return
    if names := context.names.numbered(Kind.EMPLOYEE, item.number):
        meanings = [context.spell(Kind.EMPLOYEE, names[0]), clock(context.time(item))]
        raise context.ambiguous(item, meanings)


def _check_not_both(phrase: Phrase, context: Context) -> None:
    """Alone, as in "what about 2?", a number may be that of a job or of a vehicle."""
    for item in (item for item in phrase.values if item.is_a(Kind.NUMBER)):
        kinds = Kind.TASK, Kind.EMPLOYEE
        named = [(kind, context.names.numbered(kind, item.number)) for kind in kinds]
        if all(names for _, names in named):
            raise context.ambiguous(item, [context.spell(kind, names[0]) for kind, names in named])


def _is_hour(item: Item, clause: Clause, context: Context) -> bool:
    tasks = context.names.numbered(Kind.TASK, item.number)
    named = [value for phrase in clause.all(Role.TASK) for value in phrase.values]
    if any(value.is_a(Kind.NUMBER) for value in named):
        # Whoever writes one task as a bare number writes the other so too.
        return not tasks
    time = context.time(item)
    if not any(e.shift[0] <= time <= e.shift[1] for e in context.day.employees):
        return not tasks
    employees = context.employees_in(clause)
    if not employees:
        asked = context.tasks_in(clause) or [context.memory.task or ""]
        employees = [context.owner(asked[0]) or context.memory.employee or ""]
    in_route = [task for task in tasks if context.owner(task) in employees]
    if in_route:
        raise context.ambiguous(item, [context.spell(Kind.TASK, in_route[0]), clock(time)])
    return True
