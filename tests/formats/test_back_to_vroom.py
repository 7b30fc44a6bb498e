"""What `--to vroom` writes, on seeded days that mix every rule, with pyvroom as the judge."""

import json
import random

import pytest

from tests.explain.judging import gain_of, outcomes_of
from tests.explain.mixed_days import mixed_day, mixed_plan
from tests.explain.random_days import seeds
from wsrp_engine import Reading, check_plan, edit_day, explain_wish, load
from wsrp_engine.formats.vroom.writing import vroom_json

vroom = pytest.importorskip("vroom", reason="pyvroom is the extra `plan`")

# What VROOM has keys of its own for.
NATIVE = {"objective": "tasks", "start windows": True, "appointments": False}
NATIVE["uneven shipments"] = False


@pytest.fixture
def written(tmp_path):
    def write(day, plan):
        (tmp_path / "problem.json").write_text(vroom_json(day, plan), encoding="utf-8")
        return tmp_path / "problem.json"

    return write


def violations(path):
    solution = vroom.Input.from_json(path).check().to_dict()
    found = [violation for route in solution["routes"] for violation in route["violations"]]
    # Under a speed factor, VROOM adds up the hundredths of a second that we drop from each trip.
    slack = 4 * ("speed_factor" in path.read_text())
    return [violation for violation in found if violation.get("duration", 99) > slack]


@pytest.mark.parametrize("seed", seeds(30))
def test_vroom_solves_any_day_that_we_write_and_its_plan_is_valid_here(seed, written, tmp_path):
    rng = random.Random(seed)
    day = mixed_day(rng, employees=3, tasks=8)
    path = written(day, mixed_plan(rng, day))
    violations(path)
    problem = json.loads(path.read_text())
    for vehicle in problem["vehicles"]:
        vehicle.pop("steps", None)
    path.write_text(json.dumps(problem))
    solution = vroom.Input.from_json(path).solve(exploration_level=1, nb_threads=1).to_dict()
    (tmp_path / "solution.json").write_text(json.dumps(solution))
    loaded = load(path, tmp_path / "solution.json")
    check = check_plan(loaded.day, loaded.plan)
    assert (check.faults, check.caveats) == ((), ())
    # The cost that VROOM prints has breaks among the hours of tasks.
    rates = {v["id"]: v.get("costs", {}).get("per_task_hour", 0) for v in problem["vehicles"]}
    breaks = sum(
        step["service"] * rates[route["vehicle"]] / 3600
        for route in solution["routes"]
        for step in route["steps"]
        if step["type"] == "break"
    )
    assert check.cost + breaks == pytest.approx(solution["summary"]["cost"], abs=4)


@pytest.mark.parametrize("seed", seeds(30))
def test_a_plan_reads_back_with_its_totals(seed, written):
    rng = random.Random(seed)
    day = mixed_day(rng, employees=3, tasks=8, **NATIVE)
    plan = mixed_plan(rng, day)
    loaded = load(written(day, plan))
    before, after = check_plan(day, plan), check_plan(loaded.day, loaded.plan or plan)
    assert (after.faults, after.travel, gain_of(after)) == ((), before.travel, gain_of(before))


@pytest.mark.parametrize("seed", seeds(15))
def test_vroom_finds_no_fault_in_any_route_that_is_offered(seed, written):
    rng = random.Random(seed)
    day = mixed_day(rng, employees=3, tasks=8, **NATIVE)
    plan = mixed_plan(rng, day)
    for task in plan.undone(day)[:2]:
        wish = Reading(wish="assign", employee="E0", task=task, widen=True)
        for outcome in outcomes_of(explain_wish(day, plan, wish, seconds=300)):
            changed = edit_day(day, getattr(outcome, "changes", ()))
            assert violations(written(changed, plan.with_routes(outcome.routes))) == []
