"""All that the parser needs to know about one human language."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.items import Item, Kind


@dataclass(frozen=True)
class Language:
    grammar: Grammar
    # Contractions, abbreviations, symbols and common slips, each with the words that it stands for.
    expansions: Mapping[str, str]
    # Words that a rule can capture: pronouns and ordinals.
    kinds: Mapping[str, tuple[Kind, int]]
    # The time, amount or number that begins at this place in a line.
    quantity_at: Callable[[str, int], Item | None]
    # Where "task no." or "technician" ends, if it begins here, and what it announces.
    label_at: Callable[[str, int], tuple[Kind, int] | None]
    # The file that a save command names, "" for none, and None for any other line.
    save_target: Callable[[str], str | None]
    # Real words that no rule takes. They are never mistaken for slips.
    foreign: frozenset[str]
    # Words of the grammar that are somebody's name when they have a capital.
    also_names: frozenset[str]

    @cached_property
    def known(self) -> frozenset[str]:
        return frozenset({*self.grammar.stems, *self.expansions, *self.kinds, *self.foreign})

    @cached_property
    def spellings(self) -> list[str]:
        return sorted(word for word in self.known if word.isalpha())
