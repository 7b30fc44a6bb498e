"""Each break, lunch among them, starts in one of its windows, in turn. It may interrupt a trip."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from wsrp_engine.catalogue import between, lasting, say
from wsrp_engine.model.breaks import DueBreak, breaks_due, breaks_fit_a_day, place_breaks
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
        return break_faults(finished)

    def pose(self, posing: Posing) -> None:
        is_idle = not (posing.tasks or posing.past.visits)
        for due, pause in pauses_ahead(posing.day, posing.employee, posing.past, is_idle):
            if due.is_lunch or not is_idle:
                gauges = tuple(load_gauge(posing, *most) for most in due.max_load.items())
                posing.pauses.append(pause._replace(gauges=gauges))

    def route_rows(self, model: Positions) -> None:
        """Each break is in one run of one gap, and later than the run before it."""
        gaps, count = range(len(model.leaves)), len(model.problem.pauses)
        holding: list[list[tuple[int, Any]]] = [[] for _ in range(count)]
        begins: list[list[Any]] = [[] for _ in range(count)]
        for gap in gaps:
            model.runs.append([])
            for before, runs in enumerate(model.problem.runs):
                for run in runs:
                    is_here = model.variable(0, 1, whole=True)
                    model.runs[gap].append((run, is_here))
                    begins[before].append(is_here)
                    for index in range(before, run.taken):
                        holding[index].append((gap, is_here))
        for choices in holding:
            model.require(sum(is_here for _, is_here in choices) == 1)
        for index in range(1, count):
            this, last = (sum(g * is_here for g, is_here in holding[i]) for i in (index, index - 1))
            model.require(this >= last + sum(begins[index]))

    def gap_rows(self, model: Positions, gap: int) -> None:
        leave, arrive, legs = model.leaves[gap], model.arrives[gap], model.problem.legs
        for run, is_here in model.runs[gap]:
            if_here = model.big * is_here
            model.require(if_here + leave <= model.time(run.leave_by) + model.big)
            model.require(arrive - if_here >= model.time(run.over_at) - model.big)
            if model.may_be_excused(gap):
                needed = model.along(legs.travel, gap) + model.time(run.duration)
                model.require(arrive - leave - if_here >= needed - model.big)
            for gauge in run.gauges:
                model.require(
                    model.reading(gauge, gap) <= gauge.limit + gauge.highest * (1 - is_here)
                )

    def lift(self, problem: RouteProblem) -> RouteProblem:
        # A largest load is a rule of another kind, and still holds.
        has_loads = any(pause.gauges for pause in problem.pauses)
        pauses = (p._replace(starts=((0, ENDLESS),)) for p in problem.pauses if has_loads)
        return replace(problem, pauses=tuple(pauses))


def break_faults(finished: Finished, even_if_idle: bool = False) -> Iterator[Fault]:
    for pause, start, gap in place_breaks(
        finished.day, finished.route, finished.gaps, even_if_idle
    ):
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


def pauses_ahead(
    day: Day, employee: Employee, past: Past, stays_idle: bool = False
) -> Iterator[tuple[DueBreak, Pause]]:
    """The breaks that have not begun, but for one whose time has gone by: that is past mending.

    One that someone idle has had no room for bars every task, which would make it a fault.
    """
    opens, closes = fixed_ends(employee)
    in_turn = breaks_due(day, employee)
    for turn, due in enumerate(in_turn, 1):
        duration = seconds(due.duration)
        spans = [
            (max(seconds(a), opens), min(seconds(b), closes - duration)) for a, b in due.starts
        ]
        starts = tuple((first, last) for first, last in spans if first <= last)
        is_missed = past.ready is not None and all(b < seconds(past.ready) for _, b in starts)
        is_missed = is_missed and bool(past.visits or breaks_fit_a_day(day, employee))
        if past.breaks and not past.visits and any(d.number in past.breaks for d in in_turn[turn:]):
            # Even with no task, they found no room for it before the next.
            starts = ()
        if due.number not in past.breaks and not is_missed:
            yield due, Pause(due.number, duration, starts)
        elif due.number in past.unfit and not stays_idle:
            yield due, Pause(due.number, duration, starts if is_missed else ())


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
