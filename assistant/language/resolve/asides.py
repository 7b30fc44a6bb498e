"""Chatter before, inside or after a request, in words that no rule lists."""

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
# A line of more clauses is not searched for chatter in its middle.
_MOST_CLAUSES = 6

Match = Callable[[list[Item]], Clause]


@dataclass(frozen=True)
class Core:
    """What is left of a line without its chatter."""

    line: str
    # What the chatter named, for a pronoun: "Dupont is doing my head in".
    named: tuple[Item, ...]
    # The chatter may speak of someone unknown, whom "he" or "it" would then mean.
    has_stranger: bool


def cores(line: str, items: list[Item], grammar: Grammar, match: Match) -> Iterator[Core]:
    """The line with ever more of it left out, as long as that is harmless."""
    joints = grammar.spans("joint", items)
    cuts = sorted({0, len(items), *(start for start, _ in joints)})
    stretches = list(pairwise(cuts))
    is_command = len(stretches) > 1 and match(items).fits("@takes-a-reason")

    def after_joint(at: int) -> int:
        return max((end for start, end in joints if start == at), default=at)

    def is_chatter(start: int, end: int, side: str) -> bool:
        words = items[after_joint(start) : end]
        # In "give T5 to Bob, Jo is coming along", a stranger is part of the wish.
        if side == "trailing" and any(_is_proper_name(line, i) for i in items[start + 2 : end]):
            return False
        if not words:
            # The "so" of "make it so" joins nothing.
            return end < len(items) or bool(grammar.spans("pause", items[start:], only_at=0))
        return _is_harmless(words, side, grammar, match, is_command)

    starts, ends = [0], [len(items)]
    for start, end in stretches[:-1]:
        if not is_chatter(start, end, "leading"):
            break
        starts.append(after_joint(end))
    for start, end in reversed(stretches[1:]):
        if not is_chatter(start, end, "trailing"):
            break
        ends.append(start + items[start].is_a("?"))
    kept = {(a, b) for a in starts for b in ends if a < b} - {(0, len(items))}
    # Small talk needs no pause after it.
    preambles = grammar.spans("preamble", items, only_at=0)
    if not grammar.spans("inversion", items, only_at=0):
        whole = grammar.spans("inseparable", items)
        kept |= {
            (end, len(items))
            for _, end in preambles
            if 0 < end < len(items) and not any(a < end < b for a, b in whole)
        }
    longest_first = sorted(kept, key=lambda span: (span[0] - span[1], span))
    tried = dict.fromkeys(longest_first[:_TRIED] + longest_first[-_TRIED:])
    choices = [items[start:end] for start, end in tried]
    inner = [(a, b) for a, b in stretches if starts[-1] < a and b < ends[-1]]
    if len(stretches) <= _MOST_CLAUSES:
        choices += [
            items[starts[-1] : start] + items[end : ends[-1]]
            for start, end in inner
            if is_chatter(start, end, "trailing")
        ]
    for words in choices:
        clause = match(words)
        if not clause.fits("@mere-heading") and (not is_command or clause.fits("@takes-a-reason")):
            yield _core(line, words, [item for item in items if item not in words], grammar)


def _core(line: str, words: list[Item], chatter: list[Item], grammar: Grammar) -> Core:
    first, last = words[0].start, words[-1].end
    gap = [item for item in chatter if first <= item.start and item.end <= last]
    text = line[first : gap[0].start] + line[gap[-1].end : last] if gap else line[first:last]
    named = tuple(item for item in chatter if item.is_a(Kind.TASK, Kind.EMPLOYEE))
    return Core(text, named, _has_stranger(line, chatter, grammar))


def _is_harmless(
    words: list[Item], side: str, grammar: Grammar, match: Match, is_command: bool
) -> bool:
    """It is a statement, and nothing in it bears on the plan, outside a set phrase of idle talk.

    Less can bear on it where the writer speaks of themselves, or gives the reason for a command.
    """

    def has(name: str, only_at: int | None = None) -> bool:
        return bool(grammar.spans(name, words, only_at))

    is_own = has("personal") and not has("wishful")
    is_reason = is_command and has("reason-given", 0)
    # A limit mostly trails the request, so a clause there must open as a statement does.
    is_statement = has(side, 0) or (side == "leading" and (is_own or has("free-standing", 0)))
    if not is_reason and (has("bearing") or not is_statement):
        return False
    idle = {at for span in grammar.spans("idiom", words) for at in range(*span)}
    rest = [item for at, item in enumerate(words) if at not in idle]
    # A sign such as "<" or "€" has no keys.
    if any(item.is_a(*_FIGURES) or not item.keys for item in rest):
        return False
    names = [item for item in rest if item.is_a(*_NAMES)]
    if any(not any(item.names.values()) for item in names):
        return False
    clause = match(words)
    is_recalled = is_reason and clause.fits("<name>:recalled")
    if names and not (len(names) == 1 and (is_recalled or has("gossip"))):
        return False
    weight = "grave" if is_own or is_reason else "weighty"
    if any(idle.isdisjoint(range(*span)) for span in grammar.spans(weight, words)):
        return False
    may_place = is_reason or (is_own and side == "leading")
    if side == "leading" and has("free-standing", 0) and not has("wishful"):
        weight = "grave"
    heavy = clause.all(f"<{weight}>" if may_place else f"<{weight}> <placement>")
    return not any(p.start <= item.start < p.end for p in heavy for item in rest)


def _is_proper_name(line: str, item: Item) -> bool:
    return item.is_a(Kind.UNLISTED) and line[item.start].isupper()


def _has_stranger(line: str, chatter: list[Item], grammar: Grammar) -> bool:
    announcing = grammar.words_of("before-stranger")
    return any(
        not before or before.keys & announcing or _is_proper_name(line, item)
        for before, item in pairwise([None, *chatter])
        if item and item.is_a(Kind.UNLISTED)
    )
