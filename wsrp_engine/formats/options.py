"""What the user says about a file beside naming it, as typed on the command line."""

from collections.abc import Callable
from typing import NamedTuple

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.names import quoted

# Told what is being done, and how much of it is done, from 0 to 1.
Progress = Callable[[str, float], object]


class Options(NamedTuple):
    date: str | None = None
    shift: str | None = None
    depot: str | None = None
    osrm: str | None = None
    geocoder: str | None = None
    unit: str | None = None
    rounding: str | None = None
    zone: str | None = None
    on_progress: Progress | None = None


def bad_flag(flag: str, value: str, cause: str) -> InputError:
    return InputError(say("file-flag-bad", flag=flag, value=quoted(value), cause=cause))
