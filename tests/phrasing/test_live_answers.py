"""What answers say once the day is under way, on days that can be worked out by hand."""

import pytest

from assistant.conversation.conversation import Conversation
from assistant.screen.charts.rows import route_row
from assistant.state import State
from tests.tiny import employee, plan, road, talk, task


@pytest.mark.parametrize("later", [(), ("it is 16:20",)])
def test_the_trip_home_comes_after_a_delay(later):
    day = road([employee("Ann", shift="08:00-16:00")], [task("T1", 20, 90)])
    conversation = Conversation(State(day, plan(Ann="T1 13:00")), seconds=300)
    for line in ("it is 14:10", "Ann is running 100 minutes late", "apply", *later):
        conversation.ask(line)
    # T1 ends at 14:30, the delay at 16:10, and home is 20 minutes away.
    assert "16:30 back, after 20 min" in conversation.ask("Ann").text
    assert "12:40-16:30" in conversation.ask("why is Ann's day so long?").text
    trips = [bar for bar in route_row(conversation.state, "Ann", 0).bars if bar.kind == "travel"]
    assert (trips[-1].start, trips[-1].end) == (970, 990)


def with_an_appointment(*lines):
    people = [employee("Ann", appointments=[(10, "11:00-12:00")]), employee("Bob")]
    day = road(people, [task(name, 10, 60) for name in ("T1", "T2", "T3")])
    return talk(day, plan(Ann="T1 08:40, T2 09:40, T3 12:00"), "it is 9:00", *lines)


def test_a_repair_keeps_a_promised_time_that_costs_nothing():
    reply = with_an_appointment("Ann is running 30 minutes late")
    # T2 would last from 10:10 to 11:10, so it goes after the appointment, and after T3.
    assert reply.facts["repair"]["moved"] == [{"task": "T2", "from": 580, "to": 780}]
    assert "Ann would reach the 11:00 appointment at 11:10" in reply.text
    assert "appointment" not in with_an_appointment("Ann is running 20 minutes late").text


@pytest.mark.parametrize("then", [(), ("apply",), ("apply", "what changed?")])
def test_an_absence_names_the_appointment_that_it_drops(then):
    text = with_an_appointment("Ann is off sick", *then).text
    assert "Ann misses the appointment at 11:00" in text
    assert "appointment" not in with_an_appointment("it is 12:30", "Ann is off sick", *then).text


def twenty_minutes_from_an_appointment(*lines):
    people = [employee("Ann", appointments=[(20, "11:00-12:00")]), employee("Bob")]
    return talk(road(people, [task("T1", 0, 60)]), plan(), *lines).text


@pytest.mark.parametrize("then", [(), ("apply",), ("apply", "what changed?")])
@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("Ann has to leave at 11:30", "11:00-12:00 appointment runs past the end of the shift"),
        ("Ann has to leave at 10:00", "11:00-12:00 appointment runs past the end of the shift"),
        ("Ann has to leave at 12:10", "back from the 11:00-12:00 appointment until 12:20"),
        ("Ann starts at 11:15", "11:00-12:00 appointment begins before the shift does"),
        ("Ann starts at 10:50", "must leave at 10:40, before the shift starts"),
    ],
)
def test_a_shorter_shift_names_the_appointment_that_it_no_longer_holds(line, told, then):
    assert told in twenty_minutes_from_an_appointment(line, *then)


@pytest.mark.parametrize("line", ["Ann has to leave at 12:20", "Ann starts at 10:40"])
def test_a_shift_that_just_holds_an_appointment_breaks_nothing(line):
    assert "nothing in the plan breaks" in twenty_minutes_from_an_appointment(line)


def test_a_wish_under_a_supposition_names_the_appointment_too():
    line = "what if Ann has to leave at 11:30, why doesn't Bob do T1?"
    assert "appointment runs past the end" in twenty_minutes_from_an_appointment(line)


