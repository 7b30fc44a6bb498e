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
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial

from assistant.language.syntax.items import Item, Kind

# An item, with its kind when it stands as a phrase of its own.
Captures = tuple[tuple[Item, Kind | None], ...]
# Each position where a match can end, with what it captured on the way.
Ends = dict[int, Captures]

_SYMBOL = re.compile(r"[()\[\]{}|]|[^\s()\[\]{}|]+")
_ENDS = frozenset(("", "|", ")", "]", "}"))
_DEPTH = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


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


def _rest_of_series(symbols: Iterator[str]) -> tuple[list[str], str]:
    """Its symbols, and the one that ends it."""
    rest: list[str] = []
    depth = 0
    for symbol in symbols:
        if not depth and symbol in _ENDS:
            return rest, symbol
        depth += _DEPTH.get(symbol, 0)
        rest.append(symbol)
    if depth:
        raise ValueError(f"expected a closing bracket in {' '.join(rest)!r}")
    return rest, ""


class Notation:
    """Compiles patterns. Each class and each word is compiled once, and shared."""

    def __init__(self, inflect: Callable[[str], Iterable[str]], classes: Mapping[str, str]) -> None:
        self._inflect, self._classes = inflect, classes
        self._compiled: dict[str, Pattern] = {}

    def named(self, name: str) -> Pattern:
        if name not in self._compiled:
            self._compiled[name] = self.compile(self._classes[name])
        return self._compiled[name]

    def compile(self, source: str) -> Pattern:
        return self._choice(iter(_SYMBOL.findall(source)), "")

    def _choice(self, symbols: Iterator[str], closing: str) -> Pattern:
        choices, symbol = [], "|"
        while symbol == "|":
            head: list[Pattern] = []
            while (not head or head[-1].optional) and (symbol := next(symbols, "")) not in _ENDS:
                head.append(self._part(symbol, symbols))
            rest, symbol = ([], symbol) if symbol in _ENDS else _rest_of_series(symbols)
            is_single = len(head) == 1 and not rest
            choices.append(head[0] if is_single else _Series(head, partial(self._parts, rest)))
        if symbol != closing:
            raise ValueError(f"expected {closing!r}, found {symbol!r}")
        # Plain words are tested all at once.
        plain = [c for c in choices if isinstance(c, _Word) and not c.captured]
        if len(plain) > 1:
            words = _Word(frozenset().union(*(word.first for word in plain)))
            choices = [words, *(c for c in choices if not isinstance(c, _Word) or c.captured)]
        return choices[0] if len(choices) == 1 else _Choice(choices)

    def _parts(self, rest: list[str]) -> list[Pattern]:
        symbols = iter(rest)
        return [self._part(symbol, symbols) for symbol in symbols]

    def _part(self, symbol: str, symbols: Iterator[str]) -> Pattern:
        if symbol in self._compiled:
            return self._compiled[symbol]
        if symbol == "(":
            return self._choice(symbols, ")")
        if symbol == "[":
            return _Choice([self._choice(symbols, "]"), _Series([])])
        if symbol == "{":
            return _Repeat(self._choice(symbols, "}"))
        if symbol in ("^", "$", "^^", "$$"):
            return _Edge(symbol)
        if symbol.startswith("<"):
            return self.named(symbol)
        if symbol.isupper():
            kind = Kind(symbol.lstrip("+"))
            return _Word([kind], captured=True, apart=kind if symbol.startswith("+") else None)
        inflected = symbol.endswith("~")
        self._compiled[symbol] = _Word(self._inflect(symbol[:-1]) if inflected else [symbol])
        return self._compiled[symbol]
