"""A cell that lists names, each perhaps with a value: `plumbing: 2, heating`."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from wsrp_engine.formats.names import printable
from wsrp_engine.formats.sheets.cells import (
    as_name,
    in_quotes,
    needs_quotes,
    out_of_quotes,
    text_of,
)
from wsrp_engine.formats.sheets.vocabulary import is_word

_ITEM = re.compile(r' *("(?:[^"\\]|\\.)*") *(?:[:=]([^,;|]*))?(?:[,;|]|$)|([^,;|]+)')
LEVEL = re.compile(r"(.*\S) ?(?:[:=] ?([0-9]{1,19})|\(([0-9]{1,9})\))")
VALUE = re.compile(r"([^:=]*[^:= ]) ?[:=] ?(.+)")
_PUNCTUATION = re.compile(r'[,;|:=]|^"|[.)]$')


class Item(NamedTuple):
    name: str
    value: str | None = None
    # It was in quotes, so it is this name and no other.
    is_exact: bool = False


def items_in(cell: Any, valued: re.Pattern[str] | None = None) -> list[Item]:
    text = printable(cell.replace("\n", ";")) if isinstance(cell, str) else as_name(cell)
    items = []
    for guarded, value, plain in _ITEM.findall(text):
        if name := out_of_quotes(guarded):
            items.append(Item(name, value.strip() or None, is_exact=True))
        # A full stop is the end of what someone typed, and no part of a name or a value.
        elif plain := text_of(plain or guarded).rstrip(". "):
            match = valued and valued.fullmatch(plain)
            items.append(Item(match[1], match[match.lastindex or 0]) if match else Item(plain))
    return items


def list_text(items: Iterable[tuple[str, object]], exact: bool = False) -> str:
    def shown(name: str, value: object) -> str:
        is_special = any(is_word(name, entry) for entry in ("nothing", "nobody", "anyone"))
        if exact or is_special or needs_quotes(name) or _PUNCTUATION.search(name):
            name = in_quotes(name)
        return name if value is None else f"{name}: {value}"

    return ", ".join(shown(*item) for item in items)
