"""One employee's day as it stands, turned into route problems and back into routes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import Gap, gaps_of, lunch_rule, lunch_time, work_of
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Promises, Route, Visit
from wsrp_engine.model.rules import Fault, route_faults
from wsrp_engine.routing.problem import ENDLESS, Call, Matrix, Pause, RouteProblem
from wsrp_engine.routing.timing import time_order


@dataclass(frozen=True)
class Placing:
    """What is fixed about a new route. All but `kept` and `differs` are about the asked task."""

    asked: str | None = None
    kept: bool = False
    differs: bool = False
    after: str | None = None
    before: str | None = None
    adjacent: bool = False
    first: bool = False
    last: bool = False
    starts: tuple[int, int] = (-ENDLESS, DAY_END)


ANY_ORDER = Placing()
ORDER_KEPT = Placing(kept=True)


class Workday:
    def __init__(self, day: Day, route: Route, promises: Promises) -> None:
        self.day = day
        self.route = route
        self.employee = day.employee_by_name[route.employee]
        self.tasks = route.tasks
        self.work = work_of(day, route)
        self._now = promises.now
        self._planned = route.starts
        self.held = {visit.task for visit in route.visits if promises.holds(visit)}
        self.begun = tuple(v for v in route.visits if self._has_begun(v.start))

    @cached_property
    def gaps(self) -> list[Gap]:
        return gaps_of(self.day, self.route)

    @cached_property
    def travel(self) -> int:
        return sum(gap.travel for gap in self.gaps)

    @cached_property
    def faults(self) -> list[Fault]:
        return route_faults(self.day, self.route)

    @cached_property
    def lunch(self) -> Pause | None:
        """The lunch that is still to come."""
        rule = lunch_rule(self.day, self.employee)
        if rule is None or self._lunch_taken:
            return None
        first, last = rule.window[0], rule.window[1] - rule.duration
        opens, closes = self.bounds
        first, last = max(first, opens), min(last, closes - rule.duration)
        return None if self._has_begun(last) else Pause(first, last, rule.duration)

    @cached_property
    def bounds(self) -> tuple[int, int]:
        """The shift's ends, where an appointment beyond one would let work slip past it."""
        opens, closes = self.employee.shift
        windows = [appointment.window for appointment in self.employee.appointments]
        return (
            opens if any(end < opens for _, end in windows) else -ENDLESS,
            closes if any(start > closes for start, _ in windows) else ENDLESS,
        )

    @property
    def earliest_shift_start(self) -> int:
        if self._gaps_behind or self.bounds[0] >= 0:
            return self.employee.shift[0]
        return min(self._now or 0, self.employee.shift[0])

    @property
    def latest_shift_end(self) -> int:
        return self.employee.shift[1] if self.bounds[1] <= DAY_END else DAY_END

    @property
    def past_travel(self) -> int:
        return sum(gap.travel for gap in self.gaps[: self._gaps_behind])

    def problem(self, tasks: Sequence[str], placing: Placing = ANY_ORDER) -> RouteProblem:
        """The rest of the day with exactly these tasks, leaving out those that have begun."""
        begun = {visit.task for visit in self.begun}
        ahead = [self.day.task_by_id[task] for task in tasks if task not in begun]
        appointments = sorted(
            (a for a in self.employee.appointments if not self._has_begun(a.window[0])),
            key=lambda appointment: appointment.window,
        )
        calls = [self._call(task.id, placing) for task in ahead]
        for number, appointment in enumerate(appointments):
            start, end = appointment.window
            follows = 1 << len(calls) - 1 if number else 0
            calls.append(Call(None, end - start, ((start, end),), follows=follows))
        index = {task.id: i for i, task in enumerate(ahead)}
        problem = RouteProblem(
            tuple(calls),
            self._ready,
            self.employee.shift[1],
            self.lunch,
            *self._matrices([task.place for task in ahead], [a.place for a in appointments]),
            present=tuple(index[task] for task in self.tasks if task in index),
            asked=index.get(placing.asked or ""),
            must_differ=placing.differs,
        )
        return _placed(problem, placing, index)

    def timed(self, problem: RouteProblem, order: Sequence[int]) -> Route | None:
        """The route that makes the calls in this order, moving as few planned visits as it can."""
        planned = {i: self._planned[problem.calls[i].task or ""] for i in problem.present}
        lunch = lunch_time(self.day, self.route)
        timing = time_order(problem, order, planned, lunch[0] if lunch else None)
        if timing is None:
            return None
        visits = [
            Visit(task=task, start=start)
            for i, start in zip(order, timing.starts, strict=True)
            if (task := problem.calls[i].task)
        ]
        return Route(
            employee=self.employee.name,
            lunch=self._lunch_taken[0] if self._lunch_taken else timing.lunch,
            visits=(*self.begun, *visits),
        )

    def _has_begun(self, start: int) -> bool:
        return self._now is not None and start < self._now

    @cached_property
    def _gaps_behind(self) -> int:
        if self._now is None:
            return 0
        return sum(self._has_begun(gap.destination.start) for gap in self.gaps[:-1])

    @cached_property
    def _lunch_taken(self) -> tuple[int, int] | None:
        lunch = None if self._now is None else lunch_time(self.day, self.route)
        return lunch if lunch and self._has_begun(lunch[0]) else None

    @cached_property
    def _ready(self) -> int:
        if self._now is None:
            return self.employee.shift[0]
        lunch_ends = self._lunch_taken[1] if self._lunch_taken else 0
        return max(self.gaps[self._gaps_behind].origin.end, self._now, lunch_ends)

    def _call(self, task_id: str, placing: Placing) -> Call:
        task = self.day.task_by_id[task_id]
        not_before, not_after = self.bounds[0], min(self.bounds[1] - task.duration, DAY_END)
        if task_id == placing.asked:
            not_before = max(not_before, placing.starts[0])
            not_after = min(not_after, placing.starts[1])
        if task_id in self.held:
            not_before = max(not_before, self._planned[task_id])
            not_after = min(not_after, self._planned[task_id])
        return Call(task_id, task.duration, task.windows, not_before, not_after)

    def _matrices(
        self, of_tasks: list[Place], of_appointments: list[Place]
    ) -> tuple[Matrix, Matrix, Matrix]:
        places = [*of_tasks, *of_appointments]
        gap = self.gaps[self._gaps_behind]
        depot, minutes = len(places), self.day.minutes_between
        destinations = [*places, self.employee.end_place]
        travel = [[minutes(a, b) for b in destinations] for a in (*places, gap.origin.place)]
        if not places and gap.origin.kind == "home":
            travel[depot][depot] = 0
        lunch_legs = [[min(leg, ENDLESS) for leg in row] for row in travel]
        # The trip that the plan has under way goes on; any other starts now, from the last stop.
        under_way = self._ready - gap.origin.end
        if self._lunch_taken and self._lunch_taken[0] >= gap.origin.end:
            under_way -= self._lunch_taken[1] - self._lunch_taken[0]
        for j, place in enumerate(destinations):
            if under_way > 0 and (j == depot or place == gap.destination.place):
                lunch_legs[depot][j] = max(0, lunch_legs[depot][j] - under_way)
        legs = [row.copy() for row in lunch_legs]
        for appointment in range(len(of_tasks), depot):
            legs[appointment][depot] = -ENDLESS
            if gap.origin.kind == "home":
                legs[depot][appointment] = -ENDLESS
        if gap.origin.kind == "appointment" or self._ready > self.employee.shift[1]:
            legs[depot][depot] = -ENDLESS
        return legs, lunch_legs, travel


def _placed(problem: RouteProblem, placing: Placing, index: dict[str, int]) -> RouteProblem:
    asked = problem.asked
    precedences: list[tuple[int, int]] = []
    if asked is not None:
        others = [i for i in index.values() if i != asked]
        precedences += [(asked, i) for i in others if placing.first]
        precedences += [(i, asked) for i in others if placing.last]
        anchored = [(index[placing.after], asked)] if placing.after else []
        anchored += [(asked, index[placing.before])] if placing.before else []
        precedences += anchored
        problem = replace(problem, glued=tuple(anchored) if placing.adjacent else ())
    if placing.kept:
        precedences += pairwise(i for i in problem.present if i != asked)
    calls = list(problem.calls)
    for first, second in precedences:
        calls[second] = calls[second]._replace(follows=calls[second].follows | 1 << first)
    return replace(problem, calls=tuple(calls), order_free=not placing.kept)
