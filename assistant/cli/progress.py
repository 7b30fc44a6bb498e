"""Progress on standard error: a bar in a terminal, and a few plain lines anywhere else."""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache

from assistant.cli import console

# Takes what is being done, and the share of all the work that is done.
Report = Callable[[str, float], None]

_LINES_IN_A_LOG = 10


@contextmanager
def progress() -> Iterator[Report]:
    """Nothing is drawn, or imported to draw it, until there is something to report."""
    with ExitStack() as stack:

        @cache
        def display() -> Report:
            return stack.enter_context(_bar()) if sys.stderr.isatty() else _plain_lines()

        yield lambda message, share: display()(message, share)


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
