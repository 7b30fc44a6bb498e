"""Planning and improving on seeded days that mix every rule."""

import random
from contextlib import closing
from importlib.util import find_spec

import pytest

from tests.explain import brute_force
from tests.explain.judging import gain_of
from tests.explain.mixed_days import mixed_day, mixed_plan
from tests.explain.random_days import seeds
from tests.planning.tiny import AMPLE, best_by_brute_force
from wsrp_engine.budget import Budget
from wsrp_engine.planning import vroom_client
from wsrp_engine.planning.draft import NO_PLAN, Draft
from wsrp_engine.planning.planner import improve, make_plan
from wsrp_engine.planning.proof import Proof
from wsrp_engine.rules.checker import check_plan


def sound_day(rng, **sizes):
    """Nobody's appointments alone take them over a limit."""
    days = iter(lambda: mixed_day(rng, **sizes), None)
    return next(day for day in days if check_plan(day, NO_PLAN).valid)


def score_of(day, plan):
    check = check_plan(day, plan)
    assert check.faults == ()
    assert all(brute_force.planned(day, route).obeys() for route in plan.routes)
    return gain_of(check)


@pytest.mark.parametrize("seed", seeds(20))
def test_model_1_alone_finds_the_best_plan(seed):
    day = sound_day(random.Random(seed), tasks=4)
    draft = Draft(day)
    crew = draft.whole_crew()
    Proof(day, draft.fixed_cost).pursue(crew, Budget(AMPLE))
    draft.offer(crew)
    assert score_of(day, draft.plan) == brute_force.rounded(best_by_brute_force(day))


@pytest.mark.parametrize("seed", seeds(8))
def test_an_exact_plan_is_the_best_and_is_proven(seed, monkeypatch):
    monkeypatch.setattr(vroom_client, "find_spec", lambda _: None)
    day = sound_day(random.Random(-seed), tasks=5)
    planned = make_plan(day, seconds=AMPLE, exact=True)
    assert score_of(day, planned.plan) == brute_force.rounded(best_by_brute_force(day))
    assert planned.proven


@pytest.mark.parametrize("seed", seeds(20))
def test_improving_breaks_no_rule_and_loses_nothing(seed):
    rng = random.Random(seed)
    day = sound_day(rng, employees=3, tasks=10)
    plan = mixed_plan(rng, day)
    assert score_of(day, improve(day, plan, Budget(AMPLE)).plan) >= score_of(day, plan)


@pytest.mark.skipif(not find_spec("vroom"), reason="pyvroom is not installed")
def test_vroom_takes_every_day_and_its_routes_obey_our_rules():
    done = 0
    with closing(vroom_client.Vroom()) as vroom:
        for seed in seeds(40):
            day = sound_day(random.Random(seed), employees=3, tasks=9)
            draft, budget = Draft(day), Budget(AMPLE)
            draft.offer(vroom.order(draft.network(draft.whole), 1, budget).crew(budget))
            score_of(day, draft.plan)
            done += len(draft.plan.owner_of)
    assert done
