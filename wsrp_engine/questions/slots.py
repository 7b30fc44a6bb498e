"""When a task could start, if its own windows are set aside and nothing else changes."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby
from math import ceil
from typing import Any, NamedTuple

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.explain.answer import Option
from wsrp_engine.explain.premises import grounded, require_movable
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import Way
from wsrp_engine.explain.ways import donors_of
from wsrp_engine.model.clock import DAY_END, exact, joined, minutes, seconds
from wsrp_engine.model.edits import Change
from wsrp_engine.route.course import NEVER, Course
from wsrp_engine.route.workday import Placing
from wsrp_engine.rules.problem import MINUTE, RouteProblem, Span
from wsrp_engine.search.router import Router

# Ties are broken among so many of the best, since each must be timed for that.
_MOST_TIMED = 8


class Slot(NamedTuple):
    """Every start from `first` to `last` works, with the stops in this order. All in seconds."""

    way: Way
    order: tuple[int, ...]
    first: int
    last: int
    # What the day gains.
    travel: int
    cost: int
    # The starts that the task's windows allow as they are, whether in this slot or not.
    agreed: tuple[tuple[int, int], ...]

    @property
    def distance(self) -> int:
        """From the task's own windows. It is 0 where the slot needs no change to them."""
        return min((self._distance_to(*starts) for starts in self.agreed), default=NEVER)

    def option(self) -> Option | None:
        """The visit at a start that changes its window least. None for a task with no window."""
        if not self.agreed:
            return None
        way = self.way
        window = min(range(len(self.agreed)), key=lambda i: self._distance_to(*self.agreed[i]))
        task, (first, last) = way.placing.asked or "", self.agreed[window]
        opens, closes = way.router.day.task_by_id[task].windows[window]
        earlier = ceil(max(0, first - self.last) / MINUTE)
        later = ceil(max(0, max(self.first, min(first, self.last)) - last) / MINUTE)
        ends = {"who": task, "window": window}
        changes = (
            Change(what="opens", old=opens, new=max(0, exact(opens - earlier)), **ends),
            Change(what="closes", old=closes, new=exact(closes + later), **ends),
        )
        changes_made = tuple(change for change in changes if change.minutes)
        placing = way.placing._replace(starts=(self.first, self.last))
        timed = Way(way.router, way.employee, placing, donors=way.donors)
        return Option(**dict(timed.outcome(self.order, changes_made)), changes=changes_made)

    def _distance_to(self, first: int, last: int) -> int:
        start = max(self.first, min(first, self.last))
        return max(0, first - start) + max(0, start - last)


class Slots(NamedTuple):
    task: str
    # Those inside the task's windows first, and then the cheapest.
    slots: tuple[Slot, ...]
    # Who was tried: they are at work, have the skills and are not barred.
    able: tuple[str, ...]
    # The colleague whose own route would break without the task.
    stranded: str | None
    proven: bool

    def best(self, most: int) -> list[Slot]:
        """A few of which each adds starts that those before it lack."""
        chosen: list[Slot] = []
        for slot in self.slots:
            covered = joined((other.first, other.last) for other in chosen)
            if not any(first <= slot.first and slot.last <= last for first, last in covered):
                chosen.append(slot)
            if len(chosen) == most:
                break
        return chosen

    def as_json(self) -> dict[str, Any]:
        spans: dict[tuple[str, int], list[tuple[int, int]]] = {}
        for slot in self.slots:
            spans.setdefault((slot.way.employee, slot.travel), []).append((slot.first, slot.last))
        slots = [
            {"employee": name, "from": minutes(a), "to": minutes(b), "travel": minutes(travel)}
            for (name, travel), own in spans.items()
            for a, b in joined(own)
        ]
        return {"task": self.task, "slots": slots, "proven": self.proven}


