"""A finished route as it is lived: its stops, the gaps between them, and what is aboard.

This is the plain view, in minutes, that the checker and the screen share. The search has its own.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from wsrp_engine.model.clock import exact, minutes
from wsrp_engine.model.day import Day
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Route


class Stop(NamedTuple):
    kind: Literal["home", "task", "appointment", "waypoint", "finish"]
    place: Place
    start: float
    end: float
    task: str | None = None
    # The part of a visit that comes before the task itself.
    setup: float = 0

    @property
    def is_delay(self) -> bool:
        return self.kind == "waypoint" and self.end > self.start


class Gap(NamedTuple):
    origin: Stop
    destination: Stop
    travel: float
    # No trip is made: they stay where they are, or never leave home.
    is_still: bool = False
    # It is never late, unless it also holds a break.
    is_excused: bool = False

    @property
    def spare(self) -> float:
        return exact(self.destination.start - self.origin.end - self.travel)

    @property
    def is_late(self) -> bool:
        return not self.is_excused and self.spare < 0


def gaps_of(day: Day, route: Route) -> list[Gap]:
    """From home, which is left when the shift starts, to the finish, which is due at its end."""
    employee = day.employee_by_name[route.employee]
    opens, closes = employee.shift
    home = Stop("home", employee.home, opens, opens)
    finish = Stop("finish", employee.end_place, closes, closes)
    stops = [home, *_stops(day, route), finish]
    roads = day.roads(employee)
    stays_home = all(s.kind == "waypoint" and s.place == home.place for s in stops[1:-1])
    gaps: list[Gap] = []
    last_kind = home.kind
    for origin, destination in pairwise(stops):
        if origin.kind == "appointment" and (last := gaps[-1]).origin.is_delay:
            # A delay may outlast it.
            origin = origin._replace(end=max(origin.end, exact(last.origin.end + last.travel)))
        at_waypoint = "waypoint" in (origin.kind, destination.kind)
        is_still = stays_home or (at_waypoint and origin.place == destination.place)
        travel = 0 if is_still else minutes(roads.seconds(origin.place, destination.place))
        last_kind = last_kind if origin.kind == "waypoint" else origin.kind
        is_excused = (
            excuses(last_kind, destination.kind)
            or destination.kind == "waypoint"
            or (is_still and destination.kind == "finish")
        )
        gaps.append(Gap(origin, destination, travel, is_still, is_excused))
    return gaps


def trips_of(day: Day, route: Route) -> list[Gap]:
    """The gaps as they are shown: a waypoint is a stop only where a trip was made for nothing."""
    trips: list[Gap] = []
    for gap in gaps_of(day, route):
        if trips and gap.origin.kind == "waypoint" and (gap.is_still or trips[-1].is_still):
            first = trips.pop()
            is_still = first.is_still and gap.is_still
            gap = gap._replace(
                origin=first.origin, travel=first.travel + gap.travel, is_still=is_still
            )
        trips.append(gap)
    return trips


def way_home(gaps: Sequence[Gap]) -> tuple[float, float]:
    """When the last stop or delay is over, and the travel that is left from there."""
    left = 0.0
    for gap in reversed(gaps):
        origin, left = gap.origin, left + gap.travel
        # A waypoint with no delay only tells when the clock was set, unless it makes them late.
        if origin.kind != "waypoint" or origin.end > origin.start or gap.is_late:
            break
    return origin.end, left


def excuses(origin: str, destination: str) -> bool:
    """How people get to and from their own appointments is their affair."""
    return (origin, destination) in (("home", "appointment"), ("appointment", "finish"))


def loads_along(day: Day, route: Route) -> list[dict[str, int]]:
    """What is aboard on leaving home, and then after each visit."""
    duration_of = day.employee_by_name[route.employee].duration_of
    # As in `_stops`, a visit that takes no time comes before one that starts with it.
    visits = sorted(route.visits, key=lambda v: (v.start, duration_of(day.task_by_id[v.task])))
    tasks = [day.task_by_id[visit.task] for visit in visits]
    aboard: Counter[str] = Counter()
    for task in tasks:
        aboard.update({} if task.picked_up_at else task.delivery)
    loads = [dict(aboard)]
    for task in tasks:
        aboard.subtract(task.delivery)
        aboard.update(task.pickup)
        loads.append(dict(aboard))
    return loads


def _stops(day: Day, route: Route) -> list[Stop]:
    employee = day.employee_by_name[route.employee]
    stops = [Stop("waypoint", p.place, p.time, exact(p.time + p.delay)) for p in route.waypoints]
    stops += [Stop("appointment", a.place, *a.window) for a in employee.kept_appointments]
    for visit in route.visits:
        task = day.task_by_id[visit.task]
        end = exact(visit.start + employee.duration_of(task))
        stops.append(Stop("task", task.place, visit.start, end, task.id, employee.setup_of(task)))
    stops.sort(key=lambda stop: (stop.start, stop.kind != "waypoint", stop.end))
    place = employee.home
    for index, stop in enumerate(stops):
        if stop.setup:
            setup = 0 if stop.place == place else stop.setup
            stops[index] = stop._replace(end=exact(stop.end + setup), setup=setup)
        place = place if stop.kind == "waypoint" else stop.place
    return stops
