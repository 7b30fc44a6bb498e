import ast as python
import re

import pytest
from fluent.syntax import ast, parse

from assistant.catalogue import CATALOGUE
from assistant.phrasing.words import in_order
from tests.support import ROOT
from wsrp_engine.catalogue import at, between, languages, lasting, listed, named, speaking

FILES = sorted(ROOT.glob("[aw]*/messages/*/*.ftl"))
QUOTING = ("reading", "sheets", "exports")
NOT_TEMPLATES = (".py", ".pyc", ".ftl", ".xlsx")


def keys(language):
    return {key for key in CATALOGUE.messages(language).sources if not key.startswith("-")}


def variables(language, key):
    sources = CATALOGUE.messages(language).sources
    found = set(re.findall(r"\$(\w+)", sources[key]))
    for reference in re.findall(r"\{\s*([a-z][\w-]*)\s*\}", sources[key]):
        found |= variables(language, reference)
    return found


@pytest.mark.parametrize("language", languages())
def test_every_language_has_the_same_messages_with_the_same_variables(language):
    assert keys(language) == keys("en")
    assert not [key for key in keys("en") if variables(language, key) != variables("en", key)]


@pytest.mark.parametrize("language", languages())
def test_every_file_parses_and_no_message_is_defined_twice(language):
    texts = (path.read_text(encoding="utf-8") for path in FILES if path.parent.name == language)
    entries = [entry for text in texts for entry in parse(text).body]
    assert not [entry.content for entry in entries if isinstance(entry, ast.Junk)]
    names = [entry.id.name for entry in entries if isinstance(entry, ast.Message)]
    assert sorted(names) == sorted(keys(language))


def test_a_time_names_its_seconds_and_its_day_only_where_they_matter():
    assert [at(510), at(510.25), at(1440), at(1575)] == [
        "08:30",
        "08:30:15",
        "24:00",
        "02:15 on day 2",
    ]
    with speaking(days=2):
        assert [at(510), at(1440), at(2880)] == [
            "08:30 on day 1",
            "00:00 on day 2",
            "24:00 on day 2",
        ]
        assert between(1920, 2400) == "08:00-16:00 on day 2"
    with speaking("fr"):
        assert at(870) == "14h30"


def test_lengths_lists_and_bare_numbers():
    assert [lasting(1), lasting(1055), lasting(5, short=True), lasting(2.3333), lasting(0.5)] == [
        "1 minute",
        "1055 minutes",
        "5 min",
        "2 min 20 s",
        "30 s",
    ]
    assert listed(map(str, range(2000)), most=3) == "0, 1 and 1,998 more"
    assert listed(["{ $x }" * 900, "b"]) == "{ $x }" * 900 + " and b"
    assert [named("task", "7"), named("task", "T7")] == ["task 7", "T7"]


def test_every_message_is_used():
    """By its key, in code or a template, by an f-string that could spell it, or by a message."""
    sources = CATALOGUE.messages("en").sources
    code = [path for top in ("assistant", "wsrp_engine") for path in (ROOT / top).rglob("*.py")]
    nodes = [node for path in code for node in python.walk(python.parse(path.read_bytes()))]
    used = {node.value for node in nodes if isinstance(node, python.Constant)}
    used |= set(re.findall(r"\{\s*([a-z][\w-]*)", "".join(sources.values())))
    data = (path for path in (ROOT / "assistant").rglob("*.*") if path.suffix not in NOT_TEMPLATES)
    used |= {word for path in data for word in re.findall(r"[\w-]+", path.read_text("utf-8"))}
    shapes = (
        "".join(re.escape(p.value) if isinstance(p, python.Constant) else ".*" for p in node.values)
        for node in nodes
        if isinstance(node, python.JoinedStr)
    )
    spelt = re.compile("|".join(shape for shape in shapes if re.match(r"[a-z]+\\-", shape)))
    assert not [key for key in keys("en") - used if not spelt.fullmatch(key)]


@pytest.mark.parametrize("language", languages())
def test_filling_in_a_plain_message_gives_what_fluent_gives(language):
    messages = CATALOGUE.messages(language)
    for key, source in messages.sources.items():
        if not key.startswith("-") and not re.search(r"\{ *[^$ ]|->", source):
            for value in ("a {b} \\1", -12345):
                arguments = dict.fromkeys(re.findall(r"\$([\w-]+)", source), value)
                assert messages.format(key, arguments) == messages.by_fluent(key, arguments)


def test_french_elides_before_a_name():
    """Only the parser's lines, and messages that quote the name, may keep the whole word."""
    files = [f for f in FILES if f.parent.name == "fr" and f.stem not in QUOTING]
    unelided = re.compile(r"(?:que|\bde) \{ \$(?:who|employees?|task) \}")
    assert [found for f in files for found in unelided.findall(f.read_text("utf-8"))] == []


def test_a_long_order_of_bare_numbers_is_labelled_once():
    assert in_order("123456") == "tasks 1, 2, 3, 4, 5, 6"
    assert in_order("12") == "task 1, task 2"
