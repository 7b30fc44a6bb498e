import pytest

from benchmarks.days import regional_day
from tests.planning.tiny import employee, plan_of, road, task
from wsrp_engine.model.road_tables import table_of
from wsrp_engine.planning.districts import District, split


def districts_of(day, share=0.5):
    return list(split(day, plan_of(), District(day.employees, day.tasks), share))


def test_travel_in_bulk_is_the_days_own():
    day = regional_day(employees=10, tasks=80)
    places = [task.place for task in day.tasks]
    expected = [[day.minutes_between(a, b) for b in places] for a in places]
    assert (table_of(day.roads(), "seconds", places, places) // 60).tolist() == expected


def test_a_closed_road_of_any_length_does_not_overflow():
    day = road([employee("Ann", 0)], [task("far", 10**30, 5)])
    assert table_of(day.roads(), "seconds", ["0"], [str(10**30)])[0, 0] > 10**9


def test_a_small_day_stays_whole():
    day = regional_day(employees=25, tasks=250)
    assert districts_of(day) == [(day.employees, day.tasks)]


@pytest.mark.parametrize("share", [0.4, 0.5, 0.6])
def test_a_large_day_is_shared_out_among_small_districts(share):
    day = regional_day(employees=60, tasks=900)
    districts = districts_of(day, share)
    assert max(district.size(plan_of()) for district in districts) <= 200
    assert sorted(e.name for d in districts for e in d.employees) == sorted(day.employee_by_name)
    assert sorted(t.id for d in districts for t in d.undone) == sorted(day.task_by_id)


def test_tasks_go_to_their_own_town_unless_only_the_other_has_the_skill():
    staff = [employee("West", 0, skills={"gas": 1}), employee("East", 900), employee("Mid", 450)]
    tasks = [task(f"{town}/{n}", town, 10) for town in (0, 450, 900) for n in range(170)]
    day = road(staff, [*tasks, task("gas", 900, 10, needs={"gas": 1})])
    tasks_of = {d.employees[0].name: [t.id for t in d.undone] for d in districts_of(day)}
    assert "gas" in tasks_of["West"]
    for name, town in (("West", "0/"), ("Mid", "450/"), ("East", "900/")):
        # An even share may take a task or two across a border.
        assert sum(task.startswith(town) for task in tasks_of[name]) >= 168
