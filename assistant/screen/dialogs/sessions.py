"""The saved sessions: search them, step through one, resume it or delete it."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Footer, Input, OptionList, Static

from assistant.catalogue import say
from assistant.history.store import History, HistoryError, SessionInfo
from assistant.screen.charts.painting import shortened
from assistant.screen.dialogs.dialog import Dialog
from assistant.screen.dialogs.review import Review
from wsrp_engine.formats.names import printable

_MOST_LISTED = 200


class Sessions(Dialog[int | None]):
    """Gives the session to resume. The search keeps the focus, and the arrows move in the list."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "resume", "key-resume", priority=True),
        Binding("tab", "review", "key-step-through", priority=True),
        Binding("f8", "delete", "key-delete"),
        Binding("escape,ctrl+r", "dismiss", "key-close"),
        Binding("up", "move(-1)", show=False),
        Binding("down", "move(1)", show=False),
        Binding("pageup", "move(-5)", show=False),
        Binding("pagedown", "move(5)", show=False),
    ]

    def __init__(self, history: History, open_session: int | None) -> None:
        super().__init__()
        self.found: list[SessionInfo] = []
        self._history, self._open = history, open_session
        self._search = Input(placeholder=say("screen-search-hint"), compact=True)
        self._list, self._message = OptionList(compact=True), Static(classes="facts")
        self._list.can_focus = False
        self._doomed: int | None = None

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_title = say("screen-history")
            yield self._search
            yield self._list
            yield self._message
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self._look_up()

    def on_input_changed(self) -> None:
        self._look_up()

    def on_option_list_option_selected(self) -> None:
        self.action_review()

    def action_move(self, rows: int) -> None:
        if self.found:
            at = (self._list.highlighted or 0) + rows
            self._list.highlighted = max(0, min(len(self.found) - 1, at))

    def action_resume(self) -> None:
        if session := self._highlighted():
            self.dismiss(session.id)

    def action_review(self) -> None:
        if not (session := self._highlighted()):
            return
        try:
            review = Review(self._history, session, self._search.value)
        except HistoryError as error:
            self._tell(str(error))
        else:
            self.app.push_screen(review, lambda resume: self.action_resume() if resume else None)

    def action_delete(self) -> None:
        if not (session := self._highlighted()):
            return
        if session.id == self._open:
            self._tell(say("screen-delete-open"))
        elif session.id != self._doomed:
            self._doomed = session.id
            self._tell(say("sessions-delete-again", id=session.id))
        else:
            try:
                self._history.delete(session.id)
            except HistoryError as error:
                self._tell(str(error))
            else:
                self._look_up()

    def _highlighted(self) -> SessionInfo | None:
        return self.found[self._list.highlighted or 0] if self.found else None

    def _look_up(self) -> None:
        wanted, self._doomed = self._search.value, None
        try:
            self.found = self._history.sessions(wanted)[:_MOST_LISTED]
            self._tell(
                ""
                if self.found
                else say("screen-no-match")
                if wanted
                else say("screen-no-sessions")
            )
        except HistoryError as error:
            self.found = []
            self._tell(str(error))
        self._list.set_options(map(self._entry, self.found))
        self._list.highlighted = 0 if self.found else None

    def _entry(self, session: SessionInfo) -> Content:
        title = f"{session.started:%Y-%m-%d %H:%M}  {shortened(session.name, 28)}"
        facts = [say("sessions-turns", id=session.id, turns=session.turns)]
        facts += [say("screen-this-session")] * (session.id == self._open)
        question = shortened(session.first_question, 200)
        return Content.assemble((title, "bold"), f"  {', '.join(facts)}\n  › {question}")

    def _tell(self, text: str) -> None:
        self._message.update(Content(printable(text)))
