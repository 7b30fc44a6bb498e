"""Where VROOM's stops and vehicles are, and how long the trips between them take."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.validation import check_matrix
from wsrp_engine.formats.vroom.schema import Location, Matrices, Problem, Solution, Vehicle, label
from wsrp_engine.model.clock import minutes
from wsrp_engine.model.places import (
    ANYWHERE,
    Place,
    Profile,
    TravelMatrix,
    great_circle_km,
    rows_in_minutes,
)
from wsrp_engine.model.roads import Mode, Roads

USUAL_PROFILE = "car"
# A matrix that we fill in ourselves grows with the square of the file.
MAX_ESTIMATED_PLACES = 1000

Point = tuple[float, float]


class _Driven(NamedTuple):
    """At a speed factor of 1."""

    seconds: int
    metres: int | None


def travel_of(
    problem: Problem, solution: Solution | None, findings: Findings
) -> "Given | Estimated":
    given = dict(problem.matrices)
    if not given and problem.matrix is not None:
        given = {USUAL_PROFILE: Matrices(durations=problem.matrix)}
    has_durations = any(matrices.durations is not None for matrices in given.values())
    return (
        Given(problem, given, findings) if has_durations else Estimated(problem, solution, findings)
    )


class Given:
    """The problem's own matrices, kept whole so that they can go back."""

    is_estimated = False

    def __init__(self, problem: Problem, given: dict[str, Matrices], findings: Findings) -> None:
        self._given = {name: each for name, each in given.items() if each.durations is not None}
        self._counts_metres = _counts_metres(problem)
        sizes = {name: _size(problem, name, each, findings) for name, each in self._given.items()}
        for vehicle in problem.vehicles:
            if vehicle.profile not in sizes:
                cause = say("vroom-no-matrix-for", profile=quoted(vehicle.profile))
                findings.error(label("vehicle", vehicle.id), cause)
        findings.raise_errors()
        size = min(sizes[vehicle.profile] for vehicle in problem.vehicles)
        self._points: list[Point | None] = [None] * max(sizes.values())
        for where, location, index in _mentions(problem):
            if index is None:
                findings.error(where, say("vroom-no-index"))
            elif index >= size:
                findings.error(where, say("vroom-index-beyond", index=index, size=size))
            elif location and not self._points[index]:
                self._points[index] = point_of(location)
        findings.raise_errors()
        self.longest_trip = max(max(row) for each in self._given.values() for row in each.durations)

    def place(self, _location: Location | None, index: int | None) -> Place:
        return ANYWHERE if index is None else f"location {index}"

    def point(self, _location: Location, index: int | None) -> Point | None:
        """Where the day will say that this place is."""
        return self._points[index or 0]

    def profile(self, vehicle: Vehicle) -> str | None:
        return None if vehicle.profile == USUAL_PROFILE else vehicle.profile

    def fields(self) -> dict[str, Any]:
        profiles = {name: self._profile(each) for name, each in self._given.items()}
        usual = profiles.pop(USUAL_PROFILE, None) or next(iter(profiles.values()))
        travel = TravelMatrix.model_construct(
            places=tuple(f"location {index}" for index in range(len(self._points))),
            coordinates=tuple(self._points) if any(self._points) else None,
            profiles=profiles,
            **dict(usual),
        )
        return {"travel": travel}

    def _profile(self, matrices: Matrices) -> Profile:
        """VROOM takes missing distances for zeros."""
        distances = [] if matrices.distances is None and self._counts_metres else matrices.distances
        return Profile.model_construct(
            minutes=rows_in_minutes(self._padded(matrices.durations)),
            metres=None if distances is None else self._padded(distances),
            costs=None if matrices.costs is None else self._padded(matrices.costs),
        )

    def _padded(self, rows: list[list[int]]) -> tuple[tuple[int, ...], ...]:
        size = len(self._points)
        empty, more = (0,) * size, size - len(rows)
        return (*((*map(int, row), *empty[:more]) for row in rows), *[empty] * more)


