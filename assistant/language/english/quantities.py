"""Times, amounts and numbers as they are written in English."""

import re

from assistant.language.syntax.items import NOON, Item, Kind, Moment
from wsrp_engine.model.clock import DAY_END

_UNITS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"]
_TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
_TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
_VALUES = {word: n for n, word in enumerate([*_UNITS, *_TEENS.split()])} | {
    word: 20 + 10 * n for n, word in enumerate(_TENS)
}
NUMBER_WORDS = frozenset(_VALUES)

_SPELT = rf"(?:(?:{'|'.join(_TENS)})[ -](?:{'|'.join(_UNITS[1:])})|{'|'.join(_VALUES)})\b"
_COUNT = rf"(?:[0-9]{{1,4}}(?![0-9])|{_SPELT})"
_MINUTES = r"(?:minutes?|minuts?|mintues|mintes|mins?|mn|m)"
_HOURS = r"(?:hours?|huors?|hrs?|h)"
_HALF_OF_DAY = (
    r"(?:\s*(?P<half>[ap])(?:\.m\.?|m)"
    r"|\s+(?:(?:in\s+the|this|at)\s+|to(?=night))(?P<part>morning|afternoon|evening|night))"
)


def _rule(pattern: str) -> re.Pattern[str]:
    # ASCII, because case folding would otherwise let in letters that no table here knows.
    return re.compile(rf"(?:{pattern})(?![^\W_]|[\u00c0-\u024f])", re.IGNORECASE | re.ASCII)


_COORDINATES = _rule(r"(-?\d{1,3}\.\d+)\s*[,;\s]\s*(-?\d{1,3}\.\d+)")
_NAMED_TIMES = _rule(r"(?:12\s+)?(?:(noon|midday|mid-day)|midnight)")
_TIMES = [
    _rule(rf"{pattern}{_HALF_OF_DAY}{optional}")
    for pattern, optional in [
        (r"(?P<hour>\d\d?)(?::|\.(?!\d+\s*(?:h|m[ni])))(?P<minute>\d\d)(?:\s*(?:hrs|h))?", "?"),
        (r"(?P<hour>0?[6-9]|[12]\d)h(?P<minute>\d\d)?", "?"),
        (rf"(?P<offset>half|(?:a\s+)?quarter|{_COUNT})\s+past\s+(?P<hour>{_COUNT})", "?"),
        (rf"(?P<offset>half)\s+(?P<hour>{_COUNT})", "?"),
        (rf"(?:a\s+)?(?P<to>quarter)\s+to\s+(?P<hour>{_COUNT})", "?"),
        (rf"(?P<hour>{_COUNT})\s*(?:o['’ ]?\s?clock|-?ish)", "?"),
        (rf"(?P<hour>{_SPELT})[ -](?P<minute>fifteen|thirty|forty[ -]five)", "?"),
        (r"(?P<hour>\d\d?)(?P<minute>\d\d)", ""),
        (rf"(?P<hour>{_COUNT})", ""),
    ]
]
_FRACTIONS = {
    _rule(rf"(?:a\s+)?half[ -](?:an[ -])?{_HOURS}|1/2\s*(?:an\s+)?{_HOURS}"): 30,
    _rule(rf"(?:a\s+)?quarter[ -](?:of\s+)?(?:an\s+)?{_HOURS}"): 15,
    _rule(rf"three[ -]quarters\s+of\s+an\s+{_HOURS}"): 45,
}
_EXTRA = r"(?:\s+(?P<more>more|extra|additional)|\s+(?P<less>fewer|less))?"
_LENGTH = _rule(
    rf"(?P<hours>\d\d?\.\d\d?|{_COUNT}|an?(?=\s))(?P<half>\s+and\s+a\s+half)?{_EXTRA}[\s-]*{_HOURS}"
    rf"(?:(?P<half_after>\s+and\s+a\s+half)"
    rf"|(?:\s*(?:and\s+)?(?P<minutes>{_COUNT})\s*{_MINUTES})|(?<=h)(?P<glued>\d\d))?"
)
_SHORT_LENGTH = _rule(rf"(?P<minutes>{_COUNT}|a(?=\s+min)){_EXTRA}[\s-]*{_MINUTES}")
_ORDINAL = _rule(r"(\d\d?)(?:st|nd|rd|th)")
_NUMBER = _rule(rf"\d{{1,18}}|{_SPELT}")


