"""Explaining all the undone tasks, on every core."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import islice
from multiprocessing.connection import Connection, wait
from typing import NamedTuple

from assistant.conversation.conversation import Conversation
from assistant.report.rows import Row, explain_task
from assistant.state import State
from wsrp_engine.errors import WsrpError
from wsrp_engine.explain.inquiry import Method

# A process takes about as long to start as this many tasks take to explain.
_TASKS_PER_PROCESS = 3
# Each process holds the whole day, so memory sets the limit.
_MOST_PROCESSES = 8


class _Setting(NamedTuple):
    state: State
    seconds: float
    method: Method

    def conversation(self) -> Conversation:
        return Conversation(self.state, seconds=self.seconds, method=self.method)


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
    setting = _Setting(state, seconds, method)
    if processes > 1:
        found = _in_parallel(setting, tasks, processes)
    else:
        conversation = setting.conversation()
        found = (explain_task(conversation, task) for task in tasks)
    rows: dict[str, Row] = {}
    with closing(found):
        on_progress(0, len(tasks))
        for row in found:
            rows[row.task] = row
            on_progress(len(rows), len(tasks))
    return sorted((rows[task] for task in tasks), key=lambda row: row.cost)


def _in_parallel(
    setting: _Setting, tasks: Sequence[str], processes: int
) -> Generator[Row, None, None]:
    """Over plain pipes: a pool outlives a killed parent, or waits for ever for a killed child."""
    waiting = iter(tasks)
    with ExitStack() as stack:
        pipes = [stack.enter_context(_helper()) for _ in range(processes)]
        try:
            for pipe, task in zip(pipes, waiting, strict=False):
                pipe.send(setting)
                pipe.send(task)
            for _ in tasks:
                ready = wait(pipes)
                pipe = next(pipe for pipe in pipes if pipe in ready)
                yield pipe.recv()
                for task in islice(waiting, 1):
                    pipe.send(task)
        except (EOFError, OSError) as error:
            raise WsrpError("A process of the report was lost. Is memory short?") from error


@contextmanager
def _helper() -> Iterator[Connection]:
    # A fork would copy the locks of the solver's threads and of the progress bar's.
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs,), daemon=True)
    # The process inherits this, so that Ctrl-C reaches only us.
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        process.start()
    finally:
        signal.signal(signal.SIGINT, handler)
        theirs.close()
    try:
        yield ours
    finally:
        process.kill()
        process.join()
        ours.close()


def _serve(pipe: Connection) -> None:
    with suppress(EOFError, OSError):
        conversation = pipe.recv().conversation()
        while True:
            pipe.send(explain_task(conversation, pipe.recv()))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
