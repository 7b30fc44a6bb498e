"""The request that is left of a line without its chatter, in words that no rule lists."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from assistant.language import requests
from assistant.language.memory import Memory
from assistant.language.resolve.bearing import concerned_by, settled_by
from assistant.language.resolve.chatter import Aside, Match
from assistant.language.resolve.corrections import corrected
from assistant.language.resolve.cutting import Clauses, is_proper_name
from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.items import Item, Kind
from wsrp_engine.model.plan import Plan

_OPEN_ENDED = (requests.Advise, requests.Help, requests.Changes)


@dataclass(frozen=True)
class Core:
    """What is left of a line without its chatter."""

    line: str
    # What the chatter named, for a pronoun: "Dupont is doing my head in".
    named: tuple[Item, ...] = ()
    # The chatter may speak of someone unknown, whom "he" or "it" would then mean.
    has_stranger: bool = False
    # What was left out that is harmless only beside some requests: "Bob has the dentist".
    background: tuple[Aside, ...] = ()
    # "Option 2, I don't understand" must not accept it.
    is_puzzled: bool = False
    # "The printer has jammed, whom do I ring?" is about the printer.
    is_troubled: bool = False
    # "Could you…?" was left out, without which a wish or a what-if would be another.
    was_polite: bool = False

    def allows(self, request: requests.Request) -> bool:
        if _is_for_anything(request):
            return False
        if self.has_stranger and isinstance(request, requests.Advise | requests.Help):
            return False
        if self.is_troubled and isinstance(request, _OPEN_ENDED):
            return False
        if self.is_puzzled and isinstance(request, requests.Apply):
            return False
        return not (self.was_polite and isinstance(request, requests.Wish | requests.WhatIf))

    def is_borne_on(self, request: requests.Request, after: Memory, plan: Plan) -> bool:
        """Whether the background speaks of a matter that it leaves open, or of someone else."""
        settled, concerned = settled_by(request), concerned_by(request, after, plan)
        return any(
            any(settled.isdisjoint(matters) for matters in aside.matters())
            or any(not concerned.intersection(*i.names.values()) for i in _actors(aside.words))
            for aside in self.background
        )


def _is_for_anything(request: requests.Request) -> bool:
    """A wish that names nobody and nothing has most likely lost its subject with the chatter."""
    reading = request.reading if isinstance(request, requests.Wish) else None
    return reading is not None and not (reading.task or reading.employee or reading.instead_of)


def cores(line: str, items: list[Item], grammar: Grammar, match: Match) -> Iterator[Core]:
    """The line with ever more of it left out, as long as that is harmless."""
    if meant := corrected(line, items, grammar):
        yield Core(meant)
        return
    clauses = Clauses(line, items, grammar, match)
    seen = {line.strip()}
    for or_background in (False, True)[: 1 + clauses.are_few]:
        for kept in clauses.choices(or_background):
            words = [items[at] for at in kept]
            core = _core(line, words, items, grammar)
            if or_background:
                core = replace(core, background=tuple(clauses.background(kept)))
                if _names_a_pair(core.named) and not match(words).fits("@stands-alone"):
                    continue
            if kept[0] - 1 in clauses.predicates:
                # "Alice has passed her exam and is level 3"
                core = replace(core, line=f"{line[items[0].start : items[0].end]} {core.line}")
            variants = _variants(core, line, words, grammar) if clauses.is_short else [core]
            if seen.issuperset(v.line for v in variants) or match(words).fits("@mere-heading"):
                continue
            for variant in variants:
                if variant.line not in seen:
                    seen.add(variant.line)
                    yield variant


def _variants(core: Core, line: str, words: list[Item], grammar: Grammar) -> list[Core]:
    """The core, and the same without its "could you", or with a customer's name for "her"."""
    first = words[0].start
    if core.line != line[first : words[-1].end]:
        return [core]
    plain = [
        replace(core, line=core.line[words[end].start - first :].rstrip("? "), was_polite=True)
        for _, end in grammar.spans("politely", words, only_at=0)
        if end < len(words)
    ]
    if not core.named or not all(item.is_a(Kind.TASK) for item in core.named):
        return [core, *plain]
    names = ", ".join(line[item.start : item.end] for item in core.named)
    # The last pronoun is the object, as in "can he go to them?"
    pronouns = sorted(grammar.spans("that-customer", words), key=lambda span: (-span[1], span[0]))
    filled = [
        replace(
            core, line=line[first : words[a].start] + names + line[words[b - 1].end : words[-1].end]
        )
        for a, b in pronouns[:2]
    ]
    # In "T7 and T23 are confirmed, pin them", the memory holds only one of the two.
    return [*filled, core, *plain] if len(core.named) > 1 else [core, *plain, *filled]


def _core(line: str, words: list[Item], items: list[Item], grammar: Grammar) -> Core:
    kept = set(map(id, words))
    chatter = [item for item in items if id(item) not in kept]
    first, last = words[0].start, words[-1].end
    gap = [item for item in chatter if first < item.start and item.end < last]
    text = line[first : gap[0].start] + line[gap[-1].end : last] if gap else line[first:last]
    return Core(
        text,
        _actors(chatter),
        _has_stranger(line, chatter, grammar),
        is_puzzled=bool(grammar.spans("puzzled", chatter)),
        is_troubled=bool(grammar.spans("out-of-order", chatter)),
    )


def _names_a_pair(named: tuple[Item, ...]) -> bool:
    """In "my gut says Diego for T5, right after T4", that is the wish and no background."""
    return all(any(item.is_a(kind) for item in named) for kind in (Kind.TASK, Kind.EMPLOYEE))


def _actors(words: list[Item]) -> tuple[Item, ...]:
    return tuple(item for item in words if item.is_a(Kind.TASK, Kind.EMPLOYEE))


def _has_stranger(line: str, chatter: list[Item], grammar: Grammar) -> bool:
    announcing = grammar.words_of("before-stranger")
    return any(
        not before or before.keys & announcing or is_proper_name(line, item)
        for before, item in pairwise([None, *chatter])
        if item and item.is_a(Kind.UNLISTED)
    )
