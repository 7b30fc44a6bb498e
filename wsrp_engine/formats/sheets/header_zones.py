"""Times whose zone is named in their header, as in `Start (UTC)`."""

import re
from datetime import datetime, time, timedelta
from typing import TYPE_CHECKING, Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.sheets.cells import text_of
from wsrp_engine.formats.sheets.dates import ZONE_NAMES, Date, moment_in
from wsrp_engine.formats.sheets.times import as_time
from wsrp_engine.formats.sheets.vocabulary import is_word

if TYPE_CHECKING:
    from wsrp_engine.formats.sheets.table import Row, Table

# Each start comes before its end.
_TIMES = ("booked_start", "booked_end", "booked_hours", "start", "end", "hours", "absent_from")
_OFFSET = re.compile(r"(?:\b(?:utc|gmt|zulu)|(?<=\()z(?=\))) ?(?:([+-][01]?\d)(?::?([0-5]\d))?)?")
_NAMED = re.compile(
    rf"[(\[](?:{ZONE_NAMES}|(?:africa|america|asia|australia|europe|pacific|us)/[\w/]+)[)\]]"
)


def apply_header_zones(table: "Table", rows: list["Row"]) -> list["Row"]:
    """With `--zone`, each such time is written out with its date and offset, to be converted."""
    zones = {}
    for name in sorted(table.header.columns, key=lambda name: "end" in name):
        text = table.header.text(name).lower().replace("−", "-")
        if name.partition(" ")[0] in _TIMES and (
            found := _OFFSET.search(text) or _NAMED.search(text)
        ):
            zones[name] = found
    if not table.clocks.converts:
        for found in zones.values():
            table.findings.note(say("export-zone", zone=found[0].strip("([ ])").upper()))
        return rows
    return [_with_zones(row, zones) for row in rows] if zones else rows


def _with_zones(row: "Row", zones: dict[str, re.Match[str]]) -> "Row":
    columns, cells = row.table.header.columns, list(row.cells)
    dating = "booked_start" if row.has("booked_start") else "start"
    instants: dict[str, datetime] = {}
    for name, zone in zones.items():
        if not row.has(name) or is_word(text_of(row.cell(name)), "any_time"):
            continue
        try:
            moment = moment_in(row.cell(name))
            if moment.time is None or moment.zone is not None:
                continue
            instant = _instant(moment.date or moment_in(row.cell("date")).date, moment.time)
        except ValueError:
            instant = None
        if instant is None or zone.re is _NAMED:
            row.caveat(name, "sheet-zone-kept", value=quoted(text_of(row.cell(name))))
            continue
        if not moment.date and instant < instants.get(name.replace("end", "start"), instant):
            instant += timedelta(days=1)
        instants[name] = instant
        offset = f"{zone[1] or '+0'}:{zone[2] or '00'}"
        cells[columns[name]] = text = f"{instant:%Y-%m-%dT%H:%M:%S}{offset}"
        local = row.table.clocks.moment(text).date
        if name == dating and row.has("date") and local and local.day_first != instant.date():
            cells[columns["date"]] = text
            if not moment.date:
                row.caveat(name, "sheet-zone-other-date")
    return type(row)(row.table, row.number, cells)


def _instant(date: Date | None, rest: Any) -> datetime | None:
    """None with no date, or with one that may be either of two."""
    days = {day for day in (date[:2] if date else ()) if day}
    if len(days) != 1:
        return None
    return datetime.combine(days.pop(), time()) + timedelta(minutes=as_time(rest))
