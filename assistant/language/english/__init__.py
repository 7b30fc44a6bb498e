"""English: the words that are understood, and what the parser says back."""

from functools import cache
from importlib.resources import files

from assistant.language.english import quantities, words
from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.language import Language

# Classes come before their uses, and of two equal matches the earlier rule wins.
_GRAMMAR = (
    "classes",
    "commands",
    "limits",
    "asking",
    "wishes",
    "placement",
    "changes",
    "facts",
    "talk",
)


@cache
def english() -> Language:
    folder = files(__name__)
    source = "\n".join((folder / f"{name}.grammar").read_text("utf-8") for name in _GRAMMAR)
    return Language(
        grammar=Grammar(source, words.inflect),
        expansions=words.EXPANSIONS,
        kinds=words.KINDS,
        quantity_at=quantities.quantity_at,
        label_at=words.label_at,
        save_target=words.save_target,
        foreign=frozenset((folder / "foreign.txt").read_text("utf-8").split())
        | quantities.NUMBER_WORDS,
        also_names=words.ALSO_NAMES,
    )
