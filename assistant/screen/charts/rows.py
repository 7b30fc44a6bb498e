"""What a line of a chart holds, in minutes, before it is given a size or a colour."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from assistant.catalogue import say
from assistant.phrasing.limits import peak_loads
from assistant.screen.charts.pages import Span
from assistant.screen.palette import Tone
from assistant.state import State
from wsrp_engine.model.breaks import LUNCH, breaks_taken
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.itinerary import Gap, gaps_of, trips_of, way_home
from wsrp_engine.model.plan import Route
from wsrp_engine.rules.checker import route_faults

# A floor is a time that nothing may come before, and a ceiling one that nothing may pass.
Kind = Literal[
    "wait",
    "travel",
    "window",
    "change",
    "missing",
    "lunch",
    "break",
    "appointment",
    "task",
    "floor",
    "ceiling",
]

FAULT, PIN, ADDED, REMOVED, POINTER, PICKUP, DELIVERY = "!", "•", "+", "−", "▸", "↑", "↓"
# What follows this in a note is left out where there is no room.
CLAUSE = " · "
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Bar(NamedTuple):
    kind: Kind
    start: float
    end: float
    tone: Tone = "own"
    task: str = ""
    mark: str = ""


class Gauge(NamedTuple):
    """The most that is aboard, against the capacity."""

    load: int
    capacity: int

    @property
    def text(self) -> str:
        return f"{self.load}/{self.capacity}"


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
    gauge: Gauge | None = None

    @property
    def visits(self) -> list[Bar]:
        return [bar for bar in self.bars if bar.kind == "task"]


def route_row(
    state: State, name: str, position: int, looks: Mapping[str, tuple[Tone, str]] | None = None
) -> Row:
    """`looks` gives some tasks another tone and mark. A fault always shows."""
    day, route = state.day, state.plan.route_of(name)
    employee = day.employee_by_name[name]
    if employee.absent and not route.visits:
        return Row(name, note=say("detail-absent"), tone="quiet")
    gaps, pauses, faults = trips_of(day, route), breaks_taken(day, route), route_faults(day, route)
    faulty = {fault.task for fault in faults}
    faulty |= {task for task in route.tasks if state.plan.owner_of[task] != name}
    bars = [Bar("wait", *employee.shift, "faint")]
    delays = [(p.time, p.time + p.delay) for p in route.waypoints if p.delay]
    halts = sorted([*delays, *((start, end) for _, start, end in pauses)])
    if delays:
        # The trip home is drawn even where a delay has pushed it past the shift.
        finish = gaps[-1].destination
        back = max(finish.start, sum(way_home(gaps_of(day, route))))
        gaps[-1] = gaps[-1]._replace(destination=finish._replace(start=back))
    bars += [Bar("travel", *span) for gap in gaps for span in _driving(gap, halts)]
    for pause, start, end in pauses:
        kind: Kind = "lunch" if pause == LUNCH else "break"
        is_faulty = any(fault.rule == kind for fault in faults)
        bars.append(Bar(kind, start, end, "fault" if is_faulty else "quiet", "", FAULT * is_faulty))
    stops = [gap.destination for gap in gaps[:-1]]
    bars += [Bar("appointment", s.start, s.end, "quiet") for s in stops if s.kind == "appointment"]
    bars += [Bar("wait", *span, "fault") for span in delays]
    ends = _shipment_marks(day, route)
    for visit in route.visits:
        tone: Tone = "faded" if visit.start < (state.promises.now or 0) else "own"
        mark = PIN * (visit.task in state.promises.pinned)
        tone, other_mark = (looks or {}).get(visit.task, (tone, ""))
        if visit.task in faulty:
            tone, other_mark = "fault", FAULT
        mark = (other_mark or mark) + ends.get(visit.task, "")
        end = visit.start + employee.duration_of(day.task_by_id[visit.task])
        bars.append(Bar("task", visit.start, end, tone, visit.task, mark))
    mark = FAULT * bool(faulty)
    return Row(name, tuple(bars), employee=position, mark=mark, gauge=_fullest(day, route))


def window_bars(task: Task, tone: Tone) -> tuple[Bar, ...]:
    return tuple(Bar("window", *window, tone) for window in task.windows)


def _fullest(day: Day, route: Route) -> Gauge | None:
    """Of the kinds of load, the one that is nearest to its capacity, or furthest over it."""
    gauges = (Gauge(*peak) for peak in peak_loads(day, route).values())
    return max(gauges, key=lambda gauge: gauge.load / (gauge.capacity or 0.5), default=None)


def _shipment_marks(day: Day, route: Route) -> dict[str, str]:
    """Where a route has several shipments, the two ends of each share a number."""
    pairs = dict.fromkeys(day.shipments[task] for task in route.tasks if task in day.shipments)
    return {
        end: arrow + str(number).translate(_RAISED) * (len(pairs) > 1)
        for number, pair in enumerate(pairs, 1)
        for end, arrow in zip(pair, (PICKUP, DELIVERY), strict=True)
    }


def _driving(gap: Gap, halts: Sequence[Span]) -> Iterator[Span]:
    """A plan does not say when people drive: here, at once, but from home as late as they can."""
    opens, closes = gap.origin.end, gap.destination.start
    inside = [time for span in halts if opens <= span[0] <= span[1] <= closes for time in span]
    edges = [opens, *inside, closes]
    free = list(zip(edges[::2], edges[1::2], strict=True))
    is_first = gap.origin.kind == "home"
    left: float = gap.travel
    for start, end in reversed(free) if is_first else free:
        minutes = min(left, end - start)
        if minutes > 0:
            yield (end - minutes, end) if is_first else (start, start + minutes)
            left -= minutes
