"""Among ways that cost the same, the one that moves the fewest visits leads."""

import pytest

from assistant.conversation.conversation import Conversation
from assistant.state import State
from tests.tiny import employee, plan, road, talk, task


def there_and_back(planned, window):
    """T2 costs the same before T1 as after it."""
    staff = [employee("Ann"), employee("Bob", shift="06:00-07:00")]
    return road(staff, [task("T1", 10, 30), task("T2", 20, 30, window)]), plan(Ann=f"T1 {planned}")


@pytest.mark.parametrize(
    ("planned", "window"), [("15:00", "11:00-12:00"), ("09:00", "14:00-15:00")]
)
@pytest.mark.parametrize(
    "line", ["can Ann do T2?", "can Bob do T2?", "who could do T2?", "when could we do T2?"]
)
def test_a_new_task_goes_on_the_side_that_moves_nobody(planned, window, line):
    day, routes = there_and_back(planned, window)
    conversation = Conversation(State(day, routes))
    conversation.ask(line)
    conversation.ask("apply")
    starts = conversation.state.plan.route_of("Ann").starts
    assert "T2" in starts
    assert starts["T1"] == routes.route_of("Ann").starts["T1"]


def test_two_vans_of_one_description_can_share_work():
    vans = [employee(name, person="Van") for name in ("Red", "Blue")]
    day = road(vans, [task("T1", 10, 60), task("T2", 10, 60)])
    reply = talk(day, plan(Red="T1 08:10, T2 09:10"), "can the work be shared more evenly?")
    assert [step["to"] for step in reply.facts["handovers"]] == ["Blue"]
