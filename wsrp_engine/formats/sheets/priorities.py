"""Priorities, from words, from numbers, or from ranks in which 1 comes first."""

import re
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.names import listed
from wsrp_engine.formats.sheets.cells import as_count, as_text, bad, is_number, lowered, text_of
from wsrp_engine.formats.sheets.table import Row, Table
from wsrp_engine.formats.sheets.vocabulary import BRACKETED, key_of, meanings

_HIGHEST = 1_000_000
_NORMAL = 1
_RANK = re.compile(r"p ?([0-9]{1,2})")


def priorities_of(table: Table, rows: list[Row]) -> list[int]:
    if table.header.has("rank"):
        return _from_ranks(table, "rank", [row.get("rank", _as_rank) for row in rows])
    cells = [row.cell("priority") for row in rows if row.has("priority")]
    if cells and all(_RANK.fullmatch(text_of(cell).lower()) for cell in cells):
        return _from_ranks(table, "priority", [row.get("priority", _as_rank) for row in rows])
    if all(map(is_number, cells)):
        numbers = [row.get("priority", _as_number) or 0 for row in rows]
        # The header that we write says which way its numbers run.
        if len(set(numbers)) > 1 and not BRACKETED.search(table.header.text("priority")):
            names = {"column": table.named("priority"), "rank": table.named("rank")}
            table.findings.warn(say("export-priority-numbers", **names))
        return numbers
    return _from_words(table, [row.get("priority", as_text) or "" for row in rows])


def _from_words(table: Table, texts: list[str]) -> list[int]:
    """`High`, or `2 - High`."""
    known, column = meanings("priorities"), table.named("priority")
    keys = {text: key_of(re.sub("[Pp]?[0-9]+", "", text)) for text in dict.fromkeys(texts) if text}
    level_of = {text: int(known[key]) for text, key in keys.items() if key in known}
    if unknown := [text for text in keys if text not in level_of]:
        table.findings.caveat(say("export-priority-unknown", column=column, words=listed(unknown)))
    levels = [level_of.get(text, _NORMAL) for text in texts]
    if len(set(levels)) == 1:
        return [0] * len(texts)
    scale = ", ".join(
        f"{text} = {level_of[text]}" for text in sorted(level_of, key=level_of.__getitem__)
    )
    table.findings.note(say("export-priority-words", column=column, scale=scale))
    return levels


def _from_ranks(table: Table, column: str, ranks: list[int | None]) -> list[int]:
    given = {rank for rank in ranks if rank is not None}
    if given:
        table.findings.note(say("export-priority-ranks", column=table.named(column)))
    last = max(given, default=0)
    return [0 if rank is None else last + 1 - rank for rank in ranks]


def _as_number(cell: Any) -> int:
    if (number := as_count(cell)) > _HIGHEST:
        raise bad("cell-not-priority", cell)
    return number


def _as_rank(cell: Any) -> int:
    match = _RANK.fullmatch(lowered(cell))
    return _as_number(match[1] if match else cell)
