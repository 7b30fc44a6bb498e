"""Rows under an hour axis. Only the lines in view are ever painted."""

from collections.abc import Iterable
from typing import ClassVar

from rich.cells import cell_len
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from assistant.catalogue import say
from assistant.screen.charts.pages import Page, Span, overlaps
from assistant.screen.charts.painting import Painter
from assistant.screen.charts.rows import Row
from assistant.screen.palette import palette_of
from assistant.screen.scene import Scene, Subject
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day

_MOST_ZOOM = 16
_NARROWEST_TITLES = 11
_MOST_DAY_TABS = 5


class Chart(ScrollView, can_focus=True):
    """The axis and the titles stay in place while the rest scrolls."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("plus,equals_sign", "zoom(2)", "key-zoom", key_display="+ -"),
        Binding("minus", "zoom(0.5)", show=False),
        Binding("shift+left,less_than_sign", "pan(-1)", show=False),
        Binding("shift+right,greater_than_sign", "pan(1)", show=False),
        Binding("left_square_bracket", "turn(-1)", show=False),
        Binding("right_square_bracket", "turn(1)", show=False),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.zoom = 1
        self.selected: Subject | None = None
        self.pages: list[Page] = [(0, DAY_END)]
        self.page = 0
        self._day: Day | None = None
        self._now: float | None = None
        self._longest_name = self._gauge_width = self._room = 0
        self._are_routes: list[bool] = []
        # For each line under the axis: its row, and whether it is that row's line of times.
        self._lines: list[tuple[int, bool]] = []

    def row(self, index: int) -> Row:
        raise NotImplementedError

    def redraw(self) -> None:
        """After a turn of the page."""
        raise NotImplementedError

    def is_title_selected(self, index: int) -> bool:
        return False

    @property
    def title_width(self) -> int:
        names = min(self._longest_name + 2, self.size.width // 5)
        return max(_NARROWEST_TITLES, names + self._gauge_width)

    @property
    def painter(self) -> Painter:
        width = self._visible_width * self.zoom
        return Painter(self.pages[self.page], width, palette_of(self.app.current_theme), self._now)

    @property
    def _visible_width(self) -> int:
        return max(2, self.scrollable_content_region.width - self.title_width)

    def set_axis(self, scene: Scene, pages: list[Page]) -> None:
        self.pages, self.page = pages, min(self.page, len(pages) - 1)
        self._day, self._now = scene.state.day, scene.state.promises.now
        self._longest_name = max(map(cell_len, scene.position_of), default=0)
        # A load over the capacity may have one digit more.
        limits = [limit for e in self._day.employees for limit in e.capacity.values()]
        self._gauge_width = 2 * len(str(max(limits))) + 3 if limits else 0

    def page_of(self, spans: Iterable[Span]) -> int:
        """The present page if any of these is on it, and otherwise the first that has one."""
        found = [n for span in spans for n, page in enumerate(self.pages) if overlaps(span, page)]
        return self.page if self.page in found else min(found, default=self.page)

    def day_tabs(self, most: int = _MOST_DAY_TABS) -> list[Content]:
        """For the title. Of many days, those around the one in view."""
        if not self._day or (self._day.days == 1 and len(self.pages) == 1):
            return []
        first = max(0, min(self.page - most // 2, len(self.pages) - most))
        return [
            Content.styled(
                f" {say('screen-day', day=start // DAY_END + 1)} ",
                "bold reverse" if index == self.page else f"@click=turn({index - self.page})",
            )
            for index, (start, _) in list(enumerate(self.pages))[first : first + most]
        ]

    def action_turn(self, pages: int) -> None:
        self.page = (self.page + pages) % len(self.pages)
        self.redraw()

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
            if self._gauge_width:
                title = painter.heading(say("legend-load"), self.title_width)
        elif index is None:
            body = Strip.blank(painter.width, self.rich_style)
        elif self._lines[y - 1 + self.scroll_offset.y][1]:
            body = painter.times(self.row(index))
        else:
            row, is_selected = self.row(index), self.is_title_selected(index)
            title = painter.title(row, self.title_width, is_selected, self._gauge_width)
            body = painter.bars(row, self._selected_visits())
        x = self.scroll_offset.x
        line = Strip.join([title, body.crop(x, x + self._visible_width)])
        return line.adjust_cell_length(self.size.width).apply_style(self.rich_style)

    def _selected_visits(self) -> tuple[str, ...]:
        """Both ends of a shipment light up together."""
        if self._day and self.selected and self.selected.kind == "task":
            return self._day.both_ends(self.selected.name)
        return ()

    def _measure(self) -> None:
        width = self.title_width + self._visible_width * self.zoom
        self.virtual_size = Size(width, len(self._lines) + 1)
        self.refresh()
