"""A route as it is lived: stops, the gaps between them, and where lunch falls."""

from collections import Counter
from itertools import pairwise
from typing import Literal, NamedTuple

from wsrp_engine.model.clock import OPEN_END, exact
from wsrp_engine.model.day import Day, Employee, Lunch
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Route

# The name of lunch among the breaks.
LUNCH = "lunch"


class Stop(NamedTuple):
    kind: Literal["home", "task", "appointment", "finish"]
    place: Place
    start: int
    end: int
    task: str | None = None


class Gap(NamedTuple):
    origin: Stop
    destination: Stop
    travel: int

    @property
    def spare(self) -> int:
        return self.destination.start - self.origin.end - self.travel

    @property
    def is_late(self) -> bool:
        # How people get to and from their own appointments is their affair.
        kinds = (self.origin.kind, self.destination.kind)
        return self.spare < 0 and kinds not in (("home", "appointment"), ("appointment", "finish"))

    def lunch_starts(self, lunch: Lunch, shift: tuple[int, int]) -> range:
        """Every minute at which lunch could start in this gap."""
        if self.spare < lunch.duration:
            return range(0)
        opens = max(self.origin.end, lunch.window[0], shift[0])
        closes = min(self.destination.start, lunch.window[1], shift[1])
        return range(opens, closes - lunch.duration + 1)


def gaps_of(day: Day, route: Route) -> list[Gap]:
    """From home, which is left when the shift starts, to the finish, which is due at its end."""
    employee = day.employee_by_name[route.employee]
    kept = (a for a in employee.appointments if not employee.is_away_at(a.window[0]))
    stops = [Stop("appointment", a.place, *a.window) for a in kept]
    for visit in route.visits:
        task = day.task_by_id[visit.task]
        stops.append(Stop("task", task.place, visit.start, visit.start + task.duration, task.id))
    stops.sort(key=lambda stop: (stop.start, stop.end))
    opens, closes = employee.shift
    home = Stop("home", employee.home, opens, opens)
    finish = Stop("finish", employee.end_place, closes, closes)
    if not stops:
        return [Gap(home, finish, 0)]
    return [
        Gap(a, b, day.minutes_between(a.place, b.place))
        for a, b in pairwise([home, *stops, finish])
    ]


def travel_of(day: Day, route: Route) -> int:
    return sum(gap.travel for gap in gaps_of(day, route))


def work_of(day: Day, route: Route) -> int:
    return sum(day.task_by_id[task].duration for task in route.tasks)


def lunch_rule(day: Day, employee: Employee) -> Lunch | None:
    """The lunch that this employee must take: none, if even a day with no task has no room."""
    lunch = day.lunch if employee.lunch == "day" else employee.lunch
    if lunch is None or lunch.duration == 0 or employee.absent:
        return None
    if not employee.appointments:
        room = min(lunch.window[1], employee.shift[1]) - max(lunch.window[0], employee.shift[0])
        return lunch if room >= lunch.duration else None
    gaps = gaps_of(day, Route(employee=employee.name))
    return lunch if any(gap.lunch_starts(lunch, employee.shift) for gap in gaps) else None


def lunch_time(day: Day, route: Route) -> tuple[int, int] | None:
    """When lunch starts and ends: as the route says, or else at the first minute that fits."""
    employee = day.employee_by_name[route.employee]
    lunch = lunch_rule(day, employee)
    if lunch is None:
        return None
    start = route.lunch
    if start is None:
        fits = (gap.lunch_starts(lunch, employee.shift) for gap in gaps_of(day, route))
        start = next((starts[0] for starts in fits if starts), None)
    return None if start is None else (start, start + lunch.duration)


def breaks_taken(day: Day, route: Route) -> list[tuple[str, float, float]]:
    """Each break's name, start and end, in order of time. One that fits nowhere is left out."""
    lunch = lunch_time(day, route)
    taken: list[tuple[str, float, float]] = [(LUNCH, *lunch)] if lunch else []
    for index, pause in enumerate(day.employee_by_name[route.employee].breaks):
        tail = pause.duration if day.windows_bound == "visit" else 0
        fits = (
            start
            for gap in gaps_of(day, route)
            for opens, closes in pause.windows or ((0, OPEN_END),)
            for start in [max(opens, gap.origin.end, *(end for *_, end in taken))]
            if gap.spare >= pause.duration
            and start <= min(closes - tail, gap.destination.start - pause.duration)
        )
        start = route.breaks[index] if route.breaks else next(fits, None)
        if route.visits and start is not None:
            taken.append((pause.name, start, exact(start + pause.duration)))
    return sorted(taken, key=lambda entry: entry[1])


def loads_along(day: Day, route: Route) -> list[dict[str, int]]:
    """What is aboard on leaving home, and then after each visit."""
    tasks = [day.task_by_id[visit.task] for visit in route.visits]
    aboard = sum((Counter(t.delivery) for t in tasks if not t.picked_up_at), Counter[str]())
    loads = [dict(aboard)]
    for task in tasks:
        aboard.update(task.pickup)
        aboard.subtract(task.delivery)
        loads.append(dict(aboard))
    return loads
