"""Pydantic's verdict on a document, reworded for the person who has to mend the file."""

import json
from collections.abc import Iterable, Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.json_text import Trail, is_unusable, locate
from wsrp_engine.formats.limits import MAX_EMPLOYEES, MAX_TASKS, MAX_TRAVEL_MINUTES
from wsrp_engine.formats.names import nearest, printable, quoted

Model = TypeVar("Model", bound=BaseModel)

_NEEDED = {
    "string": "text in quotes",
    "int": "a whole number",
    "float": "a number",
    "bool": "true or false",
    "tuple": "a list",
    "list": "a list",
    "dict": "an object",
    "model": "an object",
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
        missing = quoted(key) if isinstance(key, str) else "one of its two values"
        return trail[:-1], f"{missing} is missing"
    return trail, cause_in(detail)


def cause_in(detail: ErrorDetails) -> str:
    kind = detail["type"]
    if kind == "value_error":
        return printable(detail["msg"].removeprefix("Value error, ")[:300])
    given = quoted(json.dumps(detail["input"], ensure_ascii=False, default=str)).strip("'")
    needed = _NEEDED.get(kind.partition("_")[0])
    if needed and kind.endswith(("_type", "_parsing", "_from_float")):
        return f"{needed} is needed here, not {given}"
    return f"{detail['msg'][0].lower()}{detail['msg'][1:]} (it is {given})"


def unknown_key(key: str, known: Iterable[str]) -> str:
    guess = nearest(key, known)
    return f"unknown key {quoted(key)}" + (
        f" (the nearest known key is '{guess}')" if guess else ""
    )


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
            findings.refuse(f"it has {count:,} {kind}, and the limit is {most:,}")


def check_matrix(rows: Any, where: str, findings: Findings, *, decimals: bool = False) -> bool:
    """Whether this is a square of travel times. Each bad row gets one error."""
    before = findings.error_count
    if not isinstance(rows, list):
        findings.error(where, "a list of rows is needed here")
        return False
    plain = {int, float} if decimals else {int}
    for index, row in enumerate(rows):
        if not isinstance(row, list):
            findings.error(f"{where}[{index}]", "a row of the matrix is a list")
        elif len(row) != len(rows):
            cause = f"the row has {len(row)} entries, but the matrix has {len(rows)} rows"
            findings.error(f"{where}[{index}]", cause)
        elif not set(map(type, row)) <= plain or min(row) < 0 or max(row) > MAX_TRAVEL_MINUTES:
            wrong = (at for at, entry in enumerate(row) if not _is_travel(entry, decimals))
            if (column := next(wrong, None)) is not None:
                number = "a number" if decimals else "a whole number"
                cause = f"{quoted(row[column])} is not a travel time: {number}, 0 or more"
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
            cause = f"it is listed more than once: {listing}[{first[name]}] has the same {key}"
            findings.error(locate(document, (listing, index)), cause)


def records_of(parent: dict[str, Any], listing: str) -> list[tuple[int, dict[str, Any]]]:
    """The objects in a list that is not yet validated, with their positions."""
    records = parent.get(listing)
    if not isinstance(records, list):
        return []
    return [(index, record) for index, record in enumerate(records) if isinstance(record, dict)]
