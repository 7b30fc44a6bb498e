"""What the pictures show at one moment: the day, an answer about it, and the option in view."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from textual.message import Message

from assistant.history.turn import Turn
from assistant.reply import Focus
from assistant.state import Offer, State
from wsrp_engine.explain.answer import Reason


class Subject(NamedTuple):
    """Something that can be selected."""

    kind: Literal["task", "employee"]
    name: str


@dataclass
class Selected(Message):
    subject: Subject
    # Whether the user also wants the list of questions about it.
    opens_menu: bool = False


@dataclass
class OptionChosen(Message):
    index: int


@dataclass(frozen=True)
class Scene:
    state: State
    focus: Focus = field(default_factory=Focus)
    offers: tuple[Offer, ...] = ()
    chosen: int = 0

    @classmethod
    def of_turn(cls, turn: Turn, after: State) -> "Scene":
        """As much as the history keeps of a past answer. A supposed day is not part of that."""
        memo, facts = turn.memo, None if "supposed" in turn.data else turn.data.get("reason")
        binds = [dict(bind) for bind in memo.binds]
        reason = Reason.model_validate(facts | {"binds": binds}) if facts else None
        slots = tuple((s["employee"], s["from"], s["to"]) for s in turn.data.get("slots", ())[:9])
        focus = Focus((memo.employee,) if memo.employee else (), memo.task, reason, slots=slots)
        return cls(after, focus, memo.offers)

    @property
    def options(self) -> list[Offer]:
        return [offer for offer in self.offers if offer.shown]

    @property
    def option(self) -> Offer | None:
        return self.options[self.chosen] if self.options else None

    @property
    def premise(self) -> State:
        """The day that the answer's reason is about."""
        return self.focus.supposed or self.state.as_told

    @cached_property
    def preview(self) -> State:
        """The day as the option in view would leave it."""
        return self.option.applied_to(self.state) if self.option else self.premise

    @cached_property
    def changed(self) -> list[str]:
        """Whose routes differ in the preview."""
        before, after = self.state.plan, self.preview.plan
        if before is after:
            return []
        return [route.employee for route in after.routes_unlike(before)]

    @cached_property
    def employees(self) -> list[str]:
        """Everyone whom the answer is about, the one who was asked about first."""
        return list(dict.fromkeys([*self.focus.employees, *self.changed]))

    @cached_property
    def position_of(self) -> dict[str, int]:
        """Gives each employee the same colour in every picture."""
        return {employee.name: index for index, employee in enumerate(self.state.day.employees)}
