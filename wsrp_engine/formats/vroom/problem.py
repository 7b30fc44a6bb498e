"""A VROOM problem as a day: vehicles are employees, jobs are tasks, and a break is lunch."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed
from wsrp_engine.formats.validation import check_unique, records_of, require_counts, validated
from wsrp_engine.formats.vroom.schema import Break, Job, Problem, Solution, Vehicle
from wsrp_engine.formats.vroom.timeline import Timeline, timeline_of
from wsrp_engine.formats.vroom.travel import ANYWHERE, Roads
from wsrp_engine.formats.vroom.unmodelled import report_unmodelled
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day

_LONGEST_NAME = 200


@dataclass(frozen=True)
class Converted:
    """A day, and what it takes to read a solution against it."""

    day: Day
    problem: Problem
    timeline: Timeline
    employees: dict[int, str]
    tasks: dict[int, str]


def is_problem(document: dict[str, Any]) -> bool:
    is_ours = "employees" in document or "tasks" in document
    return not is_ours and any(key in document for key in ("vehicles", "jobs", "shipments"))


def read_problem(document: dict[str, Any], findings: Findings) -> Problem:
    vehicles, jobs = records_of(document, "vehicles"), records_of(document, "jobs")
    require_counts(len(vehicles), len(jobs), findings)
    check_unique(document, "vehicles", "id", findings)
    check_unique(document, "jobs", "id", findings)
    return validated(Problem, document, findings)


def convert(
    problem: Problem, solution: Solution | None, name: str, findings: Findings
) -> Converted:
    report_unmodelled(problem, findings)
    timeline = timeline_of(problem, findings)
    roads = Roads(problem, solution, findings)
    employees, tasks = _names(problem.vehicles), _names(problem.jobs)
    lengths = _job_seconds(problem, solution, roads, findings)
    document = roads.fields() | {
        "name": name,
        "lunch": None,
        "employees": [
            _employee(vehicle, employees[vehicle.id], timeline, roads, findings)
            for vehicle in problem.vehicles
        ],
        "tasks": [
            _task(job, tasks[job.id], lengths[job.id], timeline, roads) for job in problem.jobs
        ],
    }
    if roads.has_odd_seconds or any(seconds % 60 for seconds in _seconds(problem, lengths)):
        findings.caveat(
            "seconds are rounded down to whole minutes, so a route may need up to a minute more "
            "for each trip and each job than is shown"
        )
    document["caveats"] = findings.caveats
    return Converted(validated(Day, document, findings), problem, timeline, employees, tasks)


def _seconds(problem: Problem, lengths: dict[int, int]) -> list[int]:
    windows = [window for job in problem.jobs for window in job.time_windows]
    windows += [vehicle.time_window for vehicle in problem.vehicles if vehicle.time_window]
    pauses = (pause.service for vehicle in problem.vehicles for pause in vehicle.breaks)
    return [*lengths.values(), *pauses, *(start for start, _ in windows)]


def _names(records: Sequence[Job | Vehicle]) -> dict[int, str]:
    """A description, where it tells a record from all the others; otherwise the id."""
    uses = Counter(text.casefold() for r in records for text in {r.description, str(r.id)})
    return {
        r.id: r.description
        if 0 < len(r.description) <= _LONGEST_NAME and uses[r.description.casefold()] == 1
        else str(r.id)
        for r in records
    }


def _job_seconds(
    problem: Problem, solution: Solution | None, roads: Roads, findings: Findings
) -> dict[int, int]:
    """Setup and service. VROOM skips the setup of a job at the place of the stop before it."""
    steps = (step for route in (solution.routes if solution else ()) for step in route.steps)
    skipped = {step.number for step in steps if step.type == "job" and step.setup == 0}
    stops = Counter(roads.place(job.location, job.location_index) for job in problem.jobs)
    stops.update(roads.place(vehicle.start, vehicle.start_index) for vehicle in problem.vehicles)
    types = {vehicle.type for vehicle in problem.vehicles}
    lengths, sharing = {}, []
    for job in problem.jobs:
        kinds = types if job.setup_per_type or job.service_per_type else {""}
        (setup, service), *others = {
            (job.setup_per_type.get(kind, job.setup), job.service_per_type.get(kind, job.service))
            for kind in kinds
        }
        if others:
            findings.error(f"job {job.id}", "a length that depends on the vehicle is not modelled")
        if setup and stops[roads.place(job.location, job.location_index)] > 1:
            sharing.append(job.id)
            setup = 0 if job.id in skipped else setup
        lengths[job.id] = setup + service
        if lengths[job.id] // 60 > DAY_END:
            findings.error(f"job {job.id}", "it takes longer than a day")
    if sharing:
        findings.caveat(
            f"jobs {listed(sharing)} share their place with another stop. VROOM skips a setup "
            "there; here it always counts, except where the solution skipped it"
        )
    findings.raise_errors()
    return lengths


def _task(job: Job, name: str, seconds: int, timeline: Timeline, roads: Roads) -> dict[str, Any]:
    # VROOM's windows bound the start, and ours the whole task.
    windows = [window for window in job.time_windows if timeline.span(*window)]
    spans = [timeline.span(first, last + seconds) for first, last in windows]
    return {
        "id": name,
        "number": None if name == str(job.id) else job.id,
        "place": roads.place(job.location, job.location_index),
        "duration": seconds // 60,
        "needs": dict.fromkeys(map(str, job.skills), 1),
        "windows": spans if job.time_windows else [(0, DAY_END)],
    }


def _employee(
    vehicle: Vehicle, name: str, timeline: Timeline, roads: Roads, findings: Findings
) -> dict[str, Any]:
    home = roads.place(vehicle.start, vehicle.start_index)
    finish = roads.place(vehicle.end, vehicle.end_index)
    if home == finish == ANYWHERE:
        findings.error(f"vehicle {vehicle.id}", "it has neither a start nor an end")
    shift = (vehicle.time_window and timeline.span(*vehicle.time_window)) or (0, DAY_END)
    return {
        "name": name,
        "number": None if name == str(vehicle.id) else vehicle.id,
        "home": home,
        "finish": None if finish == home else finish,
        "shift": shift,
        "skills": dict.fromkeys(map(str, vehicle.skills), 1),
        "lunch": _lunch(vehicle, shift, timeline, findings),
    }


def lunch_break(vehicle: Vehicle) -> Break | None:
    return max(vehicle.breaks, key=lambda pause: pause.service, default=None)


def _lunch(
    vehicle: Vehicle, shift: tuple[int, int], timeline: Timeline, findings: Findings
) -> dict[str, Any] | None:
    pause = lunch_break(vehicle)
    if pause is None:
        return None
    if len(vehicle.breaks) > 1:
        findings.caveat(
            f"several breaks are not modelled (vehicle {vehicle.id} and any like it): the longest "
            "is lunch, and a change that is shown as possible may leave no room for the others",
            topic="several breaks",
        )
    if len(pause.time_windows) > 1:
        findings.caveat(
            f"a break with several windows is not modelled (vehicle {vehicle.id} and any like it): "
            "it may fall anywhere from the first window to the last",
            topic="break windows",
        )
    window: tuple[int, int] | None = shift
    if moments := [moment for span in pause.time_windows for moment in span]:
        window = timeline.span(min(moments), max(moments) + pause.service)
    if window is None or window[1] - window[0] < pause.service // 60:
        findings.error(f"vehicle {vehicle.id}, break {pause.id}", "it does not fit in the day")
        return None
    return {"window": window, "duration": pause.service // 60}
