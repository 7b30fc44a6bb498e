"""The travel sheet: places along the top and down the side, and minutes from row to column."""

import re
from typing import Any

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.limits import MAX_TRAVEL_MINUTES
from wsrp_engine.formats.names import Roster, listed, quoted
from wsrp_engine.formats.sheets.cells import as_name, as_span, rounded_up, text_of
from wsrp_engine.formats.sheets.columns import unit_of
from wsrp_engine.formats.sheets.header import TITLE_ROWS
from wsrp_engine.formats.sheets.sheet import Sheet, is_filled
from wsrp_engine.formats.sheets.table import without_error

Matrix = dict[str, list[int]]

_DISTANCE = re.compile(r"\b(?:km|kilomet(?:er|re)s|miles|met(?:er|re)s)\b(?!/)", re.IGNORECASE)
_SHAPE = "a matrix has the places along its top row, and the same places down its first column"


def read_matrix(sheet: Sheet, findings: Findings) -> Matrix:
    """Each place's row. The places come in the order of the columns."""
    top, side = _corner(sheet)
    number, cells = sheet.rows[top]
    above = " ".join(text_of(c) for _, row in sheet.rows[:top] for c in row if c != "")
    caption = f"{above} {text_of(cells[side])} {sheet.name}"
    if unit := _DISTANCE.search(caption):
        findings.error(sheet.label, f"travel is a time in minutes, and this is in {unit[0]}")
    columns = _columns(sheet, top, side, findings)
    roster = Roster(columns)
    reader = _RowReader(sheet, columns, _unit(caption), findings)
    rows: Matrix = {}
    for number, cells in sheet.rows[top + 1 :]:
        name = text_of(cells[side]) if side < len(cells) else ""
        place = roster.find(name)
        if place is None:
            findings.error(sheet.where(number, side), f"{quoted(name)} heads no column: {_SHAPE}")
        elif place in rows:
            findings.error(sheet.where(number, side), f"{quoted(name)} has more than one row")
        else:
            rows[place] = reader.minutes(place, number, cells)
    if missing := [place for place in columns if place not in rows]:
        findings.error(sheet.label, f"there is no row for {listed(missing)}")
    return {place: rows.get(place, []) for place in columns}


def _unit(caption: str) -> float:
    """Only a unit that is spelt out or bracketed counts, since a title may hold any letter."""
    match = re.search(r"\b(?:minutes|seconds|hours)\b|\((?:min|s|sec|h)\)", caption, re.IGNORECASE)
    return unit_of(match[0]) if match else 1


def _corner(sheet: Sheet) -> tuple[int, int]:
    """The position of the row that names the places, and the column that names them again."""
    last = sheet.rows[-1][1]
    side = next(column for column, cell in enumerate(last) if is_filled([cell]))
    for top, (_, cells) in enumerate(sheet.rows[:-1][:TITLE_ROWS]):
        below = sheet.rows[top + 1][1][side : side + 1]
        if below and Roster(map(text_of, filter(_is_text, cells[side + 1 :]))).find(
            text_of(below[0])
        ):
            return top, side
    return next((top for top, (_, row) in enumerate(sheet.rows) if len(row) > side), 0), side


def _is_text(cell: Any) -> bool:
    return text_of(cell) != ""


def _columns(sheet: Sheet, top: int, side: int, findings: Findings) -> dict[str, int]:
    number, cells = sheet.rows[top]
    columns: dict[str, int] = {}
    for column, cell in enumerate(cells):
        if column > side and _is_text(cell):
            try:
                if columns.setdefault(as_name(cell), column) != column:
                    raise ValueError(f"{quoted(text_of(cell))} heads more than one column")
            except ValueError as error:
                findings.error(sheet.where(number, column), str(error))
    return columns


class _RowReader:
    def __init__(self, sheet: Sheet, columns: dict[str, int], unit: float, findings: Findings):
        self._sheet, self._columns, self._unit, self._findings = sheet, columns, unit, findings
        self._width = max(columns.values(), default=0) + 1
        # A million cells hold only some hundreds of different values.
        self._known: dict[tuple[type, Any], int] = {}

    def minutes(self, origin: str, number: int, cells: list[Any]) -> list[int]:
        if is_filled(cells[self._width :]):
            self._findings.error(self._sheet.where(number), "the row is longer than the header")
        cells = cells + [""] * (self._width - len(cells))
        row = []
        for place, column in self._columns.items():
            cell = cells[column]
            if (minutes := self._known.get((type(cell), cell))) is None:
                try:
                    is_void = place == origin and text_of(cell) in ("", "-")
                    minutes = 0 if is_void else self._read(cell)
                except ValueError as error:
                    where = f"{self._sheet.where(number, column)} ({origin} to {place})"
                    self._findings.error(where, str(error))
            row.append(minutes or 0)
        return row

    def _read(self, cell: Any) -> int:
        if not _is_text(cell):
            raise ValueError("the cell is empty")
        exact = as_span(without_error(cell), self._unit)
        if exact > MAX_TRAVEL_MINUTES:
            raise ValueError(f"{quoted(cell)} is too long for a trip")
        minutes = self._known[type(cell), cell] = rounded_up(exact)
        if minutes != round(exact, 2):
            self._findings.warn(f"in {self._sheet.title}, times are rounded up to whole minutes")
        return minutes
