"""Travel by real roads: against osrm-routed itself, and against stand-ins that fail."""

import gzip
import json
import random
import time

import pytest

from assistant.cli.main import main
from tests.formats.builders import refusal, said, save
from tests.formats.osrm_server import ISLAND, RING, build, build_town, needs_osrm, routing
from tests.formats.stand_ins import osrm_table, serving
from tests.support import SHARED, needs_shared
from wsrp_engine.formats import day_json, load, write_day
from wsrp_engine.formats.servers.server import Server
from wsrp_engine.model.day import Day
from wsrp_engine.model.known_legs import MOST_PLACES


def day_at(tmp_path, home, *places, **employee):
    tasks = [{"id": f"T{n}", "place": at, "duration": 10} for n, at in enumerate(places, start=1)]
    employees = [{"name": "Ada", "home": home, "shift": [480, 1080]} | employee]
    return save(tmp_path / "day.json", {"employees": employees, "tasks": tasks})


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return build_town(tmp_path_factory.mktemp("town"))


@needs_osrm
def test_a_one_way_ring_is_longer_against_its_direction(tmp_path, town):
    with routing(town) as url:
        loaded = load(day_at(tmp_path, (45.01, 5.002), (45.01, 5.008)), osrm=url)
    day, home, task = loaded.day, loaded.day.employees[0].home, loaded.day.tasks[0].place
    # A hundredth of a degree is 788 m eastwards here and 1111 m northwards: a ring of 3799 m.
    assert day.roads().metres(home, task) == pytest.approx(0.6 * 788, abs=5)
    assert day.roads().metres(task, home) == pytest.approx(3799 - 0.6 * 788, abs=10)
    assert day.minutes_between(task, home) > 6 * day.minutes_between(home, task) > 0
    assert (day.coordinates_of(task), loaded.warnings) == ((45.01, 5.008), ())


@needs_osrm
def test_a_server_with_a_small_limit_gives_the_same_legs_in_more_blocks(tmp_path, town):
    path = day_at(tmp_path, RING[0], *((45.01, 5 + n / 1000) for n in range(1, 9)))
    with routing(town) as url:
        whole = load(path, osrm=url).day.travel
    fractions = []
    with routing(town, "--max-table-size", "4") as url:
        pieced = load(path, osrm=url, on_progress=lambda _, done: fractions.append(done)).day.travel
    assert (pieced.minutes, pieced.metres) == (whole.minutes, whole.metres)
    assert fractions == sorted(fractions)
    assert (len(fractions) > 9, fractions[-1]) == (True, 1)


@needs_osrm
def test_places_that_the_roads_do_not_reach(tmp_path, town):
    with routing(town) as url:
        island = refusal(day_at(tmp_path, RING[0], RING[2], ISLAND[1]), osrm=url)
        abroad = refusal(day_at(tmp_path, RING[0], (45.5, 5.0)), osrm=url)
        field = load(day_at(tmp_path, RING[0], (45.015, 5.005)), osrm=url)
    assert "no route for 4 legs to or from 'T2'" in island
    assert "'T1' is 54 km from the nearest road" in abroad
    assert "'T1' is 556 m from the nearest road" in said(field)


@needs_osrm
@needs_shared
def test_monaco_has_the_times_of_the_route_service(tmp_path):
    packed = (SHARED / "data" / "osm" / "monaco.osm.pbf.gz").read_bytes()
    chance = random.Random(1)
    along = (chance.random() for _ in range(151))
    points = [(round(43.73 + t * 0.018, 6), round(7.415 + t * 0.017, 6)) for t in along]
    with routing(build(save(tmp_path / "monaco.osm.pbf", gzip.decompress(packed)))) as url:
        day = load(day_at(tmp_path, *points), osrm=url).day
        for origin, destination in (chance.sample(day.tasks, 2) for _ in range(10)):
            ends = (day.coordinates_of(task.place) for task in (origin, destination))
            where = ";".join(f"{east},{north}" for north, east in ends)
            route = Server("", url).get(f"/route/v1/driving/{where}")[1]["routes"][0]
            leg = day.roads().seconds(origin.place, destination.place)
            assert leg == pytest.approx(route["duration"], abs=1)


def northwards(origin, destination):
    """1000.4 seconds for each degree north, and 2000.8 for each degree south."""
    degrees = destination[0] - origin[0]
    return round(abs(degrees) * (1000.4 if degrees > 0 else 2000.8), 1)


def test_each_place_is_asked_for_once_in_blocks_and_the_legs_stay_in_the_day(tmp_path):
    places = [(n / 100, 5) for n in range(201)]
    meeting = {"appointments": [{"place": (1, 5), "window": [600, 630]}], "finish": "anywhere"}
    with serving(osrm_table(northwards)) as server:
        day = load(day_at(tmp_path, (0, 5), *places, *places[:50], **meeting), osrm=server.url).day
    assert len(server.requests) == 9
    home, middle = day.employees[0].home, day.employees[0].appointments[0].place
    assert [day.roads().seconds(home, middle), day.roads().seconds(middle, home)] == [1000, 2001]
    assert day.roads().seconds(day.tasks[200].place, home) == 4002
    assert Day.model_validate_json(day_json(day)).model_dump() == day.model_dump()
    write_day(day, tmp_path / "kept")
    assert load(tmp_path / "kept").day.travel.minutes == day.travel.minutes


