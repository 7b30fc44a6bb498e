"""Homes, routes and undone tasks, with the routes in question picked out."""

from collections.abc import Iterator
from functools import partial
from heapq import nsmallest
from itertools import pairwise
from typing import NamedTuple

from textual import events
from textual.content import Content
from textual.geometry import Size
from textual_hires_canvas import Canvas

from assistant.catalogue import say
from assistant.screen.charts.frame import Frame, Point
from assistant.screen.charts.painting import cells_of, shortened
from assistant.screen.palette import Tone, palette_of
from assistant.screen.scene import Scene, Selected, Subject
from assistant.state import State
from wsrp_engine.formats.names import printable
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import trips_of
from wsrp_engine.model.places import ANYWHERE, Place

# More would be a tangle, and slow.
_MOST_ROUTES = 30
_MOST_ROUTES_BEHIND = 5
_MOST_UNDONE_BEHIND = 300
_MOST_LABELS = 40
_LONGEST_LABEL = 12
_NEIGHBOURS = 10
_SYMBOLS = _HOME, _DONE, _UNDONE = ("⌂", "●", "○")


class _Mark(NamedTuple):
    subject: Subject
    place: Place
    symbol: str
    style: str
    is_named: bool


def has_map(day: Day) -> bool:
    homes = (employee.home for employee in day.employees)
    return any(day.coordinates_of(place) for place in (*homes, *(t.place for t in day.tasks[:50])))


