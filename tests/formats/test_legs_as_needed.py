"""A day too large to fetch whole. The limits are lowered, so that a small day stands for one."""

import json
import pickle
import sqlite3
from contextlib import closing

import pytest

from assistant.cli.main import main
from assistant.conversation.conversation import Conversation
from assistant.history.session import Session
from assistant.history.store import History
from assistant.scripted.replay import replay
from assistant.state import State
from benchmarks.days import full_plan, regional_day
from tests.formats.builders import refusal, save
from tests.formats.osrm_server import RING, build_town, needs_osrm, routing
from tests.formats.stand_ins import osrm_table, serving
from tests.formats.test_osrm import day_at
from wsrp_engine import InputError, check_plan, load, make_plan, write_day, write_plan
from wsrp_engine.errors import MissingLeg
from wsrp_engine.model.road_tables import table_of

DAY = regional_day(6, 48)
PLAN = full_plan(DAY)
FIRST, SECOND, *_, LAST = PLAN.undone(DAY)
PLACES = len({t.place for t in DAY.tasks}) + sum(1 + len(e.appointments) for e in DAY.employees)


def by_blocks(origin, destination):
    """A grid of streets, which is slower southwards."""
    north, east = (b - a for a, b in zip(origin, destination, strict=True))
    return round(5000 * abs(north) * (1.2 if north < 0 else 1) + 3500 * abs(east), 1)


def cells(requests):
    def count(request, key):
        return request.query.get(key, request.path).count(";") + 1

    return sum(count(request, "sources") * count(request, "destinations") for request in requests)


@pytest.fixture(autouse=True)
def low_limits(monkeypatch):
    monkeypatch.setattr("wsrp_engine.formats.servers.real_roads.MAX_PLACES_UP_FRONT", 5)
    monkeypatch.setattr("wsrp_engine.model.known_legs._STRIP", 10)


@pytest.fixture
def too_large(monkeypatch):
    for module in ("servers.real_roads", "vroom.written_travel"):
        monkeypatch.setattr(f"wsrp_engine.formats.{module}.MAX_ROAD_PLACES", 5)


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_day(DAY, "day.json")
    write_plan(DAY, PLAN, "plan.json")
    return "day.json", "plan.json"


@pytest.fixture
def server():
    with serving(lambda request: server.answer(request)) as server:
        server.answer = osrm_table(by_blocks)
        yield server


def opened(files, server, **options):
    loaded = load(*files, osrm=server.url, **options)
    return State(loaded.day, loaded.plan)


def why(task):
    return f"why is {task} not done by anyone, keeping the order?"


def test_opening_fetches_each_route_and_one_column_and_that_is_all_that_check_needs(files, server):
    state = opened(files, server)
    own = [1 + len(e.appointments) + len(PLAN.route_of(e.name).tasks) for e in DAY.employees]
    assert state.check.travel > 0
    assert len(server.requests) == 1 + len(own)
    assert cells(server.requests) == PLACES + sum(count**2 for count in own)
    assert state.check == opened(files, server, all_legs=True).check


def test_one_more_place_costs_its_row_and_its_column(files, server):
    day = opened(files, server).day
    places = [day.task_by_id[task].place for task in (*PLAN.routes[1].tasks, FIRST)]
    server.requests.clear()
    for _ in range(2):
        table_of(day.roads(), "seconds", places, places)
    assert (len(server.requests), cells(server.requests)) == (2, 2 * (len(places) - 1))


def test_answers_are_those_of_the_whole_matrix(files, server):
    whole = Conversation(opened(files, server, all_legs=True))
    server.requests.clear()
    # As the browser's tabs get it.
    part = Conversation(pickle.loads(pickle.dumps(opened(files, server))))
    for line in (f"why is {FIRST} unassigned?", "apply", "who else could do T1?"):
        reply = part.ask(line)
        assert (reply.kind != "error", reply.as_json()) == (True, whole.ask(line).as_json())
    assert cells(server.requests) < PLACES**2


def test_a_session_replays_and_resumes_without_a_server_unless_one_is_named(files, server, capsys):
    start = ["ask", files[0], "--plan", files[1], "--osrm", server.url]
    assert main([*start, why(FIRST), why(SECOND)]) == 0
    server.requests.clear()
    assert main(["replay", "last"]) == 0
    assert main(["export", "last", "-o", "kept.toml"]) == main(["scenarios", "kept.toml"]) == 0
    assert main(["ask", "--resume", "last", why(SECOND), f"show {LAST}", "help"]) == 0
    capsys.readouterr()
    assert main(["ask", "--resume", "last", why(LAST)]) == 1
    assert "Run the command again with --osrm" in capsys.readouterr().out
    assert server.requests == []
    assert main(["ask", "--resume", "last", "--osrm", server.url, why(LAST)]) == 0
    assert main(["ask", "--resume", "last", why(LAST)]) == 0


