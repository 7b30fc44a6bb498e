"""The line being typed, and the suggestions above it. Enter always asks exactly what is written."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.message import Message
from textual.suggester import Suggester
from textual.widget import Widget
from textual.widgets import Input

from assistant.catalogue import say
from assistant.screen.charts.painting import shortened
from wsrp_engine.formats.names import printable

Completer = Callable[[str], list[str]]


@dataclass
class Asked(Message):
    line: str


class Suggestions(Widget):
    """Side by side where there is one line for them, and otherwise one under another."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: Sequence[str] = ()
        self.current: int | None = None

    def show(self, lines: Sequence[str], current: int | None = None) -> None:
        self.lines, self.current = lines, current
        self.refresh()

    def render(self) -> Content:
        width, is_list = self.size.width, self.size.height > 1
        chips = [
            Content.styled(
                f" {shortened(line, width - 2)} ",
                f"@click=ask({index})" if index != self.current else "bold reverse",
            )
            for index, line in enumerate(self.lines)
        ]

        def fit(some: list[Content]) -> bool:
            length = sum(chip.cell_length + 1 for chip in some) - 1
            return len(some) <= self.size.height if is_list else length <= width

        last = (self.current or 0) + 1
        first = next((n for n in range(last) if fit(chips[n:last])), last - 1)
        while last < len(chips) and fit(chips[first : last + 1]):
            last += 1
        return Content("\n" if is_list else " ").join(chips[first:last])

    def action_ask(self, index: int) -> None:
        self.post_message(Asked(self.lines[index]))


class _FirstCompletion(Suggester):
    def __init__(self, complete: Completer) -> None:
        super().__init__(use_cache=False, case_sensitive=True)
        self._complete = complete

    async def get_suggestion(self, value: str) -> str | None:
        return next(iter(self._complete(value)), None)


class Prompt(Input):
    """Up goes back through earlier lines, and down goes on through the suggestions."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("pageup", "screen.read(-1)", show=False),
        Binding("pagedown", "screen.read(1)", show=False),
    ]

    def __init__(self, complete: Completer, suggestions: Suggestions) -> None:
        super().__init__(
            placeholder=say("screen-prompt-hint"),
            suggester=_FirstCompletion(self._completions),
            select_on_focus=False,
        )
        self.cursor_blink = False
        self.earlier: list[str] = []
        self._complete, self._suggestions = complete, suggestions
        self._offered: Sequence[str] = ()
        self._completed: tuple[str, list[str]] = ("", [])
        # What was typed, and how far from it the arrows have gone: below 0 are earlier lines.
        self._typed, self._step = "", 0

    def offer(self, lines: Sequence[str]) -> None:
        """What to suggest while the line is empty."""
        self._offered, self._completed = lines, ("", [])
        self._settle()

    def put(self, line: str) -> None:
        self.value, self.cursor_position = line, len(line)

    async def on_key(self, event: events.Key) -> None:
        # Bindings run later than typing does, which would let a fast next line run into this one.
        if event.key == "enter":
            line, self.value = self.value.strip(), ""
            self._settle()
            if line:
                self.post_message(Asked(line))
        elif event.key == "backspace":
            self.action_delete_left()
        elif event.key in ("up", "down"):
            self._walk(1 if event.key == "down" else -1)
        elif event.key == "tab" and (lines := self._completions(self.value)):
            self.put(lines[0])
        elif event.key in ("left", "right") and not self.value:
            await self.run_action(f"screen.option({1 if event.key == 'right' else -1})")
        else:
            return
        event.stop()
        event.prevent_default()

    def on_paste(self, event: events.Paste) -> None:
        """Input alone would drop all but the first line, and let control codes through."""
        event.stop()
        event.prevent_default()
        self.replace(printable(event.text), *self.selection)

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        if self.value != self._line_at(self._step):
            self._settle()

    def _completions(self, text: str) -> list[str]:
        if text != self._completed[0]:
            self._completed = (text, [c for c in self._complete(text) if c.isprintable()])
        return self._completed[1]

    def _settle(self) -> None:
        self._typed, self._step = self.value, 0
        self._suggestions.show(self._completions(self.value) if self.value else self._offered)

    def _walk(self, direction: int) -> None:
        if self.value != self._line_at(self._step):
            self._settle()
        lines = self._suggestions.lines
        self._step = max(-len(self.earlier), min(len(lines), self._step + direction))
        self.put(self._line_at(self._step))
        self._suggestions.show(lines, self._step - 1 if self._step > 0 else None)

    def _line_at(self, step: int) -> str:
        if step == 0:
            return self._typed
        return printable(self.earlier[step] if step < 0 else self._suggestions.lines[step - 1])
