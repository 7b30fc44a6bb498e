"""Days and plans, read from files and written to them. Only `InputError` is raised."""

from wsrp_engine.formats.loading import Loaded, load
from wsrp_engine.formats.own_json import day_json, plan_json
from wsrp_engine.formats.sheets.output import csv_text
from wsrp_engine.formats.writing import PLAN_ENDINGS, write_day, write_plan, write_template

__all__ = [
    "PLAN_ENDINGS",
    "Loaded",
    "csv_text",
    "day_json",
    "load",
    "plan_json",
    "write_day",
    "write_plan",
    "write_template",
]
