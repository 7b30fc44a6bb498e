"""Moves that shift several visits at once: within a route, between two, or out of the plan."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from wsrp_engine.budget import Budget
from wsrp_engine.planning.geography import Array
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import NEVER
from wsrp_engine.planning.team import Step, Team, thriftiest

# How many undone tasks, longest first, are tried as the first to enter a route that made way.
_MOST_TRIED = 4


def reorderings(team: Team, budget: Budget) -> Iterator[Step]:
    """One visit moves within its route, or a stretch of the route is reversed."""
    for line in team.lines.values():
        yield from team.once((line.worker, line.stops), _reorderings(team, line, budget))


def _reorderings(team: Team, line: Line, budget: Budget) -> Iterator[Step]:
    for task in line.movable:
        budget.require_time()
        if line.without(task).openings.travel[task] < line.travel:
            yield Step("reorder", (line.without(task).with_task(task),))
    stops = line.stops
    for first, last in combinations(range(len(stops)), 2):
        budget.require_time()
        stretch = stops[first : last + 1]
        if sum(stop in line.worker.appointments for stop in stretch) <= 1:
            turned = line.with_stops((*stops[:first], *reversed(stretch), *stops[last + 1 :]))
            if team.gains_from(turned):
                yield Step("reorder", (turned,))


def tail_swaps(team: Team, budget: Budget) -> Iterator[Step]:
    """Two employees exchange the rest of their days, from any point on."""
    for pair in combinations(team.lines.values(), 2):
        key = tuple((line.worker, line.stops) for line in pair)
        yield from team.once(key, _tail_swaps(team, *pair, budget))


def _tail_swaps(team: Team, one: Line, other: Line, budget: Budget) -> Iterator[Step]:
    their_cuts = _cuts(other, one)
    for mine in _cuts(one, other):
        budget.require_time()
        for theirs in their_cuts:
            lines = (
                one.with_stops(one.stops[:mine] + other.stops[theirs:]),
                other.with_stops(other.stops[:theirs] + one.stops[mine:]),
            )
            if team.gains_from(*lines):
                yield Step("swap", lines)


def _cuts(giver: Line, taker: Line) -> range:
    """The positions from which every stop could go to the taker."""
    first = len(giver.stops)
    for stop in reversed(giver.stops):
        if stop not in giver.movable or not taker.worker.qualified[stop]:
            break
        first -= 1
    return range(first, len(giver.stops) + 1)


def refills(team: Team, budget: Budget) -> Iterator[Step]:
    """One or two tasks make way for undone ones, and go to colleagues who have room."""
    undone = team.undone
    for count in (1, 2) if len(undone) else ():
        for line in team.lines.values():
            for leaving in combinations(line.movable, count):
                budget.require_time()
                yield from _refills(team, line, leaving, undone, budget)


def _refills(
    team: Team, line: Line, leaving: tuple[int, ...], undone: Array, budget: Budget
) -> Iterator[Step]:
    rest = line.with_stops(stop for stop in line.stops if stop not in leaving)
    for first in undone[rest.openings.travel[undone] < NEVER][:_MOST_TRIED].tolist():
        refilled = filled(
            rest.with_task(first), np.append(undone[undone != first], leaving), budget
        )
        lines = {line.worker: refilled}
        for task in leaving:
            takers = [
                taker
                for taker in (team.lines | lines).values()
                if task not in refilled.stops and taker is not refilled and taker.takes(task)
            ]
            if takers:
                taker = min(takers, key=lambda taker: taker.openings.travel[task] - taker.travel)
                lines[taker.worker] = taker.with_task(task)
        if team.gains_from(*lines.values()):
            yield Step("hand-over" if len(lines) > 1 else "replace", tuple(lines.values()))


def filled(line: Line, tasks: Array, budget: Budget) -> Line:
    """The line with as many of these tasks as fit and there is time for, the thriftiest first."""
    while not budget.spent() and (task := thriftiest(line, tasks)) is not None:
        line, tasks = line.with_task(task), tasks[tasks != task]
    return line
