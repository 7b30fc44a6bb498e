"""Days from files: the paper's, and the real ones that are kept outside the project."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from wsrp_engine.formats import load
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
_DATA = SHARED / "data"
ABSENT = "../shared is absent, and its real days have no licence to be shipped"


def course_days() -> list[str]:
    """The names of the workbooks; none without ../shared."""
    workbooks = (_DATA / "workbooks").glob("Instance*.xlsx")
    return sorted(path.stem.removeprefix("Instance") for path in workbooks)


def course_day(name: str) -> tuple[Day, Plan]:
    """The day with the lunch that its course assumes, and the plan that VROOM made for it."""
    return day_and_plan(
        _DATA / "workbooks" / f"Instance{name}.xlsx",
        _DATA / "plans" / "vroom" / f"{name}.json",
        lunch=None if name.endswith("V1") else "12:00-14:00/60",
    )


def paper_day() -> tuple[Day, Plan]:
    examples = ROOT / "assistant" / "examples"
    return day_and_plan(examples / "paper.day.json", examples / "paper.plan.json")


def day_and_plan(instance: Path, plan: Path, lunch: str | None = None) -> tuple[Day, Plan]:
    loaded = load(instance, plan, lunch=lunch)
    assert loaded.plan
    return loaded.day, loaded.plan


def vroom_case(cases: dict[str, Any]) -> tuple[Day, Plan]:
    """From a file of cases that holds a VROOM problem and its solution."""
    with TemporaryDirectory() as folder:
        files = Path(folder, "instance.json"), Path(folder, "plan.json")
        for file in files:
            file.write_text(json.dumps(cases[file.stem]), encoding="utf-8")
        return day_and_plan(*files)
