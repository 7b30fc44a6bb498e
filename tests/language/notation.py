"""A request in a few words, as the files of wordings state it.

    why isn't T15 done by Ellen? => assign Ellen T15
    can Ellen do T15? >> what about Adam? => assign Adam T15

`>>` separates the lines of a conversation; the meaning is that of the last. A wish shows its scope
(`kept`, `free`) only where the line must have named it. `refused` stands for any refusal.
"""

from pathlib import Path

from assistant.language.memory import Memory
from assistant.language.requests import Limits, Save, Unreadable, WhatIf, Wish
from wsrp_engine.model.clock import clock
from wsrp_engine.model.edits import LIMITS, Arrival, Change

WORDINGS = Path(__file__).parent / "wordings"
CORPUS = sorted(WORDINGS.glob("*.txt"))


def converse(parser, plan, *lines):
    """The request of the last line."""
    memory = Memory()
    for line in lines:
        request, memory = parser.read(line, plan, memory)
    return request


def wordings(path: Path):
    for row in path.read_text("utf-8").splitlines():
        if row and not row.startswith("# "):
            lines, meaning = row.rsplit(" => ", 1)
            yield lines.split(" >> "), meaning


def brief(request):
    match request:
        case Unreadable():
            return "refused"
        case Wish(reading=reading, edits=edits, further=further):
            supposed = ["if", _edits(edits)] if edits else []
            return " ".join([*_reading(reading), *supposed, *["further"] * further])
        case WhatIf(edits=edits, limits=limits):
            return " ".join(["if", _edits(edits), *_limits(limits)])
        case Save(target=target, form=form):
            return " ".join(filter(None, ["save", target, form and f"as:{form}"]))
    words = (word for field in vars(request).items() for word in _field(*field))
    return " ".join([type(request).__name__.lower(), *words])


def _field(name, value):
    if isinstance(value, Limits):
        return _limits(value)
    if value is None:
        return []
    if name in ("span", "at"):
        return [_span(value) if name == "span" else clock(value)]
    return value if isinstance(value, tuple) else [str(value)]


def _limits(limits):
    words = [
        limits.keep and f"keep:{','.join(limits.keep)}",
        limits.forbid and f"no:{','.join(sorted(limits.forbid))}",
        limits.at_most is not None and f"max:{limits.at_most}",
        limits.drift is not None and f"drift:{limits.drift}",
    ]
    return filter(None, words)


def _span(span):
    return "-".join(dict.fromkeys(map(clock, span)))


def _reading(reading):
    right = "right-" * reading.adjacent
    positioned = reading.after or reading.before or reading.direction or reading.wish == "move"
    may_widen = reading.wish == "assign" and reading.task
    free = reading.scope == "reordered" and (positioned or (may_widen and not reading.widen))
    words = [
        reading.wish,
        reading.employee,
        reading.task,
        reading.instead_of and f"for:{reading.instead_of}",
        reading.after and f"{right}after:{reading.after}",
        reading.before and f"{right}before:{reading.before}",
        reading.direction,
        reading.starts and f"at:{_span(reading.starts)}",
        reading.scope == "order-kept" and not positioned and "kept",
        free and "free",
        *_limits(reading),
    ]
    return filter(None, words)


def _edits(edits):
    return ", ".join(map(_edit, edits))


def _edit(edit):
    if isinstance(edit, Arrival):
        task = edit.task
        needs = [f"{skill}:{level}" for skill, level in task.needs.items()]
        return " ".join(["new", str(task.duration), _span(task.windows[0]), *needs])
    if not isinstance(edit, Change):
        return f"{edit.who} {edit.what}"
    value = edit.new if edit.what in ("duration", "level", *LIMITS) else clock(edit.new)
    return f"{edit.who} {edit.what} {value}"
