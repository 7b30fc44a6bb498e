"""The two languages say the same figures, and differ in nothing but their words."""

import random
import re

import pytest

from assistant.conversation.conversation import Conversation
from assistant.scripted.scenario import read_scenario, scenario_files
from tests.conversation.test_any_request import random_requests, random_state
from tests.support import ROOT
from wsrp_engine.catalogue import speaking
from wsrp_engine.errors import WsrpError

SENTENCES = ("text", "message", "suggestions", "examples", "caveats")


def without_words(data):
    if isinstance(data, dict):
        return {key: without_words(part) for key, part in data.items() if key not in SENTENCES}
    return list(map(without_words, data)) if isinstance(data, list) else data


def figures(text):
    return sorted(map(int, re.findall(r"\d+", text)))


def assert_alike(english, french):
    assert without_words(french.as_json()) == without_words(english.as_json())
    if english.kind not in ("help", "error"):
        assert figures(french.text) == figures(english.text), french.text
        assert french.text != english.text
        assert not re.search(r"None|\{", french.text), french.text


@pytest.mark.parametrize("path", scenario_files([ROOT / "scenarios"]), ids=lambda path: path.stem)
def test_a_scenario_gives_the_same_figures_in_french(path, monkeypatch):
    scenario, state = read_scenario(path, [])
    english, french = (Conversation(state, seconds=300, language=code) for code in ("en", "fr"))
    for step in scenario.step:
        # The lines are English, so both conversations get the English reading.
        with speaking("en", state.day.days):
            read = english.parser.read(step.ask, english.state.plan, english._memory)
        monkeypatch.setattr(french.parser, "read", lambda *_, read=read: read)
        assert_alike(english.ask(step.ask), french.ask(step.ask))


@pytest.mark.parametrize("seed", range(12))
def test_any_request_gives_the_same_figures_in_french(seed):
    rng = random.Random(seed)
    state = random_state(rng, broken=rng.choice([0, 0, 0.3]))
    english, french = (Conversation(state, seconds=300, language=code) for code in ("en", "fr"))
    for request in random_requests(rng, state):
        try:
            reply = english.answer(request)
        except WsrpError:
            continue
        assert_alike(reply, french.answer(request))
