"""Which row of a sheet is its header, and which column holds what."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed, nearest, quoted
from wsrp_engine.formats.sheets.cells import text_of
from wsrp_engine.formats.sheets.columns import Layout, key_of, without_unit
from wsrp_engine.formats.sheets.sheet import Sheet, column_letters

TITLE_ROWS = 30
_LIKE_A_TYPO = 84
_WIDEST = 500


class _Claim(NamedTuple):
    vagueness: int
    column: int


@dataclass(frozen=True)
class Header:
    # Its index among the sheet's rows.
    position: int
    texts: list[str]
    # A repeated field is keyed with its number, as "skill 2".
    columns: dict[str, int]
    rivals: list[tuple[int, int]]

    def has(self, *fields: str) -> bool:
        return all(field in self.columns for field in fields)


def header_in(cells: list[Any], layout: Layout, position: int = 0) -> Header:
    texts = [text_of(cell) for cell in cells]
    claims: dict[str, list[_Claim]] = {}
    for column, text in enumerate(texts[:_WIDEST]):
        if found := _field_of(text, layout):
            claims.setdefault(found[0], []).append(_Claim(found[1], column))
    ranked = {field: sorted(rivals) for field, rivals in claims.items()}
    ties = [
        (first.column, others[0].column)
        for first, *others in ranked.values()
        if others and first.vagueness == others[0].vagueness
    ]
    return Header(position, texts, {field: best[0].column for field, best in ranked.items()}, ties)


def _field_of(text: str, layout: Layout) -> tuple[str, int] | None:
    key = key_of(text)
    if found := layout.fields.get(key) or layout.fields.get(key_of(without_unit(text))):
        return found
    if match := re.fullmatch(r"(\D+)([1-9][0-9]{0,2})(\D*)", key):
        field, vagueness = layout.fields.get(match[1] + match[3], ("", 0))
        if field in layout.repeatable:
            return field if match[2] == "1" else f"{field} {match[2]}", vagueness
    return None


def find_header(sheet: Sheet, layout: Layout) -> Header | None:
    """The first of the rows near the top that name the most columns."""
    headers = [
        header_in(cells, layout, position)
        for position, (_, cells) in enumerate(sheet.rows[:TITLE_ROWS])
    ]
    best = max(headers, key=lambda header: len(header.columns), default=None)
    return best if best and len(best.columns) > 1 else None


def check_header(sheet: Sheet, header: Header, layout: Layout, findings: Findings) -> None:
    """A column that is left unread is always named, since a rule may be hiding in it."""
    row = sheet.rows[header.position][0]
    for first, second in header.rivals:
        findings.error(
            sheet.where(row, second),
            f"{quoted(header.texts[second])} means the same as {quoted(header.texts[first])} in "
            f"column {column_letters(first)}: remove or rename one of them",
        )
    unused = [key for key, (field, _) in layout.fields.items() if field not in header.columns]
    taken = {*header.columns.values(), *(second for _, second in header.rivals)}
    ignored = [(at, text) for at, text in enumerate(header.texts) if text and at not in taken]
    for column, text in ignored[:_WIDEST]:
        if guess := nearest(key_of(text), unused, _LIKE_A_TYPO):
            meant = layout.header_for(layout.fields[guess][0])
            findings.error(
                sheet.where(row, column),
                f"the header {quoted(text)} is not known. If it means '{meant}', write that; "
                "if not, give it a name that is less alike",
            )
    for field in layout.required:
        if field not in header.columns:
            findings.error(sheet.where(row), f"there is no column '{layout.header_for(field)}'")
    if ignored:
        names = listed((text for _, text in ignored), most=20)
        findings.warn(f"in {sheet.title}, these columns are not read: {names}")
