"""Asking questions against the clock, and summing up how that went."""

import math
import multiprocessing
import resource
import statistics
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NamedTuple, TypeVar

from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Answer
from wsrp_engine.explain.inquiry import explain_wish
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

SECONDS = 15
COLUMNS = "Questions", "Blocked", "Proven", "Median", "95th percentile", "Slowest"

Result = TypeVar("Result")


class Asked(NamedTuple):
    answer: Answer
    seconds: float
    # The most tasks on any route that the question could give a task to.
    route_length: int

    @property
    def is_proven(self) -> bool:
        return self.answer.proven and self.seconds <= SECONDS


def ask(day: Day, plan: Plan, readings: Iterable[Reading]) -> Iterator[Asked]:
    """Nothing is remembered from one question to the next. False premises are passed over."""
    # The engine imports PuLP on first use, which is no part of any one question.
    import_module("wsrp_engine.explain.options")
    for reading in readings:
        with suppress(NotApplicable):
            started = time.perf_counter()
            answer = explain_wish(day, plan, reading, seconds=SECONDS)
            yield Asked(answer, time.perf_counter() - started, _route_length(plan, reading))


def _route_length(plan: Plan, reading: Reading) -> int:
    employee = plan.owner_of[reading.task or ""] if reading.wish == "move" else reading.employee
    return max(len(route.visits) for route in plan.routes if employee in (None, route.employee))


def median(asked: Sequence[Asked]) -> float:
    return statistics.median(question.seconds for question in asked)


def summary(asked: Sequence[Asked]) -> tuple[object, ...]:
    """One cell for each of `COLUMNS`."""
    times = sorted(question.seconds for question in asked)
    blocked = sum(question.answer.verdict == "blocked" for question in asked)
    spread = median(asked), times[math.ceil(0.95 * len(times)) - 1], times[-1]
    return len(asked), blocked, share_proven(asked), *map(duration, spread)


def share_proven(asked: Sequence[Asked]) -> str:
    proven = sum(question.is_proven for question in asked)
    # Rounded down, so that 100% means all.
    return f"{1000 * proven // len(asked) / 10:g}%"


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.1f} ms" if seconds < 1 else f"{seconds:.2f} s"


def in_own_process(job: Callable[[], Result]) -> tuple[Result, int]:
    """The job's result, and the peak memory in MB of a fresh process that did nothing else."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(job).result(), process.submit(peak_megabytes).result()


def peak_megabytes() -> int:
    status = Path("/proc/self/status")
    if status.exists():
        # On Linux, getrusage would count what the parent held when it started this process.
        line = next(line for line in status.read_text().splitlines() if line.startswith("VmHWM"))
        return round(int(line.split()[1]) * 1024 / 1e6)
    unit = 1 if sys.platform == "darwin" else 1024
    return round(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6)
