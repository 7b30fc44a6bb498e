"""What a dispatcher reads."""

import pytest

from assistant.examples import example
from assistant.phrasing.changes import changes_in_words
from tests.support import paper
from tests.tiny import employee, plan, road, talk, task
from wsrp_engine.model.edits import Change


def roles(reply):
    return [paragraph.role for paragraph in reply.paragraphs if paragraph.role != "detail"]


def shown(reply):
    return [offer.name for offer in reply.offers if offer.shown]


def test_the_cause_is_given_in_clock_times():
    text = talk(*paper(), "Why doesn't Ellen do T27 right after T17?").text
    assert text.startswith("Ellen cannot do T27 right after T17, with the other tasks in their")
    assert "at 15:47 at the earliest, because T26 does not open before 12:00" in text
    assert "must start by 14:10: Ellen would be 97 minutes late" in text
    assert "T27 closes at 16:37 instead of 15:00 (+50 min work, no extra travel)" in text


def test_why_leads_with_the_reason_and_how_with_the_remedy():
    why, how = (
        talk(*paper(), line) for line in ("why not T15 by Ellen?", "how could Ellen do T15?")
    )
    assert (roles(why)[0], roles(how)[0]) == ("verdict", "remedy")
    assert why.facts["options"] == how.facts["options"]
    assert roles(why)[-1] == "reading"


def test_what_needs_no_change_leads_and_a_twin_option_is_left_out():
    reply = talk(*paper(), "why wasn't task 15 done by Ellen?")
    assert shown(reply) == ["colleague", "team", "fewest"]
    assert talk(*paper(), reply.question, "apply gentlest").facts["totals"]["travel"] == 1193 + 12


def test_an_option_that_would_lower_the_work_is_left_out():
    # T2 overruns the shift by 50 minutes, and brings only 20 of work.
    day = road([employee("Ann", shift="08:00-12:00")], [task("T1", 0, 240), task("T2", 15, 20)])
    reply = talk(day, plan(Ann="T1 08:00"), "why is T2 undone?")
    assert reply.facts["options"]["gentlest"]["work"] == -30
    assert shown(reply) == ["fewest"]
    assert "Ann's shift (08:00-12:00) is 50 minutes too short" in reply.text


def test_lunch_is_named_where_it_is_the_cause():
    day = road([employee("Ann")], [task("T1", 0, 60, "12:00-13:30")], ("12:00-13:30", 60))
    assert "lunch" in talk(day, plan(), "why is T1 undone?").paragraphs[0].body


def test_a_broken_route_is_said_to_be_so():
    day = road([employee("Ann")], [task("T1", 30, 60), task("T2", 30, 60)])
    text = talk(day, plan(Ann="T1 08:00"), "why is T2 undone?").text
    assert text.startswith("Ann's route as planned already breaks the rules: T1 starts at 08:00")
    assert "mends this too" in text


def test_control_codes_in_a_name_do_not_reach_the_text():
    day = road([employee("Ann\x1b[2J")], [task("T1", 0, 5)])
    assert "Ann␛[2J can do T1" in talk(day, plan(), "why is T1 undone?").text


@pytest.mark.parametrize(
    ("amounts", "visits", "words"),
    [
        ([4], 3, "T0 takes 26 minutes instead of 30"),
        ([4, 4], 3, "T0 and T1 are each 4 minutes shorter"),
        ([4] * 9, 9, "all nine visits are 4 minutes shorter"),
        ([4, 3, 4], 3, "three visits are shortened by 11 minutes in all (T0, T2 by 4; T1 by 3)"),
    ],
)
def test_like_changes_are_folded(amounts, visits, words):
    cuts = [Change(what="duration", who=f"T{i}", old=30, new=30 - n) for i, n in enumerate(amounts)]
    assert changes_in_words(paper()[0], cuts, visits) == words


def test_a_change_smaller_than_the_shortfall_is_accounted_for():
    reply = talk(*example(), "what if T2 took 140 minutes?")
    answer = reply.facts["left_over"]
    minutes = sum(abs(c["from"] - c["to"]) for c in answer["options"]["fewest"]["changes"])
    assert minutes < answer["reason"]["earliest"] - answer["reason"]["latest"]
    assert "less than what is missing, because it allows another arrangement" in reply.text
    assert "less than what is missing" not in talk(*paper(), "why not T15 by Ellen?").text


def test_a_wish_for_a_colleagues_task_names_who_would_give_it_up():
    day = road([employee("Ann"), employee("Bob")], [task("A", 5, 10), task("B", 5, 10)])
    routes = plan(Bob="A 08:05, B 08:15")
    assert "A would be taken from Bob." in talk(day, routes, 'can Ann do "A"?').text
    for line in ('can Bob do "A"?', 'can "A" be later?'):
        assert "taken from" not in talk(day, routes, line).text
