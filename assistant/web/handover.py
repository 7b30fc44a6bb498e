"""What the server leaves for each tab's process, so that the day is read and planned only once."""

import os
import pickle
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from assistant.state import State
from wsrp_engine.explain.inquiry import Method

_VARIABLE = "WSRP_HANDOVER"
_FILE = "handover.pickle"


class Handover(NamedTuple):
    state: State
    name: str
    history: Path
    seconds: float
    method: Method
    sources: tuple[Path, ...]
    language: str
    notices: list[str]
    # The saved session to go on with, if the user named one.
    session: int | None


@contextmanager
def handing_over(handover: Handover) -> Iterator[Path]:
    """Gives a folder that is its owner's alone, and that our child processes can find."""
    with TemporaryDirectory(prefix="wsrp-") as name:
        (Path(name) / _FILE).write_bytes(pickle.dumps(handover))
        os.environ[_VARIABLE] = name
        try:
            yield Path(name)
        finally:
            del os.environ[_VARIABLE]


def take_over() -> tuple[Handover, Path]:
    folder = Path(os.environ[_VARIABLE])
    return pickle.loads((folder / _FILE).read_bytes()), folder