def test_a_session_replays_with_its_server_stopped(tmp_path, capsys):
    # 4 degrees north and back take 4002 + 8003 seconds, which with the task is 210 min 5 s.
    path = day_at(tmp_path, (1, 5), (5, 5), shift=[480, 680])
    with serving(osrm_table(northwards)) as server:
        assert main(["ask", str(path), "--osrm", server.url, "why is T1 not done by Ada?"]) == 0
    assert "10 min 5 s" in capsys.readouterr().out
    assert main(["replay", "last"]) == 0


def test_real_roads_lift_the_caveat_of_a_vroom_problem_with_no_matrix(tmp_path):
    vehicles = [{"id": 1, "start": [5, 45]}]
    problem = {"vehicles": vehicles, "jobs": [{"id": 1, "location": [5, 45.1]}]}
    assert load(save(tmp_path / "problem.json", problem)).day.caveats
    with serving(osrm_table(northwards)) as server:
        loaded = load(tmp_path / "problem.json", osrm=server.url)
        vehicles.append({"id": 2, "start": [5, 45], "profile": "bike"})
        mixed = refusal(save(tmp_path / "problem.json", problem), osrm=server.url)
    assert (loaded.day.caveats, loaded.warnings) == ((), ())
    assert "--osrm gives one set of travel times" in mixed


def test_a_matrix_with_coordinates_keeps_its_names(tmp_path):
    travel = {"places": ["a", "b"], "minutes": [[0, 1], [1, 0]], "coordinates": [[0, 5], [1, 5]]}
    document = json.loads(day_at(tmp_path, "a", "b").read_text())
    with serving(osrm_table(northwards)) as server:
        day = load(save(tmp_path / "a.json", document | {"travel": travel}), osrm=server.url).day
        travel["coordinates"][1] = None
        message = refusal(save(tmp_path / "b.json", document | {"travel": travel}), osrm=server.url)
    assert day.roads().seconds("b", "a") == 2001
    assert "there are none for 'T1'" in message


def test_a_day_with_too_many_places_is_refused_before_anything_is_sent(tmp_path):
    places = [(n / 10_000, 5) for n in range(MOST_PLACES + 1)]
    with serving(osrm_table(northwards)) as server:
        assert "32,769 different places" in refusal(day_at(tmp_path, *places), osrm=server.url)
    assert server.requests == []


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        ((502, b"<html>Bad gateway</html>", {}), "(HTTP 502) is not that of an OSRM server"),
        ((400, {"code": "NoSegment", "message": "none"}, {}), "refuses the request: 'NoSegment"),
        ((400, {"code": "TooBig"}, {}), "raise its --max-table-size"),
        ({"code": "Ok", "durations": [[0]]}, "lacks some of the times"),
        ({"code": "Ok", "durations": [[0, "far"], [1, 0]]}, "lacks some of the times"),
    ],
)
def test_a_failure_is_never_a_straight_line(tmp_path, reply, cause):
    with serving(lambda _: reply) as server:
        message = refusal(day_at(tmp_path, (1, 5), (2, 5)), osrm=server.url)
    assert message.startswith(f"--osrm {server.url}: ")
    assert cause in message


def test_a_server_that_is_slow_or_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr("wsrp_engine.formats.servers.server.TIMEOUT_SECONDS", 0.05)
    path = day_at(tmp_path, (1, 5), (2, 5))
    with serving(lambda _: time.sleep(0.3)) as server:
        assert "did not answer within" in refusal(path, osrm=server.url)
    assert "cannot be reached" in refusal(path, osrm=server.url)


def test_nothing_goes_to_a_proxy_or_a_redirect(tmp_path, monkeypatch):
    with serving(osrm_table(northwards)) as other:
        monkeypatch.setenv("http_proxy", other.url)
        monkeypatch.delenv("no_proxy", raising=False)
        with serving(lambda _: (302, b"", {"Location": other.url})) as named:
            message = refusal(day_at(tmp_path, (1, 5), (2, 5)), osrm=named.url)
    assert f"sends us on to '{other.url}'" in message
    assert (len(named.requests), other.requests) == (1, [])


@pytest.mark.parametrize(
    "url", ["ftp://{}", "http://me:secret@{}", "http://{}?key=secret", "http://"]
)
def test_an_address_that_will_not_do(tmp_path, url):
    with serving(osrm_table(northwards)) as server:
        url = url.format(server.url.removeprefix("http://"))
        message = refusal(day_at(tmp_path, (1, 5), (2, 5)), osrm=url)
    assert "write the server's address as" in message
    assert ("secret" in message, server.requests) == (False, [])
