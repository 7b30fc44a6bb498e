"""The engine against brute force and the ILP, on seeded days that mix every rule."""

import random
from itertools import permutations
from operator import sub

import pytest

from tests.explain import brute_force
from tests.explain.judging import assert_routes_hold, figures, gain_of, outcomes_of
from tests.explain.mixed_days import mixed_day, mixed_plan, mixed_question
from tests.explain.plain_rules import plus, sec
from tests.explain.random_days import random_reading, seeds
from tests.explain.test_properties import SECONDS, answer_as_brute_force_gives, answer_or_none, fits
from wsrp_engine.explain.inquiry import explain_wish
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import LIMITS, edit_day
from wsrp_engine.model.plan import Promises, Route, Visit
from wsrp_engine.rules.checker import check_plan
from wsrp_engine.search import order, sieve


@pytest.fixture(params=["short", "long"])
def search(request, monkeypatch):
    """A small route is searched as one, or as a long route would be."""
    if request.param == "long":
        monkeypatch.setattr(order, "FEWEST_NODES_FOR_A_TABLE", 1)
        monkeypatch.setattr(order, "MOST_NODES_OF_A_SHORT_ROUTE", 1)
        monkeypatch.setattr(order, "FIRST_WIDTH", 3)
        monkeypatch.setattr(sieve, "_MOST_NODES_COUNTED_ROUGHLY", 0)


def assert_obeys_the_plain_rules(day, plan, answer):
    assert_routes_hold(day, plan, answer)
    for outcome in outcomes_of(answer):
        changes = getattr(outcome, "changes", ())
        assert all(sec(change.minutes) % 60 == 0 for change in changes)
        changed = edit_day(day, changes)
        assert all(brute_force.planned(changed, route).obeys() for route in outcome.routes)
        raised = {(c.what, c.load): c.new for c in changes if c.what in LIMITS}
        if raised:
            assert raised == pytest.approx(brute_force.planned(day, outcome.routes[0]).excesses())


def assert_is_closest(answer, ways, reading):
    def is_enough(gap):
        leeway = brute_force.leeway_of("closest", reading)._replace(gap=gap)
        admitted = brute_force.admitted(ways, reading)
        return any(brute_force.is_enough(way, leeway, reading) for way in admitted)

    if answer.closest:
        gap = sec(answer.closest.short_by)
        assert is_enough(gap)
        assert not is_enough(gap - 1)
    else:
        assert is_enough(0) or not is_enough(10**6)


@pytest.mark.parametrize("seed", seeds(50))
def test_every_figure_is_that_of_brute_force(seed, search):
    day, plan, reading = mixed_question(seed)
    answer = answer_as_brute_force_gives(day, plan, reading)
    if answer is None:
        return
    assert_obeys_the_plain_rules(day, plan, answer)
    if answer.verdict == "blocked" and (ways := brute_force.ways_of(day, plan, reading)):
        assert answer.reason.rules in brute_force.smallest_sets_of_rules(ways, reading)
        if reading.task and not (answer.options.fewest or answer.options.gentlest):
            assert_is_closest(answer, ways, reading)


@pytest.mark.parametrize("seed", seeds(10))
def test_the_ilp_alone_gives_the_same_figures(seed, search):
    day, plan, reading = mixed_question(seed, most=5, tasks=11)
    searched, solved = (answer_or_none(day, plan, reading, method=m) for m in ("auto", "ilp"))
    assert (searched and figures(searched)) == (solved and figures(solved))
    if solved:
        assert solved.proven
        assert searched.proven
        assert_obeys_the_plain_rules(day, plan, solved)


