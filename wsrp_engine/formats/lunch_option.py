"""A lunch rule written on one line, such as `12:00-14:00/60` or `none`."""

import re

from pydantic import ValidationError

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.validation import cause_in
from wsrp_engine.model.day import Day, Lunch

USUAL_LUNCH = "12:00-14:00/60"

_RULE = re.compile(r"([0-9:]{1,5})[-–]([0-9:]{1,5})/([0-9]{1,4})")


def parse_lunch(text: str) -> Lunch | None:
    compact = "".join(text.split())
    if compact.casefold() == "none":
        return None
    cause = None
    # Minutes from midnight are not taken, since `12-14` is surely meant as hours.
    if (match := _RULE.fullmatch(compact)) and compact.count(":") == 2:
        try:
            return Lunch.model_validate({"window": (match[1], match[2]), "duration": match[3]})
        except ValidationError as error:
            cause = cause_in(error.errors()[0])
    cause = cause or say("file-lunch-form", example=USUAL_LUNCH)
    raise InputError(say("file-lunch-bad", rule=quoted(text), cause=cause))


def with_lunch(day: Day, lunch: Lunch | None) -> Day:
    """The day with this one rule for everybody."""
    employees = tuple(e.model_copy(update={"lunch": "day"}) for e in day.employees)
    return day.replace(lunch=lunch, employees=employees)


def states_lunch(day: Day) -> bool:
    return "lunch" in day.model_fields_set or any(e.lunch != "day" for e in day.employees)
