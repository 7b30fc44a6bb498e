"""A conversation whose every answer is saved before it is shown."""

import threading
from collections.abc import Callable, Iterable
from datetime import UTC, datetime
from pathlib import Path

from assistant.catalogue import say
from assistant.conversation.saving import Saver
from assistant.history.database import PATIENCE, HistoryError
from assistant.history.log import Log
from assistant.history.store import History
from assistant.history.turn import Exchange, Turn
from assistant.reply import Reply
from assistant.state import State
from wsrp_engine.catalogue import speaking, voice
from wsrp_engine.explain.inquiry import Method
from wsrp_engine.formats.names import printable


class Session:
    """A history that fails never stops an answer: `warning` then says why nothing is saved.

    Whatever could not be saved is written with the first answer that can be.
    """

    def __init__(self, history: History, log: Log, seconds: float, method: Method) -> None:
        self.history = history
        self.name = log.name
        self.language = log.language
        self.sources = log.sources
        # Is told the session's id after each answer that is saved.
        self.on_saved: Callable[[int | None], None] = lambda _: None
        # The turns from before the session was resumed.
        self.past: list[Turn] = [turn for turn in log.exchanges if isinstance(turn, Turn)]
        self.warning: str | None = None
        self._log = log
        self._one_at_a_time = threading.Lock()
        saver = Saver(log.name, log.sources)
        self.conversation = log.conversation_after(len(log.exchanges), saver)
        self.conversation.seconds, self.conversation.method = seconds, method
        self._delta = log.delta_to(self.conversation.state)

    @classmethod
    def start(
        cls,
        state: State,
        name: str,
        history_path: Path | str | None,
        *,
        seconds: float = 15,
        method: Method = "auto",
        sources: Iterable[Path] = (),
    ) -> "Session":
        """The session is in the language that is being spoken, and keeps it."""
        files = tuple(source.resolve() for source in sources)
        log = Log(printable(name), state, files, voice().language)
        return cls(History(history_path), log, seconds, method)

    @classmethod
    def resume(
        cls,
        history_path: Path | str | None,
        session_id: int | str,
        *,
        seconds: float | None = None,
        method: Method | None = None,
    ) -> "Session":
        """The time limit and the method stay as they last were, unless they are given."""
        history = History(history_path)
        log = history.load(history.resolve(session_id))
        last = log.exchanges[-1]
        return cls(history, log, seconds or last.seconds, method or last.method)

    @property
    def id(self) -> int | None:
        """None until an answer has been saved."""
        return self._log.session

    def ask(
        self,
        line: str,
        on_progress: Callable[[Reply], None] | None = None,
        cancel: threading.Event | None = None,
    ) -> Reply:
        """Raises only `Cancelled`, and a cancelled question is not saved."""
        # Bytes that were not text arrive as lone surrogates, which no database can hold.
        line = line.encode(errors="replace").decode()
        with self._one_at_a_time, speaking(self.language):
            conversation, asked_at = self.conversation, datetime.now(UTC)
            state, before = conversation.state, self._delta
            reply = conversation.ask(line, on_progress, cancel)
            if conversation.state is not state:
                self._delta = self._log.delta_to(conversation.state)
            exchange = Exchange(
                question=line,
                text=reply.text,
                paragraphs=reply.paragraphs,
                data=reply.as_json(),
                memo=reply.memo,
                asked_at=asked_at,
                seconds=conversation.seconds,
                method=conversation.method,
                before=before,
                after=self._delta,
            )
            self._save(exchange)
        return reply

    def _save(self, exchange: Exchange) -> None:
        self._log.exchanges.append(exchange)
        try:
            # A lock that has outlasted one wait does not hold up every answer.
            self.history.save(self._log, PATIENCE / 10 if self.warning else PATIENCE)
        except HistoryError as error:
            self.warning = say("history-not-saving", cause=error)
        else:
            self.warning = None
            self.on_saved(self.id)
