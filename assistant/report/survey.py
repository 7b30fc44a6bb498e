"""Explaining all the undone tasks, on every core."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Generator, Sequence
from contextlib import closing

from assistant.conversation.conversation import Conversation
from assistant.conversation.state import State
from assistant.report.rows import Row, explain_task
from wsrp_engine.errors import WsrpError
from wsrp_engine.explain.explain import Method

# A process takes about as long to start as this many tasks take to explain.
_TASKS_PER_PROCESS = 3
# Each process holds the whole day, so memory sets the limit.
_MOST_PROCESSES = 8
# Beyond an answer's own limit, after which its process is taken to have been killed.
_GRACE_SECONDS = 120

_conversation: Conversation


def survey(
    state: State,
    seconds: float,
    method: Method,
    on_progress: Callable[[int, int], None],
    processes: int | None = None,
) -> list[Row]:
    """Cheapest first. `on_progress` gets how many tasks are explained, and of how many."""
    tasks = state.plan.undone(state.day)
    processes = processes or min(_cores(), _MOST_PROCESSES, len(tasks) // _TASKS_PER_PROCESS)
    if processes > 1:
        found = _in_parallel(state, seconds, method, tasks, processes)
    else:
        conversation = Conversation(state, seconds=seconds, method=method)
        found = (explain_task(conversation, task) for task in tasks)
    rows: dict[str, Row] = {}
    with closing(found):
        on_progress(0, len(tasks))
        for row in found:
            rows[row.task] = row
            on_progress(len(rows), len(tasks))
    return sorted((rows[task] for task in tasks), key=lambda row: row.cost)


def _in_parallel(
    state: State, seconds: float, method: Method, tasks: Sequence[str], processes: int
) -> Generator[Row, None, None]:
    # The processes inherit this, so Ctrl-C reaches only us, and leaving the pool ends them.
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        # A fork would copy the locks of the solver's threads and of the progress bar's.
        pool = multiprocessing.get_context("spawn").Pool(processes, _open, (state, seconds, method))
    finally:
        signal.signal(signal.SIGINT, handler)
    with pool:
        rows = pool.imap_unordered(_explain, tasks)
        for _ in tasks:
            try:
                yield rows.next(seconds + _GRACE_SECONDS)
            except multiprocessing.TimeoutError:
                raise WsrpError("A process of the report was lost. Is memory short?") from None


def _open(state: State, seconds: float, method: Method) -> None:
    global _conversation
    _conversation = Conversation(state, seconds=seconds, method=method)


def _explain(task: str) -> Row:
    return explain_task(_conversation, task)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
