"""Explaining all the undone tasks, on every core."""

import os
import threading
from collections.abc import Callable, Generator
from contextlib import closing, suppress

from assistant.catalogue import say
from assistant.report.explaining import Explainer, Setting
from assistant.report.rows import Report, Row
from assistant.report.workers import explain_in_workers
from assistant.state import State
from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import voice
from wsrp_engine.errors import Cancelled
from wsrp_engine.explain.inquiry import Method
from wsrp_engine.questions.bottlenecks import bottlenecks
from wsrp_engine.search.router import Router

# A process takes about as long to start as this many tasks take to explain.
_TASKS_PER_PROCESS = 3
# Each process holds the whole day, so memory sets the limit.
_MOST_PROCESSES = 8


def survey(
    state: State,
    seconds: float,
    method: Method,
    on_progress: Callable[[int, int], None],
    cancel: threading.Event | None = None,
) -> Report:
    """`on_progress` gets how many tasks are explained, and of how many.

    Ctrl-C or `cancel` ends it early, and the tasks that were not reached are marked so.
    """
    tasks = _one_for_each_row(state)
    setting = Setting(state, seconds, method, voice().language)
    rows: dict[str, Row] = {}
    blocks = None
    with suppress(KeyboardInterrupt, Cancelled), closing(_explain(setting, tasks)) as found:
        on_progress(0, len(tasks))
        blocks = bottlenecks(Router(state.day, state.plan, state.promises), Budget(seconds, cancel))
        for row in found:
            # The solver may have swallowed the interrupt, and given up on this very task.
            if cancel and cancel.is_set():
                break
            rows[row.task] = row
            on_progress(len(rows), len(tasks))
    unreached = {"remedy": "not-explained", "why": say("report-not-reached")}
    every = (rows.get(task) or Row.about(state.day, task, **unreached) for task in tasks)
    return Report(state, tuple(sorted(every, key=lambda row: row.rank)), blocks)


def _one_for_each_row(state: State) -> list[str]:
    """A wish about either end of a shipment is about both, so the pickup stands for the two."""
    day, planned = state.day, state.plan.owner_of
    firsts = (
        next(end for end in day.both_ends(task) if end not in planned)
        for task in state.plan.undone(day)
    )
    return list(dict.fromkeys(firsts))


def _explain(setting: Setting, tasks: list[str]) -> Generator[Row, None, None]:
    if (worth_starting := len(tasks) // _TASKS_PER_PROCESS) > 1:
        yield from explain_in_workers(
            setting, tasks, min(_cores(), _MOST_PROCESSES, worth_starting)
        )
    elif tasks:
        yield from map(Explainer(setting).explain, tasks)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
