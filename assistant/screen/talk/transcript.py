"""What was asked and answered. The newest answer is shown from its first line."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import VerticalGroup, VerticalScroll
from textual.content import Content
from textual.message import Message
from textual.widgets import Static

from assistant.catalogue import say
from assistant.reply import Paragraph
from assistant.screen.charts.painting import shortened
from assistant.screen.scene import OptionChosen
from wsrp_engine.formats.names import printable

# The history holds the rest.
MOST_EXCHANGES = 40
_LONGEST_ECHO = 300


class ParagraphView(Static):
    def __init__(self, paragraph: Paragraph) -> None:
        lead, body = printable(paragraph.lead), printable(paragraph.body)
        stress = "bold $primary" if paragraph.role == "remedy" else "bold"
        super().__init__(Content.assemble((lead, stress), " " * bool(lead and body), body))
        self.paragraph = paragraph
        self.add_class(f"-{paragraph.role}")

    def on_click(self) -> None:
        if self.paragraph.offer and self.parent and self.parent.has_class("-offering"):
            self.post_message(OptionChosen(self.paragraph.offer - 1))


class Exchange(VerticalGroup):
    """A line and its answer, or a status while there is none."""

    class Resized(Message):
        pass

    def __init__(self, line: str, paragraphs: Sequence[Paragraph] = (), status: str = "") -> None:
        super().__init__()
        self.line, self.paragraphs, self.status = line, tuple(paragraphs), status
        self._option: int | None = None

    def compose(self) -> ComposeResult:
        if self.line:
            yield Static(Content(f"› {shortened(self.line, _LONGEST_ECHO)}"), classes="question")
        for paragraph in self.paragraphs:
            yield ParagraphView(paragraph).set_class(self._is_chosen(paragraph), "-chosen")
        if self.status:
            yield Static(Content(self.status), classes="status")

    def tell(self, paragraphs: Sequence[Paragraph], status: str = "") -> None:
        self.paragraphs, self.status = tuple(paragraphs), status
        self.refresh(recompose=True)

    def choose(self, option: int | None) -> ParagraphView | None:
        """Mark the paragraph of this option, counted from 0; None once they have lapsed."""
        self._option = option
        self.set_class(option is not None, "-offering")
        for view in self.query(ParagraphView):
            view.set_class(self._is_chosen(view.paragraph), "-chosen")
        return next(iter(self.query(ParagraphView).filter(".-chosen")), None)

    @property
    def essential_height(self) -> int:
        """The lines down to the end of the verdict and of the first remedy."""
        said = list(self.query(ParagraphView))
        firsts = (
            next((s for s in said if s.paragraph.role == role), None)
            for role in ("verdict", "remedy")
        )
        return max((s.virtual_region.bottom for s in firsts if s), default=0)

    def on_resize(self) -> None:
        self.post_message(self.Resized())

    def _is_chosen(self, paragraph: Paragraph) -> bool:
        return self._option is not None and paragraph.offer == self._option + 1


class Transcript(VerticalScroll, can_focus=False):
    def __init__(self) -> None:
        super().__init__()
        self.border_title = say("screen-conversation")
        self.followed: Exchange | None = None
        self._paragraph: ParagraphView | None = None

    def add(self, exchange: Exchange) -> Exchange:
        for old in self.query(Exchange)[:-MOST_EXCHANGES]:
            if not old.has_class("-pending"):
                old.remove()
        self.mount(exchange)
        return exchange

    def follow(self, exchange: Exchange, paragraph: ParagraphView | None = None) -> None:
        """Keep its start in view, or as near to that as leaves this paragraph in view."""
        self.followed, self._paragraph = exchange, paragraph
        self._keep_in_view()

    def on_resize(self) -> None:
        self._keep_in_view()

    def on_exchange_resized(self) -> None:
        self._keep_in_view()

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self._hint_at_more()

    def _hint_at_more(self) -> None:
        has_more = self.scroll_y < self.max_scroll_y
        self.border_title = say("screen-more-below") if has_more else say("screen-conversation")

    def _keep_in_view(self) -> None:
        self.call_after_refresh(self._scroll_to_followed)

    def _scroll_to_followed(self) -> None:
        if self.followed and self.followed.is_attached:
            y = self.followed.virtual_region.y
            if self._paragraph and self._paragraph.is_attached:
                lines = self._paragraph.virtual_region
                y += min(lines.y, max(0, lines.bottom - self.size.height))
            self.scroll_to(y=y, animate=False, immediate=True)
        self._hint_at_more()
