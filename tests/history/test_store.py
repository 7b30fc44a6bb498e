import os
import sqlite3
from contextlib import closing

import pytest

from assistant.history import log
from assistant.history.session import Session
from assistant.history.store import History, HistoryError, default_path
from assistant.state import State
from tests.scripted.one_road import BLOCKED, one_road, session_with
from wsrp_engine.formats import day_json


def large_day():
    day, plan = one_road().day, one_road().plan
    more = (day.tasks[1].model_copy(update={"id": f"X{number}"}) for number in range(3000))
    return State(day.replace(tasks=(*day.tasks, *more)), plan)


def documents(path):
    with closing(sqlite3.connect(path)) as db:
        return db.execute("SELECT count(*) FROM documents").fetchone()[0]


def test_the_default_is_the_variable_or_else_the_users_data_folder(history_path, monkeypatch):
    assert default_path() == history_path
    monkeypatch.delenv("WSRP_DB")
    assert default_path().parts[-2:] == ("wsrp", "history.db")


def test_the_session_used_last_comes_first(history_path):
    first = session_with(history_path, "what is undone?", name="Monday")
    session_with(history_path, "help", name="Friday")
    history = History(history_path)
    assert [info.name for info in history.sessions()] == ["Friday", "Monday"]
    first.ask("help")
    assert history.resolve("last") == history.resolve("1") == 1
    assert history.sessions()[0][3:] == (2, "what is undone?")
    assert [info.id for info in history.sessions("fri")] == [2]
    assert [info.id for info in history.sessions("what is undone")] == [1, 2]


@pytest.mark.parametrize("name", ["last", "7", "-1", "1e400", "9" * 30, "one", ""])
def test_a_session_that_is_not_there_is_an_error(history_path, name):
    with pytest.raises(HistoryError, match="no session"):
        History(history_path).resolve(name)
    assert not history_path.exists()


@pytest.fixture(scope="module")
def searchable(tmp_path_factory):
    lines = ("xa O'Brien T-12", "xb Zoë X15", 'xc X1 "NEAR" 100%')
    return session_with(tmp_path_factory.mktemp("search") / "a #1?.db", *lines).history


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("", "xa xb xc"),
        ("O'Brien", "xa"),
        ("t-12 o’bri", "xa"),
        ("zoe", "xb"),
        ("X1", "xc"),
        ('"NEAR', "xc"),
        ("100%", "xc"),
        ("xa OR xb", ""),
        ("question:xa", ""),
        ("' ; DROP TABLE turns --", ""),
        ("*", ""),
        ("\x00\udcff", ""),
    ],
)
def test_search_takes_every_word_as_plain_text(searchable, words, found):
    assert [match.question[:2] for match in searchable.search(words)] == found.split()


def test_a_day_is_stored_once_and_freed_with_its_last_session(history_path):
    for _ in range(2):
        history = session_with(history_path, "who does T1? zanzibar", state=large_day()).history
    size = history_path.stat().st_size
    assert documents(history_path) == 2
    history.delete(1)
    assert Session.resume(history_path, 2).conversation.state == large_day()
    history.delete(2)
    assert (documents(history_path), history.search("zanzibar")) == (0, [])
    assert history_path.stat().st_size < size / 4
    assert b"zanzibar" not in history_path.read_bytes()


def test_many_turns_and_changes_serialise_a_large_day_once(history_path, monkeypatch):
    serialised = []

    def counted(day):
        serialised.append(day_json(day))
        return serialised[-1]

    monkeypatch.setattr(log, "day_json", counted)
    changes = [BLOCKED, "apply fewest", "undo", "apply gentlest", "undo", "apply team"]
    session = session_with(history_path, *changes, *["who does T1?"] * 94, state=large_day())
    assert (len(session.history.turns(1)), len(serialised)) == (100, 1)
    assert history_path.stat().st_size < 2 * len(serialised[0])


def test_a_name_is_found_however_its_letters_are_marked(history_path):
    typed = {"Nguyễn": "Nguyen", "Søren": "Soren", "Ελένη": "ΕΛΕΝΗ", "Łukasz": "lukasz"}
    typed |= {"Đặng": "dang", "Strauß": "STRAUSS", "Lætitia": "laetitia", "Jose": "José"}
    history = session_with(history_path, *typed).history
    for name, words in typed.items():
        assert [match.question for match in history.search(words)] == [name]


@pytest.mark.skipif(os.name != "posix", reason="needs file modes")
def test_the_history_and_its_side_files_are_their_owners_alone(tmp_path):
    path = tmp_path / "new" / "history.db"
    usual = os.umask(0)
    try:
        with session_with(path, "help").history._file.writing():
            modes = {
                p.name: p.stat().st_mode & 0o777 for p in [path.parent, *path.parent.iterdir()]
            }
    finally:
        os.umask(usual)
    assert modes == {"new": 0o700} | {f"history.db{end}": 0o600 for end in ("", "-wal", "-shm")}
