"""Changes to a day's data, whether an option proposes them or the user supposes them."""

from collections.abc import Iterable
from typing import Annotated, Literal, get_args

from pydantic import ConfigDict, Field

from wsrp_engine.catalogue import at, say
from wsrp_engine.errors import InputError
from wsrp_engine.model.breaks import lunch_rule
from wsrp_engine.model.clock import DAY_END, OPEN_END, Minutes, exact
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.plan import Plan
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
    def subject(self) -> tuple[object, ...]:
        """The same for two changes of the same number."""
        return self.what, self.who, self.skill, self.window, self.load

    @property
    def minutes(self) -> float:
        """A raised level or limit counts none."""
        return 0 if self.what in ("level", *LIMITS) else exact(abs(self.new - self.old))


def is_last_resort(changes: Iterable[Change]) -> bool:
    """Whether they shorten a visit, or raise a level or a limit."""
    return any(change.what in ("duration", "level", *LIMITS) for change in changes)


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


class Delay(Record):
    """Whatever they are doing now ends so many minutes later. Only their route changes."""

    what: Literal["late"] = "late"
    who: str
    minutes: Minutes


class Finish(Record):
    """A visit is reported as over. `duration` is what its task then took."""

    what: Literal["finished"] = "finished"
    who: str
    at: Minutes
    duration: Minutes = 0


Edit = Annotated[
    Change | Absence | Cancellation | Arrival | Delay | Finish, Field(discriminator="what")
]


def edit_day(day: Day, edits: Iterable[Edit]) -> Day:
    """The day with the edits made. Raises `InputError` where the result would make no sense."""
    employees: dict[str, Employee] = {}
    tasks: dict[str, Task | None] = {}
    for edit in edits:
        if isinstance(edit, Delay):
            continue
        if isinstance(edit, Arrival):
            if edit.task.id in day.task_by_id or edit.task.id in tasks:
                raise InputError(say("edit-task-exists", task=edit.task.id))
            tasks[edit.task.id] = day.open_unless_stated(edit.task)
        elif isinstance(edit, Absence) or edit.what in OF_EMPLOYEES:
            assert not isinstance(edit, Cancellation | Finish)
            employee = employees.get(edit.who) or day.employee_by_name[edit.who]
            employees[edit.who] = _edit_employee(day, employee, edit)
        elif isinstance(edit, Cancellation):
            tasks |= dict.fromkeys(day.both_ends(edit.who))
        else:
            task = tasks[edit.who] if edit.who in tasks else day.task_by_id[edit.who]
            if task is None:
                raise InputError(say("edit-cancelled-and-changed", task=edit.who))
            tasks[edit.who] = _edit_task(day, task, edit)
    for task in filter(None, tasks.values()):
        _require_sense(day, task.id, "window", task.windows)
    for employee in employees.values():
        _require_sense(day, employee.name, "shift", [employee.shift])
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
            trimmed.append(route.model_copy(update={"lunch": lunch, "visits": visits}))
    return plan.with_routes(trimmed)


def _edit_employee(day: Day, employee: Employee, edit: Change | Absence) -> Employee:
    if isinstance(edit, Absence):
        return employee.model_copy(update={"absent": True, "absent_from": edit.since})
    if edit.what == "level":
        return employee.model_copy(update={"skills": {**employee.skills, edit.skill: edit.new}})
    if edit.what in LIMITS and (edit.new < 0 or (edit.new % 1 and edit.what != "max_travel")):
        raise InputError(say("edit-impossible-limit", who=employee.name, value=edit.new))
    profile = day.roads(employee).profile
    if edit.what == "max_distance" and profile and profile.metres is None:
        raise InputError(say("edit-no-distances", who=employee.name))
    if edit.what == "capacity":
        return employee.model_copy(update={"capacity": {**employee.capacity, edit.load: edit.new}})
    if edit.what in LIMITS:
        return employee.model_copy(update={edit.what: edit.new})
    start, end = employee.shift
    shift = (edit.new, end) if edit.what == "shift_start" else (start, edit.new)
    return employee.model_copy(update={"shift": shift})


def _edit_task(day: Day, task: Task, change: Change | Finish) -> Task:
    if isinstance(change, Finish):
        done: dict[str, object] = {
            "duration": change.duration,
            "duration_for": {},
            "completed": True,
        }
        return task.model_copy(update=done)
    if change.what == "duration":
        if not 0 <= change.new <= day.days * DAY_END:
            raise InputError(say("edit-impossible-duration", task=task.id, minutes=change.new))
        # Where it depends on who does it, the change is to the duration that it names.
        own = {who: change.new for who, old in task.duration_for.items() if old == change.old}
        usual = task.duration if own and task.duration != change.old else change.new
        return task.model_copy(update={"duration": usual, "duration_for": task.duration_for | own})
    windows = list(task.windows)
    opens, closes = windows[change.window]
    windows[change.window] = (change.new, closes) if change.what == "opens" else (opens, change.new)
    return task.model_copy(update={"windows": tuple(windows)})


def _require_sense(day: Day, who: str, kind: str, spans: Iterable[tuple[float, float]]) -> None:
    for start, end in spans:
        if not all(0 <= time <= day.days * DAY_END or time == OPEN_END for time in (start, end)):
            raise InputError(say("edit-outside-day", kind=kind, who=who))
        if start > end:
            times = {"start": at(start), "end": at(end)}
            raise InputError(say("edit-backwards", kind=kind, who=who, **times))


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
