"""Who could do which tasks with the data as they are, remembered for one day and plan."""

from collections.abc import Collection, Hashable, Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.errors import InternalError
from wsrp_engine.model.clock import seconds
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Promises, Route
from wsrp_engine.model.totals import Totals, summed, totals_of
from wsrp_engine.route.fleet import Fleet
from wsrp_engine.route.room import Room
from wsrp_engine.route.workday import ANY_ORDER, ORDER_KEPT, Placing, Workday
from wsrp_engine.rules.checker import added_faults
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.rules.rule import Fault
from wsrp_engine.search.order import MOST_NODES_OF_A_SHORT_ROUTE, Found, cheapest_order
from wsrp_engine.search.prices import AS_IS

# Bounds what a long conversation holds on to.
_MOST_REMEMBERED = 12_000
_MOST_ORDERS = 2000


class Tour(NamedTuple):
    """The best route found, if any, and its cost. `proven` holds for "none" too."""

    route: Route | None
    cost: int
    proven: bool


_NO_TOUR = Tour(None, 0, proven=True)


class Router:
    def __init__(
        self,
        day: Day,
        plan: Plan,
        promises: Promises | None = None,
        planned: Mapping[str, float] | None = None,
    ) -> None:
        """`planned` is when each customer expects their visit, where the plan no longer says."""
        self.day = day
        self.plan = plan
        self.promises = promises or Promises()
        if (drift := day.house_rules.drift) is not None:
            least = drift if self.promises.drift is None else min(drift, self.promises.drift)
            self.promises = self.promises.model_copy(update={"drift": least})
        self._expected = planned or {}
        self._workdays: dict[str, Workday] = {}
        self._rooms: dict[tuple[str, frozenset[str]], Room] = {}
        self._tours: dict[tuple[str, frozenset[str], Placing], Tour] = {}
        self._orders: dict[Hashable, Found] = {}
        self._by_drift: dict[int, Router] = {}

    @cached_property
    def staff(self) -> list[str]:
        """Everyone who is not absent."""
        return [employee.name for employee in self.day.employees if not employee.absent]

    @cached_property
    def planned(self) -> dict[str, float]:
        starts = {v.task: v.start for route in reversed(self.plan.routes) for v in route.visits}
        return starts | dict(self._expected)

    @cached_property
    def fleet(self) -> Fleet:
        """The room in everyone's route as it is planned."""
        return Fleet({name: self.room(name, self.workday(name).tasks) for name in self.staff})

    def workday(self, employee: str) -> Workday:
        if employee not in self._workdays:
            route = self.plan.route_of(employee)
            self._workdays[employee] = Workday(self.day, route, self.promises, self.planned)
        return self._workdays[employee]

    def with_routes(self, routes: Iterable[Route]) -> "Router":
        """For the plan with these routes in it. The customers still expect the old times."""
        new = {route.employee: route for route in routes}
        router = Router(self.day, self.plan.with_routes(new.values()), self.promises, self.planned)
        router._workdays = {name: w for name, w in self._workdays.items() if name not in new}
        router._rooms = {key: room for key, room in self._rooms.items() if key[0] not in new}
        return router

    def with_pins(self, pinned: Iterable[str]) -> "Router":
        promises = self.promises.model_copy(update={"pinned": tuple(pinned)})
        if promises == self.promises:
            return self
        return Router(self.day, self.plan, promises, self.planned)

    def with_drift(self, drift: int | None) -> "Router":
        """In which no planned visit may move by more than this many minutes."""
        if drift is None or (self.promises.drift is not None and self.promises.drift <= drift):
            return self
        if drift not in self._by_drift:
            promises = self.promises.model_copy(update={"drift": drift})
            self._by_drift[drift] = Router(self.day, self.plan, promises, self._expected)
            self._by_drift[drift]._rooms = self._rooms
        return self._by_drift[drift]

    def room(self, employee: str, tasks: Collection[str]) -> Room:
        key = employee, frozenset(tasks)
        if key not in self._rooms:
            _forget_if_full(self._rooms)
            self._rooms[key] = Room(self.workday(employee), sorted(tasks))
        return self._rooms[key]

    def is_qualified(self, employee: str, task: str) -> bool:
        """For all that goes with this task: they have the skills, and are not barred."""
        workday, tasks = self.workday(employee), self.day.task_by_id
        return all(workday.may_do(tasks[end]) for end in self.day.both_ends(task))

    def may_fit(self, employee: str, tasks: Collection[str], extra: str) -> bool:
        """False only where `extra` surely cannot join these tasks. Takes microseconds."""
        if not self.is_qualified(employee, extra):
            return False
        *others, last = self.day.both_ends(extra)
        room, task = self.room(employee, [*tasks, *others]), self.day.task_by_id[last]
        duration = seconds(self.day.employee_by_name[employee].duration_of(task))
        return duration <= room.spare and room.with_task(task).excess <= 0

    def best(
        self, employee: str, tasks: Collection[str], budget: Budget, placing: Placing = ANY_ORDER
    ) -> Tour:
        """The cheapest route with exactly these tasks, at the planned times if it can be."""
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
        workday, gone = self.workday(employee), self.day.both_ends(task)
        tour = self.best(employee, set(workday.tasks).difference(gone), budget, ORDER_KEPT)
        return tour.route if tour.route or not workday.faults else workday.without(gone)

    def new_faults(self, day: Day, route: Route) -> list[Fault]:
        """The rules that this route breaks, on this data, and the planned one did not."""
        return added_faults(day, route, self.workday(route.employee).faults)

    def gain(self, routes: Iterable[Route], day: Day | None = None) -> Totals:
        """What these routes would add to the plan, perhaps on changed data."""
        new = {route.employee: route for route in routes}
        after = summed(totals_of(day or self.day, route) for route in new.values())
        return after.minus(summed(self.workday(employee).totals for employee in new))

    def _search(
        self, workday: Workday, tasks: frozenset[str], budget: Budget, placing: Placing
    ) -> Tour:
        if not workday.held <= tasks or (workday.employee.absent and tasks):
            return _NO_TOUR
        if not all(workday.may_do(self.day.task_by_id[t]) for t in tasks.difference(workday.begun)):
            return _NO_TOUR
        in_order = [task for task in workday.tasks if task in tasks]
        problem = workday.problem([*in_order, *sorted(tasks.difference(in_order))], placing)
        key = problem.fingerprint if len(problem.nodes) <= MOST_NODES_OF_A_SHORT_ROUTE else None
        found = self._orders.get(key) or _cheapest(problem, budget)
        if key and found.proven:
            _forget_if_full(self._orders, _MOST_ORDERS)
            self._orders[key] = found
        if found.order is None:
            return Tour(None, 0, found.proven)
        route = checked(workday, problem, found.order)
        return Tour(route, totals_of(self.day, route).cost, found.proven)


def checked(workday: Workday, problem: RouteProblem, order: tuple[int, ...]) -> Route:
    """An order that the search has found, through the gate."""
    route = workday.evaluate(problem, order)
    if route is None:
        raise InternalError(f"The route found for {workday.employee.name} breaks a rule.")
    return route


def _cheapest(problem: RouteProblem, budget: Budget) -> Found:
    is_long = len(problem.nodes) > MOST_NODES_OF_A_SHORT_ROUTE
    if not is_long or not problem.order_free or len(problem.nodes) - len(problem.present) > 4:
        return cheapest_order(problem, AS_IS, budget)
    first = cheapest_order(problem.in_present_order(), AS_IS, budget)
    return cheapest_order(problem, AS_IS, budget, first.cost, start=first.order)


def _forget_if_full(memory: dict[Any, Any], most: int = _MOST_REMEMBERED) -> None:
    if len(memory) >= most:
        memory.clear()
