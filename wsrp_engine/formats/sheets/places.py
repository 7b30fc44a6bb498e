"""The place in a row: its coordinates, its address, or its name in the travel matrix."""

import re
from collections.abc import Iterable
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import Roster, folded, quoted
from wsrp_engine.formats.options import Options, bad_flag
from wsrp_engine.formats.sheets.cells import as_latitude, as_longitude, as_name, as_text, bad
from wsrp_engine.formats.sheets.table import Row, Table
from wsrp_engine.formats.sheets.vocabulary import is_word
from wsrp_engine.model.clock import invalid
from wsrp_engine.model.places import ANYWHERE, Place

_DEGREES = r"([-+]?[0-9]+(?:\.[0-9]+)?)"
_PAIR = re.compile(rf"[(\[]?{_DEGREES} ?[,; ] ?{_DEGREES}[)\]]?")
_ADDRESS_PARTS = ("address", "street", "city", "region", "postcode", "country")
_LOCATING = ("place", "address", "street", "postcode")


class Unlocated(list[float]):
    """The coordinates of an address. Records hold it empty, until `Places.locate` fills it."""

    def __init__(self, address: str, row: Row | None, column: str) -> None:
        self.address, self.row, self.column = address, row, column

    def __bool__(self) -> bool:
        return True

    def where(self) -> str:
        return self.row.where(self.column) if self.row else self.column


class Places:
    def __init__(self, names: Iterable[str] | None, options: Options) -> None:
        self._roster = None if names is None else Roster(names)
        self._options = options
        self._addresses: dict[str, Unlocated] = {}
        self.coordinates: dict[str, tuple[float, float]] = {}

    def can_be_in(self, table: Table) -> bool:
        header = table.header
        return bool(
            self._roster or header.has("latitude", "longitude") or header.has_any(*_LOCATING)
        )

    def require_columns(self, table: Table) -> None:
        has_degrees = table.header.has("latitude", "longitude") or table.header.has("place")
        if not self.can_be_in(table):
            table.error(say("sheet-no-places", **_degree_columns(table)))
        elif not (self._roster or has_degrees or self._options.geocoder):
            column = next(name for name in _LOCATING if table.header.has(name))
            # An address column may hold coordinates, which need no server.
            if not any(_PAIR.fullmatch(str(row.cell(column))) for row in table.rows[:1]):
                cause = say("export-needs-geocoder", **_degree_columns(table))
                table.findings.error(table.where(column), cause)

    def is_given(self, row: Row, prefix: str = "") -> bool:
        return any(row.has(prefix + name) for name in ("latitude", "longitude", *_LOCATING))

    def of(self, row: Row, prefix: str = "", own_name: str | None = None) -> Any:
        """With a matrix and no place column, a row's place goes by the row's own name."""
        latitude, longitude, column = (prefix + name for name in ("latitude", "longitude", "place"))
        if not (prefix or row.table.header.has(column)) and row.table.header.has("address"):
            column = "address"
        point = None
        if by_degrees := row.has(latitude) or row.has(longitude):
            point = _point_in(row, latitude, longitude)
        if self._roster:
            column = own_name if own_name and not row.table.header.has(column) else column
            name = row.get(column, self._as_known, needed=True)
            if name and point:
                self.coordinates.setdefault(name, point)
            return name
        # 0, 0 is what a failed look-up leaves, so the address deserves another.
        if by_degrees and not (point == (0, 0) and self._options.geocoder and address_of(row)):
            return point
        text = row.get(column, as_text) or ""
        if is_word(text, "anywhere") or _PAIR.fullmatch(text):
            return row.get(column, _as_point)
        if address := (text if prefix else address_of(row) or text):
            column = next(name for name in (column, *_ADDRESS_PARTS) if row.has(name))
            return self._addresses.setdefault(address, Unlocated(address, row, column))
        if row.table.header.has(column) and not row.table.header.has(latitude):
            return row.get(column, _as_point, needed=True)
        return _point_in(row, latitude, longitude)

    def of_flag(self, flag: str, text: str) -> Any:
        try:
            if self._roster:
                return self._as_known(text)
            if self._options.geocoder and not _PAIR.fullmatch(text.strip()):
                return self._addresses.setdefault(as_text(text), Unlocated(text, None, flag))
            return _as_point(text)
        except ValueError as error:
            raise bad_flag(flag, text, str(error)) from None

    def _as_known(self, cell: Any) -> str:
        name = as_name(cell)
        if place := self._roster and self._roster.find(name):
            return place
        if is_word(name, "anywhere"):
            return ANYWHERE
        raise invalid("file-place-unknown", place=quoted(name))

    def locate(self, findings: Findings) -> None:
        """Called last, so that no address is sent anywhere for a file that is refused anyway."""
        if self._addresses and not self._options.geocoder:
            address, first = next(iter(self._addresses.items()))
            cause = say("export-addresses", address=quoted(address), count=len(self._addresses))
            findings.error(first.where(), cause)
        findings.raise_errors()
        if not (self._addresses and self._options.geocoder):
            return
        from wsrp_engine.formats.servers.geocoder import geocode

        found = geocode(
            list(self._addresses), self._options.geocoder, self._options.on_progress, findings
        )
        for address, place in self._addresses.items():
            place += found.get(address, ())
            if address not in found:
                findings.error(
                    place.where(), say("server-address-unknown", address=quoted(address))
                )
        findings.raise_errors()


def address_of(row: Row) -> str:
    """The address column, and whatever the columns of its parts add to it."""
    parts: list[str] = []
    for name in filter(row.has, _ADDRESS_PARTS):
        part = row.get(name, as_text)
        if not part or _PAIR.fullmatch(part):
            continue
        if not (parts and f" {_spaced(part)} " in f" {_spaced(' '.join(parts))} "):
            parts.append(part)
    return ", ".join(parts)


def _spaced(text: str) -> str:
    return folded(text.replace(",", " "))


def _degree_columns(table: Table) -> dict[str, str]:
    return {name: table.named(name) for name in ("latitude", "longitude")}


def _point_in(row: Row, latitude: str, longitude: str) -> tuple[float, float] | None:
    north = row.get(latitude, as_latitude, needed=True)
    east = row.get(longitude, as_longitude, needed=True)
    return None if north is None or east is None else (north, east)


def _as_point(cell: Any) -> Place:
    text = as_name(cell)
    if match := _PAIR.fullmatch(text):
        return as_latitude(match[1]), as_longitude(match[2])
    if is_word(text, "anywhere"):
        return ANYWHERE
    raise bad("cell-not-point", cell)
