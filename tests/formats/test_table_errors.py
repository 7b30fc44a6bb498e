"""A table that is wrong or ambiguous is refused with its sheet, row, column and cause."""

from datetime import date

import pytest

from tests.formats.builders import (
    EMPLOYEES,
    TASKS,
    grid,
    refusal,
    save,
    save_folder,
    save_ods,
    save_xlsx,
)


def workbook_with(tmp_path, then=None, **cells):
    tasks = grid(TASKS)
    for name, cell in cells.items():
        tasks[2][tasks[0].index(name)] = cell
    sheets = {"Employees": grid(EMPLOYEES), "Tasks": [["Title"], [], *tasks]}
    return save_xlsx(tmp_path / "day.xlsx", sheets, then)


@pytest.mark.parametrize(
    ("column", "cell", "cause"),
    [
        ("A (Task)", "T1", "'T1' is listed more than once: see row 4"),
        ("A (Task)", "", "the cell is empty"),
        ("A (Task)", date(2026, 1, 2), "'2026-01-02' is a date or a time, not a name"),
        ("B (Latitude)", 91, "latitude 91 is not between -90 and 90"),
        ("B (Latitude)", "NaN", "'NaN' is not a number"),
        ("C (Longitude)", "16.1 N", "'16.1 N' is not a number"),
        ("D (Duration)", 1.5, "'1.5' is not a whole number of minutes"),
        ("D (Duration)", -5, "'-5' is less than no time at all"),
        ("D (Duration)", "1.000", "'1.000' may be about 1 or about 1000"),
        ("D (Duration)", 1441, "'1441' is longer than a day"),
        ("D (Duration)", True, "'True' is not a length of time"),
        ("E (Skill)", "", "there is a level, but no skill"),
        ("F (Level)", "2,1", "'2,1' is not a level"),
        ("G (Opens)", 8, "'8' may be a clock time or minutes from midnight"),
        ("G (Opens)", "8.30", "'8.30' may be a clock time or minutes from midnight"),
        ("G (Opens)", "0830", "'0830' may be a clock time or minutes from midnight"),
        ("G (Opens)", "8:75", "'8:75' is not a time"),
        ("G (Opens)", "13:00 AM", "'13:00 AM' is not a time"),
        ("G (Opens)", date(2026, 1, 2), "'2026-01-02' is a date with no time of day"),
        ("H (Closes)", 1700, "'1700' is outside the day"),
        ("H (Closes)", "6:00", "it ends at 06:00, before it starts at 13:00"),
    ],
)
def test_a_bad_cell(tmp_path, column, cell, cause):
    path = workbook_with(tmp_path, **{column[3:-1]: cell})
    assert refusal(path).startswith(f"{path}: sheet 'Tasks', row 5, column {column}: {cause}")


@pytest.mark.parametrize(
    ("result", "cause"), [("#N/A", "holds the error #N/A"), ("", "formula has no saved result")]
)
def test_a_failed_formula_is_not_an_empty_cell(tmp_path, result, cause):
    def add_formula(book):
        book.get_worksheet_by_name("Tasks").write_formula("H5", "=NA()", None, result)

    message = refusal(workbook_with(tmp_path, add_formula))
    assert "row 5, column H (Closes)" in message
    assert cause in message


def test_a_failed_formula_in_ods(tmp_path):
    tasks = grid(TASKS)
    tasks[1][7] = (
        '<table:table-cell office:value-type="string" office:string-value="" '
        'calcext:value-type="error"><text:p>#REF!</text:p></table:table-cell>'
    )
    path = save_ods(tmp_path / "day.ods", {"Employees": grid(EMPLOYEES), "Tasks": tasks})
    assert "row 2, column H (Closes): the cell holds the error #REF!" in refusal(path)


MATRIX = ",Zoé,Bruno,T1,T2\nZoé,0,1,2,3\nBruno,1,0,2,3\nT1,1,2,0,3\nT2,1,2,3,0\n"


