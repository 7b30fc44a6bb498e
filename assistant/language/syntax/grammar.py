"""Covering a whole line with phrases, so that no word goes unaccounted for."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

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
    """It needs the classes skippable, inseparable, pause, opener, closer, report, preamble."""

    def __init__(self, source: str, inflect: Callable[[str], Iterable[str]]) -> None:
        source = re.sub(r"\n {4,}", " ", re.sub(r"(?m)^ *#.*\n", "", source))
        definitions = [
            (name, tuple(tags.split()), " | ".join(body.strip().splitlines()))
            for name, tags, body in _DEFINITION.findall(source)
        ]
        notation = Notation(inflect, {name: body for name, _, body in definitions if name})
        self._class = notation.named
        self.rules = [
            Rule(rank, tags, notation.compile(body))
            for rank, (name, tags, body) in enumerate(definitions)
            if not name
        ]
        self._rules: dict[str, list[Rule]] = defaultdict(list)
        for rule in self.rules:
            for key in rule.pattern.first:
                self._rules[key].append(rule)

    def words_of(self, name: str) -> frozenset[str]:
        return self._class(f"<{name}>").first

    def is_idle(self, word: str) -> bool:
        """Whether the rules that can begin with this word all say nothing."""
        return {tag for rule in self._rules.get(word, ()) for tag in rule.tags} in _IDLE

    def cover(self, items: Sequence[Item]) -> list[Phrase]:
        """The fewest phrases; on a tie the longer first, then the rule that was written first."""
        text = self._text(items)
        inside = self._inside("inseparable", text)
        best = {len(items): _Step(0, len(items), ())}
        for at in reversed(range(len(items))):
            steps = [_Step(best[at + 1].cost + _UNKNOWN_COST, at + 1, ("unknown",))]
            rules = {rule.rank: rule for key in items[at].keys for rule in self._rules.get(key, ())}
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

    def ends_of_preamble(self, items: Sequence[Item]) -> list[int]:
        """The places up to which the line may be mere small talk."""
        ends = self._class("<preamble>").match(self._text(items), 0)
        return sorted(end for end in ends if 0 < end < len(items))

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
            "^": frozenset({0, *(at + 1 for at in places("opener"))}),
            "$": places("closer") | {len(items)},
            "^^": frozenset({0, *(at + 1 for at in places("pause"))}),
            "$$": places("pause") | {len(items)},
        }
        keys = frozenset(key for item in items for key in item.keys)
        return Text(items, keys, places("skippable"), edges)


def _phrases(step: _Step, start: int, end: int) -> Iterator[Phrase]:
    values = tuple(item for item, apart in step.captures if not apart)
    for tag in step.tags:
        if tag != "filler":
            yield Phrase(tag, start, end, values)
    for item, apart in step.captures:
        if apart:
            yield Phrase(_ALONE[apart], item.start, item.end, (item,))
