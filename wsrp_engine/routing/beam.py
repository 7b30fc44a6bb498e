"""One pass of the search for a route's cheapest order: a dynamic program, one call at a time.

Partial routes that made the same calls and stand at the same one compete, and those that cannot
beat the cutoff go. When a step still holds more than `width`, only the most promising stay, and the
pass reports the best that a dropped one could have reached.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from wsrp_engine.budget import Budget
from wsrp_engine.routing.outlook import Outlook
from wsrp_engine.routing.pieces import Piece, over_lunch, through_call
from wsrp_engine.routing.problem import ENDLESS, NO_CUTOFF, Call, Prices, RouteProblem

Trail: TypeAlias = "tuple[int, Trail] | None"
# Its bound; how little time it has to spare; its piece; the calls that it made, last first.
Label = tuple[int, int, Piece, Trail]
# The calls that remain, the last one made, whether lunch is due, whether it may not end as it is.
State = tuple[int, int, bool, bool]
Step = dict[State, list[Label]]


class Pass(NamedTuple):
    order: tuple[int, ...] | None
    cost: int
    least_dropped: int


class TooWide(Exception):
    pass


class Beam:
    def __init__(
        self,
        problem: RouteProblem,
        prices: Prices,
        outlook: Outlook,
        budget: Budget,
        least_cut: int,
    ) -> None:
        self._problem = problem
        self._prices = prices
        self._outlook = outlook
        self._budget = budget
        self._least_cut = least_cut
        self._fee = prices.change + prices.change_to_another
        self._per_late_minute = prices.minute + (prices.cut if problem.may_cut else 0)
        self._largest_cut = max((call.cut for call in problem.calls), default=0)
        self._ahead_today = [0] * len(problem.calls)
        for place, index in enumerate(problem.present):
            self._ahead_today[index] = sum(1 << i for i in problem.present[:place])

    def run(self, width: int, cutoff: int, most_labels: int) -> Pass:
        """Raises `TooWide` when one step grows past `most_labels`, and `OutOfTime`."""
        problem = self._problem
        home = Call(
            None, 0, ((problem.start, ENDLESS),), not_after=ENDLESS, earlier=problem.start_earlier
        )
        departures = through_call((-ENDLESS, -ENDLESS, 0, 0), home, self._prices, self._fee)
        everything = (1 << len(problem.calls)) - 1
        state = (everything, problem.depot, problem.lunch is not None, problem.must_differ)
        step: Step = {state: [(0, 0, piece, None) for piece in departures]}
        least_dropped = NO_CUTOFF
        for _ in problem.calls:
            step, dropped = _narrow(self._advance(step, cutoff, most_labels), width)
            least_dropped = min(least_dropped, dropped)
        cost, trail = min(self._finishes(step), key=lambda end: end[0], default=(cutoff, None))
        if cost >= cutoff:
            return Pass(None, cutoff, least_dropped)
        order = []
        while trail:
            index, trail = trail
            order.append(index)
        return Pass(tuple(reversed(order)), cost, least_dropped)

    def _advance(self, step: Step, cutoff: int, most_labels: int) -> Step:
        problem, prices = self._problem, self._prices
        by_remaining: dict[int, list[tuple[State, list[Label]]]] = {}
        for state, labels in step.items():
            by_remaining.setdefault(state[0], []).append((state, labels))
        following: Step = {}
        size = 0
        for remaining, states in by_remaining.items():
            self._budget.require_time()
            if size > most_labels:
                raise TooWide
            latest, lateness, travel = self._outlook.prospects(remaining)
            for j in self._next_calls(remaining):
                call = problem.calls[j]
                fee = prices.change if j == problem.asked else self._fee
                inversions = (self._ahead_today[j] & remaining).bit_count()
                for (_, last, lunch_due, unchanged), labels in states:
                    price = prices.travel * problem.travel[last][j] + prices.inversion * inversions
                    for _, _, piece, trail in labels:
                        for due, arrival in self._arrivals(piece, last, j, lunch_due, price):
                            if arrival[0] + call.duration - call.cut > -latest[due][j][-1]:
                                continue
                            rest = latest[due][j], lateness[due][j], travel[due][j][0]
                            for end in through_call(arrival, call, prices, fee):
                                if label := self._bounded(end, (j, trail), cutoff, *rest):
                                    state = (
                                        remaining ^ 1 << j,
                                        j,
                                        due,
                                        unchanged and not inversions,
                                    )
                                    size += _admit(following.setdefault(state, []), label)
        return following

    def _next_calls(self, remaining: int) -> list[int]:
        problem = self._problem
        allowed = remaining
        for first, second in problem.glued:
            if not remaining >> first & 1 and remaining >> second & 1:
                allowed &= ~problem.task_bits | 1 << second
        return [
            j
            for j, call in enumerate(problem.calls)
            if allowed >> j & 1 and not call.follows & remaining
        ]

    def _arrivals(
        self, piece: Piece, origin: int, destination: int, lunch_due: bool, price: int
    ) -> list[tuple[bool, Piece]]:
        """Straight there, and over lunch while that is due; each with whether it still is."""
        problem = self._problem
        soonest, latest, cost, slope = piece
        leg = problem.legs[origin][destination]
        arrivals = [(lunch_due, (soonest + leg, latest + leg, cost + price, slope))]
        if lunch_due and problem.lunch:
            leg = problem.lunch_legs[origin][destination]
            if fed := over_lunch((soonest, latest, cost + price, slope), leg, problem.lunch):
                arrivals.append((False, fed))
        return arrivals

    def _bounded(
        self,
        piece: Piece,
        trail: Trail,
        cutoff: int,
        latest_by_changes: Sequence[int],
        lateness: Sequence[int],
        travel: int,
    ) -> Label | None:
        """The part of the piece that can still beat the cutoff, with the least it could cost."""
        prices, per_late_minute = self._prices, self._per_late_minute
        soonest, latest, cost, slope = piece
        best, useful_until, low = cutoff, None, soonest
        for changes, limit in enumerate(latest_by_changes):
            high = min(latest, -limit)
            if high < low:
                continue
            if self._largest_cut and prices.change:
                changes -= -max(0, lateness[0], lateness[1] + low) // self._largest_cut
            sure = cost + slope * (latest - high) + prices.change * changes + prices.travel * travel
            late = 0
            for steepness, line in enumerate(lateness):
                time = high if slope >= steepness * per_late_minute else low
                late = max(
                    late, slope * (high - time) + per_late_minute * (line + steepness * time)
                )
            bound = sure + late
            if self._least_cut:
                # Only ranks down to travel are sure not to fall as more is cut.
                lesser = sure % prices.cut // prices.travel * prices.travel if prices.travel else 0
                bound = max(bound, self._least_cut * prices.cut + lesser)
            if bound < cutoff:
                best, useful_until = min(best, bound), high
            if high == latest:
                break
            low = high + 1
        if useful_until is None:
            return None
        cost += slope * (latest - useful_until)
        if slope:
            soonest = max(soonest, useful_until - (cutoff - cost) // slope)
        return best, soonest + latest_by_changes[-1], (soonest, useful_until, cost, slope), trail

    def _finishes(self, step: Step) -> Iterator[tuple[int, Trail]]:
        problem = self._problem
        finish = Call(None, 0, ((-ENDLESS, problem.end),), later=problem.end_later)
        for (_, last, lunch_due, unchanged), labels in step.items():
            price = self._prices.travel * problem.travel[last][problem.depot]
            for _, _, piece, trail in [] if unchanged else labels:
                due, arrival = self._arrivals(piece, last, problem.depot, lunch_due, price)[-1]
                if not due:
                    for end in through_call(arrival, finish, self._prices, self._fee):
                        yield end[2], trail


def _admit(labels: list[Label], label: Label) -> int:
    """Add the label unless a rival is as good at every time. Returns how much the list grew."""
    piece, before = label[2], len(labels)
    if any(_dominates(rival[2], piece) for rival in labels):
        return 0
    labels[:] = [rival for rival in labels if not _dominates(piece, rival[2])]
    labels.append(label)
    return len(labels) - before


def _dominates(piece: Piece, other: Piece) -> bool:
    soonest, latest, cost, slope = piece
    other_soonest, other_latest, other_cost, other_slope = other
    return (
        soonest <= other_soonest
        and cost + slope * max(0, latest - other_latest) <= other_cost
        and cost + slope * max(0, latest - other_soonest)
        <= other_cost + other_slope * (other_latest - other_soonest)
    )


def _narrow(step: Step, width: int) -> tuple[Step, int]:
    labels = [(label, state) for state, rivals in step.items() for label in rivals]
    if len(labels) <= width:
        return step, NO_CUTOFF
    labels.sort(key=lambda entry: entry[0][:2])
    kept: Step = {}
    for label, state in labels[:width]:
        kept.setdefault(state, []).append(label)
    return kept, labels[width][0][0]
