import random
import threading

import pytest

from benchmarks.days import full_plan, long_route_day, regional_day
from tests.explain.random_days import random_day, random_plan
from tests.planning.tiny import AMPLE, employee, plan_of, road, task, with_oddities
from tests.support import paper
from wsrp_engine.budget import Budget
from wsrp_engine.errors import Cancelled
from wsrp_engine.explain.inquiry import explain_wish
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.plan import Plan, Promises
from wsrp_engine.planning.moves import improve
from wsrp_engine.rules.checker import check_plan


def moves_of(day, plan, **options):
    improvement = improve(day, plan, Budget(AMPLE), **options)
    return [(m.kind, list(m.transfers), m.work, m.travel) for m in improvement.moves]


def test_adds_the_longest_task_first():
    day = road([employee("Ann", 0)], [task("short", 5, 10), task("long", 20, 60)])
    # There and back to 20 is 40 minutes, and 5 is on the way.
    assert moves_of(day, plan_of()) == [
        ("add", [("long", None, "Ann")], 60, 40),
        ("add", [("short", None, "Ann")], 10, 0),
    ]


def test_reorders_a_zigzag():
    day = road([employee("Ann", 0)], [task("a", 10, 5), task("b", 20, 5), task("c", 30, 5)])
    # 20 + 10 + 20 + 30 minutes, where there and back is 60.
    assert moves_of(day, plan_of(Ann={"b": 20, "a": 35, "c": 60})) == [("reorder", [], 0, -20)]


def test_replaces_a_task_by_a_longer_one():
    day = road([employee("Ann", 0, until=80)], [task("short", 5, 30), task("long", 10, 60)])
    assert moves_of(day, plan_of(Ann={"short": 5})) == [
        ("replace", [("long", None, "Ann"), ("short", "Ann", None)], 30, 10)
    ]


def test_replaces_one_task_by_two_that_are_longer_together():
    tasks = [task("big", 0, 50), task("a", 0, 30), task("b", 0, 30)]
    [(kind, transfers, work, _)] = moves_of(
        road([employee("Ann", 0, until=60)], tasks), plan_of(Ann={"big": 0})
    )
    assert (kind, work) == ("replace", 10)
    assert set(transfers) == {("a", None, "Ann"), ("b", None, "Ann"), ("big", "Ann", None)}


def test_relocates_a_task_to_a_nearer_colleague():
    day = road([employee("Ann", 0), employee("Bob", 50)], [task("a", 45, 10)])
    assert moves_of(day, plan_of(Ann={"a": 45})) == [("relocate", [("a", "Ann", "Bob")], 0, -80)]


def test_swaps_where_neither_has_room_for_two():
    staff = [employee("Ann", 0, until=150), employee("Bob", 30, until=150)]
    day = road(staff, [task("west", 0, 80), task("east", 30, 80)])
    [(kind, transfers, _, travel)] = moves_of(day, plan_of(Ann={"east": 30}, Bob={"west": 30}))
    assert (kind, travel) == ("swap", -120)
    assert set(transfers) == {("east", "Ann", "Bob"), ("west", "Bob", "Ann")}


def ladder(size):
    """Each has time for one task, and does one that the next colleague down could do."""
    staff = [
        employee(f"E{n}", 0, until=60, skills={f"s{n}": 1, f"s{n + 1}": 1}) for n in range(size)
    ]
    day = road(staff, [task(f"T{n}", 0, 60, needs={f"s{n}": 1}) for n in range(size)])
    return day, plan_of(**{f"E{n}": {f"T{n + 1}": 0} for n in range(size - 1)})


def test_adds_a_task_by_handing_another_over():
    assert moves_of(*ladder(2)) == [("hand-over", [("T0", None, "E0"), ("T1", "E0", "E1")], 60, 0)]


def test_adds_a_task_by_a_chain_of_hand_overs():
    passed = [(f"T{n + 1}", f"E{n}", f"E{n + 1}") for n in range(3)]
    assert moves_of(*ladder(4)) == [("chain", [("T0", None, "E0"), *passed], 60, 0)]


@pytest.mark.parametrize("promises", [Promises(pinned=("a",)), Promises(now=46)])
def test_leaves_what_is_promised(promises):
    day = road([employee("Ann", 0), employee("Bob", 50)], [task("a", 45, 10)])
    assert moves_of(day, plan_of(Ann={"a": 45}), promises=promises) == []


def test_gives_nothing_to_an_absent_employee():
    day = road([employee("Ann", 0, absent=True)], [task("a", 5, 10)])
    assert improve(day, plan_of(), Budget(AMPLE)) == (plan_of(), (), True)


