"""What an answer may not change. Limits add up until they are lifted."""

from dataclasses import replace

from assistant.language.meaning.clause import LIMITS, Clause
from assistant.language.meaning.context import Context
from assistant.language.meaning.draft import Limits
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


def pins_as_limits(clause: Clause, context: Context) -> Clause:
    """After a wish, "T15 can't be moved" guards the data of a task that has no time to pin."""
    pinned = [item for phrase in clause.all(Role.PIN) for item in phrase.values]
    if context.memory.wish is None or any(context.owner(context.task(item)) for item in pinned):
        return clause
    return clause.of(replace(p, role=Role.KEEP) if p.role is Role.PIN else p for p in clause)


def join_limits(clause: Clause) -> Clause:
    """In "without overtime or shortening anything", the "or" carries "without" along."""
    limits = clause.all(*LIMITS, Role.SAME_ORDER)
    carried = {limit.start for limit in limits if limit.start > limits[0].start}
    return clause.of(p for p in clause if p.role is not Role.OR or p.start not in carried)
