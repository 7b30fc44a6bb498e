"""What names, numbers and pronouns refer to, on this day and at this point of the conversation."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from assistant.language.memory import Memory
from assistant.language.questions import spell
from assistant.language.refusal import Choice, Refusal
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Item, Kind
from assistant.language.syntax.names import Directory
from assistant.language.syntax.text import flatten, key_of
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.edits import Arrival
from wsrp_engine.model.plan import Plan

if TYPE_CHECKING:
    from assistant.language.resolve.clause import Clause

_MOST_OFFERED = 3


@dataclass(frozen=True)
class Context:
    line: str
    day: Day
    plan: Plan
    memory: Memory
    names: Directory
    # The middle of the working day, which tells 14:00 from 02:00 in "at 2".
    midday: float
    # What the tables may ask of a phrase, and of a clause.
    marks: Mapping[str, Callable[[Phrase, "Clause"], object]]
    facts: Mapping[str, Callable[["Clause"], object]]
    says_today: bool = False
    # The clock, if it is set.
    now: float | None = None
    # The task that an aside of this line names.
    spoken_of: str | None = None
    # The line also supposes other data.
    supposing: bool = False
    # The wish that is being read leans on the last one.
    amending: bool = False

    @property
    def new_tasks(self) -> dict[str, Task]:
        """Those that exist only in the last what-if."""
        return {e.task.id: e.task for e in self.memory.edits if isinstance(e, Arrival)}

    def mention(self, task: str | None = None, employee: str | None = None) -> "Context":
        return replace(self, memory=self.memory.mention(task, employee))

    def task_data(self, task: str) -> Task:
        return self.day.task_by_id.get(task) or self.new_tasks[task]

    def shifts(self, name: str) -> list[Employee]:
        return [self.day.employee_by_name[shift] for shift in self.day.shifts_of(name)]

    def one_shift(self, name: str) -> Employee:
        """For a question that cannot be about several shifts at once."""
        shifts = self.shifts(name)
        if len(shifts) == 1:
            return shifts[0]
        spelt = [self.spell(Kind.EMPLOYEE, shift.name) for shift in shifts]
        at = flatten(self.line).find(flatten(name))
        choices = self.rewordings(Phrase("employee", at, at + len(name)), spelt if at >= 0 else ())
        raise Refusal("which-shift", *spelt, choices=choices, person=name)

    def typed(self, part: Item | Phrase) -> str:
        return self.line[part.start : part.end]

    def spell(self, kind: Kind, name: str) -> str:
        return spell(self.day, kind, name)

    def owner(self, task: str | None) -> str | None:
        return self.plan.owner_of.get(task or "")

    def visit(self, task: str) -> tuple[float, float]:
        """When it starts and ends in the plan."""
        owner = self.owner(task)
        if owner is None:
            raise Refusal("not-planned", task)
        start = self.plan.route_of(owner).starts[task]
        return start, start + self.day.employee_by_name[owner].duration_of(self.task_data(task))

    def visits(self, name: str) -> list[tuple[float, float]]:
        routes = map(self.plan.route_of, self.day.shifts_of(name))
        return sorted(self.visit(task) for route in routes for task in route.tasks)

    def task(self, item: Item | None = None) -> str:
        """With no item, or a pronoun, the task that was last spoken of."""
        if item is None or item.is_pronoun:
            if self.memory.task is None:
                raise Refusal("which-task")
            return self.memory.task
        if item.is_a(Kind.TASK):
            typed = key_of(self.typed(item))
            new = tuple(task for task in self.new_tasks if key_of(task) == typed)
            return self.one(Kind.TASK, item, item.names[Kind.TASK] or new)
        if not self.typed(item).isdecimal() and item.number == 1:
            # "one" is more often a pronoun than a number.
            raise Refusal("misplaced-words", self.typed(item))
        return self.one(Kind.TASK, item, self.names.numbered(Kind.TASK, item.number))

    def employee(self, item: Item | None = None) -> str:
        if item is None or item.is_pronoun:
            if self.memory.employee is None:
                raise Refusal("which-employee")
            return self.memory.employee
        if not item.is_a(Kind.EMPLOYEE):
            return self.one(Kind.EMPLOYEE, item, self.names.numbered(Kind.EMPLOYEE, item.number))
        return self.one(Kind.EMPLOYEE, item, item.names[Kind.EMPLOYEE])

    def one(self, kind: Kind, item: Item, names: tuple[str, ...]) -> str:
        meanings = [(kind, name) for name in names]
        if kind in (Kind.TASK, Kind.EMPLOYEE):
            other = Kind.TASK if kind is Kind.EMPLOYEE else Kind.EMPLOYEE
            meanings += [(other, name) for name in item.names.get(other, ())]
        if len(meanings) == 1:
            return meanings[0][1]
        if meanings:
            raise self.ambiguous(item, [self.spell(*meaning) for meaning in meanings])
        similar = self.names.resembling(kind, self.typed(item))[:_MOST_OFFERED]
        choices = self.rewordings(item, [self.spell(kind, name) for name in similar])
        cause = "unknown-task" if kind is Kind.TASK else "unknown-employee"
        raise Refusal(cause, self.typed(item), choices=choices)

    def ambiguous(self, item: Item, meanings: Iterable[str]) -> Refusal:
        return Refusal("ambiguous", self.typed(item), choices=self.rewordings(item, meanings))

    def rewordings(self, part: Item | Phrase, texts: Iterable[str]) -> tuple[Choice, ...]:
        before, after = self.line[: part.start], self.line[part.end :]
        return tuple(Choice(text, f"{before}{text}{after}".strip()) for text in texts)
