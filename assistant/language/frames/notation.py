"""The notation of the tables: which phrases a line has, lacks, or is limited to.

place.after/before      a phrase with either tag; a bare slot, such as `place`, is any of its tags
task:named:!planned     one that has these marks, or lacks them; resolve/marks.py defines them
<joint>                 one of a set
a|b                     either; several terms in a row must all hold, and `!` negates a term
@name                   a test of the tables, or a fact of resolve/marks.py
only(a b)               no phrase is anything else, light ones aside
two(a)                  at least two such phrases
[^ a b* .. c $]         phrases in this order: `*` repeats, `..` skips, `^` and `$` are the ends
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

from assistant.language.syntax.grammar import Phrase

_TERM = re.compile(r"!?(?:\w+\(.*?\)|\[.*?\]|\S+)")


class Phrases(Protocol):
    @property
    def phrases(self) -> tuple[Phrase, ...]: ...

    @property
    def tags(self) -> frozenset[str]: ...

    def is_marked(self, phrase: Phrase, mark: str) -> bool: ...

    def holds(self, fact: str) -> bool: ...


Test = Callable[[Phrases], bool]


@dataclass(frozen=True)
class Selector:
    """Some tags, and more tags that count only with their marks."""

    tags: frozenset[str] = frozenset()
    marked: tuple[tuple[frozenset[str], tuple[str, ...]], ...] = ()

    def __or__(self, other: "Selector") -> "Selector":
        return Selector(self.tags | other.tags, self.marked + other.marked)

    def takes(self, phrase: Phrase, clause: Phrases) -> bool:
        return phrase.tag in self.tags or any(
            phrase.tag in tags
            and all(clause.is_marked(phrase, m.lstrip("!")) != m.startswith("!") for m in marks)
            for tags, marks in self.marked
        )

    def finds(self, clause: Phrases) -> bool:
        if not self.tags.isdisjoint(clause.tags):
            return True
        return bool(self.marked) and any(self.takes(phrase, clause) for phrase in clause.phrases)


# A selector with whether it repeats, or one of "^", "$" and "..".
Step = tuple[Selector, bool] | str


def runs(steps: Sequence[Step], clause: Phrases) -> Iterator[tuple[Phrase, ...]]:
    """For each place where the steps match, the phrases of those that do not repeat."""
    phrases = clause.phrases

    def onwards(step: int, at: int) -> Iterator[tuple[Phrase, ...]]:
        match steps[step] if step < len(steps) else None:
            case None:
                yield ()
            case "..":
                for later in range(at, len(phrases) + 1):
                    yield from onwards(step + 1, later)
            case str(edge):
                if at == (0 if edge == "^" else len(phrases)):
                    yield from onwards(step + 1, at)
            case (selector, repeats):
                if repeats:
                    yield from onwards(step + 1, at)
                if at < len(phrases) and selector.takes(phrases[at], clause):
                    taken = () if repeats else (phrases[at],)
                    yield from (taken + rest for rest in onwards(step + 1 - repeats, at + 1))

    needed = (step[0] for step in steps if not isinstance(step, str) and not step[1])
    if all(not clause.tags.isdisjoint(s.tags.union(*(t for t, _ in s.marked))) for s in needed):
        for start in range(len(phrases) + 1):
            yield from onwards(0, start)


class Notation:
    """Compiles on first use, and raises KeyError for a tag or a set that the tables lack."""

    def __init__(self, slots: dict[str, str], sets: dict[str, str], tests: dict[str, str]) -> None:
        self.slots = {
            slot: frozenset(f"{slot}.{value}" for value in values.split()) or frozenset({slot})
            for slot, values in slots.items()
        }
        self.tags = frozenset().union(*self.slots.values())
        self._sets, self._tests = sets, tests
        self._selectors: dict[str, Selector] = {}
        self._compiled: dict[str, Test] = {}

    def selector(self, source: str) -> Selector:
        if source not in self._selectors:
            joined = Selector()
            for atom in source.replace("|", " ").split():
                joined |= self._atom(*atom.split(":"))
            self._selectors[source] = joined
        return self._selectors[source]

    def _atom(self, name: str, *marks: str) -> Selector:
        if name.startswith("<"):
            found = self.selector(self._sets[name])
        else:
            slot, _, values = name.partition(".")
            tags = frozenset(f"{slot}.{v}" for v in values.split("/") if v) or self.slots[slot]
            if not tags <= self.tags:
                raise KeyError(name)
            found = Selector(tags)
        return Selector(marked=((found.tags, marks),)) if marks else found

    def steps(self, source: str) -> list[Step]:
        return [
            part if part in ("^", "$", "..") else (self.selector(part.rstrip("*")), "*" in part)
            for part in source.split()
        ]

    def test(self, source: str) -> Test:
        """Each line of the source is one way for it to hold."""
        if source not in self._compiled:
            ways = [list(map(self._term, _TERM.findall(way))) for way in source.split("\n")]
            self._compiled[source] = lambda c: any(all(term(c) for term in way) for way in ways)
        return self._compiled[source]

    def _term(self, term: str) -> Test:
        if term.startswith("!"):
            positive = self._term(term[1:])
            return lambda clause: not positive(clause)
        if term.startswith("["):
            steps = self.steps(term[1:-1])
            return lambda clause: next(runs(steps, clause), None) is not None
        if term.startswith("only("):
            allowed = self.selector(f"{term[5:-1]} <light>")
            return lambda clause: all(allowed.takes(p, clause) for p in clause.phrases)
        if term.startswith("two("):
            counted = self.selector(term[4:-1])
            return lambda clause: sum(counted.takes(p, clause) for p in clause.phrases) > 1
        atoms = term.split("|")
        selector = self.selector(" ".join(atom for atom in atoms if not atom.startswith("@")))
        named = [self._named(atom) for atom in atoms if atom.startswith("@")]
        return lambda clause: selector.finds(clause) or any(test(clause) for test in named)

    def _named(self, name: str) -> Test:
        if name in self._tests:
            return lambda clause: self.test(self._tests[name])(clause)
        return lambda clause: clause.holds(name[1:])
