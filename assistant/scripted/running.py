"""Holding a scenario's conversation, and comparing its answers with those expected."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from assistant.catalogue import say
from assistant.conversation.conversation import Conversation
from assistant.reply import Reply
from assistant.scripted.figures import differences, figures, is_proven
from assistant.scripted.replay import keep_to_stored_legs
from assistant.scripted.scenario import Scenario, Step
from assistant.state import State
from wsrp_engine.catalogue import speaking
from wsrp_engine.formats.names import folded, quoted


class Failure(NamedTuple):
    # Counted from 1.
    step: int
    question: str
    problems: tuple[str, ...]
    proven: bool


def run_scenario(scenario: Scenario, state: State) -> list[Failure]:
    """Writes no file, and nothing to the history."""
    keep_to_stored_legs(state.day)
    with speaking(scenario.lang):
        conversation = Conversation(state, seconds=scenario.seconds, method=scenario.method)
        replies = []
        for step in scenario.step:
            conversation.edition = step.format or scenario.format
            replies.append(conversation.ask(step.ask))
    failures = []
    for number, (step, reply) in enumerate(zip(scenario.step, replies, strict=True), 1):
        if problems := tuple(_problems(step, reply)):
            failures.append(Failure(number, step.ask, problems, is_proven(reply.facts)))
    return failures


def _problems(step: Step, reply: Reply) -> Iterator[str]:
    expects_refusal = "error" in step.expect or step.expect.get("kind") == "error"
    if reply.kind == "error" and not expects_refusal:
        yield say("scenario-refused", message=reply.paragraphs[0].text)
        return
    yield from map(str, differences(step.expect, figures(reply.as_json())))
    for words in step.says:
        if not _holds(reply.text, words):
            yield say("scenario-does-not-say", words=quoted(words))
    for words in step.never_says:
        if _holds(reply.text, words):
            yield say("scenario-says", words=quoted(words))


def _holds(text: str, words: str) -> bool:
    """As whole words: T15 does not say T1."""
    return bool(re.search(rf"(?<!\w){re.escape(folded(words))}(?!\w)", folded(text)))
