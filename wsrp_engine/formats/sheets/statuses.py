"""What has become of a job: it is still to do, begun, completed, or not for this day."""

from collections import Counter
from datetime import date, time
from functools import lru_cache
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.names import listed
from wsrp_engine.formats.sheets.cells import as_flag, as_text, text_of
from wsrp_engine.formats.sheets.dates import moment_in
from wsrp_engine.formats.sheets.header_checks import is_harmless
from wsrp_engine.formats.sheets.table import Row, Table
from wsrp_engine.formats.sheets.vocabulary import is_word, key_of, meanings, words_of

_LONGEST_PHRASE = 3
_NEGATIONS = {"not", "non", "pas", "no", "un"}


@lru_cache(maxsize=1024)
def _meaning(status: str) -> str | None:
    """So that "Cancelled by customer" and "3 - Terminée" need no entries of their own."""
    known = meanings("statuses")
    if whole := known.get(key_of(status)):
        return whole
    words = words_of(status)
    phrases = {
        "".join(words[start : start + length])
        for start in range(len(words))
        for length in range(1, _LONGEST_PHRASE + 1)
        if not (start and words[start - 1] in _NEGATIONS)
    }
    found = {known[phrase] for phrase in phrases if phrase in known}
    # "Pending cancellation" and "Completed late" have a word of two lists, and may be either.
    return found.pop() if len(found) == 1 else None


def find_status_column(table: Table) -> None:
    """Under any name, State among them, a column of statuses must not leave cancelled jobs in."""
    header = table.header
    region = [header.columns["region"]] if header.has("region") else []
    for column in () if header.has("status") else (*header.unread, *region):
        fates = [_meaning(text_of(cell)) for cell in table.sample(column)]
        is_status = "left_out" in fates or (column in region and any(fates))
        if (
            is_status
            and fates.count(None) <= len(fates) / 2
            and not is_harmless(header.texts[column])
        ):
            if column in region:
                del header.columns["region"]
            header.columns["status"] = column
            return


def _as_has_happened(cell: Any) -> bool:
    """Yes, or the moment at which it did."""
    return isinstance(cell, date | time) or moment_in(cell).date is not None or as_flag(cell)


def is_completed(row: Row) -> bool:
    is_so = row.has("status") and _meaning(text_of(row.cell("status"))) == "completed"
    return is_so or bool(row.get("completed", _as_has_happened))


def is_begun(row: Row) -> bool:
    return row.has("status") and _meaning(text_of(row.cell("status"))) == "begun"


def is_open(row: Row) -> bool:
    return _meaning(text_of(row.cell("status"))) not in ("left_out", "completed")


def is_rescheduled(row: Row) -> bool:
    words = words_of(text_of(row.cell("status"))) if row.has("status") else []
    return any(is_word(word, "rescheduled") for word in words)


def sift(table: Table, rows: list[Row]) -> tuple[list[Row], Counter[str]]:
    """The rows that count, and how many of each status do not."""
    if not table.header.has_any("status", "cancelled"):
        return rows, Counter()
    kept = []
    unknown: dict[str, None] = {}
    left_out: Counter[str] = Counter()
    for row in rows:
        status = row.get("status", as_text) or ""
        if row.get("cancelled", _as_has_happened):
            left_out[table.header.text("cancelled")] += 1
        elif _meaning(status) == "left_out":
            left_out[status] += 1
        else:
            kept.append(row)
            if status and _meaning(status) is None:
                unknown[status] = None
    if unknown:
        names = {"column": table.named("status"), "statuses": listed(unknown)}
        table.findings.caveat(say("export-status-unknown", count=len(unknown), **names))
    return kept, left_out
