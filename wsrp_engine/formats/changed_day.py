"""A day with some fields replaced, which still knows what its file stated."""

from typing import Any

from wsrp_engine.model.day import Day


def changed(day: Day, **fields: Any) -> Day:
    """`Day.replace` marks every field as stated, and a stated "no lunch" is a rule."""
    stated = {key: getattr(day, key) for key in day.model_fields_set}
    return Day.model_construct(**stated | fields)
