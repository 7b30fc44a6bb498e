"""Plans in the course's text format and in tables."""

import pytest

from tests.formats.builders import (
    EMPLOYEES,
    TASKS,
    grid,
    refusal,
    said,
    save,
    save_folder,
    save_xlsx,
)
from wsrp_engine.formats import load
from wsrp_engine.model.day import Lunch

VISITS = "taskId;performed;employeeName;startTime; \nT1;1;Zoé;540.0;\nT2;0;;;\n"
LUNCHES = "\nemployeeName;lunchBreakStartTime;\nZoé;736.0;\nBruno;0;\n"
TABLE = "Technician,Job,Start\nzoé,T1,9h\n,T2,\n"


@pytest.fixture
def read(tmp_path):
    def read(plan, lunch=None, **tables):
        return load(save_folder(tmp_path, **tables), save(tmp_path / "plan.txt", plan), lunch=lunch)

    return read


@pytest.mark.parametrize(
    "text",
    [
        VISITS,
        VISITS.replace(";\n", "\n").replace("; \n", "\n"),
        VISITS.replace("\nT", "\n"),
        VISITS.replace("0;;;\n", "0"),
        VISITS + LUNCHES.replace("736.0", "0"),
        VISITS.replace("\n", "\r\n").encode("utf-16"),
        TABLE,
    ],
    ids=["plain", "no last ;", "bare ids", "short row", "lunches of 0", "UTF-16", "table"],
)
def test_forms_of_one_plan(read, text):
    loaded = read(text)
    assert loaded.plan.route_of("Zoé").starts == {"T1": 540}
    assert loaded.plan.undone(loaded.day) == ["T2"]
    assert (loaded.day.lunch, loaded.warnings) == (None, ())


def test_lunches_imply_the_usual_rule(read):
    loaded = read(VISITS + LUNCHES)
    assert [route.lunch for route in loaded.plan.routes] == [736, None]
    assert loaded.day.lunch == Lunch(window=(720, 840), duration=60)
    assert "12:00-14:00/60 is assumed" in said(loaded)


@pytest.mark.parametrize("stated", [{"lunch": "none"}, {"settings": "Lunch,none\n"}])
def test_a_stated_rule_is_not_replaced(read, stated):
    loaded = read(VISITS + LUNCHES, **stated)
    assert (loaded.day.lunch, loaded.warnings) == (None, ())


def test_an_id_that_the_day_has_is_never_given_a_t(read):
    loaded = read(VISITS.replace("T1", "2"), tasks=TASKS.replace("T1", "2"))
    assert loaded.plan.owner_of == {"2": "Zoé"}


def test_an_employee_may_be_named_like_a_column(read):
    plan = "Employee,Task,Start\nDriver,Lunch,12:00\nDriver,T1,9:00\n"
    route = read(plan, employees=EMPLOYEES.replace("Zoé", "Driver")).plan.route_of("Driver")
    assert (route.lunch, route.starts) == (720, {"T1": 540})


def test_a_task_planned_twice_is_left_for_the_rules_to_fault(read):
    plan = read(VISITS + "T1;1;Bruno;600;\n").plan
    assert [route.tasks for route in plan.routes] == [("T1",), ("T1",)]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (VISITS.replace("T2;0;;;\n", ""), "it does not list 'T2'"),
        ("Employee,Task,Start,End\nZoé,T1,9:00,9:10\n", "does not fit the 40 minutes"),
    ],
)
def test_signs_of_another_day_are_pointed_out(read, text, warning):
    assert warning in said(read(text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (VISITS.replace("T2", "T9"), "row 3, column A (taskId): the day has no task 'T9'"),
        (VISITS.replace("Zoé", "Eve"), "row 2, column C (employeeName): the day has no employee"),
        (VISITS + LUNCHES.replace("Zoé", "Eve"), "row 6, column A (employeeName)"),
        (VISITS.replace(";1;", ";2;"), "'2' is neither yes (1) nor no (0)"),
        (VISITS.replace("540.0", "540.5"), "not a whole number of minutes"),
        (VISITS.replace("540.0", ""), "column D (startTime): the cell is empty"),
        (VISITS + "T1;0;;;\n", "'T1' is listed both as done and as undone"),
        (VISITS + LUNCHES + "Zoé;750;\n", "'Zoé' has more than one lunch"),
        (VISITS.partition("\n")[0], "the plan has a header and no rows"),
        ("Dear Sam,\nhere it is.\n", "no header row was found"),
    ],
)
def test_a_bad_plan(tmp_path, text, message):
    assert message in refusal(save_folder(tmp_path), save(tmp_path / "plan.txt", text))


def test_a_folder_gives_its_own_plan(tmp_path):
    assert load(save_folder(tmp_path, plan=TABLE)).plan.owner_of == {"T1": "Zoé"}


def test_a_workbook_gives_its_own_plan_unless_another_is_named(tmp_path):
    sheets = {"Employees": grid(EMPLOYEES), "Tasks": grid(TASKS), "Schedule": grid(TABLE)}
    workbook = save_xlsx(tmp_path / "day.xlsx", sheets)
    other = save(tmp_path / "other.csv", "Employee,Task,Start\nBruno,T2,13:00\n")
    assert load(workbook).plan.owner_of == {"T1": "Zoé"}
    assert load(workbook, workbook).plan.owner_of == {"T1": "Zoé"}
    assert load(workbook, other).plan.owner_of == {"T2": "Bruno"}
