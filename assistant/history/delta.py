"""How a day and plan differ from those that a session opened with.

A large day is stored once, and each accepted change adds only the records that it touched.
"""

from collections.abc import Mapping
from typing import Any, Generic, TypeVar

from pydantic import TypeAdapter

from assistant.state import State
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.plan import Plan, Promises, Route
from wsrp_engine.model.record import Record, unless_set
from wsrp_engine.questions.supposing import News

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
    news: News = unless_set(News())
    # The day's other fields that differ, such as its house rules, as JSON.
    settings: dict[str, Any] = unless_set({})

    @classmethod
    def between(cls, opening: State, state: State) -> "Delta":
        patches = {
            "employees": _patch(opening.day.employee_by_name, state.day.employee_by_name),
            "tasks": _patch(opening.day.task_by_id, state.day.task_by_id),
            "routes": _patch(_routes(opening.plan), _routes(state.plan)),
        }
        settings = {
            key: _adapter(key).dump_python(value, mode="json")
            for key in Day.model_fields
            if key not in patches
            and (value := getattr(state.day, key)) is not getattr(opening.day, key)
            and value != getattr(opening.day, key)
        }
        return cls.model_validate(
            patches | {"promises": state.promises, "news": state.news, "settings": settings}
        )

    def applied_to(self, opening: State) -> State:
        day, plan = opening.day, opening.plan
        for key, value in self.settings.items():
            day = day.replace(**{key: _adapter(key).validate_python(value)})
        if self.employees:
            day = day.replace(employees=self.employees.applied_to(day.employee_by_name))
        if self.tasks:
            day = day.replace(tasks=self.tasks.applied_to(day.task_by_id))
        if self.routes:
            plan = Plan(routes=self.routes.applied_to(_routes(plan)))
        return State(day, plan, self.promises, self.news)


def _adapter(key: str) -> TypeAdapter[Any]:
    return TypeAdapter(Day.model_fields[key].rebuild_annotation())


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
