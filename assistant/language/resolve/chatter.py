"""Whether one clause beside a request is only chatter, by the classes of asides.grammar."""

from collections.abc import Callable, Iterator
from functools import cached_property

from assistant.language.resolve.bearing import GRAVE, MATTERS
from assistant.language.resolve.clause import Clause
from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.items import Item, Kind

NAMES = (Kind.TASK, Kind.EMPLOYEE, Kind.SKILL, Kind.PLACE, Kind.LOAD)
_FIGURES = (
    *(Kind.NUMBER, Kind.ORDINAL, Kind.CLOCK, Kind.AMOUNT),
    *(Kind.DAY, Kind.DISTANCE, Kind.COORDINATES),
)
_OF_AN_HOUR, _OF_A_FIGURE = frozenset({"hour"}), frozenset({"duration", "trade"})

Match = Callable[[list[Item]], Clause]


class Aside:
    """Set phrases of talk weigh nothing in it."""

    def __init__(self, words: list[Item], is_reason: bool, grammar: Grammar, match: Match) -> None:
        self.words, self._grammar, self._match = words, grammar, match
        # "So" or "because" makes the request its conclusion, which says all that follows from it.
        self.is_reason = is_reason
        self._idle = {at for span in grammar.spans("idiom", words) for at in range(*span)}
        self._rest = [item for at, item in enumerate(words) if at not in self._idle]
        self._names = [item for item in self._rest if item.is_a(*NAMES)]

    def is_harmless(self, side: str) -> bool:
        """It is a statement, and nothing in it could bear on any request."""
        # A limit mostly trails the request, so a clause there must open as a statement does.
        is_free = side == "leading" and self.opens("free-standing")
        if self._has("bearing") or not (is_free or self.opens(side)) or len(self._names) > 1:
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

    def is_background(self) -> bool:
        """It may tell of anyone's troubles, but of no other day, condition or request."""
        if self.is_reason:
            return self._lacks("no-reason", "<limits> standing", figures=(Kind.DAY,))
        is_statement = self.opens("background") and not self._has("adjunct")
        return is_statement and self._lacks("no-background", "<a-request>", figures=(Kind.DAY,))

    def demands(self) -> bool:
        return bool(self._starts("demanding"))

    def matters(self) -> Iterator[frozenset[str]]:
        """For each word that could bear on a request, the matters that it may be about."""
        found = {matter: self._starts(f"on-{matter}") for matter in MATTERS}
        figures = (item for item in self._rest if item.is_a(*_FIGURES))
        yield from (_OF_AN_HOUR if item.moment else _OF_A_FIGURE for item in figures)
        if self.is_reason:
            del found["doubt"]
        elif not self._phrases.fits("@talk"):
            # What the rules can read to the last word may well be a part of a wish.
            yield frozenset({"trade"})
        # A word of another matter that begins at the same place does not excuse these.
        yield from (frozenset({matter}) for matter in GRAVE if found.pop(matter, None))
        for at in set().union(*found.values()):
            yield frozenset(matter for matter, starts in found.items() if at in starts)

    def opens(self, name: str) -> bool:
        return bool(self._grammar.spans(name, self.words, only_at=0))

    @cached_property
    def _phrases(self) -> Clause:
        return self._match(self.words)

    def _lacks(self, words: str, phrases: str, figures: tuple[Kind, ...] = _FIGURES) -> bool:
        """It has none of these, and no figure or stranger."""
        # A sign such as "<" or "€" has no keys.
        if any(item.is_a(*figures) or not item.keys for item in self._rest):
            return False
        if any(not any(item.names.values()) for item in self._names):
            return False
        # A language that lacks the narrower class bars all that it finds weighty.
        if self._starts(words if self._grammar.words_of(words) else "weighty"):
            return False
        idle = [self.words[at].start for at in self._idle]
        heavy = self._phrases.all(phrases)
        return all(any(p.start <= start < p.end for start in idle) for p in heavy)

    def _starts(self, name: str) -> set[int]:
        spans = self._grammar.spans(name, self.words)
        return {start for start, end in spans if self._idle.isdisjoint(range(start, end))}

    def _has(self, name: str) -> bool:
        return bool(self._grammar.spans(name, self.words))
