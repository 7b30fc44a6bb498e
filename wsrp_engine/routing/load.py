"""A quick lower bound on how overfull a day would be, which spares most candidates any search."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from wsrp_engine.model.day import Task
from wsrp_engine.model.places import Place
from wsrp_engine.routing.workday import Workday


class Load(NamedTuple):
    # The minutes by which work, lunch and travel exceed the shift, in any order; negative is spare.
    excess: int
    travel: int


class Scale:
    """Weighs one more task against a fixed set of an employee's tasks.

    A route is a cycle through the depot. Without the extra task it still spans the rest, so it is
    no shorter than their minimum spanning tree plus that task's two shortest links.
    """

    def __init__(self, workday: Workday, tasks: Sequence[str]) -> None:
        day, employee = workday.day, workday.employee
        self._minutes = day.minutes_between
        self._link: Callable[[Place, Place], int] = (
            self._shorter_way if day.travel else day.minutes_between
        )
        self._home, self._finish = employee.home, employee.end_place
        self._shift = employee.shift
        # A past that broke the rules stands all the same, and no bound on the whole day holds.
        self._is_sound = not (workday.begun and workday.faults)
        self._tasks = [day.task_by_id[task] for task in tasks]
        appointments = employee.appointments
        self._places = [task.place for task in self._tasks] + [a.place for a in appointments]
        # Trips between home and an appointment take none of the shift.
        self._from_depot = [self._depot_link(task.place) for task in self._tasks]
        self._from_depot += [0] * len(appointments)
        self._tree = self._spanning_tree()
        windows = [employee.shift, *(appointment.window for appointment in appointments)]
        busy = sum(task.duration for task in self._tasks) + sum(b - a for a, b in windows[1:])
        busy += workday.lunch.duration if workday.lunch else 0
        self._excess = busy - (max(b for _, b in windows) - min(a for a, _ in windows))
        lunch = workday.lunch
        self._lunch = [(lunch.first_start, lunch.last_start + lunch.duration)] if lunch else []
        self._appointments = appointments

    @property
    def spare(self) -> int | None:
        """No longer task can be added, wherever it is. None where that is not known."""
        return -self._excess - self._tree if self._is_sound else None

    def with_task(self, task: Task) -> Load:
        to_depot = self._depot_link(task.place)
        links = sorted([to_depot, *[self._link(task.place, place) for place in self._places]])
        travel = self._tree + (links[0] + links[1] if self._places else 2 * to_depot)
        excess = self._excess + task.duration + travel if self._is_sound else 0
        return Load(excess, travel)

    def least_changes(self, task: Task, excess: int) -> int:
        """How many changes to windows and the shift it takes to make room, at least."""
        if excess <= 0:
            return 0
        # Beyond what one end of the shift can gain with no window changed, it takes two.
        return 1 + (excess > max(self._most_gain, *self._gain(task.place, task.windows)))

    @cached_property
    def _most_gain(self) -> int:
        gains = [self._gain(task.place, task.windows) for task in self._tasks]
        gains += [self._gain(a.place, [a.window]) for a in self._appointments]
        return max((gain for ends in gains for gain in ends), default=0)

    def _gain(self, place: Place, windows: Sequence[tuple[int, int]]) -> tuple[int, int]:
        spans = [*windows, *self._lunch] or [self._shift]
        leave = min(opens for opens, _ in spans) - self._minutes(self._home, place)
        back = max(closes for _, closes in spans) + self._minutes(place, self._finish)
        return self._shift[0] - leave, back - self._shift[1]

    def _shorter_way(self, a: Place, b: Place) -> int:
        return min(self._minutes(a, b), self._minutes(b, a))

    def _depot_link(self, place: Place) -> int:
        return min(self._minutes(self._home, place), self._minutes(place, self._finish))

    def _spanning_tree(self) -> int:
        """Prim's algorithm, grown from the depot."""
        distance = dict(enumerate(self._from_depot))
        total = 0
        while distance:
            nearest = min(distance, key=distance.__getitem__)
            total += distance.pop(nearest)
            for i, known in distance.items():
                distance[i] = min(known, self._link(self._places[nearest], self._places[i]))
        return total
