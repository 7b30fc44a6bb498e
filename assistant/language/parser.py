"""Reads one line of the conversation."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from itertools import combinations
from statistics import median_low

from assistant.language.memory import Memory
from assistant.language.refusal import Refusal
from assistant.language.requests import Request, Save
from assistant.language.resolve.asides import Core, cores
from assistant.language.resolve.clarifying import chosen_line
from assistant.language.resolve.clause import Clause
from assistant.language.resolve.context import Context
from assistant.language.resolve.fragments import mentioning
from assistant.language.resolve.gists import by_gist
from assistant.language.resolve.line import Meaning, read_line
from assistant.language.resolve.marks import FACTS, MARKS
from assistant.language.suggestions import name_the_stranger, nearest_lines
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import NOON
from assistant.language.syntax.language import Language, codes, language
from assistant.language.syntax.names import Directory
from assistant.language.syntax.scanner import Scanner
from assistant.language.syntax.text import PIECE
from wsrp_engine.catalogue import voice
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

LONGEST_LINE = 2000
# Matching lists of names is quadratic, and no question needs this many words and signs.
_MOST_PIECES = 150
# How many words that are also names are tried both ways.
_DOUBTS_TRIED = 3


class _Borne(Exception):
    """The request is clear, and the background beside it may change it."""


class Parser:
    """It reads, and refuses, in the language that the catalogue is `speaking` at the time."""

    def __init__(self, day: Day) -> None:
        self.day = day
        self.names = Directory(day)
        # A refused line is matched more than once.
        self._scan = lru_cache(maxsize=4)(partial(_scan, self.names))
        shifts = [e.shift for e in day.employees if e.shift[1] - e.shift[0] < DAY_END]
        self._midday = median_low([sum(shift) // 2 % DAY_END for shift in shifts] or [NOON])

    def read(
        self, line: str, plan: Plan, memory: Memory, now: float | None = None
    ) -> tuple[Request, Memory]:
        """What the line asks for, and what to remember of it. No text makes this raise."""
        if len(line) > LONGEST_LINE or len(PIECE.findall(line)) > _MOST_PIECES:
            return Refusal("too-long", most=LONGEST_LINE).as_request(), memory
        spoken = language(voice().language)
        line = chosen_line(line, memory.pending, spoken) or line
        memory = memory.within(self.day)
        today = spoken.grammar.spans("today", self._scan(line, voice().language, ())[0].items)
        context = Context(
            line, self.day, plan, memory, self.names, self._midday, MARKS, FACTS, bool(today), now
        )
        try:
            (request, draft), core = self._read(context)
        except Refusal as raised:
            clause = self._match(context, voice().language)[0]
            refusal = self._other_language(clause) or name_the_stranger(raised, clause, spoken)
            offered = nearest_lines(refusal, clause, partial(self._try, context))
            return refusal.as_request(offered), replace(memory, pending=refusal.choices)
        passed = tuple(line[a.words[0].start : a.words[-1].end] for a in core.background)
        return request, replace(memory.after(request, draft, plan), passed_over=passed)

    def _read(self, context: Context) -> tuple[Meaning, Core]:
        """A line that the rules refuse is tried without its chatter, and then for its gist."""
        try:
            return self._resolve(context), Core(context.line)
        except Refusal as refusal:
            if refusal.kind == "ambiguous":
                raise
            # Once the background bears on a request, a smaller core would be some other request.
            with suppress(_Borne):
                for core, resolve in self._attempts(context):
                    with suppress(Refusal):
                        return _read_core(core, context, resolve), core
            raise

    def _attempts(self, context: Context) -> list[tuple[Core, Callable[[Context], Meaning]]]:
        """Background is passed over last, since it is the least sure."""
        trimmed = list(self._cores(context))
        plain = [core for core in trimmed if not core.background]
        bold = [core for core in trimmed if core.background]
        return [
            *((core, self._resolve) for core in plain),
            *((core, self._gist) for core in (Core(context.line), *plain)),
            *((core, resolve) for resolve in (self._resolve, self._gist) for core in bold),
        ]

    def _cores(self, context: Context) -> Iterator[Core]:
        grammar = language(voice().language).grammar
        items = self._scan(context.line, voice().language, ())[0].items
        return cores(
            context.line, items, grammar, lambda some: Clause(tuple(grammar.cover(some)), context)
        )

    def _gist(self, context: Context) -> Meaning:
        scanner, phrases = self._scan(context.line, voice().language, ())
        grammar = language(voice().language).grammar
        return read_line(by_gist(Clause(phrases, context), scanner.items, grammar))

    def _match(
        self, context: Context, code: str, reverse: tuple[int, ...] = ()
    ) -> tuple[Clause, list[int]]:
        scanner, phrases = self._scan(context.line, code, reverse)
        return Clause(phrases, context), scanner.doubts

    def _resolve(self, context: Context) -> Meaning:
        """If the line makes no sense, a name may have been taken for a word, or the reverse."""
        code = voice().language
        if save := _save(context.line, language(code)):
            return save, None
        clause, doubts = self._match(context, code)
        try:
            return read_line(clause)
        except Refusal as refusal:
            doubts = [] if refusal.cause == "ambiguous" else doubts[:_DOUBTS_TRIED]
            for reverse in (c for n in range(len(doubts)) for c in combinations(doubts, n + 1)):
                with suppress(Refusal):
                    return read_line(self._match(context, code, reverse)[0])
            raise

    def _try(self, context: Context, line: str) -> Request | None:
        with suppress(Refusal):
            return self._resolve(replace(context, line=line))[0]
        return None

    def _other_language(self, clause: Clause) -> Refusal | None:
        """Where another grammar knows the line's words, and knows them much better."""
        context, unknown = clause.context, len(clause.all("unknown"))
        if 4 * unknown < len(context.line.split()) or not unknown:
            return None
        for code in (code for code in codes() if code != voice().language):
            theirs = self._match(context, code)[0]
            if 2 * len(theirs.all("unknown")) < unknown and theirs.without("chat <light> <name>"):
                return Refusal("other-language", code=code)
        return None


def _read_core(core: Core, context: Context, resolve: Callable[[Context], Meaning]) -> Meaning:
    context = replace(context, line=core.line)
    meaning = resolve(mentioning(core.named, context))
    if not core.allows(meaning[0]):
        raise Refusal("no-question")
    if core.is_borne_on(meaning[0], context.memory.after(*meaning, context.plan), context.plan):
        raise _Borne
    if core.has_stranger:
        # A pronoun may mean the stranger, and so must not mean anyone from an earlier line.
        memory = replace(context.memory, task=None, employee=None)
        if meaning[0] != resolve(mentioning(core.named, replace(context, memory=memory)))[0]:
            raise Refusal("no-question")
    return meaning


def _scan(
    names: Directory, line: str, code: str, reverse: tuple[int, ...]
) -> tuple[Scanner, tuple[Phrase, ...]]:
    scanner = Scanner(line, names, language(code), reverse)
    return scanner, tuple(language(code).grammar.cover(scanner.items))


def _save(line: str, spoken: Language) -> Save | None:
    match = spoken.save_command(line)
    if match is None:
        return None
    target = (match["named"] or match["bare"] or "").strip("\"'“”«» ")
    as_vroom = any(text for group, text in match.groupdict().items() if group.startswith("vroom"))
    return Save(target or None, "vroom" if as_vroom else None)
