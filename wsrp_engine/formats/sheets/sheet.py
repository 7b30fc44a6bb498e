"""A grid of cells, whichever kind of file it came from."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Sheet:
    name: str
    # What messages call it; empty where the file is the sheet.
    label: str
    # Rows that hold something, by their number in the spreadsheet. An empty cell is "".
    rows: list[tuple[int, list[Any]]]
    is_text: bool = False
    # A text whose last line has no line end may have been cut off.
    ends_abruptly: bool = False

    def where(self, row: int | None = None, column: int | None = None) -> str:
        parts = [self.label, row and f"row {row}"]
        if column is not None:
            parts.append(f"column {column_letters(column)}")
        return ", ".join(part for part in parts if part)

    @property
    def title(self) -> str:
        return self.label or "the file"


def column_letters(column: int) -> str:
    before, letter = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + letter)


def is_filled(cells: list[Any]) -> bool:
    return any(not isinstance(cell, str) or cell.strip() for cell in cells)
