"""What is wrong with a file, gathered so that the user hears all of it at once."""

from pathlib import Path
from typing import NoReturn

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.names import printable

_SHOWN = 20
# Past this many, the file is of another kind altogether and reading on only costs time.
_COUNTED = 1000


def located(where: str, cause: str) -> str:
    return say("file-located", where=where, cause=cause) if where else cause


class Findings:
    def __init__(self, source: Path | str, warnings: list[str]) -> None:
        self._source = printable(str(source))
        self._warnings = warnings
        self._errors: list[str] = []
        self._topics: set[str] = set()
        self.caveats: list[str] = []
        self._caveat_on: dict[str, str] = {}
        self.notes: list[str] = []

    def of_file(self, path: Path) -> "Findings":
        """Findings for one file of a folder, whose warnings join these."""
        return Findings(path, self._warnings)

    def warn(self, message: str, topic: str | None = None) -> None:
        """Only the first warning on each topic is kept."""
        topic = topic or message
        if topic not in self._topics and len(self._topics) < _SHOWN * 2:
            self._topics.add(topic)
            self._warnings.append(located(self._source, message))

    def has_warned(self, topic: str) -> bool:
        return topic in self._topics

    def withdraw(self, topic: str) -> str | None:
        """Take back a caveat that no longer holds, and give its text."""
        message = self._caveat_on.pop(topic, None)
        if message and (warning := located(self._source, message)) in self._warnings:
            self._warnings.remove(warning)
        return message

    def note(self, message: str) -> None:
        """How the file was read, where nothing is amiss."""
        if message not in self.notes:
            self.notes.append(message)

    def caveat(self, message: str, topic: str | None = None) -> None:
        """A warning that every answer must repeat, since it may make that answer false."""
        if (topic or message) not in self._caveat_on:
            self._caveat_on[topic or message] = message
            self.caveats.append(message)
        self.warn(message, topic)

    def error(self, where: str, cause: str) -> None:
        self._errors.append(located(where, cause))
        if len(self._errors) >= _COUNTED:
            raise self._failure()

    @property
    def error_count(self) -> int:
        return len(self._errors)

    def refuse(self, cause: str) -> NoReturn:
        """Stop here, because the rest of the file cannot be judged."""
        self._errors.append(cause)
        raise self._failure()

    def raise_errors(self) -> None:
        if self._errors:
            raise self._failure()

    def _failure(self) -> InputError:
        errors = list(dict.fromkeys(self._errors))
        if len(errors) == 1:
            return InputError(located(self._source, errors[0]))
        ending = "-at-least" if len(self._errors) >= _COUNTED else ""
        lines = [say(f"file-errors{ending}", file=self._source, count=len(errors))]
        lines += errors[:_SHOWN]
        if len(errors) > _SHOWN:
            lines.append(say(f"file-more-errors{ending}", count=len(errors) - _SHOWN))
        return InputError("\n  ".join(lines))
