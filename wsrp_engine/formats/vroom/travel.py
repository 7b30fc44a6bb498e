"""Where VROOM's jobs and vehicles are, and how long the trips between them take."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed
from wsrp_engine.formats.validation import check_matrix
from wsrp_engine.formats.vroom.schema import Location, Problem, Solution
from wsrp_engine.model.day import Day
from wsrp_engine.model.places import Place, great_circle_km

# Where a vehicle with no start begins, and one with no end stops: no time from anywhere.
ANYWHERE = "anywhere"
# A matrix that we fill in ourselves grows with the square of the file.
MAX_ESTIMATED_PLACES = 1000

Point = tuple[float, float]
_Mention = tuple[str, Location | None, int | None]


class Roads:
    """Travel comes from the problem's matrix; failing that, from coordinates and the solution."""

    def __init__(self, problem: Problem, solution: Solution | None, findings: Findings) -> None:
        self._seconds = _shared_durations(problem, findings)
        self._factor = problem.vehicles[0].speed_factor
        self._points: dict[int | Point, Point | None] = {}
        for where, location, index in _mentions(problem):
            self._note(where, location, index, findings)
        findings.raise_errors()
        self._is_open = any(
            (v.start is None and v.start_index is None) or (v.end is None and v.end_index is None)
            for v in problem.vehicles
        )
        self._legs = dict(_driven_legs(solution)) if solution and not self._seconds else {}
        self._speed = _average_speed(self._legs) or 50 * self._factor
        is_small = len(self._points) <= MAX_ESTIMATED_PLACES
        self._by_name = bool(self._seconds or (is_small and (self._legs or self._is_open)))
        self._names = {
            key: f"location {key if isinstance(key, int) else number}"
            for number, key in enumerate(self._points)
        }
        if not self._seconds:
            self._report_estimate(findings)

    def _note(
        self, where: str, location: Location | None, index: int | None, findings: Findings
    ) -> None:
        point = location and _point(location)
        if not self._seconds:
            if point is None:
                findings.error(where, "it has no coordinates, and the problem has no matrix")
            else:
                self._points[point] = point
        elif index is None:
            findings.error(where, "it has no index into the matrix")
        elif index >= len(self._seconds):
            findings.error(
                where, f"index {index} is beyond the matrix of {len(self._seconds)} rows"
            )
        else:
            self._points[index] = self._points.get(index) or point

    def _report_estimate(self, findings: Findings) -> None:
        if self._is_open and not self._by_name:
            findings.refuse(
                f"with more than {MAX_ESTIMATED_PLACES:,} locations, a vehicle that lacks a start "
                "or an end needs a durations matrix in the problem"
            )
        if self._legs and self._by_name:
            scope = "trips that the solution does not drive are"
        else:
            scope = "VROOM's own plan may show faults, since all trips are"
        findings.caveat(
            f"it has no durations matrix: {scope} estimated as the crow flies at "
            f"{self._speed:.0f} km/h. Add the matrix for exact answers."
        )

    def place(self, location: Location | None, index: int | None) -> Place:
        key = index if self._seconds else location and _point(location)
        if key is None:
            return ANYWHERE
        return key if isinstance(key, tuple) and not self._by_name else self._names[key]

    def fields(self) -> dict[str, Any]:
        """The day's `travel` or its `speed_kmh`."""
        if not self._by_name:
            return {"speed_kmh": self._speed}
        minutes = self._given_minutes() if self._seconds else self._estimated_minutes()
        places, points = list(self._names.values()), list(self._points.values())
        if self._is_open:
            places, points = [*places, ANYWHERE], [*points, None]
            minutes = [*([*row, 0] for row in minutes), [0] * len(places)]
        coordinates = points if any(points) else None
        return {"travel": {"places": places, "minutes": minutes, "coordinates": coordinates}}

    @property
    def has_odd_seconds(self) -> bool:
        trips = (*(self._seconds or ()), self._legs.values())
        return self._factor != 1 or any(seconds % 60 for row in trips for seconds in row)

    def _given_minutes(self) -> list[list[int]]:
        # VROOM keeps the speed factor as a whole percentage of the time.
        percent = int(100 / self._factor + 0.5)
        indexes = [key for key in self._points if isinstance(key, int)]
        rows = (self._seconds[index] for index in indexes)
        return [[int(row[index]) * percent // 6000 for index in indexes] for row in rows]

    def _estimated_minutes(self) -> list[list[int]]:
        crow = Day(employees=(), tasks=(), speed_kmh=self._speed)
        points = [key for key in self._points if isinstance(key, tuple)]
        minutes = [[crow.minutes_between(a, b) for b in points] for a in points]
        rows = {_rough(point): row for row, point in enumerate(points)}
        for (a, b), seconds in self._legs.items():
            if a in rows and b in rows:
                minutes[rows[a]][rows[b]] = seconds // 60
        return minutes


def _rough(point: Point) -> Point:
    """A solution repeats its problem's coordinates, but not always to the last digit."""
    return round(point[0], 9), round(point[1], 9)


def _point(location: Location) -> Point:
    longitude, latitude = location
    return latitude, longitude


def _mentions(problem: Problem) -> Iterator[_Mention]:
    for v in problem.vehicles:
        ends = [("start", v.start, v.start_index), ("end", v.end, v.end_index)]
        for end, location, index in ends:
            if location is not None or index is not None:
                yield f"vehicle {v.id}, {end}", location, index
    for job in problem.jobs:
        yield f"job {job.id}", job.location, job.location_index


def _shared_durations(problem: Problem, findings: Findings) -> list[list[int]]:
    """The one matrix by which all vehicles travel, or no rows where there is none."""
    if len({vehicle.speed_factor for vehicle in problem.vehicles}) > 1:
        findings.error(
            "vehicles", "they differ in speed_factor, and a day has one travel time a trip"
        )
    profiles = list(dict.fromkeys(vehicle.profile for vehicle in problem.vehicles))
    given = {name: matrices.durations for name, matrices in problem.matrices.items()}
    given = given or ({} if problem.matrix is None else {"car": problem.matrix})
    rows: list[list[int]] | None = given.get(profiles[0])
    if len(profiles) > 1 and (rows is None or any(given.get(name) != rows for name in profiles)):
        findings.error(
            "vehicles",
            f"several profiles ({listed(profiles)}) are not modelled: a day has one travel time "
            "a trip. Split the problem by profile",
        )
    elif rows is not None:
        where = f"matrices.{profiles[0][:60]}.durations" if problem.matrices else "matrix"
        check_matrix(rows, where, findings)
    findings.raise_errors()
    return rows or []


def _driven_legs(solution: Solution) -> Iterator[tuple[tuple[Point, Point], int]]:
    for route in solution.routes:
        stops = [step for step in route.steps if step.type != "break"]
        for a, b in pairwise(stops):
            if a.location and b.location and a.duration is not None and b.duration is not None:
                leg = _rough(_point(a.location)), _rough(_point(b.location))
                yield leg, max(0, b.duration - a.duration)


def _average_speed(legs: dict[tuple[Point, Point], int]) -> float | None:
    hours = sum(legs.values()) / 3600
    return max(1, round(sum(great_circle_km(*leg) for leg in legs) / hours, 1)) if hours else None
