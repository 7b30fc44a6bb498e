"""Places, and the tables of how far apart they are."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, model_validator

from wsrp_engine.model.clock import Minutes, invalid, minutes
from wsrp_engine.model.known_legs import KnownLegs, known_legs
from wsrp_engine.model.record import Name, Record, refuse_repeats, unless_set

EARTH_RADIUS_KM = 6371
# The home of someone with no first leg, or the finish of someone with no last one.
ANYWHERE = "anywhere"


def _coordinates(value: object) -> tuple[float, float]:
    match value:
        case [int() | float() as latitude, int() | float() as longitude] if bool not in (
            type(latitude),
            type(longitude),
        ):
            if not -90 <= latitude <= 90:
                raise invalid("invalid-latitude", value=str(latitude))
            if not -180 <= longitude <= 180:
                raise invalid("invalid-longitude", value=str(longitude))
            return float(latitude), float(longitude)
    raise invalid("invalid-place")


def _place(value: object) -> tuple[float, float] | str:
    return value.strip() if isinstance(value, str) else _coordinates(value)


Coordinates = Annotated[tuple[float, float], BeforeValidator(_coordinates)]
Place = Annotated[tuple[float, float] | str, BeforeValidator(_place)]
Rows = tuple[tuple[Annotated[int, Field(ge=0)] | Annotated[float, Field(ge=0)], ...], ...]
Legs = Annotated[
    KnownLegs | None,
    PlainValidator(known_legs),
    PlainSerializer(lambda legs: legs and legs.rows()),
]


class Profile(Record):
    """One way of getting about. Each table has a row for each place that a trip starts from."""

    minutes: Rows
    metres: Rows | None = unless_set(None)
    # Stands in for an employee's costs per hour of travel and per km.
    costs: Rows | None = unless_set(None)


class TravelMatrix(Record):
    places: tuple[Name, ...]
    minutes: Rows
    # For the map only, one for each place; travel always comes from the tables.
    coordinates: tuple[Coordinates | None, ...] | None = None
    metres: Rows | None = unless_set(None)
    costs: Rows | None = unless_set(None)
    # For the employees who name one.
    profiles: dict[Name, Profile] = unless_set({})
    # Stands in for every table, on a day too large to fetch whole. `minutes` is then empty.
    legs: Legs = unless_set(None)

    @model_validator(mode="after")
    def _is_square(self) -> Self:
        size = len(self.places)
        refuse_repeats(self.places, "place")
        has_tables = self.minutes or self.metres or self.costs or self.profiles
        if self.legs and (has_tables or None in (self.coordinates or [None])):
            raise invalid("invalid-legs-and-tables")
        if self.legs and self.legs.size != size:
            raise invalid("invalid-row-count", count=self.legs.size, size=size)
        for profile in () if self.legs else map(self.profile, (None, *self.profiles)):
            for rows in (profile.minutes, profile.metres, profile.costs):
                if rows is not None:
                    self._require_square(rows)
        if self.coordinates is not None and len(self.coordinates) != size:
            raise invalid("invalid-coordinate-count", count=len(self.coordinates), size=size)
        return self

    def _require_square(self, rows: tuple[tuple[Minutes, ...], ...]) -> None:
        size = len(self.places)
        if len(rows) != size:
            raise invalid("invalid-row-count", count=len(rows), size=size)
        for place, row in zip(self.places, rows, strict=True):
            if len(row) != size:
                raise invalid("invalid-row-length", place=repr(place), count=len(row), size=size)

    @cached_property
    def row_of(self) -> dict[Place, int]:
        return {name: row for row, name in enumerate(self.places)}

    def profile(self, name: str | None) -> Profile:
        if name is not None:
            return self.profiles[name]
        if self.legs:
            return Profile.model_construct(**self.legs.tables)
        return Profile.model_construct(minutes=self.minutes, metres=self.metres, costs=self.costs)


def rows_in_minutes(rows: Sequence[Sequence[int]]) -> Rows:
    """From whole seconds. Equal entries share one number, which keeps a large matrix small."""
    as_minutes = {count: minutes(count) for count in set().union(*rows)}
    return tuple(tuple(map(as_minutes.__getitem__, row)) for row in rows)


# The checker and the bounds ask for the same few legs over and over.
@lru_cache(maxsize=8192)
def great_circle_km(a: tuple[float, float], b: tuple[float, float]) -> float:
    latitude_a, latitude_b = math.radians(a[0]), math.radians(b[0])
    north = math.sin((latitude_b - latitude_a) / 2)
    east = math.sin(math.radians(b[1] - a[1]) / 2)
    haversine = north * north + math.cos(latitude_a) * math.cos(latitude_b) * east * east
    return 2 * EARTH_RADIUS_KM * math.asin(min(1.0, math.sqrt(haversine)))
