"""JSON text to plain values, refusing what a lenient parser would let through."""

import json
import math
from collections import Counter
from collections.abc import Sequence
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.limits import MAX_JSON_VALUES, MAX_NESTING
from wsrp_engine.formats.names import printable, quoted

Trail = Sequence[str | int]

_MATRIX_KEYS = {"minutes", "metres", "durations", "distances", "costs", "matrix", "legs"}
_LABEL_KEYS = ("id", "name", "employee", "task", "vehicle")


def parse_json(text: str, findings: Findings) -> dict[str, Any]:
    if text.count("[") + text.count("{") > MAX_JSON_VALUES:
        findings.refuse(say("json-too-many", most=MAX_JSON_VALUES))
    try:
        # Objects arrive as tuples of pairs, which keeps a key that is given twice.
        parsed = json.loads(text, object_pairs_hook=tuple)
    except json.JSONDecodeError as error:
        ends_early = not text[error.pos :].strip() or error.msg.startswith("Unterminated")
        cause = say("json-cut-off") if ends_early else say("json-invalid", detail=error.msg)
        findings.refuse(say("json-at", line=error.lineno, column=error.colno, cause=cause))
    except RecursionError:
        findings.refuse(say("json-too-deep", most=MAX_NESTING))
    except ValueError:
        findings.refuse(say("json-long-number"))
    if not isinstance(parsed, tuple):
        findings.refuse(say("json-not-object"))
    cleaner = _Cleaner(findings)
    document: dict[str, Any] = cleaner.clean(parsed, ())
    for trail, cause in cleaner.problems:
        findings.error(locate(document, trail), cause)
    return document


class _Cleaner:
    def __init__(self, findings: Findings) -> None:
        self.problems: list[tuple[Trail, str]] = []
        self._findings = findings
        self._values = 0

    def clean(self, value: Any, trail: tuple[str | int, ...]) -> Any:
        if isinstance(value, str):
            return printable(value)
        if is_unusable(value):
            self.problems.append((trail, say("json-unusable", value=json.dumps(value))))
        if not isinstance(value, list | tuple) or _is_matrix_row(value, trail):
            return value
        self._values += len(value)
        if len(trail) >= MAX_NESTING:
            self._findings.refuse(say("json-too-deep", most=MAX_NESTING))
        if self._values > MAX_JSON_VALUES:
            self._findings.refuse(say("json-too-many", most=MAX_JSON_VALUES))
        if isinstance(value, list):
            return [self.clean(item, (*trail, index)) for index, item in enumerate(value)]
        pairs = [(printable(key), item) for key, item in value]
        record = {key: self.clean(item, (*trail, key)) for key, item in pairs}
        if len(record) < len(pairs):
            for key, count in Counter(key for key, _ in pairs).items():
                if count > 1:
                    self.problems.append((trail, say("json-key-twice", key=quoted(key))))
        return record


def is_unusable(value: Any) -> bool:
    return isinstance(value, float) and not math.isfinite(value)


def _is_matrix_row(value: Any, trail: Trail) -> bool:
    """Such a row needs no cleaning, and a matrix has millions of entries."""
    in_matrix = len(trail) > 1 and trail[-2] in _MATRIX_KEYS
    if not (in_matrix and isinstance(value, list)):
        return False
    kinds = set(map(type, value))
    return kinds == {int} or (kinds <= {int, float} and not any(map(is_unusable, value)))


def locate(document: Any, trail: Trail) -> str:
    """A path such as `tasks[4] ('T5').windows[0]`, with the name of each record on the way."""
    path, value = "", document
    for step in trail:
        try:
            value = value[step]
        except (LookupError, TypeError):
            value = None
        if isinstance(step, str):
            path += f".{step[:60]}"
            continue
        path += f"[{step}]"
        if isinstance(value, dict):
            label = next((value[key] for key in _LABEL_KEYS if key in value), None)
            path += f" ({quoted(label)})" if isinstance(label, str | int) else ""
    return path.removeprefix(".")