class Estimated:
    """From the coordinates, and from the trips that the solution drives."""

    is_estimated = True
    longest_trip = 0

    def __init__(self, problem: Problem, solution: Solution | None, findings: Findings) -> None:
        self._names: dict[Point, str] = {}
        for where, location, _ in _mentions(problem):
            if location is None:
                findings.error(where, say("vroom-no-coordinates"))
            else:
                self._names.setdefault(point_of(location), f"location {len(self._names)}")
        findings.raise_errors()
        self._legs = dict(_driven(problem, solution)) if solution else {}
        hours = sum(leg.seconds for leg in self._legs.values()) / 3600
        km = sum(great_circle_km(*ends) for ends in self._legs)
        self._speed = max(1, round(km / hours, 1)) if hours else 50
        self._has_matrix = bool(self._legs) and len(self._names) <= MAX_ESTIMATED_PLACES
        self._counts_metres = _counts_metres(problem)
        key = "vroom-some-estimated" if self._has_matrix else "vroom-all-estimated"
        findings.caveat(say(key, speed=round(self._speed)), topic="travel")

    def place(self, location: Location | None, _index: int | None) -> Place:
        if location is None:
            return ANYWHERE
        return self._names[point_of(location)] if self._has_matrix else point_of(location)

    def point(self, location: Location, _index: int | None) -> Point | None:
        return point_of(location)

    def profile(self, _vehicle: Vehicle) -> str | None:
        return None

    def fields(self) -> dict[str, Any]:
        if not self._has_matrix:
            return {"speed_kmh": self._speed}
        crow, points = Roads(None, self._speed, Mode()), list(self._names)
        times = [[minutes(crow.seconds(a, b)) for b in points] for a in points]
        metres = [[crow.metres(a, b) for b in points] for a in points if self._counts_metres]
        rows = {_rough(point): row for row, point in enumerate(points)}
        for (a, b), leg in self._legs.items():
            if a in rows and b in rows:
                times[rows[a]][rows[b]] = minutes(leg.seconds)
                if metres and leg.metres is not None:
                    metres[rows[a]][rows[b]] = leg.metres
        travel = {"places": list(self._names.values()), "minutes": times, "coordinates": points}
        return {"travel": travel | {"metres": metres or None}}


def point_of(location: Location) -> Point:
    longitude, latitude, *_ = location
    return latitude, longitude


def _rough(point: Point) -> Point:
    """A solution repeats its problem's coordinates, but not always to the last digit."""
    return round(point[0], 9), round(point[1], 9)


def _counts_metres(problem: Problem) -> bool:
    return any(v.max_distance is not None or (v.costs and v.costs.per_km) for v in problem.vehicles)


def _size(problem: Problem, profile: str, matrices: Matrices, findings: Findings) -> int:
    size = len(matrices.durations) if isinstance(matrices.durations, list) else 0
    for kind in Matrices.model_fields:
        where = f"matrices.{profile[:60]}.{kind}" if problem.matrices else "matrix"
        rows = getattr(matrices, kind)
        is_square = rows is not None and check_matrix(rows, where, findings)
        if is_square and not 0 < len(rows) == size:
            findings.error(where, say("vroom-matrix-size", count=len(rows)))
    return size


def _mentions(problem: Problem) -> Iterator[tuple[str, Location | None, int | None]]:
    for v in problem.vehicles:
        ends = [("start", v.start, v.start_index), ("end", v.end, v.end_index)]
        for end, location, index in ends:
            if location is not None or index is not None:
                yield f"{label('vehicle', v.id)}, {end}", location, index
    for key, stop in problem.stops.items():
        yield label(*key), stop.location, stop.location_index


def _driven(problem: Problem, solution: Solution) -> Iterator[tuple[tuple[Point, Point], _Driven]]:
    percents = {v.id: int(100 / v.speed_factor + 0.5) for v in problem.vehicles}
    for route in solution.routes:
        for a, b in pairwise(step for step in route.steps if step.type != "break"):
            if a.location and b.location and a.duration is not None and b.duration is not None:
                seconds = max(0, b.duration - a.duration) * 100 // percents.get(route.vehicle, 100)
                metres = None if b.distance is None else max(0, b.distance - (a.distance or 0))
                ends = _rough(point_of(a.location)), _rough(point_of(b.location))
                yield ends, _Driven(seconds, metres)
