"""Units of time, distance and speed, as a header or a cell names them."""

import re
from collections.abc import Mapping

from wsrp_engine.formats.sheets.vocabulary import BRACKETED, is_word, key_of, keys_of, words_of

Units = Mapping[str, float]

MINUTES_IN: Units = {"seconds": 1 / 60, "minutes": 1, "hours": 60, "days": 1440}
METRES_IN: Units = {"metres": 1, "km": 1000, "miles": 1609.344}
KMH_IN: Units = {"kmh": 1, "mph": 1.609344}
# What a header gives when its brackets hold something that may be a unit, and is none of ours.
UNKNOWN = "unknown"
# What `(mm:ss)` gives: a way of writing, in which 05:00 is five minutes.
MINUTES_SECONDS = "mm:ss"

# A shorter word, such as the `d` of "Durée d'intervention", is a unit only at the end.
_SPELT_OUT = 4
_MINUTES_SECONDS = re.compile(r"(?<![\w:])m[a-z]* ?: ?s[a-z]*\b", re.IGNORECASE)
_WITH_UNIT = re.compile(r"(.*[0-9]) ?([^\W\d][^\d]*)")


def unit_named(text: str, units: Units) -> str | None:
    key = key_of(text)
    return next((unit for unit in units if key in keys_of("units", unit)), None)


def is_any_unit(text: str) -> bool:
    return any(unit_named(text, units) for units in (MINUTES_IN, METRES_IN, KMH_IN))


def says_minutes_seconds(header: str) -> bool:
    return bool(_MINUTES_SECONDS.search(header))


def unit_of(header: str, units: Units) -> str | None:
    """The unit in which a bare number under this header counts. None where it states none."""
    if units is MINUTES_IN and says_minutes_seconds(header):
        return MINUTES_SECONDS
    remarks = " ".join(BRACKETED.findall(header)).replace("/", "")
    inside = [word for word in words_of(remarks) if not is_word(word, "remark")]
    outside = words_of(BRACKETED.sub("", header))
    words = [*inside, *outside[-1:], *(word for word in outside if len(word) >= _SPELT_OUT)]
    found = {unit for word in words if (unit := unit_named(word, units))}
    # "h:mm" is a way of writing, in which a bare number means nothing.
    if len(found) == 1 and "mm" not in inside:
        return found.pop()
    return UNKNOWN if found or inside else None


def without_unit(header: str) -> str:
    """`Service time in hours` without its last two words."""
    words = words_of(BRACKETED.sub("", header))
    if len(words) < 2 or not is_any_unit(words[-1]):
        return header
    return " ".join(words[:-2] if words[-2] in ("in", "en") else words[:-1])


def split_unit(text: str, units: Units) -> tuple[str, str | None]:
    """`30 mph` as its number and its unit."""
    match = _WITH_UNIT.fullmatch(text)
    unit = match and unit_named(match[2], units)
    return (match[1], unit) if match and unit else (text, None)
