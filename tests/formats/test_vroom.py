"""VROOM's files, on a problem small enough to check by hand."""

import pytest

from tests.formats.builders import day_document, refusal, said, save
from tests.formats.vroom_files import HOUR, problem, solution
from wsrp_engine.formats import load
from wsrp_engine.model.day import Lunch
from wsrp_engine.rules.checker import check_plan

MIDNIGHT_UTC = 1_772_409_600  # 2 March 2026


@pytest.fixture
def files(tmp_path):
    return lambda *documents: [save(tmp_path / f"{n}.json", d) for n, d in enumerate(documents)]


def changed(document, path, value):
    *parents, last = (int(step) if step.isdigit() else step for step in path.split("."))
    record = document
    for step in parents:
        record = record[step]
    record[last] = value
    return document


@pytest.mark.parametrize("origin", [0, MIDNIGHT_UTC])
def test_a_problem_and_its_solution(files, origin):
    loaded = load(*files(problem(origin), solution(origin)))
    ann, other = loaded.day.employees
    boiler, unassigned = loaded.day.tasks
    assert (ann.name, other.name, boiler.id, unassigned.id) == ("Ann", "2", "Boiler", "8")
    # Each window gains the 30 minutes of setup and service. They overlap, and stay two.
    assert (boiler.duration, boiler.windows) == (30, ((540, 630), (615, 690)))
    assert (ann.lunch, other.lunch) == (Lunch(window=(720, 810), duration=30), None)
    assert (ann.lacks(boiler), ann.lacks(unassigned)) == ({}, {"5": 1})
    assert loaded.day.coordinates_of(unassigned.place) == (48.85, 2.35)
    route = loaded.plan.route_of("Ann")
    assert (route.starts, route.lunch) == ({"Boiler": 540}, 720)
    check = check_plan(loaded.day, loaded.plan)
    assert (check.valid, check.work, check.travel) == (True, 30, 10 + 11)
    assert len(loaded.warnings) == bool(origin)


def test_a_day_that_crosses_midnight_in_utc_has_its_clock_moved(files):
    origin = MIDNIGHT_UTC + 9 * HOUR
    loaded = load(*files(problem(origin), solution(origin)))
    # The shift is 17:00 to 02:00 UTC, so two hours are enough.
    assert loaded.day.employees[0].shift == (900, 1440)
    assert "00:00 here is 2026-03-02 02:00 UTC" in said(loaded)
    assert check_plan(loaded.day, loaded.plan).valid


def test_a_vehicle_with_no_shift_takes_its_day_from_the_jobs(files):
    document = problem(MIDNIGHT_UTC)
    document["vehicles"] = [{"id": 1, "start_index": 0}]
    loaded = load(*files(document))
    assert loaded.day.tasks[0].windows[0] == (540, 630)
    assert loaded.day.employees[0].shift == (0, 1440)
    assert "have no end to their day" in said(loaded)


@pytest.mark.parametrize(("missing", "travel"), [("start_index", 11), ("end_index", 10)])
def test_a_missing_start_or_end_costs_no_travel(files, missing, travel):
    document = changed(problem(), f"vehicles.0.{missing}", None)
    loaded = load(*files(document, solution()))
    assert check_plan(loaded.day, loaded.plan).travel == travel


@pytest.mark.parametrize("description", ["Boiler", "7", "x" * 201])
def test_a_description_that_could_mislead_yields_to_the_id(files, description):
    day = load(*files(changed(problem(), "jobs.1.description", description))).day
    assert day.tasks[1].id == "8"


def test_the_older_matrix_key(files):
    document = problem()
    document["matrix"] = document.pop("matrices")["car"]["durations"]
    assert load(*files(document)).day.minutes_between("location 1", "location 0") == 11


def by_coordinates():
    depot, customer = [2.35, 48.85], [2.35, 48.95]
    vehicle = {"id": 1, "start": depot, "end": depot, "time_window": [0, HOUR]}
    steps = [
        {"type": "start", "location": depot, "arrival": 0, "duration": 0},
        {"type": "job", "id": 1, "location": customer, "arrival": 300, "duration": 300},
        {"type": "end", "location": depot, "arrival": 720, "duration": 720},
    ]
    jobs = [{"id": 1, "location": customer}]
    return {"vehicles": [vehicle], "jobs": jobs}, {"routes": [{"vehicle": 1, "steps": steps}]}


def test_coordinates_are_longitude_first_and_travel_is_an_estimate(files):
    loaded = load(*files(by_coordinates()[0]))
    assert loaded.day.tasks[0].place == (48.95, 2.35)
    assert "estimated as the crow flies at 50 km/h" in said(loaded)


