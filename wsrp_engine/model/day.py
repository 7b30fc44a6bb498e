"""A day's data: who can work, what is to be done, and how far apart things are."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import Field, JsonValue, PlainValidator, SerializeAsAny, model_validator

from wsrp_engine.model.clock import DAY_END, OPEN_END, Duration, Time, Window, exact, invalid
from wsrp_engine.model.house_rules import HouseRules
from wsrp_engine.model.known_legs import KnownLegs
from wsrp_engine.model.places import ANYWHERE, Place, TravelMatrix, great_circle_km
from wsrp_engine.model.record import (
    Amount,
    Count,
    Figure,
    Name,
    Record,
    Text,
    refuse_repeats,
    unless_set,
)
from wsrp_engine.model.roads import Mode, Roads

# An amount of each kind of load.
Load = dict[Name, Amount]
# What a solver's file says of a record and we do not use. It goes back to that solver unchanged.
Extra = dict[str, JsonValue]


class Lunch(Record):
    window: Window
    duration: Duration

    @model_validator(mode="after")
    def _fits_its_window(self) -> Self:
        if self.duration > exact(self.window[1] - self.window[0]):
            raise invalid("invalid-lunch", minutes=self.duration)
        return self


def _own_lunch(value: object) -> Lunch | Literal["day"] | None:
    if value == "day":
        return "day"
    return None if value is None else Lunch.model_validate(value)


class Break(Record):
    duration: Duration
    # Read as the day reads a task's. With none, it may fall at any time.
    windows: tuple[Window, ...] = ()
    name: Text = unless_set("")
    max_load: Load = unless_set({})
    number: Count | None = unless_set(None)
    extra: Extra = unless_set({})


class Appointment(Record):
    place: Place
    window: Window


class Costs(Record):
    """In the file's own unit. `fixed` is paid for an employee who has any task."""

    fixed: Figure = unless_set(0)
    per_hour: Figure = unless_set(3600)
    per_task_hour: Figure = unless_set(0)
    per_km: Figure = unless_set(0)


class Task(Record):
    id: Name
    place: Place
    duration: Duration
    needs: dict[Name, Count] = {}
    # Windows may overlap and are never merged. With none, the task cannot be done.
    windows: tuple[Window, ...] = ((0, DAY_END),)
    # What another system calls it, which a question may use in place of the id.
    number: Count | None = None
    setup: Duration = unless_set(0)
    # By an employee's `type`, or their name.
    duration_for: dict[Name, Duration] = unless_set({})
    setup_for: dict[Name, Duration] = unless_set({})
    delivery: Load = unless_set({})
    pickup: Load = unless_set({})
    # Makes this a shipment's delivery: its load comes aboard at that task, and not at home.
    picked_up_at: Name | None = unless_set(None)
    priority: Annotated[Count, Field(le=1_000_000)] = unless_set(0)
    # Employees or persons. With no `only`, anyone may do it.
    only: tuple[Name, ...] | None = unless_set(None)
    never: tuple[Name, ...] = unless_set(())
    # False where the solver only checked given routes, and none of them had this task.
    offered: bool = unless_set(True)
    # Reported as finished, or as under way: its visit stands, whatever the clock says.
    completed: bool = unless_set(False)
    customer: Text = unless_set("")
    address: Text = unless_set("")
    phone: Text = unless_set("")
    extra: Extra = unless_set({})


