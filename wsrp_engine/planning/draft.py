"""A plan in the making: the best routes so far for each district of the day."""

from wsrp_engine.budget import Budget
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.planning.crew import Crew
from wsrp_engine.planning.districts import District, split
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import Network
from wsrp_engine.planning.rearranging import filled
from wsrp_engine.rules.checker import route_faults
from wsrp_engine.search.router import Router

NO_PLAN = Plan(routes=())


class Draft:
    def __init__(self, day: Day) -> None:
        self._router = Router(day, NO_PLAN)
        present = [employee for employee in day.employees if not employee.absent]
        # Their own appointments clash, which no plan can mend: they are given no task.
        self.overbooked = [e.name for e in present if route_faults(day, Route(employee=e.name))]
        self.whole = District([e for e in present if e.name not in self.overbooked], day.tasks)
        self.is_small = self.whole.is_small(NO_PLAN)
        self.districts: list[District] = []
        self._scores: dict[tuple[str, ...], tuple[int, int]] = {}
        self._routes: dict[str, Route] = {}

    @property
    def plan(self) -> Plan:
        routes = (self._routes.get(employee.name) for employee in self.whole.employees)
        return Plan(routes=tuple(route for route in routes if route and route.visits))

    @property
    def fixed_cost(self) -> int:
        """The trips to the appointments of those who are given no task."""
        return sum(self._router.workday(name).totals.cost for name in self.overbooked)

    def whole_crew(self) -> Crew:
        """The plan so far, on a day that is small."""
        network, plan = self.network(self.whole), self.plan
        lines = (Line.of_route(network, w, plan.route_of(w.name)) for w in network.workers)
        return Crew(network, lines)

    def network(self, district: District) -> Network:
        """Made afresh each time, since those of a large day would not all fit in memory."""
        return Network(self._router, district)

    def fill(self, budget: Budget) -> None:
        """Draws the districts and gives each a quick plan. Raises `OutOfTime`."""
        for district in split(self._router.day, NO_PLAN, self.whole):
            budget.require_time()
            self.districts.append(district)
            self.offer(quick_crew(self.network(district), budget))

    def offer(self, crew: Crew) -> None:
        """Keeps the crew's routes if they are the best yet for its district."""
        key = tuple(worker.name for worker in crew.lines)
        if key in self._scores and crew.score <= self._scores[key]:
            return
        routes = [route for line in crew.lines.values() if (route := line.route())]
        if len(routes) == len(crew.lines):
            self._scores[key] = crew.score
            self._routes.update((route.employee, route) for route in routes)


def quick_crew(network: Network, budget: Budget) -> Crew:
    """Each route filled in turn."""
    crew = Crew.as_planned(network)
    for line in list(crew.lines.values()):
        crew.take([filled(line, crew.undone, budget)])
    return crew
