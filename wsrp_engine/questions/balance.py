"""What makes someone's day long, and the hand-overs that shorten it with no task dropped."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, Literal, NamedTuple

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.catalogue import named, say
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Team, facts
from wsrp_engine.explain.way import handovers_in, outcome_of
from wsrp_engine.model.clock import Minutes, minutes, seconds
from wsrp_engine.model.plan import Route
from wsrp_engine.model.record import Record
from wsrp_engine.model.totals import totals_of
from wsrp_engine.questions.nearby import Nearby
from wsrp_engine.questions.outing import Outing, outing_of, tightened
from wsrp_engine.route.workday import ANY_ORDER, ORDER_KEPT
from wsrp_engine.rules.rule import Fault
from wsrp_engine.search.router import Router

About = Literal["day", "travel"]

_MOST_TAKERS = 5
_BEAM_WIDTH = 6
# Limited by effort, so that a replay finds the same hand-overs where the time suffices.
_MOST_ROUTES = 700
_MOST_TO_REORDER = 8


class Aim(NamedTuple):
    # None is whoever has the longest day, or travels most.
    person: str | None = None
    about: About = "day"
    # Getting down to so many minutes is enough.
    over: float | None = None
    # Tasks that stay with their employee, and colleagues who take none.
    keep: tuple[str, ...] = ()

    @property
    def enough(self) -> int:
        return seconds(self.over or 0)


class Relief(Team):
    # The days of those whose routes change, as they would then be.
    days: tuple[Outing, ...]


class Balance(Record):
    employee: str
    about: About
    day: Outing
    # The average among the colleagues who have a task, of the day's length or of the travel.
    usual: Minutes | None
    idle: tuple[str, ...]
    faults: tuple[Fault, ...]
    # The trip from where they start to where they finish, with no task on the way.
    direct: Minutes
    # Under a limit on travel that the route breaks: whether any one of its tasks keeps within it.
    any_fits: bool | None
    # What shortens it most, and then what does so with no visit moved, where that differs.
    reliefs: tuple[Relief, ...]
    # The search was not cut short by the clock. That does not prove its result the best.
    complete: bool

    def as_json(self) -> dict[str, Any]:
        """The first relief's figures stand at the top too, as an answer's do."""
        first = facts(self.reliefs[0]) if self.reliefs else {"handovers": []}
        return facts(self) | first | {"proven": False}


class _Priced(NamedTuple):
    route: Route
    # In seconds.
    measure: int
    cost: int


class _Split(NamedTuple):
    """Less is better, field by field."""

    # The longest of the day in question and those that grow.
    peak: int
    handovers: int
    cost: int
    routes: dict[str, _Priced]


def balance(
    router: Router, aim: Aim, budget: Budget, on_progress: Callable[[int, int], None] | None = None
) -> Balance:
    """`on_progress` gets how many routes a search has worked out, and the most that it will."""
    day, person, about = router.day, aim.person, aim.about
    names = [n for n in router.staff if person is None or n in day.shifts_of(person)]
    if not names:
        key = "premise-absent" if person else "no-way-nobody-works"
        raise NotApplicable(say(key, who=named("employee", person or "")))
    busy = [name for name in router.staff if router.plan.route_of(name).visits]
    measures = {name: _measure(router, router.plan.route_of(name), about) for name in busy}
    name = max(names, key=lambda name: measures.get(name, -1))
    if name not in measures:
        key = "no-way-idle" if person else "premise-empty-plan"
        raise NotApplicable(say(key, who=named("employee", name)))
    workday = router.workday(name)
    employee, others = workday.employee, [m for other, m in measures.items() if other != name]
    reliefs: list[Relief] = []
    complete = True
    for bound in (router, router.with_drift(0)) if measures[name] > aim.enough else ():
        search = _Search(bound, name, aim, budget.share(0.9 if reliefs else 0.6))
        reliefs += filter(None, [search.relief(on_progress)])
        complete &= search.complete
        if not (reliefs and _moves_a_visit(router, reliefs[0])):
            break
    any_fits = None
    if any(fault.rule == "max_travel" for fault in workday.faults):
        alone = (router.best(name, day.both_ends(t), budget.grace()) for t in workday.tasks)
        any_fits = None if workday.held else any(tour.route for tour in alone)
    return Balance(
        employee=name,
        about=about,
        day=outing_of(day, workday.route),
        usual=round(sum(others) / len(others) / 60) if others else None,
        idle=tuple(other for other in router.staff if other not in measures),
        faults=tuple(workday.faults),
        direct=minutes(day.roads(employee).seconds(employee.home, employee.end_place)),
        any_fits=any_fits,
        reliefs=tuple(reliefs),
        complete=complete,
    )


def _measure(router: Router, route: Route, about: About) -> int:
    outing = outing_of(router.day, route)
    return seconds(outing.length if about == "day" else outing.travel)


def _moves_a_visit(router: Router, relief: Relief) -> bool:
    return any(v.start != router.planned[v.task] for r in relief.routes for v in r.visits)


class _Search:
    """A beam over the sets of hand-overs, each one task longer than those before."""

    def __init__(self, router: Router, name: str, aim: Aim, budget: Budget) -> None:
        self._router, self._name, self._aim, self._budget = router, name, aim, budget
        workday, ends = router.workday(name), router.day.both_ends
        self._movable = [
            task
            for task in workday.tasks
            if task not in workday.held and ends(task)[0] == task
            if set(ends(task)) <= set(workday.tasks).difference(aim.keep)
        ]
        self._nearby = Nearby(router, self._movable)
        self._priced: dict[tuple[str, frozenset[str]], _Priced | None] = {}
        self._planned: dict[str, _Priced] = {}
        self._best = self._split({name: self._as_planned(name)}, 0)
        self.complete = False

    def relief(self, on_progress: Callable[[int, int], None] | None) -> Relief | None:
        router, planned = self._router, self._best
        with suppress(OutOfTime):
            self._widen(on_progress)
            self.complete = True
        if self._best.peak >= planned.peak:
            return None
        routes = [priced.route for priced in self._best.routes.values()]
        return Relief(
            **dict(outcome_of(router, routes, employee=self._name)),
            handovers=handovers_in(router, routes),
            days=tuple(outing_of(router.day, route) for route in routes),
        )

    def _widen(self, on_progress: Callable[[int, int], None] | None) -> None:
        name, beam = self._name, [self._best]
        if tighter := self._price(name, frozenset(self._router.workday(name).tasks)):
            self._consider(self._split({name: tighter}, 0))
        # One hand-over may gain nothing until the next is made, as with two tasks at one address.
        while beam and beam[0].handovers < self._best.handovers + 2:
            if on_progress:
                on_progress(len(self._priced), _MOST_ROUTES)
            wider = {}
            for split in (after for before in beam for after in self._steps(before)):
                wider[frozenset((n, p.route.tasks) for n, p in split.routes.items())] = split
                self._consider(split)
                if len(self._priced) > _MOST_ROUTES:
                    return
            beam = sorted(wider.values(), key=lambda split: split[:3])[:_BEAM_WIDTH]

    def _consider(self, split: _Split) -> None:
        self._best = min(self._best, split, key=lambda split: split[:3])

    def _steps(self, split: _Split) -> Iterator[_Split]:
        router, name = self._router, self._name
        own = frozenset(split.routes[name].route.tasks)
        for task in (task for task in self._movable if task in own):
            ends = router.day.both_ends(task)
            for taker in self._takers(task):
                theirs = (split.routes.get(taker) or self._as_planned(taker)).route.tasks
                if not router.may_fit(taker, theirs, task):
                    continue
                taking = self._price(taker, frozenset([*theirs, *ends]))
                if taking and (giving := self._price(name, own.difference(ends))):
                    routes = split.routes | {name: giving, taker: taking}
                    yield self._split(routes, split.handovers + 1)

    def _takers(self, task: str) -> list[str]:
        """The nearest of those who may have room. Someone's other shift is no relief to them."""
        router = self._router
        day, giver = router.day, router.workday(self._name).employee
        spared = {giver.name, *(n for who in self._aim.keep for n in day.shifts_of(who))}
        spared.update(other.name for other in day.other_shifts(giver))
        takers: list[str] = []
        for name in self._nearby.nearest(task, 10 * _MOST_TAKERS):
            if name not in spared and router.may_fit(name, router.workday(name).tasks, task):
                takers.append(name)
            if len(takers) == _MOST_TAKERS:
                break
        return takers

    def _split(self, routes: dict[str, _Priced], handovers: int) -> _Split:
        grown = (
            priced.measure
            for name, priced in routes.items()
            if name == self._name or priced.measure > self._as_planned(name).measure
        )
        cost = sum(priced.cost - self._as_planned(name).cost for name, priced in routes.items())
        return _Split(max(self._aim.enough, *grown), handovers, cost, routes)

    def _as_planned(self, name: str) -> _Priced:
        if name not in self._planned:
            self._planned[name] = self._with_figures(self._router.plan.route_of(name))
        return self._planned[name]

    def _price(self, name: str, tasks: frozenset[str]) -> _Priced | None:
        if (name, tasks) not in self._priced:
            self._budget.require_time()
            priced = map(self._with_figures, self._routes(name, tasks))
            self._priced[name, tasks] = min(priced, key=lambda p: p[1:], default=None)
        return self._priced[name, tasks]

    def _routes(self, name: str, tasks: frozenset[str]) -> Iterator[Route]:
        router, workday = self._router, self._router.workday(name)
        placings = (ORDER_KEPT, ANY_ORDER) if len(tasks) <= _MOST_TO_REORDER else (ORDER_KEPT,)
        tours = (router.best(name, tasks, self._budget, placing) for placing in placings)
        routes = list(dict.fromkeys(tour.route for tour in tours if tour.route))
        for route in routes:
            tight = tightened(workday, route) if self._aim.about == "day" else None
            # The first wins a tie. Sharing is also about finishing sooner; one person's day is not.
            yield from filter(None, (route, tight) if self._aim.person else (tight, route))
        if not routes and workday.faults and tasks < set(workday.tasks):
            yield from filter(None, [workday.without(set(workday.tasks) - tasks)])

    def _with_figures(self, route: Route) -> _Priced:
        router = self._router
        measure = _measure(router, route, self._aim.about)
        return _Priced(route, measure, totals_of(router.day, route).cost)
