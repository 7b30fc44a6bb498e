"""Homes, routes and undone tasks, with the routes in question picked out."""

import math
from collections.abc import Iterable
from itertools import pairwise

from textual import events
from textual.content import Content
from textual_hires_canvas import Canvas

from assistant.conversation.state import State
from assistant.screen import words
from assistant.screen.charts.painting import cells_of, shortened
from assistant.screen.palette import Tone, palette_of
from assistant.screen.scene import Scene, Selected, Subject
from wsrp_engine.formats.names import printable
from wsrp_engine.model.day import Day, Place
from wsrp_engine.model.itinerary import gaps_of

Point = tuple[float, float]

# More would be a tangle, and slow.
_MOST_ROUTES = 30
_MOST_ROUTES_BEHIND = 5
_MOST_LABELS = 40
_LONGEST_LABEL = 12
_MARGIN = (5, 1)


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
        self._middle: Point = (0, 0)
        self._columns_per_degree: Point = (1, 1)
        self.border_subtitle = Content(words.MAP_LEGEND)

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
        option = self.scene.option
        title = words.MAP_OF_OPTION.format(label=option.label) if option else words.MAP
        self.border_title = Content(printable(title))
        if not self.size:
            return
        state = self.scene.preview
        names, task = self._in_question(state)
        everyone = [employee.name for employee in state.day.employees]
        undone = state.plan.undone(state.day)
        places = [place for name in names for place in _places(state, name)]
        places += [state.day.task_by_id[task].place] if task else []
        if self.shows_whole_day or not names or len(everyone) <= _MOST_ROUTES_BEHIND:
            places += [e.home for e in state.day.employees] + [t.place for t in state.day.tasks]
        self._frame(filter(None, map(state.day.coordinates_of, places)))
        with self.batch_refresh():
            self.reset(self.size)
            self.marks = {}
            self._draw(state, names, everyone, undone, task)

    def _in_question(self, state: State) -> tuple[list[str], str | None]:
        names, task = self.scene.employees[:_MOST_ROUTES], self.scene.focus.task
        if self.selected and self.selected.kind == "employee":
            names, task = [self.selected.name], None
        elif self.selected:
            task = self.selected.name
            names = [state.plan.owner_of[task]] if task in state.plan.owner_of else []
        return names, task if task in state.day.task_by_id else None

    def _draw(
        self,
        state: State,
        names: list[str],
        everyone: list[str],
        undone: list[str],
        task: str | None,
    ) -> None:
        day, palette = state.day, palette_of(self.app.current_theme)

        def colour(tone: Tone, name: str | None = None) -> str:
            return palette.colour(tone, self.scene.position_of.get(name or ""))

        most = _MOST_ROUTES_BEHIND if names else _MOST_ROUTES
        behind = [name for name in everyone if name not in names] if len(everyone) <= most else []
        for name in behind:
            self._route(state, name, colour("faint" if names else "faded", name))
        for name in reversed(names):
            self._route(state, name, colour("own", name))
        # In order of importance: the first to want a cell, or room for a label, gets it.
        marks: list[tuple[Subject, Place, str, str, bool]] = []
        if task:
            symbol = "●" if task in state.plan.owner_of else "○"
            style = f"bold {colour('asked')}"
            marks.append((Subject("task", task), day.task_by_id[task].place, symbol, style, True))
        is_small = len(day.tasks) <= _MOST_LABELS
        for name in [*names, *behind]:
            stands_out = name in names or not names
            style = colour("own" if stands_out else "faint", name)
            home = day.employee_by_name[name].home
            marks.append((Subject("employee", name), home, "⌂", f"bold {style}", True))
            is_named = name in names or (is_small and not names)
            for visit in state.plan.route_of(name).tasks:
                place = day.task_by_id[visit].place
                marks.append((Subject("task", visit), place, "●", style, is_named))
        if not (names or behind):
            marks += [
                (Subject("employee", e.name), e.home, "⌂", colour("own", e.name), False)
                for e in day.employees
            ]
        style, is_named = colour("quiet"), len(undone) <= _MOST_LABELS
        marks += [
            (Subject("task", t), day.task_by_id[t].place, "○", style, is_named) for t in undone
        ]
        labels = []
        for subject, place, symbol, style, is_named in marks:
            point = self._point(day, place)
            if (
                point
                and self._put(int(point[0]), int(point[1]), symbol, style, subject)
                and is_named
            ):
                labels.append((int(point[0]), int(point[1]), style, subject))
        for x, y, style, subject in labels:
            text = shortened(subject.name, _LONGEST_LABEL)
            size = len(cells_of(text))
            spots = ((x + 1, y), (x - size, y), (x - size // 2, y - 1), (x - size // 2, y + 1))
            any(self._put(*spot, text, style, subject) for spot in spots)

    def _route(self, state: State, name: str, style: str) -> None:
        points = filter(None, (self._point(state.day, place) for place in _places(state, name)))
        self.draw_hires_lines([(*a, *b) for a, b in pairwise(points)], style=style)

    def _put(self, x: int, y: int, text: str, style: str, subject: Subject) -> bool:
        """Cell by cell, since the canvas would read a name as markup. False if there is no room."""
        cells = dict(enumerate(cells_of(text), x))
        if not all(self.size.contains(at, y) and (at, y) not in self.marks for at in cells):
            return False
        for at, cell in cells.items():
            self.set_pixel(at, y, cell, style)
            self.marks[at, y] = subject
        return True

    def _frame(self, coordinates: Iterable[Point]) -> None:
        """Fit these into the canvas, with a kilometre as long across as it is up."""
        latitudes, longitudes = zip(*(list(coordinates) or [(0.0, 0.0)]), strict=True)
        self._middle = (
            (min(latitudes) + max(latitudes)) / 2,
            (min(longitudes) + max(longitudes)) / 2,
        )
        narrowing = max(0.01, math.cos(math.radians(self._middle[0])))
        across = max(1e-6, (max(longitudes) - min(longitudes)) * narrowing)
        up = max(1e-6, max(latitudes) - min(latitudes))
        width, height = (max(1, s - 2 * m) for s, m in zip(self.size, _MARGIN, strict=True))
        # A cell is about twice as high as it is wide.
        scale = min(width / across, 2 * height / up)
        self._columns_per_degree = (scale, scale * narrowing)

    def _point(self, day: Day, place: Place) -> Point | None:
        if (coordinates := day.coordinates_of(place)) is None:
            return None
        north, east = (
            (value - middle) * scale
            for value, middle, scale in zip(
                coordinates, self._middle, self._columns_per_degree, strict=True
            )
        )
        return self.size.width / 2 + east, self.size.height / 2 - north / 2


def _places(state: State, name: str) -> list[Place]:
    gaps = gaps_of(state.day, state.plan.route_of(name))
    return [gaps[0].origin.place, *(gap.destination.place for gap in gaps)]
