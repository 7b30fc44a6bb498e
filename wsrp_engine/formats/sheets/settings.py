"""The settings sheet: a name in one cell, and its value in the next."""

from dataclasses import dataclass
from typing import Any

from wsrp_engine.formats.names import nearest, quoted
from wsrp_engine.formats.sheets.cells import as_number, text_of
from wsrp_engine.formats.sheets.columns import SETTINGS, key_of
from wsrp_engine.formats.sheets.header import Header, header_in
from wsrp_engine.formats.sheets.sheet import Sheet, is_filled
from wsrp_engine.formats.sheets.spans import lunch_of
from wsrp_engine.formats.sheets.table import Reading, Row, Table

_HEADINGS = ("setting", "settings", "key", "parameter", "option")
_KM_IN_A_MILE = 1.609344
_SLOWEST_KMH = 0.1


@dataclass(frozen=True)
class _Settings(Row):
    """The sheet turned on its side, so that it is read like any other row."""

    places: list[str]

    def where(self, name: str | None) -> str:
        column = self.table.header.columns.get(name or "")
        return self.table.sheet.label if column is None else self.places[column]


def read_settings(sheet: Sheet, reading: Reading) -> dict[str, Any]:
    """The fields of the day that the sheet states."""
    row = _turned(sheet, reading)
    header = row.table.header
    fields: dict[str, Any] = {}
    if name := row.get("name", text_of):
        fields["name"] = name
    if speed := row.get("speed", _as_speed):
        in_miles = "mph" in header.texts[header.columns["speed"]].casefold()
        fields["speed_kmh"] = speed * _KM_IN_A_MILE if in_miles else speed
    if (lunch := lunch_of(row)) != "day":
        fields["lunch"] = lunch
    return fields


def _as_speed(cell: Any) -> float:
    speed = as_number(cell.casefold().removesuffix("km/h") if isinstance(cell, str) else cell)
    if speed < _SLOWEST_KMH:
        raise ValueError(f"{quoted(text_of(cell))} is too slow a speed")
    return speed


def _turned(sheet: Sheet, reading: Reading) -> Row:
    columns: dict[str, int] = {}
    values: list[Any] = []
    texts, places = [], []
    is_known = False
    for number, cells in sheet.rows:
        first = next(column for column, cell in enumerate(cells) if is_filled([cell]))
        name, rest = text_of(cells[first]), cells[first + 1 :]
        value = rest[0] if rest else ""
        field = next(iter(header_in([name], SETTINGS).columns), None)
        is_known = is_known or field is not None
        where = sheet.where(number, first)
        if key_of(name) in _HEADINGS or key_of(text_of(value)) == "value" or not is_filled(rest):
            continue
        if field is None:
            guess = SETTINGS.fields[nearest(key_of(name), SETTINGS.fields) or "name"][0]
            cause = (
                f"unknown setting {quoted(name)} (the nearest is '{SETTINGS.header_for(guess)}')"
            )
            reading.findings.error(where, cause)
        elif field in columns:
            reading.findings.error(where, f"{quoted(name)} is set more than once")
        elif not is_filled([value]) or header_in([value], SETTINGS).has("speed"):
            reading.findings.error(where, "each setting has a row, with its value in the next cell")
        else:
            columns[field] = len(values)
            texts.append(name)
            values.append(value)
            places.append(f"{sheet.where(number, first + 1)} ({name[:60]})")
    if sheet.rows[1:] and not is_known:
        reading.findings.warn(f"{sheet.title} names no known setting, so it changes nothing")
    return _Settings(Table(sheet, Header(0, texts, columns, []), reading), 0, values, places)
