"""Our own JSON, written with one record a line. The records' own fields say what is written."""

import json
import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple, get_args

from wsrp_engine.model.clock import DAY_END, OPEN_END, clock, to_minutes
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.plan import Plan
from wsrp_engine.model.record import Record

# JSON itself escapes only the first 32 codes; a terminal obeys these too.
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_ALWAYS_WRITTEN = ("speed_kmh", "visits")
_NO_DEFAULT = object()


class _Field(NamedTuple):
    name: str
    default: object
    holds_times: bool


def day_json(day: Day) -> str:
    # `"lunch": null` states a rule, so it is written only where the day stated one.
    stated = {"lunch": _NO_DEFAULT} if "lunch" in day.model_fields_set else {}
    entries = {}
    for field, value in _stated(day, stated):
        if field.name == "tasks":
            entries["tasks"] = _rows(task_document(day, task) for task in day.tasks)
        elif field.name == "employees":
            entries["employees"] = _rows(map(document_of, day.employees))
        elif field.name == "travel":
            entries["travel"] = _tables(value, depth=2)
        else:
            entries[field.name] = _line(_written(field, value))
    return _object(entries) + "\n"


def plan_json(plan: Plan) -> str:
    entries = document_of(plan)
    lines = {key: _rows(v) if key == "routes" else _line(v) for key, v in entries.items()}
    return _object(lines) + "\n"


def document_of(record: Record, defaults: Mapping[str, object] = {}) -> dict[str, Any]:
    """The record as plain values, with clock times and without its defaults."""
    return {field.name: _written(field, value) for field, value in _stated(record, defaults)}


def task_document(day: Day, task: Task) -> dict[str, Any]:
    return document_of(task, {"windows": ((0, DAY_END if day.days == 1 else OPEN_END),)})


def _stated(record: Record, defaults: Mapping[str, object]) -> list[tuple[_Field, Any]]:
    values = ((field, getattr(record, field.name)) for field in _fields(type(record)))
    return [(f, value) for f, value in values if value != defaults.get(f.name, f.default)]


@cache
def _fields(model: type[Record]) -> list[_Field]:
    return [
        _Field(
            name,
            _NO_DEFAULT if info.is_required() or name in _ALWAYS_WRITTEN else info.get_default(),
            any(map(_mentions_time, (info.annotation, *info.metadata))),
        )
        for name, info in model.model_fields.items()
    ]


def _mentions_time(annotation: object) -> bool:
    is_time = getattr(annotation, "func", None) is to_minutes
    return is_time or any(map(_mentions_time, get_args(annotation)))


def _written(field: _Field, value: object) -> object:
    if isinstance(value, float) and value.is_integer() and not field.holds_times:
        return int(value)
    return _plain(value, field.holds_times)


def _plain(value: object, holds_times: bool) -> object:
    if isinstance(value, Record):
        return document_of(value)
    if isinstance(value, tuple):
        return [_plain(item, holds_times) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item, holds_times) for key, item in value.items()}
    return clock(value) if holds_times and isinstance(value, int | float) else value


def _tables(record: Record, depth: int) -> str:
    """A record that holds matrices, with a line for each of their rows."""
    entries = {}
    for field, value in _stated(record, {}):
        if field.name == "profiles":
            profiles = {name: _tables(profile, depth + 2) for name, profile in value.items()}
            entries[field.name] = _object(profiles, depth + 1)
        elif field.name == "legs":
            entries[field.name] = _rows(value.rows(), depth)
        elif field.name != "coordinates" and _is_table(value):
            entries[field.name] = _rows(value, depth)
        else:
            entries[field.name] = _line(_written(field, value))
    return _object(entries, depth)


def _is_table(value: object) -> bool:
    return isinstance(value, tuple) and bool(value) and isinstance(value[0], tuple)


def _line(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return _UNSAFE.sub(lambda code: f"\\u{ord(code[0]):04x}", text)


def _rows(records: Iterable[object], depth: int = 1) -> str:
    lines = ",\n".join(" " * (depth + 1) + _line(record) for record in records)
    return f"[\n{lines}\n{' ' * depth}]" if lines else "[]"


def _object(entries: dict[str, str], depth: int = 1) -> str:
    lines = ",\n".join(f"{' ' * depth}{_line(key)}: {text}" for key, text in entries.items())
    return f"{{\n{lines}\n{' ' * (depth - 1)}}}"
