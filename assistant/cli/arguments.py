"""The commands and their flags."""

import argparse
import difflib
from collections.abc import Sequence
from typing import Any, NamedTuple

from assistant.examples import NAMES

_LONGEST_SECONDS = 86_400


class Command(NamedTuple):
    name: str
    # The module of `commands` that has a function of this name.
    module: str
    summary: str
    # Keys of `_ARGUMENTS`.
    arguments: str


_OPENING = "instance? --plan --example --lunch --seconds --method"
COMMANDS = {
    command.name: command
    for command in (
        Command("chat", "talking", "open the chat (the default)", f"{_OPENING} --resume"),
        Command(
            "ask",
            "talking",
            "answer questions without the screen",
            f"{_OPENING} questions --resume --json",
        ),
        Command("report", "reporting", "explain every undone task", f"{_OPENING} --json --csv"),
        Command("check", "files", "check a plan against the rules", "instance plan --lunch --json"),
        Command("solve", "solving", "make a plan", "instance --lunch --exact --seconds -o"),
        Command("convert", "files", "print a day as JSON", "instance --lunch -o"),
        Command("template", "files", "write a workbook to fill in", "file -o --force"),
        Command("history", "saved", "list or search saved answers", "words --sessions --json"),
        Command("replay", "comparing", "ask a saved session again, and compare", "session --json"),
        Command(
            "export", "saved", "write a session as Markdown or a scenario", "session -o --force"
        ),
        Command("delete", "saved", "delete a saved session", "session"),
        Command("scenarios", "comparing", "run scripted conversations", "paths --json"),
    )
}


def _seconds(text: str) -> float:
    try:
        if 0 < (seconds := float(text)) <= _LONGEST_SECONDS:
            return seconds
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a number above 0, up to {_LONGEST_SECONDS}")


def _switch(help: str) -> dict[str, Any]:
    return {"action": "store_true", "help": help}


_DAY = "the day: JSON, a workbook, a folder of CSV files or a VROOM problem"
_SESSION = 'the id of a saved session, or "last"'
_ARGUMENTS: dict[str, dict[str, Any]] = {
    "instance": {"metavar": "INSTANCE", "help": _DAY},
    "instance?": {"metavar": "INSTANCE", "nargs": "?", "help": _DAY},
    "plan": {"metavar": "PLAN", "nargs": "?", "help": "not needed if the day's tables hold one"},
    "questions": {"metavar": "QUESTION", "nargs": "*", "help": "with none, read from the input"},
    "file": {"metavar": "FILE", "nargs": "?", "help": "ending in .xlsx (default: day.xlsx)"},
    "words": {"metavar": "WORDS", "nargs": "*", "help": "all must be in the question or answer"},
    "session": {"metavar": "SESSION", "help": _SESSION},
    "paths": {"metavar": "PATH", "nargs": "+", "help": "a scenario, or a folder of them"},
    "--plan": {"help": "the day's plan; with none, one is made first"},
    "--example": {"choices": NAMES, "help": "a bundled day with its plan"},
    "--resume": {"metavar": "SESSION", "help": f"go on where it stopped: {_SESSION}"},
    "--lunch": {"metavar": "RULE", "help": "12:00-14:00/60, or none; overrides the file"},
    "--seconds": {
        "type": _seconds,
        "metavar": "N",
        "help": "the time limit (default: 15 for each answer, 30 for making a plan)",
    },
    "--method": {"choices": ("auto", "ilp"), "help": "ilp turns the search off: the reference"},
    "--exact": _switch("solve Model 1, and say whether the plan is proven best"),
    "--json": _switch("print JSON"),
    "--csv": _switch("print CSV"),
    "--sessions": _switch("list sessions, not answers"),
    "--force": _switch("write over a file that exists"),
    "-o": {"metavar": "FILE", "help": "write this file, in the format that its ending names"},
    "--db": {"metavar": "FILE", "help": "the history (default: WSRP_DB, else in your data folder)"},
}


def parse(argv: Sequence[str]) -> tuple[Command, argparse.Namespace]:
    """In two steps, since subparsers would not let a flag stand between two questions."""
    top = _top_parser()
    leading, rest = _split(list(argv))
    if rest and rest[0] in ("-h", "--help", "--version"):
        top.parse_args(rest[:1])
    name = rest.pop(0) if rest and not rest[0].startswith("-") else "chat"
    if name not in COMMANDS:
        near = difflib.get_close_matches(name, COMMANDS, n=1)
        hint = f"Did you mean {near[0]}?" if near else "To open a day: wsrp chat FILE"
        top.error(f"{name!r} is not a command. {hint}")
    command = COMMANDS[name]
    parser = argparse.ArgumentParser(f"wsrp {name}", description=command.summary)
    for key in (*command.arguments.split(), "--db"):
        names = ("-o", "--output") if key == "-o" else (key.removesuffix("?"),)
        parser.add_argument(*names, **_ARGUMENTS[key])
    args, strays = parser.parse_known_intermixed_args([*leading, *rest])
    if strays:
        parser.error(f"unrecognized arguments: {' '.join(strays)}{_hint(command, strays)}")
    return command, args


def _hint(command: Command, strays: list[str]) -> str:
    keys = command.arguments.split()
    if "plan" in keys and "--plan" in strays:
        return ". Here the plan follows the day, without --plan."
    if "--plan" in keys and not strays[0].startswith("-"):
        return f". If that is the plan, write --plan {strays[0]}."
    return ""


def _split(argv: list[str]) -> tuple[list[str], list[str]]:
    """`--db` may come before the command."""
    first = next(iter(argv), "")
    length = 2 if first == "--db" else 1 if first.startswith("--db=") else 0
    return argv[:length], argv[length:]


class _Version(argparse.Action):
    """Looks the version up only when asked, which every other command would wait for."""

    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"wsrp {version('wsrp-assistant')}")
        parser.exit()


def _top_parser() -> argparse.ArgumentParser:
    commands = "\n".join(f"  {c.name:<10} {c.summary}" for c in COMMANDS.values())
    parser = argparse.ArgumentParser(
        "wsrp",
        usage="wsrp [--db FILE] [COMMAND ...]",
        description=f"Explains a field-service schedule.\n\ncommands:\n{commands}",
        epilog="With no command, the chat opens on an example. Each command has its own --help.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    parser.add_argument("--db", **_ARGUMENTS["--db"])
    return parser
