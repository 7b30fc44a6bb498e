"""Processes that explain one task at a time, and never outlive their time or their parent.

They talk over plain pipes: a pool outlives a killed parent, or waits for ever for a killed child.
"""

import gc
import math
import multiprocessing
import os
import pickle
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Sequence
from contextlib import ExitStack, closing, suppress
from multiprocessing.connection import Connection, wait

from assistant.catalogue import say
from assistant.report.explaining import Explainer, Setting
from assistant.report.rows import Row
from wsrp_engine.errors import WsrpError

# The engine keeps to the time limit itself. This many seconds after it, a worker is stuck.
_GRACE = 1.0
# A worker's first task also imports the solver.
_FIRST_GRACE = 5.0


def explain_in_workers(
    setting: Setting,
    tasks: Sequence[str],
    processes: int,
    explainer: Callable[[Setting], Explainer] = Explainer,
) -> Generator[Row, None, None]:
    """In the order in which they are finished."""
    waiting, briefing = deque(tasks), pickle.dumps((explainer, setting))
    with ExitStack() as stack:

        def started(count: int) -> list[_Worker]:
            new = [stack.enter_context(closing(_Worker(setting.seconds))) for _ in range(count)]
            for worker in new:
                worker.brief(briefing)
            return new

        workers = started(processes)
        while waiting or any(worker.task for worker in workers):
            patience = min(worker.deadline for worker in workers) - time.monotonic()
            wait([worker.pipe for worker in workers], None if patience == math.inf else patience)
            for worker in [*workers]:
                task = worker.task
                try:
                    if not worker.pipe.poll():
                        worker.require_time_left()
                        continue
                    row = worker.pipe.recv()
                except (EOFError, OSError) as error:
                    if task is None:
                        raise WsrpError(say("report-cannot-start")) from error
                    key = "report-out-of-time" if isinstance(error, TimeoutError) else "report-lost"
                    row = Row.about(setting.state.day, task, why=say(key))
                    workers.remove(worker)
                    worker.close()
                    workers += started(1 if waiting else 0)
                else:
                    if waiting:
                        worker.assign(waiting.popleft())
                    else:
                        workers.remove(worker)
                        worker.close()
                if row:
                    yield row


class _Worker:
    """It answers its briefing with None, and each task with a row."""

    def __init__(self, seconds: float) -> None:
        self.task: str | None = None
        self.deadline = math.inf
        self._seconds = seconds
        # A fork would copy the locks of the solver's threads and of the progress bar's.
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
        # The process inherits this, so that Ctrl-C reaches only us.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            self._process.start()
        finally:
            signal.signal(signal.SIGINT, handler)
            theirs.close()

    def brief(self, briefing: bytes) -> None:
        # Here and below, a worker that has died shows as the end of its pipe when that is read.
        with suppress(OSError):
            self.pipe.send_bytes(briefing)

    def assign(self, task: str) -> None:
        grace = _GRACE if self.task else _FIRST_GRACE
        self.task, self.deadline = task, time.monotonic() + self._seconds + grace
        with suppress(OSError):
            self.pipe.send(task)

    def require_time_left(self) -> None:
        if time.monotonic() >= self.deadline:
            raise TimeoutError

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


def _serve(pipe: Connection) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        make, setting = pickle.loads(pipe.recv_bytes())
        explainer = make(setting)
        # Each collection would otherwise walk the whole day, again for every few tasks.
        gc.freeze()
        pipe.send(None)
        while True:
            pipe.send(explainer.explain(pipe.recv()))


def _end_with_parent() -> None:
    """A worker in the middle of a task would not see its pipe close."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
