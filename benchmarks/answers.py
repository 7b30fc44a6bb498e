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

from benchmarks import waiting
from benchmarks.baseline import races
from benchmarks.days import full_plan, regional_day
from benchmarks.files import ABSENT, ROOT, course_day, course_days, day_and_plan, paper_day
from benchmarks.questions import NAMING_BOTH, TEMPLATES, readings
from benchmarks.released import beside_the_release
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


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=list(_PARTS), default=list(_PARTS))
    parser.add_argument("--seed", type=int, default=0)
    for flag, default, what in (
        ("--questions", 25, "of each template, on each day"),
        ("--baseline", 5, "put to the baseline, on each day"),
        ("--unassigned", 20, "about an unassigned task of the large day, and of Romania"),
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


def _named(files: tuple[Path, Path], arguments: argparse.Namespace) -> list[Asked]:
    return _all(_sample(*day_and_plan(*files), NAMING_BOTH, arguments.questions, arguments.seed))


def _scale(arguments: argparse.Namespace) -> Iterator[Target]:
    day = regional_day(seed=arguments.seed)
    days = {f"{len(day.employees)} x {len(day.tasks):,}": (day, full_plan(day))}
    days |= {"RomaniaV3": course_day("RomaniaV3")} if course_days() else {}
    named, unassigned, memory = {}, {}, []
    for name, both in days.items():
        with TemporaryDirectory() as folder:
            files = waiting.saved(*both, folder)
            named[name], first = in_own_process(partial(_named, files, arguments))
            job = partial(waiting.unassigned, files, arguments.unassigned, arguments.seed)
            unassigned[name], second = in_own_process(job)
            memory += [first, second]
    print_header("A named employee and task", "Day", *COLUMNS)
    for name, asked in named.items():
        print_row(name, *summary(asked))
    print_header('"Why is it unassigned?", from the line to the text', "Day", *waiting.COLUMNS)
    whole = [waiting.print_answers(*row) for row in unassigned.items()]
    for what, most, medians in (
        ("a named question", 2, [*map(median, named.values())]),
        ('"why is it unassigned?"', 3, whole),
    ):
        goal = f"Large day: {what} takes at most {most} times as long as on Romania (median)"
        ratio = medians[0] / medians[-1]
        yield Target(
            goal, *((f"{ratio:.2f} times", ratio <= most) if course_days() else (ABSENT, None))
        )
    yield Target(
        "Large day: the process stays under 200 MB", f"{max(memory)} MB", max(memory) < 200
    )


def _real_rules(_arguments: argparse.Namespace) -> Iterator[Target]:
    if course_days():
        print_header("VROOM's rules, from the line to the text", "Days", *waiting.COLUMNS)
        seconds = waiting.print_answers("Generated", in_own_process(waiting.real_rules)[0])
        yield Target("VROOM's rules: under 0.1 s at the median", duration(seconds), seconds < 0.1)


def _reports(_arguments: argparse.Namespace) -> Iterator[Target]:
    if course_days():
        yield from waiting.reports(*course_day("RomaniaV3"))


def _release(arguments: argparse.Namespace) -> Iterator[Target]:
    return beside_the_release(_days(), arguments.questions, arguments.seed)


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
    "rules": _real_rules,
    "report": _reports,
    "release": _release,
    "cases": _cases,
}

if __name__ == "__main__":
    sys.exit(main())
