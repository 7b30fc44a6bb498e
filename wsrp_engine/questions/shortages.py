"""Where the whole team's totals are enough to show that some tasks must stay undone."""

from collections.abc import Iterator, Sequence
from typing import Literal

from wsrp_engine.model.breaks import breaks_due
from wsrp_engine.model.clock import OPEN_END, Minutes, exact, joined
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.record import Record
from wsrp_engine.search.router import Router


class Shortage(Record):
    """For "time", in minutes, and with no travel at all."""

    what: Literal["delivery", "pickup", "max_tasks", "time"]
    needed: Minutes
    available: Minutes
    load: str | None = None
    # Only the tasks that need this skill at this level or more, and those who have it.
    skill: str | None = None
    level: int | None = None


def shortages(router: Router) -> list[Shortage]:
    day, owners = router.day, router.plan.owner_of
    staff = [day.employee_by_name[name] for name in router.staff]
    # What someone did before an absence needs nobody now.
    tasks = [
        t for t in day.tasks if t.id not in owners or not day.employee_by_name[owners[t.id]].absent
    ]
    totals = [*_loads(day, staff, tasks), *_hours(day, staff, tasks)] if staff else []
    if staff and all(employee.max_tasks is not None for employee in staff):
        most = sum(employee.max_tasks or 0 for employee in staff)
        totals.append(Shortage(what="max_tasks", needed=len(tasks), available=most))
    return [total for total in totals if total.needed > total.available]


def _loads(day: Day, staff: Sequence[Employee], tasks: Sequence[Task]) -> Iterator[Shortage]:
    """A shipment frees its room on the way, so it is left out."""
    plain = [task for task in tasks if task.id not in day.shipments]
    for load in staff[0].capacity:
        if all(load in employee.capacity for employee in staff):
            room = sum(employee.capacity[load] for employee in staff)
            for what in ("delivery", "pickup"):
                needed = sum(getattr(task, what).get(load, 0) for task in plain)
                yield Shortage(what=what, needed=needed, available=room, load=load)


def _hours(day: Day, staff: Sequence[Employee], tasks: Sequence[Task]) -> Iterator[Shortage]:
    hours = {employee.name: _time_for_work(day, employee) for employee in staff}
    lengths = {task.id: min([task.duration, *task.duration_for.values()]) for task in tasks}
    needs = sorted({need for task in tasks for need in task.needs.items() if need[1]})
    for skill, level in [(None, 0), *needs]:
        able = [e for e in staff if e.skills.get(skill or "", 0) >= level]
        needed = sum(lengths[t.id] for t in tasks if t.needs.get(skill or "", 0) >= level)
        if able and all(employee.shift[1] < OPEN_END for employee in able):
            available = exact(sum(hours[employee.name] for employee in able))
            total = Shortage(
                what="time",
                needed=exact(needed),
                available=available,
                skill=skill,
                level=level or None,
            )
            yield total
            if skill is None and total.needed > total.available:
                # Every trade is then short too, which says nothing more.
                return


def _time_for_work(day: Day, employee: Employee) -> float:
    opens, closes = employee.shift
    away = joined(
        (max(opens, a.window[0]), min(closes, a.window[1])) for a in employee.appointments
    )
    rest = sum(pause.duration for pause in breaks_due(day, employee))
    return max(0, closes - opens - rest - sum(end - start for start, end in away))
