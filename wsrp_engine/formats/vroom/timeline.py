"""VROOM's seconds, relative or since the epoch, as minutes from the first day's midnight."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.vroom.schema import Problem, Solution
from wsrp_engine.model.clock import DAY_END, MOST_DAYS, OPEN_END, minutes

_DAY = 60 * DAY_END
# Later than this, a time is a date. So long after the start, an end stands for "no end".
_YEAR = 365 * _DAY
_LAST_DATE = 2**32 - 1


@dataclass(frozen=True)
class Timeline:
    # The second that is shown as 00:00 on the first day.
    origin: int

    def minute(self, second: int) -> float:
        return min(max(0, minutes(second - self.origin)), OPEN_END)

    def spans(self, windows: Iterable[tuple[int, int]]) -> list[tuple[float, float]]:
        return [(self.minute(start), self.minute(end)) for start, end in windows]


def timeline_of(
    problem: Problem, solution: Solution | None, longest_trip: int, findings: Findings
) -> Timeline:
    of_stops = [window for stop in problem.stops.values() for window in stop.time_windows]
    shifts = [vehicle.time_window for vehicle in problem.vehicles if vehicle.time_window]
    of_breaks = [w for v in problem.vehicles for pause in v.breaks for w in pause.time_windows]
    windows = [*shifts, *of_stops, *of_breaks]
    if any(start >= _LAST_DATE for start, _ in windows):
        findings.refuse(say("vroom-not-seconds"))
    moments = [start for start, _ in windows]
    dated_ends = [end for _, end in windows if 40 * _YEAR < end < 2**31 - 1]
    if max(moments, default=0) > _YEAR or (dated_ends and not any(moments)):
        # Among dates, 0 stands for "no start".
        moments = [moment for moment in [*moments, *dated_ends] if moment]
    first = min(moments, default=0)
    if first and sum(start >= first for start, _ in shifts) < len(problem.vehicles):
        # A vehicle with no start to its day may set off the evening before.
        sets_off = [end - min(longest_trip, _DAY) for _, end in of_stops]
        sets_off += [r.steps[0].arrival for r in (solution.routes if solution else ()) if r.steps]
        first = min([first, *(time for time in sets_off if time >= max(0, first - _DAY))])
    origin = first - first % _DAY
    ends = [end for _, end in windows if end - origin < _YEAR]
    if (last := max([origin, *(start for start, _ in windows), *ends])) - origin > MOST_DAYS * _DAY:
        days = -(-(last - origin) // _DAY)
        findings.refuse(say("vroom-too-many-days", days=days, most=MOST_DAYS))
    if origin > _YEAR:
        findings.warn(say("vroom-dates", date=f"{datetime.fromtimestamp(origin, UTC):%Y-%m-%d}"))
    elif origin:
        findings.warn(say("vroom-later-day", second=origin))
    return Timeline(origin)
