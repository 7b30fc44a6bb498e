"""Lines that set two things against each other, turned so that they state what is wished.

"Why does Adam do T9 and not Ellen?" and "Why doesn't Ellen do T9 instead of Adam?" are one wish.
"""

from dataclasses import replace

from assistant.language.meaning.clause import JOINTS, PLACEMENTS, Clause, roles
from assistant.language.meaning.context import Context, is_pronoun
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.roles import Role

_PEOPLE = roles("EMPLOYEE ANYONE SOMEONE_ELSE")
_WORK = roles("TASK ANY_TASK OWN_TASK")
_SORTS = (_PEOPLE, _WORK, PLACEMENTS | {Role.THEN}, roles("OTHER_ORDER THIS_ORDER"))
_VERBS = roles("DO BE CAN")


def state_the_wish(clause: Clause, context: Context) -> Clause:
    """What is not wanted becomes the task to drop, the present holder, or nothing."""
    if clause.has(Role.OTHER_SIDE) and clause.has(
        Role.AFTER, Role.BEFORE, Role.RIGHT_AFTER, Role.RIGHT_BEFORE
    ):
        # "before T3 and not after" adds nothing to "before T3".
        return clause.without(Role.OTHER_SIDE)
    found = _rather_than(clause) or _and_not(clause)
    if found is None:
        return clause
    marker, foil = found
    rest = [phrase for phrase in clause if phrase is not marker and phrase is not foil]
    sort = next(sort for sort in _SORTS if foil.role in sort)
    rivals = sorted((p for p in rest if p.role in sort), key=_is_pronoun)
    asks_about_the_present = clause.has(Role.WHY) and not clause.of(rest).has(Role.NOT, Role.UNDONE)
    if asks_about_the_present:
        if not rivals:
            raise clause.misplaced([marker, foil])
        rest = [foil if phrase is rivals[0] else phrase for phrase in rest]
        rest.append(Phrase(Role.NOT, marker.start, marker.end))
        foil = rivals[0]
    if sort is _WORK:
        if foil.role is Role.TASK and not foil.values:
            raise clause.misplaced([marker, foil])
        # "T27, not T15" corrects the last line, since an undone task cannot be dropped.
        undone = foil.role is Role.TASK and not context.owner(context.task(foil.values[0]))
        corrects = undone and marker.role is Role.NOT and not clause.has(Role.WHY)
        rest.append(replace(marker, role=Role.ABOUT) if corrects else replace(foil, role=Role.DROP))
    elif foil.role is Role.EMPLOYEE:
        rest.append(replace(foil, role=Role.HOLDER))
    return clause.of(rest)


def _is_pronoun(phrase: Phrase) -> bool:
    return any(map(is_pronoun, phrase.values))


def _comparable(phrase: Phrase) -> bool:
    return any(phrase.role in sort for sort in _SORTS)


def _next_thing(phrases: tuple[Phrase, ...]) -> Phrase | None:
    """The first phrase that is not a verb. In "giving it to Bob" and "her T5", the last name."""
    things = [phrase for phrase in phrases if phrase.role not in _VERBS | {Role.HOLDER}]
    if len(things) > 1 and _is_pronoun(things[0]) and things[1].role in _PEOPLE | _WORK:
        return things[1]
    return things[0] if things and _comparable(things[0]) else None


def _rather_than(clause: Clause) -> tuple[Phrase, Phrase] | None:
    for marker in clause.all(Role.RATHER_THAN):
        following = clause.of(phrase for phrase in clause if phrase.start >= marker.end)
        # "when Ellen could do T27" is about T27, and "when Ellen could do it" about Ellen.
        named = [p for p in following.all(Role.TASK) if not _is_pronoun(p)]
        inner = [p for p in clause.all(Role.EMPLOYEE) if marker.start < p.start < marker.end]
        if foil := _next_thing(following.phrases if named or not inner else tuple(inner)):
            return marker, foil
    return None


def _and_not(clause: Clause) -> tuple[Phrase, Phrase] | None:
    """ "… and not Ellen", or "… but Ellen can't", where something like it was named before."""
    for at, marker in enumerate(clause):
        if marker.role is not Role.NOT:
            continue
        before, after = clause.cut(at)
        foil = _next_thing(after.phrases[1:])
        if foil and _is_pronoun(foil) and not (at and before.phrases[-1].role in JOINTS):
            # "why is Ellen not doing her tasks in another order?"
            continue
        if foil is None and after.without(*JOINTS, *_VERBS).phrases == (marker,):
            *earlier, last = before.split(*JOINTS) or [before]
            foil = _next_thing(last.phrases) if earlier else None
        sort = next((sort for sort in _SORTS if foil and foil.role in sort), ())
        rivals = [phrase for phrase in before.all(*sort) if phrase is not foil]
        if foil and rivals and not (_is_pronoun(foil) and foil.role is Role.TASK):
            return marker, foil
    return None
