"""One employee's legs as arrays. Rules import it only to pose, so `check` does not load numpy."""

import numpy as np

from wsrp_engine.model.clock import seconds
from wsrp_engine.model.road_tables import Array, remembered_table, table_of
from wsrp_engine.model.totals import task_rate
from wsrp_engine.rules.problem import ENDLESS, Legs
from wsrp_engine.rules.rule import Posing

# Up to this many nodes, a route's own table is kept. Beyond, only the part that a district shares.
_FEW_NODES = 60


def legs_of(posing: Posing) -> Legs:
    travel = leg_table(posing, "seconds")
    setup = _setups(posing)
    cost = travel if posing.day.objective == "work" else leg_table(posing, "cost")
    if rate := task_rate(posing.employee):
        durations = [node.duration if node.task else 0 for node in posing.nodes]
        cost = cost + rate * (setup + np.array([*durations, 0]))
    straight = travel = travel if travel.max() <= ENDLESS else np.minimum(travel, ENDLESS)
    if posing.past.ready is not None and posing.past.place == posing.employee.end_place:
        posing.excused.append((-1, -1))
    if posing.excused:
        straight = travel.copy()
        straight[tuple(zip(*posing.excused, strict=True))] = -ENDLESS
    return Legs(travel, cost, straight, setup)


def leg_table(posing: Posing, table: str) -> Array:
    """`table` is "seconds", "metres" or "cost"."""
    roads, past, places = posing.day.roads(posing.employee), posing.past, posing.places
    origins, destinations = [*places, past.place], [*places, posing.employee.end_place]
    if len(places) <= _FEW_NODES:
        legs = remembered_table(roads, table, tuple(origins), tuple(destinations)).copy()
    else:
        count = len(posing.tasks)
        shared = tuple(places[:count])
        legs = np.empty((len(origins), len(origins)), np.int64)
        legs[:count, :count] = remembered_table(roads, table, shared, shared)
        legs[count:] = table_of(roads, table, origins[count:], destinations)
        legs[:count, count:] = table_of(roads, table, origins[:count], destinations[count:])
    if past.gaps and past.gaps[-1].destination.kind == "waypoint":
        legs[-1, [place == past.place for place in destinations]] = 0
    if all(gap.is_still and gap.destination.kind == "waypoint" for gap in past.gaps):
        # With no stop at all, they stay at home.
        legs[-1, -1] = 0
    return legs


def _setups(posing: Posing) -> Array:
    size = len(posing.nodes) + 1
    own = [seconds(posing.employee.setup_of(task)) for task in posing.tasks]
    if not any(own):
        # Not `broadcast_to`, which takes longer for a short route than all the rest of its legs.
        return np.ndarray((size, size), np.int64, bytes(8), strides=(0, 0))
    numbers: dict[object, int] = {}
    places = [*posing.places, posing.past.last_stop.place]
    spots = np.array([numbers.setdefault(place, len(numbers)) for place in places])
    setups: Array = (spots[:, None] != spots) * np.array([*posing.by_node(own), 0])
    return setups
