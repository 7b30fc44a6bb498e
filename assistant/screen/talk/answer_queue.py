"""Answers lines one after another, off the thread that draws the screen."""

import threading
from collections import deque
from dataclasses import dataclass
from functools import partial

from textual.message import Message
from textual.screen import Screen

from assistant.catalogue import say
from assistant.history.session import Session
from assistant.phrasing import acts
from assistant.reply import Reply
from assistant.screen.dialogs.menus import last_resort_menu
from assistant.screen.talk.transcript import Exchange
from wsrp_engine.errors import Cancelled

# Enough to finish writing a file.
_SECONDS_TO_STOP = 1


@dataclass
class Answered(Message):
    exchange: Exchange
    # None if it was cancelled.
    reply: Reply | None


class AnswerQueue:
    """The screen gets `Answered` for each partial reply and the last, and then calls `next`."""

    def __init__(self, screen: Screen[None], session: Session) -> None:
        self.session = session
        self.current: Exchange | None = None
        self._screen = screen
        self._waiting: deque[Exchange] = deque()
        self._cancel = threading.Event()
        self._thread: threading.Thread | None = None

    def take(self, exchange: Exchange) -> None:
        exchange.add_class("-pending")
        self._waiting.append(exchange)
        if self.current is None:
            self.next()

    def next(self) -> None:
        if self.current:
            self.current.remove_class("-pending")
        self.current = exchange = self._waiting.popleft() if self._waiting else None
        if exchange is None:
            return
        if offer := self.session.conversation.last_resort_in(exchange.line):
            menu = last_resort_menu(self.session.conversation.state, offer)
            self._screen.app.push_screen(menu, partial(self._confirmed, exchange))
        else:
            self._start(exchange)

    def cancel(self) -> None:
        """The waiting lines go too: an `apply` among them was meant for the cancelled answer."""
        self._cancel.set()
        if self.current:
            self.current.tell(self.current.paragraphs, say("screen-cancelling"))
        while self._waiting:
            self._waiting.pop().remove_class("-pending").tell((), say("screen-cancelled"))

    def close(self) -> None:
        self._cancel.set()
        if self._thread:
            self._thread.join(_SECONDS_TO_STOP)

    def _confirmed(self, exchange: Exchange, choice: str | None) -> None:
        if choice == say("last-resort-yes"):
            self._start(exchange)
        else:
            self.cancel()
            self._screen.post_message(Answered(exchange, None))

    def _start(self, exchange: Exchange) -> None:
        exchange.tell((), say("screen-working"))
        self._cancel = threading.Event()
        # Not one of Textual's workers, which the process would wait for before it ends.
        self._thread = threading.Thread(
            target=self._answer, args=(exchange, self._cancel), daemon=True
        )
        self._thread.start()

    def _answer(self, exchange: Exchange, cancel: threading.Event) -> None:
        def report(reply: Reply | None) -> None:
            self._screen.post_message(Answered(exchange, reply))

        try:
            report(self.session.ask(exchange.line, report, cancel))
        except Cancelled:
            report(None)
        except Exception as error:  # noqa: BLE001 - one failed answer must not end the app
            report(acts.failure(error))
