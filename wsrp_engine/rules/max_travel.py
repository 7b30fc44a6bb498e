"""A route's travel time is at most its employee's limit."""

import math
from collections.abc import Iterator

from wsrp_engine.catalogue import lasting
from wsrp_engine.model.clock import exact, minutes, seconds
from wsrp_engine.model.edits import Change
from wsrp_engine.rules.limit import Excess, LimitRule
from wsrp_engine.rules.problem import Gauge
from wsrp_engine.rules.rule import Fault, Finished, Posing


class MaxTravel(LimitRule):
    kind = "max_travel"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        most = finished.employee.max_travel
        if most is not None:
            travel = minutes(sum(seconds(gap.travel) for gap in finished.gaps))
            if travel > most:
                figures = {"travel": lasting(travel, True), "most": lasting(most, True)}
                yield finished.fault("max_travel", None, "fault-max-travel", **figures)

    def pose(self, posing: Posing) -> None:
        if (most := posing.employee.max_travel) is not None:
            behind = sum(seconds(gap.travel) for gap in posing.past.gaps)
            posing.gauges.append(Gauge(self.kind, seconds(most), behind, by_leg=posing.legs.travel))

    def in_own_unit(self, reading: int) -> float:
        return minutes(reading)

    def raised(self, employee: str, excess: Excess) -> Change:
        """By whole minutes, as every change of time is."""
        new = exact(excess.limit + math.ceil(exact(excess.needs - excess.limit)))
        return Change(what=self.kind, who=employee, old=excess.limit, new=new)
