"""The facts that answer a wish. Putting them into words is the assistant's job."""

from typing import Any, Literal

from pydantic import ConfigDict, Field

from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.clock import Minutes, exact
from wsrp_engine.model.edits import Change, Limit
from wsrp_engine.model.plan import Route
from wsrp_engine.model.record import Record, unless_set
from wsrp_engine.rules.limit import Excess
from wsrp_engine.rules.rule import Fault, Kind
from wsrp_engine.rules.skill import Lack

Verdict = Literal["already", "better", "equal", "worse", "blocked", "unknown"]
Part = Literal["verdict", "fewest", "gentlest"]
Binding = Literal[
    "opens",
    "closes",
    "shift_start",
    "shift_end",
    "level",
    Limit,
    "lunch",
    "break",
    "appointment",
    "pin",
    "drift",
    "clock",
    "asked",
]


class Retiming(Record):
    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    task: str
    old: Minutes = Field(validation_alias="from", serialization_alias="from")
    new: Minutes = Field(validation_alias="to", serialization_alias="to")


class Handover(Record):
    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    task: str
    giver: str = Field(validation_alias="from", serialization_alias="from")
    taker: str = Field(validation_alias="to", serialization_alias="to")


class Outcome(Record):
    """New routes, and their work and travel minus the plan's."""

    routes: tuple[Route, ...]
    work: Minutes
    travel: Minutes
    # The first two on a day with priorities, and all three on one whose objective is "tasks".
    priority: int | None = unless_set(None)
    tasks: int | None = unless_set(None)
    cost: int | float | None = unless_set(None)
    # The visits that stay with their employee at another time.
    moved: tuple[Retiming, ...] = ()
    # Who takes which task, and what becomes undone: the wish may have left these open.
    employee: str | None = None
    task: str | None = None
    dropped: str | None = None

    @property
    def score(self) -> tuple[float, float, float]:
        """Greater is better, and all zeros is as good as the plan."""
        ranks = (self.work, -self.travel) if self.cost is None else (self.tasks or 0, -self.cost)
        return (self.priority or 0, *ranks)

    @property
    def verdict(self) -> Verdict:
        gain = self.score
        return "better" if gain > (0, 0, 0) else "equal" if gain == (0, 0, 0) else "worse"


class Option(Outcome):
    changes: tuple[Change, ...]

    @property
    def minutes(self) -> float:
        return sum(change.minutes for change in self.changes)

    @property
    def largest(self) -> float:
        return max((change.minutes for change in self.changes), default=0)

    @property
    def cut(self) -> float:
        return sum(change.minutes for change in self.changes if change.what == "duration")


class Options(Record):
    gentlest: Option | None = None
    fewest: Option | None = None

    def as_json(self) -> dict[str, Any]:
        return {name: option and facts(option) for name, option in self}


class Closest(Record):
    changes: tuple[Change, ...]
    short_by: Minutes
    employee: str


class Team(Outcome):
    handovers: tuple[Handover, ...]


class Bind(Record):
    what: Binding
    who: str
    # The time that it imposes. A lunch that only takes up time has none.
    at: Minutes | None = Field(default=None, exclude=True)
    # Whether it sets the earliest start; if not, it sets the latest.
    pushes: bool = Field(default=True, exclude=True)
    # The visits that lie between it and the task that it binds, from its own side on.
    via: tuple[str, ...] = Field(default=(), exclude=True)


class Reason(Record):
    """What holds back the nearest way. `task` is where it is tightest, in that way's `order`."""

    kind: Kind
    # A smallest set of kinds that would have to be lifted altogether. `kind` is its first.
    rules: tuple[Kind, ...] = ()
    excesses: tuple[Excess, ...] | None = None
    binds: tuple[Bind, ...] = ()
    employee: str | None = None
    task: str | None = None
    asked: str | None = None
    dropped: str | None = None
    order: tuple[str, ...] | None = None
    earliest: Minutes | None = None
    latest: Minutes | None = None
    conflict: tuple[str, ...] | None = None
    lacks: tuple[Lack, ...] | None = None
    # The colleague whose own route would break without the task.
    stranded: str | None = None
    # How many employees were tried.
    candidates: int = 1

    @property
    def short_by(self) -> float | None:
        if self.earliest is None or self.latest is None:
            return None
        return exact(self.earliest - self.latest)


class Answer(Record):
    reading: Reading
    verdict: Verdict
    proven: bool
    # What is proven, where the whole is not. `proven` means all three.
    settled: tuple[Part, ...] = ()
    caveats: tuple[str, ...] = unless_set(())
    # The best way, where the data allow one as they are.
    outcome: Outcome | None = None
    reason: Reason | None = None
    options: Options | None = None
    closest: Closest | None = None
    # The same wish with the order left free, where that needs no change to the data.
    elsewhere: Outcome | None = None
    others: tuple[Outcome, ...] | None = None
    team: Team | None = None
    # Every way with up to this many hand-overs was tried. None where the team was not searched.
    looked: int | None = None
    # What was already wrong with the routes that this answer is about.
    faults: tuple[Fault, ...] = ()
    # In a route that is broken already: the asked task put in with no fault of its own.
    harmless: Outcome | None = None
    # In a partial answer, the parts that are still being worked out.
    pending: tuple[Literal["options", "team"], ...] = ()

    def as_json(self) -> dict[str, Any]:
        data = self.model_dump(mode="json", exclude_none=True, exclude={"pending", "outcome"})
        data["reading"] = self.reading.as_json()
        if self.outcome:
            data |= facts(self.outcome)
        if self.options:
            data["options"] = self.options.as_json()
        if self.looked is not None:
            data.setdefault("team", None)
        if self.others:
            data["others"] = [{"employee": other.employee, **gains(other)} for other in self.others]
        if not self.faults:
            del data["faults"]
        return data


def gains(outcome: Outcome) -> dict[str, Any]:
    """Its work and travel, and whatever else its day is judged by."""
    return outcome.model_dump(include={"work", "travel", "priority", "tasks", "cost"})


def facts(record: Record) -> dict[str, Any]:
    return record.model_dump(mode="json", exclude_none=True)
