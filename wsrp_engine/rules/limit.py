"""What every limit on a route shares: it is a gauge, and it is raised by what the route needs."""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from wsrp_engine.model.day import Employee
from wsrp_engine.model.edits import Change, Limit
from wsrp_engine.model.record import Record, unless_set
from wsrp_engine.rules.problem import Gauge, RouteProblem
from wsrp_engine.rules.rule import Positions, Rule


class Excess(Record):
    """The least that a route would need, against its employee's limit."""

    what: Limit
    needs: int | float
    limit: int | float
    load: str | None = None
    # The limit is a break's largest load, and not the capacity.
    during_break: bool = unless_set(False)


class LimitRule(Rule):
    kind: ClassVar[Limit]

    def loads(self, employee: Employee) -> Sequence[str | None]:
        """One entry for each limit of this kind that they have. Only a capacity names a load."""
        return () if getattr(employee, self.kind) is None else (None,)

    def route_rows(self, model: Positions) -> None:
        gaps = range(len(model.choices) + 1)
        for gauge in model.problem.gauges:
            # What is counted by leg only grows, so its last reading is its highest.
            for gap in (gaps if gauge.by_leg is None else gaps[-1:]) if self._owns(gauge) else ():
                model.require(model.reading(gauge, gap) <= gauge.limit)

    def lift(self, problem: RouteProblem) -> RouteProblem:
        pauses = (
            pause._replace(gauges=tuple(g for g in pause.gauges if not self._owns(g)))
            for pause in problem.pauses
        )
        gauges = (gauge for gauge in problem.gauges if not self._owns(gauge))
        return replace(problem, gauges=tuple(gauges), pauses=tuple(pauses))

    def in_own_unit(self, reading: int) -> float:
        return reading

    def excess(self, gauge: Gauge, reading: int) -> Excess:
        needs, limit = self.in_own_unit(reading), self.in_own_unit(gauge.limit)
        about = {"load": gauge.load, "during_break": gauge.during_break}
        return Excess(what=self.kind, needs=needs, limit=limit, **about)

    def raised(self, employee: str, excess: Excess) -> Change:
        return Change(
            what=self.kind, who=employee, old=excess.limit, new=excess.needs, load=excess.load
        )

    def _owns(self, gauge: Gauge) -> bool:
        return gauge.what == self.kind
