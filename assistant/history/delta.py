"""How a day and plan differ from those that a session opened with.

A large day is stored once, and each accepted change adds only the records that it touched.
"""

from collections.abc import Mapping
from typing import Generic, TypeVar

from assistant.state import State
from wsrp_engine.model.day import Employee, Task
from wsrp_engine.model.plan import Plan, Promises, Route
from wsrp_engine.model.record import Record

Item = TypeVar("Item", Employee, Task, Route)


class Patch(Record, Generic[Item]):
    """Take out `gone`, then replace the `changed` records where they stand, or add them last."""

    gone: tuple[str, ...]
    changed: dict[str, Item]

    def applied_to(self, records: Mapping[str, Item]) -> tuple[Item, ...]:
        kept = dict(records)
        for key in self.gone:
            del kept[key]
        return tuple((kept | self.changed).values())


class Delta(Record):
    employees: Patch[Employee] | None = None
    tasks: Patch[Task] | None = None
    routes: Patch[Route] | None = None
    promises: Promises = Promises()

    @classmethod
    def between(cls, opening: State, state: State) -> "Delta":
        patches = {
            "employees": _patch(opening.day.employee_by_name, state.day.employee_by_name),
            "tasks": _patch(opening.day.task_by_id, state.day.task_by_id),
            "routes": _patch(_routes(opening.plan), _routes(state.plan)),
        }
        return cls.model_validate(patches | {"promises": state.promises})

    def applied_to(self, opening: State) -> State:
        day, plan = opening.day, opening.plan
        if self.employees:
            day = day.replace(employees=self.employees.applied_to(day.employee_by_name))
        if self.tasks:
            day = day.replace(tasks=self.tasks.applied_to(day.task_by_id))
        if self.routes:
            plan = Plan(routes=self.routes.applied_to(_routes(plan)))
        return State(day, plan, self.promises)


def _routes(plan: Plan) -> dict[str, Route]:
    return {route.employee: route for route in plan.routes}


def _patch(old: Mapping[str, Item], new: Mapping[str, Item]) -> dict[str, object] | None:
    # Order settles ties between answers, so a record that left and came back counts as gone.
    still_ahead = iter(old)
    in_place = {key for key in new if key in still_ahead}
    gone = [key for key in old if key not in in_place]
    changed = {
        key: record
        for key, record in new.items()
        if key not in in_place or (record is not old[key] and record != old[key])
    }
    return {"gone": gone, "changed": changed} if gone or changed else None
