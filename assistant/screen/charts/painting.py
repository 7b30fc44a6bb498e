"""From a row in minutes to a line of cells. Every kind of bar has a shape of its own."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from rich.cells import cell_len, set_cell_size
from rich.segment import Segment
from rich.style import Style
from textual.strip import Strip

from assistant.catalogue import say
from assistant.screen.charts.pages import Page
from assistant.screen.charts.rows import CLAUSE, FAULT, POINTER, Bar, Row
from assistant.screen.palette import Palette, Tone
from wsrp_engine.catalogue import at
from wsrp_engine.formats.names import printable

FILLS = {
    "wait": "·",
    "travel": "─",
    "window": "┄",
    "change": "━",
    "missing": "▲",
    "lunch": "░",
    "break": "▒",
    "appointment": "▞",
    "task": "█",
    "floor": "▐",
    "ceiling": "▌",
}
NOW_LINE, NOW_ARROW = "│", "▼"
_EDGE = "▏"
_TICK_MINUTES = (5, 15, 30, 60, 120, 180, 360)


def shortened(text: str, width: int) -> str:
    """Safe to print, and no wider than this."""
    text = printable(text)
    if cell_len(text) <= width:
        return text
    return f"{set_cell_size(text, width - 1).rstrip()}…" if width > 0 else ""


def cells_of(text: str) -> list[str]:
    """One entry for each column: a wide character is followed by an empty one."""
    cells: list[str] = []
    for character in text:
        width = cell_len(character)
        if width:
            cells += [character, ""][:width]
        elif cells and character.isprintable():
            cells[-1 if cells[-1] else -2] += character
    return cells


class Cells:
    """Cells that can be written over in any order."""

    def __init__(self, width: int) -> None:
        self.cells = [" "] * width
        self._styles = [Style.null()] * width

    def write(self, x: int, text: str, style: Style) -> None:
        cells, width = cells_of(text), len(self.cells)
        start, end = max(0, x), min(width, x + len(cells))
        if start >= end:
            return
        # Half of a wide character cannot stay.
        if not self.cells[start]:
            self.cells[start - 1] = " "
        if end < width and not self.cells[end]:
            self.cells[end] = " "
        self.cells[start:end] = cells[start - x : end - x]
        self._styles[start:end] = [style] * (end - start)

    def is_free(self, start: int, end: int, blanks: str = " " + NOW_LINE) -> bool:
        inside = start >= 0 and end <= len(self.cells)
        pairs = zip(self.cells[start:end], self._styles[start:end], strict=True)
        return inside and all(cell and cell in blanks and not s.reverse for cell, s in pairs)

    def is_solid(self, x: int) -> bool:
        return 0 <= x < len(self.cells) and bool(self._styles[x].reverse)

    def strip(self) -> Strip:
        runs = groupby(zip(self._styles, self.cells, strict=True), key=lambda pair: pair[0])
        segments = [Segment("".join(cell for _, cell in run), style) for style, run in runs]
        return Strip(segments).adjust_cell_length(len(self.cells))


@lru_cache(maxsize=256)
def _style(colour: str, reverse: bool, bold: bool, underline: bool) -> Style:
    return Style(color=colour, reverse=reverse, bold=bold, underline=underline)


@dataclass(frozen=True)
class Painter:
    hours: Page
    width: int
    palette: Palette
    now: float | None = None

    def x(self, minute: float) -> int:
        start, end = self.hours
        # A column is kept free at each end, for a floor and a ceiling.
        return 1 + round((minute - start) * (self.width - 2) / (end - start))

    def columns(self, bar: Bar) -> tuple[int, int]:
        """At least one, so that a single minute shows. A bar may run days past either edge."""
        start = self.x(bar.start) - (bar.kind == "floor")
        start, end = max(-1, start), min(self.width + 1, max(start + 1, self.x(bar.end)))
        return (0, end) if start < 0 and bar.kind == "task" else (start, end)

    def on_page(self, row: Row) -> Row:
        first, last = self.hours
        return row._replace(bars=tuple(b for b in row.bars if b.start <= last and first <= b.end))

    def style(
        self, tone: Tone, row: Row | None = None, *, solid: bool = False, bold: bool = False
    ) -> Style:
        # Reverse video, and not a background, so that a block is still one without colour.
        colour = self.palette.colour(tone, row.employee if row else None)
        return _style(colour, solid, bold, solid and bold and tone == "plain")

    def axis(self) -> Strip:
        line, (start, end) = Cells(self.width), self.hours
        per_minute = self.width / (end - start)
        step = next((s for s in _TICK_MINUTES if s * per_minute >= (4 if s >= 60 else 10)), end)
        has_room = step * per_minute >= 8
        if self.now is not None and start <= self.now <= end:
            text = NOW_ARROW + _clock(self.now)
            line.write(self.x(self.now), text, self.style("plain", bold=True))
        for minute in range(-(-start // step) * step, end + 1, step):
            x, text = self.x(minute), _EDGE + _clock(minute)[: 5 if has_room else 2]
            if line.is_free(x, x + len(text)):
                line.write(x, text, self.style("quiet"))
        return line.strip()

    def title(self, row: Row, width: int, is_selected: bool = False, gauge_width: int = 0) -> Strip:
        line = Cells(width)
        line.write(
            0, row.mark, self.style("fault" if row.mark == FAULT else row.tone, row, bold=True)
        )
        style = self.style(row.tone, row, solid=is_selected, bold=row.tone != "quiet")
        line.write(1, shortened(row.title, width - gauge_width - 2), style)
        if row.gauge:
            is_over = row.gauge.load > row.gauge.capacity
            style = self.style("fault" if is_over else "quiet", bold=is_over)
            line.write(width - len(row.gauge.text) - 1, row.gauge.text, style)
        return line.strip()

    def heading(self, text: str, width: int) -> Strip:
        """Over the gauges, which end where the titles do."""
        line = Cells(width)
        line.write(width - cell_len(text) - 1, text, self.style("quiet"))
        return line.strip()

    def bars(self, row: Row, selected: Collection[str] = ()) -> Strip:
        line, row = Cells(self.width), self.on_page(row)
        for bar in row.bars:
            self._bar(line, row, bar, is_selected=bar.task in selected)
        self._mark_now(line)
        self._note(line, row)
        return line.strip()

    def times(self, row: Row) -> Strip:
        """The start of each visit, for the line under it."""
        line = Cells(self.width)
        for bar in self.on_page(row).visits:
            x = self.x(bar.start)
            if line.is_free(max(0, x - 1), x + 5):
                line.write(x, _clock(bar.start), self.style("quiet"))
        self._mark_now(line)
        return line.strip()

    def _mark_now(self, line: Cells) -> None:
        if self.now is not None and line.is_free(x := self.x(self.now), x + 1, " ·─┄░▒▞"):
            line.write(x, NOW_LINE, self.style("plain"))

    def _bar(self, line: Cells, row: Row, bar: Bar, is_selected: bool) -> None:
        start, end = self.columns(bar)
        width = end - start
        if bar.kind == "task":
            bar = bar._replace(tone="plain", mark=bar.mark or POINTER) if is_selected else bar
            style = self.style(bar.tone, row, solid=True, bold=bar.tone not in ("own", "faded"))
            line.write(start, _label(bar, width, line.is_solid(start - 1)), style)
            return
        text = FILLS[bar.kind] * width
        name = say(f"legend-{bar.kind}") if bar.kind in ("lunch", "break", "appointment") else ""
        if bar.kind == "window":
            text = f"├{text[2:]}┤" if width > 1 else "┼"
        elif name and len(name) + 2 <= width:
            text = name.center(width, FILLS[bar.kind])
        line.write(start, bar.mark + text[len(bar.mark) :], self.style(bar.tone, row))

    def _note(self, line: Cells, row: Row) -> None:
        """After the bars, or before them, or over a window; or else as much of it as fits."""
        note = printable(row.note)
        if not note:
            return
        tone = row.tone if row.tone in ("fault", "new", "asked") else "quiet"
        style, size = self.style(tone, bold=tone == "fault"), cell_len(note)
        spans = [self.columns(bar) for bar in row.bars]
        left = min((start for start, _ in spans), default=0)
        right = max((end for _, end in spans), default=-1)
        inside = range(max(0, left) + 2, right)
        for x in (right + 1, left - size - 1):
            if line.is_free(x, x + size):
                line.write(x, note, style)
                return
        over = next((x for x in inside if line.is_free(x, x + size + 2, " ┄" + NOW_LINE)), None)
        if over is not None:
            line.write(over, f" {note} ", style)
        elif CLAUSE in note:
            self._note(line, row._replace(note=note.partition(CLAUSE)[0]))
        elif left > self.width - right:
            line.write(0, shortened(note, left - 1), style)
        else:
            line.write(right + 1, shortened(note, self.width - right - 1), style)


def _clock(time: float) -> str:
    """To the minute, since the page says which day it is."""
    return at(int(time), dated=False)


def _label(bar: Bar, width: int, touches_another: bool) -> str:
    """The id where it fits, or else its number. A cut number would name another task."""
    name = printable(bar.task)
    number = re.sub(r"^\D+(?=\d+$)", "", name)
    edges = (bar.mark or _EDGE,) if bar.mark or touches_another else (_EDGE, "")
    texts = [edge + text for text in (name, number) for edge in edges]
    if width > 3 and not number.isdecimal():
        texts.append(edges[0] + shortened(name, width - 1))
    return set_cell_size(next((t for t in texts if cell_len(t) <= width), edges[0]), width)
