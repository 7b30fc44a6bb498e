"""What has happened by a given time: the one account of where someone is and what has begun."""

from collections.abc import Sequence
from operator import itemgetter
from typing import NamedTuple

from wsrp_engine.model.breaks import (
    DueBreak,
    TakenBreak,
    breaks_due,
    place_breaks,
    stated_breaks,
    with_breaks,
)
from wsrp_engine.model.clock import OPEN_END, exact
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import Gap, Stop, gaps_of
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Plan, Route, Visit, Waypoint

# A break's number, start and end.
_Pause = tuple[int | None, float, float]


class Past(NamedTuple):
    """The part of a route that stands. The rest sets off from `place`, no sooner than `ready`."""

    visits: tuple[Visit, ...]
    # The start of each break that has begun, by its number.
    breaks: dict[int | None, float]
    waypoints: tuple[Waypoint, ...]
    # The gaps that are behind, and the last stop that was more than a waypoint.
    gaps: tuple[Gap, ...]
    last_stop: Stop
    place: Place
    # None until the day has begun for them.
    ready: float | None
    # The breaks that have no room in an idle day, and that only a task would make a fault of.
    unfit: frozenset[int | None] = frozenset()


def past_of(day: Day, route: Route, now: float | None, gaps: Sequence[Gap] | None = None) -> Past:
    """A visit or a break that was held up began late, or has not begun, or was missed."""
    employee = day.employee_by_name[route.employee]
    walk = _Walk(Stop("home", employee.home, employee.shift[0], employee.shift[0]))
    left = employee.absent_from or 0
    done = [v.start for v in route.visits if v.start < left or day.task_by_id[v.task].completed]
    if now is None and not (done or route.waypoints):
        return walk.past()
    gaps = gaps or gaps_of(day, route)
    # With no clock, the day has come as far as the last thing that is known to have happened.
    known = [*(exact(start + 1 / 60) for start in done), *(p.time for p in route.waypoints[-1:])]
    until = max(known) if now is None else max([now, *known[: len(done)]])
    # Someone idle may yet be given a task, and has had their breaks by then.
    placed = place_breaks(day, route, gaps, even_if_idle=True)
    pauses = [pause for pause in placed if pause.start is not None]
    for index, gap in enumerate(gaps):
        ends = gap.destination.start
        own = [p for p in pauses if p.gap == index or (p.gap is None and (p.start or 0) < ends)]
        if gap.destination.is_delay:
            # It prolongs whatever holds a break up.
            later = [pause for pause, _ in walk.held_up(own) if pause.gap is None]
            own = [pause for pause in own if pause not in later]
        pauses = [pause for pause in pauses if pause not in own]
        own = own and walk.taken(gap, own)
        if walk.misses(gap, own):
            # An overrun has since shown that they cannot have been there by then.
            others = tuple(p for p in route.waypoints if p.time != gap.destination.start)
            return past_of(day, route.model_copy(update={"waypoints": others}), now)
        if not walk.crosses(gap, own, until, must_leave=now is not None):
            break
    if now is not None and not (walk.is_at_rest and now <= gaps[0].origin.end):
        walk.wait_until(now, is_idle=not route.visits)
    unfit = set() if route.visits else _unfit(placed)
    if unfit:
        unfit -= _unfit(place_breaks(day, route, gaps))
    return walk.past()._replace(unfit=frozenset(unfit))


def settle(day: Day, plan: Plan, now: float) -> Plan:
    """The plan with its past written into it, so that no later change can rewrite that."""
    routes = (plan.route_of(e.name) for e in day.employees if not e.absent)
    return plan.with_routes(settled(day, route, now) for route in routes)


def settled(day: Day, route: Route, now: float) -> Route:
    gaps = gaps_of(day, route)
    past = past_of(day, route, now, gaps)
    if past.ready is None and all(visit.start >= now for visit in route.visits):
        return route.model_copy(update={"waypoints": ()}) if route.waypoints else route
    placed = {p.due.number: p.start for p in place_breaks(day, route, gaps) if p.start is not None}
    # What is held up must not be taken for something that has begun, or that came before.
    known = [now, *(p.time for p in past.waypoints), *(v.start + 1 / 60 for v in past.visits)]
    timed = _no_sooner(day, route, past, stated_breaks(route) | placed, exact(max(known)))
    return timed.model_copy(update={"waypoints": past.waypoints})