class Employee(Record):
    name: Name
    home: Place
    finish: Place | None = None
    shift: Window
    skills: dict[Name, Count] = {}
    appointments: tuple[Appointment, ...] = ()
    # "day" follows the day's rule; None is no lunch at all.
    lunch: Annotated[
        Lunch | Literal["day"] | None, PlainValidator(_own_lunch), SerializeAsAny()
    ] = "day"
    # Someone absent takes no task. What they began before `absent_from` stands.
    absent: bool = False
    absent_from: Time | None = None
    number: Count | None = None
    # Employees with the same person are that person's shifts.
    person: Name | None = unless_set(None)
    breaks: tuple[Break, ...] = unless_set(())
    # A kind of load that is not listed has no limit.
    capacity: Load = unless_set({})
    max_tasks: Count | None = unless_set(None)
    max_travel: Duration | None = unless_set(None)
    # In metres.
    max_distance: Amount | None = unless_set(None)
    speed_factor: Annotated[Figure, Field(ge=0.01, le=100)] = unless_set(1)
    profile: Name | None = unless_set(None)
    type: Name | None = unless_set(None)
    costs: Costs | None = unless_set(None)
    extra: Extra = unless_set({})

    @model_validator(mode="after")
    def _is_absent_if_from_some_time(self) -> Self:
        if self.absent_from is not None and not self.absent:
            raise invalid("invalid-absent-from")
        return self

    def is_away_at(self, time: float) -> bool:
        return self.absent and time >= (self.absent_from or 0)

    @property
    def kept_appointments(self) -> tuple[Appointment, ...]:
        """An absence takes those that would begin during it."""
        return tuple(a for a in self.appointments if not self.is_away_at(a.window[0]))

    @property
    def end_place(self) -> Place:
        return self.home if self.finish is None else self.finish

    def lacks(self, task: Task) -> dict[str, int]:
        """The levels that the task needs and this employee does not have."""
        return {s: level for s, level in task.needs.items() if self.skills.get(s, 0) < level}

    def duration_of(self, task: Task) -> float:
        return self._own(task.duration_for, task.duration) if task.duration_for else task.duration

    def setup_of(self, task: Task) -> float:
        return self._own(task.setup_for, task.setup) if task.setup_for else task.setup

    def _own(self, lengths: dict[str, float], usual: float) -> float:
        return lengths.get(self.type or self.name, usual)


