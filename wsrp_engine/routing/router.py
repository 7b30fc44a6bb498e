"""Who could do which tasks with the data as they are, remembered for one day and plan."""

from collections.abc import Collection, Iterable
from functools import cached_property
from typing import Any, NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import travel_of, work_of
from wsrp_engine.model.plan import Plan, Promises, Route
from wsrp_engine.model.rules import Fault, added_faults, route_faults
from wsrp_engine.routing.load import Scale
from wsrp_engine.routing.problem import AS_IS
from wsrp_engine.routing.search import cheapest_order
from wsrp_engine.routing.workday import ANY_ORDER, ORDER_KEPT, Placing, Workday

# Bounds what a long conversation holds on to.
_MOST_REMEMBERED = 50_000


class Tour(NamedTuple):
    """The best route found, if any, and its travel. `proven` holds for "none" too."""

    route: Route | None
    travel: int
    proven: bool


_NO_TOUR = Tour(None, 0, proven=True)


class Router:
    def __init__(self, day: Day, plan: Plan, promises: Promises | None = None) -> None:
        self.day = day
        self.plan = plan
        self.promises = promises or Promises()
        self._workdays: dict[str, Workday] = {}
        self._scales: dict[tuple[str, frozenset[str]], Scale] = {}
        self._tours: dict[tuple[str, frozenset[str], Placing], Tour] = {}

    @cached_property
    def staff(self) -> list[str]:
        """Everyone who is not absent."""
        return [employee.name for employee in self.day.employees if not employee.absent]

    def workday(self, employee: str) -> Workday:
        if employee not in self._workdays:
            self._workdays[employee] = Workday(
                self.day, self.plan.route_of(employee), self.promises
            )
        return self._workdays[employee]

    def with_routes(self, routes: Iterable[Route]) -> "Router":
        """For the plan with these routes in it, still knowing what it knew of the others."""
        new = {route.employee: route for route in routes}
        router = Router(self.day, self.plan.with_routes(new.values()), self.promises)
        router._workdays = {name: w for name, w in self._workdays.items() if name not in new}
        router._scales = {key: scale for key, scale in self._scales.items() if key[0] not in new}
        return router

    def scale(self, employee: str, tasks: Collection[str]) -> Scale:
        key = employee, frozenset(tasks)
        if key not in self._scales:
            _forget_if_full(self._scales)
            self._scales[key] = Scale(self.workday(employee), sorted(tasks))
        return self._scales[key]

    def is_qualified(self, employee: str, task: str) -> bool:
        return not self.day.employee_by_name[employee].lacks(self.day.task_by_id[task])

    def may_fit(self, employee: str, tasks: Collection[str], extra: str) -> bool:
        """False only where `extra` surely cannot join these tasks. Takes microseconds."""
        if not self.is_qualified(employee, extra):
            return False
        scale, task = self.scale(employee, tasks), self.day.task_by_id[extra]
        spare = scale.spare
        return spare is None or (task.duration <= spare and scale.with_task(task).excess <= 0)

    def best(
        self, employee: str, tasks: Collection[str], budget: Budget, placing: Placing = ANY_ORDER
    ) -> Tour:
        """The route of least travel with exactly these tasks, at the planned times if it can be."""
        key = employee, frozenset(tasks), placing
        tour = self._tours.get(key)
        if tour is None:
            tour = self._search(self.workday(employee), key[1], budget, placing)
            if tour.proven:
                _forget_if_full(self._tours)
                self._tours[key] = tour
        return tour

    def released(self, employee: str, task: str, budget: Budget) -> Route | None:
        """Their route without the task, the others in order; None if it would gain a fault."""
        workday = self.workday(employee)
        tour = self.best(employee, set(workday.tasks) - {task}, budget, ORDER_KEPT)
        if tour.route or not workday.faults:
            return tour.route
        visits = tuple(visit for visit in workday.route.visits if visit.task != task)
        route = workday.route.model_copy(update={"visits": visits})
        return None if self.new_faults(self.day, route) else route

    def new_faults(self, day: Day, route: Route) -> list[Fault]:
        """The rules that this route breaks, on this data, and the planned one did not."""
        return added_faults(day, route, self.workday(route.employee).faults)

    def obeys_the_rules(self, day: Day, route: Route) -> bool:
        """Once the day is under way, a fault that the plan had may be past mending."""
        if self.promises.now is None:
            return not route_faults(day, route)
        return not self.new_faults(day, route)

    def gain(self, routes: Iterable[Route], day: Day | None = None) -> tuple[int, int]:
        """The work and the travel that these routes would add, perhaps on changed data."""
        day = day or self.day
        new = {route.employee: route for route in routes}
        old = [self.workday(employee) for employee in new]
        work = sum(work_of(day, route) for route in new.values()) - sum(w.work for w in old)
        travel = sum(travel_of(day, route) for route in new.values()) - sum(w.travel for w in old)
        return work, travel

    def _search(
        self, workday: Workday, tasks: frozenset[str], budget: Budget, placing: Placing
    ) -> Tour:
        employee = workday.employee
        ahead = tasks - {visit.task for visit in workday.begun}
        if not workday.held <= tasks or (employee.absent and tasks):
            return _NO_TOUR
        if not all(self.is_qualified(employee.name, task) for task in ahead):
            return _NO_TOUR
        in_order = [task for task in workday.tasks if task in tasks]
        problem = workday.problem([*in_order, *sorted(tasks.difference(in_order))], placing)
        found = cheapest_order(problem, AS_IS, budget)
        route = None if found.order is None else workday.timed(problem, found.order)
        return Tour(route, travel_of(self.day, route) if route else 0, found.proven)


def _forget_if_full(memory: dict[Any, Any]) -> None:
    if len(memory) >= _MOST_REMEMBERED:
        memory.clear()
