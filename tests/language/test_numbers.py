"""Days from VROOM, whose jobs and vehicles go by number."""

import pytest

from assistant.language.parser import Parser
from assistant.language.questions import name_employee, name_task
from tests.language.days import day_of
from tests.language.notation import brief, converse


def numbered(employees, tasks):
    """Each name with its number. The last task is undone."""
    day, plan = day_of(list(employees), list(tasks))
    day = day.replace(
        employees=tuple(e.model_copy(update={"number": employees[e.name]}) for e in day.employees),
        tasks=tuple(task.model_copy(update={"number": tasks[task.id]}) for task in day.tasks),
    )
    return Parser(day), plan


DESCRIBED = numbered(
    {"Van 2": 1, "Alice": 2, "Crew 9": 3},
    {"7 High Street": 1, "Job 7": 2, "T7": 3, "7": 4, "Flat 12": 5, "boiler": 7},
)
BARE = numbered(dict.fromkeys("12"), dict.fromkeys("1235"))


@pytest.mark.parametrize(
    ("line", "meaning"),
    [
        ("why is job 7 unassigned?", "assign boiler"),
        ("can Alice do task 7?", "assign Alice boiler"),
        ("can vehicle 2 do #7?", "assign Alice boiler"),
        ("can van 2 do 7?", "assign Alice boiler"),
        ("can driver #1 do job no. 5?", "assign Van 2 Flat 12"),
        ("who does T7?", "show task T7"),
        ("who does job 7 High Street?", "show task 7 High Street"),
        ("who does flat 12?", "show task Flat 12"),
        ("who does job 12?", "refused"),
        ("can vehicle 9 do job 7?", "refused"),
    ],
)
def test_a_number_finds_its_record_and_no_name_that_holds_it(line, meaning):
    assert brief(converse(*DESCRIBED, line)) == meaning


@pytest.mark.parametrize("day", [DESCRIBED, BARE], ids=["described", "bare"])
def test_every_name_is_offered_so_that_it_reads_back(day):
    data = day[0].day
    for task in data.task_by_id:
        assert converse(*day, f"show {name_task(data, task)}").who == task
    for name in data.employee_by_name:
        assert converse(*day, f"show {name_employee(data, name)}").who == name


@pytest.mark.parametrize(
    ("lines", "meaning"),
    [
        ("why is job 5 unassigned?", "assign 5"),
        ("why isn't job 5 served by vehicle 1?", "assign 1 5"),
        ("why doesn't vehicle 2 serve job 1?", "assign 2 1"),
        ("why can't employee 2 do task 5?", "assign 2 5"),
        ("can driver 1 take job 2 after job 1?", "assign 1 2 after:1"),
        ("why can't any vehicle serve job 5?", "assign 5"),
        ("can truck 1 do 5 instead of 1?", "replace 1 5 for:1"),
        ("why is job 1 on vehicle 1?", "whoelse 1 1"),
        ("which vehicle serves job 1?", "show task 1"),
        ("could another vehicle serve job 1?", "whoelse 1"),
        ("show vehicle 1's route", "show employee 1"),
        ("which jobs are unassigned?", "show undone"),
        ("what if vehicle 1 breaks down?", "if 1 absent"),
        ("what if job 1 is cancelled?", "if 1 cancelled"),
        ("what if the service time of job 1 was 10 minutes?", "if 1 duration 10"),
        ("what if vehicle 1's time window ended at 19:00?", "if 1 shift_end 19:00"),
        ("can vehicle 1 serve job 5? >> what about vehicle 2?", "assign 2 5"),
        ("can vehicle 1 serve job 5? >> and job 2?", "assign 1 2"),
        ("can vehicle 1 serve job 5 by 2?", "assign 1 5 at:00:00-13:30"),
        ("why isn't job 5 served by 2?", "refused"),
        ("why isn't job 5 served by 2? >> employee 2", "assign 2 5"),
        ("give job 1 to 2", "refused"),
        ("give job 1 to 2 >> 14:00", "move 1 at:14:00"),
        ("can vehicle 1 serve job 5? >> what about 2?", "refused"),
    ],
)
def test_a_job_and_a_vehicle_may_share_a_number(lines, meaning):
    assert brief(converse(*BARE, *lines.split(" >> "))) == meaning
