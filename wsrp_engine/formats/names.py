"""Names from files: made safe to print, and matched to the names that a day knows."""

import unicodedata
from collections.abc import Iterable

from wsrp_engine.catalogue import say

_CONTROL_PICTURES = 0x2400
_DIRECTION_OVERRIDES = (*range(0x202A, 0x202F), *range(0x2066, 0x206A))
_NOT_CHARACTERS = (*range(0xD800, 0xE000), 0xFFFE, 0xFFFF)
_HARMLESS = (
    {code: chr(_CONTROL_PICTURES + code) for code in range(0x20)}
    | dict.fromkeys((*range(0x7F, 0xA0), *_NOT_CHARACTERS), "\N{REPLACEMENT CHARACTER}")
    | dict.fromkeys(map(ord, "\t\n\r\xa0\u2028\u2029\u202f"), " ")
    | dict.fromkeys((*_DIRECTION_OVERRIDES, *map(ord, "\xad\u200b\u200e\u200f\u2060\ufeff")), "")
)
_TYPED_PUNCTUATION = str.maketrans("‘’“”–—", "''\"\"--")


def printable(text: str) -> str:
    """One trimmed line, with a visible sign in place of each code that a terminal would obey."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", text.translate(_HARMLESS))
    return text.strip()


def folded(text: str) -> str:
    """The text without the differences that people do not see as another name."""
    plain = unicodedata.normalize("NFKC", printable(text)).translate(_TYPED_PUNCTUATION)
    return " ".join(plain.casefold().split())


def quoted(value: object) -> str:
    """A value as a message shows it: short, and harmless in a terminal."""
    text = printable(str(value)[:200])
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def listed(names: Iterable[object], most: int = 5) -> str:
    everything = list(names)
    shown, more = ", ".join(map(quoted, everything[:most])), len(everything) - most
    return say("file-and-more", names=shown, count=more) if more > 0 else shown


def nearest(word: str, known: Iterable[str], likeness: int = 0) -> str | None:
    """The known word most like this one, if it scores `likeness` out of 100."""
    from rapidfuzz import fuzz, process

    match = process.extractOne(
        word[:200], list(known), scorer=fuzz.ratio, processor=str.casefold, score_cutoff=likeness
    )
    return None if match is None else match[0]


class Roster:
    """Finds a name despite its case, its spacing or a full stop, unless two names differ so."""

    def __init__(self, names: Iterable[str]) -> None:
        self._exact = set(names)
        self._folded: dict[str, str | None] = {}
        for name in self._exact:
            key = folded(name)
            self._folded[key] = None if key in self._folded else name

    def find(self, text: str) -> str | None:
        if text in self._exact:
            return text
        return self._folded.get(folded(text)) or self._folded.get(folded(text).rstrip("."))

    def find_task(self, text: str) -> str | None:
        """As `find`, but `7` may also stand for `T7`."""
        return self.find(text) or (self.find(f"T{text}") if text.isdecimal() else None)
