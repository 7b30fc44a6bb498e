"""Words that a line leaves out, taken from its own opening or from the line before."""

from collections.abc import Iterable
from dataclasses import replace

from assistant.language.memory import subject_of
from assistant.language.refusal import Refusal
from assistant.language.resolve.clause import Clause, bare, naming
from assistant.language.resolve.context import Context
from assistant.language.syntax.items import Item, Kind

# The phrase that would have made each kind of edit.
_PREDICATES = {
    "opens": "edit.opens",
    "closes": "edit.closes",
    "duration": "edit.duration",
    "shift_start": "verb.start",
    "shift_end": "verb.end",
    "absent": "edit.absent",
    "cancelled": "edit.cancel",
}


def without_chat(clause: Clause) -> Clause:
    """An aside such as "Dupont keeps ringing" leaves only its name behind, for a pronoun."""
    if clause.fits("@needs-its-talk"):
        raise clause.misplaced(clause.all("<placement> work.any"))
    return clause.without("chat").within(mentioning(clause.items("chat"), clause.context))


def mentioning(items: Iterable[Item], context: Context) -> Context:
    for item in items:
        if item.is_a(Kind.TASK):
            task = context.task(item)
            context = replace(context.mention(task=task), spoken_of=task)
        elif item.is_a(Kind.EMPLOYEE):
            context = context.mention(employee=context.employee(item))
    return context


def with_writer(clause: Clause) -> Clause:
    """In "this is Diego, can I do T13?", I am Diego."""
    for speaker in clause.all("person.speaker"):
        writer = clause.all("person.me/myself")
        return clause.of(replace(p, values=speaker.values) if p in writer else p for p in clause)
    return clause


def completed(clause: Clause) -> Clause:
    frame = clause.frame("fragment")
    return _COMPLETIONS[frame.kind](clause) if frame else clause


def _kept_too(clause: Clause) -> Clause:
    return clause.of(replace(phrase, tag="limit.keep") for phrase in clause.all("task"))


def _another_value(clause: Clause) -> Clause:
    last, value = clause.context.memory.edits[-1], clause.all("time amount")[0]
    if last.what not in _PREDICATES or last.what in ("absent", "cancelled"):
        raise Refusal("which-change")
    task, employee = subject_of(last)
    kind = Kind.TASK if task else Kind.EMPLOYEE
    head = [bare(tag, value) for tag in ("ask.if", "link.also", _PREDICATES[last.what])]
    subject = naming(kind.lower(), value, kind, str(task or employee))
    return clause.of([*head, subject, *clause.without("ask link.and")])


def _another_subject(clause: Clause) -> Clause:
    memory, names = clause.context.memory, clause.all("<name>")
    if memory.edits[-1].what not in ("absent", "cancelled"):
        # The same new value, or the same difference?
        raise Refusal("which-change")
    tags = [_PREDICATES[memory.edits[-1].what]]
    tags += [] if memory.supposed.news and not clause.fits("ask|pause.question") else ["ask.can"]
    return clause.of([*names, *clause.all("link.also"), *(bare(tag, names[0]) for tag in tags)])


def _other_side(clause: Clause) -> Clause:
    side, wish = clause.all("vague.after/before")[0], clause.context.memory.wish
    if wish is None or len(wish.placement.anchors) != 1:
        raise clause.misplaced([side])
    tag = side.tag.replace("vague.", "place.right-" if wish.placement.adjacent else "place.")
    filled = naming(tag, side, Kind.TASK, wish.placement.anchors[0])
    return clause.of(filled if phrase is side else phrase for phrase in clause)


def _in_its_place(clause: Clause) -> Clause:
    instead = clause.all("contrast.instead")[0]
    dropped = naming("drop", instead, Kind.TASK, str(clause.context.spoken_of))
    return clause.of(dropped if phrase is instead else phrase for phrase in clause)


_COMPLETIONS = {
    "in-its-place": _in_its_place,
    "kept-too": _kept_too,
    "another-value": _another_value,
    "another-subject": _another_subject,
    "other-side": _other_side,
}
