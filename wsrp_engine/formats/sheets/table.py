"""The rows under a header. A cell that cannot be read is noted with its place, and gives None."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.sheets.archive import UNCALCULATED
from wsrp_engine.formats.sheets.cells import (
    as_duration,
    as_number,
    as_time,
    is_number,
    split_date,
    text_of,
)
from wsrp_engine.formats.sheets.columns import Layout, unit_of
from wsrp_engine.formats.sheets.header import Header, check_header, find_header
from wsrp_engine.formats.sheets.sheet import Sheet, column_letters, is_filled
from wsrp_engine.model.clock import clock

Value = TypeVar("Value")

_ERROR_CELL = re.compile(r"#(?:N/A|[A-Z/0]{3,12}[!?]|###+)|Err:5[0-9][0-9]")
_EMPTY_MARKS = ("", "-", "–", "—")


@dataclass
class Reading:
    """What the tables of one day or plan share."""

    findings: Findings
    first_date: str | None = None


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    header: Header
    reading: Reading
    _units: dict[str, float] = field(default_factory=dict)

    def __iter__(self) -> Iterator["Row"]:
        for number, cells in self.sheet.rows[self.header.position + 1 :]:
            row = Row(self, number, cells)
            if self._lines_up(row) and any(map(row.has, self.header.columns)):
                yield row

    def _lines_up(self, row: "Row") -> bool:
        texts = self.header.texts
        if self.sheet.is_text and is_filled(row.cells[len(texts) :]):
            row.error(
                f"it has {len(row.cells)} cells and the header has {len(texts)}. "
                "Does a name or a decimal number hold the separator without quotes?"
            )
            return False
        is_last = row.number == self.sheet.rows[-1][0]
        # The course's plans leave out the empty cells of an undone task.
        is_short = any(texts[len(row.cells) :]) and not self.header.has("performed")
        if is_last and is_short and self.sheet.ends_abruptly:
            row.error("it stops before its last column. Is the file cut off?")
            return False
        return True

    def require(self, *choices: tuple[str, ...], missing: str) -> None:
        """Note an error unless the header has all the fields of one of the choices."""
        if not any(self.header.has(*fields) for fields in choices):
            where = self.sheet.where(self.sheet.rows[self.header.position][0])
            self.reading.findings.error(where, missing)

    def numbers_of(self, *fields: str) -> list[str]:
        """The endings under which these fields repeat: "", " 2" and so on."""
        parts = (name.partition(" ") for name in self.header.columns)
        endings = {gap + number for name, gap, number in parts if name in fields}
        return sorted(endings, key=lambda ending: (len(ending), ending))

    def unit(self, name: str) -> float:
        if name not in self._units:
            self._units[name] = unit_of(self.header.texts[self.header.columns[name]])
        return self._units[name]


def open_table(sheet: Sheet, layout: Layout, reading: Reading) -> Table | None:
    header = find_header(sheet, layout)
    if header is None:
        needed = ", ".join(map(layout.header_for, layout.required))
        reading.findings.error(
            sheet.label, f"no header row was found, with columns such as {needed}"
        )
        return None
    check_header(sheet, header, layout, reading.findings)
    return Table(sheet, header, reading) if header.has(*layout.required) else None


@dataclass(frozen=True)
class Row:
    table: Table
    number: int
    cells: list[Any]

    def cell(self, name: str) -> Any:
        column = self.table.header.columns.get(name)
        return "" if column is None or column >= len(self.cells) else self.cells[column]

    def has(self, name: str) -> bool:
        cell = self.cell(name)
        return not isinstance(cell, str) or text_of(cell) not in _EMPTY_MARKS

    def error(self, cause: str, name: str | None = None) -> None:
        self.table.reading.findings.error(self.where(name), cause)

    def where(self, name: str | None) -> str:
        where = self.table.sheet.where(self.number)
        column = self.table.header.columns.get(name or "")
        if column is None:
            return where
        return f"{where}, column {column_letters(column)} ({self.table.header.texts[column][:60]})"

    def get(self, name: str, read: Callable[[Any], Value], *, needed: bool = False) -> Value | None:
        if not self.has(name):
            if needed:
                is_there = self.table.header.has(name)
                self.error("the cell is empty" if is_there else f"the {name} is missing", name)
            return None
        try:
            return read(without_error(self.cell(name)))
        except ValueError as error:
            self.error(str(error), name)
            return None

    def duration(self, name: str) -> int | None:
        return self.get(name, lambda cell: as_duration(cell, self.table.unit(name)), needed=True)

    def time(self, name: str, *, needed: bool = False) -> int | None:
        return self.get(name, lambda cell: self._time(cell, name), needed=needed)

    def _time(self, cell: Any, name: str) -> int:
        reading = self.table.reading
        date, cell = split_date(cell)
        reading.first_date = reading.first_date or date
        if date not in (None, reading.first_date):
            raise ValueError(
                f"it is on {date}, and another time is on {reading.first_date}: "
                "a file holds one day"
            )
        minutes = as_time(cell)
        if is_number(cell) and as_number(cell) >= 1:
            reading.findings.warn(
                f"{self.where(name)}: times that are bare numbers are read as minutes from "
                f"midnight, so {quoted(text_of(cell))} is {clock(minutes)}",
                topic="bare times",
            )
        return minutes


def without_error(cell: Any) -> Any:
    if cell == UNCALCULATED:
        raise ValueError("its formula has no saved result: open the workbook and save it again")
    if isinstance(cell, str) and _ERROR_CELL.fullmatch(cell):
        raise ValueError(f"the cell holds the error {cell}")
    return cell
