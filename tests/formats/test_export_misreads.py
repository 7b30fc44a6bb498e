"""Exports that are easily misread: each is read rightly, or brings a caveat."""

from datetime import time

import pytest

from tests.formats.board import DAY, ids, starts, told
from tests.formats.builders import said, save, save_xlsx
from tests.tiny import employee, road, task
from wsrp_engine.formats import load
from wsrp_engine.formats.own_json import day_json
from wsrp_engine.rules.checker import check_plan

NIGHT = {"shift": "21:00-30:00"}
BOOKINGS = "Job,Date,Tech,Start,Duration"


def caveats(loaded):
    return "\n".join(loaded.day.caveats)


def test_minutes_and_seconds(table):
    day = load(table("Job,Tech,Duration (mm:ss)", "1,Al,05:00", "2,Al,07:30", "3,Al,1:00:00")).day
    assert ([task.duration for task in day.tasks], day.caveats) == ([5, 7.5, 60], ())


def test_a_length_that_may_be_hours_or_minutes_is_a_caveat(table, tmp_path):
    loaded = load(table("Job,Tech,Duration (min)", "1,Al,05:00"))
    assert loaded.day.tasks[0].duration == 300
    assert "may be minutes and seconds" in caveats(loaded)
    assert "may be minutes" in caveats(load(table("Job,Tech,Duration,Setup (min)", "1,Al,9,5:00")))
    rows = [["Job", "Tech", "Duration (mm:ss)", "Lat", "Lon"], [1, "Al", time(5), 1, 1]]
    assert "may be minutes" in caveats(load(save_xlsx(tmp_path / "j.xlsx", {"Jobs": rows})))


@pytest.mark.parametrize("cells", ["Al,1:00,60,", ",,60,2:00-5:00"])
def test_an_afternoon_with_no_pm_is_a_caveat(table, cells):
    path = table("Job,Tech,Start,Duration,Window", "1,Bo,1:00 AM,60,", f"2,{cells}")
    assert "write PM" in caveats(load(path))
    assert "write PM" in caveats(load(path, shift="08:00-17:00"))
    assert not caveats(load(path, shift="00:00-08:00"))


def test_a_night_or_an_all_day_row_widens_nobody_elses_shift(table):
    rows = ("1,Al,7:00,8:00,60", "2,Bo,0:00,23:59,120", "3,Cy,02:00,03:00,60")
    loaded = load(table("Job,Tech,Start,End,Duration", *rows))
    assert [e.shift for e in loaded.day.employees] == [(420, 1020), (420, 1020), (120, 1020)]
    assert loaded.day.task_by_id["2"].only == ("Bo",)


@pytest.mark.parametrize("flags", [{}, {"shift": "08:00-17:00", "depot": "51.6,-0.1"}])
@pytest.mark.parametrize(
    ("header", "cells", "until"),
    [
        ("End", "2027-05-11 10:00", 600),
        ("End", "2027-05-13 10:00", 1440),
        ("End", "10:00", 600),
        ("Duration", "720", 600),
    ],
)
def test_a_job_of_an_earlier_date_keeps_its_employee_busy(table, header, cells, until, flags):
    today = "60" if header == "Duration" else "2027-05-11 10:00"
    rows = (f"1,Cy,2027-05-10 22:00,{cells}", f"2,Bo,2027-05-11 09:00,{today}")
    loaded = load(table(f"Job,Tech,Start,{header}", *rows), **DAY, **flags)
    assert [a.window for a in loaded.day.employee_by_name["Cy"].appointments] == [(0, until)]
    assert "Job '1' began on an earlier date" in caveats(loaded)
    assert check_plan(loaded.day, loaded.plan).valid


def day_of(tmp_path, *tasks):
    day = road([employee("Bo"), employee("Cy")], [task(name, 5, length) for name, length in tasks])
    return save(tmp_path / "day.json", day_json(day))


