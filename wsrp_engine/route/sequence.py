"""Times for a route of which a file gives only the order."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from wsrp_engine.model.clock import OPEN_END, minutes, seconds
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Promises, Route, Visit
from wsrp_engine.route.course import Course
from wsrp_engine.route.timing import time_course
from wsrp_engine.route.workday import Workday
from wsrp_engine.rules.problem import ENDLESS, Node, RouteProblem, Span


def timed_sequence(
    day: Day, employee: str, tasks: Sequence[str], not_before: Mapping[str, float]
) -> Route:
    """Each visit as soon as it can be. One that cannot be on time is late, for `check` to say."""
    problem = Workday(day, Route(employee=employee), Promises(), {}).problem(tasks)
    problem = problem.with_nodes(
        node._replace(not_before=seconds(not_before.get(node.task or "", 0)))
        for node in problem.nodes
    )
    late = _never_late(problem)
    courses = (Course(p, range(len(tasks))) for p in (problem, late, replace(late, pauses=())))
    starts = next(
        (timing.starts for course in courses if (timing := time_course(course, {}, {}))),
        [seconds(OPEN_END)] * len(tasks),
    )
    pairs = zip(tasks, starts, strict=True)
    visits = (Visit(task=task, start=min(minutes(start), OPEN_END)) for task, start in pairs)
    return Route(employee=employee, visits=tuple(visits))


def _never_late(problem: RouteProblem) -> RouteProblem:
    def opened(node: Node) -> Node:
        last = max((span.opens for span in node.windows), default=0)
        return node._replace(windows=(*node.windows, Span(last, ENDLESS)))

    return problem.with_nodes(map(opened, problem.nodes), end=ENDLESS)
