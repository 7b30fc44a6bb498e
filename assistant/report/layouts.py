"""The report as text, JSON or CSV."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from assistant.phrasing.words import count
from assistant.report.rows import Remedy, Row
from wsrp_engine.formats import csv_text
from wsrp_engine.formats.names import printable

CAVEAT = "Each remedy holds on its own, on the plan as it is. They may not all hold together."

_HEADINGS: dict[Remedy, str] = {
    "as-is": "Fit as things are",
    "hand-over": "Fit after a hand-over",
    "change": "Need a change of times",
    "training": "Need a skill that nobody has",
    "none": "No remedy found",
}
_COLUMNS = (
    "task",
    "cause",
    "remedy",
    "employee",
    "minutes",
    "work",
    "travel",
    "proven",
    "why",
    "how",
)


def as_text(rows: Sequence[Row]) -> str:
    return "\n\n".join(_blocks(rows)) if rows else "No task is undone."


def as_json(rows: Sequence[Row]) -> dict[str, Any]:
    return {"note": CAVEAT, "tasks": [row.model_dump(mode="json") for row in rows]}


def as_csv(rows: Sequence[Row]) -> str:
    return csv_text(_COLUMNS, ([getattr(row, column) for column in _COLUMNS] for row in rows))


def _blocks(rows: Sequence[Row]) -> Iterator[str]:
    yield f"{count(len(rows), 'undone task').capitalize()}, cheapest remedy first.\n{CAVEAT}"
    for remedy, group in groupby(rows, key=lambda row: row.remedy):
        members = list(group)
        heading = f"{_HEADINGS[remedy]} ({len(members)})"
        yield f"{heading}\n{'-' * len(heading)}"
        for row in members:
            lines = [printable(row.task) + ("" if row.proven else " (not proven)")]
            lines += [f"  Why: {row.why}"] + [f"  Remedy: {row.how}"] * bool(row.how)
            yield "\n".join(lines)
