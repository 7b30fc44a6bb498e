"""`Roads` for many pairs of places at once, as arrays. Both give the same figures."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.model.places import EARTH_RADIUS_KM, Place, Rows
from wsrp_engine.model.roads import COST_PARTS, Roads

Array = NDArray[np.int64]
Floats = NDArray[np.float64]

# A matrix may mark a closed road with any huge number; sums of legs must not overflow.
_HIGHEST = float(1 << 50)


class Places(tuple[Place, ...]):
    """Many places that are asked about again and again, such as a whole fleet's stops."""

    @cached_property
    def radians(self) -> Floats:
        nowhere = (np.nan, np.nan)
        degrees = np.array([nowhere if isinstance(p, str) else p for p in self], float)
        return np.asarray(np.radians(degrees))


def table_of(
    roads: Roads, table: str, origins: Sequence[Place], destinations: Sequence[Place]
) -> Array:
    """`table` names a method of `Roads`. There is a row for each origin."""
    if roads.profile:
        figures = _from_matrix(roads, table, origins, destinations)
    else:
        figures = _from_km(roads, table, _km(origins, destinations))
    return np.minimum(figures, _HIGHEST).astype(np.int64)


@lru_cache(maxsize=6)
def remembered_table(
    roads: Roads, table: str, origins: tuple[Place, ...], destinations: tuple[Place, ...]
) -> Array:
    """It is shared, so it must not be written to."""
    return table_of(roads, table, origins, destinations)


def _from_km(roads: Roads, table: str, km: Floats) -> Floats:
    if table == "metres":
        return np.rint(1000 * km)
    seconds: Floats = 60 * np.ceil(km * 60 / roads.speed_kmh - 1e-9)
    return seconds if table == "seconds" else _cost(roads, 100 * seconds, np.rint(1000 * km))


def _from_matrix(
    roads: Roads, table: str, origins: Sequence[Place], destinations: Sequence[Place]
) -> Floats:
    profile = roads.profile
    assert profile
    rows, columns = ([roads.row_of.get(p) for p in places] for places in (origins, destinations))
    if roads.known_legs:
        roads.known_legs.fetch(*([at for at in ends if at is not None] for ends in (rows, columns)))

    def entries(matrix: Rows | None) -> Floats:
        found = [
            [0 if column is None else matrix[row][column] for column in columns]
            if matrix and row is not None
            else [0] * len(columns)
            for row in rows
        ]
        return np.array(found, float).reshape(len(rows), len(columns))

    if table == "metres":
        return np.rint(entries(profile.metres))
    if table == "cost" and profile.costs is not None:
        costs: Floats = np.rint(COST_PARTS * entries(profile.costs))
        return costs
    hundredths = np.rint(60 * entries(profile.minutes)) * roads.percent
    if table == "seconds":
        return np.asarray(hundredths // 100)
    return _cost(roads, hundredths, np.rint(entries(profile.metres if roads.mode.per_km else None)))


def _cost(roads: Roads, hundredths: Floats, metres: Floats) -> Floats:
    mode = roads.mode
    return np.rint(mode.per_hour * hundredths + mode.per_km * metres * (COST_PARTS // 1000))


def _km(origins: Sequence[Place], destinations: Sequence[Place]) -> Floats:
    here, there = _radians(origins).reshape(-1, 1, 2), _radians(destinations).reshape(1, -1, 2)
    halves = np.sin((there - here) / 2) ** 2
    haversine = halves[..., 0] + np.cos(here[..., 0]) * np.cos(there[..., 0]) * halves[..., 1]
    # `fmax` turns the legs to and from anywhere into 0.
    km: Floats = 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(1, np.sqrt(np.fmax(haversine, 0))))
    return km


def _radians(places: Sequence[Place]) -> Floats:
    return (places if isinstance(places, Places) else Places(places)).radians
