import pytest

from tests.scripted.one_road import one_road
from wsrp_engine.formats import load


def test_check_gives_the_totals_of_a_valid_plan(wsrp):
    result = wsrp("check day.json plan.json --json")
    assert (result.code, result.err) == (0, "")
    assert result.json == {"valid": True, "work": 270, "travel": 100, "faults": []}


def test_check_names_each_fault_and_exits_1(wsrp):
    # This lunch falls inside T1.
    command = "check day.json plan.json --lunch 09:30-10:30/60"
    (fault,) = wsrp(command, "--json").json["faults"]
    text = wsrp(command)
    assert (text.code, fault["employee"]) == (1, "Ana")
    assert f"Ana: {fault['message']}" in text.out


def test_a_plan_for_another_day_is_bad_input(wsrp, folder):
    plan = folder / "plan.json"
    plan.write_text(plan.read_text().replace("T4", "T44"))
    result = wsrp("check day.json plan.json")
    assert result.code == 2
    assert "T44" in result.err


def test_convert_prints_a_day_that_loads_as_the_same(wsrp, folder):
    (folder / "again.json").write_text(wsrp("convert day.json").out)
    assert load("again.json").day == one_road().day
    assert wsrp("convert day.json --lunch 12:00-13:00/30").json["lunch"]["duration"] == 30


def test_convert_writes_a_folder_of_csv_files_but_not_the_one_that_it_reads(wsrp):
    assert wsrp("convert day.json -o tables").code == 0
    assert load("tables").day.tasks == one_road().day.tasks
    for source in ("tables", "tables/tasks.csv"):
        assert "is the input" in wsrp(f"convert {source} -o tables").err


def test_the_template_loads_and_is_not_written_over_unless_forced(wsrp):
    assert wsrp("template").code == 0
    assert wsrp("convert day.xlsx").json["employees"]
    assert wsrp("template day.xlsx").code == 2
    assert wsrp("template -o day.xlsx --force").code == 0


def test_solve_proves_the_best_plan_and_writes_it(wsrp):
    result = wsrp("solve day.json --exact -o best.csv")
    assert (result.code, result.out) == (0, "")
    assert "proven best" in result.err
    # All six tasks fit once Ben takes T1, for 40 minutes more travel.
    check = wsrp("check day.json best.csv --json").json
    assert check == {"valid": True, "work": 390, "travel": 140, "faults": []}


def test_solve_prints_only_the_plan_and_claims_no_proof_that_it_lacks(wsrp):
    result = wsrp("solve day.json --seconds 0.001")
    assert list(result.json) == ["routes"]
    assert "It is proven best" not in result.err


@pytest.mark.parametrize("command", ["solve", "convert"])
@pytest.mark.parametrize("output", ["./day.json", "link.json"])
def test_the_input_is_never_written_over(wsrp, folder, command, output):
    (folder / "link.json").symlink_to("day.json")
    before = (folder / "day.json").read_bytes()
    assert wsrp(f"{command} day.json -o {output}").code == 2
    assert (folder / "day.json").read_bytes() == before


def test_a_plan_goes_to_vroom_as_steps_which_then_serve_as_the_plan(wsrp):
    assert wsrp("convert day.json --plan plan.json --to vroom -o problem.json").code == 0
    check = wsrp("check problem.json --json").json
    assert (check["valid"], check["work"], check["travel"], check["tasks"]) == (True, 270, 100, 4)
    assert not any(v.get("steps") for v in wsrp("convert day.json --to vroom").json["vehicles"])
