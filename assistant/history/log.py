"""A session in memory, and the writing of whatever part of it is not saved yet."""

import hashlib
import json
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from sqlite_utils import Database

from assistant.conversation.conversation import Conversation
from assistant.conversation.saving import Saver
from assistant.history.delta import Delta
from assistant.history.search import index_turn
from assistant.history.turn import Exchange
from assistant.state import State
from wsrp_engine.catalogue import speaking
from wsrp_engine.formats import day_json, plan_json
from wsrp_engine.formats.changed_day import changed
from wsrp_engine.model.known_legs import KnownLegs


@dataclass
class Log:
    name: str
    # What every delta is measured from.
    opening: State
    # The user's own files, which `save` must never write over.
    sources: tuple[Path, ...]
    language: str
    exchanges: list[Exchange] = field(default_factory=list)
    session: int | None = None
    saved: int = 0
    legs_saved: int = 0

    @property
    def legs_known(self) -> int:
        return legs.count if (legs := self.opening.day.known_legs) else 0

    def delta_to(self, state: State) -> Delta:
        return Delta.between(self.opening, state)

    def conversation_after(self, turns: int, saver: Saver | None = None) -> Conversation:
        """As it stood after this many turns, none of which is solved again."""
        delta = self.exchanges[0].before if self.exchanges else self.delta_to(self.opening)
        with speaking(self.language):
            return self._restored(delta.applied_to(self.opening), turns, saver)

    def _restored(self, state: State, turns: int, saver: Saver | None) -> Conversation:
        conversation = Conversation(state, saver=saver, language=self.language)
        for exchange in self.exchanges[:turns]:
            if exchange.after != exchange.before:
                after = exchange.after.applied_to(self.opening)
                # The same day needs no new parser, which is slow to make for a large one.
                state = replace(after, day=state.day) if after.day == state.day else after
            conversation.restore(exchange.question, exchange.memo, state)
        return conversation

    def write(self, db: Database) -> tuple[int, list[Exchange]]:
        """Gives the session that was written to, and all that it now holds."""
        session, exchanges, unsaved = self.session, self.exchanges, self.exchanges[self.saved :]
        (found,) = db.execute("SELECT count(*) FROM turns WHERE session = ?", [session]).fetchone()
        if session is None or found != self.saved:
            # Another copy went on with this session, so ours branches off. If it was deleted
            # instead, what was deleted stays so.
            exchanges = unsaved = exchanges if found else unsaved
            session = self._begin(db, exchanges[0])
        for exchange in unsaved:
            turn = db.table("turns").insert({"session": session, **exchange.as_row()}).last_rowid
            assert turn is not None
            index_turn(db, turn, exchange.question, exchange.text)
        since = self.legs_saved if session == self.session else 0
        if (legs := self.opening.day.known_legs) and legs.count > since:
            body = json.dumps(legs.rows(since), separators=(",", ":"))
            db.execute("INSERT INTO legs VALUES (?, ?)", [session, body])
        return session, exchanges

    @cached_property
    def _documents(self) -> dict[str, str]:
        day = self.opening.day
        if day.travel and (legs := day.known_legs):
            # They grow, and are the session's own, while a document is shared and never changes.
            day = changed(day, travel=day.travel.model_copy(update={"legs": KnownLegs(legs.size)}))
        return {"day": day_json(day), "plan": plan_json(self.opening.plan)}

    def _begin(self, db: Database, first: Exchange) -> int:
        row = {
            "name": self.name,
            "language": self.language,
            "delta": first.before.model_dump_json(),
            "sources": json.dumps([str(source) for source in self.sources]),
        }
        for column, body in self._documents.items():
            row[column] = hashlib.sha256(body.encode()).hexdigest()
            db.execute("INSERT OR IGNORE INTO documents VALUES (?, ?)", [row[column], body])
        session = db.table("sessions").insert(row).last_rowid
        assert session is not None
        return session
