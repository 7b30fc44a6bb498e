"""VROOM's files, on a problem small enough to check by hand."""

import json

import pytest

from tests.formats.builders import day_document, refusal, said, save
from tests.formats.vroom_files import HOUR, problem, solution
from wsrp_engine.formats import load
from wsrp_engine.formats.vroom.writing import vroom_json
from wsrp_engine.model.clock import OPEN_END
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
    assert (boiler.setup, boiler.duration, boiler.windows) == (5, 25, ((540, 600), (615, 660)))
    assert [(pause.windows, pause.duration) for pause in ann.breaks] == [(((720, 780),), 30)]
    assert (ann.lacks(boiler), ann.lacks(unassigned)) == ({}, {"5": 1})
    assert loaded.day.coordinates_of(unassigned.place) == (48.85, 2.35)
    route = loaded.plan.route_of("Ann")
    assert (route.starts, route.breaks) == ({"Boiler": 540}, (720,))
    check = check_plan(loaded.day, loaded.plan)
    assert (check.valid, check.work, check.travel) == (True, 30, 10 + 11)
    assert (check.tasks, check.cost, check.caveats) == (1, 1260, ())
    assert len(loaded.warnings) == bool(origin)


def test_a_day_that_crosses_midnight_in_utc_runs_into_a_second_day(files):
    origin = MIDNIGHT_UTC + 9 * HOUR
    loaded = load(*files(problem(origin), solution(origin)))
    assert (loaded.day.employees[0].shift, loaded.day.days) == ((17 * 60, 26 * 60), 2)
    assert "the first day is 2026-03-02" in said(loaded)
    assert check_plan(loaded.day, loaded.plan).valid


def test_a_vehicle_with_no_shift_takes_its_day_from_the_jobs(files):
    document = problem(MIDNIGHT_UTC)
    document["vehicles"] = [{"id": 1, "start_index": 0}]
    loaded = load(*files(document))
    assert loaded.day.tasks[0].windows[0] == (540, 600)
    assert loaded.day.employees[0].shift == (0, OPEN_END)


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


@pytest.mark.parametrize("path", ["jobs.0", "vehicles.0", "vehicles.0.breaks.0", "matrices.car"])
def test_a_key_that_we_do_not_know_is_a_caveat(files, path):
    loaded = load(*files(changed(problem(), f"{path}.time_windoe", [0, 1])))
    [caveat] = loaded.day.caveats
    assert "'time_windoe'" in caveat and caveat in said(loaded)


def test_the_older_amount_is_a_delivery_unless_either_newer_key_is_there(files):
    document = changed(changed(problem(), "jobs.0.amount", [2]), "jobs.1.amount", [3])
    first, second = load(*files(changed(document, "jobs.1.pickup", [1]))).day.tasks
    assert (first.delivery, second.delivery, second.pickup) == ({"0": 2}, {}, {"0": 1})


def test_a_third_coordinate_is_passed_over_and_goes_back(files):
    day = load(*files(changed(problem(), "jobs.1.location", [2.35, 48.85, 35.0]))).day
    assert day.coordinates_of(day.tasks[1].place) == (48.85, 2.35)
    assert json.loads(vroom_json(day, None))["jobs"][1]["location"] == [2.35, 48.85, 35.0]


def test_a_shipments_ends_are_named_apart_from_a_job_of_the_same_id(files):
    ends = {"pickup": {"id": 8, "location_index": 1}, "delivery": {"id": 8, "location_index": 2}}
    day = load(*files(changed(problem(), "shipments", [ends]))).day
    assert [task.id for task in day.tasks] == ["Boiler", "8", "pickup 8", "delivery 8"]
    assert day.both_ends("delivery 8") == ("pickup 8", "delivery 8")


@pytest.mark.parametrize(
    ("second", "names", "person"),
    [
        ({"id": 1, "description": "Ann"}, ["Ann #1", "Ann #2"], "Ann"),
        ({"id": 2, "description": "Ann"}, ["1", "2"], "Ann"),
        ({"id": 1, "description": "Ann, late"}, ["Ann", "Ann, late"], "1"),
    ],
)
def test_vehicles_that_share_an_id_or_a_description_are_one_person(files, second, names, person):
    document = problem()
    document["vehicles"] = [document["vehicles"][1] | second, document["vehicles"][0]]
    loaded = load(*files(document, solution()))
    assert sorted(loaded.day.shifts_of(person)) == names
    assert loaded.plan.owner_of == {"Boiler": loaded.day.employees[1].name}
    written = json.loads(vroom_json(loaded.day, None))["vehicles"]
    assert [(v["id"], v["description"]) for v in written] == [(*second.values(),), (1, "Ann")]


