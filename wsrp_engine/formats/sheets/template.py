"""The workbook that a user fills in: a small day to write over, and how to do so."""

from wsrp_engine.catalogue import say
from wsrp_engine.formats.sheets.columns import (
    APPOINTMENTS,
    BREAKS,
    CLOSURES,
    EMPLOYEES,
    MATRICES,
    PLAN,
    SETTINGS,
    TASKS,
    Layout,
)
from wsrp_engine.formats.sheets.day_writer import day_sheets
from wsrp_engine.formats.sheets.output import Rows
from wsrp_engine.formats.sheets.vocabulary import word, written
from wsrp_engine.model.day import Day

# The columns and settings that a simple day does without, each with a cell that would do.
MORE_RULES: list[tuple[Layout, str, object]] = [
    (TASKS, "customer", "Vole & Co"),
    (TASKS, "address", "12 rue des Lilas, Paris"),
    (TASKS, "phone", "01 99 00 12 34"),
    (TASKS, "priority", 10),
    (TASKS, "delivery", "kg: 40, m3: 1"),
    (TASKS, "pickup", "kg: 15"),
    (TASKS, "picked_up_at", "T1"),
    (TASKS, "setup", 10),
    (TASKS, "duration_for", "Bruno: 75"),
    (TASKS, "only", "Alice, Bruno"),
    (TASKS, "never", "Bruno"),
    (EMPLOYEES, "capacity", "kg: 500, m3: 6"),
    (EMPLOYEES, "max_tasks", 8),
    (EMPLOYEES, "max_travel", 180),
    (EMPLOYEES, "max_distance", "150 km"),
    (EMPLOYEES, "speed_factor", 0.8),
    (EMPLOYEES, "person", "Sam"),
    (EMPLOYEES, "finish_place", "48.86, 2.29"),
    (EMPLOYEES, "fixed", 50),
    (SETTINGS, "windows_bound", "start"),
    (SETTINGS, "objective", "tasks"),
    (SETTINGS, "forbid", "shift"),
    (SETTINGS, "drift", 30),
]


def template_sheets() -> dict[str, Rows]:
    plan = [[PLAN.header(field) for field in ("name", "id", "start")]]
    more = say("template-more-rules")
    return day_sheets(_example()) | {
        PLAN.title: plan,
        written("prose", "tables"): _help(more),
        more: _more_rules(),
    }


def _example() -> Day:
    plumbing, heating = say("template-plumbing"), say("template-heating")
    employees = [
        {"name": "Alice", "home": [48.85, 2.35], "shift": [480, 1080], "skills": {plumbing: 2}},
        {"name": "Bruno", "home": [48.80, 2.13], "shift": [540, 1020], "skills": {heating: 1}},
    ]
    tasks = [
        {"id": "T1", "place": [48.89, 2.24], "duration": 60, "needs": {plumbing: 1}}
        | {"windows": [["08:00", "12:00"]]},
        {"id": "T2", "place": [48.78, 2.45], "duration": 45, "needs": {heating: 1}}
        | {"windows": [["09:00", "11:00"], ["14:00", "18:00"]]},
    ]
    lunch = {"window": ["12:00", "14:00"], "duration": 60}
    day = {"name": say("template-name"), "lunch": lunch, "employees": employees, "tasks": tasks}
    return Day.model_validate(day)


def _help(more: str) -> Rows:
    rows: list[tuple[str | None, str]] = [(say("template-sheet"), say("template-what"))]
    for layout in (EMPLOYEES, TASKS, APPOINTMENTS, CLOSURES, SETTINGS, PLAN):
        rows.append((layout.title, say(f"template-{layout.key}")))
        if layout is TASKS:
            rows += [(None, say("template-windows")), (None, say("template-skills"))]
    return [*rows, (more, say("template-more"))]


def _more_rules() -> Rows:
    keys = ("sheet", "add", "example", "meaning")
    rows: list[tuple[object, ...]] = [tuple(say(f"template-{key}") for key in keys)]
    for layout, field, example in MORE_RULES:
        is_choice = layout is SETTINGS and isinstance(example, str)
        cell = word(str(example), "choices") if is_choice else str(example)
        meaning = say(f"template-rule-{field.replace('_', '-')}")
        rows.append((layout.title, layout.header(field), cell, meaning))
    columns = ", ".join(map(BREAKS.header, ("name", "duration", "start", "end")))
    rows.append((BREAKS.title, columns, "Alice, 15, 10:00, 11:00", say("template-rule-breaks")))
    rows.append((MATRICES["minutes"].title, None, None, say("template-rule-travel")))
    return rows
