"""Work that is done, goods that are not aboard and a person's other shift bind every answer."""

import pytest

from assistant.conversation.conversation import Conversation
from assistant.state import State
from tests.tiny import employee, plan, road, talk, task
from wsrp_engine import make_plan

ROUTES = plan(Ann="T1 08:10, T2 10:00")


def two_tasks(first=(), second=(), **ann):
    tasks = [task("T1", 10, 60, **dict(first)), task("T2", 10, 60, **dict(second))]
    return road([employee("Ann", **ann), employee("Bob")], tasks)


@pytest.mark.parametrize("clock", [[], ["it is 8:05"]])
def test_a_completed_visit_stays_with_someone_who_is_then_absent(clock):
    reply = talk(two_tasks({"completed": True}), ROUTES, *clock, "Ann is off sick")
    assert reply.facts["orphans"] == ["T2"]
    assert reply.facts["supposed"] == [{"what": "absent", "who": "Ann", "since": 550}]


def test_a_visit_made_before_an_absence_stands_with_no_clock():
    day = two_tasks(absent=True, absent_from="09:30")
    assert "began at 08:10" in talk(day, plan(Ann="T1 08:10"), "can Bob do T1?").text


def test_a_delay_after_a_completed_visit_asks_for_the_time():
    reply = talk(two_tasks({"completed": True}), ROUTES, "Ann is running 20 minutes late")
    assert "what time it is" in reply.text


def test_a_new_plan_says_that_it_does_not_keep_completed_visits():
    assert "planned afresh" in make_plan(two_tasks({"completed": True})).notes[0]


def test_a_finish_replaces_the_delay_that_was_guessed_for_that_visit():
    conversation = Conversation(State(two_tasks(), ROUTES))
    for line in ("it is 9:00", "Ann is running 70 minutes late"):
        reply = conversation.ask(line)
    assert reply.facts["at_risk"] == [{"task": "T2", "from": 600, "to": 620}]
    reply = conversation.ask("Ann finished T1 at 8:50")
    assert (reply.facts["at_risk"], "late" in reply.text) == ([], False)
    reply = conversation.ask("Ann is running 80 minutes late")
    assert reply.facts["at_risk"] == [{"task": "T2", "from": 600, "to": 620}]


@pytest.mark.parametrize(("now", "has_left"), [("7:30", False), ("8:30", True)])
def test_a_delivery_for_a_van_that_has_left_says_what_it_assumes(now, has_left):
    day = two_tasks(second={"delivery": {"kg": 3}})
    text = talk(day, plan(Ann="T1 08:10"), f"it is {now} am", "can Ann do T2?").text
    assert ("already set off" in text) == has_left


def test_an_absence_is_kept_though_a_shipment_is_aboard():
    day = two_tasks({"pickup": {"kg": 3}}, {"delivery": {"kg": 3}, "picked_up_at": "T1"})
    reply = talk(day, ROUTES, "it is 9:00", "Ann is off sick")
    assert reply.facts["repair"]["undone"] == ["T2"]


def test_no_option_stretches_a_shift_into_the_same_persons_next_one():
    def fewest(person):
        shifts = [
            employee("Early", shift="11:00-12:00", person="Omar"),
            employee("Late", shift="13:00-17:00", person=person),
        ]
        day = road(shifts, [task("T1", 10, 120, "12:10-14:10")])
        option = talk(day, plan(), 'can "Early" do T1?').facts["options"]["fewest"]
        return {change["what"]: change["to"] for change in option["changes"]}

    assert fewest("Pia") == {"shift_end": 860}
    assert fewest("Omar").get("shift_end", 720) <= 780


def test_a_break_of_no_length_that_is_behind_still_bounds_the_load():
    pause = {"duration": 0, "windows": [["08:00", "09:00"]], "max_load": {"kg": 1}}
    tasks = [task("T1", 0, 0, pickup={"kg": 3}), task("T2", 10, 30, delivery={"kg": 2})]
    day = road([employee("Ann", breaks=[pause])], tasks)
    reply = talk(day, plan(Ann="T1 08:00"), "it is 10:00", "can Ann do T2?")
    assert (reply.facts["verdict"], reply.facts["reason"]["rules"]) == ("blocked", ["capacity"])


def test_someone_whose_breaks_cannot_be_taken_in_turn_gets_no_task_with_the_clock_set():
    pause = {"duration": 30, "windows": [["07:00", "07:30"], ["15:00", "16:00"]]}
    day = road([employee("Ann", breaks=[pause])], [task("T1", 10, 30)], ("12:00-13:00", 30))
    for clock in ([], ["it is 13:30"]):
        assert talk(day, plan(), *clock, "can Ann do T1?").facts["verdict"] == "blocked"
