"""A district's routes while they are being improved."""

from collections.abc import Hashable, Iterable, Iterator
from typing import Literal, NamedTuple

import numpy as np

from wsrp_engine.model.road_tables import Array
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import Network
from wsrp_engine.rules.problem import MINUTE

Kind = Literal["add", "replace", "hand-over", "reorder", "relocate", "swap", "chain"]


class Step(NamedTuple):
    """A move before it has clock times: the lines that it changes, as they would become."""

    kind: Kind
    lines: tuple[Line, ...]


class Crew:
    def __init__(self, network: Network, lines: Iterable[Line]) -> None:
        self.network = network
        self.lines = {line.worker: line for line in lines}
        self._fruitless: set[Hashable] = set()

    @staticmethod
    def as_planned(network: Network) -> "Crew":
        return Crew(network, (Line.of_route(network, w, w.workday.route) for w in network.workers))

    @property
    def undone(self) -> Array:
        """The tasks that nobody does, those worth most first."""
        done = [task for line in self.lines.values() for task in line.tasks]
        tasks = np.delete(np.arange(len(self.network.tasks)), done)
        ranked: Array = tasks[np.argsort(-self.network.worth[tasks], kind="stable")]
        return ranked

    @property
    def worth(self) -> int:
        return sum(line.worth for line in self.lines.values())

    @property
    def cost(self) -> int:
        return sum(line.cost for line in self.lines.values())

    @property
    def score(self) -> tuple[int, int]:
        """Greater is better."""
        return self.worth, -self.cost

    def gains_from(self, *lines: Line) -> bool:
        saved = sum(self.lines[line.worker].cost - line.cost for line in lines)
        worth = sum(line.worth - self.lines[line.worker].worth for line in lines)
        return (worth, saved) > (0, 0) and all(line.is_valid for line in lines)

    def take(self, lines: Iterable[Line]) -> None:
        self.lines.update((line.worker, line) for line in lines)

    def once(self, key: Hashable, steps: Iterator[Step]) -> Iterator[Step]:
        """These steps, unless a search with this key has already been run to its end in vain."""
        if key not in self._fruitless:
            yield from steps
            self._fruitless.add(key)


def thriftiest(line: Line, tasks: Array) -> int | None:
    """Of these tasks, the one that fits at the least cost for what it is worth."""
    worth = line.network.worth
    fitting = tasks[(line.openings.cost[tasks] < np.inf) & (worth[tasks] > 0)]
    if not len(fitting):
        return None
    # The little extra makes the worthier task win where neither needs a detour.
    detours = line.openings.cost[fitting] - line.cost + MINUTE
    return int(fitting[(detours / worth[fitting]).argmin()])
