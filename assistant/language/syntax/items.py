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
    LOAD = "LOAD"
    # The two ends of a shipment, as a label announces them. Each is found as a TASK.
    PICKUP = "PICKUP"
    DELIVERY = "DELIVERY"
    IT = "IT"
    PERSON = "PERSON"
    OR = "OR"
    # A negation that stands inside another phrase, as in "ne commence pas par".
    NOT = "NOT"
    LUNCH = "LUNCH"
    NUMBER = "NUMBER"
    # What could be a time, as the 3 of "at 3". It is a NUMBER or an AMOUNT too.
    HOUR = "HOUR"
    CLOCK = "CLOCK"
    # "day 2"
    DAY = "DAY"
    AMOUNT = "AMOUNT"
    # An amount that holds its own direction, as in "ten more minutes".
    MORE = "MORE"
    LESS = "LESS"
    DISTANCE = "DISTANCE"
    ORDINAL = "ORDINAL"
    # "number 2" or "#2", which may be the rank of an offer. It is a TASK too.
    RANK = "RANK"
    COORDINATES = "COORDINATES"
    # Any word or sign, and one that the language's files lack.
    WORD = "WORD"
    UNLISTED = "UNLISTED"


@dataclass(frozen=True)
class Moment:
    minutes: float
    # "2:30" may be in the night or in the afternoon.
    either_half: bool = False
    # From 1, where the words beside it name one.
    day: int | None = None

    def nearest(self, reference: float) -> float:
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
    # A count, a rank, a day, or metres.
    number: int = 0
    minutes: float = 0
    moment: Moment | None = None
    coordinates: tuple[float, float] | None = None

    def is_a(self, *kinds: str) -> bool:
        return not self.keys.isdisjoint(kinds)

    @property
    def is_pronoun(self) -> bool:
        return self.is_a(Kind.IT, Kind.PERSON)
