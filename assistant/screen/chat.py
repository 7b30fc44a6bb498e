"""The main screen: it passes lines to the session, and shows what comes back."""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, Vertical
from textual.content import Content
from textual.widgets import Footer, Static

from assistant.catalogue import say
from assistant.history.session import Session
from assistant.language.completion import complete
from assistant.language.questions import opening_questions
from assistant.reply import Paragraph, Reply
from assistant.screen.charts.map import has_map
from assistant.screen.details import exists
from assistant.screen.dialogs.full_map import FullMap
from assistant.screen.dialogs.menus import help_menu, questions_for, subject_menu
from assistant.screen.keys import TranslatedScreen
from assistant.screen.pictures import Pictures
from assistant.screen.scene import OptionChosen, Scene, Selected, Subject
from assistant.screen.talk.answer_queue import Answered, AnswerQueue
from assistant.screen.talk.prompt import Asked, Prompt, Suggestions
from assistant.screen.talk.transcript import MOST_EXCHANGES, Exchange, Transcript
from assistant.screen.totals import Totals
from wsrp_engine.formats.names import printable

_LEAST_PICTURE, _LEAST_TALK = 5, 8
# After these the schedule says more than a drawing does.
_ABOUT_THE_PLAN = ("show", "promises", "rules", "changes", "never-mind", "apply", "undo", "save")


