"""The moment or the stretch of time that words stand for, on this day."""

from assistant.catalogue import say
from assistant.language.refusal import Choice, Refusal
from assistant.language.resolve.clause import Clause
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import NOON, Item, Kind
from wsrp_engine.catalogue import named
from wsrp_engine.model.breaks import lunch_rule, lunch_time
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Employee

Span = tuple[float, float]

_EVENING = 17 * 60
# No window opens or closes so far outside every shift, if the other half of the day has a place.
_OUT_OF_HOURS = 4 * 60


def time_of(item: Item, clause: Clause, reference: float | None = None) -> float:
    """An hour with no half of the day, or no day, is the one nearest to the reference."""
    moment, context = item.moment, clause.context
    if moment is None:
        raise Refusal("no-such-time", context.typed(item))
    time: float = moment.nearest((context.midday if reference is None else reference) % DAY_END)
    if moment.either_half and clause.fits("edit.opens/closes"):
        other = (time + NOON) % DAY_END
        if _off_shift(time, clause) > _OUT_OF_HOURS and not _off_shift(other, clause):
            time = other
    if time <= DAY_END:
        time += _midnight(clause, time, moment.day, reference)
    if time > context.day.days * DAY_END:
        raise Refusal("no-such-time", context.typed(item))
    return time


def _off_shift(time: float, clause: Clause) -> float:
    """The minutes from this time of day to the nearest shift, on any day."""
    day = clause.context.day
    times = [time + number * DAY_END for number in range(day.days)]
    gaps = (max(e.shift[0] - t, t - e.shift[1], 0) for e in day.employees for t in times)
    return min(gaps, default=0)


