"""This checkout beside the first release, turn by turn, so that both meet the same load."""

import compileall
import json
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from itertools import islice, product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.files import ROOT
from benchmarks.questions import TEMPLATES, readings
from benchmarks.report import Target, print_header, print_row
from benchmarks.timing import duration
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

RELEASE = "8ee0ed2"
_STARTS = 21
_MAIN = "import sys; from assistant.cli.main import main; sys.exit(main())"
_COMMANDS = {
    "`--help`": ["--help"],
    "`check`": [
        "check",
        *(str(ROOT / f"assistant/examples/paper.{f}.json") for f in ("day", "plan")),
    ],
    "`ask`, one question": ["ask", "--example", "paper", "why wasn't task 15 done by Ellen?"],
}


def beside_the_release(
    days: Mapping[str, tuple[Day, Plan]], count: int, seed: int
) -> Iterator[Target]:
    with TemporaryDirectory() as folder:
        archive = subprocess.run(
            ["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=False
        )
        if archive.returncode:
            yield Target(f"No slower than {RELEASE}", "it needs the git history", None)
            return
        subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
        checkouts = Path(folder), ROOT
        # As pip would on installing, or else every start would compile the source.
        for package in product(checkouts, ("assistant", "wsrp_engine")):
            compileall.compile_dir(Path(*package), quiet=1)
        print_header(f"Beside release {RELEASE} (medians)", "What", "Then", "Now", "Ratio")
        questions = _row("A question", list(_questions(checkouts, days, count, seed)))
        yield Target("The median question is no slower", f"{questions:.2f} times", questions <= 1)
        history = ["--db", str(Path(folder, "history.db"))]
        starts = max(
            _row(name, [_start(checkouts, history, line) for _ in range(_STARTS)])
            for name, line in _COMMANDS.items()
        )
        yield Target("Start-up is no slower", f"at most {starts:.2f} times", starts <= 1)


def _row(what: str, pairs: list[list[float]]) -> float:
    then, now = map(statistics.median, zip(*pairs, strict=True))
    print_row(what, duration(then), duration(now), f"{now / then:.2f}")
    return float(now / then)


def _questions(
    checkouts: tuple[Path, Path], days: Mapping[str, tuple[Day, Plan]], count: int, seed: int
) -> Iterator[list[float]]:
    command, pipe = [sys.executable, str(ROOT / "benchmarks" / "answering.py")], subprocess.PIPE
    with ExitStack() as stack:
        both = [
            stack.enter_context(
                subprocess.Popen(command, cwd=c, stdin=pipe, stdout=pipe, text=True)
            )
            for c in checkouts
        ]

        def ask(request: Any) -> Iterator[Any]:
            for process in both:
                assert process.stdin and process.stdout
                print(json.dumps(request), file=process.stdin, flush=True)
                yield json.loads(process.stdout.readline())

        for day, plan in days.values():
            list(ask({"day": _stated(day), "plan": _stated(plan)}))
            for template in TEMPLATES:
                for reading in islice(readings(day, plan, template, seed), count):
                    if None not in (pair := list(ask(_stated(reading)))):
                        yield pair


def _stated(record: Any) -> Any:
    return record.model_dump(mode="json", exclude_defaults=True)


def _start(checkouts: tuple[Path, Path], history: list[str], line: list[str]) -> list[float]:
    pair = []
    for number, checkout in enumerate(checkouts):
        own = [history[0], f"{history[1]}{number}"]
        started = time.perf_counter()
        command = [sys.executable, "-c", _MAIN, *own, *line]
        subprocess.run(command, cwd=checkout, capture_output=True, check=True)
        pair.append(time.perf_counter() - started)
    return pair
