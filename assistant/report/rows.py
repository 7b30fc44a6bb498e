"""What the report holds: each undone task, with its cause and its simplest remedy."""

from dataclasses import dataclass
from typing import Any, Literal, get_args

from assistant.state import State
from wsrp_engine.explain.answer import Handover
from wsrp_engine.model.clock import Minutes
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Change
from wsrp_engine.model.plan import Route
from wsrp_engine.model.record import Record, unless_set
from wsrp_engine.questions.bottlenecks import Bottlenecks
from wsrp_engine.rules.rule import Kind

Cause = Literal["nothing", Kind, "unknown"]
# From what costs a dispatcher least. A skill is a change of no minutes, but is not had in a day.
Remedy = Literal[
    "as-is", "hand-over", "change", "giving-up", "limit", "training", "none", "not-explained"
]
REMEDIES: tuple[Remedy, ...] = get_args(Remedy)


class Row(Record):
    task: str
    # Its pickup and its delivery, where the task is one end of a shipment.
    shipment: tuple[str, str] | None = unless_set(None)
    customer: str = unless_set("")
    address: str = unless_set("")
    phone: str = unless_set("")
    verdict: str = "unknown"
    proven: bool = False
    cause: Cause = "unknown"
    # A smallest set of kinds of rule that are in the way. `cause` is the first.
    rules: tuple[Kind, ...] = ()
    why: str
    remedy: Remedy = "none"
    how: str = ""
    # It shortens a visit, or raises a level or a limit.
    last_resort: bool = unless_set(False)
    employee: str | None = None
    handovers: tuple[Handover, ...] = ()
    changes: tuple[Change, ...] = ()
    # The minutes that the changes add up to, and the remedy's figures minus the plan's.
    minutes: Minutes = 0
    work: Minutes | None = None
    travel: Minutes | None = None
    priority: int | None = unless_set(None)
    tasks: int | None = unless_set(None)
    cost: int | float | None = unless_set(None)
    routes: tuple[Route, ...] = ()
    # The full answer's reason, as `ask --json` gives it.
    reason: dict[str, Any] | None = None

    @classmethod
    def about(cls, day: Day, task: str, **found: Any) -> "Row":
        contact = day.task_by_id[task].model_dump(include={"customer", "address", "phone"})
        known = {"task": task, "shipment": day.shipments.get(task), **contact}
        return cls.model_validate(known | found)

    @property
    def ends(self) -> tuple[str, ...]:
        """The tasks that it stands for."""
        return self.shipment or (self.task,)

    @property
    def rank(self) -> tuple[float, ...]:
        size = (self.last_resort, len(self.handovers), self.minutes, len(self.changes))
        price = (self.travel or 0) if self.cost is None else self.cost
        return (REMEDIES.index(self.remedy), *size, price, -(self.work or 0))


@dataclass(frozen=True)
class Report:
    """All that a layout shows."""

    state: State
    # Cheapest remedy first.
    rows: tuple[Row, ...]
    # None where an interrupt came first.
    bottlenecks: Bottlenecks | None = None

    @property
    def caveats(self) -> tuple[str, ...]:
        return self.state.day.caveats

    @property
    def not_explained(self) -> int:
        """How many tasks an interrupt left without an answer."""
        return sum(len(row.ends) for row in self.rows if row.remedy == "not-explained")
