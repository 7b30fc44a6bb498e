"""Reads one line of the conversation."""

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
from assistant.language.requests import Request, Save, Unreadable
from assistant.language.suggestions import name_the_stranger, nearest_lines
from assistant.language.syntax.items import NOON
from assistant.language.syntax.names import Directory
from assistant.language.syntax.scanner import Scanner
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

LONGEST_LINE = 2000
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
        if len(line) > LONGEST_LINE:
            return unreadable(Refusal(Cause.TOO_LONG, str(LONGEST_LINE)), ()), memory
        line = chosen_line(line, memory.pending, self._language) or line
        memory = forget_missing(memory, self.day)
        spell = partial(questions.spell, self.day)
        context = Context(line, self.day, plan, memory, self.names, self._midday, spell)
        try:
            meaning = self._meaning(context)
        except Refusal as refusal:
            return self._refused(refusal, context)
        return meaning.request, remember(memory, meaning, plan)

    def _meaning(self, context: Context) -> Meaning:
        if not context.line.strip():
            raise Refusal(Cause.EMPTY)
        if (target := self._language.save_target(context.line)) is not None:
            return Meaning(Save(target or None))
        scanner = Scanner(context.line, self.names, self._language)
        try:
            return read_line(self._clause(scanner, context), context)
        except Refusal as refusal:
            if refusal.cause is not Cause.AMBIGUOUS:
                doubts = scanner.doubts[:_DOUBTS_TRIED]
                for reverse in (c for n in range(len(doubts)) for c in combinations(doubts, n + 1)):
                    other = Scanner(context.line, self.names, self._language, reverse)
                    with suppress(Refusal):
                        return read_line(self._clause(other, context), context)
            raise

    def _clause(self, scanner: Scanner, context: Context) -> Clause:
        return Clause(context.line, tuple(self._language.grammar.cover(scanner.items)))

    def _refused(self, refusal: Refusal, context: Context) -> tuple[Unreadable, Memory]:
        clause = self._clause(Scanner(context.line, self.names, self._language), context)
        refusal = name_the_stranger(refusal, clause, context, self._language)

        def reread(line: str) -> Request | None:
            with suppress(Refusal):
                return self._meaning(replace(context, line=line)).request
            return None

        offered = nearest_lines(refusal, clause, context, reread)
        return unreadable(refusal, offered), replace(context.memory, pending=refusal.choices)
