"""One table of jobs is a day, and its employees and starts are its plan."""

from datetime import datetime

import pytest

from tests.formats.board import BOARD, DAY, ids, starts, told
from tests.formats.builders import grid, refusal, said, save, save_folder, save_xlsx
from wsrp_engine.catalogue import speaking
from wsrp_engine.formats import load


@pytest.mark.parametrize("sheet", [None, "Sheet1", "Schedule", "Appointments"])
def test_a_board_is_a_day_with_its_plan(tmp_path, sheet):
    path = (
        save_xlsx(tmp_path / "b.xlsx", {sheet: grid(BOARD)})
        if sheet
        else save(tmp_path / "b.csv", BOARD)
    )
    loaded = load(path, shift="07:30-16:00", depot="51.5,-0.1", **DAY)
    assert starts(loaded) == {"Ada Oak": {"11": 540, "13": 780}}
    facts = [(t.id, t.duration, t.priority, t.completed, t.customer) for t in loaded.day.tasks]
    assert facts == [
        ("11", 60, 10, False, "Ms Ash"),
        ("13", 90, 0, True, "Ms Yew"),
        ("14", 30, 1, False, "Mr Fir"),
    ]
    # Ben's one job is cancelled, so he is free. Nothing says that Cy works on that day.
    staff = [(e.name, e.shift, e.home) for e in loaded.day.employees]
    assert staff == [(name, (450, 960), (51.5, -0.1)) for name in ("Ada Oak", "Ben Roe")]
    assert (loaded.warnings, loaded.day.caveats) == ((), ())


def test_the_notes_say_how_it_was_read(tmp_path):
    assert load(save(tmp_path / "b.csv", BOARD), **DAY).notes == (
        "Read 3 jobs for 2027-05-11 from the file: names from 'Job #', durations from 'Duration' "
        "in minutes, customers from 'Customer'.",
        "Left out of the file: 1 row on another date and 1 marked 'Cancelled by customer'.",
        "The plan is 'Technician' and 'Start time': 2 of 3 jobs planned. "
        "1 job is completed, and stands.",
        "No column gives a window, so an answer may move any job to any time. "
        "To prevent that, add 'Opens' and 'Closes'.",
        "'Priority' counts as: Low = 0, High = 10.",
        "Travel is a straight line at 50 km/h. For real roads, give --osrm URL.",
    )


def test_a_french_export(tmp_path):
    text = (
        "N° d'intervention;Date;Intervenant;Heure de début;Durée (h);Client;Créneau;Statut;"
        "Lat;Long\n"
        "A1;mardi 11 mai 2027;Zoé;9h30;1,5;Mme Frêne;de 8h à 12h;Planifiée;48,85;2,35\n"
        "A2;11/05/2027;Zoé;14h;1;M. Orme;;Annulée;48,86;2,36\n"
        "A3;13/05/2027;Zoé;14h;1;M. Buis;;À planifier;48,86;2,36\n"
    )
    with speaking("fr"):
        loaded = load(save(tmp_path / "export.csv", text), **DAY)
    ((task),) = loaded.day.tasks
    assert (task.duration, task.windows, task.customer) == (90, ((480, 720),), "Mme Frêne")
    assert starts(loaded) == {"Zoé": {"A1": 570}}
    assert "1 à une autre date et 1 au statut 'Annulée'" in told(loaded)


def test_an_export_named_as_its_own_plan_or_as_that_of_a_day(tmp_path):
    path = save(tmp_path / "b.csv", BOARD)
    copy = save(tmp_path / "copy.csv", BOARD.replace(",,11:00 AM", ",Unassigned,"))
    assert load(copy, path, **DAY).plan == load(path, **DAY).plan
    assert load(path, path, **DAY).plan == load(path, **DAY).plan == load(path, copy, **DAY).plan


def test_defaults_are_stated_and_hold_the_bookings(table):
    loaded = load(table("Job,Tech,Start,Duration", "1,Ada,6:30,30", "2,Ada,18:10,60"))
    assert (loaded.day.employees[0].shift, loaded.day.employees[0].home) == (
        (360, 1200),
        "anywhere",
    )
    assert "06:00-20:00 is assumed. Set it with --shift" in said(loaded)
    assert "is not counted. Set it with --depot" in said(loaded)


