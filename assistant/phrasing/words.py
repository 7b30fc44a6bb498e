"""Names, lengths and hours, as the arguments of a message."""

import re
from collections.abc import Iterable, Sequence
from functools import reduce

from assistant.catalogue import say
from assistant.reply import Paragraph
from wsrp_engine.catalogue import at, between, lasting, listed, named
from wsrp_engine.model.clock import OPEN_END, seconds

_NAMED = ("task", "employee", "skill")
_MOST_LABELLED = 5
_MOST_FAULTS = 3


def phrase(key: str, /, **arguments: object) -> str:
    """`say`, where an argument called `task`, `next_task`, `employees` and so on holds names."""
    for argument, value in arguments.items():
        kind = argument.rpartition("_")[2]
        if kind in _NAMED and isinstance(value, str):
            arguments[argument] = named(kind, value)
        elif kind[:-1] in _NAMED and isinstance(value, list | tuple):
            arguments[argument] = names(kind[:-1], value)
    return say(key, **arguments)


def names(kind: str, some: Iterable[str], most: int = 12) -> str:
    return listed((named(kind, name) for name in some), most)


def in_order(tasks: Iterable[str]) -> str:
    """A long run of bare numbers is labelled once."""
    order = list(tasks)
    if len(order) > _MOST_LABELLED and all(task.isdecimal() for task in order):
        return say("route-numbers", numbers=", ".join(order))
    return ", ".join(named("task", task) for task in order)


def sentences(*parts: str) -> str:
    return " ".join(filter(None, parts))


def clauses(parts: Iterable[str]) -> str:
    """Parted by semicolons."""
    return reduce(lambda a, b: say("two-clauses", first=a, last=b), list(parts) or [""])


def first_faults(messages: Sequence[str]) -> str:
    """And how many more there are."""
    more = len(messages) - _MOST_FAULTS
    return clauses(
        [*messages[:_MOST_FAULTS], say("broken-more", count=more)] if more > 0 else messages
    )


def heading(text: str) -> str:
    return say("with-colon", text=text)


def hours(start: float, end: float) -> str:
    """A window or a shift, which may have no end."""
    if end < OPEN_END:
        return between(start, end)
    return say("hours-from", time=at(start)) if start else say("hours-any")


def second_length(length: float, first: float) -> str:
    """After a length that has named the unit: "26 minutes instead of 30"."""
    return lasting(length) if seconds(length) % 60 or seconds(first) % 60 else str(round(length))


def distance(metres: float) -> str:
    if metres < 1000:
        return say("distance-metres", metres=metres)
    return say("distance-km", km=metres / 1000)


def capitalised(text: str) -> str:
    """For text that starts with our own words: a name must keep its letter case."""
    return text[:1].upper() + text[1:]


def with_capitals(paragraphs: Iterable[Paragraph]) -> tuple[Paragraph, ...]:
    """A message that starts with a name cannot know that it will be "task 7"."""
    labels = "|".join(re.escape(say(f"numbered-{kind}", number="0")[:-1]) for kind in _NAMED)
    pattern = re.compile(rf"(^|[.?] )({labels})(?=\d)")

    def mended(paragraph: Paragraph) -> Paragraph:
        text = pattern.sub(lambda found: found[1] + capitalised(found[2]), paragraph.text)
        split = len(paragraph.lead)
        return paragraph._replace(lead=text[:split], body=text[split:].lstrip())

    return tuple(map(mended, paragraphs))
