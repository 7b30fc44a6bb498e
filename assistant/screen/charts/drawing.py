"""An answer, drawn: why the wish is blocked, and each route before and after an option."""

from collections.abc import Iterator
from itertools import groupby
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.content import Content

from assistant.catalogue import say
from assistant.phrasing.changes import old_and_new
from assistant.phrasing.tasks import of_kind
from assistant.screen.charts.chart import Chart
from assistant.screen.charts.pages import Span, busy_spans, overlaps, pages_of, stated
from assistant.screen.charts.reason_rows import reason_rows
from assistant.screen.charts.rows import (
    ADDED,
    REMOVED,
    Bar,
    Row,
    route_row,
    window_bars,
)
from assistant.screen.details import opening_hours
from assistant.screen.palette import Tone
from assistant.screen.scene import OptionChosen, Scene
from wsrp_engine.catalogue import between, speaking_of
from wsrp_engine.formats.names import printable
from wsrp_engine.model.clock import DAY_END, OPEN_END, exact
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import LIMITS, Change

_MOST_ROUTES = 12
# These may run all day, and would squeeze what matters.
_BACKDROP = ("window", "wait")


class Drawing(Chart):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "screen.option(-1)", show=False),
        Binding("right", "screen.option(1)", show=False),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._options = Content()

    def show(self, scene: Scene) -> None:
        self.rows = answer_rows(scene)
        bars = [bar for row in self.rows for bar in row.bars if bar.end < OPEN_END]
        spans = [(bar.start, bar.end) for bar in bars if bar.kind not in _BACKDROP]
        days = max(scene.state.day.days, scene.preview.day.days)
        if days == 1:
            spans += busy_spans(scene.state)
        else:
            spans += [s for bar in bars if bar.kind == "wait" for s in stated((bar.start, bar.end))]
        visits = [bar for bar in bars if bar.kind == "task"]
        end = max([days * DAY_END, *(bar.end for bar in visits if bar.start > days * DAY_END)])
        self.set_axis(scene, pages_of(spans or busy_spans(scene.state), end))
        news = [bar for bar in visits if bar.tone in ("asked", "new")]
        self.page = self.page_of((bar.start, bar.end) for bar in (news or visits)[:1])
        self.set_rows([any(bar.kind == "wait" for bar in row.bars) for row in self.rows])
        self._options = _title(scene)
        self.redraw()

    def redraw(self) -> None:
        self.border_title = self._options
        self.border_subtitle = Content(" ").join(self.day_tabs())
        self.refresh()

    def row(self, index: int) -> Row:
        """A route that is wholly on another page says where, or it would look empty."""
        row, page = self.rows[index], self.pages[self.page]
        spans = [(bar.start, bar.end) for bar in row.visits]
        if row.note or not spans or any(overlaps(span, page) for span in spans):
            return row
        return row._replace(note=say("screen-on-another-day", day=int(spans[0][0] // DAY_END) + 1))

    def action_choose(self, index: int) -> None:
        self.post_message(OptionChosen(index))


def answer_rows(scene: Scene) -> list[Row]:
    with speaking_of(scene.state.day):
        return _rows(scene)


def _rows(scene: Scene) -> list[Row]:
    edits = (*scene.option.supposed, *scene.option.changes) if scene.option else ()
    changes = _changes(scene.preview.day, [edit for edit in edits if isinstance(edit, Change)])
    first = [row for name in scene.employees[:1] for row in _routes(scene, name)]
    rest = [row for name in scene.employees[1:_MOST_ROUTES] for row in _routes(scene, name)]
    if (more := len(scene.employees) - _MOST_ROUTES) > 0:
        rest.append(Row("", note=say("screen-more-routes", count=more)))
    return [*_why(scene), *first, *changes, *rest]


def _why(scene: Scene) -> Iterator[Row]:
    day, reason = scene.premise.day, scene.focus.reason
    name = (reason and reason.task) or scene.focus.task
    if task := day.task_by_id.get(name or ""):
        yield Row(task.id, window_bars(task, "asked"), opening_hours(day, task), "asked")
    for who, first, last in scene.focus.slots:
        starts = say("slots-label", starts=between(first, min(last, day.days * DAY_END)))
        yield Row(who, (Bar("window", first, last, "new"),), starts, "new")
    if reason:
        yield from reason_rows(day, reason, scene.position_of.get(reason.employee or ""))


def _routes(scene: Scene, name: str) -> Iterator[Row]:
    position, asked = scene.position_of[name], scene.focus.task
    if name not in scene.changed:
        yield route_row(scene.premise, name, position, {asked: ("asked", "")} if asked else None)
        return
    before, after = (state.plan.route_of(name).starts for state in (scene.state, scene.preview))
    old: dict[str, tuple[Tone, str]] = {t: ("faded", REMOVED * (t not in after)) for t in before}
    new: dict[str, tuple[Tone, str]] = {t: ("new", ADDED) for t in after if t not in before}
    yield route_row(scene.state, name, position, old)
    row = route_row(scene.preview, name, position, new)
    yield row._replace(title="└ " + say("screen-after" if scene.option else "screen-supposed"))


def _changes(day: Day, changes: list[Change]) -> Iterator[Row]:
    """A row for each window, shift, skill or limit, and one for all the durations."""
    durations = [change for change in changes if change.what == "duration"]
    others = sorted((change for change in changes if change.what != "duration"), key=_owner)
    for (is_task, who), group in groupby(others, _owner):
        own = list(group)
        if is_task:
            bars = window_bars(day.task_by_id[who], "quiet") if who in day.task_by_id else ()
        else:
            bars = (Bar("window", *day.employee_by_name[who].shift, "quiet"),)
        moved = [
            Bar("change", *_stretch(c), "new") for c in own if c.what not in ("level", *LIMITS)
        ]
        yield Row(
            who, (*bars, *moved) if moved else (), ", ".join(_told(day, c) for c in own), "new"
        )
    if durations:
        amounts = ", ".join(
            f"{change.who} {exact(change.new - change.old):+.4g}" for change in durations
        )
        yield Row(
            say("screen-durations"),
            note=say("screen-duration-changes", changes=amounts),
            tone="new",
        )


def _owner(change: Change) -> tuple[bool, str]:
    return change.what in ("opens", "closes"), change.who


def _stretch(change: Change) -> Span:
    return min(change.old, change.new), max(change.old, change.new)


def _told(day: Day, change: Change) -> str:
    old, new = old_and_new(change)
    is_start = change.what in ("opens", "closes") and day.windows_bound == "start"
    what = f"start-{change.what}" if is_start else change.what
    text = f"{say(f'drawn-change-{what}', skill=change.skill)} {old} → {new}"
    kinds = len(day.employee_by_name[change.who].capacity) if change.load else 0
    return of_kind(text, change.load, kinds)


def _title(scene: Scene) -> Content:
    tabs = []
    for index, option in enumerate(scene.options):
        is_chosen = index == scene.chosen
        # Only the one in view is spelt out where there are too many for a narrow screen.
        label = printable(option.label) if is_chosen or len(scene.options) <= 3 else ""
        number = str(index + 1) * (len(scene.options) > 1)
        tab = Content(f" {f'{number} {label}'.strip()} ")
        tabs.append(tab.stylize("bold reverse" if is_chosen else f"@click=choose({index})"))
    return Content(" ").join([Content(say("screen-answer")), *tabs])
