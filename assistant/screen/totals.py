"""The top line: the day's name, its totals, and what is promised."""

from textual.content import Content
from textual.widget import Widget

from assistant.screen import words
from assistant.screen.charts.painting import shortened
from assistant.state import State
from wsrp_engine.model.clock import clock

_SHORTEST_NAME = 10
_GAP = "  "


class Totals(Widget):
    def __init__(self, day_name: str, state: State) -> None:
        super().__init__()
        self.day_name, self.state = day_name, state

    def show(self, day_name: str, state: State) -> None:
        self.day_name, self.state = day_name, state
        self.refresh()

    def render(self) -> Content:
        """On a narrow screen the plain totals give way to what needs attention."""
        state, width = self.state, self.size.width
        plain = [
            Content(words.WORK.format(minutes=state.check.work)),
            Content(words.TRAVEL.format(minutes=state.check.travel)),
            Content(words.DONE.format(done=len(state.plan.owner_of), tasks=len(state.day.tasks))),
        ]
        brand = Content.styled(f" {words.TITLE} ", "bold reverse $primary")
        while True:
            figures = Content(_GAP).join([*plain, *self._alerts()])
            room = width - brand.cell_length - figures.cell_length - 3
            if room >= _SHORTEST_NAME or not plain:
                break
            plain.pop()
        name = Content.styled(shortened(self.day_name, room), "bold")
        return Content.assemble(brand, " ", name, " " * (room - name.cell_length + 1), figures)

    def _alerts(self) -> list[Content]:
        state, promises = self.state, self.state.promises
        undone, faults = len(state.day.tasks) - len(state.plan.owner_of), len(state.check.faults)
        alerts = []
        if undone:
            alerts.append(Content.styled(words.UNDONE_COUNT.format(count=undone), "bold $warning"))
        if faults:
            text = words.ONE_FAULT if faults == 1 else words.FAULTS.format(count=faults)
            alerts.append(Content.styled(text, "bold $error"))
        if promises.pinned:
            alerts.append(
                Content.styled(words.PINNED_COUNT.format(count=len(promises.pinned)), "bold")
            )
        if promises.now is not None:
            alerts.append(Content.styled(words.NOW.format(time=clock(promises.now)), "bold"))
        return alerts
