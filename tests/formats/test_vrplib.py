"""VRPLIB's files, on an instance small enough to check by hand."""

import pytest

from tests.formats.builders import refusal, said, save
from wsrp_engine import check_plan, load

# The legs of the one route are 5, the root of 2, and the root of 41.
INSTANCE = """\
NAME : tiny
TYPE : VRPTW
DIMENSION : 4
VEHICLES : 2
CAPACITY : 10
SERVICE_TIME : 10
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 3 4
3 4 5
4 9 0
DEMAND_SECTION
1 0
2 4
3 6
4 1
TIME_WINDOW_SECTION
1 0 200
2 20 30
3 0 40
4 0 100
DEPOT_SECTION
1
-1
EOF
"""
SOLUTION = "Route #1: 1 2\nCost 12.8\n"


@pytest.fixture
def files(tmp_path):
    def write(instance=INSTANCE, solution=SOLUTION):
        return save(tmp_path / "tiny.vrp", instance), save(tmp_path / "tiny.sol", solution)

    return write


def test_tasks_and_employees_are_named_as_the_solution_numbers_them(files):
    loaded = load(*files())
    day, plan, warnings = loaded.day, loaded.plan, loaded.warnings
    assert ([e.name for e in day.employees], plan.undone(day), warnings) == (["1", "2"], ["3"], ())
    assert plan.route_of("1").starts == {"1": 20, "2": 31.4}
    check = check_plan(day, plan)
    assert (check.valid, check.travel, check.cost) == (True, 12.8, 12.8)


@pytest.mark.parametrize(("rounding", "cost"), [("trunc", 12), ("round", 12), ("exact", 12.817)])
def test_another_rounding_is_used_when_named_and_suggested_when_the_cost_shows_it(
    files, rounding, cost
):
    paths = files(solution=f"Route #1: 1 2\nCost {cost}\n")
    loaded = load(*paths, rounding=rounding)
    assert (check_plan(loaded.day, loaded.plan).cost, loaded.warnings) == (cost, ())
    assert "add --rounding" in said(load(*paths))


@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_any_line_ending_is_read(files, ending):
    loaded = load(*files(INSTANCE.replace("\n", ending), SOLUTION.replace("\n", ending)))
    assert check_plan(loaded.day, loaded.plan).travel == 12.8


def test_a_span_of_weeks_suggests_seconds(files):
    paths = files(INSTANCE.replace("1 0 200", "1 0 36000"))
    assert "span 25 days. If they are seconds, add --unit seconds" in said(load(*paths))
    loaded = load(*paths, unit="seconds")
    assert (loaded.day.employees[0].shift, loaded.warnings) == ((0, 600), ())


def test_a_route_that_breaks_rules_opens_with_its_faults(files):
    loaded = load(*files(solution="Route #1: 3 2 1\n"))
    assert [f.rule for f in check_plan(loaded.day, loaded.plan).faults] == ["window", "capacity"]


def test_a_key_that_we_do_not_know_is_a_caveat(files):
    [caveat] = load(*files(INSTANCE.replace("VEHICLES", "BATTERY : 9\nVEHICLES"))).day.caveats
    assert "BATTERY" in caveat


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("DIMENSION : 4", "DIMENSION : 5", "gives 4 places"),
        ("3 6\n", "3 -6\n", "DEMAND must give figures of 0 or more"),
        ("EUC_2D", "GEO", "the type 'GEO' are not read"),
        ("1 0 200", "1 0 50000", "add --unit seconds"),
        ("#1: 1 2", "#1: 1 7", "the instance has no customer"),
    ],
)
def test_files_that_are_refused(files, old, new, message):
    assert message in refusal(*files(INSTANCE.replace(old, new), SOLUTION.replace(old, new)))


def test_an_open_route_has_no_last_leg(files):
    loaded = load(*files(INSTANCE.replace("VRPTW", "OVRP"), "Route #1: 1 2\nCost 6\n"))
    check = check_plan(loaded.day, loaded.plan)
    assert (check.travel, check.cost, check.caveats) == (6.4, 6.4, ())
    assert "--rounding trunc" in said(loaded)


def test_a_type_that_is_not_known_is_a_caveat(files):
    (caveat,) = load(*files(INSTANCE.replace("VRPTW", "PDPTW"))).day.caveats
    assert "the TYPE 'PDPTW' is not known" in caveat
