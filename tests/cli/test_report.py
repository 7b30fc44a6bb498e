import csv
import io
import json

import pytest

from assistant.catalogue import say
from assistant.conversation.conversation import Conversation
from assistant.report.explaining import Explainer, Setting
from assistant.state import State
from wsrp_engine.formats import load
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import edit_day
from wsrp_engine.model.plan import Plan
from wsrp_engine.rules.checker import check_plan

REPORT = "report day.json --plan plan.json"
EACH_ALONE = say("report-each-alone")


@pytest.fixture
def every_remedy(folder):
    """Adds to T6, which fits, and T2, which needs a hand-over, a task for each other remedy."""
    path = folder / "day.json"
    day = json.loads(path.read_text())
    day["tasks"] += [
        {"id": "shut", "place": "km0", "duration": 10, "windows": []},
        {"id": "=expert", "place": "km0", "duration": 10, "needs": {"repair": 3}},
        # Ana's shift starts 20 minutes too late for the one, and 5 for the other.
        {"id": "dawn", "place": "km0", "duration": 30, "windows": [["07:00", "08:10"]]},
        {"id": "early", "place": "km0", "duration": 30, "windows": [["07:00", "08:25"]]},
    ]
    path.write_text(json.dumps(day))
    loaded = load(path, "plan.json")
    return State(loaded.day, loaded.plan)


def rows_of(state):
    return [*map(Explainer(Setting(state, 15, "auto", "en")).explain, state.plan.undone(state.day))]


def test_every_undone_task_has_its_cause_and_remedy_cheapest_first(wsrp, every_remedy):
    result = wsrp(REPORT, "--json")
    rows = [(r["task"], r["cause"], r["remedy"], r["minutes"]) for r in result.json["tasks"]]
    assert rows == [
        ("T6", "nothing", "as-is", 0),
        ("T2", "time", "hand-over", 0),
        ("early", "time", "change", 5),
        ("dawn", "time", "change", 20),
        ("=expert", "skill", "training", 0),
        ("shut", "time", "none", 0),
    ]
    assert all(row["why"] and row["proven"] for row in result.json["tasks"])
    assert (result.code, result.json["note"]) == (0, EACH_ALONE)
    assert "Explained 6 of 6" in result.err


def test_each_remedy_holds_on_its_own(every_remedy):
    day, plan = every_remedy.day, every_remedy.plan
    remedied = [row for row in rows_of(every_remedy) if row.task != "shut"]
    for row in remedied:
        after = plan.with_routes(row.routes)
        check = check_plan(edit_day(day, row.changes), after)
        assert (check.valid, after.owner_of[row.task]) == (True, row.employee)
        assert (check.work - 270, check.travel - 100) == (row.work, row.travel)


def test_the_text_says_so_and_saves_no_session(wsrp, history_path):
    text = wsrp(REPORT).out
    assert EACH_ALONE in text
    assert text.index("\nT6\n") < text.index("\nT2\n")
    assert not history_path.exists()


def test_in_csv_no_name_is_a_formula(wsrp, every_remedy, monkeypatch):
    monkeypatch.setattr("assistant.report.survey._cores", lambda: 1)
    result = wsrp(REPORT, "--csv")
    rows = list(csv.DictReader(io.StringIO(result.out)))
    assert [row["task"] for row in rows] == ["T6", "T2", "early", "dawn", "'=expert", "shut"]
    assert EACH_ALONE in result.err


def test_a_plan_that_does_everything_has_nothing_to_report(wsrp):
    assert wsrp("report day.json")[:2] == (0, "No task is undone.\n")


def test_an_answer_that_fails_is_a_row_that_says_so(every_remedy, monkeypatch):
    monkeypatch.setattr(Conversation, "answer", lambda *_: 1 / 0)
    rows = rows_of(every_remedy)
    assert [(row.cause, "ZeroDivisionError" in row.why) for row in rows] == [("unknown", True)] * 6


def test_a_remedy_that_loses_work_gives_way_to_one_that_adds_it():
    # The long task fills the shift. Ten minutes of work need 10 + 2 x 15 = 40 more: cut from the
    # visits, or added to the shift, with 25 on the short task's window.
    task = {"place": "home", "windows": [["08:00", "12:00"]]}
    day = {
        "employees": [{"name": "Ana", "home": "home", "shift": ["08:00", "12:00"]}],
        "tasks": [
            task | {"id": "long", "duration": 240},
            task | {"id": "short", "duration": 10, "place": "away"},
        ],
        "travel": {"places": ["home", "away"], "minutes": [[0, 15], [15, 0]]},
    }
    plan = {"routes": [{"employee": "Ana", "visits": [{"task": "long", "start": "08:00"}]}]}
    (row,) = rows_of(State(Day.model_validate(day), Plan.model_validate(plan)))
    assert (row.work, row.minutes) == (10, 65)


def test_the_text_opens_with_the_tasks_grouped_by_what_blocks_them(wsrp, every_remedy):
    assert wsrp(REPORT).out.split("\n\n")[1].splitlines() == [
        "What is in the way:",
        "  Out of reach, even with an empty day (3): shut, dawn and early",
        "  Not blocked, as each alone fits already (1): T6",
        "  No room in their own hours, but a slot at another time (1): T2",
        "  Nobody at work has repair level 3 (1): =expert",
    ]


def test_an_interrupt_prints_what_is_done_and_marks_the_rest(wsrp, monkeypatch):
    explain = Explainer.explain

    def until_t6(explainer, task):
        if task == "T6":
            raise KeyboardInterrupt
        return explain(explainer, task)

    monkeypatch.setattr(Explainer, "explain", until_t6)
    result = wsrp(REPORT, "--json")
    assert (result.code, result.json["complete"]) == (130, False)
    rows = [(row["task"], row["remedy"]) for row in result.json["tasks"]]
    assert rows == [("T2", "hand-over"), ("T6", "not-explained")]
    assert "so one task is not explained" in wsrp(REPORT).out


def test_a_shipment_is_one_entry_that_counts_as_two_tasks(wsrp, folder):
    day = json.loads((folder / "day.json").read_text())
    end = {"place": "km0", "duration": 1}
    day["tasks"] += [end | {"id": "up"}, end | {"id": "down", "picked_up_at": "up"}]
    (folder / "day.json").write_text(json.dumps(day))
    text = wsrp(REPORT).out
    assert text.startswith("4 undone tasks")
    assert "Fit as things are (3)" in text
    assert text.count("up and down (one shipment)") == 1
    assert wsrp(REPORT, "--html", "page.html").code == 0


def test_together_prints_the_answer_that_the_chat_gives(wsrp):
    found = wsrp(REPORT, "--together", "--json").json
    assert (found["kind"], found["done"], found["changes"]) == ("together", ["T2", "T6"], [])
    assert wsrp(REPORT, "--together").out.strip() == found["text"]
    assert wsrp(REPORT, "--together", "--csv").code == 2
