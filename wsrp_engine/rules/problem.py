"""One employee's route with nothing but numbers left: the terms in which every rule states itself.

The search, the timing, insertion and both PuLP models read only these terms, so a rule that can be
put in them needs no line anywhere else. Times are whole seconds from the first day's midnight.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from wsrp_engine.model.clock import OPEN_END, seconds
from wsrp_engine.model.edits import Limit

if TYPE_CHECKING:
    from wsrp_engine.model.road_tables import Array

# Longer than any horizon: a leg this long is never made in time, and one of minus this never late.
ENDLESS = 3 * seconds(OPEN_END)
MINUTE = 60


class Span(NamedTuple):
    """A window, and how many seconds each of its ends may give."""

    opens: int
    closes: int
    earlier: int = 0
    later: int = 0


ALWAYS = (Span(-ENDLESS, ENDLESS),)


class Node(NamedTuple):
    """A task to visit, or an appointment (`task` is None)."""

    task: str | None
    duration: int = 0
    windows: tuple[Span, ...] = ALWAYS
    # Whether a window must hold the whole visit, or only its start.
    ends_inside: bool = True
    # Bounds on the start that no change lifts: a pin, or the time that was asked about.
    not_before: int = -ENDLESS
    not_after: int = ENDLESS
    # A bit for each node that must come earlier.
    follows: int = 0
    # How many seconds may be cut from it.
    cut: int = 0
    # Makes it elastic: its start, less what is cut, must be by this time and within a window.
    elastic_until: int | None = None

    def elastic(self) -> Node:
        """Cut without end, even to less than no time, and from before its window closes.

        Its least cut is then the gap between its earliest start and its latest, which the paper's
        Model 2 measures with two start times.
        """
        return self._replace(not_after=2 * ENDLESS, cut=3 * ENDLESS, elastic_until=self.not_after)

    def starts(self, setup: int = 0) -> list[tuple[int, int]]:
        """The first and last start that each window allows as it is. The first may be the later."""
        inside = setup + self.duration if self.ends_inside else 0
        return [
            (max(span.opens, self.not_before), min(span.closes - inside, self.not_after))
            for span in self.windows
        ]


class Pause(NamedTuple):
    """A break that is still to come."""

    number: int | None
    duration: int
    # The first and last start of each window.
    starts: tuple[tuple[int, int], ...]
    # Each must be within its limit in the gap where the break is taken.
    gauges: tuple[Gauge, ...] = ()


class Run(NamedTuple):
    """Some breaks taken in one gap, each in a given window. Travel fills the time around them."""

    # How many of the route's breaks are then behind.
    taken: int
    # The gap must begin by `leave_by`, and cannot end before `over_at`.
    leave_by: int
    over_at: int
    duration: int
    gauges: tuple[Gauge, ...]


@dataclass(frozen=True, eq=False)
class Gauge:
    """An amount that must stay within a limit all along the route.

    In a gap it reads `base`, plus `ahead` of each node to come, `behind` of each node made, and
    `by_leg` of each leg begun. A gauge has either amounts by node or amounts by leg.
    """

    what: Limit
    limit: int
    base: int = 0
    ahead: Sequence[int] = ()
    behind: Sequence[int] = ()
    by_leg: Array | None = None
    load: str | None = None
    # The limit is the largest load of a break that is over, which no option raises.
    during_break: bool = False

    @property
    def key(self) -> tuple[Limit, str | None]:
        return self.what, None if self.during_break else self.load

    @property
    def at_either_end(self) -> int:
        """By node, where every node is in the route: a reading that no order avoids."""
        return self.base + max(sum(self.ahead), sum(self.behind))

    @cached_property
    def highest(self) -> int:
        """By node: no reading is higher."""
        return self.base + sum(map(abs, [*self.ahead, *self.behind]))

    @property
    def is_always_exceeded(self) -> bool:
        return self.at_either_end > self.limit

    def with_remaining(self, remaining: int) -> int:
        """By node, where every node is in the route and these bits are still to come."""
        amounts = enumerate(zip(self.ahead, self.behind, strict=True))
        return self.base + sum(pair[not remaining >> i & 1] for i, pair in amounts)

    def along(self, order: Sequence[int]) -> list[int]:
        """Its reading in each gap."""
        if self.by_leg is not None:
            legs = self.by_leg[[-1, *order], [*order, -1]]
            return [self.base + total for total in legs.cumsum().tolist()]
        readings = [self.base + sum(self.ahead[i] for i in order)]
        for i in order:
            readings.append(readings[-1] - self.ahead[i] + self.behind[i])
        return readings


@dataclass(frozen=True, eq=False)
class Legs:
    """Each matrix has a row and a column for each node, and then one more for the depot.

    That last row is the trip from where the route starts, and that last column the trip to its end.
    """

    travel: Array
    # What it adds to the day's cost, with the visit that it leads to.
    cost: Array
    # What a leg takes when it holds no break: its travel, or -ENDLESS where it is never late.
    straight: Array
    # What it adds to the visit that it leads to.
    setup: Array
    # What the search has worked out from these alone, for the next search of the same route.
    derived: dict[Any, Any] = field(default_factory=dict)

    @cached_property
    def lists(self) -> tuple[list[list[int]], ...]:
        """`straight`, `travel`, `setup` and `cost` again. Plain Python reads lists much faster."""
        return tuple(m.tolist() for m in (self.straight, self.travel, self.setup, self.cost))


@dataclass(frozen=True)
class RouteProblem:
    nodes: tuple[Node, ...]
    legs: Legs
    start: int
    end: int
    pauses: tuple[Pause, ...] = ()
    gauges: tuple[Gauge, ...] = ()
    # The nodes that are tasks of the route today, in today's order.
    present: tuple[int, ...] = ()
    asked: int | None = None
    # Pairs of tasks with no other task between them.
    glued: tuple[tuple[int, int], ...] = ()
    must_differ: bool = False
    order_free: bool = True
    # How many seconds the shift may gain at each end.
    start_earlier: int = 0
    end_later: int = 0
    # Every change is a multiple of this.
    step: int = MINUTE

    @property
    def depot(self) -> int:
        return len(self.nodes)

    @cached_property
    def task_bits(self) -> int:
        return sum(1 << i for i, node in enumerate(self.nodes) if node.task is not None)

    @cached_property
    def may_cut(self) -> bool:
        return any(node.cut for node in self.nodes)

    @cached_property
    def weighs_breaks(self) -> bool:
        return any(pause.gauges for pause in self.pauses)

    @cached_property
    def _starts(self) -> dict[tuple[int, int], list[tuple[int, int]]]:
        return {}

    def starts_of(self, index: int, setup: int) -> list[tuple[int, int]]:
        """`Node.starts`, kept, since planning times thousands of orders of one problem."""
        if (index, setup) not in self._starts:
            self._starts[index, setup] = self.nodes[index].starts(setup)
        return self._starts[index, setup]

    @cached_property
    def runs(self) -> list[list[Run]]:
        """By how many breaks are behind: every way to take one or more of the next in one gap."""
        runs: list[list[Run]] = [[]]
        for taken, pause in reversed(list(enumerate(self.pauses, start=1))):
            alone = [
                Run(taken, last, first + pause.duration, pause.duration, pause.gauges)
                for first, last in pause.starts
            ]
            joined = [
                Run(
                    rest.taken,
                    min(run.leave_by, rest.leave_by - run.duration),
                    max(run.over_at + rest.duration, rest.over_at),
                    run.duration + rest.duration,
                    run.gauges + rest.gauges,
                )
                for run in alone
                for rest in runs[0]
                if run.over_at <= rest.leave_by
            ]
            runs.insert(0, _unbeaten([*alone, *joined]))
        return runs

    @cached_property
    def ahead_of(self) -> list[int]:
        """For each node, a bit for each that must come earlier, at once or through others."""
        ahead = [node.follows for node in self.nodes]
        for through in range(len(ahead)) if any(ahead) else ():
            ahead = [bits | ahead[through] if bits >> through & 1 else bits for bits in ahead]
        return ahead

    @cached_property
    def has_one_order(self) -> bool:
        counts = sorted(bits.bit_count() for bits in self.ahead_of)
        return counts == list(range(len(self.nodes)))

    @cached_property
    def fingerprint(self) -> Hashable:
        """Equal for problems that differ in names alone, as those of like vans do."""
        gauges = [*self.gauges, *(gauge for pause in self.pauses for gauge in pause.gauges)]
        legs = self.legs
        arrays = [legs.straight, legs.travel, legs.setup, legs.cost, *(g.by_leg for g in gauges)]
        return (
            tuple([(node.task is None, *node[1:]) for node in self.nodes]),
            tuple([(pause.duration, pause.starts, len(pause.gauges)) for pause in self.pauses]),
            tuple([(g.limit, g.base, *g.ahead, *g.behind) for g in gauges]),
            tuple([None if array is None else array.tobytes() for array in arrays]),
            *(getattr(self, name) for name in _PLAIN_FIELDS),
        )

    def with_nodes(self, nodes: Iterable[Node], **others: Any) -> RouteProblem:
        # Several times quicker than `replace`, and one answer makes dozens of these.
        problem, own = object.__new__(RouteProblem), self.__dict__
        problem.__dict__.update({name: own[name] for name in _FIELDS}, nodes=tuple(nodes), **others)
        return problem

    def widened(self, most: int = 3 * ENDLESS, may_cut: bool = True) -> RouteProblem:
        """With every allowed change made, up to this many seconds, but for the cuts."""
        nodes = [
            Node(
                task,
                duration,
                tuple([Span(a - min(x, most), b + min(y, most)) for a, b, x, y in windows]),
                ends_inside,
                first,
                last,
                follows,
                min(cut, most) * may_cut,
            )
            for task, duration, windows, ends_inside, first, last, follows, cut, _ in self.nodes
        ]
        start, end = (
            self.start - min(self.start_earlier, most),
            self.end + min(self.end_later, most),
        )
        return self.with_nodes(nodes, start=start, end=end, start_earlier=0, end_later=0)

    def capped(self, most: int, may_cut: bool = True) -> RouteProblem:
        """With no change of more than this many seconds."""
        return self.with_nodes(
            (
                node._replace(
                    windows=tuple(
                        Span(opens, closes, min(earlier, most), min(later, most))
                        for opens, closes, earlier, later in node.windows
                    ),
                    cut=min(node.cut, most) if may_cut else 0,
                )
                for node in self.nodes
            ),
            start_earlier=min(self.start_earlier, most),
            end_later=min(self.end_later, most),
        )

    def ordered(self, pairs: Iterable[tuple[int, int]], **others: Any) -> RouteProblem:
        """Only the orders in which the first of each pair comes before the second."""
        nodes = list(self.nodes)
        for first, second in pairs:
            nodes[second] = nodes[second]._replace(follows=nodes[second].follows | 1 << first)
        return self.with_nodes(nodes, **others)

    def in_order(self, order: Sequence[int]) -> RouteProblem:
        return self.ordered(pairwise(order), order_free=False)

    def in_present_order(self) -> RouteProblem:
        return self.in_order([index for index in self.present if index != self.asked])


_FIELDS = [each.name for each in fields(RouteProblem)]
_PLAIN_FIELDS = [name for name in _FIELDS if name not in ("nodes", "legs", "pauses", "gauges")]


def bits_of(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1


def _unbeaten(runs: list[Run]) -> list[Run]:
    """Of those that take the same breaks, one that may begin later and end sooner is enough."""
    kept: list[Run] = []
    for run in sorted(runs, key=lambda run: (run.taken, -run.leave_by, run.over_at)):
        if not kept or kept[-1].taken != run.taken or run.over_at < kept[-1].over_at:
            kept.append(run)
    return kept
