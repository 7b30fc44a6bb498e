"""The frames `command` and `limit`: lines that act on the conversation."""

from collections.abc import Callable
from typing import Any

from assistant.language import requests
from assistant.language.refusal import Refusal
from assistant.language.requests import Request
from assistant.language.resolve.clause import Clause
from assistant.language.resolve.limits import named_limits
from assistant.language.resolve.lookups import with_limits
from assistant.language.resolve.times import time_of
from wsrp_engine.catalogue import at


def _apply(clause: Clause) -> Request:
    for offer in clause.all("offer"):
        name: Any = offer.tag.removeprefix("offer.")
        return requests.Apply(offer.values[0].number if name == "rank" else name)
    return requests.Apply()


def _held(clause: Clause) -> tuple[str, ...]:
    context = clause.context.mention(clause.the_task())
    items = clause.items("command")
    # "We promised T17, don't move it."
    items = [item for rank, item in enumerate(items) if rank == 0 or not item.is_pronoun]
    if not items and clause.fits("task"):
        # "Take the pin off" lifts one pin, and not all.
        return (context.task(),)
    return tuple(dict.fromkeys(map(context.task, items)))


def _pin(clause: Clause) -> Request:
    tasks, times = _held(clause) or (clause.context.task(),), clause.items("time.at")
    if len(times) > 1 or (times and len(tasks) != 1):
        raise clause.misplaced(clause.all("time.at"))
    for item in times:
        start, _ = clause.context.visit(tasks[0])
        if time_of(item, clause, start) != start:
            raise Refusal("not-at-that-time", tasks[0], time=at(start))
    return requests.Pin(tasks)


def _finished(clause: Clause) -> Request:
    task = str(clause.the_task())
    _, planned_end = clause.context.visit(task)
    time = time_of(clause.items("time.at")[0], clause, planned_end)
    return requests.Finished(task, time, clause.the_employee())


def _clock(clause: Clause) -> Request:
    return requests.SetClock(time_of(clause.items("command.clock")[0], clause))


COMMANDS: dict[str, Callable[[Clause], Request | None]] = {
    "apply": _apply,
    "pin": _pin,
    "unpin": lambda clause: requests.Unpin(_held(clause)),
    "undo": lambda _: requests.Undo(),
    "help": lambda _: requests.Help(),
    "clock": _clock,
    "no-clock": lambda _: requests.SetClock(None),
    "yes": lambda _: requests.Confirm(True),
    "no": lambda _: requests.Confirm(False),
    "never-mind": lambda _: requests.NeverMind(),
    "finished": _finished,
}

LIMITS: dict[str, Callable[[Clause], Request | None]] = {
    "set-rules": lambda clause: requests.SetRules(named_limits(clause)),
    "lift-rules": lambda clause: requests.LiftRules(named_limits(clause)),
    "again": with_limits,
}
