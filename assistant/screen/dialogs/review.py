"""One saved session, an answer at a time, each with the day as it then was."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import Footer

from assistant.catalogue import say
from assistant.history.store import History, HistoryError, SessionInfo
from assistant.screen.charts.drawing import Drawing
from assistant.screen.charts.schedule import Schedule
from assistant.screen.dialogs.dialog import Dialog
from assistant.screen.scene import Scene
from assistant.screen.talk.transcript import Exchange, Transcript
from assistant.screen.totals import Totals
from wsrp_engine.formats.names import folded, printable


class Review(Dialog[bool]):
    """Gives whether to resume the session. It opens at the first answer that was searched for."""

    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("right", "step(1)", "key-step", key_display="←→", priority=True),
        Binding("left", "step(-1)", show=False, priority=True),
        Binding("enter", "dismiss(True)", "key-resume", priority=True),
        Binding("escape", "dismiss(False)", "key-back"),
        Binding("up,pageup", "read(-3)", show=False),
        Binding("down,pagedown", "read(3)", show=False),
    ]

    def __init__(self, history: History, session: SessionInfo, wanted: str) -> None:
        super().__init__()
        self._history, self._session = history, session
        self.turns = history.turns(session.id)
        texts = (folded(f"{turn.question} {turn.text}") for turn in self.turns)
        sought = folded(wanted).split()
        self.index = next((i for i, t in enumerate(texts) if all(w in t for w in sought)), 0)
        state = history.state_after(self.turns[self.index])
        self.totals, self.exchange = Totals(session.name, state), Exchange("")
        self._schedule, self._drawing = Schedule(Scene(state)), Drawing()
        self._transcript = Transcript()

    def compose(self) -> ComposeResult:
        yield self.totals
        yield self._schedule
        yield self._drawing
        with self._transcript:
            yield self.exchange
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self.action_step(0)

    def action_step(self, turns: int) -> None:
        index = max(0, min(len(self.turns) - 1, self.index + turns))
        turn, session = self.turns[index], self._session
        try:
            scene = Scene.of_turn(turn, self._history.state_after(turn))
        except HistoryError as error:
            self.notify(str(error), severity="error", markup=False)
            return
        self.index = index
        self.totals.show(session.name, scene.state)
        self._schedule.show(scene)
        self._drawing.show(scene)
        self._drawing.display = is_drawn = bool(scene.options or scene.focus.reason)
        self._schedule.display = not is_drawn
        self.exchange.line = turn.question
        self.exchange.tell(turn.paragraphs)
        self._transcript.follow(self.exchange)
        place = {"number": index + 1, "count": len(self.turns)}
        title = say(
            "sessions-turn", id=session.id, asked=f"{turn.asked_at:%Y-%m-%d %H:%M}", **place
        )
        self._transcript.border_subtitle = Content(printable(title))

    def action_read(self, lines: int) -> None:
        self._transcript.scroll_relative(y=lines, animate=False)
