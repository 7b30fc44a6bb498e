"""One plan for several undone tasks: the most tasks, then the fewest changes and minutes."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from random import Random

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.catalogue import named, say
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Answer, Option, Options, Outcome, Team
from wsrp_engine.explain.inquiry import Inquiry
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import handovers_in, outcome_of
from wsrp_engine.model.edits import edit_day, is_last_resort
from wsrp_engine.questions.allotment import MOST_TAKERS, Allotment
from wsrp_engine.questions.fallbacks import in_order_of_advice
from wsrp_engine.questions.nearby import Nearby
from wsrp_engine.questions.shares import Pricer
from wsrp_engine.search.router import Router

# The search is limited by effort, so that a replay finds the same plan where the time suffices.
_MOST_SEARCHES = 6000
_FRUITLESS_ROUNDS_A_TASK = 10
# Asking about one task takes about this long, which says for how many there is time.
_SECONDS_A_QUESTION = 0.5
# With more tasks than this, each is tried on fewer routes so that more are reached.
_MANY_TASKS, _FEW_TAKERS = 300, 2
_TASKS_A_REPORT = 20


class Together(Team, Option):
    done: tuple[str, ...]
    left: tuple[str, ...]
    # Of those left: the ones that nobody at work may do, and the ones that the time did not reach.
    nobody_may: tuple[str, ...]
    not_tried: tuple[str, ...]
    proven: bool


def together(
    router: Router,
    tasks: Sequence[str],
    limits: Reading,
    budget: Budget,
    on_progress: Callable[[int, int], None] | None = None,
) -> Together:
    """For these tasks, or else all that are undone. Only windows and shifts may change.

    `on_progress` gets how many tasks have a place so far, and of how many.
    """
    day, plan = router.day, router.plan
    if planned := next((task for task in tasks if task in plan.owner_of), None):
        names = {"task": named("task", planned), "who": named("employee", plan.owner_of[planned])}
        raise NotApplicable(say("premise-done-already", **names))
    asked = list(dict.fromkeys(end for t in tasks or plan.undone(day) for end in day.both_ends(t)))
    asked = [task for task in asked if task not in plan.owner_of]
    return _Search(router.with_drift(limits.drift), asked, limits, budget, on_progress).result()


class _Search:
    def __init__(
        self,
        router: Router,
        asked: list[str],
        limits: Reading,
        budget: Budget,
        on_progress: Callable[[int, int], None] | None,
    ) -> None:
        self._router, self._asked, self._limits = router, asked, limits
        self._budget, self._on_progress = budget, on_progress
        # For putting the answer together, which takes longer on a large day.
        self._margin = budget.left * 0.05
        self._pricer = Pricer(router, limits)
        day = router.day
        # Half of a shipment is a fault of the plan, and is mended as one.
        firsts = [t for t in router.plan.wholly_undone(day, asked) if day.both_ends(t)[0] == t]
        # Short tasks first, since it is their number that counts.
        by_length = sorted(firsts, key=lambda task: day.task_by_id[task].duration)
        self._nearby = Nearby(router, by_length)
        self._nobody_may = {task for task in firsts if not self._nearby.anyone_may(task)}
        self._as_asked = [task for task in firsts if task not in self._nobody_may]
        self._wanted = [task for task in by_length if task not in self._nobody_may]
        self._untried = set(self._wanted)
        self._best = self._nothing()
        self._is_best = False

    def result(self) -> Together:
        with suppress(OutOfTime):
            self._fill()
            if not self._is_perfect:
                self._improve()
        with suppress(OutOfTime):
            self._best.restore_orders(self._budget.share(0.2))
        router, ends, options = self._router, self._router.day.both_ends, self._options()
        routes = [option.routes[0] for option in options]
        done = {task for route in routes for task in route.tasks}
        left = [task for task in self._asked if task not in done]
        return Together(
            **dict(outcome_of(router, routes)),
            changes=tuple(change for option in options for change in option.changes),
            handovers=handovers_in(router, routes),
            done=tuple(task for task in self._asked if task in done),
            left=tuple(left),
            nobody_may=tuple(task for task in left if ends(task)[0] in self._nobody_may),
            not_tried=tuple(task for task in left if ends(task)[0] in self._untried),
            proven=self._is_best or self._is_perfect,
        )

    @property
    def _is_perfect(self) -> bool:
        return not (self._best.left or any(share.changes for share in self._best.shares.values()))

    def _nothing(self) -> Allotment:
        return Allotment(self._pricer, self._nearby, self._wanted)

    def _time(self, share: float = 1) -> Budget:
        """What is left once Model 2 has its time for each route that needs changes."""
        kept_back = 1.5 * self._pricer.seconds_for(self._best.shares.values())
        return Budget((self._budget.left - self._margin - kept_back) * share, self._budget.cancel)

    def _options(self) -> list[Option]:
        shares = (share for share in self._best.shares.values() if share.found)
        return [self._pricer.option(share, self._budget) for share in shares]

    def _fill(self) -> None:
        best, is_large = self._best, len(self._wanted) > _MANY_TASKS
        for count, task in enumerate(self._wanted, 1):
            if self._time().spent():
                # What was kept back is a guess, and once it is used some time may be left.
                self._options()
            if self._budget.left <= self._margin:
                raise OutOfTime
            near = self._nearby.nearest(task, _FEW_TAKERS if is_large else MOST_TAKERS)
            if not best.add(task, near, self._budget) and not is_large:
                best.add(task, self._nearby.able(task), self._budget)
            self._untried.remove(task)
            if not count % _TASKS_A_REPORT:
                self._report()

    def _improve(self) -> None:
        with suppress(OutOfTime):
            time = self._time(0.3)
            self._best.reorder(self._best.shares, time)
            for task in self._best.left:
                self._best.add(task, self._nearby.able(task), time, reorder=True)
        with suppress(OutOfTime):
            if not self._is_perfect and (best := self._best.best_of_all(self._time(0.6))):
                self._keep(best)
                # Nor is a route that breaks a rule priced in every way that it could stay broken.
                is_sound = not any(self._router.workday(n).faults for n in self._router.staff)
                self._is_best = self._pricer.is_exact and is_sound
        if self._is_best or self._is_perfect:
            return
        has_time_to_ask = len(self._wanted) * _SECONDS_A_QUESTION <= self._budget.left
        with suppress(OutOfTime):
            self._shake(self._time(0.3) if has_time_to_ask else self._budget)
        if has_time_to_ask and not self._is_perfect:
            self._keep(self._one_after_the_other(self._time()))

    def _shake(self, budget: Budget) -> None:
        random, current = Random(0), self._best
        searches = self._pricer.searches + _MOST_SEARCHES
        patience = rounds = _FRUITLESS_ROUNDS_A_TASK * (len(self._wanted) + 1)
        while rounds and self._pricer.searches < searches and not self._is_perfect:
            budget.require_time()
            time = self._time()
            time.require_time()
            trial = current.shaken(random, time)
            if trial and (trial.rank < self._best.rank or trial.promise < current.promise):
                current = trial
            rounds = patience if trial and self._keep(trial) else rounds - 1

    def _keep(self, trial: Allotment) -> bool:
        is_better = trial.rank < self._best.rank
        if is_better:
            self._best = trial
            self._report()
        return is_better

    def _one_after_the_other(self, budget: Budget) -> Allotment:
        """What accepting each task's own remedy in turn gives, priced against the first data."""
        router, allotment = self._router, self._nothing()
        for task in self._as_asked:
            budget.require_time()
            wish = self._limits.model_copy(update={"task": task, "widen": True})
            remedy = _first_remedy(Inquiry(router, wish, budget.share(0.5)).answer())
            if remedy is None:
                continue
            # Two changes to one time may add up to more than the user's limit.
            priced = [
                self._pricer.share(r.employee, r.tasks, r.tasks, budget) for r in remedy.routes
            ]
            if shares := all(priced) and {share.employee: share for share in priced if share}:
                allotment.shares |= shares
                changes = remedy.changes if isinstance(remedy, Option) else ()
                day, plan = edit_day(router.day, changes), router.plan.with_routes(remedy.routes)
                router = Router(day, plan, router.promises, self._router.planned)
        return allotment

    def _report(self) -> None:
        if self._on_progress:
            ends = self._router.day.both_ends
            placed = sum(len(ends(task)) for task in self._wanted) - self._best.rank[0]
            self._on_progress(placed, len(self._asked))


def _first_remedy(answer: Answer) -> Outcome | None:
    """As an answer orders its offers, short of the last resorts."""
    if outcome := answer.outcome or answer.team:
        return outcome
    first = next(iter(in_order_of_advice(answer.options or Options()).values()), None)
    return None if first is None or is_last_resort(first.changes) else first
