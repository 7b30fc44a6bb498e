"""The baseline for long routes: CP-SAT with one circuit, for the verdict and `fewest`."""

from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from wsrp_engine.budget import Budget
from wsrp_engine.rules.problem import MINUTE, RouteProblem


class Settled(NamedTuple):
    """None is not settled in time. A cost is that of the route problem."""

    is_possible: bool | None
    cost: int | None = None
    # Changes, minutes and cost; empty where no change is enough.
    fewest: tuple[int, ...] | None = None


def settle(strict: RouteProblem, loose: RouteProblem, budget: Budget) -> Settled:
    """`loose` has the changes that `fewest` may make, and no limit that it may raise."""
    if not any(gauge.is_always_exceeded for gauge in strict.gauges):
        model = _Model(strict)
        best = model.minimised([model.cost], budget)
        if best is None:
            return Settled(None)
        if best:
            return Settled(True, best[0] * model.unit)
    model = _Model(loose)
    best = model.minimised([model.changes, model.minutes, model.cost], budget)
    return Settled(False, fewest=best and (*best[:2], best[2] * model.unit))


class _Model:
    """For routes with one window a task, no setup, and loads that are only delivered."""

    def __init__(self, problem: RouteProblem) -> None:
        self._model = model = cp_model.CpModel()
        self._used: list[Any] = []
        self._amounts: list[Any] = []
        straight, _, _, costs = problem.legs.lists
        first, last = problem.start - problem.start_earlier, problem.end + problem.end_later
        arrives = [model.new_int_var(first, last, "") for _ in problem.nodes]
        leaves: list[Any] = []
        for node, start in zip(problem.nodes, arrives, strict=True):
            [(opens, closes, earlier, later)] = node.windows
            leaves.append(start + node.duration)
            model.add(start >= opens - self._change(earlier))
            model.add((leaves[-1] if node.ends_inside else start) <= closes + self._change(later))
        leaves.append(problem.start - self._change(problem.start_earlier))
        arrives.append(problem.end + self._change(problem.end_later))
        nodes = range(len(arrives))
        arcs = {(i, j): model.new_bool_var("") for i in nodes for j in nodes if i != j}
        model.add_circuit([(i, j, x) for (i, j), x in arcs.items()])
        for (i, j), x in arcs.items():
            model.add(arrives[j] >= leaves[i] + straight[i][j]).only_enforce_if(x)
        for pause in problem.pauses:
            [(opens, closes)] = pause.starts
            after = [model.new_bool_var("") for _ in nodes]
            model.add_exactly_one(after)
            for (i, j), x in arcs.items():
                rested = leaves[i] + straight[i][j] + pause.duration
                for row in (
                    leaves[i] <= closes,
                    arrives[j] >= rested,
                    arrives[j] >= opens + pause.duration,
                ):
                    model.add(row).only_enforce_if([x, after[i]])
        self.unit = max(1, int(np.gcd.reduce(problem.legs.cost, axis=None)))
        self.cost = sum(costs[i][j] // self.unit * x for (i, j), x in arcs.items())
        self.changes, self.minutes = sum(self._used), sum(self._amounts)

    def minimised(self, ranks: list[Any], budget: Budget) -> tuple[int, ...] | None:
        """Empty where there is no solution, and None where the time ran out."""
        best = []
        for rank in ranks:
            solver = cp_model.CpSolver()
            solver.parameters.max_time_in_seconds = max(budget.left, 0.001)
            self._model.minimize(rank)
            status = solver.solve(self._model)
            if status != cp_model.OPTIMAL:
                return () if status == cp_model.INFEASIBLE else None
            best.append(round(solver.objective_value))
            self._model.add(rank <= best[-1])
        return tuple(best)

    def _change(self, most: int) -> Any:
        if not most:
            return 0
        amount, used = self._model.new_int_var(0, most // MINUTE, ""), self._model.new_bool_var("")
        self._model.add(amount <= most // MINUTE * used)
        self._used.append(used)
        self._amounts.append(amount)
        return MINUTE * amount
