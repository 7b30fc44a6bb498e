"""Clock times for a fixed order that keep as many of the planned times as can be kept."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from wsrp_engine.routing.problem import Call, RouteProblem


class Timing(NamedTuple):
    starts: tuple[int, ...]
    lunch: int | None


class _Partial(NamedTuple):
    moved: int
    # Among equals, lunch stays in the gap where it was planned.
    lunch_strayed: int
    ready: int
    starts: tuple[int, ...]
    lunch_gap: int | None


def time_order(
    problem: RouteProblem,
    order: Sequence[int],
    planned: Mapping[int, int],
    planned_lunch: int | None,
) -> Timing | None:
    """None where the order breaks a rule. `planned` holds the present start of some calls."""
    stops = [problem.depot, *order, problem.depot]
    finish = Call(None, 0, ((0, problem.end),))
    partials = [_Partial(0, 0, problem.start, (), None)]
    for gap, call in enumerate([*(problem.calls[i] for i in order), finish]):
        wanted = planned.get(stops[gap + 1])
        partials = _undominated(
            [
                _Partial(
                    partial.moved + (wanted is not None and start != wanted),
                    _strayed(problem, partial, start, planned_lunch)
                    if eats
                    else partial.lunch_strayed,
                    start + call.duration,
                    (*partial.starts, start),
                    gap if eats else partial.lunch_gap,
                )
                for partial in partials
                for eats, arrival in _arrivals(problem, partial, stops[gap], stops[gap + 1])
                for start in _starts(call, arrival, wanted)
            ]
        )
    fed = [p for p in partials if problem.lunch is None or p.lunch_gap is not None]
    return _settle(problem, stops, min(fed), planned, planned_lunch) if fed else None


def _arrivals(
    problem: RouteProblem, partial: _Partial, origin: int, destination: int
) -> Iterator[tuple[bool, int]]:
    yield False, partial.ready + problem.legs[origin][destination]
    lunch = problem.lunch
    if lunch and partial.lunch_gap is None and partial.ready <= lunch.last_start:
        straight = partial.ready + problem.lunch_legs[origin][destination]
        yield True, max(straight, lunch.first_start) + lunch.duration


def _starts(call: Call, arrival: int, wanted: int | None) -> Iterator[int]:
    for opens, closes in call.windows:
        first = max(arrival, opens, call.not_before)
        last = min(closes - call.duration, call.not_after)
        if first <= last:
            yield first
            if wanted is not None and first < wanted <= last:
                yield wanted


def _strayed(problem: RouteProblem, partial: _Partial, start: int, planned: int | None) -> int:
    assert problem.lunch
    if planned is None:
        return 0
    return int(not partial.ready <= planned <= start - problem.lunch.duration)


def _undominated(partials: list[_Partial]) -> list[_Partial]:
    kept = []
    soonest: dict[bool, int] = {}
    for partial in sorted(partials, key=lambda p: p[:4]):
        fed = partial.lunch_gap is not None
        if fed not in soonest or partial.ready < soonest[fed]:
            soonest[fed] = partial.ready
            kept.append(partial)
    return kept


def _settle(
    problem: RouteProblem,
    stops: list[int],
    best: _Partial,
    planned: Mapping[int, int],
    planned_lunch: int | None,
) -> Timing:
    """From last to first, let each visit that came forward go back towards its planned time."""
    lunch, lunch_start = problem.lunch, None
    starts = [*best.starts[:-1], problem.end]
    for gap in reversed(range(len(starts))):
        origin, destination = stops[gap], stops[gap + 1]
        leave_by = starts[gap] - problem.legs[origin][destination]
        if lunch and gap == best.lunch_gap:
            leave_by = starts[gap] - problem.lunch_legs[origin][destination] - lunch.duration
            leave_by = min(leave_by, lunch.last_start)
        ready = problem.start
        if gap:
            call, start = problem.calls[origin], starts[gap - 1]
            closes = max(c for opens, c in call.windows if opens <= start)
            last = min(min(leave_by, closes) - call.duration, call.not_after)
            starts[gap - 1] = max(start, min(planned.get(origin, start), last))
            ready = starts[gap - 1] + call.duration
        if lunch and gap == best.lunch_gap:
            last = min(lunch.last_start, starts[gap] - lunch.duration)
            lunch_start = max(ready, lunch.first_start, min(planned_lunch or 0, last))
    return Timing(tuple(starts[:-1]), lunch_start)
