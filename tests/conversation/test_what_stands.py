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


def with_a_break(routes, *lines):
    pause = {"duration": 15, "windows": [["10:00", "10:30"]]}
    day = road([employee("Ann", breaks=[pause])], [task("T1", 10, 60), task("T2", 0, 5)])
    return talk(day, routes, "it is 9:50", *lines)


@pytest.mark.parametrize(("late", "verdict"), [(25, "better"), (26, "blocked")])
def test_someone_idle_gets_no_task_while_a_delay_takes_their_break(late, verdict):
    lines = f"Ann is running {late} minutes late", "apply"
    assert with_a_break(plan(), *lines, "can Ann do T1?").facts["verdict"] == verdict
    later = with_a_break(plan(), *lines, "it is 11:00", "can Ann do T1?")
    assert later.facts["verdict"] == "better"


def test_a_delay_that_takes_a_break_before_the_first_visit_is_repaired():
    routes = plan(Ann="T2 09:51")
    reply = with_a_break(routes, "Ann is running 60 minutes late")
    assert reply.facts["repair"]["moved"] == [{"task": "T2", "from": 591, "to": 650}]
    assert "cannot be mended in full" in reply.text


def after_lines(routes, *lines):
    day = road([employee("Ann")], [task("T1", 10, 60), task("T2", 20, 60)], ("12:00-13:30", 60))
    conversation = Conversation(State(day, plan(Ann=routes)))
    for line in ("it is 11:00", *lines):
        conversation.ask(line)
    return conversation.state.as_told


@pytest.mark.parametrize("times", [["15:00"], ["12:20", "13:35", "13:45", "15:00"]])
def test_a_lunch_that_a_repair_gave_up_does_not_come_back_to_move_a_visit(times):
    lines = "Ann is running 120 minutes late", "apply", *(f"it is {time}" for time in times)
    state = after_lines("T1 10:30, lunch 12:00, T2 13:10", *lines)
    assert state.plan.route_of("Ann").starts == {"T1": 630, "T2": 820}
    assert [fault.rule for fault in state.check.faults] == ["lunch"]


def test_a_delay_that_is_over_stays_in_the_route():
    lines = "Ann is running 20 minutes late", "apply", "it is 11:55"
    route = after_lines("T1 10:30, lunch 12:00, T2 13:10", *lines).plan.route_of("Ann")
    assert [(point.time, point.delay) for point in route.waypoints] == [(690, 20), (715, 0)]


def test_a_lunch_that_an_overrun_holds_up_comes_after_a_delay_too():
    lines = "T1 takes 100 minutes", "Ann is running 15 minutes late", "apply"
    route = after_lines("T1 10:30, lunch 12:00, T2 13:10", *lines).plan.route_of("Ann")
    # T1 ends at 12:10 and the delay at 12:25.
    assert (route.lunch, route.starts["T2"]) == (745, 815)


@pytest.mark.parametrize("then", [(), ("it is 9:30",), ("it is 10:45",)])
def test_a_delay_that_outlasts_an_appointment_holds_up_what_comes_after(then):
    tasks = [task("T1", 30, 60), task("T2", 20, 5, "10:00-11:00")]
    day = road([employee("Ann", appointments=[(20, "09:00-10:00")])], tasks)
    conversation = Conversation(State(day, plan(Ann="T1 10:10")))
    conversation.ask("it is 8:10")
    # She sets off at 11:10, passes the appointment's place at 11:30, and is at T1 by 11:40.
    facts = conversation.ask("Ann is running 180 minutes late").facts
    assert facts["at_risk"] == facts["repair"]["moved"] == [{"task": "T1", "from": 610, "to": 700}]
    for line in ("apply", *then):
        conversation.ask(line)
    assert conversation.state.visit("T1").start == 700
    reply = conversation.ask("can Ann do T2?")
    assert reply.facts["verdict"] == "blocked"
    assert f"cannot set off before {'11:30' if then else '11:10'}" in reply.text


def test_a_visit_planned_before_a_late_start_was_not_made_by_someone_then_absent():
    lines = "Ann starts at 9:45", "it is 9:30", "Ann is off sick"
    assert talk(two_tasks(), ROUTES, *lines).facts["orphans"] == ["T1", "T2"]
