"""One cell as a name, a number, a duration or a time. Each raises ValueError with a cause."""

import math
import re
from datetime import date, datetime, time, timedelta
from typing import Any

from wsrp_engine.formats.names import printable, quoted
from wsrp_engine.model.clock import DAY_END

_LONGEST_NAME = 200
# Spreadsheets keep times as fractions of a day, which miss the minute by a hair.
_HAIR = 0.005
_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[+-]?[0-9]+)?", re.IGNORECASE)
_MAYBE_THOUSANDS = re.compile(r"1[.,][0-4][0-9][0-9]")
_CLOCK = re.compile(
    r"([0-9]{1,2}) ?(?:[:h] ?([0-5][0-9])(?::([0-5][0-9])(?:[.,]0+)?)?|h|\.([0-5][0-9])(?= ?[ap]))?"
    r" ?(?:([ap])\.? ?m\.?|h|hrs|uhr)?"
)
_DATED = re.compile(r"([0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}),?[ t](.+)")
_ISO_SPAN = re.compile(r"pt(?=[0-9])(?:([0-9]+)h)?(?:([0-9]+)m)?(?:([0-9]+)s)?")
_SPOKEN_SPAN = re.compile(
    r"(?:([0-9.,]+) ?(?:h|hrs?|hours?|heures?) ?)?(?:([0-9.,]+) ?(?:m|mn|mins?|minutes?)?\.?)?"
)
_COMPASS = re.compile(r"([0-9.,]+) ?°? ?([nsew])")
_YES = {"1", "true", "yes", "y", "x", "oui", "vrai"}
_NO = {"0", "false", "no", "n", "non", "faux"}
# A time of 24:00 that is formatted as a clock comes back as the first day of the calendar.
_DAY_ONE = date(1900, 1, 1)


def text_of(cell: Any) -> str:
    if isinstance(cell, str):
        return " ".join(printable(cell).split())
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def _words(cell: Any) -> str:
    text = text_of(cell).lower().replace("−", "-")
    if len(text) > _LONGEST_NAME:
        raise ValueError(f"{quoted(cell)} is too long for this column")
    return text


def as_name(cell: Any) -> str:
    if isinstance(cell, date | time | timedelta):
        raise ValueError(f"{quoted(cell)} is a date or a time, not a name: format the cell as text")
    text = text_of(cell)
    if len(text) > _LONGEST_NAME:
        raise ValueError(f"{quoted(text)} is longer than {_LONGEST_NAME} characters")
    return text


def is_number(cell: Any) -> bool:
    return type(cell) in (int, float) or _NUMBER.fullmatch(_words(cell)) is not None


def as_number(cell: Any) -> float:
    number = math.nan
    if is_number(cell):
        number = float(_words(cell).replace(",", ".") if isinstance(cell, str) else cell)
    if not math.isfinite(number):
        raise ValueError(f"{quoted(cell)} is not a number")
    return number


def as_level(cell: Any) -> int:
    level = as_number(cell)
    if level < 0 or not level.is_integer():
        raise ValueError(f"{quoted(text_of(cell))} is not a level: write a whole number, 0 or more")
    return int(level)


def as_flag(cell: Any) -> bool:
    word = text_of(as_number(cell)) if is_number(cell) else _words(cell)
    if word not in _YES | _NO:
        raise ValueError(f"{quoted(text_of(cell))} is neither yes (1) nor no (0)")
    return word in _YES


def as_latitude(cell: Any) -> float:
    return _degrees(cell, "latitude", "ns", 90)


def as_longitude(cell: Any) -> float:
    return _degrees(cell, "longitude", "ew", 180)


def _degrees(cell: Any, kind: str, compass: str, most: int) -> float:
    if isinstance(cell, str):
        match = _COMPASS.fullmatch(_words(cell))
        if match and match[2] in compass:
            cell = match[1] if match[2] == compass[0] else f"-{match[1]}"
        cell = cell.strip().removesuffix("°")
    degrees = as_number(cell)
    if abs(degrees) > most:
        raise ValueError(f"{kind} {text_of(degrees)[:20]} is not between -{most} and {most}")
    return degrees


