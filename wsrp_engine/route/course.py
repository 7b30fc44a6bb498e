"""A route problem's nodes in one fixed order. All that times an order takes its steps from here."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from wsrp_engine.rules.problem import RouteProblem, Run

# A time that never comes. Sums of a few stay far from overflow.
NEVER = 1 << 50


class Course:
    """Gap g leads to `order[g]`, and the last gap to the finish. The order may leave nodes out.

    `taken` is always the number of breaks that are behind.
    """

    def __init__(self, problem: RouteProblem, order: Sequence[int]) -> None:
        self.problem = problem
        self.order = tuple(order)
        self.nodes = [problem.nodes[index] for index in order]
        stops = np.array([-1, *order, -1])
        legs, ends = problem.legs, (stops[:-1], stops[1:])
        self.straight: list[int] = legs.straight[ends].tolist()
        self.travel: list[int] = legs.travel[ends].tolist()
        self.setups: list[int] = legs.setup[ends].tolist()
        self.costs: list[int] = legs.cost[ends].tolist()

    def length(self, position: int) -> int:
        return self.setups[position] + self.nodes[position].duration

    def starts(self, position: int) -> list[tuple[int, int]]:
        return self.problem.starts_of(self.order[position], self.setups[position])

    def runs(self, gap: int, taken: int) -> list[Run]:
        """The breaks that could be taken in this gap, time aside."""
        runs = self.problem.runs[taken]
        if not self.problem.weighs_breaks:
            return runs
        return [run for run in runs if all(g.along(self.order)[gap] <= g.limit for g in run.gauges)]

    def arrivals(self, gap: int, taken: int, ready: int) -> Iterator[tuple[Run | None, int]]:
        """The soonest that the gap can end with no break, and with each run of them."""
        yield None, ready + self.straight[gap]
        for run in self.runs(gap, taken):
            if ready <= run.leave_by:
                yield run, max(ready + self.travel[gap] + run.duration, run.over_at)

    def leave_by(self, gap: int, run: Run | None, arrival: int) -> int:
        """The latest that the gap can begin."""
        if run is None:
            return arrival - self.straight[gap]
        if arrival < run.over_at:
            return -NEVER
        return min(run.leave_by, arrival - self.travel[gap] - run.duration)

    @cached_property
    def ready(self) -> list[list[int]]:
        """[gap][taken]: the soonest that it can begin."""
        ready = [[self.problem.start, *[NEVER] * len(self.problem.pauses)]]
        for gap in range(len(self.order)):
            spans, length = self.starts(gap), self.length(gap)
            ready.append([_soonest(spans, time) + length for time in self._ends(gap, ready[-1])])
        return ready

    @cached_property
    def due(self) -> list[list[int]]:
        """[gap][taken]: the latest that it can end."""
        due = [[*[-NEVER] * len(self.problem.pauses), self.problem.end]]
        for gap in range(len(self.order), 0, -1):
            spans, length, ends = self.starts(gap - 1), self.length(gap - 1), due[-1]
            leaves = [end - self.straight[gap] for end in ends]
            for taken in range(len(ends) - 1):
                for run in self.runs(gap, taken):
                    leaves[taken] = max(leaves[taken], self.leave_by(gap, run, ends[run.taken]))
            due.append([_latest(spans, time - length) for time in leaves])
        return due[::-1]

    def may_rest(self, gap: int, index: int) -> bool:
        """Whether some timing of the whole order takes the break of this index in this gap."""
        return any(
            run and taken <= index < run.taken and arrival <= self.due[gap][run.taken]
            for taken, ready in enumerate(self.ready[gap])
            for run, arrival in self.arrivals(gap, taken, ready)
        )

    @cached_property
    def is_valid(self) -> bool:
        problem, seen = self.problem, 0
        for index, node in zip(self.order, self.nodes, strict=True):
            if node.follows & ~seen:
                return False
            seen |= 1 << index
        if any(max(gauge.along(self.order)) > gauge.limit for gauge in problem.gauges):
            return False
        return self._ends(len(self.order), self.ready[-1])[-1] <= problem.end

    def _ends(self, gap: int, ready: list[int]) -> list[int]:
        ends = [NEVER] * len(ready)
        for taken, time in enumerate(ready):
            for run, arrival in self.arrivals(gap, taken, time) if time < NEVER else ():
                after = run.taken if run else taken
                ends[after] = min(ends[after], arrival)
        return ends


def _soonest(spans: list[tuple[int, int]], arrival: int) -> int:
    soonest = NEVER
    for first, last in spans:
        if first <= last and arrival <= last and first < soonest:
            soonest = first if first > arrival else arrival
    return soonest


def _latest(spans: list[tuple[int, int]], limit: int) -> int:
    latest = -NEVER
    for first, last in spans:
        if first <= last and first <= limit and last > latest:
            latest = last if last < limit else limit
    return latest
