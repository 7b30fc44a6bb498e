"""The app: its themes, its way out, and going from one session to another."""

import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import ClassVar

from textual import events, work
from textual.app import App
from textual.binding import Binding, BindingType
from textual.widgets import Input

from assistant.catalogue import say
from assistant.history.session import Session
from assistant.screen.chat import Chat
from assistant.screen.dialogs.sessions import Sessions
from assistant.screen.palette import DARK, LIGHT
from wsrp_engine.catalogue import use_language
from wsrp_engine.errors import WsrpError


class ChatApp(App[None]):
    TITLE = "wsrp"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+q", "quit", "key-quit", priority=True),
        Binding("ctrl+c", "interrupt", show=False),
        Binding("ctrl+t", "switch_theme", show=False),
    ]

    def __init__(self, session: Session, notices: Sequence[str] = ()) -> None:
        # Otherwise Textual would take NO_COLOR to mean shades of grey.
        super().__init__(ansi_color="NO_COLOR" in os.environ)
        use_language(session.conversation.language)
        self.chat = Chat(session, notices)
        for palette in (DARK, LIGHT):
            self.register_theme(palette.theme)
        self.theme = (LIGHT if _prefers_light() else DARK).theme.name

    def on_mount(self) -> None:
        self.push_screen(self.chat)
        self.call_after_refresh(self._warm_up)

    async def on_event(self, event: events.Event) -> None:
        """A letter typed over a chart starts a question: the focus moves before the key is sent."""
        is_letter = isinstance(event, events.Key) and (event.character or "").isalnum()
        if is_letter and self.screen is self.chat and not isinstance(self.focused, Input):
            self.chat.set_focus(self.chat.prompt)
        await super().on_event(event)

    def action_interrupt(self) -> None:
        """As in a shell: stop what is running, or drop the line, and only then leave."""
        if self.chat.queue.current:
            self.chat.queue.cancel()
        elif self.chat.prompt.value:
            self.chat.prompt.clear()
        else:
            self.exit()

    def action_switch_theme(self) -> None:
        self.theme = (LIGHT if self.current_theme.dark else DARK).theme.name

    def action_history(self) -> None:
        session = self.chat.session
        self.push_screen(Sessions(session.history, session.id), self._leave_for)

    def _leave_for(self, session_id: int | None) -> None:
        if session_id is None or session_id == self.chat.session.id:
            return
        if self.chat.queue.current:
            self.notify(say("screen-busy"))
        else:
            self.chat.loading = True
            self._resume(session_id)

    @work(thread=True)
    def _resume(self, session_id: int) -> None:
        try:
            session = Session.resume(self.chat.session.history.path, session_id)
        except WsrpError as error:
            self.notify(str(error), severity="error", markup=False)
            self.call_from_thread(self.chat.set_loading, False)
        else:
            self.call_from_thread(self._open, session)

    def _open(self, session: Session) -> None:
        while self.screen is not self.chat:
            self.pop_screen()
        use_language(session.conversation.language)
        self.chat = Chat(session)
        self.switch_screen(self.chat)

    @work(thread=True, exit_on_error=False)
    def _warm_up(self) -> None:
        """The solver takes a moment to import, which the first answer should not have to."""
        import_module("wsrp_engine.explain.options")


def run_chat(session: Session, notices: Sequence[str] = ()) -> None:
    """Hold the chat until the user leaves. `notices` are shown before the first question."""
    # Each collection would otherwise walk all of a large day, while the screen stands still.
    gc.freeze()
    # The screen waits this long for the solver's thread after each of its many small steps.
    sys.setswitchinterval(0.001)
    ChatApp(session, notices).run()


def _prefers_light() -> bool:
    """Some terminals give their colours in COLORFGBG, where a background of 7 or 15 is white."""
    background = os.environ.get("COLORFGBG", "").rpartition(";")[2]
    return os.environ.get("WSRP_THEME", "light" if background in ("7", "15") else "") == "light"
