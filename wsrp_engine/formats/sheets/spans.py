"""Shifts, windows and lunches, from the cells of a row."""

from contextlib import suppress
from typing import Any, Literal

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.lunch_option import parse_lunch
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.sheets.cells import as_name, text_of
from wsrp_engine.formats.sheets.dates import moment_in
from wsrp_engine.formats.sheets.table import Row
from wsrp_engine.formats.sheets.times import (
    Span,
    as_ranges,
    forwards,
    lacks_half,
    shortest_span,
)
from wsrp_engine.formats.sheets.vocabulary import is_word
from wsrp_engine.model.clock import DAY_END, OPEN_END, exact, span
from wsrp_engine.model.day import Lunch

# In columns of their own, "7:00" and "8:00 PM" are a long day, but "1:00" and "5:00 PM" are not.
_DAWN = 6 * 60
# What a window on an earlier or a later date leaves of the day.
NEVER: Span = (-1, -1)


def says(row: Row, name: str, entry: str) -> bool:
    cell = row.cell(name)
    return isinstance(cell, str) and cell[:1].isalpha() and is_word(cell, entry)


def is_timed(row: Row, name: str) -> bool:
    return row.has(name) and not says(row, name, "any_time")


def span_of(row: Row, start: str, end: str, *, needed: bool = True) -> Span | None:
    """Where the ends are not needed, an empty one is the start or the end of the day."""
    try:
        if shared := _with_shared_half(row, start, end):
            return shared
        opens = _opening(row, start, end) if needed or is_timed(row, start) else 0
        if opens is None:
            return None
        if says(row, end, "same_time"):
            return opens, opens
        closes: float | None = (max(opens, 0) // DAY_END + 1) * DAY_END
        if says(row, end, "no_end"):
            closes = OPEN_END
        elif needed or is_timed(row, end):
            closes = _end_of_span(row, end, DAY_END)
        if closes is None:
            return None
        if not row.table.clocks.date:
            return forwards(opens, closes)
        found = _within_the_day(opens, closes)
        if found not in (NEVER, (opens, closes or DAY_END)):
            row.table.findings.note(say("export-cut-to-day", date=row.table.clocks.date))
        return found
    except ValueError as error:
        row.error(str(error), end)
        return None


def _with_shared_half(row: Row, start: str, end: str) -> Span | None:
    first, last = row.cell(start), row.cell(end)
    if not (lacks_half(first, last) or lacks_half(last, first)):
        return None
    opens, closes = shortest_span(first.strip(), last.strip())
    if lacks_half(first, last) and opens % (DAY_END // 2) >= _DAWN:
        opens %= DAY_END // 2
    cells = {"start": quoted(first), "end": quoted(last)}
    row.warn(start, "sheet-shared-half", span=span(opens, closes), **cells)
    return opens, closes


def _opening(row: Row, start: str, end: str) -> float | None:
    """A date alone beside a time alone is likelier a time that the spreadsheet took for a date."""
    with suppress(ValueError):
        if is_timed(row, end) and moment_in(row.cell(end)).date is None:
            return row.time(start, needed=True)
    return _end_of_span(row, start, 0)


def _end_of_span(row: Row, name: str, if_only_a_date: float) -> float | None:
    def read(cell: Any) -> float:
        days, rest = row.table.clocks.read(cell)
        return days * DAY_END + (if_only_a_date if rest is None else row.time_of_day(rest, name))

    return row.get(name, read, needed=True)


def _within_the_day(opens: float, closes: float) -> Span:
    """A span of several dates is cut to the chosen one, unless it only runs through the night."""
    if closes < opens and closes != 0:
        return forwards(opens, closes)
    if closes < 0 or (closes == 0 and opens < 0) or opens >= 2 * DAY_END:
        return NEVER
    if closes - opens >= DAY_END and closes != OPEN_END:
        if opens >= DAY_END:
            return NEVER
        closes = min(closes, DAY_END)
    return forwards(max(opens, 0), closes)


def spans_of(row: Row, ending: str = "", *, needed: bool) -> list[Span]:
    """From a start and an end column, or from one column of ranges such as `8:00-12:00`."""
    start, end, ranges = f"start{ending}", f"end{ending}", f"hours{ending}"
    has_ends = is_timed(row, start) or is_timed(row, end)
    if is_timed(row, ranges):
        if has_ends:
            row.error(say("sheet-times-twice"), ranges)
        return row.get(ranges, lambda cell: as_ranges(row.table.clocks.read(cell)[1] or cell)) or []
    found = span_of(row, start, end, needed=needed) if has_ends or needed else None
    return [found] if found else []


def windows_of(row: Row, endings: list[str]) -> list[Span] | None:
    """None where the row states none."""
    windows = [window for ending in endings for window in spans_of(row, ending, needed=False)]
    return [window for window in windows if window != NEVER] if windows else None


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
    has_window = row.has("lunch_from") or row.has("lunch_until")
    if row.has("lunch"):
        if has_window or row.has("lunch_duration"):
            row.error(say("sheet-lunch-twice"), "lunch")
        return row.get("lunch", _as_lunch)
    if not row.has("lunch_duration"):
        if has_window:
            row.error(say("sheet-lunch-no-duration"), "lunch_duration")
        return "day"
    duration = row.duration("lunch_duration")
    is_stated = duration or (row.has("lunch_from") and row.has("lunch_until"))
    window = span_of(row, "lunch_from", "lunch_until") if is_stated else None
    if duration is None or window is None:
        return None
    if duration > exact(window[1] - window[0]):
        row.error(say("invalid-lunch", minutes=duration), "lunch_duration")
        return None
    return Lunch(window=window, duration=duration)


def _as_lunch(cell: Any) -> Lunch | None:
    try:
        return None if is_word(text_of(cell), "nothing") else parse_lunch(as_name(cell))
    except InputError as error:
        raise ValueError(str(error)) from error