@pytest.mark.parametrize(
    ("now", "late", "told"),
    [
        ("10:00", 40, "nothing in the plan breaks"),
        ("10:00", 50, "Ann would reach the 11:00 appointment at 11:10"),
        ("10:50", 15, "Ann would reach the 11:00 appointment at 11:15"),
        ("11:30", 340, "nothing in the plan breaks"),
        ("11:30", 350, "Ann would be back at 18:10, after the shift ends at 18:00"),
    ],
)
def test_a_delay_counts_on_a_trip_between_home_and_an_appointment(now, late, told):
    lines = f"it is {now}", f"Ann is running {late} minutes late"
    assert told in twenty_minutes_from_an_appointment(*lines)


def test_a_shift_too_short_for_lunch_says_that_none_is_taken():
    day = road([employee("Ann")], [task("T1", 10, 60)], lunch=("12:00-14:00", 60))
    for end, is_lost in (("12:59", True), ("13:00", False)):
        text = talk(day, plan(Ann="T1 09:00"), f"Ann has to leave at {end}").text
        assert ("Ann has no room left for lunch" in text) == is_lost


def test_the_faults_that_are_not_told_are_counted():
    day = road([employee("Ann")], [task(f"T{number}", 0, 60) for number in range(1, 6)])
    routes = plan(Ann="T1 09:00, T2 10:00, T3 11:00, T4 12:00, T5 13:00")
    reply = talk(day, routes, *(f"T{number} takes 70 minutes" for number in range(1, 5)))
    assert len(reply.facts["breaks"]) == 4
    assert "; and 1 more." in reply.text


def test_a_window_that_has_passed_is_not_called_out_of_reach():
    tasks = [task("T1", 5, 60, "08:30-09:45"), task("T2", 5, 60, "09:00-12:30")]
    day = road([employee("Ann")], [*tasks, task("T3", 5, 60, "19:00-20:00")])
    reply = talk(day, plan(), "it is 12:00", "why is so much undone?")
    details = {group["detail"]: group["tasks"] for group in reply.facts["bottlenecks"]}
    assert details == {"passed": ["T1"], "closing": ["T2"], "reach": ["T3"]}
    assert "The window has passed (1): T1." in reply.text


def test_a_load_names_its_kind_on_a_day_with_several():
    day = road([employee("Ann", capacity={"0": 9, "1": 4})], [task("T1", 5, 10, delivery={"1": 5})])
    assert "delivers 5 (load 1)" in talk(day, plan(), "what is undone?").text


def test_a_day_that_stays_as_long_is_not_told_as_a_change():
    windows = {"T1": "09:00-10:00", "T2": "12:00-13:00", "T3": "08:00-09:00", "T4": "11:00-12:00"}
    tasks = [task(name, 0, 60, window) for name, window in windows.items()]
    day = road([employee("Ann"), employee("Bob")], [*tasks, task("T5", 0, 240, "13:00-17:00")])
    routes = plan(Ann="T1 09:00, T2 12:00, T5 13:00", Bob="T3 08:00, T4 11:00")
    text = talk(day, routes, "can the work be shared more evenly?").text
    assert "Bob is out 08:00-12:00 (4 h), as before." in text


def test_a_task_left_undone_counts_its_lost_work():
    people = [employee("Ann", skills={"gas": 1}), employee("Bob")]
    day = road(people, [task("T1", 10, 60), task("T2", 25, 90, needs={"gas": 1})])
    text = talk(day, plan(Ann="T1 10:00, T2 13:00"), "it is 10:30", "Ann is off sick").text
    # Ann turns back at 10 and not at 25.
    assert "T2 is left undone (-90 min work, -30 min travel)" in text


def test_a_shift_is_called_by_its_person():
    people = [employee("1", person="Omar"), employee("2", person="Omar"), employee("3")]
    day = road(people, [task("T1", 5, 60)])
    reply = talk(day, plan(**{"1": "T1 09:00"}), "Omar is off sick")
    assert "Omar (employee 1) is absent and Omar (employee 2) is absent" in reply.text
    assert "employee 3 takes T1" in reply.text
    assert [edit["who"] for edit in reply.facts["supposed"]] == ["1", "2"]
