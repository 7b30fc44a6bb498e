"""The paper's Model 1 in PuLP: who does which task, and in what order.

There is a binary for each employee and arc, and a start time for each task. Beyond the paper, an
arc may hold breaks, an appointment is a stop that must be made, and a task may have many windows.
Each employee's route problem has the same tasks as its first nodes, and every rule is read from it.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import pulp

from wsrp_engine.budget import Budget
from wsrp_engine.ilp.arcs import Arc
from wsrp_engine.ilp.solver import whole
from wsrp_engine.rules.problem import Gauge, RouteProblem, bits_of

Choices = list[tuple[Arc, Any]]


class Model1:
    """Building raises `OutOfTime`."""

    def __init__(
        self, problems: Sequence[RouteProblem], arcs: Sequence[Arc], budget: Budget
    ) -> None:
        self._problems = problems
        self._budget = budget
        self._variables = 0
        self.model = pulp.LpProblem("model_1", pulp.LpMinimize)
        self._choices = [(arc, self._variable(0, 1, "Integer")) for arc in arcs]
        self._tasks = [node for problem in problems[:1] for node in problem.nodes if node.task]
        self._by_route = self._grouped(lambda arc: arc.route)
        self._entering = self._grouped(lambda arc: (arc.route, arc.destination))
        self._into = self._grouped(lambda arc: arc.destination)
        self._out_of = self._grouped(lambda arc: arc.origin)
        self._between = self._grouped(lambda arc: (arc.origin, arc.destination))
        self._range = {
            task: (first, max(first, *(arc.latest for arc, _ in self._out_of[task])))
            for task in range(len(self._tasks))
            if self._into[task] and self._out_of[task]
            for first in [min(arc.earliest for arc, _ in self._into[task])]
        }
        self._start = {task: self._variable(*ends) for task, ends in self._range.items()}

        self._flow_from_home_to_home()
        self._keep_the_appointments()
        self._do_each_task_at_most_once()
        self._start_within_a_window()
        self._start_as_the_arcs_allow()
        self._sequence_the_tasks()
        self._keep_precedences_in_one_route(self._forbid_loops_that_take_no_time())
        self._stay_within_the_limits()
        self._fit_the_whole_day()
        self._never_go_straight_back()

    def require(self, constraint: Any) -> None:
        self._budget.require_time()
        self.model += constraint

    def total(self, weights: Sequence[int]) -> Any:
        """With a weight for each arc."""
        return pulp.lpSum(w * x for w, (_, x) in zip(weights, self._choices, strict=True))

    def solution(self) -> list[list[int]]:
        """Each route's nodes in order."""
        orders = []
        for route, problem in enumerate(self._problems):
            following = {a.origin: a.destination for a, x in self._by_route[route] if whole(x)}
            stops = [following[problem.depot]]
            while stops[-1] != problem.depot:
                stops.append(following[stops[-1]])
            orders.append(stops[:-1] or list(range(len(self._tasks), problem.depot)))
        return orders

    def _variable(self, low: float, high: float, kind: str = "Continuous") -> Any:
        self._variables += 1
        return self.model.add_variable(f"v{self._variables}", low, high, kind)

    def _grouped(self, key: Callable[[Arc], Hashable]) -> defaultdict[Any, Choices]:
        groups = defaultdict(list)
        for choice in self._choices:
            groups[key(choice[0])].append(choice)
        return groups

    def _flow_from_home_to_home(self) -> None:
        """A stop is left with the breaks behind that it was reached with, so each is taken once."""
        entering = self._grouped(lambda arc: (arc.route, arc.destination, arc.taken_after))
        leaving = self._grouped(lambda arc: (arc.route, arc.origin, arc.taken_before))
        for stop in list(entering | leaving):
            if stop[1] != self._problems[stop[0]].depot:
                self.require(_used(entering[stop]) == _used(leaving[stop]))
            elif leaving[stop]:
                self.require(_used(leaving[stop]) == 1)

    def _keep_the_appointments(self) -> None:
        for route, problem in enumerate(self._problems):
            idle = [choice for choice in self._by_route[route] if choice[0].is_idle]
            for appointment in range(len(self._tasks), problem.depot):
                self.require(_used(self._entering[route, appointment] + idle) == 1)

    def _do_each_task_at_most_once(self) -> None:
        for task in self._start:
            self.require(_used(self._into[task]) <= 1)

    def _start_within_a_window(self) -> None:
        for task, start in self._start.items():
            node, into, (first, last) = self._tasks[task], self._into[task], self._range[task]
            if len(node.windows) > 1 or any(arc.setup for arc, _ in into):
                chosen = [(span, self._variable(0, 1, "Integer")) for span in node.windows]
                is_undone = 1 - _used(into)
                self.require(pulp.lpSum(x for _, x in chosen) + is_undone == 1)
                begin = start - _weighted(into, lambda arc: arc.setup)
                end = start + _weighted(into, self._duration) if node.ends_inside else begin
                self.require(
                    begin >= pulp.lpSum(s.opens * x for s, x in chosen) + first * is_undone
                )
                self.require(end <= pulp.lpSum(s.closes * x for s, x in chosen) + last * is_undone)

    def _start_as_the_arcs_allow(self) -> None:
        """This holds a task to the shift, to the appointments and to the breaks' windows."""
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

    def _forbid_loops_that_take_no_time(self) -> dict[int, Any]:
        """Start times rule out every other loop that misses home. Returns the ranks that do it."""
        instant = {
            pair: choices
            for pair, choices in self._between.items()
            if any(arc.takes == 0 for arc, _ in choices) and max(pair) < len(self._tasks)
        }
        nodes = sorted({node for pair in instant for node in pair})
        rank = {node: self._variable(0, len(nodes)) for node in nodes}
        for (origin, destination), choices in instant.items():
            unless_unused = (len(nodes) + 1) * (1 - _used(choices))
            self.require(rank[destination] >= rank[origin] + 1 - unless_unused)
        return rank

    def _keep_precedences_in_one_route(self, rank: dict[int, Any]) -> None:
        for second, node in enumerate(self._tasks):
            for first in bits_of(node.follows):
                for route in range(len(self._problems)):
                    if (one := self._entering[route, first]) + (
                        other := self._entering[route, second]
                    ):
                        self.require(_used(one) == _used(other))
                if first in self._start and second in self._start:
                    big_m = max(0, self._range[first][1] - self._range[second][0])
                    unless_undone = big_m * (1 - _used(self._into[first]))
                    self.require(self._start[second] >= self._start[first] - unless_undone)
                if first in rank and second in rank:
                    self.require(rank[second] >= rank[first] + 1)

    def _stay_within_the_limits(self) -> None:
        for route, problem in enumerate(self._problems):
            choices = [choice for choice in self._by_route[route] if not choice[0].is_idle]
            for gauge in problem.gauges if choices else ():
                if (legs := gauge.by_leg) is not None:
                    driven = pulp.lpSum(legs.item(arc[1:3]) * x for arc, x in choices)
                    self.require(gauge.base + driven <= gauge.limit)
                else:
                    for reading in self._readings(gauge, problem, choices, is_limit=True).values():
                        self.require(reading <= gauge.limit)
            for gauge in (gauge for pause in problem.pauses for gauge in pause.gauges):
                readings = self._readings(gauge, problem, choices, is_limit=False)
                for arc, x in (choice for choice in choices if gauge in choice[0].gauges):
                    self.require(readings[arc.origin] <= gauge.limit + gauge.highest * (1 - x))

    def _readings(
        self, gauge: Gauge, problem: RouteProblem, choices: Choices, is_limit: bool
    ) -> dict[int, Any]:
        """At least the gauge's reading on leaving each node. One that only falls peaks at home."""
        stops = [(arc, x) for arc, x in choices if arc.destination != problem.depot]
        at_home = gauge.base + _weighted(stops, lambda arc: gauge.ahead[arc.destination])
        readings = {problem.depot: at_home}
        gains = [behind - ahead for ahead, behind in zip(gauge.ahead, gauge.behind, strict=True)]
        if not is_limit or any(gain > 0 for gain in gains):
            readings |= {node: self._variable(0, gauge.highest) for node in range(problem.depot)}
            for arc, x in stops:
                gained = gains[arc.destination] - 2 * gauge.highest * (1 - x)
                self.require(readings[arc.destination] >= readings[arc.origin] + gained)
        return readings

    def _fit_the_whole_day(self) -> None:
        """Implied by the rest, as is the next; but big-M alone gives the solver no useful bound."""
        for route, problem in enumerate(self._problems):
            fixed = [t for node in problem.nodes if not node.task for t in node.windows[0][:2]]
            times = [problem.start, problem.end, *fixed]
            choices = [choice for choice in self._by_route[route] if not choice[0].is_idle]
            # Being partly idle must not free the time of the breaks for tasks.
            sets_off = _used([choice for choice in choices if choice[0].origin == problem.depot])
            self.require(_weighted(choices, self._busy) <= (max(times) - min(times)) * sets_off)

    def _never_go_straight_back(self) -> None:
        for (origin, destination), choices in self._between.items():
            back = self._between.get((destination, origin))
            if back and origin < destination < len(self._tasks):
                self.require(_used(choices + back) <= 1)

    def _duration(self, arc: Arc) -> int:
        return self._problems[arc.route].nodes[arc.destination].duration

    def _busy(self, arc: Arc) -> int:
        nodes = self._problems[arc.route].nodes
        return max(arc.takes, nodes[arc.origin].duration if arc.origin < len(nodes) else 0)


def _used(choices: Choices) -> Any:
    return pulp.lpSum(x for _, x in choices)


def _weighted(choices: Choices, weight: Callable[[Arc], int]) -> Any:
    return pulp.lpSum(weight(arc) * x for arc, x in choices)
