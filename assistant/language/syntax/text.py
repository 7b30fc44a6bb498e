"""Cutting text into pieces, and comparing them whatever their case and accents."""

import json
import re
import unicodedata

LETTERS = r"(?:[^\W\d_]|[\u0300-\u036f])+"
PIECE = re.compile(rf"{LETTERS}|\d+|\S")

_QUOTED = re.compile(r""""(?:[^"\\]|\\.)+"|“[^”]+”|«[^»]+»|`[^`]+`|['‘][^'’]+['’](?!\w)""")
# Letters that Unicode does not take apart, and the apostrophes that keyboards produce.
_PLAIN = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe", "’": "'", "‘": "'", "`": "'"}
)


def fold(text: str) -> str:
    if text.isascii():
        return text.lower().replace("`", "'")
    apart = unicodedata.normalize("NFKD", text.replace("´", "'")).casefold()
    return "".join(c for c in apart if not unicodedata.combining(c)).translate(_PLAIN)


def flatten(line: str) -> str:
    """In lower case and without accents, with every character still in its place."""
    if line.isascii():
        return line.lower()
    return "".join(fold(c)[:1] or c if c.isalpha() or c in "’‘" else c for c in line)


def key_of(text: str) -> tuple[str, ...]:
    """Its words and numbers, so that "T-05" and "t5" are looked up alike."""
    return tuple(
        piece.lstrip("0") or "0" if piece.isdecimal() else fold(piece)
        for piece in PIECE.findall(text)
        if piece[0].isalnum()
    )


def quote(name: str) -> str:
    return json.dumps(name, ensure_ascii=not name.isprintable())


def quoted_at(line: str, start: int) -> tuple[str, int] | None:
    """The text inside the quotation marks that open here, and where they close."""
    match = _QUOTED.match(line, start)
    if match is None:
        return None
    try:
        return str(json.loads(match[0])), match.end()
    except ValueError:
        return match[0][1:-1], match.end()
