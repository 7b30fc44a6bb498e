import pytest

from tests.support import paper
from tests.tiny import employee, plan, road, task
from wsrp_engine import InputError, check_plan, edit_day
from wsrp_engine.model.breaks import lunch_rule
from wsrp_engine.model.edits import Absence, Change, trim_plan

LUNCH = ("12:00-14:00", 60)


def rules_broken(day, **routes):
    return [fault.rule for fault in check_plan(day, plan(**routes)).faults]


def test_the_papers_plan_has_its_published_totals():
    check = check_plan(*paper())
    assert (check.valid, check.work, check.travel) == (True, 1055, 1193)


@pytest.mark.parametrize(
    ("start", "broken"),
    [("09:00", []), ("09:30", []), ("09:31", ["window"]), ("08:59", ["window"]), ("10:00", [])],
)
def test_a_task_starts_and_ends_inside_one_window(start, broken):
    day = road([employee("Ann")], [task("A", 10, 30, "09:00-10:00", "10:00-11:00")])
    assert rules_broken(day, Ann=f"A {start}") == broken


@pytest.mark.parametrize(
    ("start", "broken"), [("08:10", []), ("08:09", ["shift"]), ("17:20", []), ("17:21", ["shift"])]
)
def test_the_shift_holds_both_trips(start, broken):
    assert rules_broken(road([employee("Ann")], [task("A", 10, 30)]), Ann=f"A {start}") == broken


def test_a_missing_skill_is_level_zero():
    ann = employee("Ann", skills={"gas": 2})
    tasks = [task("A", 0, 5, needs={"gas": 2, "water": 0}), task("B", 0, 5, needs={"water": 1})]
    (fault,) = check_plan(road([ann], tasks), plan(Ann="A 09:00, B 10:00")).faults
    assert (fault.rule, fault.task) == ("skill", "B")


def test_a_task_planned_twice_is_a_fault_and_counts_once():
    day = road([employee("Ann"), employee("Bo")], [task("A", 0, 30)])
    check = check_plan(day, plan(Ann="A 09:00", Bo="A 10:00"))
    assert ([fault.rule for fault in check.faults], check.work) == (["once"], 30)


@pytest.mark.parametrize(("start", "broken"), [("13:30", []), ("13:29", ["lunch"])])
def test_lunch_may_interrupt_a_trip_if_the_gap_holds_both(start, broken):
    # A ends at 11:50, and the trip takes 40 minutes: with lunch, B can start at 13:30.
    day = road([employee("Ann")], [task("A", 0, 50), task("B", 40, 60)], LUNCH)
    assert rules_broken(day, Ann=f"A 11:00, B {start}, lunch 12:00") == broken
    assert rules_broken(day, Ann=f"A 11:00, B {start}") == broken


def test_the_trips_between_home_and_an_appointment_count_but_are_never_late():
    ann = employee("Ann", appointments=[(200, "08:00-09:00"), (200, "17:00-18:00")])
    check = check_plan(road([ann], []), plan())
    assert (check.valid, check.travel) == (True, 400)


def test_a_trip_from_a_task_to_an_appointment_can_be_late():
    day = road([employee("Ann", appointments=[(60, "10:00-11:00")])], [task("A", 0, 61)])
    assert rules_broken(day, Ann="A 08:00") == ["appointment"]


def test_whoever_has_no_room_for_lunch_takes_none_even_once_the_shift_grows():
    day = road([employee("Ann", shift="08:00-12:30")], [], LUNCH)
    longer = edit_day(day, [Change(what="shift_end", who="Ann", old=750, new=900)])
    assert check_plan(day, plan()).valid
    assert lunch_rule(longer, longer.employees[0]) is None


def test_what_was_done_before_an_absence_stands():
    day = road([employee("Ann")], [task("A", 10, 30), task("B", 20, 30)], LUNCH)
    ill = edit_day(day, [Absence(who="Ann", since=600)])
    assert rules_broken(ill, Ann="A 09:00, B 11:00") == ["absent"]
    assert trim_plan(ill, plan(Ann="A 09:00, B 11:00")) == plan(Ann="A 09:00")


def test_an_edit_that_turns_a_window_round_is_refused():
    day = road([employee("Ann")], [task("A", 0, 30, "09:00-10:00")])
    with pytest.raises(InputError, match="window of A would end at 10:00, before it starts"):
        edit_day(day, [Change(what="opens", who="A", old=540, new=660)])