@pytest.mark.parametrize("seed", seeds(15))
def test_a_conflict_cannot_be_done_and_has_nothing_to_spare(seed, search):
    day, plan, _ = mixed_question(seed, most=4, tasks=9)
    for task in plan.undone(day)[:3]:
        reading = Reading(wish="assign", employee="E0", task=task)
        answer = explain_wish(day, plan, reading, seconds=SECONDS)
        if answer.verdict == "blocked":
            units = {brute_force.unit_of(day, task) for task in answer.reason.conflict}
            conflict = {task for unit in units for task in unit}
            assert fits(day, "E0", conflict) is None
            for spare in units if len(units) > 1 else ():
                assert fits(day, "E0", conflict - set(spare)) is not None


@pytest.mark.parametrize("seed", seeds(30))
def test_a_hand_over_is_found_whenever_brute_force_finds_one(seed):
    rng = random.Random(seed)
    day = mixed_day(rng, employees=3, tasks=8)
    plan = mixed_plan(rng, day)
    planned = {e.name: set(plan.route_of(e.name).tasks) for e in day.employees}

    def gain(moves):
        owners = plan.owner_of | {end: to for t, to in moves for end in brute_force.unit_of(day, t)}
        total = brute_force.NOTHING
        for name, before in planned.items():
            if (tasks := {task for task in owners if owners[task] == name}) != before:
                score = brute_force.best_score(day, day.employee_by_name[name], permutations(tasks))
                if score is None:
                    return None
                old = brute_force.planned(day, plan.route_of(name)).score()
                total = plus(total, map(sub, score, old))
        return brute_force.rounded(total)

    for asked in plan.undone(day)[:2]:
        reading = Reading(wish="assign", employee="E0", task=asked, widen=True)
        answer = explain_wish(day, plan, reading, seconds=SECONDS)
        assert_obeys_the_plain_rules(day, plan, answer)
        if answer.verdict != "blocked":
            continue
        others = {name: gain([(asked, name)]) for name in ("E1", "E2")}
        found = {other.employee: gain_of(other) for other in answer.others}
        assert found == {name: figures for name, figures in others.items() if figures}
        steps = [
            (t, name) for t, giver in plan.owner_of.items() for name in planned if name != giver
        ]
        best = max(filter(None, (gain([(asked, "E0"), step]) for step in steps)), default=None)
        units = answer.team and {brute_force.unit_of(day, h.task) for h in answer.team.handovers}
        assert (gain_of(answer.team) if units and len(units) == 1 else None) == best


@pytest.mark.parametrize("seed", seeds(40))
def test_on_a_broken_plan_or_a_day_under_way_no_offer_adds_a_fault(seed):
    rng = random.Random(seed)
    day = mixed_day(rng, employees=3, tasks=9)
    plan = mixed_plan(rng, day, most=4)
    times = [visit.start for route in plan.routes for visit in route.visits] or [0]
    for task in plan.undone(day)[: rng.randint(0, 1)]:
        route, forced = plan.route_of("E0"), Visit(task=task, start=rng.choice(times))
        plan = plan.with_routes([Route(employee="E0", visits=(*route.visits, forced))])
    promises = Promises(
        pinned=tuple(plan.owner_of)[: rng.randint(0, 1)],
        now=rng.choice([None, rng.choice(times) + rng.randint(0, 5)]),
        drift=rng.choice([None, None, 5]),
    )
    held = {(r.employee, v) for r in plan.routes for v in r.visits if promises.holds(v)}
    known = {(f.employee, f.rule, f.task) for f in check_plan(day, plan).faults}
    # A visit that a fault holds up has not begun.
    held = set() if known else held
    for _ in range(3):
        reading = random_reading(rng, day, plan)
        is_plain = reading.wish == "assign" and not (reading.after or reading.before)
        reading = reading.model_copy(update={"widen": is_plain and reading.scope == "reordered"})
        if answer := answer_or_none(day, plan, reading, promises=promises):
            assert answer.proven
            for outcome in outcomes_of(answer):
                after = plan.with_routes(outcome.routes)
                assert held <= {(r.employee, v) for r in after.routes for v in r.visits}
                faults = check_plan(edit_day(day, getattr(outcome, "changes", ())), after).faults
                assert {(f.employee, f.rule, f.task) for f in faults} <= known