def test_a_branch_keeps_every_leg_and_deleting_leaves_none(files, server, history_path):
    session = Session.start(opened(files, server), "day", history_path)
    session.ask(why(FIRST))
    Session.resume(history_path, 1).ask("help")
    session.ask(why(SECOND))
    history = History(history_path)
    assert history.load(1).legs_known < history.load(2).legs_known
    assert history.load(2).legs_known == session.conversation.state.day.known_legs.count
    history.delete(1)
    history.delete(2)
    with closing(sqlite3.connect(history_path)) as db:
        assert db.execute("SELECT * FROM legs").fetchall() == []


def test_a_search_that_the_clock_ended_replays_as_far_as_its_legs_go(
    files, server, history_path, monkeypatch
):
    session = Session.start(opened(files, server), "day", history_path)
    with monkeypatch.context() as patch:
        patch.setattr("wsrp_engine.explain.team._ENDLESS_EFFORT", 0)
        assert session.ask(f"why is {FIRST} unassigned?").facts["looked"] == 0
    assert [turn.differences for turn in replay(History(history_path).load(1))] == [()]


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (lambda _: (502, b"", {}), "(HTTP 502) is not that of an OSRM server"),
        (osrm_table(lambda *_: None), f"'{FIRST}'"),
    ],
)
def test_a_failure_in_mid_question_is_told_and_the_chat_goes_on(files, server, answer, message):
    conversation, sound = Conversation(opened(files, server)), server.answer
    server.answer = answer
    failed = conversation.ask(why(FIRST))
    assert (failed.facts["error"]["kind"], message in failed.text) == ("not-applicable", True)
    server.answer = sound
    whole = Conversation(opened(files, server, all_legs=True))
    assert conversation.ask(why(FIRST)).as_json() == whole.ask(why(FIRST)).as_json()


def test_an_undone_task_on_an_island_is_refused_on_opening(files, server):
    island = DAY.task_by_id[LAST].place
    server.answer = osrm_table(lambda *ends: None if island in ends else 60)
    assert f"to or from '{LAST}'" in refusal(*files, osrm=server.url)


def test_a_saved_day_keeps_its_legs_and_no_server(files, server, history_path, too_large):
    session = Session.start(opened(files, server), "day", history_path)
    answer = session.ask(why(FIRST)).as_json()
    assert session.ask("save as kept").kind == "save"
    assert "One is written for up to 5" in session.ask("save as vroom").text
    server.requests.clear()
    kept = load("kept.day.json", "kept.plan.json")
    assert kept.day.known_legs.rows() == session.conversation.state.day.known_legs.rows()
    assert Conversation(State(kept.day, kept.plan)).ask(why(FIRST)).as_json() == answer
    with pytest.raises(MissingLeg):
        kept.day.minutes_between(*(kept.day.task_by_id[t].place for t in (SECOND, LAST)))
    with pytest.raises(InputError, match="a spreadsheet needs them all"):
        write_day(kept.day, "kept.xlsx")
    assert server.requests == []


@pytest.mark.parametrize(
    "fault",
    [
        {"legs": [[2, 5, 5], []]},
        {"legs": [[1, 5], []]},
        {"legs": [[1, -5, 5], []]},
        {"legs": 3},
        {"legs": [[]]},
        {"coordinates": None},
        {"minutes": [[0, 1], [1, 0]]},
    ],
)
def test_legs_that_will_not_do(tmp_path, fault):
    travel = {"places": ["a", "b"], "coordinates": [[0, 5], [1, 5]], "minutes": []}
    travel["legs"] = [[1, 90, 700], []]
    day = json.loads(day_at(tmp_path, "a", "b").read_text())
    path = save(tmp_path / "a.json", day | {"travel": travel})
    assert load(path).day.minutes_between("a", "b") == 1.5
    assert "travel" in refusal(save(path, day | {"travel": travel | fault}))


def test_convert_fetches_all_that_it_can_and_report_refuses_less(files, server, request, capsys):
    assert main(["convert", files[0], "--osrm", server.url, "-o", "whole.json"]) == 0
    assert len(load("whole.json").day.travel.minutes) == PLACES
    request.getfixturevalue("too_large")
    assert main(["report", files[0], "--plan", files[1], "--osrm", server.url]) == 2
    assert "a report needs nearly every leg" in capsys.readouterr().err


def test_a_plan_is_made_from_legs_fetched_on_the_way(files, server, too_large):
    day = load(files[0], osrm=server.url).day
    plan = make_plan(day, seconds=0.5).plan
    assert (day.known_legs is not None, check_plan(day, plan).valid) == (True, True)


@needs_osrm
def test_the_real_server_gives_the_same_legs_piecemeal(tmp_path, request):
    path = day_at(tmp_path, RING[0], *((45.01, 5 + n / 1300) for n in range(1, 13)))
    with routing(build_town(tmp_path), "--max-table-size", "4") as url:
        whole = load(path, osrm=url).day
        request.getfixturevalue("too_large")
        part, places = load(path, osrm=url).day, whole.travel.places
        assert part.known_legs.count == 12
        assert part.roads().metres(places[9], places[3]) == whole.travel.metres[9][3]
        for table in ("seconds", "metres"):
            found, expected = (table_of(d.roads(), table, places, places) for d in (part, whole))
            assert (found == expected).all()
