"""Chatter before or after a request, in words that no rule lists."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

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


@dataclass(frozen=True)
class Core:
    """What is left of a line without its chatter."""

    line: str
    # What the chatter named, for a pronoun: "Dupont is doing my head in".
    named: tuple[Item, ...]
    # The chatter may speak of someone unknown, whom "he" or "it" would then mean.
    has_stranger: bool


def cores(
    line: str, items: list[Item], grammar: Grammar, match: Callable[[list[Item]], Clause]
) -> Iterator[Core]:
    """The line with ever more of its two ends left out, as long as these are harmless."""
    joints = grammar.spans("joint", items)
    cuts = sorted({0, len(items), *(start for start, _ in joints)})
    stretches = list(pairwise(cuts))

    def is_chatter(start: int, end: int, opening: str) -> bool:
        words = items[max((e for s, e in joints if s == start), default=start) : end]
        return not words or _is_harmless(words, opening, grammar, match)

    starts, ends = [0], [len(items)]
    for start, end in stretches[:-1]:
        if not is_chatter(start, end, "leading"):
            break
        starts.append(max(e for s, e in joints if s == end))
    for start, end in reversed(stretches[1:]):
        # In "give T5 to Bob, Jo is coming along", a stranger is part of the wish.
        has_name = any(_is_proper_name(line, item) for item in items[start + 2 : end])
        if has_name or not is_chatter(start, end, "trailing"):
            break
        ends.append(start + items[start].is_a("?"))
    kept = {(a, b) for a in starts for b in ends if a < b} - {(0, len(items))}
    # Small talk needs no pause after it.
    preambles = grammar.spans("preamble", items, only_at=0)
    kept |= {(end, len(items)) for _, end in preambles if 0 < end < len(items)}
    longest_first = sorted(kept, key=lambda span: (span[0] - span[1], span))
    for start, end in dict.fromkeys(longest_first[:_TRIED] + longest_first[-_TRIED:]):
        chatter = [*items[:start], *items[end:]]
        if match(items[start:end]).fits("@mere-heading"):
            continue
        yield Core(
            line[items[start].start : items[end - 1].end],
            tuple(item for item in chatter if item.is_a(Kind.TASK, Kind.EMPLOYEE)),
            _has_stranger(line, chatter, grammar),
        )


def _is_harmless(
    words: list[Item], opening: str, grammar: Grammar, match: Callable[[list[Item]], Clause]
) -> bool:
    """It is a statement, and nothing in it bears on the plan, outside a set phrase of idle talk."""
    if grammar.spans("bearing", words) or not grammar.spans(opening, words, only_at=0):
        return False
    idle = {at for span in grammar.spans("idiom", words) for at in range(*span)}
    rest = [item for at, item in enumerate(words) if at not in idle]
    names = [item for item in rest if item.is_a(*_NAMES)]
    if names and not (len(names) == 1 and grammar.spans("gossip", words)):
        return False
    if any(not any(item.names.values()) for item in names):
        return False
    # A sign such as "<" or "€" has no keys.
    if any(item.is_a(*_FIGURES) or not item.keys for item in rest):
        return False
    if any(idle.isdisjoint(range(*span)) for span in grammar.spans("weighty", words)):
        return False
    weighty = match(words).all("<weighty>")
    return not any(p.start <= item.start < p.end for p in weighty for item in rest)


def _is_proper_name(line: str, item: Item) -> bool:
    return item.is_a(Kind.UNLISTED) and line[item.start].isupper()


def _has_stranger(line: str, chatter: list[Item], grammar: Grammar) -> bool:
    announcing = grammar.words_of("before-stranger")
    return any(
        not before or before.keys & announcing or _is_proper_name(line, item)
        for before, item in pairwise([None, *chatter])
        if item and item.is_a(Kind.UNLISTED)
    )
