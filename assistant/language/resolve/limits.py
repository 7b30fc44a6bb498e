"""What an answer may not change. Limits add up until they are lifted."""

from dataclasses import replace
from typing import cast, get_args

from assistant.language.requests import Limits
from assistant.language.resolve.clause import Clause, sole
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Item, Kind
from wsrp_engine.model.house_rules import ChangeKind


def read_limits(clause: Clause, earlier: Limits | None = None, task: str | None = None) -> Limits:
    """The earlier limits with those of this clause. "It" is the task that is asked about."""
    limits = earlier if earlier and not clause.fits("lift.all") else Limits()
    for phrase in clause.all("<limits>"):
        combine = _joined if phrase.tag.startswith("limit") else _lifted
        limits = combine(limits, _named(phrase, clause, task))
    return limits


def named_limits(clause: Clause) -> Limits:
    """All that the clause names, whether to set it or to lift it."""
    limits = Limits()
    for phrase in clause.all("<limits>"):
        limits = _joined(limits, _named(phrase, clause, None))
    return limits


def _named(phrase: Phrase, clause: Clause, task: str | None) -> Limits:
    context, what = clause.context, phrase.tag.partition(".")[2]
    if what == "keep":
        names = [
            name
            for item in phrase.values
            for name in (
                context.day.shifts_of(_person(item, clause))
                if item.is_a(Kind.EMPLOYEE, Kind.PERSON)
                else [context.task(item)]
            )
        ]
        return Limits(keep=tuple(names) or (task or context.task(),))
    if what in get_args(ChangeKind):
        return Limits(forbid=(cast(ChangeKind, what),))
    minutes = int(phrase.values[0].minutes) if phrase.values else 0
    return {"at-most": Limits(at_most=minutes), "drift": Limits(drift=minutes)}.get(what, Limits())


def _person(item: Item, clause: Clause) -> str:
    """In "can Alex do T31 without changing his shift?", he is Alex."""
    return (item.is_pronoun and sole(clause.employees)) or clause.context.employee(item)


def _joined(limits: Limits, more: Limits) -> Limits:
    return Limits(
        tuple(dict.fromkeys(limits.keep + more.keep)),
        tuple(dict.fromkeys(limits.forbid + more.forbid)),
        limits.at_most if more.at_most is None else more.at_most,
        limits.drift if more.drift is None else more.drift,
    )


def _lifted(limits: Limits, lifted: Limits) -> Limits:
    return replace(
        limits,
        keep=tuple(name for name in limits.keep if name not in lifted.keep),
        forbid=tuple(kind for kind in limits.forbid if kind not in lifted.forbid),
        at_most=limits.at_most if lifted.at_most is None else None,
        drift=limits.drift if lifted.drift is None else None,
    )
