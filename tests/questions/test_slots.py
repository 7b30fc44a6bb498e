from itertools import product

import pytest

from tests.questions.random_routers import assert_holds, random_router
from tests.tiny import employee, plan, road, task
from wsrp_engine.budget import Budget
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import edit_day
from wsrp_engine.model.plan import Route, Visit
from wsrp_engine.model.totals import travel_of
from wsrp_engine.questions.slots import slots
from wsrp_engine.route.workday import Placing
from wsrp_engine.rules.checker import route_faults
from wsrp_engine.search.router import Router

# So that trying every minute of a shift is trying every start.
WHOLE_MINUTES = {"seconds": False, "speeds": False, "no shift": False}


def minutes_of(day, name):
    opens, closes = day.employee_by_name[name].shift
    return range(opens - 1, closes + 2)


def found(router, name, **limits):
    return slots(router, Reading(wish="assign", task=name, **limits), Budget(300))


def least_travel_at_each_start(answer):
    least = {}
    for slot in answer.as_json()["slots"]:
        for start in range(slot["from"], slot["to"] + 1):
            key = slot["employee"], start
            least[key] = min(slot["travel"], least.get(key, slot["travel"]))
    return least


def always_open(day, name):
    opened = day.task_by_id[name].model_copy(update={"windows": ((0, 1440 * day.days),)})
    return day.replace(tasks=tuple((day.task_by_id | {name: opened}).values()))


def by_the_checker(day, route, name, drift):
    """Every minute for the task, with every minute for each other visit."""
    choices = [
        [
            Visit(task=visit.task, start=start)
            for start in minutes_of(day, route.employee)
            if drift is None or abs(start - visit.start) <= drift
            if any(a <= start <= b for a, b in day.task_by_id[visit.task].windows)
        ]
        for visit in route.visits
    ]
    least, length = {}, day.employee_by_name[route.employee].duration_of
    for start, *others in product(minutes_of(day, route.employee), *choices):
        visits = (*others, Visit(task=name, start=start))
        spans = sorted((v.start, v.start + length(day.task_by_id[v.task])) for v in visits)
        if any(spans[i][1] > spans[i + 1][0] for i in range(len(others))):
            continue
        # Visits of no length may share a start, and then come in the order given.
        orders = ((*others[:i], visits[-1], *others[i:]) for i in range(len(visits)))
        for new in {Route(employee=route.employee, visits=order) for order in orders}:
            is_kept = [t for t in new.tasks if t != name] == list(route.tasks)
            if is_kept and not route_faults(day, new):
                extra = travel_of(day, new) - travel_of(day, route)
                least[route.employee, start] = min(extra, least.get((route.employee, start), extra))
    return least


@pytest.mark.parametrize("seed", range(24))
def test_the_slots_are_the_starts_that_the_checker_accepts(seed):
    drift, most = ((None, 1), (2, 2), (1, 3))[seed % 3]
    rng, router = random_router(seed, employees=1, tasks=8, most=most, **WHOLE_MINUTES)
    day, router = router.day, Router(router.day, router.plan)
    name = rng.choice([t for t in router.plan.undone(day) if t not in day.shipments])
    expected = by_the_checker(always_open(day, name), router.plan.route_of("E0"), name, drift)
    assert least_travel_at_each_start(found(router, name, drift=drift)) == expected


@pytest.mark.parametrize("seed", range(40))
def test_with_shipments_pins_and_the_clock_they_agree_with_the_search_and_can_be_applied(seed):
    rng, router = random_router(seed, employees=2, tasks=8, most=3, **WHOLE_MINUTES)
    day, name = router.day, rng.choice(router.plan.undone(router.day))
    answer, free = found(router, name), Router(always_open(day, name), router.plan, router.promises)
    expected = {
        (who, start)
        for who in router.staff
        for start in minutes_of(day, who)
        for tasks in [{*router.workday(who).tasks, *day.both_ends(name)}]
        if free.best(who, tasks, Budget(60), Placing(name, True, starts=(start * 60,) * 2)).route
    }
    assert set(least_travel_at_each_start(answer)) == expected
    for slot in answer.slots:
        option = slot.option()
        assert_holds(router, edit_day(day, option.changes), option.routes)
        assert slot.first <= option.routes[0].starts[name] * 60 <= slot.last
        assert (option.travel * 60, bool(option.changes)) == (slot.travel, slot.distance > 0)


@pytest.fixture
def morning():
    tasks = [task("A", 10, 60, "09:00-10:00"), task("B", 20, 30, "09:00-09:45")]
    day = road([employee("Ana", shift="08:00-12:00"), employee("Ben", 50, "10:00-12:00")], tasks)
    return Router(day, plan(Ana="A 09:00"))


def test_a_slot_runs_from_the_first_start_to_the_last(morning):
    # Ana reaches B at 08:20 and must leave by 08:50, or reaches it at 10:10 and leaves by 11:40.
    assert [tuple(slot.values()) for slot in found(morning, "B").as_json()["slots"]] == [
        ("Ana", 500, 500, 20),
        ("Ana", 610, 670, 20),
        ("Ben", 630, 660, 60),
    ]


def test_limits_bound_how_far_the_window_is_set_aside(morning):
    assert not found(morning, "B", keep=("B",)).slots
    [slot] = found(morning, "B", at_most=40).slots
    assert [(c.what, c.new) for c in slot.option().changes] == [("opens", 500)]


def test_a_planned_task_has_slots_too_unless_it_is_pinned(morning):
    assert {slot.way.employee for slot in found(morning, "A").slots} == {"Ana"}
    promises = morning.promises.model_copy(update={"pinned": ("A",)})
    with pytest.raises(NotApplicable, match="pinned"):
        found(Router(morning.day, morning.plan, promises), "A")
