"""One way of granting a wish: an employee, their new tasks, and what is fixed about the order."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from wsrp_engine.explain.answer import Lack, Outcome, Retiming
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.edits import Change
from wsrp_engine.model.itinerary import travel_of
from wsrp_engine.model.plan import Route
from wsrp_engine.routing.load import Load, Scale
from wsrp_engine.routing.problem import Prices, RouteProblem
from wsrp_engine.routing.router import Router
from wsrp_engine.routing.workday import Placing, Workday


@dataclass(eq=False)
class Way:
    router: Router
    employee: str
    placing: Placing
    dropped: str | None = None
    # The routes of those who give up the asked task, as they would then be.
    donors: tuple[Route, ...] = ()

    @property
    def workday(self) -> Workday:
        return self.router.workday(self.employee)

    @property
    def tasks(self) -> list[str]:
        tasks = [task for task in self.workday.tasks if task != self.dropped]
        asked = self.placing.asked
        return tasks if asked is None or asked in tasks else [*tasks, asked]

    @cached_property
    def problem(self) -> RouteProblem:
        return self.workday.problem(self.tasks, self.placing)

    @cached_property
    def work(self) -> int:
        """The work that the day gains, before any cut."""
        tasks, asked = self.router.day.task_by_id, self.placing.asked
        gained = tasks[asked].duration if asked and asked not in self.router.plan.owner_of else 0
        return gained - (tasks[self.dropped].duration if self.dropped else 0)

    @cached_property
    def lacks(self) -> tuple[Lack, ...]:
        """For each skill that the employee is short of, the highest level that the route needs."""
        employee, tasks = self.workday.employee, self.router.day.task_by_id
        begun = {visit.task for visit in self.workday.begun}
        highest: dict[str, Lack] = {}
        for task in (task for task in reversed(self.tasks) if task not in begun):
            for skill, needs in employee.lacks(tasks[task]).items():
                if skill not in highest or needs > highest[skill].needs:
                    has = employee.skills.get(skill, 0)
                    highest[skill] = Lack(task=task, skill=skill, needs=needs, has=has)
        return tuple(highest.values())

    @property
    def raises(self) -> list[Change]:
        return [
            Change(what="level", who=self.employee, old=lack.has, new=lack.needs, skill=lack.skill)
            for lack in self.lacks
        ]

    @cached_property
    def load(self) -> Load:
        scale, last = self._scale_and_last
        return scale.with_task(last)

    @property
    def _scale_and_last(self) -> tuple[Scale, Task]:
        *rest, last = self.tasks
        return self.router.scale(self.employee, rest), self.router.day.task_by_id[last]

    @cached_property
    def travel_offset(self) -> int:
        """Added to the problem's travel, this gives the day's new travel minus the plan's."""
        donors = self.router.gain(self.donors)[1] if self.donors else 0
        return donors + self.workday.past_travel - self.workday.travel

    def base_cost(self, prices: Prices) -> int:
        """What this way costs beyond its route problem."""
        return (
            prices.change * len(self.lacks)
            - prices.lost_work * self.work
            + prices.travel * self.travel_offset
        )

    def least_cost(self, prices: Prices) -> int:
        """A lower bound: what overfills the shift is cut if cuts have a price, else changed."""
        excess = max(0, self.load.excess)
        room = prices.cut * excess
        if prices.change and not prices.cut:
            scale, last = self._scale_and_last
            room = prices.change * scale.least_changes(last, excess)
        travel = self.load.travel - self.workday.past_travel
        return self.base_cost(prices) + room + prices.minute * excess + prices.travel * travel

    def own_day(self) -> Day:
        """The day with nothing but this route in it, which is quick to edit however large it is."""
        tasks = self.router.day.task_by_id
        return self.router.day.replace(
            employees=(self.workday.employee,), tasks=tuple(tasks[task] for task in self.tasks)
        )

    def outcome(self, problem: RouteProblem, order: Sequence[int], day: Day, cut: int) -> Outcome:
        """The routes for this order. `problem` and `day` hold whatever changes it needs."""
        route = self.workday.timed(problem, order)
        if route is None or not self.router.obeys_the_rules(day, route):
            raise AssertionError(f"The route found for {self.employee} breaks a rule.")
        routes = (route, *self.donors)
        return Outcome(
            routes=routes,
            work=self.work - cut,
            travel=travel_of(day, route) - self.workday.past_travel + self.travel_offset,
            moved=retimings(self.router, routes),
            employee=self.employee,
            task=self.placing.asked,
            dropped=self.dropped,
        )


def outcome_of(router: Router, routes: Sequence[Route]) -> Outcome:
    work, travel = router.gain(routes)
    return Outcome(routes=tuple(routes), work=work, travel=travel, moved=retimings(router, routes))


def retimings(router: Router, routes: Sequence[Route]) -> tuple[Retiming, ...]:
    return tuple(
        Retiming(task=visit.task, old=planned[visit.task], new=visit.start)
        for route in routes
        for planned in [router.plan.route_of(route.employee).starts]
        for visit in route.visits
        if planned.get(visit.task, visit.start) != visit.start
    )
