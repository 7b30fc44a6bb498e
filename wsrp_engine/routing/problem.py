"""One employee's route with nothing but numbers left, and what may be changed about them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from wsrp_engine.model.clock import DAY_END

# Longer than any day: a leg this long is never made in time, and one of minus this is never late.
ENDLESS = 3 * DAY_END

Matrix = Sequence[Sequence[int]]


class Call(NamedTuple):
    """A task to visit, or an appointment (`task` is None)."""

    task: str | None
    duration: int
    windows: tuple[tuple[int, int], ...]
    # Bounds on the start that no change lifts: a pin, or the time that was asked about.
    not_before: int = -ENDLESS
    not_after: int = DAY_END
    # A bit for each call that must come earlier.
    follows: int = 0
    # How many minutes each may change by: its opening, its closing, its duration.
    earlier: int = 0
    later: int = 0
    cut: int = 0

    def widened(self) -> "Call":
        windows = tuple((o - self.earlier, c + self.later) for o, c in self.windows)
        return self._replace(windows=windows, earlier=0, later=0)

    def capped(self, most: int) -> "Call":
        return self._replace(
            earlier=min(self.earlier, most), later=min(self.later, most), cut=min(self.cut, most)
        )


class Pause(NamedTuple):
    first_start: int
    last_start: int
    duration: int


@dataclass(frozen=True)
class RouteProblem:
    """The matrices have a row and a column for each call, then one more.

    That last row is the trip from where the route starts, and that last column the trip to its end.
    """

    calls: tuple[Call, ...]
    start: int
    end: int
    lunch: Pause | None
    # The time that a leg takes; the same when it holds lunch; and what it adds to the travel total.
    legs: Matrix
    lunch_legs: Matrix
    travel: Matrix
    # The calls that are tasks of the route today, in today's order.
    present: tuple[int, ...] = ()
    asked: int | None = None
    # Pairs of tasks with no other task between them.
    glued: tuple[tuple[int, int], ...] = ()
    must_differ: bool = False
    order_free: bool = True
    # How many minutes the shift may gain at each end.
    start_earlier: int = 0
    end_later: int = 0

    @property
    def depot(self) -> int:
        return len(self.calls)

    @cached_property
    def task_bits(self) -> int:
        return sum(1 << i for i, call in enumerate(self.calls) if call.task is not None)

    @cached_property
    def may_cut(self) -> bool:
        return any(call.cut for call in self.calls)

    def widened(self) -> "RouteProblem":
        """With every allowed change made, but for the cuts."""
        return replace(
            self,
            calls=tuple(call.widened() for call in self.calls),
            start=self.start - self.start_earlier,
            end=self.end + self.end_later,
            start_earlier=0,
            end_later=0,
        )

    def capped(self, most: int) -> "RouteProblem":
        return replace(self, calls=tuple(call.capped(most) for call in self.calls))

    def uncut(self) -> "RouteProblem":
        return replace(self, calls=tuple(call._replace(cut=0) for call in self.calls))

    def near(self, order: Sequence[int], reach: int = 1) -> "RouteProblem":
        """Only the orders in which none of these calls passes one `reach` or more places ahead."""
        calls = list(self.calls)
        ahead = 0
        for behind, index in zip(order, order[reach:], strict=False):
            ahead |= 1 << behind
            calls[index] = calls[index]._replace(follows=calls[index].follows | ahead)
        return replace(self, calls=tuple(calls), order_free=False)

    def in_present_order(self) -> "RouteProblem":
        return self.near([index for index in self.present if index != self.asked])


class Prices(NamedTuple):
    """A lexicographic ranking as one number: each rank's price dwarfs all those after it."""

    cut: int = 0
    change: int = 0
    minute: int = 0
    lost_work: int = 0
    travel: int = 0
    inversion: int = 0
    change_to_another: int = 0

    @staticmethod
    def ranking(*ranks: str) -> "Prices":
        return Prices(**{rank: 1 << 32 * power for power, rank in enumerate(reversed(ranks))})

    def cut_and_changes(self, cost: int) -> tuple[int, int]:
        cut, rest = divmod(cost, self.cut) if self.cut else (0, cost)
        return cut, rest // self.change if self.change else 0


_TIES = ("inversion", "change_to_another")
AS_IS = Prices.ranking("lost_work", "travel", "inversion")
FEWEST = Prices.ranking("change", "minute", "lost_work", "travel", *_TIES)
# The largest change, ranked second, is no sum: the caller settles it by capping every change.
GENTLEST = Prices.ranking("cut", "change", "lost_work", "travel", "minute", *_TIES)
LEAST_CUT = Prices.ranking("cut")

NO_CUTOFF = 1 << 300
