"""A repair against every way of sharing out the tasks."""

import random
from itertools import combinations

import pytest

from tests.explain.random_days import random_day, random_plan
from tests.tiny import employee, plan, road, talk, task
from wsrp_engine.budget import Budget
from wsrp_engine.model.edits import Absence, Change
from wsrp_engine.model.totals import plan_totals
from wsrp_engine.questions.repair import repair
from wsrp_engine.questions.supposing import suppose
from wsrp_engine.search.router import Router


def most_work(router, tasks):
    sets = [frozenset(some) for size in range(len(tasks) + 1) for some in combinations(tasks, size)]
    done = {frozenset()}
    for name in router.staff:
        own = [some for some in sets if router.best(name, some, Budget(60)).route]
        done = {theirs | some for theirs in done for some in own if not theirs & some}
    return max(sum(router.day.task_by_id[task].duration for task in some) for some in done)


@pytest.mark.parametrize("seed", range(25))
def test_a_repair_keeps_all_the_work_that_can_be_kept(seed):
    rng = random.Random(seed)
    day = random_day(rng, employees=3, tasks=8, hours=35)
    before = random_plan(rng, day, most=4)
    hit = day.task_by_id[rng.choice(list(before.owner_of))]
    longer = Change(what="duration", who=hit.id, old=hit.duration, new=hit.duration + 8)
    edit = rng.choice([Absence(who=before.owner_of[hit.id]), longer])
    supposed = suppose(Router(day, before), [edit])
    mended = repair(supposed, Budget(300)).router
    best = most_work(supposed.router, list(before.owner_of))
    assert plan_totals(mended.day, mended.plan).work == best * 60


def test_a_repair_that_upsets_fewer_customers_is_offered_too():
    people = [employee(name, shift="08:00-10:00") for name in ("Ann", "Bo")]
    day = road(people, [task("T1", 0, 100), task("T2", 0, 60)])
    reply = talk(day, plan(Ann="T1 08:20", Bo="T2 08:00"), "what if Ann is off sick?")
    assert (reply.facts["repair"]["undone"], reply.facts["repair"]["work"]) == (["T2"], -60)
    assert "calmer" not in reply.facts
    day = road(people, [task("T1", 0, 100), task("T2", 0, 30), task("T3", 0, 30)])
    reply = talk(day, plan(Ann="T1 08:20", Bo="T2 08:00, T3 09:00"), "what if Ann is off sick?")
    assert reply.facts["repair"]["undone"] == ["T2", "T3"]
    assert (reply.facts["calmer"]["undone"], reply.facts["calmer"]["work"]) == (["T1"], -100)
