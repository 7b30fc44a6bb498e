"""What it takes, in changes to windows and the shift, for one employee to do a set of tasks.

A change belongs to one route, so the price of a whole plan is the sum of its shares.
"""

import time
from collections.abc import Iterable, Sequence
from statistics import fmean
from typing import NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.explain.allowance import Licence
from wsrp_engine.explain.answer import Option
from wsrp_engine.explain.choice import Pick
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import seconds
from wsrp_engine.route.workday import ANY_ORDER
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.search.order import cheapest_order
from wsrp_engine.search.prices import FEWEST, NO_CUTOFF
from wsrp_engine.search.router import Router

# No visit is cut, so the rank of lost work is free for hand-overs: after minutes, before travel.
_HAND_OVER = FEWEST.worth
# Model 2 takes milliseconds in a fixed order. This only stops a solver that hangs.
_SECONDS_FOR_MODEL_2 = 60


class Share(NamedTuple):
    employee: str
    # In the order in which they are done.
    tasks: tuple[str, ...]
    # Against the planned route, at the prices of the option `fewest`.
    price: int = 0
    # The search's order and cost. There is none for the planned route, which stays as it is.
    found: tuple[tuple[int, ...], int] | None = None
    # The tasks in the order in which that search numbered them.
    posed: tuple[str, ...] = ()

    @property
    def changes(self) -> int:
        return FEWEST.ranks(self.price)["change"]


class Pricer:
    def __init__(self, router: Router, limits: Reading) -> None:
        self.router = router
        self.searches = 0
        # Whether every search so far was run to its end.
        self.is_exact = True
        self._options: dict[Share, Option] = {}
        # How long each took that needed Model 2, after a first guess.
        self._seconds = [0.05]
        self._licence = Licence.of_fewest(limits)
        # The best share found, and the price under which there is no other.
        self._known: dict[tuple[str, frozenset[str], Sequence[str]], tuple[Share | None, int]] = {}

    def planned(self, employee: str) -> Share:
        return Share(employee, self.router.workday(employee).tasks)

    def may_take(self, share: Share, task: str, with_changes: bool = True) -> bool:
        """False only where the shift is surely too short. Takes microseconds."""
        limits, router = self._licence.reading, self.router
        if not with_changes or "shift" in limits.forbid or share.employee in limits.keep:
            return router.may_fit(share.employee, share.tasks, task)
        if limits.at_most is None:
            return True
        *others, last = router.day.both_ends(task)
        room = router.room(share.employee, [*share.tasks, *others])
        return room.with_task(router.day.task_by_id[last]).excess <= 2 * seconds(limits.at_most)

    def share(
        self,
        employee: str,
        tasks: Iterable[str],
        in_order: Sequence[str],
        budget: Budget,
        under: int = NO_CUTOFF,
    ) -> Share | None:
        """The cheapest under this price, with `in_order` in that order. Raises `OutOfTime`."""
        wanted = frozenset(tasks)
        if wanted == frozenset(self.router.workday(employee).tasks):
            return self.planned(employee) if under > 0 else None
        key = employee, wanted, tuple(task for task in in_order if task in wanted)
        share, floor = self._known.get(key, (None, -NO_CUTOFF))
        if share is None and floor < under:
            budget.require_time()
            share = self._search(*key, budget, under)
            self._known[key] = share, under
        return share if share and share.price < under else None

    def seconds_for(self, shares: Iterable[Share]) -> float:
        """About how long it would take to get their options."""
        waiting = sum(bool(share.found) and share not in self._options for share in shares)
        return waiting * fmean(self._seconds)

    def option(self, share: Share, budget: Budget) -> Option:
        """Its route, through the gate, and its changes, from Model 2."""
        if share not in self._options:
            self._options[share] = self._option(share, budget)
        return self._options[share]

    def _option(self, share: Share, budget: Budget) -> Option:
        assert share.found
        (order, cost), way = share.found, self._way(share.employee, share.posed)
        ranks = FEWEST.ranks(cost)
        if not ranks["change"]:
            return Option(**dict(way.outcome(order)), changes=())
        from wsrp_engine.explain.options import option_of

        began = time.monotonic()
        pick = Pick(way, self._licence.pose(way), order, 0, ranks["change"], ranks["amount"])
        option, _ = option_of(pick, False, Budget(_SECONDS_FOR_MODEL_2, budget.cancel))
        self._seconds.append(time.monotonic() - began)
        assert option
        return option

    def _search(
        self, name: str, tasks: frozenset[str], in_order: Sequence[str], budget: Budget, under: int
    ) -> Share | None:
        workday, owners = self.router.workday(name), self.router.plan.owner_of
        own = [task for task in workday.tasks if task in tasks]
        posed = (*own, *sorted(tasks.difference(own)))
        way = self._way(name, posed)
        if way.bars or not workday.held <= tasks:
            return None
        base = _HAND_OVER * sum(task in owners for task in posed[len(own) :])
        base += FEWEST.cost * (
            (workday.sunk_cost if tasks else workday.idle_cost) - workday.totals.cost
        )
        self.searches += 1
        problem = _in_order(self._licence.pose(way), in_order)
        found = cheapest_order(problem, FEWEST, budget, under - base)
        self.is_exact &= found.proven
        if found.order is None:
            return None
        ahead = (task for index in found.order if (task := problem.nodes[index].task))
        order = (*workday.begun, *ahead)
        return Share(name, order, base + found.cost, (found.order, found.cost), posed)

    def _way(self, employee: str, tasks: Sequence[str]) -> Way:
        way = Way(self.router, employee, ANY_ORDER)
        way.tasks = list(tasks)
        return way


def _in_order(problem: RouteProblem, tasks: Sequence[str]) -> RouteProblem:
    index = {node.task: i for i, node in enumerate(problem.nodes)}
    return problem.in_order([index[t] for t in tasks if t in index]) if tasks else problem
