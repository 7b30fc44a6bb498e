"""The commands and their flags."""

import argparse
import difflib
import os
import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from assistant.cli.wording import Wording, languages
from assistant.examples import NAMES

_LONGEST_SECONDS = 86_400
_LAST_PORT = 65_535
_USUAL_LANGUAGE = "en"
_SOUTH_OF_THE_EQUATOR = re.compile(r"-[\d.]")


class Command(NamedTuple):
    name: str
    # The module of `commands` that has a function of this name.
    module: str
    # Keys of `_ARGUMENTS`.
    arguments: str


# How a day's files are read. Each goes to `load` as it was typed.
READING = ("lunch", "date", "shift", "depot", "osrm", "geocoder", "unit", "rounding", "zone")
_READING = " ".join(f"--{name}" for name in READING)
_OPENING = f"instance? --plan --example --seconds --method {_READING}"
_EVERYWHERE = ("--db", "--lang")
COMMANDS = {
    command.name: command
    for command in (
        Command("chat", "talking", f"{_OPENING} --resume"),
        Command("ask", "talking", f"{_OPENING} questions --resume --json"),
        Command("serve", "serving", f"{_OPENING} --resume --port --no-browser"),
        Command("report", "reporting", f"{_OPENING} --json --csv --html --together"),
        Command("check", "files", f"instance plan --json {_READING}"),
        Command("solve", "solving", f"instance --exact --seconds -o {_READING}"),
        Command("convert", "files", f"instance --plan --to -o {_READING}"),
        Command("template", "files", "file -o --force"),
        Command("history", "saved", "words --sessions --json"),
        Command("replay", "comparing", "session --json"),
        Command("export", "saved", "session -o --force"),
        Command("delete", "saved", "session"),
        Command("scenarios", "comparing", "paths --json"),
    )
}

_SWITCH = {"action": "store_true"}
# The help of each is the message `flag-` or `value-` and its bare name.
_ARGUMENTS: dict[str, dict[str, Any]] = {
    "instance": {"metavar": "INSTANCE"},
    "instance?": {"metavar": "INSTANCE", "nargs": "?"},
    "plan": {"metavar": "PLAN", "nargs": "?"},
    "questions": {"metavar": "QUESTION", "nargs": "*"},
    "file": {"metavar": "FILE", "nargs": "?"},
    "words": {"metavar": "WORDS", "nargs": "*"},
    "session": {"metavar": "SESSION"},
    "paths": {"metavar": "PATH", "nargs": "+"},
    "--plan": {},
    "--example": {"choices": NAMES},
    "--resume": {"metavar": "SESSION"},
    "--lunch": {"metavar": "RULE"},
    "--date": {},
    "--shift": {"metavar": "HH:MM-HH:MM"},
    "--depot": {"metavar": "LAT,LON"},
    "--osrm": {"metavar": "URL"},
    "--geocoder": {"metavar": "URL"},
    "--unit": {"choices": ("minutes", "seconds", "hours")},
    "--zone": {},
    "--rounding": {"metavar": "RULE"},
    "--seconds": {"metavar": "N"},
    "--method": {"choices": ("auto", "ilp")},
    "--port": {"metavar": "N"},
    "--to": {"choices": ("vroom",)},
    "--no-browser": _SWITCH,
    "--exact": _SWITCH,
    "--json": _SWITCH,
    "--csv": _SWITCH,
    "--together": _SWITCH,
    "--html": {"metavar": "FILE"},
    "--sessions": _SWITCH,
    "--force": _SWITCH,
    "-o": {"metavar": "FILE"},
    "--db": {"metavar": "FILE"},
    "--lang": {"metavar": "LANGUAGE"},
}


def parse(argv: Sequence[str]) -> tuple[Command, argparse.Namespace]:
    """In two steps, since subparsers would not let a flag stand between two questions.

    The result's `language` is the one to speak; its `lang` is None unless the flag was given.
    """
    words = _with_values_joined(argv)
    flagged = [word.partition("=")[2] for word in _flags(words) if word.startswith("--lang=")]
    wording = _wording(flagged[-1] if flagged else os.environ.get("WSRP_LANG") or _USUAL_LANGUAGE)
    with wording.in_argparse():
        command, words = _choose_command(words, wording)
        summary = wording.help[f"command-{command.name}"]
        parser = argparse.ArgumentParser(f"wsrp {command.name}", description=summary)
        for key in (*command.arguments.split(), *_EVERYWHERE):
            _add(parser, key, wording)
        args, strays = parser.parse_known_intermixed_args(words)
        if strays:
            parser.error(_about_strays(command, strays, wording))
    args.language = (_wording(args.lang) if args.lang else wording).language
    return command, args


