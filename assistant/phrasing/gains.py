"""What a new plan gains or loses, in the terms that its day is judged by."""

from typing import Any

from assistant.catalogue import say
from assistant.phrasing.words import phrase, second_length, sentences
from assistant.state import State
from wsrp_engine.catalogue import lasting, listed
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.explain.answer import gains as figures_of
from wsrp_engine.model.clock import exact
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.model.totals import travel_of

_LENGTHS = ("work", "travel")


def effect(outcome: Outcome) -> str:
    """In brief: "+50 min work, no extra travel"."""
    parts = [signed(figure, amount) for figure, amount in _figures(outcome) if amount]
    return ", ".join(parts if outcome.travel else [*parts, say("gain-no-travel")])


def signed(figure: str, amount: float) -> str:
    size = lasting(amount, short=True) if figure in _LENGTHS else abs(amount)
    return say(f"signed-{figure}", sign="+" if amount >= 0 else "-", amount=size)


def more_or_less(figure: str, amount: float) -> str:
    size = lasting(amount) if figure in _LENGTHS else abs(amount)
    return say(f"more-of-{figure}" if amount > 0 else f"less-of-{figure}", amount=size)


def gains_in_words(outcome: Outcome) -> list[str]:
    return [more_or_less(figure, amount) for figure, amount in _figures(outcome) if amount]


def comparison(day: Day, plan: Plan, outcome: Outcome, what: str) -> str:
    """`what` says who can do what. The figures follow it, and then which of them decides."""
    gains = gains_in_words(outcome)
    if not gains:
        return say(f"same-{day.objective}", what=what)
    text = listed(gains if outcome.travel else [*gains, say("gain-no-travel")])
    if len(outcome.routes) > 1:
        text = say("gains-shared", gains=text, shares=listed(_travel_shares(day, plan, outcome)))
    return sentences(say("gains-with", what=what, gains=text), _what_decides(day, plan, outcome))


def totals(state: State) -> dict[str, Any]:
    return state.check.model_dump(include={"work", "travel", "priority", "tasks", "cost"})


def difference(before: State, after: State) -> dict[str, Any]:
    old = totals(before)
    return {
        figure: (exact if figure in _LENGTHS else _rounded)(amount - old.get(figure, 0))
        for figure, amount in totals(after).items()
    }


def on_top_of(first: Outcome, then: Outcome) -> Outcome:
    """The second, with the figures of both."""
    sums = {
        figure: (exact if figure in _LENGTHS else _rounded)(amount + (getattr(first, figure) or 0))
        for figure, amount in figures_of(then).items()
    }
    return then.model_copy(update=sums)


def totals_in_words(state: State) -> str:
    check, faults = state.check, len(state.check.faults)
    done = {"done": len(state.plan.owner_of), "all": len(state.day.tasks)}
    return sentences(
        say("plan-totals", **done, amounts=work_and_travel(check.work, check.travel)),
        "" if check.cost is None else say("plan-cost", cost=check.cost),
        say("plan-priority", priority=check.priority or 0) if state.day.has_priorities else "",
        say("plan-with-faults", count=faults) if faults else "",
    )


def work_and_travel(work: float, travel: float) -> str:
    lengths = {"work": lasting(work, short=True), "travel": second_length(travel, work)}
    return say("work-and-travel", **lengths)


def _rounded(amount: float) -> float:
    return round(amount, 4)


def _figures(outcome: Outcome) -> list[tuple[str, float]]:
    """In the order in which they count, and travel in any case."""
    ranks = ("work",) if outcome.cost is None else ("tasks", "cost")
    return [(figure, getattr(outcome, figure) or 0) for figure in ("priority", *ranks, "travel")]


def _travel_shares(day: Day, plan: Plan, outcome: Outcome) -> list[str]:
    shares = []
    for route in outcome.routes:
        extra = exact(travel_of(day, route) - travel_of(day, plan.route_of(route.employee)))
        way = "more" if extra > 0 else "less" if extra else "same"
        length = lasting(extra, short=True)
        shares.append(phrase(f"travels-{way}", employee=route.employee, length=length))
    return shares


def _what_decides(day: Day, plan: Plan, outcome: Outcome) -> str:
    """Said only where the verdict goes against a figure that the dispatcher sees."""
    if outcome.priority and outcome.task and outcome.dropped:
        new, old = day.task_by_id[outcome.task], day.task_by_id[outcome.dropped]
        priorities = {"new": new.priority, "old": old.priority}
        return phrase("decides-priorities", task=new.id, old_task=old.id, **priorities)
    if outcome.priority:
        return say("decides-priority") if outcome.priority < 0 else ""
    if outcome.cost is None:
        return say("decides-work") if outcome.work < 0 and outcome.travel < 0 else ""
    if outcome.tasks:
        return say("decides-tasks") if outcome.tasks < 0 and outcome.cost < 0 else ""
    if outcome.travel < 0 < outcome.cost:
        for name in (route.employee for route in outcome.routes if route.visits):
            costs = day.employee_by_name[name].costs
            if costs and costs.fixed and not plan.route_of(name).visits:
                in_use = sum(bool(route.visits) for route in plan.routes)
                return phrase("decides-van", employee=name, cost=costs.fixed, count=in_use)
    return say("decides-cost") if outcome.travel * outcome.cost < 0 else ""