def _midnight(
    clause: Clause, time: float, day: int | None = None, reference: float | None = None
) -> int:
    """The start of the day on which a time of day is meant."""
    context = clause.context
    given = {day} if day is not None else {item.number for item in clause.items("time.day")}
    if len(given) > 1 or not given <= set(range(1, context.day.days + 1)):
        raise Refusal("no-such-time", *clause.words(clause.all("time")))
    if given or context.day.days == 1:
        return (min(given, default=1) - 1) * DAY_END
    if context.says_today and context.now is not None:
        return int(context.now // DAY_END) * DAY_END
    midnights = range(0, context.day.days * DAY_END, DAY_END)
    asked = clause.tasks[0] if clause.tasks else context.memory.task
    if reference is None and context.owner(asked) and clause.fits("!command.clock|employee"):
        reference = context.visit(str(asked))[0]
    if reference is not None:
        return min(midnights, key=lambda midnight: abs(midnight + time - reference))
    people = [shift for name in clause.employees for shift in context.shifts(name)]
    shifts = [employee.shift for employee in people or context.day.employees]
    worked = [m for m in midnights if any(start <= m + time <= end for start, end in shifts)]
    if len(worked) == 1:
        return worked[0]
    end = max(phrase.end for phrase in clause.all("time command.clock roster") or clause)
    days = [say("form-on-day", day=midnight // DAY_END + 1) for midnight in worked or midnights]
    choices = (Choice(day, f"{context.line[:end]} {day}{context.line[end:]}") for day in days)
    raise Refusal("which-day", choices=tuple(choices))


def today(clause: Clause) -> list[Span]:
    """The day of the clock, where the line says "today" of a plan that has several."""
    context = clause.context
    if not context.says_today or all(e.shift[0] < DAY_END for e in context.day.employees):
        return []
    if context.now is None:
        raise Refusal("which-today")
    midnight = _midnight(clause, 0)
    return [(midnight, midnight + DAY_END)]


def shifts_meant(name: str, clause: Clause) -> list[Employee]:
    """Those of the day that the line names, if any. A night shift is of the day it starts."""
    context = clause.context
    shifts, now = context.shifts(name), context.now
    if clause.fits("time.day"):
        midnight = _midnight(clause, 0)
    elif not context.says_today or context.day.days == 1:
        return shifts
    elif now is not None:
        midnight = _midnight(clause, 0)
    elif all(employee.shift[0] < DAY_END for employee in shifts):
        return shifts
    else:
        raise Refusal("which-today")
    touching = [e for e in shifts if e.shift[0] < midnight + DAY_END and e.shift[1] > midnight]
    if not touching:
        raise Refusal("no-shift-then", named("employee", name), day=midnight // DAY_END + 1)
    return [employee for employee in touching if employee.shift[0] >= midnight] or touching


def span_of(phrase: Phrase, clause: Clause) -> Span:
    """The stretch that one phrase of time names, both ends included."""
    if phrase.tag == "time.with":
        start, _ = clause.context.visit(clause.task_of(phrase))
        return start, start
    if phrase.tag in ("time.day", "time.morning", "time.afternoon", "time.evening"):
        return _part_of_day(phrase, clause)
    item = phrase.values[0]
    time = time_of(item, clause)
    first, last = 0, clause.context.day.days * DAY_END
    if item.moment and item.moment.day:
        first, last = (item.moment.day - 1) * DAY_END, item.moment.day * DAY_END
    if phrase.tag == "time.span":
        return _between(item, phrase.values[1], clause)
    spans = {"time.at": (time, time), "time.from": (time, last), "time.before": (first, time - 1)}
    return spans.get(phrase.tag, (first, time))


def _between(one: Item, other: Item, clause: Clause) -> Span:
    if one.moment is None or other.moment is None:
        raise Refusal("no-such-time", clause.context.line[one.start : other.end])
    # "From 9:00 to 11:00 on day 2" names its day once.
    near = time_of(other, clause) if other.moment.day else None
    start = time_of(one, clause, near)
    end = time_of(other, clause, start if clause.context.day.days > 1 else None)
    if end <= start and other.moment.either_half and end % DAY_END < NOON:
        end += NOON
    if end <= start and one.moment.either_half and start % DAY_END >= NOON:
        start -= NOON
    return start, end


def _part_of_day(phrase: Phrase, clause: Clause) -> Span:
    if phrase.tag == "time.day":
        midnight = _midnight(clause, 0)
        return midnight, midnight + DAY_END
    divide = divide_of(phrase, clause)
    midnight = int(divide // DAY_END) * DAY_END
    return (midnight, divide - 1) if phrase.tag == "time.morning" else (divide, midnight + DAY_END)


def divide_of(phrase: Phrase, clause: Clause) -> float:
    """Where a morning ends, or an afternoon or an evening begins; or the phrase's own time."""
    if phrase.values and not phrase.values[0].is_a(Kind.LUNCH):
        return time_of(phrase.values[0], clause)
    if lunch := phrase.values and _lunch(clause):
        return lunch[phrase.tag == "time.afternoon"]
    time = _EVENING if phrase.tag == "time.evening" else NOON
    return time + _midnight(clause, time)


def _lunch(clause: Clause) -> Span | None:
    """As the employee's route has it, or else as early as its window allows."""
    day, name = clause.context.day, _whose_lunch(clause)
    employee = day.employee_by_name.get(name or "")
    if employee and (planned := lunch_time(day, clause.context.plan.route_of(employee.name))):
        return planned
    lunch = lunch_rule(day, employee) if employee else day.lunch
    return (lunch.window[0], lunch.window[0] + lunch.duration) if lunch else None


def _whose_lunch(clause: Clause) -> str | None:
    context, memory = clause.context, clause.context.memory
    if clause.fits("person.anyone|edit.new"):
        return None
    if clause.employees or (clause.fits("employee") and memory.employee):
        return clause.employees[0] if clause.employees else memory.employee
    if not clause.tasks and memory.wish and not memory.question:
        return memory.wish.receiver(context.plan)
    return context.owner(clause.tasks[0] if clause.tasks else memory.task)


def common_span(clause: Clause, spans: list[Span]) -> Span | None:
    if not spans:
        return None
    start, end = max(start for start, _ in spans), min(end for _, end in spans)
    if not 0 <= start <= end <= clause.context.day.days * DAY_END:
        raise Refusal("no-such-time", *clause.words(clause.all("time amount <anchored>")))
    return start, end