def _flags(words: Sequence[str]) -> Sequence[str]:
    return words[: words.index("--")] if "--" in words else words


def _with_values_joined(argv: Sequence[str]) -> list[str]:
    """The language is needed before parsing, and argparse takes -33.9,18.4 for a flag."""
    words: list[str] = []
    for word in (flags := _flags(argv)):
        flag = words[-1] if words else ""
        is_southern = flag == "--depot" and _SOUTH_OF_THE_EQUATOR.match(word)
        if is_southern or (flag in _EVERYWHERE and not word.startswith("-")):
            words[-1] += f"={word}"
        else:
            words.append(word)
    return [*words, *argv[len(flags) :]]


def _wording(language: str) -> Wording:
    # As a system spells it too: FR, fr-CA, fr_FR.UTF-8.
    code = re.split(r"[-_.]", language.strip().lower())[0]
    if code not in languages():
        from wsrp_engine.errors import InputError

        names = {"language": repr(language), "known": ", ".join(languages())}
        raise InputError(Wording(_USUAL_LANGUAGE).complaint("usage-language", **names))
    return Wording(code)


def _choose_command(words: list[str], wording: Wording) -> tuple[Command, list[str]]:
    """`--db` and `--lang` may come before the command."""
    leading = tuple(f"{flag}=" for flag in _EVERYWHERE)
    at = next((i for i, word in enumerate(words) if not word.startswith(leading)), None)
    if at is not None and words[at] in ("-h", "--help", "--version"):
        _top_parser(wording).parse_args([words[at]])
    if at is None or words[at].startswith("-"):
        return COMMANDS["chat"], words
    if (name := words[at]) not in COMMANDS:
        near = difflib.get_close_matches(name, COMMANDS, n=1)
        key, hint = ("usage-near-command", {"near": near[0]}) if near else ("usage-no-command", {})
        _top_parser(wording).error(wording.complaint(key, name=repr(name), **hint))
    return COMMANDS[name], words[:at] + words[at + 1 :]


def _add(parser: argparse.ArgumentParser, key: str, wording: Wording) -> None:
    name = key.removesuffix("?")
    settings = {**_ARGUMENTS[key]}
    settings["help"] = wording.help[f"flag-{name.lstrip('-')}" if "-" in name else f"value-{name}"]
    if "metavar" in settings:
        word = settings["metavar"]
        settings["metavar"] = wording.help.get(f"blank-{word.lower()}", word)
    if key == "--seconds":
        settings["type"] = _number(float, _LONGEST_SECONDS, wording)
    elif key == "--port":
        settings["type"] = _number(int, _LAST_PORT, wording)
    parser.add_argument(*(("-o", "--output") if key == "-o" else (name,)), **settings)


def _number(kind: type[float], most: int, wording: Wording) -> Callable[[str], float]:
    def read(text: str) -> float:
        try:
            if 0 < (number := kind(text)) <= most:
                return number
        except ValueError:
            pass
        key = "usage-whole-number" if kind is int else "usage-number"
        raise argparse.ArgumentTypeError(wording.complaint(key, text=repr(text), most=most))

    return read


def _about_strays(command: Command, strays: list[str], wording: Wording) -> str:
    keys, words = command.arguments.split(), " ".join(strays)
    if "plan" in keys and "--plan" in strays:
        return wording.complaint("usage-stray-plan-flag", words=words)
    if "--plan" in keys and not strays[0].startswith("-"):
        return wording.complaint("usage-stray-plan", words=words, plan=strays[0])
    return wording.complaint("usage-strays", words=words)


class _Version(argparse.Action):
    """Looks the version up only when asked, which every other command would wait for."""

    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"wsrp {version('wsrp-assistant')}")
        parser.exit()


def _top_parser(wording: Wording) -> argparse.ArgumentParser:
    words = wording.help
    commands = "\n".join(f"  {name:<10} {words[f'command-{name}']}" for name in COMMANDS)
    parser = argparse.ArgumentParser(
        "wsrp",
        usage=words["help-synopsis"],
        description=f"{words['help-summary']}\n\n{words['help-commands']}\n{commands}",
        epilog=words["help-epilogue"],
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help=words["flag-version"])
    for key in _EVERYWHERE:
        _add(parser, key, wording)
    return parser
