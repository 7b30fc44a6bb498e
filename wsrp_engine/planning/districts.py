"""A large day cut into districts, each small enough for a travel matrix of its own."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.places import Place
from wsrp_engine.model.plan import Plan
from wsrp_engine.model.road_tables import Array, table_of
from wsrp_engine.rules.all import may_do

# In places. A day up to the first size is left whole; a larger one is cut down to the second.
_LARGEST_WHOLE_DAY = 500
_LARGEST_DISTRICT = 200


class District(NamedTuple):
    """Some employees, who bring their routes, and the undone tasks that they may take."""

    employees: Sequence[Employee]
    undone: Sequence[Task]

    def size(self, plan: Plan) -> int:
        return len(self.undone) + sum(
            2 + len(employee.appointments) + len(plan.route_of(employee.name).visits)
            for employee in self.employees
        )

    def is_small(self, plan: Plan) -> bool:
        return self.size(plan) <= _LARGEST_WHOLE_DAY


def split(day: Day, plan: Plan, whole: District, share: float = 0.5) -> Iterator[District]:
    """Districts with no employee or task in common. Another `share` draws other borders."""
    if not whole.employees:
        return
    if whole.is_small(plan):
        yield whole
    else:
        yield from _cut(day, plan, whole, share)


def _cut(day: Day, plan: Plan, district: District, share: float) -> Iterator[District]:
    if len(district.employees) == 1:
        yield _with_nearest_tasks(day, district)
    elif district.size(plan) <= _LARGEST_DISTRICT:
        yield district
    else:
        for side in _sides(day, plan, district, share):
            yield from _cut(day, plan, side, share)


def _with_nearest_tasks(day: Day, district: District) -> District:
    [employee] = district.employees
    tasks = [task for task in district.undone if may_do(employee, task)]
    trips = _trips(day, employee.home, [task.place for task in tasks])
    nearest = np.argsort(trips, kind="stable")[:_LARGEST_DISTRICT]
    ends = dict.fromkeys(end for i in nearest for end in day.both_ends(tasks[i].id))
    offered = {task.id for task in district.undone}
    return District([employee], [day.task_by_id[end] for end in ends if end in offered])


def _sides(day: Day, plan: Plan, district: District, share: float) -> tuple[District, District]:
    """Employees and undone tasks are shared out in the same proportion, which evens the load."""
    employees, undone = district
    haunts = [
        [day.task_by_id[task].place for task in plan.route_of(e.name).tasks] or [e.home]
        for e in employees
    ]
    places = [*(place for own in haunts for place in own), *(task.place for task in undone)]
    *of_employees, of_tasks = np.split(
        _along_longest_axis(day, places), list(accumulate(map(len, haunts)))
    )
    staff = [employees[i] for i in np.argsort([own.mean() for own in of_employees], kind="stable")]
    border = min(max(1, round(len(staff) * share)), len(staff) - 1)
    teams = staff[:border], staff[border:]
    tasks: tuple[list[Task], list[Task]] = [], []
    served_by: dict[object, list[bool]] = {}
    side_of: dict[tuple[str, ...], int] = {}
    for rank, index in enumerate(np.argsort(of_tasks, kind="stable").tolist()):
        task = undone[index]
        needs = tuple(task.needs.items()), task.only, task.never
        if needs not in served_by:
            served_by[needs] = [any(may_do(e, task) for e in team) for team in teams]
        side = int(rank * len(staff) >= border * len(undone))
        # A task that needs a rare skill follows it across the border.
        side = side if served_by[needs][side] else 1 - side
        tasks[side_of.setdefault(day.both_ends(task.id), side)].append(task)
    return District(teams[0], tasks[0]), District(teams[1], tasks[1])


def _trips(day: Day, origin: Place, places: Sequence[Place]) -> Array:
    return np.minimum(table_of(day.roads(), "seconds", [origin], places).ravel(), 1 << 30)


def _along_longest_axis(day: Day, places: Sequence[Place]) -> Array:
    """Where each place lies between two that are far apart. It needs no coordinates."""

    def from_farthest(trips: Array) -> Array:
        return _trips(day, places[int(trips.argmax())], places)

    from_one_end = from_farthest(_trips(day, places[-1], places))
    # The difference of the squares grows in line with the projection on the axis.
    return from_one_end**2 - from_farthest(from_one_end) ** 2
