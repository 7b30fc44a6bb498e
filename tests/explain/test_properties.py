"""The search against brute force and against the ILP, on seeded random days."""

import random
from itertools import combinations, permutations

import pytest

from tests.explain import brute_force
from tests.explain.judging import assert_routes_hold, figures
from tests.explain.random_days import (
    on_a_line,
    random_day,
    random_plan,
    random_question,
    random_reading,
)
from wsrp_engine.budget import Budget
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.inquiry import Inquiry, explain_wish
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import edit_day
from wsrp_engine.model.plan import Promises
from wsrp_engine.model.totals import travel_of
from wsrp_engine.rules.checker import check_plan
from wsrp_engine.search.router import Router

# Far more than any of these needs, so that a slow machine changes nothing.
SECONDS = 300


def answer_or_none(day, plan, reading, **settings):
    try:
        return explain_wish(day, plan, reading, seconds=SECONDS, **settings)
    except NotApplicable:
        return None


def fits(day, name, tasks):
    """The least travel of their route with these tasks, if it has one."""
    score = brute_force.best_score(day, day.employee_by_name[name], permutations(tasks))
    return score and -score[2] // 60


def answer_as_brute_force_gives(day, plan, reading):
    """None where the wish has no way, or is granted already."""
    answer = answer_or_none(day, plan, reading)
    if answer and answer.verdict == "already":
        assert reading.task in plan.owner_of
        return None
    assert (answer and figures(answer)) == brute_force.expected_figures(day, plan, reading)
    assert answer is None or answer.proven
    return answer


@pytest.mark.parametrize("seed", range(120))
def test_every_figure_is_that_of_brute_force(seed):
    day, plan, reading = random_question(seed)
    if answer := answer_as_brute_force_gives(day, plan, reading):
        assert_routes_hold(day, plan, answer)


@pytest.mark.parametrize("seed", range(30))
def test_the_ilp_alone_gives_the_same_figures(seed):
    day, plan, reading = random_question(seed, most=5, tasks=12, hours=60)
    searched, solved = (answer_or_none(day, plan, reading, method=m) for m in ("auto", "ilp"))
    assert (searched and figures(searched)) == (solved and figures(solved))
    if solved:
        assert solved.proven
        assert_routes_hold(day, plan, solved)


@pytest.mark.parametrize("seed", range(40))
def test_a_conflict_cannot_be_done_and_has_nothing_to_spare(seed):
    day, plan, _ = random_question(seed, most=4, tasks=9)
    for task in plan.undone(day)[:3]:
        answer = explain_wish(day, plan, Reading(wish="assign", employee="E0", task=task))
        if answer.verdict != "blocked":
            assert fits(day, "E0", [*plan.route_of("E0").tasks, task]) is not None
            continue
        conflict = answer.reason.conflict
        assert fits(day, "E0", conflict) is None
        for spare in conflict if len(conflict) > 1 else ():
            assert fits(day, "E0", set(conflict) - {spare}) is not None


@pytest.mark.parametrize("seed", range(60))
def test_a_hand_over_is_found_whenever_brute_force_finds_one(seed):
    rng = random.Random(seed)
    day = random_day(rng, employees=3, tasks=9, hours=35)
    plan = random_plan(rng, day)
    planned = {e.name: set(plan.route_of(e.name).tasks) for e in day.employees}
    asked = rng.choice([task for task in day.task_by_id if task not in planned["E0"]])
    reading = Reading(wish="assign", employee="E0", task=asked, widen=True)
    answer = explain_wish(day, plan, reading, seconds=SECONDS)
    assert_routes_hold(day, plan, answer)
    if answer.verdict != "blocked":
        return

    def travel_after(task, taker):
        loads = {name: tasks - {asked, task} for name, tasks in planned.items()}
        loads["E0"].add(asked)
        loads[taker].add(task)
        touched = [name for name in loads if loads[name] != planned[name]]
        travel = [fits(day, name, loads[name]) for name in touched]
        before = sum(travel_of(day, plan.route_of(name)) for name in touched)
        return None if None in travel else sum(travel) - before

    singles = [
        travel_after(task, taker)
        for task, giver in plan.owner_of.items()
        for taker in planned
        if task != asked and taker != giver
    ]
    least = min((travel for travel in singles if travel is not None), default=None)
    handovers = answer.team.handovers if answer.team else None
    if handovers != ():
        assert (answer.team.travel if handovers and len(handovers) == 1 else None) == least
    if asked not in plan.owner_of:
        able = {n for n in ("E1", "E2") if fits(day, n, planned[n] | {asked}) is not None}
        assert {other.employee for other in answer.others} == able


@pytest.mark.parametrize("seed", range(120))
def test_promised_visits_stand_and_nothing_new_is_in_the_past(seed):
    rng = random.Random(seed)
    day = random_day(rng, employees=3, tasks=10)
    plan = random_plan(rng, day, most=4)
    pinned = tuple(rng.sample(sorted(plan.owner_of), min(1, len(plan.owner_of))))
    promises = Promises(pinned=pinned, now=rng.choice([None, *range(5, 50)]))
    reading = random_reading(rng, day, plan)
    plain = reading.wish == "assign" and not (reading.after or reading.before)
    reading = reading.model_copy(update={"widen": plain and reading.scope == "reordered"})
    answer = answer_or_none(day, plan, reading, promises=promises)
    if answer is None:
        return
    held = {(r.employee, v) for r in plan.routes for v in r.visits if promises.holds(v)}
    options = [option for _, option in answer.options or ()]
    for outcome in filter(None, [answer.outcome, answer.team, answer.elsewhere, *options]):
        after = plan.with_routes(outcome.routes)
        assert {
            (r.employee, v) for r in after.routes for v in r.visits if promises.holds(v)
        } == held
        assert check_plan(edit_day(day, getattr(outcome, "changes", ())), after).valid
    assert_routes_hold(day, plan, answer)


@pytest.mark.parametrize("seed", range(12))
def test_the_shortest_chain_of_two_is_found_on_a_map(seed):
    rng = random.Random(seed)
    day = on_a_line(random_day(rng, employees=3, tasks=14, hours=30), rng)
    plan = random_plan(rng, day)
    planned = {e.name: frozenset(plan.route_of(e.name).tasks) for e in day.employees}
    router = Router(day, plan)

    def travel_with(name, tasks):
        tour = router.best(name, tasks, Budget(SECONDS))
        return tour.cost // 60 if tour.route else None

    def travel_after(asked, steps):
        owners = plan.owner_of | {asked: "E0"} | dict(steps)
        loads = {name: frozenset(t for t in owners if owners[t] == name) for name in planned}
        touched = [name for name in loads if loads[name] != planned[name]]
        travel = [travel_with(name, loads[name]) for name in touched]
        before = sum(travel_of(day, plan.route_of(name)) for name in touched)
        return None if None in travel else sum(travel) - before

    steps = [(t, name) for t, giver in plan.owner_of.items() for name in planned if name != giver]
    for asked in plan.undone(day):
        reading = Reading(wish="assign", employee="E0", task=asked, widen=True)
        answer = Inquiry(Router(day, plan), reading, Budget(SECONDS), further=True).answer()
        length = len(answer.team.handovers) if answer.team else 3
        if answer.verdict == "blocked" and length > 1:
            pairs = (pair for pair in combinations(steps, 2) if pair[0][0] != pair[1][0])
            travels = {travel_after(asked, pair) for pair in pairs} - {None}
            assert min(travels, default=None) == (answer.team.travel if length == 2 else None)