@pytest.mark.parametrize(
    ("table", "text", "message"),
    [
        ("tasks", None, "there is no sheet or CSV file named Tasks"),
        ("tasks", "", "tasks.csv: no header row was found"),
        ("tasks", TASKS.replace("Duration", "Effort"), "row 1: there is no column 'Duration'"),
        ("tasks", TASKS.replace("Latitude", "Y"), "needs the columns 'Latitude' and 'Longitude'"),
        ("tasks", TASKS.replace("Closes", "Closing tme"), "If it means 'Closes', write that"),
        ("tasks", TASKS.replace("Closes", "Opening"), "column H: 'Opening' means the same as"),
        ("tasks", TASKS.replace("47.8", "47,8"), "row 2: it has 9 cells and the header has 8"),
        ("tasks", TASKS[: TASKS.index(",13:00")], "row 3: it stops before its last column"),
        ("tasks", TASKS.replace("T1", '"T1'), "row 2: a quote is out of place or never closed"),
        ("tasks", TASKS.replace("08:30,12:00", "0:00,0:00"), "may be all day or never"),
        ("jobs", TASKS, "jobs.csv holds the Tasks table too"),
        ("employees", EMPLOYEES.partition("\n")[0], "it lists no employees"),
        ("employees", EMPLOYEES.replace("Shift end", "X"), "'Shift start' and 'Shift end'"),
        ("employees", "Name,Lat,Lon,Shift\nA,1,1,8h-12h;13h-17h\n", "a shift is one range"),
        ("apointments", "Name,Start,End\n", "If it means 'Appointments', write that"),
        ("appointments", "Name,Start,End\nEve,8:00,9:00\n", "there is no employee 'Eve'"),
        ("appointments", "Name,Start,End\nZoé,8:00,9:00\n", "row 2: there is no column 'Latitude'"),
        ("closures", "Task,Start,End\nT9,8:00,9:00\n", "column A (Task): there is no task 'T9'"),
        ("settings", "Sped,40\n", "unknown setting 'Sped' (the nearest is 'Speed')"),
        ("settings", "Speed,40\nSpeed,50\n", "row 2, column A: 'Speed' is set more than once"),
        ("settings", "Speed,0\n", "row 1, column B (Speed): '0' is too slow"),
        ("settings", "Lunch from,12:00\n", "lunch has a window but no duration"),
        ("settings", "Lunch,12:00-12:30/60\n", "longer than its window"),
        ("travel", MATRIX.replace("2,3,0", "2"), "row 5, column D (T2 to T1): the cell is empty"),
        ("travel", MATRIX.replace("2,3,0", "2,3,0,9"), "row 5: the row is longer than the header"),
        ("travel", MATRIX.replace("\nT2", "\nT1"), "'T1' has more than one row"),
        ("travel", MATRIX.replace("\nT2", "\nT3"), "there is no row for 'T2'"),
        ("travel", MATRIX.replace("T2", "T3"), "the place 'T2' is not in the travel matrix"),
        ("travel", f"km{MATRIX}", "travel is a time in minutes, and this is in km"),
    ],
)
def test_a_bad_table(tmp_path, table, text, message):
    assert message in refusal(save_folder(tmp_path, **{table: text}))


def test_all_errors_come_at_once(tmp_path):
    folder = save_folder(
        tmp_path,
        employees=EMPLOYEES.replace("47.5", "north"),
        tasks=TASKS.replace(",40,", ",,").replace("13:00", "soon"),
        settings="Speed,fast\n",
    )
    first, *errors = refusal(folder).splitlines()
    assert first == f"{folder} has 4 errors:"
    assert [error.partition(":")[0].strip() for error in errors] == [
        "employees.csv, row 3, column B (Latitude)",
        "tasks.csv, row 2, column D (Duration)",
        "tasks.csv, row 3, column G (Opens)",
        "settings.csv, row 1, column B (Speed)",
    ]


@pytest.mark.parametrize(("rows", "last"), [(25, "and 5 more"), (5000, "and at least 980 more")])
def test_a_long_list_of_errors_is_cut_short(tmp_path, rows, last):
    tasks = "Task,Lat,Lon,Duration\n" + "".join(f"T{n},1,1,long\n" for n in range(rows))
    lines = refusal(save_folder(tmp_path, tasks=tasks)).splitlines()
    assert (len(lines), lines[-1].strip()) == (22, last)


def test_one_csv_file_is_not_a_day(tmp_path):
    assert "name the folder" in refusal(save(tmp_path / "tasks.csv", TASKS))


def test_a_folder_with_no_tables(tmp_path):
    assert "holds no CSV files" in refusal(tmp_path)


def test_a_workbook_that_is_cut_off(tmp_path):
    path = workbook_with(tmp_path)
    assert "damaged or cut off" in refusal(save(path, path.read_bytes()[:2000]))
