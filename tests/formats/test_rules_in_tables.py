"""Loads, shipments, limits, breaks and the rest, as a person would type them."""

import pytest

from tests.formats.any_day import any_day
from tests.formats.builders import EMPLOYEES, TASKS, day_document, refusal, said, save, save_folder
from wsrp_engine.catalogue import languages, speaking
from wsrp_engine.errors import InputError
from wsrp_engine.formats import load, write_day, write_plan, write_template
from wsrp_engine.formats.sheets.columns import LAYOUTS, SETTINGS
from wsrp_engine.formats.sheets.header import field_of
from wsrp_engine.formats.sheets.template import MORE_RULES
from wsrp_engine.formats.sheets.vocabulary import key_of, names_in
from wsrp_engine.model.day import Day

MATRIX = "Zoé,Bruno,T1,T2\nZoé,0,1,2,3\nBruno,1,0,2,3\nT1,1,2,0,3\nT2,1,2,3.5,0\n"


def with_columns(table, *additions):
    lines = table.splitlines()
    return "".join(f"{line},{more}\n" for line, more in zip(lines, additions, strict=True))


def test_loads_limits_and_a_shipment(tmp_path):
    employees = with_columns(
        EMPLOYEES,
        "Capacity (kg),Max jobs,Max driving (h),Max distance",
        "500,6,2.5,80 miles",
        ",,,",
    )
    tasks = with_columns(
        TASKS, "Pickup,Delivery,Picked up at,Never", "40 kg,,,BRUNO", ",kg: 40,t1,"
    )
    day = load(save_folder(tmp_path, employees=employees, tasks=tasks)).day
    zoe = day.employees[0]
    assert (zoe.capacity, zoe.max_tasks) == ({"kg": 500}, 6)
    assert (zoe.max_travel, zoe.max_distance) == (150, 128_748)
    assert (day.both_ends("T2"), day.tasks[0].never) == (("T1", "T2"), ("Bruno",))


def test_breaks_and_their_times_in_a_plan(tmp_path):
    breaks = "Employee,Duration,Window\nZoé,15,10:00-11:00\nZoé,10 min 30 s,\n"
    plan = "Employee,Task,Start\nZoé,break 2,8:00:30\nZoé,break 1,10:15\n"
    folder = save_folder(tmp_path, breaks=breaks, plan=plan)
    loaded = load(folder)
    pauses = [(pause.duration, pause.windows) for pause in loaded.day.employees[0].breaks]
    assert pauses == [(15, ((600, 660),)), (10.5, ())]
    assert loaded.plan.routes[0].breaks == (615, 480.5)
    save(folder / "plan.csv", plan.replace("Zoé,break 2,8:00:30\n", ""))
    assert "the day gives 'Zoé' 2 breaks" in refusal(folder)


def test_a_timetable_shows_a_break_that_the_plan_leaves_free(tmp_path):
    breaks, plan = (
        "Employee,Duration,Window\nZoé,15,10:00-11:00\n",
        "Employee,Task,Start\nZoé,T1,9:00\n",
    )
    loaded = load(save_folder(tmp_path, breaks=breaks, plan=plan))
    write_plan(loaded.day, loaded.plan, tmp_path / "plan.csv")
    assert "Zoé,suggested break,,10:00,10:15" in (tmp_path / "plan.csv").read_text("utf-8")
    assert load(tmp_path / "day", tmp_path / "plan.csv").plan == loaded.plan


def test_a_break_that_is_only_a_start_and_an_end(tmp_path):
    day = load(save_folder(tmp_path, breaks="Employee,Start,End\nZoé,10:00,10:20\n")).day
    assert [(b.duration, b.windows) for b in day.employees[0].breaks] == [(20, ((600, 620),))]


def test_distances_beside_exact_minutes(tmp_path):
    tables = {"travel": f"exact,{MATRIX}", "travel distances": f"（km）,{MATRIX.upper()}"}
    roads = load(save_folder(tmp_path, **tables)).day.roads()
    assert (roads.seconds("T2", "T1"), roads.metres("T2", "T1")) == (210, 3500)


def test_one_kind_of_load_under_two_names_is_pointed_out(tmp_path):
    employees = with_columns(EMPLOYEES, "Capacity", "10", "10")
    tasks = with_columns(TASKS, "Delivery", "kg: 4", "")
    assert "tasks carry 'kg'" in said(load(save_folder(tmp_path, employees=employees, tasks=tasks)))


