"""What we write is safe to open, and reads back the same."""

import csv
import zipfile

import pytest

from tests.formats.builders import day_document, save
from tests.support import paper
from wsrp_engine.errors import InputError
from wsrp_engine.formats import PLAN_ENDINGS, csv_text, load, write_day, write_plan, write_template
from wsrp_engine.model.day import Day, Lunch
from wsrp_engine.model.plan import Plan

NAMES = [
    "=SUM(A1)",
    "'=SUM(A1)",
    "+1",
    "@x",
    'a;b,"c"',
    "007",
    "7",
    "T7",
    "lunch",
    "<r>x</r>",
    "李",
]


def awkward():
    """Every kind of record that a day or a plan can have, under names that invite trouble."""
    employees = [{"name": name, "home": "depot", "shift": [0, 1440]} for name in NAMES]
    employees[0] |= {"finish": "=mill", "skills": {"a": 2, "b": 0}, "lunch": None}
    employees[1] |= {"lunch": {"window": [0, 100], "duration": 10}}
    employees[5] |= {"appointments": [{"place": "=mill", "window": [600, 660]}], "absent": True}
    employees[5]["absent_from"] = 700
    tasks = [{"id": name, "place": "=mill", "duration": 0} for name in NAMES]
    tasks[0] |= {"needs": {"a": 1, "b": 3}, "windows": [[0, 700], [600, 1440]]}
    tasks[1] |= {"windows": []}
    travel = {"places": ["depot", "=mill"], "minutes": [[0, 1], [1200, 0]]}
    day = {"name": "Odd", "speed_kmh": 42.5, "lunch": {"window": [720, 840], "duration": 60}}
    day |= {"employees": employees, "tasks": tasks}
    day |= {"travel": travel | {"coordinates": [[-1.5, 2.25], None]}}
    tied = [{"task": name, "start": 5} for name in reversed(NAMES[1:-1])]
    routes = [
        {"employee": NAMES[4], "lunch": 730, "visits": tied},
        {"employee": NAMES[0], "lunch": 740, "visits": [{"task": NAMES[0], "start": 1440}]},
        {"employee": NAMES[1], "lunch": 0},
        {"employee": NAMES[9]},
    ]
    return Day.model_validate(day), Plan.model_validate({"routes": routes})


@pytest.mark.parametrize("ending", PLAN_ENDINGS)
@pytest.mark.parametrize("example", [paper, awkward])
def test_a_plan_reads_back_the_same(tmp_path, example, ending):
    day, plan = example()
    write_day(day, tmp_path / "day.json")
    write_plan(day, plan, tmp_path / f"plan{ending}")
    loaded = load(tmp_path / "day.json", tmp_path / f"plan{ending}")
    assert loaded.plan.model_dump() == plan.model_dump()
    assert not [warning for warning in loaded.warnings if f"plan{ending}" in warning]


@pytest.mark.parametrize("ending", [".json", ".XLSX"])
@pytest.mark.parametrize("example", [paper, awkward])
def test_a_day_reads_back_the_same(tmp_path, example, ending):
    day, _ = example()
    write_day(day, tmp_path / f"day{ending}")
    assert load(tmp_path / f"day{ending}").day.model_dump() == day.model_dump()


def test_a_skill_that_a_sheet_would_split_is_kept_whole(tmp_path):
    document = day_document()
    document["tasks"][0]["needs"] = {"gas, oil": 1}
    write_day(Day.model_validate(document), tmp_path / "day.xlsx")
    assert load(tmp_path / "day.xlsx").day.tasks[0].needs == {"gas, oil": 1}


def test_the_course_format(tmp_path):
    route = {"employee": "Bruno", "lunch": 720, "visits": [{"task": "T2", "start": 800}]}
    plan = Plan.model_validate({"routes": [route]})
    write_plan(Day.model_validate(day_document()), plan, tmp_path / "plan.txt")
    assert (tmp_path / "plan.txt").read_text().splitlines() == [
        "taskId;performed;employeeName;startTime;",
        "T1;0;;;",
        "T2;1;Bruno;800;",
        "",
        "employeeName;lunchBreakStartTime;",
        "Bruno;720;",
    ]


@pytest.mark.parametrize(("ending", "separator"), [(".csv", ","), (".txt", ";")])
def test_no_cell_of_a_text_table_is_a_formula(tmp_path, ending, separator):
    write_plan(*awkward(), tmp_path / f"plan{ending}")
    lines = (tmp_path / f"plan{ending}").read_text("utf-8-sig").splitlines()
    cells = [cell for row in csv.reader(lines, delimiter=separator) for cell in row]
    assert "'=SUM(A1)" in cells
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


def test_no_cell_of_a_workbook_is_a_formula(tmp_path):
    write_plan(*awkward(), tmp_path / "plan.xlsx")
    with zipfile.ZipFile(tmp_path / "plan.xlsx") as archive:
        assert b"<f>" not in archive.read("xl/worksheets/sheet1.xml")
        assert b"<t>=SUM(A1)</t>" in archive.read("xl/sharedStrings.xml")


@pytest.mark.parametrize("ending", [".json", ".txt", ".csv"])
def test_control_codes_are_not_written(tmp_path, ending):
    document = day_document()
    name = document["employees"][0]["name"] = "Z\x1b[2J\x9b\x07é"
    day, plan = Day.model_validate(document), Plan.model_validate({"routes": [{"employee": name}]})
    write_plan(day, plan, tmp_path / f"plan{ending}")
    assert not set((tmp_path / f"plan{ending}").read_text("utf-8")) & set("\x1b\x9b\x07")
    loaded = load(save(tmp_path / "day.json", document), tmp_path / f"plan{ending}")
    assert loaded.plan.routes[0].employee == loaded.day.employees[0].name


def test_csv_text_guards_text_and_leaves_numbers():
    text = csv_text(["who", "travel"], [["\t=1+1", -5], ["a,\nb\x1b", None]])
    assert text == 'who,travel\n\'=1+1,-5\n"a, b␛",\n'


def test_the_template_loads_as_it_is(tmp_path):
    write_template(tmp_path / "day.xlsx")
    loaded = load(tmp_path / "day.xlsx")
    assert (loaded.plan, loaded.warnings) == (None, ())
    assert (loaded.day.speed_kmh, loaded.day.lunch) == (50, Lunch(window=(720, 840), duration=60))


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def no_space(*_):
        raise OSError(28, "No space left on device")

    path = save(tmp_path / "plan.json", "old")
    monkeypatch.setattr("pathlib.Path.replace", no_space)
    with pytest.raises(InputError, match="it cannot be written: No space"):
        write_plan(*paper(), path)
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")


@pytest.mark.parametrize(
    ("name", "cause"),
    [("plan.pdf", "must end in .json, .txt"), ("no/plan.csv", "cannot be written")],
)
def test_a_path_that_will_not_do(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        write_plan(*paper(), tmp_path / name)
