"""A line that the rules refuse, read for its gist: as a whole, or else clause by clause."""

from itertools import combinations

from assistant.language.refusal import Refusal
from assistant.language.resolve.clause import Clause
from assistant.language.syntax.grammar import Grammar, Phrase
from assistant.language.syntax.items import Item

# Every stretch between two of them is tried, and no dispatcher's line has more.
_MOST_CUTS = 9


def by_gist(matched: Clause, items: list[Item], grammar: Grammar) -> Clause:
    kept = matched.all("<beside-gist>")
    rest = [item for item in items if not any(p.start <= item.start < p.end for p in kept)]
    if gist := grammar.gist_of(rest):
        return matched.of(sorted([*kept, *gist], key=lambda phrase: phrase.start))
    gists = _of_clauses(matched, items, grammar)
    if not gists:
        raise Refusal("no-question")
    phrases: list[Phrase] = []
    at = 0
    for (start, end), gist in sorted(gists.items()):
        phrases += [*grammar.cover(items[at:start]), *gist]
        at = end
    return matched.of([*phrases, *grammar.cover(items[at:])])


def _of_clauses(
    matched: Clause, items: list[Item], grammar: Grammar
) -> dict[tuple[int, int], list[Phrase]]:
    """The longest stretches that each give a part of a request: "…, the order is all one to me"."""
    joints = grammar.spans("joint", items)
    openings = {start for start, _ in grammar.spans("subordinator", items)}
    starts = {0, *openings, *(end for _, end in joints)}
    ends = {len(items), *openings, *(start for start, _ in joints)}
    found: dict[tuple[int, int], list[Phrase]] = {}
    if len(ends) > _MOST_CUTS:
        return found
    stretches = [(a, b) for a, b in combinations(sorted(starts | ends), 2) if a in starts]
    for start, end in sorted(stretches, key=lambda span: span[0] - span[1]):
        if end in ends and all(end <= a or b <= start for a, b in found):
            gist = grammar.gist_of(items[start:end])
            if matched.of(gist).fits("<of-a-clause>"):
                found[start, end] = gist
    return found
