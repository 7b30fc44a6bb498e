"""Other people's VROOM and VRPLIB files, against the figures that were published with them."""

import pytest

from tests.support import SHARED, needs_shared
from wsrp_engine import Plan, Reading, check_plan, explain_wish, load
from wsrp_engine.formats import write_day

pytestmark = needs_shared

VROOM, FILES = SHARED / "data" / "vroom", SHARED / "real-days" / "files"


def checked(*files, **flags):
    loaded = load(*files, **flags)
    return check_plan(loaded.day, loaded.plan)


@pytest.mark.parametrize(
    "name", ["C101", "C201", "R101", "R201", "RC105", "RC208", "R1_2_1", "RC1_10_1"]
)
def test_a_solomon_plan_has_its_published_travel(name):
    path = SHARED / "data" / "vrplib" / f"{name}.sol"
    check = checked(path.with_suffix(".vrp"), path)
    published = float(path.read_text().split()[-1])
    assert (check.faults, check.caveats, check.travel, check.cost) == ((), (), published, published)


@pytest.mark.parametrize("path", sorted(SHARED.glob("data/ortec/*.sol")), ids=lambda p: p.stem)
def test_an_ortec_plan_has_its_published_travel(path):
    check = checked(path.with_suffix(".txt"), path, unit="seconds")
    published = int(path.read_text().split()[-1])
    assert (check.faults, check.caveats, check.cost) == ((), (), published)
    assert round(60 * check.travel) == published


def test_a_longest_duration_is_a_caveat():
    path = SHARED / "data" / "vrplib" / "PR01.sol"
    check = checked(path.with_suffix(".vrp"), path, rounding="exact")
    assert (check.faults, check.cost) == ((), 1655.42)
    assert check.travel == pytest.approx(1655.42, abs=0.1)
    assert ["VEHICLES_MAX_DURATION" in caveat for caveat in check.caveats] == [True]


def test_prizes_are_a_caveat():
    path = SHARED / "data" / "vrplib" / "PC-C1_10_1.sol"
    check = checked(path.with_suffix(".vrp"), path)
    assert (check.faults, check.tasks) == ((), 145)
    assert ["PRIZE" in caveat for caveat in check.caveats] == [True]


@pytest.mark.parametrize(
    ("name", "seconds", "broken", "caveats"),
    [
        ("example_1", 18711, set(), 1),
        ("example_2", 5461, set(), 0),
        ("example_3", 18711, {"window", "shift", "capacity"}, 1),
        ("traffic-30-jobs", 15745, set(), 0),
    ],
)
def test_a_vroom_plan_has_its_published_travel(name, seconds, broken, caveats):
    check = checked(VROOM / f"{name}.json", VROOM / f"{name}_sol.json")
    assert (round(60 * check.travel), check.cost) == (seconds, seconds)
    assert ({fault.rule for fault in check.faults}, len(check.caveats)) == (broken, caveats)


@pytest.mark.parametrize("name", ["altitude", "no-window-beside-timestamps", "break-order"])
def test_an_odd_file_that_vroom_accepts_is_valid(name):
    assert checked(FILES / f"vroom-{name}.json", FILES / f"vroom-{name}_sol.json").valid


def test_a_break_of_no_length_is_still_in_the_way():
    loaded = load(*(FILES / f"vroom-break-of-no-length{end}.json" for end in ("", "_sol")))
    answer = explain_wish(loaded.day, loaded.plan, Reading(wish="assign", task="1"))
    assert answer.verdict == "blocked"
    assert "break" in {bind.what for bind in answer.reason.binds}


def test_an_id_survives_a_workbook_beside_its_description(tmp_path):
    write_day(load(FILES / "vroom-ids-to-workbook.json").day, tmp_path / "day.xlsx")
    assert load(tmp_path / "day.xlsx").day.task_by_id["Boiler"].number == 7


@pytest.mark.parametrize("name", ["example_1", "example_3", "lifetime-shipment"])
def test_nothing_is_proven_with_no_matrix_or_an_unknown_rule(name):
    day = load(VROOM / f"{name}.json").day
    answer = explain_wish(day, Plan(routes=()), Reading(wish="assign", task=day.tasks[0].id))
    assert (answer.proven, answer.settled, bool(answer.caveats)) == (False, (), True)
