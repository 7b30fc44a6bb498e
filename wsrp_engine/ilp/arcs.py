"""The arcs of Model 1: every leg that an employee could make in time, with or without breaks."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wsrp_engine.rules.problem import ENDLESS, Gauge, RouteProblem


class Arc(NamedTuple):
    """Its times are those at which the work itself starts, after any setup."""

    route: int
    origin: int
    destination: int
    # How many breaks are behind at each end, and the largest loads of those in between.
    taken_before: int
    taken_after: int
    gauges: tuple[Gauge, ...] = ()
    setup: int = 0
    # The least time from the start of the origin to the start of the destination.
    takes: int = 0
    # What using it implies for the start of the origin, and of the destination.
    latest: int = 0
    earliest: int = 0
    is_idle: bool = False

    @staticmethod
    def idle(route: int, problem: RouteProblem) -> "Arc":
        return Arc(route, problem.depot, problem.depot, 0, len(problem.pauses), is_idle=True)


def arcs_of(route: int, problem: RouteProblem, qualified: Sequence[bool]) -> Iterator[Arc]:
    """A task that the employee may not do has no arc: that is the skill constraint."""
    straight, travel, setups, _ = problem.legs.lists
    depot, rested = problem.depot, len(problem.pauses)
    ranges = {
        index: (min(first for first, _ in spans), max(last for _, last in spans))
        for index, node in enumerate(problem.nodes)
        if index >= len(qualified) or qualified[index]
        if (spans := [(first, last) for first, last in node.starts() if first <= last])
    }
    # With so many breaks behind, a gap begins by the one, and no stop is before the other.
    leave_by = [max((r.leave_by for r in runs), default=ENDLESS) for runs in problem.runs]
    over_at = [0, *(min((a for a, _ in p.starts), default=0) + p.duration for p in problem.pauses)]
    for origin, (origin_first, origin_last) in [(depot, (problem.start,) * 2), *ranges.items()]:
        duration = 0 if origin == depot else problem.nodes[origin].duration
        origin_last += 0 if origin == depot else max(row[origin] for row in setups)
        for destination, (first, last) in [*ranges.items(), (depot, (problem.end,) * 2)]:
            setup = setups[origin][destination]
            for before in range(1 if origin == depot else rested + 1):
                ways: list[tuple[int, tuple[Gauge, ...], int, int, int]]
                ways = [(before, (), straight[origin][destination], leave_by[before], 0)]
                ways += [
                    (run.taken, run.gauges, travel[origin][destination] + run.duration, *run[1:3])
                    for run in problem.runs[before]
                ]
                for after, gauges, leg, leave, over in ways:
                    takes = duration + leg + setup
                    soonest = max(origin_first, over_at[before] if before else origin_first)
                    latest = min(origin_last, leave - duration, last + setup - takes)
                    earliest = max(max(first, over) + setup, soonest + takes)
                    is_whole = destination != depot or after == rested
                    if origin != destination and is_whole and soonest <= latest:  # noqa: SIM102
                        if earliest <= last + setup:
                            ends = route, origin, destination, before, after
                            yield Arc(*ends, gauges, setup, takes, latest, earliest)
