"""Days and plans, read from files and written to them."""

from wsrp_engine.formats.loading import Loaded, load, read_day, read_plan
from wsrp_engine.formats.own_json import day_json, plan_json

__all__ = ["Loaded", "day_json", "load", "plan_json", "read_day", "read_plan"]
