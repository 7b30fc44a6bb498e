"""What each option may change in a route problem, within the user's limits."""

from dataclasses import replace
from typing import NamedTuple

from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.routing.problem import ENDLESS, Call, RouteProblem


class Leeway(NamedTuple):
    reading: Reading
    cuts: bool
    shift: bool

    def admits(self, way: Way) -> bool:
        """Whether the levels that this way needs may be raised."""
        frozen = "level" in self.reading.forbid or way.employee in self.reading.keep
        return not (way.lacks and frozen)

    def pose(self, way: Way) -> RouteProblem:
        reading, workday = self.reading, way.workday
        most = DAY_END if reading.at_most is None else reading.at_most
        start, end = workday.employee.shift
        earlier = later = 0
        if self.shift and "shift" not in reading.forbid and way.employee not in reading.keep:
            earlier = min(most, start - workday.earliest_shift_start)
            later = min(most, workday.latest_shift_end - end)
        calls = (self._loosen(call, start - earlier, end + later) for call in way.problem.calls)
        return replace(
            way.problem,
            calls=tuple(call.capped(most) for call in calls),
            start_earlier=earlier,
            end_later=later,
        )

    def _loosen(self, call: Call, start: int, end: int) -> Call:
        reading = self.reading
        if call.task is None or call.task in reading.keep or not call.windows:
            return call
        if self.cuts and "duration" not in reading.forbid:
            call = call._replace(cut=call.duration // 2)
        if "window" in reading.forbid:
            return call
        return call._replace(
            earlier=max(0, max(opens for opens, _ in call.windows) - start),
            later=max(0, end - min(closes for _, closes in call.windows)),
        )


def elastic(call: Call) -> Call:
    """A call that may be cut without end, even to less than no time.

    Its least cut is then the gap between its earliest start and its latest, which the paper's
    Model 2 measures with two start times.
    """
    last_end = call.not_after + call.duration
    windows = tuple((opens, min(closes, last_end)) for opens, closes in call.windows)
    return call._replace(windows=windows, not_after=2 * ENDLESS, cut=3 * ENDLESS)
