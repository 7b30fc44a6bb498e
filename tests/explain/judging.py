"""An answer's figures, and its routes held against the rules."""

import pytest

from wsrp_engine.model.clock import exact
from wsrp_engine.model.edits import edit_day
from wsrp_engine.rules.checker import check_plan


def figures(answer):
    found = {"verdict": answer.verdict}
    if answer.outcome:
        found |= {"work": answer.outcome.work, "travel": answer.outcome.travel}
    for name, option in answer.options or ():
        if option:
            found[name] = {"changes": len(option.changes), "minutes": option.minutes}
            found[name] |= {"work": option.work, "travel": option.travel}
            if name == "gentlest":
                found[name] |= {"cut": option.cut, "largest": option.largest}
    return found


def assert_routes_hold(day, plan, answer):
    """No outcome adds a fault, its own route has none, and its totals are the checker's."""
    before = check_plan(day, plan)
    known = {(fault.employee, fault.rule, fault.task) for fault in before.faults}
    options = [option for _, option in answer.options or ()]
    outcomes = [answer.outcome, answer.elsewhere, answer.team, *options, *(answer.others or ())]
    for outcome in filter(None, outcomes):
        changed = edit_day(day, getattr(outcome, "changes", ()))
        after = check_plan(changed, plan.with_routes(outcome.routes))
        assert {(fault.employee, fault.rule, fault.task) for fault in after.faults} <= known
        assert not [fault for fault in after.faults if fault.employee == outcome.employee]
        assert exact(after.work - before.work) == outcome.work
        assert exact(after.travel - before.travel) == outcome.travel
        if outcome.cost is not None:
            assert after.cost - before.cost == pytest.approx(outcome.cost, abs=1e-4)
            assert (after.priority - before.priority, after.tasks - before.tasks) == outcome.score[
                :2
            ]
