"""The words of `--help` and of argparse itself, in the user's language."""

import argparse
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_MESSAGES = Path(__file__).parent.parent / "messages"
_PLAIN_MESSAGE = re.compile(r"^([\w-]+) = ([^{\n]+)$", re.MULTILINE)

# What argparse asks gettext for, and our key for it. Its named blanks are our variables.
_HEADINGS = {
    "positional arguments": "help-positionals",
    "options": "help-options",
    "show this help message and exit": "help-help",
}
_COMPLAINTS = {
    "%(prog)s: error: %(message)s\n": "usage-error",
    "argument %(argument_name)s: %(message)s": "usage-argument",
    "the following arguments are required: %s": "usage-required",
    "expected one argument": "usage-needs-value",
    "ignored explicit argument %r": "usage-takes-no-value",
    "ambiguous option: %(option)s could match %(matches)s": "usage-ambiguous",
    "invalid choice: %(value)r (choose from %(choices)s)": "usage-choice",
}
_BLANK = re.compile(r"%(?:\((\w+)\))?[sr]")


def languages() -> list[str]:
    return sorted(path.parent.name for path in _MESSAGES.glob("*/cli-help.ftl"))


class Wording:
    """Help has no variables, so it is read as plain lines: Fluent would triple its wait."""

    def __init__(self, language: str) -> None:
        self.language = language
        text = (_MESSAGES / language / "cli-help.ftl").read_text(encoding="utf-8")
        self.help: dict[str, str] = dict(_PLAIN_MESSAGE.findall(text))

    def complaint(self, key: str, /, **arguments: object) -> str:
        from assistant.catalogue import CATALOGUE

        return CATALOGUE.messages(self.language).format(key, arguments)

    @contextmanager
    def in_argparse(self) -> Iterator[None]:
        """Python ships no translations, and argparse's only hook is the `_` of its module."""
        namespace = vars(argparse)
        usual, namespace["_"] = namespace["_"], self._translated
        try:
            yield
        finally:
            namespace["_"] = usual

    def _translated(self, english: str) -> str:
        if english == "usage: ":
            return f"{self.help['help-usage']} "
        if english in _HEADINGS:
            return self.help[_HEADINGS[english]]
        if english in _COMPLAINTS:
            blanks = {blank[1] or "value": blank[0] for blank in _BLANK.finditer(english)}
            return self.complaint(_COMPLAINTS[english], **blanks) + "\n" * english.endswith("\n")
        return english
