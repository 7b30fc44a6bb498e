"""Days that VROOM itself plans: what is valid for it is valid for us."""

import json
import math
import random

import pytest

from assistant.cli.main import main
from tests.formats.builders import save
from wsrp_engine.formats import load
from wsrp_engine.rules.checker import check_plan

vroom = pytest.importorskip("vroom", reason="pyvroom is the extra `plan`")

HOUR = 3600
JOBS = 24


def random_problem(chance, step, places):
    """More work than three vehicles can do. Every time is a multiple of `step` seconds."""

    def seconds(least, most):
        return chance.randrange(int(least * HOUR), int(most * HOUR), step)

    def vehicle(number):
        pause = {"id": number, "service": seconds(0.5, 1)}
        pause["time_windows"] = [[seconds(11, 12), seconds(12, 13)]]
        ends = [{"start_index": 0, "end_index": 0}, {"start_index": 0}, {"end_index": 0}][number]
        record = {"id": number, "skills": [number, 3], "breaks": [pause]}
        return record | ends | {"time_window": [seconds(7, 9), seconds(15, 17)]}

    def job(number):
        windows = [[seconds(8, 9), seconds(9, 11)], [seconds(11.5, 14), seconds(14, 16)]]
        record = {"id": number, "location_index": (number + 1) % places, "time_windows": windows}
        lengths = {"setup": seconds(0, 0.2), "service": seconds(0.5, 1.5)}
        return record | lengths | {"skills": [chance.randrange(5)]}

    durations = [[seconds(0, 0.5) * (a != b) for b in range(places)] for a in range(places)]
    return {
        "vehicles": [vehicle(number) for number in range(3)],
        "jobs": [job(number) for number in range(JOBS)],
        # With a matrix, VROOM calls no routing server.
        "matrices": {"car": {"durations": durations}},
    }


def solved(tmp_path, problem):
    path = save(tmp_path / "problem.json", problem)
    solution = vroom.Input.from_json(path).solve(exploration_level=1, nb_threads=1).to_dict()
    return load(path, save(tmp_path / "solution.json", solution)), solution


@pytest.mark.parametrize("places", [JOBS + 1, 5], ids=["a place each", "shared places"])
@pytest.mark.parametrize("seed", range(3))
def test_in_whole_minutes_the_totals_agree(tmp_path, seed, places):
    loaded, solution = solved(tmp_path, random_problem(random.Random(seed), 60, places))
    check = check_plan(loaded.day, loaded.plan)
    summary = solution["summary"]
    steps = [step for route in solution["routes"] for step in route["steps"]]
    # VROOM counts breaks as service.
    breaks = sum(step["service"] for step in steps if step["type"] == "break")
    assert check.faults == ()
    assert check.work * 60 == summary["setup"] + summary["service"] - breaks
    assert check.travel * 60 == summary["duration"]
    unassigned = {str(job["id"]) for job in solution["unassigned"]}
    assert set(loaded.plan.undone(loaded.day)) == unassigned != set()


@pytest.mark.parametrize("seed", range(20))
def test_rounding_odd_seconds_never_makes_a_fault(tmp_path, seed):
    chance = random.Random(seed)
    problem = random_problem(chance, 1, chance.choice([JOBS + 1, 5]))
    factor = chance.choice([1, 0.7, 1.3])
    for vehicle in problem["vehicles"]:
        vehicle["speed_factor"] = factor
    loaded, solution = solved(tmp_path, problem)
    check = check_plan(loaded.day, loaded.plan)
    trips = len(loaded.plan.owner_of) + len(loaded.plan.routes)
    assert check.faults == ()
    assert 0 <= math.ceil(solution["summary"]["duration"] / 60) - check.travel <= trips


def test_the_commands_agree_with_vroom_and_answer_for_each_unassigned_job(tmp_path, capsys):
    _, solution = solved(tmp_path, random_problem(random.Random(0), 60, JOBS + 1))
    problem, plan = str(tmp_path / "problem.json"), str(tmp_path / "solution.json")
    assert main(["check", problem, plan, "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["travel"] * 60 == solution["summary"]["duration"]
    jobs = [str(job["id"]) for job in solution["unassigned"]]
    questions = [f"why is job {job} unassigned?" for job in jobs]
    assert main(["ask", problem, "--plan", plan, "--json", "--seconds", "300", *questions]) == 0
    answers = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
    assert [answer["reading"]["task"] for answer in answers] == jobs
    assert all(answer["proven"] for answer in answers)
    assert {answer["reason"]["kind"] for answer in answers if "reason" in answer} == {
        "skill",
        "time",
    }
