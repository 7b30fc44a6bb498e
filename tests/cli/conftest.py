import io
import json
import shutil
import sys
from typing import NamedTuple

import pytest

from assistant.cli.main import main
from tests.scripted.one_road import DAY, PLAN


class Result(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def answers(self):
        return [json.loads(line) for line in self.out.splitlines()]


class Input(io.BytesIO):
    def __init__(self, data, is_terminal):
        super().__init__(data)
        self.isatty = lambda: is_terminal


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with the one road as day.json and plan.json."""
    monkeypatch.chdir(tmp_path)
    shutil.copy(DAY, "day.json")
    shutil.copy(PLAN, "plan.json")
    return tmp_path


@pytest.fixture
def wsrp(folder, capsys, monkeypatch):
    """Runs a command in this process. The first argument is split into words."""
    monkeypatch.setenv("WSRP_DEBUG", "1")

    def run(words, *more, stdin=b"", terminal=False):
        stream = io.TextIOWrapper(Input(stdin, terminal), encoding="utf-8", newline="\n")
        monkeypatch.setattr(sys, "stdin", stream)
        code = main([*words.split(), *map(str, more)])
        return Result(code, *capsys.readouterr())

    return run


@pytest.fixture
def chats(monkeypatch):
    """The session and the notices of each chat that would have opened."""
    opened = []
    monkeypatch.setattr("assistant.screen.app.run_chat", lambda *given: opened.append(given))
    return opened