@pytest.mark.parametrize(
    ("flag", "cause"),
    [
        ({"date": "tomorrow"}, "--date 'tomorrow' cannot be used"),
        ({"date": "2027-02-30"}, "--date '2027-02-30' cannot be used"),
        ({"shift": "8-17"}, "--shift '8-17' cannot be used"),
        ({"depot": "The Yard"}, "An address needs --geocoder"),
        ({"depot": "91,0"}, "latitude 91 is not between"),
        ({"zone": "Mars/Olympus"}, "name a time zone"),
        ({"unit": "weeks"}, "write seconds, minutes or hours"),
    ],
)
def test_a_flag_that_will_not_do(table, flag, cause):
    assert cause in refusal(table("Job,Tech,Start,Duration", "1,Ada,9:00,30"), **flag)


def test_a_flag_that_changes_nothing_is_pointed_out(tmp_path):
    warnings = said(load(save_folder(tmp_path), shift="9:00-10:00", **DAY))
    assert "--date changes nothing" in warnings
    assert "--shift changes nothing" in warnings


def test_flags_fill_in_what_the_table_of_employees_lacks(tmp_path):
    folder = save_folder(tmp_path, employees="Name,Skill\nZoé,plumbing\n")
    message = refusal(folder)
    assert "--depot LAT,LON" in message
    assert "--shift 08:00-17:00" in message
    (zoe,) = load(folder, shift="8:00-12:00", depot="47,16").day.employees
    assert (zoe.shift, zoe.home) == ((480, 720), (47, 16))


def test_one_refusal_names_every_flag_that_is_needed(tmp_path):
    text = (
        "Job,Date,Tech,Duration,Address\n1,2027-05-11,Ada,30,3 Larch Row\n2,2027-05-12,Ada,30,x\n"
    )
    message = refusal(save(tmp_path / "jobs.csv", text))
    assert "column E (Address): there are addresses, but no coordinates" in message
    assert "--geocoder URL" in message
    assert "column B (Date): a file holds one day, and this one has 2 dates: 2027-05-11" in message


@pytest.mark.parametrize(
    ("status", "fate"),
    [
        *((text, None) for text in ("Canceled", "user canceled", "REJECTED", "9 - Annulée")),
        *((text, None) for text in ("Cannot Complete", "On Hold", "No show")),
        *((text, True) for text in ("complete", "complete rated", "Terminé", "Invoiced")),
        *((text, False) for text in ("En route", "Not completed", "non terminée", "")),
        *((text, True) for text in ("InProgress", "On site", "En cours")),
    ],
)
def test_statuses(table, status, fate):
    day = load(table("Job,Tech,Start,Duration,Status", f"1,Ada,9:00,30,{status}")).day
    assert [task.completed for task in day.tasks] == ([] if fate is None else [fate])
    assert day.caveats == ()


@pytest.mark.parametrize("status", ["Parts ordered", "Pending cancellation", "not cancelled"])
def test_a_status_that_is_not_understood_is_a_caveat(table, status):
    day = load(table("Job,Tech,Start,Duration,Status", f"1,Ada,9:00,30,{status}")).day
    assert len(day.tasks) == 1
    assert f"the status '{status}' is not understood" in day.caveats[0]


@pytest.mark.parametrize("name", ["State", "Job state", "Stage"])
def test_a_column_of_statuses_is_known_by_its_words(table, name):
    loaded = load(table(f"Job,Tech,Duration,{name}", "1,Ada,30,Cancelled", "2,Ada,30,Open"))
    assert [(task.id, task.address) for task in loaded.day.tasks] == [("2", "")]


def test_a_state_and_a_payment_are_no_status(table):
    (task,) = load(table("Job,Tech,Duration,State,Payment", "1,Ada,30,OH,Failed")).day.tasks
    assert task.address == "OH"


def test_a_known_name_with_a_word_more(table):
    header = "Job,Field tech,Appointment start time,Visit end,Service level"
    loaded = load(table(header, "1,Ada,9:00,10:00,3"))
    assert (starts(loaded), loaded.day.tasks[0].needs) == ({"Ada": {"1": 540}}, {})
    assert "'Service level' may hold a rule" in loaded.day.caveats[0]


