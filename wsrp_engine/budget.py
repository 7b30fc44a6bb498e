"""How long a piece of work may take, and a way to stop it from another thread."""

import threading
import time

from wsrp_engine.errors import Cancelled

_GRACE_SECONDS = 0.5


class OutOfTime(Exception):
    pass


class Budget:
    def __init__(self, seconds: float, cancel: threading.Event | None = None) -> None:
        self._deadline = time.monotonic() + seconds
        self.cancel = cancel or threading.Event()

    @property
    def left(self) -> float:
        return max(0.0, self._deadline - time.monotonic())

    def spent(self) -> bool:
        """Whether the time is up. Raises `Cancelled` once the caller has asked to stop."""
        if self.cancel.is_set():
            raise Cancelled("Cancelled.")
        return time.monotonic() >= self._deadline

    def require_time(self) -> None:
        """Raises `OutOfTime` once the time is up."""
        if self.spent():
            raise OutOfTime

    def grace(self) -> "Budget":
        """For a short last step, without which all that was found would be lost."""
        return Budget(max(self.left, _GRACE_SECONDS), self.cancel)

    def share(self, fraction: float) -> "Budget":
        """A part of what is left, so that one step cannot starve those after it."""
        return Budget(self.left * fraction, self.cancel)
