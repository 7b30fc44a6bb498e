"""The top line: the day's name, its totals, and what is promised."""

from textual.content import Content
from textual.widget import Widget

from assistant.catalogue import say
from assistant.screen.charts.painting import shortened
from assistant.screen.details import work_and_travel
from assistant.state import State
from wsrp_engine.catalogue import at, speaking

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
        check = state.check
        totals = [] if check.cost is None else [say("top-cost", cost=check.cost)]
        totals += work_and_travel(check.work, check.travel)[len(totals) :]
        totals.append(say("top-done", done=len(state.plan.owner_of), all=len(state.day.tasks)))
        plain = [Content(total) for total in totals]
        brand = Content.styled(f" {self.app.title} ", "bold reverse $primary")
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
            alerts.append(Content.styled(say("top-undone", count=undone), "bold $warning"))
        if faults:
            alerts.append(Content.styled(say("top-faults", count=faults), "bold $error"))
        if state.news.edits:
            alerts.append(Content.styled(say("top-news"), "bold $warning"))
        if promises.pinned:
            alerts.append(Content.styled(say("top-pinned", count=len(promises.pinned)), "bold"))
        if promises.now is not None:
            with speaking(days=state.day.days):
                alerts.append(Content.styled(say("top-now", time=at(promises.now)), "bold"))
        return alerts
