"""Moves in which each route takes at most one task, and gives up at most one.

A task enters a route and pushes another out, which enters the next route, and so on. Each link's
cost is known in advance, so the best chain is a cheapest path. Every chain through one or two
routes is weighed; of the longer ones, only those that extend the cheapest few.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.budget import Budget
from wsrp_engine.model.road_tables import Array
from wsrp_engine.model.roads import COST_PARTS
from wsrp_engine.planning.crew import Crew, Kind, Step
from wsrp_engine.planning.line import Line

_USUAL_COST = {"work": 1 << 16, "tasks": COST_PARTS << 16}
# How many chains go on from each task that is pushed out.
_BREADTH = 6
_MOST_LINKS = 6


Floats = NDArray[np.float64]


class _Chains(NamedTuple):
    """One row each: its tasks in turn, its cost so far, and the routes that it has changed."""

    tasks: Array
    cost: Floats
    changed: NDArray[np.bool_]


def additions(crew: Crew, _budget: Budget) -> Iterator[Step]:
    """An undone task joins a route. This needs far less arithmetic than any other chain."""
    lines, undone = list(crew.lines.values()), crew.undone
    detours = np.array([line.openings.cost[undone] - line.cost for line in lines])
    for line, task in _gainful(detours - _prizes(crew)[undone]):
        yield Step("add", (lines[line].with_task(int(undone[task])),))


def short_chains(crew: Crew, budget: Budget) -> Iterator[Step]:
    """Replace a task, add one by handing another over, relocate one, or swap two."""
    links = _Links(crew, budget)
    yield from links.from_undone(1)
    yield from links.from_planned(0)
    yield from links.in_a_ring(1)


def long_chains(crew: Crew, budget: Budget) -> Iterator[Step]:
    links = _Links(crew, budget)
    yield from links.from_undone(_MOST_LINKS)
    yield from links.from_planned(_MOST_LINKS)
    yield from links.in_a_ring(_MOST_LINKS)


class _Links:
    def __init__(self, crew: Crew, budget: Budget) -> None:
        self._crew = crew
        self._budget = budget
        self._lines = lines = list(crew.lines.values())
        count = len(crew.network.tasks)
        self._owner = np.zeros(count, np.int64)
        # The cost added when a task joins a line; leaves its own; takes another task's place.
        self._joins = np.array([line.openings.cost - line.cost for line in lines]).T
        self._leaves = np.full(count, np.inf)
        self._displaces = np.full((count, count), np.inf)
        for number, line in enumerate(lines):
            for task in line.movable:
                budget.require_time()
                rest = line.without(task)
                self._owner[task] = number
                self._displaces[:, task] = rest.openings.cost - line.cost
                if rest.is_valid:
                    self._leaves[task] = rest.cost - line.cost
        self._movable = np.array([task for line in lines for task in line.movable], np.int64)

    def from_undone(self, most_links: int) -> Iterator[Step]:
        undone, prizes = self._crew.undone, _prizes(self._crew)
        changed = np.zeros((len(undone), len(self._lines)), np.bool_)
        chains = _Chains(undone[:, None], -prizes[undone], changed)
        for links in range(most_links):
            chains = self._narrowed(chains, self._extended(chains))
            for row, _ in _gainful((chains.cost + prizes[chains.tasks[:, -1]])[:, None]):
                yield self._step("chain" if links else "replace", chains.tasks[row])
            yield from self._placed("chain" if links else "hand-over", chains)

    def from_planned(self, most_links: int) -> Iterator[Step]:
        chains = self._started(self._leaves[self._movable])
        yield from self._placed("relocate", chains)
        for _ in range(most_links):
            chains = self._narrowed(chains, self._extended(chains))
            yield from self._placed("chain", chains)

    def in_a_ring(self, most_links: int) -> Iterator[Step]:
        chains = self._started(np.zeros(len(self._movable)))
        for links in range(most_links):
            costs = self._extended(chains)
            closing = self._displaces[np.ix_(self._movable, chains.tasks[:, 0])].T
            for row, last in _gainful(costs + closing):
                ring = np.append(chains.tasks[row], self._movable[last])
                yield self._step("chain" if links else "swap", ring, is_ring=True)
            # A ring that gains has a starting point from which it is ahead all the way.
            chains = self._narrowed(chains, np.where(costs < 0, costs, np.inf))

    def _started(self, cost: Floats) -> _Chains:
        changed = self._owner[self._movable, None] == np.arange(len(self._lines))
        return _Chains(self._movable[:, None], cost, changed)

    def _extended(self, chains: _Chains) -> Floats:
        """The cost of each chain with each movable task pushed out next."""
        self._budget.require_time()
        costs = chains.cost[:, None] + self._displaces[chains.tasks[:, -1]][:, self._movable]
        return np.where(chains.changed[:, self._owner[self._movable]], np.inf, costs)

    def _narrowed(self, chains: _Chains, costs: Floats) -> _Chains:
        cheapest = np.argsort(costs, axis=0, kind="stable")[:_BREADTH]
        ranks, columns = np.nonzero(np.take_along_axis(costs, cheapest, axis=0) < np.inf)
        rows, pushed = cheapest[ranks, columns], self._movable[columns]
        changed = chains.changed[rows]
        changed[np.arange(len(rows)), self._owner[pushed]] = True
        return _Chains(np.column_stack([chains.tasks[rows], pushed]), costs[rows, columns], changed)

    def _placed(self, kind: Kind, chains: _Chains) -> Iterator[Step]:
        costs = chains.cost[:, None] + self._joins[chains.tasks[:, -1]]
        for row, line in _gainful(np.where(chains.changed, np.inf, costs)):
            yield self._step(kind, chains.tasks[row], taker=self._lines[line])

    def _step(
        self, kind: Kind, chain: Array, *, taker: Line | None = None, is_ring: bool = False
    ) -> Step:
        """The last task joins the taker, or takes the first one's place, or is left undone."""
        tasks: list[int] = chain.tolist()
        rests = [self._lines[self._owner[task]].without(task) for task in tasks]
        lines = [rest.with_task(task) for task, rest in zip(tasks, rests[1:], strict=False)]
        if is_ring:
            lines.append(rests[0].with_task(tasks[-1]))
        elif tasks[0] in self._movable:
            lines.append(rests[0])
        if taker:
            lines.append(taker.with_task(tasks[-1]))
        return Step(kind, tuple(lines))


def _prizes(crew: Crew) -> Floats:
    """Each task's worth as a cost: any step in worth is more than a chain can save."""
    dearest = max((line.cost for line in crew.lines.values()), default=0)
    prizes: Floats = (
        crew.network.worth * max(dearest, _USUAL_COST[crew.network.router.day.objective]) * 1024
    )
    return prizes


def _gainful(costs: Floats) -> Iterator[tuple[int, int]]:
    """The row and column of each negative cost, best first."""
    rows, columns = np.nonzero(costs < 0)
    for index in np.argsort(costs[rows, columns], kind="stable"):
        yield int(rows[index]), int(columns[index])
