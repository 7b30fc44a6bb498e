"""What earlier lines leave behind, so that a later one can be short."""

from dataclasses import dataclass, replace
from typing import Literal

from assistant.language.meaning.draft import Draft
from assistant.language.meaning.refusal import Choice
from assistant.language.requests import Request
from wsrp_engine.model.edits import Edit

# The edits whose `who` is an employee.
OF_EMPLOYEES = ("absent", "shift_start", "shift_end", "level")


@dataclass(frozen=True)
class Memory:
    # The last wish, with its limits.
    wish: Draft | None = None
    # What the last what-if supposed.
    edits: tuple[Edit, ...] = ()
    # The wish was followed by an `apply`, so no what-if is about it any more.
    applied: bool = False
    # The edits were answered on their own, and not for the wish.
    news: bool = False
    # The last question, when it was not a wish: "and T7?" asks it of another task.
    question: Request | None = None
    task: str | None = None
    employee: str | None = None
    # What the last line did, so that "or T26" and "what about 12:15?" can do more of it.
    amended: Literal["keep", "edits"] | None = None
    # The meanings of an ambiguous line, for the next one to choose from.
    pending: tuple[Choice, ...] = ()

    @property
    def open_wish(self) -> Draft | None:
        """The wish that a what-if asks again."""
        return None if self.applied else self.wish

    def mention(self, task: str | None = None, employee: str | None = None) -> "Memory":
        """An answer or a click brought these up: "it" and "she" now mean them."""
        return replace(self, task=task or self.task, employee=employee or self.employee)

    def after_apply(self) -> "Memory":
        """What was supposed is now real, or gone."""
        return replace(self, edits=(), applied=True, news=False, amended=None, pending=())
