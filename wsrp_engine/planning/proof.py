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
from wsrp_engine.planning.team import Team, require_time

# Handing a model to HiGHS and presolving it cannot be interrupted, so its size follows the time.
_ARCS_PER_SECOND = 1000
_MOST_ARCS = 100_000


class Bounds(NamedTuple):
    """No plan does more work; and, once that much is reached, none does it with less travel."""

    most_work: int
    least_travel: int | None = None


class TooLarge(Exception):
    pass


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
        """Raises `OutOfTime`, `TooLarge` and `Cancelled`."""
        arcs = _all_arcs(self._network, budget)
        if self.team.work < self.bounds.most_work:
            self._most_work(arcs, budget)
        if self.team.work == self.bounds.most_work:
            self._least_travel(arcs, budget)

    def _most_work(self, arcs: Sequence[Arc], budget: Budget) -> None:
        model = Model1(self._network, arcs, budget)
        # Work comes in multiples of this, which lets the bound be rounded down.
        unit = math.gcd(*self._network.work.tolist())
        model.require(model.work >= self.team.work + unit)
        most = min(self.bounds.most_work, -self._lower_bound(model, -model.work, budget))
        self.bounds = Bounds(int(max(self.team.work, most)) // unit * unit)

    def _least_travel(self, arcs: Sequence[Arc], budget: Budget) -> None:
        model = Model1(self._network, arcs, budget)
        model.require(model.work >= self.team.work)
        model.require(model.travel <= self.team.travel - 1)
        least = max(0, self._lower_bound(model, model.travel, budget))
        self.bounds = Bounds(self.team.work, int(min(self.team.travel, least)))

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


def _all_arcs(network: Network, budget: Budget) -> list[Arc]:
    require_time(budget)
    most = int(min(_MOST_ARCS, _ARCS_PER_SECOND * budget.left))
    arcs: list[Arc] = []
    for worker in network.workers:
        arcs += islice(arcs_of(network, worker), most + 1)
        require_time(budget)
        if len(arcs) > most:
            raise TooLarge
    return arcs