@pytest.mark.parametrize(
    ("header", "cells", "cause"),
    [
        ("Delivery", "-3", "tasks.csv, row 3, column I (Delivery): '-3' is below zero"),
        ("Delivery", "kg: 2.5", "row 3, column I (Delivery): '2.5' is not a whole number"),
        ("Delivery", "1.200", "'1.200' may be about 1 or about 1200"),
        ("Delivery", "heavy", "'heavy' is not a load"),
        ("Picked up at", "T9", "row 3, column I (Picked up at): there is no task 'T9'"),
        ("Picked up at,Delivery", "T1,4", "task 'T2' must deliver just what 'T1' picks up"),
        ("Only", "Eve", "row 3, column I (Only): there is no employee 'Eve'"),
        ("Duration for", "Zoé", "should name each employee once, with their minutes"),
        ("Solver data", "[1]", "'[1]' is not a JSON object"),
    ],
)
def test_a_bad_rule_names_its_file_and_record(tmp_path, header, cells, cause):
    folder = save_folder(
        tmp_path, tasks=with_columns(TASKS, header, "," * header.count(","), cells)
    )
    assert refusal(folder).startswith(str(folder))
    assert cause in refusal(folder)


@pytest.mark.parametrize(
    ("tables", "cause"),
    [
        ({"employees": with_columns(EMPLOYEES, "Max distance", "80", "")}, "'80' has no unit"),
        ({"employees": with_columns(EMPLOYEES, "Fixed cost", "5", "")}, "'Zoé' has costs"),
        ({"settings": "Objective,profit\n"}, "'profit' is none of: work or tasks"),
        ({"travel distances": f"km,{MATRIX}"}, "of no use without the table 'Travel'"),
        ({"travel": f",{MATRIX}", "travel distances": f",{MATRIX}"}, "write the unit"),
        ({"travel": f",{MATRIX}", "travel 2": f",{MATRIX}"}, "the setting 'Travel profile 2'"),
    ],
)
def test_other_bad_rules(tmp_path, tables, cause):
    assert cause in refusal(save_folder(tmp_path, **tables))


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"delivery": {"kg": -1}}, "tasks[1] ('T2').delivery.kg: input should be greater than"),
        ({"picked_up_at": "T9"}, "task 'T2' is picked up at 'T9', which is no task"),
    ],
)
def test_a_bad_rule_in_json(tmp_path, fields, cause):
    document = day_document()
    document["tasks"][1] |= fields
    assert f"day.json: {cause}" in refusal(save(tmp_path / "day.json", document))


@pytest.mark.parametrize("language", languages())
def test_tables_written_in_any_language_read_back(tmp_path, language):
    for seed in range(100, 115):
        with speaking(language):
            write_day(any_day(seed), tmp_path / str(seed))
        assert load(tmp_path / str(seed)).day.model_dump() == any_day(seed).model_dump(), seed


@pytest.mark.parametrize("language", languages())
def test_the_template_is_a_simple_day_and_its_columns_are_known(tmp_path, language):
    with speaking(language):
        write_template(tmp_path / "day.xlsx")
        for layout, field, _ in MORE_RULES:
            assert field_of(layout.header(field), layout)[0] == field
    loaded = load(tmp_path / "day.xlsx")
    assert (len(loaded.day.tasks), loaded.warnings, loaded.notes) == (2, (), ())


def test_each_example_of_the_template_can_be_typed_in(tmp_path):
    cells = {"employees": {}, "tasks": {}, "settings": {}}
    for layout, field, example in MORE_RULES:
        if field != "picked_up_at":
            cells[layout.key][layout.header(field)] = f'"{example}"'
    tables = {
        name: with_columns(table, ",".join(cells[name]), *[",".join(cells[name].values())] * 2)
        for name, table in {"employees": EMPLOYEES.replace("Zoé", "Alice"), "tasks": TASKS}.items()
    }
    settings = "".join(f"{name},{value}\n" for name, value in cells[SETTINGS.key].items())
    loaded = load(save_folder(tmp_path, settings=settings, **tables))
    assert (loaded.day.house_rules.drift, loaded.day.employees[0].max_distance) == (30, 150_000)
    assert loaded.warnings == ()


def test_no_name_has_two_meanings_in_one_section():
    columns = {f"columns.{group}" for layout in LAYOUTS for group in layout.groups}
    for section in ("tables", "statuses", "priorities", "activities", "choices", *columns):
        meanings = {}
        for entry, name, _ in names_in(section):
            assert meanings.setdefault(key_of(name), entry) == entry, (section, name)


def test_a_folder_with_other_tables_is_not_written_over(tmp_path):
    folder = save_folder(tmp_path, breaks="Employee,Duration\nZoé,15\n")
    with pytest.raises(InputError, match=r"already holds 'breaks\.csv'"):
        write_day(Day.model_validate(day_document()), folder)
    assert (folder / "tasks.csv").read_text() == TASKS