def test_a_completed_job_with_no_visit_is_not_left_to_do(table):
    loaded = load(table("Job,Tech,Start,Duration,Visit completed", "1,Ada,,30,Yes", "2,Ada,,30,No"))
    assert (ids(loaded), loaded.day.tasks[0].only) == (["2"], ("Ada",))
    assert "1 completed with no employee or no start" in told(loaded)


@pytest.mark.parametrize(
    ("columns", "cells"),
    [
        ("Start,End", "1:00 PM,2:30 PM"),
        ("Times", "1:00 - 2:30 PM"),
        ("Date,End Time", "2027-05-11 13:00,2027-05-11 14:30"),
        ("Start,End,Duration", "13:00,14:30,"),
        ("Times,Scheduled duration", "1:00PM - 2:30PM,1.5"),
        ("Start,Sold Hours", "13:00,1.5"),
        ("Time,Duration", "1pm,90"),
        ("Arrive at,Start at,Finish by", "12:40,13:00,14:30"),
    ],
)
def test_a_booking_and_its_length(table, columns, cells):
    loaded = load(table(f"Job,Tech,{columns}", f"1,Ada,{cells}"))
    assert (starts(loaded), loaded.day.tasks[0].duration) == ({"Ada": {"1": 780}}, 90)


def test_a_booking_through_midnight(tmp_path):
    night = [1, "Ada", datetime(2027, 5, 11, 23), datetime(2027, 5, 12, 1), 1, 1]
    rows = [["Job", "Tech", "Start", "End", "Lat", "Lon"], night]
    day = load(save_xlsx(tmp_path / "jobs.xlsx", {"Jobs": rows})).day
    assert (day.tasks[0].duration, day.employees[0].shift[1]) == (120, 25 * 60)


def test_a_booking_that_is_longer_than_its_job(table):
    loaded = load(table("Job,Tech,Start,End,Duration", "1,Ada,8:00,12:00,30"))
    assert "the duration is 30 minutes, but the booked times are 240 minutes apart" in said(loaded)


def test_an_arrival_window_bounds_only_the_start(table):
    day = load(table("Job,Tech,Arrival window,Duration", "1,Ada,8-10 AM,180")).day
    assert (day.windows_bound, day.tasks[0].windows) == ("start", ((480, 600),))


def test_a_list_of_routes_gives_homes_and_names_its_jobs_by_customer(tmp_path):
    text = (
        "Driver Name,Stop Number,Visit Name,Lat,Lon,Start at,Duration\n"
        "Ada,0,Yard,51.5,-0.1,07:15,\nAda,1,Ms Ash,51.6,-0.2,09:00,60\n"
        "Ada,2,Ms Ash,51.6,-0.2,11:00,15\nAda,3,Depot,51.4,-0.3,12:00,0\n"
    )
    loaded = load(save(tmp_path / "routes.csv", text))
    (ada,) = loaded.day.employees
    assert (ada.home, ada.finish, ada.shift) == ((51.5, -0.1), (51.4, -0.3), (435, 1020))
    assert starts(loaded) == {"Ada": {"Ms Ash": 540, "Ms Ash-2": 660}}


def test_a_break_among_the_stops_is_no_job(table):
    day = load(
        table("Stop name,Driver,Start,End", "Ms Ash,Ada,9:00,10:00", "Lunch,Ada,12:00,12:30")
    ).day
    assert [task.id for task in day.tasks] == ["Ms Ash"]
    assert [(b.duration, b.windows) for b in day.employees[0].breaks] == [(30, ((720, 750),))]


def test_only_a_job_that_ends_on_another_date_is_a_caveat(table):
    rows = ("1,Ada,5/11/2027,9:00,5/11/2027,10:00", "2,Ada,5/11/2027,13:00,5/13/2027,17:00")
    (caveat,) = load(
        table("Subject,Tech,Start date,Start time,End date,End time", *rows)
    ).day.caveats
    assert "Job '2' ends on another date" in caveat


