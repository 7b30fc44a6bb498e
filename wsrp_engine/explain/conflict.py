"""Tasks that one employee cannot do together in any order, none of them superfluous."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import seconds
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.search.order import cheapest_order, is_hopeless
from wsrp_engine.search.prices import Prices
from wsrp_engine.search.subsets import fitting_sets, is_timed_exactly

# Beyond this, there are too many subsets to find the smallest conflict among them.
_MOST_NODES_FOR_THE_SMALLEST = 14

# What goes in or out together: a task, or both ends of a shipment.
Unit = tuple[str, ...]


def conflict_of(way: Way, budget: Budget) -> tuple[str, ...] | None:
    """The asked task comes first. None if the time ran out. The way must be blocked."""
    asked, problem = way.placing.asked, way.problem
    assert asked
    deletion = _Deletion(way, budget)
    try:
        if not deletion.fits([deletion.own]):
            tasks = list(deletion.own)
        elif windowless := [node.task or "" for node in problem.nodes if not node.windows]:
            tasks = windowless[:1]
        elif len(problem.nodes) <= _MOST_NODES_FOR_THE_SMALLEST and is_timed_exactly(problem):
            tasks = _smallest(problem, budget)
        else:
            tasks = deletion.conflict()
    except OutOfTime:
        return None
    return tuple(sorted(tasks, key=lambda task: task != asked))


def _smallest(problem: RouteProblem, budget: Budget) -> list[str]:
    """One with the asked task, unless the route was broken already and that has no part in any."""
    assert problem.asked is not None
    bits = [1 << i for i, node in enumerate(problem.nodes) if node.task]
    appointments = (1 << len(problem.nodes)) - 1 & ~problem.task_bits
    sizes = islice(fitting_sets(problem, budget), appointments.bit_count(), None)
    fitting = {appointments}
    by_size = [fitting.copy()]

    def clashes(smaller: set[int], extras: list[int]) -> Iterator[list[str]]:
        for mask in sorted({mask | bit for mask in smaller for bit in extras} - fitting):
            if all(mask ^ bit in fitting for bit in bits if mask & bit):
                yield [n.task for i, n in enumerate(problem.nodes) if n.task and mask >> i & 1]

    while by_size[-1]:
        by_size.append({mask for mask in next(sizes, ()) if mask & appointments == appointments})
        fitting |= by_size[-1]
        if own := next(clashes(by_size[-2], [1 << problem.asked]), None):
            return own
    return next(clash for smaller in by_size for clash in clashes(smaller, bits))


class _Deletion:
    """Leaves tasks out for as long as the rest still do not fit."""

    def __init__(self, way: Way, budget: Budget) -> None:
        self._way, self._budget = way, budget
        both_ends, ahead = way.router.day.both_ends, way.problem.nodes
        self.own = both_ends(way.placing.asked or "")
        self._units = list(dict.fromkeys(both_ends(node.task) for node in ahead if node.task))
        # The last order that worked: most sets that fit are near it.
        self._order = way.workday.tasks

    def conflict(self) -> list[str]:
        """The tasks nearest in time go in first, which keeps every set that is searched small."""
        units = sorted(self._units, key=self._remoteness)
        size = next((k for k in range(2, len(units)) if not self.fits(units[:k])), len(units))
        units, count = units[:size], 0
        # Leaving a task out can lengthen a trip, so one that was needed may be needed no longer.
        while count != len(units):
            count = len(units)
            for unit in units[::-1]:
                rest = [other for other in units if other != unit]
                if rest and not self.fits(rest):
                    units = rest
        kept = {task for unit in units for task in unit}
        return [node.task for node in self._way.problem.nodes if node.task and node.task in kept]

    def fits(self, units: Iterable[Unit]) -> bool:
        way, chosen = self._way, {task for unit in units for task in unit}
        problem = way.workday.problem([t for t in way.tasks if t in chosen], way.placing)
        if is_hopeless(problem):
            return False
        index = {node.task: i for i, node in enumerate(problem.nodes)}
        near = problem.in_order([index[task] for task in self._order if task in index])
        for posed in (near, problem.in_present_order(), problem):
            found = cheapest_order(posed, Prices(), self._budget, cutoff=1)
            if found.order is not None:
                self._keep(problem, found.order)
                return True
        if not found.proven:
            raise OutOfTime
        return False

    def _keep(self, problem: RouteProblem, order: Sequence[int]) -> None:
        if len(order) > 2:
            self._order = tuple(problem.nodes[index].task or "" for index in order)

    def _remoteness(self, unit: Unit) -> tuple[bool, float, int]:
        """By how much its windows would widen the span of the asked task's, then by its load."""
        tasks = self._way.router.day.task_by_id
        own = [time for window in tasks[self.own[0]].windows for time in window]
        times = [
            *own,
            *(time for task in unit for window in tasks[task].windows for time in window),
        ]
        is_heavy = any(gauge.is_always_exceeded for gauge in self._way.problem.gauges)
        weight = sum(sum(tasks[t].delivery.values()) + sum(tasks[t].pickup.values()) for t in unit)
        length = sum(seconds(tasks[task].duration) for task in unit)
        return unit != self.own, -weight if is_heavy else max(times) - min(times), -length