def unsettled(plan: Plan, since: float) -> Plan:
    """Without what was settled after a time, for a clock that is put back or lifted."""
    return plan.with_routes(
        route.model_copy(update={"waypoints": tuple(p for p in route.waypoints if p.time < since)})
        for route in plan.routes
        if route.waypoints
    )


def delayed(day: Day, route: Route, now: float, minutes: float) -> Route:
    """Whatever they are doing now, a trip or a wait included, ends so many minutes later."""
    route = settled(day, route, now)
    past = past_of(day, route, now)
    ready = day.employee_by_name[route.employee].shift[0] if past.ready is None else past.ready
    waypoints, point = list(past.waypoints), Waypoint(place=past.place, time=ready)
    if waypoints and exact(waypoints[-1].time + waypoints[-1].delay) == ready:
        point = waypoints.pop()
    waypoints.append(point.model_copy(update={"delay": max(0, exact(point.delay + minutes))}))
    timed = _no_sooner(day, route, past, stated_breaks(route), point.time)
    return timed.model_copy(update={"waypoints": tuple(waypoints)})


def forecast(day: Day, route: Route) -> Route:
    """How it would run if nothing were done: each visit and break as soon as it then can be."""
    run = past_of(day, route, OPEN_END)
    return with_breaks(route.model_copy(update={"visits": run.visits}), run.breaks)


def _unfit(placed: Sequence[TakenBreak]) -> set[int | None]:
    return {pause.due.number for pause in placed if pause.gap is None}


def _no_sooner(
    day: Day, route: Route, past: Past, breaks: dict[int | None, float], time: float
) -> Route:
    """What has begun as it was, and the rest in its order, with none of it before this time."""
    employee, begun = day.employee_by_name[route.employee], len(past.visits)
    visits, breaks = [*past.visits, *route.visits[begun:]], breaks | past.breaks
    # A missed break must not push the visits of a route that is being kept to without it.
    missed_by = (past.ready or 0) if past.visits == route.visits[:begun] else 0
    # Each with its start: a break, or the place of a visit in the route.
    ahead: list[tuple[float, DueBreak | int]] = [
        (breaks[due.number], due)
        for due in breaks_due(day, employee)
        if due.number in breaks.keys() - past.breaks.keys() and not due.is_missed_by(missed_by)
    ]
    ahead += [(visit.start, index) for index, visit in enumerate(visits[begun:], begun)]
    for start, step in sorted(ahead, key=itemgetter(0)):
        if start >= time:
            break
        if isinstance(step, DueBreak):
            breaks[step.number], length = time, step.duration
        else:
            task = day.task_by_id[visits[step].task]
            visits[step], length = Visit(task=task.id, start=time), employee.duration_of(task)
        time = exact(time + length)
    return with_breaks(Route(employee=route.employee, visits=tuple(visits)), breaks)


