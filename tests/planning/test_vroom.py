import random
from contextlib import closing

import pytest

from tests.explain.random_days import random_day
from tests.planning.tiny import AMPLE, employee, road, task, with_oddities
from wsrp_engine.budget import Budget
from wsrp_engine.planning.draft import Draft
from wsrp_engine.planning.vroom_client import Vroom, VroomUnavailable
from wsrp_engine.planning.vroom_problem import crew_from
from wsrp_engine.rules.checker import route_faults


@pytest.fixture(scope="module")
def vroom():
    try:
        started = Vroom()
    except VroomUnavailable as error:
        pytest.skip(str(error))
    with closing(started):
        yield started


def routed(vroom, day):
    draft, budget = Draft(day), Budget(AMPLE)
    return vroom.order(draft.network(draft.whole), 1, budget).crew(budget)


def test_its_routes_obey_our_rules(vroom):
    work = 0
    for seed in range(60):
        rng = random.Random(seed)
        day = random_day(rng, employees=3, tasks=9)
        day = with_oddities(rng, day) if seed % 2 else day
        crew = routed(vroom, day)
        assert not [f for line in crew.lines.values() for f in route_faults(day, line.route())]
        work += crew.worth // 60
    assert work


def test_it_prefers_more_work_to_more_tasks(vroom):
    tasks = [task("long", 0, 55), task("a", 0, 25), task("b", 0, 25)]
    assert routed(vroom, road([employee("Ann", 0, until=60)], tasks)).worth == 55 * 60


def test_an_appointment_out_of_reach_from_home_is_kept(vroom):
    away = [{"place": "200", "window": [10, 40]}]
    day = road([employee("Ann", 0, until=300, appointments=away)], [task("a", 10, 30)])
    # The way home from the appointment passes the task.
    assert routed(vroom, day).score == (30 * 60, -400 * 60)


def test_a_day_with_nothing_to_do(vroom):
    day = road([employee("Ann", 0)], [task("a", 5, 10, needs={"gas": 1})])
    assert routed(vroom, day).score == (0, 0)


def test_a_route_that_skips_an_appointment_is_repaired():
    busy = [{"place": "0", "window": [30, 60]}]
    tasks = [task("fits", 0, 30), task("clashes", 0, 30)]
    draft = Draft(road([employee("Ann", 0, until=60, appointments=busy)], tasks))
    [line] = crew_from(draft.network(draft.whole), {0: [0, 1]}).lines.values()
    assert line.route().starts == {"fits": 0}
