"""Where a line falls into clauses, and which of them may be left out."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from assistant.language.resolve.chatter import NAMES, Aside, Match
from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.items import Item, Kind
from assistant.language.syntax.text import fold

# Of the longest choices, and of the shortest.
_TRIED = 4
# A longer line loses only plain chatter, and only at its ends, since each try reads it again.
_MOST_CLAUSES, _MOST_ITEMS = 8, 50


class Clauses:
    """A clause is given by two places among the items. It begins with its joint."""

    def __init__(self, line: str, items: list[Item], grammar: Grammar, match: Match) -> None:
        self._line, self._items, self._grammar, self._match = line, items, grammar, match
        # Each "and" after which the line's first subject carries on.
        self.predicates = {at for at, _ in grammar.spans("and-predicate", items)}
        matched = match(items)
        # A rule may refuse a phrase as a whole, so that no part of it is read alone.
        barred = matched.all("unknown")
        # Some rules need the start of a line, which a greeting or "Bob asks" has taken.
        lead = next((phrase.start for phrase in matched if phrase.tag != "chat"), 0)
        self._after_chat = [at for at, item in enumerate(items) if at and item.start == lead][:1]
        no_joints = {at for at, _ in grammar.spans("no-joint", items)}
        ands = {(at, at + 1) for at, _ in grammar.spans("and-clause", items)}
        self._joints = [
            (start, end)
            for start, end in (*grammar.spans("joint", items), *ands)
            if start not in no_joints
            if not any(phrase.start < items[start].start < phrase.end for phrase in barred)
        ]
        self._all = list(pairwise(sorted({0, len(items), *(start for start, _ in self._joints)})))
        self.is_short = len(items) <= _MOST_ITEMS
        self.are_few = self.is_short and len(self._all) <= _MOST_CLAUSES
        self._aside, self._is_chatter = cache(self._new_aside), cache(self._judge)

    def choices(self, or_background: bool) -> Iterator[list[int]]:
        """The places of the items that are kept."""
        starts, ends = [0], [len(self._items)]
        for start, end in self._all:
            starts += self._fresh_starts(start, end, or_background)
            if end == ends[0] or not self._is_chatter(start, end, "leading", or_background):
                break
            starts.append(self._after_joint(end))
        for start, end in reversed(self._all[1:]):
            if not self._is_chatter(start, end, "trailing", or_background):
                break
            ends.append(start + self._items[start].is_a("?"))
        kept = {(a, b) for a in starts for b in ends if a < b}
        talked = *self._after_chat, *_after_small_talk(self._line, self._items, self._grammar)
        kept |= {(start, ends[0]) for start in talked}
        longest_first = sorted(kept, key=lambda span: (span[0] - span[1], span))
        tried = longest_first[:_TRIED] if self.is_short else []
        tried += longest_first[-_TRIED if self.is_short else -2 :]
        yield from ([*range(a, b)] for a, b in dict.fromkeys(tried))
        for start, end in self._all if self.are_few else ():
            is_inside = starts[-1] < start < end < ends[-1]
            if is_inside and self._is_chatter(start, end, "trailing", False):
                yield [*range(starts[-1], start), *range(end, ends[-1])]

    def background(self, kept: list[int]) -> Iterator[Aside]:
        """What is left out and is more than plain chatter."""
        for start, whole in self._all:
            end, side = (min(whole, kept[0]), "leading") if start < kept[0] else (whole, "trailing")
            if end - 1 not in kept and not self._is_chatter(start, end, side, False):
                yield self._aside(start, end)

    def _fresh_starts(self, start: int, end: int, or_background: bool) -> list[int]:
        """A question may follow a sentence with nothing between them."""
        found = (start + at for at, _ in self._grammar.spans("fresh-start", self._items[start:end]))
        return [
            at
            for at in (found if self.are_few else ())
            if self._aside(start, at).opens("sentence")
            and self._is_chatter(start, at, "leading", or_background)
        ][:1]

    def _after_joint(self, at: int) -> int:
        return max((end for start, end in self._joints if start == at), default=at)

    def _new_aside(self, start: int, end: int) -> Aside:
        spans, items = self._grammar.spans, self._items
        is_reason = bool(spans("because-of", items, start) or spans("therefore", items, end))
        return Aside(items[self._after_joint(start) : end], is_reason, self._grammar, self._match)

    def _judge(self, start: int, end: int, side: str, or_background: bool) -> bool:
        aside, joined, spans = self._aside(start, end), self._items[start:end], self._grammar.spans
        if not aside.words:
            # The "so" of "make it so" joins nothing.
            return end < len(self._items) or bool(spans("pause", joined, only_at=0))
        # In "give T5 to Bob, Jo is coming along", a stranger is part of the wish.
        if side == "trailing" and any(is_proper_name(self._line, item) for item in joined[2:]):
            return False
        if not or_background:
            return aside.is_harmless(side)
        # What follows a request may object to it or add to it, unless it is given as its reason.
        objects = side == "trailing" and (spans("objection", joined) or aside.demands())
        is_meek = not objects or bool(spans("because-of", joined, only_at=0))
        return self._is_chatter(start, end, side, False) or (is_meek and aside.is_background())


def _after_small_talk(line: str, items: list[Item], grammar: Grammar) -> list[int]:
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
        # A word that was mended into small talk may be a stranger's name, and the subject.
        last = items[at - 1]
        is_talk = last.is_a(fold(line[last.start : last.end]))
        is_named = any(item.is_a(*NAMES) for item in items[at:stop])
        return at - 1 in pauses or (is_talk and (is_last or is_named))

    return [end for end in ends if goes_on(end) and not any(a < end < b for a, b in whole)]


def is_proper_name(line: str, item: Item) -> bool:
    return item.is_a(Kind.UNLISTED) and line[item.start].isupper()
