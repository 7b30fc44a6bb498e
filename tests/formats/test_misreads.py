"""Cells that could pass for something else are read rightly, refused, or pointed out."""

from datetime import timedelta

import pytest
import xlsxwriter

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

NEIGHBOURS = EMPLOYEES.replace("-1.25", "16.25")


@pytest.fixture
def tasks(tmp_path):
    def tasks(header, *rows):
        lines = (f"T{number},47.7,16.1,{row}\n" for number, row in enumerate(rows, start=1))
        table = f"Task,Lat,Lon,{header}\n{''.join(lines)}"
        return save_folder(tmp_path, employees=NEIGHBOURS, tasks=table)

    return tasks


def workbook(tmp_path, then):
    sheets = {"Employees": grid(EMPLOYEES), "Tasks": grid(TASKS)}
    return save_xlsx(tmp_path / "day.xlsx", sheets, lambda book: then(book, book.worksheets()[1]))


@pytest.mark.parametrize(
    ("cell", "window"),
    [
        ("1:00 - 5:00 PM", (13, 17)),
        ("1-5pm", (13, 17)),
        ("11:00 - 1:00 PM", (11, 13)),
        ("8:00 - 5:00 PM", (8, 17)),
        ("12 - 2 PM", (12, 14)),
        ("9 - 11 a.m.", (9, 11)),
        ("9:00 AM to 5:00", (9, 17)),
        ("1 PM - 3", (13, 15)),
        ("07:00 - 8:00 PM", (7, 20)),
    ],
)
def test_am_or_pm_that_two_times_share(tasks, cell, window):
    (task,) = load(tasks("Duration,Window", f"30,{cell}")).day.tasks
    assert task.windows == (tuple(60 * hour for hour in window),)


def test_am_or_pm_that_two_columns_share(tasks):
    loaded = load(tasks("Duration,Opens,Closes", "30,1:00,5:00 PM", "30,7:00,8:00 PM"))
    assert [task.windows for task in loaded.day.tasks] == [((780, 1020),), ((420, 1200),)]
    assert "they are read as 13:00-17:00" in said(loaded)


def test_an_afternoon_with_no_pm_at_all(tasks):
    assert "ends before any shift starts" in said(load(tasks("Duration,Window", "30,1:00-5:00")))


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        *((f"Duration ({unit})", "2") for unit in ("hour", "heure", "Std.", "in hrs", "est. h")),
        ("DurationInHours", "2"),
        ("Durée d'intervention", "120"),
        ("Duration (estimated)", "120"),
        ("Duration (h)", "120 min"),
        ("Duration (hh:mm)", "2:00"),
        ("Duration,DurationType", "2,Hours"),
        ("Duration,UoM", "7200,s"),
        ("Duration,", "2,h"),
    ],
)
def test_the_unit_of_a_duration(tasks, header, cells):
    loaded = load(tasks(header, cells))
    assert (loaded.day.tasks[0].duration, loaded.warnings) == (120, ())


@pytest.mark.parametrize(
    ("header", "cells", "cause"),
    [
        ("Duration (days)", "2", "'2' is longer than a day"),
        ("Duration (slots)", "2", "the header's unit for '2' is not known"),
        ("Duration (hh:mm)", "2", "the header's unit for '2' is not known"),
        ("Duration,Duration unit", "2,slots", "'slots' is not a unit of time"),
        ("Duration", "1.5", "give --unit hours"),
    ],
)
def test_a_unit_that_is_not_known_is_refused(tasks, header, cells, cause):
    assert cause in refusal(tasks(header, cells))


def test_a_row_of_units_under_the_header(tmp_path):
    table = "Task,Lat,Lon,Duration\n,deg,deg,[h]\nT1,47.7,16.1,2\n"
    assert load(save_folder(tmp_path, tasks=table)).day.tasks[0].duration == 120


def test_durations_that_all_look_like_hours(tasks):
    folder = tasks("Duration", "2", "1")
    assert "If these are hours, give --unit hours" in said(load(folder))
    assert [task.duration for task in load(folder, unit="hours").day.tasks] == [120, 60]


