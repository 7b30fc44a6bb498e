"""The standard streams: results go to one, and warnings and progress to the other."""

import io
import json
import os
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator

_WIDEST_TEXT = 100


def prepare() -> None:
    """After this, no stream is missing, and no character can fail to be read or written."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: PTH123, SIM115 - open until exit
        elif isinstance(stream, io.TextIOWrapper):
            # A pipe or a file has no encoding of its own, and Windows would guess a code page.
            is_piped_in = name == "stdin" and not stream.isatty()
            stream.reconfigure(encoding="utf-8" if is_piped_in else None, errors="replace")


def show(text: str = "") -> None:
    """Words for a person, wrapped where they go to a terminal."""
    lines = map(_harmless, text.split("\n"))
    print("\n".join(map(_wrapped, lines) if sys.stdout.isatty() else lines), flush=True)


def show_json(data: object) -> None:
    """One line of ASCII, which is the same in every encoding."""
    print(json.dumps(data), flush=True)


def show_file(content: str) -> None:
    """The content of a file, which is UTF-8 whatever the terminal's encoding."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    # In pieces: one large write to a pipe that closes can end early with no error.
    sys.stdout.writelines(content.splitlines(keepends=True))


def note(text: str) -> None:
    print("\n".join(map(_harmless, text.split("\n"))), file=sys.stderr, flush=True)


def notes(texts: Iterable[str]) -> None:
    for text in texts:
        note(text)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        note(words("cli-warning", warning=warning))


def words(key: str, /, **arguments: object) -> str:
    """The catalogue, for the modules that `--help` loads: it should not wait for Fluent."""
    from assistant.catalogue import say

    return say(key, **arguments)


def typed_lines() -> Iterator[str]:
    """Each line is read only when it is asked for, so a script can wait for every answer."""
    while True:
        if sys.stdin.isatty():
            print("> ", end="", file=sys.stderr, flush=True)
        line = sys.stdin.readline()
        if not line:
            return
        yield line.rstrip("\r\n").removeprefix("\N{BYTE ORDER MARK}")


def _harmless(line: str) -> str:
    # Imported here, because `--help` should not wait for the readers of every format.
    from wsrp_engine.formats.names import printable

    return _indent(line) + printable(line)


def _wrapped(line: str) -> str:
    width = min(max(shutil.get_terminal_size().columns, 20), _WIDEST_TEXT)
    return textwrap.fill(
        line, width, subsequent_indent=_indent(line), break_on_hyphens=False, break_long_words=False
    )


def _indent(line: str) -> str:
    return line[: len(line) - len(line.lstrip(" "))]
