"""The rows under a header. A cell that cannot be read is noted with its place, and gives None."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property
from typing import Any, TypeVar

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed, quoted
from wsrp_engine.formats.sheets.cells import (
    EMPTY_MARKS,
    as_number,
    bad,
    is_number,
    is_total,
    text_of,
    without_error,
)
from wsrp_engine.formats.sheets.clocks import Clocks
from wsrp_engine.formats.sheets.columns import TASKS, Layout
from wsrp_engine.formats.sheets.header import Header, find_header
from wsrp_engine.formats.sheets.header_checks import check_header
from wsrp_engine.formats.sheets.header_zones import apply_header_zones
from wsrp_engine.formats.sheets.sheet import Sheet, is_filled
from wsrp_engine.formats.sheets.times import as_duration, as_time, may_be_minutes
from wsrp_engine.formats.sheets.units import MINUTES_IN, unit_of
from wsrp_engine.model.clock import DAY_END, clock

Value = TypeVar("Value")

ROWS_SAMPLED = 200
# A line of this many words, alone in its row under the table, is a report's footer.
_FOOTER_WORDS = 3
_NEVER_SUMMED = ("place", "address", "street", "start", "booked_start", "hours", "date")


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    header: Header
    layout: Layout
    findings: Findings
    clocks: Clocks
    # The unit of each column's bare numbers, once it is known.
    units: dict[str, str | None] = field(default_factory=dict)

    @cached_property
    def rows(self) -> list["Row"]:
        body = self.sheet.rows[self.header.position + 1 :]
        heading = self.sheet.rows[self.header.position][1]
        rows = [Row(self, number, cells) for number, cells in body if cells != heading]
        asides = []
        while rows and (_is_footer(rows[-1]) or (len(rows) > 1 and _is_bare_sum(rows[-1]))):
            asides.append(rows.pop().number)
        kept = []
        for row in rows:
            if _is_total(row):
                asides.append(row.number)
            elif self._lines_up(row) and any(map(row.has, self.header.columns)):
                kept.append(row)
        if asides:
            where = self.sheet.where(min(asides))
            self.findings.warn(say("sheet-totals", where=where, count=len(asides)))
        return apply_header_zones(self, kept)

    def _lines_up(self, row: "Row") -> bool:
        texts = self.header.texts
        if self.sheet.is_text and is_filled(row.cells[len(texts) :]):
            row.error(say("sheet-row-long", count=len(row.cells), size=len(texts)))
            return False
        if self.sheet.ends_abruptly and row.number == self.sheet.rows[-1][0]:
            # The course's plans leave out the empty cells of an undone task.
            is_short = any(texts[len(row.cells) :]) and not self.header.has("performed")
            if is_short:
                row.error(say("sheet-row-short"))
            return not is_short
        return True

    def error(self, cause: str) -> None:
        """A column that the header lacks, perhaps only under a name that we know."""
        if self.header.unread:
            names = listed((self.header.texts[at] for at in self.header.unread), most=20)
            cause = say("sheet-perhaps-renamed", cause=cause, names=names)
        self.findings.error(self.sheet.where(self.sheet.rows[self.header.position][0]), cause)

    def sample(self, column: int | None) -> list[Any]:
        """What the first rows hold in a column."""
        rows = self.sheet.rows[self.header.position + 1 :][:ROWS_SAMPLED]
        cells = (cells[column] for _, cells in rows if column is not None and column < len(cells))
        return [cell for cell in cells if text_of(cell) not in EMPTY_MARKS]

    def where(self, name: str, row: int | None = None) -> str:
        if not self.header.has(name):
            return self.sheet.where(row)
        return f"{self.sheet.where(row, self.header.columns[name])} ({self.header.text(name)[:60]})"

    def named(self, name: str) -> str:
        """What this table calls a column, or would."""
        return quoted(self.header.text(name) if self.header.has(name) else self.layout.column(name))

    def numbers_of(self, *fields: str) -> list[str]:
        """The endings under which these fields repeat: "", " 2" and so on."""
        parts = (name.partition(" ") for name in self.header.columns)
        endings = {gap + number for name, gap, number in parts if name in fields}
        return sorted(endings, key=lambda ending: (len(ending), ending))

    def unit(self, name: str) -> str | None:
        if name not in self.units:
            self.units[name] = unit_of(self.header.text(name), MINUTES_IN)
        return self.units[name]

    def warn_of_hidden(self, rows: list["Row"]) -> None:
        if count := sum(row.number in self.sheet.hidden_rows for row in rows):
            self.findings.warn(say("sheet-hidden-rows", sheet=self.sheet.title, count=count))


def open_table(
    sheet: Sheet,
    layout: Layout,
    findings: Findings,
    clocks: Clocks,
    settle: Callable[[Table], object] | None = None,
) -> Table | None:
    """None where the header is faulty, which would only bring the same error on every row.

    `settle` gives their meaning to the columns that take it from the others.
    """
    header = find_header(sheet, layout)
    if header is None:
        needed = ", ".join(map(layout.column, layout.required or ("id", "duration")))
        findings.error(sheet.label, say("sheet-no-header", names=needed))
        return None
    table, before = Table(sheet, header, layout, findings, clocks), findings.error_count
    if settle:
        settle(table)
    check_header(sheet, header, layout, findings)
    return table if findings.error_count == before else None


def _filled(row: "Row") -> list[Any]:
    return [cell for cell in row.cells if text_of(cell) not in EMPTY_MARKS]


def _is_sum(cell: Any) -> bool:
    return is_number(cell) or isinstance(cell, timedelta)


def _is_total(row: "Row") -> bool:
    first = next((cell for cell in row.cells if cell != ""), None)
    if not (isinstance(first, str) and first[0] != '"' and is_total(first)):
        return False
    # A task or a customer may be called Total, but then it has a place or a time as well.
    cells = (row.cell(name) for name in _NEVER_SUMMED if row.has(name))
    return all(cell is first or is_number(cell) for cell in cells)


def _is_bare_sum(row: "Row") -> bool:
    """A total with no label, which lacks all that would make it a record."""
    is_record = any(map(row.has, ("id", "name", "customer", "latitude", *_NEVER_SUMMED)))
    return not is_record and all(map(_is_sum, _filled(row)))


def _is_footer(row: "Row") -> bool:
    cells = _filled(row)
    # In a plan or a list of staff, a long name alone may be a whole record.
    is_job = row.table.layout is TASKS
    return is_job and len(cells) == 1 and len(text_of(cells[0]).split()) >= _FOOTER_WORDS


@dataclass(frozen=True, slots=True)
class Row:
    table: Table
    number: int
    cells: list[Any]

    def cell(self, name: str) -> Any:
        column = self.table.header.columns.get(name)
        return "" if column is None or column >= len(self.cells) else self.cells[column]

    def has(self, name: str) -> bool:
        return name in self.table.header.columns and text_of(self.cell(name)) not in EMPTY_MARKS

    def error(self, cause: str, name: str = "") -> None:
        self.table.findings.error(self.where(name), cause)

    def warn(self, name: str, key: str, **arguments: object) -> None:
        """Only of the first such cell in the file."""
        if not self.table.findings.has_warned(key):
            self.table.findings.warn(say(key, where=self.where(name), **arguments), topic=key)

    def caveat(self, name: str, key: str, **arguments: object) -> None:
        """Only of the first such cell in the file."""
        self.table.findings.caveat(say(key, where=self.where(name), **arguments), topic=key)

    def where(self, name: str) -> str:
        return self.table.where(name, self.number)

    def get(self, name: str, read: Callable[[Any], Value], *, needed: bool = False) -> Value | None:
        if not self.has(name):
            if needed and self.table.header.has(name):
                self.error(say("cell-empty"), name)
            elif needed:
                self.error(say("sheet-no-column", name=self.table.named(name)))
            return None
        try:
            return read(without_error(self.cell(name)))
        except ValueError as error:
            self.error(str(error), name)
            return None

    def duration(self, name: str, *, needed: bool = True) -> float | None:
        self.check_length(name)
        return self.get(name, lambda cell: as_duration(cell, self.table.unit(name)), needed=needed)

    def check_length(self, name: str, unit: str | None = None) -> None:
        if self.has(name) and may_be_minutes(self.cell(name), unit or self.table.unit(name)):
            self.caveat(name, "sheet-hours-or-minutes", value=quoted(text_of(self.cell(name))))

    def time(self, name: str, *, needed: bool = False) -> float | None:
        return self.get(name, lambda cell: self._time(cell, name), needed=needed)

    def _time(self, cell: Any, name: str) -> float:
        days, rest = self.table.clocks.read(cell)
        if rest is None:
            raise bad("cell-date-alone", cell)
        if not 0 <= days <= 1:
            raise bad("cell-other-day", cell)
        return days * DAY_END + self.time_of_day(rest, name)

    def time_of_day(self, cell: Any, name: str) -> float:
        minutes = as_time(cell)
        if is_number(cell) and as_number(cell) >= 1:
            self.warn(name, "sheet-bare-times", value=quoted(text_of(cell)), time=clock(minutes))
        return minutes
