"""Files beyond the limits are refused, and damage never brings any error but `InputError`."""

import random
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.formats.builders import (
    EMPLOYEES,
    TASKS,
    day_document,
    grid,
    refusal,
    save,
    save_folder,
    save_ods,
    save_xlsx,
)
from tests.formats.vroom_files import problem, solution
from wsrp_engine.catalogue import languages, speaking
from wsrp_engine.errors import InputError
from wsrp_engine.formats import csv_text, limits, load


def test_a_file_that_is_too_large(tmp_path):
    with (tmp_path / "day.json").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    assert "larger than the limit of 100 MB" in refusal(tmp_path / "day.json")


@pytest.mark.parametrize("depth", [limits.MAX_NESTING, 100_000])
def test_json_that_is_nested_too_deeply(tmp_path, depth):
    text = '{"tasks": ' + "[" * depth + "]" * depth + "}"
    assert "nested deeper than the limit" in refusal(save(tmp_path / "day.json", text))


def test_json_with_too_many_values(tmp_path):
    text = '{"tasks": [' + "{}," * limits.MAX_JSON_VALUES + "{}]}"
    assert "more than the limit of 4,000,000 values" in refusal(save(tmp_path / "day.json", text))


def test_too_many_employees(tmp_path):
    count = limits.MAX_EMPLOYEES + 1
    message = "it has 10,001 employees, and the limit is 10,000"
    assert message in refusal(save(tmp_path / "day.json", {"employees": [{}] * count}))
    assert message in refusal(
        save_folder(tmp_path, employees="Name,Shift,Place\n" + "a,b,c\n" * count)
    )


