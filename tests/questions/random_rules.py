"""The tiny random days again, with the rules of real ones, promises and a clock."""

import random

from tests.explain.random_days import random_day
from wsrp_engine.budget import Budget
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Promises
from wsrp_engine.rules.checker import check_plan
from wsrp_engine.search.router import Router


def with_real_rules(rng, day):
    data = day.model_dump(mode="json", exclude_defaults=True)
    data |= {"windows_bound": rng.choice(["visit", "start"])}
    data |= {"objective": rng.choice(["work", "tasks"])}
    for employee in data["employees"]:
        opens = rng.randint(14, 30)
        pause = {"duration": rng.randint(0, 3), "windows": [[opens, opens + 9]]}
        rules = {
            "capacity": {"boxes": rng.randint(3, 6)},
            "max_tasks": rng.randint(2, 4),
            "max_travel": rng.randint(10, 25),
            "breaks": [pause | rng.choice([{}, {"max_load": {"boxes": 2}}])],
        }
        employee |= {rule: value for rule, value in rules.items() if rng.random() < 0.35}
    pickup, delivery, *others = data["tasks"]
    pickup["pickup"] = {"boxes": 1}
    delivery |= {"delivery": {"boxes": 1}, "picked_up_at": pickup["id"]}
    for task in others:
        rules = {"setup": 2, rng.choice(["delivery", "pickup"]): {"boxes": 2}, "never": ["E0"]}
        task |= {rule: value for rule, value in rules.items() if rng.random() < 0.3}
    return Day.model_validate(data)


def random_router(seed, employees, tasks, most):
    """With a valid plan of up to `most` visits a route. Odd seeds have the rules of real days."""
    rng = random.Random(seed)
    day = random_day(rng, employees, tasks)
    day = with_real_rules(rng, day) if seed % 2 else day
    plan = Plan(routes=())
    for task in rng.sample(day.tasks, len(day.tasks)):
        route = plan.route_of(rng.choice(day.employees).name)
        wanted = {*route.tasks, *day.both_ends(task.id)}
        if len(wanted) <= most and task.id not in plan.owner_of:
            tour = Router(day, plan).best(route.employee, wanted, Budget(60))
            plan = plan.with_routes(filter(None, [tour.route]))
    pinned = tuple(task for task in plan.owner_of if rng.random() < 0.1)
    now = rng.randint(5, 35) if rng.random() < 0.25 else None
    return rng, Router(day, plan, Promises(pinned=pinned, now=now))


def assert_holds(router, day, routes, drift=None):
    """No new fault, no task dropped, and every promise kept. Returns the new plan."""
    old, new = router.plan, router.plan.with_routes(routes)
    before, after = (
        {(f.employee, f.rule, f.task) for f in check_plan(*pair).faults}
        for pair in ((router.day, old), (day, new))
    )
    assert after <= before
    for route in old.routes:
        for visit in route.visits:
            start = new.route_of(new.owner_of[visit.task]).starts[visit.task]
            assert drift is None or abs(start - visit.start) <= drift
            if router.promises.holds(visit):
                assert visit in new.route_of(route.employee).visits
            else:
                assert start >= (router.promises.now or 0)
    return new
