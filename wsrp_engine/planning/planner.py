"""Making a plan for a day: the most work, then the least travel."""

import threading
from collections.abc import Callable
from contextlib import closing, suppress
from functools import cached_property
from itertools import product
from typing import Literal, NamedTuple

from wsrp_engine.budget import Budget, OutOfTime
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.model.rules import check_plan
from wsrp_engine.planning.descent import QUICK, WIDE, descend
from wsrp_engine.planning.draft import Draft, quick_team
from wsrp_engine.planning.moves import improve
from wsrp_engine.planning.proof import Bounds, Proof, is_within_reach, plain_bounds
from wsrp_engine.planning.team import Team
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
    work: int
    travel: int
    # No plan is better. Only Model 1 can show that.
    proven: bool
    # What no plan can beat; None unless Model 1 was called for.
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
            f"{name} cannot keep all of their appointments, and is given no task."
            for name in self._draft.overbooked
        ]

    def run(self, exact: bool) -> Planned:
        self._report("Filling the routes", 0)
        needs_model = exact
        try:
            self._draft.fill(self._budget)
            self._run_vroom(self._budget.share(0.5 if exact and self._model_1_fits else 0.8))
        except OutOfTime:
            self._was_cut_short = True
        except VroomUnavailable as error:
            needs_model = True
            self._notes.append(
                f"{error}, so planning fell back on Model 1 and the improving moves."
            )
        bounds = self._run_model_1(self._budget.share(0.95)) if needs_model else None
        self._report("Improving the routes", 0.9)
        plan = improve(self._day, self._draft.plan, self._budget).plan
        check = check_plan(self._day, plan)
        proven = bounds == (check.work, check.travel)
        if bounds and not proven:
            self._notes.append(_gap(check.work, check.travel, bounds))
        if not proven and (self._was_cut_short or self._budget.spent()):
            self._notes.append("The time ran out: a longer limit may give a better plan.")
        self._report("Done", 1)
        notes = tuple(self._notes)
        return Planned(plan, check.work, check.travel, proven, bounds, self._method, notes)

    def _run_vroom(self, budget: Budget) -> None:
        """While pyvroom works on one district, the moves polish what it gave before."""
        rounds = list(product(_LEVELS, self._draft.districts))
        rough: list[Team] = []
        with closing(Vroom()) as vroom:
            for number, (level, district) in enumerate(rounds):
                search = f"search {_LEVELS.index(level) + 1} of {len(_LEVELS)}"
                self._report(f"Routing with pyvroom, {search}", 0.05 + 0.7 * number / len(rounds))
                network = self._draft.network(district)
                order = vroom.order(network, level, budget)
                if level == _LEVELS[0]:
                    rough.append(quick_team(network, budget))
                self._polish(rough, budget)
                rough = [order.team(budget)]
                self._method = "vroom"
        self._polish(rough, budget)

    def _polish(self, teams: list[Team], budget: Budget) -> None:
        for team in teams:
            try:
                descend(team, WIDE if self._draft.is_small else QUICK, budget)
            finally:
                self._draft.offer(team)

    @cached_property
    def _model_1_fits(self) -> bool:
        draft = self._draft
        return draft.is_small and is_within_reach(draft.network(draft.whole), self._seconds)

    def _run_model_1(self, budget: Budget) -> Bounds:
        if not self._model_1_fits:
            self._notes.append("The day is too large for Model 1 in this time.")
            return plain_bounds(self._day)
        self._report("Solving Model 1", 0.8)
        self._method = "model-1"
        proof = Proof(self._draft.whole_team())
        # The better the plan that it has to beat, the sooner Model 1 is done.
        with suppress(OutOfTime):
            descend(proof.team, WIDE, budget.share(0.3))
        with suppress(OutOfTime):
            proof.pursue(budget)
        self._draft.offer(proof.team)
        most_work, least = proof.bounds
        self._was_cut_short |= least != proof.team.travel
        return Bounds(most_work, None if least is None else least + self._draft.fixed_travel)

    def _report(self, message: str, fraction: float) -> None:
        if self._on_progress:
            self._on_progress(message, fraction)


def _gap(work: int, travel: int, bounds: Bounds) -> str:
    if bounds.least_travel is None and work < bounds.most_work:
        gap = bounds.most_work - work
        return (
            f"Not proven best: a plan could do at most {gap} min more work "
            f"(a gap of {gap / bounds.most_work:.1%})."
        )
    gap = travel - (bounds.least_travel or 0)
    return (
        f"No plan does more work, but the travel is not proven least: at most {gap} min could be "
        f"saved (a gap of {gap / max(1, travel):.1%})."
    )
