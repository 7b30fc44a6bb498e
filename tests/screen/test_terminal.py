"""The installed command in a real terminal, with the bytes that keys send."""

import os
import re
import select
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest

from assistant.history.store import History
from tests.screen.user import PATIENCE, QUESTION
from tests.support import ROOT

termios = pytest.importorskip("termios", reason="this system has no pseudo-terminals")

CODES = re.compile(rb"\x1b\[[0-9;?<>=$ ]*[A-Za-z]")
RIGHT, CTRL_C, CTRL_S, CTRL_Y = "\x1b[C", "\x03", "\x13", "\x19"


class Terminal:
    def __init__(self, descriptor):
        self.descriptor, self.output = descriptor, b""

    def send(self, keys, then):
        start, deadline = len(self.output), time.monotonic() + PATIENCE
        os.write(self.descriptor, keys.encode())
        while then.encode() not in self.output[start:] + CODES.sub(b"", self.output[start:]):
            assert time.monotonic() < deadline, CODES.sub(b"", self.output[start:])[-2000:]
            if select.select([self.descriptor], [], [], 0.1)[0]:
                self.output += os.read(self.descriptor, 65536)


@contextmanager
def wsrp(**environment):
    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    environment |= {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24", "PYTHONUTF8": "1"}
    process = subprocess.Popen(
        [sys.executable, "-m", "assistant"],
        stdin=theirs,
        stdout=theirs,
        stderr=theirs,
        env=os.environ | environment | {"PYTHONPATH": str(ROOT)},
    )
    try:
        yield Terminal(ours), process
    finally:
        process.kill()
        process.wait()
        os.close(ours)
        os.close(theirs)


def test_ask_preview_apply_save_and_leave_without_colour(tmp_path):
    with wsrp(NO_COLOR="1") as (terminal, process):
        terminal.send("", then="Alice")
        terminal.send(f"{QUESTION}\r", then="Apply")
        terminal.send(RIGHT, then="12:00 → 12:20")
        terminal.send(CTRL_Y, then="Applied.")
        terminal.send(CTRL_S, then="Saved.")
        # Leaving gives the terminal its own screen back.
        terminal.send(CTRL_C, then="\x1b[?1049l")
        assert process.wait(PATIENCE) == 0
    assert not re.search(rb"\x1b\[[0-9;]*[34]8;[25];", terminal.output)
    assert [match.question for match in History().search()] == [QUESTION, "apply 2", "save"]
    assert len(list(tmp_path.glob("*.json"))) == 2