class Chat(TranslatedScreen[None]):
    AUTO_FOCUS = "Prompt"
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (140, "-wide")]
    VERTICAL_BREAKPOINTS = [(0, "-short"), (36, "-tall")]
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "cancel", "key-cancel"),
        Binding("escape", "back", "key-back"),
        Binding("ctrl+o", "option(1)", "key-options", key_display="←→"),
        Binding("ctrl+y", "apply", "key-apply"),
        Binding("ctrl+z", "undo", "key-undo"),
        Binding("ctrl+s", "save", show=False),
        Binding("f1", "help", "key-help"),
        Binding("f2", "schedule", "key-select"),
        Binding("f3", "map", "key-map"),
        Binding("f4", "next_day", "key-day"),
        Binding("ctrl+r", "app.history", "key-history"),
        Binding("ctrl+f", "find", show=False, priority=True),
    ]

    def __init__(self, session: Session, notices: Sequence[str] = ()) -> None:
        super().__init__()
        self.session, self.queue = session, AnswerQueue(self, session)
        self.scene = Scene(session.conversation.state)
        self.totals, self.pictures = Totals(session.name, self.scene.state), Pictures(self.scene)
        self.transcript, self.suggestions = Transcript(), Suggestions()
        self.prompt = Prompt(self._complete, self.suggestions)
        self._notices = notices
        self._next_lines: Sequence[str] = ()
        # The last whole answer that is drawn, for when a partial one is cancelled.
        self._settled = self.scene
        self._offering: Exchange | None = None

    def compose(self) -> ComposeResult:
        yield self.totals
        yield Static(id="warning")
        if caveats := self.scene.state.day.caveats:
            banner = say("caveat-banner", caveats=" ".join(caveats))
            yield Static(Content(printable(banner)), id="caveats")
        with Container(id="body"):
            yield self.pictures
            with Vertical(id="talk"):
                yield self.transcript
                yield self.suggestions
                yield self.prompt
        yield Footer(compact=True)

    def on_mount(self) -> None:
        state, past = self.scene.state, self.session.past
        opening = [
            Paragraph("verdict", say("screen-welcome"), say("screen-welcome-topics")),
            Paragraph("note", body=say("screen-welcome-keys")),
        ]
        if past:
            left_out = len(past) - MOST_EXCHANGES
            earlier = say("screen-earlier-turns", count=left_out) * (left_out > 0)
            opening = [Paragraph("note", say("screen-resumed"), earlier)]
            scene = Scene.of_turn(past[-1], state)
            self._settled = replace(scene, offers=self.session.conversation.offers)
        opening += [Paragraph("warning", body=notice) for notice in self._notices]
        exchanges = [Exchange("", opening)]
        exchanges += [Exchange(turn.question, turn.paragraphs) for turn in past[-MOST_EXCHANGES:]]
        self.transcript.mount_all(exchanges)
        self.transcript.follow(exchanges[-1])
        self._offering = exchanges[-1] if past and past[-1].memo.offers else None
        self.prompt.earlier = [turn.question for turn in past]
        self._suggest(opening_questions(state.day, state.plan))
        self._draw(self._settled)
        self.pictures.prefers_drawing = bool(self.scene.options)
        self._warn()

    def on_unmount(self) -> None:
        self.queue.close()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        is_busy, is_typing = self.queue.current is not None, self.focused is self.prompt
        return {
            "cancel": is_busy,
            "back": not is_busy and not (is_typing and self.pictures.selected is None),
            "option": len(self.scene.options) > 1,
            "apply": bool(self.scene.options) and not is_busy,
            "undo": self.session.conversation.can_undo,
            "next_day": any(len(chart.pages) > 1 for chart in self.pictures.charts),
            "map": has_map(self.scene.state.day),
        }.get(action, True)

    def ask(self, line: str) -> None:
        if line in say("screen-lines-to-quit").split():
            self.app.exit()
        elif line == "?":
            self.action_help()
        elif line in say("screen-lines-for-history").split():
            self.call_next(self.run_action, "app.history")
        else:
            self.prompt.earlier += [line] * (self.prompt.earlier[-1:] != [line])
            exchange = self.transcript.add(Exchange(line, status=say("screen-waiting")))
            self.queue.take(exchange)
            self.transcript.follow(self.queue.current or exchange)
            # The last answer's `apply` would now be taken to mean the next one's.
            self.prompt.offer(())
            self.prompt.focus()
            self.refresh_bindings()

    def on_asked(self, message: Asked) -> None:
        self.ask(message.line)

    def on_answered(self, message: Answered) -> None:
        exchange, reply = message.exchange, message.reply
        if reply is None:
            exchange.tell(
                [p for p in exchange.paragraphs if p.role == "verdict"], say("screen-cancelled")
            )
            self._draw(self._settled)
            self.prompt.offer(self._next_lines)
        else:
            exchange.tell(reply.paragraphs, say("screen-still-working") * reply.partial)
            self._present(exchange, reply)
        self.transcript.follow(exchange)
        if reply is None or not reply.partial:
            self._warn()
            self.queue.next()
            self.refresh_bindings()

    def on_selected(self, message: Selected) -> None:
        self._select(message.subject)
        if message.opens_menu and self.pictures.selected:
            menu = subject_menu(self.scene.state, message.subject)
            self.app.push_screen(menu, lambda line: self.ask(line) if line else None)

    def on_option_chosen(self, message: OptionChosen) -> None:
        self.action_option(message.index - self.scene.chosen)

    def on_exchange_resized(self) -> None:
        self.call_after_refresh(self._share_the_height)

    def on_resize(self) -> None:
        self.call_after_refresh(self._share_the_height)

    def action_cancel(self) -> None:
        self.queue.cancel()

    def action_back(self) -> None:
        self.pictures.close_finder()
        self._select(None)
        self.pictures.prefers_drawing = bool(self.scene.options or self.scene.focus.reason)
        self.prompt.focus()

    def action_option(self, step: int) -> None:
        if options := self.scene.options:
            self._select(None)
            self._draw(replace(self.scene, chosen=(self.scene.chosen + step) % len(options)))
            self.pictures.prefers_drawing = True
            if self._offering and (said := self._offering.choose(self.scene.chosen)):
                self.transcript.follow(self._offering, said)

    def action_apply(self) -> None:
        self.ask(say("try-next-apply-number", number=self.scene.chosen + 1))

    def action_undo(self) -> None:
        self.ask(say("try-next-undo"))

    def action_save(self) -> None:
        self.ask(say("try-next-save"))

    def action_read(self, pages: int) -> None:
        self.transcript.scroll_relative(y=pages * (self.transcript.size.height - 1), animate=False)

    def action_help(self) -> None:
        self.app.push_screen(help_menu(self.scene.state), self._put)

    def action_schedule(self) -> None:
        if self.focused is self.pictures.schedule:
            self.action_back()
        else:
            self.pictures.prefers_drawing = False
            self.call_after_refresh(self.pictures.schedule.focus)

    def action_find(self) -> None:
        self.pictures.open_finder()

    def action_next_day(self) -> None:
        for chart in self.pictures.charts:
            if chart.display:
                chart.action_turn(1)

    def action_map(self) -> None:
        self.app.push_screen(FullMap(self.scene, self.pictures.selected), self._select)

    def _present(self, exchange: Exchange, reply: Reply) -> None:
        state, offers = self.session.conversation.state, self.session.conversation.offers
        scene = Scene(state, reply.focus, reply.offers if reply.partial else offers)
        if not reply.partial:
            if offers and offers is self._settled.offers:
                # Help, an error or a glance at the plan leaves the last answer's options standing.
                scene = self.scene if self.scene.offers is offers else self._settled
            else:
                if self._offering:
                    self._offering.choose(None)
                self._offering, self._settled = exchange, scene
            self._suggest(reply.suggestions or opening_questions(state.day, state.plan))
        self.pictures.selected = _looked_at(reply)
        self._draw(scene)
        self.pictures.prefers_drawing = reply.kind not in _ABOUT_THE_PLAN

    def _draw(self, scene: Scene) -> None:
        try:
            self.pictures.show(scene)
        except Exception as error:  # noqa: BLE001 - the words stand even if the picture fails
            self.notify(
                say("screen-not-drawn", error=repr(error)), severity="warning", markup=False
            )
            scene = Scene(scene.state)
            self.pictures.show(scene)
        self.scene = scene
        self.totals.show(self.session.name, scene.state)
        if self._offering:
            are_its_own = scene.options and scene.offers is self._settled.offers
            self._offering.choose(scene.chosen if are_its_own else None)
        self.refresh_bindings()

    def _select(self, subject: Subject | None) -> None:
        # The map may show a task that is only supposed, or that has since been cancelled.
        subject = subject if subject and exists(self.scene.state, subject) else None
        self.pictures.select(subject)
        self.prompt.offer(questions_for(self.scene.state, subject) if subject else self._next_lines)
        self.refresh_bindings()

    def _suggest(self, lines: Sequence[str]) -> None:
        self._next_lines = lines
        self.prompt.offer(lines)

    def _put(self, line: str | None) -> None:
        if line:
            self.prompt.put(line)
            self.prompt.focus()

    def _complete(self, text: str) -> list[str]:
        conversation = self.session.conversation
        return complete(conversation.parser, conversation.state.as_told.plan, text)

    def _warn(self) -> None:
        warning = self.query_one("#warning", Static)
        warning.update(Content(printable(self.session.warning or "")))
        warning.display = bool(self.session.warning)

    def _share_the_height(self) -> None:
        """Where the pictures are above the words, the verdict and the first remedy come first."""
        followed = self.transcript.followed
        needed = max(_LEAST_TALK, followed.essential_height if followed else 0)
        body = self.query_one("#body").size.height
        fixed = self.suggestions.outer_size.height + self.prompt.outer_size.height
        room = body - fixed - self.transcript.gutter.height - needed
        self.pictures.fit(body if self.has_class("-wide") else max(_LEAST_PICTURE, room))


def _looked_at(reply: Reply) -> Subject | None:
    if reply.kind != "show":
        return None
    if reply.focus.task:
        return Subject("task", reply.focus.task)
    return next((Subject("employee", name) for name in reply.focus.employees), None)
