"""An answer's figures, and its routes held against the rules."""

import pytest

from tests.explain.brute_force import rounded
from tests.explain.plain_rules import sec
from wsrp_engine.model.clock import exact
from wsrp_engine.model.edits import LIMITS, edit_day
from wsrp_engine.rules.checker import check_plan


def figures(answer):
    found = {"verdict": answer.verdict}
    if answer.outcome:
        found["gain"] = gain_of(answer.outcome)
    for name, option in answer.options or ():
        if option:
            limits = sum(change.what in LIMITS for change in option.changes)
            found[name] = {"limits": limits, "changes": len(option.changes) - limits}
            found[name] |= {"minutes": option.minutes, "gain": gain_of(option)}
            if name == "gentlest":
                found[name] |= {"cut": option.cut, "largest": option.largest}
    return found


def gain_of(outcome):
    """An outcome's or a check's, as `Tour.score` counts it."""
    if outcome.cost is None:
        return rounded((outcome.priority or 0, sec(outcome.work), -sec(outcome.travel)))
    return rounded((outcome.priority, outcome.tasks, -outcome.cost))


def outcomes_of(answer):
    options = [option for _, option in answer.options or ()]
    found = [answer.outcome, answer.elsewhere, answer.team, *options, *(answer.others or ())]
    return list(filter(None, found))


def assert_routes_hold(day, plan, answer):
    """No outcome adds a fault, its own route has none, and its totals are the checker's."""
    before = check_plan(day, plan)
    known = {(fault.employee, fault.rule, fault.task) for fault in before.faults}
    for outcome in outcomes_of(answer):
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
