"""Times of day, as whole minutes from midnight."""

import re
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator

DAY_END = 1440

_HH_MM = re.compile(r"([0-9]{1,2}):([0-5][0-9])")


def clock(minutes: int) -> str:
    return f"{minutes // 60:02d}:{minutes % 60:02d}"


def span(start: int, end: int) -> str:
    return f"{clock(start)}-{clock(end)}"


def to_minutes(value: object) -> int:
    """Read `"HH:MM"` or a whole number of minutes; raise ValueError for anything else."""
    if isinstance(value, str) and (match := _HH_MM.fullmatch(value.strip())):
        minutes = int(match[1]) * 60 + int(match[2])
    elif type(value) is int or (isinstance(value, float) and value.is_integer()):
        minutes = int(value)
    else:
        raise ValueError(f'{value!r} is not a time: write "HH:MM", or whole minutes from midnight')
    if not 0 <= minutes <= DAY_END:
        raise ValueError(f"{value!r} is outside the day, which runs from 00:00 to 24:00")
    return minutes


def _forwards(window: tuple[int, int]) -> tuple[int, int]:
    if window[0] > window[1]:
        raise ValueError(f"it ends at {clock(window[1])}, before it starts at {clock(window[0])}")
    return window


Time = Annotated[int, BeforeValidator(to_minutes)]
Window = Annotated[tuple[Time, Time], AfterValidator(_forwards)]
