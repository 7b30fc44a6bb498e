"""The course's workbooks, with the plans that others made for them, and made-up exports."""

import pytest

from tests.formats.builders import refusal
from tests.formats.stand_ins import nominatim, serving
from tests.support import SHARED, needs_shared
from wsrp_engine.formats import load
from wsrp_engine.rules.checker import check_plan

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


@pytest.mark.parametrize(
    ("name", "durations", "owners"),
    [
        ("1-jobber-visits.csv", {"701": 90, "702": 60}, {"701": "Dana Reyes", "702": "Omar Pike"}),
        ("2-servicetitan-jobs.xlsx", {"8101": 120}, {"8101": "Dana Reyes"}),
        ("3-salesforce", {"SA-1001": 120}, None),
        ("4-optimoroute-orders.xlsx", {"ORD-1": 60}, None),
        (
            "5-routific-routes.csv",
            {"Pat Vole": 60, "Lee Marsh": 45},
            {"Pat Vole": "Dana Reyes", "Lee Marsh": "Omar Pike"},
        ),
        ("6-route4me", {"R-1": 60, "R-2": 45}, None),
        ("7-housecall-jobs.xlsx", {"1041": 90}, {"1041": "Dana Reyes"}),
        (
            "8-dispatch-board.xlsx",
            {"501": 60, "503": 90},
            {"501": "Dana Reyes", "503": "Omar Pike"},
        ),
    ],
)
def test_exports_in_the_shape_of_real_products(name, durations, owners):
    streets = {"Quill": (39.97, -83.02), "Fen": (40.01, -82.98), "Yard": (39.96, -83.0)}
    path = SHARED / "real-days" / "files" / "exports" / name
    with serving(nominatim(streets)) as server:
        loaded = load(path, date="2026-03-03", geocoder=server.url)
    assert {task.id: task.duration for task in loaded.day.tasks} == durations
    assert (loaded.plan and loaded.plan.owner_of, loaded.day.caveats) == (owners, ())
    assert loaded.plan is None or check_plan(loaded.day, loaded.plan).valid
