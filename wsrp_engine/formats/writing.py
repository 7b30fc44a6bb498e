"""Days and plans written to files, in the format that the file's ending names."""

from collections.abc import Callable, Mapping
from pathlib import Path

from wsrp_engine.catalogue import listed, say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.files import unwritable, write_atomically
from wsrp_engine.formats.findings import located
from wsrp_engine.formats.limits import MAX_FILE_BYTES, MAX_ROAD_PLACES
from wsrp_engine.formats.names import printable, quoted
from wsrp_engine.formats.own_json import day_json, plan_json
from wsrp_engine.formats.sheets.output import Rows, delimited_text, workbook_bytes
from wsrp_engine.formats.sources import table_files
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.rules.checker import require_same_day

PLAN_ENDINGS = (".json", ".txt", ".csv", ".xlsx")


def write_day(day: Day, path: Path | str) -> None:
    """Write .json or .xlsx; or, to a folder or a name with no ending, a CSV file for each table."""
    path = Path(path)
    if path.is_dir() or not (path.suffix or path.exists()):
        _write_folder(_day_sheets(day), path)
        return
    writers = {
        ".json": lambda: _day_bytes(day),
        ".xlsx": lambda: workbook_bytes(_day_sheets(day)),
    }
    _write(path, "day", writers)


def _day_bytes(day: Day) -> bytes:
    data = day_json(day).encode()
    if day.known_legs and len(data) > MAX_FILE_BYTES:
        raise InputError(say("legs-too-many", count=day.known_legs.count))
    return data


def _day_sheets(day: Day) -> dict[str, Rows]:
    from wsrp_engine.formats.sheets.day_writer import day_sheets

    if day.known_legs:
        raise InputError(say("legs-not-in-tables", most=MAX_ROAD_PLACES))
    return day_sheets(day)


def _write_folder(sheets: dict[str, Rows], folder: Path) -> None:
    files = {f"{name.lower()}.csv": _csv_bytes(rows) for name, rows in sheets.items()}
    try:
        folder.mkdir(exist_ok=True)
        others = [path.name for path in table_files(folder) if path.name not in files]
    except (OSError, ValueError) as error:
        raise unwritable(folder, error) from error
    if others:
        cause = say("file-folder-in-use", names=listed(map(quoted, others)))
        raise InputError(located(printable(str(folder)), cause))
    for name, data in files.items():
        write_atomically(folder / name, data)


def _csv_bytes(rows: Rows) -> bytes:
    # Without the byte-order mark, Excel garbles accents.
    return delimited_text(rows, ",").encode("utf-8-sig")


def write_plan(day: Day, plan: Plan, path: Path | str) -> None:
    """Write .json, .txt (the course's format), or a timetable as .csv or .xlsx."""
    from wsrp_engine.formats.sheets.columns import PLAN
    from wsrp_engine.formats.sheets.plan_writer import course_rows, timetable_rows

    require_same_day(day, plan)
    writers = {
        ".json": lambda: plan_json(plan).encode(),
        ".txt": lambda: delimited_text(course_rows(day, plan), ";").encode(),
        ".csv": lambda: _csv_bytes(timetable_rows(day, plan)),
        ".xlsx": lambda: workbook_bytes({PLAN.title: timetable_rows(day, plan)}),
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
