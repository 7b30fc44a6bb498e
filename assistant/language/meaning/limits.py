"""What an answer may not change. Limits add up until they are lifted."""

from dataclasses import replace

from assistant.language.meaning.clause import LIMITS, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.draft import Limits
from assistant.language.meaning.refusal import Cause, Choice, Refusal
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Kind
from assistant.language.syntax.roles import Role
from wsrp_engine.explain.reading import ChangeKind

_FORBIDS: dict[Role, ChangeKind] = {
    Role.NO_WINDOW: "window",
    Role.NO_DURATION: "duration",
    Role.NO_SHIFT: "shift",
    Role.NO_LEVEL: "level",
}
_ALLOWS: dict[Role, ChangeKind] = {Role.ALLOW_SHIFT: "shift", Role.ALLOW_DURATION: "duration"}


def read_limits(clause: Clause, context: Context, earlier: Limits, task: str | None) -> Limits:
    """The earlier limits with those of this clause. "It" is the task that is asked about."""
    if clause.has(Role.NO_LIMITS):
        earlier = Limits()
    keep, forbid, at_most = list(earlier.keep), list(earlier.forbid), earlier.at_most
    for phrase in clause:
        if phrase.role in (Role.KEEP, Role.ALLOW):
            names = [
                context.employee(item) if item.is_a(Kind.EMPLOYEE) else context.task(item)
                for item in phrase.values
            ] or [task or context.task(None)]
            keep = keep + names if phrase.role is Role.KEEP else [n for n in keep if n not in names]
        elif phrase.role is Role.AT_MOST:
            at_most = phrase.values[0].number
        elif phrase.role in _FORBIDS:
            forbid.append(_FORBIDS[phrase.role])
        elif phrase.role in _ALLOWS:
            forbid = [kind for kind in forbid if kind != _ALLOWS[phrase.role]]
    return Limits(tuple(dict.fromkeys(keep)), tuple(dict.fromkeys(forbid)), at_most)


def pins_or_limits(clause: Clause, context: Context) -> Clause:
    """ "T17 can't be moved" pins a visit or, of a wish, guards the task's data."""
    held = clause.all(Role.PIN, Role.UNMOVED)
    if not held:
        return clause
    role = Role.KEEP if _are_limits(held, clause, context) else Role.PIN
    return clause.of(replace(phrase, role=role) if phrase in held else phrase for phrase in clause)


def _are_limits(held: list[Phrase], clause: Clause, context: Context) -> bool:
    if not clause.has(Role.PIN) and clause.has(Role.TASK) and clause.has(Role.CAN, Role.HOW):
        # It ends a question.
        return True
    if context.memory.wish is None:
        return False
    items = [item for phrase in held for item in phrase.values]
    tasks = list(dict.fromkeys(map(context.task, items)))
    if not any(map(context.owner, tasks)):
        # An undone task has no time to pin.
        return True
    if context.memory.question or not clause.is_only(roles("UNMOVED YES NO")):
        return False
    names = " and ".join(context.spell(Kind.TASK, task) for task in tasks)
    lines = f"without changing {names}", f"pin {names}"
    choices = tuple(Choice(f"“{line}”", line) for line in lines)
    raise Refusal(Cause.AMBIGUOUS, *clause.words(held), choices=choices)


def join_limits(clause: Clause) -> Clause:
    """In "without overtime or shortening anything", the "or" carries "without" along."""
    limits = clause.all(*LIMITS, Role.SAME_ORDER)
    carried = {limit.start for limit in limits if limit.start > limits[0].start}
    return clause.of(p for p in clause if p.role is not Role.OR or p.start not in carried)
