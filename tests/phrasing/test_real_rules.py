"""The words for loads, limits, costs, seconds and days, from facts that are built by hand."""

import pytest

from assistant.conversation.conversation import Conversation
from assistant.language.requests import Show
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.wishes import tell_wish
from assistant.phrasing.words import with_capitals
from assistant.state import State
from tests.tiny import employee, plan, road, talk, task
from wsrp_engine.catalogue import speaking
from wsrp_engine.explain.answer import Answer, Bind, Outcome, Reason
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Change
from wsrp_engine.rules.limit import Excess
from wsrp_engine.search.router import Router

PLAN = plan(Omar="1 08:10, 2 09:00, 3 10:00")
WISH = Reading(wish="assign", employee="Omar", task="4")
OVERLOAD = Excess(what="capacity", needs=12, limit=10, load="0")


def day_with(fourth=(), **more):
    planned = [task(str(n), 10, 20, delivery={"0": 3}, priority=5) for n in (1, 2, 3)]
    costs = {"costs": {"fixed": 500}} if more.get("objective") else {}
    staff = [employee("Omar", capacity={"0": 10}), employee("Ines", **costs)]
    asked = task("4", 20, 20) | {"delivery": {"0": 3}} | dict(fourth)
    return road(staff, [*planned, asked], **more)


def told(day, language="en", reading=WISH, **facts):
    answer = Answer(**{"reading": reading, "verdict": "blocked", "proven": True} | facts)
    with speaking(language, day.days):
        draft = Draft(Router(day, PLAN))
        tell_wish(draft, answer)
        return " ".join(paragraph.text for paragraph in with_capitals(draft.paragraphs))


def because(*rules, **facts):
    return Reason(kind=rules[0], rules=rules, employee="Omar", asked="4", **facts)


@pytest.mark.parametrize(
    ("excess", "words"),
    [
        (OVERLOAD, "The van would carry 12 of its 10."),
        (OVERLOAD.model_copy(update={"during_break": True}), "12 during a break that allows 10."),
        (Excess(what="max_tasks", needs=4, limit=3), "would have 4 tasks, for a limit of 3."),
        (
            Excess(what="max_travel", needs=40.5, limit=30),
            "40 min 30 s of travel, for a limit of 30",
        ),
        (
            Excess(what="max_distance", needs=12001, limit=900),
            "12.001 km long, for a limit of 900 m",
        ),
    ],
)
def test_an_excess_is_given_with_its_figures(excess, words):
    text = told(day_with(), reason=because(excess.what, excesses=(excess,)))
    assert text.startswith("Task 4 does not fit Omar's route")
    assert words in text


def test_french_elides_and_has_its_own_figures():
    excess = Excess(what="max_distance", needs=12500, limit=10000)
    text = told(day_with(), "fr", reason=because("max_distance", excesses=(excess,)))
    assert text.startswith("La tâche 4 ne rentre pas dans la tournée d'Omar")
    assert "12,5 km, pour un maximum de 10 km" in text


def test_a_rule_without_figures_is_still_named():
    text = told(day_with(), reason=because("capacity", "time", excesses=(OVERLOAD,)))
    assert "12 of its 10. Also in the way: lack of time." in text


@pytest.mark.parametrize(
    ("rule", "words"),
    [({"never": ["Omar"]}, "must never go to Omar"), ({"only": ["Ines"]}, "is reserved for Ines")],
)
def test_a_barred_employee_is_told_which_rule_it_is(rule, words):
    text = told(day_with(rule), reason=because("barred"))
    assert text.startswith(f"Omar may not do task 4. Task 4 {words}.")


@pytest.mark.parametrize(
    ("fourth", "is_said"),
    [({"priority": 1}, True), ({"priority": 5}, False), ({"delivery": {"0": 11}}, False)],
)
def test_a_task_loses_on_priority_only_if_it_would_fit_without_the_others(fourth, is_said):
    text = told(day_with(fourth), reason=because("capacity", excesses=(OVERLOAD,)))
    assert ("Task 4 lost to three tasks of higher priority" in text) == is_said


def test_a_start_window_and_a_break_are_told_to_the_second_and_with_their_day():
    day = day_with({"windows": [["32:00", "37:00"]]}, windows_bound="start")
    binds = (
        Bind(what="capacity", who="Omar"),
        Bind(what="break", who="Omar", at=2210),
        Bind(what="closes", who="4", at=2220, pushes=False),
    )
    times = {"earliest": 2222.5, "latest": 2220}
    text = told(day, reason=because("time", task="4", order=("4",), binds=binds, **times))
    assert "at 13:02:30 on day 2 at the earliest, because a break cannot be over before" in text
    assert "task 4 must start by 13:00 on day 2: Omar would be 2 min 30 s late" in text
    later = Change(what="closes", who="4", old=780, new=783)
    assert edit_in_words(day, later) == "task 4 must start by 13:03 instead of 13:00"
    assert "must start between 08:00 and 13:00 on day 2" in talk(day, PLAN, "show task 4").text


