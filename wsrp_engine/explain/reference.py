"""Choosing among ways with no search: Model 2 on each of them, rank by rank (`--method ilp`)."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.explain.choice import Choice, Pick, Pose
from wsrp_engine.explain.way import Way
from wsrp_engine.ilp.model2 import Model2
from wsrp_engine.ilp.solver import whole
from wsrp_engine.model.totals import task_rate
from wsrp_engine.rules.problem import MINUTE


class _Rank(NamedTuple):
    """Its figure is the expression in this unit, plus a constant of the way's own."""

    expression: Any
    constant: int = 0
    unit: int = 1
    per_minute_cut: int = 0


Ranks = Callable[[Model2, Way], list[_Rank]]


def as_is(ways: Sequence[Way], budget: Budget) -> Choice:
    qualified = [way for way in ways if not way.bars]
    return _best(qualified, lambda way: way.problem, _worth_then_cost, budget)


def fewest(ways: Sequence[Way], pose: Pose, budget: Budget) -> Choice:
    def ranks(model: Model2, way: Way) -> list[_Rank]:
        first = [_Rank(model.changes, len(way.lacks)), _Rank(model.minutes)]
        return [*first, *_worth_then_cost(model, way)]

    return _best(ways, pose, ranks, budget)


def gentlest(ways: Sequence[Way], pose: Pose, budget: Budget) -> Choice:
    def ranks(model: Model2, way: Way) -> list[_Rank]:
        first = [_Rank(model.cut), _Rank(model.largest), _Rank(model.changes, len(way.lacks))]
        return [*first, *_worth_then_cost(model, way), _Rank(model.minutes)]

    return _best(ways, pose, ranks, budget, capped=True)


def _worth_then_cost(model: Model2, way: Way) -> list[_Rank]:
    cost, unit = model.cost()
    saved = task_rate(way.workday.employee) * MINUTE
    return [_Rank(0, -way.worth), _Rank(cost, way.cost_offset, unit, -saved)]


def _best(
    ways: Sequence[Way], pose: Pose, ranks_of: Ranks, budget: Budget, capped: bool = False
) -> Choice:
    best: Pick | None = None
    best_figures: list[int] = []
    proven = True
    for way in ways:
        if budget.spent():
            return Choice(best, proven=False)
        problem = pose(way)
        if not all(node.windows for node in problem.nodes):
            continue
        model = Model2(problem)
        ranks = ranks_of(model, way)
        if problem.order_free and not problem.must_differ:
            ranks.append(_Rank(model.leaves_present_order()))
        for level, rank in enumerate(ranks):
            if isinstance(rank.expression, int):
                continue
            solved = model.solve(rank.expression, budget)
            proven &= solved.proven
            if not solved.found:
                break
            cut, order = whole(model.cut), model.solution().order
            values = [whole(each.expression) for each in ranks]
            figures = [
                value * unit + constant + per_cut * cut
                for value, (_, constant, unit, per_cut) in zip(values, ranks, strict=True)
            ]
            if best is None or figures < best_figures:
                posed = problem.capped(whole(model.largest) * MINUTE) if capped else problem
                amounts = cut * MINUTE, whole(model.changes), whole(model.minutes) * MINUTE
                best, best_figures = Pick(way, posed, order, *amounts), figures
            if figures[: level + 1] > best_figures[: level + 1]:
                break
            model.require(rank.expression <= values[level] + 0.5)
    return Choice(best, proven)
