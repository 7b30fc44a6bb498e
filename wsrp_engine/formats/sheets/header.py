"""Which row of a sheet is its header, and which column holds what."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any, NamedTuple

from wsrp_engine.formats.sheets.cells import EMPTY_MARKS, text_of
from wsrp_engine.formats.sheets.columns import Layout
from wsrp_engine.formats.sheets.sheet import Sheet
from wsrp_engine.formats.sheets.units import is_any_unit, without_unit
from wsrp_engine.formats.sheets.vocabulary import BRACKETED, is_word, key_of, words_of

TITLE_ROWS = 30
WIDEST = 500
# These hold no rule, so where two columns claim one, the first will do.
LABELS = (
    *("customer", "first_name", "last_name", "phone", "stop", "stop_kind", "title"),
    *("address", "street", "city", "region", "postcode", "country"),
)
# A unit may follow these, as in `service_time_min`.
_MEASURED = (
    *("duration", "setup", "lunch_duration", "max_travel", "max_distance", "speed", "start", "end"),
    *("at_most", "drift"),
)
# A word more does not change what these mean, as it would in "Service level" or "Booking date".
_QUALIFIED = ("employee", "bare_start", "bare_end", "duration", "latitude", "longitude", *LABELS)
_VAGUE = 3
_GUESSED = 10


class _Claim(NamedTuple):
    vagueness: int
    column: int


@dataclass(frozen=True)
class Header:
    # The index of its last row among the sheet's rows.
    position: int
    texts: list[str]
    # A repeated field is keyed with its number, as "skill 2".
    columns: dict[str, int]
    rivals: list[tuple[int, int]]

    def has(self, *fields: str) -> bool:
        return all(field in self.columns for field in fields)

    def has_any(self, *fields: str) -> bool:
        return any(field in self.columns for field in fields)

    @property
    def unread(self) -> list[int]:
        taken = {*self.columns.values(), *(second for _, second in self.rivals)}
        return [at for at, text in enumerate(self.texts[:WIDEST]) if text and at not in taken]

    def text(self, field: str) -> str:
        return self.texts[self.columns[field]]

    def rename(self, field: str, meant: str) -> bool:
        """Whether the column was there, and could be given this meaning."""
        if field not in self.columns or meant in self.columns:
            return False
        self.columns[meant] = self.columns.pop(field)
        return True


def header_in(cells: list[Any], layout: Layout, position: int = 0) -> Header:
    texts = [text_of(cell) for cell in cells]
    claims: dict[str, list[_Claim]] = {}
    for column, text in enumerate(texts[:WIDEST]):
        if text and (found := field_of(text, layout)):
            claims.setdefault(found[0], []).append(_Claim(found[1], column))
    ranked = {field: sorted(rivals) for field, rivals in claims.items()}
    ties = [
        (first.column, others[0].column)
        for field, (first, *others) in ranked.items()
        if others and first.vagueness == others[0].vagueness and field not in LABELS
        # A table of jobs often has several ids, of which any will do.
        if field != "id" or key_of(texts[first.column]) == key_of(texts[others[0].column])
    ]
    return Header(position, texts, {field: best[0].column for field, best in ranked.items()}, ties)


def field_of(text: str, layout: Layout) -> tuple[str, int] | None:
    key = key_of(text)
    if found := layout.fields.get(key):
        return found
    if (found := layout.fields.get(key_of(without_unit(text)))) and found[0] in _MEASURED:
        return found
    if match := re.fullmatch(r"(\D+)([1-9][0-9]{0,2})(\D*)", key):
        field, vagueness = layout.fields.get(match[1] + match[3], ("", 0))
        field = field.removeprefix("bare_")
        if field in layout.repeatable:
            return field if match[2] == "1" else f"{field} {match[2]}", vagueness
    field, vagueness = layout.fields.get(unqualified(without_unit(text)), ("", 0))
    is_telling = field in _QUALIFIED and vagueness < _VAGUE
    return (field, _GUESSED + vagueness) if is_telling else None


def unqualified(header: str) -> str:
    """The key of `Appointment start time` without its first word."""
    return "".join(w for w in words_of(BRACKETED.sub("", header)) if not is_word(w, "qualifier"))


def find_header(sheet: Sheet, layout: Layout) -> Header | None:
    """The first of the rows near the top that name the most columns."""
    headers = [
        header_in(cells, layout, position)
        for position, (_, cells) in enumerate(sheet.rows[:TITLE_ROWS])
    ]
    best = max(headers, key=lambda header: len(header.columns), default=None)
    if best is None or len(best.columns) < 2:
        return None
    below = [text_of(cell) for _, cells in sheet.rows[best.position + 1 :][:1] for cell in cells]
    return _with_units(best, below) if _is_row_of_units(best, below) else best


def _is_row_of_units(header: Header, cells: list[str]) -> bool:
    """It has a unit under a column of amounts, and no number anywhere."""
    measured = (header.columns[field] for field in _MEASURED if field in header.columns)
    has_unit = any(at < len(cells) and is_any_unit(cells[at]) for at in measured)
    return has_unit and not any(letter.isdecimal() for letter in "".join(cells))


def _with_units(header: Header, units: list[str]) -> Header:
    pairs = zip_longest(header.texts, units, fillvalue="")
    texts = [
        text if unit in EMPTY_MARKS else f"{text} ({unit.strip('()[]')})" for text, unit in pairs
    ]
    return replace(header, position=header.position + 1, texts=texts)
