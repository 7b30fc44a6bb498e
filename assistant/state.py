"""What a conversation is about at one moment, and what it could turn that into."""

from dataclasses import dataclass, field
from functools import cached_property

from wsrp_engine.catalogue import speaking
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Change, Edit, edit_day, trim_plan
from wsrp_engine.model.plan import Plan, Promises, Route
from wsrp_engine.model.record import Record
from wsrp_engine.rules.checker import Check, check_plan


@dataclass(frozen=True)
class State:
    day: Day
    plan: Plan
    promises: Promises = field(default_factory=Promises)

    @cached_property
    def check(self) -> Check:
        """The plan's totals and faults."""
        with speaking(days=self.day.days):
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

    def applied_to(self, state: State) -> State:
        day = state.day
        for edits in (self.supposed, self.changes):
            day = edit_day(day, edits) if edits else day
        plan = trim_plan(day, state.plan.with_routes(self.routes))
        return State(day, plan, state.promises.within(plan))
