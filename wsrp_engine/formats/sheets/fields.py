"""The fields that take one cell each: how that cell is read, and how it is written."""

import json
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from wsrp_engine.errors import InputError
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.json_text import parse_json
from wsrp_engine.formats.names import printable
from wsrp_engine.formats.sheets.cells import (
    as_count,
    as_figure,
    as_flag,
    as_name,
    as_number,
    as_text,
    bad,
    in_quotes,
    is_number,
    needs_quotes,
    text_of,
)
from wsrp_engine.formats.sheets.lists import VALUE, items_in, list_text
from wsrp_engine.formats.sheets.table import Row
from wsrp_engine.formats.sheets.times import as_duration
from wsrp_engine.formats.sheets.units import METRES_IN, MINUTES_IN, split_unit, unit_of
from wsrp_engine.formats.sheets.vocabulary import BRACKETED, is_word, word
from wsrp_engine.model.clock import DAY_END, seconds
from wsrp_engine.model.record import Record

# The kind of an amount that names none.
PLAIN_LOAD = "load"
_AMOUNT_FIRST = re.compile(r"(-?[0-9][0-9.]*) ?([^\W\d].*)")


class Kind(NamedTuple):
    # From a cell and the header above it.
    read: Callable[[Any, str], Any]
    write: Callable[[Any], object] = lambda value: value


def text_cell(text: str) -> str:
    text = printable(text)
    return in_quotes(text) if needs_quotes(text) else text


def length_cell(minutes: float) -> object:
    """A bare number only where it could not be mistaken for hours."""
    whole, rest = divmod(seconds(minutes), 60)
    if rest:
        return f"{whole} min {rest} s"
    return whole if whole <= DAY_END else f"{whole} min"


def _as_load(cell: Any, header: str) -> dict[str, int]:
    """`12`, or `kg: 300, boxes: 4`. A bare amount is of the kind in the header's brackets."""
    if is_number(cell):
        remark = BRACKETED.search(header)
        return {(remark and remark[0][1:-1].strip()) or PLAIN_LOAD: as_count(cell)}
    load = {}
    for kind, amount, is_exact in items_in(cell, VALUE):
        if amount is None and not is_exact and (match := _AMOUNT_FIRST.fullmatch(kind)):
            amount, kind = match.groups()
        if amount is None or kind in load:
            raise bad("cell-not-load", cell)
        load[kind] = as_count(amount)
    return load


def _load_cell(load: dict[str, int]) -> object:
    return load[PLAIN_LOAD] if [*load] == [PLAIN_LOAD] else list_text(load.items())


def _as_lengths(cell: Any, header: str) -> dict[str, float]:
    items = items_in(cell, VALUE)
    if any(item.value is None for item in items) or len({i.name for i in items}) < len(items):
        raise bad("cell-not-lengths", cell)
    return {item.name: as_duration(item.value, unit_of(header, MINUTES_IN)) for item in items}


def _as_metres(cell: Any, header: str) -> int:
    number, unit = split_unit(text_of(cell), METRES_IN)
    unit = unit or unit_of(header, METRES_IN)
    if unit is None or unit not in METRES_IN:
        raise bad("cell-distance-unit", cell)
    if unit == "metres" and number.isdecimal():
        return as_count(number)
    return round(as_figure(number if isinstance(cell, str) else cell) * METRES_IN[unit])


def _as_rate(cell: Any, _: str) -> float:
    if (rate := as_number(cell)) < 0:
        raise bad("cell-negative", cell)
    return rate


def _as_speed_factor(cell: Any, _: str) -> float:
    if not 0.01 <= (factor := as_number(cell)) <= 100:
        raise bad("cell-not-speed-factor", cell)
    return factor


def _as_extra(cell: Any, _: str) -> dict[str, Any]:
    findings = Findings("", [])
    try:
        document = parse_json(str(cell), findings)
        findings.raise_errors()
    except InputError:
        raise bad("cell-not-json", cell) from None
    return document


def _as_names(cell: Any, _: str) -> list[str] | None:
    """None for anyone."""
    items = items_in(cell)
    if len(items) == 1 and not items[0].is_exact:
        if is_word(items[0].name, "anyone"):
            return None
        if is_word(items[0].name, "nobody"):
            return []
    return [item.name for item in items]


NAME = Kind(lambda cell, _: as_name(cell), text_cell)
TEXT = Kind(lambda cell, _: as_text(cell), text_cell)
COUNT = Kind(lambda cell, _: as_count(cell))
FLAG = Kind(lambda cell, _: as_flag(cell), lambda flag: word("yes" if flag else "no"))
LENGTH = Kind(lambda cell, header: as_duration(cell, unit_of(header, MINUTES_IN)), length_cell)
LENGTHS = Kind(
    _as_lengths, lambda lengths: list_text((k, length_cell(v)) for k, v in lengths.items())
)
LOAD = Kind(_as_load, _load_cell)
NAMES = Kind(_as_names, lambda names: list_text((name, None) for name in names) or word("nobody"))
EXTRA = Kind(_as_extra, json.dumps)

_SOLVER = {"number": COUNT, "extra": EXTRA}
EMPLOYEE_FIELDS = {
    "person": NAME,
    "type": NAME,
    "profile": NAME,
    "capacity": LOAD,
    "max_tasks": COUNT,
    "max_travel": LENGTH,
    "max_distance": Kind(_as_metres),
    "speed_factor": Kind(_as_speed_factor),
    **_SOLVER,
}
COST_FIELDS = dict.fromkeys(("fixed", "per_hour", "per_task_hour", "per_km"), Kind(_as_rate))
TASK_FIELDS = {
    "customer": TEXT,
    "phone": TEXT,
    "setup": LENGTH,
    "duration_for": LENGTHS,
    "setup_for": LENGTHS,
    "delivery": LOAD,
    "pickup": LOAD,
    "picked_up_at": NAME,
    "only": NAMES,
    "never": NAMES,
    "offered": FLAG,
    **_SOLVER,
}
BREAK_FIELDS = {"max_load": LOAD, **_SOLVER}


def read_fields(row: Row, kinds: Mapping[str, Kind]) -> dict[str, Any]:
    """Those that the row states. The loads of numbered columns are joined."""
    fields: dict[str, Any] = {}
    for column, at in row.table.header.columns.items():
        name = column.partition(" ")[0]
        if name in kinds:
            read, header = kinds[name].read, row.table.header.texts[at]
            value = row.get(column, lambda cell: read(cell, header))  # noqa: B023
            if kinds[name] is LENGTH:
                row.check_length(column)
            if value is not None:
                fields[name] = fields[name] | value if name in fields else value
    return fields


def field_cells(record: Record, kinds: Mapping[str, Kind]) -> dict[str, object]:
    """Those that differ from their defaults."""
    defaults = type(record).model_fields
    values = ((name, getattr(record, name)) for name in kinds)
    return {name: kinds[name].write(v) for name, v in values if v != defaults[name].default}
