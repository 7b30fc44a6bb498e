import pytest

from tests.questions.random_routers import assert_holds, random_router
from tests.tiny import employee, plan, road, task
from wsrp_engine.budget import Budget
from wsrp_engine.questions.balance import Aim, balance
from wsrp_engine.questions.outing import outing_of
from wsrp_engine.search.router import Router


@pytest.mark.parametrize("seed", range(40))
def test_a_relief_holds_and_no_day_grows_as_long_as_the_one_that_it_shortens(seed):
    rng, router = random_router(seed, employees=3, tasks=9, most=4)
    about, drift = rng.choice(["day", "travel"]), rng.choice([None, None, 3])
    found = balance(router.with_drift(drift), Aim(about=about), Budget(300))
    figure = "length" if about == "day" else "travel"
    for relief in found.reliefs:
        new = assert_holds(router, router.day, relief.routes, drift)
        assert new.owner_of.keys() == router.plan.owner_of.keys()
        for day in relief.days:
            old = outing_of(router.day, router.plan.route_of(day.employee))
            is_spared = day.employee != found.employee and getattr(day, figure) <= getattr(
                old, figure
            )
            assert is_spared or getattr(day, figure) < getattr(found.day, figure)


@pytest.mark.parametrize(
    ("visits", "hours", "breaks"),
    [
        ("A 09:00, lunch 12:00", (510, 630), 0),
        # Lunch interrupts the trip back, and then the trip out.
        ("A 11:00, lunch 12:10", (630, 810), 60),
        ("A 13:10, lunch 12:00", (700, 880), 60),
    ],
)
def test_a_day_runs_from_setting_off_to_being_back(visits, hours, breaks):
    day = road([employee("Ana")], [task("A", 30, 60)], lunch=("12:00-14:00", 60))
    outing = outing_of(day, plan(Ana=visits).routes[0])
    assert ((outing.start, outing.end), outing.breaks, outing.waiting) == (hours, breaks, 0)


def test_getting_down_to_the_asked_figure_takes_the_fewest_hand_overs():
    day = road([employee("Ana"), employee("Ben")], [task(name, 10, 60) for name in "ABCD"])
    router = Router(day, plan(Ana="A 08:10, B 09:10, C 10:10, D 11:10"))
    counts = [
        [
            len(relief.handovers)
            for relief in balance(router, Aim("Ana", over=over), Budget(300)).reliefs
        ]
        for over in (None, 200, 260)
    ]
    assert [found[:1] for found in counts] == [[2], [1], []]
