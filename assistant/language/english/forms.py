"""The lines that the assistant offers. Each is read back by the grammar."""

from collections.abc import Callable

from assistant.language.syntax.items import Kind
from wsrp_engine.explain.reading import HOME, ChangeKind, Reading
from wsrp_engine.model.clock import DAY_END, clock

LABELS = {Kind.TASK: "task", Kind.EMPLOYEE: "employee"}

# The fields that a form may use:
#   employee, own, next   someone with a route, and two of their tasks in a row
#   colleague, theirs     someone else, and one of their tasks
#   wanted                a task that the employee does not do, undone if there is one
#   time, opens, ends     a time of day, an earlier opening for `own`, a later end of the shift
HELP = {
    "Why not, and how": [
        "Why isn't {wanted} done by {employee}?",
        "How could {employee} do {wanted}?",
        "Why isn't {wanted} done by {employee} right after {own}?",
        "Why isn't {wanted} done by anyone, keeping the order?",
        "Why doesn't {employee} do {wanted} instead of {own}?",
        "Can {employee} fit in one more task?",
    ],
    "Order and time": [
        "Why isn't {next} done before {own}?",
        "Why isn't {own} done later in the route?",
        "Why isn't {own} done at {time}?",
        "Why doesn't {employee} do their tasks in a different order?",
        "Why is {next} so late?",
    ],
    "The team": [
        "Why does {employee} do {own}?",
        "Who else could do {own}?",
        "Why don't {employee} and {colleague} swap {own} and {theirs}?",
        "Why is {employee} idle?",
        "Why does {colleague} have so little to do?",
    ],
    "Limits": [
        "How could {employee} do {wanted} without changing {own}?",
        "How could {employee} do {wanted}, with no overtime?",
        "How could {employee} do {wanted}, by at most 15 minutes?",
    ],
    "What if": [
        "What if {own} opened at {opens}?",
        "What if {own} took 20 minutes longer?",
        "What if {employee} worked until {ends}?",
        "What if {employee} is off sick?",
        "What if {own} is cancelled?",
        "What if a new 30-minute task comes in at the address of {own}?",
    ],
    "The plan": [
        "Who does {own}, and when?",
        "Show the day of {employee}",
        "What is undone?",
        "Can this plan be improved?",
    ],
    "Promises": ["Keep {own} at its time", "Unpin {own}", "It is {time} now", "Lift the clock"],
    "Accepting an answer": ["apply", "apply gentlest", "apply fewest", "undo", "save"],
}

ABOUT_UNDONE_TASK = ["Why isn't {task} done?", "Who could do {task}?"]
ABOUT_PLANNED_TASK = [
    "Who else could do {task}?",
    "Why is {task} so late?",
    "Why isn't {task} done at another point in the route?",
    "What if {task} took 20 minutes longer?",
    "Keep {task} at its time",
]
ABOUT_PAIR = ["Why isn't {task} done by {employee}?", "How could {employee} do {task}?"]
ABOUT_EMPLOYEE = [
    "Show the day of {employee}",
    "Can {employee} fit in one more task?",
    "Why is {employee} idle?",
    "What if {employee} is off sick?",
]
REORDER = "Why doesn't {employee} do their tasks in a different order?"
LITTLE_WORK = "Why does {employee} have so little to do?"
WHAT_IF_TASK = ["What if {task} took 20 minutes longer?", "What if {task} is cancelled?"]
WHAT_IF_EMPLOYEE = [
    "What if {employee} worked 30 minutes longer?",
    "What if {employee} is off sick?",
]
FAULTS_TOPIC = "This plan has faults"
ABOUT_FAULTS = "What is wrong with the plan?"
ABOUT_PLAN = ["What is undone?", "Can this plan be improved?"]

