"""The settings sheet: a name in one cell, its value in the next, and perhaps a unit after that."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, get_args

from wsrp_engine.catalogue import listed, say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import nearest, quoted
from wsrp_engine.formats.sheets.cells import as_name, as_number, bad, is_number, text_of
from wsrp_engine.formats.sheets.clocks import Clocks
from wsrp_engine.formats.sheets.columns import SETTINGS
from wsrp_engine.formats.sheets.fields import COUNT, EXTRA, LENGTH, NAMES, Kind, read_fields
from wsrp_engine.formats.sheets.header import Header, field_of
from wsrp_engine.formats.sheets.lists import items_in
from wsrp_engine.formats.sheets.sheet import Sheet, is_filled
from wsrp_engine.formats.sheets.spans import lunch_of
from wsrp_engine.formats.sheets.table import Row, Table
from wsrp_engine.formats.sheets.units import KMH_IN, is_any_unit, split_unit, unit_of
from wsrp_engine.formats.sheets.vocabulary import is_word, key_of, meanings, word
from wsrp_engine.model.house_rules import ChangeKind

_SLOWEST_KMH = 0.1


def _as_choice(text: str, choices: tuple[str, ...]) -> str:
    if (choice := meanings("choices").get(key_of(text), "")) not in choices:
        shown = listed((word(choice, "choices") for choice in choices), joint="or")
        raise bad("cell-not-choice", text, choices=shown)
    return choice


def _one_of(*choices: str) -> Kind:
    return Kind(lambda cell, _: _as_choice(text_of(cell), choices), lambda c: word(c, "choices"))


DAY_FIELDS = {
    "windows_bound": _one_of("visit", "start"),
    "objective": _one_of("work", "tasks"),
    "epoch": COUNT,
    "extra": EXTRA,
}
HOUSE_FIELDS = {
    "keep": NAMES,
    "forbid": Kind(
        lambda cell, _: [_as_choice(item.name, get_args(ChangeKind)) for item in items_in(cell)],
        lambda kinds: ", ".join(word(kind, "choices") for kind in kinds),
    ),
    "at_most": LENGTH,
    "drift": LENGTH,
}


@dataclass(frozen=True)
class _Settings(Row):
    """The sheet turned on its side, so that it is read like any other row."""

    places: list[str]

    def where(self, name: str) -> str:
        column = self.table.header.columns.get(name)
        return self.table.sheet.label if column is None else self.places[column]


def read_settings(sheet: Sheet, findings: Findings, clocks: Clocks) -> dict[str, Any]:
    """The fields of the day that the sheet states, and under "profiles" the name of each."""
    row = _turned(sheet, findings, clocks)
    table = row.table
    fields = read_fields(row, DAY_FIELDS) | {"house_rules": read_fields(row, HOUSE_FIELDS)}
    if name := row.get("name", text_of):
        fields["name"] = name
    if speed := row.get("speed", lambda cell: _as_speed(cell, table.header.text("speed"))):
        fields["speed_kmh"] = speed
    if (lunch := lunch_of(row)) != "day":
        fields["lunch"] = lunch
    caveats = (row.get(f"caveat{ending}", text_of) for ending in table.numbers_of("caveat"))
    fields["caveats"] = list(filter(None, caveats))
    fields["profiles"] = {e: row.get(f"profile{e}", as_name) for e in table.numbers_of("profile")}
    return fields


def _as_speed(cell: Any, header: str) -> float:
    number, unit = split_unit(text_of(cell), KMH_IN)
    if (unit := unit or unit_of(header, KMH_IN) or "kmh") not in KMH_IN:
        raise bad("cell-speed-unit", cell)
    if (speed := as_number(number) * KMH_IN[unit]) < _SLOWEST_KMH:
        raise bad("cell-too-slow", cell)
    return speed


def _entries(sheet: Sheet) -> Iterator[tuple[int, int, int, str, Any, list[Any]]]:
    """Each row's number, the columns of its name and value, those two, and the cells after them."""
    named = None
    for number, cells in sheet.rows:
        headings = [
            next((at for at, cell in enumerate(cells) if is_word(text_of(cell), entry)), None)
            for entry in ("setting", "value")
        ]
        if headings[0] is not None and headings[1] is not None:
            named = named or (headings[0], headings[1])
        filled = next(column for column, cell in enumerate(cells) if is_filled([cell]))
        first, second = named or (filled, filled + 1)
        last = max(first, second)
        cells = [*cells, *[""] * (last + 2 - len(cells))]
        yield number, first, second, text_of(cells[first]), cells[second], cells[last + 1 :]


def _turned(sheet: Sheet, findings: Findings, clocks: Clocks) -> Row:
    columns: dict[str, int] = {}
    values: list[Any] = []
    texts, places = [], []
    is_known = has_remarks = False
    for number, first, second, name, value, rest in _entries(sheet):
        field, _ = field_of(name, SETTINGS) or (None, 0)
        is_known = is_known or field is not None
        where = sheet.where(number, first)
        if is_word(name, "setting") or is_word(text_of(value), "value"):
            has_remarks = any(is_word(text_of(cell), "remark") for cell in rest)
        elif not is_filled([value, *rest]):
            continue
        elif field is None:
            guess = SETTINGS.fields[nearest(key_of(name), SETTINGS.fields) or "name"][0]
            names = {"name": quoted(name), "guess": quoted(SETTINGS.column(guess))}
            findings.error(where, say("sheet-setting-unknown", **names))
        elif field in columns:
            findings.error(where, say("sheet-setting-twice", name=quoted(name)))
        elif not is_filled([value]) or field_of(text_of(value), SETTINGS) == ("speed", 0):
            findings.error(where, say("sheet-settings-shape"))
        else:
            if is_number(value) and is_any_unit(text_of(rest[0])):
                value = f"{text_of(value)} {text_of(rest.pop(0))}"
            if is_filled(rest) and not has_remarks:
                findings.warn(say("sheet-setting-rest", where=where, name=quoted(name)))
            columns[field] = len(values)
            texts.append(name)
            values.append(value)
            places.append(f"{sheet.where(number, second)} ({name[:60]})")
    if sheet.rows[1:] and not is_known:
        findings.warn(say("sheet-no-settings", sheet=sheet.title))
    table = Table(sheet, Header(0, texts, columns, []), SETTINGS, findings, clocks)
    return _Settings(table, 0, values, places)
