"""Changes to a day's data, whether an option proposes them or the user supposes them."""

from collections.abc import Iterable
from typing import Annotated, Literal, get_args

from pydantic import ConfigDict, Field

from wsrp_engine.errors import InputError
from wsrp_engine.model.clock import DAY_END, Minutes, clock, exact
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.itinerary import lunch_rule
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.model.record import Record

Limit = Literal["capacity", "max_tasks", "max_travel", "max_distance"]
What = Literal["opens", "closes", "duration", "shift_start", "shift_end", "level", Limit]
LIMITS: tuple[Limit, ...] = get_args(Limit)
# The changes whose `who` is an employee.
OF_EMPLOYEES = ("shift_start", "shift_end", "level", *LIMITS)


class Change(Record):
    """One number of one task or employee. JSON spells `old` and `new` as `from` and `to`."""

    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    what: What
    who: str
    old: Minutes = Field(validation_alias="from", serialization_alias="from")
    new: Minutes = Field(validation_alias="to", serialization_alias="to")
    skill: str | None = Field(default=None, exclude_if=lambda skill: skill is None)
    # Which of the task's windows, counted from 0.
    window: int = Field(default=0, exclude_if=lambda window: window == 0)
    # Which kind of load a capacity is for.
    load: str | None = Field(default=None, exclude_if=lambda load: load is None)

    @property
    def minutes(self) -> float:
        """A raised level or limit counts none."""
        return 0 if self.what in ("level", *LIMITS) else exact(abs(self.new - self.old))


class Absence(Record):
    what: Literal["absent"] = "absent"
    who: str
    # None is the whole day.
    since: Minutes | None = None


class Cancellation(Record):
    what: Literal["cancelled"] = "cancelled"
    who: str


class Arrival(Record):
    what: Literal["new"] = "new"
    task: Task


Edit = Annotated[Change | Absence | Cancellation | Arrival, Field(discriminator="what")]


def edit_day(day: Day, edits: Iterable[Edit]) -> Day:
    """The day with the edits made. Raises `InputError` where the result would make no sense."""
    employees: dict[str, Employee] = {}
    tasks: dict[str, Task | None] = {}
    for edit in edits:
        if isinstance(edit, Arrival):
            if edit.task.id in day.task_by_id or edit.task.id in tasks:
                raise InputError(f"There is already a task {edit.task.id}.")
            tasks[edit.task.id] = edit.task
        elif isinstance(edit, Absence) or edit.what in OF_EMPLOYEES:
            assert not isinstance(edit, Cancellation)
            employee = employees.get(edit.who) or day.employee_by_name[edit.who]
            employees[edit.who] = _edit_employee(employee, edit)
        else:
            task = tasks[edit.who] if edit.who in tasks else day.task_by_id[edit.who]
            if task is None:
                raise InputError(f"{edit.who} cannot be both cancelled and changed.")
            tasks[edit.who] = None if isinstance(edit, Cancellation) else _edit_task(task, edit)
    for task in filter(None, tasks.values()):
        _require_sense(task.id, "window", task.windows)
    for employee in employees.values():
        _require_sense(employee.name, "shift", [employee.shift])
    edited = day.replace(
        employees=tuple((day.employee_by_name | employees).values()),
        tasks=tuple(filter(None, (day.task_by_id | tasks).values())) if tasks else day.tasks,
    )
    return _keep_lunch_exemptions(day, edited, employees)


def trim_plan(day: Day, plan: Plan) -> Plan:
    """The plan without the visits that an edited day has lost: cancelled, or of someone absent."""
    trimmed = []
    for route in plan.routes:
        is_away_at = day.employee_by_name[route.employee].is_away_at
        visits = tuple(
            v for v in route.visits if v.task in day.task_by_id and not is_away_at(v.start)
        )
        if visits != route.visits:
            lunch = None if is_away_at(route.lunch or 0) else route.lunch
            trimmed.append(Route(employee=route.employee, lunch=lunch, visits=visits))
    return plan.with_routes(trimmed)


def _edit_employee(employee: Employee, edit: Change | Absence) -> Employee:
    if isinstance(edit, Absence):
        return employee.model_copy(update={"absent": True, "absent_from": edit.since})
    if edit.what == "level":
        return employee.model_copy(update={"skills": {**employee.skills, edit.skill: edit.new}})
    if edit.what == "capacity":
        return employee.model_copy(update={"capacity": {**employee.capacity, edit.load: edit.new}})
    if edit.what in LIMITS:
        return employee.model_copy(update={edit.what: edit.new})
    start, end = employee.shift
    shift = (edit.new, end) if edit.what == "shift_start" else (start, edit.new)
    return employee.model_copy(update={"shift": shift})


def _edit_task(task: Task, change: Change) -> Task:
    if change.what == "duration":
        if not 0 <= change.new <= DAY_END:
            raise InputError(f"{task.id} cannot take {change.new} minutes.")
        return task.model_copy(update={"duration": change.new})
    windows = list(task.windows)
    opens, closes = windows[change.window]
    windows[change.window] = (change.new, closes) if change.what == "opens" else (opens, change.new)
    return task.model_copy(update={"windows": tuple(windows)})


def _require_sense(who: str, kind: str, spans: Iterable[tuple[int, int]]) -> None:
    for start, end in spans:
        if not (0 <= start <= DAY_END and 0 <= end <= DAY_END):
            raise InputError(f"The {kind} of {who} would reach outside the day.")
        if start > end:
            backwards = f"would end at {clock(end)}, before it starts at {clock(start)}"
            raise InputError(f"The {kind} of {who} {backwards}.")


def _keep_lunch_exemptions(day: Day, edited: Day, names: Iterable[str]) -> Day:
    """Who takes lunch is settled on the data as loaded: a longer shift does not add one."""
    exempt = {
        name: edited.employee_by_name[name].model_copy(update={"lunch": None})
        for name in names
        if lunch_rule(day, day.employee_by_name[name]) is None
        and lunch_rule(edited, edited.employee_by_name[name]) is not None
    }
    if not exempt:
        return edited
    return edited.replace(employees=tuple((edited.employee_by_name | exempt).values()))
