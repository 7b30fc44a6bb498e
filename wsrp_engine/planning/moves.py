"""Improving a plan by moves that each make it better, as its day ranks plans."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Promises, Route
from wsrp_engine.model.totals import summed, totals_of
from wsrp_engine.planning.crew import Crew, Kind, Step
from wsrp_engine.planning.descent import QUICK, THOROUGH, Search, proposals
from wsrp_engine.planning.districts import District, split
from wsrp_engine.planning.network import Network
from wsrp_engine.search.router import Router

# Each sweep of a large day draws other borders, so that neighbours meet in one of them.
_SWEEPS = ((QUICK, 0.4), (QUICK, 0.6), (THOROUGH, 0.5))
# Merely laying out a longer route would overrun a short time limit.
_MOST_VISITS = 300


class Transfer(NamedTuple):
    task: str
    # None on either side is the list of undone tasks.
    giver: str | None
    taker: str | None


class Move(NamedTuple):
    kind: Kind
    transfers: tuple[Transfer, ...]
    # The routes that it changes, as they are once it and the moves before it are made.
    routes: tuple[Route, ...]
    work: float
    travel: float
    # As in an `Outcome`.
    priority: int | None = None
    tasks: int | None = None
    cost: float | None = None


class Improvement(NamedTuple):
    plan: Plan
    moves: tuple[Move, ...]
    # No move of any kind is left. A day that is searched district by district never gets there.
    exhausted: bool


def improve(
    day: Day,
    plan: Plan,
    budget: Budget,
    promises: Promises | None = None,
    most_moves: int | None = None,
) -> Improvement:
    """The plan after as many moves as the budget allows. Raises `Cancelled`.

    A route that runs late changes only by a move that puts it right. The routes of absent
    employees, and those with a task that is planned twice, stay as they are.
    """
    improver = _Improver(day, plan, budget, promises)
    moves: list[Move] = []
    with suppress(OutOfTime):
        for move in islice(improver.moves(), most_moves):
            moves.append(move)
    return Improvement(improver.plan, tuple(moves), improver.exhausted)


class _Improver:
    def __init__(self, day: Day, plan: Plan, budget: Budget, promises: Promises | None) -> None:
        self._day = day
        self._first_plan = plan
        self._budget = budget
        self._promises = promises
        self._changed: dict[str, Route] = {}
        self.exhausted = False

    @property
    def plan(self) -> Plan:
        return self._first_plan.with_routes(self._changed.values())

    def moves(self) -> Iterator[Move]:
        is_small = self._whole(self._first_plan).is_small(self._first_plan)
        for searches, share in ((THOROUGH, 0.5),) if is_small else _SWEEPS:
            self._budget.require_time()
            plan = self.plan
            router = Router(self._day, plan, self._promises)
            for district in split(self._day, plan, self._whole(plan), share):
                self._budget.require_time()
                crew = Crew.as_planned(Network(router, district))
                while move := self._next_move(crew, searches):
                    yield move
        self.exhausted = is_small and all(len(r.visits) <= _MOST_VISITS for r in plan.routes)

    def _whole(self, plan: Plan) -> District:
        times_planned = Counter(visit.task for route in plan.routes for visit in route.visits)
        employees = [
            employee
            for employee in self._day.employees
            if not employee.absent
            and len(visits := plan.route_of(employee.name).visits) <= _MOST_VISITS
            and all(times_planned[visit.task] == 1 for visit in visits)
        ]
        return District(employees, [self._day.task_by_id[t] for t in plan.undone(self._day)])

    def _next_move(self, crew: Crew, searches: Sequence[Search]) -> Move | None:
        for step in proposals(crew, searches, self._budget):
            if move := self._judged(step, crew.network.router):
                crew.take(step.lines)
                self._changed.update((route.employee, route) for route in move.routes)
                return move
            self._budget.require_time()
        return None

    def _judged(self, step: Step, router: Router) -> Move | None:
        """The step with clock times, if the rules of the day agree that it is an improvement."""
        day = self._day
        new = [route for line in step.lines if (route := line.route())]
        if len(new) < len(step.lines):
            return None
        old = [self._changed.get(r.employee) or router.plan.route_of(r.employee) for r in new]
        before, after = (summed(totals_of(day, route) for route in side) for side in (old, new))
        if after.score <= before.score:
            return None
        return Move(step.kind, _transfers(old, new), tuple(new), **after.minus(before).figures(day))


def _transfers(old: Sequence[Route], new: Sequence[Route]) -> tuple[Transfer, ...]:
    """Tasks that join the plan come first, and those that leave it last."""
    giver, taker = ({t: r.employee for r in routes for t in r.tasks} for routes in (old, new))
    transfers = (Transfer(task, giver.get(task), taker.get(task)) for task in taker | giver)
    moved = (transfer for transfer in transfers if transfer.giver != transfer.taker)
    return tuple(sorted(moved, key=lambda transfer: transfer.giver is not None))
