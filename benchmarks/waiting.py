"""What a user waits for: from the line to the text, hand-overs included, and a whole `report`."""

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator
from importlib import import_module
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from assistant.conversation.conversation import Conversation
from assistant.state import State
from benchmarks.days import copies_of
from benchmarks.files import ROOT, SHARED, day_and_plan, vroom_case
from benchmarks.report import Target, print_header, print_row
from benchmarks.timing import duration
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

COLUMNS = "Questions", "Proven", "Median", "Slowest"
_COPIES = 5
_LAYOUTS = {"side by side": 6.0, "in the same place": 0.0}


def said(day: Day, plan: Plan, lines: Iterable[str]) -> list[tuple[float, bool]]:
    """In one conversation: the seconds of each answer, and whether it is proven."""
    import_module("wsrp_engine.explain.options")
    conversation, answers = Conversation(State(day, plan)), []
    for line in lines:
        started = time.perf_counter()
        reply = conversation.ask(line)
        answers.append((time.perf_counter() - started, bool(reply.text and reply.facts["proven"])))
    return answers


def unassigned(files: tuple[Path, Path], count: int, seed: int) -> list[tuple[float, bool]]:
    day, plan = day_and_plan(*files)
    tasks = Random(seed).sample(plan.undone(day), count)
    return said(day, plan, (f"why is {task} unassigned?" for task in tasks))


def real_rules() -> list[tuple[float, bool]]:
    answers = []
    for path in sorted((SHARED / "real-days" / "vroom").rglob("*.json")):
        cases = json.loads(path.read_text(encoding="utf-8"))
        answers += said(*vroom_case(cases), (case["question"] for case in cases["cases"]))
    return answers


def print_answers(what: str, answers: list[tuple[float, bool]]) -> float:
    """Returns the median."""
    times, proven = zip(*answers, strict=True)
    median: float = statistics.median(times)
    print_row(what, len(times), sum(proven), duration(median), duration(max(times)))
    return median


def saved(day: Day, plan: Plan, folder: str) -> tuple[Path, Path]:
    files = Path(folder, "day.json"), Path(folder, "plan.json")
    for file, record in zip(files, (day, plan), strict=True):
        file.write_text(record.model_dump_json(exclude_defaults=True), encoding="utf-8")
    return files


def reports(day: Day, plan: Plan) -> Iterator[Target]:
    print_header("`wsrp report`", "Day", "Undone tasks", "Time")
    once = _report("RomaniaV3", day, plan)
    for layout, degrees in _LAYOUTS.items():
        ratio = (
            _report(f"{_COPIES} copies, {layout}", *copies_of(day, plan, _COPIES, degrees)) / once
        )
        goal = f"`report` on {_COPIES} times Romania, {layout}, takes at most 6 times as long"
        yield Target(goal, f"{ratio:.1f} times", ratio <= 6)


def _report(name: str, day: Day, plan: Plan) -> float:
    with TemporaryDirectory() as folder:
        files = saved(day, plan, folder)
        wsrp = str(Path(sys.executable).with_name("wsrp"))
        command = [wsrp, "report", str(files[0]), "--plan", str(files[1])]
        started = time.perf_counter()
        subprocess.run(command, cwd=ROOT, capture_output=True, check=True)
        seconds = time.perf_counter() - started
    print_row(name, len(plan.undone(day)), duration(seconds))
    return seconds
