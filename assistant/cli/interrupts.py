"""Ctrl-C while the solver runs."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def cancelled_by_ctrl_c() -> Iterator[threading.Event]:
    """HiGHS swallows a `KeyboardInterrupt`, so the engine is also told through this event."""
    cancel = threading.Event()

    def interrupt(*_: object) -> None:
        cancel.set()
        raise KeyboardInterrupt

    previous = signal.getsignal(signal.SIGINT)
    if previous is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)
    try:
        yield cancel
    finally:
        signal.signal(signal.SIGINT, previous)
