"""One cell as a time of day, a range of times or a length. Each raises ValueError with a cause."""

import re
from datetime import time, timedelta
from functools import cache
from typing import Any

from wsrp_engine.formats.sheets.cells import (
    as_figure,
    as_number,
    bad,
    is_number,
    lowered,
    remembered,
    text_of,
)
from wsrp_engine.formats.sheets.units import MINUTES_IN, MINUTES_SECONDS, UNKNOWN, unit_named
from wsrp_engine.formats.sheets.vocabulary import is_word, names_in
from wsrp_engine.model.clock import DAY_END, MOST_DAYS, OPEN_END, clock, exact, invalid

Span = tuple[float, float]

NOON = DAY_END // 2
# Spreadsheets keep times as fractions of a day, which miss the minute by a hair.
HAIR = 0.005
_CLOCK = re.compile(
    r"([0-9]{1,3}) ?(?:[:h] ?([0-5][0-9])(?::([0-5][0-9])(?:[.,][0-9]+)?)?"
    r"|h|\.([0-5][0-9])(?= ?[ap]))? ?(?:([ap])\.? ?m?\.?|h|hrs|uhr)?"
)
_HALF = re.compile(r"[0-9 ]([ap])\.? ?m?\.?$")
# An hour of 1 to 12 with no 0 before it may be on either clock.
_EITHER_HALF = re.compile(r"(?:[1-9]|1[0-2])(?:[:.][0-5][0-9](?::[0-5][0-9])?)?")
_TWO_PARTS = re.compile(r"([0-9]{1,4}):([0-5][0-9](?:[.,][0-9]+)?)")
_ISO_LENGTH = re.compile(r"pt(?=[0-9])(?:([0-9]+)h)?(?:([0-9]+)m)?(?:([0-9]+)s)?")
_PART = re.compile(r"([0-9]+(?:[.,][0-9]+)?|[.,][0-9]+) ?([^\W\d]*)\.?,? ?")


def as_length(cell: Any, unit: str | None = None) -> float:
    """In minutes. A bare number counts in `unit`, or else in minutes."""
    text = lowered(cell)
    if is_number(cell):
        if unit in (UNKNOWN, MINUTES_SECONDS):
            raise bad("cell-unit-unknown", cell)
        if as_number(cell) < 0:
            raise bad("cell-negative-length", cell)
        factor = MINUTES_IN[unit or "minutes"]
        return (as_number(cell) if factor > 1 else as_figure(cell)) * factor
    if unit == MINUTES_SECONDS and (match := _TWO_PARTS.fullmatch(text)):
        return int(match[1]) + as_number(match[2]) / 60
    minutes = _spoken_length(text)
    if minutes is None and not _HALF.search(text.removeprefix("pt")):
        minutes = _clock_minutes(cell)
    if minutes is None or minutes < 0:
        raise bad("cell-not-length", cell)
    return minutes


def may_be_minutes(cell: Any, unit: str | None) -> bool:
    """Whether a length that is read as hours and minutes may be minutes and seconds."""
    if isinstance(cell, time | timedelta):
        # A spreadsheet takes a typed 05:00 for five hours, whatever the header says.
        length = round(_clock_minutes(cell) or 0, 2)
        return unit == MINUTES_SECONDS and length >= 60 and length % 1 == 0
    match = unit in ("minutes", "seconds") and _TWO_PARTS.fullmatch(text_of(cell))
    return bool(match and int(match[1]))


def _spoken_length(text: str) -> float | None:
    """`1h30`, `90 min` or `2 hours 5 min 30 s`."""
    parts = _PART.findall(text)
    if not parts or _PART.sub("", text):
        return None
    minutes, unit = 0.0, None
    for number, name in parts:
        unit = unit_named(name, MINUTES_IN) if name else "minutes" if unit == "hours" else None
        if unit is None:
            return None
        minutes += as_number(number) * MINUTES_IN[unit]
    return minutes


@remembered
def as_duration(cell: Any, unit: str | None = None) -> float:
    minutes = as_length(cell, unit)
    # Only a length that is spelt out in minutes or hours is believed to be so long.
    is_spelt_out = _spoken_length(lowered(cell)) is not None
    if minutes > (OPEN_END if is_spelt_out else DAY_END):
        raise bad("cell-over-a-day", cell)
    if is_number(cell) and unit is None and abs(minutes - round(minutes)) > HAIR:
        raise bad("cell-part-minutes", cell)
    # 0.33 hours stands for 20 minutes.
    return round(minutes) if is_number(cell) and unit == "hours" else exact(minutes)


