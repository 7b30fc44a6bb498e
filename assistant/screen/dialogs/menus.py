"""Lists of questions to choose from: about a selection, and in the help."""

from collections.abc import Sequence
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Footer, OptionList, Static
from textual.widgets.option_list import Option

from assistant.catalogue import say
from assistant.language.questions import help_examples, questions_about, what_ifs_about
from assistant.phrasing.changes import changes_in_words
from assistant.screen.details import details
from assistant.screen.dialogs.dialog import Dialog
from assistant.screen.keys import key_table
from assistant.screen.scene import Subject
from assistant.state import Offer, State
from wsrp_engine.formats.names import printable

# A heading and its lines.
Topic = tuple[str, Sequence[str]]


class Menu(Dialog[str | None]):
    """Gives the line that was chosen."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,f1", "dismiss", "key-close")]

    def __init__(self, title: str, facts: Content, topics: Sequence[Topic], kind: str) -> None:
        super().__init__(classes=kind)
        self._heading, self._facts = title, facts
        self._entries = [
            (text, is_heading)
            for heading, lines in topics
            for text, is_heading in [(heading, True), *((line, False) for line in lines)]
            if text
        ]

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_title = Content(self._heading)
            yield Static(self._facts, classes="facts")
            yield OptionList(
                *(
                    Option(Content.styled(text, "bold $primary"), disabled=True)
                    if is_heading
                    else Option(Content(f" {printable(text)}"))
                    for text, is_heading in self._entries
                ),
                compact=True,
            )
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self.query_one(OptionList).action_first()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(self._entries[event.option_index][0])

    def on_click(self, event: events.Click) -> None:
        if event.widget is self:
            self.dismiss()


def questions_for(state: State, subject: Subject) -> list[str]:
    named = {subject.kind: subject.name}
    lines = [*questions_about(state.day, state.plan, **named), *what_ifs_about(state.day, **named)]
    return list(dict.fromkeys(lines))


def subject_menu(state: State, subject: Subject) -> Menu:
    topics = [("", questions_for(state, subject))]
    return Menu(say("screen-ask-about"), details(state, subject, " · "), topics, "-about")


def last_resort_menu(state: State, offer: Offer) -> Menu:
    """No comes first, so that a second press of Enter applies nothing."""
    changes = changes_in_words(state.as_told.day, offer.changes)
    topics = [(say("last-resort-question"), [say("last-resort-no"), say("last-resort-yes")])]
    return Menu(say("last-resort-title"), Content(printable(f"{changes}.")), topics, "-about")


def help_menu(state: State) -> Menu:
    return Menu(
        say("screen-help-title"), key_table(), help_examples(state.day, state.plan), "-help"
    )
