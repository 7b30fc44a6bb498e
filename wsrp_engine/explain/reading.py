"""A wish about the plan, as the parser read it."""

from typing import Any, Literal

from pydantic import NonNegativeInt

from wsrp_engine.model.clock import Window
from wsrp_engine.model.house_rules import ChangeKind, HouseRules
from wsrp_engine.model.record import Record

HOME = "home"


class Reading(Record):
    mode: Literal["why", "how", "what-if"] = "why"
    wish: Literal["assign", "replace", "move", "reorder"]
    # None is anyone. A move is always about the task's own employee.
    employee: str | None = None
    # None is any undone task.
    task: str | None = None
    # In a replace, None is any one of their tasks.
    instead_of: str | None = None
    after: str | None = None
    before: str | None = None
    adjacent: bool = False
    direction: Literal["earlier", "later"] | None = None
    # The task must start between these two times, both included.
    starts: Window | None = None
    scope: Literal["order-kept", "reordered"] = "reordered"
    keep: tuple[str, ...] = ()
    forbid: tuple[ChangeKind, ...] = ()
    at_most: NonNegativeInt | None = None
    # The most minutes by which any planned visit's start may move.
    drift: NonNegativeInt | None = None
    widen: bool = False

    def under(self, rules: HouseRules) -> "Reading":
        """With these limits as well as its own."""
        if all(limit in ((), None) for _, limit in rules):
            return self
        own = HouseRules(**{key: getattr(self, key) for key in HouseRules.model_fields})
        return self.model_copy(update=dict(own.joined(rules)))

    def as_json(self) -> dict[str, Any]:
        """Only what was named, and always the mode and the scope."""
        named = self.model_dump(mode="json", exclude_defaults=True)
        return {"mode": self.mode, **named, "scope": self.scope}
