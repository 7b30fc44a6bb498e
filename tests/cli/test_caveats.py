import csv
import io
import json

import pytest

CAVEAT = "The key 'max_ride' is not modelled."


@pytest.fixture(autouse=True)
def with_a_caveat(folder):
    path = folder / "day.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"caveats": [CAVEAT]}))


def test_check_says_it_and_never_that_the_plan_is_valid(wsrp):
    assert wsrp("check day.json plan.json --json").json["caveats"] == [CAVEAT]
    text = wsrp("check day.json plan.json").out
    assert CAVEAT in text
    assert "may break others" in text
    assert "is valid" not in text


def test_report_says_it_in_every_layout_and_proves_nothing(wsrp, folder):
    command = "report day.json --plan plan.json"
    data = wsrp(command, "--json").json
    assert (data["caveats"], {row["proven"] for row in data["tasks"]}) == ([CAVEAT], {False})
    rows = csv.DictReader(io.StringIO(wsrp(command, "--csv").out))
    assert [row["caveats"] for row in rows] == [CAVEAT] * 2
    assert CAVEAT in wsrp(command).out


def test_solve_claims_no_proof(wsrp):
    told = wsrp("solve day.json --exact").err
    assert CAVEAT in told
    assert "It is proven best" not in told


def test_check_gives_priority_tasks_and_cost_where_the_day_has_them(wsrp, folder):
    day = json.loads((folder / "day.json").read_text()) | {"objective": "tasks"}
    day["tasks"][0]["priority"] = 7
    (folder / "day.json").write_text(json.dumps(day))
    found = wsrp("check day.json plan.json --json").json
    # One for each second of the 100 minutes of travel.
    assert (found["priority"], found["tasks"], found["cost"]) == (7, 4, 6000)
    assert "add up to 7. It costs 6000" in wsrp("check day.json plan.json").out
