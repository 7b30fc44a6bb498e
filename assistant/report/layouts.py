"""The report as text, JSON or CSV, and the sentences that the page shares with them."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from assistant.catalogue import say
from assistant.phrasing import bottlenecks
from assistant.phrasing.words import heading, names, sentences
from assistant.report.rows import Remedy, Report, Row
from assistant.report.totals import caveat_lines
from wsrp_engine.catalogue import named
from wsrp_engine.explain.answer import facts
from wsrp_engine.formats import csv_text
from wsrp_engine.formats.names import printable
from wsrp_engine.model.day import Task

_COLUMNS = "task cause remedy employee minutes work travel proven why how rules"
# These follow, each where some row has it.
_RARER_COLUMNS = "shipment customer address phone priority tasks cost caveats"


def as_text(report: Report) -> str:
    caveats = "\n".join(caveat_lines(report.caveats))
    head = "\n".join(opening(report))
    return "\n\n".join(filter(None, (head, caveats, *_blocks(report))))


def as_json(report: Report) -> dict[str, Any]:
    return {
        "note": say("report-each-alone"),
        "complete": not report.not_explained,
        **({"caveats": report.caveats} if report.caveats else {}),
        **_of_bottlenecks(report),
        "tasks": [row.model_dump(mode="json") for row in report.rows],
    }


def as_csv(report: Report) -> str:
    records = [
        dict(row)
        | {
            "rules": " ".join(row.rules),
            "shipment": " > ".join(row.shipment or ()),
            "caveats": " ".join(report.caveats),
        }
        for row in report.rows
    ]
    used = (c for c in _RARER_COLUMNS.split() if any(r[c] not in (None, "") for r in records))
    columns = [*_COLUMNS.split(), *used]
    return csv_text(columns, ([record[column] for column in columns] for record in records))


def opening(report: Report) -> list[str]:
    """What is said of the whole day, before any one task, in the text and on the page."""
    if not report.rows:
        return [say("report-nothing-undone")]
    lines = [say("report-undone", count=len(report.state.plan.undone(report.state.day)))]
    if report.not_explained:
        lines.append(say("report-interrupted", count=report.not_explained))
    return lines


def blockers(report: Report) -> list[tuple[str, tuple[str, ...]]]:
    """Each thing that is in the way, with the tasks that it keeps undone."""
    found = report.bottlenecks.bottlenecks if report.bottlenecks else ()
    return [(printable(bottlenecks.title_of(group)), group.tasks) for group in found]


def conclusion(report: Report) -> str:
    """What the team's totals show, and what would help most."""
    found = report.bottlenecks
    assert found
    totals = bottlenecks.totals_in_words(report.state.day, found)
    return printable(sentences(totals, bottlenecks.most_helpful(found)))


def groups(report: Report) -> Iterator[tuple[Remedy, str, list[Row]]]:
    """The rows of each kind of remedy, with their heading."""
    for remedy, group in groupby(report.rows, key=lambda row: row.remedy):
        rows = list(group)
        yield (
            remedy,
            f"{say(f'report-remedy-{remedy}')} ({sum(len(row.ends) for row in rows)})",
            rows,
        )


def title(row: Row) -> str:
    if row.shipment:
        pickup, delivery = (named("task", end) for end in row.shipment)
        return printable(say("report-shipment", pickup=pickup, delivery=delivery))
    return printable(row.task)


def contact(task: Row | Task) -> str:
    return printable(", ".join(filter(None, (task.customer, task.address, task.phone))))


def _of_bottlenecks(report: Report) -> dict[str, Any]:
    data = facts(report.bottlenecks) if report.bottlenecks else {}
    return {key: data.get(key, []) for key in ("bottlenecks", "shortages")}


def _blocks(report: Report) -> Iterator[str]:
    if found := blockers(report):
        lines = (f"{heading(cause)} {printable(names('task', tasks))}" for cause, tasks in found)
        yield "\n  ".join([say("report-bottlenecks-lead"), *lines])
        yield conclusion(report)
    if report.rows:
        yield say("report-each-alone")
    for remedy, label, rows in groups(report):
        yield f"{label}\n{'-' * len(label)}"
        if remedy == "not-explained":
            yield ", ".join(map(title, rows))
        else:
            yield from map(_block, rows)


def _block(row: Row) -> str:
    lines = [
        title(row) + ("" if row.proven else f" ({say('report-unproven')})"),
        contact(row),
        f"{say('report-why')} {row.why}",
        row.how and f"{say('report-how')} {row.how}",
    ]
    return "\n  ".join(filter(None, lines))