def as_span(cell: Any, unit: float = 1) -> float:
    """A length of time in minutes. A bare number counts in `unit` minutes."""
    text = _words(cell)
    if isinstance(cell, str) and _MAYBE_THOUSANDS.fullmatch(text) and unit <= 1:
        raise ValueError(f"{quoted(cell)} may be about 1 or about 1000: write it without the mark")
    if is_number(cell):
        minutes = as_number(cell) * unit
    elif text and (match := _SPOKEN_SPAN.fullmatch(text)):
        minutes = as_number(match[1] or 0) * 60 + as_number(match[2] or 0)
    elif (clocked := _clock_minutes(cell)) is not None and not text.endswith(("m", "m.")):
        minutes = clocked
    else:
        raise ValueError(f"{quoted(cell)} is not a length of time: write minutes, or 1h30")
    if minutes < 0:
        raise ValueError(f"{quoted(text)} is less than no time at all")
    return minutes


def as_duration(cell: Any, unit: float = 1) -> int:
    minutes = as_span(cell, unit)
    if minutes > DAY_END:
        raise ValueError(f"{quoted(text_of(cell))} is longer than a day")
    return _whole(minutes, cell)


def split_date(cell: Any) -> tuple[str | None, Any]:
    """The cell's date, if it has one, and the rest of it."""
    if isinstance(cell, date):
        day, rest = (cell.date(), cell.time()) if isinstance(cell, datetime) else (cell, None)
        if day == _DAY_ONE and rest in (None, time()):
            return None, timedelta(days=1)
        if rest is None:
            raise ValueError(f"{quoted(cell)} is a date with no time of day")
        return None if day < _DAY_ONE else day.isoformat(), rest
    if isinstance(cell, str) and (match := _DATED.fullmatch(_words(cell))):
        return match[1], match[2]
    return None, cell


def as_time(cell: Any) -> int:
    """A time of day. A bare number is minutes from midnight, or below 1 a fraction of the day."""
    minutes: float | None
    if is_number(cell):
        minutes = as_number(cell)
        if 1 <= minutes <= 24 or re.fullmatch(r"0[0-9]{2,3}", text_of(cell)):
            raise ValueError(
                f"{quoted(text_of(cell))} may be a clock time or minutes from midnight: "
                "write it as 8:00 or 8h30"
            )
        minutes = minutes * DAY_END if minutes < 1 else minutes
    elif (minutes := _clock_minutes(cell)) is None:
        raise ValueError(f"{quoted(cell)} is not a time: write it as 8:00, 8h30 or 8:00 AM")
    return _in_the_day(minutes, cell)


def as_course_time(cell: Any) -> int:
    """In the course's plans a number is always minutes from midnight."""
    return _in_the_day(as_number(cell), cell) if is_number(cell) else as_time(cell)


def _clock_minutes(cell: Any) -> float | None:
    if isinstance(cell, time):
        return cell.hour * 60 + cell.minute + (cell.second + cell.microsecond / 1e6) / 60
    if isinstance(cell, timedelta):
        return cell.total_seconds() / 60
    text = _words(cell)
    if text in ("noon", "midnight"):
        return DAY_END // 2 if text == "noon" else 0
    if match := _ISO_SPAN.fullmatch(text):
        return int(match[1] or 0) * 60 + int(match[2] or 0) + int(match[3] or 0) / 60
    if not (match := _CLOCK.fullmatch(text)):
        return None
    hours, half = int(match[1]), match[5]
    if half == "a" and hours > 12:
        return None
    if half and hours <= 12:
        hours = hours % 12 + (12 if half == "p" else 0)
    return hours * 60 + int(match[2] or match[4] or 0) + int(match[3] or 0) / 60


def _in_the_day(minutes: float, cell: Any) -> int:
    if not 0 <= minutes <= DAY_END + _HAIR:
        raise ValueError(
            f"{quoted(text_of(cell))} is outside the day, which runs from 00:00 to 24:00"
        )
    return _whole(minutes, cell)


def _whole(minutes: float, cell: Any) -> int:
    if abs(minutes - round(minutes)) > _HAIR:
        raise ValueError(f"{quoted(cell)} is not a whole number of minutes")
    return round(minutes)


def rounded_up(minutes: float) -> int:
    return math.ceil(minutes - _HAIR)
