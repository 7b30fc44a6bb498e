"""What is wrong with a file, gathered so that the user hears all of it at once."""

from pathlib import Path
from typing import NoReturn

from wsrp_engine.errors import InputError
from wsrp_engine.formats.names import printable

_SHOWN = 20
# Past this many, the file is of another kind altogether and reading on only costs time.
_COUNTED = 1000


class Findings:
    def __init__(self, source: Path | str, warnings: list[str]) -> None:
        self._source = printable(str(source))
        self._warnings = warnings
        self._errors: list[str] = []
        self._topics: set[str] = set()
        self.caveats: list[str] = []
        self.notes: list[str] = []

    def of_file(self, path: Path) -> "Findings":
        """Findings for one file of a folder, whose warnings join these."""
        return Findings(path, self._warnings)

    def warn(self, message: str, topic: str | None = None) -> None:
        """Only the first warning on each topic is kept."""
        topic = topic or message
        if topic not in self._topics and len(self._topics) < _SHOWN * 2:
            self._topics.add(topic)
            self._warnings.append(f"{self._source}: {message}")

    def caveat(self, message: str, topic: str | None = None) -> None:
        """A warning that every answer must repeat, since it may make that answer false."""
        if (topic or message) not in self._topics:
            self.caveats.append(message)
        self.warn(message, topic)

    def error(self, where: str, cause: str) -> None:
        self._errors.append(f"{where}: {cause}" if where else cause)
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
            return InputError(f"{self._source}: {errors[0]}")
        at_least = "at least " if len(self._errors) >= _COUNTED else ""
        lines = [f"{self._source} has {at_least}{len(errors)} errors:", *errors[:_SHOWN]]
        if len(errors) > _SHOWN:
            lines.append(f"and {at_least}{len(errors) - _SHOWN} more")
        return InputError("\n  ".join(lines))
