"""One way of granting a wish: an employee, their new tasks, and what is fixed about the order."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from wsrp_engine.explain.answer import Handover, Outcome, Retiming
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.edits import Change, Limit, edit_day
from wsrp_engine.model.plan import Route
from wsrp_engine.model.totals import Totals, summed, task_rate, totals_of, work_done, worth_of
from wsrp_engine.route.room import Fullness, Room
from wsrp_engine.route.workday import Placing, Workday
from wsrp_engine.rules.all import BARRING, LIMIT_RULES, RULES
from wsrp_engine.rules.limit import Excess
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.rules.rule import Kind
from wsrp_engine.rules.skill import Lack, lacks_of
from wsrp_engine.search.prices import Prices
from wsrp_engine.search.router import Router, checked

# One limit of one employee: its kind and, for a capacity, the kind of load.
LimitKey = tuple[Limit, str | None]


@dataclass(eq=False)
class Way:
    router: Router
    employee: str
    placing: Placing
    dropped: str | None = None
    # The routes of those who give up the asked task, as they would then be.
    donors: tuple[Route, ...] = ()
    # The limits that an option may raise, and the kinds of rule that are set aside altogether.
    raised: frozenset[LimitKey] = frozenset()
    lifted: frozenset[Kind] = frozenset()
    # It is proven that no order works with no change to windows, durations or the shift.
    is_blocked: bool = False

    @property
    def workday(self) -> Workday:
        return self.router.workday(self.employee)

    @cached_property
    def tasks(self) -> list[str]:
        return [*(task for task in self.workday.tasks if task not in self._gone), *self._added]

    @cached_property
    def strict_problem(self) -> RouteProblem:
        return self.workday.problem(self.tasks, self.placing)

    @cached_property
    def problem(self) -> RouteProblem:
        problem = self.strict_problem
        for rule in RULES if self.lifted else ():
            problem = rule.lift(problem) if rule.kind in self.lifted else problem
        if self.raised:
            gauges = (gauge for gauge in problem.gauges if gauge.key not in self.raised)
            problem = replace(problem, gauges=tuple(gauges))
        return problem

    def relaxed(self, raised: Iterable[LimitKey] = (), lifted: Iterable[Kind] = ()) -> "Way":
        way = replace(self, raised=frozenset(raised), lifted=frozenset(lifted), is_blocked=False)
        way.strict_problem = self.strict_problem
        return way

    @cached_property
    def worth(self) -> int:
        """What the day gains, before any cut."""
        workday = self.workday
        gained = sum(worth_of(workday.day, workday.employee, self._task(t)) for t in self._added)
        lost = sum(worth_of(workday.day, workday.employee, self._task(t)) for t in self._gone)
        owners = (self.router.plan.owner_of.get(task) for task in self._added)
        for task, owner in zip(self._added, owners, strict=True):
            if owner:
                lost += worth_of(workday.day, self.router.workday(owner).employee, self._task(task))
        return gained - lost

    @cached_property
    def bars(self) -> tuple[Kind, ...]:
        """The kinds of rule that keep this employee from some task of the route."""
        employee, ahead = self.workday.employee, self._ahead
        return tuple(
            rule.kind
            for rule in BARRING
            if rule.kind and any(rule.bars(employee, t) for t in ahead)
        )

    @property
    def is_barred(self) -> bool:
        return "barred" in self.bars

    @cached_property
    def lacks(self) -> tuple[Lack, ...]:
        return lacks_of(self.workday.employee, reversed(self._ahead)) if self.bars else ()

    @cached_property
    def fullness(self) -> Fullness:
        if not self._ahead:
            return Fullness(0, 0)
        fullness = self._room.with_task(self._ahead[-1])
        return fullness._replace(excess=0) if "time" in self.lifted else fullness

    @property
    def needs_many_gone(self) -> bool:
        """Whether the route would surely be overfull even with any one other task taken away."""
        return self.fullness.excess > 0 and self.fullness.excess > self._room.most_relief

    @cached_property
    def cost_offset(self) -> int:
        """Added to the problem's cost, this gives the day's new cost minus the plan's."""
        return self._donors_gain.cost + self.workday.sunk_cost - self.workday.totals.cost

    def base_cost(self, prices: Prices, cut: int = 0) -> int:
        """What this way costs beyond its route problem, if so many seconds are cut."""
        saved = task_rate(self.workday.employee) * cut
        return (
            prices.change * len(self.lacks)
            - prices.worth * self.worth
            + prices.cost * (self.cost_offset - saved)
        )

    def least_cost(self, prices: Prices, cut: int = 0) -> int:
        """A lower bound: what overfills the shift is cut if cuts have a price, else changed."""
        excess = max(0, self.fullness.excess)
        room = prices.cut * excess
        if prices.change and not prices.cut:
            changes = self._room.least_changes(self._ahead[-1], excess) if excess else 0
            room = prices.change * max(changes, self.is_blocked)
        legs = prices.amount * excess + prices.cost * self.fullness.cost
        return self.base_cost(prices, cut) + room + legs

    def excesses(self, order: Sequence[int]) -> list[Excess]:
        """The limits that this order would exceed."""
        highest: dict[LimitKey, Excess] = {}
        for gauge in self.strict_problem.gauges:
            if (peak := max(gauge.along(order))) > gauge.limit:
                excess = LIMIT_RULES[gauge.what].excess(gauge, peak)
                highest[gauge.key] = max(highest.get(gauge.key, excess), excess, key=_needs)
        return list(highest.values())

    def raises(self, order: Sequence[int]) -> list[Change]:
        """The levels and limits that this order needs."""
        levels = [lack.mended(self.employee) for lack in self.lacks]
        excesses = self.excesses(order)
        return levels + [LIMIT_RULES[e.what].raised(self.employee, e) for e in excesses]

    def outcome(self, order: tuple[int, ...], changes: Sequence[Change] = ()) -> Outcome:
        """The routes for this order, once these changes are made."""
        router, workday, problem = self.router, self.workday, self.strict_problem
        if changes:
            workday = workday.on(edit_day(self._own_day(), changes))
            problem = workday.problem(self.tasks, self.placing)
        route = checked(workday, problem, order)
        routes = (route, *self.donors)
        own = totals_of(workday.day, route).minus(self.workday.totals)
        gain = summed([own, self._donors_gain])
        if len(self.donors) > 1:
            # A faulty plan had the task twice, and it counted once.
            had = [router.workday(donor.employee).tasks for donor in self.donors]
            again = [self._task(t) for t in self._added for _ in [x for x in had if t in x][1:]]
            gain = summed([gain, work_done(router.day, workday.employee, again)])
        return Outcome(
            routes=routes,
            moved=retimings(router, routes),
            employee=self.employee,
            task=self.placing.asked,
            dropped=self.dropped,
            **gain.figures(router.day),
        )

    @cached_property
    def _donors_gain(self) -> Totals:
        return self.router.gain(self.donors) if self.donors else Totals()

    @cached_property
    def _added(self) -> list[str]:
        asked = self.placing.asked
        ends = self.router.day.both_ends(asked) if asked else ()
        return [end for end in ends if end not in self.workday.tasks]

    @property
    def _gone(self) -> list[str]:
        ends = self.router.day.both_ends(self.dropped) if self.dropped else ()
        return [end for end in ends if end in self.workday.tasks]

    @cached_property
    def _ahead(self) -> list[Task]:
        return [self._task(task) for task in self.tasks if task not in self.workday.begun]

    @property
    def _room(self) -> Room:
        return self.router.room(self.employee, [task.id for task in self._ahead[:-1]])

    def _task(self, task: str) -> Task:
        return self.router.day.task_by_id[task]

    def _own_day(self) -> Day:
        """The day with nothing but this route in it, which is quick to edit however large it is."""
        return self.router.day.only(self.workday.employee, map(self._task, self.tasks))


def outcome_of(
    router: Router, routes: Sequence[Route], day: Day | None = None, **names: Any
) -> Outcome:
    """`day` has the changes that these routes need, if any."""
    figures = router.gain(routes, day).figures(router.day)
    return Outcome(routes=tuple(routes), moved=retimings(router, routes), **figures, **names)


def retimings(router: Router, routes: Sequence[Route]) -> tuple[Retiming, ...]:
    return tuple(
        Retiming(task=visit.task, old=planned[visit.task], new=visit.start)
        for route in routes
        for planned in [router.plan.route_of(route.employee).starts]
        for visit in route.visits
        if planned.get(visit.task, visit.start) != visit.start
    )


def handovers_in(router: Router, routes: Sequence[Route]) -> tuple[Handover, ...]:
    owners = router.plan.owner_of
    return tuple(
        Handover(task=task, giver=owners[task], taker=route.employee)
        for route in routes
        for task in route.tasks
        if task in owners and task not in router.workday(route.employee).tasks
    )


def _needs(excess: Excess) -> float:
    return excess.needs
