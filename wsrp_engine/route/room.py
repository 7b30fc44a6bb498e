"""A quick lower bound on how overfull a day would be, which spares most candidates any search."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from wsrp_engine.model.clock import seconds
from wsrp_engine.model.day import Task
from wsrp_engine.model.places import ANYWHERE, Place
from wsrp_engine.model.road_tables import table_of
from wsrp_engine.model.totals import task_rate
from wsrp_engine.route.course import NEVER
from wsrp_engine.route.workday import Workday
from wsrp_engine.rules.breaks import pauses_ahead

Measure = Callable[[Place, Place], int]


class Fullness(NamedTuple):
    # The seconds by which work, breaks and travel exceed the shift in any order; negative is spare.
    excess: int
    # What the legs that are still ahead cost, at least.
    cost: int


class Room:
    """Weighs one more task against a fixed set of an employee's tasks, from where they now are."""

    def __init__(self, workday: Workday, tasks: Sequence[str]) -> None:
        day, employee, past = workday.day, workday.employee, workday.past
        self._day, self.employee, self.roads = day, employee, day.roads(employee)
        self.ends = past.place, employee.end_place
        self._tasks = [day.task_by_id[task] for task in tasks if task not in workday.begun]
        kept = sum(gap.destination.kind == "appointment" for gap in past.gaps)
        self._appointments = sorted(employee.appointments, key=lambda a: a.window)[kept:]
        self._pauses = [pause for _, pause in pauses_ahead(day, employee, past)]
        opens, closes = employee.shift
        self._shift = seconds(opens if past.ready is None else past.ready), seconds(closes)
        fixed = [(seconds(a.window[0]), seconds(a.window[1])) for a in self._appointments]
        self._work = sum(seconds(employee.duration_of(task)) for task in self._tasks)
        busy = self._work + sum(b - a for a, b in fixed) + sum(p.duration for p in self._pauses)
        spans = [self._shift, *fixed]
        self._excess = busy - (max(b for _, b in spans) - min(a for a, _ in spans))

    @property
    def spare(self) -> int:
        """No longer task can be added, wherever it is."""
        return -self._excess - self._travel.length

    @property
    def places(self) -> list[Place]:
        return self._travel.places

    @cached_property
    def most_relief(self) -> int:
        """By how much `excess` could fall if one of the tasks were left out, on a map.

        Any route without a task can take it back next to the nearest other task, for its duration
        and at most twice that trip. A matrix promises no such thing.
        """
        places = [task.place for task in self._tasks]
        if self._day.travel or self._day.shipments or len(places) < 2 or ANYWHERE in places:
            return NEVER
        trips = table_of(self.roads, "seconds", places, places) + NEVER * np.eye(
            len(places), dtype=int
        )
        durations = [seconds(self.employee.duration_of(task)) for task in self._tasks]
        return int((durations + 2 * trips.min(axis=0)).max())

    def with_task(self, task: Task) -> Fullness:
        duration, travel = (
            seconds(self.employee.duration_of(task)),
            self._travel.through(task.place),
        )
        cost = travel
        if self._day.objective == "tasks":
            visits = task_rate(self.employee) * (self._work + duration)
            cost = self._cost.through(task.place) + visits
        return Fullness(self._excess + duration + travel, cost)

    def least_changes(self, task: Task, excess: int) -> int:
        """How many changes to windows and the shift it takes to make room, at least."""
        if excess <= 0:
            return 0
        # Beyond what one end of the shift can gain with no window changed, it takes two.
        return 1 + (excess > max(self._most_gain, self._task_gain(task)))

    @cached_property
    def _travel(self) -> "_Tree":
        return self._tree(self.roads.seconds)

    @cached_property
    def _cost(self) -> "_Tree":
        return self._tree(self.roads.cost)

    def _tree(self, measure: Measure) -> "_Tree":
        places = [task.place for task in self._tasks], [a.place for a in self._appointments]
        return _Tree(measure, self._day.travel is None, self.ends, *places)

    @cached_property
    def _most_gain(self) -> int:
        gains = [self._task_gain(task) for task in self._tasks]
        gains += [self._gain(a.place, [a.window], 0) for a in self._appointments]
        return max(gains, default=0)

    def _task_gain(self, task: Task) -> int:
        overhang = self.employee.duration_of(task) + self.employee.setup_of(task)
        return self._gain(task.place, task.windows, overhang * (self._day.windows_bound == "start"))

    def _gain(self, place: Place, windows: Sequence[tuple[float, float]], overhang: float) -> int:
        spans = [(seconds(opens), seconds(closes + overhang)) for opens, closes in windows]
        spans += [(a, b + pause.duration) for pause in self._pauses for a, b in pause.starts]
        spans = spans or [self._shift]
        leave = min(a for a, _ in spans) - self.roads.seconds(self.ends[0], place)
        back = max(b for _, b in spans) + self.roads.seconds(place, self.ends[1])
        return max(self._shift[0] - leave, back - self._shift[1])


class _Tree:
    """A route is a cycle through the depot. Without one extra place it still spans the rest, so it
    is no shorter than their minimum spanning tree plus that place's two shortest links.
    """

    def __init__(
        self,
        measure: Measure,
        is_symmetric: bool,
        ends: tuple[Place, Place],
        of_tasks: list[Place],
        of_appointments: list[Place],
    ) -> None:
        self._measure, self._ends = measure, ends
        self._link = measure if is_symmetric else self._shorter_way
        self.places = [*of_tasks, *of_appointments]
        # Trips between home and an appointment take none of the shift.
        self.length = self._prim([*map(self._depot_link, of_tasks), *[0] * len(of_appointments)])

    def through(self, place: Place) -> int:
        to_depot, link = self._depot_link(place), self._link
        links = sorted([to_depot, *[link(place, other) for other in self.places]])
        return self.length + (links[0] + links[1] if self.places else 2 * to_depot)

    def _shorter_way(self, a: Place, b: Place) -> int:
        # Someone who waits at a place makes no trip to it, whatever the matrix says.
        return 0 if a == b else min(self._measure(a, b), self._measure(b, a))

    def _depot_link(self, place: Place) -> int:
        origin, finish = self._ends
        if place in self._ends:
            return 0
        return min(self._measure(origin, place), self._measure(place, finish))

    def _prim(self, from_depot: list[int]) -> int:
        distance, link, total = dict(enumerate(from_depot)), self._link, 0
        while distance:
            nearest = min(distance, key=distance.__getitem__)
            total += distance.pop(nearest)
            here = self.places[nearest]
            for i, known in distance.items():
                distance[i] = min(known, link(here, self.places[i]))
        return total
