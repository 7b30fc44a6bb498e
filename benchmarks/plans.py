"""`python -m benchmarks.plans`: the plans that we make, beside VROOM's, on the real days."""

import argparse
import sys
import time
from collections import Counter

from benchmarks.days import regional_day
from benchmarks.files import ABSENT, course_day, course_days
from benchmarks.report import print_header, print_machine, print_row
from wsrp_engine.model.day import Day
from wsrp_engine.planning.planner import Planned, make_plan
from wsrp_engine.rules.checker import check_plan

_SECONDS = 30
_LONGER = {"RomaniaV3": 60}
_PROVABLE = ("BordeauxV1", "BordeauxV2")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", nargs="+", choices=course_days(), default=course_days())
    parser.add_argument("--seconds", type=float, help="one time limit for every day")
    parser.add_argument("--large", action="store_true", help="also plan 10,000 generated tasks")
    arguments = parser.parse_args()
    print_machine()
    is_met = True
    if arguments.days:
        is_met = _beside_vroom(arguments.days, arguments.seconds)
        is_met &= _exactly([name for name in arguments.days if name in _PROVABLE])
    else:
        print(f"Skipped the real days: {ABSENT}.")
    if arguments.large:
        is_met &= _large(arguments.seconds or _SECONDS)
    return 0 if is_met else 1


def _beside_vroom(names: list[str], seconds: float | None) -> bool:
    columns = "Day", "Employees × tasks", "VROOM work", "VROOM travel", "Work", "Travel"
    print_header("Default method", *columns, "Result", "Seconds")
    results: Counter[str] = Counter()
    for name in names:
        day, vroom_plan = course_day(name)
        vroom = check_plan(day, vroom_plan)
        planned, took = _timed(day, seconds or _LONGER.get(name, _SECONDS))
        ours, theirs = (planned.work, -planned.travel), (vroom.work, -vroom.travel)
        result = "better" if ours > theirs else "equal" if ours == theirs else "worse"
        result = result if check_plan(day, planned.plan).valid else "faulty"
        results[result] += 1
        size = f"{len(day.employees)} × {len(day.tasks)}"
        print_row(name, size, vroom.work, vroom.travel, planned.work, planned.travel, result, took)
    print("\n" + ", ".join(f"{count} {result}" for result, count in sorted(results.items())))
    return not results["worse"] and not results["faulty"]


def _exactly(names: list[str]) -> bool:
    if names:
        print_header("Model 1", "Day", "Work", "Travel", "Proven", "Seconds")
    proofs = []
    for name in names:
        planned, took = _timed(course_day(name)[0], _SECONDS, exact=True)
        proofs.append(planned.proven)
        print_row(name, planned.work, planned.travel, "yes" if planned.proven else "no", took)
    return all(proofs)


def _large(seconds: float) -> bool:
    day = regional_day()
    title = f"A generated day of {len(day.employees)} employees and {len(day.tasks):,} tasks"
    print_header(title, "Tasks done", "Work", "Travel", "Valid", "Seconds")
    planned, took = _timed(day, seconds)
    is_valid = check_plan(day, planned.plan).valid
    done = len(planned.plan.owner_of)
    print_row(done, planned.work, planned.travel, "yes" if is_valid else "no", took)
    return is_valid


def _timed(day: Day, seconds: float, exact: bool = False) -> tuple[Planned, str]:
    started = time.perf_counter()
    planned = make_plan(day, seconds=seconds, exact=exact)
    return planned, f"{time.perf_counter() - started:.1f}"


if __name__ == "__main__":
    sys.exit(main())
