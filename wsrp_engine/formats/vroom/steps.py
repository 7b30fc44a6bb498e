"""The vehicles' own steps as the plan of a VROOM problem's day."""

from collections.abc import Sequence

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.vroom.problem import Conversion
from wsrp_engine.formats.vroom.schema import Vehicle, label
from wsrp_engine.formats.vroom.solution import in_turn
from wsrp_engine.model.breaks import breaks_taken
from wsrp_engine.model.clock import OPEN_END, exact, minutes
from wsrp_engine.model.day import Day, Employee
from wsrp_engine.model.plan import Plan, Route, Visit


def plan_of_steps(day: Day, conversion: Conversion, findings: Findings) -> Plan | None:
    """Each step as soon as it can be, and no sooner than its `service_at` or `service_after`."""
    vehicles = conversion.problem.vehicles
    for vehicle in vehicles:
        known = {("break", pause.id) for pause in vehicle.breaks}
        for index, step in enumerate(vehicle.steps):
            is_task = (step.type, step.id or 0) in conversion.tasks
            if not (is_task or (step.type, step.id) in known or step.type in ("start", "end")):
                where = f"{label('vehicle', vehicle.id)}, steps[{index}]"
                findings.error(where, say("vroom-no-such", record=label(step.type[:60], step.id)))
    findings.raise_errors()
    routes = tuple(
        _route(day, day.employee_by_name[shift.name], vehicle, conversion)
        for vehicle, shift in zip(vehicles, conversion.shifts, strict=True)
        if any((step.type, step.id or 0) in conversion.tasks for step in vehicle.steps)
    )
    return Plan(routes=routes) if routes else None


def _route(day: Day, employee: Employee, vehicle: Vehicle, conversion: Conversion) -> Route:
    from wsrp_engine.route.sequence import timed_sequence

    visits, rests = _timed(day, employee, vehicle, conversion)
    if len(rests) < len(vehicle.breaks):
        # The breaks that the steps leave out need room too.
        soonest = {visit.task: visit.start for visit in reversed(visits)}
        return timed_sequence(day, employee.name, [visit.task for visit in visits], soonest)
    route = Route(employee=employee.name, visits=tuple(visits))
    stated = route.model_copy(update={"breaks": in_turn(vehicle, rests)})
    is_forced = any(s.type == "break" and (s.service_at or s.service_after) for s in vehicle.steps)
    return stated if is_forced or breaks_taken(day, stated) != breaks_taken(day, route) else route


def _timed(
    day: Day, employee: Employee, vehicle: Vehicle, conversion: Conversion
) -> tuple[list[Visit], dict[int | None, float]]:
    """The visits, and the start of each break by its id. Travel fills the time around breaks."""
    visits: list[Visit] = []
    rests: dict[int | None, float] = {}
    pauses, roads = {pause.number: pause for pause in employee.breaks}, day.roads(employee)
    # When the last step ends, and when the trip would begin if no break were waited for.
    free = sets_off = employee.shift[0]
    place = employee.home
    for step in vehicle.steps:
        ready = max(free, conversion.timeline.minute(step.service_at or step.service_after or 0))
        if step.type == "start":
            free = sets_off = ready
        elif step.type == "break":
            pause = pauses[step.id]
            rests[step.id] = _soonest(ready, pause.windows)
            free, sets_off = rests[step.id] + pause.duration, sets_off + pause.duration
        elif step.type != "end":
            task = day.task_by_id[conversion.tasks[step.type, step.id or 0]]
            arrival = sets_off + minutes(roads.seconds(place, task.place))
            start = _soonest(max(ready, arrival), task.windows)
            visits.append(Visit(task=task.id, start=start))
            setup = 0 if task.place == place else employee.setup_of(task)
            free = sets_off = exact(start + setup + employee.duration_of(task))
            place = task.place
    return visits, rests


def _soonest(ready: float, windows: Sequence[tuple[float, float]]) -> float:
    """What misses every window is late, for `check` to say."""
    ready = min(exact(ready), OPEN_END)
    return min((max(ready, opens) for opens, closes in windows if ready <= closes), default=ready)
