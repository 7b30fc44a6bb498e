"""Shifts, windows and lunches, from the cells of a row."""

import re
from typing import Any, Literal

from wsrp_engine.errors import InputError
from wsrp_engine.formats.lunch_option import parse_lunch
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.sheets.cells import as_name, as_time, is_number
from wsrp_engine.formats.sheets.table import Row
from wsrp_engine.model.clock import DAY_END, clock
from wsrp_engine.model.day import Lunch

Span = tuple[int, int]


def span_of(row: Row, start: str, end: str, *, needed: bool = True) -> Span | None:
    """Where the ends are not needed, an empty one is the start or the end of the day."""
    opens, closes = row.time(start, needed=needed), row.time(end, needed=needed)
    if not needed:
        opens = opens if row.has(start) else 0
        closes = closes if row.has(end) else DAY_END
    if opens is None or closes is None:
        return None
    try:
        return _forwards(opens, closes)
    except ValueError as error:
        row.error(str(error), end)
        return None


def spans_of(row: Row, ending: str = "", *, needed: bool) -> list[Span]:
    """From a start and an end column, or from one column of ranges such as `8:00-12:00`."""
    start, end, ranges = (f"{name}{ending}" for name in ("start", "end", "hours"))
    has_ends = row.has(start) or row.has(end)
    if row.has(ranges):
        if has_ends:
            row.error("these times are also given in a start or an end column", ranges)
        return row.get(ranges, _as_ranges) or []
    span = span_of(row, start, end, needed=needed) if has_ends or needed else None
    return [span] if span else []


def _as_ranges(cell: Any) -> list[Span]:
    spans = []
    for part in re.split("[,;|]", as_name(cell)):
        ends = re.split("[-–—]| to ", part)
        if len(ends) != 2 or any(map(is_number, ends)):
            raise ValueError(f"{quoted(part)} is not a range of times: write it as 8:00-12:00")
        spans.append(_forwards(as_time(ends[0]), as_time(ends[1])))
    return spans


def _forwards(opens: int, closes: int) -> Span:
    if opens == closes == 0:
        raise ValueError("00:00 to 00:00 may be all day or never: for all day, end it at 24:00")
    # Clocks show the end of the day as 00:00.
    closes = closes or DAY_END
    if closes < opens:
        raise ValueError(f"it ends at {clock(closes)}, before it starts at {clock(opens)}")
    return opens, closes


def without(windows: list[Span], closures: list[Span]) -> list[Span]:
    """What is left of the windows once the closures are cut out."""
    left = []
    cuts = sorted(cut for cut in closures if cut[0] < cut[1])
    for opens, closes in windows:
        untouched = True
        for start, end in cuts:
            if start < closes and end > opens:
                if start > opens:
                    left.append((opens, start))
                opens, untouched = end, False
        if untouched or opens < closes:
            left.append((opens, closes))
    return left


def lunch_of(row: Row) -> Lunch | Literal["day"] | None:
    """The row's lunch rule: None for no lunch, and "day" where it states nothing."""
    has_parts = any(map(row.has, ("lunch from", "lunch until", "lunch duration")))
    if row.has("lunch"):
        if has_parts:
            row.error("lunch is also given by its from, until and duration", "lunch")
        return row.get("lunch", _as_lunch)
    if not has_parts:
        return "day"
    if not row.has("lunch duration"):
        row.error("lunch has a window but no duration", "lunch duration")
        return None
    duration = row.duration("lunch duration")
    window = span_of(row, "lunch from", "lunch until") if duration else None
    if not duration or window is None:
        return None
    if duration > window[1] - window[0]:
        row.error(f"a lunch of {duration} minutes is longer than its window", "lunch duration")
        return None
    return Lunch(window=window, duration=duration)


def _as_lunch(cell: Any) -> Lunch | None:
    try:
        return parse_lunch(as_name(cell))
    except InputError as error:
        raise ValueError(str(error)) from error
