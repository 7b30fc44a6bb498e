"""The tables that we read, and the names by which people call them and their columns."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property

_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_UNIT_AT_END = re.compile(r"[ _](?:in[ _])?(min|mins|minutes|h|hrs|hours|s|sec|secs|seconds)$")
_MINUTES_IN = {"h": 60, "hr": 60, "hrs": 60, "hours": 60, "heures": 60} | dict.fromkeys(
    ("s", "sec", "secs", "seconds", "secondes"), 1 / 60
)


def key_of(header: str) -> str:
    """A header without its case, spacing, accents and bracketed remarks."""
    plain = unicodedata.normalize("NFKD", _BRACKETED.sub("", header[:100].casefold()))
    return "".join(filter(str.isalnum, plain))


def without_unit(header: str) -> str:
    return _UNIT_AT_END.sub("", header.casefold())


def unit_of(header: str) -> float:
    """How many minutes a bare number under this header counts for."""
    words = re.findall("[a-z]+", header.casefold())
    return next((_MINUTES_IN[word] for word in words if word in _MINUTES_IN), 1)


@dataclass(frozen=True)
class Layout:
    """Names are listed with commas. Those after a `|` are vague, and yield to an exact one."""

    names: str
    columns: dict[str, str]
    required: tuple[str, ...]
    # These may come again with a number: "Skill 2", "Opens 2".
    repeatable: tuple[str, ...] = ()

    @cached_property
    def sheet_keys(self) -> list[str]:
        return [key_of(name) for name in self.names.split(",")]

    @cached_property
    def fields(self) -> dict[str, tuple[str, int]]:
        """For each header's key: its field, and how vague a name for it that is."""
        return {
            key_of(name): (field, vagueness)
            for field, names in self.columns.items()
            for vagueness, group in enumerate(names.split("|"))
            for name in group.split(",")
        }

    def header_for(self, field: str) -> str:
        return re.split("[,|]", self.columns[field])[0].strip()

    @property
    def title(self) -> str:
        return self.names.partition(",")[0]


_EMPLOYEE = (
    "Employee name, technician name, worker name, staff name, full name"
    "| employee, technician, tech, worker, engineer, driver, assigned to, employé, technicien"
)
_EMPLOYEE_OR_NAME = f"{_EMPLOYEE}, name, nom | employee id, technician id, worker id, id"
_TASK = (
    "Task id, job id, task number, job number, task no, job no"
    "| task, job, id, work order, order id, tâche | task name, job name, reference"
)
_PLACE = {
    "latitude": "Latitude, lat",
    "longitude": "Longitude, lon, lng, long",
    "place": "Place, location, coordinates, gps, lat lon, lat long, lat lng, lieu | site, address",
}
_SKILL = {
    "skill": "Skill, skills, required skill, required skills, skill required, skills required, "
    "skill needed, skill name, needs, qualification, qualifications, trade, "
    "compétence, compétences",
    "level": "Level, skill level, required level, level required, min level, minimum level, niveau",
}
_START = "start, start time, starts, from, begin, début"
_END = "end, end time, ends, to, until, finish, finish time, fin"
LUNCH = {
    "lunch from": "Lunch from, lunch start, lunch window start, lunch opens, lunch earliest",
    "lunch until": "Lunch until, lunch end, lunch to, lunch window end, lunch closes, lunch latest",
    "lunch duration": "Lunch duration, lunch length, lunch minutes",
    "lunch": "Lunch, lunch rule, lunch break",
}

EMPLOYEES = Layout(
    "Employees, employee, technicians, staff, workers, team, engineers, employés, techniciens",
    {
        "name": _EMPLOYEE_OR_NAME,
        "latitude": "Latitude, lat, home latitude, home lat, start latitude, start lat",
        "longitude": "Longitude, lon, lng, long, home longitude, home lon, home lng, "
        "start longitude, start lon",
        "place": f"Home, home place, home location, start location | {_PLACE['place']}",
        "finish latitude": "Finish latitude, finish lat, end latitude, end lat",
        "finish longitude": "Finish longitude, finish lon, end longitude, end lon",
        "finish place": "Finish place, finish location, end place, end location",
        "start": f"Shift start, working start time, work start, shift start time | {_START}",
        "end": f"Shift end, working end time, work end, shift end time | {_END}",
        "hours": "Shift, working hours",
        "absent": "Absent",
        "absent from": "Absent from",
        **_SKILL,
        **LUNCH,
    },
    required=("name",),
    repeatable=("skill", "level"),
)
TASKS = Layout(
    "Tasks, task, jobs, work orders, orders, tâches, interventions",
    {
        "id": f"{_TASK}, name",
        "duration": "Duration, task duration, job duration, service time, service duration, durée"
        "| minutes, length",
        "start": "Opens, opening time, opening, open, window start, time window start, tw start, "
        f"window from, earliest, earliest start, available from, not before, ouverture | {_START}",
        "end": "Closes, closing time, closing, close, window end, time window end, tw end, "
        f"window to, latest, latest end, available until, deadline, due, fermeture | {_END}",
        "hours": "Window, windows, time window, time windows, opening hours",
        **_PLACE,
        **_SKILL,
    },
    required=("id", "duration"),
    repeatable=("skill", "level", "start", "end", "hours"),
)
APPOINTMENTS = Layout(
    "Appointments, employees unavailabilities, employee unavailabilities, "
    "employee unavailability, employees unavailability, employee appointments, rendez-vous",
    {"name": _EMPLOYEE_OR_NAME, "start": _START.title(), "end": _END.title(), **_PLACE},
    required=("name", "start", "end"),
)
CLOSURES = Layout(
    "Task unavailabilities, tasks unavailabilities, task unavailability, tasks unavailability, "
    "job unavailabilities, closures",
    {"id": _TASK, "start": _START.title(), "end": _END.title()},
    required=("id", "start", "end"),
)
PLAN = Layout(
    "Plan, routes, schedule, solution, planning, timetable",
    {
        "id": _TASK,
        "name": _EMPLOYEE_OR_NAME,
        "start": _START.title(),
        "end": _END.title(),
        "performed": "Performed",
        "activity": "Activity",
        "lunch": "Lunch, lunch break start time, lunch start, lunch time",
        "place": "Place",
    },
    required=("id", "name", "start"),
)
PLAN_LUNCHES = Layout(
    "Lunches", {key: PLAN.columns[key] for key in ("name", "lunch")}, required=("name", "lunch")
)
SETTINGS = Layout(
    "Settings, parameters, options, config, paramètres",
    {"name": "Name, day, day name", "speed": "Speed, speed kmh, travel speed, vitesse", **LUNCH},
    required=(),
)
TRAVEL = Layout("Travel, travel times, travel matrix, travel minutes, matrix, durations", {}, ())

LAYOUTS = (EMPLOYEES, TASKS, APPOINTMENTS, CLOSURES, PLAN, SETTINGS, TRAVEL)


def is_any_header(text: str) -> bool:
    key = key_of(text)
    return any(key in layout.fields for layout in LAYOUTS)
