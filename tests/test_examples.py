import pytest

from assistant.conversation.conversation import Conversation
from assistant.examples import NAMES, example
from assistant.state import State
from wsrp_engine import InputError, Reading, explain_wish


@pytest.mark.parametrize("name", NAMES)
def test_each_plan_is_valid_and_leaves_something_to_ask_about(name):
    day, plan = example(name)
    assert State(day, plan).check.valid
    assert plan.undone(day)


def test_the_papers_totals_are_those_of_its_author():
    check = State(*example("paper")).check
    assert (check.work, check.travel) == (1055, 1193)


def test_tuesday_has_a_telling_answer_for_alice_and_task_5():
    reply = Conversation(State(*example())).ask("why wasn't task 5 done by Alice?")
    # T11 ends at 11:37 and T5 is 13 minutes away: 11:50. It takes 30 and closes at 12:00: 11:30.
    assert (reply.focus.reason.earliest, reply.focus.reason.latest) == (710, 690)
    assert reply.facts["team"]["handovers"] == [{"task": "T8", "from": "Alice", "to": "Diego"}]
    assert reply.facts["options"]["fewest"]["changes"] == [
        {"what": "closes", "who": "T5", "from": 720, "to": 740}
    ]


def test_the_vans_have_another_reason_for_each_unassigned_job():
    day, plan = example("vans")
    wishes = {task: Reading(wish="assign", task=task) for task in plan.undone(day)}
    reasons = {task: explain_wish(day, plan, wish).reason.rules for task, wish in wishes.items()}
    assert reasons == {"Market": ("capacity",), "Florist": ("time",), "Pharmacy": ("skill",)}


def test_an_unknown_name_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match="tuesday or paper"):
        example("../wednesday")
