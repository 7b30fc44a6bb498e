"""A route against its employee's limits, and the names of its breaks."""

from assistant.catalogue import say
from assistant.phrasing.changes import in_its_unit
from assistant.phrasing.tasks import of_kind
from wsrp_engine.model.breaks import LUNCH
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import gaps_of, loads_along
from wsrp_engine.model.plan import Route
from wsrp_engine.model.totals import travel_of


def peak_loads(day: Day, route: Route) -> dict[str, tuple[int, int]]:
    """For each kind that has a capacity: the most that is aboard, and that capacity."""
    capacity = day.employee_by_name[route.employee].capacity
    loads = loads_along(day, route) if capacity else []
    return {
        kind: (max(load.get(kind, 0) for load in loads), limit) for kind, limit in capacity.items()
    }


def limits_in_use(day: Day, route: Route) -> list[str]:
    employee, peaks = day.employee_by_name[route.employee], peak_loads(day, route)
    parts = [
        of_kind(say("in-use-capacity", used=used, limit=limit), kind, len(peaks))
        for kind, (used, limit) in peaks.items()
    ]
    used = {"max_tasks": len(route.visits), "max_travel": travel_of(day, route)}
    if employee.max_distance is not None:
        legs = gaps_of(day, route) if route.visits else []
        metres = day.roads(employee).metres
        used["max_distance"] = sum(metres(leg.origin.place, leg.destination.place) for leg in legs)
    for what, amount in used.items():
        if (limit := getattr(employee, what)) is not None:
            figures = {"used": in_its_unit(what, amount), "limit": in_its_unit(what, limit)}
            parts.append(say(f"in-use-{what}", **figures))
    return parts


def break_name(name: str) -> str:
    return say("pause-lunch") if name == LUNCH else name or say("pause-unnamed")
