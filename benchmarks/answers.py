"""`python -m benchmarks.answers`: how fast questions are answered, and how many are proven."""

import argparse
import re
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.baseline import races
from benchmarks.days import full_plan, long_route_day, regional_day
from benchmarks.files import ABSENT, ROOT, course_day, course_days, day_and_plan, paper_day
from benchmarks.questions import NAMING_BOTH, TEMPLATES, readings, why_unassigned
from benchmarks.report import Target, print_header, print_machine, print_row, print_targets
from benchmarks.timing import (
    COLUMNS,
    SECONDS,
    Asked,
    ask,
    duration,
    in_own_process,
    median,
    share_proven,
    summary,
)
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

_REAL_DAYS = ("ColumbiaV3", "UkraineV3", "RomaniaV3")
_LONG_ROUTES = (15, 20, 30, 40)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=list(_PARTS), default=list(_PARTS))
    parser.add_argument("--seed", type=int, default=0)
    for flag, default, what in (
        ("--questions", 25, "of each template, on each day"),
        ("--baseline", 5, "put to the baseline, on each day"),
        ("--unassigned", 20, "about an unassigned task of the generated day"),
        ("--long", 3, "on each long route"),
    ):
        parser.add_argument(flag, type=_count, default=default, help=f"questions {what}")
    arguments = parser.parse_args()
    print_machine()
    if not course_days():
        print(f"Skipped the real days: {ABSENT}.")
    targets = [target for part in arguments.parts for target in _PARTS[part](arguments)]
    return print_targets(targets)


def _count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("it must be at least 1")
    return int(text)


def _days() -> dict[str, tuple[Day, Plan]]:
    real = {name: course_day(name) for name in _REAL_DAYS if name in course_days()}
    return {"The paper's": paper_day(), **real}


def _sample(
    day: Day, plan: Plan, templates: Sequence[str], count: int, seed: int
) -> dict[str, list[Asked]]:
    return {t: list(islice(ask(day, plan, readings(day, plan, t, seed)), count)) for t in templates}


def _all(sample: dict[str, list[Asked]]) -> list[Asked]:
    return [question for questions in sample.values() for question in questions]


def _templates(arguments: argparse.Namespace) -> Iterator[Target]:
    print_header("The sixteen templates, by day", "Day", *COLUMNS, "Peak memory")
    samples = []
    for name, (day, plan) in _days().items():
        job = partial(_sample, day, plan, TEMPLATES, arguments.questions, arguments.seed)
        sample, megabytes = in_own_process(job)
        samples.append(sample)
        print_row(name, *summary(_all(sample)), f"{megabytes} MB")
    print_header("The sixteen templates, over those days", "Template", *COLUMNS)
    merged = {t: [question for sample in samples for question in sample[t]] for t in TEMPLATES}
    for template, asked in merged.items():
        print_row(template, *summary(asked))
    print_row("All", *summary(_all(merged)))
    named = [q for q in _all(merged) if q.answer.reading.task and q.route_length <= 12]
    yield Target(
        f"Questions that name a task, on routes of up to 12: all proven within {SECONDS} s",
        f"{share_proven(named)} of {len(named)}",
        all(question.is_proven for question in named),
    )


def _baseline(arguments: argparse.Namespace) -> Iterator[Target]:
    columns = "Questions", "Our median", "We prove", "Its median", "It proves", "Same figures"
    print_header('Blocked "in any order" questions, against Model 2 as published', "Day", *columns)
    runs = {
        name: list(islice(races(day, plan, arguments.seed), arguments.baseline))
        for name, (day, plan) in _days().items()
    }
    every = [race for run in runs.values() for race in run]
    for name, run in (runs | {"All": every}).items():
        ours, theirs = [race.ours for race in run], statistics.median(r.seconds for r in run)
        finished = [race.agrees for race in run if race.agrees is not None]
        proven = sum(question.is_proven for question in ours)
        same = f"{sum(finished)} of {len(finished)}"
        print_row(
            name, len(run), duration(median(ours)), proven, duration(theirs), len(finished), same
        )
    ratio = statistics.median(r.seconds for r in every) / median([r.ours for r in every])
    goal = "The whole answer at least 20 times faster than the baseline's one option (median)"
    yield Target(goal, f"{ratio:.0f} times", ratio >= 20)


