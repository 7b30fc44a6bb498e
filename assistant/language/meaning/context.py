"""What names, numbers and pronouns refer to, on this day and at this point of the conversation."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from assistant.language.meaning.clause import Clause
from assistant.language.meaning.refusal import Cause, Choice, Refusal
from assistant.language.memory import Memory
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Item, Kind
from assistant.language.syntax.names import Directory
from assistant.language.syntax.roles import Role
from assistant.language.syntax.text import key_of
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.edits import Arrival
from wsrp_engine.model.plan import Plan


@dataclass(frozen=True)
class Context:
    line: str
    day: Day
    plan: Plan
    memory: Memory
    names: Directory
    # The middle of the working day, which tells 14:00 from 02:00 in "at 2".
    midday: int
    # Writes a name so that it can be read in one way only.
    spell: Callable[[Kind, str], str]

    @property
    def supposed(self) -> dict[str, Task]:
        """The tasks that exist only in the last what-if."""
        return {e.task.id: e.task for e in self.memory.edits if isinstance(e, Arrival)}

    def task_data(self, task: str) -> Task:
        return self.day.task_by_id.get(task) or self.supposed[task]

    def typed(self, item: Item) -> str:
        return self.line[item.start : item.end]

    def owner(self, task: str | None) -> str | None:
        return self.plan.owner_of.get(task or "")

    def start_of(self, task: str) -> int:
        owner = self.owner(task)
        if owner is None:
            raise Refusal(Cause.NOT_PLANNED, task)
        return self.plan.route_of(owner).starts[task]

    def time(self, item: Item, reference: int | None = None) -> int:
        assert item.moment is not None
        return item.moment.nearest(self.midday if reference is None else reference)

    def task(self, item: Item | None) -> str:
        """With no item, or a pronoun, the task that was last spoken of."""
        if item is None or item.is_a(Kind.IT):
            if self.memory.task is None:
                raise Refusal(Cause.WHICH_TASK)
            return self.memory.task
        if item.is_a(Kind.TASK):
            typed = key_of(self.typed(item))
            supposed = tuple(task for task in self.supposed if key_of(task) == typed)
            return self._one(Kind.TASK, item, item.names[Kind.TASK] or supposed)
        if not self.typed(item).isdecimal() and item.number == 1:
            # "one" is more often a pronoun than a number.
            raise Refusal(Cause.MISPLACED_WORDS, self.typed(item))
        return self._one(Kind.TASK, item, self.names.numbered(Kind.TASK, item.number))

    def employee(self, item: Item | None) -> str:
        if item is None or item.is_a(Kind.PERSON):
            if self.memory.employee is None:
                raise Refusal(Cause.WHICH_EMPLOYEE)
            return self.memory.employee
        return self._one(Kind.EMPLOYEE, item, item.names[Kind.EMPLOYEE])

    def named(self, kind: Kind, item: Item) -> str:
        return self._one(kind, item, item.names[kind])

    def _one(self, kind: Kind, item: Item, names: tuple[str, ...]) -> str:
        other = Kind.TASK if kind is Kind.EMPLOYEE else Kind.EMPLOYEE
        meanings = [(kind, name) for name in names]
        if kind in (Kind.TASK, Kind.EMPLOYEE):
            meanings += [(other, name) for name in item.names.get(other, ())]
        if len(meanings) == 1:
            return meanings[0][1]
        if meanings:
            spelt = [self.spell(*meaning) for meaning in meanings]
            raise self.ambiguous(item, spelt)
        offers = [self.spell(kind, n) for n in self.names.resembling(kind, self.typed(item))[:3]]
        cause = Cause.UNKNOWN_TASK if kind is Kind.TASK else Cause.UNKNOWN_EMPLOYEE
        raise Refusal(cause, self.typed(item), choices=self.rewordings(item, offers))

    def ambiguous(self, item: Item, meanings: Iterable[str]) -> Refusal:
        return Refusal(Cause.AMBIGUOUS, self.typed(item), choices=self.rewordings(item, meanings))

    def rewordings(self, part: Item | Phrase, texts: Iterable[str]) -> tuple[Choice, ...]:
        before, after = self.line[: part.start], self.line[part.end :]
        return tuple(Choice(text, f"{before}{text}{after}".strip()) for text in texts)

    def tasks_in(self, clause: Clause) -> list[str]:
        """The tasks that it names outright, each once. Pronouns are left out."""
        items = [item for p in clause.all(Role.TASK) for item in p.values if not is_pronoun(item)]
        return list(dict.fromkeys(map(self.task, items)))

    def employees_in(self, clause: Clause) -> list[str]:
        phrases = clause.all(Role.EMPLOYEE, Role.FOR_EMPLOYEE)
        items = [item for phrase in phrases for item in phrase.values if not is_pronoun(item)]
        return list(dict.fromkeys(map(self.employee, items)))

    def the_task(self, clause: Clause) -> str | None:
        """The one task that it names or, failing that, points to."""
        tasks = self.tasks_in(clause)
        if len(tasks) > 1:
            raise Refusal(Cause.SEVERAL_TASKS, *tasks)
        return tasks[0] if tasks else self.task(None) if clause.has(Role.TASK) else None

    def the_employee(self, clause: Clause) -> str | None:
        employees = self.employees_in(clause)
        if len(employees) > 1:
            raise Refusal(Cause.SEVERAL_EMPLOYEES, *employees)
        if employees:
            return employees[0]
        return self.employee(None) if clause.has(Role.EMPLOYEE) else None


def is_pronoun(item: Item) -> bool:
    return item.is_a(Kind.IT, Kind.PERSON)