@pytest.mark.parametrize(
    ("header", "cells", "length", "place"),
    [
        ("Start,End", "2027-05-10 22:00,2027-05-11 10:00", 60, "5"),
        ("Start,End", "2027-05-10 22:00,2027-05-11 10:00", None, "0"),
        ("Start,End", "2027-05-10 22:00,10:00", None, "0"),
        ("Start,End", "2027-05-10 22:00,", 720, "5"),
        ("Start,Duration", "2027-05-10 22:00,720", None, "0"),
        ("Start,Duration (h)", "2027-05-10 22:00,12", None, "0"),
    ],
)
def test_a_separate_plan_keeps_its_employee_busy_too(table, tmp_path, header, cells, length, place):
    day = day_of(tmp_path, ("2", 60), *[("1", length)] * bool(length))
    plan = table(f"Job,Tech,{header}", f"1,Cy,{cells}", "2,Bo,2027-05-11 09:00,")
    loaded = load(day, plan, **DAY)
    [busy] = loaded.day.employee_by_name["Cy"].appointments
    assert (busy.place, busy.window, ids(loaded)) == (place, (0, 600), ["2"])
    assert "Job '1' began on an earlier date" in caveats(loaded)
    assert "other date" not in told(loaded)


def test_an_earlier_job_that_is_over_or_cancelled_keeps_nobody_busy(table, tmp_path):
    rows = (
        "1,Cy,2027-05-10 22:00,720,Cancelled",
        "3,Cy,2027-05-10 22:00,600,",
        "2,Bo,2027-05-11 09:00,60,",
    )
    loaded = load(
        day_of(tmp_path, ("2", 60)), table("Job,Tech,Start,Duration,Status", *rows), **DAY
    )
    assert (loaded.day.employee_by_name["Cy"].appointments, caveats(loaded)) == ((), "")


def test_an_export_is_the_plan_of_the_day_converted_from_it(table, tmp_path):
    rows = ("1,2027-05-10,Cy,22:00,720", "2,2027-05-11,Bo; Cy,11:00,60", "3,2027-05-11,Bo,13:00,60")
    path = table(BOOKINGS, *rows)
    alone = load(path, **DAY)
    again = load(save(tmp_path / "day.json", day_json(alone.day)), path, **DAY)
    assert (day_json(again.day), starts(again)) == (day_json(alone.day), starts(alone))


@pytest.mark.parametrize("crew", [['"Bo, Cy"'], ["Bo & Cy"], ["Bo", "Cy"]])
def test_a_crew_in_a_separate_plan_is_kept_busy(table, tmp_path, crew):
    plan = table(BOOKINGS, *(f"1,2027-05-11,{names},09:00,60" for names in crew))
    loaded = load(day_of(tmp_path, ("1", 60)), plan)
    assert starts(loaded) == {"Bo": {"1": 540}}
    assert [a.window for a in loaded.day.employee_by_name["Cy"].appointments] == [(540, 600)]
    assert "Job '1' names several employees" in caveats(loaded)


@pytest.mark.parametrize(
    ("cells", "people", "caveat"),
    [
        (["Hal, Ivy", "Hal"], ["Hal", "Ivy"], "Job '0' names several employees"),
        (["Hal, Ivy, Jo"], ["Hal", "Ivy", "Jo"], "Job '0' names several employees"),
        (["Hal, Ivy", "Jo"], ["Hal, Ivy", "Jo"], "'Hal, Ivy' is read as one person"),
        (["Hal, Ivy"], ["Hal, Ivy"], "'Hal, Ivy' is read as one person"),
        (["Oak, Ada", "Roe, Ben"], ["Oak, Ada", "Roe, Ben"], ""),
    ],
)
def test_a_comma_between_names_is_never_read_in_silence(table, cells, people, caveat):
    rows = (f'{number},"{cell}",{9 + number}:00,60' for number, cell in enumerate(cells))
    loaded = load(table("Job,Tech,Start,Duration", *rows))
    assert list(loaded.day.employee_by_name) == people
    assert caveats(loaded).startswith(caveat)
    assert caveat or (not caveats(loaded) and "are each read as one person" in told(loaded))


def test_a_night_shift_takes_the_next_morning_and_not_its_own(table):
    rows = ("1,Al,2027-05-11 01:00,60", "2,Al,2027-05-11 22:00,60", "3,Al,2027-05-12 01:00,60")
    loaded = load(
        table("Job,Tech,Start,Duration", *rows, "4,Al,2027-05-12 22:00,60"), **DAY, **NIGHT
    )
    assert (starts(loaded), caveats(loaded)) == ({"Al": {"2": 1320, "3": 1500}}, "")


