"""The side of the screen that shows the day, and how its panes share the room."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Input, Static

from assistant.catalogue import say
from assistant.screen.charts.drawing import Drawing
from assistant.screen.charts.map import Map, has_map
from assistant.screen.charts.painting import shortened
from assistant.screen.charts.schedule import Schedule
from assistant.screen.details import details, exists
from assistant.screen.scene import Scene, Selected, Subject

_MOST_UNDONE_NAMED = 40
# Heights, in lines.
_FRAME, _DETAILS_STRIP, _LEAST_SCHEDULE, _LEAST_MAP = 2, 2, 7, 10


class UndoneStrip(Static):
    named: Sequence[str] = ()

    def show(self, undone: list[str]) -> None:
        self.named = undone[:_MOST_UNDONE_NAMED]
        links = [
            Content.styled(shortened(task, 20), f"@click=select({index})")
            for index, task in enumerate(self.named)
        ]
        self.update(Content(" ").join([Content.styled("○" + say("screen-undone"), "bold"), *links]))

    def action_select(self, index: int) -> None:
        self.post_message(Selected(Subject("task", self.named[index])))


class Pictures(Vertical):
    """A short screen has room for the schedule or the drawing: `prefers_drawing` says which."""

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self.scene = scene
        self.selected: Subject | None = None
        self.schedule, self.drawing, self.map = Schedule(scene), Drawing(), Map(scene)
        self.finder = Input(placeholder=say("screen-filter-hint"), id="finder", compact=True)
        self._undone, self._details = UndoneStrip(), Static(id="details")
        self._details.border_title = say("screen-details")
        self._height = _LEAST_SCHEDULE

    @property
    def charts(self) -> tuple[Schedule, Drawing]:
        return self.schedule, self.drawing

    def compose(self) -> ComposeResult:
        yield self.finder
        yield self.schedule
        yield self._undone
        yield self.drawing
        with Horizontal(id="lower"):
            yield self.map
            yield self._details

    def show(self, scene: Scene) -> None:
        state = scene.state
        self.scene = scene
        self.schedule.show(scene)
        self.drawing.show(scene)
        self.set_class(bool(self.drawing.rows), "-drawn")
        self.set_class(has_map(state.day), "-mapped")
        self._undone.show(state.plan.undone(state.day))
        self.select(self.selected if self.selected and exists(state, self.selected) else None)

    def select(self, subject: Subject | None) -> None:
        self.selected = subject
        self.set_class(subject is not None, "-selecting")
        self.schedule.select(subject)
        self.map.show(self.scene, subject)
        self.fit(self._height)

    @property
    def prefers_drawing(self) -> bool:
        return self.has_class("-drawing-first")

    @prefers_drawing.setter
    def prefers_drawing(self, value: bool) -> None:
        self.set_class(value and bool(self.drawing.rows), "-drawing-first")

    def open_finder(self) -> None:
        self.prefers_drawing = False
        self.add_class("-finding")
        self.fit(self._height)
        self.finder.focus()

    def close_finder(self) -> None:
        self.finder.value = ""
        self.remove_class("-finding")

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self.schedule.filter(event.value)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        # With nothing selected, the schedule starts at its first row.
        self.select(None)
        self.schedule.focus()

    def fit(self, height: int) -> None:
        """Share so many lines: the drawing first, then the map, and the rest to the schedule."""
        self._height = height
        is_wide, is_tall = self.screen.has_class("-wide"), self.screen.has_class("-tall")
        if is_wide and is_tall:
            height -= max(_LEAST_MAP, height // 3) if self.has_class("-mapped") else _LEAST_MAP
        elif self.selected:
            height -= _DETAILS_STRIP
        drawing = 0
        if is_wide or is_tall:
            self.drawing.make_room(height // 2 - _FRAME if is_wide else 0)
            wanted = self.drawing.virtual_size.height + _FRAME if self.drawing.rows else 0
            drawing = min(wanted, max(height // 2, height - _LEAST_SCHEDULE))
        else:
            self.drawing.make_room(0)
        self.drawing.styles.max_height = drawing or height
        height -= drawing + self.has_class("-finding")
        self.schedule.make_room(height - _FRAME)
        # The undone tasks are the schedule's last rows, and need a line where those are hidden.
        is_long = self.schedule.virtual_size.height + _FRAME > height and bool(self._undone.named)
        self.set_class(is_long, "-long")
        self.schedule.styles.max_height = max(_FRAME + 2, height - is_long)
        self._describe()

    def _describe(self) -> None:
        scene, subject = self.scene, self.selected
        if subject is None and scene.focus.task in scene.state.day.task_by_id:
            subject = Subject("task", str(scene.focus.task))
        is_pane = self.screen.has_class("-wide") and self.screen.has_class("-tall")
        separator = "\n" if is_pane else " · "
        hint = Content.styled(say("screen-details-hint"), "$text-muted")
        self._details.update(details(scene.state, subject, separator) if subject else hint)
