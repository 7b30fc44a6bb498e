"""A task may name the employees who may do it, or who may not. No option lifts this."""

from collections.abc import Iterator

from wsrp_engine.model.day import Employee, Task
from wsrp_engine.rules.rule import Fault, Finished, Rule


class Barred(Rule):
    kind = "barred"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        shifts_of, name = finished.day.shifts_of, finished.employee.name
        for task, _ in finished.visits:
            if any(name in shifts_of(barred) for barred in task.never):
                yield finished.fault("barred", task.id, "fault-never")
            elif task.only is not None and not any(name in shifts_of(one) for one in task.only):
                yield finished.fault("barred", task.id, "fault-only")

    def bars(self, employee: Employee, task: Task) -> bool:
        if task.only is None and not task.never:
            return False
        names = {employee.name, employee.person}
        is_left_out = task.only is not None and names.isdisjoint(task.only)
        return is_left_out or not names.isdisjoint(task.never)
