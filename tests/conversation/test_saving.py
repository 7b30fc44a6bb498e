"""A saved day keeps what its format can hold, and the answer names the rest."""

from assistant.conversation.conversation import Conversation
from assistant.conversation.saving import Saver
from assistant.state import State
from tests.tiny import employee, plan, road, task
from wsrp_engine import check_plan, load


def saved(*lines, first="T1"):
    tasks = [task(first, 10, 60, customer="Ms Ash", phone="111"), task("T2", 20, 30)]
    day = road([employee("Ann"), employee("Bob")], tasks)
    state = State(day, plan(Ann=f"{first} 08:10, T2 14:00"))
    conversation = Conversation(state, seconds=300, saver=Saver("day"))
    return [conversation.ask(line) for line in lines][-1]


def test_what_someone_absent_began_stays_theirs_in_vroom(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    reply = saved("it is 9:00", "Ann is off sick", "apply", "save as vroom")
    loaded = load(reply.facts["saved"]["vroom"])
    assert loaded.plan.owner_of == {"T1": "Ann", "T2": "Bob"}
    assert check_plan(loaded.day, loaded.plan).valid
    # T1 ends at 09:10, ten minutes from home.
    assert loaded.day.employee_by_name["Ann"].shift == (480, 560)
    assert loaded.day.employee_by_name["Bob"].lacks(loaded.day.task_by_id["T1"])
    assert "Ann keeps the visits already begun" in reply.text
    assert "customers' names, phone numbers" in reply.text
    assert "Ann is left out" in saved("Ann is off sick", "apply", "save as vroom").text


def test_a_numbered_task_takes_its_customer_to_vroom(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    reply = saved("save as vroom", first="501")
    assert load(reply.facts["saved"]["vroom"]).day.task_by_id["Ms Ash"].number == 501
    assert "no place for them: phone numbers." in reply.text


def test_save_names_the_pins_the_clock_and_the_news_that_it_leaves_out(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = saved("pin T2", "it is 9:00", "Bob is off sick", "save").text
    assert "The pin on T2 is not saved" in text
    assert "The clock (09:00) is not saved" in text
    assert "Bob is absent from 09:00. The above is without it" in text
    assert "not saved" not in saved("save").text
