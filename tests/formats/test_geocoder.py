"""Addresses as coordinates, against a stand-in for Nominatim."""

import os
import stat
from itertools import pairwise

import pytest

from tests.formats.builders import refusal, said, save
from tests.formats.stand_ins import nominatim, serving
from wsrp_engine.formats import load

STREETS = {"Larch Row": (51.51, -0.12), "Mill Lane": (51.52, -0.1), "Yard": (51.5, -0.11)}
JOBS = """\
Job,Technician,Start,Duration,Status,Customer,Street,City
1,Ada,9:00,30,Booked,Ms Ash,3 Larch Row,Oakby
2,Ada,10:00,30,Booked,Mr Elm,8 Mill Lane,Oakby
3,Ada,11:00,30,Booked,Ms Yew,3 LARCH ROW,Oakby
4,Ada,12:00,30,Cancelled,Mr Fir,1 Secret Close,Oakby
"""


@pytest.fixture
def jobs(tmp_path):
    return save(tmp_path / "jobs.csv", JOBS)


def test_only_the_addresses_of_the_day_are_sent_and_each_once(jobs):
    with serving(nominatim(STREETS)) as server:
        loaded = load(jobs, geocoder=server.url, depot="The Yard, Oakby")
    assert [task.place for task in loaded.day.tasks] == [
        STREETS[s] for s in ("Larch Row", "Mill Lane", "Larch Row")
    ]
    assert loaded.day.employees[0].home == STREETS["Yard"]
    asked = [request.query["q"] for request in server.requests]
    assert asked == ["3 Larch Row, Oakby", "8 Mill Lane, Oakby", "The Yard, Oakby"]
    assert {(r.path, r.agent) for r in server.requests} == {("/search", "wsrp-assistant")}
    assert "OpenStreetMap contributors" in " ".join(loaded.notes)


def test_the_cache_is_private_and_spares_the_server(jobs, cache_folder):
    with serving(nominatim(STREETS)) as server:
        first = load(jobs, geocoder=server.url)
    (cache,) = cache_folder.iterdir()
    cache.write_text(cache.read_text() + '\n["cut off')
    assert load(jobs, geocoder=server.url).day == first.day
    if os.name == "posix":
        assert [stat.S_IMODE(path.stat().st_mode) for path in (cache_folder, cache)] == [
            0o700,
            0o600,
        ]


def test_a_cache_that_cannot_be_written_is_only_a_warning(jobs, cache_folder):
    save(cache_folder, "a file in the folder's place")
    with serving(nominatim(STREETS)) as server:
        assert "addresses cannot be kept in" in said(load(jobs, geocoder=server.url))


def test_requests_are_spaced_out_and_their_progress_is_told(jobs, monkeypatch):
    monkeypatch.setattr("wsrp_engine.formats.servers.geocoder.SECONDS_BETWEEN_REQUESTS", 0.2)
    fractions = []
    with serving(nominatim(STREETS)) as server:
        load(jobs, geocoder=server.url, on_progress=lambda _, done: fractions.append(done))
    ((first, second),) = pairwise(request.time for request in server.requests)
    assert second - first > 0.02
    assert (fractions[0], fractions[-1]) == (0, 1)


def test_an_address_that_is_not_found_is_named_with_its_row(jobs):
    with serving(nominatim({"Larch Row": (51.51, -0.12)})) as server:
        message = refusal(jobs, geocoder=server.url)
    assert "row 3, column G (Street): the address '8 Mill Lane, Oakby' was not found" in message


def test_a_match_of_the_town_alone_is_pointed_out(jobs):
    with serving(
        lambda _: [{"lat": "51.5", "lon": "-0.1", "display_name": "Oakby", "place_rank": 16}]
    ) as server:
        assert "found only the town" in said(load(jobs, geocoder=server.url))


def test_nothing_is_sent_for_a_file_that_is_refused_anyway(tmp_path):
    with serving(nominatim(STREETS)) as server:
        refusal(save(tmp_path / "jobs.csv", JOBS.replace("10:00", "soon")), geocoder=server.url)
    assert server.requests == []


def test_only_a_row_with_no_coordinates_or_with_zeros_is_looked_up(tmp_path):
    rows = "1,Ada,30,51,0.1,1 Known Way\n2,Ada,30,,,Larch Row\n3,Ada,30,0,0,Mill Lane\n"
    path = save(tmp_path / "jobs.csv", f"Job,Technician,Duration,Lat,Lon,Address\n{rows}")
    with serving(nominatim(STREETS)) as server:
        places = [task.place for task in load(path, geocoder=server.url).day.tasks]
    assert places == [(51, 0.1), STREETS["Larch Row"], STREETS["Mill Lane"]]
    assert "row 3, column F (Address): 'Larch Row' is not a latitude" in refusal(path)


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        ((429, b"", {}), "takes no more requests"),
        ((200, b"<html>", {}), "not that of a Nominatim server"),
        ([{"lat": "north", "lon": "1"}], "not that of a Nominatim server"),
        ([{"display_name": "Oakby"}], "not that of a Nominatim server"),
        ([7], "not that of a Nominatim server"),
    ],
)
def test_a_server_that_fails(jobs, reply, cause):
    with serving(lambda _: reply) as server:
        assert cause in refusal(jobs, geocoder=server.url)
    assert "cannot be reached" in refusal(jobs, geocoder=server.url)
