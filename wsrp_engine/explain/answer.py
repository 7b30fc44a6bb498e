"""The facts that answer a wish. Putting them into words is the assistant's job."""

from typing import Any, Literal

from pydantic import ConfigDict, Field

from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.day import Record
from wsrp_engine.model.edits import Change
from wsrp_engine.model.plan import Route
from wsrp_engine.model.rules import Fault

Verdict = Literal["already", "better", "equal", "worse", "blocked", "unknown"]
Binding = Literal[
    "opens",
    "closes",
    "shift_start",
    "shift_end",
    "level",
    "lunch",
    "appointment",
    "pin",
    "clock",
    "asked",
]


class Retiming(Record):
    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    task: str
    old: int = Field(validation_alias="from", serialization_alias="from")
    new: int = Field(validation_alias="to", serialization_alias="to")


class Handover(Record):
    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    task: str
    giver: str = Field(validation_alias="from", serialization_alias="from")
    taker: str = Field(validation_alias="to", serialization_alias="to")


class Outcome(Record):
    """New routes, and their work and travel minus the plan's."""

    routes: tuple[Route, ...]
    work: int
    travel: int
    # The visits that stay with their employee at another time.
    moved: tuple[Retiming, ...] = ()
    # Who takes which task, and what becomes undone: the wish may have left these open.
    employee: str | None = None
    task: str | None = None
    dropped: str | None = None

    @property
    def verdict(self) -> Verdict:
        gain = (self.work, -self.travel)
        return "better" if gain > (0, 0) else "equal" if gain == (0, 0) else "worse"


class Option(Outcome):
    changes: tuple[Change, ...]

    @property
    def minutes(self) -> int:
        return sum(change.minutes for change in self.changes)

    @property
    def largest(self) -> int:
        return max((change.minutes for change in self.changes), default=0)

    @property
    def cut(self) -> int:
        return sum(change.minutes for change in self.changes if change.what == "duration")


class Options(Record):
    gentlest: Option | None = None
    fewest: Option | None = None

    def as_json(self) -> dict[str, Any]:
        return {name: option and facts(option) for name, option in self}


class Closest(Record):
    changes: tuple[Change, ...]
    short_by: int
    employee: str


class Team(Outcome):
    handovers: tuple[Handover, ...]


class Bind(Record):
    what: Binding
    who: str
    # The time that it imposes. A lunch that only takes up time has none.
    at: int | None = Field(default=None, exclude=True)
    # Whether it sets the earliest start; if not, it sets the latest.
    pushes: bool = Field(default=True, exclude=True)
    # The visits that lie between it and the task that it binds, from its own side on.
    via: tuple[str, ...] = Field(default=(), exclude=True)


class Lack(Record):
    task: str
    skill: str
    needs: int
    has: int


class Reason(Record):
    """What holds back the nearest way. `task` is where it is tightest, in that way's `order`."""

    kind: Literal["skill", "time"]
    binds: tuple[Bind, ...] = ()
    employee: str | None = None
    task: str | None = None
    asked: str | None = None
    dropped: str | None = None
    order: tuple[str, ...] | None = None
    earliest: int | None = None
    latest: int | None = None
    conflict: tuple[str, ...] | None = None
    lacks: tuple[Lack, ...] | None = None
    # The colleague whose own route would break without the task.
    stranded: str | None = None
    # How many employees were tried.
    candidates: int = 1

    @property
    def short_by(self) -> int | None:
        return None if self.earliest is None or self.latest is None else self.earliest - self.latest


class Answer(Record):
    reading: Reading
    verdict: Verdict
    proven: bool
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
            data["others"] = [
                {"employee": other.employee, "work": other.work, "travel": other.travel}
                for other in self.others
            ]
        if not self.faults:
            del data["faults"]
        return data


def facts(record: Record) -> dict[str, Any]:
    return record.model_dump(mode="json", exclude_none=True)
