"""Rows under an hour axis. Only the lines in view are ever painted."""

from typing import ClassVar

from rich.cells import cell_len
from textual.binding import Binding, BindingType
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from assistant.screen import words
from assistant.screen.charts.painting import Painter
from assistant.screen.charts.rows import Row, Span
from assistant.screen.palette import palette_of
from assistant.screen.scene import Scene, Subject
from wsrp_engine.model.clock import DAY_END

_MOST_ZOOM = 16
_NARROWEST_TITLES = 11


class Chart(ScrollView, can_focus=True):
    """The axis and the titles stay in place while the rest scrolls."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("plus,equals_sign", "zoom(2)", words.ZOOM, key_display="+ -"),
        Binding("minus", "zoom(0.5)", show=False),
        Binding("shift+left,less_than_sign", "pan(-1)", show=False),
        Binding("shift+right,greater_than_sign", "pan(1)", show=False),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.zoom = 1
        self.selected: Subject | None = None
        self._hours: Span = (0, DAY_END)
        self._now: int | None = None
        self._longest_name = self._room = 0
        self._are_routes: list[bool] = []
        # For each line under the axis: its row, and whether it is that row's line of times.
        self._lines: list[tuple[int, bool]] = []

    def row(self, index: int) -> Row:
        raise NotImplementedError

    def is_title_selected(self, index: int) -> bool:
        return False

    @property
    def title_width(self) -> int:
        return max(_NARROWEST_TITLES, min(self._longest_name + 2, self.size.width // 5))

    @property
    def painter(self) -> Painter:
        width = self._visible_width * self.zoom
        return Painter(self._hours, width, palette_of(self.app.current_theme), self._now)

    @property
    def _visible_width(self) -> int:
        return max(2, self.scrollable_content_region.width - self.title_width)

    def set_axis(self, scene: Scene, hours: Span) -> None:
        self._hours, self._now = hours, scene.state.promises.now
        self._longest_name = max(map(cell_len, scene.position_of), default=0)

    def set_rows(self, are_routes: list[bool]) -> None:
        self._are_routes = are_routes
        has_room = len(are_routes) + sum(are_routes) < self._room
        self._lines = [
            (index, is_times)
            for index, is_route in enumerate(are_routes)
            for is_times in (False, True)[: 1 + (is_route and has_room)]
        ]
        self._measure()

    def make_room(self, lines: int) -> None:
        """Start times are written under the routes if all of it then fits in so many lines."""
        if lines != self._room:
            self._room = lines
            self.set_rows(self._are_routes)

    def row_at(self, y: int) -> int | None:
        line = y - 1 + self.scroll_offset.y
        return self._lines[line][0] if y > 0 and line < len(self._lines) else None

    def reveal(self, index: int, span: Span | None = None) -> None:
        """Scroll no further than it takes to see this row, and these minutes of it."""
        line, (x, y) = self._lines.index((index, False)), self.scroll_offset
        y = min(line, max(y, line + 2 - self.scrollable_content_region.height))
        if span:
            start, end = map(self.painter.x, span)
            x = min(start - 2, max(x, end + 2 - self._visible_width))
        self.scroll_to(x, y, animate=False, immediate=True)

    def on_resize(self) -> None:
        self._measure()

    def action_zoom(self, factor: float) -> None:
        before, half = self.zoom, self._visible_width / 2
        self.zoom = max(1, min(_MOST_ZOOM, int(before * factor)))
        middle = (self.scroll_x + half) * self.zoom / before
        self._measure()
        self.scroll_to(middle - half, animate=False, immediate=True)

    def action_pan(self, direction: int) -> None:
        self.scroll_to(self.scroll_x + direction * self._visible_width // 3, animate=False)

    def render_line(self, y: int) -> Strip:
        painter, index = self.painter, self.row_at(y)
        title = Strip.blank(self.title_width, self.rich_style)
        if y == 0:
            body = painter.axis()
        elif index is None:
            body = Strip.blank(painter.width, self.rich_style)
        elif self._lines[y - 1 + self.scroll_offset.y][1]:
            body = painter.times(self.row(index))
        else:
            row, selected = self.row(index), self.selected
            title = painter.title(row, self.title_width, self.is_title_selected(index))
            body = painter.bars(
                row, selected.name if selected and selected.kind == "task" else None
            )
        x = self.scroll_offset.x
        line = Strip.join([title, body.crop(x, x + self._visible_width)])
        return line.adjust_cell_length(self.size.width).apply_style(self.rich_style)

    def _measure(self) -> None:
        width = self.title_width + self._visible_width * self.zoom
        self.virtual_size = Size(width, len(self._lines) + 1)
        self.refresh()
