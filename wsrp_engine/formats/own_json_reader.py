"""Our own JSON, read as a day or as a plan."""

from collections.abc import Iterator
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.json_text import Trail, locate
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.validation import (
    check_matrix,
    check_unique,
    records_of,
    require_counts,
    validated,
)
from wsrp_engine.model.day import Day
from wsrp_engine.model.places import ANYWHERE, Profile
from wsrp_engine.model.plan import Plan
from wsrp_engine.rules.checker import require_same_day


def day_from_json(document: dict[str, Any], findings: Findings) -> Day:
    employees, tasks = records_of(document, "employees"), records_of(document, "tasks")
    require_counts(len(employees), len(tasks), findings)
    check_unique(document, "employees", "name", findings)
    check_unique(document, "tasks", "id", findings)
    _check_places(document, findings)
    tables = list(_tables(document.get("travel"), "travel"))
    sound = [check_matrix(rows, where, findings, decimals=True) for where, rows in tables]
    if not all(sound):
        document = document | {"travel": None}
    return validated(Day, document, findings)


def _tables(parent: Any, where: str) -> Iterator[tuple[str, Any]]:
    if not isinstance(parent, dict):
        return
    for key, info in Profile.model_fields.items():
        if key in parent and (parent[key] is not None or info.is_required()):
            yield f"{where}.{key}", parent[key]
    if isinstance(profiles := parent.get("profiles"), dict):
        for name, profile in profiles.items():
            yield from _tables(profile, f"{where}.profiles.{name[:60]}")


def _check_places(document: dict[str, Any], findings: Findings) -> None:
    """`Day` would stop at the first of these, and only once all else is right."""
    match document.get("travel"):
        case None:
            known = None
        case {"places": list(places)}:
            known = {place for place in places if isinstance(place, str)}
        case _:
            return
    for trail, place in _places(document):
        if place == ANYWHERE:
            continue
        if known is None and isinstance(place, str):
            cause = say("json-place-no-matrix", place=quoted(place))
        elif known is not None and isinstance(place, list):
            cause = say("json-place-coordinates")
        elif known is not None and isinstance(place, str) and place not in known:
            cause = say("file-place-unknown", place=quoted(place))
        else:
            continue
        findings.error(locate(document, trail), cause)


def _places(document: dict[str, Any]) -> Iterator[tuple[Trail, Any]]:
    for index, employee in records_of(document, "employees"):
        for key in ("home", "finish"):
            yield ("employees", index, key), employee.get(key)
        for position, appointment in records_of(employee, "appointments"):
            yield ("employees", index, "appointments", position, "place"), appointment.get("place")
    for index, task in records_of(document, "tasks"):
        yield ("tasks", index, "place"), task.get("place")


def plan_from_json(document: dict[str, Any], day: Day, findings: Findings) -> Plan:
    check_unique(document, "routes", "employee", findings)
    plan = validated(Plan, document, findings)
    try:
        require_same_day(day, plan)
    except InputError as error:
        findings.refuse(str(error))
    return plan
