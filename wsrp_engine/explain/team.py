"""Granting a wish with no change to the data, by passing other tasks to colleagues."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.explain.answer import Handover, Outcome, Team
from wsrp_engine.explain.choice import calmest
from wsrp_engine.explain.way import Way, outcome_of
from wsrp_engine.model.plan import Route
from wsrp_engine.model.totals import totals_of
from wsrp_engine.route.course import NEVER
from wsrp_engine.route.workday import Placing
from wsrp_engine.search.router import Router

LONGEST_CHAIN = 3
# Chains are limited by effort and not by the clock, so that a replay finds the same ones. A unit is
# about a microsecond on a laptop.
_CHAIN_EFFORT = 400_000
_EFFORT_OF_A_BOUND = 40
_ENDLESS_EFFORT = 1 << 60

# The tasks of each employee whose route is touched.
Shares = dict[str, frozenset[str]]


def colleagues(
    router: Router, placing: Placing, but: str, budget: Budget, is_calm: bool
) -> tuple[Outcome, ...]:
    """Everyone else who could take this undone task as things are, best first."""
    task = placing.asked or ""
    outcomes, ends, named = [], router.day.both_ends(task), router.day.shifts_of(but)
    for name in router.staff:
        tasks = router.workday(name).tasks
        if name in named or budget.spent() or not router.may_fit(name, tasks, task):
            continue
        route = router.best(name, {*tasks, *ends}, budget, placing).route
        if route and is_calm:
            way = Way(router, name, placing)
            outcomes.append(calmest(way, tuple(way.workday.order_of(way.problem, route))))
        elif route:
            outcomes.append(outcome_of(router, [route], employee=name, task=task))
    return tuple(sorted(outcomes, key=lambda outcome: outcome.score, reverse=True))


def hand_over(
    router: Router,
    ways: Sequence[Way],
    budget: Budget,
    further: bool = False,
    longest: int = LONGEST_CHAIN,
) -> tuple[Team | None, int]:
    """The best team answer found, and the number of hand-overs up to which all were tried."""
    ways = sorted((way for way in ways if not way.bars), key=lambda way: way.fullness.excess)
    if not ways:
        return None, 0
    search = _Search(router, ways[0], budget)
    looked = 0
    with suppress(OutOfTime):
        for length in range(longest + 1):
            if length == 2 and not further:
                search.effort_left = _CHAIN_EFFORT
            for way in ways if length or search.donors else ():
                search.start(way, length)
            looked = length if search.is_exhaustive else looked
            if search.best:
                break
    return search.best, looked


class _Search:
    """Some hand-over must touch a route that does not fit, so only those are tried."""

    def __init__(self, router: Router, way: Way, budget: Budget) -> None:
        assert way.placing.asked
        self.best: Team | None = None
        self._least_cost = 0
        self.effort_left = _ENDLESS_EFFORT
        self.is_exhaustive = True
        self._router = router
        self._budget = budget
        self._way = way
        self._task = way.placing.asked
        self.donors = {
            route.employee: frozenset(route.tasks) - self._ends(self._task)
            for route in router.plan.routes
            if self._task in route.tasks
        }
        self._bounds: dict[tuple[str, frozenset[str]], int | None] = {}
        self._routes: dict[tuple[str, frozenset[str]], tuple[Route, int] | None] = {}
        self._takers: dict[str, dict[bool, list[str]]] = {}
        self._planned = {name: frozenset(router.workday(name).tasks) for name in router.staff}

    def start(self, way: Way, length: int) -> None:
        if length == 1 and way.needs_many_gone:
            return
        self._way = way
        if way.is_blocked:
            self._routes[way.employee, frozenset(way.tasks)] = None
        self._extend({way.employee: frozenset(way.tasks), **self.donors}, (), length)

    def _extend(self, shares: Shares, chain: tuple[Handover, ...], left: int) -> None:
        self._spend(_EFFORT_OF_A_BOUND // 4)
        if not left:
            self._consider(shares, chain)
            return
        unfit = [name for name, tasks in shares.items() if not self._route(name, tasks)]
        if not unfit or len(unfit) > left * (2 if self._router.day.travel else 1):
            return
        moved = {end for task in (self._task, *(h.task for h in chain)) for end in self._ends(task)}
        for task, giver, taker in self._steps(shares, unfit, moved, left):
            after = shares | {
                giver: self._share(shares, giver) - self._ends(task),
                taker: self._share(shares, taker) | self._ends(task),
            }
            self._extend(after, (*chain, Handover(task=task, giver=giver, taker=taker)), left - 1)

    def _steps(
        self, shares: Shares, unfit: list[str], moved: set[str], left: int
    ) -> Iterator[tuple[str, str, str]]:
        router, giver = self._router, unfit[0]
        # A matrix may break the triangle inequality, and then one more stop can be a short cut.
        has_short_cuts = router.day.travel is not None
        movable = self._movable(giver, moved)
        for task in movable:
            to_spare = left - 1
            if not has_short_cuts or not to_spare:
                to_spare -= 0 if has_short_cuts else len(unfit) - 1
                to_spare -= self._must_shed(
                    giver, shares[giver] - self._ends(task), movable, to_spare
                )
            if to_spare < 0:
                continue
            # With no step to spare, whoever takes the task must have room for it.
            untouched = self._takers_of(task, is_last=not to_spare)
            for taker in [*shares, *(name for name in untouched if name not in shares)]:
                if taker != giver and router.is_qualified(taker, task):
                    yield task, giver, taker
        for other in router.staff if has_short_cuts else ():
            for task in self._movable(other, moved) if other != giver else ():
                if router.is_qualified(giver, task):
                    yield task, other, giver

    def _must_shed(self, name: str, tasks: frozenset[str], movable: list[str], most: int) -> int:
        """How many more tasks must go before the bound lets the rest fit; `most` + 1 if more."""
        for size in range(most + 1):
            shed = combinations([task for task in movable if task in tasks], size)
            if any(
                self._bound(name, tasks.difference(*map(self._ends, gone))) is not None
                for gone in shed
            ):
                return size
        return most + 1

    def _movable(self, name: str, moved: set[str]) -> list[str]:
        workday = self._router.workday(name)
        firsts = (task for task in workday.tasks if not workday.day.task_by_id[task].picked_up_at)
        return [task for task in firsts if task not in moved and task not in workday.held]

    def _ends(self, task: str) -> set[str]:
        return set(self._router.day.both_ends(task))

    def _share(self, shares: Shares, name: str) -> frozenset[str]:
        return shares[name] if name in shares else self._planned[name]

    def _takers_of(self, task: str, is_last: bool) -> list[str]:
        """The qualified, those whose planned day it would overfill least first."""
        router = self._router
        if task not in self._takers:
            self._spend(_EFFORT_OF_A_BOUND * len(router.staff) // 2)
        known = self._takers.setdefault(task, {})
        if is_last not in known:
            excesses = router.fleet.excesses(router.day.task_by_id[task], 0 if is_last else NEVER)
            known[is_last] = [name for _, name in excesses if task not in self._planned[name]]
        return known[is_last]

    def _consider(self, shares: Shares, chain: tuple[Handover, ...]) -> None:
        added: dict[str, int] = {}
        for name, tasks in shares.items():
            bound = self._bound(name, tasks)
            if bound is None:
                return
            added[name] = bound - self._router.workday(name).totals.cost
        routes = {}
        # What is known already costs nothing, and may spare a search.
        for name in sorted(shares, key=lambda name: (name, shares[name]) not in self._routes):
            if self.best and sum(added.values()) >= self._least_cost:
                return
            found = self._route(name, shares[name])
            if found is None:
                return
            routes[name], added[name] = found[0], found[1] - self._router.workday(name).totals.cost
        if self.best is None or sum(added.values()) < self._least_cost:
            names = {"employee": self._way.employee, "task": self._task}
            outcome = outcome_of(self._router, [routes[name] for name in shares], None, **names)
            self.best, self._least_cost = (
                Team(handovers=chain, **dict(outcome)),
                sum(added.values()),
            )

    def _bound(self, name: str, tasks: frozenset[str]) -> int | None:
        """The least cost of a route with these tasks; None where they surely do not fit."""
        if (name, tasks) not in self._bounds:
            self._spend(_EFFORT_OF_A_BOUND * 3)
            router, bound = self._router, 0
            if extra := min(tasks - self._planned.get(name, tasks), default=None):
                room = router.room(name, tasks - {extra})
                excess, cost = room.with_task(router.day.task_by_id[extra])
                bound = cost + router.workday(name).sunk_cost if excess <= 0 else -1
            self._bounds[name, tasks] = bound if bound >= 0 else None
        return self._bounds[name, tasks]

    def _route(self, name: str, tasks: frozenset[str]) -> tuple[Route, int] | None:
        if (name, tasks) not in self._routes and self._bound(name, tasks) is not None:
            self._spend(1000 + (1 << min(len(tasks), 20)))
            router = self._router
            placing = self._way.placing if self._task in tasks else Placing()
            tour = router.best(name, tasks, self._budget, placing)
            self.is_exhaustive &= tour.proven
            route = tour.route
            if route is None and tasks == self.donors.get(name):
                route = router.released(name, self._task, self._budget)
            self._routes[name, tasks] = (
                (route, totals_of(router.day, route).cost) if route else None
            )
        return self._routes.get((name, tasks))

    def _spend(self, effort: int) -> None:
        self.effort_left -= effort
        if self.effort_left < 0 or self._budget.spent():
            raise OutOfTime
