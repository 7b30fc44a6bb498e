"""What the tables of a day mean."""

import pytest

from tests.formats.builders import EMPLOYEES, TASKS, said, save_folder
from wsrp_engine.formats import load
from wsrp_engine.model.day import Lunch

TRAVEL = """\
Minutes by van

,Zoé,Bruno,T1,T2
T2,41,42,43,
Zoé,0,12,13,14
Bruno,21,0,23,24
T1,31,32,-,34
"""


def test_appointments_go_to_their_employee(tmp_path):
    appointments = "Employee,Lat,Lon,From,To\nZOÉ,47.6,15.8,3:00pm,4:00pm\n"
    zoe, bruno = load(save_folder(tmp_path, appointments=appointments)).day.employees
    assert [(a.place, a.window) for a in zoe.appointments] == [((47.6, 15.8), (900, 960))]
    assert bruno.appointments == ()


@pytest.mark.parametrize(
    ("closures", "left"),
    [
        (["10:00,10:30"], ((510, 600), (630, 720))),
        (["11:00,11:15", "8:00,9:00", "8:45,9:30"], ((570, 660), (675, 720))),
        (["12:00,14:00", "6:00,7:00"], ((510, 720),)),
        (["8:00,13:00"], ()),
    ],
)
def test_unavailabilities_are_cut_out_of_the_window(tmp_path, closures, left):
    table = "TaskId,Start,End\n" + "".join(f"T1,{span}\n" for span in closures)
    loaded = load(save_folder(tmp_path, **{"Tasks unavailabilities": table}))
    assert loaded.day.tasks[0].windows == left
    assert ("nobody can do them: 'T1'" in said(loaded)) == (not left)


@pytest.mark.parametrize(
    ("columns", "cells"),
    [
        ("Skills,Level,Windows", '"plumbing: 2, heating",3,8:00-12:00; 11h-18h'),
        ("Skills,Opens,Closes,Opens 2,Closes 2", "plumbing (2); heating=3,8:00,12:00,11:00,18:00"),
        (
            "Skill 1,Level 1,Skill 2,Level 2,Window 1,Window 2",
            "plumbing,2,heating,3,8am to noon,11:00 – 18:00",
        ),
    ],
)
def test_several_skills_and_windows(tmp_path, columns, cells):
    tasks = f"Task,Lat,Lon,Duration,{columns}\nT1,1,1,30,{cells}\n"
    (task,) = load(save_folder(tmp_path, tasks=tasks)).day.tasks
    assert task.needs == {"plumbing": 2, "heating": 3}
    assert task.windows == ((480, 720), (660, 1080))


def test_a_task_with_only_a_place_and_a_duration_is_open_to_all(tmp_path):
    tasks = 'Task,Coordinates,Duration\nT1,"47.5, -1.25",30\n'
    (task,) = load(save_folder(tmp_path, tasks=tasks)).day.tasks
    assert (task.place, task.needs, task.windows) == ((47.5, -1.25), {}, ((0, 1440),))


def test_levels_with_no_skill_column_still_count(tmp_path):
    employees = "Name,Lat,Lon,Shift,Level\nZoé,1,1,8:00-18:00,1\n"
    tasks = "Task,Lat,Lon,Duration,Level\nT1,1,1,30,2\n"
    day = load(save_folder(tmp_path, employees=employees, tasks=tasks)).day
    assert day.employees[0].lacks(day.tasks[0]) == {"skill": 2}


def test_one_skill_on_each_side_is_the_same_skill(tmp_path):
    employees = EMPLOYEES.replace("heating", "plumbing")
    tasks = TASKS.replace("heating", "plomberie").replace("plumbing", "plomberie")
    loaded = load(save_folder(tmp_path, employees=employees, tasks=tasks))
    assert [e.skills for e in loaded.day.employees] == [{"plomberie": 2}, {"plomberie": 1}]
    assert "treated as one" in said(loaded)


@pytest.mark.parametrize(("skill", "is_doubted"), [("heatting", True), ("roofing", False)])
def test_any_other_skill_that_nobody_has_is_a_true_lack(tmp_path, skill, is_doubted):
    loaded = load(save_folder(tmp_path, tasks=TASKS.replace("heating", skill)))
    assert loaded.day.employees[1].lacks(loaded.day.tasks[1]) == {skill: 1}
    assert ("misspelling of 'heating'" in said(loaded)) == is_doubted


@pytest.mark.parametrize(
    "settings",
    [
        "Setting;Value\nSpeed (km/h);42,5\nLunch;12:00-13:30/45\n",
        "Value,Notes,Setting\n42.5,by van,Speed\n12:00-13:30/45,,Lunch\n",
        "My settings\n\nspeed_kmh,42.5\nLunch from,12h\nLunch until,1:30 PM\nLunch duration,45\n",
    ],
)
def test_settings(tmp_path, settings):
    day = load(save_folder(tmp_path, settings=settings)).day
    assert (day.speed_kmh, day.lunch) == (42.5, Lunch(window=(720, 810), duration=45))


def test_a_speed_in_miles(tmp_path):
    day = load(save_folder(tmp_path, settings="Speed (mph),30\n")).day
    assert day.speed_kmh == pytest.approx(48.28, abs=0.01)


def test_a_matrix_runs_from_row_to_column_in_any_order_of_rows(tmp_path):
    day = load(save_folder(tmp_path, travel=TRAVEL)).day
    assert (day.minutes_between("Zoé", "T2"), day.minutes_between("T2", "Zoé")) == (14, 41)
    assert day.coordinates_of(day.tasks[0].place) == (47.8, 16.1)


def test_a_matrix_with_named_places_and_fractions(tmp_path):
    loaded = load(
        save_folder(
            tmp_path,
            employees="Name,Home,Shift\nZoé,Depot,8:00-18:00\n",
            tasks="Task,Place,Duration\nT1,mill,30\n",
            travel="from;depot;mill\ndepot;0;12,2\nmill;14;0\n",
        )
    )
    assert loaded.day.employees[0].home == "depot"
    assert loaded.day.travel.minutes == ((0, 13), (14, 0))
    assert "rounded up" in said(loaded)


def test_a_matrix_in_seconds(tmp_path):
    travel = TRAVEL.replace("Minutes", "Seconds").replace(",14", ",600")
    assert load(save_folder(tmp_path, travel=travel)).day.minutes_between("Zoé", "T2") == 10


def test_a_table_that_is_not_read_is_named(tmp_path):
    loaded = load(save_folder(tmp_path, holidays="Name,From,To\nZoé,8:00,9:00\n"))
    assert "holidays.csv is not read" in said(loaded)


def test_bare_numbers_as_times_are_pointed_out_once(tmp_path):
    tasks = TASKS.replace("08:30,12:00", "830,1200")
    (warning,) = load(save_folder(tmp_path, tasks=tasks)).warnings
    assert "row 2, column G (Opens)" in warning
    assert "'830' is 13:50" in warning