def test_small_hours_under_the_date_of_their_shift(table, tmp_path):
    rows = ("1,2027-05-11,Al,10:00 PM,60,", "2,2027-05-11,Al,1:00 AM,60,12:30 AM - 3:00 AM")
    path = table(f"{BOOKINGS},Window", *rows)
    loaded = load(path, **NIGHT)
    assert (starts(loaded), caveats(loaded)) == ({"Al": {"1": 1320, "2": 1500}}, "")
    assert loaded.day.task_by_id["2"].windows == ((1470, 1620),)
    assert starts(load(save(tmp_path / "d.json", day_json(loaded.day)), path)) == starts(loaded)


def test_small_hours_beside_several_dates_are_a_caveat(table):
    path = table(BOOKINGS, "1,2027-05-11,Al,22:00,60", "2,2027-05-12,Al,01:00,60")
    loaded = load(path, **DAY, **NIGHT)
    assert starts(loaded) == {"Al": {"1": 1320, "2": 1500}}
    assert "taken to bear its own date" in caveats(loaded)


def test_a_zone_in_the_header(table):
    zone = {"zone": "America/New_York"}
    rows = ("1,2027-05-11,Al,13:00,14:00", "2,2027-05-11,Al,23:30,00:30")
    path = table("Job,Date,Tech,Start (UTC),End (UTC)", *rows)
    loaded = load(path, **zone)
    assert (starts(loaded), caveats(loaded)) == ({"Al": {"1": 540, "2": 1170}}, "")
    assert [task.duration for task in loaded.day.tasks] == [60, 60]
    path = table("Job,Tech,Start (UTC+2),Duration", "1,Al,2027-05-11 15:00,60")
    assert starts(load(path, **zone)) == {"Al": {"1": 540}}
    assert "time zone UTC+2" in told(load(path))
    path = table("Job,Tech,Start (UTC),Duration", "1,Al,13:00,60")
    assert "--zone cannot convert '13:00'" in caveats(load(path, **zone))
    assert "--zone changes nothing" in said(load(table(BOOKINGS, "1,,Al,13:00,60"), **zone))


@pytest.mark.parametrize(
    ("other", "tasks", "caveat"),
    [
        ("Al,14:00,60,Scheduled", ["1"], ""),
        ("Al,9:00,60,Rescheduled", ["1"], "taken for the old booking"),
        ("Bo,14:00,60,Scheduled", ["1"], "names several employees"),
        ("Al,16:00,60,Scheduled", ["1", "1-2"], "is on several rows"),
    ],
)
def test_a_job_on_two_rows(table, other, tasks, caveat):
    loaded = load(table("Job,Tech,Start,Duration,Status", "1,Al,14:00,60,Scheduled", f"1,{other}"))
    assert (ids(loaded), starts(loaded)["Al"]["1"]) == (tasks, 840)
    assert caveat in caveats(loaded) if caveat else not caveats(loaded)


def test_an_export_with_repeats_is_the_plan_of_the_day_that_was_kept(table, tmp_path):
    rows = ("1,Al,9:00,60,Rescheduled", "1,Al,14:00,60,New", "1,Al,14:00,60,New")
    path = table("Job,Tech,Start,Duration,Status", *rows)
    kept = save(tmp_path / "d.json", day_json(load(path).day))
    assert load(kept, path).plan == load(path).plan


@pytest.mark.parametrize(
    "cell",
    ["No technician", "Unscheduled", "(blank)", "???", "No driver assigned", "Sans technicien"],
)
def test_a_placeholder_is_nobody(table, cell):
    loaded = load(table("Job,Tech,Start,Duration", "1,No Min,9:00,60", f"2,{cell},9:00,60"))
    assert ([e.name for e in loaded.day.employees], loaded.plan.undone(loaded.day)) == (
        ["No Min"],
        ["2"],
    )


@pytest.mark.parametrize(
    ("cell", "names"),
    [("Al (+1)", ["Al"]), ("Al and 2 others", ["Al"]), ('"Al\nBo"', ["Al", "Bo"])],
)
def test_a_crew_in_one_cell(table, cell, names):
    loaded = load(table("Job,Tech,Start,Duration", f"1,{cell},9:00,60"))
    assert [e.name for e in loaded.day.employees] == names
    assert "names several employees" in caveats(loaded)
