"""Reading a day's files as the flags say, and telling the user how they were read."""

from argparse import Namespace

from assistant.cli import console
from assistant.cli.arguments import READING
from assistant.cli.progress import progress
from wsrp_engine.formats import Loaded, load


def reading_flags(args: Namespace) -> dict[str, str]:
    return {name: value for name in READING if (value := getattr(args, name)) is not None}


def read(args: Namespace, plan: str | None = None, all_legs: bool = False) -> Loaded:
    """Notes and warnings are the caller's to show: the chat has a place of its own for them."""
    with progress() as report:
        return load(
            args.instance, plan, **reading_flags(args), on_progress=report, all_legs=all_legs
        )


def read_aloud(args: Namespace, plan: str | None = None, all_legs: bool = False) -> Loaded:
    loaded = read(args, plan, all_legs)
    console.notes(loaded.notes)
    console.warn(loaded.warnings)
    return loaded
