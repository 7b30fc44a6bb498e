"""A day whose travel is by real roads. The legs become its matrix, so it needs the server once."""

from collections import Counter
from functools import cache
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.changed_day import changed
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.likely_mistakes import places_in_use
from wsrp_engine.formats.limits import MAX_ROAD_PLACES
from wsrp_engine.formats.names import listed, quoted
from wsrp_engine.formats.options import Progress
from wsrp_engine.formats.servers.osrm import Point, Table
from wsrp_engine.formats.servers.server import Server
from wsrp_engine.model.clock import minutes
from wsrp_engine.model.day import Day, Employee
from wsrp_engine.model.places import ANYWHERE, Place, TravelMatrix

# The server moves each point to the nearest road, however far that is, and says nothing.
_A_WALK_METRES = 300
_OFF_THE_MAP_METRES = 5000
_NAMED = 5


def with_real_roads(day: Day, url: str, on_progress: Progress | None, findings: Findings) -> Day:
    server = Server("--osrm", url)
    # A VROOM vehicle keeps its profile among its unused keys where the file has no matrix for it.
    profiles = {str(employee.extra.get("profile", "car")) for employee in day.employees}
    if len(profiles) > 1 or (day.travel and (day.travel.profiles or day.travel.costs)):
        findings.refuse(say("server-osrm-profiles"))
    owners = _owners(day)
    point_of = {place: day.coordinates_of(place) for place in owners}
    if lost := [owners[place] for place, point in point_of.items() if point is None]:
        findings.refuse(say("server-osrm-no-coordinates", names=listed(lost)))
    located = {place: _rounded(point) for place, point in point_of.items() if point}
    who = {point: owners[place] for place, point in reversed(located.items())}
    points = list(dict.fromkeys(located.values()))
    if len(points) > MAX_ROAD_PLACES:
        counts = {"count": len(points), "legs": len(points) ** 2, "most": MAX_ROAD_PLACES}
        findings.refuse(say("server-osrm-too-many", **counts))
    table = Table(server, points, on_progress)
    _check(table, [who[point] for point in points], findings)
    # A matrix keeps its names, which decide whether two visits are at the same place.
    names = {p: p if isinstance(p, str) else f"{n:.6f},{e:.6f}" for p, (n, e) in located.items()}
    findings.note(say("server-osrm-read", url=server.url, count=len(points)))
    estimated = findings.withdraw("travel")
    tasks = (t.model_copy(update={"place": names.get(t.place, t.place)}) for t in day.tasks)
    return changed(
        day,
        employees=tuple(_renamed(employee, names) for employee in day.employees),
        tasks=tuple(tasks),
        travel=_matrix(table, points, {names[place]: point for place, point in located.items()}),
        caveats=tuple(caveat for caveat in day.caveats if caveat != estimated),
    )


def _owners(day: Day) -> dict[Place, str]:
    """Each place, with the first task or employee that has it."""
    owners: dict[Place, str] = {}
    for name, place in places_in_use(day):
        owners.setdefault(place, name)
    owners.pop(ANYWHERE, None)
    return owners


def _rounded(point: Point) -> Point:
    """OSRM keeps six decimals, a tenth of a metre."""
    return round(point[0], 6), round(point[1], 6)


def _check(table: Table, names: list[str], findings: Findings) -> None:
    strays = sorted(zip(table.off_road, names, strict=True), reverse=True)
    for metres, name in strays:
        if metres > _OFF_THE_MAP_METRES:
            findings.error("", say("server-off-the-map", who=quoted(name), km=round(metres / 1000)))
    findings.raise_errors()
    if far := [(metres, name) for metres, name in strays if metres > _A_WALK_METRES]:
        shown = listed(name for _, name in far)
        findings.warn(say("server-off-road", names=shown, metres=round(far[0][0]), count=len(far)))
    gaps = [
        (origin, destination)
        for origin, (times, lengths) in enumerate(zip(table.seconds, table.metres, strict=True))
        if None in times or None in lengths
        for destination, leg in enumerate(zip(times, lengths, strict=True))
        if None in leg and origin != destination
    ]
    # One point on an island has no route to any other, and is the one to mend.
    for _ in range(_NAMED):
        if gaps:
            ((culprit, count),) = Counter(end for gap in gaps for end in gap).most_common(1)
            first = next(gap for gap in gaps if culprit in gap)
            leg = {"origin": quoted(names[first[0]]), "destination": quoted(names[first[1]])}
            findings.error(
                "", say("server-no-route", who=quoted(names[culprit]), count=count, **leg)
            )
            gaps = [gap for gap in gaps if culprit not in gap]
    findings.raise_errors()


def _matrix(table: Table, points: list[Point], point_of: dict[str, Point]) -> TravelMatrix:
    row_of = {point: row for row, point in enumerate(points)}
    order = [row_of[point] for point in point_of.values()]
    # Millions of legs then share some thousands of numbers.
    as_minutes = cache(minutes)
    fields: dict[str, Any] = {
        "places": tuple(point_of),
        "coordinates": tuple(point_of.values()),
        "minutes": tuple(
            tuple(as_minutes(table.seconds[a][b] or 0) if a != b else 0 for b in order)
            for a in order
        ),
        "metres": tuple(
            tuple(table.metres[a][b] or 0 if a != b else 0 for b in order) for a in order
        ),
    }
    return TravelMatrix.model_construct(**fields)


def _renamed(employee: Employee, names: dict[Place, str]) -> Employee:
    meetings = (
        a.model_copy(update={"place": names.get(a.place, a.place)}) for a in employee.appointments
    )
    return employee.model_copy(
        update={
            "home": names.get(employee.home, employee.home),
            "finish": employee.finish and names.get(employee.finish, employee.finish),
            "appointments": tuple(meetings),
        }
    )
