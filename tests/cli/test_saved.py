import sqlite3
from contextlib import closing

import pytest

from tests.scripted.one_road import BLOCKED

ASK = "ask day.json --plan plan.json"
TOTALS = "what are the totals?"


@pytest.fixture(autouse=True)
def two_sessions(wsrp):
    wsrp(ASK, BLOCKED, "who does T4?")
    wsrp(ASK, TOTALS)


def test_history_lists_oldest_first_and_searches(wsrp):
    rows = wsrp("history --json").json
    asked = [(1, BLOCKED), (1, "who does T4?"), (2, TOTALS)]
    assert [(row["session"], row["question"]) for row in rows] == asked
    assert "T2 closes at 12:10" in rows[0]["text"]
    assert wsrp("history who --json T4").json == rows[1:2]
    assert f"> {TOTALS}" in wsrp("history totals").out
    assert wsrp("history zebra")[:2] == (0, "")


def test_delete_takes_one_session_away(wsrp):
    assert wsrp("delete 1").code == 0
    assert [row["id"] for row in wsrp("history --sessions --json").json] == [2]
    assert TOTALS in wsrp("history --sessions").out


def test_replay_needs_no_file_and_adds_no_session(wsrp, folder):
    for file in folder.iterdir():
        file.unlink()
    result = wsrp("replay 1 --json")
    assert (result.code, result.json["same"], len(result.json["turns"])) == (0, True, 2)
    assert len(wsrp("history --json").json) == 3


def test_a_replay_that_differs_exits_1_and_says_if_it_was_unproven(wsrp, history_path):
    with closing(sqlite3.connect(history_path)) as db, db:
        db.execute("UPDATE turns SET data = replace(data, '270', '271')")
        db.execute("""UPDATE turns SET data = replace(data, 'n": true', 'n": false')""")
        db.execute("UPDATE turns SET data = json_replace(data, '$.settled', json('[]'))")
    proven, unproven = wsrp("replay last"), wsrp("replay 1")
    assert (proven.code, unproven.code) == (1, 1)
    assert "totals.work: expected 271, found 270" in proven.out
    assert ["was not proven" in result.out for result in (proven, unproven)] == [False, True]


def test_an_exported_scenario_passes_until_a_figure_is_changed(wsrp, folder):
    assert wsrp("export last -o mine.toml").code == 0
    assert wsrp("scenarios .").code == 0
    scenario = folder / "mine.toml"
    scenario.write_text(scenario.read_text().replace("270", "271"))
    result = wsrp("scenarios mine.toml")
    assert result.code == 1
    assert "totals.work: expected 271, found 270" in result.out
    assert wsrp("scenarios mine.toml --json").json[0]["failures"][0]["step"] == 1


def test_export_writes_markdown_and_over_no_file_unless_forced(wsrp, folder):
    notes = folder / "notes.md"
    notes.write_text("mine")
    assert (wsrp("export 1 -o notes.md").code, notes.read_text()) == (2, "mine")
    wsrp("export 1 -o notes.md --force")
    assert notes.read_text() == wsrp("export 1").out
