"""A day's data: who can work, what is to be done, and how far apart things are."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    SerializeAsAny,
    StringConstraints,
    model_validator,
)

from wsrp_engine.model.clock import DAY_END, Time, Window

EARTH_RADIUS_KM = 6371


class Record(BaseModel):
    # A misspelt key that is ignored would give a confident wrong answer.
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


def _coordinates(value: object) -> tuple[float, float]:
    match value:
        case [int() | float() as latitude, int() | float() as longitude] if bool not in (
            type(latitude),
            type(longitude),
        ):
            if not -90 <= latitude <= 90:
                raise ValueError(f"latitude {latitude} is not between -90 and 90")
            if not -180 <= longitude <= 180:
                raise ValueError(f"longitude {longitude} is not between -180 and 180")
            return float(latitude), float(longitude)
    raise ValueError("a place is [latitude, longitude], or a name from the travel matrix")


def _place(value: object) -> tuple[float, float] | str:
    return value.strip() if isinstance(value, str) else _coordinates(value)


def _not_a_truth_value(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("a number is needed here, not true or false")
    return value


Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Coordinates = Annotated[tuple[float, float], BeforeValidator(_coordinates)]
Place = Annotated[tuple[float, float] | str, BeforeValidator(_place)]
Level = Annotated[int, BeforeValidator(_not_a_truth_value), Field(ge=0)]
# What another system calls a task or an employee, which a question may use in place of the name.
Number = Level
Duration = Annotated[int, BeforeValidator(_not_a_truth_value), Field(ge=0, le=DAY_END)]


class Lunch(Record):
    window: Window
    duration: Duration

    @model_validator(mode="after")
    def _fits_its_window(self) -> Self:
        if self.duration > self.window[1] - self.window[0]:
            raise ValueError(f"a lunch of {self.duration} minutes is longer than its window")
        return self


def _own_lunch(value: object) -> Lunch | Literal["day"] | None:
    if value == "day":
        return "day"
    return None if value is None else Lunch.model_validate(value)


class Appointment(Record):
    place: Place
    window: Window


class Employee(Record):
    name: Name
    home: Place
    finish: Place | None = None
    shift: Window
    skills: dict[Name, Level] = {}
    appointments: tuple[Appointment, ...] = ()
    # "day" follows the day's rule; None is no lunch at all.
    lunch: Annotated[
        Lunch | Literal["day"] | None, PlainValidator(_own_lunch), SerializeAsAny()
    ] = "day"
    # Someone absent takes no task. What they began before `absent_from` stands.
    absent: bool = False
    absent_from: Time | None = None
    number: Number | None = None

    @model_validator(mode="after")
    def _is_absent_if_from_some_time(self) -> Self:
        if self.absent_from is not None and not self.absent:
            raise ValueError("absent_from is given, but absent is not true")
        return self

    def is_away_at(self, time: int) -> bool:
        return self.absent and time >= (self.absent_from or 0)

    @property
    def end_place(self) -> Place:
        return self.home if self.finish is None else self.finish

    def lacks(self, task: "Task") -> dict[str, int]:
        """The levels that the task needs and this employee does not have."""
        return {s: level for s, level in task.needs.items() if self.skills.get(s, 0) < level}


class Task(Record):
    id: Name
    place: Place
    duration: Duration
    needs: dict[Name, Level] = {}
    # Windows may overlap and are never merged. With none, the task cannot be done.
    windows: tuple[Window, ...] = ((0, DAY_END),)
    number: Number | None = None


class TravelMatrix(Record):
    places: tuple[Name, ...]
    minutes: tuple[tuple[Annotated[int, Field(ge=0)], ...], ...]
    # For the map only, one for each place; travel always comes from `minutes`.
    coordinates: tuple[Coordinates | None, ...] | None = None

    @model_validator(mode="after")
    def _is_square(self) -> Self:
        size = len(self.places)
        _refuse_repeats(self.places, "place")
        if len(self.minutes) != size:
            raise ValueError(f"the matrix has {len(self.minutes)} rows for {size} places")
        for place, row in zip(self.places, self.minutes, strict=True):
            if len(row) != size:
                raise ValueError(f"the row of {place!r} has {len(row)} entries for {size} places")
        if self.coordinates is not None and len(self.coordinates) != size:
            raise ValueError(f"there are {len(self.coordinates)} coordinates for {size} places")
        return self


class Day(Record):
    """Immutable. Derive another with `replace`, since `model_copy` would keep stale look-ups."""

    name: str | None = None
    speed_kmh: Annotated[float, BeforeValidator(_not_a_truth_value), Field(ge=0.1)] = 50
    lunch: Lunch | None = None
    employees: tuple[Employee, ...]
    tasks: tuple[Task, ...]
    travel: TravelMatrix | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        _refuse_repeats((e.name for e in self.employees), "employee")
        _refuse_repeats((t.id for t in self.tasks), "task")
        for owner, place in self._places():
            if self.travel is None and isinstance(place, str):
                raise ValueError(f"{owner}: the place {place!r} is a name, but there is no matrix")
            if self.travel is not None and place not in self._place_rows:
                raise ValueError(f"{owner}: the place {place!r} is not in the travel matrix")
        return self

    def _places(self) -> Iterator[tuple[str, Place]]:
        for e in self.employees:
            for place in (e.home, e.end_place, *(a.place for a in e.appointments)):
                yield f"employee {e.name!r}", place
        for task in self.tasks:
            yield f"task {task.id!r}", task.place

    @cached_property
    def _place_rows(self) -> dict[Place, int]:
        return {name: row for row, name in enumerate(self.travel.places)} if self.travel else {}

    @cached_property
    def employee_by_name(self) -> dict[str, Employee]:
        return {employee.name: employee for employee in self.employees}

    @cached_property
    def task_by_id(self) -> dict[str, Task]:
        return {task.id: task for task in self.tasks}

    def minutes_between(self, origin: Place, destination: Place) -> int:
        if isinstance(origin, str) or isinstance(destination, str):
            assert self.travel is not None
            return self.travel.minutes[self._place_rows[origin]][self._place_rows[destination]]
        return math.ceil(great_circle_km(origin, destination) * 60 / self.speed_kmh - 1e-9)

    def coordinates_of(self, place: Place) -> tuple[float, float] | None:
        if not isinstance(place, str):
            return place
        if self.travel is None or self.travel.coordinates is None:
            return None
        return self.travel.coordinates[self._place_rows[place]]

    def replace(self, **fields: Any) -> "Day":
        """A copy with these fields replaced. The caller vouches for them: nothing is validated."""
        return Day.model_construct(**{key: getattr(self, key) for key in Day.model_fields} | fields)


def _refuse_repeats(names: Iterable[str], kind: str) -> None:
    repeated = [name for name, count in Counter(names).items() if count > 1]
    if repeated:
        raise ValueError(f"{kind} {', '.join(map(repr, repeated[:10]))} is listed more than once")


def great_circle_km(a: tuple[float, float], b: tuple[float, float]) -> float:
    latitude_a, latitude_b = math.radians(a[0]), math.radians(b[0])
    north = math.sin((latitude_b - latitude_a) / 2)
    east = math.sin(math.radians(b[1] - a[1]) / 2)
    haversine = north * north + math.cos(latitude_a) * math.cos(latitude_b) * east * east
    return 2 * EARTH_RADIUS_KM * math.asin(min(1.0, math.sqrt(haversine)))
