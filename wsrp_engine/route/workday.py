"""One employee's day as it stands, turned into route problems and back into checked routes."""

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from wsrp_engine.model.breaks import place_breaks, with_breaks
from wsrp_engine.model.clock import minutes, seconds
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.edits import Limit
from wsrp_engine.model.itinerary import Gap, gaps_of
from wsrp_engine.model.past import Past, past_of
from wsrp_engine.model.plan import Promises, Route, Visit
from wsrp_engine.model.totals import Totals, fixed_cost, gap_cost, totals_of
from wsrp_engine.route.course import Course
from wsrp_engine.route.timing import time_course
from wsrp_engine.rules.all import LIMIT_RULES, RULES, may_do
from wsrp_engine.rules.breaks import break_faults
from wsrp_engine.rules.checker import added_faults, route_faults
from wsrp_engine.rules.problem import ENDLESS, Node, RouteProblem
from wsrp_engine.rules.rule import Fault, Finished, Posing

ANY_TIME = (-ENDLESS, ENDLESS)


class Placing(NamedTuple):
    """What is fixed about a new route. All but `kept` and `differs` are about the asked task."""

    asked: str | None = None
    kept: bool = False
    differs: bool = False
    after: str | None = None
    before: str | None = None
    adjacent: bool = False
    first: bool = False
    last: bool = False
    # Its first and last start, in seconds.
    starts: tuple[int, int] = ANY_TIME


ANY_ORDER = Placing()
ORDER_KEPT = Placing(kept=True)


