"""What the text and the page open with: the undone tasks, grouped by what blocks them."""

from typing import NamedTuple

from assistant.catalogue import say
from assistant.report.rows import Report
from wsrp_engine.catalogue import listed


class Bottleneck(NamedTuple):
    # What blocks these tasks, in words.
    cause: str
    tasks: tuple[str, ...]


def bottlenecks(report: Report) -> list[Bottleneck]:
    """The largest first. The layouts know nothing of how they are found."""
    blocked: dict[tuple[str, ...], list[str]] = {}
    for row in report.rows:
        if row.remedy != "not-explained":
            blocked.setdefault(row.rules or (row.cause,), []).extend(row.ends)
    found = [
        Bottleneck(listed(say("report-cause", cause=rule) for rule in rules), tuple(tasks))
        for rules, tasks in blocked.items()
    ]
    return sorted(found, key=lambda bottleneck: -len(bottleneck.tasks))
