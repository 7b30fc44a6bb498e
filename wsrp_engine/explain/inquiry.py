"""Answering a wish: the verdict, then the reason, the options and what the team could do."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple, get_args

from wsrp_engine.budget import Budget
from wsrp_engine.explain import choice
from wsrp_engine.explain.allowance import Licence
from wsrp_engine.explain.answer import Answer, Option, Options, Outcome, Part, Reason
from wsrp_engine.explain.broken import harmless
from wsrp_engine.explain.choice import Choice
from wsrp_engine.explain.conflict import conflict_of
from wsrp_engine.explain.gentlest import gentlest
from wsrp_engine.explain.limits import Choose, with_fewest_limits
from wsrp_engine.explain.nearest import nearest_miss
from wsrp_engine.explain.premises import granting, grounded
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.reason import reason_of
from wsrp_engine.explain.team import colleagues, hand_over
from wsrp_engine.explain.way import Way
from wsrp_engine.explain.ways import Ways, starts_of, ways_of
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import LIMITS
from wsrp_engine.model.plan import Plan, Promises
from wsrp_engine.route.workday import Placing
from wsrp_engine.rules.checker import require_same_day
from wsrp_engine.search.order import MOST_NODES_OF_A_SHORT_ROUTE
from wsrp_engine.search.router import Router

Method = Literal["auto", "ilp"]

# Kept back from the searches for what must follow them: Model 2, timing and checking the routes.
_SHARE_FOR_SEARCH = 0.95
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
    fewest: Choose
    gentlest: Choose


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
    # Whether a tie goes to the route that moves the fewest visits. Release 8ee0ed2 did not ask.
    is_calm: bool = False
    # The parts that the time was too short to prove.
    _open: set[Part | Literal["reason"]] = field(default_factory=set, init=False)

    def __post_init__(self) -> None:
        self.reading = self.reading.under(self.router.day.house_rules)
        self.router = self.router.with_drift(self.reading.drift)
        self._answer = Answer(reading=self.reading, verdict="unknown", proven=False)

    def answer(self) -> Answer:
        wish = grounded(self.router, self.reading)
        if employee := granting(self.router, wish):
            self._note(verdict="already", faults=tuple(self.router.workday(employee).faults))
            return self._sealed()
        return self.answer_over(ways_of(self.router, wish, self.budget), wish)

    def answer_over(self, found: Ways, wish: Reading) -> Answer:
        ways = found.ways
        if not found.complete:
            self._open.update(get_args(Part))
        if found.stranded:
            reason = Reason(kind="time", rules=("time",), task=wish.task, stranded=found.stranded)
            verdict = "blocked" if found.complete else "unknown"
            self._note(verdict=verdict, reason=reason, options=Options())
            names = self.router.day.shifts_of(wish.employee or "")
            ways = [Way(self.router, name, _freed(wish)) for name in names]
        elif not self._is_possible(ways):
            self._explain_the_block(ways)
        if self._answer.outcome is None and self.reading.widen and wish.task:
            self._look_across_the_team(ways, wish)
        self._note_faults(wish)
        return self._sealed()

    @property
    def _chooser(self) -> _Chooser:
        if self.method == "ilp":
            from wsrp_engine.explain import reference

            return _Chooser(reference.as_is, reference.fewest, reference.gentlest)
        return _Chooser(choice.as_is, choice.fewest, gentlest)

    def _is_possible(self, ways: Sequence[Way]) -> bool:
        """A way that works needs nothing after it, so it may then have all the time."""
        budget = self.budget.share(0.45)
        is_long = any(len(way.workday.tasks) >= MOST_NODES_OF_A_SHORT_ROUTE for way in ways)
        if self.method == "auto" and is_long and not ways[0].bars:
            found = choice.first_then_best(ways, budget, self.budget.share(_SHARE_FOR_SEARCH))
        else:
            found = self._chooser.as_is(ways, budget)
        self._unless(found.proven, "verdict")
        if outcome := found.outcome(self.is_calm):
            self._note(verdict=outcome.verdict, outcome=outcome)
            self._unless("verdict" not in self._open, "fewest", "gentlest")
        elif "verdict" not in self._open:
            self._note(verdict="blocked")
        return outcome is not None

    def _explain_the_block(self, ways: Sequence[Way]) -> None:
        self._note(pending=("options", "team") if self.reading.widen else ("options",))
        self._find_reason(ways)
        self._report()
        budget, chooser = self.budget.share(0.9 if self.reading.widen else 1), self._chooser
        # A route that is hard for one option is seldom hard for both, so the first gets most.
        licence = Licence.of_fewest(self.reading)
        fewest = self._option("fewest", ways, licence, chooser.fewest, budget.share(0.8))
        if fewest and fewest.changes:
            self._note(options=Options(fewest=fewest))
            self._report()
        licence = Licence.of_gentlest(self.reading)
        if fewest and _only_raises_limits(fewest, ways) and "fewest" not in self._open:
            gentlest: Option | None = fewest
        else:
            gentlest = self._option("gentlest", ways, licence, chooser.gentlest, budget.share(0.8))
        self._note(options=Options(gentlest=gentlest, fewest=fewest), pending=())
        for option in (fewest, gentlest):
            if option and not option.changes:
                # The verdict ran out of time, and the search for changes found that none is needed.
                outcome = Outcome(**{key: value for key, value in option if key != "changes"})
                self._note(verdict=outcome.verdict, outcome=outcome, reason=None, options=None)
                if option is fewest and "fewest" not in self._open:
                    self._open.clear()
                return
        if self._answer.verdict == "unknown" and "fewest" not in self._open:
            # Nor could it find a way with no change, and it tried them all.
            self._open.discard("verdict")
            self._note(verdict="blocked")
            self._find_reason(ways)
        if self._answer.verdict == "blocked":
            self._find_conflict(ways, budget)
        if not (fewest or gentlest) and self.reading.task and not self._open:
            self._find_closest(ways, budget)
        if any(way.placing.kept for way in ways) and not ways[0].bars:
            self._look_in_other_orders(ways)

    def _find_reason(self, ways: Sequence[Way]) -> None:
        if self._answer.verdict == "unknown":
            reason, _ = nearest_miss(ways, self.budget.share(0.1))
            self._note(reason=reason if reason.short_by else None)
            return
        reason, proven = reason_of(ways, self.budget.share(0.15))
        self._note(reason=reason, harmless=harmless(ways[:200]))
        self._unless(proven, "reason")

    def _find_conflict(self, ways: Sequence[Way], budget: Budget) -> None:
        """Only for one employee and one task in any order."""
        way, reason = ways[0], self._answer.reason
        asked = way.placing.asked
        if not (reason and asked and way.placing == Placing(asked, starts=way.placing.starts)):
            return
        conflict: tuple[str, ...] | None = None
        if way.bars and reason.candidates == 1:
            conflict = (reason.lacks[0].task if reason.lacks else asked,)
        elif len(ways) == 1:
            conflict = conflict_of(way, budget)
            self._unless(conflict is not None, "reason")
        self._note(reason=reason.model_copy(update={"conflict": conflict}))

    def _option(
        self, part: Part, ways: Sequence[Way], licence: Licence, choose: Choose, budget: Budget
    ) -> Option | None:
        # PuLP is slow to import, and a wish that is possible as it is never needs it.
        from wsrp_engine.explain.options import option_of

        pick, proven, _ = with_fewest_limits(ways, licence, choose, budget.share(_SHARE_FOR_SEARCH))
        option, is_least = option_of(pick, proven, self.budget) if pick else (None, True)
        self._unless(proven and is_least, part)
        return option

    def _find_closest(self, ways: Sequence[Way], budget: Budget) -> None:
        from wsrp_engine.explain.options import closest_of

        licence = Licence.of_both(self.reading)
        raised = (way.relaxed(way.workday.limits) for way in ways)
        admitted = [
            lifted if licence.admits(lifted) else way
            for way, lifted in zip(ways, raised, strict=True)
            if licence.admits(way)
        ]
        closest, proven = closest_of(admitted, licence, budget)
        self._note(closest=closest)
        self._unless(proven, "reason")

    def _look_in_other_orders(self, ways: Sequence[Way]) -> None:
        """A new task may then go anywhere; a move keeps the position that was asked for."""
        freed = {"scope": "reordered"}
        wish = grounded(self.router, self.reading)
        if wish.wish == "move":
            free = ways_of(self.router, wish.model_copy(update=freed), self.budget).ways
            free = free if wish.after or wish.before or wish.starts else []
        else:
            free = [
                replace(way, placing=_freed(wish, way.placing.asked), is_blocked=False)
                for way in ways
            ]
        aside = Budget(min(_SECONDS_FOR_AN_ASIDE, self.budget.left * 0.8), self.budget.cancel)
        self._note(elsewhere=choice.as_is(free, aside).outcome(self.is_calm))

    def _look_across_the_team(self, ways: Sequence[Way], wish: Reading) -> None:
        assert wish.task
        self._note(pending=("team",))
        if wish.employee and wish.task not in self.router.plan.owner_of:
            placing, budget = _freed(wish), self.budget.share(0.5)
            self._note(others=colleagues(self.router, placing, wish.employee, budget, self.is_calm))
        self._report()
        team, looked = hand_over(self.router, ways, self.budget.share(0.95), self.further)
        self._note(team=team, looked=looked, pending=())

    def _note_faults(self, wish: Reading) -> None:
        answer = self._answer
        options = answer.options or Options()
        parts = (answer.outcome, answer.reason, options.gentlest, options.fewest, answer.harmless)
        named = self.router.day.shifts_of(wish.employee or "")
        names = dict.fromkeys([*named, *(part.employee for part in parts if part)])
        self._note(faults=tuple(f for n in names if n for f in self.router.workday(n).faults))

    def _sealed(self) -> Answer:
        """Under a caveat, nothing is proven."""
        caveats = self.router.day.caveats
        settled = tuple(part for part in get_args(Part) if part not in self._open and not caveats)
        self._note(proven=not (self._open or caveats), settled=settled, caveats=caveats)
        return self._answer

    def _unless(self, is_proven: bool, *parts: Part | Literal["reason"]) -> None:
        self._open.update(() if is_proven else parts)

    def _note(self, **parts: Any) -> None:
        self._answer = self._answer.model_copy(update=parts)

    def _report(self) -> None:
        if self.on_progress:
            self.on_progress(self._answer)


def _only_raises_limits(option: Option, ways: Sequence[Way]) -> bool:
    """And limits that every order of every way exceeds, so that no cut could spare one."""
    if len(ways) > 1 or not all(change.what in LIMITS for change in option.changes):
        return False
    exceeded = {gauge.key for gauge in ways[0].strict_problem.gauges if gauge.is_always_exceeded}
    return len(exceeded) == len(option.changes)


def _freed(wish: Reading, task: str | None = None) -> Placing:
    return Placing(task or wish.task, starts=starts_of(wish))
