"""A wish as it was worded, which a follow-up can amend and the plan turns into a `Reading`."""

from dataclasses import dataclass, field
from typing import Literal

from assistant.language.requests import Limits
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.model.plan import Plan


@dataclass(frozen=True)
class Placement:
    after: str | None = None
    before: str | None = None
    adjacent: bool = False
    direction: Literal["earlier", "later"] | None = None
    starts: tuple[float, float] | None = None
    # Any place but the present one.
    elsewhere: bool = False

    @property
    def anchors(self) -> list[str]:
        return [task for task in (self.after, self.before) if task and task != HOME]

    @property
    def in_route(self) -> bool:
        return bool(self.after or self.before or self.direction)

    def __bool__(self) -> bool:
        return self.in_route or self.elsewhere or self.starts is not None


@dataclass(frozen=True)
class Draft:
    mode: Literal["why", "how"] = "why"
    employee: str | None = None
    # The line said "anyone", which is more than naming nobody.
    anyone: bool = False
    task: str | None = None
    replacing: bool = False
    instead_of: str | None = None
    reordering: bool = False
    placement: Placement = field(default_factory=Placement)
    scope: Literal["order-kept", "reordered"] | None = None
    limits: Limits = field(default_factory=Limits)

    @property
    def tasks(self) -> list[str]:
        return [task for task in (self.task, self.instead_of) if task] + self.placement.anchors

    def receiver(self, plan: Plan) -> str | None:
        """Whose route it is about, where the line or the plan tells."""
        if self.employee or self.anyone:
            return self.employee
        for task in (self.instead_of, *self.placement.anchors):
            if task in plan.owner_of:
                return plan.owner_of[task]
        return plan.owner_of.get(self.task) if self.task and self.placement else None

    def reading(self, plan: Plan, supposing: bool) -> Reading:
        place = self.placement
        wish, employee = self._wish(plan)
        kept = place.in_route or wish == "move"
        return Reading(
            mode="what-if" if supposing else self.mode,
            wish=wish,
            employee=employee,
            task=self.task,
            instead_of=self.instead_of,
            after=place.after,
            before=place.before,
            adjacent=place.adjacent,
            direction=place.direction,
            starts=place.starts,
            scope=self.scope or ("order-kept" if kept else "reordered"),
            keep=self.limits.keep,
            forbid=self.limits.forbid,
            at_most=self.limits.at_most,
            drift=self.limits.drift,
            widen=wish == "assign" and bool(self.task) and not self.scope and not place.in_route,
        )

    def _wish(
        self, plan: Plan
    ) -> tuple[Literal["assign", "replace", "move", "reorder"], str | None]:
        if self.reordering:
            return "reorder", self.employee
        if self.replacing:
            return "replace", self.employee
        owner = plan.owner_of.get(self.task or "")
        if owner is None or not self.placement:
            return "assign", self.employee
        receiver = self.receiver(plan)
        return ("move", None) if receiver == owner else ("assign", receiver)
