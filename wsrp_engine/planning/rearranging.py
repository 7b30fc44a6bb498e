"""Moves that shift several visits at once: within a route, between two, or out of the plan."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from wsrp_engine.budget import Budget
from wsrp_engine.model.road_tables import Array
from wsrp_engine.planning.crew import Crew, Step, thriftiest
from wsrp_engine.planning.line import Line

# How many undone tasks, worthiest first, are tried as the first to enter a route that made way.
_MOST_TRIED = 4


def reorderings(crew: Crew, budget: Budget) -> Iterator[Step]:
    """One visit moves within its route, or a stretch of the route is reversed."""
    for line in crew.lines.values():
        yield from crew.once((line.worker, line.stops), _reorderings(crew, line, budget))


def _reorderings(crew: Crew, line: Line, budget: Budget) -> Iterator[Step]:
    for task in line.movable:
        budget.require_time()
        if line.without(task).openings.cost[task] < line.cost:
            yield Step("reorder", (line.without(task).with_task(task),))
    stops = line.stops
    for first, last in combinations(range(len(stops)), 2):
        budget.require_time()
        stretch = stops[first : last + 1]
        if sum(stop in line.worker.appointments for stop in stretch) <= 1:
            turned = line.with_stops((*stops[:first], *reversed(stretch), *stops[last + 1 :]))
            if crew.gains_from(turned):
                yield Step("reorder", (turned,))


def tail_swaps(crew: Crew, budget: Budget) -> Iterator[Step]:
    """Two employees exchange the rest of their days, from any point on."""
    for pair in combinations(crew.lines.values(), 2):
        key = tuple((line.worker, line.stops) for line in pair)
        yield from crew.once(key, _tail_swaps(crew, *pair, budget))


def _tail_swaps(crew: Crew, one: Line, other: Line, budget: Budget) -> Iterator[Step]:
    their_cuts = _cuts(other, one)
    for mine in _cuts(one, other):
        budget.require_time()
        for theirs in their_cuts:
            lines = (
                one.with_stops(one.stops[:mine] + other.stops[theirs:]),
                other.with_stops(other.stops[:theirs] + one.stops[mine:]),
            )
            if crew.gains_from(*lines):
                yield Step("swap", lines)


def _cuts(giver: Line, taker: Line) -> range:
    """The positions from which every stop could go to the taker."""
    first = len(giver.stops)
    for stop in reversed(giver.stops):
        if stop not in giver.movable or not taker.worker.qualified[stop]:
            break
        first -= 1
    return range(first, len(giver.stops) + 1)


def refills(crew: Crew, budget: Budget) -> Iterator[Step]:
    """One or two tasks make way for undone ones, and go to colleagues who have room."""
    undone = crew.undone
    for count in (1, 2) if len(undone) else ():
        for line in crew.lines.values():
            for leaving in combinations(line.movable, count):
                budget.require_time()
                yield from _refills(crew, line, leaving, undone, budget)


def _refills(
    crew: Crew, line: Line, leaving: tuple[int, ...], undone: Array, budget: Budget
) -> Iterator[Step]:
    rest = line.with_stops(stop for stop in line.stops if stop not in leaving)
    for first in undone[rest.openings.cost[undone] < np.inf][:_MOST_TRIED].tolist():
        refilled = filled(
            rest.with_task(first), np.append(undone[undone != first], leaving), budget
        )
        lines = {line.worker: refilled}
        for task in leaving:
            takers = [
                taker
                for taker in (crew.lines | lines).values()
                if task not in refilled.stops and taker is not refilled and taker.takes(task)
            ]
            if takers:
                taker = min(takers, key=lambda taker: taker.openings.cost[task] - taker.cost)
                lines[taker.worker] = taker.with_task(task)
        if crew.gains_from(*lines.values()):
            yield Step("hand-over" if len(lines) > 1 else "replace", tuple(lines.values()))


def evictions(crew: Crew, budget: Budget) -> Iterator[Step]:
    """All that matters less makes way for an undone task of higher priority, and then refills."""
    network, undone = crew.network, crew.undone
    for task in undone.tolist() if network.router.day.has_priorities else ():
        priority = network.tasks[task].priority
        for line in crew.lines.values() if priority and network.is_single(task) else ():
            budget.require_time()
            lesser = [t for t in line.movable if network.tasks[t].priority < priority]
            rest = line.with_stops(stop for stop in line.stops if stop not in lesser)
            if lesser and rest.takes(task):
                others = np.append(undone[undone != task], lesser)
                yield Step("replace", (filled(rest.with_task(task), others, budget),))


def filled(line: Line, tasks: Array, budget: Budget) -> Line:
    """The line with as many of these tasks as fit and there is time for, the thriftiest first."""
    while not budget.spent() and (task := thriftiest(line, tasks)) is not None:
        longer, tasks = line.with_task(task), tasks[tasks != task]
        line = longer if longer.is_valid else line
    return line
