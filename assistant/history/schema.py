"""The tables, one migration for each version.

A released migration is never edited: a history made by any release must open in every later one.
"""

from contextlib import closing
from functools import cache

from sqlite_utils import Database, Migrations

from assistant.history.search import index_turn

migrations = Migrations("wsrp")


def empty_database() -> closing[Database]:
    return closing(Database(memory=True, execute_plugins=False))


@cache
def known_versions() -> frozenset[str]:
    with empty_database() as db:
        return frozenset(migration.name for migration in migrations.pending(db))


@migrations(name="version-1")
def _sessions_and_turns(db: Database) -> None:
    # Days and plans in the JSON of their files, each kept once under the SHA-256 of its text.
    db.execute("CREATE TABLE documents (digest TEXT PRIMARY KEY, body TEXT NOT NULL)")
    # AUTOINCREMENT, so that the id of a deleted session never names another.
    db.execute(
        """CREATE TABLE sessions (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            name TEXT NOT NULL,
            day TEXT NOT NULL REFERENCES documents,
            plan TEXT NOT NULL REFERENCES documents,
            delta TEXT NOT NULL,
            sources TEXT NOT NULL
        )"""
    )
    # A turn's delta is null where it left the day, the plan and the promises as they were.
    db.execute(
        """CREATE TABLE turns (
            id INTEGER PRIMARY KEY,
            session INTEGER NOT NULL REFERENCES sessions,
            asked_at TEXT NOT NULL,
            seconds REAL NOT NULL,
            method TEXT NOT NULL,
            question TEXT NOT NULL,
            text TEXT NOT NULL,
            paragraphs TEXT NOT NULL,
            data TEXT NOT NULL,
            memo TEXT NOT NULL,
            delta TEXT
        )"""
    )
    db.execute("CREATE INDEX turns_by_session ON turns (session)")
    db.table("turns").enable_fts(["question", "text"], create_triggers=True)


@migrations(name="version-2")
def _languages_and_a_search_without_accents(db: Database) -> None:
    db.execute("ALTER TABLE sessions ADD COLUMN language TEXT NOT NULL DEFAULT 'en'")
    # Of a day that fetches its legs as it needs them: those that came since the row before.
    db.execute(
        "CREATE TABLE legs (session INTEGER NOT NULL REFERENCES sessions, body TEXT NOT NULL)"
    )
    for trigger in ("turns_ai", "turns_ad", "turns_au"):
        db.execute(f"DROP TRIGGER IF EXISTS {trigger}")
    db.execute("DROP TABLE turns_fts")
    # A row has the id of its turn.
    db.execute("CREATE VIRTUAL TABLE turn_words USING fts5(words)")
    for turn, question, text in db.execute("SELECT id, question, text FROM turns").fetchall():
        index_turn(db, turn, question, text)
