"""What a rule is, and what it is given to work on."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Literal, NamedTuple, Protocol

from wsrp_engine.catalogue import named, say
from wsrp_engine.model.day import ChangeKind, Day, Employee, Task
from wsrp_engine.model.edits import Change, Limit, What
from wsrp_engine.model.itinerary import Gap, Stop
from wsrp_engine.model.past import Past
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Promises, Route
from wsrp_engine.model.record import Record

if TYPE_CHECKING:
    from wsrp_engine.model.road_tables import Array
    from wsrp_engine.rules.problem import Gauge, Legs, Node, Pause, RouteProblem

# The kinds of rule that can be in the way of a wish, in the order in which a reason lists them.
Kind = Literal["skill", "barred", Limit, "time"]
Broken = Literal[
    "once",
    "skill",
    "barred",
    "window",
    "shift",
    "travel",
    "appointment",
    "lunch",
    "break",
    "absent",
    "shipment",
    Limit,
]


class Fault(Record):
    employee: str
    message: str
    rule: Broken
    task: str | None = None


class Finished(NamedTuple):
    """A route with all its times, as the checker sees it."""

    day: Day
    employee: Employee
    route: Route
    gaps: Sequence[Gap]

    @property
    def visits(self) -> Iterator[tuple[Task, Stop]]:
        stops = (gap.destination for gap in self.gaps)
        return ((self.day.task_by_id[stop.task], stop) for stop in stops if stop.task)

    def fault(self, rule: Broken, task: str | None, key: str, /, **figures: object) -> Fault:
        names = {"who": named("employee", self.employee.name), "task": named("task", task or "")}
        message = say(key, **names | figures)
        return Fault(employee=self.employee.name, rule=rule, task=task, message=message)


@dataclass
class Posing:
    """A route problem while the rules state themselves in it, in the order of `RULES`."""

    day: Day
    employee: Employee
    past: Past
    promises: Promises
    # When each planned task starts, whoever has it.
    planned: Mapping[str, float]
    # The tasks still to be done. They are the first nodes.
    tasks: Sequence[Task]
    nodes: list["Node"]
    places: list[Place]
    start: int = 0
    end: int = 0
    # Legs that are never late, as (row, column). The depot is -1.
    excused: list[tuple[int, int]] = field(default_factory=list)
    pauses: list["Pause"] = field(default_factory=list)
    gauges: list["Gauge"] = field(default_factory=list)
    legs: "Legs" = field(init=False)

    @cached_property
    def begun(self) -> list[Task]:
        return [self.day.task_by_id[visit.task] for visit in self.past.visits]

    def by_node(self, amounts: Iterable[int]) -> list[int]:
        """An amount for each task, then none for the other nodes."""
        return [*amounts, *[0] * (len(self.nodes) - len(self.tasks))]

    def narrow(self, index: int, first: int, last: int) -> None:
        """Bounds on a node's start that no change lifts."""
        node = self.nodes[index]
        self.nodes[index] = node._replace(
            not_before=max(node.not_before, first), not_after=min(node.not_after, last)
        )


class Allowance(NamedTuple):
    """What an option may change for one employee."""

    employee: Employee
    kinds: frozenset[ChangeKind]
    # The tasks and employees whose data must stay.
    keep: frozenset[str]
    # No time may be set outside these seconds.
    first: int
    last: int
    # Nor the shift outside these.
    shift_first: int
    shift_last: int


class Adjustment(NamedTuple):
    """One change in Model 2's solution. `task` is None for the shift."""

    what: What
    minutes: int
    task: Task | None
    window: int


class Positions(Protocol):
    """Model 2 as a rule sees it: a node at each position, and a gap before each and at the end."""

    problem: "RouteProblem"
    # For each position, a binary (or 1) for each (node, window) that may be there.
    choices: list[dict[tuple[int, int], Any]]
    # For each position, when its visit starts.
    starts: list[Any]
    # For each gap, when it begins and ends.
    leaves: list[Any]
    arrives: list[Any]
    # No time in the model is outside these.
    first: int
    last: int

    def require(self, constraint: Any) -> None: ...
    def variable(self, low: float, high: float, whole: bool = False) -> Any: ...
    def one_of(self, options: Iterable[Any]) -> dict[Any, Any]: ...
    def pick(self, position: int, values: Mapping[tuple[int, int], int]) -> Any: ...
    def along(self, matrix: "Array", gap: int) -> Any: ...
    def reading(self, gauge: "Gauge", gap: int) -> Any: ...
    def change(self, what: What, position: int, most: Mapping[Any, int] | int) -> Any: ...


class Rule:
    """All that one rule means. Each part does nothing unless the rule has something to say."""

    # What a reason calls it, if it can be lifted.
    kind: ClassVar[Kind | None] = None

    def faults(self, finished: Finished) -> Iterable[Fault]:
        """The plain check. It shares no code with the other parts, which makes it a witness."""
        return ()

    def bars(self, employee: Employee, task: Task) -> bool:
        """Whether this employee may not do this task, in any route."""
        return False

    def pose(self, posing: Posing) -> None:
        """States the rule in the terms by which a partial route is extended."""

    def rows(self, model: Positions) -> None:
        """Its constraints in Model 2."""

    def loosen(self, problem: "RouteProblem", allowance: Allowance) -> "RouteProblem":
        """The problem with the changes that an option may make to this rule's data."""
        return problem

    def change(self, employee: Employee, adjustment: Adjustment) -> Change | None:
        """What one of Model 2's adjustments means for the data, if it is this rule's."""
        return None

    def lift(self, problem: "RouteProblem") -> "RouteProblem":
        """The problem without the rule, which shows whether its kind is what is in the way."""
        return problem


def stop_name(stop: Stop) -> str:
    return named("task", stop.task) if stop.task else say(f"stop-{stop.kind}")
