"""What a rule is, and what it is given to work on."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Literal, NamedTuple, Protocol

from wsrp_engine.catalogue import named, say
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.edits import Change, Limit, What
from wsrp_engine.model.house_rules import ChangeKind
from wsrp_engine.model.itinerary import Gap, Stop
from wsrp_engine.model.past import Past
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Promises, Route
from wsrp_engine.model.record import Record

if TYPE_CHECKING:
    from wsrp_engine.model.road_tables import Array
    from wsrp_engine.rules.problem import Gauge, Legs, Node, Pause, RouteProblem, Run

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
    # The shift may not start before the first of these seconds, and nothing may pass the last.
    first: int
    last: int
    # Whether a window may end up outside the shift.
    overshoots: bool


class Adjustment(NamedTuple):
    """One change in Model 2's solution. `task` is None for the shift."""

    what: What
    minutes: int
    task: Task | None
    window: int


class Positions(Protocol):
    """Model 2 as a rule sees it: a node at each position, and a gap before each and at the end.

    Its times are in minutes, as the paper's are. What takes a time takes it in seconds.
    """

    problem: "RouteProblem"
    # For each position, a binary (or 1) for each (node, window) that may be there.
    choices: list[dict[tuple[int, int], Any]]
    # The minutes of each change, by what it is and its position. The shift's are at -1.
    amounts: dict[tuple[What, int], Any]
    # For each position, when its visit starts and ends.
    starts: list[Any]
    ends: list[Any]
    # For each gap: when it begins and ends, and a binary for each run of breaks that it may hold.
    leaves: list[Any]
    arrives: list[Any]
    runs: list[list[tuple["Run", Any]]]
    # More than any two times of the model are apart.
    big: float

    def require(self, constraint: Any) -> None: ...
    def variable(self, low: float, high: float, whole: bool = False) -> Any: ...
    def time(self, seconds: int) -> float: ...
    def pick(self, position: int, times: Mapping[tuple[int, int], int]) -> Any: ...
    def along(self, times: "Array", gap: int) -> Any: ...
    def may_be_excused(self, gap: int) -> bool: ...
    def reading(self, gauge: "Gauge", gap: int) -> Any: ...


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

    def visit_rows(self, model: Positions, position: int) -> None:
        """Its constraints in Model 2, which are stated for each visit,"""

    def route_rows(self, model: Positions) -> None:
        """then for the whole route,"""

    def gap_rows(self, model: Positions, gap: int) -> None:
        """and then for each gap."""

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
