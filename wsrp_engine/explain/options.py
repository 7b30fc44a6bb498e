"""From a chosen order to the changes that the user sees, which are always solved by Model 2."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from wsrp_engine.budget import Budget
from wsrp_engine.errors import InternalError
from wsrp_engine.explain.allowance import Licence
from wsrp_engine.explain.answer import Closest, Option
from wsrp_engine.explain.choice import Pick, cheapest_way
from wsrp_engine.explain.way import Way
from wsrp_engine.ilp.model2 import Model2, Solution
from wsrp_engine.ilp.solver import whole
from wsrp_engine.model.clock import minutes
from wsrp_engine.model.edits import Change
from wsrp_engine.rules.all import RULES
from wsrp_engine.rules.problem import ENDLESS, MINUTE, RouteProblem
from wsrp_engine.rules.rule import Adjustment
from wsrp_engine.search.prices import LEAST_CUT


def option_of(pick: Pick, is_best: bool, budget: Budget) -> tuple[Option | None, bool]:
    """The option, unless the time runs out first, and whether its amounts are proven least.

    Raises `InternalError` if Model 2 cannot match the search, or beats what that proved best.
    """
    way, model = pick.way, Model2(pick.problem.in_order(pick.order))
    model.require(model.cut <= pick.cut // MINUTE)
    model.require(model.changes <= pick.changes)
    objective = (pick.changes + 1) * model.minutes + model.changes_to_others
    solved = model.solve(objective, budget.grace())
    solution = model.solution() if solved.found else None
    if solved.proven:
        searched = pick.cut, pick.changes, pick.amount
        modelled = solution and (
            whole(model.cut) * MINUTE,
            len(solution.amounts),
            whole(model.minutes) * MINUTE,
        )
        if modelled is None or modelled > searched or (is_best and modelled != searched):
            raise InternalError(f"The search found {searched}, and Model 2 found {modelled}.")
    if solution is None:
        return None, False
    changes = (*way.raises(pick.order), *_changes(way, solution))
    return Option(**dict(way.outcome(pick.order, changes)), changes=changes), solved.proven


def closest_of(
    ways: Sequence[Way], licence: Licence, budget: Budget
) -> tuple[Closest | None, bool]:
    """The paper's third outcome: what is still missing once every allowed change is made."""

    def pose(way: Way) -> RouteProblem:
        problem = licence.pose(way).widened()
        nodes = [node._replace(duration=node.duration - node.cut, cut=0) for node in problem.nodes]
        assert problem.asked is not None
        nodes[problem.asked] = nodes[problem.asked].elastic()
        return problem.with_nodes(nodes, step=1)

    choice = cheapest_way(ways, pose, LEAST_CUT, budget.share(0.7), bounded=False)
    pick = choice.pick
    if pick is None or not pick.cut or _has_endless_leg(pick):
        return None, choice.proven
    model = Model2(_with_gap(licence.pose(pick.way), pick.cut).in_order(pick.order))
    proven = choice.proven
    for rank in (model.cut, model.changes, model.minutes):
        solved = model.solve(rank, budget)
        if not solved.found:
            return None, solved.proven
        proven &= solved.proven
        model.require(rank <= whole(rank))
    changes = (*pick.way.raises(pick.order), *_changes(pick.way, model.solution()))
    return Closest(changes=changes, short_by=minutes(pick.cut), employee=pick.way.employee), proven


def _has_endless_leg(pick: Pick) -> bool:
    legs = pick.problem.legs.straight
    return any(legs[a, b] >= ENDLESS for a, b in pairwise([-1, *pick.order, -1]))


def _with_gap(problem: RouteProblem, gap: int) -> RouteProblem:
    """The asked task may start this much too late, and gives that time back."""
    assert problem.asked is not None
    nodes = list(problem.nodes)
    asked = nodes[problem.asked]
    later = 0 if asked.ends_inside else gap
    nodes[problem.asked] = asked._replace(
        duration=asked.duration - gap,
        not_after=asked.not_after + gap,
        windows=tuple(span._replace(closes=span.closes + later) for span in asked.windows),
    )
    return replace(problem, nodes=tuple(nodes))


def _changes(way: Way, solution: Solution) -> list[Change]:
    tasks, nodes = way.router.day.task_by_id, way.problem.nodes
    adjustments = [
        Adjustment(what, amount, None if node is None else tasks[nodes[node].task or ""], window)
        for what, amount, node, window in solution.amounts
    ]
    made = (rule.change(way.workday.employee, each) for each in adjustments for rule in RULES)
    return [change for change in made if change]
