"""Answering a wish: the verdict, then the reason, the options and what the team could do."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.explain import picks
from wsrp_engine.explain.answer import Answer, Option, Options, Outcome, Reason
from wsrp_engine.explain.gentlest import gentlest
from wsrp_engine.explain.leeway import Leeway
from wsrp_engine.explain.picks import Choice, Pose
from wsrp_engine.explain.premises import grounded, is_granted
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.reason import nearest_miss, reason_of
from wsrp_engine.explain.team import colleagues, hand_over
from wsrp_engine.explain.way import Way
from wsrp_engine.explain.ways import Ways, ways_of
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Promises
from wsrp_engine.model.rules import require_same_day
from wsrp_engine.routing.router import Router
from wsrp_engine.routing.workday import Placing

Method = Literal["auto", "ilp"]

# Kept back from the searches for what must follow them: Model 2, timing and checking the routes.
_SHARE_FOR_SEARCH = 0.9
_SECONDS_FOR_AN_ASIDE = 2


def explain_wish(
    day: Day,
    plan: Plan,
    reading: Reading,
    *,
    seconds: float = 15,
    method: Method = "auto",
    promises: Promises | None = None,
    cancel: threading.Event | None = None,
) -> Answer:
    """Answer one wish within `seconds`.

    Raises `NotApplicable` on a false premise, `InputError` on a name that the day lacks, and
    `Cancelled` once `cancel` is set.
    """
    budget = Budget(seconds, cancel)
    require_same_day(day, plan)
    return Inquiry(Router(day, plan, promises), reading, budget, method).answer()


class _Chooser(NamedTuple):
    as_is: Callable[[Sequence[Way], Budget], Choice]
    fewest: Callable[[Sequence[Way], Pose, Budget], Choice]
    gentlest: Callable[[Sequence[Way], Pose, Budget], Choice]


@dataclass
class Inquiry:
    router: Router
    reading: Reading
    budget: Budget
    method: Method = "auto"
    # Called with a partial answer each time that one more part is known.
    on_progress: Callable[[Answer], None] | None = None
    # Whether chains of hand-overs may use all the time that is left.
    further: bool = False

    def answer(self) -> Answer:
        answer = self._answered()
        caveats = self.router.day.caveats
        proven = answer.proven and not caveats
        settled = ("verdict", "fewest", "gentlest") if proven else ()
        return answer.model_copy(update={"proven": proven, "settled": settled, "caveats": caveats})

    def _answered(self) -> Answer:
        wish = grounded(self.router, self.reading)
        if is_granted(self.router, wish):
            assert wish.employee
            faults = tuple(self.router.workday(wish.employee).faults)
            return Answer(reading=self.reading, verdict="already", proven=True, faults=faults)
        return self.answer_over(ways_of(self.router, wish, self.budget), wish)

    def answer_over(self, found: Ways, wish: Reading) -> Answer:
        ways = found.ways
        self._answer = Answer(reading=self.reading, verdict="unknown", proven=False)
        if found.stranded:
            reason = Reason(kind="time", task=wish.task, stranded=found.stranded)
            self._note(reason=reason, options=Options(), proven=found.complete)
            self._note(verdict="blocked" if found.complete else "unknown")
            ways = [Way(self.router, wish.employee or "", _freed(wish))]
        elif not self._is_possible(ways, found.complete):
            self._explain_the_block(ways)
        if self._answer.outcome is None and self.reading.widen and wish.task:
            self._look_across_the_team(ways, wish)
        return self._with_faults(wish)

    @property
    def _chooser(self) -> _Chooser:
        if self.method == "ilp":
            from wsrp_engine.explain import reference

            return _Chooser(reference.as_is, reference.fewest, reference.gentlest)
        return _Chooser(picks.as_is, picks.fewest, gentlest)

    def _is_possible(self, ways: Sequence[Way], complete: bool) -> bool:
        choice = Choice(None, proven=True)
        if not ways[0].lacks:
            choice = self._chooser.as_is(ways, self.budget.share(0.35))
        proven = choice.proven and complete
        if outcome := choice.outcome():
            self._note(verdict=outcome.verdict, outcome=outcome, proven=proven)
        else:
            self._note(verdict="blocked" if proven else "unknown", proven=proven)
        return outcome is not None

    def _explain_the_block(self, ways: Sequence[Way]) -> None:
        self._note(pending=("options", "team") if self.reading.widen else ("options",))
        self._find_reason(ways)
        self._report()
        budget = self.budget.share(0.85 if self.reading.widen else 1)
        chooser = self._chooser
        # A route that is hard for one option is seldom hard for both, so the first gets most.
        fewest = self._option(ways, chooser.fewest, False, budget.share(0.75))
        if fewest and fewest.changes:
            self._note(options=Options(fewest=fewest))
            self._report()
        gentlest = self._option(ways, chooser.gentlest, True, budget.share(0.97))
        self._note(options=Options(gentlest=gentlest, fewest=fewest), pending=())
        for option in (fewest, gentlest):
            if option and not option.changes:
                # The verdict ran out of time, and the search for changes found that none is needed.
                outcome = Outcome(**{key: value for key, value in option if key != "changes"})
                self._note(verdict=outcome.verdict, outcome=outcome, reason=None, options=None)
                return
        if not (fewest or gentlest) and self.reading.task and self._answer.proven:
            self._find_closest(ways, budget)
        if any(way.placing.kept for way in ways) and not ways[0].lacks:
            self._look_in_other_orders(ways)

    def _find_reason(self, ways: Sequence[Way]) -> None:
        if self._answer.verdict == "unknown":
            reason, _ = nearest_miss(ways, self.budget.share(0.1))
            self._note(reason=reason if reason.short_by else None)
            return
        reason, proven = reason_of(ways, self.budget.share(0.3))
        self._note(reason=reason, proven=self._answer.proven and proven)

    def _option(
        self,
        ways: Sequence[Way],
        choose: Callable[[Sequence[Way], Pose, Budget], Choice],
        cuts: bool,
        budget: Budget,
    ) -> Option | None:
        # PuLP is slow to import, and a wish that is possible as it is never needs it.
        from wsrp_engine.explain.options import option_of

        leeway = Leeway(self.reading, cuts=cuts, shift=not cuts)
        admitted = [way for way in ways if leeway.admits(way)]
        pick, proven, _ = choose(admitted, leeway.pose, budget.share(_SHARE_FOR_SEARCH))
        option, is_least = option_of(pick, self.budget) if pick else (None, True)
        self._note(proven=self._answer.proven and proven and is_least)
        return option

    def _find_closest(self, ways: Sequence[Way], budget: Budget) -> None:
        from wsrp_engine.explain.options import closest_of

        leeway = Leeway(self.reading, cuts=True, shift=True)
        closest, proven = closest_of([w for w in ways if leeway.admits(w)], leeway, budget)
        self._note(closest=closest, proven=proven)

    def _look_in_other_orders(self, ways: Sequence[Way]) -> None:
        """A new task may then go anywhere; a move keeps the position that was asked for."""
        freed = {"scope": "reordered"}
        wish = grounded(self.router, self.reading)
        if wish.wish == "move":
            free = ways_of(self.router, wish.model_copy(update=freed), self.budget).ways
            free = free if wish.after or wish.before or wish.starts else []
        else:
            free = [replace(way, placing=_freed(wish, way.placing.asked)) for way in ways]
        aside = Budget(min(_SECONDS_FOR_AN_ASIDE, self.budget.left * 0.8), self.budget.cancel)
        self._note(elsewhere=picks.as_is(free, aside).outcome())

    def _look_across_the_team(self, ways: Sequence[Way], wish: Reading) -> None:
        assert wish.task
        self._note(pending=("team",))
        if wish.employee and wish.task not in self.router.plan.owner_of:
            starts, budget = _freed(wish).starts, self.budget.share(0.5)
            self._note(others=colleagues(self.router, wish.task, wish.employee, starts, budget))
        self._report()
        team, looked = hand_over(self.router, ways, self.budget.share(0.95), self.further)
        self._note(team=team, looked=looked, pending=())

    def _with_faults(self, wish: Reading) -> Answer:
        answer = self._answer
        options = answer.options or Options()
        parts = (answer.outcome, answer.reason, options.gentlest, options.fewest)
        names = dict.fromkeys([wish.employee, *(part.employee for part in parts if part)])
        self._note(faults=tuple(f for n in names if n for f in self.router.workday(n).faults))
        return self._answer

    def _note(self, **parts: Any) -> None:
        self._answer = self._answer.model_copy(update=parts)

    def _report(self) -> None:
        if self.on_progress:
            self.on_progress(self._answer)


def _freed(wish: Reading, task: str | None = None) -> Placing:
    return Placing(task or wish.task, starts=wish.starts or Placing.starts)
