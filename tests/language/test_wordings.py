"""Wordings with their meanings, most on the paper's example. Model-written and model-labelled."""

import json
import re

import pytest

from assistant.language.parser import Parser
from assistant.language.requests import Unreadable
from tests.explain.test_shared_cases import day_and_plan
from tests.language.days import desk, namesakes, tuesday
from tests.language.notation import CORPUS, WORDINGS, brief, converse, wordings
from tests.support import ROOT, SHARED, needs_shared, paper
from wsrp_engine.catalogue import speaking

DAY, PLAN = paper()
PARSER = Parser(DAY)


def assert_read_as_labelled(path, parser, plan):
    labelled = {tuple(lines): meaning for lines, meaning in wordings(path)}
    assert labelled
    assert {lines: brief(converse(parser, plan, *lines)) for lines in labelled} == labelled


@pytest.mark.parametrize("path", CORPUS, ids=lambda path: path.stem)
def test_each_wording_is_read_as_labelled(path):
    assert_read_as_labelled(path, PARSER, PLAN)


@pytest.mark.parametrize("build", [tuesday, namesakes], ids=lambda build: build.__name__)
def test_wordings_on_other_days_are_read_as_labelled(build):
    day, plan = build()
    assert_read_as_labelled(WORDINGS / "other_days" / f"{build.__name__}.txt", Parser(day), plan)


@pytest.mark.parametrize("path", sorted(WORDINGS.glob("tuesday/*.txt")), ids=lambda path: path.stem)
def test_wordings_on_the_bundled_day_are_read_as_labelled(path):
    day, plan = tuesday()
    assert_read_as_labelled(path, Parser(day), plan)


@pytest.mark.parametrize(
    ("code", "path"),
    [(code, path) for code in ("en", "fr") for path in sorted(WORDINGS.glob(f"desk/{code}-*.txt"))],
    ids=lambda value: getattr(value, "stem", value),
)
def test_wordings_of_a_real_desk_are_read_as_labelled(code, path):
    day, plan = desk()
    with speaking(code):
        assert_read_as_labelled(path, Parser(day), plan)


def test_an_unnamed_writer_is_asked_who_they_are():
    request = converse(PARSER, PLAN, "why don't I have T15")
    assert request.kind == "ambiguous"
    assert request.suggestions[0] == "Ellen here, why don't I have T15"


def test_a_tie_for_the_most_tasks_names_everyone_in_it():
    assert "Ellen and Alex" in converse(PARSER, PLAN, "who has the most jobs").message


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("T17 can't be moved", ("without changing T17", "pin T17")),
        ("number 2", ("apply 2", "T2")),
    ],
)
def test_a_reply_with_two_likely_meanings_offers_both(line, offered):
    request = converse(PARSER, PLAN, "why can't Ellen do T15?", line)
    assert (request.kind, request.suggestions) == ("ambiguous", offered)


@pytest.mark.parametrize(
    ("line", "told", "offered"),
    [
        ("redo", "no redo", "apply"),
        ("Bob is back", "never mind", "Show the day of Bob"),
        ("T5 is urgent", "priority", "Why isn't T5 done?"),
        ("only 15 minutes of overtime", "every change to 15", "by at most 15 minutes"),
        ("Bob has T11, can Alice do T5?", "“Bob has T11”", "Why isn't T11 done by Bob?"),
    ],
)
def test_a_line_that_no_request_carries_gets_the_truth_and_a_way_on(line, told, offered):
    day, plan = tuesday()
    refusal = converse(Parser(day), plan, "can Alice do T5?", line)
    assert told in refusal.message
    assert refusal.suggestions[0] == offered


def manual_examples():
    """The lines in the first column of each table, with the heading that they stand under."""
    for section in (ROOT / "docs" / "asking.md").read_text("utf-8").split("\n## ")[1:]:
        for cell in re.findall(r"^\| (`.*?`) \|", section, re.MULTILINE):
            for line in re.findall("`(.+?)`", cell):
                yield section.partition("\n")[0], line


def test_every_example_in_the_manual_is_understood_or_refused_as_it_says():
    examples = list(manual_examples())
    assert len(examples) > 80
    for heading, line in examples:
        earlier = ["Why can't Ellen do T15?"] if heading in ("Follow-ups", "Limits") else []
        with speaking("fr" if heading == "French" else "en"):
            request = converse(PARSER, PLAN, *earlier, line)
        assert isinstance(request, Unreadable) == (heading == "Refusals"), line


@needs_shared
def test_the_shared_cases_get_their_readings(tmp_path):
    paths = sorted((SHARED / "cases").rglob("*.json"))
    assert paths
    for path in paths:
        day, plan, cases = day_and_plan(path, tmp_path)
        parser = Parser(day)
        for case in cases:
            request = converse(parser, plan, case["question"])
            reading = None if isinstance(request, Unreadable) else request.reading.as_json()
            named = reading and {k: v for k, v in reading.items() if k not in ("mode", "widen")}
            assert named == case["reading"], case["question"]


@needs_shared
@pytest.mark.parametrize(("code", "name"), [("en", "dispatchers"), ("fr", "french")])
def test_the_shared_wordings_of_real_days_get_their_readings(code, name):
    """A null reading must not be read as a wish."""
    cases = json.loads((SHARED / "real-days" / f"wording-{name}.json").read_text("utf-8"))["cases"]
    for case in cases:
        with speaking(code):
            reading = getattr(converse(PARSER, PLAN, case["question"]), "reading", None)
        named = reading and {
            k: v for k, v in reading.as_json().items() if k not in ("mode", "widen")
        }
        for found in filter(None, (named, case["reading"])):
            found["keep"] = sorted(found.get("keep", []))
        assert named == case["reading"], case["question"]
