"""Every example in the pages on commands, the history and scenarios runs, in its order."""

import re
import shlex

import pytest

from assistant.cli.arguments import COMMANDS, READING
from tests.support import ROOT

BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
EXAMPLE = re.compile(r"^\$ wsrp(.*)\n((?:(?!\$).*\n)*)", re.MULTILINE)


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["commands.md", "history.md", "scenarios.md"])
def test_the_examples_run_and_print_what_is_shown(name, wsrp, chats, folder):
    blocks = BLOCK.findall(page(name))
    assert {language for language, _ in blocks} in ({"console"}, {"console", "toml"})
    for language, text in blocks:
        if language == "toml":
            (folder / "mine.toml").write_text(text, encoding="utf-8")
            continue
        for command, shown in EXAMPLE.findall(text):
            result = wsrp("", *shlex.split(command, comments=True), terminal=True)
            assert result.code == 0, (command, result)
            assert shown in ("", result.out)


def test_every_command_and_flag_is_described():
    text = page("commands.md")
    for command in COMMANDS.values():
        row = next(line for line in text.splitlines() if line.startswith(f"| `{command.name}"))
        flags = [key for key in command.arguments.split() if key.startswith("-")]
        assert [flag for flag in flags if f"`{flag}" not in row and flag[2:] not in READING] == []
        assert ("INSTANCE" in row) == ("--osrm" in flags)
    assert [name for name in READING if f"`--{name}`" not in text] == []
