"""The times at which a table of jobs has its jobs done, and how long they take."""

from collections import Counter
from contextlib import suppress
from typing import Any, NamedTuple

from wsrp_engine.catalogue import lasting, say
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.sheets.cells import as_number, bad, is_number, text_of
from wsrp_engine.formats.sheets.dates import moment_in
from wsrp_engine.formats.sheets.header import field_of
from wsrp_engine.formats.sheets.spans import is_timed
from wsrp_engine.formats.sheets.table import ROWS_SAMPLED, Row, Table
from wsrp_engine.formats.sheets.times import as_duration, ends_in, shortest_span
from wsrp_engine.formats.sheets.units import MINUTES_IN, MINUTES_SECONDS, UNKNOWN, unit_named
from wsrp_engine.model.clock import DAY_END, exact

BOOKED = ("booked_start", "booked_hours")
WINDOW = ("start", "end", "hours")
# The vaguest names of a column of employees.
_BY_VEHICLE = 4
# If no job takes more minutes than this, the numbers are likelier to be hours.
_SUSPICIOUSLY_SHORT = 8


class Booking(NamedTuple):
    start: float | None = None
    end: float | None = None

    @property
    def length(self) -> float | None:
        return None if self.start is None or self.end is None else exact(self.end - self.start)


def settle_time_columns(table: Table) -> None:
    """Times beside an employee are the plan. With nobody to keep them, they can only be windows."""
    header = table.header
    # A column named Day may hold dates, or only the days of the week.
    if not (_has_dates(table, "day") and header.rename("day", "date")):
        header.columns.pop("day", None)
    if not any(
        len(ends_of(cell)) == 2 for cell in table.sample(header.columns.get("booked_hours"))
    ):
        header.rename("booked_hours", "booked_start")
    if header.has("employee") and not header.has_any("bare_start", *BOOKED):
        # With no times, a column such as Vehicle says what a job needs, not whose it is.
        _, vagueness = field_of(header.text("employee"), table.layout) or ("", 0)
        if vagueness == _BY_VEHICLE:
            del header.columns["employee"]
    if header.has("employee"):
        header.rename("bare_start", "booked_start")
        header.rename("bare_end", "booked_end")
    if not header.has_any("bare_start", *BOOKED) and _has_times_of_day(table, "date"):
        header.columns["booked_start"] = header.columns["date"]
    bare = [("bare_start", "start"), ("bare_end", "end")]
    booked = [("booked_start", "start"), ("booked_end", "end"), ("booked_hours", "hours")]
    are_windows = header.has("duration") and not header.has("employee")
    if are_windows and not header.has_any("hours", "start_within"):
        pairs = bare if header.has_any(*WINDOW, "start_by") else bare + booked
        if moved := [meant for name, meant in pairs if header.rename(name, meant)]:
            names = ", ".join(map(table.named, moved))
            table.findings.warn(
                say("export-times-as-window", names=names, employee=table.named("employee"))
            )
    for name, meant in bare:
        # One that can have neither meaning is left unread, and reported as such.
        if not (header.rename(name, f"booked_{meant}") or header.rename(name, meant)):
            header.columns.pop(name, None)
    _find_unit_column(table)


def bounds_starts(table: Table) -> bool:
    """Whether the windows say when to arrive, and not when to have finished."""
    header = table.header
    if header.has_any("end", "hours"):
        for name in ("start_by", "start_within"):
            header.columns.pop(name, None)
    return any([header.rename("start_by", "end"), header.rename("start_within", "hours")])


def _has_dates(table: Table, name: str) -> bool:
    with suppress(ValueError):
        return any(moment_in(cell).date for cell in table.sample(table.header.columns.get(name)))
    return False


def _has_times_of_day(table: Table, name: str) -> bool:
    """A date that a database wrote out with 00:00:00 has none."""
    with suppress(ValueError):
        moments = map(moment_in, table.sample(table.header.columns.get(name)))
        times = {text_of(moment.time) for moment in moments if moment.date and moment.time}
        return any(text.strip("0:.") not in ("", "12:00 am", "12:00:00 am") for text in times)
    return False


def _find_unit_column(table: Table) -> None:
    """Whatever its header, the column after the durations may hold their units."""
    header = table.header
    if header.has("duration") and not header.has("duration_unit"):
        column = header.columns["duration"] + 1
        cells = [] if column in header.columns.values() else table.sample(column)
        if cells and all(unit_named(text_of(cell), MINUTES_IN) for cell in cells):
            header.texts.extend([""] * (column + 1 - len(header.texts)))
            header.columns["duration_unit"] = column