def test_with_no_solution_the_steps_are_the_plan_even_where_they_run_late(files):
    steps = [{"type": "job", "id": 8, "service_at": 11 * HOUR}, {"type": "job", "id": 7}]
    loaded = load(*files(changed(problem(), "vehicles.0.steps", steps)))
    assert loaded.plan.route_of("Ann").starts == {"8": 660, "Boiler": 660 + 10 + 6}
    assert [f.rule for f in check_plan(loaded.day, loaded.plan).faults] == ["skill", "window"]


def test_a_time_forced_on_the_start_delays_the_plan_and_goes_back(files):
    start = {"type": "start", "service_after": 10 * HOUR}
    end = {"type": "end", "service_before": 11 * HOUR}
    steps = [start, {"type": "job", "id": 8}, end]
    loaded = load(*files(changed(problem(), "vehicles.1.steps", steps)))
    assert loaded.plan.route_of("2").starts == {"8": 600 + 15}
    written = json.loads(vroom_json(loaded.day, loaded.plan))["vehicles"][1]["steps"]
    assert (written[0], written[-1]) == (start, end)
    sooner = load(*files(changed(problem(), "vehicles.1.steps", steps[1:]))).plan
    assert json.loads(vroom_json(loaded.day, sooner))["vehicles"][1]["steps"][0] == {
        "type": "start"
    }


def test_a_break_keeps_its_place_among_the_steps(files):
    steps = [{"type": "break", "id": 1}, {"type": "job", "id": 8}]
    loaded = load(*files(changed(problem(), "vehicles.0.steps", steps)))
    assert loaded.plan.route_of("Ann").starts == {"8": 720 + 30}
    written = json.loads(vroom_json(loaded.day, loaded.plan))["vehicles"][0]["steps"]
    assert [step["type"] for step in written] == ["start", "break", "job", "end"]


def test_in_plan_mode_a_job_that_no_steps_list_was_not_offered(files):
    document = changed(problem(), "vehicles.0.steps", [{"type": "job", "id": 7}])
    assert [task.offered for task in load(*files(document, solution())).day.tasks] == [True, False]
    changed(document, "vehicles.0.steps.0.id", 8)
    assert [task.offered for task in load(*files(document, solution())).day.tasks] == [True, True]


def test_a_route_that_no_window_binds_is_shown_on_the_first_day(files):
    document = changed(
        problem(MIDNIGHT_UTC), "vehicles.1", {"id": 2, "start_index": 0, "skills": [5]}
    )
    steps = [{"type": "start", "arrival": 0}, {"type": "job", "id": 8, "arrival": 900}]
    loaded = load(*files(document, {"code": 0, "routes": [{"vehicle": 2, "steps": steps}]}))
    assert loaded.plan.route_of("2").starts == {"8": 15}
    assert check_plan(loaded.day, loaded.plan).valid


def test_keys_that_we_do_not_use_go_back_unchanged(files):
    document = problem(MIDNIGHT_UTC) | {"options": {"g": True}}
    changed(changed(document, "jobs.0.ticket", {"a": [1]}), "vehicles.0.breaks.0.paid", False)
    loaded = load(*files(document, solution(MIDNIGHT_UTC)))
    written = json.loads(vroom_json(loaded.day, loaded.plan))
    assert [step["type"] for step in written["vehicles"][0].pop("steps")[1:-1]] == ["job", "break"]
    assert written["vehicles"][1].pop("end") == [2.35, 48.85]
    assert written == document


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("shipments", [{"pickup": {"id": 1}}], "shipments[0]: 'delivery' is missing"),
        ("vehicles.1.profile", "bike", "vehicle 2: there is no matrix for the profile 'bike'"),
        ("vehicles.1.time_window", [33 * HOUR, 800 * HOUR], "span 34 days, and the most is 31"),
        ("jobs.1.delivery", [-1], "jobs[1] ('8').delivery[0]: input should be greater"),
        ("jobs.1", {"id": 8, "delivery": [1], "pickup": [1, 2]}, "job 8, pickup: it has 2 amounts"),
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


def test_a_length_may_depend_on_the_vehicles_type(files):
    document = changed(problem(), "jobs.1.service_per_type", {"van": 1200})
    day = load(*files(changed(document, "vehicles.0.type", "van"))).day
    assert [employee.duration_of(day.tasks[1]) for employee in day.employees] == [20, 10]


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("code", 2, "VROOM found no solution"),
        ("routes.0.vehicle", 3, "the problem has no vehicle 3"),
        ("routes.0.steps.1.id", 9, "vehicle 1, steps[1]: the problem has no job 9"),
        ("routes.0.steps.1.service", 60, "job 7 takes 60 seconds here, and 1500 in the problem"),
        ("routes.0.steps.1.location_index", 2, "job 7 is at another place"),
        ("routes.0.steps.1.arrival", 800 * HOUR, "outside the problem's day"),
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
