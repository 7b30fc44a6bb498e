"""For one task in a fixed order: its earliest start, its latest, and what sets each."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from wsrp_engine.explain.answer import Bind, Binding
from wsrp_engine.routing.problem import ENDLESS, Call, RouteProblem
from wsrp_engine.routing.workday import Workday


class Edge(NamedTuple):
    """A time, and what it follows from: first the origin, then any lunch on the way."""

    time: int
    binds: tuple[Bind, ...]

    def plus(self, minutes: int, *binds: Bind) -> "Edge":
        return Edge(self.time + minutes, (*self.binds, *binds))

    def through(self, task: str | None) -> "Edge":
        if task is None or not self.binds or self.binds[0].who == task:
            return self
        origin, *rest = self.binds
        return Edge(self.time, (origin.model_copy(update={"via": (*origin.via, task)}), *rest))


class Squeeze(NamedTuple):
    earliest: Edge
    latest: Edge

    @property
    def gap(self) -> int:
        return self.earliest.time - self.latest.time


# By whether lunch is still to come at that point.
_Edges = dict[bool, Edge]


class Squeezer:
    def __init__(self, workday: Workday, problem: RouteProblem) -> None:
        self._workday = workday
        self._problem = problem
        self._name = workday.employee.name

    def squeezes(self, order: Sequence[int], place: int, whole: bool = True) -> Iterator[Squeeze]:
        """One for each window of the call at `place`, and each side of it that lunch may be on.

        Unless `whole`, the order is only the start of a route, and nothing after it counts.
        """
        call = self._problem.calls[order[place]]
        leaving = self._backwards(order[place:], whole)
        for due, arrival in self._forwards(order[: place + 1]).items():
            for window in call.windows if due in leaving else ():
                yield Squeeze(
                    self._earliest(call, window, arrival), self._latest(call, window, leaving[due])
                )

    def _forwards(self, order: Sequence[int]) -> _Edges:
        """The soonest arrival at the last call."""
        problem = self._problem
        at_home = problem.start == self._workday.employee.shift[0]
        start = self._edge("shift_start" if at_home else "clock", self._name, problem.start, True)
        edges = self._arrive({problem.lunch is not None: start}, problem.depot, order[0])
        for origin, destination in pairwise(order):
            call, ends = problem.calls[origin], {}
            for due, arrival in edges.items():
                starts = [
                    start
                    for window in call.windows
                    for start in [self._earliest(call, window, arrival)]
                    if start.time <= min(window[1] - call.duration, call.not_after)
                ]
                if starts:
                    ends[due] = min(starts, key=_time).plus(call.duration).through(call.task)
            edges = self._arrive(ends, origin, destination)
        return edges

    def _backwards(self, order: Sequence[int], whole: bool) -> _Edges:
        """The last time to leave the first call."""
        problem, lunch = self._problem, self._problem.lunch
        if whole:
            end = self._edge("shift_end", self._name, problem.end, False)
            edges = self._leave({False: end}, order[-1], problem.depot)
        else:
            edges = {False: Edge(ENDLESS, ())}
            if lunch:
                edges[True] = self._edge("lunch", self._name, lunch.last_start, False)
        for origin, destination in reversed(list(pairwise(order))):
            call, starts = problem.calls[destination], {}
            for due, leaving in edges.items():
                possible = [
                    start
                    for window in call.windows
                    for start in [self._latest(call, window, leaving)]
                    if start.time >= max(window[0], call.not_before)
                ]
                if possible:
                    starts[due] = max(possible, key=_time).through(call.task)
            edges = self._leave(starts, origin, destination)
        return edges

    def _arrive(self, ends: _Edges, origin: int, destination: int) -> _Edges:
        problem, lunch = self._problem, self._problem.lunch
        edges = {due: end.plus(problem.legs[origin][destination]) for due, end in ends.items()}
        if lunch and True in ends and ends[True].time <= lunch.last_start:
            minutes = problem.lunch_legs[origin][destination] + lunch.duration
            fed = max(
                self._edge("lunch", self._name, lunch.first_start + lunch.duration, True),
                ends[True].plus(minutes, Bind(what="lunch", who=self._name)),
                key=_time,
            )
            edges[False] = min(edges.get(False, fed), fed, key=_time)
        return edges

    def _leave(self, starts: _Edges, origin: int, destination: int) -> _Edges:
        problem, lunch = self._problem, self._problem.lunch
        edges = {due: s.plus(-problem.legs[origin][destination]) for due, s in starts.items()}
        if lunch and False in starts and starts[False].time >= lunch.first_start + lunch.duration:
            minutes = problem.lunch_legs[origin][destination] + lunch.duration
            hungry = min(
                self._edge("lunch", self._name, lunch.last_start, False),
                starts[False].plus(-minutes, Bind(what="lunch", who=self._name, pushes=False)),
                key=_time,
            )
            edges[True] = max(edges.get(True, hungry), hungry, key=_time)
        return edges

    def _earliest(self, call: Call, window: tuple[int, int], arrival: Edge) -> Edge:
        if call.task is None:
            fixed = Edge(window[0], self._edge("appointment", self._name, window[1], True).binds)
            return max(fixed, arrival, key=_time)
        opens = self._edge("opens", call.task, window[0], True)
        return max(opens, arrival, self._bound(call.task, call.not_before, True), key=_time)

    def _latest(self, call: Call, window: tuple[int, int], leaving: Edge) -> Edge:
        onward = leaving.plus(-call.duration)
        if call.task is None:
            return min(self._edge("appointment", self._name, window[0], False), onward, key=_time)
        closes = self._edge("closes", call.task, window[1], False).plus(-call.duration)
        return min(closes, onward, self._bound(call.task, call.not_after, False), key=_time)

    def _bound(self, task: str, time: int, pushes: bool) -> Edge:
        """A bound on the start that no window sets."""
        if task in self._workday.held:
            return self._edge("pin", task, time, pushes)
        opens, closes = self._workday.bounds
        if pushes and time == opens:
            return self._edge("shift_start", self._name, time, pushes)
        if not pushes and time + self._workday.day.task_by_id[task].duration == closes:
            return Edge(time, self._edge("shift_end", self._name, closes, pushes).binds)
        return self._edge("asked", task, time, pushes)

    @staticmethod
    def _edge(what: Binding, who: str, time: int, pushes: bool) -> Edge:
        return Edge(time, (Bind(what=what, who=who, at=time, pushes=pushes),))


def _time(edge: Edge) -> int:
    return edge.time
