"""One employee's stops in a fixed order, as the moves between routes see them."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from wsrp_engine.model.plan import Route
from wsrp_engine.planning.network import Network, Worker
from wsrp_engine.route.course import Course
from wsrp_engine.route.insertion import Openings


class Line:
    """Immutable, so what is worked out about one is kept."""

    def __init__(self, network: Network, worker: Worker, stops: Iterable[int]) -> None:
        self.network = network
        self.worker = worker
        self.stops = tuple(stops)
        self._shortened: dict[int, Line] = {}

    @staticmethod
    def of_route(network: Network, worker: Worker, route: Route) -> "Line":
        return Line(network, worker, worker.workday.order_of(worker.problem, route))

    def route(self) -> Route | None:
        """Through the gate. A fault that no order can mend, such as a missing skill, may stay."""
        workday = self.worker.workday
        if self.tasks:
            return workday.evaluate(self.worker.problem, self.stops, workday.faults)
        return workday.evaluate(workday.problem([]), range(len(self.stops)), workday.faults)

    @cached_property
    def course(self) -> Course:
        return Course(self.worker.problem, self.stops)

    @cached_property
    def tasks(self) -> tuple[int, ...]:
        return tuple(filter(self.network.is_task, self.stops))

    @cached_property
    def movable(self) -> list[int]:
        """The tasks that could leave on their own."""
        network = self.network
        return [task for task in self.tasks if task not in network.held and network.is_single(task)]

    @cached_property
    def worth(self) -> int:
        return sum(self.worker.worth[task] for task in self.tasks)

    @cached_property
    def cost(self) -> int:
        workday, stops = self.worker.workday, [-1, *self.stops, -1]
        legs: int = sum(map(self.worker.problem.legs.cost.item, stops, stops[1:]))
        return legs + (workday.sunk_cost if self.tasks or workday.begun else workday.idle_cost)

    @cached_property
    def is_valid(self) -> bool:
        """Someone idle takes no break, which the problem over all the tasks cannot know."""
        return self.course.is_valid or (not self.tasks and self.route() is not None)

    @cached_property
    def openings(self) -> Openings:
        cost, gap = self.worker.inserter.openings(self.course)
        return Openings(cost + self.worker.workday.sunk_cost, gap)

    def with_stops(self, stops: Iterable[int]) -> "Line":
        return Line(self.network, self.worker, stops)

    def without(self, task: int) -> "Line":
        if task not in self._shortened:
            gone = self.network.both_ends(task)
            self._shortened[task] = self.with_stops(s for s in self.stops if s not in gone)
        return self._shortened[task]

    def with_task(self, task: int) -> "Line":
        gap = self.openings.gap[task]
        return self.with_stops((*self.stops[:gap], task, *self.stops[gap:]))

    def takes(self, task: int) -> bool:
        return bool(self.openings.cost[task] < np.inf)
