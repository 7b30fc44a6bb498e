"""Rows that speak of the same job: copies, old bookings, and the members of a crew."""

from collections.abc import Iterable

from wsrp_engine.catalogue import say
from wsrp_engine.formats.names import listed
from wsrp_engine.formats.sheets.bookings import BOOKED
from wsrp_engine.formats.sheets.cells import text_of
from wsrp_engine.formats.sheets.spans import is_timed
from wsrp_engine.formats.sheets.statuses import is_open, is_rescheduled
from wsrp_engine.formats.sheets.table import Row, Table

_JOB = ("id", "customer", "last_name", "latitude", "longitude", "place", "address", "street")


class Repeats:
    """In a list of bookings. Elsewhere a name that is listed twice is refused."""

    def __init__(
        self, table: Table, rows: list[Row], who: str = "employee", when: tuple[str, ...] = BOOKED
    ) -> None:
        self._who, self._when = who, when
        # The rows that are no job of their own, and under a job's row, the rest of its crew.
        self.dropped: set[int] = set()
        self.mates: dict[int, list[Row]] = {}
        self.copies = 0
        if not (table.header.has(who) and table.header.has_any(*when)):
            return
        moved, repeated = [], []
        todays = {row.number for row in rows}
        has_moved = any(map(is_rescheduled, rows))
        others = (row for row in table.rows if has_moved and row.number not in todays)
        elsewhen = {_texts(row, _JOB) for row in others if is_open(row) and not is_rescheduled(row)}
        for job in _grouped(rows, _JOB):
            name = next(filter(None, _texts(job[0], _JOB)), "")
            current = [row for row in job if not is_rescheduled(row)]
            if len(current) < len(job) and job[0].has("id"):
                if any(map(is_open, current)):
                    moved.append(name)
                    self.dropped |= {row.number for row in job if is_rescheduled(row)}
                elif _texts(job[0], _JOB) in elsewhen:
                    repeated.append(name)
            for visit in _grouped(self._kept(job), when) if job[1:] else ():
                self._merge(visit)
            if job[0].has("id") and len(self._kept(job)) > 1:
                repeated.append(name)
        for key, names in (("export-moved-jobs", moved), ("export-repeated-jobs", repeated)):
            if names := list(dict.fromkeys(names)):
                table.findings.caveat(say(key, tasks=listed(names), count=len(names)))

    def _kept(self, rows: list[Row]) -> list[Row]:
        return [row for row in rows if row.number not in self.dropped]

    def _merge(self, rows: list[Row]) -> None:
        """These are of one job, at one time or at none."""
        first, *others = rows
        has_time = any(is_timed(first, name) for name in self._when)
        is_named = any(map(first.has, ("id", "customer", "last_name")))
        seen, crew = {tuple(first.cells)}, {first.cell(self._who)}
        for row in others:
            if tuple(row.cells) in seen and (has_time or first.has("id")):
                self.copies += 1
                self.dropped.add(row.number)
            elif has_time and is_named and row.has(self._who) and row.cell(self._who) not in crew:
                self.mates.setdefault(first.number, []).append(row)
                self.dropped.add(row.number)
            seen.add(tuple(row.cells))
            crew.add(row.cell(self._who))


def _texts(row: Row, fields: Iterable[str]) -> tuple[str, ...]:
    return tuple(text_of(row.cell(name)) for name in fields)


def _grouped(rows: list[Row], fields: tuple[str, ...]) -> list[list[Row]]:
    groups: dict[tuple[str, ...], list[Row]] = {}
    for row in rows:
        groups.setdefault(_texts(row, fields), []).append(row)
    return list(groups.values())
