"""Lines that set two things against each other, turned so that they state what is wished.

"Why does Adam do T9 and not Ellen?" and "Why doesn't Ellen do T9 instead of Adam?" are one wish.
"""

from collections.abc import Iterator

from assistant.language.refusal import Refusal
from assistant.language.resolve.clause import Clause, bare
from assistant.language.syntax.grammar import Phrase

_PEOPLE, _WORK = "employee person.anyone/else", "task work.any/own"
_SORTS = (_PEOPLE, _WORK, "<placement> vague.then", "order.other/this")
_VERBS = "verb.do/be ask.can/is"


def state_the_wish(clause: Clause) -> Clause:
    """What is not wanted becomes the task to drop, the present holder, or nothing."""
    found = next(_rather_than(clause), None) or next(_and_not(clause), None)
    if found is None:
        return clause
    marker, foil = found
    rest = clause.of(phrase for phrase in clause if phrase not in found)
    sort = _sort_of(foil, clause)
    if rest.fits("ask.why !not|undone"):
        # It asks about the present, so the other one is wished.
        rival = min(rest.all(sort), key=_is_pronoun, default=None)
        if rival is None:
            raise clause.misplaced(found)
        rest = rest.of([*(foil if p is rival else p for p in rest), bare("not", marker)])
        foil = rival
    elif marker.tag == "not" and clause.takes("<placement>", foil) and not _excludes(rest, foil):
        # "Later, but not after T21" wishes more than a reading can hold.
        raise Refusal("negation", *clause.words(found))
    if foil.tag == "employee":
        return rest + clause.of([foil]).recast({foil: "person.holder"})
    if sort != _WORK:
        return rest
    if foil.tag == "task" and not foil.values:
        raise clause.misplaced(found)
    # "T27, not T15" corrects the last line, since an undone task cannot be dropped.
    is_last = clause.takes("task:wished", foil) and not clause.fits("employee")
    corrects = marker.tag == "not" or is_last
    if corrects and clause.takes("task:undone", foil) and not clause.fits("ask.why"):
        return rest.of([*rest, bare("ask.about", marker)])
    return rest + clause.of([foil]).recast({foil: "drop"})


def _excludes(wish: Clause, foil: Phrase) -> bool:
    """Whether the wished place rules out the other by itself."""
    if wish.fits("time.at/with|place.first/last/right-after/right-before/nth"):
        return True
    if any(wish.fits(sort) and wish.takes(sort, foil) for sort in ("<half-day>", "<direction>")):
        return True
    anchors = [wish.task_of(phrase) for phrase in wish.all("<anchored>")]
    return wish.takes("<anchored>", foil) and anchors == [wish.task_of(foil)]


def _is_pronoun(phrase: Phrase) -> bool:
    return any(item.is_pronoun for item in phrase.values)


def _sort_of(phrase: Phrase, clause: Clause) -> str:
    return next((sort for sort in _SORTS if clause.takes(sort, phrase)), "")


def _first_thing(words: Clause) -> Phrase | None:
    """The first phrase that is not a verb. In "giving it to Bob" and "her T5", the last name."""
    things = words.without(f"{_VERBS} person.holder vague.there").phrases
    if len(things) > 1 and _is_pronoun(things[0]) and words.takes(f"{_PEOPLE} {_WORK}", things[1]):
        return things[1]
    return things[0] if things and _sort_of(things[0], words) else None


def _rather_than(clause: Clause) -> Iterator[tuple[Phrase, Phrase]]:
    for marker in clause.all("contrast.rather"):
        after = clause.cut(clause.phrases.index(marker) + 1)[1]
        # "when Ellen could do T27" is about T27, and "when Ellen could do it" about Ellen.
        inner = [phrase for phrase in after.all("employee") if phrase.start < marker.end]
        rest = after.of(phrase for phrase in after if phrase not in inner)
        if foil := _first_thing(rest if rest.fits("task:named") or not inner else after.of(inner)):
            yield marker, foil


def _and_not(clause: Clause) -> Iterator[tuple[Phrase, Phrase]]:
    """ "… and not Ellen", or "… but Ellen can't", where something like it was named before."""
    for marker in clause.all("not"):
        at = clause.phrases.index(marker)
        before, after = clause.cut(at)[0], clause.cut(at + 1)[1]
        foil = _first_thing(after)
        if foil and _is_pronoun(foil) and not before.fits("[<joint> $]"):
            # "Why is Ellen not doing her tasks in another order?"
            continue
        if foil is None and after.fits(f"only({_VERBS})"):
            parts = before.split("<joint>")
            foil = _first_thing(parts[-1]) if len(parts) > 1 else None
        if foil and not (_is_pronoun(foil) and foil.tag == "task"):
            rivals = before.all(_sort_of(foil, clause))
            yield from [(marker, foil)] * any(rival is not foil for rival in rivals)
