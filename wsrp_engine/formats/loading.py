"""A day and its plan, from whichever files the user has."""

import re
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from wsrp_engine.errors import InputError
from wsrp_engine.model.day import Day, Lunch
from wsrp_engine.model.plan import Plan
from wsrp_engine.model.rules import require_same_day


@dataclass(frozen=True)
class Loaded:
    day: Day
    plan: Plan | None
    warnings: tuple[str, ...]


def load(
    instance: Path | str, plan: Path | str | None = None, *, lunch: str | None = None
) -> Loaded:
    day = read_day(instance)
    routes = None if plan is None else read_plan(plan, day)
    warnings = []
    unstated = lunch is None and "lunch" not in day.model_fields_set
    if unstated and routes and str(plan).endswith(".txt") and any(r.lunch for r in routes.routes):
        lunch = "12:00-14:00/60"
        warnings.append(f"The plan lists lunches, so the rule is taken to be {lunch}.")
    if lunch is not None:
        *window, duration = re.split("[-/]", lunch)
        rule = {"window": window, "duration": duration}
        day = day.replace(
            lunch=None if lunch == "none" else Lunch.model_validate(rule),
            employees=tuple(e.model_copy(update={"lunch": "day"}) for e in day.employees),
        )
    return Loaded(day, routes, tuple(warnings))


def read_day(path: Path | str) -> Day:
    path = Path(path)
    try:
        if path.suffix == ".xlsx":
            return _workbook(path)
        return Day.model_validate_json(path.read_bytes())
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: {error}") from error


def read_plan(path: Path | str, day: Day) -> Plan:
    path = Path(path)
    try:
        text = path.read_text()
        plan = _plan_text(text, day) if path.suffix == ".txt" else Plan.model_validate_json(text)
        require_same_day(day, plan)
    except (OSError, ValueError, InputError) as error:
        raise InputError(f"{path}: {error}") from error
    return plan


def _plan_text(text: str, day: Day) -> Plan:
    routes: dict[str, dict[str, Any]] = {}
    for line in text.splitlines():
        match line.strip().rstrip(";").split(";"):
            case [task, "1", name, start]:
                task = task if task in day.task_by_id or not task.isdigit() else f"T{task}"
                route = routes.setdefault(name, {"employee": name, "visits": []})
                route["visits"].append({"task": task, "start": float(start)})
            case [name, start] if name in routes and float(start):
                routes[name]["lunch"] = float(start)
    return Plan.model_validate({"routes": list(routes.values())})


def _workbook(path: Path) -> Day:
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_path(path)
    sheets: dict[str, list[list[Any]]] = {
        name.lower(): book.get_sheet_by_name(name).to_python()[1:] for name in book.sheet_names
    }

    def span(cells: list[str]) -> list[int]:
        return [t.hour * 60 + t.minute for t in (datetime.strptime(c, "%I:%M%p") for c in cells)]

    def place(row: list[str]) -> list[float]:
        return [float(row[1]), float(row[2])]

    def windows(row: list[Any]) -> list[list[int]]:
        left = [span(row[6:8])]
        for a, b in (span(r[1:3]) for r in sheets["tasks unavailabilities"] if r[0] == row[0]):
            left = [w for o, c in left for w in ([o, min(c, a)], [max(o, b), c]) if w[0] < w[1]]
        return left

    one_skill = (
        len({r[3] for r in sheets["employees"]}) == len({r[4] for r in sheets["tasks"]}) == 1
    )
    employees = [
        {
            "name": r[0],
            "home": place(r),
            "skills": {sheets["tasks"][0][4] if one_skill else r[3]: r[4]},
            "shift": span(r[5:7]),
            "appointments": [
                {"place": place(a), "window": span(a[3:5])}
                for a in sheets["employees unavailabilities"]
                if a[0] == r[0]
            ],
        }
        for r in sheets["employees"]
    ]
    tasks = [
        {"id": r[0], "place": place(r), "duration": r[3], "needs": {r[4]: r[5]}}
        | {"windows": windows(r)}
        for r in sheets["tasks"]
    ]
    return Day.model_validate({"name": path.stem, "employees": employees, "tasks": tasks})
