"""Times, amounts and numbers, read by the patterns of a language's `words.toml`."""

import re
from collections.abc import Mapping
from typing import Any

from assistant.language.syntax.items import Item, Kind, Moment
from wsrp_engine.model.clock import exact

_COORDINATES = r"(?P<latitude>-?\d{1,3}\.\d+)\s*[,;\s]\s*(?P<longitude>-?\d{1,3}\.\d+)"
_DECIMAL = re.compile(r"\d+[.,]\d+")

Parts = dict[str, str]


class Quantities:
    """A line is given in lower case and without accents. The first pattern that matches wins."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self._values: dict[str, int] = data["numbers"] | data["fractions"]
        self._bare_hours = data["bare_hours"]
        longest_first = sorted(data["numbers"], key=len, reverse=True)
        self._macros = {"number": "|".join(longest_first).replace("-", "[ -]"), **data["macros"]}
        self._rules = [
            (kind, self._compiled(pattern))
            for kind, pattern in (["coordinates", _COORDINATES], *data["quantities"])
        ]
        self._day = self._compiled(data["day_after_time"])

    def _compiled(self, pattern: str) -> re.Pattern[str]:
        while "@" in pattern:
            pattern = re.sub(r"@(\w+)", lambda name: f"(?:{self._macros[name[1]]})", pattern)
        return re.compile(rf"(?:{pattern})(?![^\W_]|[\u00c0-\u024f])", re.ASCII)

    def at(self, line: str, start: int) -> Item | None:
        for kind, rule in self._rules:
            if match := rule.match(line, start):
                parts = {name: text for name, text in match.groupdict().items() if text}
                end = match.end()
                if kind in ("clock", "either") and (day := self._day.match(line, end)):
                    parts, end = parts | {"day": day["day"]}, day.end()
                keys, fields = getattr(self, f"_as_{kind}")(parts)
                return Item(start, end, frozenset(keys), **fields)
        return None

    def _value(self, parts: Parts, name: str) -> Any:
        """Words that are no number, such as the "an" of "an hour", count one."""
        text = parts.get(name, "0")
        if _DECIMAL.fullmatch(text):
            return float(text.replace(",", "."))
        if text.isdecimal():
            return int(text)
        text = re.sub(r"[\s-]+", "-", text)
        return self._values.get(text) or sum(self._values.get(w, 1) for w in text.split("-"))

    def _as_word(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        return set(parts), {}

    def _as_coordinates(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        place = float(parts["latitude"]), float(parts["longitude"])
        return {Kind.COORDINATES}, {"coordinates": place}

    def _as_ordinal(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        number = self._value(parts, "count")
        return {Kind.ORDINAL, *["1st"] * (number == 1)}, {"number": number}

    def _as_day(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        return {Kind.DAY}, {"number": self._value(parts, "day")}

    def _as_distance(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        metres = 1000 * self._value(parts, "km") + self._value(parts, "metres")
        return {Kind.DISTANCE}, {"number": round(metres)}

    def _as_clock(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        hour, minute, second, past, to = (
            self._value(parts, name) for name in ("hour", "minute", "second", "past", "to")
        )
        has_half = "am" in parts or "pm" in parts
        if has_half and hour <= 12:
            hour = hour % 12 + 12 * ("pm" in parts)
        minutes = exact(60 * hour + minute + past - to + second / 60)
        if max(minute, second) >= 60 or minutes < 0:
            return set(), {}
        # "09:30" and "11:00" are on the 24-hour clock; "9:30" and "11 o'clock" need not be.
        on_24_hours = parts["hour"][0] == "0" or (len(parts["hour"]) == 2 and "minute" in parts)
        on_24_hours |= "full" in parts
        either_half = not has_half and 0 < hour < 12 and not on_24_hours
        return {Kind.CLOCK}, {"moment": Moment(minutes, either_half, self._day_of(parts))}

    def _day_of(self, parts: Parts) -> int | None:
        return self._value(parts, "day") if "day" in parts else None

    def _as_amount(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        halves = 30 * sum(name.startswith("half") for name in parts)
        minutes = 60 * self._value(parts, "hours") + self._value(parts, "minutes") + halves
        minutes += self._value(parts, "glued") + self._value(parts, "seconds") / 60
        kind = Kind.MORE if "more" in parts else Kind.LESS if "less" in parts else Kind.AMOUNT
        return {kind}, {"minutes": exact(minutes)}

    def _as_either(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        """The French "2h30" is a length or a time, as the words around it decide."""
        minutes = self._as_amount(parts)[1]["minutes"]
        moment = Moment(minutes, True, self._day_of(parts))
        return {Kind.AMOUNT, Kind.HOUR}, {"minutes": minutes, "moment": moment}

    def _as_number(self, parts: Parts) -> tuple[set[str], dict[str, Any]]:
        number, typed = self._value(parts, "count"), parts["count"]
        moment = None
        if number <= 24:
            moment = Moment(60 * number, 0 < number < 12 and not typed.startswith("0"))
        elif len(typed) in (3, 4) and number % 100 < 60 and 600 <= number <= 2400:
            moment = Moment(number // 100 * 60 + number % 100)
        keys: set[str] = {Kind.NUMBER, *[Kind.HOUR] * bool(moment and self._bare_hours)}
        # A number is also a word, for the rules that name it.
        return keys | {typed}, {"number": number, "minutes": number, "moment": moment}
