"""One human language, as its folder under `languages/` describes it."""

import re
import tomllib
from collections.abc import Iterator
from functools import cache, cached_property
from pathlib import Path

from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.items import Kind
from assistant.language.syntax.quantities import Quantities

FOLDER = Path(__file__).parents[1] / "languages"
_NO_BRACKETS = str.maketrans("()[]{}|", " " * 7)


def codes() -> list[str]:
    return sorted(words.parent.name for words in FOLDER.glob("*/words.toml"))


@cache
def language(code: str) -> "Language":
    return Language(FOLDER / code)


def _each_word(table: dict[str, str]) -> dict[str, str]:
    """Turns `meaning = "one other"` round, so that each word gives its meaning."""
    return {word: meaning for meaning, words in table.items() for word in words.split()}


class Language:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._data = data = tomllib.loads((folder / "words.toml").read_text("utf-8"))
        self.expansions = _each_word(data["expansions"])
        # Words that a rule can capture, with the rank of an ordinal.
        self.kinds = {word: (Kind(kind), 0) for word, kind in _each_word(data["kinds"]).items()}
        for rank, words in enumerate(data["ordinals"], 1):
            self.kinds |= dict.fromkeys(words.split(), (Kind.ORDINAL, rank))
        self.also_names = frozenset(data["also_names"].split())
        self.mends_boldly: bool = data["mends_boldly"]
        self.echoes = frozenset(data["echoes"].split())
        self.elided: tuple[str, ...] = tuple(data["elided"].split())
        self._endings = [(re.compile(stem), forms.split()) for stem, forms in data["inflections"]]

    @cached_property
    def source(self) -> str:
        files = (self._folder / f"{name}.grammar" for name in self._data["grammar"])
        return "\n".join(path.read_text("utf-8") for path in files)

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self.source, self.inflect)

    @cached_property
    def quantities(self) -> Quantities:
        return Quantities(self._data)

    @cached_property
    def stems(self) -> dict[str, str]:
        """Each word of the grammar, with the one that it is a form of."""
        bodies = re.sub(r"\n(?: *#.*|\S[^=:\n]*[=:])", " ", f"\n{self.source}")
        words = set(bodies.translate(_NO_BRACKETS).split())
        inflected = sorted(word[:-1] for word in words if word.endswith("~"))
        plain = {word: word for word in words if word.islower() and word[-1] not in "~>"}
        return plain | {form: stem for stem in inflected for form in self.inflect(stem)}

    @cached_property
    def known(self) -> frozenset[str]:
        signs = self._data["signs"].split()
        others = *self._data["foreign"].split(), *self._data["numbers"], *signs
        return frozenset({*self.stems, *self.expansions, *self.kinds, *others})

    @cached_property
    def spellings(self) -> list[str]:
        return sorted(word for word in self.known if word.isalpha())

    def inflect(self, stem: str) -> Iterator[str]:
        """Every form of a word. A few that the language lacks do no harm."""
        yield stem
        if stem in self._data["irregular"]:
            yield from self._data["irregular"][stem].split()
            return
        for pattern, forms in self._endings:
            if match := pattern.fullmatch(stem):
                yield from (form.format(*match.groups()) for form in forms)
                return

    def label_at(self, line: str, at: int) -> tuple[Kind, int] | None:
        """What a label such as "task no." announces, if one begins here, and where it ends."""
        match = re.compile(self._data["label"], re.VERBOSE).match(line, at)
        if match is None:
            return None
        return Kind(next(kind for kind, text in match.groupdict().items() if text)), match.end()

    def save_command(self, line: str) -> re.Match[str] | None:
        """Its groups are `named` or `bare` for the file, and any `vroom…` for that form."""
        spaced = line.strip() if '"' in line else " ".join(line.split())
        return re.fullmatch(self._data["save"], spaced, re.VERBOSE | re.IGNORECASE)
