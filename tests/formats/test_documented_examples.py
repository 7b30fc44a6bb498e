"""The files that the manual shows. Each is a code block with its name after the language."""

import re

import pytest

from tests.formats.builders import save
from tests.support import ROOT
from wsrp_engine.formats import load, write_day
from wsrp_engine.rules.checker import check_plan

PAGES = ("exports.md", "formats.md", "spreadsheets.md", "vroom.md")
MANUAL = "".join((ROOT / "docs" / page).read_text("utf-8") for page in PAGES)


@pytest.fixture(autouse=True)
def examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(r"^```\w+ (\S+)\n(.*?)^```", MANUAL, re.MULTILINE | re.DOTALL):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        save(tmp_path / name, text)


@pytest.mark.parametrize(
    "files",
    [
        ("day.json", "plan.json"),
        ("day.json", "plan.txt"),
        ("tuesday",),
        ("problem.json", "solution.json"),
    ],
)
def test_each_plan_is_valid(files):
    loaded = load(*files)
    assert (check_plan(loaded.day, loaded.plan).faults, loaded.warnings) == ((), ())


def test_the_day_with_a_matrix():
    assert load("matrix-day.json").day.minutes_between("mill", "depot") == 14


def test_the_day_with_a_shipment():
    assert load("van-day.json").day.both_ends("Drop") == ("Collect", "Drop")


def test_the_export_and_the_day_that_is_kept_from_it():
    loaded = load("jobs.csv", date="2027-05-11", shift="08:00-17:00", depot="48.85,2.35")
    assert (loaded.plan.owner_of, loaded.plan.undone(loaded.day)) == ({"501": "Alice"}, ["503"])
    assert (check_plan(loaded.day, loaded.plan).faults, loaded.warnings) == ((), ())
    write_day(loaded.day, "kept.json")
    assert load("kept.json", "jobs.csv", date="2027-05-11").plan == loaded.plan
