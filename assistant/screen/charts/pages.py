"""Which hours a chart shows. A plan that is longer than a day has a page for each of its days."""

from collections.abc import Iterable

from assistant.state import State
from wsrp_engine.model.clock import DAY_END, OPEN_END

Span = tuple[float, float]
Page = tuple[int, int]


def busy_spans(state: State) -> list[Span]:
    """When anything happens. A shift with no limits is not counted."""
    day = state.day
    spans: list[Span] = [shift for e in day.employees for shift in stated(e.shift)]
    spans += [appointment.window for e in day.employees for appointment in e.appointments]
    for route in state.plan.routes:
        duration_of = day.employee_by_name[route.employee].duration_of
        visits = route.visits if day.days > 1 else (*route.visits[:1], *route.visits[-1:])
        spans += [(v.start, v.start + duration_of(day.task_by_id[v.task])) for v in visits]
    return spans


def stated(shift: Span) -> list[Span]:
    """As much of a shift as its file gives."""
    start, end = shift
    if end >= OPEN_END or shift == (0, DAY_END):
        return [(start, start)] if start else []
    return [shift]


def pages_of(spans: Iterable[Span], end: float = OPEN_END) -> list[Page]:
    """Whole hours, up to `end`. One night's work stays on one page, and an empty day has none."""
    within = {(min(max(0, a), end - 1), min(max(0, b), end)) for a, b in spans} or {(0, DAY_END)}
    first, last = _whole_hours(within)
    if last - first <= DAY_END:
        return [(first, last)]
    days = ((start, start + DAY_END) for start in range(0, last, DAY_END))
    parts = ([(max(s[0], d[0]), min(s[1], d[1])) for s in within if overlaps(s, d)] for d in days)
    return [_whole_hours(part) for part in parts if part]


def overlaps(span: Span, page: Span) -> bool:
    return page[0] <= span[0] < page[1] or span[0] < page[0] < span[1]


def _whole_hours(spans: Iterable[Span]) -> Page:
    starts, ends = zip(*spans, strict=True)
    start = int(min(starts) // 60 * 60)
    return start, max(start + 60, int(-(-max(ends) // 60) * 60))
