"""Who does what and when: a sheet for each calendar day, and on it a lane for each employee."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from assistant.catalogue import say
from wsrp_engine.catalogue import at, named
from wsrp_engine.model.breaks import LUNCH, breaks_taken
from wsrp_engine.model.clock import DAY_END, OPEN_END
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.itinerary import trips_of
from wsrp_engine.model.plan import Plan, Route

# As many as a phone has room for.
_MOST_TICKS = 6


class Span(NamedTuple):
    kind: Literal["shift", "trip", "break", "appointment", "task"]
    start: float
    end: float
    label: str = ""
    task: Task | None = None


class Lane(NamedTuple):
    employee: Employee
    # In the order in which they are painted.
    spans: list[Span]

    @property
    def stops(self) -> list[Span]:
        return sorted((span for span in self.spans if span.label), key=lambda span: span.start)


class Sheet(NamedTuple):
    # Counted from 1.
    day: int
    start: int
    end: int
    lanes: list[Lane]

    @property
    def step(self) -> int:
        return 60 * math.ceil((self.end - self.start) / 60 / _MOST_TICKS)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        times = range(self.start, self.end - self.step // 2 + 1, self.step)
        return [(self.share(time), at(time % DAY_END, dated=False)) for time in times]

    def share(self, time: float) -> float:
        """How far across the sheet a time lies, in per cent."""
        return round(100 * min(max((time - self.start) / (self.end - self.start), 0), 1), 2)


def sheets(day: Day, plan: Plan) -> list[Sheet]:
    lanes = [Lane(e, list(_spans(day, e, plan.route_of(e.name)))) for e in day.employees]
    busy = [span for lane in lanes for span in lane.spans if span.kind != "shift"]
    days = max(day.days, math.ceil(max((span.end for span in busy), default=0) / DAY_END))
    return list(filter(None, (_sheet(number, lanes) for number in range(1, days + 1))))


def _sheet(number: int, lanes: Sequence[Lane]) -> Sheet | None:
    first, last = (number - 1) * DAY_END, number * DAY_END
    cut = (
        Lane(employee, [s for s in spans if s.start < last and (s.end > first or s.start == first)])
        for employee, spans in lanes
    )
    # Someone with nothing to show on any day, such as an absentee, is still listed once.
    shown = [
        lane
        for lane, whole in zip(cut, lanes, strict=True)
        if lane.spans or (number == 1 and not whole.spans)
    ]
    if not shown:
        return None
    # A shift that has no end says nothing of when the work is done.
    spans = [span for lane in shown for span in lane.spans if span.end < OPEN_END]
    start = max(first, min((span.start for span in spans), default=first)) // 60 * 60
    end = math.ceil(min(last, max((span.end for span in spans), default=last)) / 60) * 60
    return Sheet(number, int(start), max(end, int(start) + 60), shown)


def _spans(day: Day, employee: Employee, route: Route) -> Iterator[Span]:
    opens, closes = employee.shift
    if not employee.is_away_at(opens):
        yield Span("shift", opens, min(closes, employee.absent_from or closes))
    gaps = trips_of(day, route)
    breaks = [
        Span("break", start, end, say("page-lunch") if name == LUNCH else name or say("page-break"))
        for name, start, end in (breaks_taken(day, route) if route.visits else ())
    ]
    delays = [Span("break", p.time, p.time + p.delay) for p in route.waypoints if p.delay]
    halts = sorted([*breaks, *delays], key=lambda span: span.start)
    for gap in gaps:
        if gap.travel and gap.origin.kind == "home":
            yield _trip_until(gap.destination.start, gap.travel, breaks)
        elif gap.travel:
            yield _trip_from(gap.origin.end, gap.travel, halts)
    yield from breaks
    for stop in (gap.destination for gap in gaps):
        if stop.task:
            task = day.task_by_id[stop.task]
            yield Span("task", stop.start, stop.end, named("task", task.id), task)
        elif stop.kind == "appointment":
            yield Span("appointment", stop.start, stop.end, say("page-appointment"))


def _trip_from(start: float, length: float, breaks: Sequence[Span]) -> Span:
    """A break that interrupts it is painted over it, and makes it end that much later."""
    end = start + length
    for pause in breaks:
        end += pause.end - pause.start if start <= pause.start < end else 0
    return Span("trip", start, end)


def _trip_until(end: float, length: float, breaks: Sequence[Span]) -> Span:
    """The same with time running backwards: nobody leaves home sooner than they must."""
    mirrored = _trip_from(-end, length, [Span("break", -b.end, -b.start) for b in breaks[::-1]])
    return Span("trip", max(0, -mirrored.end), end)
