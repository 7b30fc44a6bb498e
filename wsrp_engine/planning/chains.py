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
from wsrp_engine.planning.geography import Array
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import NEVER
from wsrp_engine.planning.team import Kind, Step, Team

# The worth of a minute of work, in minutes of travel: more than any chain can save.
_WORK = 1 << 28
# How many chains go on from each task that is pushed out.
_BREADTH = 6
_MOST_LINKS = 6


class _Chains(NamedTuple):
    """One row each: its tasks in turn, its cost so far, and the routes that it has changed."""

    tasks: Array
    cost: Array
    changed: NDArray[np.bool_]


def additions(team: Team, _budget: Budget) -> Iterator[Step]:
    """An undone task joins a route. This needs far less arithmetic than any other chain."""
    lines, undone = list(team.lines.values()), team.undone
    detours = np.array([line.openings.travel[undone] - line.travel for line in lines])
    for line, task in _gainful(detours - _WORK * team.network.work[undone]):
        yield Step("add", (lines[line].with_task(int(undone[task])),))


def short_chains(team: Team, budget: Budget) -> Iterator[Step]:
    """Replace a task, add one by handing another over, relocate one, or swap two."""
    links = _Links(team, budget)
    yield from links.from_undone(1)
    yield from links.from_planned(0)
    yield from links.in_a_ring(1)


def long_chains(team: Team, budget: Budget) -> Iterator[Step]:
    links = _Links(team, budget)
    yield from links.from_undone(_MOST_LINKS)
    yield from links.from_planned(_MOST_LINKS)
    yield from links.in_a_ring(_MOST_LINKS)


class _Links:
    def __init__(self, team: Team, budget: Budget) -> None:
        self._team = team
        self._budget = budget
        self._lines = lines = list(team.lines.values())
        count = len(team.network.tasks)
        self._owner = np.zeros(count, np.int64)
        # The travel added when a task joins a line; leaves its own; takes another task's place.
        self._joins = np.array([line.openings.travel - line.travel for line in lines]).T
        self._leaves = np.full(count, NEVER)
        self._displaces = np.full((count, count), NEVER)
        for number, line in enumerate(lines):
            for task in line.movable:
                budget.require_time()
                rest = line.without(task)
                self._owner[task] = number
                self._displaces[:, task] = rest.openings.travel - line.travel
                if rest.is_on_time:
                    self._leaves[task] = rest.travel - line.travel
        self._movable = np.array([task for line in lines for task in line.movable], np.int64)

    def from_undone(self, most_links: int) -> Iterator[Step]:
        undone, work = self._team.undone, self._team.network.work
        changed = np.zeros((len(undone), len(self._lines)), np.bool_)
        chains = _Chains(undone[:, None], -_WORK * work[undone], changed)
        for links in range(most_links):
            chains = self._narrowed(chains, self._extended(chains))
            for row, _ in _gainful((chains.cost + _WORK * work[chains.tasks[:, -1]])[:, None]):
                yield self._step("chain" if links else "replace", chains.tasks[row])
            yield from self._placed("chain" if links else "hand-over", chains)

    def from_planned(self, most_links: int) -> Iterator[Step]:
        chains = self._started(self._leaves[self._movable])
        yield from self._placed("relocate", chains)
        for _ in range(most_links):
            chains = self._narrowed(chains, self._extended(chains))
            yield from self._placed("chain", chains)

    def in_a_ring(self, most_links: int) -> Iterator[Step]:
        chains = self._started(np.zeros_like(self._movable))
        for links in range(most_links):
            costs = self._extended(chains)
            closing = self._displaces[np.ix_(self._movable, chains.tasks[:, 0])].T
            for row, last in _gainful(costs + closing):
                ring = np.append(chains.tasks[row], self._movable[last])
                yield self._step("chain" if links else "swap", ring, is_ring=True)
            # A ring that gains has a starting point from which it is ahead all the way.
            chains = self._narrowed(chains, np.where(costs < 0, costs, NEVER))

    def _started(self, cost: Array) -> _Chains:
        changed = self._owner[self._movable, None] == np.arange(len(self._lines))
        return _Chains(self._movable[:, None], cost, changed)

    def _extended(self, chains: _Chains) -> Array:
        """The cost of each chain with each movable task pushed out next."""
        self._budget.require_time()
        costs = chains.cost[:, None] + self._displaces[chains.tasks[:, -1]][:, self._movable]
        return np.where(chains.changed[:, self._owner[self._movable]], NEVER, costs)

    def _narrowed(self, chains: _Chains, costs: Array) -> _Chains:
        cheapest = np.argsort(costs, axis=0, kind="stable")[:_BREADTH]
        ranks, columns = np.nonzero(np.take_along_axis(costs, cheapest, axis=0) < NEVER // 2)
        rows, pushed = cheapest[ranks, columns], self._movable[columns]
        changed = chains.changed[rows]
        changed[np.arange(len(rows)), self._owner[pushed]] = True
        return _Chains(np.column_stack([chains.tasks[rows], pushed]), costs[rows, columns], changed)

    def _placed(self, kind: Kind, chains: _Chains) -> Iterator[Step]:
        costs = chains.cost[:, None] + self._joins[chains.tasks[:, -1]]
        for row, line in _gainful(np.where(chains.changed, NEVER, costs)):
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


def _gainful(costs: Array) -> Iterator[tuple[int, int]]:
    """The row and column of each negative cost, best first."""
    rows, columns = np.nonzero(costs < 0)
    for index in np.argsort(costs[rows, columns], kind="stable"):
        yield int(rows[index]), int(columns[index])
