"""Model 1 solved rank by rank, to better a plan or prove that nothing does."""

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import say
from wsrp_engine.ilp.arcs import Arc, arcs_of
from wsrp_engine.ilp.model1 import Model1
from wsrp_engine.ilp.solver import minimise, whole
from wsrp_engine.model.clock import minutes, seconds
from wsrp_engine.model.day import Day
from wsrp_engine.model.roads import COST_PARTS
from wsrp_engine.model.totals import PRIORITY_WORTH, Totals, fixed_cost
from wsrp_engine.planning.crew import Crew
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import Network

# Handing a model to HiGHS cannot be interrupted, so its size follows the time limit.
_ARCS_PER_SECOND = 1500
_MOST_ARCS = 100_000


class Bounds(NamedTuple):
    """No plan does more work; and, once that much is reached, none does it with less travel."""

    most_work: float
    least_travel: float | None = None


def is_within_reach(network: Network, seconds: float) -> bool:
    """Whether Model 1 is small enough to be worth stating in this time."""
    most = int(min(_MOST_ARCS, _ARCS_PER_SECOND * seconds))
    return next(islice(_arcs(network), most, None), None) is None


class Proof:
    """The most that any plan can reach in each rank: priority, size, and minus the cost.

    A rank's bound holds for the plans that reach the bounds before it.
    """

    def __init__(self, day: Day, fixed_cost: int) -> None:
        """`fixed_cost` is that of the routes that Model 1 is not given."""
        self._day, self._fixed_cost = day, fixed_cost
        self.is_complete = False
        size = len(day.tasks)
        if day.objective == "work":
            shifts = sum(e.shift[1] - e.shift[0] for e in day.employees if not e.absent)
            lengths = [[*map(seconds, [t.duration, *t.duration_for.values()])] for t in day.tasks]
            unit = math.gcd(*(length for own in lengths for length in own)) or 1
            size = min(seconds(shifts), sum(map(max, lengths))) // unit * unit
        self._most = [sum(task.priority for task in day.tasks), size]

    @property
    def bounds(self) -> Bounds | None:
        if self._day.objective != "work" or self._day.has_priorities:
            return None
        return Bounds(*(minutes(abs(most)) for most in self._most[1:]))

    def shows_best(self, totals: Totals) -> bool:
        return _ranks(totals.worth, totals.cost) == self._most

    def gap(self, totals: Totals) -> str:
        """In words: the first rank in which the plan is not proven best."""
        reached, is_work = _ranks(totals.worth, totals.cost), self._day.objective == "work"
        rank = next((r for r in (0, 1) if reached[r] < self._most[r]), 2)
        most = [*self._most, 0][rank]
        gap, share = most - reached[rank], abs(most if rank < 2 else reached[rank])
        unit = 1 if rank == 0 or (rank == 1 and not is_work) else 60 if is_work else COST_PARTS
        name = ("priority", "work" if is_work else "tasks", "travel" if is_work else "cost")[rank]
        percent = f"{100 * gap / max(1, share):.1f}"
        return say(f"planning-gap-{name}", gap=math.ceil(gap / unit), percent=percent)

    def pursue(self, crew: Crew, budget: Budget) -> None:
        """Any better plan goes into the crew. Raises `OutOfTime` and `Cancelled`."""
        arcs = list(_arcs(crew.network))
        self._most.append(-self._fixed_cost)
        try:
            for rank in range(3):
                if self._reached(crew)[rank] < self._most[rank]:
                    self._most[rank] = min(self._most[rank], self._raise(rank, crew, arcs, budget))
                if self._reached(crew)[rank] < self._most[rank]:
                    return
            self.is_complete = True
        finally:
            if self._reached(crew)[:2] != self._most[:2]:
                self._most.pop()

    def _reached(self, crew: Crew) -> list[int]:
        return _ranks(crew.worth, crew.cost + self._fixed_cost)

    def _raise(self, rank: int, crew: Crew, arcs: Sequence[Arc], budget: Budget) -> int:
        """The most that this rank can be, as far as the time allows to show."""
        network, before = crew.network, budget.left
        model = Model1([worker.problem for worker in network.workers], arcs, budget)
        weights = [_weights(network, arc) for arc in arcs]
        offsets = 0, 0, -self._fixed_cost
        for earlier in range(rank + 1):
            # Each rank comes in multiples of this, which lets its bound be rounded.
            unit = math.gcd(*(weight[earlier] for weight in weights)) or 1
            total = model.total([weight[earlier] // unit for weight in weights])
            reached = (self._reached(crew)[earlier] - offsets[earlier]) // unit
            model.require(total >= reached + (earlier == rank))
        # HiGHS needs about as long to read a model as it took to build.
        time = Budget(budget.left - (before - budget.left), budget.cancel)
        most = -self._lower_bound(model, -total, crew, time)
        return (
            self._most[rank] if most == math.inf else int(max(reached, most)) * unit + offsets[rank]
        )

    def _lower_bound(self, model: Model1, objective: Any, crew: Crew, budget: Budget) -> float:
        """Infinite where the model has no solution."""
        solved = minimise(model.model, objective, budget)
        if solved.found:
            workers = zip(crew.network.workers, model.solution(), strict=True)
            crew.take(Line(crew.network, worker, stops) for worker, stops in workers)
        if solved.proven:
            return whole(objective) if solved.found else math.inf
        # Stopped early enough, there is no solver, or its bound is still at its default of 0.
        highs = getattr(model.model, "solverModel", None)
        bound = highs.getInfo().mip_dual_bound if highs else 0
        return math.ceil(bound - 1e-4) if bound and math.isfinite(bound) else -math.inf


def _ranks(worth: int, cost: int) -> list[int]:
    return [*divmod(worth, PRIORITY_WORTH), -cost]


def _arcs(network: Network) -> Iterator[Arc]:
    for number, worker in enumerate(network.workers):
        # Staying idle is one arc, whatever appointments it holds.
        yield Arc.idle(number, worker.problem)
        yield from arcs_of(number, worker.problem, worker.qualified.tolist())


def _weights(network: Network, arc: Arc) -> list[int]:
    worker = network.workers[arc.route]
    if arc.is_idle:
        return _ranks(0, Line(network, worker, worker.appointments).cost)
    worth = worker.worth[arc.destination] if network.is_task(arc.destination) else 0
    fixed = fixed_cost(worker.workday.employee) * (arc.origin == worker.problem.depot)
    return _ranks(worth, int(worker.problem.legs.cost[arc.origin, arc.destination]) + fixed)
