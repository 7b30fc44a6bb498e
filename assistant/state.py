"""What a conversation is about at one moment, and what it could turn that into."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from wsrp_engine.catalogue import speaking_of
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Change, Edit, edit_day, is_last_resort, trim_plan
from wsrp_engine.model.plan import Plan, Promises, Route
from wsrp_engine.model.record import Record
from wsrp_engine.questions.supposing import News
from wsrp_engine.rules.checker import Check, check_plan

# How a conversation goes: the order of its offers, its repairs, and whether news stays. Edition 1
# is that of release 8ee0ed2, and is kept so that its scenarios and replays apply what they did.
EDITION = 2


class Booking(NamedTuple):
    employee: str
    start: float


@dataclass(frozen=True)
class State:
    day: Day
    plan: Plan
    promises: Promises = field(default_factory=Promises)
    # What has been stated and not yet applied. The day and the plan are without it.
    news: News = field(default_factory=News)

    @cached_property
    def as_told(self) -> "State":
        """With the news in it and nothing mended: what questions are about."""
        if not self.news.edits:
            return self
        day, plan = self.news.applied_to(self.day, self.plan)
        return State(day, plan, self.promises.within(plan))

    def visit(self, task: str) -> Booking | None:
        owner = self.plan.owner_of.get(task)
        return Booking(owner, self.plan.route_of(owner).starts[task]) if owner else None

    @cached_property
    def check(self) -> Check:
        """The plan's totals and faults."""
        with speaking_of(self.day):
            return check_plan(self.day, self.plan)


class Offer(Record):
    """Something that an answer proposes, and that `apply` accepts by its name or its number."""

    name: str
    # A few words, for a list of offers.
    label: str
    # What a what-if supposed, then what the option changes on top of that.
    supposed: tuple[Edit, ...] = ()
    changes: tuple[Change, ...] = ()
    routes: tuple[Route, ...] = ()
    # Whether the text mentions it. Only those that it does have a number.
    shown: bool = True

    @property
    def is_last_resort(self) -> bool:
        return is_last_resort(self.changes)

    def after(self, news: News) -> "Offer":
        """For an offer that was made on the day as told: accepting it keeps the news too."""
        both = {"supposed": news.edits + self.supposed, "routes": news.routes + self.routes}
        return self.model_copy(update=both)

    def applied_to(self, state: State) -> State:
        """A pin goes where its visit loses its time."""
        day = state.day
        for edits in (self.supposed, self.changes):
            day = edit_day(day, edits) if edits else day
        plan = trim_plan(day, state.plan.with_routes(self.routes))
        after = State(day, plan)
        pinned = tuple(
            task
            for task in state.promises.pinned
            if (old := state.visit(task)) and (new := after.visit(task)) and old.start == new.start
        )
        return State(day, plan, state.promises.model_copy(update={"pinned": pinned}))
