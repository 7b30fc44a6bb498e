"""Listing, searching, reading and deleting saved sessions."""

import json
import os
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from platformdirs import user_data_path
from sqlite_utils import Database

from assistant.catalogue import say
from assistant.history.database import PATIENCE, HistoryError, HistoryFile
from assistant.history.delta import Delta
from assistant.history.log import Log
from assistant.history.search import MATCHING, forget_session, query_for, searchable
from assistant.history.turn import Turn, local_time
from assistant.state import State
from wsrp_engine.catalogue import languages
from wsrp_engine.formats.names import printable, quoted
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

__all__ = ["History", "HistoryError", "Match", "SessionInfo", "Turn", "default_path"]

_SESSIONS = """
    SELECT sessions.id, name, asked_at, turn_count, question FROM sessions
    JOIN (SELECT session, count(*) AS turn_count, min(id) AS first_turn, max(id) AS last_turn
          FROM turns GROUP BY session) AS spans ON spans.session = sessions.id
    JOIN turns ON turns.id = first_turn
    ORDER BY last_turn DESC
"""
_LEGS = "FROM legs WHERE session = ? ORDER BY rowid"


class SessionInfo(NamedTuple):
    id: int
    name: str
    started: datetime
    turns: int
    first_question: str


class Match(NamedTuple):
    session: int
    name: str
    asked_at: datetime
    question: str
    text: str


def default_path() -> Path:
    named = os.environ.get("WSRP_DB")
    return Path(named) if named else user_data_path("wsrp", appauthor=False) / "history.db"


class History:
    """Any thread may use it. Every failure is a `HistoryError`."""

    def __init__(self, path: Path | str | None = None) -> None:
        # `Path.expanduser` raises where there is no such user; this leaves the name as it is.
        self.path = Path(os.path.expanduser(path or default_path()))  # noqa: PTH111
        self._file = HistoryFile(self.path)
        self._last_opening: tuple[object, State] | None = None

    def sessions(self, words: str = "") -> list[SessionInfo]:
        """The one used last comes first. Words are sought in names, questions and answers."""
        with self._file.reading() as db:
            found = [
                SessionInfo(session, name, local_time(started), turns, question)
                for session, name, started, turns, question in db.execute(_SESSIONS)
            ]
            if query := query_for(words):
                rows = db.execute(f"SELECT DISTINCT session FROM turns WHERE {MATCHING}", [query])
                matching = {session for (session,) in rows}
                name = searchable(words)
                found = [s for s in found if s.id in matching or name in searchable(s.name)]
        return found

    def search(self, words: str = "") -> list[Match]:
        """The turns that hold every word, oldest first. With no words, all of them."""
        query = query_for(words)
        with self._file.reading() as db:
            rows = db.execute(
                "SELECT session, name, asked_at, question, text FROM turns "
                f"JOIN sessions ON sessions.id = session WHERE {MATCHING if query else 1} "
                "ORDER BY turns.id",
                [query] if query else [],
            )
            return [Match(id, name, local_time(at), *said) for id, name, at, *said in rows]

    def resolve(self, session: int | str) -> int:
        """The id of the session that a user names by its id or as "last"."""
        name = str(session).strip().casefold()
        ids = {str(info.id): info.id for info in self.sessions()}
        if name == "last" and ids:
            return next(iter(ids.values()))
        if name not in ids:
            raise self._missing(session)
        return ids[name]

    def turns(self, session: int) -> list[Turn]:
        with self._file.reading() as db:
            return _turns(db, self._row(db, session))

    def state_after(self, turn: Turn) -> State:
        return self._state(turn.session, turn.after)

    def load(self, session: int) -> Log:
        with self._file.reading() as db:
            row = self._row(db, session)
            turns = _turns(db, row)
            sources = tuple(map(Path, json.loads(row["sources"])))
            if (language := row["language"]) not in languages():
                names = {"session": session, "language": quoted(language)}
                raise HistoryError(say("history-unknown-language", **names))
            opening = self._opening(db, row)
            log = Log(row["name"], opening, sources, language, [*turns], session, len(turns))
        log.legs_saved = log.legs_known
        return log

    def save(self, log: Log, patience: float = PATIENCE) -> None:
        """Write all that the log has not saved yet, or none of it."""
        legs = log.legs_known
        with self._file.writing(patience) as db:
            session, exchanges = log.write(db)
        log.session, log.exchanges, log.saved = session, exchanges, len(exchanges)
        log.legs_saved = legs

    def delete(self, session: int) -> None:
        """Also removes the days and plans that no other session uses."""
        session = self.resolve(session)
        with self._file.writing() as db:
            forget_session(db, session)
            db.execute("DELETE FROM turns WHERE session = ?", [session])
            db.execute("DELETE FROM legs WHERE session = ?", [session])
            db.execute("DELETE FROM sessions WHERE id = ?", [session])
            db.execute(
                "DELETE FROM documents WHERE digest NOT IN "
                "(SELECT day FROM sessions UNION SELECT plan FROM sessions)"
            )

    def _state(self, session: int, delta: Delta) -> State:
        with self._file.reading() as db:
            return delta.applied_to(self._opening(db, self._row(db, session)))

    def _opening(self, db: Database, row: dict[str, Any]) -> State:
        digests, known = (row["day"], row["plan"]), self._last_opening
        # Two sessions of one day may have fetched different legs.
        key = digests, db.execute(f"SELECT session {_LEGS}", [row["id"]]).fetchall()
        if known is None or known[0] != key:
            bodies = dict(db.execute("SELECT * FROM documents WHERE digest IN (?, ?)", digests))
            day = Day.model_validate_json(bodies[row["day"]])
            plan = Plan.model_validate_json(bodies[row["plan"]])
            if legs := day.known_legs:
                for (body,) in db.execute(f"SELECT body {_LEGS}", [row["id"]]):
                    legs.add_rows(json.loads(body))
            known = self._last_opening = (key, State(day, plan))
        return known[1]

    def _row(self, db: Database, session: int) -> dict[str, Any]:
        for row in db.query("SELECT * FROM sessions WHERE id = ?", [session]):
            return row
        raise self._missing(session)

    def _missing(self, session: int | str) -> HistoryError:
        key = "history-no-session-yet" if session == "last" else "history-no-such-session"
        return HistoryError(say(key, file=printable(str(self.path)), session=quoted(session)))


def _turns(db: Database, session: dict[str, Any]) -> list[Turn]:
    turns, delta = [], Delta.model_validate_json(session["delta"])
    for row in db.query("SELECT * FROM turns WHERE session = ? ORDER BY id", [session["id"]]):
        turns.append(Turn.from_row(row, delta))
        delta = turns[-1].after
    return turns