@pytest.mark.parametrize("shape", ['0 "h"', '0.0" hours"', r"0\ \h", 'General" hrs"'])
def test_a_unit_in_a_number_format(tmp_path, shape):
    def write(book, sheet):
        sheet.write("D2", 2, book.add_format({"num_format": shape}))
        sheet.write("D3", 90, book.add_format({"num_format": "0.0"}))

    assert [task.duration for task in load(workbook(tmp_path, write)).day.tasks] == [120, 90]


def test_a_unit_in_a_number_format_and_a_hidden_row_in_ods(tmp_path):
    rows = grid(TASKS)
    rows[1][3] = (
        '<table:table-cell office:value-type="float" office:value="2">'
        "<text:p>2,0 h</text:p></table:table-cell>"
    )
    path = save_ods(tmp_path / "day.ods", {"Employees": grid(EMPLOYEES), "Tasks": rows}, hide="T2")
    assert load(path).day.tasks[0].duration == 120
    assert "in sheet 'Tasks', 1 hidden row was read" in said(load(path))


def test_hidden_rows_are_counted(tmp_path):
    def hide(_, sheet):
        for row in (1, 2, 7):
            sheet.set_row(row, options={"hidden": True})

    loaded = load(workbook(tmp_path, hide))
    assert facts(loaded.day) == CLEAN
    assert "in sheet 'Tasks', 2 hidden rows were read" in said(loaded)


def test_a_formula_that_a_library_left_at_zero(tmp_path):
    def write(_, sheet):
        sheet.write_formula("D2", "=2*60")
        sheet.write_formula("D3", "=3*30", None, 90)

    assert refusal(workbook(tmp_path, write)).count("D (Duration): its formula has no saved") == 1


@pytest.mark.parametrize("system", [{}, {"date_1904": True}])
@pytest.mark.parametrize("hours", [24, 26.25])
def test_a_time_from_midnight_on_in_either_date_system(tmp_path, system, hours):
    with xlsxwriter.Workbook(tmp_path / "day.xlsx", system) as book:
        for name, text in {"Employees": EMPLOYEES, "Tasks": TASKS}.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(grid(text)):
                sheet.write_row(row, 0, cells)
        book.worksheets()[0].write("G2", hours / 24, book.add_format({"num_format": "h:mm"}))
    assert load(tmp_path / "day.xlsx").day.employees[0].shift == (480, hours * 60)


@pytest.mark.parametrize(
    ("opens", "closes", "zone"),
    [
        ("2027-05-11T08:00:00.000Z", "2027-05-11T12:00:00.000Z", "UTC"),
        ("2027-05-11T08:00-05:00", "2027-05-11 12:00:00-05:00", "UTC-05:00"),
        ("2027-05-11T08:00:00+0200", "2027-05-11T10:00:00Z", "UTC+02:00"),
        ("8:00 AM EST", "12:00 PM EST", "EST"),
    ],
)
def test_times_with_a_zone_are_read_on_one_clock(tasks, opens, closes, zone):
    loaded = load(tasks("Duration,Opens,Closes", f"30,{opens},{closes}"))
    assert loaded.day.tasks[0].windows == ((480, 720),)
    assert f"time zone {zone} are read" in loaded.notes[0]


def test_times_are_converted_to_the_zone_that_is_named(tasks):
    folder = tasks("Duration,Opens,Closes", "30,2027-05-11T22:00Z,2027-05-12T01:00Z")
    loaded = load(folder, zone="America/New_York", date="2027-05-11")
    assert loaded.day.tasks[0].windows == ((18 * 60, 21 * 60),)


def test_zones_that_cannot_be_compared(tasks):
    assert "another time zone" in refusal(tasks("Duration,Opens,Closes", "30,8:00 EST,12:00 PST"))


def test_words_for_no_skill_and_a_full_stop(tasks):
    cells = ("None", "N/A", "aucune", "plumbing.", '"plumbing: 2, heating."')
    day = load(tasks("Duration,Skill", *(f"30,{cell}" for cell in cells))).day
    needs = [{}, {}, {}, {"plumbing": 1}, {"plumbing": 2, "heating": 1}]
    assert [task.needs for task in day.tasks] == needs


