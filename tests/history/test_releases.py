"""What a release has stored must open in every later one. Never edit or remake these dumps."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from sqlite_utils import Migrations

from assistant.history import database, schema
from assistant.history.session import Session
from assistant.history.store import History
from assistant.scripted.replay import replay


@pytest.fixture
def version_1(history_path):
    with closing(sqlite3.connect(history_path)) as db:
        db.executescript(Path(__file__).with_name("version-1.sql").read_text())
    return History(history_path)


def test_version_1_is_listed_and_searched(version_1):
    assert [(info.name, info.turns) for info in version_1.sessions()] == [("One road", 9)]
    assert [match.question for match in version_1.search("sick")] == [
        "what if Ben is off sick and T5 is cancelled?"
    ]


def test_version_1_resumes(version_1):
    session = Session.resume(version_1.path, "last")
    assert session.conversation.state.promises.pinned == ("T1",)
    # The last answer offered T2, which is 60 minutes, at an address that Ana goes to anyway.
    work = [session.ask(line).facts["totals"]["work"] for line in ["apply fewest", *["undo"] * 3]]
    assert work == [330, 270, 240, 270]
    assert (session.warning, len(version_1.turns(1))) == (None, 13)


def test_version_1_replays(version_1):
    assert [turn.differences for turn in replay(version_1.load(1))] == [()] * 9


def test_a_later_migration_is_applied_when_the_history_is_first_read(version_1, monkeypatch):
    later = Migrations("wsrp")
    version_1.sessions()
    for name in sorted(schema.known_versions()):
        later(name=name)(lambda db: pytest.fail("it has been applied already"))
    later(name="later")(lambda db: db.execute("UPDATE sessions SET name = 'Migrated'"))
    known = schema.known_versions() | {"later"}
    monkeypatch.setattr(database, "migrations", later)
    monkeypatch.setattr(database, "known_versions", lambda: known)
    assert [info.name for info in version_1.sessions()] == ["Migrated"]


def test_version_1_is_searched_without_accents_and_its_sessions_are_english(version_1):
    with closing(sqlite3.connect(version_1.path)) as db, db:
        db.execute("UPDATE turns SET text = 'Nguyễn' WHERE id = 2")
    assert [match.question for match in version_1.search("nguyen")] == ["apply"]
    assert version_1.load(1).language == "en"


def test_a_read_only_version_1_is_searched_and_left_as_it_is(version_1):
    version_1.path.chmod(0o444)
    before = version_1.path.read_bytes()
    assert len(version_1.search("sick")) == 1
    assert version_1.path.read_bytes() == before


@pytest.mark.skipif(os.name != "posix", reason="needs file modes")
def test_version_1_becomes_its_owners_alone(version_1):
    version_1.path.chmod(0o644)
    version_1.sessions()
    assert version_1.path.stat().st_mode & 0o777 == 0o600