def quantity_at(line: str, at: int) -> Item | None:
    if match := _COORDINATES.match(line, at):
        place = float(match[1]), float(match[2])
        return Item(at, match.end(), frozenset({Kind.COORDINATES}), coordinates=place)
    if match := _ORDINAL.match(line, at):
        keys = {Kind.ORDINAL, *(["first"] if int(match[1]) == 1 else [])}
        return Item(at, match.end(), frozenset(keys), number=int(match[1]))
    return _clock(line, at) or _amount(line, at) or _number(line, at)


def _value(text: str | None) -> int:
    if not text or text.isdecimal():
        return int(text or 0)
    return sum(_VALUES.get(word, 1) for word in re.split("[ -]", text.lower()))


def _clock(line: str, at: int) -> Item | None:
    if match := _NAMED_TIMES.match(line, at):
        moment = Moment(NOON if match[1] else DAY_END)
        return Item(at, match.end(), frozenset({Kind.CLOCK}), moment=moment)
    match = next(filter(None, (rule.match(line, at) for rule in _TIMES)), None)
    if match is None or (match["part"] and _value(match["hour"]) > 12):
        return None
    parts = {name: (text or "").lower() for name, text in match.groupdict().items()}
    hour, minute = _value(parts["hour"]), _value(parts.get("minute"))
    half = parts["half"] or {"": "", "morning": "a"}.get(parts["part"], "p")
    if half and hour <= 12:
        hour = hour % 12 + 12 * (half == "p")
    offset = parts.get("offset", "")
    shift = 30 if offset == "half" else 15 if "quarter" in offset else _value(offset)
    minutes = 60 * hour + minute + shift - 15 * ("to" in parts)
    if minute >= 60 or not 0 <= minutes <= DAY_END:
        return Item(at, match.end(), frozenset())
    # "09:30" and "11:00" are on the 24-hour clock; "9:30" and "11 o'clock" need not be.
    on_24_hours = len(parts["hour"]) == 2 and bool(parts.get("minute"))
    either_half = not half and 0 < hour < 12 and not on_24_hours
    return Item(at, match.end(), frozenset({Kind.CLOCK}), moment=Moment(minutes, either_half))


def _amount(line: str, at: int) -> Item | None:
    for rule, minutes in _FRACTIONS.items():
        if match := rule.match(line, at):
            return Item(at, match.end(), frozenset({Kind.AMOUNT}), number=minutes)
    if match := _LENGTH.match(line, at):
        hours = float(match["hours"]) if "." in match["hours"] else _value(match["hours"])
        minutes = round(60 * hours) + _value(match["minutes"] or match["glued"])
        minutes += 30 * bool(match["half"] or match["half_after"])
    elif match := _SHORT_LENGTH.match(line, at):
        minutes = _value(match["minutes"])
    else:
        return None
    kind = Kind.MORE if match["more"] else Kind.LESS if match["less"] else Kind.AMOUNT
    return Item(at, match.end(), frozenset({kind}), number=minutes)


def _number(line: str, at: int) -> Item | None:
    match = _NUMBER.match(line, at)
    if match is None:
        return None
    number, digits = _value(match[0]), match[0]
    keys: set[str] = {Kind.NUMBER, "one"} if digits.lower() == "one" else {Kind.NUMBER}
    moment = None
    if number <= 24:
        moment = Moment(60 * number, 0 < number < 12 and not digits.startswith("0"))
    elif len(digits) in (3, 4) and number % 100 < 60 and 600 <= number <= 2400:
        moment = Moment(number // 100 * 60 + number % 100)
    if moment:
        keys.add(Kind.HOUR)
    return Item(at, match.end(), frozenset(keys), number=number, moment=moment)
