"""What to offer when a line cannot be read."""

from collections.abc import Callable

from assistant.language import questions
from assistant.language.meaning.clause import Clause
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.requests import Request, Wish
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Kind
from assistant.language.syntax.language import Language
from assistant.language.syntax.roles import Role
from assistant.language.syntax.text import fold, key_of

_MOST = 3
_MOST_CHOICES = 8


def name_the_stranger(
    refusal: Refusal, clause: Clause, context: Context, language: Language
) -> Refusal:
    """An unknown word that stands where an employee would is an unknown name."""
    if refusal.cause is not Cause.UNKNOWN_WORDS or len(refusal.words) != 1:
        return refusal
    word, unknown = refusal.words[0], clause.all(Role.UNKNOWN)
    if not unknown:
        return refusal
    start, end = unknown[0].start, unknown[-1].end
    pieces = key_of(word)
    ordinary = any(p in language.known - language.also_names or p.isdecimal() for p in pieces)
    if ordinary or not 1 <= len(pieces) <= 2 or clause.line[start:end] != word:
        return refusal
    before = key_of(clause.line[:start])[-2:]
    before = tuple(language.expansions.get("".join(before), "").split()) or before
    announced = bool(before) and before[-1] in language.grammar.words_of("before-name")
    similar = context.names.resembling(Kind.EMPLOYEE, pieces[0])[:_MOST]
    capital = word != fold(word) and start > 0 and not clause.line.isupper()
    vacant = (
        announced
        and not clause.has(Role.ANYONE)
        and not clause.has(Role.EMPLOYEE)
        and clause.has(Role.TASK)
    )
    if not (capital or vacant):
        return refusal
    offers = [context.spell(Kind.EMPLOYEE, name) for name in similar]
    span = Phrase(Role.UNKNOWN, start, end)
    return Refusal(Cause.UNKNOWN_EMPLOYEE, word, choices=context.rewordings(span, offers))


def nearest_lines(
    refusal: Refusal, clause: Clause, context: Context, read: Callable[[str], Request | None]
) -> tuple[str, ...]:
    """Lines that can be answered: the same one mended, then others about its names."""
    if refusal.cause in (Cause.AMBIGUOUS, Cause.WHO_WRITES):
        return tuple(choice.line for choice in refusal.choices[:_MOST_CHOICES])
    lines = [choice.line for choice in refusal.choices if read(choice.line)]
    if refusal.cause in (Cause.UNKNOWN_WORDS, Cause.MISPLACED_WORDS, Cause.UNKNOWN_EMPLOYEE):
        shorter = context.line
        for word in refusal.words:
            shorter = shorter.replace(word, " ")
        request = read(shorter)
        if isinstance(request, Wish) and not request.edits:
            lines.append(questions.question_for(request.reading, context.day))
    task, employee = _first_named(clause, Kind.TASK), _first_named(clause, Kind.EMPLOYEE)
    if clause.has(Role.IF):
        lines += questions.what_ifs_about(context.day, task=task, employee=employee)
    lines += questions.questions_about(context.day, context.plan, task=task, employee=employee)
    lines += questions.opening_questions(context.day, context.plan)
    return tuple(dict.fromkeys(lines))[:_MOST]


def _first_named(clause: Clause, kind: Kind) -> str | None:
    named = (item.names.get(kind, ()) for phrase in clause for item in phrase.values)
    return next((names[0] for names in named if len(names) == 1), None)
