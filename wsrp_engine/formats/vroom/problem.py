"""A VROOM problem as a day: vehicles are employees, and jobs and shipments' ends are tasks."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.validation import check_unique, records_of, require_counts, validated
from wsrp_engine.formats.vroom.naming import Shift, shifts_of, task_names
from wsrp_engine.formats.vroom.schema import (
    Break,
    Job,
    Location,
    Part,
    Problem,
    Shipment,
    Solution,
    StopKey,
    Vehicle,
    label,
)
from wsrp_engine.formats.vroom.timeline import timeline_of
from wsrp_engine.formats.vroom.travel import USUAL_PROFILE, travel_of
from wsrp_engine.formats.vroom.unknown_keys import report_unknown_keys
from wsrp_engine.model.clock import MOST_DAYS, OPEN_END, minutes
from wsrp_engine.model.day import Day
from wsrp_engine.model.places import ANYWHERE

# In a day's `extra`: the problem had no matrix, so none goes back.
NO_MATRIX = "matrices"
# In an employee's `extra`: the times forced on the start and the end among their steps.
FORCED_ENDS = "steps"


def is_problem(document: dict[str, Any]) -> bool:
    is_ours = "employees" in document or "tasks" in document
    return not is_ours and any(key in document for key in ("vehicles", "jobs", "shipments"))


def read_problem(document: dict[str, Any], findings: Findings) -> Problem:
    vehicles, jobs, shipments = (records_of(document, k) for k in ("vehicles", "jobs", "shipments"))
    require_counts(len(vehicles), len(jobs) + 2 * len(shipments), findings)
    check_unique(document, "jobs", "id", findings)
    problem = validated(Problem, document, findings)
    for end in ("pickup", "delivery"):
        uses = Counter(getattr(shipment, end).id for shipment in problem.shipments)
        for number in (number for number, count in uses.items() if count > 1):
            findings.error(label(end, number), say("vroom-id-twice"))
    loads = [(where, amounts) for where, amounts in _loads(problem) if amounts]
    for where, amounts in loads:
        if len(amounts) != len(loads[0][1]):
            sizes = {"count": len(amounts), "other": loads[0][0], "size": len(loads[0][1])}
            findings.error(where, say("vroom-load-length", **sizes))
    findings.raise_errors()
    return problem


class Conversion:
    """The day, and what it takes to read a solution against it."""

    def __init__(self, problem: Problem, solution: Solution | None, findings: Findings) -> None:
        report_unknown_keys(problem, findings)
        self.problem, self._findings = problem, findings
        self._travel = travel_of(problem, solution, findings)
        self.timeline = timeline_of(problem, solution, self._travel.longest_trip, findings)
        self.shifts, self.tasks = shifts_of(problem.vehicles), task_names(problem)
        self._kinds = max(len(vehicle.capacity or ()) for vehicle in problem.vehicles)
        self._uses = Counter(number for _, number in problem.stops)

    def day(self, name: str, offered: set[StopKey] | None) -> Day:
        """`offered` is None unless the solver was only asked to check given routes."""
        problem, tasks = self.problem, {}
        for job in problem.jobs:
            # The older key stands for a delivery.
            delivery = job.amount if job.delivery is None and job.pickup is None else job.delivery
            loads = {"delivery": _load(delivery), "pickup": _load(job.pickup)}
            tasks["job", job.id] = self._task(("job", job.id), job) | loads
        for shipment in problem.shipments:
            first, second = ("pickup", shipment.pickup.id), ("delivery", shipment.delivery.id)
            tasks[first] = self._task(first, shipment) | {"pickup": _load(shipment.amount)}
            tasks[first]["extra"] |= {"shipment": _extra(shipment)} if shipment.model_extra else {}
            tasks[second] = self._task(second, shipment) | {"delivery": _load(shipment.amount)}
            tasks[second]["picked_up_at"] = self.tasks[first]
        document = self._travel.fields() | {
            "name": name,
            "employees": list(map(self._employee, problem.vehicles, self.shifts)),
            "tasks": [t | {"offered": offered is None or k in offered} for k, t in tasks.items()],
            "windows_bound": "start",
            "objective": "tasks",
            "epoch": self.timeline.origin or None,
            "caveats": self._findings.caveats,
            "extra": _extra(problem) | ({NO_MATRIX: None} if self._travel.is_estimated else {}),
        }
        self._findings.raise_errors()
        return validated(Day, document, self._findings)

    def _task(self, key: StopKey, whole: Job | Shipment) -> dict[str, Any]:
        stop, name, where = self.problem.stops[key], self.tasks[key], label(*key)
        extra = _extra(stop, name) | self._odd("location", stop.location, stop.location_index)
        is_numbered = name != str(stop.id) and (key[0] == "job" or self._uses[stop.id] == 1)
        return {
            "id": name,
            "number": stop.id if is_numbered else None,
            "place": self._travel.place(stop.location, stop.location_index),
            "duration": self._length(stop.service, where),
            "setup": self._length(stop.setup, where),
            "duration_for": {
                k: self._length(s, where) for k, s in stop.service_per_type.items() if k
            },
            "setup_for": {k: self._length(s, where) for k, s in stop.setup_per_type.items() if k},
            "needs": dict.fromkeys(map(str, whole.skills), 1),
            "priority": whole.priority,
            "windows": self.timeline.spans(stop.time_windows) or [(0, OPEN_END)],
            "extra": extra | ({} if is_numbered or key[0] == "job" else {"id": stop.id}),
        }

    def _employee(self, vehicle: Vehicle, shift: Shift) -> dict[str, Any]:
        where, travel = label("vehicle", vehicle.id), self._travel
        home = travel.place(vehicle.start, vehicle.start_index)
        finish = travel.place(vehicle.end, vehicle.end_index)
        if home == finish == ANYWHERE:
            self._findings.error(where, say("vroom-no-ends"))
        extra = _extra(vehicle, shift.name) | self._odd("start", vehicle.start, vehicle.start_index)
        extra |= self._odd("end", vehicle.end, vehicle.end_index)
        if vehicle.profile != (travel.profile(vehicle) or USUAL_PROFILE):
            extra["profile"] = vehicle.profile
        if vehicle.costs and vehicle.costs.model_extra:
            extra["costs"] = _extra(vehicle.costs)
        if ends := self._forced_ends(vehicle):
            extra[FORCED_ENDS] = ends
        most_travel, most_metres = vehicle.max_travel_time, vehicle.max_distance
        # With no capacity where others have one, VROOM gives a vehicle no room at all.
        capacity = vehicle.capacity or [0] * self._kinds
        return {
            "name": shift.name,
            "person": shift.person,
            "number": None if shift.name == str(vehicle.id) else vehicle.id,
            "home": home,
            "finish": None if finish == home else finish,
            "shift": self.timeline.spans([vehicle.time_window or (0, 1 << 64)])[0],
            "skills": dict.fromkeys(map(str, vehicle.skills), 1),
            "breaks": [self._break(pause, where) for pause in vehicle.breaks],
            "capacity": {str(kind): most for kind, most in enumerate(capacity)},
            "max_tasks": vehicle.max_tasks,
            "max_travel": None if most_travel is None else min(minutes(most_travel), OPEN_END),
            "max_distance": None if most_metres is None else min(most_metres, 1 << 56),
            "speed_factor": vehicle.speed_factor,
            "profile": travel.profile(vehicle),
            "type": vehicle.type or None,
            "costs": vehicle.costs and vehicle.costs.model_dump(exclude=set(_extra(vehicle.costs))),
            "extra": extra,
        }

    def _forced_ends(self, vehicle: Vehicle) -> dict[str, dict[str, int]]:
        """The first midnight, which we write ourselves, forces nothing."""
        ends = {
            step.type: {
                key: time
                for key in ("service_at", "service_after", "service_before")
                if (time := getattr(step, key) or 0) > self.timeline.origin
            }
            for step in vehicle.steps
            if step.type in ("start", "end")
        }
        return {end: times for end, times in ends.items() if times}

    def _break(self, pause: Break, vehicle: str) -> dict[str, Any]:
        return {
            "number": pause.id,
            "name": pause.description[:1000],
            "duration": self._length(pause.service, f"{vehicle}, {label('break', pause.id)}"),
            "windows": self.timeline.spans(pause.time_windows),
            "max_load": {str(kind): most for kind, most in enumerate(pause.max_load or ())},
            "extra": _extra(pause, pause.description),
        }

    def _length(self, seconds: int, where: str) -> float:
        if minutes(seconds) > OPEN_END:
            self._findings.error(where, say("vroom-too-long", most=MOST_DAYS))
        return minutes(seconds)

    def _odd(self, key: str, location: Location | None, index: int | None) -> dict[str, Any]:
        """A location that the day's own place does not give back."""
        point = location and self._travel.point(location, index)
        return {key: location} if point and location != [point[1], point[0]] else {}


def _extra(part: Part, name: str | None = None) -> dict[str, Any]:
    description = getattr(part, "description", "")
    is_lost = name is not None and description not in ("", name)
    return dict(part.model_extra or {}) | ({"description": description} if is_lost else {})


def _load(amounts: Sequence[int] | None) -> dict[str, int]:
    return {str(kind): amount for kind, amount in enumerate(amounts or ()) if amount}


def _loads(problem: Problem) -> Iterator[tuple[str, list[int] | None]]:
    for vehicle in problem.vehicles:
        where = label("vehicle", vehicle.id)
        yield f"{where}, capacity", vehicle.capacity
        yield from ((f"{where}, {label('break', b.id)}", b.max_load) for b in vehicle.breaks)
    for job in problem.jobs:
        for key in ("delivery", "pickup", "amount"):
            yield f"{label('job', job.id)}, {key}", getattr(job, key)
    yield from ((f"{label('shipment', s.pickup.id)}, amount", s.amount) for s in problem.shipments)
