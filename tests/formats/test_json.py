"""Our own JSON, and the lunch rule that overrides any file."""

import json

import pytest

from tests.formats.builders import CLEAN, day_document, facts, refusal, said, save
from wsrp_engine.formats import load
from wsrp_engine.model.day import Lunch

TEXT = json.dumps(day_document(), ensure_ascii=False)
PLAN = {"routes": [{"employee": "Zoé", "visits": [{"task": "T1", "start": "09:00"}]}]}


@pytest.fixture
def day(tmp_path):
    return save(tmp_path / "day.json", TEXT)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
def test_json_is_recognised_under_any_name_and_encoding(tmp_path, encoding):
    assert facts(load(save(tmp_path / "day.txt", TEXT.encode(encoding))).day) == CLEAN


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            '"windows": [["08:30"',
            '"window": [["08:30"',
            "tasks[0] ('T1'): unknown key 'window' (the nearest known key is 'windows')",
        ),
        ('{"employees"', '{"speed": 9, "employees"', "the nearest known key is 'speed_kmh'"),
        (
            '"name": "Zoé"',
            '"name": "Zoé", "lunch": {"window": [720, 840], "length": 60}',
            "employees[0] ('Zoé').lunch: 'duration' is missing",
        ),
        (
            '"name": "Zoé"',
            '"name": "Zoé", "lunch": {"window": [720, 840], "duraton": 60}',
            "unknown key 'duraton' (the nearest known key is 'duration')",
        ),
        ('"duration": 40', '"duration": 40, "duration": 4', "('T1'): the key 'duration' is given"),
        ('"T2"', '"T1"', "tasks[1] ('T1'): it is listed more than once: tasks[0]"),
        ('"Bruno"', '" Zoé"', "employees[1] ('Zoé'): it is listed more than once"),
        ('"12:00"', '"07:00"', "('T1').windows[0]: it ends at 07:00, before it starts at 08:30"),
        ('"12:00"', '"744:01"', "('T1').windows[0][1]: '744:01' is outside the 31 days"),
        ("47.8", "147.8", "('T1').place: latitude 147.8 is not between -90 and 90"),
        ("47.8", "NaN", "('T1').place[0]: NaN is not a usable number"),
        ('"duration": 40', '"duration": 1e999', "('T1').duration: Infinity is not a usable"),
        ('"duration": 40', '"duration": "long"', "a number of minutes is needed here"),
        ('"duration": 40', '"duration": true', "a number is needed here, not true or false"),
        ('"duration": 40', f'"duration": {"9" * 5000}', "a number with thousands of digits"),
        ('"T1"', "1", "id: text in quotes is needed here, not 1"),
        ("[47.8, 16.1]", '"mill"', "('T1').place: 'mill' is a name, but the file has no travel"),
        ("40,", "40", "not valid JSON"),
        (TEXT[200:], "", "the file is cut off"),
        (TEXT, " \n", "the file is empty"),
        (TEXT, "[]", "a day or a plan is a JSON object"),
        (TEXT, "\x89PNG\0\1\2\3\4\5\6", "neither text nor a workbook"),
        (TEXT, json.dumps(PLAN), "this is a plan, not a day"),
    ],
    ids=lambda text: ascii(text[:25]),
)
def test_a_bad_day(day, old, new, message):
    error = refusal(save(day, TEXT.replace(old, new)))
    assert error.startswith(str(day))
    assert message in error


@pytest.mark.parametrize(
    ("minutes", "message"),
    [
        ([[0, 1], [1]], "travel.minutes[1]: the row has 1 entries, but the matrix has 2 rows"),
        ([[0, 1], [-1, 0]], "travel.minutes[1][0]: '-1' is not a travel time"),
        ([[0, True], [1, 0]], "travel.minutes[0][1]: 'True' is not a travel time"),
        ([[0]], "travel: the matrix has 1 rows for 2 places"),
    ],
)
def test_a_bad_matrix(day, minutes, message):
    document = {
        "employees": [{"name": "Zoé", "home": "a", "shift": [480, 1080]}],
        "tasks": [{"id": "T1", "place": "b", "duration": 5}],
        "travel": {"places": ["a", "b"], "minutes": minutes},
    }
    assert refusal(save(day, document)).startswith(f"{day}: {message}")


def test_all_errors_come_at_once(day):
    text = TEXT.replace("T2", "T1").replace("12:00", "07:00").replace("shift", "shifts", 1)
    # The misspelt key is both unknown and missing.
    assert refusal(save(day, text)).startswith(f"{day} has 4 errors:")


def test_a_missing_file(tmp_path):
    assert "absent.json: it cannot be read" in refusal(tmp_path / "absent.json")


def test_control_codes_reach_neither_names_nor_messages(day):
    text = TEXT.replace("Bruno", "Bru\\u001b[2J\\u009bno")
    assert load(save(day, text)).day.employees[1].name == "Bru␛[2J\ufffdno"
    assert "\x1b" not in refusal(save(day, text.replace("skills", "\\u001b[31m")))


def test_one_skill_on_each_side_stays_a_lack(day):
    text = TEXT.replace('"plumbing": 2', '"heating": 2').replace(
        '"heating": 1}, "w', '"plumbing": 1}, "w'
    )
    loaded = load(save(day, text)).day
    assert loaded.employees[0].lacks(loaded.tasks[0]) == {"plumbing": 1}


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        (json.dumps(PLAN).replace("T1", "T9"), "task 'T9', which the day does not have"),
        (json.dumps(PLAN).replace("visits", "visit"), "the nearest known key is 'visits'"),
        ({"routes": PLAN["routes"] * 2}, "routes[1] ('Zoé'): it is listed more than once"),
        (TEXT, "this is a day, not a plan"),
    ],
    ids=["another day", "unknown key", "two routes", "a day"],
)
def test_a_bad_plan(day, tmp_path, plan, message):
    error = refusal(day, save(tmp_path / "plan.json", plan))
    assert error.startswith(str(tmp_path / "plan.json"))
    assert message in error


def test_a_json_plan_implies_no_lunch_rule(day, tmp_path):
    plan = {"routes": [{"employee": "Zoé", "lunch": "12:00"}]}
    loaded = load(day, save(tmp_path / "plan.json", plan))
    assert loaded.day.lunch is None
    assert "they are not checked" in said(loaded)


@pytest.mark.parametrize(
    ("rule", "lunch"), [("11:30-14:00/45", Lunch(window=(690, 840), duration=45)), ("None", None)]
)
def test_the_lunch_option_overrides_the_day_and_each_employee(day, rule, lunch):
    document = day_document() | {"lunch": {"window": [720, 780], "duration": 60}}
    document["employees"][0]["lunch"] = {"window": [600, 660], "duration": 10}
    loaded = load(save(day, document), lunch=rule).day
    assert (loaded.lunch, loaded.employees[0].lunch) == (lunch, "day")


@pytest.mark.parametrize(
    "rule", ["", "yes", "12-14/60", "12:00-14:00", "14:00-12:00/60", "12:00-12:30/60", "1:0-2:0/5"]
)
def test_a_bad_lunch_option(day, rule):
    assert refusal(day, lunch=rule).startswith(f"the lunch rule '{rule}' cannot be used")
