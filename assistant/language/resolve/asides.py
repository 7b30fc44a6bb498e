"""Chatter before, inside or after a request, in words that no rule lists."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from assistant.language import requests
from assistant.language.memory import Memory
from assistant.language.resolve.clause import Clause
from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.items import Item, Kind

# Of the longest cores, and of the shortest.
_TRIED = 3
_FIGURES = (
    *(Kind.NUMBER, Kind.ORDINAL, Kind.CLOCK, Kind.AMOUNT),
    *(Kind.DAY, Kind.DISTANCE, Kind.COORDINATES),
)
_NAMES = (Kind.TASK, Kind.EMPLOYEE, Kind.SKILL, Kind.PLACE, Kind.LOAD)
# A line of more clauses loses only plain chatter, and only at its ends.
_MOST_CLAUSES = 6
# Nothing can narrow these, so that a statement beside one is only the reason for it.
_COMPLETE = (
    *(requests.WhatIf, requests.NeverMind, requests.Finished, requests.SetClock),
    *(requests.Pin, requests.Unpin, requests.Undo, requests.Save, requests.LiftRules),
    *(requests.WhyIdle, requests.WhyLittleWork, requests.WhyThen, requests.Balance),
    *(requests.Bottlenecks, requests.Changes, requests.Review),
)

Match = Callable[[list[Item]], Clause]


@dataclass(frozen=True)
class Core:
    """What is left of a line without its chatter."""

    line: str
    # What the chatter named, for a pronoun: "Dupont is doing my head in".
    named: tuple[Item, ...] = ()
    # The chatter may speak of someone unknown, whom "he" or "it" would then mean.
    has_stranger: bool = False
    # What was left out is harmless only as a reason: "Bob has the dentist, he is in at 10".
    lost_a_reason: bool = False
    # "Option 2, I don't understand" must not accept it.
    is_puzzled: bool = False

    def allows(self, request: requests.Request, after: Memory) -> bool:
        """Whether what was left out cannot have borne on this request."""
        if self.has_stranger and isinstance(request, requests.Advise):
            return False
        if self.is_puzzled and isinstance(request, requests.Apply):
            return False
        if not self.lost_a_reason:
            return True
        is_further = isinstance(request, requests.Wish) and request.further
        subjects = {after.task, after.employee, *getattr(request, "tasks", ())}
        return (is_further or isinstance(request, _COMPLETE)) and all(
            subjects.intersection(*item.names.values()) for item in self.named
        )


def cores(line: str, items: list[Item], grammar: Grammar, match: Match) -> Iterator[Core]:
    """The line with ever more of it left out, as long as that is harmless."""
    joints = grammar.spans("joint", items)
    stretches = list(pairwise(sorted({0, len(items), *(start for start, _ in joints)})))
    is_short = len(stretches) <= _MOST_CLAUSES

    def after_joint(at: int) -> int:
        return max((end for start, end in joints if start == at), default=at)

    @cache
    def is_chatter(start: int, end: int, side: str, or_reason: bool) -> bool:
        words = items[after_joint(start) : end]
        if not words:
            # The "so" of "make it so" joins nothing.
            return end < len(items) or bool(grammar.spans("pause", items[start:], only_at=0))
        # In "give T5 to Bob, Jo is coming along", a stranger is part of the wish.
        if side == "trailing" and any(_is_proper_name(line, i) for i in items[start + 2 : end]):
            return False
        aside = _Aside(words, grammar, match)
        if or_reason:
            return is_chatter(start, end, side, False) or aside.is_a_reason()
        return aside.is_harmless(side)

    def choices(or_reason: bool) -> Iterator[list[Item]]:
        starts, ends = [0], [len(items)]
        for start, end in stretches[:-1]:
            if not is_chatter(start, end, "leading", or_reason):
                break
            starts.append(after_joint(end))
        for start, end in reversed(stretches[1:]):
            if not is_chatter(start, end, "trailing", or_reason):
                break
            ends.append(start + items[start].is_a("?"))
        kept = {(a, b) for a in starts for b in ends if a < b} - {(0, len(items))}
        kept |= {(start, len(items)) for start in _after_small_talk(items, grammar)}
        longest_first = sorted(kept, key=lambda span: (span[0] - span[1], span))
        yield from (items[a:b] for a, b in longest_first[:_TRIED] + longest_first[-_TRIED:])
        for start, end in stretches if is_short else ():
            if starts[-1] < start < end < ends[-1] and is_chatter(start, end, "trailing", False):
                yield items[starts[-1] : start] + items[end : ends[-1]]

    seen = set()
    for or_reason in (False, True)[: 1 + is_short]:
        for words in choices(or_reason):
            core = _core(line, words, items, grammar, or_reason)
            if core.line not in seen and not match(words).fits("@mere-heading"):
                seen.add(core.line)
                yield core


def _after_small_talk(items: list[Item], grammar: Grammar) -> list[int]:
    """Where the line may go on after it, with no pause.

    The rest of that clause must be the request, or name its subject. The end of "the alarm went
    off, can Bob do T5?" is neither.
    """
    if grammar.spans("inversion", items, only_at=0):
        return []
    whole = grammar.spans("inseparable", items)
    ends = (end for _, end in grammar.spans("preamble", items, only_at=0) if 0 < end < len(items))
    pauses = [at for at, _ in grammar.spans("pause", items)]

    def goes_on(at: int) -> bool:
        stop = min((pause for pause in pauses if pause >= at), default=len(items))
        is_last = stop + 1 >= len(items)
        return at - 1 in pauses or is_last or any(i.is_a(*_NAMES) for i in items[at:stop])

    return [end for end in ends if goes_on(end) and not any(a < end < b for a, b in whole)]


def _core(line: str, words: list[Item], items: list[Item], grammar: Grammar, reason: bool) -> Core:
    kept = set(map(id, words))
    chatter = [item for item in items if id(item) not in kept]
    first, last = words[0].start, words[-1].end
    gap = [item for item in chatter if first < item.start and item.end < last]
    text = line[first : gap[0].start] + line[gap[-1].end : last] if gap else line[first:last]
    named = tuple(item for item in chatter if item.is_a(Kind.TASK, Kind.EMPLOYEE))
    is_puzzled = bool(grammar.spans("puzzled", chatter))
    return Core(text, named, _has_stranger(line, chatter, grammar), reason, is_puzzled)


class _Aside:
    """One clause, judged by the classes of asides.grammar. Set phrases of talk weigh nothing."""

    def __init__(self, words: list[Item], grammar: Grammar, match: Match) -> None:
        self._words, self._grammar, self._match = words, grammar, match
        self._idle = {at for span in grammar.spans("idiom", words) for at in range(*span)}
        self._rest = [item for at, item in enumerate(words) if at not in self._idle]
        self._names = [item for item in self._rest if item.is_a(*_NAMES)]

    def is_harmless(self, side: str) -> bool:
        """It is a statement, and nothing in it could bear on any request."""
        # A limit mostly trails the request, so a clause there must open as a statement does.
        is_free = side == "leading" and self._opens("free-standing")
        if self._has("bearing") or not (is_free or self._opens(side)):
            return False
        if (not is_free and self._has("adjunct")) or (self._names and not self._has("gossip")):
            return False
        if self._has("wishful"):
            return self._lacks("weighty", "<weighty>")
        if self._has("personal"):
            return self._lacks("of-the-trade", "<grave>" if is_free else "<grave> <placement>")
        if is_free:
            return self._lacks("restrictive", "<grave> <placement>")
        return self._lacks("weighty", "<weighty>")

    def is_a_reason(self) -> bool:
        """It may tell of someone's troubles, but of no day, time or condition."""
        return self._opens("reason-given") and self._lacks("no-reason", "<grave> <placement>")

    def _lacks(self, words: str, phrases: str) -> bool:
        """It has none of these, and no figure, stranger or second name."""
        # A sign such as "<" or "€" has no keys.
        if any(item.is_a(*_FIGURES) or not item.keys for item in self._rest):
            return False
        if len(self._names) > 1 or any(not any(item.names.values()) for item in self._names):
            return False
        # A language that lacks the narrower class bars all that it finds weighty.
        words = words if self._grammar.words_of(words) else "weighty"
        if any(self._idle.isdisjoint(range(*s)) for s in self._grammar.spans(words, self._words)):
            return False
        idle = [self._words[at].start for at in self._idle]
        heavy = self._match(self._words).all(phrases)
        return all(any(p.start <= start < p.end for start in idle) for p in heavy)

    def _has(self, name: str) -> bool:
        return bool(self._grammar.spans(name, self._words))

    def _opens(self, name: str) -> bool:
        return bool(self._grammar.spans(name, self._words, only_at=0))


def _is_proper_name(line: str, item: Item) -> bool:
    return item.is_a(Kind.UNLISTED) and line[item.start].isupper()


def _has_stranger(line: str, chatter: list[Item], grammar: Grammar) -> bool:
    announcing = grammar.words_of("before-stranger")
    return any(
        not before or before.keys & announcing or _is_proper_name(line, item)
        for before, item in pairwise([None, *chatter])
        if item and item.is_a(Kind.UNLISTED)
    )
