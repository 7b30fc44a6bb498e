"""A district with nothing but numbers left: its stops are nodes, and tasks are numbered first."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.places import Place
from wsrp_engine.planning.districts import District
from wsrp_engine.planning.geography import minutes_between
from wsrp_engine.routing.problem import Pause, RouteProblem
from wsrp_engine.routing.router import Router
from wsrp_engine.routing.workday import Workday

# A time that never comes, or the cost of what cannot be done. Sums of a few stay far from overflow.
NEVER = 1 << 50

Windows = tuple[tuple[int, int], ...]


class Leg(NamedTuple):
    """The time that a leg takes; the same when it holds lunch; what it adds to the travel total."""

    straight: int
    over_lunch: int
    travel: int


@dataclass(frozen=True, eq=False)
class Worker:
    """What is still ahead of one employee."""

    workday: Workday
    origin: int
    finish: int
    appointments: range
    start: int
    end: int
    lunch: Pause | None
    # For each task, whether they have the skills.
    qualified: NDArray[np.bool_]
    # Legs from the origin and to the finish, where the rules may depart from the matrix.
    own_legs: dict[tuple[int, int], Leg]

    @property
    def name(self) -> str:
        return self.workday.employee.name


class Network:
    def __init__(self, router: Router, district: District) -> None:
        self.router = router
        workdays = [router.workday(employee.name) for employee in district.employees]
        problems = [workday.problem(workday.tasks) for workday in workdays]
        planned = [call.task for problem in problems for call in problem.calls if call.task]
        self.tasks = [*(router.day.task_by_id[task] for task in planned), *district.undone]
        self.node_of = {task.id: node for node, task in enumerate(self.tasks)}
        self.held = {self.node_of[t] for w in workdays for t in w.held if t in self.node_of}

        self._places = [task.place for task in self.tasks]
        self.duration = [task.duration for task in self.tasks]
        # For each node, the spans in which it may start.
        self.starts: list[Windows] = [
            tuple(sorted((a, b - t.duration) for a, b in t.windows if a <= b - t.duration))
            for t in self.tasks
        ]
        self.workers = [self._worker(*pair) for pair in zip(workdays, problems, strict=True)]
        self.matrix = minutes_between(router.day, self._places, self._places)
        self.minutes: list[list[int]] = self.matrix.tolist()

        count = len(self.tasks)
        self.from_nodes = self.matrix[:, :count].copy()
        self.to_nodes = self.matrix[:count].T.copy()
        self.work = np.array(self.duration[:count], np.int64)
        # The tasks' spans again, latest first: [span][first or last start][task].
        self.spans = np.full((max(map(len, self.starts[:count]), default=0), 2, count), -NEVER)
        for node, spans in enumerate(self.starts[:count]):
            for rank, span in enumerate(reversed(spans)):
                self.spans[rank, :, node] = span

    def is_task(self, node: int) -> bool:
        return node < len(self.tasks)

    def leg(self, worker: Worker, origin: int, destination: int) -> tuple[int, int, int]:
        """A `Leg`, or a plain tuple like it, which is much quicker to make."""
        minutes = self.minutes[origin][destination]
        return worker.own_legs.get((origin, destination)) or (minutes, minutes, minutes)

    def starts_for(self, worker: Worker, node: int) -> Windows:
        opens, closes = worker.workday.bounds
        if not self.is_task(node) or (opens < 0 and closes > DAY_END):
            return self.starts[node]
        spans = (
            (max(a, opens), min(b, closes - self.duration[node])) for a, b in self.starts[node]
        )
        return tuple((a, b) for a, b in spans if a <= b)

    def _add(self, place: Place, start: int, end: int) -> int:
        self._places.append(place)
        self.duration.append(end - start)
        self.starts.append(((start, start),))
        return len(self._places) - 1

    def _worker(self, workday: Workday, problem: RouteProblem) -> Worker:
        employee, now = workday.employee, self.router.promises.now or 0
        stops = [gap.destination for gap in workday.gaps[:-1]]
        here = [employee.home, *(stop.place for stop in stops if stop.start < now)][-1]
        origin = self._add(here, problem.start, problem.start)
        finish = self._add(employee.end_place, problem.end, problem.end)
        for stop in stops:
            if stop.kind == "appointment" and stop.start >= now:
                self._add(stop.place, stop.start, stop.end)
        appointments = range(finish + 1, len(self._places))
        nodes = [*(self.node_of[call.task] for call in problem.calls if call.task), *appointments]

        own_legs = {(origin, finish): _leg(workday.problem([]), -1, -1)}
        for index, node in enumerate(nodes):
            own_legs[origin, node] = _leg(problem, -1, index)
            own_legs[node, finish] = _leg(problem, index, -1)
            if node in self.held:
                pin = workday.route.starts[self.tasks[node].id]
                self.starts[node] = tuple((pin, pin) for a, b in self.starts[node] if a <= pin <= b)
        qualified = np.array([not employee.lacks(task) for task in self.tasks], np.bool_)
        times = problem.start, problem.end, problem.lunch
        return Worker(workday, origin, finish, appointments, *times, qualified, own_legs)


def _leg(problem: RouteProblem, row: int, column: int) -> Leg:
    return Leg(*(m[row][column] for m in (problem.legs, problem.lunch_legs, problem.travel)))
