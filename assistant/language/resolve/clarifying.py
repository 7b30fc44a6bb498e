"""The frame `clarify`: a question back to the writer, and the line that answers it."""

from assistant.catalogue import say
from assistant.language.refusal import Choice, Refusal
from assistant.language.resolve.clause import Clause
from assistant.language.resolve.times import time_of
from assistant.language.syntax.items import Kind
from assistant.language.syntax.language import Language
from assistant.language.syntax.text import key_of
from wsrp_engine.catalogue import at, lasting, listed


def question_back(about: str, clause: Clause) -> Refusal:
    asked = {"writer": _writer, "cap": _cap, "pin": _pin, "number": _number, "redo": _redo}
    return asked[about](clause)


def _redo(_: Clause) -> Refusal:
    line = say("form-apply", number="").strip()
    return Refusal("no-redo", choices=(Choice(line, line),))


def _writer(clause: Clause) -> Refusal:
    context = clause.context
    names = [context.spell(Kind.EMPLOYEE, employee.name) for employee in context.day.employees]
    choices = (Choice(name, say("form-writer", employee=name, line=context.line)) for name in names)
    return Refusal("who-writes", choices=tuple(choices))


def _cap(clause: Clause) -> Refusal:
    cap = clause.all("doubt.overtime-cap/cut-cap")[0]
    length = lasting(cap.values[0].minutes)
    none = say("form-no-shift" if cap.tag == "doubt.overtime-cap" else "form-no-duration")
    choices = clause.context.rewordings(cap, [say("form-at-most", length=length), none])
    return Refusal("cap-of-one-kind", choices=choices, length=length)


def _pin(clause: Clause) -> Refusal:
    context, held = clause.context, clause.all("unclear")
    tasks = dict.fromkeys(map(context.task, clause.items("unclear")))
    names = listed([context.spell(Kind.TASK, task) for task in tasks], len(tasks))
    lines = say("form-keep", names=names), say("form-pin", names=names)
    choices = tuple(Choice(say("unread-quotation", words=line), line) for line in lines)
    return Refusal("ambiguous", *clause.words(held), choices=choices)


def _number(clause: Clause) -> Refusal:
    """The tag names the two things that it may be, as in `unclear.task-or-hour`."""
    context, phrase = clause.context, clause.all("unclear")[0]
    item, meanings = phrase.values[0], list[str]()
    for meaning in phrase.tag.removeprefix("unclear.").split("-or-"):
        if meaning == "hour":
            meanings.append(at(time_of(item, clause)))
        elif meaning == "offer":
            meanings.append(say("form-apply", number=item.number))
        else:
            kind = Kind(meaning.upper())
            meanings += [context.spell(kind, n) for n in context.names.numbered(kind, item.number)]
    if "offer" not in phrase.tag:
        return context.ambiguous(item, meanings)
    return Refusal("ambiguous", context.typed(item), choices=tuple(Choice(m, m) for m in meanings))


def chosen_line(line: str, choices: tuple[Choice, ...], language: Language) -> str | None:
    """The earlier line as it was meant, if this one picks a meaning: by its words or its rank."""
    padding = language.grammar.words_of("choosing")
    typed = key_of(line)
    words = [word for word in typed if word not in padding]
    exact = [choice for choice in choices if choice.label.strip('"') == line.strip().strip('"')]
    whole = [choice for choice in choices if list(key_of(choice.label)) == words]
    partial = [choice for choice in choices if words and set(words) <= set(key_of(choice.label))]
    for matches in (exact, whole, partial):
        if len(matches) == 1:
            return matches[0].line
    if len(choices) == 1 and typed and set(typed) <= language.grammar.words_of("agreeing"):
        return choices[0].line
    if len(words) != 1 or partial:
        return None
    kind, rank = language.kinds.get(words[0], (None, 0))
    if words[0].isdecimal() and len(words[0]) < 3:
        kind, rank = Kind.ORDINAL, int(words[0])
    return choices[rank - 1].line if kind is Kind.ORDINAL and 1 <= rank <= len(choices) else None
