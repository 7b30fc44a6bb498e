import random
import sys
import threading
from importlib.util import find_spec

import pytest

from benchmarks.days import regional_day
from benchmarks.files import course_day
from tests.explain.random_days import random_day
from tests.planning.tiny import AMPLE, best_by_route_search, employee, road, task
from tests.support import needs_shared, paper
from wsrp_engine.errors import Cancelled
from wsrp_engine.ilp.solver import Solved
from wsrp_engine.planning import proof, vroom_client
from wsrp_engine.planning.planner import make_plan
from wsrp_engine.rules.checker import check_plan

needs_pyvroom = pytest.mark.skipif(not find_spec("vroom"), reason="pyvroom is not installed")


@pytest.fixture
def without_pyvroom(monkeypatch):
    monkeypatch.setitem(sys.modules, "vroom", None)


@pytest.fixture
def pyvroom_that(monkeypatch, tmp_path):
    """Puts a program of the test's own in the place of the one that runs pyvroom."""

    def install(source):
        program = tmp_path / "program.py"
        program.write_text(source)
        monkeypatch.setattr(vroom_client, "_PROGRAM", program)
        monkeypatch.setattr(vroom_client, "find_spec", lambda name: name)

    return install


def checked(day, **options):
    planned = make_plan(day, **{"seconds": AMPLE} | options)
    check = check_plan(day, planned.plan)
    assert (check.valid, check.work, check.travel) == (True, planned.work, planned.travel)
    return planned


def one_task():
    return road([employee("Ann", 0)], [task("a", 5, 10)])


@needs_pyvroom
def test_beats_the_papers_plan_and_reports_progress():
    day, published = paper()
    fractions = []
    planned = checked(day, on_progress=lambda _, fraction: fractions.append(fraction))
    assert planned.work > check_plan(day, published).work
    assert (planned.method, planned.proven, planned.notes) == ("vroom", False, ())
    assert (fractions[0], fractions[-1]) == (0, 1)
    assert fractions == sorted(fractions)


@pytest.mark.parametrize("seed", range(8))
def test_an_exact_plan_is_the_best_and_the_same_every_time(without_pyvroom, seed):
    day = random_day(random.Random(seed), tasks=5)
    planned = checked(day, exact=True)
    assert (planned.work, planned.travel) == planned.bounds == best_by_route_search(day)
    assert (planned.proven, planned.method) == (True, "model-1")
    assert checked(day, exact=True) == planned


@needs_shared
def test_proves_a_real_day(without_pyvroom):
    day, known = course_day("BordeauxV1")
    planned, check = checked(day, exact=True), check_plan(day, known)
    assert (planned.proven, planned.work, planned.travel) == (True, check.work, check.travel)


def test_without_pyvroom_it_says_so(without_pyvroom):
    planned = checked(one_task())
    assert (planned.work, planned.method) == (10, "model-1")
    assert "pyvroom is not installed" in planned.notes[0]


def test_a_pyvroom_that_crashes_is_done_without(pyvroom_that):
    pyvroom_that("raise ImportError")
    planned = checked(one_task())
    assert (planned.work, planned.method) == (10, "model-1")
    assert "pyvroom stopped" in planned.notes[0]


def test_a_pyvroom_that_never_answers_is_given_up(pyvroom_that):
    pyvroom_that("import time; time.sleep(3600)")
    planned = checked(one_task(), seconds=0.3)
    assert planned.method == "moves"
    assert "time ran out" in planned.notes[-1]


def test_cancelling_does_not_wait_for_pyvroom(pyvroom_that):
    pyvroom_that("import time; time.sleep(3600)")
    cancel = threading.Event()
    threading.Timer(0.1, cancel.set).start()
    with pytest.raises(Cancelled):
        make_plan(one_task(), seconds=AMPLE, cancel=cancel)


@pytest.mark.parametrize(
    ("until", "most_work", "words"),
    [
        # Work comes in half hours, and a shift of 50 minutes holds only one.
        (50, 30, "No plan does more work"),
        # It takes the solver to see that the travel leaves no room for the second task.
        (65, 60, "at most 30 min more work (a gap of 50.0%)"),
        (600, 60, "at most 10 min could be saved"),
    ],
)
def test_states_the_gap_when_the_solver_stops(
    without_pyvroom, monkeypatch, until, most_work, words
):
    monkeypatch.setattr(proof, "minimise", lambda *_: Solved(found=False, proven=False))
    day = road([employee("Ann", 0, until)], [task("a", 5, 30), task("b", 5, 30)])
    planned = checked(day, exact=True)
    assert (planned.proven, planned.bounds.most_work) == (False, most_work)
    assert any(words in note for note in planned.notes)


def test_a_day_too_large_for_model_1_still_gets_a_plan(without_pyvroom):
    planned = checked(regional_day(employees=2, tasks=520), exact=True)
    assert (planned.proven, planned.method, len(planned.plan.routes)) == (False, "moves", 2)
    assert planned.work <= planned.bounds.most_work
    assert any("too large for Model 1" in note for note in planned.notes)


def test_with_no_time_the_plan_is_empty_and_valid():
    planned = checked(one_task(), seconds=0)
    assert planned.work == 0
    assert "time ran out" in planned.notes[-1]


@pytest.mark.parametrize(
    "day",
    [
        road([], [task("a", 5, 10)]),
        road([employee("Ann", 0)], []),
        road([employee("Ann", 0, absent=True)], [task("a", 5, 10)]),
        road([employee("Ann", 0)], [task("a", 5, 10, windows=[])]),
        road([employee("Ann", 0)], [task("a", 5, 0)]),
    ],
)
def test_a_day_with_nothing_to_do_is_proven(without_pyvroom, day):
    planned = checked(day, exact=True)
    assert (planned.work, planned.travel, planned.proven) == (0, 0, True)


def test_clashing_appointments_are_named_and_the_others_are_planned(without_pyvroom):
    clash = [{"place": "0", "window": [10, 40]}, {"place": "90", "window": [45, 60]}]
    day = road([employee("Ann", 0, appointments=clash), employee("Bob", 0)], [task("a", 5, 10)])
    planned = make_plan(day, seconds=AMPLE)
    assert planned.plan.owner_of == {"a": "Bob"}
    assert "Ann cannot keep all of their appointments" in planned.notes[0]
