import json

import pytest

from tests.support import paper
from tests.tiny import talk

CAVEAT = "The key 'max_ride' is not modelled."


@pytest.mark.parametrize(
    "line",
    [
        "why wasn't task 15 done by Ellen?",
        "why is T12 undone?",
        "who else could do T7?",
        "what if Carlotta was off sick?",
        "why is T7 so late?",
        "why does Ellen have so little work?",
        "what are the faults?",
        "can this plan be improved?",
    ],
)
def test_with_a_caveat_nothing_is_proven_and_the_answer_says_why(line):
    day, plan = paper()
    reply = talk(day.replace(caveats=(CAVEAT,)), plan, line)
    data = json.dumps(reply.as_json())
    assert reply.facts["caveats"] == [CAVEAT]
    assert CAVEAT in reply.text
    for claim in ('"proven": true', '"settled": ["', "in the time", "obeys every", "Nothing prev"):
        assert claim not in data
    assert "caveats" not in talk(day, plan, line).facts


def test_an_answer_quotes_the_background_that_it_passed_over():
    day, plan = paper()
    reply = talk(day, plan, "Ellen has sent me three photos of ducks. Can Ellen do T15?")
    assert reply.kind == "wish"
    assert "I did not take “Ellen has sent me three photos of ducks” into account." in reply.text
    assert "into account" not in talk(day, plan, "good morning, can Ellen do T15?").text
