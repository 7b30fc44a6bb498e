"""One day is taken from an export that holds several."""

from datetime import date

import pytest

from tests.formats.board import BOARD, DAY, ids, told
from tests.formats.builders import refusal, save, save_folder, save_xlsx
from wsrp_engine.formats import load


@pytest.mark.parametrize(
    "cell",
    [
        *("2027-05-11", "2027/5/11", "11.05.2027", "11/05/2027", "5/11/27", "20270511"),
        *("May 11, 2027", "Tue, 11 May 2027", "11-May-27", "11th May 2027", "2027-05-11 00:00:00"),
        *(date(2027, 5, 11), 46518, 20270511),
    ],
)
def test_dates_as_they_are_written(tmp_path, cell):
    rows = [["Job", "Date", "Tech", "Duration", "Lat", "Lon"], [1, cell, "Ada", 30, 1, 1]]
    rows.append([2, "2027-06-20", "Ada", 30, 1, 1])
    loaded = load(save_xlsx(tmp_path / "jobs.xlsx", {"Jobs": rows}), **DAY)
    assert (ids(loaded), loaded.plan) == (["1"], None)


def test_a_date_that_may_be_either_of_two_is_never_guessed(table):
    header, rows = "Job,Date,Tech,Duration", ("1,05/11/2027,Ada,30", "2,11/05/2027,Ada,30")
    assert "Give it as the file writes it" in refusal(table(header, *rows), **DAY)
    assert ids(load(table(header, *rows), date="05/11/2027")) == ["1"]
    assert ids(load(table(header, *rows, "3,13/05/2027,Ada,30"), **DAY)) == ["2"]
    assert ids(load(table(header, *rows, "3,05/13/2027,Ada,30"), **DAY)) == ["1"]
    plain = table(header, "1,2027-05-11,Ada,30", "2,2027-11-05,Ada,30")
    assert "as in --date 2027-05-11" in refusal(plain, date="05/11/2027")
    mixed = table(header, "1,13/05/2027,Ada,30", "2,05/13/2027,Ada,30")
    assert "some dates have the day first and others the month" in refusal(mixed, **DAY)


def test_a_column_named_day_is_the_date_only_if_it_holds_dates(table):
    header = "Job,Tech,Duration,Day"
    assert ids(load(table(header, "1,Ada,30,2027-05-11", "2,Ada,30,2027-05-12"), **DAY)) == ["1"]
    assert "'Day' may hold a rule" in load(table(header, "1,Ada,30,Tuesday")).day.caveats[0]


def test_a_date_that_no_row_has(tmp_path):
    message = refusal(save(tmp_path / "b.csv", BOARD), date="2027-05-13")
    assert "no row is on 2027-05-13. The file has 2 dates: 2027-05-11 (4 rows)" in message


def test_a_window_of_several_days_is_cut_to_the_chosen_one(table):
    path = table(
        "Job,Tech,SchedStartTime,EarliestStartTime,DueDate,Duration",
        "1,Ada,2027-05-11 09:00,2027-05-10 08:00,2027-05-11 12:00,30",
        "2,,,2027-05-11 13:00,2027-05-14,30",
        "3,,,2027-05-10 08:00,2027-05-11 00:00,30",
        "4,,,,,30",
    )
    loaded = load(path, **DAY)
    windows = {task.id: task.windows for task in loaded.day.tasks}
    assert windows == {"1": ((0, 720),), "2": ((780, 1440),), "4": ((0, 1440),)}
    assert "are cut to 2027-05-11" in told(loaded)
    assert "1 row has no date" in told(loaded)


def test_a_plan_of_several_dates_takes_its_tasks_with_it(tmp_path):
    plan = (
        "Employee,Task,Date,Start,Status\nZoé,T1,2027-05-11,9:00,Done\nBruno,T2,2027-05-12,14:00,\n"
    )
    folder = save_folder(tmp_path, plan=plan)
    assert "a file holds one day" in refusal(folder)
    (task,) = load(folder, **DAY).day.tasks
    assert (task.id, task.completed) == ("T1", True)
