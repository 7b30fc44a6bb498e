"""Reads one line of the conversation."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import combinations
from statistics import median_low

from assistant.language import questions
from assistant.language.english import english
from assistant.language.english.messages import unreadable
from assistant.language.meaning.clause import Clause
from assistant.language.meaning.context import Context
from assistant.language.meaning.lines import Meaning, read_line
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.memory import Memory
from assistant.language.recall import chosen_line, forget_missing, remember
from assistant.language.requests import Request, Save
from assistant.language.suggestions import name_the_stranger, nearest_lines
from assistant.language.syntax.items import NOON
from assistant.language.syntax.names import Directory
from assistant.language.syntax.scanner import Scanner
from assistant.language.syntax.text import PIECE
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

LONGEST_LINE = 2000
# Matching lists of names is quadratic, and no question needs this many words and signs.
_MOST_PIECES = 150
# How many words that are also names are tried both ways.
_DOUBTS_TRIED = 3


class Parser:
    def __init__(self, day: Day) -> None:
        self.day = day
        self.names = Directory(day)
        self._language = english()
        self._midday = median_low([sum(e.shift) // 2 for e in day.employees] or [NOON])

    def read(self, line: str, plan: Plan, memory: Memory) -> tuple[Request, Memory]:
        """What the line asks for, and what to remember of it. No text makes this raise."""
        if len(line) > LONGEST_LINE or len(PIECE.findall(line)) > _MOST_PIECES:
            return unreadable(Refusal(Cause.TOO_LONG, str(LONGEST_LINE)), ()), memory
        line = chosen_line(line, memory.pending, self._language) or line
        memory = forget_missing(memory, self.day)
        if (target := self._language.save_target(line)) is not None:
            return Save(target or None), memory
        spell = partial(questions.spell, self.day)
        context = Context(line, self.day, plan, memory, self.names, self._midday, spell)
        clause, doubts = self._phrases(line)
        try:
            meaning = self._meaning(clause, doubts, context)
        except Refusal as raised:
            refusal = name_the_stranger(raised, clause, context, self._language)
            offered = nearest_lines(refusal, clause, context, partial(self._try, context))
            return unreadable(refusal, offered), replace(memory, pending=refusal.choices)
        return meaning.request, remember(memory, meaning, plan)

    def _phrases(self, line: str, reverse: Collection[int] = ()) -> tuple[Clause, list[int]]:
        scanner = Scanner(line, self.names, self._language, reverse)
        return Clause(line, tuple(self._language.grammar.cover(scanner.items))), scanner.doubts

    def _meaning(self, clause: Clause, doubts: list[int], context: Context) -> Meaning:
        """If the line makes no sense, a name may have been taken for a word, or the reverse."""
        try:
            return read_line(clause, context)
        except Refusal as refusal:
            doubts = [] if refusal.cause is Cause.AMBIGUOUS else doubts[:_DOUBTS_TRIED]
            for reverse in (c for n in range(len(doubts)) for c in combinations(doubts, n + 1)):
                with suppress(Refusal):
                    return read_line(self._phrases(context.line, reverse)[0], context)
            raise

    def _try(self, context: Context, line: str) -> Request | None:
        with suppress(Refusal):
            return self._meaning(*self._phrases(line), replace(context, line=line)).request
        return None