# For completion, likeliest first. {task}, {employee} and {own} stand for any such name.
COMPLETIONS = [
    "why isn't {task} done by {employee}?",
    "why wasn't {task} done by {employee}?",
    "why isn't {task} done?",
    "why doesn't {employee} do {task}?",
    "why can't {employee} do {task}?",
    "why doesn't {employee} do {task} instead of {own}?",
    "why doesn't {employee} do {task} right after {own}?",
    "why doesn't {employee} do their tasks in a different order?",
    "why isn't {task} done by {employee} right after {own}?",
    "why isn't {task} done by {employee}, keeping the order?",
    "why isn't {own} done earlier?",
    "why isn't {own} done later?",
    "why is {own} so late?",
    "why is {employee} idle?",
    "why does {employee} do {own}?",
    "why does {employee} have so little to do?",
    "how could {employee} do {task}?",
    "how could {employee} do {task} without changing {own}?",
    "can {employee} do {task}?",
    "can {employee} fit in one more task?",
    "can this plan be improved?",
    "who could do {task}?",
    "who else could do {own}?",
    "who does {own}?",
    "what if {employee} is off sick?",
    "what if {employee} worked 30 minutes longer?",
    "what if {own} is cancelled?",
    "what if {own} took 20 minutes longer?",
    "what about {employee}?",
    "what is undone?",
    "show {employee}",
    "show {task}",
    "without changing {own}",
    "no overtime",
    "don't shorten anything",
    "by at most 15 minutes",
    "in any order",
    "keeping the order",
    "look further",
    "keep {own} at its time",
    "unpin {own}",
    "lift the clock",
    "apply",
    "apply gentlest",
    "apply fewest",
    "apply team",
    "undo",
    "save",
    "help",
]

_FORBIDDEN: dict[ChangeKind, str] = {
    "window": "without changing any window",
    "duration": "without shortening anything",
    "shift": "with no overtime",
    "level": "without training",
}


def question(reading: Reading, task: Callable[[str], str], name: Callable[[str], str]) -> str:
    """`task` writes an id; `name` an employee, or anything that is kept."""
    how = reading.mode == "how"
    what = task(reading.task) if reading.task else "an undone task"
    who = name(reading.employee) if reading.employee else "anyone"
    if reading.wish == "reorder":
        what = "their tasks in a different order"
    if reading.wish == "move" or (reading.employee is None and _is_anchored(reading)):
        words = [f"How could {what} be done" if how else f"Why isn't {what} done"]
    else:
        words = [f"How could {who} do {what}" if how else f"Why doesn't {who} do {what}"]
    if reading.wish == "replace":
        dropped = task(reading.instead_of) if reading.instead_of else "one of their tasks"
        words.append(f"instead of {dropped}")
    placement = _position(reading, task) + _time(reading)
    if reading.wish == "move" and not placement:
        placement = ["at another point in the route"]
    parts = [" ".join(words + placement), *_scope(reading)]
    if reading.keep:
        parts.append(f"without changing {' or '.join(map(name, reading.keep))}")
    parts += [_FORBIDDEN[kind] for kind in reading.forbid]
    if reading.at_most is not None:
        parts.append(f"by at most {reading.at_most} minute{'s' * (reading.at_most != 1)}")
    return ", ".join(parts) + "?"


def _is_anchored(reading: Reading) -> bool:
    return reading.wish == "replace" and reading.instead_of is not None


def _position(reading: Reading, task: Callable[[str], str]) -> list[str]:
    words = [f"{reading.direction} in the route"] if reading.direction else []
    sides = (("after", reading.after, "first"), ("before", reading.before, "last"))
    for side, anchor, end in sides:
        if anchor == HOME:
            words.append(end)
        elif anchor:
            words.append(f"{'right ' * reading.adjacent}{side} {task(anchor)}")
    return [" and ".join(words)] if words else []


def _time(reading: Reading) -> list[str]:
    if reading.starts is None:
        return []
    start, end = reading.starts
    if start == end:
        return [f"at {clock(start)}"]
    if end == DAY_END:
        return [f"from {clock(start)}"]
    if start == 0:
        return [f"before {clock(end + 1)}"]
    return [f"between {clock(start)} and {clock(end)}"]


def _scope(reading: Reading) -> list[str]:
    positioned = reading.after or reading.before or reading.direction or reading.wish == "move"
    if reading.scope == "order-kept":
        return [] if positioned else ["keeping the order"]
    would_widen = reading.wish == "assign" and reading.task and not reading.widen
    return ["in any order"] if positioned or would_widen else []
