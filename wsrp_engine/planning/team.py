"""A district's routes while they are being improved."""

from collections.abc import Hashable, Iterable, Iterator
from typing import Literal, NamedTuple

import numpy as np

from wsrp_engine.planning.geography import Array
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import NEVER, Network

Kind = Literal["add", "replace", "hand-over", "reorder", "relocate", "swap", "chain"]


class Step(NamedTuple):
    """A move before it has clock times: the lines that it changes, as they would become."""

    kind: Kind
    lines: tuple[Line, ...]


class Team:
    def __init__(self, network: Network, lines: Iterable[Line]) -> None:
        self.network = network
        self.lines = {line.worker: line for line in lines}
        self._fruitless: set[Hashable] = set()

    @staticmethod
    def as_planned(network: Network) -> "Team":
        return Team(network, (Line.of_route(network, w, w.workday.route) for w in network.workers))

    @property
    def undone(self) -> Array:
        """The tasks that nobody does, longest first."""
        done = [task for line in self.lines.values() for task in line.tasks]
        tasks = np.delete(np.arange(len(self.network.tasks)), done)
        return tasks[np.argsort(-self.network.work[tasks], kind="stable")]

    @property
    def work(self) -> int:
        return sum(line.work for line in self.lines.values())

    @property
    def travel(self) -> int:
        return sum(line.travel for line in self.lines.values())

    @property
    def score(self) -> tuple[int, int]:
        """Greater is better."""
        return self.work, -self.travel

    def gains_from(self, *lines: Line) -> bool:
        work = sum(line.work - self.lines[line.worker].work for line in lines)
        saved = sum(self.lines[line.worker].travel - line.travel for line in lines)
        return (work, saved) > (0, 0) and all(line.is_on_time for line in lines)

    def take(self, lines: Iterable[Line]) -> None:
        self.lines.update((line.worker, line) for line in lines)

    def once(self, key: Hashable, steps: Iterator[Step]) -> Iterator[Step]:
        """These steps, unless a search with this key has already been run to its end in vain."""
        if key not in self._fruitless:
            yield from steps
            self._fruitless.add(key)


def thriftiest(line: Line, tasks: Array) -> int | None:
    """Of these tasks, the one that fits with the least travel for each minute of work."""
    work = line.network.work
    fitting = tasks[(line.openings.travel[tasks] < NEVER) & (work[tasks] > 0)]
    if not len(fitting):
        return None
    # The extra minute makes the longer task win where neither needs a detour.
    detours = line.openings.travel[fitting] - line.travel + 1
    return int(fitting[(detours / work[fitting]).argmin()])
