"""An employee has every skill that a task needs, at that level or above."""

from collections.abc import Iterable, Iterator

from wsrp_engine.catalogue import has_no_levels, named
from wsrp_engine.model.day import Employee, Task
from wsrp_engine.model.edits import Change
from wsrp_engine.model.record import Record
from wsrp_engine.rules.rule import Fault, Finished, Rule


class Lack(Record):
    task: str
    skill: str
    needs: int
    has: int

    def mended(self, employee: str) -> Change:
        return Change(what="level", who=employee, old=self.has, new=self.needs, skill=self.skill)


class Skill(Rule):
    kind = "skill"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        for task, _ in finished.visits:
            for skill, needs in task.needs.items():
                if (has := finished.employee.skills.get(skill, 0)) < needs:
                    figures = {"skill": named("skill", skill), "needs": needs, "has": has}
                    key = "fault-no-skill" if has_no_levels(skill, needs) else "fault-skill"
                    yield finished.fault("skill", task.id, key, **figures)

    def bars(self, employee: Employee, task: Task) -> bool:
        return bool(task.needs and employee.lacks(task))


def lacks_of(employee: Employee, tasks: Iterable[Task]) -> tuple[Lack, ...]:
    """For each skill that the employee is short of, the highest level that these tasks need."""
    highest: dict[str, Lack] = {}
    for task in tasks:
        for skill, needs in employee.lacks(task).items():
            if skill not in highest or needs > highest[skill].needs:
                has = employee.skills.get(skill, 0)
                highest[skill] = Lack(task=task.id, skill=skill, needs=needs, has=has)
    return tuple(highest.values())
