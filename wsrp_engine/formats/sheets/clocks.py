"""The date and the time zone in which the times of one file are read."""

from datetime import date, timedelta, timezone, tzinfo
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.options import bad_flag
from wsrp_engine.formats.sheets.cells import bad
from wsrp_engine.formats.sheets.dates import Moment, moment_in


class Clocks:
    def __init__(self, findings: Findings, zone: str | None = None) -> None:
        self._findings = findings
        self._zone = _zone_named(zone) if zone else None
        self._first_zone: timedelta | str | None = None
        self.date: date | None = None
        self.month_first = False

    @property
    def converts(self) -> bool:
        return self._zone is not None

    def warn_if_zone_unused(self) -> None:
        if self.converts and self._first_zone is None:
            self._findings.warn(say("file-flag-unused", flag="--zone"))

    def moment(self, cell: Any) -> Moment:
        moment = moment_in(cell)
        if self._zone is None or moment.zone is None:
            return moment
        if (moved := moment.moved_to(self._zone)).zone is not None:
            raise bad("cell-zone-unconvertible", cell)
        if self._first_zone is None:
            self._first_zone = moment.zone
            self._findings.note(say("export-zone-converted", zone=self._zone))
        return moved

    def read(self, cell: Any) -> tuple[int, Any]:
        """How many days after the chosen one the cell's date is, and the rest of the cell."""
        moment = self.moment(cell)
        if moment.zone is not None:
            moment = self._in_first_zone(moment, cell)
        day = moment.date and moment.date.read(self.month_first)
        return (day - self.date).days if day and self.date else 0, moment.time

    def _in_first_zone(self, moment: Moment, cell: Any) -> Moment:
        if self._first_zone is None:
            self._first_zone = zone = moment.zone
            name = timezone(zone) if isinstance(zone, timedelta) else zone
            self._findings.note(say("export-zone", zone=name))
        if moment.zone != self._first_zone:
            if isinstance(self._first_zone, timedelta):
                moment = moment.moved_to(timezone(self._first_zone))
            if moment.zone is not None:
                raise bad("cell-zone-differs", cell)
        return moment


def _zone_named(name: str) -> tzinfo:
    from zoneinfo import ZoneInfo

    try:
        return ZoneInfo(name.strip())
    except (KeyError, ValueError, OSError):
        raise bad_flag("--zone", name, say("export-zone-form")) from None
