import threading

import pytest

from assistant.conversation import answering
from assistant.conversation.conversation import Conversation
from assistant.conversation.saving import Saver
from assistant.state import State
from tests.support import paper
from tests.tiny import employee, plan, road, task
from wsrp_engine import Cancelled, check_plan, load

QUESTION = "why wasn't task 15 done by Ellen?"


@pytest.fixture
def conversation(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.day.json").write_text("the user's own")
    return Conversation(
        State(*paper()), seconds=300, saver=Saver("A day", [tmp_path / "mine.day.json"])
    )


def last(conversation, *lines):
    return [conversation.ask(line) for line in lines][-1]


def test_a_glance_at_the_plan_does_not_withdraw_an_offer_but_a_pin_does(conversation):
    assert last(conversation, QUESTION, "who does T7?", "nonsense", "apply").kind == "apply"
    assert last(conversation, "undo", "keep T7 at its time", "apply").kind == "error"


def test_after_undo_another_option_can_be_taken(conversation):
    reply = last(conversation, QUESTION, "apply", "undo", "apply team")
    assert reply.facts["totals"] == {"work": 1080, "travel": 1233}


def test_an_answer_is_applied_once(conversation):
    assert last(conversation, QUESTION, "apply", "apply").facts["error"]["kind"] == "not-applicable"


def test_applying_under_a_what_if_makes_the_supposition_real(conversation):
    last(conversation, QUESTION, "what if T17 opened at 12:00?", "apply")
    state = conversation.state
    assert (state.day.task_by_id["T17"].windows[0][0], state.plan.owner_of["T15"]) == (720, "Ellen")
    assert state.check.valid


def test_a_cancelled_line_leaves_no_trace(conversation):
    last(conversation, "why is T12 undone?")
    cancel = threading.Event()
    cancel.set()
    with pytest.raises(Cancelled):
        conversation.ask(QUESTION, cancel=cancel)
    assert last(conversation, "apply").facts["totals"]["work"] == 1095


def test_a_failure_in_one_answer_ends_nothing(conversation, monkeypatch):
    monkeypatch.setattr(answering, "candidates", lambda *_: 1 / 0)
    assert last(conversation, "who else could do T7?").facts["error"]["kind"] == "internal"
    assert last(conversation, QUESTION).facts["verdict"] == "blocked"


def test_save_writes_new_files_that_load_as_the_working_day(conversation):
    first = last(conversation, QUESTION, "apply gentlest", "save").facts["saved"]
    assert last(conversation, "save").facts["saved"] != first
    loaded = load(first["day"], first["plan"])
    assert check_plan(loaded.day, loaded.plan) == conversation.state.check


def test_save_overwrites_only_after_a_yes_to_that_very_question(conversation, tmp_path):
    target = tmp_path / "out.plan.json"
    target.write_text("older")
    assert last(conversation, "save as out", "no").facts["saved"] is None
    assert last(conversation, "save as out", "who does T7?", "yes").kind == "error"
    assert target.read_text() == "older"
    assert last(conversation, "save as out", "yes").facts["saved"]["plan"] == str(target.resolve())
    assert "routes" in target.read_text()


def test_the_users_own_files_are_never_written(conversation, tmp_path):
    assert last(conversation, "save as mine", "yes").kind == "error"
    assert (tmp_path / "mine.day.json").read_text() == "the user's own"


def test_news_that_upsets_the_plan_leads_over_the_last_question(conversation):
    reply = last(conversation, QUESTION, "what if Carlotta was off sick?")
    assert (reply.facts["verdict"], reply.offers[0].name) == ("blocked", "repair")
    assert (
        last(conversation, "apply").facts["totals"]["work"] == 1055 + reply.facts["repair"]["work"]
    )


def test_a_shift_that_has_begun_cannot_start_later(conversation):
    reply = last(conversation, "it is 10:00 now", "what if Ellen's shift started at 08:30?")
    assert "how many minutes late Ellen is" in reply.facts["error"]["message"]


def test_a_faulty_plan_is_offered_a_repair():
    day = road([employee("Ann"), employee("Bo")], [task("T1", 30, 60), task("T2", 30, 60)])
    conversation = Conversation(State(day, plan(Ann="T1 08:00, T2 08:30", Bo="T2 12:00")))
    assert last(conversation, "what are the faults?").facts["repair"]["work"] == 0
    assert last(conversation, "apply").facts["totals"] == {"work": 120, "travel": 60}
    assert conversation.state.check.valid


def test_names_that_are_bare_numbers_are_labelled_in_the_text_alone():
    staff = [employee("1", skills={"1": 1}), employee("2")]
    tasks = [task("1", 10, 60), task("2", 10, 60, needs={"1": 1})]
    conversation = Conversation(State(road(staff, tasks), plan(**{"2": "1 09:00"})))
    reply = last(conversation, "keep task 1 at its time", "why can't employee 2 do task 2?")
    assert reply.text.startswith("Employee 2 is not qualified for task 2. Task 2 needs skill 1,")
    assert reply.facts["options"]["fewest"]["changes"] == [
        {"what": "level", "who": "2", "from": 0, "to": 1, "skill": "1"}
    ]
    assert "New route for employee 1" in last(conversation, "apply").text
    assert conversation.state.plan.owner_of == {"1": "2", "2": "1"}
    assert conversation.state.promises.pinned == ("1",)
    assert "task 1 has nobody" in last(conversation, "what if employee 2 is off sick?").text
