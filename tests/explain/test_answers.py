"""Answers that can be checked by hand."""

import threading

import pytest

from benchmarks.days import full_plan, long_route_day
from tests.explain.judging import assert_routes_hold
from tests.support import paper
from tests.tiny import employee, plan, road, task
from wsrp_engine import Cancelled, InputError, NotApplicable, Promises, Reading, explain_wish
from wsrp_engine.budget import Budget
from wsrp_engine.explain.inquiry import Inquiry
from wsrp_engine.search.router import Router

SECONDS = 300


def ask(day, routes, wish="assign", promises=None, **fields):
    reading = Reading(wish=wish, **fields)
    answer = explain_wish(day, routes, reading, seconds=SECONDS, promises=promises)
    assert_routes_hold(day, routes, answer)
    return answer


def binds(answer):
    return [(bind.what, bind.who) for bind in answer.reason.binds]


def changes(option):
    return [(change.what, change.who, change.new) for change in option.changes]


def test_on_a_full_tie_the_asked_task_is_the_one_that_changes():
    options = ask(*paper(), employee="Ellen", task="T15").options
    assert changes(options.gentlest) == changes(options.fewest) == [("closes", "T15", 841)]
    assert options.gentlest.travel == 12


def test_the_papers_published_answer():
    option = ask(*paper(), employee="Ellen", task="T15", keep=("T15", "T26")).options.gentlest
    assert changes(option) == [("opens", "T17", 749)]
    assert option.routes[0].tasks == ("T30", "T7", "T8", "T1", "T17", "T15", "T26", "T3")


def test_one_position_has_an_earliest_and_a_latest_start():
    position = {"after": "T17", "adjacent": True, "scope": "order-kept"}
    answer = ask(*paper(), employee="Ellen", task="T27", **position)
    assert (answer.reason.earliest, answer.reason.latest) == (947, 850)
    assert binds(answer) == [("opens", "T26"), ("closes", "T27")]
    assert answer.elsewhere.travel == 28


def test_an_appointment_binds():
    # Back from the appointment at 10:30, and A must start by 10:20.
    ann = employee("Ann", appointments=[(30, "08:00-10:00")])
    answer = ask(road([ann], [task("A", 0, 40, "09:00-11:00")]), plan(), task="A")
    assert binds(answer) == [("appointment", "Ann"), ("closes", "A")]
    assert (answer.reason.short_by, answer.reason.conflict) == (10, ("A",))


def test_when_nothing_is_enough_the_closest_says_what_is_still_missing():
    # 800 minutes each way, and half of 60: 1630 in a day of 1440.
    answer = ask(road([employee("Ann")], [task("A", 800, 60)]), plan(), task="A")
    assert answer.as_json()["options"] == {"gentlest": None, "fewest": None}
    assert answer.closest.short_by == 190
    assert changes(answer.closest) == [
        ("shift_start", "Ann", 0),
        ("duration", "A", 30),
        ("shift_end", "Ann", 1440),
    ]


def test_a_widened_window_is_not_merged_with_its_neighbour():
    day = road([employee("Ann")], [task("A", 0, 60, "09:00-09:40", "09:45-10:30")])
    (change,) = ask(day, plan(), task="A").options.fewest.changes
    assert (change.minutes, change.window) == (15, 1)


def test_an_option_for_a_broken_route_mends_it_too():
    tasks = [task("A", 10, 60, "08:00-09:00"), task("B", 10, 30)]
    answer = ask(road([employee("Ann")], tasks), plan(Ann="A 08:10"), task="B")
    assert [fault.rule for fault in answer.faults] == ["window"]
    assert (answer.reason.conflict, answer.options.fewest.minutes) == (("A",), 10)


def test_a_colleague_whose_route_needs_the_task_as_a_short_cut_blocks_it():
    tasks = [task("A", 10, 10), task("B", 20, 10, "08:00-09:00")]
    day = road([employee("Ann"), employee("Bo")], tasks, slow=[(0, 20, 200)])
    answer = ask(day, plan(Ann="A 08:10, B 08:30"), employee="Bo", task="A")
    assert (answer.verdict, answer.reason.stranded) == ("blocked", "Ann")


def test_planned_times_are_kept_where_they_can_be():
    tasks = [task("A", 10, 30), task("B", 20, 30), task("C", 15, 30)]
    outcome = ask(road([employee("Ann")], tasks), plan(Ann="A 09:00, B 15:00"), task="C").outcome
    assert (outcome.moved, outcome.travel, outcome.routes[0].starts["B"]) == ((), 0, 900)


def test_a_pin_binds_and_is_never_moved():
    tasks = [task("A", 0, 60), task("B", 0, 60, "08:00-09:30")]
    day, routes = road([employee("Ann")], tasks), plan(Ann="A 08:30")
    assert ask(day, routes, task="B").verdict == "better"
    answer = ask(day, routes, task="B", promises=Promises(pinned=("A",)))
    assert ("pin", "A") in binds(answer)
    assert answer.options.fewest.routes[0].starts["A"] == 510


@pytest.mark.parametrize(
    ("fields", "truth"),
    [
        ({"wish": "replace", "employee": "Ellen", "task": "T15", "instead_of": "T28"}, "Alex does"),
        ({"wish": "assign", "employee": "Ellen", "task": "T15", "after": "T12"}, "it is undone"),
        ({"wish": "move", "task": "T8", "direction": "later"}, "already Ellen's last task"),
        ({"wish": "move", "task": "T7", "direction": "earlier"}, "already Ellen's first task"),
        ({"wish": "move", "task": "T15"}, "T15 is undone"),
        ({"wish": "move", "task": "T7", "after": "T8", "before": "T3"}, "no such position"),
    ],
)
def test_a_false_premise_is_told_what_is_true(fields, truth):
    with pytest.raises(NotApplicable, match=truth):
        ask(*paper(), scope="order-kept", **fields)


def test_a_name_that_the_day_lacks_is_bad_input():
    with pytest.raises(InputError, match="no task 'T99'"):
        ask(*paper(), task="T99")


def test_with_no_time_nothing_is_claimed():
    answer = explain_wish(*paper(), Reading(wish="assign", employee="Ellen", task="T15"), seconds=0)
    assert (answer.verdict, answer.proven) == ("unknown", False)


def test_a_route_too_long_to_search_gets_a_valid_answer_that_is_not_called_proven():
    day = long_route_day(70, seed=1)
    routes = full_plan(day)
    answer = explain_wish(day, routes, Reading(wish="reorder", employee="E1"), seconds=6)
    assert answer.outcome and not answer.proven
    assert_routes_hold(day, routes, answer)


def test_the_reason_comes_before_the_options_and_cancelling_stops_the_rest():
    cancel, seen = threading.Event(), []

    def on_progress(answer):
        seen.append(answer)
        cancel.set()

    reading = Reading(wish="assign", employee="Ellen", task="T15")
    with pytest.raises(Cancelled):
        Inquiry(Router(*paper()), reading, Budget(SECONDS, cancel), "auto", on_progress).answer()
    assert [(a.verdict, a.reason.short_by, a.options) for a in seen] == [("blocked", 1, None)]
