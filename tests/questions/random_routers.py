"""Tiny random days with pins and a clock, and what must hold of any plan offered for one."""

import random

from tests.explain.mixed_days import mixed_day, mixed_plan
from tests.explain.random_days import random_day
from wsrp_engine.model.clock import exact
from wsrp_engine.model.plan import Promises
from wsrp_engine.rules.checker import check_plan
from wsrp_engine.search.router import Router


def random_router(seed, employees, tasks, most, **fixed):
    """With a valid plan of up to `most` visits a route. Odd seeds mix the rules of real days."""
    rng = random.Random(seed)
    day = (
        mixed_day(rng, employees, tasks, **fixed) if seed % 2 else random_day(rng, employees, tasks)
    )
    plan = mixed_plan(rng, day, most)
    pinned = tuple(task for task in plan.owner_of if rng.random() < 0.1)
    opens = max(employee.shift[0] for employee in day.employees)
    now = int(opens) + rng.randint(-5, 25) if opens and rng.random() < 0.25 else None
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
            assert drift is None or exact(abs(start - visit.start)) <= drift
            if router.promises.holds(visit):
                assert visit in new.route_of(route.employee).visits
            else:
                assert start >= (router.promises.now or 0)
    return new
