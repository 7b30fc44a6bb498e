"""A file as people really save it gives the same day as a clean one."""

import unicodedata
from datetime import date, datetime, time, timedelta
from pathlib import Path

import pytest

from tests.formats.builders import (
    CLEAN,
    EMPLOYEES,
    TASKS,
    facts,
    grid,
    refusal,
    said,
    save_folder,
    save_ods,
    save_xlsx,
)
from wsrp_engine.formats import load

DATA = Path(__file__).parent / "data"


def header_as(change):
    return lambda text: change(text.partition("\n")[0]) + "\n" + text.partition("\n")[2]


def each_row(change):
    return lambda text: "".join(",".join(change(row)) + "\n" for row in grid(text))


def french(text):
    return text.replace(",", ";").replace(".", ",")


FORMS = {
    "clean": str,
    "upper-case headers": header_as(str.upper),
    "spaced headers": header_as(lambda line: line.replace(",", "  , ").replace("t s", "t_s")),
    "joined headers": header_as(lambda line: line.title().replace(" ", "")),
    "remarks in headers": header_as(lambda line: line.replace("Duration", "Duration (min)")),
    "columns in another order": each_row(lambda row: row[::-1]),
    "an empty first column": each_row(lambda row: ["", *row]),
    "a closing separator": each_row(lambda row: [*row, ""]),
    "every cell in quotes": each_row(lambda row: [f' "{cell}" ' for cell in row]),
    "a title": lambda text: f"Tuesday, north; draft\nMade by,Sam\n\n{text}",
    "a title and semicolons": lambda text: f"Tuesday, north, draft\n{french(text)}",
    "empty rows": lambda text: text.replace("\n", "\n\n,,,\n  \n"),
    "Windows line ends": lambda text: text.replace("\n", "\r\n"),
    "old Mac line ends": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "a byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 with tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
    "unmarked UTF-16 LE": lambda text: text.encode("utf-16-le"),
    "unmarked UTF-16 BE": lambda text: text.encode("utf-16-be"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text),
    "semicolons": lambda text: text.replace(",", ";"),
    "semicolons and decimal commas": french,
    "quoted decimal commas": each_row(lambda row: [f'"{c.replace(".", ",")}"' for c in row]),
    "a declared separator": lambda text: "sep=|\n" + text.replace(",", "|"),
    "no-break spaces": each_row(lambda row: [f"\xa0{cell}\u200b" for cell in row]),
    "a typographic minus": lambda text: text.replace("-", "−"),
    "compass letters": lambda text: text.replace("-1.25", "1.25° W").replace("47.8", "47.8N"),
    "skills in another case": lambda text: text.replace("90,heating", "90,Heating"),
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_a_folder_of_csv_files(tmp_path, form):
    loaded = load(save_folder(tmp_path, employees=form(EMPLOYEES), tasks=form(TASKS)))
    assert (facts(loaded.day), loaded.warnings) == (CLEAN, ())


@pytest.mark.parametrize(
    ("employees", "tasks"),
    [
        (
            "EmployeeName,Latitude,Longitude,Skill,Level,WorkingStartTime,WorkingEndTime",
            "TaskId,Latitude,Longitude,TaskDuration,Skill,Level,OpeningTime,ClosingTime",
        ),
        (
            "Technician,Home lat,Home lng,Trade,Skill level,Start,Finish",
            "Job #,lat,lon,service_time_min,Required skill,Min level,Earliest,Deadline",
        ),
        (
            "Nom,Lat.,Long.,Compétence,Niveau,Début,Fin",
            "Tâche,Lat.,Long.,Durée,Compétence,Niveau,Ouverture,Fermeture",
        ),
    ],
)
def test_other_names_for_the_headers(tmp_path, employees, tasks):
    folder = save_folder(
        tmp_path,
        employees=header_as(lambda _: employees)(EMPLOYEES),
        tasks=header_as(lambda _: tasks)(TASKS),
    )
    assert facts(load(folder).day) == CLEAN


def test_extra_columns_are_named_and_left_out(tmp_path):
    tasks = each_row(lambda row: [*(["Name", "Colour"] if row[0] == "Task" else "xy"), *row])(TASKS)
    loaded = load(save_folder(tmp_path, tasks=tasks))
    assert facts(loaded.day) == CLEAN
    assert "in tasks.csv, these columns are not read: 'Name', 'Colour'" in said(loaded)


def test_a_windows_code_page_is_read_and_shown_for_checking(tmp_path):
    loaded = load(save_folder(tmp_path, employees=EMPLOYEES.encode("cp1252")))
    assert facts(loaded.day) == CLEAN
    assert "(Windows-1252). If 'Zoé' is misspelt" in said(loaded)


@pytest.mark.parametrize(
    ("employees", "cause"),
    [
        (EMPLOYEES.replace("Zoé", "Ирина").encode("cp1251"), "line 2: the text is neither UTF-8"),
        (EMPLOYEES.encode().replace(b"Bruno", b"Bru\xf1o"), "line 3: the text is damaged"),
    ],
)
def test_text_that_would_be_garbled_is_refused(tmp_path, employees, cause):
    assert f"employees.csv: {cause}" in refusal(save_folder(tmp_path, employees=employees))


def first_task(tmp_path, **cells):
    header, row, _ = grid(TASKS)
    tasks = [header, [cells.get(name, cell) for name, cell in zip(header, row, strict=True)]]
    sheets = {"Employees": grid(EMPLOYEES), "Tasks": tasks}
    return load(save_xlsx(tmp_path / "day.xlsx", sheets)).day.tasks[0]


@pytest.mark.parametrize(
    ("cell", "minute"),
    [
        *((text, 480) for text in ("8:00", "08:00:00", "8h", "8:00 AM", "8:00am", "8 a.m.")),
        *((text, 510) for text in ("8h30", "8 H 30", "8.30am", "8:30 Uhr", "2026-03-02 08:30")),
        ("12:00 AM", 0),
        ("12:00pm", 720),
        ("noon", 720),
        ("1:05\u202fPM", 785),
        (time(8, 30), 510),
        (time(8, 29, 59, 999_000), 510),
        (datetime(2026, 3, 2, 8, 30), 510),
        (timedelta(hours=8, minutes=30), 510),
        (0.375, 540),
        (510, 510),
    ],
)
def test_times(tmp_path, cell, minute):
    assert first_task(tmp_path, Opens=cell, Closes="23:00").windows == ((minute, 1380),)


@pytest.mark.parametrize("cell", ["24:00", "0:00", "12:00 AM", "", timedelta(1), date(1900, 1, 1)])
def test_the_end_of_the_day(tmp_path, cell):
    assert first_task(tmp_path, Closes=cell).windows == ((510, 1440),)


@pytest.mark.parametrize("cell", [90, "90", "90,0", "90 min", "1h30", "1.5 h", "1:30", time(1, 30)])
def test_durations(tmp_path, cell):
    assert first_task(tmp_path, Duration=cell).duration == 90


@pytest.mark.parametrize(("unit", "cell"), [("(h)", "1.5"), ("in hours", "1.5"), ("[s]", "5400")])
def test_a_duration_counts_in_the_unit_of_its_header(tmp_path, unit, cell):
    tasks = f"Task,Lat,Lon,Duration {unit}\nT1,1,1,{cell}\n"
    assert load(save_folder(tmp_path, tasks=tasks)).day.tasks[0].duration == 90


def test_an_id_that_is_a_number_has_no_decimal_point(tmp_path):
    assert first_task(tmp_path, Task=17).id == "17"


def as_number(cell):
    return float(cell) if cell.lstrip("-").replace(".", "").isdigit() else cell


@pytest.mark.parametrize("stored", [str, as_number], ids=["numbers as text", "real numbers"])
def test_xlsx_is_recognised_under_any_name(tmp_path, stored):
    sheets = {
        name: [["Tuesday"], [], *([None, *map(stored, row)] for row in grid(text)), [" "]]
        for name, text in {"STAFF": EMPLOYEES, "jobs ": TASKS}.items()
    }
    assert facts(load(save_xlsx(tmp_path / "export.dat", sheets)).day) == CLEAN


def test_xls():
    loaded = load(DATA / "day.xls")
    assert (facts(loaded.day), loaded.warnings) == (CLEAN, ())


def test_an_error_cell_in_xls_brings_a_warning():
    assert "an error such as #N/A" in said(load(DATA / "error-cell.xls"))


def test_ods(tmp_path):
    tasks = grid(TASKS)
    tasks[1][6] = '<table:table-cell office:value-type="time" office:time-value="PT08H30M00S"/>'
    tasks[1][3] = '<table:table-cell office:value-type="float" office:value="40"/>'
    tasks[1].append('<table:table-cell table:number-columns-repeated="16000"/>')
    path = save_ods(tmp_path / "day.ods", {"Employees": grid(EMPLOYEES), "Tasks": tasks})
    assert facts(load(path).day) == CLEAN


def test_a_cell_merged_over_two_rows_counts_for_both(tmp_path):
    tasks = grid(TASKS)
    tasks[2][7] = None
    path = save_xlsx(
        tmp_path / "day.xlsx",
        {"Employees": grid(EMPLOYEES), "Tasks": tasks},
        then=lambda book: book.get_worksheet_by_name("Tasks").merge_range("H2:H3", "16:00"),
    )
    assert [task.windows[0][1] for task in load(path).day.tasks] == [960, 960]


@pytest.mark.parametrize("names", [("Monday - Staff", "export_tasks"), ("Sheet1", "Sheet2")])
def test_tables_are_found_by_the_end_of_their_name_or_by_their_columns(tmp_path, names):
    tables = dict(zip(names, (EMPLOYEES, TASKS), strict=True))
    assert facts(load(save_folder(tmp_path, employees=None, tasks=None, **tables)).day) == CLEAN