class Map(Canvas):
    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self.scene = scene
        self.selected: Subject | None = None
        self.shows_whole_day = False
        # What is drawn in each cell, for the mouse and to keep labels apart.
        self.marks: dict[tuple[int, int], Subject] = {}
        self._frame = Frame((), Size())
        self.border_subtitle = Content(say("screen-map-legend"))

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self.draw())

    def on_canvas_resize(self) -> None:
        self.draw()

    def on_click(self, event: events.Click) -> None:
        at = event.get_content_offset(self)
        if at and (subject := self.marks.get((at.x, at.y))):
            self.post_message(Selected(subject, opens_menu=event.chain > 1))

    def show(self, scene: Scene, selected: Subject | None) -> None:
        self.scene, self.selected = scene, selected
        self.draw()

    def draw(self) -> None:
        # A selection is of the plan as it is, like its details.
        option = None if self.selected else self.scene.option
        state = self.scene.state if self.selected else self.scene.preview
        title = say("screen-map-of-option", label=option.label) if option else say("screen-map")
        self.border_title = Content(printable(title))
        if not self.size:
            return
        day, (names, task) = state.day, self._in_question(state)
        most = _MOST_ROUTES_BEHIND if names else _MOST_ROUTES
        others = [
            e.name for e in day.employees if e.name not in names and len(day.employees) <= most
        ]
        places = [place for name in names for place in _places(state, name)]
        places += [day.task_by_id[task].place] if task else []
        if self.shows_whole_day or others or not places:
            places += [e.home for e in day.employees] + [t.place for t in day.tasks]
        elif not names:
            homes = (e.home for e in day.employees if e.home != ANYWHERE)
            places += nsmallest(_NEIGHBOURS, homes, key=partial(day.remoteness, places[0]))
        self._frame = Frame(filter(None, map(day.coordinates_of, places)), self.size)
        with self.batch_refresh():
            self.reset(self.size)
            self.marks = {}
            for name in others:
                self._route(state, name, self._colour("faint" if names else "faded", name))
            for name in reversed(names):
                self._route(state, name, self._colour("own", name))
            self._place(day, list(self._marks(state, names, others, task)))

    def _in_question(self, state: State) -> tuple[list[str], str | None]:
        names, task = self.scene.employees[:_MOST_ROUTES], self.scene.focus.task
        if self.selected and self.selected.kind == "employee":
            names, task = [self.selected.name], None
        elif self.selected:
            task = self.selected.name
            names = [state.plan.owner_of[task]] if task in state.plan.owner_of else []
        return names, task if task in state.day.task_by_id else None

    def _colour(self, tone: Tone, name: str = "") -> str:
        return palette_of(self.app.current_theme).colour(tone, self.scene.position_of.get(name))

    def _marks(
        self, state: State, names: list[str], others: list[str], asked: str | None
    ) -> Iterator[_Mark]:
        """In order of importance: the first to want a cell gets it."""
        day, plan = state.day, state.plan

        def task(name: str, style: str, is_named: bool) -> _Mark:
            symbol = _DONE if name in plan.owner_of else _UNDONE
            return _Mark(Subject("task", name), day.task_by_id[name].place, symbol, style, is_named)

        def home(name: str, style: str, is_named: bool) -> _Mark:
            place = day.employee_by_name[name].home
            return _Mark(Subject("employee", name), place, _HOME, f"bold {style}", is_named)

        if asked:
            yield task(asked, f"bold {self._colour('asked')}", True)
        for name in (*names, *others):
            style = self._colour("own" if name in names or not names else "faint", name)
            is_named = name in names if names else len(day.tasks) <= _MOST_LABELS
            yield home(name, style, True)
            yield from (task(visit, style, is_named) for visit in plan.route_of(name).tasks)
        if not (names or others):
            is_close_up = bool(asked) and not self.shows_whole_day
            yield from (
                home(e.name, self._colour("own", e.name), is_close_up) for e in day.employees
            )
        undone = plan.undone(day)
        if (names or asked) and len(undone) > _MOST_UNDONE_BEHIND:
            return
        is_few = len(undone) <= _MOST_LABELS
        style = self._colour("quiet" if is_few else "faint")
        yield from (task(name, style, is_few) for name in undone)

    def _place(self, day: Day, marks: list[_Mark]) -> None:
        """The named marks, then their names, and then the rest where there is room."""
        cells = [(mark, point) for mark in marks if (point := self._point(day, mark.place))]
        width, height = self.size
        spots = [(m, int(x), int(y)) for m, (x, y) in cells if 0 <= x < width and 0 <= y < height]
        named = [(m, x, y) for m, x, y in spots if m.is_named and self._put(x, y, m.symbol, m)]
        for mark, x, y in named:
            text = shortened(mark.subject.name, _LONGEST_LABEL)
            size = len(cells_of(text))
            for at in ((x + 1, y), (x - size, y), (x - size // 2, y - 1), (x - size // 2, y + 1)):
                if self._put(*at, text, mark):
                    break
        for mark, x, y in spots:
            # A crowd of undone tasks must not rub out a route.
            if not mark.is_named and (mark.symbol != _UNDONE or self.get_pixel(x, y)[0] == " "):
                self._put(x, y, mark.symbol, mark)

    def _route(self, state: State, name: str, style: str) -> None:
        points = filter(None, (self._point(state.day, place) for place in _places(state, name)))
        self.draw_hires_lines([(*a, *b) for a, b in pairwise(points)], style=style)

    def _put(self, x: int, y: int, text: str, mark: _Mark) -> bool:
        """Cell by cell, since the canvas reads text as markup. False if there is no room."""
        cells = dict(enumerate(cells_of(text), x))
        if not all(self.size.contains(at, y) and (at, y) not in self.marks for at in cells):
            return False
        beside = (
            self.get_pixel(at, y)[0] for at in (x - 1, x + len(cells)) if (at, y) in self.marks
        )
        if any(cell not in _SYMBOLS for cell in beside) and text not in _SYMBOLS:
            return False
        for at, cell in cells.items():
            self.set_pixel(at, y, cell, mark.style)
            self.marks[at, y] = mark.subject
        return True

    def _point(self, day: Day, place: Place) -> Point | None:
        coordinates = day.coordinates_of(place)
        return coordinates and self._frame.point(coordinates)


def _places(state: State, name: str) -> list[Place]:
    gaps = trips_of(state.day, state.plan.route_of(name))
    return [gaps[0].origin.place, *(gap.destination.place for gap in gaps)]