def test_leaves_routes_that_share_a_task_and_improves_the_others():
    staff = [employee("Ann", 0), employee("Bob", 0), employee("Cy", 90)]
    day = road(staff, [task("twice", 5, 10), task("new", 5, 10)])
    plan = plan_of(Ann={"twice": 5}, Bob={"twice": 5})
    assert moves_of(day, plan) == [("add", [("new", None, "Cy")], 10, 170)]


def test_stops_at_the_number_of_moves_or_when_there_is_no_time():
    day, _ = paper()
    few = improve(day, plan_of(), Budget(AMPLE), most_moves=3)
    assert (len(few.moves), few.exhausted) == (3, False)
    assert improve(day, plan_of(), Budget(0)) == (plan_of(), (), False)


def test_can_be_cancelled():
    cancel = threading.Event()
    cancel.set()
    with pytest.raises(Cancelled):
        improve(*paper(), Budget(AMPLE, cancel))


def test_is_the_same_every_time():
    assert improve(*paper(), Budget(AMPLE)) == improve(*paper(), Budget(AMPLE))


def assert_each_move_is_sound(day, plan, improvement, promises):
    before = check_plan(day, plan)
    # A visit that could not be reached in time began late, or has not begun.
    late = {fault.employee for fault in before.faults if promises.now is not None}
    held = {(r.employee, v) for r in plan.routes for v in r.visits if promises.holds(v)}
    for move in improvement.moves:
        following = plan.with_routes(move.routes)
        after = check_plan(day, following)
        assert (after.work - before.work, after.travel - before.travel) == (move.work, move.travel)
        assert (move.work, -move.travel) > (0, 0)
        old, new = ({(f.employee, f.rule, f.task) for f in c.faults} for c in (before, after))
        assert new <= old
        owners = ((t, plan.owner_of.get(t), following.owner_of.get(t)) for t in day.task_by_id)
        assert set(move.transfers) == {change for change in owners if change[1] != change[2]}
        visits = {(r.employee, v) for r in following.routes for v in r.visits}
        assert {name for name, _ in held - visits} <= late
        assert all(v.start >= (promises.now or 0) or name in late for name, v in visits - held)
        plan, before = following, after
    assert plan == improvement.plan


@pytest.mark.parametrize("seed", range(80))
def test_every_move_improves_and_breaks_no_rule_or_promise(seed):
    rng = random.Random(seed)
    day = random_day(rng, employees=3, tasks=9)
    day = with_oddities(rng, day) if seed % 3 == 0 else day
    plan = random_plan(rng, day, broken=0.2)
    pinned = tuple(t for t in plan.owner_of if rng.random() < 0.2)
    promises = Promises(pinned=pinned, now=rng.choice([None, rng.randint(5, 45)]))
    improvement = improve(day, plan, Budget(AMPLE), promises)
    assert improvement.exhausted
    assert_each_move_is_sound(day, plan, improvement, promises)


# In the last two, the giver must also pass an appointment for a relocation to pay.
@pytest.mark.parametrize("seed", [*range(15), 84, 247])
def test_once_exhausted_no_question_about_one_task_finds_better(seed):
    rng = random.Random(seed)
    day = random_day(rng, tasks=7)
    plan = improve(day, random_plan(rng, day), Budget(AMPLE)).plan
    wishes = [
        Reading(wish=wish, employee=route.employee, task=other)
        for route in map(plan.route_of, day.employee_by_name)
        for other in day.task_by_id
        if other not in route.tasks
        for wish in (("assign", "replace") if route.tasks else ("assign",))
    ]
    verdicts = {verdict_of(day, plan, wish) for wish in wishes}
    assert verdicts <= {"equal", "worse", "blocked"}


def verdict_of(day, plan, wish):
    # With nothing allowed to change, no time goes on the options.
    frozen = wish.model_copy(update={"forbid": ("window", "duration", "shift", "level")})
    return explain_wish(day, plan, frozen).verdict


def test_improves_a_route_too_long_for_the_exact_search():
    day = long_route_day(20)
    plan = full_plan(day)
    improvement = improve(day, plan, Budget(AMPLE), most_moves=3)
    assert len(improvement.moves) == 3
    assert_each_move_is_sound(day, plan, improvement, Promises())


def test_a_large_day_is_improved_by_district_and_never_called_exhausted():
    day, plan = regional_day(employees=3, tasks=520), Plan(routes=())
    improvement = improve(day, plan, Budget(AMPLE))
    assert {route.employee for route in improvement.plan.routes} == {"E1", "E2", "E3"}
    assert not improvement.exhausted
    assert_each_move_is_sound(day, plan, improvement, Promises())
