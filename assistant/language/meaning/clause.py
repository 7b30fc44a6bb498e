"""A run of phrases, and the check that a reader has used every one of them."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.roles import Role


def roles(names: str) -> frozenset[Role]:
    return frozenset(Role[name] for name in names.split())


PAUSES = roles("BREAK STOP QUESTION")
JOINTS = PAUSES | {Role.AND}
HEADS = roles("WHY HOW CAN IS IF ABOUT WHO WHAT")
# What any reader may pass over.
LIGHT = JOINTS | roles("BE ALSO")
TIMES = roles("AT BY FROM UNTIL BEFORE_TIME SPAN MORNING AFTERNOON EVENING")
ANCHORED = roles("AFTER BEFORE RIGHT_AFTER RIGHT_BEFORE BETWEEN")
POSITIONS = ANCHORED | roles("FIRST LAST NTH AFTER_NTH EARLIER LATER ELSEWHERE LATE EARLY")
PLACEMENTS = TIMES | POSITIONS
_LIFTINGS = roles("ALLOW ALLOW_SHIFT ALLOW_DURATION NO_LIMITS")
LIMITS = roles("KEEP NO_SHIFT NO_DURATION NO_WINDOW NO_LEVEL AT_MOST") | _LIFTINGS


@dataclass(frozen=True)
class Clause:
    line: str
    phrases: tuple[Phrase, ...]

    def __iter__(self) -> Iterator[Phrase]:
        return iter(self.phrases)

    def __len__(self) -> int:
        return len(self.phrases)

    @cached_property
    def roles(self) -> frozenset[Role]:
        return frozenset(phrase.role for phrase in self)

    def has(self, *wanted: Role) -> bool:
        return not self.roles.isdisjoint(wanted)

    def has_all(self, *wanted: Role) -> bool:
        return self.roles.issuperset(wanted)

    def all(self, *wanted: Role) -> list[Phrase]:
        return [phrase for phrase in self if phrase.role in wanted]

    def of(self, phrases: Iterable[Phrase]) -> Self:
        return type(self)(self.line, tuple(phrases))

    def without(self, *unwanted: Role) -> Self:
        return self.of(phrase for phrase in self if phrase.role not in unwanted)

    def cut(self, at: int) -> tuple[Self, Self]:
        return self.of(self.phrases[:at]), self.of(self.phrases[at:])

    def split(self, *joints: Role) -> list[Self]:
        parts: list[list[Phrase]] = [[]]
        for phrase in self:
            if phrase.role in joints:
                parts.append([])
            else:
                parts[-1].append(phrase)
        return [self.of(part) for part in parts if part]

    def is_only(self, allowed: Collection[Role]) -> bool:
        return all(phrase.role in allowed or phrase.role in LIGHT for phrase in self)

    def require_only(self, allowed: Collection[Role]) -> None:
        if stray := [p for p in self if p.role not in allowed and p.role not in LIGHT]:
            raise self.misplaced(stray)

    def misplaced(self, phrases: Iterable[Phrase]) -> Refusal:
        return Refusal(Cause.MISPLACED_WORDS, *self.words(phrases))

    def words(self, phrases: Iterable[Phrase]) -> list[str]:
        """As they were typed, with neighbours joined."""
        spans: list[tuple[int, int]] = []
        for start, end in sorted((phrase.start, phrase.end) for phrase in phrases):
            if spans and not self.line[spans[-1][1] : start].strip():
                spans[-1] = spans[-1][0], max(end, spans[-1][1])
            else:
                spans.append((start, end))
        return list(dict.fromkeys(self.line[start:end] for start, end in spans))
