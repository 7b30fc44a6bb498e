"""Our own JSON, written with one record a line."""

import json
import re
from collections.abc import Iterable

from wsrp_engine.model.clock import DAY_END, clock
from wsrp_engine.model.day import Day, Employee, Lunch, Task
from wsrp_engine.model.plan import Plan, Route

# JSON itself escapes only the first 32 codes; a terminal obeys these too.
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def day_json(day: Day) -> str:
    entries = {} if day.name is None else {"name": _line(day.name)}
    speed = float(day.speed_kmh)
    entries["speed_kmh"] = _line(int(speed) if speed.is_integer() else speed)
    # `"lunch": null` states a rule, so it is written only where the day stated one.
    if day.lunch is not None or "lunch" in day.model_fields_set:
        entries["lunch"] = _line(_lunch(day.lunch))
    entries["employees"] = _rows(map(_employee, day.employees))
    entries["tasks"] = _rows(map(_task, day.tasks))
    if day.travel is not None:
        travel = {"places": _line(day.travel.places), "minutes": _rows(day.travel.minutes, depth=2)}
        if day.travel.coordinates is not None:
            travel["coordinates"] = _line(day.travel.coordinates)
        entries["travel"] = _object(travel, depth=2)
    return _object(entries) + "\n"


def plan_json(plan: Plan) -> str:
    return _object({"routes": _rows(map(_route, plan.routes))}) + "\n"


def _employee(employee: Employee) -> dict[str, object]:
    record: dict[str, object] = {"name": employee.name, "home": employee.home}
    if employee.finish is not None:
        record["finish"] = employee.finish
    record["shift"] = _window(employee.shift)
    if employee.skills:
        record["skills"] = employee.skills
    if employee.appointments:
        record["appointments"] = [
            {"place": a.place, "window": _window(a.window)} for a in employee.appointments
        ]
    if employee.lunch != "day":
        record["lunch"] = _lunch(employee.lunch)
    if employee.absent:
        record["absent"] = True
    if employee.absent_from is not None:
        record["absent_from"] = clock(employee.absent_from)
    if employee.number is not None:
        record["number"] = employee.number
    return record


def _task(task: Task) -> dict[str, object]:
    record: dict[str, object] = {"id": task.id, "place": task.place, "duration": task.duration}
    if task.needs:
        record["needs"] = task.needs
    if task.windows != ((0, DAY_END),):
        record["windows"] = [_window(window) for window in task.windows]
    if task.number is not None:
        record["number"] = task.number
    return record


def _route(route: Route) -> dict[str, object]:
    record: dict[str, object] = {"employee": route.employee}
    if route.lunch is not None:
        record["lunch"] = clock(route.lunch)
    record["visits"] = [{"task": v.task, "start": clock(v.start)} for v in route.visits]
    return record


def _lunch(lunch: Lunch | None) -> dict[str, object] | None:
    return None if lunch is None else {"window": _window(lunch.window), "duration": lunch.duration}


def _window(window: tuple[int, int]) -> list[str]:
    return [clock(window[0]), clock(window[1])]


def _line(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return _UNSAFE.sub(lambda code: f"\\u{ord(code[0]):04x}", text)


def _rows(records: Iterable[object], depth: int = 1) -> str:
    lines = ",\n".join(" " * (depth + 1) + _line(record) for record in records)
    return f"[\n{lines}\n{' ' * depth}]" if lines else "[]"


def _object(entries: dict[str, str], depth: int = 1) -> str:
    lines = ",\n".join(f'{" " * depth}"{key}": {text}' for key, text in entries.items())
    return f"{{\n{lines}\n{' ' * (depth - 1)}}}"
