import pytest

from tests.questions.random_routers import assert_holds, random_router
from tests.tiny import employee, plan, road, task
from wsrp_engine.budget import Budget
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.inquiry import Inquiry
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import edit_day
from wsrp_engine.questions.together import together
from wsrp_engine.search.router import Router

MILD = {"opens", "closes", "shift_start", "shift_end"}


def planned(router, tasks=(), seconds=300, **limits):
    return together(router, tasks, Reading(wish="assign", **limits), Budget(seconds))


def one_after_the_other(router, tasks, **limits):
    """How many tasks stay undone, and the changes and minutes, each time counted once."""
    moved = {}
    for name in tasks:
        if name in router.plan.owner_of:
            continue
        wish = Reading(wish="assign", task=name, widen=True, **limits)
        answer = Inquiry(router, wish, Budget(60)).answer()
        remedy = answer.outcome or answer.team or (answer.options and answer.options.fewest)
        changes = getattr(remedy, "changes", ())
        if remedy and all(change.what in MILD for change in changes):
            for c in changes:
                moved[c.what, c.who, c.window] = moved.get((c.what, c.who, c.window), 0) + c.minutes
            day = edit_day(router.day, changes)
            router = Router(day, router.plan.with_routes(remedy.routes), router.promises)
    return len(router.plan.undone(router.day)), len(moved), sum(moved.values())


@pytest.mark.parametrize("seed", range(16))
def test_the_plan_holds_and_is_no_worse_than_the_single_remedies(seed):
    rng, router = random_router(seed, employees=2, tasks=(6, 6, 9)[seed % 3], most=2)
    forbid = rng.choice([(), ("shift",), ("window",), ("shift", "window")])
    found = planned(router, forbid=forbid)
    new = assert_holds(router, edit_day(router.day, found.changes), found.routes)
    assert new.undone(router.day) == list(found.left)
    assert {change.what for change in found.changes} <= MILD
    baseline = one_after_the_other(router, router.plan.undone(router.day), forbid=forbid)
    assert (len(found.left), len(found.changes), found.minutes) <= baseline


@pytest.mark.parametrize("seed", range(20, 30))
def test_it_keeps_within_limits(seed):
    _, router = random_router(seed, employees=2, tasks=6, most=2)
    found = planned(router, keep=("T2", "E1"), at_most=4, drift=3)
    assert_holds(router, edit_day(router.day, found.changes), found.routes, drift=3)
    assert all(c.minutes <= 4 and c.who not in ("T2", "E1") for c in found.changes)


@pytest.fixture
def evening():
    tasks = [task(name, 10, 60) for name in "ABC"] + [task("D", 10, 5, needs={"gas": 1})]
    return Router(road([employee("Ana", shift="08:00-09:20")], tasks), plan(Ana="A 08:10"))


def test_one_longer_shift_serves_two_tasks(evening):
    found = planned(evening)
    assert (found.done, found.left, found.nobody_may) == (("B", "C"), ("D",), ("D",))
    assert (len(found.changes), found.minutes, found.proven) == (1, 120, True)


def test_only_the_named_tasks_are_added(evening):
    assert planned(evening, ["C"]).routes[0].tasks in (("A", "C"), ("C", "A"))
    with pytest.raises(NotApplicable, match="A is not undone"):
        planned(evening, ["A", "B"])


def test_with_no_time_it_says_what_was_not_tried(evening):
    found = planned(evening, seconds=0)
    assert (found.not_tried, found.routes, found.proven) == (("B", "C"), (), False)
