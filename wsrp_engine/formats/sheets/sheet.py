"""A grid of cells, whichever kind of file it came from."""

from dataclasses import dataclass
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.names import printable, quoted


@dataclass(frozen=True)
class Sheet:
    name: str
    # Rows that hold something, by their number in the spreadsheet. An empty cell is "".
    rows: list[tuple[int, list[Any]]]
    # Its file within a folder; empty where it is the whole source, and None in a workbook.
    file: str | None = None
    # A text whose last line has no line end may have been cut off.
    ends_abruptly: bool = False
    hidden_rows: frozenset[int] = frozenset()

    @property
    def is_text(self) -> bool:
        return self.file is not None

    @property
    def label(self) -> str:
        """What an error calls it, after the name of its source."""
        if self.file is None:
            return say("sheet-named", name=quoted(self.name))
        return printable(self.file)

    @property
    def title(self) -> str:
        """What a sentence calls it."""
        if self.file is None:
            return say("sheet-title", name=quoted(self.name))
        return self.label or say("sheet-whole-file")

    def where(self, row: int | None = None, column: int | None = None) -> str:
        parts = [self.label, row and say("sheet-row", row=row)]
        if column is not None:
            parts.append(say("sheet-column", column=column_letters(column)))
        return ", ".join(part for part in parts if part)


def column_letters(column: int) -> str:
    before, letter = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + letter)


def is_filled(cells: list[Any]) -> bool:
    return any(not isinstance(cell, str) or cell.strip() for cell in cells)
