"""What to offer when a line cannot be read."""

from collections.abc import Callable

from assistant.language import questions
from assistant.language.refusal import Refusal
from assistant.language.requests import Request, Wish
from assistant.language.resolve.clause import Clause
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Kind
from assistant.language.syntax.language import Language
from assistant.language.syntax.text import fold, key_of

_MOST = 3
_MOST_CHOICES = 8


def name_the_stranger(refusal: Refusal, clause: Clause, language: Language) -> Refusal:
    """An unknown word that stands where an employee would is an unknown name."""
    context, unknown = clause.context, clause.all("unknown")
    if refusal.cause != "unknown-words" or len(refusal.words) != 1 or not unknown:
        return refusal
    word, span = refusal.words[0], Phrase("unknown", unknown[0].start, unknown[-1].end)
    pieces = key_of(word)
    known = language.known - language.also_names
    ordinary = any(piece in known or piece.isdecimal() for piece in pieces)
    if ordinary or not 1 <= len(pieces) <= 2 or context.typed(span) != word:
        return refusal
    before = key_of(context.line[: span.start])[-2:]
    before = tuple(language.expansions.get("".join(before), "").split()) or before
    announced = bool(before) and before[-1] in language.grammar.words_of("before-name")
    capital = word != fold(word) and span.start > 0 and not context.line.isupper()
    if not (capital or (announced and clause.fits("task !employee|person.anyone/for"))):
        return refusal
    similar = context.names.resembling(Kind.EMPLOYEE, pieces[0])[:_MOST]
    offers = [context.spell(Kind.EMPLOYEE, name) for name in similar]
    return Refusal("unknown-employee", word, choices=context.rewordings(span, offers))


def nearest_lines(
    refusal: Refusal, clause: Clause, read: Callable[[str], Request | None]
) -> tuple[str, ...]:
    """Lines that can be answered: the same one mended, then others about its names."""
    day, plan = clause.context.day, clause.context.plan
    if refusal.kind == "ambiguous" and refusal.choices:
        return tuple(choice.line for choice in refusal.choices[:_MOST_CHOICES])
    lines = [choice.line for choice in refusal.choices if read(choice.line)]
    if refusal.cause in ("unknown-words", "misplaced-words", "unknown-employee"):
        shorter = clause.context.line
        for word in refusal.words:
            shorter = shorter.replace(word, " ")
        request = read(shorter)
        if isinstance(request, Wish) and not request.edits:
            lines.append(questions.question_for(request.reading, day))
    task, employee = _first_named(clause, Kind.TASK), _first_named(clause, Kind.EMPLOYEE)
    if clause.fits("ask.if"):
        lines += questions.what_ifs_about(day, task=task, employee=employee)
    lines += questions.questions_about(day, plan, task=task, employee=employee)
    if len(set(lines)) < _MOST:
        lines += questions.opening_questions(day, plan, checked=False)
    return tuple(dict.fromkeys(lines))[:_MOST]


def _first_named(clause: Clause, kind: Kind) -> str | None:
    named = (item.names.get(kind, ()) for phrase in clause for item in phrase.values)
    return next((names[0] for names in named if len(names) == 1), None)
