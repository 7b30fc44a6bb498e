"""Choosing among ways with no search: Model 2 on each of them, rank by rank (`--method ilp`)."""

from collections.abc import Callable, Sequence
from typing import Any

from wsrp_engine.budget import Budget
from wsrp_engine.explain.picks import Choice, Pick, Pose
from wsrp_engine.explain.way import Way
from wsrp_engine.milp import minimise, whole
from wsrp_engine.routing.model2 import Model2

# Each rank is the model's expression and the way's own constant; either may be 0.
Ranks = Callable[[Model2, Way], list[tuple[Any, int]]]


def as_is(ways: Sequence[Way], budget: Budget) -> Choice:
    return _best(ways, lambda way: way.problem, _work_then_travel, budget)


def fewest(ways: Sequence[Way], pose: Pose, budget: Budget) -> Choice:
    def ranks(model: Model2, way: Way) -> list[tuple[Any, int]]:
        return [(model.changes, len(way.lacks)), (model.minutes, 0), *_work_then_travel(model, way)]

    return _best(ways, pose, ranks, budget)


def gentlest(ways: Sequence[Way], pose: Pose, budget: Budget) -> Choice:
    def ranks(model: Model2, way: Way) -> list[tuple[Any, int]]:
        first = [(model.cut, 0), (model.largest, 0), (model.changes, len(way.lacks))]
        return [*first, *_work_then_travel(model, way), (model.minutes, 0)]

    return _best(ways, pose, ranks, budget, capped=True)


def _work_then_travel(model: Model2, way: Way) -> list[tuple[Any, int]]:
    return [(0, -way.work), (model.travel, way.travel_offset)]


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
        if not all(call.windows for call in problem.calls):
            continue
        model = Model2(problem)
        ranks = ranks_of(model, way)
        if problem.order_free and not problem.must_differ:
            ranks.append((model.leaves_present_order(), 0))
        for level, (expression, constant) in enumerate(ranks):
            if isinstance(expression, int):
                continue
            solved = minimise(model.model, expression, budget)
            proven &= solved.proven
            if not solved.found:
                break
            figures = [whole(rank) + offset for rank, offset in ranks]
            if best is None or figures < best_figures:
                posed = problem.capped(whole(model.largest)) if capped else problem
                order = model.solution().order
                best = Pick(way, posed, order, whole(model.cut), whole(model.changes))
                best_figures = figures
            if figures[: level + 1] > best_figures[: level + 1]:
                break
            model.require(expression <= figures[level] - constant)
    return Choice(best, proven)
