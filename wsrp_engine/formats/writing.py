"""Days and plans written to files, in the format that the file's ending names."""

from collections.abc import Callable, Mapping
from pathlib import Path

from wsrp_engine.catalogue import listed, say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.files import write_atomically
from wsrp_engine.formats.findings import located
from wsrp_engine.formats.names import printable
from wsrp_engine.formats.own_json import day_json, plan_json
from wsrp_engine.formats.sheets.output import delimited_text, workbook_bytes
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.model.rules import require_same_day

PLAN_ENDINGS = (".json", ".txt", ".csv", ".xlsx")


def write_day(day: Day, path: Path | str) -> None:
    """Write .json or .xlsx."""
    from wsrp_engine.formats.sheets.day_writer import day_sheets

    writers = {
        ".json": lambda: day_json(day).encode(),
        ".xlsx": lambda: workbook_bytes(day_sheets(day)),
    }
    _write(Path(path), "day", writers)


def write_plan(day: Day, plan: Plan, path: Path | str) -> None:
    """Write .json, .txt (the course's format), or a timetable as .csv or .xlsx."""
    from wsrp_engine.formats.sheets.plan_writer import course_rows, timetable_rows

    require_same_day(day, plan)
    writers = {
        ".json": lambda: plan_json(plan).encode(),
        ".txt": lambda: delimited_text(course_rows(day, plan), ";").encode(),
        # Without the byte-order mark, Excel garbles accents.
        ".csv": lambda: delimited_text(timetable_rows(day, plan), ",").encode("utf-8-sig"),
        ".xlsx": lambda: workbook_bytes({"Plan": timetable_rows(day, plan)}),
    }
    _write(Path(path), "plan", writers)


def write_template(path: Path | str) -> None:
    """Write a workbook to fill in. It holds a small day, and loads as it is."""
    from wsrp_engine.formats.sheets.template import template_sheets

    _write(Path(path), "template", {".xlsx": lambda: workbook_bytes(template_sheets())})


def _write(path: Path, what: str, writers: Mapping[str, Callable[[], bytes]]) -> None:
    writer = writers.get(path.suffix.lower())
    if writer is None:
        cause = say(f"file-ending-{what}", endings=listed(writers, joint="or"))
        raise InputError(located(printable(str(path)), cause))
    write_atomically(path, writer())
