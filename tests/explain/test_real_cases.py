"""The engine against answers worked out elsewhere, on days with a real solver's rules."""

import json

import pytest

from tests.explain.judging import assert_routes_hold
from tests.explain.test_shared_cases import day_and_plan
from tests.support import SHARED, needs_shared
from wsrp_engine.explain.inquiry import explain_wish
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import LIMITS

FILES = sorted((SHARED / "real-days" / "vroom").rglob("*.json"))
# The expected costs were rounded leg by leg.
COST_SLACK = 2


def assert_figures(answer, expect):
    assert answer.verdict == expect["verdict"]
    if answer.outcome:
        assert (answer.outcome.priority, answer.outcome.tasks) == (
            expect["priority"],
            expect["tasks"],
        )
        assert answer.outcome.cost == pytest.approx(expect["cost"], abs=COST_SLACK)
    if "rules" in expect:
        assert sorted(answer.reason.rules) in map(sorted, expect["rules"])
    if wanted := expect.get("fewest"):
        option = answer.options.fewest
        limits = sum(change.what in LIMITS for change in option.changes)
        found = {
            "limits": limits,
            "changes": len(option.changes) - limits,
            "minutes": option.minutes,
        }
        assert found == {key: wanted[key] for key in found}
        assert option.cost == pytest.approx(wanted["cost"], abs=COST_SLACK)
    elif "fewest" in expect:
        assert answer.options.fewest is None


@needs_shared
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_case_gives_its_figures_and_is_proven(path, tmp_path):
    day, plan, cases = day_and_plan(path, tmp_path)
    for case in cases:
        print(json.dumps(case))
        answer = explain_wish(day, plan, Reading(**case["reading"], widen=True), seconds=120)
        assert_figures(answer, case["expect"])
        assert answer.proven
        assert_routes_hold(day, plan, answer)
