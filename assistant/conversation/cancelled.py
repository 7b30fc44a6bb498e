"""A line about a cancelled task. The parser no longer knows the name, but the user does."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from pydantic import TypeAdapter

from assistant.language.memory import Memory
from assistant.language.parser import Parser
from assistant.language.requests import Unreadable
from assistant.phrasing.words import phrase, sentences
from assistant.state import State


def explained(refusal: Unreadable, line: str, told: State, earlier: Iterable[State]) -> Unreadable:
    """Says so, if the line can be read on an earlier day and then names a task that is gone."""
    tried: list[set[str]] = [set()]
    for state in earlier:
        gone = state.day.task_by_id.keys() - told.day.task_by_id.keys()
        if gone in tried:
            continue
        tried.append(gone)
        request, _ = Parser(state.day).read(line, state.plan, Memory())
        if tasks := sorted(gone.intersection(_words_in(_as_data(request)))):
            message = sentences(*(phrase("act-cancelled", task=task) for task in tasks))
            return replace(refusal, message=message, suggestions=())
    return refusal


def _as_data(request: object) -> object:
    return TypeAdapter(object).dump_python(request, mode="json")


def _words_in(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _words_in(part)
