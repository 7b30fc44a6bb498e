import gzip

import pytest

from tests.formats.any_day import any_day, any_plan
from wsrp_engine.errors import InputError
from wsrp_engine.formats import PLAN_ENDINGS, day_json, load, write_day, write_plan
from wsrp_engine.model.day import Break, Costs, Day, Employee, Task
from wsrp_engine.model.house_rules import HouseRules
from wsrp_engine.model.places import TravelMatrix

SEEDS = range(60)


def test_the_seeded_days_use_every_field_of_the_model():
    days = list(map(any_day, SEEDS))
    employees = [employee for day in days for employee in day.employees]
    records = {
        Day: days,
        Employee: employees,
        Task: [task for day in days for task in day.tasks],
        Break: [pause for employee in employees for pause in employee.breaks],
        Costs: [employee.costs for employee in employees if employee.costs],
        HouseRules: [day.house_rules for day in days],
        TravelMatrix: [day.travel for day in days if day.travel],
    }
    for model, found in records.items():
        # Only a server makes `legs`, which no table can hold: see test_legs_as_needed.py.
        fields = {*model.model_fields} - {"legs"}
        assert {key for record in found for key in record.model_fields_set} == fields


@pytest.mark.parametrize("ending", [".json", ".xlsx", ""])
def test_any_day_comes_back_as_it_was_written(tmp_path, ending):
    for seed in SEEDS:
        day, path = any_day(seed), tmp_path / f"{seed}{ending}"
        write_day(day, path)
        assert load(path).day.model_dump() == day.model_dump(), seed


@pytest.mark.parametrize("ending", PLAN_ENDINGS)
def test_any_plan_comes_back_as_it_was_written(tmp_path, ending):
    for seed in SEEDS:
        day = any_day(seed)
        plan = any_plan(day, seed)
        write_day(day, tmp_path / "day.json")
        write_plan(day, plan, tmp_path / f"plan{ending}")
        assert load(tmp_path / "day.json", tmp_path / f"plan{ending}").plan == plan, seed


def test_gzipped_json_opens_within_the_size_limit(tmp_path, monkeypatch):
    path, day = tmp_path / "day.json.gz", any_day(1)
    packed = gzip.compress(day_json(day).encode() + b" " * 100_000)
    path.write_bytes(packed)
    assert load(path).day.model_dump() == day.model_dump()
    path.write_bytes(packed[:-20])
    with pytest.raises(InputError, match="damaged or cut off"):
        load(path)
    path.write_bytes(packed)
    monkeypatch.setattr("wsrp_engine.formats.files.MAX_FILE_BYTES", 50_000)
    with pytest.raises(InputError, match="unpacks to more than"):
        load(path)
