"""Wordings with their meanings on the paper's example. All are model-written and model-labelled."""

import re

import pytest

from assistant.language.parser import Parser
from assistant.language.requests import Unreadable
from tests.explain.test_shared_cases import day_and_plan
from tests.language.notation import CORPUS, brief, converse, wordings
from tests.support import ROOT, SHARED, needs_shared, paper

DAY, PLAN = paper()
PARSER = Parser(DAY)


@pytest.mark.parametrize("path", CORPUS, ids=lambda path: path.stem)
def test_each_wording_is_read_as_labelled(path):
    labelled = {tuple(lines): meaning for lines, meaning in wordings(path)}
    assert labelled
    assert {lines: brief(converse(PARSER, PLAN, *lines)) for lines in labelled} == labelled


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
