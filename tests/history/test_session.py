import json
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from assistant.history.delta import Delta
from assistant.history.log import Log
from assistant.history.session import Session
from assistant.history.store import History, HistoryError
from assistant.reply import TurnSummary
from assistant.state import Offer, State
from tests.formats.any_day import any_day, any_plan
from tests.scripted.one_road import BLOCKED, one_road, session_with
from wsrp_engine.errors import Cancelled
from wsrp_engine.model.edits import Absence, Arrival, Change
from wsrp_engine.model.plan import Promises


def test_a_session_with_no_question_leaves_nothing(history_path):
    session = session_with(history_path)
    assert (session.id, session.history.sessions()) == (None, [])
    assert not history_path.exists()


def test_an_answer_is_saved_whole_by_the_time_it_is_returned(history_path):
    reply = session_with(history_path).ask(BLOCKED)
    (turn,) = History(history_path).turns(1)
    assert (turn.question, turn.text, turn.paragraphs) == (BLOCKED, reply.text, reply.paragraphs)
    assert turn.data == json.loads(json.dumps(reply.as_json()))
    assert turn.memo == reply.memo


def test_a_cancelled_question_is_not_saved(history_path):
    cancel = threading.Event()
    cancel.set()
    with pytest.raises(Cancelled):
        session_with(history_path).ask(BLOCKED, cancel=cancel)
    assert History(history_path).sessions() == []


def test_each_turn_knows_the_day_that_it_was_about(history_path):
    session_with(history_path, BLOCKED, "apply fewest", "what is undone?", "undo")
    history = History(history_path)
    turns = history.turns(1)
    opening = history.load(1).opening
    assert [turn.before.applied_to(opening).check.work for turn in turns] == [270, 270, 330, 330]
    assert [history.state_after(turn).check.work for turn in turns] == [270, 330, 330, 270]
    assert history.state_after(turns[-1]) == one_road()


def test_a_resumed_session_keeps_its_changes_its_pins_and_its_undo(history_path):
    lines = (BLOCKED, "apply fewest", "why isn't T6 done by Ben?", "apply", "keep T3 at its time")
    first = session_with(history_path, *lines, seconds=9)
    session = Session.resume(history_path, "last")
    assert [turn.question for turn in session.past] == list(lines)
    assert session.conversation.state == first.conversation.state
    assert session.conversation.seconds == 9
    assert session.ask("undo").facts["totals"] == {"work": 330, "travel": 100}
    assert session.ask("undo").facts["totals"] == {"work": 270, "travel": 100}
    assert session.conversation.state.promises.pinned == ("T3",)
    assert [(info.id, info.turns) for info in session.history.sessions()] == [(1, 7)]


def test_a_resumed_session_takes_a_follow_up_and_an_apply(history_path):
    session_with(history_path, BLOCKED)
    limited = Session.resume(history_path, 1).ask("without changing T2")
    assert limited.facts["options"]["fewest"]["changes"][0]["who"] == "T1"
    session = Session.resume(history_path, 1)
    session.ask("apply fewest")
    assert session.conversation.state.day.task_by_id["T1"].windows == ((500, 660),)


def test_a_resumed_session_still_protects_the_users_files(history_path, tmp_path):
    own = tmp_path / "mine.day.json"
    own.write_text("mine")
    session_with(history_path, "what is undone?", sources=[own])
    session = Session.resume(history_path, 1)
    assert session.ask(f"save {own}").kind == "error"
    session.ask("yes")
    assert own.read_text() == "mine"


def test_two_copies_of_one_session_branch_and_do_not_mix(history_path):
    session_with(history_path, BLOCKED)
    one, other = Session.resume(history_path, 1), Session.resume(history_path, 1)
    one.ask("apply fewest")
    other.ask("apply team")
    other.ask("undo")
    asked = [[turn.question for turn in one.history.turns(s.id)] for s in (one, other)]
    assert asked == [[BLOCKED, "apply fewest"], [BLOCKED, "apply team", "undo"]]


def test_a_session_that_is_deleted_while_open_goes_on_as_a_new_one(history_path):
    session = session_with(history_path, BLOCKED, "apply fewest")
    session.history.delete(1)
    session.ask("what is undone?")
    (turn,) = session.history.turns(2)
    assert session.history.state_after(turn) == session.conversation.state
    with pytest.raises(HistoryError, match="no session '1'"):
        Session.resume(history_path, 1)


def test_each_question_may_come_from_another_thread(history_path):
    session = session_with(history_path)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(session.ask, ["what is undone?"] * 8))
    assert (len(session.history.turns(1)), session.warning) == (8, None)


def test_a_line_that_is_not_text_is_saved(history_path):
    session = session_with(history_path, "why \udcff\x00?")
    assert [turn.question for turn in session.history.turns(1)] == ["why ?\x00?"]


@pytest.mark.parametrize("order", ["123456", "13456", "134562", "654321", "2", ""])
def test_a_delta_restores_the_tasks_in_their_order(order):
    opening = one_road()
    tasks = tuple(opening.day.task_by_id[f"T{number}"] for number in order)
    state = State(opening.day.replace(tasks=tasks), opening.plan, Promises(now=600))
    stored = Delta.between(opening, state).model_dump_json()
    assert Delta.model_validate_json(stored).applied_to(opening) == state


@pytest.mark.parametrize("seed", range(0, 40, 2))
def test_every_field_of_days_plans_and_edits_is_kept_to_the_second(history_path, seed):
    opening, later = (State(any_day(n), any_plan(any_day(n), n)) for n in (seed, seed + 1))
    later = replace(later, promises=Promises(now=1500.0167))
    offer = Offer(
        name="fewest",
        label="",
        supposed=(*(Arrival(task=t) for t in later.day.tasks), Absence(who="A", since=0.5)),
        changes=(Change(what="capacity", who="A", old=2**62, new=2**62 + 1, load="0"),),
        routes=later.plan.routes,
    )
    (turn,) = session_with(history_path, "help").history.turns(1)
    memo, delta = TurnSummary(kind="apply", offers=(offer,)), Delta.between(opening, later)
    History(history_path).save(Log("", opening, (), "en", [replace(turn, memo=memo, after=delta)]))
    log = History(history_path).load(2)
    assert (log.opening, log.exchanges[0].memo) == (opening, memo)
    assert log.exchanges[0].after.applied_to(log.opening) == later
