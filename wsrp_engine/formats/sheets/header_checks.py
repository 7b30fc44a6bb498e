"""What is missing from a header, and what it holds that we do not read."""

import re
from datetime import time, timedelta

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed, nearest, quoted
from wsrp_engine.formats.sheets.cells import EMPTY_MARKS, text_of
from wsrp_engine.formats.sheets.columns import PLAN, Layout
from wsrp_engine.formats.sheets.header import LABELS, WIDEST, Header, unqualified
from wsrp_engine.formats.sheets.sheet import Sheet, column_letters
from wsrp_engine.formats.sheets.vocabulary import key_of, keys_of, words_of

_LIKE_A_TYPO = 84
_SHORTEST_TYPO = 4
# "Visit title" is two letters from "Visit time", and is no typo.
_LETTERS_PER_SLIP = 13
_CLOCK = re.compile(r"(?:.{6,20}[ T])?[0-9]{1,2}(?:[:h][0-5][0-9]| ?[ap]m)\b.{0,20}", re.IGNORECASE)
_CELLS_SAMPLED = 20


def check_header(sheet: Sheet, header: Header, layout: Layout, findings: Findings) -> None:
    row = sheet.rows[header.position][0]
    for first, second in header.rivals:
        names = {"name": quoted(header.texts[second]), "other": quoted(header.texts[first])}
        cause = say("sheet-rival-columns", column=column_letters(first), **names)
        findings.error(sheet.where(row, second), cause)
    unread = header.unread
    for column in unread:
        if meant := _misspelt(header.texts[column], header, layout):
            names = {"name": quoted(header.texts[column]), "meant": quoted(layout.column(meant))}
            findings.error(sheet.where(row, column), say("sheet-header-typo", **names))
    for field in layout.required:
        if field not in header.columns:
            cause = say("sheet-no-column", name=quoted(layout.column(field)))
            findings.error(sheet.where(row), cause)
    # A plan holds no rules, only what follows from them.
    rules = [at for at in unread if layout.key != PLAN.key and _may_be_rule(sheet, header, at)]
    if rules:
        shown = listed((header.texts[column] for column in rules), most=20)
        findings.caveat(say("sheet-unread-rules", sheet=sheet.title, names=shown, count=len(rules)))
    others = [header.texts[column] for column in unread if column not in rules]
    others += _nameless(sheet, header)
    if others:
        findings.warn(say("sheet-unread-columns", sheet=sheet.title, names=listed(others, most=20)))


def is_harmless(name: str) -> bool:
    is_record = not keys_of("unread", "record").isdisjoint(words_of(name))
    return is_record or not keys_of("unread", "harmless").isdisjoint(
        (key_of(name), unqualified(name))
    )


def _misspelt(name: str, header: Header, layout: Layout) -> str | None:
    from rapidfuzz.distance import OSA

    key = key_of(name)
    if key in layout.fields or len(key) < _SHORTEST_TYPO or is_harmless(name):
        return None
    unused = (
        known
        for known, (field, _) in layout.fields.items()
        if field not in header.columns and field not in LABELS and not field.startswith("bare_")
        if OSA.distance(known, key) <= 1 + len(key) // _LETTERS_PER_SLIP
    )
    guess = nearest(key, unused, _LIKE_A_TYPO)
    return layout.fields[guess][0] if guess else None


def _may_be_rule(sheet: Sheet, header: Header, column: int) -> bool:
    """By its name, or because it holds clock times."""
    name = header.texts[column]
    if is_harmless(name):
        return False
    sample = []
    for _, cells in sheet.rows[header.position + 1 :]:
        if column < len(cells) and text_of(cells[column]) not in EMPTY_MARKS:
            sample.append(cells[column])
            if len(sample) == _CELLS_SAMPLED:
                break
    is_named_so = not keys_of("unread", "rule").isdisjoint(words_of(name))
    are_times = (isinstance(c, time | timedelta) or _CLOCK.fullmatch(text_of(c)) for c in sample)
    return bool(sample) and (is_named_so or all(are_times))


def _nameless(sheet: Sheet, header: Header) -> list[str]:
    """The letters of the columns that hold something under no header."""
    rows = sheet.rows[header.position + 1 :][:_CELLS_SAMPLED]
    filled = {at for _, cells in rows for at, cell in enumerate(cells[:WIDEST]) if text_of(cell)}
    named = {at for at, text in enumerate(header.texts) if text} | {*header.columns.values()}
    return [column_letters(column) for column in sorted(filled - named)]
