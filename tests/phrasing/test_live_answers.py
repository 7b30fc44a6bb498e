"""What answers say once the day is under way, on days that can be worked out by hand."""

import pytest

from assistant.conversation.conversation import Conversation
from assistant.screen.charts.rows import route_row
from assistant.state import State
from tests.tiny import employee, plan, road, task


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
