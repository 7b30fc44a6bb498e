"""Where the routes go and the undone tasks lie, north up, with no background to fetch."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from assistant.report.rows import Report
from wsrp_engine.model.itinerary import trips_of
from wsrp_engine.model.places import EARTH_RADIUS_KM, Place

# Per cent of the map's width and height, or else latitude and longitude.
Point = tuple[float, float]

_KM_PER_DEGREE = math.radians(EARTH_RADIUS_KM)
_MARGIN = 1.14
_SMALLEST_KM = 0.5
# Width over height.
_TALLEST, _WIDEST = 1.0, 2.0


class Tour(NamedTuple):
    employee: str
    home: Point | None
    path: list[Point]
    visits: list[Point]


class RouteMap(NamedTuple):
    tours: list[Tour]
    undone: list[tuple[str, Point]]
    aspect: float
    scale_km: float
    scale_share: float
    # How many tasks have no coordinates.
    left_out: int


class _Projection:
    """Equirectangular, which is true enough at the size of a region."""

    def __init__(self, points: Sequence[Point]) -> None:
        self._meridian = points[0][1]
        latitudes = [latitude for latitude, _ in points]
        self._squeeze = math.cos(math.radians((min(latitudes) + max(latitudes)) / 2))
        xs, ys = zip(*map(self._km, points), strict=True)
        self._middle = ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2)
        width, height = (max(max(v) - min(v), _SMALLEST_KM) * _MARGIN for v in (xs, ys))
        self.width, self.height = max(width, height * _TALLEST), max(height, width / _WIDEST)

    def _km(self, point: Point) -> Point:
        # From one of the points, so that a day astride the date line stays in one piece.
        east = (point[1] - self._meridian + 180) % 360 - 180
        return east * self._squeeze * _KM_PER_DEGREE, point[0] * _KM_PER_DEGREE

    def __call__(self, point: Point) -> Point:
        x, y = self._km(point)
        across, down = (x - self._middle[0]) / self.width, (self._middle[1] - y) / self.height
        return round(50 + 100 * across, 2), round(50 + 100 * down, 2)


def route_map(report: Report) -> RouteMap | None:
    """None where no task has coordinates."""
    day, plan = report.state.day, report.state.plan

    def located(places: Iterable[Place]) -> list[Point]:
        return list(filter(None, map(day.coordinates_of, places)))

    if not (tasks := located(task.place for task in day.tasks)):
        return None
    paths = {
        route.employee: [gaps[0].origin.place, *(gap.destination.place for gap in gaps)]
        for route in plan.routes
        if route.visits and (gaps := trips_of(day, route))
    }
    homes = located(employee.home for employee in day.employees)
    project = _Projection([*tasks, *homes, *(p for path in paths.values() for p in located(path))])

    def drawn(places: Iterable[Place]) -> list[Point]:
        return list(map(project, located(places)))

    tours = [
        Tour(
            e.name,
            next(iter(drawn([e.home])), None),
            drawn(paths.get(e.name, ())),
            drawn(day.task_by_id[task].place for task in plan.route_of(e.name).tasks),
        )
        for e in day.employees
    ]
    undone = [
        (row.task, point)
        for row in report.rows
        for point in drawn(day.task_by_id[end].place for end in row.ends)
    ]
    km = _round_length(project.width / 4)
    aspect, share = round(project.width / project.height, 3), round(100 * km / project.width, 2)
    return RouteMap(tours, undone, aspect, km, share, len(day.tasks) - len(tasks))


def _round_length(most: float) -> float:
    unit: float = 10 ** math.floor(math.log10(most))
    return max(step * unit for step in (1, 2, 5) if step == 1 or step * unit <= most)
