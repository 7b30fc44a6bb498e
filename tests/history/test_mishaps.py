"""Whatever has happened to the file, there is an answer, a warning, and no harm done."""

import json
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from assistant.history import session as session_module
from assistant.history.session import Session
from assistant.history.store import History, HistoryError
from tests.scripted.one_road import DAY, PLAN, session_with

UNDONE = "what is undone?"


def execute(path, statement):
    with closing(sqlite3.connect(path)) as db, db:
        return db.execute(statement).fetchall()


def read_only(path):
    path.chmod(0o444)


def not_a_database(path):
    path.write_text("Dear diary, " * 100)


def cut_off(path):
    path.write_bytes(path.read_bytes()[:10_000])


def spoilt_in_the_middle(path):
    ((page,),) = execute(path, "SELECT rootpage FROM sqlite_master WHERE name = 'turns_by_session'")
    ((size,),) = execute(path, "PRAGMA page_size")
    with path.open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(b"\xff" * size)


def from_a_newer_release(path):
    execute(path, "INSERT INTO _sqlite_migrations (migration_set, name) VALUES ('wsrp', 'later')")


def of_another_program(path):
    path.unlink()
    execute(path, "CREATE TABLE invoices (amount)")


@pytest.mark.parametrize(
    ("mishap", "cause"),
    [
        (read_only, "read-only"),
        (not_a_database, "damaged"),
        (cut_off, "damaged"),
        (spoilt_in_the_middle, "damaged"),
        (from_a_newer_release, "newer release"),
        (of_another_program, "another program"),
    ],
)
def test_a_file_that_cannot_be_used_is_left_alone(history_path, mishap, cause):
    session_with(history_path, UNDONE)
    mishap(history_path)
    before = history_path.read_bytes()
    session = session_with(history_path)
    assert session.ask(UNDONE).facts["undone"] == ["T2", "T6"]
    assert "Not saving" in session.warning
    assert cause in session.warning
    with pytest.raises(HistoryError, match=cause):
        session.history.delete(1)
    assert history_path.read_bytes() == before
    assert list(history_path.parent.iterdir()) == [history_path]


def test_a_read_only_history_can_still_be_resumed(history_path):
    session_with(history_path, UNDONE)
    read_only(history_path)
    assert len(Session.resume(history_path, "last").past) == 1


@pytest.mark.parametrize("name", [".", "file/history.db", "loop"])
def test_a_path_that_cannot_be_a_file_only_gives_a_warning(tmp_path, name):
    (tmp_path / "file").touch()
    (tmp_path / "loop").symlink_to("loop")
    assert "Not saving" in session_with(tmp_path / name, UNDONE).warning


@pytest.mark.parametrize(
    "damage",
    ["UPDATE turns SET memo = '{'", "UPDATE turns SET paragraphs = 7", "DELETE FROM documents"],
)
def test_a_spoilt_record_is_an_error_in_words(history_path, damage):
    session_with(history_path, UNDONE)
    execute(history_path, damage)
    with pytest.raises(HistoryError, match="damaged"):
        Session.resume(history_path, 1)


def test_what_a_lock_held_back_is_saved_once_it_is_lifted(history_path, monkeypatch):
    monkeypatch.setattr(session_module, "PATIENCE", 0.01)
    session = session_with(history_path, UNDONE)
    with closing(sqlite3.connect(history_path)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert session.ask("who does T1?").facts["employee"] == "Ana"
        assert "locked" in session.warning
        assert len(session.history.turns(1)) == 1
    session.ask("who does T4?")
    assert (session.warning, len(session.history.turns(1))) == (None, 3)


def test_writers_that_start_together_on_a_new_file_lose_nothing(history_path):
    with ThreadPoolExecutor(3) as pool:
        sessions = list(pool.map(lambda _: session_with(history_path, *[UNDONE] * 10), range(3)))
    assert [session.warning for session in sessions] == [None] * 3
    assert [info.turns for info in History(history_path).sessions()] == [10] * 3
    assert execute(history_path, "PRAGMA journal_mode") == [("wal",)]


def test_killing_one_of_two_writers_loses_no_answer_that_was_shown(history_path, tmp_path):
    lines = tmp_path / "lines.txt"
    lines.write_text(f"{UNDONE}\n" * 100_000)
    command = [sys.executable, "-m", "assistant", "ask", DAY, "--plan", PLAN, "--json"]
    with lines.open() as feed, subprocess.Popen(command, stdin=feed, stdout=subprocess.PIPE) as run:
        shown = [run.stdout.readline()]
        ours = session_with(history_path, *["who does T1?"] * 10)
        run.kill()
        shown += run.stdout.readlines()
    saved = History(history_path).turns(1)
    assert [turn.data for turn in saved[: len(shown)]] == [json.loads(line) for line in shown]
    ours.ask("who does T1?")
    assert len(ours.history.turns(ours.id)) == 11
