"""Finishing a line that is being typed."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, islice

from assistant.catalogue import say
from assistant.language import forms
from assistant.language.parser import LONGEST_LINE, Parser
from assistant.language.questions import name_employee, name_task
from assistant.language.syntax.text import flatten
from wsrp_engine.catalogue import voice
from wsrp_engine.model.plan import Plan

_MOST = 8
_MOST_PER_FORM = 5


@lru_cache(maxsize=2)
def _spellings(parser: Parser, language: str) -> tuple[dict[str, str], dict[str, str]]:
    day = parser.day
    return (
        {task: name_task(day, task) for task in day.task_by_id},
        {name: name_employee(day, name) for name in day.employee_by_name},
    )


def complete(parser: Parser, plan: Plan, text: str) -> list[str]:
    """Whole lines that begin with the text as it was typed, best first."""
    if not text.strip() or len(text) > LONGEST_LINE:
        return []
    completer = _Completer(parser, plan, text)
    by_form = [
        list(islice(completer.endings(forms.FIELD.split(form), 0, {}), _MOST_PER_FORM))
        for form in forms.templates("completions")
    ]
    # One from each form before a second from any.
    endings = [e[rank] for rank in range(_MOST_PER_FORM) for e in by_form if rank < len(e)]
    lines = (text + ending for ending in endings or completer.name_endings() if ending)
    return list(dict.fromkeys(lines))[:_MOST]


class _Completer:
    def __init__(self, parser: Parser, plan: Plan, text: str) -> None:
        self._plan, self._text = plan, text
        self._tasks, self._employees = _spellings(parser, voice().language)
        self._label = say("form-label-task", name="")
        self._undone = plan.undone(parser.day)

    def _agrees(self, at: int, written: str) -> bool:
        typed = self._text[at : at + len(written)]
        return flatten(typed) == flatten(written[: len(typed)])

    def endings(self, parts: list[str], at: int, chosen: dict[str, str]) -> Iterator[str]:
        """`parts` alternate between fixed words and slots; `at` is how much is matched so far."""
        words, *rest = parts
        if not self._agrees(at, words):
            return
        ending = words[max(0, len(self._text) - at) :]
        at += len(words)
        if not rest:
            if at >= len(self._text):
                yield ending
            return
        slot = rest[0]
        spelt = self._employees if slot == "employee" else self._tasks
        names = self._names(slot, chosen)
        # Beyond the name that is being typed, one example is enough.
        for name in islice(names, 1) if at > len(self._text) else names:
            for written in self._ways_to_write(slot, spelt[name], at):
                tail = written[max(0, len(self._text) - at) :]
                for more in self.endings(rest[1:], at + len(written), chosen | {slot: name}):
                    yield ending + tail + more

    def _ways_to_write(self, slot: str, written: str, at: int) -> Iterator[str]:
        if self._agrees(at, written):
            yield written
        elif slot != "employee" and re.fullmatch(r"T[0-9]+", written):
            # "task 5" for T5.
            labelled = self._label + written[1:]
            if written[1:] not in self._tasks and self._agrees(at, labelled):
                yield labelled

    def _names(self, slot: str, chosen: dict[str, str]) -> Iterator[str]:
        owner_of = self._plan.owner_of
        if slot == "employee":
            holder = owner_of.get(chosen.get("task", ""))
            return iter(sorted(self._employees, key=lambda name: name == holder))
        planned = (task for task in self._tasks if task in owner_of)
        if slot == "task":
            return chain(self._undone, planned)
        if "employee" in chosen:
            planned = (task for task in self._plan.route_of(chosen["employee"]).tasks)
        return (task for task in planned if task != chosen.get("task"))

    def name_endings(self) -> list[str]:
        """In a line of no known form, the names that its last word may begin."""
        word = re.search(r"[^\s,(]{2,}$", self._text)
        if word is None:
            return []
        written = chain(self._employees.values(), self._tasks.values())
        names = [name for name in written if self._agrees(word.start(), name)]
        return [name[len(word[0]) :] for name in names[: _MOST + 1]]
