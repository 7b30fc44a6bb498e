"""One cell as a name, a number or a flag. Each raises ValueError with a cause."""

import json
import math
import re
from datetime import date, time, timedelta
from functools import lru_cache
from typing import Any

from wsrp_engine.formats.names import printable, quoted
from wsrp_engine.formats.sheets.vocabulary import is_word
from wsrp_engine.model.clock import invalid

EMPTY_MARKS = ("", "-", "–", "—")
UNCALCULATED = "#FORMULA!"

_LONGEST_NAME = 200
_LONGEST_TEXT = 1000
_LARGEST_COUNT = (1 << 63) - 1
_ERROR_CELL = re.compile(r"#(?:N/A|[A-Z/0]{3,12}[!?]|###+)|Err:5[0-9][0-9]")
_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[+-]?[0-9]+)?", re.IGNORECASE)
_GROUPED = re.compile(r"[0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?")
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_LABEL = re.compile(r" *([^\W\d][^\d(:]{0,20})(?:[(:\d].*)?")
_COMPASS = re.compile(r"([0-9.,]+) ?°? ?([nsew])")
# A cell is asked about several times, and the times and words of a column repeat.
remembered = lru_cache(maxsize=4096, typed=True)


def bad(key: str, cell: Any, **arguments: object) -> ValueError:
    return invalid(key, value=quoted(text_of(cell)), **arguments)


@remembered
def text_of(cell: Any) -> str:
    if isinstance(cell, str):
        return " ".join(printable(cell).split())
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def lowered(cell: Any) -> str:
    text = text_of(cell).lower().replace("−", "-")
    if len(text) > _LONGEST_NAME:
        raise bad("cell-too-long", cell, most=_LONGEST_NAME)
    return text


def without_error(cell: Any) -> Any:
    if cell == UNCALCULATED:
        raise invalid("cell-uncalculated")
    if isinstance(cell, str) and _ERROR_CELL.fullmatch(cell):
        raise invalid("cell-error", error=cell)
    return cell


def in_quotes(text: str) -> str:
    """Text in double quotes is taken as it is, whatever it would otherwise mean."""
    return json.dumps(text, ensure_ascii=False)


def out_of_quotes(text: str) -> str | None:
    if len(text) < 2 or text[0] != '"' or text[-1] != '"':
        return None
    try:
        return printable(json.loads(text))
    except ValueError:
        return None


def is_total(text: str) -> bool:
    """`Total`, `Grand total:` or `Total 12`."""
    match = _LABEL.fullmatch(text)
    return match is not None and is_word(match[1], "total")


def needs_quotes(text: str) -> bool:
    """Whether a cell with this text would be read as something else."""
    is_lost = text in EMPTY_MARKS or _ERROR_CELL.fullmatch(text) or text_of(text) != text
    return bool(is_lost or is_total(text) or _guarded_text(text))


def _guarded_text(text: str) -> str | None:
    """Quotes that guard nothing are part of the name."""
    inside = out_of_quotes(text)
    return inside if inside and needs_quotes(inside) else None


def as_text(cell: Any, most: int = _LONGEST_TEXT) -> str:
    text = text_of(cell)
    if len(text) > most + len('""'):
        raise bad("cell-too-long", cell, most=most)
    return (text.startswith('"') and _guarded_text(printable(cell))) or text


def as_name(cell: Any) -> str:
    if isinstance(cell, date | time | timedelta):
        raise bad("cell-date-as-name", cell)
    return as_text(cell, _LONGEST_NAME)


@remembered
def is_number(cell: Any) -> bool:
    if type(cell) in (int, float):
        return True
    text = text_of(cell).replace("−", "-")[:_LONGEST_NAME]
    return bool(_NUMBER.fullmatch(text) or _GROUPED.fullmatch(text))


@remembered
def as_number(cell: Any) -> float:
    number = math.nan
    if is_number(cell):
        is_text = isinstance(cell, str)
        number = float(re.sub("[ '’]", "", lowered(cell)).replace(",", ".") if is_text else cell)
    if not math.isfinite(number):
        raise bad("cell-not-number", cell)
    return number


def as_figure(cell: Any) -> float:
    """A number, 0 or more, that is not written so that it might be a thousand times larger."""
    if isinstance(cell, str) and _MAYBE_THOUSANDS.fullmatch(text := text_of(cell)):
        low, high = round(as_number(cell)), int(re.sub("[.,]", "", text))
        raise bad("cell-thousands", cell, low=low, high=high)
    if (number := as_number(cell)) < 0:
        raise bad("cell-negative", cell)
    return number


def as_count(cell: Any) -> int:
    text = lowered(cell)
    # A float would lose the last digits of a large id.
    count = int(text) if text.isascii() and text.isdecimal() else as_figure(cell)
    if count != int(count) or count > _LARGEST_COUNT:
        raise bad("cell-not-whole", cell)
    return int(count)


def as_level(cell: Any) -> int:
    if (level := as_number(cell)) < 0 or not level.is_integer():
        raise bad("cell-not-level", cell)
    return as_count(cell if text_of(cell).isdecimal() else level)


def as_flag(cell: Any) -> bool:
    text = text_of(as_number(cell)) if is_number(cell) else text_of(cell)
    if text.startswith("-") or not (is_word(text, "yes") or is_word(text, "no")):
        raise bad("cell-not-flag", cell)
    return is_word(text, "yes")


def as_latitude(cell: Any) -> float:
    return _degrees(cell, "latitude", "ns", 90)


def as_longitude(cell: Any) -> float:
    return _degrees(cell, "longitude", "ew", 180)


def _degrees(cell: Any, kind: str, compass: str, most: int) -> float:
    if isinstance(cell, str):
        match = _COMPASS.fullmatch(lowered(cell))
        if match and match[2] in compass:
            cell = match[1] if match[2] == compass[0] else f"-{match[1]}"
        cell = cell.strip().removesuffix("°")
    degrees = as_number(cell)
    if abs(degrees) > most:
        raise invalid(f"invalid-{kind}", value=text_of(degrees)[:20])
    return degrees