def _ask_the_large_day(
    files: tuple[Path, Path], arguments: argparse.Namespace
) -> tuple[list[Asked], list[Asked]]:
    day, plan = day_and_plan(*files)
    named = _all(_sample(day, plan, NAMING_BOTH, arguments.questions, arguments.seed))
    unassigned = why_unassigned(day, plan, arguments.unassigned, arguments.seed)
    return named, list(ask(day, plan, unassigned))


def _scale(arguments: argparse.Namespace) -> Iterator[Target]:
    day = regional_day(seed=arguments.seed)
    plan = full_plan(day)
    with TemporaryDirectory() as folder:
        files = Path(folder, "day.json"), Path(folder, "plan.json")
        for file, record in zip(files, (day, plan), strict=True):
            file.write_text(record.model_dump_json(exclude_defaults=True), encoding="utf-8")
        job = partial(_ask_the_large_day, files, arguments)
        (named, unassigned), megabytes = in_own_process(job)
    lengths = [len(route.visits) for route in plan.routes]
    size = f"{len(day.employees)} employees and {len(day.tasks):,} tasks"
    routes = f"{sum(lengths):,} planned, in routes of up to {max(lengths)}"
    print_header(f"A generated day of {size} ({routes})", "Question", *COLUMNS)
    print_row("A named employee and task", *summary(named))
    goal = "Large day: a named question takes at most twice as long as on Romania (median)"
    if "RomaniaV3" in course_days():
        romania = course_day("RomaniaV3")
        same = partial(_sample, *romania, NAMING_BOTH, arguments.questions, arguments.seed)
        on_romania = _all(in_own_process(same)[0])
        print_row("The same on RomaniaV3", *summary(on_romania))
        ratio = median(named) / median(on_romania)
        yield Target(goal, f"{ratio:.2f} times", ratio <= 2)
    else:
        yield Target(goal, ABSENT, None)
    print_row("Why is this task unassigned?", *summary(unassigned))
    slowest = duration(max(question.seconds for question in unassigned))
    yield Target(
        f'Large day: "why is this task unassigned?" proven within {SECONDS} s',
        f"{share_proven(unassigned)} of {len(unassigned)}, the slowest in {slowest}",
        all(question.is_proven for question in unassigned),
    )
    yield Target("Large day: the process stays under 500 MB", f"{megabytes} MB", megabytes < 500)


def _long_routes(arguments: argparse.Namespace) -> Iterator[Target]:
    columns = "Visits", *COLUMNS, "With a route or an option", "Peak memory"
    print_header("One more task on a long route, in any order", *columns)
    times = []
    for visits in _LONG_ROUTES:
        day = long_route_day(visits, arguments.seed)
        plan = full_plan(day)
        job = partial(_sample, day, plan, ["Q5"], arguments.long, arguments.seed)
        sample, megabytes = in_own_process(job)
        asked = _all(sample)
        times += [question.seconds for question in asked]
        helpful = sum(question.offers_a_way for question in asked)
        print_row(len(plan.owner_of), *summary(asked), helpful, f"{megabytes} MB")
    goal = f"Long routes: the limit of {SECONDS} s holds"
    yield Target(goal, f"the slowest took {duration(max(times))}", max(times) <= SECONDS)


def _cases(_arguments: argparse.Namespace) -> Iterator[Target]:
    goal = f"Every case in ../shared/cases is right and proven within {SECONDS} s"
    if not course_days() or not find_spec("pytest"):
        yield Target(goal, "it needs ../shared and pytest", None)
        return
    # The tests hold the one judge of these cases, and time them a file at a time.
    tests = "tests/explain/test_shared_cases.py"
    command = [sys.executable, "-m", "pytest", "-q", "--durations=1", tests]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    slowest = re.search(r"^([0-9.]+)s call", run.stdout, re.MULTILINE)
    if run.returncode or not slowest:
        yield Target(goal, f"{tests} fails", False)
    else:
        figure = f"all right; the slowest whole file of cases took {slowest[1]} s"
        # A slow file may still hold only quick cases.
        yield Target(goal, figure, float(slowest[1]) <= SECONDS or None)


_PARTS: dict[str, Callable[[argparse.Namespace], Iterator[Target]]] = {
    "templates": _templates,
    "baseline": _baseline,
    "scale": _scale,
    "long": _long_routes,
    "cases": _cases,
}

if __name__ == "__main__":
    sys.exit(main())
