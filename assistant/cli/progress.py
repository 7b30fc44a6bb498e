"""Progress on standard error: a bar in a terminal, and a few plain lines anywhere else."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import TYPE_CHECKING

from assistant.cli import console

if TYPE_CHECKING:
    from assistant.reply import Reply

# Takes what is being done, and the share of all the work that is done.
Report = Callable[[str, float], None]

_LINES_IN_A_LOG = 10
_QUIET_SECONDS = 2


@contextmanager
def progress() -> Iterator[Report]:
    """Nothing is drawn, or imported to draw it, until there is something to report."""
    with ExitStack() as stack:

        @cache
        def display() -> Report:
            return stack.enter_context(_bar()) if sys.stderr.isatty() else _plain_lines()

        yield lambda message, share: display()(message, share)


@contextmanager
def partial_replies() -> Iterator[Callable[["Reply"], None]]:
    """Shows how far an answer has got, where it says so and is taking a while."""
    began = time.monotonic()
    with progress() as show:

        def on_progress(reply: "Reply") -> None:
            if reply.share is not None and time.monotonic() - began > _QUIET_SECONDS:
                show(reply.paragraphs[0].text, reply.share)

        yield on_progress


@contextmanager
def _bar() -> Iterator[Report]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = (TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn())
    screen = Console(stderr=True)
    with Progress(*columns, console=screen, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=1)
        yield lambda message, share: bar.update(task, description=message, completed=share)


def _plain_lines() -> Report:
    told: set[int] = set()

    def report(message: str, share: float) -> None:
        if (step := int(share * _LINES_IN_A_LOG)) not in told:
            told.add(step)
            console.note(f"{share:.0%} {message}")

    return report