def test_with_no_matrix_the_solution_gives_the_trips_that_it_drives(files):
    # The 11 km would take 14 minutes at 50 km/h, and the start at minute 5 would be a fault.
    loaded = load(*files(*by_coordinates()))
    check = check_plan(loaded.day, loaded.plan)
    assert (check.valid, check.travel) == (True, 5 + 7)


@pytest.mark.parametrize(
    ("path", "value", "warning"),
    [
        ("vehicles.0.capacity", [4], "capacities are not modelled"),
        ("jobs.0.delivery", [1], "capacities are not modelled"),
        ("jobs.0.priority", 10, "priorities are not modelled"),
        ("vehicles.0.max_tasks", 0, "limits on a route are not modelled"),
        ("vehicles.0.costs", {"fixed": 9}, "costs are not modelled"),
        ("vehicles.0.steps", [{"type": "start"}], "steps are not held fixed"),
        ("vehicles.0.breaks", [{"id": 1, "service": 60}, {"id": 2}], "several breaks"),
        ("vehicles.0.breaks.0.time_windows", [[0, 60], [120, 180]], "several windows"),
        ("jobs.0.time_window", [0, 1], "the nearest known key is 'time_windows'"),
        ("jobs.0.time_windows", [[30 * HOUR, 31 * HOUR]], "windows on other days"),
        ("jobs.0.service", 1510, "seconds are rounded down"),
        ("jobs.1.location_index", 1, "VROOM skips a setup there"),
    ],
)
def test_what_is_left_out_is_named(files, path, value, warning):
    assert warning in said(load(*files(changed(problem(), path, value))))


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("shipments", [{"pickup": {}}], "shipments: a pickup tied to a delivery is not modelled"),
        ("vehicles.1.profile", "bike", "several profiles ('car', 'bike') are not modelled"),
        ("vehicles.1.speed_factor", 2, "they differ in speed_factor"),
        ("vehicles.1.time_window", [33 * HOUR, 40 * HOUR], "several days are not modelled"),
        ("vehicles.1.time_window", [10**12, 10**12 + 1], "too far off to be in seconds"),
        ("vehicles.1", {"id": 2}, "vehicle 2: it has neither a start nor an end"),
        ("jobs.1.id", 7, "jobs[1] ('7'): it is listed more than once"),
        ("jobs.1.time_windows", [[9, 8]], "it ends at 8, before it starts at 9"),
        ("jobs.1.location", [2, 100], "is not a [longitude, latitude]"),
        ("jobs.1.location_index", 3, "job 8: index 3 is beyond the matrix"),
        ("jobs.1.location_index", None, "job 8: it has no index into the matrix"),
        ("matrices.car.durations.2", [1], "matrices.car.durations[2]: the row has 1 entries"),
        ("matrices", {}, "job 7: it has no coordinates, and the problem has no matrix"),
    ],
)
def test_a_problem_that_is_refused(files, path, value, message):
    assert message in refusal(*files(changed(problem(), path, value)))


def test_a_length_by_vehicle_type_is_read_only_where_all_agree(files):
    document = changed(problem(), "jobs.1.service_per_type", {"van": 1200})
    assert "depends on the vehicle" in refusal(*files(changed(document, "vehicles.0.type", "van")))
    assert load(*files(changed(document, "vehicles.1.type", "van"))).day.tasks[1].duration == 20


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("code", 2, "VROOM found no solution"),
        ("routes.0.vehicle", 3, "the problem has no vehicle 3"),
        ("routes.0.steps.1.id", 9, "vehicle 1, steps[1]: the problem has no job 9"),
        ("routes.0.steps.1.service", 60, "job 7 takes 60 seconds here, and 1500 in the problem"),
        ("routes.0.steps.1.location_index", 2, "job 7 is at another place"),
        ("routes.0.steps.1.arrival", 30 * HOUR, "outside the problem's day"),
        ("routes.0.steps.2.id", 5, "the vehicle has no break 5"),
        ("unassigned.0.id", 9, "unassigned: the problem has no job 9"),
    ],
)
def test_a_solution_that_is_refused(files, path, value, message):
    problem_file, solution_file = files(problem(), changed(solution(), path, value))
    error = refusal(problem_file, solution_file)
    assert error.startswith(str(solution_file))
    assert message in error


def test_a_solution_needs_its_problem(files):
    assert "needs its VROOM problem" in refusal(*files(day_document(), solution()))


def test_a_problem_takes_our_own_plans_too(files):
    plan = {"routes": [{"employee": "Ann", "visits": [{"task": "Boiler", "start": "09:30"}]}]}
    assert load(*files(problem(), plan)).plan.owner_of == {"Boiler": "Ann"}
