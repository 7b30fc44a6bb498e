"""A sheet of travel: places along the top and down the side, and each leg from row to column."""

import math
import re
from collections.abc import Callable
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.limits import MAX_TRAVEL_MINUTES
from wsrp_engine.formats.names import Roster, listed, quoted
from wsrp_engine.formats.sheets.cells import as_figure, as_name, bad, text_of, without_error
from wsrp_engine.formats.sheets.header import TITLE_ROWS
from wsrp_engine.formats.sheets.sheet import Sheet, is_filled
from wsrp_engine.formats.sheets.times import HAIR, as_length, may_be_minutes
from wsrp_engine.formats.sheets.units import (
    METRES_IN,
    MINUTES_IN,
    MINUTES_SECONDS,
    Units,
    says_minutes_seconds,
    unit_named,
)
from wsrp_engine.formats.sheets.vocabulary import BRACKETED, is_word, word, words_of
from wsrp_engine.model.clock import exact, invalid

Matrix = dict[str, list[float]]

_SPELT_OUT = 5


def read_matrix(sheet: Sheet, holds: str, findings: Findings) -> Matrix:
    """Each place's row of minutes, metres or costs. The places come in the order of the columns."""
    top, side = _corner(sheet)
    number, cells = sheet.rows[top]
    above = " ".join(text_of(c) for _, row in sheet.rows[:top] for c in row if c != "")
    caption = f"{text_of(cells[side])} {above} {sheet.name}"
    columns = _columns(sheet, top, side, findings)
    roster = Roster(columns)
    reader = _RowReader(sheet, columns, _cell_reader(sheet, holds, caption, findings), findings)
    rows: Matrix = {}
    for number, cells in sheet.rows[top + 1 :]:
        name = _name_in(cells[side]) if side < len(cells) else ""
        place = roster.find(name)
        if place is None:
            findings.error(sheet.where(number, side), say("sheet-matrix-shape", name=quoted(name)))
        elif place in rows:
            findings.error(sheet.where(number, side), say("sheet-two-rows", name=quoted(name)))
        else:
            rows[place] = reader.entries(place, number, cells)
    if missing := [place for place in columns if place not in rows]:
        findings.error(sheet.label, say("sheet-no-row", names=listed(missing)))
    return {place: rows.get(place) or [0] * len(columns) for place in columns}


def _cell_reader(
    sheet: Sheet, holds: str, caption: str, findings: Findings
) -> Callable[[Any], float]:
    if holds == "costs":
        return lambda cell: _plain(as_figure(cell))
    if holds == "metres":
        if (distance := _unit(caption, METRES_IN)) is None:
            findings.error(sheet.label, say("sheet-distance-unit"))
        return lambda cell: _plain(round(as_figure(cell) * METRES_IN[distance or "metres"], 6))
    unit = MINUTES_SECONDS if says_minutes_seconds(caption) else _unit(caption, MINUTES_IN)
    if unit is None and (distance := _unit(re.sub(r"(?i)km/h|\(m\)", "", caption), METRES_IN)):
        findings.error(sheet.label, say("sheet-travel-distance", unit=word(distance, "units")))
    keeps_seconds = any(is_word(found, "exact") for found in words_of(caption))

    def as_minutes(cell: Any) -> float:
        length = as_length(cell, unit)
        if length >= 60 and may_be_minutes(cell, unit):
            key = "sheet-hours-or-minutes"
            findings.caveat(say(key, where=sheet.label, value=quoted(text_of(cell))), topic=key)
        minutes = exact(length) if keeps_seconds else math.ceil(length - HAIR)
        if not keeps_seconds and minutes != round(length, 2):
            findings.warn(say("sheet-rounded-up", sheet=sheet.title, exact=quoted(word("exact"))))
        return minutes

    return as_minutes


def _plain(number: float) -> float:
    return int(number) if float(number).is_integer() else number


def _unit(caption: str, units: Units) -> str | None:
    """Only a unit that is spelt out or bracketed counts, since a title may hold any letter."""
    words = re.findall(r"[^\W\d]+", caption)
    words = [w for w in words if len(w) >= _SPELT_OUT or w.casefold() == "km"]
    found = (
        unit_named(w, units) for w in [*words_of(" ".join(BRACKETED.findall(caption))), *words]
    )
    return next((unit for unit in found if unit not in (None, "days")), None)


def _name_in(cell: Any) -> str:
    try:
        return as_name(cell)
    except ValueError:
        return text_of(cell)


def _corner(sheet: Sheet) -> tuple[int, int]:
    """The position of the row that names the places, and the column that names them again."""
    last = sheet.rows[-1][1]
    side = next(column for column, cell in enumerate(last) if is_filled([cell]))
    for top, (_, cells) in enumerate(sheet.rows[:-1][:TITLE_ROWS]):
        below = sheet.rows[top + 1][1][side : side + 1]
        if below and Roster(filter(None, map(text_of, cells[side + 1 :]))).find(text_of(below[0])):
            return top, side
    return next((top for top, (_, row) in enumerate(sheet.rows) if len(row) > side), 0), side


def _columns(sheet: Sheet, top: int, side: int, findings: Findings) -> dict[str, int]:
    number, cells = sheet.rows[top]
    columns: dict[str, int] = {}
    for column, cell in enumerate(cells):
        if column > side and text_of(cell):
            try:
                if columns.setdefault(as_name(cell), column) != column:
                    raise bad("sheet-two-columns", cell)
            except ValueError as error:
                findings.error(sheet.where(number, column), str(error))
    return columns


class _RowReader:
    def __init__(
        self,
        sheet: Sheet,
        columns: dict[str, int],
        read: Callable[[Any], float],
        findings: Findings,
    ) -> None:
        self._sheet, self._columns, self._as_entry, self._findings = sheet, columns, read, findings
        self._width = max(columns.values(), default=0) + 1
        # A million cells hold only some thousands of different values.
        self._known: dict[tuple[type, Any], float] = {}

    def entries(self, origin: str, number: int, cells: list[Any]) -> list[float]:
        if is_filled(cells[self._width :]):
            self._findings.error(self._sheet.where(number), say("sheet-matrix-row-long"))
        cells = cells + [""] * (self._width - len(cells))
        row = []
        for place, column in self._columns.items():
            cell = cells[column]
            if (entry := self._known.get((type(cell), cell))) is None:
                try:
                    is_void = place == origin and text_of(cell) in ("", "-")
                    entry = 0 if is_void else self._read(cell)
                except ValueError as error:
                    leg = say("sheet-leg", origin=origin, destination=place)
                    self._findings.error(f"{self._sheet.where(number, column)} ({leg})", str(error))
            row.append(entry or 0)
        return row

    def _read(self, cell: Any) -> float:
        if not text_of(cell):
            raise invalid("cell-empty")
        entry = self._as_entry(without_error(cell))
        if entry > MAX_TRAVEL_MINUTES:
            raise bad("cell-trip-too-long", cell)
        self._known[type(cell), cell] = entry
        return entry
