"""What comes back for one line: facts for a script, words for a person, and things to draw."""

from dataclasses import dataclass, field
from itertools import dropwhile, takewhile
from typing import Any, Literal, NamedTuple

from assistant.state import EDITION, Offer, State
from wsrp_engine.explain.answer import Bind, Reason
from wsrp_engine.formats.names import printable
from wsrp_engine.model.clock import Minutes
from wsrp_engine.model.record import Record, unless_set

Kind = Literal[
    "wish",
    "what-if",
    "swap",
    "who-else",
    "why-then",
    "idle",
    "slots",
    "together",
    "bottlenecks",
    "balance",
    "advice",
    "review",
    "workload",
    "show",
    "improve",
    "promises",
    "rules",
    "changes",
    "never-mind",
    "apply",
    "undo",
    "save",
    "help",
    "error",
]
# A detail belongs to the paragraph before it, and the reading says how the line was understood.
Role = Literal["verdict", "remedy", "detail", "note", "warning", "item", "reading"]


class Paragraph(NamedTuple):
    """Plain text, never markup. `lead` is the part to stress, and `body` follows it."""

    role: Role
    lead: str = ""
    body: str = ""
    # The number of the offer that it describes, from 1.
    offer: int | None = None

    @property
    def text(self) -> str:
        return " ".join(filter(None, (self.lead, self.body)))


class Focus(NamedTuple):
    """What an answer is about, for the screen to pick out."""

    employees: tuple[str, ...] = ()
    task: str | None = None
    reason: Reason | None = None
    # The day and plan that a what-if supposes. None is the conversation's own.
    supposed: State | None = None
    # Who could start the task, from when to when.
    slots: tuple[tuple[str, float, float], ...] = ()


class SavedBind(Bind):
    """A bind with the fields that an answer's JSON leaves out, so that it can be drawn again."""

    at: Minutes | None = None
    pushes: bool = True
    via: tuple[str, ...] = ()


class TurnSummary(Record):
    """What resuming a session needs of a turn, beyond its line and the state that it left."""

    kind: Kind
    offers: tuple[Offer, ...] = ()
    # What "it" and "they" would mean next, where the answer and not the line brought them up.
    task: str | None = None
    employee: str | None = None
    binds: tuple[SavedBind, ...] = ()
    # A wish was left open for lack of time, so "keep looking" would give it more.
    is_open: bool = unless_set(False)
    edition: int = unless_set(1)


@dataclass(frozen=True)
class Reply:
    kind: Kind
    paragraphs: tuple[Paragraph, ...]
    facts: dict[str, Any] = field(default_factory=dict)
    # In the order of the text, so the first is what a bare `apply` takes.
    offers: tuple[Offer, ...] = ()
    # Whole lines that make sense next.
    suggestions: tuple[str, ...] = ()
    focus: Focus = field(default_factory=Focus)
    question: str = ""
    # More is still being worked out; a later reply replaces this one.
    partial: bool = False
    # How much of the work is done, in a partial reply that tells only of progress.
    share: float | None = None
    edition: int = EDITION

    def __post_init__(self) -> None:
        # Names come from users' files, and must not carry control codes to a terminal.
        safe = (p._replace(lead=printable(p.lead), body=printable(p.body)) for p in self.paragraphs)
        object.__setattr__(self, "paragraphs", tuple(safe))

    @property
    def text(self) -> str:
        text = ""
        for paragraph in self.paragraphs:
            is_close = paragraph.role in ("detail", "item")
            text += ("\n  " if is_close else "\n\n") + paragraph.text
        return text.strip()

    def about_offer(self, number: int) -> list[Paragraph]:
        """The paragraph of this offer, and its details."""
        first, *rest = dropwhile(lambda paragraph: paragraph.offer != number, self.paragraphs)
        return [first, *takewhile(lambda paragraph: paragraph.role == "detail", rest)]

    @property
    def memo(self) -> TurnSummary:
        employee = next(iter(self.focus.employees), None)
        task, reason = self.focus.task, self.focus.reason
        binds = tuple(SavedBind(**dict(bind)) for bind in (reason.binds if reason else ()))
        # Under a caveat nothing is proven, however long the search.
        is_unproven = self.facts.get("proven") is False and "caveats" not in self.facts
        is_open = self.kind == "wish" and (is_unproven or self.facts["verdict"] == "unknown")
        return TurnSummary(
            kind=self.kind,
            offers=self.offers,
            task=task,
            employee=employee,
            binds=binds,
            is_open=is_open,
            edition=self.edition,
        )

    def as_json(self) -> dict[str, Any]:
        offers = {"offers": [offer.name for offer in self.offers]} if self.offers else {}
        if resorts := [offer.name for offer in self.offers if offer.is_last_resort]:
            offers["last_resorts"] = resorts
        return {
            "question": self.question,
            "kind": self.kind,
            **self.facts,
            **offers,
            "text": self.text,
        }
