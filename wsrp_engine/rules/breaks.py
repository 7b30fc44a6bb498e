"""Each break, lunch among them, starts in one of its windows, in turn. It may interrupt a trip."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from wsrp_engine.catalogue import between, lasting, say
from wsrp_engine.model.breaks import DueBreak, breaks_due, place_breaks
from wsrp_engine.model.clock import exact, seconds
from wsrp_engine.model.day import Day, Employee
from wsrp_engine.model.itinerary import loads_along
from wsrp_engine.model.past import Past
from wsrp_engine.rules.load import load_gauge
from wsrp_engine.rules.problem import ENDLESS, Pause, RouteProblem
from wsrp_engine.rules.rule import Broken, Fault, Finished, Posing, Positions, Rule, stop_name
from wsrp_engine.rules.shift import fixed_ends


class Breaks(Rule):
    kind = "time"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        for pause, start, gap in place_breaks(finished.day, finished.route, finished.gaps):
            if gap is not None:
                continue
            rule: Broken = "lunch" if pause.is_lunch else "break"
            windows = ", ".join(between(*window) for window in pause.windows)
            figures = {"kind": rule, "windows": windows or between(*finished.employee.shift)}
            if start is None:
                length = lasting(pause.duration, short=True)
                yield finished.fault(rule, None, "fault-break-no-room", length=length, **figures)
            else:
                cause = _cause(finished, pause, start, figures["windows"])
                span = between(start, exact(start + pause.duration))
                yield finished.fault(rule, None, "fault-break", span=span, cause=cause, **figures)

    def pose(self, posing: Posing) -> None:
        is_idle = not (posing.tasks or posing.past.visits)
        for due, pause in pauses_ahead(posing.day, posing.employee, posing.past):
            if due.is_lunch or not is_idle:
                gauges = tuple(load_gauge(posing, *most) for most in due.max_load.items())
                posing.pauses.append(pause._replace(gauges=gauges))

    def rows(self, model: Positions) -> None:
        pauses, legs = model.problem.pauses, model.problem.legs
        gaps = range(len(model.leaves))
        big = model.last - model.first
        taken_in = [model.one_of(gaps) for _ in pauses]
        starts = [model.variable(model.first, model.last) for _ in pauses]
        for pause, start, here in zip(pauses, starts, taken_in, strict=True):
            spans = model.one_of(pause.starts).items()
            model.require(start >= sum(max(first, model.first) * x for (first, _), x in spans))
            model.require(start <= sum(min(last, model.last) * x for (_, last), x in spans))
            for gap in gaps:
                elsewhere = 1 - here[gap]
                model.require(model.leaves[gap] <= start + big * elsewhere)
                model.require(start + pause.duration <= model.arrives[gap] + big * elsewhere)
                for gauge in pause.gauges:
                    most = gauge.limit + gauge.highest * elsewhere
                    model.require(model.reading(gauge, gap) <= most)
        for first, second in pairwise(range(len(pauses))):
            model.require(starts[first] + pauses[first].duration <= starts[second])
            model.require(sum(g * (taken_in[second][g] - taken_in[first][g]) for g in gaps) >= 0)
        has_excuses = legs.straight is not legs.travel
        for gap in gaps if pauses else ():
            room = model.arrives[gap] - model.leaves[gap] - model.along(legs.travel, gap)
            rests = sum(p.duration * here[gap] for p, here in zip(pauses, taken_in, strict=True))
            if has_excuses and gap in (gaps[0], gaps[-1]):
                for here in taken_in:
                    model.require(room >= rests - 2 * big * (1 - here[gap]))
            else:
                model.require(room >= rests)

    def lift(self, problem: RouteProblem) -> RouteProblem:
        # A largest load is a rule of another kind, and still holds.
        has_loads = any(pause.gauges for pause in problem.pauses)
        pauses = (p._replace(starts=((0, ENDLESS),)) for p in problem.pauses if has_loads)
        return replace(problem, pauses=tuple(pauses))


def pauses_ahead(day: Day, employee: Employee, past: Past) -> Iterator[tuple[DueBreak, Pause]]:
    """The breaks that have not begun, but for one whose time has gone by: that is past mending."""
    opens, closes = fixed_ends(employee)
    for due in breaks_due(day, employee):
        duration = seconds(due.duration)
        spans = [
            (max(seconds(a), opens), min(seconds(b), closes - duration)) for a, b in due.starts
        ]
        starts = tuple((first, last) for first, last in spans if first <= last)
        is_missed = past.ready is not None and all(b < seconds(past.ready) for _, b in starts)
        if due.number not in past.breaks and not is_missed:
            yield due, Pause(due.number, duration, starts)


def _cause(finished: Finished, pause: DueBreak, start: float, windows: str) -> str:
    end, (opens, closes) = exact(start + pause.duration), finished.employee.shift
    stops = [gap.destination for gap in finished.gaps[:-1]]
    aboard = loads_along(finished.day, finished.route)[
        sum(visit.start < start for visit in finished.route.visits)
    ]
    if not any(first <= start <= last for first, last in pause.starts):
        return say("fault-break-window", windows=windows)
    if start < opens or end > closes:
        return say("fault-break-shift")
    if clash := next((stop for stop in stops if stop.start < end and start < stop.end), None):
        return say("fault-break-overlaps", stop=stop_name(clash))
    for kind, most in pause.max_load.items():
        if aboard.get(kind, 0) > most:
            return say("fault-break-load", aboard=aboard[kind], most=most)
    gap = next((g for g in finished.gaps if end <= g.destination.start), finished.gaps[-1])
    if gap.spare < pause.duration or len(breaks_due(finished.day, finished.employee)) == 1:
        return say("fault-break-trip", stop=stop_name(gap.destination))
    return say("fault-break-turn")
