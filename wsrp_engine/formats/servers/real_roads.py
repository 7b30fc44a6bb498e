"""A day whose travel is by real roads. Its legs become its matrix: at once, or as it needs them."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import chain
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.changed_day import changed
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.likely_mistakes import places_in_use
from wsrp_engine.formats.limits import MAX_PLACES_UP_FRONT, MAX_ROAD_PLACES
from wsrp_engine.formats.names import listed, quoted
from wsrp_engine.formats.options import Progress
from wsrp_engine.formats.servers.osrm import Point, Tables
from wsrp_engine.formats.servers.server import Server
from wsrp_engine.model.clock import minutes
from wsrp_engine.model.day import Day, Employee
from wsrp_engine.model.known_legs import MOST_PLACES, Block, KnownLegs
from wsrp_engine.model.places import ANYWHERE, Place, TravelMatrix
from wsrp_engine.model.plan import Plan

# The server moves each point to the nearest road, however far that is, and says nothing.
_A_WALK_METRES = 300
_OFF_THE_MAP_METRES = 5000
_NAMED = 5

_Report = Callable[[float], None]
# An origin and a destination with no route between them.
_Gap = tuple[int, int]


def with_real_roads(
    day: Day,
    plan: Plan | None,
    url: str,
    all_legs: bool,
    on_progress: Progress | None,
    findings: Findings,
) -> Day:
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
    # A matrix keeps its names, which decide whether two visits are at the same place.
    names = {p: p if isinstance(p, str) else f"{n:.6f},{e:.6f}" for p, (n, e) in located.items()}
    points = {names[place]: point for place, point in located.items()}
    who = {names[place]: owners[place] for place in reversed(located)}
    count = len(set(points.values()))
    if len(points) > MOST_PLACES:
        findings.refuse(say("server-osrm-too-many", count=len(points), most=MOST_PLACES))

    def report(fraction: float) -> None:
        if on_progress:
            on_progress(say("server-osrm-progress", count=count), fraction)

    # With no plan, one is about to be made, and its time limit should not go on waiting.
    if count <= (MAX_ROAD_PLACES if all_legs or plan is None else MAX_PLACES_UP_FRONT):
        travel = _whole_matrix(server, points, who, report, findings)
        findings.note(say("server-osrm-read", url=server.url, count=count))
    else:
        routes = [[names[p] for p in route if p in names] for route in _routes(day, plan)]
        travel = _first_legs(server, points, who, routes, report, findings)
        findings.note(say("server-osrm-read-as-needed", url=server.url, count=count))
    estimated = findings.withdraw("travel")
    tasks = (t.model_copy(update={"place": names.get(t.place, t.place)}) for t in day.tasks)
    return changed(
        day,
        employees=tuple(_renamed(employee, names) for employee in day.employees),
        tasks=tuple(tasks),
        travel=travel,
        caveats=tuple(caveat for caveat in day.caveats if caveat != estimated),
    )


def reconnect(day: Day, url: str) -> None:
    """Lets a stored day fetch the legs that it lacks. Nothing is sent until one is needed."""
    server, travel = Server("--osrm", url), day.travel
    assert travel and travel.legs and travel.coordinates
    owners = _owners(day)
    travel.legs.source = Tables(server, [point for point in travel.coordinates if point])
    travel.legs.owners = [quoted(owners.get(place, place)) for place in travel.places]


def _routes(day: Day, plan: Plan | None) -> Iterator[list[Place]]:
    """The places of each employee's day. A plan that names strangers is refused later."""
    for e in day.employees:
        tasks = map(day.task_by_id.get, plan.route_of(e.name).tasks if plan else ())
        stops = [task.place for task in tasks if task] + [a.place for a in e.appointments]
        yield [e.home, e.end_place, *stops]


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


def _gaps(
    origins: Sequence[int], destinations: Sequence[int], seconds: Block, metres: Block
) -> list[_Gap]:
    return [
        (origin, destination)
        for origin, times, lengths in zip(origins, seconds, metres, strict=True)
        if None in times or None in lengths
        for destination, *leg in zip(destinations, times, lengths, strict=True)
        if None in leg
    ]


def _check(tables: Tables, gaps: list[_Gap], names: list[str], findings: Findings) -> None:
    strays = sorted(zip(tables.off_road, names, strict=True), reverse=True)
    for metres, name in strays:
        if metres > _OFF_THE_MAP_METRES:
            findings.error("", say("server-off-the-map", who=quoted(name), km=round(metres / 1000)))
    findings.raise_errors()
    if far := [(metres, name) for metres, name in strays if metres > _A_WALK_METRES]:
        shown = listed(name for _, name in far)
        findings.warn(say("server-off-road", names=shown, metres=round(far[0][0]), count=len(far)))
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


def _whole_matrix(
    server: Server,
    point_of: dict[str, Point],
    who: dict[str, str],
    report: _Report,
    findings: Findings,
) -> TravelMatrix:
    row_of = {point: row for row, point in enumerate(dict.fromkeys(point_of.values()))}
    tables, rows = Tables(server, list(row_of)), range(len(row_of))
    seconds, metres = tables(rows, rows, report)
    owners = {point: who[name] for name, point in reversed(point_of.items())}
    _check(tables, _gaps(rows, rows, seconds, metres), [owners[p] for p in row_of], findings)
    order = [row_of[point] for point in point_of.values()]
    # Millions of legs then share some thousands of numbers.
    as_minutes = cache(minutes)
    fields: dict[str, Any] = {
        "places": tuple(point_of),
        "coordinates": tuple(point_of.values()),
        "minutes": tuple(tuple(as_minutes(seconds[a][b] or 0) for b in order) for a in order),
        "metres": tuple(tuple(metres[a][b] for b in order) for a in order),
    }
    return TravelMatrix.model_construct(**fields)


def _first_legs(
    server: Server,
    point_of: dict[str, Point],
    who: dict[str, str],
    routes: list[list[str]],
    report: _Report,
    findings: Findings,
) -> TravelMatrix:
    """Each route's own table, and each place's leg to the first, which shows strays and islands."""
    # Route by route, as `KnownLegs` expects.
    places = tuple(dict.fromkeys(chain(*routes, point_of)))
    row_of = {place: row for row, place in enumerate(places)}
    points = tuple(point_of[place] for place in places)
    tables, legs = Tables(server, points), KnownLegs(len(places))
    own = (sorted({row_of[place] for place in route}) for route in routes)
    wanted = [([*row_of.values()], [0]), *((rows, rows) for rows in own if len(rows) > 1)]
    gaps = []
    for done, ends in enumerate(wanted):
        report(done / len(wanted))
        blocks = tables(*ends)
        legs.add_block(*ends, *blocks)
        gaps += _gaps(*ends, *blocks)
    report(1)
    _check(tables, list(dict.fromkeys(gaps)), [who[place] for place in places], findings)
    legs.source, legs.owners = tables, [quoted(who[place]) for place in places]
    return TravelMatrix.model_construct(places=places, coordinates=points, minutes=(), legs=legs)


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
