"""The place in a row: its coordinates, or its name in the travel matrix."""

import re
from typing import Any

from wsrp_engine.formats.names import Roster, quoted
from wsrp_engine.formats.sheets.cells import as_latitude, as_longitude, as_name
from wsrp_engine.formats.sheets.matrix import Matrix
from wsrp_engine.formats.sheets.table import Row, Table
from wsrp_engine.model.places import Place

_PAIR = re.compile(r"[(\[]?(-?[0-9]+\.[0-9]+) ?[,; ] ?(-?[0-9]+\.[0-9]+)[)\]]?")


class Places:
    def __init__(self, matrix: Matrix | None) -> None:
        self._matrix = matrix
        self._roster = Roster(matrix or ())
        self._coordinates: dict[str, tuple[float, float]] = {}

    def require_columns(self, table: Table) -> None:
        if self._matrix is None:
            missing = "it needs the columns 'Latitude' and 'Longitude', or a travel matrix"
            table.require(("latitude", "longitude"), ("place",), missing=missing)

    def is_given(self, row: Row, prefix: str = "") -> bool:
        return any(row.has(prefix + name) for name in ("latitude", "longitude", "place"))

    def of(self, row: Row, prefix: str = "", own_name: str | None = None) -> Place | None:
        """With a matrix and no place column, a row's place goes by the row's own name."""
        latitude, longitude, place = (prefix + name for name in ("latitude", "longitude", "place"))
        by_degrees = row.has(latitude) or row.has(longitude)
        if self._matrix is None and not by_degrees and row.has(place):
            return row.get(place, _as_pair)
        coordinates = None
        if self._matrix is None or by_degrees:
            north = row.get(latitude, as_latitude, needed=True)
            east = row.get(longitude, as_longitude, needed=True)
            coordinates = None if north is None or east is None else (north, east)
        if self._matrix is None:
            return coordinates
        column = own_name if own_name and not row.table.header.has(place) else place
        name = row.get(column, self._as_known, needed=True)
        if name and coordinates:
            self._coordinates.setdefault(name, coordinates)
        return name

    def _as_known(self, cell: Any) -> str:
        place = self._roster.find(as_name(cell))
        if place is None:
            raise ValueError(f"the place {quoted(as_name(cell))} is not in the travel matrix")
        return place

    def travel(self) -> dict[str, Any] | None:
        if self._matrix is None:
            return None
        coordinates = [self._coordinates.get(place) for place in self._matrix]
        return {
            "places": list(self._matrix),
            "minutes": list(self._matrix.values()),
            "coordinates": coordinates if self._coordinates else None,
        }


def _as_pair(cell: Any) -> tuple[float, float]:
    match = _PAIR.fullmatch(as_name(cell))
    if match is None:
        raise ValueError(
            f"{quoted(cell)} is not a latitude and a longitude, and there is no travel matrix"
        )
    return as_latitude(match[1]), as_longitude(match[2])