class Day(Record):
    """Immutable. Derive another with `replace`, since `model_copy` would keep stale look-ups."""

    name: str | None = None
    speed_kmh: Annotated[Figure, Field(ge=0.1)] = 50
    lunch: Lunch | None = None
    employees: tuple[Employee, ...]
    tasks: tuple[Task, ...]
    travel: TravelMatrix | None = None
    # Whether a window holds the whole visit or break, or only its start.
    windows_bound: Literal["visit", "start"] = unless_set("visit")
    # After priority, "work" is more work and less travel, and "tasks" is more tasks and less cost.
    objective: Literal["work", "tasks"] = unless_set("work")
    # The first midnight in seconds since 1970, where the file's times are timestamps.
    epoch: Count | None = unless_set(None)
    # What the file says that answers cannot take into account. While there is one, none is proven.
    caveats: tuple[str, ...] = unless_set(())
    house_rules: HouseRules = unless_set(HouseRules())
    extra: Extra = unless_set({})

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        refuse_repeats((e.name for e in self.employees), "employee")
        refuse_repeats((t.id for t in self.tasks), "task")
        for kind, who, place in self._places():
            is_known = place in self.travel.row_of if self.travel else not isinstance(place, str)
            if not is_known and place != ANYWHERE:
                key = "invalid-place-not-named" if self.travel else "invalid-place-named"
                raise invalid(key, kind=kind, who=repr(who), place=repr(place))
        for employee in self.employees:
            self._require_its_roads(employee)
        for task in self.tasks:
            self._require_its_names(task)
        refuse_repeats((t.picked_up_at for t in self.tasks if t.picked_up_at), "pickup")
        if self.days > 1:
            tasks = tuple(map(self.open_unless_stated, self.tasks))
            self.__dict__.update(tasks=tasks, task_by_id={task.id: task for task in tasks})
        return self

    def open_unless_stated(self, task: Task) -> Task:
        """A task that states no window may be done at any time, on any of the days."""
        if "windows" in task.model_fields_set or self.days == 1:
            return task
        return task.model_copy(update={"windows": ((0, OPEN_END),)})

    def _places(self) -> Iterator[tuple[str, str, Place]]:
        for e in self.employees:
            for place in (e.home, e.end_place, *(a.place for a in e.appointments)):
                yield "employee", e.name, place
        for task in self.tasks:
            yield "task", task.id, task.place

    def _require_its_roads(self, employee: Employee) -> None:
        who, profile = repr(employee.name), employee.profile
        if profile is not None and not (self.travel and profile in self.travel.profiles):
            raise invalid("invalid-profile", who=who, profile=repr(profile))
        if employee.costs and self.objective == "work":
            raise invalid("invalid-costs", who=who)
        counts_metres = employee.max_distance is not None or (employee.costs or Costs()).per_km
        if counts_metres and self.travel and self.travel.profile(profile).metres is None:
            raise invalid("invalid-no-metres", who=who)

    def _require_its_names(self, task: Task) -> None:
        for name in (*(task.only or ()), *task.never):
            if not self.shifts_of(name):
                raise invalid("invalid-only-never", who=repr(task.id), name=repr(name))
        if task.picked_up_at is not None:
            pickup = self.task_by_id.get(task.picked_up_at)
            names = {"who": repr(task.id), "pickup": repr(task.picked_up_at)}
            if pickup is None or pickup.picked_up_at is not None:
                raise invalid("invalid-shipment", **names)
            if pickup.pickup != task.delivery or pickup.delivery or task.pickup:
                raise invalid("invalid-shipment-load", **names)

    @cached_property
    def employee_by_name(self) -> dict[str, Employee]:
        return {employee.name: employee for employee in self.employees}

    @cached_property
    def task_by_id(self) -> dict[str, Task]:
        return {task.id: task for task in self.tasks}

    @cached_property
    def persons(self) -> dict[str, list[str]]:
        """The shifts of each person who has been given some."""
        shifts: dict[str, list[str]] = {}
        for employee in self.employees:
            if employee.person:
                shifts.setdefault(employee.person, []).append(employee.name)
        return shifts

    def shifts_of(self, name: str) -> list[str]:
        """The employees whom a name stands for: a person's shifts, or that one employee."""
        return [name] if name in self.employee_by_name else self.persons.get(name, [])

    def other_shifts(self, employee: Employee) -> list[Employee]:
        """Of the same person. Vans that only share a description are out at the same time."""
        opens, closes = employee.shift
        own = (self.employee_by_name[name] for name in self.persons.get(employee.person or "", ()))
        return [other for other in own if other.shift[1] <= opens or other.shift[0] >= closes]

    @cached_property
    def shipments(self) -> dict[str, tuple[str, str]]:
        """For either end of a shipment, its pickup and its delivery."""
        pairs = [(task.picked_up_at, task.id) for task in self.tasks if task.picked_up_at]
        return {end: pair for pair in pairs for end in pair}

    def both_ends(self, task: str) -> tuple[str, ...]:
        """What goes wherever this task goes, in order: itself, or its whole shipment."""
        return self.shipments.get(task) or (task,)

    @cached_property
    def days(self) -> int:
        """How many calendar days its times span."""
        windows = [window for task in self.tasks for window in task.windows]
        for e in self.employees:
            windows += [e.shift, *(a.window for a in e.appointments)]
            windows += [window for pause in e.breaks for window in pause.windows]
        times = (end if end < OPEN_END else start + 0.01 for start, end in windows)
        return max(1, math.ceil(min(OPEN_END, max(times, default=0)) / DAY_END))

    @cached_property
    def has_priorities(self) -> bool:
        return any(task.priority for task in self.tasks)

    @property
    def known_legs(self) -> KnownLegs | None:
        """None unless the day fetches its legs as it needs them."""
        return self.travel.legs if self.travel else None

    @cached_property
    def _roads(self) -> dict[Mode, Roads]:
        return {}

    def roads(self, employee: Employee | None = None) -> Roads:
        """Employees who travel alike share one."""
        mode = Mode()
        if employee:
            rates = (employee.costs.per_hour, employee.costs.per_km) if employee.costs else ()
            mode = Mode(employee.profile, employee.speed_factor, *rates)
        if mode not in self._roads:
            self._roads[mode] = Roads(self.travel, self.speed_kmh, mode)
        return self._roads[mode]

    def minutes_between(self, origin: Place, destination: Place) -> float:
        """For someone with no speed factor and no profile."""
        return exact(self.roads().seconds(origin, destination) / 60)

    def remoteness(self, origin: Place, destination: Place) -> float:
        """Only for choosing whom to suggest or show, which must not wait for a server."""
        if self.known_legs is None:
            return self.minutes_between(origin, destination)
        here, there = self.coordinates_of(origin), self.coordinates_of(destination)
        return great_circle_km(here, there) if here and there else 0

    def coordinates_of(self, place: Place) -> tuple[float, float] | None:
        if not isinstance(place, str):
            return place
        if not (self.travel and self.travel.coordinates and place in self.travel.row_of):
            return None
        return self.travel.coordinates[self.travel.row_of[place]]

    def only(self, employee: Employee, tasks: Iterable[Task]) -> "Day":
        """With nobody else and no other task, but still spanning as many days."""
        day = self.replace(employees=(employee,), tasks=tuple(tasks))
        day.__dict__.update(days=self.days, persons=self.persons, _roads=self._roads)
        return day

    def replace(self, **fields: Any) -> "Day":
        """A copy with these fields replaced. The caller vouches for them: nothing is validated."""
        return Day.model_construct(**{key: getattr(self, key) for key in Day.model_fields} | fields)
