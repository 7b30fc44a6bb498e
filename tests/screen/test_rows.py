"""What the charts hold and how it is painted, without an app."""

import random
from itertools import pairwise

import pytest

from assistant.conversation.conversation import Conversation
from assistant.examples import example
from assistant.history.session import Session
from assistant.screen.charts.drawing import answer_rows
from assistant.screen.charts.pages import busy_spans, pages_of
from assistant.screen.charts.painting import Painter
from assistant.screen.charts.reason_rows import reason_rows
from assistant.screen.charts.rows import Bar, Row, route_row
from assistant.screen.palette import DARK
from assistant.screen.scene import Scene
from assistant.state import State
from tests.explain.random_days import random_day, random_plan
from tests.screen.user import QUESTION
from wsrp_engine.model.plan import Route, Visit
from wsrp_engine.model.totals import travel_of

TUESDAY = State(*example())


def scene_of(line, chosen=0):
    reply = Conversation(TUESDAY).ask(line)
    return Scene(TUESDAY, reply.focus, reply.offers, chosen)


def starts(row):
    return {bar.task: bar.start for bar in row.visits}


def painted(row, minutes):
    """One column for each minute."""
    return Painter((0, minutes), minutes + 2, DARK).bars(row).text[1:-1]


def test_each_kind_of_time_has_its_own_shape():
    text = (
        Painter(*pages_of(busy_spans(TUESDAY)), 66, DARK).bars(route_row(TUESDAY, "Chloe", 2)).text
    )
    assert all(shape in text for shape in ("▏T7", "─", "·", "░", "▞"))


@pytest.mark.parametrize("name", TUESDAY.day.employee_by_name)
def test_all_of_the_travel_is_drawn(name):
    drawn = sum(b.end - b.start for b in route_row(TUESDAY, name, 0).bars if b.kind == "travel")
    assert drawn == travel_of(TUESDAY.day, TUESDAY.plan.route_of(name))


def test_a_fault_marks_its_visit_and_its_row():
    # T3 closes at 10:00.
    late = Route(
        employee="Alice", visits=[Visit(task="T3", start=600), Visit(task="T19", start=900)]
    )
    row = route_row(State(TUESDAY.day, TUESDAY.plan.with_routes([late])), "Alice", 0)
    assert (row.mark, [bar.mark for bar in row.visits]) == ("!", ["!", ""])


@pytest.mark.parametrize(
    ("width", "label"), [(6, "▏T123 "), (4, "T123"), (3, "123"), (2, "▏ "), (1, "▏")]
)
def test_an_id_is_never_cut_into_another(width, label):
    assert painted(Row("", (Bar("task", 0, width, task="T123"),)), width) == label


def test_a_note_never_covers_a_visit():
    row = Row("", (Bar("task", 8, 40, task="T1"),), note="09:36 · shift ends 18:00")
    assert painted(row, 40).split() == ["09:36", "▏T1"]


def test_a_blocked_wish_is_drawn_from_its_cause_to_the_missing_minutes():
    window, earliest, latest, missing, before, after, change = answer_rows(scene_of(QUESTION, 1))
    assert [bar[1:3] for bar in window.bars] == [(600, 720)]
    # Alice's morning as planned has no waiting in it, and T5 is 13 minutes after T11.
    assert starts(earliest) == {"T3": 494, "T8": 570, "T11": 647, "T5": 710}
    assert starts(latest) == {"T5": 690}
    assert [bar[1:3] for bar in missing.bars] == [(690, 710)]
    assert starts(after) == starts(before) | {"T5": 710}
    assert change.bars[-1][:3] == ("change", 720, 740)


def test_a_hand_over_marks_what_leaves_and_what_arrives():
    rows = answer_rows(scene_of(QUESTION))[4:]
    marks = [[bar.mark + bar.task for bar in row.visits if bar.mark] for row in rows]
    assert marks == [["−T8"], ["+T5"], [], ["+T8"]]


def test_the_stops_drawn_up_to_a_bind_are_in_order_and_fill_the_time():
    chains = 0
    for seed in range(70):
        rng = random.Random(seed)
        day = random_day(rng)
        state = State(day, random_plan(rng, day))
        for task in state.plan.undone(day)[:2]:
            reason = (
                Conversation(state)
                .ask(f"why doesn't E0 do {task}, keeping the order?")
                .focus.reason
            )
            rows = [row for row in reason_rows(day, reason, 0) if row.visits] if reason else []
            for row in rows:
                visits = sorted(row.visits, key=lambda bar: bar.start)
                place = reason.order.index(visits[0].task)
                assert tuple(v.task for v in visits) == reason.order[place : place + len(visits)]
                lunch = [bar for bar in row.bars if bar.kind == "lunch"]
                for a, b in pairwise(visits):
                    pause = sum(x.end - x.start for x in lunch if a.end <= x.start < b.start)
                    places = (day.task_by_id[bar.task].place for bar in (a, b))
                    assert b.start - a.end == day.minutes_between(*places) + pause, seed
                    chains += 1
                for bind in reason.binds:
                    if bind.what == "opens" and row is rows[0]:
                        assert starts(row)[bind.who] == bind.at, seed
                    if bind.what == "closes" and row is rows[1]:
                        assert (visits[-1].task, visits[-1].end) == (bind.who, bind.at), seed
    assert chains > 15


def test_a_past_answer_is_drawn_with_its_whole_cause(history_path):
    session = Session.start(State(*example()), "Tuesday", history_path)
    reply = session.ask("why wasn't task 5 done by Alice?")
    (turn,) = session.history.turns(1)
    assert Scene.of_turn(turn, session.conversation.state).focus.reason == reply.focus.reason