@remembered
def as_time(cell: Any) -> float:
    """A bare number is minutes from midnight, or below 1 a fraction of the day."""
    minutes: float | None
    if is_number(cell):
        minutes = as_number(cell)
        if 1 <= minutes <= 24 or re.fullmatch(r"0[0-9]{2,3}", text_of(cell)):
            raise bad("cell-clock-or-minutes", cell)
        if not 0 <= minutes <= DAY_END:
            raise bad("cell-outside-day", cell)
        return _whole(minutes, cell) if minutes >= 1 else _nearest(minutes * DAY_END, cell)
    if (minutes := _clock_minutes(cell)) is None:
        raise bad("cell-not-time", cell)
    return _in_range(minutes, cell)


def as_course_time(cell: Any) -> float:
    """In the course's plans a number is always minutes from midnight."""
    return _in_range(_whole(as_number(cell), cell), cell) if is_number(cell) else as_time(cell)


def _clock_minutes(cell: Any) -> float | None:
    if isinstance(cell, time):
        return cell.hour * 60 + cell.minute + (cell.second + cell.microsecond / 1e6) / 60
    if isinstance(cell, timedelta):
        return cell.total_seconds() / 60
    text = lowered(cell)
    if match := _ISO_LENGTH.fullmatch(text):
        return int(match[1] or 0) * 60 + int(match[2] or 0) + int(match[3] or 0) / 60
    if not (match := _CLOCK.fullmatch(text)):
        return NOON if is_word(text, "noon") else 0 if is_word(text, "midnight") else None
    hours, half = int(match[1]), match[5]
    if half and hours > (12 if half == "a" else 23):
        return None
    if half and hours <= 12:
        hours = hours % 12 + (12 if half == "p" else 0)
    return hours * 60 + int(match[2] or match[4] or 0) + int(match[3] or 0) / 60


def _in_range(minutes: float, cell: Any) -> float:
    if not 0 <= minutes <= OPEN_END:
        raise bad("cell-outside-days", cell, days=MOST_DAYS)
    return exact(minutes)


def _whole(minutes: float, cell: Any) -> int:
    if abs(minutes - round(minutes)) > HAIR:
        raise bad("cell-not-whole-minutes", cell)
    return round(minutes)


def _nearest(minutes: float, cell: Any) -> float:
    """A fraction of a day is often cut to four or five decimals."""
    return round(minutes) if abs(minutes - round(minutes)) < 0.1 else _whole(minutes, cell)


def forwards(opens: float, closes: float) -> Span:
    if opens == closes == 0:
        raise invalid("cell-midnight-to-midnight")
    # Clocks show the end of the day as 00:00.
    closes = closes or DAY_END
    if closes < opens:
        raise invalid("cell-backwards", start=clock(opens), end=clock(closes))
    return opens, closes


@remembered
def lacks_half(cell: Any, other: Any) -> bool:
    """Whether only the other end of a range says AM or PM, and this one could be either."""
    are_text = isinstance(cell, str) and isinstance(other, str)
    return bool(are_text and _EITHER_HALF.fullmatch(cell.strip()) and _HALF.search(lowered(other)))


def has_no_half(cell: Any) -> bool:
    """Whether a time, or both ends of a range, may be before noon or after it."""
    if not isinstance(cell, str):
        return isinstance(cell, time)
    return all(_EITHER_HALF.fullmatch(end) for end in ends_in(cell.split(";")[0]))


@remembered
def shortest_span(start: Any, end: Any) -> Span:
    """An end that lacks AM or PM is in whichever half of the day is nearer to the other end."""
    if lacks_half(start, end):
        closes, morning = as_time(end) or DAY_END, as_time(f"{start} am")
        return forwards(morning + NOON if morning + NOON < closes else morning, closes)
    if lacks_half(end, start):
        opens, morning = as_time(start), as_time(f"{end} am")
        return forwards(opens, morning if morning > opens else morning + NOON)
    if is_number(start) or is_number(end):
        raise bad("cell-not-range", f"{start}-{end}")
    return forwards(as_time(start), as_time(end))


@cache
def _range_words() -> tuple[re.Pattern[str], re.Pattern[str]]:
    def any_of(entry: str) -> str:
        return "|".join(name.lower() for found, name, _ in names_in("words") if found == entry)

    return re.compile(f"^(?:{any_of('from')}) "), re.compile(f"[-–—]| (?:{any_of('to')}) ")


def ends_in(text: str) -> list[str]:
    opening, joint = _range_words()
    return [end.strip() for end in joint.split(opening.sub("", lowered(text)))]


def as_ranges(cell: Any) -> list[Span]:
    """`8:00-12:00; 1:00 - 5:00 PM`."""
    spans = []
    for part in re.split("[,;|]", text_of(cell)):
        if len(ends := ends_in(part)) != 2:
            raise bad("cell-not-range", part)
        spans.append(shortest_span(*ends))
    return spans
