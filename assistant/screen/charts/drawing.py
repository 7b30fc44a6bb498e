"""An answer, drawn: why the wish is blocked, and each route before and after an option."""

from collections.abc import Iterator
from itertools import groupby
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.content import Content

from assistant.screen import words
from assistant.screen.charts.chart import Chart
from assistant.screen.charts.rows import (
    ADDED,
    REMOVED,
    Bar,
    Row,
    hours_of,
    route_row,
    whole_hours,
    window_bars,
)
from assistant.screen.charts.squeeze import reason_rows
from assistant.screen.details import opening_hours
from assistant.screen.palette import Tone
from assistant.screen.scene import OptionChosen, Scene
from wsrp_engine.formats.names import printable
from wsrp_engine.model.clock import clock
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Change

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

    def show(self, scene: Scene) -> None:
        self.rows = answer_rows(scene)
        spans = [(b.start, b.end) for row in self.rows for b in row.bars if b.kind not in _BACKDROP]
        self.set_axis(scene, whole_hours([hours_of(scene.state), *spans]))
        self.set_rows([any(bar.kind == "wait" for bar in row.bars) for row in self.rows])
        self.border_title = _title(scene)

    def row(self, index: int) -> Row:
        return self.rows[index]

    def action_choose(self, index: int) -> None:
        self.post_message(OptionChosen(index))


def answer_rows(scene: Scene) -> list[Row]:
    edits = (*scene.option.supposed, *scene.option.changes) if scene.option else ()
    changes = _changes(scene.preview.day, [edit for edit in edits if isinstance(edit, Change)])
    first = [row for name in scene.employees[:1] for row in _routes(scene, name)]
    rest = [row for name in scene.employees[1:_MOST_ROUTES] for row in _routes(scene, name)]
    if (more := len(scene.employees) - _MOST_ROUTES) > 0:
        rest.append(Row("", note=words.MORE_ROUTES.format(count=more)))
    return [*_why(scene), *first, *changes, *rest]


def _why(scene: Scene) -> Iterator[Row]:
    day, reason = scene.premise.day, scene.focus.reason
    name = (reason and reason.task) or scene.focus.task
    if task := day.task_by_id.get(name or ""):
        yield Row(task.id, window_bars(task, "asked"), opening_hours(task), "asked")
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
    yield row._replace(title=words.AFTER if scene.option else words.SUPPOSED)


def _changes(day: Day, changes: list[Change]) -> Iterator[Row]:
    """A row for each window, shift or skill, and one for all the durations."""
    durations = [change for change in changes if change.what == "duration"]
    others = sorted((change for change in changes if change.what != "duration"), key=_owner)
    for (is_task, who), group in groupby(others, _owner):
        own = list(group)
        if is_task:
            bars = window_bars(day.task_by_id[who], "quiet") if who in day.task_by_id else ()
        else:
            bars = (Bar("window", *day.employee_by_name[who].shift, "quiet"),)
        moved = [Bar("change", *_stretch(c), "new") for c in own if c.what != "level"]
        yield Row(who, (*bars, *moved) if moved else (), ", ".join(map(_told, own)), "new")
    if durations:
        amounts = ", ".join(f"{change.who} {change.new - change.old:+}" for change in durations)
        yield Row(words.DURATIONS, note=words.DURATION_CHANGES.format(changes=amounts), tone="new")


def _owner(change: Change) -> tuple[bool, str]:
    return change.what in ("opens", "closes"), change.who


def _stretch(change: Change) -> tuple[int, int]:
    return min(change.old, change.new), max(change.old, change.new)


def _told(change: Change) -> str:
    spell = str if change.what == "level" else clock
    old, new = spell(change.old), spell(change.new)
    return words.CHANGES[change.what].format(skill=change.skill, old=old, new=new)


def _title(scene: Scene) -> Content:
    tabs = []
    for index, option in enumerate(scene.options):
        is_chosen = index == scene.chosen
        # Only the one in view is spelt out where there are too many for a narrow screen.
        label = printable(option.label) if is_chosen or len(scene.options) <= 3 else ""
        number = str(index + 1) * (len(scene.options) > 1)
        tab = Content(f" {f'{number} {label}'.strip()} ")
        tabs.append(tab.stylize("bold reverse" if is_chosen else f"@click=choose({index})"))
    return Content(" ").join([Content(words.ANSWER), *tabs])
