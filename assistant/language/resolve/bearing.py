"""A statement can bear only on what the request beside it leaves open.

"Garcia is an early bird" explains "make T13 the first stop", and would narrow "give T13 to Bob".
"""

from collections.abc import Iterable

from assistant.language import requests
from assistant.language.memory import Memory
from assistant.language.requests import Limits, Request
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Edit
from wsrp_engine.model.plan import Plan

_OF_LIMITS = frozenset({"shift", "window", "duration", "level"})
# News, or a doubt about the request itself, would change the answer to nearly anything.
GRAVE = frozenset({"absent", "cancelled", "doubt"})
# A grammar lists the words of each in a class, such as `<on-time>`.
MATTERS = _OF_LIMITS | GRAVE | {"time", "hour", "order", "doer", "trade"}
_SETTLED_BY_EDIT = {
    "opens": {"time", "window"},
    "closes": {"time", "window"},
    "shift_start": {"time", "shift", "absent"},
    "shift_end": {"time", "shift", "absent"},
}


def settled_by(request: Request) -> frozenset[str]:
    """The matters on which the request says all that there is to say."""
    match request:
        case requests.Wish(further=True):
            return MATTERS - GRAVE - _OF_LIMITS
        case requests.Wish(reading, edits):
            return frozenset({*_of_wish(reading), *_of_limits(reading), *_of_edits(edits)})
        case requests.WhatIf(edits):
            return frozenset({"trade", "doer", *_of_edits(edits)})
        case requests.SetRules(limits):
            return frozenset({"trade", "doer", *_of_limits(limits)})
        case requests.Slots() | requests.Together() | requests.WhoElse() | requests.Apply():
            return frozenset()
        case requests.Swap():
            return frozenset({"doer"})
        case requests.Roster(which="free", span=None):
            return frozenset({"trade", "doer"})
        case requests.NeverMind():
            return MATTERS
    return MATTERS - GRAVE


def _of_wish(reading: Reading) -> set[str]:
    is_placed = reading.after or reading.before or reading.direction or reading.starts
    settled = {"time", "window", "order"} if is_placed else set()
    if reading.starts:
        settled.add("hour")
    if reading.employee or reading.wish == "move":
        settled.add("doer")
    return settled if reading.widen else settled | {"order"}


def _of_edits(edits: Iterable[Edit]) -> set[str]:
    return {matter for edit in edits for matter in _SETTLED_BY_EDIT.get(edit.what, [edit.what])}


def _of_limits(limits: Limits | Reading) -> set[str]:
    kept = _OF_LIMITS if limits.keep else ()
    return {*limits.forbid, *kept, *["time"] * (limits.drift is not None)}


def concerned_by(request: Request, after: Memory, plan: Plan) -> set[str | None]:
    """The tasks and employees that the request is about, and those who have these tasks."""
    names = {after.task, after.employee, *getattr(request, "tasks", ())}
    if isinstance(request, requests.Wish) and after.wish:
        names.update(after.wish.tasks, after.wish.limits.keep)
    if isinstance(request, requests.SetRules):
        names.update(request.limits.keep)
    if isinstance(request, requests.Swap):
        names.update(vars(request).values())
    return names | {plan.owner_of.get(name or "") for name in names}
