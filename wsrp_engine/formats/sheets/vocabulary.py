"""The names of tables and columns, and the words in cells: a file in `words/` for each language."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from wsrp_engine.catalogue import DEFAULT_LANGUAGE, voice

BRACKETED = re.compile(r"[(（][^()（）]*[)）]|\[[^\[\]]*\]")
_LONGEST = 100
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text[:_LONGEST].casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=4096)
def key_of(name: str) -> str:
    """A name without its case, spacing, accents and bracketed remarks."""
    return "".join(filter(str.isalnum, _plain(BRACKETED.sub("", name[:_LONGEST]) or name)))


def words_of(text: str) -> list[str]:
    """The keys of its words, also where they are joined as in `DueDate`."""
    return re.findall(r"[^\W_]+", _plain(_HUMP.sub(" ", text[:_LONGEST])))


@cache
def _languages() -> dict[str, dict[str, Any]]:
    paths = sorted(Path(__file__).with_name("words").glob("*.toml"))
    return {path.stem: tomllib.loads(path.read_text(encoding="utf-8")) for path in paths}


def _section(language: str, section: str) -> dict[str, str]:
    entries = _languages().get(language, {})
    for step in section.split("."):
        entries = entries.get(step, {})
    return entries


def _split(names: str) -> Iterator[tuple[str, int]]:
    for vagueness, group in enumerate(names.split("|")):
        yield from ((name.strip(), vagueness) for name in group.split(",") if name.strip())


def names_in(section: str) -> Iterator[tuple[str, str, int]]:
    """Each entry with each of its names in any language, and how vague a name for it that is."""
    for language in _languages():
        for entry, names in _section(language, section).items():
            yield from ((entry, name, vagueness) for name, vagueness in _split(names))


@cache
def keys_of(section: str, entry: str) -> frozenset[str]:
    return frozenset(key_of(name) for found, name, _ in names_in(section) if found == entry)


@cache
def meanings(section: str) -> dict[str, str]:
    """The entry for each name's key, in the order of the entries."""
    entries = _section(DEFAULT_LANGUAGE, section)
    return {key: entry for entry in entries for key in sorted(keys_of(section, entry))}


def is_word(text: str, entry: str) -> bool:
    return key_of(text) in keys_of("words", entry)


def written(entry: str, *sections: str) -> str:
    """The name that we give it, in the language being spoken."""
    return _written(voice().language, entry, sections)


@cache
def _written(spoken: str, entry: str, sections: tuple[str, ...]) -> str:
    return next(
        name
        for language in (spoken, DEFAULT_LANGUAGE)
        for section in sections
        for name, _ in _split(_section(language, section).get(entry, ""))
        if name[0].isupper()
    )


def is_written(name: str, entry: str, section: str) -> bool:
    """Whether it is the name that we give it in some language."""
    return any(name == _written(language, entry, (section,)) for language in _languages())


def word(entry: str, section: str = "words") -> str:
    return written(entry, section).lower()
