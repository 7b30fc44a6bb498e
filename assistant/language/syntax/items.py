"""The units that the grammar matches: words, names and quantities."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

NOON = 720


class Kind(StrEnum):
    """What a rule can capture. Rules write these in capitals."""

    TASK = "TASK"
    EMPLOYEE = "EMPLOYEE"
    SKILL = "SKILL"
    PLACE = "PLACE"
    IT = "IT"
    PERSON = "PERSON"
    OR = "OR"
    NUMBER = "NUMBER"
    # A bare number that could be a time, as in "at 3". It is a NUMBER too.
    HOUR = "HOUR"
    CLOCK = "CLOCK"
    AMOUNT = "AMOUNT"
    # An amount that holds its own direction, as in "ten more minutes".
    MORE = "MORE"
    LESS = "LESS"
    ORDINAL = "ORDINAL"
    # "number 2" or "#2", which may be the rank of an offer. It is a TASK too.
    RANK = "RANK"
    COORDINATES = "COORDINATES"


@dataclass(frozen=True)
class Moment:
    minutes: int
    # "2:30" may be in the night or in the afternoon.
    either_half: bool = False

    def nearest(self, reference: int) -> int:
        if not self.either_half:
            return self.minutes
        return min(self.minutes, self.minutes + NOON, key=lambda time: abs(time - reference))


@dataclass(frozen=True)
class Item:
    start: int
    end: int
    # The folded word, and every kind that this may be.
    keys: frozenset[str]
    # What it may name, by kind. No name at all means one that the day lacks.
    names: Mapping[Kind, tuple[str, ...]] = field(default_factory=dict)
    number: int = 0
    moment: Moment | None = None
    coordinates: tuple[float, float] | None = None

    def is_a(self, *kinds: str) -> bool:
        return not self.keys.isdisjoint(kinds)
