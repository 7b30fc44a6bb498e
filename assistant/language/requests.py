"""Everything that a line can ask for, in no particular language.

Names and ids are always those of the day, and pronouns and follow-ups are already resolved.
"""

from dataclasses import dataclass
from typing import Literal

from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Edit


@dataclass(frozen=True)
class Wish:
    """Why not, how could, or a follow-up that asks the last wish again with something changed."""

    reading: Reading
    # "what if T17 opened at 12:00?": the wish is answered on data with these edits.
    edits: tuple[Edit, ...] = ()
    # "look further": chains of hand-overs may use all the time that is left.
    further: bool = False


@dataclass(frozen=True)
class WhatIf:
    """Edits with no wish to answer again: what would break, and what would now fit?"""

    edits: tuple[Edit, ...]


@dataclass(frozen=True)
class Swap:
    """Two tasks of two different employees change hands."""

    first: str
    second: str


@dataclass(frozen=True)
class WhoElse:
    """Why does Bob do T5? Who else could? Who could do an undone task?"""

    task: str
    # Whom the line takes to be doing it, so that a false premise can be corrected.
    employee: str | None = None


@dataclass(frozen=True)
class WhyThen:
    """Why is T5 so late, or so early?"""

    task: str
    direction: Literal["earlier", "later"] = "earlier"
    employee: str | None = None


@dataclass(frozen=True)
class WhyIdle:
    """Why is Alice idle from 10 to 12? With no span, her longest wait."""

    employee: str
    span: tuple[int, int] | None = None


@dataclass(frozen=True)
class WhyLittleWork:
    employee: str


@dataclass(frozen=True)
class Show:
    """A fact of the plan. `who` is the task or the employee, for those two subjects."""

    subject: Literal["task", "employee", "undone", "totals", "faults", "promises"]
    who: str | None = None


@dataclass(frozen=True)
class Improve:
    pass


@dataclass(frozen=True)
class Pin:
    """Keep these visits at their times, with their employees."""

    tasks: tuple[str, ...]


@dataclass(frozen=True)
class Unpin:
    """Lift these pins; with no task named, all of them."""

    tasks: tuple[str, ...] = ()


@dataclass(frozen=True)
class SetClock:
    """It is this time now; None lifts the clock."""

    now: int | None


@dataclass(frozen=True)
class Apply:
    """`choice` is an offer's name, or its number from 1. None takes what the text led with."""

    choice: Literal["gentlest", "fewest", "team", "colleague"] | int | None = None


@dataclass(frozen=True)
class Undo:
    pass


@dataclass(frozen=True)
class Save:
    """`target` is the name or path as typed, with its letter case."""

    target: str | None = None


@dataclass(frozen=True)
class Confirm:
    """Yes or no, to a question that the assistant asked."""

    yes: bool


@dataclass(frozen=True)
class Help:
    pass


@dataclass(frozen=True)
class Unreadable:
    kind: Literal["not-understood", "ambiguous", "unknown-name", "not-applicable"]
    message: str
    # Whole lines that can be answered on this day.
    suggestions: tuple[str, ...] = ()


Request = (
    Wish
    | WhatIf
    | Swap
    | WhoElse
    | WhyThen
    | WhyIdle
    | WhyLittleWork
    | Show
    | Improve
    | Pin
    | Unpin
    | SetClock
    | Apply
    | Undo
    | Save
    | Confirm
    | Help
    | Unreadable
)
