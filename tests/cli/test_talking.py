import signal
from contextlib import suppress

from assistant.conversation.answering import Answerer
from tests.scripted.one_road import BLOCKED

ASK = "ask day.json --plan plan.json"
UNDONE = "what is undone?"


def test_a_blocked_wish_is_a_good_answer(wsrp):
    result = wsrp(ASK, BLOCKED)
    assert (result.code, result.err) == (0, "")
    assert result.out.startswith(f"> {BLOCKED}\n")
    assert "T2 closes at 12:10" in result.out


def test_flags_may_stand_anywhere_among_the_questions(wsrp, folder):
    words = ("day.json", BLOCKED, "--plan", "plan.json", "apply fewest", "--seconds", 5, "undo")
    result = wsrp("--db mine.db ask --json", *words)
    assert [answer["kind"] for answer in result.answers] == ["wish", "apply", "undo"]
    assert len(wsrp("history --json --db mine.db").json) == 3
    assert wsrp("history --json").json == []


def test_each_input_line_gets_one_json_line_whatever_it_holds(wsrp):
    lines = b"\xef\xbb\xbfwho does T1?\r\n\n\xff\xfe\x00\n\xe2\x80\xa8\x0c\n" + b"x" * 3000
    result = wsrp(ASK, "--json", stdin=lines + b"\nwho does T4?")
    assert result.code == 1
    assert [answer.get("employee") for answer in result.answers] == ["Ana", *[None] * 4, "Ben"]
    assert result.answers[0]["question"] == "who does T1?"


def test_a_person_may_leave_blank_lines(wsrp):
    result = wsrp(ASK, stdin=b"\nwho does T1?\n\n")
    assert (result.code, result.out.count("> ")) == (0, 1)


def test_a_false_premise_exits_1_and_later_lines_are_still_answered(wsrp):
    result = wsrp(ASK, "--json", "undo", UNDONE)
    assert (result.code, result.answers[1]["undone"]) == (1, ["T2", "T6"])


def test_a_question_carries_no_terminal_code_back(wsrp):
    assert "\x1b" not in wsrp(ASK, "why \x1b[2J?").out + wsrp("history").out


def test_a_faulty_plan_is_told_and_still_answered(wsrp):
    result = wsrp(f"{ASK} --json --lunch 09:30-10:30/60", UNDONE)
    assert (result.code, result.json["undone"]) == (0, ["T2", "T6"])
    assert "one fault" in result.err


def test_with_no_plan_one_is_made_first(wsrp):
    result = wsrp("ask day.json --json", UNDONE)
    assert result.json["undone"] == []
    assert "No plan was given" in result.err


def test_a_history_that_cannot_be_used_is_told_once(wsrp):
    result = wsrp(f"{ASK} --json --db plan.json", UNDONE, UNDONE)
    assert (result.code, len(result.answers)) == (0, 2)
    assert result.err.count("Not saving") == 1


def test_ask_resumes_where_the_session_stopped(wsrp):
    wsrp(ASK, BLOCKED, "apply fewest")
    undone, taken_back = wsrp("ask --resume last --json", UNDONE, "undo").answers
    assert (undone["undone"], taken_back["totals"]["work"]) == (["T6"], 270)


def test_the_papers_published_answer_is_saved_and_replays(wsrp):
    question = "why wasn't task 15 done by Ellen, without changing T15 or T26?"
    option = wsrp("ask --example paper --json", question).json["options"]["gentlest"]
    assert option["changes"] == [{"what": "opens", "who": "T17", "from": 750, "to": 749}]
    assert wsrp("replay last").code == 0


def test_the_chat_opens_on_an_example_a_file_or_a_saved_session(wsrp, chats):
    wsrp(ASK, UNDONE)
    commands = ("", "--example paper", "chat day.json --plan plan.json", "chat --resume 1")
    assert [wsrp(command, terminal=True).code for command in commands] == [0] * 4
    assert [(session.name, len(session.past)) for session, _ in chats] == [
        ("Tuesday", 0),
        ("ICORES 2023 example", 0),
        ("One road", 0),
        ("One road", 1),
    ]


def test_the_chat_is_given_the_warnings_of_loading(wsrp, chats, folder):
    day = folder / "day.json"
    day.write_bytes(day.read_bytes().replace(b"One road", b"Caf\xe9"))
    wsrp("chat day.json --plan plan.json", terminal=True)
    ((_, notices),) = chats
    assert "not UTF-8" in notices[0]


def test_a_ctrl_c_that_the_solver_swallows_still_stops_the_answer(wsrp, monkeypatch):
    def as_highs_does(answerer, _question):
        with suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
        answerer.budget.spent()

    monkeypatch.setattr(Answerer, "reply_to", as_highs_does)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    result = wsrp(ASK, BLOCKED)
    signal.signal(signal.SIGINT, previous)
    assert result == (130, "", "wsrp: Interrupted.\n")
