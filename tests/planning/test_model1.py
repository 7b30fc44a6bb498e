import random

import pytest

from tests.explain.random_days import random_day
from tests.planning.tiny import (
    AMPLE,
    best_by_brute_force,
    best_by_route_search,
    employee,
    road,
    task,
    with_oddities,
    work_and_travel,
)
from wsrp_engine.budget import Budget
from wsrp_engine.planning.draft import Draft
from wsrp_engine.planning.proof import Proof
from wsrp_engine.rules.checker import check_plan


def solved_from_nothing(day):
    """The work and travel of Model 1's plan, which must be valid and meet its own bounds."""
    draft = Draft(day)
    proof, crew = Proof(day, draft.fixed_cost), draft.whole_crew()
    proof.pursue(crew, Budget(AMPLE))
    draft.offer(crew)
    check = check_plan(day, draft.plan)
    assert check.valid
    assert proof.bounds == (check.work, check.travel)
    return check.work, check.travel


@pytest.mark.parametrize("seed", range(20))
def test_matches_brute_force(seed):
    day = random_day(random.Random(seed), tasks=4, hours=32)
    assert solved_from_nothing(day) == work_and_travel(best_by_brute_force(day))


@pytest.mark.parametrize("seed", range(20))
def test_matches_the_route_search_on_odd_days(seed):
    rng = random.Random(seed)
    day = with_oddities(rng, random_day(rng, tasks=5))
    assert solved_from_nothing(day) == best_by_route_search(day)


def test_tasks_that_take_no_time_form_no_loop_of_their_own():
    # Going home by way of 50 takes 100 minutes, which only "real" is worth.
    tasks = [task("a", 50, 0), task("b", 50, 0), task("c", 50, 0), task("real", 50, 10)]
    assert solved_from_nothing(road([employee("Ann", 0)], tasks)) == (10, 100)


def test_lunch_may_interrupt_a_trip():
    # The trip out runs from 0 to 100 with lunch at 40; the task ends at 140, and the day at 240.
    lunch = {"window": [40, 70], "duration": 30}
    for until, expected in ((240, (10, 200)), (239, (0, 0))):
        day = road([employee("Ann", 0, until)], [task("a", 100, 10)], lunch)
        assert solved_from_nothing(day) == expected
