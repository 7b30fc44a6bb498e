"""Model 1 solved rank by rank, to better a plan or prove that nothing does."""

import math
from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.milp import minimise, whole
from wsrp_engine.model.day import Day
from wsrp_engine.planning.arcs import Arc, arcs_of
from wsrp_engine.planning.model1 import Model1
from wsrp_engine.planning.network import Network
from wsrp_engine.planning.team import Team

# Handing a model to HiGHS cannot be interrupted, so its size follows the time limit.
_ARCS_PER_SECOND = 1000
_MOST_ARCS = 100_000


class Bounds(NamedTuple):
    """No plan does more work; and, once that much is reached, none does it with less travel."""

    most_work: int
    least_travel: int | None = None


def is_within_reach(network: Network, seconds: float) -> bool:
    """Whether Model 1 is small enough to be worth stating in this time."""
    most = int(min(_MOST_ARCS, _ARCS_PER_SECOND * seconds))
    return next(islice(arcs_of(network), most, None), None) is None


def plain_bounds(day: Day) -> Bounds:
    shifts = sum(e.shift[1] - e.shift[0] for e in day.employees if not e.absent)
    return Bounds(min(shifts, sum(task.duration for task in day.tasks)))


class Proof:
    """`team` and `bounds` hold the best known so far, however `pursue` ends."""

    def __init__(self, team: Team) -> None:
        self._network = team.network
        self.team = team
        self.bounds = plain_bounds(team.network.router.day)

    def pursue(self, budget: Budget) -> None:
        """Raises `OutOfTime` and `Cancelled`."""
        arcs = list(arcs_of(self._network))
        if not arcs:
            self.bounds = Bounds(0, 0)
            return
        if self.team.work < self.bounds.most_work:
            self._most_work(arcs, budget)
        if self.team.work == self.bounds.most_work:
            self._least_travel(arcs, budget)

    def _most_work(self, arcs: Sequence[Arc], budget: Budget) -> None:
        model, budget = self._stated(arcs, budget)
        # Work comes in multiples of this, which lets the bound be rounded down.
        unit = math.gcd(*self._network.work.tolist())
        model.require(model.work >= self.team.work + unit)
        most = min(self.bounds.most_work, -self._lower_bound(model, -model.work, budget))
        self.bounds = Bounds(int(max(self.team.work, most)) // unit * unit)

    def _least_travel(self, arcs: Sequence[Arc], budget: Budget) -> None:
        model, budget = self._stated(arcs, budget)
        model.require(model.work >= self.team.work)
        model.require(model.travel <= self.team.travel - 1)
        least = max(0, self._lower_bound(model, model.travel, budget))
        self.bounds = Bounds(self.team.work, int(min(self.team.travel, least)))

    def _stated(self, arcs: Sequence[Arc], budget: Budget) -> tuple[Model1, Budget]:
        """With the time to solve it: HiGHS needs about as long to read it as it took to build."""
        before = budget.left
        model = Model1(self._network, arcs, budget)
        return model, Budget(budget.left - (before - budget.left), budget.cancel)

    def _lower_bound(self, model: Model1, objective: Any, budget: Budget) -> float:
        """Infinite where the model has no solution. Any solution becomes the team."""
        solved = minimise(model.model, objective, budget)
        if solved.found:
            self.team = model.solution()
        if solved.proven:
            return whole(objective) if solved.found else math.inf
        # Stopped early enough, there is no solver, or its bound is still at its default of 0.
        highs = getattr(model.model, "solverModel", None)
        bound = highs.getInfo().mip_dual_bound if highs else 0
        return math.ceil(bound - 1e-4) if bound and math.isfinite(bound) else -math.inf
