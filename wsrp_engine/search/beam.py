"""One pass of the search for a route's cheapest order: a dynamic program, one node at a time.

Partial routes (labels) that made the same nodes and stand at the same one compete, and those that
cannot beat the cutoff go. When a step still holds more than `width`, only the most promising stay,
and the pass reports the best that a dropped one could have reached.

This is the only part of the search that is exact about every rule. All the others are bounds.
"""

from collections.abc import Iterator, Sequence
from operator import le
from typing import NamedTuple, TypeAlias

from wsrp_engine.budget import Budget
from wsrp_engine.rules.problem import ENDLESS, Node, RouteProblem, Run, Span
from wsrp_engine.search.completion import Completion
from wsrp_engine.search.prices import NO_CUTOFF, Least, Prices
from wsrp_engine.search.ramps import Ramp, dominates, over_breaks, through_node

Trail: TypeAlias = "tuple[int, Trail] | None"
# Its bound; how little time it has to spare; its ramp; the nodes that it made, last first; and the
# reading of each gauge that is counted by leg.
Label = tuple[int, int, Ramp, Trail, tuple[int, ...]]
# The nodes that remain, the last one made, the breaks behind, whether it may not end as it is.
State = tuple[int, int, int, bool]
Step = dict[State, list[Label]]


class Pass(NamedTuple):
    order: tuple[int, ...] | None
    cost: int
    least_dropped: int


