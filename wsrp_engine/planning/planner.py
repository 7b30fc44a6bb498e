"""Making a plan for a day: the best that can be found, as the day ranks plans."""

import threading
from collections.abc import Callable
from contextlib import closing, suppress
from functools import cached_property
from itertools import product
from typing import Literal, NamedTuple

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.catalogue import named, say
from wsrp_engine.model.clock import minutes
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.model.totals import plan_totals
from wsrp_engine.planning.crew import Crew
from wsrp_engine.planning.descent import QUICK, WIDE, descend
from wsrp_engine.planning.draft import Draft, quick_crew
from wsrp_engine.planning.moves import improve
from wsrp_engine.planning.proof import Bounds, Proof, is_within_reach
from wsrp_engine.planning.vroom_client import Vroom, VroomUnavailable

Progress = Callable[[str, float], None]
Method = Literal["vroom", "model-1", "moves"]

# VROOM's exploration levels. Each takes longer than all those before it, which are its safety net.
_LEVELS = (0, 1, 3, 5)
# Kept back from the time limit for timing the last routes and checking the plan.
_CLOSING_SHARE = 0.02
_CLOSING_SECONDS_PER_TASK = 0.00002


class Planned(NamedTuple):
    plan: Plan
    work: float
    travel: float
    # No plan is better. Only Model 1 can show that.
    proven: bool
    # What no plan can beat; None unless Model 1 was called for, and work is what ranks first.
    bounds: Bounds | None
    # The strongest method that ran. The improving moves always do.
    method: Method
    # Sentences for the user: the gap, a fallback, a time limit that was reached.
    notes: tuple[str, ...]


def make_plan(
    day: Day,
    *,
    seconds: float = 30,
    exact: bool = False,
    on_progress: Progress | None = None,
    cancel: threading.Event | None = None,
) -> Planned:
    """The same day gives the same plan unless the time runs out. Raises `Cancelled`.

    The plan is valid, unless someone's own appointments clash; a note then says so.
    """
    working = seconds * (1 - _CLOSING_SHARE) - _CLOSING_SECONDS_PER_TASK * len(day.tasks)
    budget = Budget(working, cancel)
    return _Planner(day, budget, on_progress).run(exact)


class _Planner:
    def __init__(self, day: Day, budget: Budget, on_progress: Progress | None) -> None:
        self._day = day
        self._budget = budget
        self._seconds = budget.left
        self._on_progress = on_progress
        self._draft = Draft(day)
        self._method: Method = "moves"
        self._was_cut_short = False
        self._notes = [
            say("planning-overbooked", who=named("employee", name))
            for name in self._draft.overbooked
        ]
        if any(task.completed for task in day.tasks):
            self._notes.append(say("planning-afresh"))

    def run(self, exact: bool) -> Planned:
        self._report(say("planning-filling"), 0)
        needs_model = exact
        try:
            self._draft.fill(self._budget)
            self._run_vroom(self._budget.share(0.5 if exact and self._model_1_fits else 0.8))
        except OutOfTime:
            self._was_cut_short = True
        except VroomUnavailable as error:
            needs_model = True
            self._notes.append(say("planning-fallback", cause=error))
        proof = self._run_model_1(self._budget.share(0.95)) if needs_model else None
        self._report(say("planning-improving"), 0.9)
        plan = improve(self._day, self._draft.plan, self._budget).plan
        totals = plan_totals(self._day, plan)
        proven = proof is not None and proof.shows_best(totals) and not self._day.caveats
        if proof and not proof.shows_best(totals):
            self._notes.append(proof.gap(totals))
        if not proven and (self._was_cut_short or self._budget.spent()):
            self._notes.append(say("planning-out-of-time"))
        self._report(say("planning-done"), 1)
        work, travel = minutes(totals.work), minutes(totals.travel)
        bounds = proof.bounds if proof else None
        return Planned(plan, work, travel, proven, bounds, self._method, tuple(self._notes))

    def _run_vroom(self, budget: Budget) -> None:
        """While pyvroom works on one district, the moves polish what it gave before."""
        rounds = list(product(_LEVELS, self._draft.districts))
        rough: list[Crew] = []
        with closing(Vroom()) as vroom:
            for number, (level, district) in enumerate(rounds):
                search = say("planning-vroom", search=_LEVELS.index(level) + 1, of=len(_LEVELS))
                self._report(search, 0.05 + 0.7 * number / len(rounds))
                network = self._draft.network(district)
                order = vroom.order(network, level, budget)
                if level == _LEVELS[0]:
                    rough.append(quick_crew(network, budget))
                self._polish(rough, budget)
                rough = [order.crew(budget)]
                self._method = "vroom"
        self._polish(rough, budget)

    def _polish(self, crews: list[Crew], budget: Budget) -> None:
        for crew in crews:
            try:
                descend(crew, WIDE if self._draft.is_small else QUICK, budget)
            finally:
                self._draft.offer(crew)

    @cached_property
    def _model_1_fits(self) -> bool:
        draft = self._draft
        return draft.is_small and is_within_reach(draft.network(draft.whole), self._seconds)

    def _run_model_1(self, budget: Budget) -> Proof:
        proof = Proof(self._day, self._draft.fixed_cost)
        if not self._model_1_fits:
            self._notes.append(say("planning-too-large"))
            return proof
        self._report(say("planning-model-1"), 0.8)
        self._method = "model-1"
        crew = self._draft.whole_crew()
        # The better the plan that it has to beat, the sooner Model 1 is done.
        with suppress(OutOfTime):
            descend(crew, WIDE, budget.share(0.3))
        with suppress(OutOfTime):
            proof.pursue(crew, budget)
        self._draft.offer(crew)
        self._was_cut_short |= not proof.is_complete
        return proof

    def _report(self, message: str, fraction: float) -> None:
        if self._on_progress:
            self._on_progress(message, fraction)
