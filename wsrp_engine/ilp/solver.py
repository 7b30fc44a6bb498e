"""Solving a PuLP model with HiGHS, alike under PuLP 3 and 4, on time and cancellable."""

from typing import Any, NamedTuple

import highspy
import pulp

from wsrp_engine.budget import Budget


class Solved(NamedTuple):
    # The model's variables hold a solution.
    found: bool
    # That solution is the best, or there is none.
    proven: bool


def minimise(model: Any, objective: Any, budget: Budget, **options: Any) -> Solved:
    """`options` are HiGHS's own. Raises `Cancelled`."""
    if budget.spent():
        return Solved(found=False, proven=False)

    def interrupt(_kind: Any, _message: Any, _out: Any, request: Any, _data: Any) -> None:
        request.user_interrupt = budget.cancel.is_set() or not budget.left

    model.setObjective(pulp.lpSum([objective]))
    model.solve(
        pulp.HiGHS(
            msg=False,
            output_flag=False,
            # The default gap would pass a wrong lower rank of a weighted objective as the best.
            gapRel=0,
            timeLimit=budget.left,
            callbackTuple=(interrupt, None),
            callbacksToActivate=[highspy.cb.HighsCallbackType.kCallbackMipInterrupt],
            **options,
        )
    )
    budget.spent()
    # PuLP 3 calls a solve that was stopped "Optimal", so only HiGHS is believed.
    status = highspy.HighsModelStatus
    return Solved(
        found=model.solverModel.getInfo().primal_solution_status == 2,
        proven=model.solverModel.getModelStatus()
        in (status.kOptimal, status.kInfeasible, status.kUnboundedOrInfeasible),
    )


def whole(expression: Any) -> int:
    """The value of an integer expression in the last solution, free of the solver's rounding."""
    value: float = pulp.value(expression) or 0
    return round(value)