class Beam:
    def __init__(
        self,
        problem: RouteProblem,
        prices: Prices,
        completion: Completion,
        budget: Budget,
        least: Least,
    ) -> None:
        self._problem = problem
        self._prices = prices
        self._completion = completion
        self._budget = budget
        self._least_cut = least.cut
        self._fee = prices.change + prices.change_to_another
        self._per_late_second = prices.amount + (prices.cut if problem.may_cut else 0)
        self._largest_cut = max((node.cut for node in problem.nodes), default=0)
        self._straight, self._travel, self._setups, self._costs = problem.legs.lists
        self._by_node = [gauge for gauge in problem.gauges if gauge.by_leg is None]
        self._by_leg = [(g, g.by_leg.tolist()) for g in problem.gauges if g.by_leg is not None]
        self._ahead_today = [0] * len(problem.nodes)
        ahead = 0
        for index in problem.present:
            self._ahead_today[index], ahead = ahead, ahead | 1 << index

    def run(self, width: int, cutoff: int) -> Pass:
        """Raises `OutOfTime`."""
        problem = self._problem
        home = Node(None, windows=(Span(problem.start, ENDLESS, problem.start_earlier),))
        departures = self._through((-ENDLESS, -ENDLESS, 0, 0), home)
        readings = tuple(gauge.base for gauge, _ in self._by_leg)
        state = ((1 << len(problem.nodes)) - 1, problem.depot, 0, problem.must_differ)
        step: Step = {state: [(0, 0, ramp, None, readings) for ramp in departures]}
        least_dropped = NO_CUTOFF
        for _ in problem.nodes:
            step, dropped = _narrow(self._advance(step, cutoff), width)
            least_dropped = min(least_dropped, dropped)
            if not step:
                break
        cost, trail = min(self._finishes(step), key=lambda end: end[0], default=(cutoff, None))
        if cost >= cutoff:
            return Pass(None, cutoff, least_dropped)
        order = []
        while trail:
            index, trail = trail
            order.append(index)
        return Pass(tuple(reversed(order)), cost, least_dropped)

    def _advance(self, step: Step, cutoff: int) -> Step:
        problem, prices, layout = self._problem, self._prices, self._completion.layout
        by_remaining: dict[int, list[tuple[State, list[Label]]]] = {}
        for state, labels in step.items():
            by_remaining.setdefault(state[0], []).append((state, labels))
        following: Step = {}
        any_changes, grain = layout.latest.stop - 1, problem.step
        for remaining, states in by_remaining.items():
            self._budget.require_time()
            if self._by_node and self._is_overloaded(remaining):
                continue
            runs = self._runs(remaining) if problem.weighs_breaks else problem.runs
            allowed = self._allowed(remaining) if problem.glued else remaining
            for j, bounds in self._completion.prospects(remaining):
                node = problem.nodes[j]
                if not allowed >> j & 1 or node.follows & remaining:
                    continue
                fee = prices.change if j == problem.asked else self._fee
                swaps = (self._ahead_today[j] & remaining).bit_count()
                for (_, last, before, unchanged), labels in states:
                    price = prices.cost * self._costs[last][j] + prices.inversion * swaps
                    setup = self._setups[last][j]
                    shortest = setup + node.duration - node.cut
                    for _, _, ramp, trail, readings in labels:
                        readings = readings and self._read(readings, last, j)
                        for taken, arrival in self._arrivals(ramp, last, j, before, runs, price):
                            rest = bounds[taken]
                            if arrival[0] + shortest > -rest[any_changes] or (
                                readings and self._overruns(readings, rest[layout.sums][1:])
                            ):
                                continue
                            state = (remaining ^ 1 << j, j, taken, unchanged and not swaps)
                            for end in through_node(arrival, node, setup, prices, fee, grain):
                                if kept := self._bounded(end, cutoff, rest):
                                    label = (*kept, (j, trail), readings)
                                    if state in following:
                                        _admit(following[state], label, grain)
                                    else:
                                        following[state] = [label]
        return following

    def _is_overloaded(self, remaining: int) -> bool:
        return any(gauge.with_remaining(remaining) > gauge.limit for gauge in self._by_node)

    def _runs(self, remaining: int) -> list[list[Run]]:
        return [
            [run for run in runs if all(g.with_remaining(remaining) <= g.limit for g in run.gauges)]
            for runs in self._problem.runs
        ]

    def _allowed(self, remaining: int) -> int:
        for first, second in self._problem.glued:
            if not remaining >> first & 1 and remaining >> second & 1:
                return remaining & (~self._problem.task_bits | 1 << second)
        return remaining

    def _read(self, readings: tuple[int, ...], origin: int, destination: int) -> tuple[int, ...]:
        pairs = zip(readings, self._by_leg, strict=True)
        return tuple([reading + legs[origin][destination] for reading, (_, legs) in pairs])

    def _overruns(self, readings: Sequence[int], to_come: Sequence[int]) -> bool:
        triples = zip(readings, to_come, self._by_leg, strict=True)
        return any(reading + more > gauge.limit for reading, more, (gauge, _) in triples)

    def _arrivals(
        self, ramp: Ramp, origin: int, to: int, taken: int, runs: list[list[Run]], price: int
    ) -> list[tuple[int, Ramp]]:
        """Straight there, and over each run of breaks; each with the breaks then behind."""
        soonest, latest, cost, slope = ramp
        leg = self._straight[origin][to]
        arrivals = [(taken, (soonest + leg, latest + leg, cost + price, slope))]
        for run in runs[taken]:
            if soonest > run.leave_by:
                continue
            leaving = (soonest, latest, cost + price, slope)
            for rested in over_breaks(leaving, self._travel[origin][to], run, self._problem.step):
                arrivals.append((run.taken, rested))
        return arrivals

    def _bounded(
        self, ramp: Ramp, cutoff: int, rest: Sequence[int]
    ) -> tuple[int, int, Ramp] | None:
        """The part of the ramp that can still beat the cutoff, with the least it could cost."""
        prices, per_late, step = self._prices, self._per_late_second, self._problem.step
        counted, lines, sums = self._completion.layout
        soonest, latest, cost, slope = ramp
        to_come = cost + prices.cost * rest[sums.start]
        if not (per_late or self._least_cut or prices.change):
            spare = -rest[counted.stop - 1] - soonest
            return (to_come, -spare, ramp) if to_come < cutoff and spare >= 0 else None
        if to_come >= cutoff:
            return None
        best, useful_until, low = cutoff, None, soonest
        latest_by_changes, lateness = rest[counted], rest[lines]
        if not prices.change:
            latest_by_changes = latest_by_changes[-1:]
        # Each stretch of the ramp needs at least so many further changes.
        for changes, limit in enumerate(latest_by_changes):
            high = latest if latest <= -limit else -limit - (-limit - latest) % step
            if high < low:
                continue
            if self._largest_cut and prices.change:
                changes -= -max(0, lateness[0], lateness[1] + low) // self._largest_cut
            sure = to_come + slope * (latest - high) + prices.change * changes
            late = 0
            # Most labels have time to spare.
            is_late = lateness and (lateness[0] > 0 or lateness[1] + high > 0 or len(lateness) > 2)
            for steepness, line in enumerate(lateness) if is_late else ():
                # Cost and lateness are both linear along the stretch, so one of its ends is least.
                time = high if slope >= steepness * per_late else low
                seconds = -(-(line + steepness * time) // step) * step
                late = max(late, slope * (high - time) + per_late * seconds)
            bound = sure + late
            if self._least_cut:
                # Only ranks down to cost are sure not to fall as more is cut.
                lesser = sure % prices.cut // prices.cost * prices.cost if prices.cost else 0
                bound = max(bound, self._least_cut * prices.cut + lesser)
            if bound < cutoff:
                best, useful_until = min(best, bound), high
            if high == latest:
                break
            low = high + step
        if useful_until is None:
            return None
        cost += slope * (latest - useful_until)
        if slope:
            soonest = max(soonest, useful_until - (cutoff - cost) // (slope * step) * step)
        return best, soonest + latest_by_changes[-1], (soonest, useful_until, cost, slope)

    def _finishes(self, step: Step) -> Iterator[tuple[int, Trail]]:
        problem, depot = self._problem, self._problem.depot
        finish = Node(None, windows=(Span(-ENDLESS, problem.end, 0, problem.end_later),))
        runs = self._runs(0)
        for (_, last, before, unchanged), labels in step.items():
            price = self._prices.cost * self._costs[last][depot]
            for _, _, ramp, trail, readings in (
                [] if unchanged or self._is_overloaded(0) else labels
            ):
                if self._overruns(self._read(readings, last, depot), [0] * len(readings)):
                    continue
                for taken, arrival in self._arrivals(ramp, last, depot, before, runs, price):
                    if taken == len(problem.pauses):
                        yield from ((end[2], trail) for end in self._through(arrival, finish))

    def _through(self, arrival: Ramp, depot: Node) -> list[Ramp]:
        return through_node(arrival, depot, 0, self._prices, self._fee, self._problem.step)


def _admit(labels: list[Label], label: Label, step: int) -> None:
    """Add the label unless a rival is as good at every time, and on every gauge."""
    ramp, readings = label[2], label[4]
    for rival in labels:
        if dominates(rival[2], ramp, step) and (not readings or all(map(le, rival[4], readings))):
            return
    labels[:] = [
        rival
        for rival in labels
        if not (dominates(ramp, rival[2], step) and all(map(le, readings, rival[4])))
    ]
    labels.append(label)


def _narrow(step: Step, width: int) -> tuple[Step, int]:
    if sum(map(len, step.values())) <= width:
        return step, NO_CUTOFF
    labels = [(label, state) for state, rivals in step.items() for label in rivals]
    labels.sort(key=lambda entry: entry[0][:2])
    kept: Step = {}
    for label, state in labels[:width]:
        kept.setdefault(state, []).append(label)
    return kept, labels[width][0][0]
