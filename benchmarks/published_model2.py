"""The baseline: the paper's Model 2 as published, with a binary for each arc and big-M sequencing.

The paper has neither lunch nor a choice of windows. Both are added in the same style, so that this
model and the engine answer the same question.
"""

from typing import Any

import pulp

from wsrp_engine.budget import Budget
from wsrp_engine.ilp.solver import minimise, whole
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.rules.problem import RouteProblem


def solve_as_published(problem: RouteProblem, budget: Budget) -> tuple[int, ...] | None:
    """The gap, the minutes cut, the largest change, the changes and the travel, each the least.

    None where the time ran out. Empty where not even a gap makes the route possible.
    """
    model = _Model(problem)
    best = []
    for rank in model.ranks:
        solved = minimise(model.model, rank, budget)
        if not solved.proven:
            return None
        if not solved.found:
            break
        best.append(whole(rank))
        model.model += rank <= best[-1]
    return tuple(best)


class _Model:
    def __init__(self, problem: RouteProblem) -> None:
        self._problem = problem
        self.model = pulp.LpProblem("published_model_2", pulp.LpMinimize)
        self._count = 0
        self._nodes = range(problem.depot + 1)
        # The paper counts whole minutes, as do the days on which it is raced.
        start, end = problem.start // 60, problem.end // 60
        fixed = [t // 60 for node in problem.nodes if not node.task for t in node.windows[0][:2]]
        times = [start, end, *fixed]
        self._straight = (problem.legs.straight // 60).tolist()
        self._travel = (problem.legs.travel // 60).tolist()
        self._first, self._last = min(times), max(times)
        self._arcs = {(i, j): self._binary() for i in self._nodes for j in self._nodes if i != j}
        self._largest, self._gap = self._variable(0, DAY_END), self._variable(0, 10 * DAY_END)
        self._used: list[Any] = []
        self._cuts: list[Any] = []
        self._arrives: dict[int, Any] = {problem.depot: end}
        self._leaves: dict[int, Any] = {problem.depot: start}

        self._visit_every_node_once()
        for index in range(problem.depot):
            self._start_within_a_changed_window(index)
        self._sequence_with_lunch()

        travel = pulp.lpSum(self._travel[i][j] * x for (i, j), x in self._arcs.items())
        cut, changes = pulp.lpSum(self._cuts), pulp.lpSum(self._used)
        self.ranks = self._gap, cut, self._largest, changes, travel

    def _variable(self, low: int, high: int, kind: str = "Integer") -> Any:
        self._count += 1
        return self.model.add_variable(f"v{self._count:05d}", low, high, kind)

    def _binary(self) -> Any:
        return self._variable(0, 1)

    def _amount(self, most: int) -> Any:
        amount, used = self._variable(0, most), self._binary()
        self.model += amount <= most * used
        self.model += amount <= self._largest
        self._used.append(used)
        return amount

    def _visit_every_node_once(self) -> None:
        for node in self._nodes:
            for end in (0, 1):
                self.model += pulp.lpSum(x for a, x in self._arcs.items() if a[end] == node) == 1

    def _start_within_a_changed_window(self, index: int) -> None:
        """The asked task has two starts, set from before and from after, with the gap between."""
        node = self._problem.nodes[index]
        most = *map(max, list(zip(*node.windows, strict=True))[2:]), node.cut
        earlier, later, cut = (self._amount(seconds // 60) for seconds in most)
        self._cuts.append(cut)
        gap = self._gap if index == self._problem.asked else 0
        start = self._variable(self._first, 11 * DAY_END, "Continuous")
        end = start - gap + node.duration // 60 - cut
        chosen = [((w.opens // 60, w.closes // 60), self._binary()) for w in node.windows]
        self.model += pulp.lpSum(x for _, x in chosen) == 1
        self.model += start + earlier >= pulp.lpSum(opens * x for (opens, _), x in chosen)
        self.model += end - later <= pulp.lpSum(closes * x for (_, closes), x in chosen)
        self.model += end <= self._last
        self._arrives[index], self._leaves[index] = start, end

    def _sequence_with_lunch(self) -> None:
        lunch = next(iter(self._problem.pauses), None)
        first, last, length = (
            t // 60 for t in ((*lunch.starts[0], lunch.duration) if lunch else (0,) * 3)
        )
        horizon = self._last - self._first
        eats_after = [self._binary() for _ in self._nodes] if lunch else []
        if lunch:
            self.model += pulp.lpSum(eats_after) == 1
            for node, eats in enumerate(eats_after):
                self.model += horizon * (1 - eats) + last >= self._leaves[node]
        for (i, j), x in self._arcs.items():
            room, leg = self._arrives[j] - self._leaves[i], self._straight[i][j]
            self.model += room >= leg - (horizon + max(0, leg)) * (1 - x)
            if lunch:
                leg, unless = self._travel[i][j] + length, 2 - x - eats_after[i]
                self.model += room >= leg - (horizon + leg) * unless
                fed = first + length
                self.model += horizon * unless + self._arrives[j] >= fed
