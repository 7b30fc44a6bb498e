"""Time. Records hold minutes from the first day's midnight, and the engine counts whole seconds.

A number of minutes is an `int` where it is whole, and otherwise has four decimals, which is enough
to get its seconds back. Compare and add times as seconds.
"""

import re
from collections.abc import Iterable
from typing import Annotated, TypeVar

from pydantic import AfterValidator, PlainValidator, SerializeAsAny

DAY_END = 1440
MOST_DAYS = 31
# The last moment that there is. A window or a shift that ends here has no end.
OPEN_END = MOST_DAYS * DAY_END

Number = TypeVar("Number", bound=float)

_CLOCK = re.compile(r"([0-9]{1,3}):([0-5][0-9])(?::([0-5][0-9]))?")


def seconds(time: float) -> int:
    return round(time * 60)


def minutes(count: int) -> float:
    """From whole seconds."""
    return round(count / 60, 4) if count % 60 else count // 60


def exact(time: float) -> float:
    """A sum or a difference of minutes, free of what floating point adds to it."""
    return time if type(time) is int else minutes(seconds(time))


def joined(spans: Iterable[tuple[Number, Number]]) -> list[tuple[Number, Number]]:
    """In order, with those that touch made one, and without those that end before they start."""
    whole: list[tuple[Number, Number]] = []
    for first, last in sorted(span for span in spans if span[0] <= span[1]):
        if whole and first <= whole[-1][1]:
            whole[-1] = whole[-1][0], max(whole[-1][1], last)
        else:
            whole.append((first, last))
    return whole


def clock(time: float) -> str:
    """As files write it: "08:30", "08:30:15" or "26:15". People read `catalogue.at`."""
    whole, rest = divmod(seconds(time), 60)
    return f"{whole // 60:02d}:{whole % 60:02d}" + (f":{rest:02d}" if rest else "")


def span(start: float, end: float) -> str:
    return f"{clock(start)}-{clock(end)}"


def invalid(key: str, **arguments: object) -> ValueError:
    # The catalogue writes times, so it cannot be imported before this module.
    from wsrp_engine.catalogue import say

    return ValueError(say(key, **arguments))


def to_minutes(value: object) -> float:
    """Read `"HH:MM"`, `"HH:MM:SS"` or a number of minutes; raise ValueError for anything else."""
    time: float
    if isinstance(value, str) and (match := _CLOCK.fullmatch(value.strip())):
        time = int(match[1]) * 60 + int(match[2]) + int(match[3] or 0) / 60
    elif isinstance(value, int | float) and not isinstance(value, bool):
        time = value
    else:
        raise invalid("invalid-time", value=repr(value)[:60])
    if not 0 <= time <= OPEN_END:
        raise invalid("invalid-time-range", value=repr(value)[:60], days=MOST_DAYS)
    return exact(time)


def _length(value: object) -> float:
    if isinstance(value, bool):
        raise invalid("invalid-truth-value")
    try:
        length = float(value)  # type: ignore[arg-type]
    except (TypeError, ValueError, OverflowError):
        raise invalid("invalid-length", value=repr(value)[:60]) from None
    if not 0 <= length <= OPEN_END:
        raise invalid("invalid-length-range", value=repr(value)[:60], days=MOST_DAYS)
    return exact(length)


def _forwards(window: tuple[float, float]) -> tuple[float, float]:
    if window[0] > window[1]:
        raise invalid("invalid-backwards", start=clock(window[0]), end=clock(window[1]))
    return window


# As a field's type, this keeps a whole number an integer in JSON.
Minutes = int | float
Time = Annotated[Minutes, PlainValidator(to_minutes), SerializeAsAny()]
Duration = Annotated[Minutes, PlainValidator(_length), SerializeAsAny()]
Window = Annotated[tuple[Time, Time], AfterValidator(_forwards)]
