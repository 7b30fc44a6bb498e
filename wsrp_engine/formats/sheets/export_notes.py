"""How a table of jobs from another product was read, in a few lines."""

from collections import Counter
from typing import NamedTuple

from wsrp_engine.catalogue import listed, say
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.sheets.bookings import BOOKED, WINDOW
from wsrp_engine.formats.sheets.jobs import Jobs
from wsrp_engine.formats.sheets.one_day import OneDay
from wsrp_engine.formats.sheets.table import Table
from wsrp_engine.formats.sheets.vocabulary import is_written


class LeftOut(NamedTuple):
    other_dates: int
    statuses: Counter[str]
    # Completed, with no visit that could stand.
    past: int = 0

    def note(self, table: Table) -> None:
        parts = [say("export-other-dates", count=self.other_dates)] if self.other_dates else []
        parts += [
            say("export-of-status", count=n, status=quoted(s)) for s, n in self.statuses.items()
        ]
        parts += [say("export-past", count=self.past)] if self.past else []
        if parts:
            table.findings.note(say("export-left-out", sheet=table.sheet.title, rows=listed(parts)))


def is_export(table: Table) -> bool:
    """Whether it has what none of our own workbooks has."""
    header = table.header
    if header.has_any("employee", "status", "cancelled", "date", *BOOKED):
        return True
    is_named_by_us = header.has("id", "duration") and is_written(
        header.text("id"), "id", "columns.task"
    )
    return header.has_any("customer", "address", "street", "phone") and not is_named_by_us


def note_reading(
    table: Table, jobs: Jobs, one_day: OneDay, left_out: LeftOut, has_other_plan: bool
) -> None:
    findings, counts = table.findings, jobs.counts
    # These lines lead, and what was noted on the way follows them.
    later = findings.notes[:]
    findings.notes.clear()
    read = {"count": len(jobs.tasks), "sheet": table.sheet.title, "columns": _columns(table, jobs)}
    if table.clocks.date:
        findings.note(say("export-read-on", date=one_day.shown(), **read))
    else:
        findings.note(say("export-read", **read))
    left_out.note(table)
    counts["undated"] = one_day.undated(table)
    keys = ("untimed", "completed", "begun", "depot", "pause", "copies", "renamed", "undated")
    asides = [say(f"export-{key}", count=counts[key]) for key in keys if counts[key]]
    if sentences := (asides if has_other_plan else [_plan(table, jobs), *asides]):
        findings.note(" ".join(sentences))
    if jobs.visits and not table.header.has_any(*WINDOW):
        findings.note(say("export-no-windows", start=table.named("start"), end=table.named("end")))
    findings.notes += later


def _columns(table: Table, jobs: Jobs) -> str:
    def named(*fields: str) -> str:
        return " + ".join(table.named(field) for field in fields if table.header.has(field))

    if table.header.has("duration_unit") or not table.header.has("duration"):
        duration = named("duration", "duration_unit") or named(*BOOKED, "booked_end")
    else:
        unit = jobs.durations.unit if jobs.durations.unit in ("hours", "seconds") else "minutes"
        duration = say(f"export-in-{unit}", column=named("duration"))
    roles = {
        "id": named("id") or named("customer") or say("export-row-numbers"),
        "duration": duration,
        "window": named(*WINDOW),
        "customer": named("customer") or named("first_name", "last_name"),
    }
    return ", ".join(say(f"export-role-{role}", columns=at) for role, at in roles.items() if at)


def _plan(table: Table, jobs: Jobs) -> str:
    start = next((name for name in BOOKED if table.header.has(name)), "booked_start")
    columns = {"employee": table.named("employee"), "start": table.named(start)}
    if jobs.visits:
        visits = sum(map(len, jobs.visits.values()))
        return say("export-plan", visits=visits, count=len(jobs.tasks), **columns)
    if table.header.has(start) and not table.header.has("employee"):
        return say("export-no-employee-column", **columns)
    return say("export-no-plan", **columns)
