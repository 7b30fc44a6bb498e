"""What it would cost to slip each of many tasks into a fixed order, all at once."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.model.road_tables import Array
from wsrp_engine.route.course import NEVER, Course
from wsrp_engine.rules.problem import Gauge, RouteProblem


class Openings(NamedTuple):
    """For each task: the order's cost with it in its best gap (or infinity), and that gap."""

    cost: NDArray[np.float64]
    gap: Array


class Inserter:
    """For a problem whose first nodes are the tasks on offer, most of them not in any one order.

    An opening is a proposal. It ignores a break's largest load, and what the new task does to the
    next one's setup, so the longer `Course` has the last word.
    """

    def __init__(self, problem: RouteProblem, offered: NDArray[np.bool_]) -> None:
        self._problem = problem
        self._offered = offered
        nodes = problem.nodes[: len(offered)]
        self._duration = np.array([node.duration for node in nodes], np.int64)
        self._ends_inside = any(node.ends_inside for node in nodes)
        # [window][first or last start][task]
        most = max((len(node.windows) for node in nodes), default=0)
        spans = [
            [*node.starts(), *[(NEVER, -NEVER)] * (most - len(node.windows))] for node in nodes
        ]
        self._spans = (
            np.array(spans, np.int64).reshape(len(nodes), most, 2).transpose(1, 2, 0).copy()
        )
        self._has_setups = bool(problem.legs.setup.any())

    def openings(self, course: Course) -> Openings:
        """Every array here is indexed [gap, task]."""
        legs = self._problem.legs
        there, onward = self._legs(course, legs.travel)
        setup = self._legs(course, legs.setup)[0] if self._has_setups else np.int64(0)
        ready, due = (np.array(times).T[..., None] for times in (course.ready, course.due))
        ends = [self._ends(arrival, setup) for arrival in self._arrivals(list(ready), there)]
        fits = self._offered & np.logical_or.reduce(
            [time <= limit for time, limit in zip(self._arrivals(ends, onward), due, strict=True)]
        )
        for gauge in self._problem.gauges:
            fits &= self._peaks(course, gauge) <= gauge.limit
        if legs.cost is not legs.travel:
            there, onward = self._legs(course, legs.cost)
        others = sum(course.costs) - np.array(course.costs)[:, None]
        cost = np.where(fits, others + there + onward, np.inf)
        return Openings(cost.min(axis=0), cost.argmin(axis=0))

    def _legs(self, course: Course, matrix: Array) -> tuple[Array, Array]:
        count = len(self._offered)
        return matrix[[-1, *course.order], :count], matrix[:count, [*course.order, -1]].T

    def _arrivals(self, ready: list[Array], leg: Array) -> list[Array]:
        """By the breaks that are then behind."""
        arrivals = [time + leg for time in ready]
        for time, runs in zip(ready, self._problem.runs, strict=True):
            for run in runs:
                leave = np.where(time <= run.leave_by, time + run.duration, NEVER)
                rested = np.maximum(leave + leg, run.over_at)
                arrivals[run.taken] = np.minimum(arrivals[run.taken], rested)
        return arrivals

    def _ends(self, arrival: Array, setup: Array | np.int64) -> Array:
        start: Array = np.full_like(arrival, NEVER)
        for first, last in self._spans:
            soonest = np.maximum(arrival, first)
            is_in_time = soonest <= (last - setup if self._ends_inside else last)
            start = np.minimum(start, np.where(is_in_time, soonest, NEVER))
        return start + (self._duration + setup)

    def _peaks(self, course: Course, gauge: Gauge) -> Array:
        readings, count = np.array(gauge.along(course.order)), len(self._offered)
        if gauge.by_leg is not None:
            there, onward = self._legs(course, gauge.by_leg)
            saved = np.diff(readings, prepend=gauge.base)[:, None]
            peaks: Array = readings[-1] - saved + there + onward
            return peaks
        before = np.maximum.accumulate(readings)[:, None] + np.array(gauge.ahead[:count])
        after = np.maximum.accumulate(readings[::-1])[::-1, None] + np.array(gauge.behind[:count])
        return np.asarray(np.maximum(before, after))
