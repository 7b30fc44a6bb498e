"""What crosses midnight: a night shift, and a job that began on an earlier date."""

from collections.abc import Callable, Mapping
from contextlib import suppress

from wsrp_engine.catalogue import say
from wsrp_engine.formats.names import Roster, listed
from wsrp_engine.formats.sheets.bookings import BOOKED, Booking, ends_of
from wsrp_engine.formats.sheets.cells import text_of
from wsrp_engine.formats.sheets.dates import moment_in
from wsrp_engine.formats.sheets.statuses import sift
from wsrp_engine.formats.sheets.table import Row, Table
from wsrp_engine.formats.sheets.times import NOON, Span, as_time
from wsrp_engine.model.clock import DAY_END

_STARTS = (*BOOKED, "start", "hours")


class Nights:
    """A time is in the small hours if no shift has begun, and one would hold it a day later."""

    def __init__(self, table: Table, shifts: Mapping[str, Span | None], flag: Span | None) -> None:
        self._table, self._shifts, self._flag = table, shifts, flag
        self._roster = Roster(shifts)
        self._all = {shift for shift in (*shifts.values(), flag) if shift}
        # Our own tables write the next morning as 25:00.
        self._applies = table.header.has_any("date", *BOOKED) and any(map(_is_night, self._all))

    def shifts_of(self, row: Row) -> set[Span]:
        """The stated shifts in which the row may fall."""
        text = text_of(row.cell("employee") or row.cell("name"))
        name = self._roster.find(text) if text else None
        own = self._shifts[name] if name else self._flag if text else None
        return {own} if own else self._all

    def _is_small(self, row: Row, opens: float, closes: float) -> bool:
        shifts = self.shifts_of(row) if self._applies else set()
        is_held = any(_is_night(shift) and opens + DAY_END < shift[1] for shift in shifts)
        return is_held and all(closes <= shift[0] for shift in shifts)

    def rows(self, todays: list[Row], days_after: dict[int, int]) -> list[Row]:
        """The day's rows, with the small hours of the next morning in place of its own."""
        if not self._applies:
            return todays
        # For each row in the small hours, whether its time has a date in the same cell.
        small = {
            row.number: start[1]
            for row in self._table.rows
            if row.number in days_after
            and (start := _start_of(row))
            and self._is_small(row, start[0], start[2])
        }
        # A column of dates may give each shift's date. If so, the first one has small hours too.
        first = min(days_after.values(), default=0)
        apart = {days_after[number] for number, is_dated in small.items() if not is_dated}
        by_shift = first in apart
        if apart & {0, 1} and len(set(days_after.values())) > 1:
            key = "export-night-by-shift" if by_shift else "export-night-by-calendar"
            self._table.findings.caveat(say(key, column=self._table.named("date")))
        by_calendar = {number for number, is_dated in small.items() if is_dated or not by_shift}
        taken = {row.number for row in todays} - by_calendar
        taken |= {number for number in by_calendar if days_after[number] == 1}
        if by_calendar and taken != {row.number for row in todays}:
            self._table.findings.note(say("export-night"))
        return [row for row in self._table.rows if row.number in taken]

    def overruns(
        self,
        todays: list[Row],
        days_after: dict[int, int],
        length_of: Callable[[Row], float | None],
    ) -> list[tuple[Row, float]]:
        """Someone's jobs of an earlier date that run into a shift, each with its end."""
        taken, ends = {row.number for row in todays}, {}
        for row in self._table.rows:
            is_earlier = days_after.get(row.number, 0) < 0 and row.number not in taken
            if is_earlier and (row.has("employee") or row.has("name")):
                until = _runs_until(row, days_after[row.number], length_of)
                shifts = self.shifts_of(row)
                if until > min((shift[0] for shift in shifts), default=0):
                    ends[row.number] = min(until, max([DAY_END, *(shift[1] for shift in shifts)]))
        rows = [row for row in self._table.rows if row.number in ends]
        return [(row, ends[row.number]) for row in sift(self._table, rows)[0]]

    def booking(self, row: Row, booking: Booking) -> Booking:
        if booking.start is None or not self._is_small(row, booking.start, booking.start):
            return booking
        self._table.findings.note(say("export-night"))
        end = None if booking.end is None else booking.end + DAY_END
        return Booking(booking.start + DAY_END, end)

    def window(self, row: Row, window: Span) -> Span:
        if not self._is_small(row, *window):
            return window
        self._table.findings.note(say("export-night"))
        has_opening = window[0] or row.has("start") or row.has("hours")
        return window[0] + DAY_END if has_opening else 0, window[1] + DAY_END


def _is_night(shift: Span) -> bool:
    return shift[0] < DAY_END < shift[1] <= shift[0] + DAY_END


def _start_of(row: Row) -> tuple[float, bool, float] | None:
    """The time of day at which the row begins, whether it is dated, and the last that it may."""
    for name in filter(row.has, _STARTS):
        with suppress(ValueError):
            moment = row.table.clocks.moment(row.cell(name))
            start = last = as_time(ends_of(moment.time)[0])
            if name == "hours":
                last = as_time(ends_of(moment.time)[-1])
            elif name == "start" and row.table.layout.key != "plan":
                days, rest = row.table.clocks.read(row.cell("end"))
                is_later = moment.date and days > row.table.clocks.read(row.cell(name))[0]
                last = DAY_END if is_later or not rest else as_time(rest)
            return start, moment.date is not None, last if last >= start else DAY_END
    return None


def _runs_until(row: Row, days_after: int, length_of: Callable[[Row], float | None]) -> float:
    """When a job of an earlier date ends, from the chosen day's midnight. 0 where none is given."""
    clocks, midnight = row.table.clocks, days_after * DAY_END
    is_plan = row.table.layout.key == "plan"
    starts, ends = (("start",), "end") if is_plan else (BOOKED, "booked_end")
    with suppress(ValueError, StopIteration):
        times = ends_of(clocks.read(row.cell(next(filter(row.has, starts))))[1])
        last = clocks.read(row.cell(ends))[1] if row.has(ends) else None
        last = last or (times[1] if times[1:] else None)
        for name in filter(row.has, (ends, "end_date")):
            if moment_in(row.cell(name)).date:
                days = clocks.read(row.cell(name))[0]
                return days * DAY_END + (DAY_END if last is None else as_time(last))
        start = as_time(times[0])
        if (length := length_of(row)) is not None:
            return midnight + start + length
        if last is not None:
            end = as_time(last)
            # 12:30 to 1:30 only lacks its PM.
            return midnight + end + (DAY_END if end < start >= NOON + 60 else 0)
    return 0


def tell_of_overruns(table: Table, rows: list[Row]) -> None:
    if names := [text_of(r.cell("id") or r.cell("customer")) or f"T{r.number}" for r in rows]:
        table.findings.caveat(say("export-earlier-jobs", tasks=listed(names), count=len(names)))
