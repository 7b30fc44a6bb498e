"""The tables in this folder, which say what a line's phrases amount to.

    slot name = values         a slot, and the ways to fill it
    <name> = a b               a set
    @name = condition          a test
    == name                    begins a table, of which the first row that holds decides
    outcome: condition         a row; `refuse.key(a)` quotes the phrases `a` in that message
    a b => c d if condition    a sense: these phrases are read as those; `=` keeps and `-` drops one

An indented line is one more way for the condition above to hold, and one indented further carries
on the line before. notation.py explains the conditions.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from assistant.language.frames.notation import Notation, Phrases, runs
from assistant.language.syntax.grammar import Phrase

_OUTCOME = re.compile(r"([\w-]+)(?:\.([\w-]+))?(?:\((.*)\))?")


@dataclass(frozen=True)
class Frame:
    """The outcome of a row, as in `lookup.idle`."""

    kind: str
    name: str = ""
    # The phrases that a refusal quotes.
    about: str = ""


@dataclass(frozen=True)
class Sense:
    pattern: str
    tags: tuple[str, ...]
    condition: str


class Tables:
    def __init__(self, source: str) -> None:
        source = re.sub(r"\n {4,}", " ", re.sub(r"(?m)^ *#.*\n", "", source))
        self.definitions: dict[str, dict[str, str]] = {"s": {}, "<": {}, "@": {}}
        self.rows: dict[str, list[tuple[Frame, str]]] = {}
        self.senses: list[Sense] = []
        table: list[tuple[Frame, str]] = []
        for entry in re.findall(r"(?m)^\S.*(?:\n +\S.*)*", source):
            if entry.startswith("== "):
                table = self.rows[entry[3:]] = []
            elif " => " in entry:
                pattern, rest = entry.split(" => ")
                tags, _, condition = rest.partition(" if ")
                self.senses.append(Sense(pattern, tuple(tags.split()), condition))
            elif found := re.match(r"(slot \S+|<\S+>|@\S+) =(.*)", entry, re.DOTALL):
                self.definitions[entry[0]][found[1].removeprefix("slot ")] = found[2]
            else:
                outcome, condition = re.split(r":(?: |$)", entry, maxsplit=1)
                parts = _OUTCOME.fullmatch(outcome)
                assert parts is not None, entry
                table.append((Frame(*parts.groups("")), condition))
        self.notation = Notation(*self.definitions.values())

    def decide(self, table: str, clause: Phrases) -> Frame | None:
        rows = self.rows[table]
        return next((frame for frame, test in rows if self.notation.test(test)(clause)), None)

    def in_their_senses(self, clause: Phrases) -> Iterator[Phrase]:
        """Every row looks at the line as it was matched, so none depends on another's result.

        Where two rows would change the same phrase, the first one does.
        """
        chosen: dict[Phrase, str] = {}
        for sense in self.senses:
            holds = None
            for run in runs(self.notation.steps(sense.pattern), clause):
                changes = {p: tags for p, tags in zip(run, sense.tags, strict=True) if tags != "="}
                if chosen.keys().isdisjoint(changes):
                    if not (holds := holds or self.notation.test(sense.condition)(clause)):
                        break
                    chosen |= changes
        for phrase in clause.phrases:
            tags = chosen.get(phrase, phrase.tag).split("+")
            yield from (replace(phrase, tag=tag) for tag in tags if tag != "-")


@cache
def tables() -> Tables:
    files = sorted(Path(__file__).parent.glob("*.table"))
    return Tables("\n".join(path.read_text("utf-8") for path in files))
