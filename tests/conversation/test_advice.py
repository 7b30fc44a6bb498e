import pytest

from assistant.cli.main import main
from assistant.conversation.conversation import Conversation
from assistant.language import requests
from assistant.screen.charts.drawing import answer_rows
from assistant.screen.scene import Scene
from assistant.state import State
from tests.questions.random_routers import random_router
from tests.support import ROOT
from tests.tiny import employee, plan, road, talk, task
from wsrp_engine.errors import NotApplicable

DAY = road(
    [
        employee("Ana", shift="08:00-12:00"),
        employee("Bob", 50, "10:00-12:00"),
        employee("Zoe", absent=True),
    ],
    [task("T1", 10, 60, "09:00-10:00"), task("T2", 20, 30, "09:00-09:45")],
)
PLAN = plan(Ana="T1 09:00")


@pytest.mark.parametrize("seed", range(1, 16, 2))
def test_both_languages_give_the_same_facts(seed):
    rng, router = random_router(seed, employees=3, tasks=7, most=3)
    state = State(router.day, router.plan, router.promises)
    talks = [Conversation(state, seconds=300, language=language) for language in ("en", "fr")]
    for request in (
        requests.Slots(rng.choice(state.day.tasks).id),
        requests.Together(tuple(state.plan.undone(state.day)[:1]), requests.Limits(at_most=3)),
        requests.Balance(about=rng.choice(["day", "travel"])),
        requests.Bottlenecks(),
        requests.Roster(rng.choice(["off", "working", "free"])),
    ):
        try:
            english, french = (conversation.answer(request) for conversation in talks)
        except NotApplicable:
            continue
        assert english.facts == french.facts
        assert english.text != french.text


def test_each_slot_is_drawn_and_can_be_applied_by_its_number():
    reply = talk(DAY, PLAN, "when could we do T2?")
    rows = answer_rows(Scene(State(DAY, PLAN), reply.focus, reply.offers))
    assert [(row.title, row.note) for row in rows[1:3]] == [
        ("Ana", "Start 08:20-08:20"),
        ("Ana", "Start 10:10-11:10"),
    ]
    applied = talk(DAY, PLAN, "when could we do T2?", "what would you do?", "apply 2")
    assert "T2 closes at 10:40 instead of 09:45" in applied.text


def test_a_long_answer_tells_of_its_progress():
    parts = []
    Conversation(State(DAY, PLAN), seconds=300).ask("why is so much undone?", parts.append)
    assert [(part.partial, part.text) for part in parts] == [
        (True, "Examined 0 of 1 undone tasks.")
    ]


@pytest.mark.parametrize(
    ("line", "names"),
    [
        ("who is off?", ["Zoe"]),
        ("who is working?", ["Ana", "Bob"]),
        ("who is free at 09:30?", []),
        # Ana needs ten of those minutes to get home.
        ("who is free between 10:00 and 12:00?", ["Bob"]),
        ("who is free?", ["Bob", "Ana"]),
    ],
)
def test_the_roster(line, names):
    assert talk(DAY, PLAN, line).facts["employees"] == names


def test_with_nobody_free_throughout_the_roster_gives_who_has_some_time():
    reply = talk(DAY, PLAN, "who is free between 09:30 and 13:00?")
    assert reply.facts["employees"] == []
    assert "Bob: 120 minutes to spare in 10:00-12:00" in reply.text
    assert "Ana: 110 minutes to spare in 10:00-12:00" in reply.text
    assert "to spare" not in talk(DAY, PLAN, "who is free between 13:00 and 14:00?").text


def test_a_session_of_them_is_saved_and_replayed(tmp_path):
    history = ["--db", str(tmp_path / "history.db")]
    files = [str(ROOT / "scenarios" / "days" / f"one-road.{part}.json") for part in ("day", "plan")]
    lines = ["when could we do T2?", "what would you do?", "why is so much undone?"]
    lines += ["is this plan good?", "how could we do all the undone tasks?", "apply"]
    lines += ["can the work be shared more evenly?", "apply"]
    assert main(["ask", files[0], "--plan", files[1], *history, *lines]) == 0
    assert main(["replay", "last", *history]) == 0


def test_advice_to_take_a_repair_names_the_tasks_that_it_leaves_undone():
    day = road([employee("Ana")], [task("T1", 10, 60)])
    assert "T1 is left undone" in talk(day, PLAN, "Ana is off sick", "what would you do?").text


def test_a_break_in_idle_time_is_not_called_lunch():
    rest = {"duration": 15, "windows": [["12:00", "13:00"]]}
    day = road([employee("Ana", breaks=[rest])], [task("T1", 10, 60)])
    text = talk(day, PLAN, "why is Ana idle?").text
    assert "breaks (15 min)" in text
    assert "lunch" not in text
