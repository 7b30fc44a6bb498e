"""Every bound of the long search, against the beam alone, on routes too long for brute force."""

import random
from dataclasses import replace

import pytest

from wsrp_engine.budget import Budget
from wsrp_engine.explain.allowance import Licence
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import Way
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.route.workday import Placing
from wsrp_engine.search import order, sieve, walks
from wsrp_engine.search.order import cheapest_order
from wsrp_engine.search.prices import AS_IS, FEWEST, GENTLEST, LEAST_CUT
from wsrp_engine.search.router import Router

WISH = Reading(wish="assign")


def crowded_round(rng, count):
    """Clusters, one-way roads and two-hour windows, with about as much to do as there is time."""
    towns = [(rng.uniform(0, 25), rng.uniform(0, 25)) for _ in range(3)]
    spots = [complex(*rng.choice(towns)) + complex(rng.gauss(0, 2), 0) for _ in range(count + 1)]
    minutes = [[abs(a - b) * rng.uniform(0.9, 1.2) for b in spots] for a in spots]
    hours = count * rng.uniform(0.4, 0.55)
    starts = [480 + 60 * rng.randrange(int(hours)) for _ in range(count)]
    tasks = [
        {"id": f"T{i}", "place": str(rng.choice([i, i, i, 0])), "duration": rng.uniform(5, 25)}
        | {"windows": [[start, start + rng.choice([60, 120, 240])]], "setup": rng.choice([0, 3])}
        for i, start in enumerate(starts)
    ]
    employee = {
        "name": "A",
        "home": str(count),
        "shift": [rng.choice([420, 480]), 480 + 60 * hours],
    }
    employee["breaks"] = [{"duration": 20, "windows": [[570, 660]]}] * rng.randint(0, 1)
    employee["max_travel"] = rng.choice([None, None, 90])
    travel = {"places": [str(i) for i in range(count + 1)], "minutes": minutes}
    bound = rng.choice(["start", "visit"])
    return Day(employees=[employee], tasks=tasks, travel=travel, windows_bound=bound)


def posed(day):
    way = Way(Router(day, Plan(routes=())), "A", Placing("T0"))
    way.tasks = list(day.task_by_id)
    gentle = Licence.of_gentlest(WISH).pose(way)
    asked, *others = way.problem.nodes
    yield AS_IS, way.problem
    # With costs this coarse, most orders tie, and the present order decides.
    legs = replace(way.problem.legs, cost=way.problem.legs.cost // 600, derived={})
    yield AS_IS, replace(way.problem, legs=legs, present=tuple(range(1, len(others) + 1)))
    yield FEWEST, Licence.of_fewest(WISH).pose(way)
    yield LEAST_CUT, gentle.widened(600)
    yield GENTLEST, gentle.capped(900, may_cut=False)
    yield LEAST_CUT, way.problem.with_nodes([asked.elastic(), *others], step=1)


def assert_same_costs(monkeypatch, seed, count):
    monkeypatch.setattr(order, "MOST_NODES_OF_A_SHORT_ROUTE", 0)
    monkeypatch.setattr(order, "FIRST_WIDTH", 6)
    monkeypatch.setattr(order, "_REACH", 2)
    monkeypatch.setattr(sieve, "_MOST_NODES_COUNTED_ROUGHLY", 0)
    monkeypatch.setattr(walks, "_NEIGHBOURS", 4)
    for prices, problem in posed(crowded_round(random.Random(seed), count)):
        found = cheapest_order(problem, prices, Budget(600))
        # An order that is not free is searched with no table, and this one fixes nothing.
        alone = cheapest_order(
            replace(problem, order_free=False), prices, Budget(600), found.cost + 1
        )
        assert found.proven and alone.proven
        assert (alone.order and alone.cost) == (found.order and found.cost)


@pytest.mark.parametrize("seed", range(12))
def test_the_bounds_lose_no_better_order(monkeypatch, seed):
    assert_same_costs(monkeypatch, seed, count=8)
