"""Pydantic's verdict on a document, reworded for the person who has to mend the file."""

import json
from collections.abc import Iterable, Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.json_text import Trail, is_unusable, locate
from wsrp_engine.formats.limits import MAX_EMPLOYEES, MAX_TASKS, MAX_TRAVEL_MINUTES
from wsrp_engine.formats.names import nearest, printable, quoted

Model = TypeVar("Model", bound=BaseModel)

_NEEDED = {
    "string": "text",
    "int": "whole",
    "float": "number",
    "bool": "truth",
    "tuple": "list",
    "list": "list",
    "dict": "object",
    "model": "object",
}
# Pydantic's kinds of error, each with our message and the name of its bound.
_BOUNDS = {
    "greater_than_equal": ("at-least", "ge"),
    "greater_than": ("above", "gt"),
    "less_than_equal": ("at-most", "le"),
    "less_than": ("below", "lt"),
    "too_long": ("too-long", "max_length"),
    "too_short": ("too-short", "min_length"),
    "string_too_long": ("text-too-long", "max_length"),
    "string_too_short": ("text-too-short", "min_length"),
    "literal_error": ("one-of", "expected"),
}


def validated(model: type[Model], document: dict[str, Any], findings: Findings) -> Model:
    """The document as this model. Raises every error found in the file, earlier ones too."""
    try:
        result = model.model_validate(document)
    except ValidationError as error:
        already_told = findings.error_count > 0
        for detail in error.errors(include_url=False):
            # A NaN, and what the whole document finds wrong with itself, have been told before.
            if not already_told or (detail["loc"] and not is_unusable(detail["input"])):
                trail, cause = _reworded(model, detail)
                findings.error(locate(document, trail), cause)
    findings.raise_errors()
    return result


def _reworded(model: type[BaseModel], detail: ErrorDetails) -> tuple[Trail, str]:
    trail = [step for step in detail["loc"] if step != "[key]"]
    if detail["type"] == "extra_forbidden":
        return trail[:-1], unknown_key(str(trail[-1]), _keys_at(model, trail[:-1]))
    if detail["type"] == "missing":
        key = trail[-1]
        is_named = isinstance(key, str)
        return trail[:-1], say("json-missing", key=quoted(key)) if is_named else say("json-half")
    return trail, cause_in(detail)


def cause_in(detail: ErrorDetails) -> str:
    kind = detail["type"]
    if kind == "value_error":
        return printable(detail["msg"].removeprefix("Value error, ")[:300])
    given = quoted(json.dumps(detail["input"], ensure_ascii=False, default=str)).strip("'")
    needed = _NEEDED.get(kind.partition("_")[0])
    if needed and kind.endswith(("_type", "_parsing", "_from_float")):
        return say(f"json-needs-{needed}", given=given)
    if kind in _BOUNDS:
        key, bound = _BOUNDS[kind]
        limit = str(detail["ctx"][bound]).replace(" or ", ", ").removesuffix(".0")
        return say(f"json-{key}", limit=limit, given=given)
    return say("json-other", given=given, detail=detail["msg"])


def unknown_key(key: str, known: Iterable[str]) -> str:
    guess = nearest(key, known)
    if guess is None:
        return say("json-unknown-key", key=quoted(key))
    return say("json-unknown-key-near", key=quoted(key), guess=quoted(guess))


def _keys_at(model: type[BaseModel], trail: Trail) -> Iterable[str]:
    for step in trail:
        if isinstance(step, str) and step in model.model_fields:
            model = next(_models_in(model.model_fields[step].annotation), model)
    return model.model_fields


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    for argument in get_args(annotation):
        yield from _models_in(argument)
    if not get_args(annotation) and hasattr(annotation, "model_fields"):
        yield annotation


def require_counts(employees: int, tasks: int, findings: Findings) -> None:
    for count, most, kind in ((employees, MAX_EMPLOYEES, "employees"), (tasks, MAX_TASKS, "tasks")):
        if count > most:
            findings.refuse(say(f"file-too-many-{kind}", count=count, most=most))


def check_matrix(rows: Any, where: str, findings: Findings, *, decimals: bool = False) -> bool:
    """Whether this is a square of travel times. Each bad row gets one error."""
    before = findings.error_count
    if not isinstance(rows, list):
        findings.error(where, say("json-matrix-rows"))
        return False
    plain = {int, float} if decimals else {int}
    for index, row in enumerate(rows):
        if not isinstance(row, list):
            findings.error(f"{where}[{index}]", say("json-matrix-row"))
        elif len(row) != len(rows):
            cause = say("json-matrix-ragged", count=len(row), size=len(rows))
            findings.error(f"{where}[{index}]", cause)
        elif not set(map(type, row)) <= plain or min(row) < 0 or max(row) > MAX_TRAVEL_MINUTES:
            wrong = (at for at, entry in enumerate(row) if not _is_travel(entry, decimals))
            if (column := next(wrong, None)) is not None:
                key = "json-matrix-entry" if decimals else "json-matrix-whole-entry"
                cause = say(key, value=quoted(row[column]))
                findings.error(f"{where}[{index}][{column}]", cause)
    return findings.error_count == before


def _is_travel(entry: Any, decimals: bool) -> bool:
    is_in_range = type(entry) in (int, float) and 0 <= entry <= MAX_TRAVEL_MINUTES
    return is_in_range and (decimals or entry == int(entry))


def check_unique(document: dict[str, Any], listing: str, key: str, findings: Findings) -> None:
    first: dict[str | int, int] = {}
    for index, record in records_of(document, listing):
        name = record.get(key)
        if isinstance(name, str | int) and first.setdefault(name, index) != index:
            cause = say("json-listed-twice", other=f"{listing}[{first[name]}]", key=key)
            findings.error(locate(document, (listing, index)), cause)


def records_of(parent: dict[str, Any], listing: str) -> list[tuple[int, dict[str, Any]]]:
    """The objects in a list that is not yet validated, with their positions."""
    records = parent.get(listing)
    if not isinstance(records, list):
        return []
    return [(index, record) for index, record in enumerate(records) if isinstance(record, dict)]