def booking_of(row: Row) -> Booking:
    """A calendar books a job with no time from midnight to midnight."""
    booking = _booked_times(row)
    is_all_day = booking.start == 0 and DAY_END - 1 <= (booking.end or 0) <= DAY_END
    return Booking() if is_all_day and row.has("duration") else booking


def _booked_times(row: Row) -> Booking:
    if is_timed(row, "booked_hours") and not is_timed(row, "booked_start"):
        return row.get("booked_hours", lambda cell: _as_booking(row, cell)) or Booking()
    if not is_timed(row, "booked_start") or _is_only_a_date(row, "booked_start"):
        return Booking()
    if len(ends_of(row.cell("booked_start"))) == 2:
        return row.get("booked_start", lambda cell: _as_booking(row, cell)) or Booking()
    start = row.time("booked_start")
    end = row.time("booked_end") if is_timed(row, "booked_end") else None
    if start is not None and end is not None and end < start:
        with suppress(ValueError, AttributeError):
            return Booking(*shortest_span(row.cell("booked_start"), row.cell("booked_end")))
        end = end or DAY_END
    return Booking(start, end if start is not None and end is not None and end >= start else None)


def _is_only_a_date(row: Row, name: str) -> bool:
    with suppress(ValueError):
        return moment_in(row.cell(name)).time is None
    return False


def ends_of(cell: Any) -> list[Any]:
    with suppress(ValueError):
        rest = moment_in(cell).time
        return ends_in(rest) if isinstance(rest, str) else [rest]
    return [cell]


def _as_booking(row: Row, cell: Any) -> Booking:
    rest = row.table.clocks.read(cell)[1]
    if rest is None:
        return Booking()
    ends = ends_of(rest)
    if len(ends) == 2:
        return Booking(*shortest_span(*ends))
    return Booking(row.time_of_day(rest, "booked_hours"))


class Durations:
    """In the unit that the cell, the next column, the header, the flag or the bookings give."""

    def __init__(self, table: Table, flag: str | None) -> None:
        self._table, self._flag = table, flag
        self._bare: list[float] = []
        self.unit = table.unit("duration") if table.header.has("duration") else None
        if self.unit in (None, UNKNOWN) and table.header.has("duration"):
            self.unit = flag or self._unit_of_bookings() or self.unit

    def _unit_of_bookings(self) -> str | None:
        votes: Counter[str] = Counter()
        for row in self._table.rows[:ROWS_SAMPLED]:
            with suppress(ValueError):
                columns = ("booked_hours", "booked_start", "booked_end")
                ends = [end for name in columns if row.has(name) for end in ends_of(row.cell(name))]
                start, end = shortest_span(*ends) if len(ends) == 2 else (0, 0)
                number = as_number(row.cell("duration"))
                for unit in ("minutes", "hours", "seconds"):
                    votes[unit] += end > start and abs(number * MINUTES_IN[unit] - end + start) < 1
        return next((unit for unit, count in votes.most_common(1) if count), None)

    def of(self, row: Row, booking: Booking) -> float | None:
        if not row.has("duration") and booking.length is not None:
            return booking.length
        unit = row.get("duration_unit", _as_unit) or self.unit
        if unit == MINUTES_SECONDS and is_number(row.cell("duration")):
            unit = self._flag or unit
        duration = row.get("duration", lambda cell: as_duration(cell, unit), needed=True)
        if duration is None:
            return None
        if unit is None and is_number(row.cell("duration")):
            self._bare.append(duration)
        if booking.length != duration:
            row.check_length("duration", unit)
        if booking.length is not None and abs(booking.length - duration) >= 1:
            lengths = {"duration": lasting(duration), "booked": lasting(booking.length)}
            row.warn("duration", "export-length-differs", **lengths)
        return duration

    def stated(self, row: Row) -> float | None:
        """For a row of another date, whose faults are not reported. Raises `ValueError`."""
        return as_duration(row.cell("duration"), self.unit) if row.has("duration") else None

    def warn_if_short(self) -> None:
        if 0 < (longest := max(self._bare, default=0)) <= _SUSPICIOUSLY_SHORT:
            column = quoted(self._table.header.text("duration"))
            self._table.findings.warn(say("export-short", column=column, longest=lasting(longest)))


def _as_unit(cell: Any) -> str:
    if (unit := unit_named(text_of(cell), MINUTES_IN)) is None:
        raise bad("cell-not-unit", cell)
    return unit