def test_a_workbook_that_unpacks_to_too_much(tmp_path, monkeypatch):
    monkeypatch.setattr("wsrp_engine.formats.sheets.archive.MAX_UNPACKED_BYTES", 2_000_000)
    with zipfile.ZipFile(tmp_path / "day.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 3_000_000)
    assert "it unpacks to 3 MB, and the limit is 2 MB" in refusal(tmp_path / "day.xlsx")


def test_one_long_text_that_is_shared_by_many_cells(tmp_path):
    path = save_xlsx(tmp_path / "day.xlsx", {"Tasks": [["x" * 32_000] * 100] * 100})
    assert "and the limit is 250 MB" in refusal(path)


def test_a_stray_cell_far_from_the_table(tmp_path):
    path = save_xlsx(
        tmp_path / "day.xlsx",
        {"Tasks": grid(TASKS)},
        then=lambda book: book.worksheets()[0].write("CA1000000", 1),
    )
    assert "a sheet spans 1,000,000 rows and 79 columns" in refusal(path)


def test_an_ods_cell_that_repeats_too_often(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="16000" office:value="1"/>'
    path = save_ods(tmp_path / "day.ods", {"Tasks": [[cell]] * 1000})
    assert "the limit is 10,000,000 cells" in refusal(path)


def test_a_day_of_real_size(tmp_path):
    employees = "".join(f"E{n},47.{n},16.1,8:00-18:00\n" for n in range(500))
    tasks = "".join(f"T{n},47.{n},16.2,30\n" for n in range(10_000))
    folder = save_folder(
        tmp_path,
        employees=f"Name,Lat,Lon,Shift\n{employees}",
        tasks=f"Task,Lat,Lon,Duration\n{tasks}",
    )
    day = load(folder).day
    assert (len(day.employees), len(day.tasks)) == (500, 10_000)


def test_json_needs_no_spreadsheet_library(tmp_path):
    code = (
        "import sys; from wsrp_engine.formats import load; load(sys.argv[1]);"
        "print({'python_calamine', 'xlsxwriter', 'rapidfuzz', 'vroom'} & set(sys.modules))"
    )
    path = save(tmp_path / "day.json", day_document())
    assert subprocess.check_output([sys.executable, "-c", code, path], text=True).strip() == "set()"


ODD_VALUES = [None, True, -1, 0, 1.5, 10**30, "", "-", "x", "25:00", [], [[]], {}, {"a": 1}, [1, 2]]


def spoilt(value, chance):
    """The document with one value, anywhere in it, replaced or removed."""
    if not value or not isinstance(value, dict | list) or chance.random() < 0.1:
        return chance.choice(ODD_VALUES)
    copy = value.copy()
    key = chance.choice(list(copy)) if isinstance(copy, dict) else chance.randrange(len(copy))
    if chance.random() < 0.1:
        del copy[key]
    else:
        copy[key] = spoilt(copy[key], chance)
    return copy


def is_refused(*files, **flags):
    try:
        load(*files, **flags)
    except InputError:
        return True
    return False


@pytest.mark.parametrize("documents", [[day_document()], [problem(), solution()]])
def test_spoilt_json_loads_or_is_refused(tmp_path, documents):
    chance, outcomes = random.Random(1), set()
    for _ in range(150):
        files = spoilt(documents, chance)
        if isinstance(files, list) and files and all(isinstance(f, dict) for f in files):
            paths = [save(tmp_path / f"{n}.json", file) for n, file in enumerate(files)]
            outcomes.add(is_refused(*paths))
    assert outcomes == {True, False}


def test_spoilt_tables_load_or_are_refused(tmp_path):
    tables = {
        "employees": EMPLOYEES,
        "tasks": TASKS,
        "settings": "Speed,40\nLunch from,12:00\nLunch until,14:00\nLunch duration,60\n",
        "travel": ",Zoé,Bruno,T1,T2\nZoé,0,1,2,3\nBruno,1,0,2,3\nT1,1,2,0,3\nT2,1,2,3,0\n",
        "plan": "Employee,Task,Start,End\nZoé,T1,9:00,9:40\nZoé,lunch,12:00,13:00\n",
    }
    folder = save_folder(tmp_path, **tables)
    chance, outcomes = random.Random(1), set()
    for _ in range(150):
        name, text = chance.choice(list(tables.items()))
        at = chance.randrange(len(text))
        rest = text[at + chance.choice([0, 1, 5, 20, 500]) :]
        save(folder / f"{name}.csv", text[:at] + chance.choice([*',;"\n-.:9e ', ""]) + rest)
        outcomes.add(is_refused(folder))
        save(folder / f"{name}.csv", text)
    assert outcomes == {True, False}


ODD_CELLS = ["", "-", "0", "-1", "1e400", "9" * 30, "x" * 300, "#N/A", "Total", "Depot", "a, b; c"]
ODD_CELLS += ["9:00", "25:61", "1-5 PM", "0:00-0:00", "2027-05-12", "31/02/2027"]
ODD_CELLS += ["2027-05-11T01:00+14:00", "2027-05-11T10:00+99", "8:00 EST"]
ODD_CELLS += ["9999-12-31T23:00Z", "2 h", "P1", "²", '""', "()"]


def test_a_spoilt_export_loads_or_is_refused(tmp_path):
    header = "Job,Date,Tech,Start,End,Duration,Window,Due,Customer,Lat,Lon,Skill,Priority,Status"
    row = "1,2027-05-11,Ada,9:00,9:30,30,,,Ms Ash,51.5,-0.1,gas: 2,High,Done"
    chance, outcomes = random.Random(1), set()
    for _ in range(200):
        rows = grid(f"{header},Delivery,Only\n{row},4,Ada\n2{row},,")
        for cells in chance.choices(rows, [1, 4, 4], k=chance.randrange(1, 4)):
            cells[chance.randrange(len(cells))] = chance.choice([*ODD_CELLS, *rows[0]])
        flags = chance.choice([{}, {"date": "2027-05-11"}, {"zone": "Asia/Tokyo"}])
        with speaking(chance.choice(languages())):
            path = save(tmp_path / "jobs.csv", csv_text(rows[0], rows[1:]))
            outcomes.add(is_refused(path, **flags))
    assert outcomes == {True, False}


def test_an_xls_file_cut_off_anywhere_is_refused(tmp_path):
    data = (Path(__file__).parent / "data" / "day.xls").read_bytes()
    assert all(is_refused(save(tmp_path / "day.xls", data[:end])) for end in range(8, 5000, 250))
