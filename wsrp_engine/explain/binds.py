"""For one task in a fixed order: its earliest start, its latest, and what sets each."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wsrp_engine.explain.answer import Bind, Binding
from wsrp_engine.model.clock import minutes, seconds
from wsrp_engine.route.course import Course
from wsrp_engine.route.workday import Workday
from wsrp_engine.rules.problem import ENDLESS, RouteProblem, Run, Span
from wsrp_engine.rules.shift import fixed_ends


class Edge(NamedTuple):
    """A time in seconds, and what it follows from: first the origin, then any break on the way."""

    time: int
    binds: tuple[Bind, ...]

    def plus(self, seconds: int, *binds: Bind) -> "Edge":
        return Edge(self.time + seconds, (*self.binds, *binds))

    def through(self, task: str | None) -> "Edge":
        if task is None or not self.binds or self.binds[0].who == task:
            return self
        origin, *rest = self.binds
        return Edge(self.time, (origin.model_copy(update={"via": (*origin.via, task)}), *rest))


class StartRange(NamedTuple):
    earliest: Edge
    latest: Edge

    @property
    def gap(self) -> int:
        return self.earliest.time - self.latest.time


# By how many breaks are behind at that point.
_Edges = dict[int, Edge]


def start_ranges(
    workday: Workday, problem: RouteProblem, order: Sequence[int], place: int, whole: bool = True
) -> Iterator[StartRange]:
    """One for each window of the node at `place`, and each number of breaks that may be behind.

    Unless `whole`, the order is only the start of a route, and nothing after it counts.
    """
    tracer = _Tracer(workday, Course(problem, order))
    leaving = tracer.backwards(place, whole)
    for taken, arrival in tracer.forwards(place).items():
        for span in problem.nodes[order[place]].windows if taken in leaving else ():
            yield StartRange(
                tracer.earliest(place, span, arrival), tracer.latest(place, span, leaving[taken])
            )


class _Tracer:
    """The sweeps of `Course`, with the cause of each time kept beside it."""

    def __init__(self, workday: Workday, course: Course) -> None:
        self._workday = workday
        self._course = course
        self._problem = course.problem
        self._name = workday.employee.name

    def forwards(self, place: int) -> _Edges:
        """The soonest arrival at this place."""
        course, start = self._course, self._problem.start
        at_home = start == seconds(self._workday.employee.shift[0])
        edges = {0: _edge("shift_start" if at_home else "clock", self._name, start, True)}
        for gap, node in enumerate(course.nodes[:place]):
            ends = {}
            for taken, arrival in self._arrive(edges, gap).items():
                starts = [
                    edge
                    for span, (_, last) in zip(node.windows, course.starts(gap), strict=True)
                    if (edge := self.earliest(gap, span, arrival)).time <= last
                ]
                if starts:
                    ends[taken] = min(starts, key=_time).plus(course.length(gap)).through(node.task)
            edges = ends
        return self._arrive(edges, place)

    def backwards(self, place: int, whole: bool) -> _Edges:
        """The last time to leave this place."""
        course, problem, rested = self._course, self._problem, len(self._problem.pauses)
        if whole:
            end = _edge("shift_end", self._name, problem.end, False)
            edges = self._leave({rested: end}, len(course.nodes))
        else:
            edges = {rested: Edge(ENDLESS, ())}
            for taken, pause in enumerate(problem.pauses):
                last = max((last for _, last in pause.starts), default=0)
                edges[taken] = _edge(self._break(taken), self._name, last, False)
        for gap in range(len(course.nodes) - 1, place, -1):
            node, starts = course.nodes[gap], {}
            for taken, leaving in edges.items():
                possible = [
                    edge
                    for span, (first, _) in zip(node.windows, course.starts(gap), strict=True)
                    if (edge := self.latest(gap, span, leaving)).time >= first
                ]
                if possible:
                    starts[taken] = max(possible, key=_time).through(node.task)
            edges = self._leave(starts, gap)
        return edges

    def earliest(self, place: int, span: Span, arrival: Edge) -> Edge:
        node = self._course.nodes[place]
        if node.task is None:
            cause = _edge("appointment", self._name, span.closes, True)
            if all(
                seconds(a.window[1]) != span.closes for a in self._workday.employee.appointments
            ):
                # It is a delay that lasts so long.
                cause = _edge("clock", self._name, self._problem.start, True)
            return max(Edge(span.opens, cause.binds), arrival, key=_time)
        edge = max(_edge("opens", node.task, span.opens, True), arrival, key=_time)
        return self._bound(place, node.not_before, True) if node.not_before > edge.time else edge

    def latest(self, place: int, span: Span, leaving: Edge) -> Edge:
        node, length = self._course.nodes[place], self._course.length(place)
        onward = leaving.plus(-length)
        if node.task is None:
            return min(_edge("appointment", self._name, span.opens, False), onward, key=_time)
        closes = _edge("closes", node.task, span.closes, False).plus(-length * node.ends_inside)
        edge = min(closes, onward, key=_time)
        return self._bound(place, node.not_after, False) if node.not_after < edge.time else edge

    def _arrive(self, ends: _Edges, gap: int) -> _Edges:
        edges = {taken: end.plus(self._course.straight[gap]) for taken, end in ends.items()}
        for taken, end in ends.items():
            for run in self._course.runs(gap, taken):
                if end.time <= run.leave_by:
                    what = self._break(run.taken - 1)
                    rested = max(
                        _edge(what, self._name, run.over_at, True),
                        end.plus(self._over(gap, run), Bind(what=what, who=self._name)),
                        key=_time,
                    )
                    edges[run.taken] = min(edges.get(run.taken, rested), rested, key=_time)
        return edges

    def _leave(self, starts: _Edges, gap: int) -> _Edges:
        edges = {taken: start.plus(-self._course.straight[gap]) for taken, start in starts.items()}
        for taken in range(len(self._problem.pauses)):
            for run in self._course.runs(gap, taken):
                if (start := starts.get(run.taken)) and start.time >= run.over_at:
                    what = self._break(taken)
                    bind = Bind(what=what, who=self._name, pushes=False)
                    leave = min(
                        _edge(what, self._name, run.leave_by, False),
                        start.plus(-self._over(gap, run), bind),
                        key=_time,
                    )
                    edges[taken] = max(edges.get(taken, leave), leave, key=_time)
        return edges

    def _over(self, gap: int, run: Run) -> int:
        return self._course.travel[gap] + run.duration

    def _break(self, index: int) -> Binding:
        return "lunch" if self._problem.pauses[index].number is None else "break"

    def _bound(self, place: int, time: int, pushes: bool) -> Edge:
        """A bound on the start that no window sets."""
        workday, task = self._workday, self._course.nodes[place].task or ""
        if task in workday.promises.pinned:
            return _edge("pin", task, time, pushes)
        if (drift := workday.promises.drift) is not None and task in workday.planned:  # noqa: SIM102
            if abs(time - seconds(workday.planned[task])) == seconds(drift):
                return _edge("drift", task, time, pushes)
        opens, closes = fixed_ends(workday.employee)
        if pushes and time == opens:
            return _edge("shift_start", self._name, time, pushes)
        if not pushes and time + self._course.length(place) == closes:
            return Edge(time, _edge("shift_end", self._name, closes, pushes).binds)
        return _edge("asked", task, time, pushes)


def _edge(what: Binding, who: str, time: int, pushes: bool) -> Edge:
    return Edge(time, (Bind(what=what, who=who, at=minutes(time), pushes=pushes),))


def _time(edge: Edge) -> int:
    return edge.time
