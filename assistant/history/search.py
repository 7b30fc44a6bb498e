"""The search index. SQLite's own folding misses Nguyễn, Søren and Ελένη, so ours comes first."""

import re
import unicodedata
from functools import cache

from sqlite_utils import Database

from wsrp_engine.formats.names import folded

# A condition on `turns`, whose parameter is a `query_for` some words.
MATCHING = "turns.id IN (SELECT rowid FROM turn_words WHERE turn_words MATCH ?)"

_ACCENT = re.compile(r"[\u0300-\u036f]")
# Unicode does not take a stroke or a hook off its letter, but the letter's name tells of it.
_MARKED_LETTER = re.compile(r"LATIN SMALL LETTER (?:DOTLESS )?([A-Z])(?: WITH .*)?")
_SPELT_OUT = {"æ": "ae", "œ": "oe", "ð": "d", "þ": "th"}


def searchable(text: str) -> str:
    """Histories hold its results, so a change to it needs a migration that indexes them anew."""
    text = folded(text)
    if text.isascii():
        return text
    bare = _ACCENT.sub("", unicodedata.normalize("NFD", text))
    return unicodedata.normalize("NFC", "".join(map(_plain_letter, bare)))


@cache
def _plain_letter(letter: str) -> str:
    marked = _MARKED_LETTER.fullmatch(unicodedata.name(letter, ""))
    return marked[1].lower() if marked else _SPELT_OUT.get(letter, letter)


def index_turn(db: Database, turn: int, question: str, text: str) -> None:
    words = searchable(f"{question} {text}")
    db.execute("INSERT INTO turn_words (rowid, words) VALUES (?, ?)", [turn, words])


def forget_session(db: Database, session: int) -> None:
    turns = "SELECT id FROM turns WHERE session = ?"
    db.execute(f"DELETE FROM turn_words WHERE rowid IN ({turns})", [session])
    # Until then, the index would still hold the deleted words.
    db.execute("INSERT INTO turn_words (turn_words) VALUES ('optimize')")


def query_for(words: str) -> str:
    """Each word is quoted, so none is syntax. It may be cut short, but T1 does not find T15."""
    return " ".join(
        '"{}"{}'.format(word.replace('"', '""'), "*" if word[-1].isalpha() else "")
        for word in searchable(words).split()
    )
