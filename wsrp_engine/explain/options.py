"""From a chosen order to the changes that the user sees, which are always solved by Model 2."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Closest, Option
from wsrp_engine.explain.leeway import Leeway, elastic
from wsrp_engine.explain.picks import Pick, cheapest_way
from wsrp_engine.explain.way import Way
from wsrp_engine.milp import minimise, whole
from wsrp_engine.model.edits import Change, edit_day
from wsrp_engine.routing.model2 import Model2, Solution
from wsrp_engine.routing.problem import ENDLESS, LEAST_CUT, RouteProblem


def option_of(pick: Pick, budget: Budget) -> tuple[Option | None, bool]:
    """The option, unless the time runs out first, and whether its amounts are proven least."""
    way, problem = pick.way, pick.problem.near(pick.order)
    model = Model2(problem)
    model.require(model.cut <= pick.cut)
    model.require(model.changes <= pick.changes)
    objective = (pick.changes + 1) * model.minutes + model.changes_to_others
    solved = minimise(model.model, objective, budget)
    if not solved.found:
        return None, False
    solution = model.solution()
    changes = (*way.raises, *_changes(way, problem, solution))
    day = edit_day(way.own_day(), changes)
    outcome = way.outcome(_changed(problem, solution), pick.order, day, whole(model.cut))
    return Option(**dict(outcome), changes=changes), solved.proven


def closest_of(ways: Sequence[Way], leeway: Leeway, budget: Budget) -> tuple[Closest | None, bool]:
    """The paper's third outcome: what is still missing once every allowed change is made."""

    def pose(way: Way) -> RouteProblem:
        problem = leeway.pose(way).widened()
        calls = [c._replace(duration=c.duration - c.cut, cut=0) for c in problem.calls]
        assert problem.asked is not None
        calls[problem.asked] = elastic(calls[problem.asked])
        return replace(problem, calls=tuple(calls))

    choice = cheapest_way(ways, pose, LEAST_CUT, budget.share(0.7), bounded=False)
    pick = choice.pick
    if pick is None or not pick.cut or _has_endless_leg(pick):
        return None, choice.proven
    problem = _with_gap(leeway.pose(pick.way), pick.cut).near(pick.order)
    model = Model2(problem)
    proven = choice.proven
    for rank in (model.cut, model.changes, model.minutes):
        solved = minimise(model.model, rank, budget)
        if not solved.found:
            return None, solved.proven
        proven &= solved.proven
        model.require(rank <= whole(rank))
    changes = (*pick.way.raises, *_changes(pick.way, problem, model.solution()))
    return Closest(changes=changes, short_by=pick.cut, employee=pick.way.employee), proven


def _has_endless_leg(pick: Pick) -> bool:
    stops = [pick.problem.depot, *pick.order, pick.problem.depot]
    return any(pick.problem.legs[a][b] >= ENDLESS for a, b in pairwise(stops))


def _with_gap(problem: RouteProblem, gap: int) -> RouteProblem:
    assert problem.asked is not None
    calls = list(problem.calls)
    asked = calls[problem.asked]
    calls[problem.asked] = asked._replace(
        duration=asked.duration - gap, not_after=asked.not_after + gap
    )
    return replace(problem, calls=tuple(calls))


def _changes(way: Way, problem: RouteProblem, solution: Solution) -> Iterator[Change]:
    start, end = way.workday.employee.shift
    if solution.start_earlier:
        new = start - solution.start_earlier
        yield Change(what="shift_start", who=way.employee, old=start, new=new)
    for index, (window, earlier, later, cut) in solution.amounts.items():
        if who := problem.calls[index].task:
            task = way.router.day.task_by_id[who]
            opens, closes = task.windows[window]
            if earlier:
                yield Change(what="opens", who=who, old=opens, new=opens - earlier, window=window)
            if later:
                yield Change(what="closes", who=who, old=closes, new=closes + later, window=window)
            if cut:
                yield Change(what="duration", who=who, old=task.duration, new=task.duration - cut)
    if solution.end_later:
        yield Change(what="shift_end", who=way.employee, old=end, new=end + solution.end_later)


def _changed(problem: RouteProblem, solution: Solution) -> RouteProblem:
    calls = list(problem.calls)
    for index, (window, earlier, later, cut) in solution.amounts.items():
        call = calls[index]
        windows = list(call.windows)
        windows[window] = (windows[window][0] - earlier, windows[window][1] + later)
        calls[index] = call._replace(windows=tuple(windows), duration=call.duration - cut)
    return replace(
        problem,
        calls=tuple(calls),
        start=problem.start - solution.start_earlier,
        end=problem.end + solution.end_later,
    )