class Workday:
    def __init__(
        self, day: Day, route: Route, promises: Promises, planned: Mapping[str, float]
    ) -> None:
        """`planned` is when each customer expects their visit, whoever makes it."""
        self.day = day
        self.route = route
        self.employee = day.employee_by_name[route.employee]
        self.tasks = route.tasks
        self.promises = promises
        self.planned = planned

    @cached_property
    def gaps(self) -> list[Gap]:
        return gaps_of(self.day, self.route)

    @cached_property
    def totals(self) -> Totals:
        return totals_of(self.day, self.route, self.gaps)

    @cached_property
    def faults(self) -> list[Fault]:
        return route_faults(self.day, self.route, self.gaps)

    @cached_property
    def past(self) -> Past:
        return past_of(self.day, self.route, self.promises.now)

    @cached_property
    def begun(self) -> tuple[str, ...]:
        return tuple(visit.task for visit in self.past.visits)

    @cached_property
    def held(self) -> frozenset[str]:
        """The tasks that stay with them: begun, pinned, or the other end of one that is."""
        fixed = [*self.begun, *(task for task in self.promises.pinned if task in self.tasks)]
        ends = (end for task in fixed for end in self.day.both_ends(task))
        return frozenset(end for end in ends if end in self.tasks)

    @cached_property
    def idle_cost(self) -> int:
        """What a route with no task costs beyond the legs of its problem."""
        return sum(gap_cost(self.day, self.employee, gap) for gap in self.past.gaps)

    @cached_property
    def sunk_cost(self) -> int:
        """And one with a task."""
        return self.idle_cost + fixed_cost(self.employee)

    @cached_property
    def limits(self) -> list[tuple[Limit, str | None]]:
        """Each that an option could raise: its kind and, for a capacity, the kind of load."""
        rules = LIMIT_RULES.values()
        return [(rule.kind, load) for rule in rules for load in rule.loads(self.employee)]

    def may_do(self, task: Task) -> bool:
        return may_do(self.employee, task)

    def on(self, day: Day) -> "Workday":
        """The same route and the same past, with the data that an option has changed."""
        changed = copy(self)
        kept = "past", "faults", "_excused", "_planned_breaks"
        changed.__dict__.update((name, getattr(self, name)) for name in kept)
        changed.day, changed.employee = day, day.employee_by_name[self.employee.name]
        return changed

    def problem(self, tasks: Iterable[str], placing: Placing = ANY_ORDER) -> RouteProblem:
        """The rest of the day with these tasks, leaving out those that have begun."""
        ahead = [self.day.task_by_id[task] for task in tasks if task not in self.begun]
        nodes, places = [Node(task.id) for task in ahead], [task.place for task in ahead]
        posing = Posing(
            self.day, self.employee, self.past, self.promises, self.planned, ahead, nodes, places
        )
        for rule in RULES:
            rule.pose(posing)
        index = {task.id: i for i, task in enumerate(ahead)}
        asked = index.get(placing.asked or "")
        if asked is not None:
            posing.narrow(asked, *placing.starts)
        problem = RouteProblem(
            tuple(nodes),
            posing.legs,
            posing.start,
            posing.end,
            tuple(posing.pauses),
            tuple(posing.gauges),
            present=tuple(index[task] for task in self.tasks if task in index),
            asked=asked,
            must_differ=placing.differs,
        )
        return _placed(problem, placing, index)

    def order_of(self, problem: RouteProblem, route: Route) -> list[int]:
        """The problem's nodes as this route makes them, without the tasks that it lacks."""
        starts = {task: seconds(start) for task, start in route.starts.items()}
        places = {task: place for place, task in enumerate(route.tasks)}
        spans = {
            index: (start, start + node.duration, places.get(node.task or "", -1))
            for index, node in enumerate(problem.nodes)
            if node.task is None or node.task in starts
            for start in [starts[node.task] if node.task else node.windows[0].opens]
        }
        return sorted(spans, key=spans.__getitem__)

    def evaluate(
        self, problem: RouteProblem, order: Sequence[int], known: Sequence[Fault] = ()
    ) -> Route | None:
        """The gate: this order with clock times, if the plain checker finds no unknown fault.

        It moves as few planned visits as it can.
        """
        course = Course(problem, order)
        wanted = {
            index: seconds(self.planned[node.task])
            for index, node in zip(order, course.nodes, strict=True)
            if node.task and node.task in self.planned
        }
        breaks = self._planned_breaks
        timing = time_course(course, wanted, {n: seconds(start) for n, start in breaks.items()})
        if timing is None:
            return None
        visits = [
            Visit(task=node.task, start=minutes(start))
            for node, start in zip(course.nodes, timing.starts, strict=True)
            if node.task
        ]
        past = self.past
        route = Route(
            employee=self.employee.name, visits=(*past.visits, *visits), waypoints=past.waypoints
        )
        starts = {} if past.ready is None else breaks | past.breaks
        starts |= {number: minutes(start) for number, start in timing.breaks.items()}
        route = with_breaks(route, starts)
        return None if added_faults(self.day, route, [*known, *self._excused]) else route

    def without(self, tasks: Iterable[str]) -> Route | None:
        """A route that is broken already, with these visits gone, unless it gains a fault."""
        gone = set(tasks)
        visits = tuple(visit for visit in self.route.visits if visit.task not in gone)
        route = self.route.model_copy(update={"visits": visits})
        return None if added_faults(self.day, route, self.faults) else route

    @cached_property
    def _planned_breaks(self) -> dict[int | None, float]:
        placed = place_breaks(self.day, self.route, self.gaps)
        return {pause.number: start for pause, start, _ in placed if start is not None}

    @cached_property
    def _excused(self) -> list[Fault]:
        """Once the day is under way, a fault that the plan had, or that a delay made, may stand."""
        past = self.past
        if past.ready is None:
            # No order mends a shipment of which they have only one end.
            halves = self.faults if self.day.shipments else ()
            return [fault for fault in halves if fault.rule == "shipment"]
        so_far = Route(employee=self.employee.name, visits=past.visits, waypoints=past.waypoints)
        so_far = with_breaks(so_far, self._planned_breaks | past.breaks)
        faults = route_faults(self.day, so_far)
        if self.tasks and not past.visits:
            # Before their first visit the checker takes them for idle, and owed no break.
            finished = Finished(self.day, self.employee, so_far, gaps_of(self.day, so_far))
            faults += break_faults(finished, even_if_idle=True)
        stand = ("window", "travel", "appointment", "lunch", "break")
        return [*self.faults, *(fault for fault in faults if fault.rule in stand)]


def _placed(problem: RouteProblem, placing: Placing, index: dict[str, int]) -> RouteProblem:
    asked = problem.asked
    pairs: list[tuple[int, int]] = []
    anchored: list[tuple[int, int]] = []
    if asked is not None:
        others = [i for i in index.values() if i != asked]
        pairs += [(asked, i) for i in others if placing.first]
        pairs += [(i, asked) for i in others if placing.last]
        anchored += [(index[placing.after], asked)] if placing.after else []
        anchored += [(asked, index[placing.before])] if placing.before else []
    if placing.kept:
        pairs += pairwise(i for i in problem.present if i != asked)
    if not (pairs or anchored or placing.kept):
        return problem
    glued = tuple(anchored) if placing.adjacent else ()
    return problem.ordered([*pairs, *anchored], glued=glued, order_free=not placing.kept)
