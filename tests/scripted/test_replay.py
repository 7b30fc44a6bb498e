import sqlite3
import tomllib
from contextlib import closing
from typing import get_args

import pytest

from assistant.conversation.conversation import Conversation
from assistant.history.export import write_scenario
from assistant.history.session import Session
from assistant.history.store import History
from assistant.reply import Kind
from assistant.scripted.replay import replay
from assistant.scripted.running import run_scenario
from assistant.scripted.scenario import read_scenario
from tests.scripted.one_road import BLOCKED, SCENARIOS, session_with


def replayed(path):
    history = History(path)
    return list(replay(history.load(history.resolve("last"))))


def rewrite(path, column, old, new):
    with closing(sqlite3.connect(path)) as db, db:
        db.execute(f"UPDATE turns SET {column} = replace({column}, ?, ?)", [old, new])


@pytest.fixture(scope="module")
def every_kind(tmp_path_factory):
    """One session with the lines of all the scenarios on the one road, and real saves."""
    folder = tmp_path_factory.mktemp("every-kind")
    own = folder / "own.day.json"
    own.touch()
    lines = ["what if an urgent 30-minute task comes in at the address of T3?", "apply", "undo"]
    for path in sorted((SCENARIOS / "conversation").glob("*.toml"), reverse=True):
        lines += [s["ask"] for s in tomllib.loads(path.read_text())["step"] if s["ask"] != "save"]
    lines += ["when could we do T2?", "what would you do?", "how could we do all the undone tasks?"]
    lines += ["why is so much undone?", "can the work be shared more evenly?", "is this plan good?"]
    lines += [f"save {folder / 'new'}", f"save {folder / 'new'}", "yes", "no", f"save {own}", ""]
    session_with(folder / "history.db", *lines, sources=[own])
    for saved in folder.glob("new.*"):
        saved.unlink()
    return folder / "history.db"


def test_a_session_with_every_kind_of_line_replays_with_no_difference(every_kind):
    before = {path: path.read_bytes() for path in every_kind.parent.iterdir()}
    turns = replayed(every_kind)
    assert {turn.memo.kind for turn in History(every_kind).turns(1)} == set(get_args(Kind))
    assert [turn for turn in turns if turn.differences] == []
    assert sum(turn.skipped for turn in turns) == 5
    assert {path: path.read_bytes() for path in every_kind.parent.iterdir()} == before


def test_that_session_exported_as_a_scenario_passes(every_kind, tmp_path):
    write_scenario(History(every_kind), 1, tmp_path / "all.toml")
    scenario, state = read_scenario(tmp_path / "all.toml", [])
    assert all(step.expect for step in scenario.step)
    assert run_scenario(scenario, state) == []


def test_a_changed_figure_is_reported_and_changed_wording_is_not(history_path):
    session_with(history_path, BLOCKED, "what are the totals?")
    rewrite(history_path, "text", "Ana", "Someone")
    rewrite(history_path, "data", '"work": 270', '"work": 271')
    same, changed = replayed(history_path)
    assert same.differences == ()
    assert changed.differences == (("totals.work", 271, 270),)
    assert changed.proven


def test_a_difference_from_an_unproven_answer_says_so(history_path):
    session_with(history_path, BLOCKED)
    rewrite(history_path, "data", '"proven": true', '"proven": false')
    (turn,) = replayed(history_path)
    assert turn.differences
    assert not turn.proven


def test_one_difference_does_not_spread_to_later_lines(history_path):
    session_with(history_path, BLOCKED, "apply fewest", "Who does T2, and when?", "undo")
    rewrite(history_path, "question", BLOCKED, "Why isn't T6 done by Ben?")
    assert [bool(turn.differences) for turn in replayed(history_path)] == [True] + [False] * 3


def test_each_line_is_asked_with_the_limit_and_method_that_it_had(history_path, monkeypatch):
    session_with(history_path, "what is undone?", seconds=7, method="ilp")
    Session.resume(history_path, 1, seconds=3, method="auto").ask("what is undone?")
    used, ask = [], Conversation.ask

    def watched(self, line):
        used.append((self.seconds, self.method))
        return ask(self, line)

    monkeypatch.setattr(Conversation, "ask", watched)
    replayed(history_path)
    assert used == [(7, "ilp"), (3, "auto")]


def test_an_export_expects_no_figure_that_rests_on_an_unproven_answer(history_path, tmp_path):
    session_with(history_path, "what is undone?", BLOCKED, "apply", "what is undone?")
    rewrite(history_path, "data", '"proven": true', '"proven": false')
    rewrite(history_path, "data", '["verdict", "fewest", "gentlest"]', '["verdict"]')
    write_scenario(History(history_path), 1, tmp_path / "unsure.toml")
    scenario, _ = read_scenario(tmp_path / "unsure.toml", [])
    expected = [list(step.expect) for step in scenario.step[1:]]
    assert expected == [["kind", "verdict"], ["kind"], ["kind"]]
