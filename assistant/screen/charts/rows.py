"""What a line of a chart holds, in minutes, before it is given a size or a colour."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from assistant.screen import words
from assistant.screen.palette import Tone
from assistant.state import State
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Task
from wsrp_engine.model.itinerary import Gap, gaps_of, lunch_time
from wsrp_engine.model.rules import route_faults

# A floor is a time that nothing may come before, and a ceiling one that nothing may pass.
Kind = Literal[
    "wait",
    "travel",
    "window",
    "change",
    "missing",
    "lunch",
    "appointment",
    "task",
    "floor",
    "ceiling",
]
Span = tuple[int, int]

FAULT, PIN, ADDED, REMOVED, POINTER = "!", "•", "+", "−", "▸"
# What follows this in a note is left out where there is no room.
CLAUSE = " · "


class Bar(NamedTuple):
    kind: Kind
    start: int
    end: int
    tone: Tone = "own"
    task: str = ""
    mark: str = ""


class Row(NamedTuple):
    title: str
    # A later bar covers an earlier one.
    bars: tuple[Bar, ...] = ()
    # Written wherever the bars leave room.
    note: str = ""
    tone: Tone = "own"
    # Whose colour "own" is: a position in the day's list of employees.
    employee: int | None = None
    mark: str = ""

    @property
    def visits(self) -> list[Bar]:
        return [bar for bar in self.bars if bar.kind == "task"]


def route_row(
    state: State, name: str, position: int, looks: Mapping[str, tuple[Tone, str]] | None = None
) -> Row:
    """`looks` gives some tasks another tone and mark. A fault always shows."""
    day, route = state.day, state.plan.route_of(name)
    if day.employee_by_name[name].absent and not route.visits:
        return Row(name, note=words.ABSENT, tone="quiet")
    gaps, lunch, faults = gaps_of(day, route), lunch_time(day, route), route_faults(day, route)
    faulty = {fault.task for fault in faults}
    faulty |= {task for task in route.tasks if state.plan.owner_of[task] != name}
    bars = [Bar("wait", *day.employee_by_name[name].shift, "faint")]
    bars += [Bar("travel", *span) for gap in gaps for span in _driving(gap, lunch)]
    if lunch:
        is_faulty = any(fault.rule == "lunch" for fault in faults)
        bars.append(Bar("lunch", *lunch, "fault" if is_faulty else "quiet", "", FAULT * is_faulty))
    stops = [gap.destination for gap in gaps[:-1]]
    bars += [Bar("appointment", s.start, s.end, "quiet") for s in stops if s.task is None]
    for visit in route.visits:
        tone: Tone = "faded" if visit.start < (state.promises.now or 0) else "own"
        mark = PIN * (visit.task in state.promises.pinned)
        tone, other_mark = (looks or {}).get(visit.task, (tone, ""))
        if visit.task in faulty:
            tone, other_mark = "fault", FAULT
        end = visit.start + day.task_by_id[visit.task].duration
        bars.append(Bar("task", visit.start, end, tone, visit.task, other_mark or mark))
    return Row(name, tuple(bars), employee=position, mark=FAULT * bool(faulty))


def window_bars(task: Task, tone: Tone) -> tuple[Bar, ...]:
    return tuple(Bar("window", *window, tone) for window in task.windows)


def hours_of(state: State) -> Span:
    """The whole hours in which anything happens. A shift with no limits is not counted."""
    day = state.day
    spans = [e.shift for e in day.employees if e.shift != (0, DAY_END)]
    spans += [appointment.window for e in day.employees for appointment in e.appointments]
    spans += [
        (visit.start, visit.start + day.task_by_id[visit.task].duration)
        for route in state.plan.routes
        for visit in (*route.visits[:1], *route.visits[-1:])
    ]
    return whole_hours(spans or [(0, DAY_END)])


def whole_hours(spans: list[Span]) -> Span:
    first, last = min(span[0] for span in spans), max(span[1] for span in spans)
    start = min(max(0, first // 60 * 60), DAY_END - 60)
    return start, max(start + 60, min(DAY_END, -(-last // 60) * 60))


def _driving(gap: Gap, lunch: Span | None) -> Iterator[Span]:
    """A plan does not say when people drive: here, at once, but from home as late as they can."""
    opens, closes = gap.origin.end, gap.destination.start
    free = [(opens, closes)]
    if lunch and opens <= lunch[0] and lunch[1] <= closes:
        free = [(opens, lunch[0]), (lunch[1], closes)]
    is_first, left = gap.origin.kind == "home", gap.travel
    for start, end in reversed(free) if is_first else free:
        minutes = min(left, end - start)
        if minutes > 0:
            yield (end - minutes, end) if is_first else (start, start + minutes)
            left -= minutes
