"""The notation of grammar files, and matching it against items.

    <late> = late | tardy              a class of words or phrases
    place.later: NUMBER hour~ <late>   a phrase, after the slot or slots that it fills
      [a bit] later                    an indented line is one more alternative
          [in the day] $               and one indented further carries on the line before

`a | b` is a choice, `( )` a group, `[ ]` optional and `{ }` any number of times. `word~` takes
every inflection. A kind in capitals is captured; with `+` in front it becomes a phrase of its own.
`^` and `$` are the two ends of a clause; `^^` and `$$` need punctuation there.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial, reduce

from assistant.language.syntax.items import Item, Kind

# An item, with its kind when it stands as a phrase of its own.
Captures = tuple[tuple[Item, Kind | None], ...]
# Each position where a match can end, with what it captured on the way.
Ends = dict[int, Captures]

_DEEPEST = 9
# Brackets with all that they hold, so that a regular expression passes over what is not yet needed.
_GROUP = reduce(
    lambda inner, _: rf"[(\[{{](?:[^][(){{}}]++|{inner})*+[])}}]", range(_DEEPEST), "(?!)"
)
_CHOICE = re.compile(rf"(?:[^][(){{}}|]++|{_GROUP})++")
_PART = re.compile(rf"[^][(){{}}\s]++|{_GROUP}")
_CLOSING = {"(": ")", "[": "]", "{": "}"}


@dataclass(frozen=True)
class Text:
    """The items of a line, with the places where the grammar may skip or must stop."""

    items: Sequence[Item]
    # The keys of all the items together.
    keys: frozenset[str]
    skippable: frozenset[int]
    edges: Mapping[str, frozenset[int]]
    # What each choice has matched at each place: many rules ask the same thing.
    matched: dict[tuple["Pattern", int], Ends] = field(default_factory=dict)


class Pattern:
    # The keys that a match can begin with, and whether it can be empty.
    first: frozenset[str] = frozenset()
    optional = False

    def match(self, text: Text, at: int) -> Ends:
        raise NotImplementedError

    def may_start(self, text: Text, at: int) -> bool:
        return self.optional or (
            at < len(text.items) and not self.first.isdisjoint(text.items[at].keys)
        )


class _Word(Pattern):
    def __init__(
        self, keys: Iterable[str], captured: bool = False, apart: Kind | None = None
    ) -> None:
        self.first, self.captured, self.apart = frozenset(keys), captured, apart

    def match(self, text: Text, at: int) -> Ends:
        if not self.may_start(text, at):
            return {}
        return {at + 1: ((text.items[at], self.apart),) if self.captured else ()}


class _Edge(Pattern):
    optional = True

    def __init__(self, sign: str) -> None:
        self.sign = sign

    def match(self, text: Text, at: int) -> Ends:
        return {at: ()} if at in text.edges[self.sign] else {}


class _Choice(Pattern):
    def __init__(self, choices: list[Pattern]) -> None:
        self.choices = choices
        firsts = [choice.first for choice in choices if choice.first]
        self.first = firsts[0] if len(firsts) == 1 else frozenset().union(*firsts)
        self.optional = any(choice.optional for choice in choices)
        # The few choices that can begin with each item that has been met.
        self._open: dict[frozenset[str], list[Pattern]] = {}

    def match(self, text: Text, at: int) -> Ends:
        if (self, at) not in text.matched:
            keys = text.items[at].keys if at < len(text.items) else frozenset()
            if keys not in self._open:
                self._open[keys] = [c for c in self.choices if c.may_start(text, at)]
            ends: Ends = {}
            for choice in self._open[keys]:
                ends = choice.match(text, at) | ends
            text.matched[self, at] = ends
        return text.matched[self, at]


class _Series(Pattern):
    """Its head ends at the first part that is needed. Few lines get further, so the rest waits."""

    def __init__(self, head: list[Pattern], rest: Callable[[], list[Pattern]] = list) -> None:
        self._head, self._rest = head, rest
        self.optional = all(part.optional for part in head)
        for part in head:
            self.first = self.first | part.first if self.first else part.first

    @cached_property
    def parts(self) -> list[Pattern]:
        return self._head + self._rest()

    @cached_property
    def _needed(self) -> list[frozenset[str]]:
        return [part.first for part in self.parts[1:] if not part.optional]

    def match(self, text: Text, at: int) -> Ends:
        # Most series need a word that is nowhere in the line, which is quick to see.
        if any(map(text.keys.isdisjoint, self._needed)):
            return {}
        ends: Ends = {at: ()}
        for part in self.parts:
            if not (ends := _advance(part, text, at, ends)):
                break
        return ends


class _Repeat(Pattern):
    optional = True

    def __init__(self, part: Pattern) -> None:
        self.part, self.first = part, part.first

    def match(self, text: Text, at: int) -> Ends:
        ends: Ends = {}
        fresh: Ends = {at: ()}
        while fresh:
            ends |= fresh
            reached = _advance(self.part, text, at, fresh)
            fresh = {end: captures for end, captures in reached.items() if end not in ends}
        return ends


def _advance(part: Pattern, text: Text, origin: int, ends: Ends) -> Ends:
    """Match `part` at each end. Words such as articles may be skipped, inside a phrase only."""
    reached: Ends = {}
    for end, captures in ends.items():
        at = end
        while True:
            if part.may_start(text, at):
                for further, more in part.match(text, at).items():
                    if further > at or at == end:
                        reached.setdefault(further, captures + more)
            if end == origin or at not in text.skippable:
                break
            at += 1
    return reached


class Notation:
    """Compiles patterns. Each class, word and group is compiled once, and shared."""

    def __init__(self, inflect: Callable[[str], Iterable[str]], classes: Mapping[str, str]) -> None:
        self._inflect, self._classes = inflect, classes
        self._compiled: dict[str, Pattern] = {}

    def named(self, name: str) -> Pattern:
        return self._part(name)

    def compile(self, source: str) -> Pattern:
        sources = _CHOICE.findall(source)
        if "|".join(sources) != source:
            raise ValueError(f"expected brackets in pairs, and no empty choice, in {source!r}")
        # Plain words are tested all at once.
        words: list[str] = []
        choices: list[Pattern] = []
        for choice in map(str.strip, sources):
            if choice.isalpha() and choice.islower():
                words.append(choice)
            elif type(pattern := self._series(choice)) is _Word and not pattern.captured:
                words += pattern.first
            else:
                choices.append(pattern)
        choices[:0] = [_Word(words)] if words else []
        return choices[0] if len(choices) == 1 else _Choice(choices)

    def _series(self, source: str) -> Pattern:
        head: list[Pattern] = []
        rest = ""
        for found in _PART.finditer(source):
            head.append(self._part(found[0]))
            if not head[-1].optional:
                rest = source[found.end() :]
                break
        return head[0] if len(head) == 1 and not rest else _Series(head, partial(self._parts, rest))

    def _parts(self, source: str) -> list[Pattern]:
        return [self._part(symbol) for symbol in _PART.findall(source)]

    def _part(self, symbol: str) -> Pattern:
        if symbol not in self._compiled:
            self._compiled[symbol] = self._new_part(symbol)
        return self._compiled[symbol]

    def _new_part(self, symbol: str) -> Pattern:
        if closing := _CLOSING.get(symbol[0]):
            if symbol[-1] != closing:
                raise ValueError(f"expected {closing!r} at the end of {symbol!r}")
            inner = self.compile(symbol[1:-1])
            if closing == ")":
                return inner
            return _Repeat(inner) if closing == "}" else _Choice([inner, _Series([])])
        if symbol in ("^", "$", "^^", "$$"):
            return _Edge(symbol)
        if symbol.startswith("<"):
            return self.compile(self._classes[symbol])
        if symbol.isupper():
            kind = Kind(symbol.lstrip("+"))
            return _Word([kind], captured=True, apart=kind if symbol.startswith("+") else None)
        return _Word(self._inflect(symbol[:-1]) if symbol.endswith("~") else [symbol])
