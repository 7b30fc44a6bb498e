"""Opening the history's file without harming it, whatever state it is in."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from sqlite_utils import Database

from assistant.catalogue import say
from assistant.history.schema import empty_database, known_versions, migrations
from wsrp_engine.errors import WsrpError
from wsrp_engine.formats.files import cause_of
from wsrp_engine.formats.names import printable

# Another copy of wsrp holds the lock for milliseconds, and an answer waits for the lock.
PATIENCE = 2.0
_RETRY_PAUSE = 0.003
_ANYONE_MAY_WRITE = 0o222
_OWNER_ALONE = 0o600
# The first version that may hold customers' names and phones.
_PRIVATE_SINCE = 2
_DAMAGED = "history-damaged"
_CAUSES = {
    sqlite3.SQLITE_BUSY: "history-locked",
    sqlite3.SQLITE_READONLY: "history-read-only",
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: _DAMAGED,
}


class HistoryError(WsrpError):
    """The history cannot be read or written, or lacks what was asked for."""


class HistoryFile:
    """Each use has a connection of its own, so any thread may use it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._is_ready = False

    @contextmanager
    def reading(self) -> Iterator[Database]:
        """One consistent view. A history that does not exist yet is empty, and is not created."""
        with self._explained(), empty_database() as copy:
            if self.path.exists():
                with self._connected(PATIENCE) as db:
                    if self._begin_to_read(db) == len(known_versions()):
                        yield db
                        return
                    # An older history that cannot be written is brought up to date in memory.
                    db.conn.backup(copy.conn)
            migrations.apply(copy)
            yield copy

    def _begin_to_read(self, db: Database) -> int:
        """Gives the file's version, which is the latest if the file could be migrated."""
        db.execute("BEGIN")
        if 0 < self._version(db) < len(known_versions()):
            db.conn.rollback()
            with suppress(HistoryError), self.writing():
                pass
            db.execute("BEGIN")
        return self._version(db)

    @contextmanager
    def writing(self, patience: float = PATIENCE) -> Iterator[Database]:
        """One transaction, which is on the disk when the block ends."""
        with self._explained():
            self._create()
            if self._is_read_only():
                raise self._error(say("history-read-only"))
            with self._connected(patience=0) as db:
                self._wait_to_begin(db, patience)
                if (version := self._version(db)) < len(known_versions()):
                    if version < _PRIVATE_SINCE:
                        self._make_private()
                    migrations.apply(db)
                yield db
                db.conn.commit()

    def _create(self) -> None:
        """SQLite gives its side files the mode of this one."""
        self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with suppress(FileExistsError):
            self.path.resolve().touch(mode=_OWNER_ALONE, exist_ok=False)

    def _make_private(self) -> None:
        """Only once, so that a user who then chooses to share the history can."""
        for ending in ("", "-wal", "-shm"):
            # Some disks have no modes, and another user's file is theirs to guard.
            with suppress(OSError):
                Path(f"{self.path.resolve()}{ending}").chmod(_OWNER_ALONE)

    @contextmanager
    def _connected(self, patience: float) -> Iterator[Database]:
        if self.path.exists() and not self.path.is_file():
            raise self._error(say("history-not-a-file"))
        address = self.path.resolve().as_uri()
        # SQLite would leave read-only side files, which block writing even once it is allowed.
        if self._is_read_only() and not Path(f"{self.path.resolve()}-wal").exists():
            address += "?immutable=1"
        with closing(sqlite3.connect(address, timeout=patience, uri=True)) as connection:
            yield Database(connection, execute_plugins=False)

    def _wait_to_begin(self, db: Database, patience: float) -> None:
        """SQLite's own wait tries ever more seldom, and so loses to a busy writer."""
        deadline = time.monotonic() + patience
        while True:
            try:
                return self._begin(db)
            except sqlite3.OperationalError as error:
                if _code(error) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(_RETRY_PAUSE)

    def _begin(self, db: Database) -> None:
        if not self._is_ready or db.journal_mode != "wal":
            self._prepare(db)
        # What is deleted is overwritten.
        db.execute("PRAGMA secure_delete = ON")
        # A deferred transaction would fail part of the way through if another wrote first.
        db.execute("BEGIN IMMEDIATE")

    def _prepare(self, db: Database) -> None:
        """Nothing is written until the file is known to be ours, and whole."""
        with db.atomic():
            is_new = not self._version(db)
            if db.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
                raise self._error(say(_DAMAGED))
        if is_new:
            # The room of what is deleted goes back to the disk.
            db.execute("PRAGMA auto_vacuum = FULL")
        db.enable_wal()
        self._is_ready = True

    def _version(self, db: Database) -> int:
        """0 for an empty file. Refuses a file that this release must leave alone."""
        applied = migrations.applied(db)
        if not applied and db.table_names():
            raise self._error(say("history-foreign"))
        if any(migration.name not in known_versions() for migration in applied):
            raise self._error(say("history-newer"))
        return len(applied)

    def _is_read_only(self) -> bool:
        if not self.path.exists():
            return False
        # The mode is honoured even for an administrator, whom the system would let through.
        may_write = self.path.stat().st_mode & _ANYONE_MAY_WRITE and os.access(self.path, os.W_OK)
        return not (may_write and os.access(self.path.resolve().parent, os.W_OK))

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            key = _CAUSES.get(_code(error))
            raise self._error(say(key) if key else cause_of(error)) from error
        except (OSError, RuntimeError) as error:
            raise self._error(cause_of(error)) from error
        except (ValueError, LookupError, TypeError) as error:
            # SQLite cannot tell when the text inside a row has been spoilt.
            raise self._error(say("history-damaged-record")) from error

    def _error(self, cause: str) -> HistoryError:
        return HistoryError(say("history-unusable", file=printable(str(self.path)), cause=cause))


def _code(error: sqlite3.Error) -> int:
    """The low byte is the kind of error, and the rest is detail."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF
