"""The date in a cell, apart from its time of day and its time zone."""

import re
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from typing import Any, NamedTuple

from wsrp_engine.formats.sheets.cells import as_number, bad, is_number, lowered, remembered
from wsrp_engine.formats.sheets.times import as_time
from wsrp_engine.formats.sheets.vocabulary import key_of, meanings

_WEEKDAY = r"(?:[^\W\d]{2,9}\.?,? )??"
_MONTH = r"[^\W\d]{3,9}"
_REST = r"(?:,?(?: at | à | - |[ t])(?P<rest>.+))?"
_DATES = [
    re.compile(_WEEKDAY + shape + _REST)
    for shape in (
        r"(?P<year>[0-9]{4})[-/.](?P<month>[0-9]{1,2})[-/.](?P<day>[0-9]{1,2})",
        r"(?P<year>20[0-9]{2})(?P<month>[01][0-9])(?P<day>[0-3][0-9])",
        r"(?P<day>[0-9]{1,2})\.(?P<month>[0-9]{1,2})\.(?P<year>[0-9]{4}|[0-9]{2})",
        r"(?P<day>[0-9]{1,2})(?P<either>[-/])(?P<month>[0-9]{1,2})[-/](?P<year>[0-9]{4}|[0-9]{2})",
        rf"(?P<day>[0-9]{{1,2}})(?:st|nd|rd|th|er)?[- ](?P<month>{_MONTH})\.?,?[- ]"
        r"(?P<year>[0-9]{4}|[0-9]{2})",
        rf"(?P<month>{_MONTH})\.? (?P<day>[0-9]{{1,2}})(?:st|nd|rd|th)?,? (?P<year>[0-9]{{4}})",
    )
]
# An offset needs seconds or a plus sign before it, since "09:00-11:00" is a range.
_OFFSET = re.compile(
    r"(.*?[0-9]) ?(?:z|utc|gmt|(?:utc|gmt)?(\+|(?<=:[0-9]{2}:[0-9]{2})-|(?<=\.[0-9]{3})-"
    r"|(?<= )-(?=[0-9]{4}$)|(?<=[ct])-)([01]?[0-9]):?([0-5][0-9])?)"
)
_ISO_OFFSET = re.compile(r"[0-9]t[0-9:.]+-[0-9:]+$")
ZONE_NAMES = "[ecmp][sd]?t|[cew]es?t|bst|a[ecw][sd]t"
_ZONE_NAME = re.compile(rf"(.*[0-9m]) \(?({ZONE_NAMES})\)?")
# A workbook counts days from one of these, so a time past 24:00 can come back as a date near it.
_FIRST_DAYS = {
    1899: datetime(1899, 12, 31),
    1900: datetime(1899, 12, 31),
    1904: datetime(1904, 1, 1),
}
_SERIAL_ZERO = datetime(1899, 12, 30)
# The day numbers of 1990 to 2099.
_SERIALS = (32_874, 73_051)


class Date(NamedTuple):
    """03/04/2026 is either of two. None where that order gives no date."""

    day_first: date | None
    month_first: date | None
    # As it is written, where the order matters.
    text: str = ""

    @classmethod
    def of(cls, day: date) -> "Date":
        return cls(day, day)

    def read(self, month_first: bool) -> date | None:
        return self.month_first if month_first else self.day_first


class Moment(NamedTuple):
    date: Date | None
    # The rest of the cell; None where it is only a date.
    time: Any
    # An offset from UTC, or the short name of a zone.
    zone: timedelta | str | None = None

    def moved_to(self, zone: tzinfo) -> "Moment":
        """The same instant on another clock, if it says enough for that."""
        day = self.date.day_first if self.date and not self.date.text else None
        if day is None or not isinstance(self.zone, timedelta):
            return self
        midnight = datetime.combine(day, time(), timezone(self.zone))
        moved = (midnight + timedelta(minutes=as_time(self.time))).astimezone(zone)
        return Moment(Date.of(moved.date()), moved.time())


@remembered
def moment_in(cell: Any) -> Moment:
    if isinstance(cell, str) and not is_number(cell):
        return _written_moment(lowered(cell)) or Moment(None, cell)
    if is_number(cell) and _SERIALS[0] <= (days := as_number(cell)) < _SERIALS[1]:
        cell = _SERIAL_ZERO + timedelta(minutes=round(days * 1440))
        cell = cell.date() if days.is_integer() else cell
    if is_number(cell):
        return _written_moment(lowered(cell)) or Moment(None, cell)
    if not isinstance(cell, date):
        return Moment(None, cell)
    instant = cell if isinstance(cell, datetime) else datetime.combine(cell, time())
    if first := _FIRST_DAYS.get(cell.year):
        return Moment(None, instant - first if instant >= first else instant.time())
    return Moment(Date.of(instant.date()), instant.time() if instant is cell else None)


def _written_moment(text: str) -> Moment | None:
    found, rest = None, text
    for pattern in _DATES:
        match = pattern.fullmatch(text)
        if match and (match["month"].isdecimal() or key_of(match["month"]) in meanings("months")):
            found, rest = _date_of(match), match["rest"]
            break
    if rest and _ISO_OFFSET.search(text):
        rest = rest.replace("-", "utc-")
    # With no date, "09:00:00-11:00" is likelier to be a range.
    if rest and (match := _OFFSET.fullmatch(rest)) and (found or match[2] != "-"):
        offset = timedelta(hours=int(match[3] or 0), minutes=int(match[4] or 0))
        return Moment(found, match[1], -offset if match[2] == "-" else offset)
    if rest and (match := _ZONE_NAME.fullmatch(rest)):
        return Moment(found, match[1], match[2].upper())
    return found and Moment(found, rest)


def _date_of(match: re.Match[str]) -> Date:
    year = int(match["year"]) + (2000 if len(match["year"]) == 2 else 0)
    month, day = (
        int(meanings("months").get(key_of(match["month"]), match["month"])),
        int(match["day"]),
    )
    written = match.string[: match.end("year")]
    usual = _valid(year, month, day)
    turned = _valid(year, day, month) if match.groupdict().get("either") else usual
    if usual is None and turned is None:
        raise bad("cell-not-date", match.string)
    return Date(usual, turned, "" if usual == turned else written)


def _valid(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day) if 1 < year < 9999 else None
    except ValueError:
        return None
