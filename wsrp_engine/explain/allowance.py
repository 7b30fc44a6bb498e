"""What each option may change in a route problem, within the user's limits."""

from typing import NamedTuple

from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import DAY_END, seconds
from wsrp_engine.model.day import Day, Employee
from wsrp_engine.model.house_rules import ChangeKind
from wsrp_engine.rules.all import RULES
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.rules.rule import Allowance


class Licence(NamedTuple):
    reading: Reading
    kinds: frozenset[ChangeKind]

    @staticmethod
    def of_fewest(reading: Reading) -> "Licence":
        return Licence(reading, frozenset(["window", "shift"]))

    @staticmethod
    def of_gentlest(reading: Reading) -> "Licence":
        return Licence(reading, frozenset(["window", "duration"]))

    @staticmethod
    def of_both(reading: Reading) -> "Licence":
        return Licence(reading, frozenset(["window", "duration", "shift"]))

    def admits(self, way: Way) -> bool:
        """Whether the levels and limits that this way needs may be raised."""
        is_kept = self._keeps(way)
        if way.lacks and (is_kept or "level" in self.reading.forbid):
            return False
        return not way.is_barred and not (way.raised and is_kept)

    def pose(self, way: Way) -> RouteProblem:
        reading, workday, problem = self.reading, way.workday, way.problem
        employee, now = workday.employee, way.router.promises.now or 0
        first, last = _free_hours(way.router.day, employee)
        allowance = Allowance(
            employee,
            self.kinds.difference(reading.forbid),
            frozenset([*reading.keep, *[employee.name] * self._keeps(way)]),
            first=seconds(max(first, now if workday.past.ready is None else employee.shift[0])),
            last=seconds(last),
            overshoots="shift" in self.kinds,
        )
        for rule in RULES:
            loose = rule.loosen(problem, allowance)
            if loose is not problem:
                problem = (
                    loose if reading.at_most is None else loose.capped(seconds(reading.at_most))
                )
        return problem

    def _keeps(self, way: Way) -> bool:
        return way.employee in self.reading.keep or way.workday.employee.person in self.reading.keep


def _free_hours(day: Day, employee: Employee) -> tuple[float, float]:
    """How far a shift may grow: over the file's days, but not into the same person's next one."""
    opens, closes = employee.shift
    others = [other.shift for other in day.other_shifts(employee) if not other.absent]
    return (
        max([0, *(end for _, end in others if end <= opens)]),
        min([day.days * DAY_END, *(start for start, _ in others if start >= closes)]),
    )
