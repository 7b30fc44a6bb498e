"""The present plan: a row for each employee, then one for each undone task."""

from collections.abc import Iterator
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content

from assistant.catalogue import say
from assistant.screen.charts.chart import Chart
from assistant.screen.charts.pages import Span, busy_spans, overlaps, pages_of, stated
from assistant.screen.charts.painting import FILLS
from assistant.screen.charts.rows import (
    DELIVERY,
    FAULT,
    PICKUP,
    PIN,
    POINTER,
    Row,
    route_row,
    window_bars,
)
from assistant.screen.details import demands, opening_hours
from assistant.screen.scene import Scene, Selected, Subject
from assistant.state import State
from wsrp_engine.catalogue import lasting, speaking
from wsrp_engine.formats.names import folded, printable
from wsrp_engine.model.day import Task


class Schedule(Chart):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "open", "key-ask"),
        Binding("up", "move(-1)", show=False),
        Binding("down", "move(1)", show=False),
        Binding("pageup", "page(-1)", show=False),
        Binding("pagedown", "page(1)", show=False),
        Binding("home", "jump(0)", show=False),
        Binding("end", "jump(-1)", show=False),
        Binding("left", "along(-1)", show=False),
        Binding("right", "along(1)", show=False),
        Binding("slash", "screen.find", "key-find"),
        # These still work here, but make room in the footer.
        Binding("f2", "screen.schedule", show=False),
        Binding("ctrl+z", "screen.undo", show=False),
        Binding("ctrl+r", "app.history", show=False),
        Binding("ctrl+o", "screen.option(1)", show=False),
    ]

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self.scene = scene
        # What each row is about.
        self.subjects: list[Subject] = []
        self._wanted = ""
        self._rows: dict[int, Row] = {}
        self._cursor = 0

    def on_mount(self) -> None:
        self.show(self.scene)

    def show(self, scene: Scene) -> None:
        self.scene = scene
        self.set_axis(scene, pages_of(busy_spans(scene.state)))
        about = [Subject("employee", name) for name in scene.employees[:1]]
        if scene.focus.task in scene.state.plan.owner_of:
            about = [Subject("task", str(scene.focus.task))]
        self.page = self.page_of(span for subject in about for span in self._spans(subject))
        self.redraw()
        self.border_subtitle = Content("  ".join(_legend(scene.state)))
        for name in scene.employees[:1]:
            if (subject := Subject("employee", name)) in self.subjects:
                self._cursor = self.subjects.index(subject)
                self.call_after_refresh(self._reveal_cursor)

    def filter(self, text: str) -> None:
        self._wanted, self._cursor = folded(text), 0
        self.redraw()
        self.scroll_to(y=0, animate=False)

    def row(self, index: int) -> Row:
        if index not in self._rows:
            self._rows[index] = self._build(self.subjects[index])
        return self._rows[index]

    def is_title_selected(self, index: int) -> bool:
        return self.subjects[index] == self.selected

    def select(self, subject: Subject | None) -> None:
        self.selected = subject
        if subject:
            if (page := self.page_of(self._spans(subject))) != self.page:
                self.action_turn(page - self.page)
            owner = self.scene.state.plan.owner_of.get(subject.name)
            row = Subject("employee", owner) if owner and subject.kind == "task" else subject
            # A faulty plan may have the task in the present row as well as in its owner's.
            if row in self.subjects and subject not in self._stops(self._cursor):
                self._cursor = self.subjects.index(row)
            self.call_after_refresh(self._reveal_cursor)
        self.refresh()

    def on_resize(self) -> None:
        self.call_after_refresh(self._reveal_cursor)

    def on_focus(self) -> None:
        if self.selected is None:
            self.action_move(0)

    def on_click(self, event: events.Click) -> None:
        at = event.get_content_offset(self)
        index = self.row_at(at.y) if at else None
        if at is None or index is None:
            return
        subject, x = self.subjects[index], at.x - self.title_width + self.scroll_offset.x
        for bar in self.painter.on_page(self.row(index)).visits if at.x >= self.title_width else ():
            if x in range(*self.painter.columns(bar)):
                subject = Subject("task", bar.task)
        self._choose(index, subject, opens_menu=event.chain > 1)

    def action_move(self, rows: int) -> None:
        """To the visit that is nearest in time, if a visit is selected."""
        if not self.subjects:
            return
        index = max(0, min(len(self.subjects) - 1, self._cursor + rows))
        subject, span = self.subjects[index], self._selected_span()
        if span and (visits := self.painter.on_page(self.row(index)).visits):
            subject = Subject("task", min(visits, key=lambda v: abs(v.start - span[0])).task)
        self._choose(index, subject)

    def action_page(self, direction: int) -> None:
        self.action_move(direction * max(1, self.size.height - 2))

    def action_jump(self, index: int) -> None:
        self.action_move(index % max(1, len(self.subjects)) - self._cursor)

    def action_along(self, steps: int) -> None:
        if stops := self._stops(self._cursor):
            here = stops.index(self.selected) if self.selected in stops else 0
            self._choose(self._cursor, stops[max(0, min(len(stops) - 1, here + steps))])

    def action_open(self) -> None:
        if self.selected:
            self.post_message(Selected(self.selected, opens_menu=True))

    def action_zoom(self, factor: float) -> None:
        super().action_zoom(factor)
        self._reveal_cursor()

    def _choose(self, index: int, subject: Subject, opens_menu: bool = False) -> None:
        self._cursor, self.selected = index, subject
        self.post_message(Selected(subject, opens_menu))

    def _stops(self, index: int) -> list[Subject]:
        if not self.subjects:
            return []
        return [self.subjects[index], *(Subject("task", v.task) for v in self.row(index).visits)]

    def _selected_span(self) -> Span | None:
        visits = self.row(self._cursor).visits
        return next(((v.start, v.end) for v in visits if ("task", v.task) == self.selected), None)

    def _reveal_cursor(self) -> None:
        if self.subjects and self.size:
            self.reveal(self._cursor, self._selected_span())

    def redraw(self) -> None:
        self.subjects, self._rows = list(filter(self._is_listed, self._matching())), {}
        self._cursor = max(0, min(self._cursor, len(self.subjects) - 1))
        self.set_rows([subject.kind == "employee" for subject in self.subjects])
        title = (
            say("screen-filtered", words=self._wanted) if self._wanted else say("screen-schedule")
        )
        is_empty = bool(self._wanted) and not self.subjects
        title = printable(f"{title}. {say('screen-no-match')}" if is_empty else title)
        self.border_title = Content(" ").join([Content(title), *self.day_tabs()])

    def _spans(self, subject: Subject) -> list[Span]:
        """When this employee works, or this task is or could be done."""
        day, plan, name = self.scene.state.day, self.scene.state.plan, subject.name
        if subject.kind == "employee":
            starts = plan.route_of(name).starts.values()
            return [*stated(day.employee_by_name[name].shift), *((s, s) for s in starts)]
        if name in plan.owner_of:
            start = plan.route_of(plan.owner_of[name]).starts[name]
            return [(start, start)]
        return list(day.task_by_id[name].windows) if name in day.task_by_id else []

    def _is_listed(self, subject: Subject) -> bool:
        """What belongs to another day is left out, unless it was searched for."""
        if len(self.pages) == 1 or self._wanted:
            return True
        shift = (
            self.scene.state.day.employee_by_name[subject.name].shift
            if subject.kind == "employee"
            else None
        )
        spans = [*self._spans(subject), *filter(None, [shift])]
        pages = [page for page in self.pages if any(overlaps(span, page) for span in spans)]
        return not pages or self.pages[self.page] in pages

    def _matching(self) -> Iterator[Subject]:
        state, wanted = self.scene.state, self._wanted
        wants_faults = wanted == folded(say("screen-filter-faults"))
        wants_undone = wanted == folded(say("screen-filter-undone"))
        faulty = {fault.employee for fault in state.check.faults} if wants_faults else ()

        def matches(*names: str) -> bool:
            return not wanted or wanted in folded(" ".join(names))

        for employee in state.day.employees:
            tasks = state.plan.route_of(employee.name).tasks if wanted else ()
            if employee.name in faulty or matches(employee.name, *employee.skills, *tasks):
                yield Subject("employee", employee.name)
        for task in state.plan.undone(state.day):
            if wants_undone or matches(
                task, *state.day.task_by_id[task].needs, state.day.task_by_id[task].customer
            ):
                yield Subject("task", task)

    def _build(self, subject: Subject) -> Row:
        scene, name = self.scene, subject.name
        if subject.kind == "task":
            task, is_asked = scene.state.day.task_by_id[name], name == scene.focus.task
            note = self._note_on(task)
            bars = window_bars(task, "asked" if is_asked else "quiet")
            return Row(name, bars, note, "asked" if is_asked else "quiet", mark="○")
        asked = scene.focus.task
        row = route_row(
            scene.state, name, scene.position_of[name], {asked: ("asked", "")} if asked else None
        )
        return row._replace(mark=row.mark or POINTER * (name in scene.employees))

    def _note_on(self, task: Task) -> str:
        day, page = self.scene.state.day, self.pages[self.page]
        facts = [say("detail-undone"), lasting(task.duration, short=True)]
        if not any(overlaps(window, page) for window in task.windows):
            with speaking(days=day.days):
                facts.append(opening_hours(day, task))
        return ", ".join([*facts, *demands(day, task)])


def _legend(state: State) -> list[str]:
    """Only the symbols that this day can show."""
    day, staff = state.day, state.day.employees
    shown = dict.fromkeys(("task", "travel", "wait"), True) | {
        "lunch": any(day.lunch if e.lunch == "day" else e.lunch for e in staff),
        "break": any(e.breaks for e in staff),
        "appointment": any(e.appointments for e in staff),
        "shipment": bool(day.shipments),
        "fault": bool(state.check.faults),
        "pinned": bool(state.promises.pinned),
    }
    symbols = FILLS | {"shipment": PICKUP + DELIVERY, "fault": FAULT, "pinned": PIN}
    return [
        f"{symbols[kind]} {say(f'legend-{kind}')}" for kind, is_shown in shown.items() if is_shown
    ]