class _Walk:
    """Follows a route from home, each step as soon after its planned time as it could be."""

    def __init__(self, home: Stop) -> None:
        self._visits: list[Visit] = []
        self._breaks: dict[int | None, float] = {}
        self._waypoints: list[Waypoint] = []
        self._gaps: list[Gap] = []
        self._last_stop = self._here = home
        self._free = home.end

    @property
    def is_at_rest(self) -> bool:
        return not (self._gaps or self._breaks)

    def past(self) -> Past:
        return Past(
            tuple(self._visits),
            self._breaks,
            tuple(self._waypoints),
            tuple(self._gaps),
            self._last_stop,
            self._here.place,
            None if self.is_at_rest else self._free,
        )

    def held_up(self, pauses: list[TakenBreak]) -> list[tuple[TakenBreak, float]]:
        """The breaks that cannot start on time, each with the soonest that it can."""
        starts = (start for _, start, _ in self._timed(0, pauses)[0])
        return [(p, start) for p, start in zip(pauses, starts, strict=True) if start != p.start]

    def taken(self, gap: Gap, pauses: list[TakenBreak]) -> list[TakenBreak]:
        """One whose time has gone by is left out, as a repair leaves it, to keep the next stop."""
        missed = [pause for pause, start in self.held_up(pauses) if pause.due.is_missed_by(start)]
        kept = [pause for pause in pauses if pause not in missed]
        if missed and self._timed(gap.travel, pauses)[1] > gap.destination.start:
            return kept if self._timed(gap.travel, kept)[1] <= gap.destination.start else pauses
        return pauses

    def misses(self, gap: Gap, pauses: list[TakenBreak]) -> bool:
        """Whether it leads to a waypoint that they could not have reached by the time it ends."""
        if gap.destination.kind != "waypoint":
            return False
        trip = 0 if self._last_stop.kind == "appointment" else gap.travel
        return self._timed(trip, pauses)[1] > gap.destination.end

    def crosses(self, gap: Gap, pauses: list[TakenBreak], now: float, must_leave: bool) -> bool:
        """Whether the stop at its end has begun by now."""
        stop, (timed, arrival) = gap.destination, self._timed(gap.travel, pauses)
        is_prompt = stop.kind == "appointment" or (gap.is_excused and stop.kind == "finish")
        start = stop.start if is_prompt else max(stop.start, arrival)
        if stop.kind == "waypoint":
            start = min(start, stop.end)
            gap = gap._replace(destination=stop._replace(start=start))
        if stop.kind == "waypoint" or (stop.kind != "finish" and start < now):
            self._breaks |= {number: begins for number, begins, _ in timed}
            self._reach(gap, start)
            return True
        self._stop_short(gap, timed, start, now, must_leave)
        return False

    def wait_until(self, now: float, is_idle: bool) -> None:
        """They are where they are until now, or until they are free."""
        time = max(now, self._free)
        if time == self._here.end and self._gaps:
            return
        # A delay stays, or a break would seem to fit in it. It has cost someone idle nothing.
        is_spent = is_idle or not self._here.is_delay
        if self._here.kind == "waypoint" and self._gaps[-1].is_still and is_spent:
            self._here = self._gaps.pop().origin
            self._waypoints.pop()
        stop = Stop("waypoint", self._here.place, time, time)
        self._reach(Gap(self._here, stop, 0, is_still=True), time)

    def _timed(self, trip: float, pauses: list[TakenBreak]) -> tuple[list[_Pause], float]:
        """The breaks of the next gap, and the soonest that they and the trip are over."""
        timed: list[_Pause] = []
        arrival = self._free + trip
        for pause in pauses:
            start = max(pause.start or 0, timed[-1][2] if timed else self._free)
            timed.append((pause.due.number, start, exact(start + pause.due.duration)))
            arrival = max(arrival + pause.due.duration, timed[-1][2])
        return timed, exact(arrival)

    def _stop_short(
        self,
        gap: Gap,
        timed: list[_Pause],
        arrival: float,
        now: float,
        must_leave: bool,
    ) -> None:
        """Whoever could not now make the trip in the time that is left is on the way."""
        left = arrival - now - sum(end - max(start, now) for _, start, end in timed if end > now)
        has_left = must_leave and self._free < now and gap.travel > 0 and exact(left) < gap.travel
        time, left = now, max(0, exact(left)) if has_left else 0
        for number, start, end in timed:
            # One of no length is over as soon as it is due.
            if start >= (until := exact(time + left)) and end > until:
                break
            self._breaks[number] = start
            self._free = end
            time, left = max(time, end), exact(left - max(0, start - time))
        if has_left:
            time = min(arrival, exact(time + left))
            self._reach(
                gap._replace(destination=Stop("waypoint", gap.destination.place, 0, 0)), time
            )

    def _reach(self, gap: Gap, start: float) -> None:
        stop, arrival = gap.destination, exact(self._free + gap.travel)
        is_kept_away = stop.kind == "appointment" and (self._here.task or self._here.is_delay)
        stop = stop._replace(start=start, end=exact(start + stop.end - stop.start))
        # Missing an appointment gives back no time.
        self._free = max(stop.end, arrival) if is_kept_away else stop.end
        self._here = stop._replace(end=self._free)
        self._gaps.append(gap._replace(destination=stop))
        if stop.kind == "waypoint":
            self._waypoints.append(
                Waypoint(place=stop.place, time=start, delay=exact(self._free - start))
            )
            return
        self._last_stop = stop
        if stop.task:
            self._visits.append(Visit(task=stop.task, start=start))