@pytest.mark.parametrize(
    ("place", "doubt"),
    [("0,0", "address not found"), ("16.1,47.7", "swapped"), ("47.7,161", "Check its coordinates")],
)
def test_a_place_far_from_the_rest(tmp_path, place, doubt):
    table = f"Task,Lat,Lon,Duration\nT1,47.7,16.1,30\nT2,{place},30\nT3,47.8,16.2,30\n"
    (warning,) = load(save_folder(tmp_path, employees=NEIGHBOURS, tasks=table)).warnings
    assert "'T2' is at" in warning
    assert doubt in warning


def test_a_start_and_an_end_with_nobody_to_keep_them_are_a_window(tasks):
    loaded = load(tasks("Duration,Start time,End time", "60,9:00,10:00"))
    assert (loaded.day.tasks[0].windows, loaded.plan) == (((540, 600),), None)
    assert "read as each task's window, and not as the plan" in said(loaded)


@pytest.mark.parametrize("names", ["Time window from,Time window to", "EarliestStartTime,DueDate"])
def test_other_products_names_for_a_window(tasks, names):
    assert load(tasks(f"Duration,{names}", "60,13:00,16:00")).day.tasks[0].windows == ((780, 960),)


@pytest.mark.parametrize("row", ["Speed,30,mph", "Speed,30 mph", "Speed (km/h),30,mph"])
def test_the_unit_of_a_setting(tmp_path, row):
    loaded = load(save_folder(tmp_path, settings=f"Setting,Value,Unit\n{row}\n"))
    assert (round(loaded.day.speed_kmh, 1), loaded.warnings) == (48.3, ())


def test_a_third_cell_that_is_no_unit(tmp_path):
    assert "is no known unit" in said(load(save_folder(tmp_path, settings="Speed,30,knots\n")))


def test_employees_are_found_by_their_columns_without_a_skill(tmp_path):
    drivers = "Name,Lat,Lon,Shift start,Shift end\nZoé,47,16,8:00,18:00\n"
    day = load(save_folder(tmp_path, employees=None, drivers=drivers)).day
    assert [employee.name for employee in day.employees] == ["Zoé"]


@pytest.mark.parametrize(
    "last",
    [
        "Total,,,130,,,,",
        "TOTAL:,95.4,14.6,130,,2,,",
        ",,,130,,,,",
        "Printed on Monday by Sam,,,,,,,",
    ],
)
def test_a_total_or_a_footer_is_no_task(tmp_path, last):
    loaded = load(save_folder(tmp_path, tasks=f"{TASKS}{last}\n"))
    assert facts(loaded.day) == CLEAN
    assert "tasks.csv, row 4: this row is taken for a total" in said(loaded)


def test_a_total_of_times_and_a_header_that_comes_again(tmp_path):
    header, first, second = grid(TASKS)
    rows = [header, first, header, second, ["Grand total", None, None, timedelta(minutes=130)]]
    path = save_xlsx(tmp_path / "day.xlsx", {"Employees": grid(EMPLOYEES), "Tasks": rows})
    assert facts(load(path).day) == CLEAN


def test_a_customer_called_total_is_a_task(tmp_path):
    assert (
        load(save_folder(tmp_path, tasks=TASKS.replace("T2", "Total"))).day.tasks[1].id == "Total"
    )


@pytest.mark.parametrize(
    ("name", "cell", "is_caveat"),
    [
        ("Must finish before", "T2", True),
        ("Weight", "40", True),
        ("Gate", "14:30", True),
        ("Weight", "", False),
        ("Created at", "14:30", False),
        ("Visit title", "Leak", False),
    ],
)
def test_a_column_that_may_hold_a_rule_is_a_caveat(tasks, name, cell, is_caveat):
    loaded = load(tasks(f"Duration,{name}", f"30,{cell}"))
    assert f"'{name}'" in said(loaded)
    assert [f"'{name}' may hold a rule" in caveat for caveat in loaded.day.caveats] == [
        True
    ] * is_caveat