def test_a_job_for_two_keeps_both_busy_and_is_a_caveat(table):
    rows = ('1,"Ada Oak, Ben Roe",9:00,60', '2,"Poe, Cy",9:00,60')
    loaded = load(table("Job,Assigned Technicians,Start,Duration", *rows))
    assert starts(loaded) == {"Ada Oak": {"1": 540}, "Poe, Cy": {"2": 540}}
    assert loaded.day.employee_by_name["Ben Roe"].appointments[0].window == (540, 600)
    assert "Job '1' names several employees" in loaded.day.caveats[0]


def test_skills_that_nothing_gives_are_those_of_the_jobs(table):
    day = load(table("Job,Tech,Start,Duration,Skill", "1,Ada,9:00,30,gas", "2,Ben,9:00,30,")).day
    assert [employee.skills for employee in day.employees] == [{"gas": 1}, {}]
    assert "Nothing gives the skills of 'Ada', 'Ben'" in day.caveats[0]


def test_someone_whom_the_table_of_employees_lacks_is_named(tmp_path):
    tasks = "Task,Tech,Start,Duration,Lat,Lon\nT1,ZOÉ.,9:00,30,47,16\nT2,Brunno,9:00,30,47,16\n"
    loaded = load(save_folder(tmp_path, tasks=tasks))
    assert [*starts(loaded)] == ["Zoé", "Brunno"]
    assert "and they are added: 'Brunno'" in said(loaded)


@pytest.mark.parametrize(
    ("column", "cells", "priorities"),
    [
        ("Priority", ("Urgent", "M", "3 - low"), [100, 1, 0]),
        ("Priority", ("Normal", "normal", ""), [0, 0, 0]),
        ("Priority", ("P1", "P3", ""), [3, 1, 0]),
        ("Priority", ("1", "3", ""), [1, 3, 0]),
        ("Rank", ("1", "3", ""), [3, 1, 0]),
    ],
)
def test_priorities(table, column, cells, priorities):
    rows = (f"{number},Ada,30,{cell}" for number, cell in enumerate(cells))
    loaded = load(table(f"Job,Tech,Duration,{column}", *rows))
    assert [task.priority for task in loaded.day.tasks] == priorities
    assert ("rename the column 'Rank'" in said(loaded)) == (priorities == [1, 3, 0])


def test_a_priority_that_is_not_understood_is_a_caveat(table):
    day = load(table("Job,Tech,Duration,Priority", "1,Ada,30,Gold", "2,Ada,30,High")).day
    assert [task.priority for task in day.tasks] == [1, 10]
    assert "a priority of 'Gold' is not understood" in day.caveats[0]


def test_a_roster_of_several_dates_and_a_date_of_hire(tmp_path):
    rows = (
        "Zoé,47,16,8:00-12:00,2027-05-11,2020-01-06\nZoé,47,16,9:00-17:00,2027-05-12,2020-01-06\n"
    )
    roster = f"Name,Lat,Lon,Shift,Date,Start date\n{rows}"
    loaded = load(save_folder(tmp_path, employees=roster), **DAY)
    assert [employee.shift for employee in loaded.day.employees] == [(480, 720)]
    assert "Left out of employees.csv: 1 row on another date" in told(loaded)


def test_a_vehicle_with_no_times_is_nobody(tmp_path):
    day = load(save_folder(tmp_path, tasks="Task,Lat,Lon,Duration,Vehicle\nT1,47,16,30,van\n")).day
    assert (len(day.employees), day.tasks[0].only) == (2, None)
    assert "'Vehicle' may hold a rule" in day.caveats[0]


@pytest.mark.parametrize(
    ("header", "row", "cause"),
    [
        ("Job,Duration", "1,30", "has no column 'Employee', and there is no sheet or CSV file"),
        ("Job,Tech,Start,Customer", "1,Ada,9:00,Ms Ash", "no column 'Duration', nor a booked"),
        ("Job,Who,Duration", "1,Ada,30", "If it is among 'Who', rename that column"),
        ("Job,Tech,Duration,Date", "1,Ada,30,soon", "row 2, column D (Date): 'soon' is not a date"),
    ],
)
def test_what_is_missing_is_named(table, header, row, cause):
    assert cause in refusal(table(header, row))
