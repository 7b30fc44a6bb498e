"""The course's workbooks, with the plans that others made for them."""

import pytest

from tests.formats.builders import refusal
from tests.support import SHARED, needs_shared
from wsrp_engine.formats import load
from wsrp_engine.model.rules import check_plan

pytestmark = needs_shared

PLANS = sorted((SHARED / "data" / "plans").glob("*/*"))
REFUSED = [plan for plan in PLANS if plan.stem.endswith("-wrong-ids")]


def workbook_of(plan):
    return SHARED / "data" / "workbooks" / f"Instance{plan.stem.partition('-')[0]}.xlsx"


@pytest.mark.parametrize("plan", [p for p in PLANS if p not in REFUSED], ids=lambda p: p.name)
def test_exactly_the_faulty_plans_have_faults(plan):
    lunch = "none" if "V1" in plan.stem else "12:00-14:00/60"
    for rule in (None, lunch):
        loaded = load(workbook_of(plan), plan, lunch=rule)
        assert check_plan(loaded.day, loaded.plan).valid != plan.stem.endswith("-faulty")


@pytest.mark.parametrize("plan", REFUSED, ids=lambda p: p.name)
def test_a_plan_with_wrong_ids_is_refused(plan):
    assert "Is it a plan for another day?" in refusal(workbook_of(plan), plan)
