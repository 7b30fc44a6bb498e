import pytest

from tests.questions.random_routers import random_router
from tests.tiny import employee, plan, road, task
from wsrp_engine.budget import Budget
from wsrp_engine.explain.inquiry import Inquiry
from wsrp_engine.explain.reading import Reading
from wsrp_engine.questions.bottlenecks import bottlenecks
from wsrp_engine.search.router import Router


def found(router, seconds=300):
    return bottlenecks(router, Budget(seconds))


@pytest.mark.parametrize("seed", range(16))
def test_each_task_is_under_the_cause_that_its_own_answer_gives(seed):
    _, router = random_router(seed, employees=2, tasks=7, most=3)
    causes = {task: group.cause for group in found(router).bottlenecks for task in group.tasks}
    assert sorted(causes) == router.plan.undone(router.day)
    for name, cause in causes.items():
        answer = Inquiry(router, Reading(wish="assign", task=name), Budget(60)).answer()
        if cause in ("skill", "barred"):
            assert answer.reason.kind in ("skill", "barred")
        else:
            assert cause == (answer.reason.kind if answer.reason else "nothing")


def test_time_is_told_apart_by_what_would_help():
    tasks = [
        task("A", 10, 60, "09:00-10:00"),
        task("Fits", 10, 10),
        task("Clash", 10, 30, "09:00-10:00"),
        task("Long", 10, 150),
        task("Far", 200, 10),
        task("Gas", 10, 10, needs={"gas": 2}),
    ]
    answer = found(Router(road([employee("Ana", shift="08:00-11:30")], tasks), plan(Ana="A 09:00")))
    assert {group.tasks: (group.cause, group.detail) for group in answer.bottlenecks} == {
        ("Fits",): ("nothing", None),
        ("Clash",): ("time", "window"),
        ("Long",): ("time", "full"),
        ("Far",): ("time", "reach"),
        ("Gas",): ("skill", None),
    }
    assert [(s.what, s.needed, s.available) for s in answer.shortages] == [("time", 270, 210)]


def test_the_totals_are_given_only_where_they_settle_it():
    vans = [employee(name, capacity={"boxes": 10}) for name in ("Ana", "Ben")]
    tasks = [task(name, 10, 5, delivery={"boxes": 8}) for name in "ABC"]
    routes = plan(Ana="A 09:00", Ben="B 09:00")
    [total] = found(Router(road(vans, tasks), routes)).shortages
    assert (total.what, total.needed, total.available) == ("delivery", 24, 20)
    tasks[-1] = task("C", 10, 5, delivery={"boxes": 4})
    answer = found(Router(road(vans, tasks), routes))
    assert (answer.shortages, answer.bottlenecks[0].cause) == ((), "capacity")


def test_what_the_time_did_not_reach_is_not_guessed():
    answer = found(Router(road([employee("Ana")], [task("A", 10, 5)]), plan()), seconds=0)
    assert ([group.cause for group in answer.bottlenecks], answer.proven) == (["unknown"], False)
