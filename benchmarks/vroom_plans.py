"""`python -m benchmarks.vroom_plans`: our plans beside pyvroom's own, on VROOM problems."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import vroom

from benchmarks.files import ABSENT, ROOT
from benchmarks.report import print_header, print_machine, print_row
from wsrp_engine import Day, Plan, check_plan, load, make_plan

_SECONDS = 30
_SHARED = ROOT.parent / "shared"


def main() -> int:
    print_machine()
    if not _SHARED.is_dir():
        print(f"Skipped: {ABSENT}.")
        return 0
    print_header("Priority, tasks and cost", "Day", "pyvroom", "Ours", "Result")
    with TemporaryDirectory() as folder:
        results = [_compared(name, problem, Path(folder)) for name, problem in _problems()]
    return int("faulty" in results)


def _problems() -> Iterator[tuple[str, str]]:
    for path in sorted((_SHARED / "real-days" / "vroom").rglob("*.json")):
        yield path.stem, json.dumps(json.loads(path.read_text("utf-8"))["instance"])
    for name in ("getir-7-jobs", "traffic-30-jobs"):
        yield name, (_SHARED / "data" / "vroom" / f"{name}.json").read_text("utf-8")


def _compared(name: str, problem: str, folder: Path) -> str:
    paths = folder / "problem.json", folder / "solution.json"
    paths[0].write_text(problem, "utf-8")
    solution = vroom.Input.from_json(paths[0]).solve(exploration_level=5, nb_threads=2)
    paths[1].write_text(json.dumps(solution.to_dict()), "utf-8")
    loaded = load(*paths)
    assert loaded.plan
    plan = make_plan(loaded.day, seconds=_SECONDS).plan
    theirs, ours = _score(loaded.day, loaded.plan), _score(loaded.day, plan)
    result = "better" if ours > theirs else "equal" if ours == theirs else "worse"
    result = result if check_plan(loaded.day, plan).valid else "faulty"
    print_row(name, *(", ".join(str(abs(n)) for n in score) for score in (theirs, ours)), result)
    return result


def _score(day: Day, plan: Plan) -> tuple[int, int, int]:
    check = check_plan(day, plan)
    return check.priority or 0, check.tasks or 0, -round(check.cost or 0)


if __name__ == "__main__":
    sys.exit(main())
