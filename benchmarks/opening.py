"""The time and memory that files take to open: `python -m benchmarks.opening`."""

import random
import tempfile
import time
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from benchmarks.report import print_header, print_machine, print_row
from benchmarks.timing import in_own_process
from wsrp_engine.formats import csv_text, load, write_day
from wsrp_engine.formats.sheets.output import Rows, workbook_bytes

_FIRST_DATE = date(2027, 1, 4)
_JOBS_A_DAY = 200
_HEADER = (
    *("Job #", "Date", "Technician", "Start time", "Duration", "Time window", "Customer", "Phone"),
    *("Address", "Latitude", "Longitude", "Priority", "Status", "Notes"),
)


def export_rows(count: int, jobs_a_day: int) -> Rows:
    chance = random.Random(count)
    rows: list[tuple[object, ...]] = []
    for number in range(count):
        day, job = divmod(number, jobs_a_day)
        technician, hour = divmod(job, 8)
        booking = _FIRST_DATE + timedelta(day), f"Technician {technician}", f"{8 + hour}:00", 40
        contact = f"Customer {number}", f"555-{number:05d}", f"{number} Larch Row, Oakby"
        place = round(chance.uniform(51.4, 51.6), 5), round(chance.uniform(0, 0.3), 5)
        words = chance.choice(["Normal", "High"]), chance.choice(["Scheduled"] * 9 + ["Cancelled"])
        rows.append((number, *booking, "8:00 AM - 5:00 PM", *contact, *place, *words, "Ring first"))
    return rows


def _open(path: Path, day: str | None) -> tuple[int, float]:
    started = time.process_time()
    tasks = len(load(path, date=day).day.tasks)
    return tasks, time.process_time() - started


def _measure(label: str, path: Path, rows: int, day: str | None = None) -> None:
    (tasks, seconds), megabytes = in_own_process(partial(_open, path, day))
    files = path.iterdir() if path.is_dir() else [path]
    size = f"{sum(file.stat().st_size for file in files) / 1e6:.1f} MB"
    print_row(label, f"{rows:,}", size, f"{tasks:,}", f"{seconds:.2f} s", f"{megabytes} MB")


def main() -> None:
    print_machine()
    print_header("Opening", "File", "Rows", "Size", "Tasks read", "Processor time", "Peak memory")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for count in (500, 5_000, 50_000):
            rows = export_rows(count, _JOBS_A_DAY)
            (folder / "jobs.csv").write_text(csv_text(_HEADER, rows), encoding="utf-8")
            (folder / "jobs.xlsx").write_bytes(workbook_bytes({"Jobs": [_HEADER, *rows]}))
            for ending in ("csv", "xlsx"):
                _measure(f"Export, {ending}", folder / f"jobs.{ending}", count, str(_FIRST_DATE))
        count = 10_000
        text = csv_text(_HEADER, export_rows(count, count))
        (folder / "jobs.csv").write_text(text, encoding="utf-8")
        _measure("Export of one date, csv", folder / "jobs.csv", count)
        day = load(folder / "jobs.csv").day
        for label, name in {"JSON": "day.json", "xlsx": "day.xlsx", "CSV folder": "day"}.items():
            write_day(day, folder / name)
            _measure(f"That day, {label}", folder / name, len(day.tasks))


if __name__ == "__main__":
    main()
