"""Names that are bare numbers, as in VROOM's files, would make a sentence like "2 cannot do 2".

So such a day is answered under the labels "employee 2" and "task 2", and whatever is not a sentence
gets its own names back.
"""

import re
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar, cast

from pydantic import BaseModel

from assistant.reply import Paragraph, Reply
from wsrp_engine.model.day import Day

Value = TypeVar("Value")

_LABEL = re.compile(r"(?:task|employee|skill) (\d+)")
_STARTS_A_SENTENCE = re.compile(r"(^|[.?] )(task|employee)(?= \d)")
_TASK_FIELDS = ("task", "tasks", "id", "pinned", "instead_of", "after", "before", "first", "second")
_KINDS = (
    dict.fromkeys(_TASK_FIELDS, "task")
    | dict.fromkeys(("employee", "name"), "employee")
    | dict.fromkeys(("skill", "skills", "needs"), "skill")
)
_ABOUT_AN_EMPLOYEE = ("shift_start", "shift_end", "level", "absent", "employee")
# These hold no name, and may be large.
_PASSED_OVER = ("travel", "windows", "place")


class Labels:
    def __init__(self, day: Day) -> None:
        self._day = day
        skills = {skill for task in day.tasks for skill in task.needs}
        names = [*day.task_by_id, *day.employee_by_name, *skills]
        self._are_used = any(map(str.isdecimal, names)) and not any(map(_LABEL.fullmatch, names))

    def put_on(self, value: Value) -> Value:
        """A state, a request or an offer, with labels for its names."""
        return cast(Value, self._renamed(value, None, on=True)) if self._are_used else value

    def take_off(self, value: Value) -> Value:
        return cast(Value, self._renamed(value, None, on=False)) if self._are_used else value

    def finish(self, reply: Reply) -> Reply:
        """The reply with labels in its sentences alone."""
        if not self._are_used:
            return reply
        paragraphs = tuple(map(_with_capitals, reply.paragraphs))
        facts, offers, focus = self.take_off((reply.facts, reply.offers, reply.focus))
        return replace(reply, paragraphs=paragraphs, facts=facts, offers=offers, focus=focus)

    def _renamed(self, value: Any, kind: str | None, on: bool) -> Any:
        if isinstance(value, str):
            if on:
                return f"{kind} {value}" if kind and value.isdecimal() else value
            return match[1] if (match := _LABEL.fullmatch(value)) else value
        if isinstance(value, BaseModel):
            return type(value).model_construct(**self._parts(value, type(value).model_fields, on))
        if is_dataclass(value) and not isinstance(value, type):
            return replace(value, **self._parts(value, (f.name for f in fields(value)), on))
        if hasattr(value, "_fields"):
            return value._replace(**self._parts(value, value._fields, on))
        if isinstance(value, dict):
            return {
                self._renamed(k, kind, on): self._renamed(v, None, on) for k, v in value.items()
            }
        if isinstance(value, list | tuple):
            return type(value)(self._renamed(part, kind, on) for part in value)
        return value

    def _parts(self, record: Any, keys: Any, on: bool) -> dict[str, Any]:
        parts = {}
        for key in keys:
            value, kind = getattr(record, key), _KINDS.get(key)
            if key == "who":
                about = getattr(record, "what", None) or record.subject
                kind = "employee" if about in _ABOUT_AN_EMPLOYEE else "task"
            if key == "keep" and on:
                value = tuple(label for name in value for label in self._every_meaning(name))
            is_plain = key in _PASSED_OVER or (key == "name" and isinstance(record, Day))
            parts[key] = value if is_plain else self._renamed(value, kind, on)
        return parts

    def _every_meaning(self, name: str) -> list[str]:
        """A limit does not say whether it names a task or an employee, so it holds for both."""
        known = {
            "task": name in self._day.task_by_id,
            "employee": name in self._day.employee_by_name,
        }
        meanings = [self._renamed(name, kind, on=True) for kind in known if known[kind]]
        return list(dict.fromkeys(meanings)) or [name]


def _with_capitals(paragraph: Paragraph) -> Paragraph:
    text = _STARTS_A_SENTENCE.sub(lambda match: match[1] + match[2].capitalize(), paragraph.text)
    split = len(paragraph.lead)
    return paragraph._replace(lead=text[:split], body=text[split:].lstrip())
