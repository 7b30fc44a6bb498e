"""Clock times for a fixed order that keep as many of the planned times as can be kept."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from wsrp_engine.route.course import Course
from wsrp_engine.rules.problem import Pause, Run

BreakStarts = dict[int | None, int]


class Timing(NamedTuple):
    starts: tuple[int, ...]
    breaks: BreakStarts


class _Partial(NamedTuple):
    moved: int
    # Among equals, a break stays in the gap where it was planned.
    strayed: int
    ready: int
    starts: tuple[int, ...]
    # For each gap so far, how many breaks were behind at its start, and those taken in it.
    runs: tuple[tuple[int, Run | None], ...] = ()
    taken: int = 0


def time_course(course: Course, planned: Mapping[int, int], breaks: BreakStarts) -> Timing | None:
    """None where the order runs late. `planned` holds the present start of some nodes."""
    problem = course.problem
    partials = [_Partial(0, 0, problem.start, ())]
    for gap, index in enumerate([*course.order, problem.depot]):
        is_last = index == problem.depot
        spans = [(0, problem.end)] if is_last else course.starts(gap)
        length, wanted = 0 if is_last else course.length(gap), planned.get(index)
        partials = _undominated(
            [
                _Partial(
                    partial.moved + (wanted is not None and start != wanted),
                    partial.strayed + _strayed(course, partial, run, start, breaks),
                    start + length,
                    (*partial.starts, start),
                    (*partial.runs, (partial.taken, run)),
                    run.taken if run else partial.taken,
                )
                for partial in partials
                for run, arrival in course.arrivals(gap, partial.taken, partial.ready)
                for start in _starts(spans, arrival, wanted)
            ]
        )
    rested = [partial for partial in partials if partial.taken == len(problem.pauses)]
    return _settled(course, rested[0], planned, breaks) if rested else None


def _starts(spans: list[tuple[int, int]], arrival: int, wanted: int | None) -> Iterator[int]:
    for first, last in spans:
        if (first := max(arrival, first)) <= last:
            yield first
            if wanted is not None and first < wanted <= last:
                yield wanted


def _strayed(
    course: Course, partial: _Partial, run: Run | None, start: int, planned: BreakStarts
) -> int:
    if run is None:
        return 0
    return sum(
        not partial.ready <= planned[pause.number] <= start - pause.duration
        for pause in course.problem.pauses[partial.taken : run.taken]
        if pause.number in planned
    )


def _undominated(partials: list[_Partial]) -> list[_Partial]:
    kept = []
    soonest: dict[int, int] = {}
    for partial in sorted(partials, key=lambda p: p[:4]):
        if partial.ready < soonest.get(partial.taken, partial.ready + 1):
            soonest[partial.taken] = partial.ready
            kept.append(partial)
    return kept


def _settled(
    course: Course, best: _Partial, planned: Mapping[int, int], breaks: BreakStarts
) -> Timing:
    """From last to first, let each visit that came forward go back towards its planned time."""
    problem = course.problem
    starts = [*best.starts[:-1], problem.end]
    placed: BreakStarts = {}
    for gap, (taken, run) in reversed(list(enumerate(best.runs))):
        ready = problem.start
        if gap:
            start, length = starts[gap - 1], course.length(gap - 1)
            last = max(b for a, b in course.starts(gap - 1) if a <= start)
            last = min(last, course.leave_by(gap, run, starts[gap]) - length)
            starts[gap - 1] = max(start, min(planned.get(course.order[gap - 1], start), last))
            ready = starts[gap - 1] + length
        if run:
            placed |= _placed(problem.pauses[taken : run.taken], ready, starts[gap], breaks)
    return Timing(tuple(starts[:-1]), placed)


def _placed(pauses: Sequence[Pause], ready: int, due: int, planned: BreakStarts) -> BreakStarts:
    """Each as near to its planned time as those after it allow."""
    lasts = []
    for pause in reversed(pauses):
        due -= pause.duration
        due = max(min(due, last) for first, last in pause.starts if first <= due)
        lasts.append(due)
    starts = {}
    for pause, due in zip(pauses, reversed(lasts), strict=True):
        wanted = planned.get(pause.number, 0)
        spans = [(max(first, ready), min(last, due)) for first, last in pause.starts]
        nearest = (max(first, min(wanted, last)) for first, last in spans if first <= last)
        starts[pause.number] = min((abs(start - wanted), start) for start in nearest)[1]
        ready = starts[pause.number] + pause.duration
    return starts
