"""Travel between many places at once, as arrays."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.model.day import Day
from wsrp_engine.model.places import EARTH_RADIUS_KM, Place

Array = NDArray[np.int64]

# A matrix may mark a closed road with any huge number; sums of legs must not overflow.
_LONGEST_LEG = 1_000_000


def minutes_between(day: Day, origins: Sequence[Place], destinations: Sequence[Place]) -> Array:
    """`Day.minutes_between` for every pair, with a row for each origin."""
    if day.travel is not None:
        legs = [min(day.minutes_between(a, b), _LONGEST_LEG) for a in origins for b in destinations]
        return np.array(legs, np.int64).reshape(len(origins), len(destinations))
    here = np.radians(np.array(origins, float)).reshape(-1, 1, 2)
    there = np.radians(np.array(destinations, float)).reshape(1, -1, 2)
    halves = np.sin((there - here) / 2) ** 2
    haversine = halves[..., 0] + np.cos(here[..., 0]) * np.cos(there[..., 0]) * halves[..., 1]
    km = 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(1, np.sqrt(haversine)))
    minutes: Array = np.ceil(km * 60 / day.speed_kmh - 1e-9).astype(np.int64)
    return minutes


def along_longest_axis(day: Day, places: Sequence[Place]) -> Array:
    """Where each place lies between two that are far apart. It needs no coordinates."""

    def from_farthest(minutes: Array) -> Array:
        return minutes_between(day, [places[int(minutes.argmax())]], places).ravel()

    from_one_end = from_farthest(minutes_between(day, places[:1], places).ravel())
    # The difference of the squares grows in line with the projection on the axis.
    return from_one_end**2 - from_farthest(from_one_end) ** 2
