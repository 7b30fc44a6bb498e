from assistant.conversation import answering
from assistant.conversation.conversation import Conversation
from assistant.state import State
from tests.support import paper

WISH = "why not T15 by Ellen?"


def test_each_try_at_an_open_wish_gets_longer_and_a_new_question_does_not(monkeypatch):
    seconds, reply_to = [], answering.Answerer.reply_to

    def unproven(answerer, question):
        seconds.append(answerer.budget.left)
        reply = reply_to(answerer, question)
        reply.facts["proven"] = len(seconds) > 3
        return reply

    monkeypatch.setattr(answering.Answerer, "reply_to", unproven)
    conversation = Conversation(State(*paper()), seconds=1000)
    for line in (WISH, "keep looking", "keep looking", WISH, "keep looking"):
        assert conversation.ask(line).facts["reading"]["task"] == "T15"
    assert [round(left / seconds[0]) for left in seconds] == [1, 4, 16, 1, 1]
