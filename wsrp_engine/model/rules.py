"""The one judge of a plan. Every route that is shown has passed it."""

from collections.abc import Iterable, Iterator
from typing import Literal

from wsrp_engine.errors import InputError
from wsrp_engine.model.clock import Minutes, clock, span
from wsrp_engine.model.day import Day, Employee
from wsrp_engine.model.itinerary import Gap, Stop, gaps_of, lunch_rule, travel_of
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.model.record import Record, unless_set

Rule = Literal["once", "skill", "window", "shift", "travel", "appointment", "lunch", "absent"]


class Fault(Record):
    employee: str
    message: str
    rule: Rule
    task: str | None = None


class Check(Record):
    valid: bool
    work: Minutes
    travel: Minutes
    faults: tuple[Fault, ...]
    # The first two on a day with priorities, and all three on one whose objective is "tasks".
    priority: int | None = unless_set(None)
    tasks: int | None = unless_set(None)
    cost: int | float | None = unless_set(None)
    # With any, `valid` is only about the rules that are modelled.
    caveats: tuple[str, ...] = unless_set(())


def check_plan(day: Day, plan: Plan) -> Check:
    """The plan's totals and faults. Raises `InputError` if it names what the day lacks."""
    require_same_day(day, plan)
    routes = [plan.route_of(employee.name) for employee in day.employees]
    faults = [*_repeats(plan), *(fault for route in routes for fault in route_faults(day, route))]
    return Check(
        valid=not faults,
        work=sum(day.task_by_id[task].duration for task in plan.owner_of),
        travel=sum(travel_of(day, route) for route in routes),
        faults=tuple(faults),
        caveats=day.caveats,
    )


def require_same_day(day: Day, plan: Plan) -> None:
    strangers = [
        *(
            f"employee {r.employee!r}"
            for r in plan.routes
            if r.employee not in day.employee_by_name
        ),
        *(f"task {t!r}" for r in plan.routes for t in r.tasks if t not in day.task_by_id),
    ]
    if strangers:
        more = f" and {len(strangers) - 8} more" if len(strangers) > 8 else ""
        raise InputError(
            f"the plan names {', '.join(strangers[:8])}{more}, which the day does not have. "
            "Is it a plan for another day?"
        )


def route_faults(day: Day, route: Route) -> list[Fault]:
    employee = day.employee_by_name[route.employee]
    gaps = gaps_of(day, route)
    found = [
        *_visit_faults(day, employee, route),
        *(_lateness(gap) for gap in gaps if gap.is_late),
        *_outside_shift(employee, gaps),
        *_lunch_faults(day, employee, route, gaps),
    ]
    return [
        Fault(employee=employee.name, rule=rule, task=task, message=message)
        for rule, task, message in found
    ]


def added_faults(day: Day, route: Route, known: Iterable[Fault]) -> list[Fault]:
    """Its faults but for the known ones. The same rule at the same task is the same fault."""
    seen = {(fault.rule, fault.task) for fault in known}
    return [fault for fault in route_faults(day, route) if (fault.rule, fault.task) not in seen]


_Finding = tuple[Rule, str | None, str]


def _repeats(plan: Plan) -> Iterator[Fault]:
    seen: set[str] = set()
    for route in plan.routes:
        for visit in route.visits:
            if visit.task in seen:
                other = _labelled("employee", plan.owner_of[visit.task])
                message = f"{_task(visit.task)} is planned twice: {other} does it too"
                yield Fault(employee=route.employee, rule="once", task=visit.task, message=message)
            seen.add(visit.task)


def _visit_faults(day: Day, employee: Employee, route: Route) -> Iterator[_Finding]:
    name = _labelled("employee", employee.name)
    for visit in route.visits:
        task = day.task_by_id[visit.task]
        if employee.is_away_at(visit.start):
            yield "absent", task.id, f"{_task(task.id)} is given to {name}, who is absent"
        for skill, level in employee.lacks(task).items():
            needed = f"{_labelled('skill', skill)} level {level}"
            has = f"{name} has level {employee.skills.get(skill, 0)}"
            yield "skill", task.id, f"{_task(task.id)} needs {needed}, and {has}"
        end = visit.start + task.duration
        if not any(opens <= visit.start and end <= closes for opens, closes in task.windows):
            windows = ", ".join(span(*window) for window in task.windows) or "it has none"
            runs = f"{_task(task.id)} runs {span(visit.start, end)}"
            yield "window", task.id, f"{runs}, outside its window ({windows})"


def _lateness(gap: Gap) -> _Finding:
    origin, destination = gap.origin, gap.destination
    arrival = f"{clock(origin.end + gap.travel)}, {-gap.spare} min late"
    if destination.kind == "finish":
        due = f"the shift ends at {clock(destination.start)}"
        return "shift", origin.task, f"{due}, but the trip from {_name(origin)} ends at {arrival}"
    rule: Rule = "travel" if destination.kind == "task" else "appointment"
    due = f"{_name(destination)} starts at {clock(destination.start)}"
    return (
        "shift" if origin.kind == "home" else rule,
        destination.task or origin.task,
        f"{due}, but the trip from {_name(origin)} ends at {arrival}",
    )


def _outside_shift(employee: Employee, gaps: list[Gap]) -> Iterator[_Finding]:
    """An appointment outside the shift hides the ends of the day from the test of lateness."""
    opens, closes = employee.shift
    hidden_start = any(a.window[1] < opens for a in employee.appointments)
    hidden_end = any(a.window[0] > closes for a in employee.appointments)
    for stop in (gap.destination for gap in gaps if gap.destination.kind == "task"):
        if (hidden_start and stop.start < opens) or (hidden_end and stop.end > closes):
            runs = f"{_name(stop)} runs {span(stop.start, stop.end)}"
            yield "shift", stop.task, f"{runs}, outside the shift ({span(opens, closes)})"


def _lunch_faults(
    day: Day, employee: Employee, route: Route, gaps: list[Gap]
) -> Iterator[_Finding]:
    lunch = lunch_rule(day, employee)
    if lunch is None:
        return
    fits = [gap.lunch_starts(lunch, employee.shift) for gap in gaps]
    within = span(*lunch.window)
    if route.lunch is None:
        if not any(fits):
            yield "lunch", None, f"there is no room for a lunch of {lunch.duration} min in {within}"
    elif not any(route.lunch in starts for starts in fits):
        start, end = route.lunch, route.lunch + lunch.duration
        stops = (gap.destination for gap in gaps[:-1])
        if start < lunch.window[0] or end > lunch.window[1]:
            cause = f"is outside its window ({within})"
        elif start < employee.shift[0] or end > employee.shift[1]:
            cause = "is outside the shift"
        elif clash := next((s for s in stops if s.start < end and start < s.end), None):
            cause = f"overlaps {_name(clash)}"
        else:
            gap = next((gap for gap in gaps if end <= gap.destination.start), gaps[-1])
            cause = f"leaves too little time for the trip to {_name(gap.destination)}"
        yield "lunch", None, f"lunch at {span(start, end)} {cause}"


def _name(stop: Stop) -> str:
    if stop.task:
        return _task(stop.task)
    return "the appointment" if stop.kind == "appointment" else "home"


def _task(name: str) -> str:
    return _labelled("task", name)


def _labelled(kind: str, name: str) -> str:
    return f"{kind} {name}" if name.isdecimal() else name