def slots(router: Router, wish: Reading, budget: Budget) -> Slots:
    """For the wish's task, with its employee or anyone, and within its limits."""
    task = wish.task
    assert task
    router = router.with_drift(wish.drift)
    grounded(router, wish)
    require_movable(router, task)
    named = router.day.shifts_of(wish.employee or "")
    staff = [name for name in router.staff if name in named or not named]
    able = tuple(name for name in staff if router.is_qualified(name, task))
    donors, stranded = donors_of(router, task, budget)
    found: list[Slot] = []
    with suppress(OutOfTime):
        for name in able:
            budget.require_time()
            tasks = router.workday(name).tasks
            is_theirs = task in tasks
            if is_theirs or (not stranded and router.may_fit(name, tasks, task)):
                way = Way(router, name, Placing(task, True), donors=() if is_theirs else donors)
                found += () if way.bars else _slots_of(way, wish, budget)
    found.sort(key=lambda slot: (*_rank(slot), slot.first))
    found[:_MOST_TIMED] = _calmest_first(found[:_MOST_TIMED])
    return Slots(task, tuple(found), able, stranded, not budget.spent())


def _rank(slot: Slot) -> tuple[int, ...]:
    return slot.distance > 0, slot.cost, slot.distance


def _calmest_first(ranked: list[Slot]) -> Iterator[Slot]:
    for _, group in groupby(ranked, _rank):
        tied = list(group)
        yield from sorted(tied, key=_visits_moved) if len(tied) > 1 else tied


def _visits_moved(slot: Slot) -> int:
    option = slot.option()
    return len(option.moved) if option else 0


def _slots_of(way: Way, wish: Reading, budget: Budget) -> Iterator[Slot]:
    strict, asked = way.problem, way.problem.asked
    assert asked is not None
    node, nodes = strict.nodes[asked], list(strict.nodes)
    nodes[asked] = node._replace(windows=_set_aside(node.windows, way, wish))
    workday = way.workday
    behind = sum(seconds(gap.travel) for gap in workday.past.gaps)
    travel_offset = behind + way.router.gain(way.donors).travel - workday.totals.travel
    # One window at a time, so that the starts between the soonest and the latest all work.
    for window in nodes[asked].windows:
        nodes[asked] = node._replace(windows=(window,))
        problem = strict.with_nodes(nodes)
        for order in _orders(problem, (), budget):
            course = Course(problem, order)
            if not course.is_valid:
                continue
            place = order.index(asked)
            soonest = (ready - course.length(place) for ready in course.ready[place + 1])
            inside = course.length(place) if node.ends_inside else 0
            agreed = tuple((span.opens, span.closes - inside) for span in node.windows)
            gains = sum(course.travel) + travel_offset, sum(course.costs) + way.cost_offset
            for first, last in joined(zip(soonest, course.due[place], strict=True)):
                yield Slot(way, order, first, last, *gains, agreed)


def _set_aside(windows: Sequence[Span], way: Way, wish: Reading) -> tuple[Span, ...]:
    """As far as the user's limits let the task's windows go, within the days of the file."""
    if wish.task in wish.keep or "window" in wish.forbid:
        return tuple(windows)
    end = seconds(way.router.day.days * DAY_END)
    if wish.at_most is None:
        last = max([end, *(span.closes for span in windows)])
        # A change is a whole number of minutes, so it may stop short of midnight.
        return (Span(0, last - min(((last - s.closes) % MINUTE for s in windows), default=0)),)
    most = seconds(wish.at_most)
    return tuple(
        Span(max(0, opens - most), max(closes, min(end, closes + most)))
        for opens, closes, _, _ in windows
    )


def _orders(
    problem: RouteProblem, head: tuple[int, ...], budget: Budget
) -> Iterator[tuple[int, ...]]:
    """Each that starts so and keeps the precedences. Any task may pass an appointment."""
    made = sum(1 << index for index in head)
    ahead = [i for i, n in enumerate(problem.nodes) if not (made >> i & 1 or n.follows & ~made)]
    if len(head) == len(problem.nodes):
        budget.require_time()
        yield head
    for index in ahead:
        order = (*head, index)
        # Most ways of fitting tasks around an appointment miss it, and are dropped there.
        if problem.nodes[index].task or min(Course(problem, order).ready[-1]) < NEVER:
            yield from _orders(problem, order, budget)
