"""Covering a whole line with phrases, so that no word goes unaccounted for."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from assistant.language.syntax.gists import Gist
from assistant.language.syntax.items import Item, Kind
from assistant.language.syntax.patterns import Captures, Notation, Pattern, Text

_DEFINITION = re.compile(r"^(?:(<[\w-]+>) =|([a-z][a-z. -]*):)(.*(?:\n +.*)*)", re.MULTILINE)
_UNKNOWN_COST = 100
_IDLE = ({"filler"}, {"chat"}, {"filler", "chat"}, {"chat", "remark.aside"})
_ALONE = {
    Kind.TASK: "task",
    Kind.NUMBER: "task",
    Kind.IT: "task",
    Kind.EMPLOYEE: "employee",
    Kind.PERSON: "employee",
    Kind.OR: "link.or",
    Kind.NOT: "not",
    Kind.CLOCK: "time.at",
    Kind.HOUR: "time.at",
    Kind.DAY: "time.day",
    Kind.AMOUNT: "amount",
}


@dataclass(frozen=True, eq=False)
class Phrase:
    # The slot that it fills and how, as in "place.after". frames/slots.table lists them.
    tag: str
    start: int
    end: int
    values: tuple[Item, ...] = ()
    # It is the verb of a report, as in "Adam did T15".
    reported: bool = False


@dataclass(frozen=True)
class Rule:
    rank: int
    tags: tuple[str, ...]
    pattern: Pattern


@dataclass(frozen=True)
class _Step:
    """The first phrase of the best cover from some item on."""

    cost: int
    end: int
    tags: tuple[str, ...]
    captures: Captures = ()


class Grammar:
    """It needs the classes skippable, inseparable, pause, opener, closer and report."""

    def __init__(self, source: str, inflect: Callable[[str], Iterable[str]]) -> None:
        source = re.sub(r"\n {4,}", " ", re.sub(r"(?m)^ *#.*\n", "", source))
        definitions = [
            (name, tuple(tags.split()), body.strip().splitlines())
            for name, tags, body in _DEFINITION.findall(source)
        ]
        classes = {name: " | ".join(body) for name, _, body in definitions if name}
        self._notation = notation = Notation(inflect, classes)
        self._class, self._classes = notation.named, classes.keys()
        self._gist_sources = [(t[1:], body) for _, t, body in definitions if t[:1] == ("gist",)]
        self.rules = [
            Rule(rank, tags, notation.compile(" | ".join(body)))
            for rank, (name, tags, body) in enumerate(definitions)
            if not name and tags[0] != "gist"
        ]
        self._beginning_with = lru_cache(maxsize=4096)(self._rules_for)

    def _rules_for(self, key: str) -> list[Rule]:
        return [rule for rule in self.rules if key in rule.pattern.first]

    def words_of(self, name: str) -> frozenset[str]:
        """Those that the class can begin with. One that the language lacks has none."""
        return self._class(f"<{name}>").first if f"<{name}>" in self._classes else frozenset()

    def is_idle(self, word: str) -> bool:
        """Whether the rules that can begin with this word all say nothing."""
        return {tag for rule in self._beginning_with(word) for tag in rule.tags} in _IDLE

    def cover(self, items: Sequence[Item]) -> list[Phrase]:
        """The fewest phrases; on a tie the longer first, then the rule that was written first."""
        text = self._text(items)
        inside = self._inside("inseparable", text)
        best = {len(items): _Step(0, len(items), ())}
        for at in reversed(range(len(items))):
            steps = [_Step(best[at + 1].cost + _UNKNOWN_COST, at + 1, ("unknown",))]
            rules = {
                rule.rank: rule for key in items[at].keys for rule in self._beginning_with(key)
            }
            for _, rule in sorted(rules.items()):
                steps += [
                    _Step(best[end].cost + 1, end, rule.tags, captures)
                    for end, captures in rule.pattern.match(text, at).items()
                    if end > at and end not in inside
                ]
            best[at] = min(steps, key=lambda step: (step.cost, -step.end))
        phrases: list[Phrase] = []
        at = 0
        while at < len(items):
            phrases += _phrases(best[at], items[at].start, items[best[at].end - 1].end)
            at = best[at].end
        reported = {items[at].start for at in self._inside("report", text)}
        return [replace(p, reported=True) if p.start in reported else p for p in phrases]

    @cached_property
    def gists(self) -> list[Gist]:
        """Compiled late, since few lines need them."""
        return [
            Gist.compile(tags, line, self._notation)
            for tags, lines in self._gist_sources
            for line in lines
        ]

    def gist_of(self, items: Sequence[Item]) -> list[Phrase]:
        """The phrases of the one gist that accounts for all these items. Two would be a guess."""
        text = self._text(items)
        found = {g.tags: held for g in self.gists if (held := g.match(text)) is not None}
        if len(found) != 1:
            return []
        tags, captures = found.popitem()
        return [*_phrases(_Step(1, len(items), tags, captures), items[0].start, items[-1].end)]

    def spans(
        self, name: str, items: Sequence[Item], only_at: int | None = None
    ) -> list[tuple[int, int]]:
        """From where to where this class matches. One that the language lacks matches nowhere."""
        if f"<{name}>" not in self._classes:
            return []
        pattern, text = self._class(f"<{name}>"), self._text(items)
        starts = range(len(items)) if only_at is None else [only_at]
        return [(at, end) for at in starts for end in pattern.match(text, at)]

    def _inside(self, name: str, text: Text) -> set[int]:
        """The places that lie within a match of this class."""
        pattern = self._class(f"<{name}>")
        spans = ((at, end) for at in range(len(text.items)) for end in pattern.match(text, at))
        return {place for at, end in spans for place in range(at + 1, end)}

    def _text(self, items: Sequence[Item]) -> Text:
        def places(name: str) -> frozenset[int]:
            words = self.words_of(name)
            return frozenset(at for at, item in enumerate(items) if item.keys & words)

        edges = {
            "^": _spread({0, *(at + 1 for at in places("opener"))}, places("unheard"), 1),
            "$": _spread({len(items), *places("closer")}, {at + 1 for at in places("unheard")}, -1),
            "^^": frozenset({0, *(at + 1 for at in places("pause"))}),
            "$$": places("pause") | {len(items)},
        }
        keys = frozenset(key for item in items for key in item.keys)
        return Text(items, keys, places("skippable"), edges)


def _spread(edges: set[int], passable: Collection[int], step: int) -> frozenset[int]:
    """An edge of a clause lies on both sides of a word that says nothing."""
    for at in sorted(passable, reverse=step < 0):
        if at in edges:
            edges.add(at + step)
    return frozenset(edges)


def _phrases(step: _Step, start: int, end: int) -> Iterator[Phrase]:
    values = tuple(item for item, apart in step.captures if not apart)
    for tag in step.tags:
        if tag != "filler":
            yield Phrase(tag, start, end, values)
    for item, apart in step.captures:
        if apart:
            yield Phrase(_ALONE[apart], item.start, item.end, (item,))
