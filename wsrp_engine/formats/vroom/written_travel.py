"""A day's places and roads in VROOM's terms."""

from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.likely_mistakes import places_in_use
from wsrp_engine.formats.limits import MAX_ROAD_PLACES
from wsrp_engine.formats.vroom.travel import USUAL_PROFILE
from wsrp_engine.model.day import Day, Employee
from wsrp_engine.model.places import ANYWHERE, Place
from wsrp_engine.model.road_tables import table_of
from wsrp_engine.model.roads import COST_PARTS, Mode, Roads

# The longest leg that VROOM can add up. A larger figure stands for a closed road.
_HIGHEST = 2**32 - 1


class WrittenTravel:
    def __init__(self, day: Day, has_matrix: bool) -> None:
        self._day = day
        used = dict.fromkeys(place for _, place in places_in_use(day) if place != ANYWHERE)
        # VROOM needs a start or an end: someone with neither starts at a place next to all others.
        is_free = any(e.home == e.end_place == ANYWHERE for e in day.employees)
        places: list[Place] = [*(day.travel.places if day.travel else used)]
        places += [ANYWHERE] if is_free and ANYWHERE not in places else []
        is_held = day.travel and not day.known_legs
        if has_matrix and not is_held and len(places) > MAX_ROAD_PLACES:
            raise InputError(say("vroom-too-many-places", count=len(places), most=MAX_ROAD_PLACES))
        self._index = {place: index for index, place in enumerate(places) if has_matrix}
        self._profiles: dict[str, Mode] = {}

    def keys(self, key: str, place: Place) -> dict[str, Any]:
        """`key` is "location", "start" or "end"."""
        point, index = self._day.coordinates_of(place), self._index.get(place)
        keys: dict[str, Any] = {key: [point[1], point[0]]} if point else {}
        return (
            keys
            if index is None or (place, key) == (ANYWHERE, "end")
            else keys | {f"{key}_index": index}
        )

    def manner(self, employee: Employee) -> dict[str, Any]:
        """Straight lines are rounded after the speed factor, so each has a matrix of its own."""
        factor, name = employee.speed_factor, employee.profile or USUAL_PROFILE
        if self._day.travel is None and self._index and factor != 1:
            name, factor = f"speed {factor:g}", 1
        self._profiles[name] = Mode(employee.profile, employee.speed_factor / factor)
        profile = {} if name == USUAL_PROFILE else {"profile": name}
        return profile | ({} if factor == 1 else {"speed_factor": factor})

    def matrices(self) -> dict[str, dict[str, list[list[int]]]]:
        day, places = self._day, list(self._index)
        unused = {name: Mode(name) for name in day.travel.profiles} if day.travel else {}
        counts_metres = any(e.max_distance is not None or e.costs for e in day.employees)
        matrices = {}
        for name, mode in (unused | self._profiles).items() if places else ():
            roads = Roads(day.travel, day.speed_kmh, mode)
            tables = {"durations": table_of(roads, "seconds", places, places)}
            if roads.profile.metres is not None if roads.profile else counts_metres:
                tables["distances"] = table_of(roads, "metres", places, places)
            if roads.profile and roads.profile.costs is not None:
                tables["costs"] = table_of(roads, "cost", places, places) // COST_PARTS
            matrices[name] = {key: rows.clip(max=_HIGHEST).tolist() for key, rows in tables.items()}
        return matrices
