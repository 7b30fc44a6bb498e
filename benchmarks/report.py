"""Results as Markdown, ready to be read or pasted into the docs."""

import os
import platform
from collections.abc import Sequence
from typing import NamedTuple


class Target(NamedTuple):
    goal: str
    figure: str
    # None where it could not be measured.
    is_met: bool | None


def print_targets(targets: Sequence[Target]) -> int:
    """Returns the exit code."""
    print_header("Targets", "Target", "Measured", "Met")
    for goal, figure, is_met in targets:
        print_row(goal, figure, {True: "yes", False: "no", None: "not measured"}[is_met])
    return int(any(target.is_met is False for target in targets))


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    print_row(*columns)
    print_row(*["---"] * len(columns))


def print_machine() -> None:
    system = f"{platform.system()} {platform.machine()}"
    print(f"Python {platform.python_version()}, {system}, {os.cpu_count()} cores")
