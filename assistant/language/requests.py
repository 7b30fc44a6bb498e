"""Everything that a line can ask for, in no particular language.

Names and ids are always those of the day, and pronouns and follow-ups are already resolved.
"""

from dataclasses import dataclass
from typing import Literal

from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Edit
from wsrp_engine.model.house_rules import ChangeKind


@dataclass(frozen=True)
class Limits:
    """What an answer may not change. A `Reading` holds the same four."""

    keep: tuple[str, ...] = ()
    forbid: tuple[ChangeKind, ...] = ()
    at_most: int | None = None
    drift: int | None = None

    def __bool__(self) -> bool:
        return self != Limits()


@dataclass(frozen=True)
class Delay:
    """Alice is running so many minutes late. Among the edits, it is a later start of her shift."""

    employee: str
    minutes: float


@dataclass(frozen=True)
class Wish:
    """Why not, how could, or a follow-up that asks the last wish again with something changed."""

    reading: Reading
    # "what if T17 opened at 12:00?": the wish is answered on data with these edits.
    edits: tuple[Edit, ...] = ()
    # "look further": chains of hand-overs may use all the time that is left.
    further: bool = False
    # "Bob is off sick, can Alice do T5?": the edits are stated, and not merely supposed.
    news: bool = False
    delays: tuple[Delay, ...] = ()


@dataclass(frozen=True)
class WhatIf:
    """Edits with no wish to answer again: what would break, and what would now fit?"""

    edits: tuple[Edit, ...]
    # "T8 is cancelled" is stated, and holds for later questions. "What if T8 is cancelled?" is not.
    news: bool = False
    delays: tuple[Delay, ...] = ()
    limits: Limits = Limits()


@dataclass(frozen=True)
class Finished:
    """News of progress: "Alice finished T3 at 9:40"."""

    task: str
    at: float
    employee: str | None = None


@dataclass(frozen=True)
class NeverMind:
    """Drop the news. To a question that the assistant asked, it is a no."""


@dataclass(frozen=True)
class Slots:
    """When could this task be done, by this employee or by anyone?"""

    task: str
    employee: str | None = None
    limits: Limits = Limits()


@dataclass(frozen=True)
class Together:
    """One plan for these tasks; with none named, for all the undone ones."""

    tasks: tuple[str, ...] = ()
    limits: Limits = Limits()


@dataclass(frozen=True)
class Bottlenecks:
    """Why is so much undone, and what would help most?"""


@dataclass(frozen=True)
class Balance:
    """Why is this day so long, or else the longest one? Can the work be shared more evenly?"""

    employee: str | None = None
    about: Literal["day", "travel"] = "day"
    # The minutes of "why does Rui drive more than 30 minutes?"
    over: float | None = None
    limits: Limits = Limits()


@dataclass(frozen=True)
class Changes:
    """What changed since the session opened, and who must be rung?"""


@dataclass(frozen=True)
class Advise:
    """What would you do?"""


@dataclass(frozen=True)
class Review:
    """Is this plan good?"""


@dataclass(frozen=True)
class Roster:
    """Who is off, who is working, or who is free for all of `span`?"""

    which: Literal["off", "working", "free"]
    span: tuple[float, float] | None = None


@dataclass(frozen=True)
class SetRules:
    """House rules: these limits join those that hold for the whole session."""

    limits: Limits


@dataclass(frozen=True)
class LiftRules:
    """Lift these house rules; with none named, all. `at_most` and `drift` lift at any figure."""

    limits: Limits = Limits()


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
    span: tuple[float, float] | None = None


@dataclass(frozen=True)
class WhyLittleWork:
    employee: str


@dataclass(frozen=True)
class Show:
    """A fact of the plan. `who` is the task or the employee, for those two subjects."""

    subject: Literal["task", "employee", "undone", "totals", "faults", "promises", "rules"]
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

    now: float | None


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
    # "save as vroom": the day and the plan go back to that solver.
    form: Literal["vroom"] | None = None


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
    | Finished
    | NeverMind
    | Slots
    | Together
    | Bottlenecks
    | Balance
    | Changes
    | Advise
    | Review
    | Roster
    | SetRules
    | LiftRules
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
