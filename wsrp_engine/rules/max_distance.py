"""A route's length in metres is at most its employee's limit."""

from collections.abc import Iterable, Iterator

from wsrp_engine.model.itinerary import Gap
from wsrp_engine.model.roads import Roads
from wsrp_engine.rules.limit import LimitRule
from wsrp_engine.rules.problem import Gauge
from wsrp_engine.rules.rule import Fault, Finished, Posing


class MaxDistance(LimitRule):
    kind = "max_distance"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        if (most := finished.employee.max_distance) is not None:
            metres = _metres(finished.day.roads(finished.employee), finished.gaps)
            if metres > most:
                figures = {"metres": metres, "most": most}
                yield finished.fault("max_distance", None, "fault-max-distance", **figures)

    def pose(self, posing: Posing) -> None:
        from wsrp_engine.rules.legs import leg_table

        if (most := posing.employee.max_distance) is not None:
            behind = _metres(posing.day.roads(posing.employee), posing.past.gaps)
            posing.gauges.append(Gauge(self.kind, most, behind, by_leg=leg_table(posing, "metres")))


def _metres(roads: Roads, gaps: Iterable[Gap]) -> int:
    return sum(roads.metres(g.origin.place, g.destination.place) for g in gaps if not g.is_still)
