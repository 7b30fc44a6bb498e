"""VROOM's seconds, relative or since the epoch, as the minutes of one day.

Every time and every length is rounded down. A sum of rounded lengths is then never more than the
rounded sum, so a plan that is valid in seconds stays valid in minutes.
"""

from dataclasses import dataclass
from datetime import UTC, datetime

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed
from wsrp_engine.formats.vroom.schema import Problem, Vehicle
from wsrp_engine.model.clock import DAY_END, clock

_HOUR = 3600
_DAY = 24 * _HOUR
# Later than this, a time is a date and not a count from the start of the plan.
_YEAR = 365 * _DAY
# The largest 32-bit numbers stand for "no end".
_SIGNED_NEVER = 2**31 - 1
_NEVER = 2**32 - 1


@dataclass(frozen=True)
class Timeline:
    # The second that is shown as 00:00.
    origin: int

    def minute(self, second: int) -> int:
        return (second - self.origin) // 60

    def span(self, start: int, end: int) -> tuple[int, int] | None:
        """The part that lies in the day, if any."""
        opens, closes = self.minute(start), self.minute(end)
        if opens > DAY_END or closes < 0:
            return None
        return max(opens, 0), min(closes, DAY_END)


def timeline_of(problem: Problem, findings: Findings) -> Timeline:
    shifts = [vehicle.time_window for vehicle in problem.vehicles if vehicle.time_window]
    if any(start >= _NEVER for start, _ in shifts):
        findings.refuse("a vehicle's time_window is too far off to be in seconds")
    moments = [moment for shift in shifts for moment in shift]
    closings = []
    if endless := [vehicle.id for vehicle in problem.vehicles if _is_endless(vehicle)]:
        findings.warn(f"vehicles {listed(endless)} have no end to their day: here it is 24:00")
        # With no shift to go by, the day is when the jobs can be done.
        moments += [start for job in problem.jobs for start, _ in job.time_windows]
        closings = [end for job in problem.jobs for _, end in job.time_windows]
    origins = _origins([*moments, *closings]) or _origins(moments)
    if not origins:
        findings.refuse(
            "its times span more than 24 hours, and several days are not modelled: "
            "split it into one problem for each day"
        )
    timeline = Timeline(origins[0])
    _explain(timeline, problem, findings)
    return timeline


def _is_endless(vehicle: Vehicle) -> bool:
    return vehicle.time_window is None or _is_never(vehicle.time_window[1])


def _is_never(second: int) -> bool:
    return second == _SIGNED_NEVER or second >= _NEVER


def _origins(moments: list[int]) -> list[int]:
    """The starts of a day that would hold all these moments, the most natural first."""
    moments = [moment for moment in moments if not _is_never(moment)]
    if max(moments, default=0) > _YEAR:
        # Among dates, 0 stands for "no start".
        moments = [moment for moment in moments if moment]
    first, last = min(moments, default=0), max(moments, default=0)
    # Where the work runs over midnight, as it does in UTC for much of the world, the clock is
    # moved by as few hours as will do.
    hours = range(first - first % _DAY, first + 1, _HOUR)
    return [origin for origin in (*hours, first - first % 60) if last <= origin + _DAY]


def _explain(timeline: Timeline, problem: Problem, findings: Findings) -> None:
    origin = timeline.origin
    if origin > _YEAR:
        start = datetime.fromtimestamp(origin, UTC)
        findings.warn(f"its times are dates: 00:00 here is {start:%Y-%m-%d %H:%M} UTC")
    elif origin:
        findings.warn(
            f"its times run past 24:00, so the clock is moved: 00:00 here is second {origin} "
            f"({clock(origin // 60)})"
        )
    elsewhen = [j.id for j in problem.jobs if not all(timeline.span(*w) for w in j.time_windows)]
    if elsewhen:
        findings.warn(f"jobs {listed(elsewhen)} have windows on other days, which are left out")
