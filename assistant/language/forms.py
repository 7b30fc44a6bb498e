"""The lines that the assistant offers, from the catalogue. Each is read back by the grammar."""

import re
from collections.abc import Callable, Mapping
from functools import cache

from assistant.catalogue import say
from wsrp_engine.catalogue import at, lasting, listed, speaking, voice
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.model.clock import DAY_END

HELP_TOPICS = (
    *("faults", "why-not", "order", "team", "undone", "limits", "what-if", "news", "plan"),
    *("promises", "accepting"),
)
# task, employee          the ones that are asked about
# own, next               two of the employee's tasks in a row
# colleague, theirs       someone else, and one of their tasks
# time, opens, ends       a time of day, an earlier opening for `own`, a later end of the shift
_FIELDS = ("task", "employee", "own", "next", "colleague", "theirs", "time", "opens", "ends")
FIELD = re.compile(r"\{(\w+)\}")


@cache
def _templates(key: str, language: str) -> list[str]:
    with speaking(language):
        return say(key, **{field: f"{{{field}}}" for field in _FIELDS}).splitlines()


def templates(key: str) -> list[str]:
    """The lines of the message `lines-key`, with each field as `{name}`."""
    return _templates(f"lines-{key}", voice().language)


def filled(key: str, fields: Mapping[str, str]) -> list[str]:
    """A line that needs a field that is not given is left out."""
    return [t.format_map(fields) for t in templates(key) if set(FIELD.findall(t)) <= set(fields)]


def question(reading: Reading, task: Callable[[str], str], name: Callable[[str], str]) -> str:
    """`task` writes an id; `name` an employee, or anything that is kept."""
    what = task(reading.task) if reading.task else say("form-any-task")
    subject = "someone" if reading.employee else "anyone"
    if reading.wish in ("move", "reorder") or (not reading.employee and reading.instead_of):
        subject = "reorder" if reading.wish == "reorder" else "nobody"
    who = name(reading.employee) if reading.employee else ""
    mode = "how" if reading.mode == "how" else "why"
    words = [say(f"form-{mode}", subject=subject, employee=who, task=what)]
    if reading.wish == "replace":
        dropped = task(reading.instead_of) if reading.instead_of else say("form-own-task")
        words.append(say("form-instead", task=dropped))
    placement = _position(reading, task) + _time(reading)
    words += placement or [say("form-elsewhere")] * (reading.wish == "move")
    parts = [" ".join(words), *_scope(reading)]
    if kept := list(map(name, reading.keep)):
        parts.append(say("form-keep", names=listed(kept, len(kept), "or")))
    parts += [say(f"form-no-{kind}") for kind in reading.forbid]
    for key, minutes in (("form-at-most", reading.at_most), ("form-drift", reading.drift)):
        parts += [] if minutes is None else [say(key, length=lasting(minutes))]
    return say("form-question", words=", ".join(parts))


def _position(reading: Reading, task: Callable[[str], str]) -> list[str]:
    words = [say(f"form-{reading.direction}")] if reading.direction else []
    for side, anchor in (("after", reading.after), ("before", reading.before)):
        if anchor:
            how = "home" if anchor == HOME else "adjacent" if reading.adjacent else "anywhere"
            words.append(say(f"form-{side}", how=how, task=task(anchor)))
    return [listed(words)] if words else []


def _time(reading: Reading) -> list[str]:
    if reading.starts is None:
        return []
    start, end = reading.starts
    if start == end:
        return [say("form-at", time=at(start))]
    if end == DAY_END * voice().days and (start // DAY_END == voice().days - 1):
        return [say("form-from", time=at(start))]
    if start == 0 and end < DAY_END:
        return [say("form-until", time=at(end + 1))]
    return [say("form-between", start=at(start), end=at(end))]


def _scope(reading: Reading) -> list[str]:
    positioned = reading.after or reading.before or reading.direction or reading.wish == "move"
    if reading.scope == "order-kept":
        return [] if positioned else [say("form-order-kept")]
    would_widen = reading.wish == "assign" and reading.task and not reading.widen
    return [say("form-any-order")] if positioned or would_widen else []
