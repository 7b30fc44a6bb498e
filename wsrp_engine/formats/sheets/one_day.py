"""The one day to take from tables that may hold several."""

from collections import Counter
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Any, NamedTuple

from wsrp_engine.catalogue import listed, say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.options import bad_flag
from wsrp_engine.formats.sheets.cells import bad, text_of
from wsrp_engine.formats.sheets.clocks import Clocks
from wsrp_engine.formats.sheets.dates import Date, moment_in
from wsrp_engine.formats.sheets.table import Row, Table
from wsrp_engine.formats.sheets.vocabulary import is_word

# The first of these with a date says which day a row is on.
_DATING = ("date", "booked_start", "booked_hours", "hours")
_MIDNIGHTS = ("0:00", "00:00", "0:00:00", "00:00:00", "00:00:00.000", "12:00 am", "12:00:00 am")
_DATES_LISTED = 16


class _Days(NamedTuple):
    """The days on which a row may fall: one, or all those of a long window."""

    first: Date
    last: Date
    ends_at_midnight: bool = False

    def include(self, day: date | None, month_first: bool) -> bool:
        first, last = self.first.read(month_first), self.last.read(month_first)
        if day is None or first is None or last is None:
            return False
        return first <= day <= max(first, last - timedelta(days=self.ends_at_midnight))


class OneDay:
    """Sets the date of the clocks. `is_settled` is false after an error that says why not."""

    def __init__(
        self, tables: Iterable[Table], flag: str | None, clocks: Clocks, findings: Findings
    ) -> None:
        self._clocks, self._findings = clocks, findings
        self._source: tuple[Table, str] | None = None
        self._days = {id(table): list(map(self._days_of, table.rows)) for table in tables}
        self._counts = Counter(days for found in self._days.values() for days in found if days)
        self._dates = {end for days in self._counts for end in days[:2]}
        # One date such as 13/03/2026 settles the order of day and month for all of them.
        self._orders = [o for o in (False, True) if all(end.read(o) for end in self._dates)]
        wanted = _date_flag(flag) if flag else None
        before = findings.error_count
        if not self._counts:
            if flag:
                findings.warn(say("file-flag-unused", flag="--date"))
        elif not self._orders:
            examples = {end.day_first is None: end.text for end in self._dates if None in end}
            self._error(say("export-dates-mixed", dates=listed(map(quoted, examples.values()))))
        elif wanted:
            self._take(wanted)
        else:
            self._take_the_only_one()
        self.is_settled = findings.error_count == before

    @property
    def has_several(self) -> bool:
        return len({days.first for days in self._counts}) > 1

    def rows(self, table: Table) -> list[Row]:
        """Those on the day, and those with no date."""
        day, order = self._clocks.date, self._clocks.month_first
        taken = {None, *(days for days in self._counts if days.include(day, order))}
        rows = [
            r for r, days in zip(table.rows, self._days[id(table)], strict=True) if days in taken
        ]
        table.warn_of_hidden(rows)
        return rows

    def days_after(self, table: Table) -> dict[int, int]:
        """By the number of each dated row, how many days after the chosen one it begins."""
        day, order = self._clocks.date, self._clocks.month_first
        return {
            row.number: (first - day).days
            for row, days in zip(table.rows, self._days[id(table)], strict=True)
            if day and days and (first := days.first.read(order))
        }

    def undated(self, table: Table) -> int:
        """How many rows have no date, in a table where others have one."""
        days = self._days[id(table)]
        return days.count(None) if any(days) else 0

    def _days_of(self, row: Row) -> _Days | None:
        for name in _DATING:
            if found := self._date_in(row, name):
                return _Days(found, found)
        first, last = self._date_in(row, "start"), self._date_in(row, "end")
        if first and last:
            rest = self._clocks.moment(row.cell("end")).time
            return _Days(first, last, text_of(rest) in _MIDNIGHTS)
        only = first or last
        return only and _Days(only, only)

    def _date_in(self, row: Row, name: str) -> Date | None:
        if name not in row.table.header.columns:
            return None
        found = row.get(name, self._as_date if name == "date" else self._date_if_any)
        if found and self._source is None:
            self._source = row.table, name
        return found

    def _date_if_any(self, cell: Any) -> Date | None:
        return self._clocks.moment(cell).date

    def _as_date(self, cell: Any) -> Date | None:
        found = self._date_if_any(cell)
        if found is None and not is_word(text_of(cell), "any_time"):
            raise bad("cell-not-date", cell)
        return found

    def _take(self, wanted: Date) -> None:
        taken = {
            order: frozenset(d for d in self._counts if d.include(wanted.read(order), order))
            for order in self._orders
        }
        fitting = [order for order in self._orders if taken[order]]
        if not fitting:
            self._error(say("export-date-absent", date=_shown(wanted), **self._listing()))
        elif len({taken[order] for order in fitting}) > 1:
            found = {days.first for order in fitting for days in taken[order]}
            texts = sorted(end.text or str(end.day_first) for end in found)
            names = {"dates": listed(map(quoted, texts), joint="or"), "example": texts[0]}
            self._error(say("export-date-either", date=_shown(wanted), **names))
        else:
            self._clocks.date, self._clocks.month_first = wanted.read(fitting[0]), fitting[0]

    def _take_the_only_one(self) -> None:
        for order in self._orders:
            day = max(days.first.read(order) or date.min for days in self._counts)
            if all(days.include(day, order) for days in self._counts):
                self._clocks.date, self._clocks.month_first = day, order
                return
        self._error(say("export-dates-several", **self._listing()))

    def shown(self) -> str:
        """The chosen date, as the file writes it if that can be read in two ways."""
        day, order = self._clocks.date, self._clocks.month_first
        texts = [end.text for end in self._dates if end.text and end.read(order) == day]
        return min(texts) if texts and len(self._orders) > 1 else str(day)

    def _listing(self) -> dict[str, object]:
        rows: Counter[Date] = Counter()
        for days, count in self._counts.items():
            is_open = len(self._orders) > 1 or not (day := days.first.read(self._orders[0]))
            rows[days.first if is_open or not day else Date.of(day)] += count
        dates = sorted(rows, key=lambda found: found.read(self._orders[0]) or date.min)
        counted = [say("export-date-rows", date=_shown(d), count=rows[d]) for d in dates]
        if len(counted) > _DATES_LISTED:
            counted[_DATES_LISTED // 2 : -_DATES_LISTED // 2] = ["..."]
        busiest = max(dates, key=rows.__getitem__)
        example = busiest.text or busiest.day_first
        return {"count": len(dates), "dates": ", ".join(counted), "example": example}

    def _error(self, cause: str) -> None:
        assert self._source
        self._findings.error(self._source[0].where(self._source[1]), cause)


def _shown(found: Date) -> str:
    readings = [str(day) for day in dict.fromkeys(found[:2]) if day]
    return f"{found.text} = {listed(readings, joint='or')}" if readings[1:] else readings[0]


def _date_flag(text: str) -> Date:
    try:
        moment = moment_in(text)
    except ValueError:
        moment = None
    if moment is None or moment.date is None or moment.time is not None:
        raise bad_flag("--date", text, say("export-date-form"))
    return moment.date
