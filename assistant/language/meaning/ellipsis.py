"""Fragments that take their missing words from the line before."""

from dataclasses import replace

from assistant.language.meaning.clause import Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.memory import OF_EMPLOYEES
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Item, Kind
from assistant.language.syntax.roles import Role
from wsrp_engine.model.edits import Absence, Arrival, Cancellation, Change

_ATTRIBUTES = {
    "opens": Role.OPENS,
    "closes": Role.CLOSES,
    "duration": Role.DURATION,
    "shift_start": Role.START,
    "shift_end": Role.END,
}
_SIDES = {
    (Role.BARE_AFTER, False): Role.AFTER,
    (Role.BARE_AFTER, True): Role.RIGHT_AFTER,
    (Role.BARE_BEFORE, False): Role.BEFORE,
    (Role.BARE_BEFORE, True): Role.RIGHT_BEFORE,
}


def fill_in(clause: Clause, context: Context) -> Clause:
    for fill in (_kept_too, _another_value, _another_subject, _other_side):
        clause = fill(clause, context)
    return clause


def _standing_for(phrase: Phrase, role: Role, kind: Kind, name: str) -> Phrase:
    item = Item(phrase.start, phrase.end, frozenset({kind}), {kind: (name,)})
    return Phrase(role, phrase.start, phrase.end, (item,))


def _kept_too(clause: Clause, context: Context) -> Clause:
    """After "without changing T17", "or T26". With a question mark it would ask about T26."""
    more = clause.phrases[0].role is Role.AND and clause.is_only({Role.TASK})
    if context.memory.amended != "keep" or not more or clause.has(Role.QUESTION):
        return clause
    return clause.of(replace(phrase, role=Role.KEEP) for phrase in clause.all(Role.TASK))


def _another_value(clause: Clause, context: Context) -> Clause:
    """After "what if T17 opened at 12:00?", "what about 12:15?" """
    edits = context.memory.edits
    values = clause.all(Role.AT, Role.AMOUNT, Role.UNTIL)
    fragment = clause.is_only(
        roles("ABOUT IF INSTEAD AT AMOUNT UNTIL EARLIER LATER LONGER SHORTER")
    )
    if context.memory.amended != "edits" or not edits or not values or not fragment:
        return clause
    last = edits[-1]
    if not isinstance(last, Change) or last.what not in _ATTRIBUTES:
        raise Refusal(Cause.WHICH_CHANGE)
    if clause.has(Role.AMOUNT) and clause.is_only(roles("ABOUT IF INSTEAD AMOUNT")):
        # "20 minutes" may be the new length, or what is added to the old one.
        raise Refusal(Cause.HOW_MUCH)
    role, kind = Role.TASK, Kind.TASK
    if last.what.startswith("shift"):
        role, kind = Role.EMPLOYEE, Kind.EMPLOYEE
    head = [
        replace(values[0], role=r, values=()) for r in (Role.IF, Role.ALSO, _ATTRIBUTES[last.what])
    ]
    rest = clause.without(Role.ABOUT, Role.IF, Role.AND)
    return clause.of([*head, _standing_for(values[0], role, kind, last.who), *rest])


def _another_subject(clause: Clause, context: Context) -> Clause:
    """After "what if Adam is sick?", "and Alex too". After a wish, "and Alex?" asks it of him."""
    memory = context.memory
    if memory.amended != "edits" or not memory.edits or isinstance(memory.edits[-1], Arrival):
        return clause
    last = memory.edits[-1]
    subject = Role.EMPLOYEE if last.what in OF_EMPLOYEES else Role.TASK
    linked = clause.has(Role.ALSO) or (memory.news and clause.has(Role.AND, Role.ABOUT))
    if not (linked and clause.has(subject) and clause.is_only({subject, Role.ABOUT})):
        return clause
    if not isinstance(last, Absence | Cancellation):
        # The same new value, or the same difference?
        raise Refusal(Cause.WHICH_CHANGE)
    role = Role.ABSENT if isinstance(last, Absence) else Role.CANCEL
    names = clause.all(subject)
    return clause.of([*names, *clause.all(Role.ALSO), replace(names[0], role=role, values=())])


def _other_side(clause: Clause, context: Context) -> Clause:
    """After "right after T17?", "what about before?" """
    sides = clause.all(Role.BARE_AFTER, Role.BARE_BEFORE)
    if not sides:
        return clause
    wish = context.memory.wish
    if len(sides) > 1 or context.tasks_in(clause):
        raise clause.misplaced(sides)
    if wish is None or len(wish.placement.anchors) != 1:
        raise clause.misplaced(sides)
    role = _SIDES[sides[0].role, wish.placement.adjacent]
    filled = _standing_for(sides[0], role, Kind.TASK, wish.placement.anchors[0])
    return clause.of(filled if phrase is sides[0] else phrase for phrase in clause)
