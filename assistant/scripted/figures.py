"""An answer's figures: what it found, without its wording or the timing of its routes."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from assistant.catalogue import say
from wsrp_engine.formats.names import printable
from wsrp_engine.model.clock import clock, exact
from wsrp_engine.model.edits import LIMITS, Change

_WORDING = {"question", "text", "message", "suggestions", "examples", "caveats"}
_WORDING |= {"offers", "last_resorts"}
# Several routes may share every figure, and how far a search looked depends on the machine.
_INCIDENTAL = {"routes", "moved", "order", "looked"}


class Difference(NamedTuple):
    figure: str
    expected: Any
    # None where the answer has no such figure.
    found: Any

    def __str__(self) -> str:
        key = "scenario-no-figure" if self.found is None else "scenario-differs"
        shown = {"expected": _shown(self.expected), "found": _shown(self.found)}
        return printable(say(key, figure=self.figure, **shown))

    @property
    def part(self) -> str:
        """The key at the top of the figures that it lies under."""
        return self.figure.partition(".")[0]


def figures(data: Any) -> Any:
    """From an answer's JSON. Null becomes false, because TOML has no null."""
    if isinstance(data, list | tuple):
        return [figures(entry) for entry in data]
    if not isinstance(data, dict):
        return False if data is None else data
    found: dict[str, Any] = {}
    for key, value in data.items():
        if key == "options" and value:
            found |= figures(value)
        elif key == "changes":
            found |= _measures([Change.model_validate(change) for change in value])
        elif key not in _WORDING | _INCIDENTAL:
            found[key] = figures(value)
    return found


def differences(expected: Any, found: Any, figure: str = "") -> Iterator[Difference]:
    """Only what is expected is compared, so a figure that a later release adds is no difference."""
    if isinstance(expected, dict) and isinstance(found, dict):
        for key, value in expected.items():
            yield from differences(value, found.get(key), f"{figure}.{key}" if figure else key)
    elif isinstance(expected, list) and isinstance(found, list) and len(expected) == len(found):
        for index, (value, entry) in enumerate(zip(expected, found, strict=True)):
            yield from differences(value, entry, f"{figure}[{index}]")
    elif not _is_same(expected, found):
        yield Difference(figure, expected, found)


def is_proven(data: Any) -> bool:
    """Whether no part of an answer is left unproven."""
    if isinstance(data, dict):
        return data.get("proven") is not False and all(map(is_proven, data.values()))
    return True


def settled_figures(data: dict[str, Any]) -> list[str]:
    """The keys of its `figures` that are proven even if the whole answer is not."""
    return list(data.get("settled") or ())


def _is_same(expected: object, found: object) -> bool:
    if isinstance(expected, str) and isinstance(found, str):
        # Names are stored with their accents composed, which an editor may not have done.
        return printable(expected) == printable(found)
    return expected == found and isinstance(expected, bool) == isinstance(found, bool)


def _measures(changes: list[Change]) -> dict[str, Any]:
    return {
        "changes": len(changes),
        "minutes": exact(sum(change.minutes for change in changes)),
        "largest": max((change.minutes for change in changes), default=0),
        "cut": exact(sum(change.minutes for change in changes if change.what == "duration")),
        "changed": sorted(map(_changed, changes)),
    }


def _changed(change: Change) -> str:
    value = change.new if change.what in ("duration", "level", *LIMITS) else clock(change.new)
    kind_of_load = "" if change.load is None else f" ({change.load})"
    return f"{change.who} {change.what}{kind_of_load} {value}"


def _shown(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=str)
