"""The paper's Model 1 in PuLP: who does which task, and in what order.

There is a binary for each employee and arc, and a start time for each task. Beyond the paper, an
arc may hold lunch, an appointment is a stop that must be made, and a task may have several windows.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import pulp

from wsrp_engine.budget import Budget
from wsrp_engine.milp import whole
from wsrp_engine.planning.arcs import Arc
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import Network, Worker
from wsrp_engine.planning.team import Team

Choices = list[tuple[Arc, Any]]


class Model1:
    """Holds an expression for each rank: `work`, then `travel`. Building raises `OutOfTime`."""

    def __init__(self, network: Network, arcs: Sequence[Arc], budget: Budget) -> None:
        self._network = network
        self._budget = budget
        self.model = pulp.LpProblem("model_1", pulp.LpMinimize)
        self._choices = [(arc, self._binary(f"x{i}")) for i, arc in enumerate(arcs)]
        self._by_worker = self._grouped(lambda arc: arc.worker)
        self._into = self._grouped(lambda arc: arc.destination)
        self._out_of = self._grouped(lambda arc: arc.origin)
        self._between = self._grouped(lambda arc: (arc.origin, arc.destination))
        self._range = {
            task: (spans[0][0], max(last for _, last in spans))
            for task, spans in enumerate(network.starts[: len(network.tasks)])
            if spans
        }
        self._start = {
            task: self.model.add_variable(f"start{task}", *ends)
            for task, ends in self._range.items()
        }

        self._flow_from_home_to_home()
        self._keep_the_appointments()
        self._take_one_lunch()
        self._do_each_task_at_most_once()
        self._start_within_a_window()
        self._start_as_the_arcs_allow()
        self._sequence_the_tasks()
        self._forbid_loops_that_take_no_time()
        self._fit_the_whole_day()
        self._never_go_straight_back()

        self.work = pulp.lpSum(network.duration[t] * _used(self._into[t]) for t in self._start)
        self.travel = _weighted(self._choices, lambda arc: arc.travel)

    def require(self, constraint: Any) -> None:
        self._budget.require_time()
        self.model += constraint

    def solution(self) -> Team:
        lines = []
        for worker in self._network.workers:
            following = {a.origin: a.destination for a, x in self._by_worker[worker] if whole(x)}
            stops = [following[worker.origin]]
            while stops[-1] != worker.finish:
                stops.append(following[stops[-1]])
            lines.append(Line(self._network, worker, stops[:-1]))
        return Team(self._network, lines)

    def _binary(self, name: str) -> Any:
        return self.model.add_variable(name, 0, 1, "Integer")

    def _grouped(self, key: Callable[[Arc], Hashable]) -> defaultdict[Any, Choices]:
        groups = defaultdict(list)
        for choice in self._choices:
            groups[key(choice[0])].append(choice)
        return groups

    def _flow_from_home_to_home(self) -> None:
        entering = self._grouped(lambda arc: (arc.worker, arc.destination))
        leaving = self._grouped(lambda arc: (arc.worker, arc.origin))
        for worker, node in list(entering | leaving):
            if node in (worker.origin, worker.finish):
                self.require(_used(entering[worker, node] + leaving[worker, node]) == 1)
            else:
                self.require(_used(entering[worker, node]) == _used(leaving[worker, node]))

    def _keep_the_appointments(self) -> None:
        for worker in self._network.workers:
            for appointment in worker.appointments:
                self.require(_used(self._into[appointment]) == 1)

    def _take_one_lunch(self) -> None:
        for worker, choices in self._by_worker.items():
            if worker.lunch:
                self.require(_weighted(choices, lambda arc: int(arc.holds_lunch)) == 1)

    def _do_each_task_at_most_once(self) -> None:
        for task in self._start:
            if self._into[task]:
                self.require(_used(self._into[task]) <= 1)

    def _start_within_a_window(self) -> None:
        for task, start in self._start.items():
            spans = self._network.starts[task]
            if len(spans) > 1:
                chosen = [(span, self._binary(f"window{task}_{i}")) for i, span in enumerate(spans)]
                self.require(pulp.lpSum(x for _, x in chosen) == 1)
                self.require(start >= pulp.lpSum(first * x for (first, _), x in chosen))
                self.require(start <= pulp.lpSum(last * x for (_, last), x in chosen))

    def _start_as_the_arcs_allow(self) -> None:
        """This is what holds a task to the shift, to the appointments and to lunch's window."""
        for task, (first, last) in self._range.items():
            into, out_of = self._into[task], self._out_of[task]
            earliest = _weighted(into, lambda arc: arc.earliest) + first * (1 - _used(into))
            latest = _weighted(out_of, lambda arc: arc.latest) + last * (1 - _used(out_of))
            self.require(self._start[task] >= earliest)
            self.require(self._start[task] <= latest)

    def _sequence_the_tasks(self) -> None:
        for (origin, destination), choices in self._between.items():
            if origin in self._start and destination in self._start:
                big_m = self._range[origin][1] - self._range[destination][0]
                apart = _weighted(choices, lambda arc: arc.takes) - big_m * (1 - _used(choices))
                self.require(self._start[destination] - self._start[origin] >= apart)

    def _forbid_loops_that_take_no_time(self) -> None:
        """Start times rule out every other loop that misses home."""
        instant = {
            pair: choices
            for pair, choices in self._between.items()
            if any(arc.takes == 0 for arc, _ in choices)
        }
        nodes = sorted({node for pair in instant for node in pair})
        rank = {node: self.model.add_variable(f"rank{node}", 0, len(nodes)) for node in nodes}
        for (origin, destination), choices in instant.items():
            unless_unused = (len(nodes) + 1) * (1 - _used(choices))
            self.require(rank[destination] >= rank[origin] + 1 - unless_unused)

    def _fit_the_whole_day(self) -> None:
        """Implied by the rest, as is the next; but big-M alone gives the solver no useful bound."""
        for worker, choices in self._by_worker.items():
            busy = _weighted(
                choices, lambda arc: max(arc.takes, self._network.duration[arc.origin])
            )
            self.require(busy <= _length_of_day(worker))

    def _never_go_straight_back(self) -> None:
        for (origin, destination), choices in self._between.items():
            if origin < destination and (back := self._between.get((destination, origin))):
                self.require(_used(choices + back) <= 1)


def _used(choices: Choices) -> Any:
    return pulp.lpSum(x for _, x in choices)


def _weighted(choices: Choices, weight: Callable[[Arc], int]) -> Any:
    return pulp.lpSum(weight(arc) * x for arc, x in choices)


def _length_of_day(worker: Worker) -> int:
    employee = worker.workday.employee
    times = [*employee.shift, *(time for a in employee.appointments for time in a.window)]
    return max(times) - min(times)