@pytest.mark.parametrize(
    ("what", "words"),
    [
        ("capacity", "Omar's van holds 12 instead of 10"),
        ("max_tasks", "Omar's limit on tasks is 12 instead of 10"),
        ("max_travel", "Omar may travel for 12 minutes instead of 10 minutes"),
        ("max_distance", "Omar may travel 12 m instead of 10 m"),
    ],
)
def test_a_raised_limit_is_a_change(what, words):
    assert edit_in_words(day_with(), Change(what=what, who="Omar", old=10, new=12)) == words


def test_less_travel_is_worse_where_a_second_van_costs_more():
    routes = plan(Omar="1 08:10, 2 09:00", Ines="3 10:00").routes
    gains = {"work": 0, "travel": -5, "priority": 0, "tasks": 0, "cost": 200}
    outcome = Outcome(routes=routes, employee="Ines", task="3", **gains)
    wish = Reading(wish="assign", employee="Ines", task="3")
    text = told(day_with(objective="tasks"), reading=wish, verdict="worse", outcome=outcome)
    assert "with 200 more in cost and 5 minutes less travel" in text
    assert "less travel, but a second van costs more: Ines has a fixed cost of 500." in text


def test_a_replacement_gives_both_priorities():
    routes = plan(Omar="1 08:10, 2 09:00, 4 10:00").routes
    gains = {"work": 0, "travel": 0, "priority": -3, "tasks": 0}
    outcome = Outcome(routes=routes, employee="Omar", task="4", dropped="3", **gains)
    text = told(day_with({"priority": 2}), verdict="worse", outcome=outcome)
    assert "Priority counts first: task 4 has 2, and task 3 has 5." in text


@pytest.mark.parametrize(
    ("fourth", "words"),
    [
        ({"offered": False}, "Task 4 was never offered to the solver"),
        ({"customer": "Mrs Roy", "phone": "555 0100"}, "Customer for task 4: Mrs Roy, 555 0100."),
    ],
)
def test_an_answer_gives_its_tasks_background(fourth, words):
    assert words in told(day_with(fourth), reason=because("time"))


@pytest.mark.parametrize(
    ("settled", "words"),
    [
        ((), "Not proven. Not every way could be tried"),
        (("verdict",), "The verdict is sure. The remedies are not proven"),
        (("verdict", "fewest"), "it is not proven that gentler ones would not do"),
        (("verdict", "gentlest"), "it is not proven that fewer changes would not do"),
    ],
)
def test_what_is_settled_is_said_with_a_way_to_go_on(settled, words):
    text = told(day_with(), reason=because("time"), proven=False, settled=settled)
    assert words in text
    assert "Type “keep looking”" in text


def test_a_persons_day_is_each_of_their_shifts():
    hours = {"am": "08:00-12:00", "pm": "14:00-18:00"}
    day = road(
        [employee(name, shift=h, person="Rui") for name, h in hours.items()], [task("T1", 5, 30)]
    )
    reply = Conversation(State(day, plan(pm="T1 15:00"))).answer(Show("employee", "Rui"))
    assert [shift["work"] for shift in reply.facts["shifts"]] == [0, 30]
    assert all(shift in reply.text for shift in hours.values())


def test_a_numbered_skill_of_vroom_is_told_without_a_level():
    day = road([employee("Omar")], [task("A", 5, 10, needs={"2": 1})])
    text = talk(day, plan(), "why is A unassigned?").text
    assert "A needs skill 2, and Omar does not have that skill" in text
    assert "if Omar has skill 2 (" in text
    [fault] = State(day, plan(Omar="A 08:05")).check.faults
    assert fault.message == "A needs skill 2, and Omar does not have it"


def test_a_load_that_keeps_a_task_on_one_side_of_a_break_is_named():
    pause = {"duration": 15, "windows": [["08:30", "08:45"]], "max_load": {"kg": 2}}
    day = road([employee("Omar", breaks=[pause])], [task("T1", 10, 30, delivery={"kg": 5})])
    text = talk(day, plan(), "why is T1 unassigned?").text
    assert "The load of T1, 5 (kg), may not be aboard during a break that allows 2." in text


def test_nobody_is_called_unqualified_where_the_qualified_are_barred():
    staff = [employee("Omar", skills={"gas": 1}), employee("Pia")]
    day = road(staff, [task("T1", 10, 30, needs={"gas": 1}, never=["Omar"])])
    text = talk(day, plan(), "why is T1 unassigned?").text
    assert text.startswith("Nobody is both qualified and allowed to do T1.")
