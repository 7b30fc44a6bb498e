"""Generated days. The same arguments always give the same day, and the same plan."""

import math
from random import Random
from typing import Any

from wsrp_engine.budget import Budget
from wsrp_engine.model.day import Appointment, Day, Employee, Lunch, Task
from wsrp_engine.model.plan import Plan
from wsrp_engine.planning.draft import Draft

_LUNCH = Lunch(window=(720, 840), duration=60)
_CENTRE = (47.0, 2.0)
_KM_PER_DEGREE = 111.2
_TRADES = ("plumbing", "electrics", "heating")
# All day, the morning, the afternoon, and either side of a midday closure.
_OPENING_HOURS = (((480, 1080),), ((480, 780),), ((780, 1080),), ((480, 720), (840, 1080)))


def regional_day(employees: int = 500, tasks: int = 10_000, seed: int = 0) -> Day:
    """Field service in a region of towns and countryside, about 300 km across for 500 employees."""
    random = Random(seed)
    radius = 150 * math.sqrt(employees / 500)
    towns = [_near(random, _CENTRE, radius / 2) for _ in range(1 + employees // 12)]

    def place() -> tuple[float, float]:
        if random.random() < 0.3:
            return _near(random, _CENTRE, radius / 2)
        return _near(random, random.choice(towns), 8)

    def employee(number: int) -> Employee:
        start, busy = random.choice((450, 480, 480, 510)), random.choice((540, 600, 900, 930))
        appointment = Appointment(place=place(), window=(busy, busy + 60))
        home = _near(random, appointment.place, 8)
        return Employee(
            name=f"E{number}",
            home=home,
            shift=(start, start + 570),
            skills={trade: random.randint(1, 3) for trade in random.sample(_TRADES, 2)},
            appointments=(appointment,) if random.random() < 0.15 else (),
        )

    def task(number: int) -> Task:
        return Task(
            id=f"T{number}",
            place=place(),
            duration=random.choices((30, 40, 45, 60, 90, 120), (15, 40, 25, 10, 6, 4))[0],
            needs={random.choice(_TRADES): random.choices((1, 2, 3), (6, 3, 1))[0]},
            windows=random.choices(_OPENING_HOURS, (50, 20, 20, 10))[0],
        )

    return Day(
        name="A region",
        lunch=_LUNCH,
        employees=tuple(employee(number + 1) for number in range(employees)),
        tasks=tuple(task(number + 1) for number in range(tasks)),
    )


def long_route_day(visits: int, seed: int = 0) -> Day:
    """One employee in a town, with time for about this many short visits, and a few too many."""
    random = Random(seed)
    minutes_each = 480 // visits
    tasks = (
        Task(
            id=f"T{number + 1}",
            place=_near(random, _CENTRE, 1.5),
            duration=max(1, minutes_each - 4 + random.randint(-2, 2)),
            windows=random.choices(_OPENING_HOURS, (50, 20, 20, 10))[0],
        )
        for number in range(visits + 5)
    )
    employee = Employee(name="E1", home=_CENTRE, shift=(480, 1020))
    return Day(name="A town", speed_kmh=25, lunch=_LUNCH, employees=(employee,), tasks=tuple(tasks))


def full_plan(day: Day) -> Plan:
    """Each route filled in turn with nearby tasks until none fits: full, but not optimised."""
    draft = Draft(day)
    draft.fill(Budget(math.inf))
    return draft.plan


def _near(random: Random, centre: tuple[float, float] | str, km: float) -> tuple[float, float]:
    assert not isinstance(centre, str)
    north, east = (random.gauss(0, km / _KM_PER_DEGREE) for _ in range(2))
    return round(centre[0] + north, 5), round(
        centre[1] + east / math.cos(math.radians(centre[0])), 5
    )


def copies_of(day: Day, plan: Plan, count: int, degrees: float) -> tuple[Day, Plan]:
    """The day several times over under new names, each copy so much further east than the last."""
    employees, tasks, routes = [], [], []
    for copy in range(count):

        def moved(record: Any, east: float = copy * degrees, **names: Any) -> Any:
            spots = {k: v for k, v in record if k in ("home", "finish", "place") and v}
            shifted = {key: (north, old + east) for key, (north, old) in spots.items()}
            return record.model_copy(update=shifted | names)

        for e in day.employees:
            appointments = tuple(map(moved, e.appointments))
            employees.append(moved(e, name=f"{e.name} {copy}", appointments=appointments))
        tasks += [moved(task, id=f"{task.id}-{copy}") for task in day.tasks]
        for route in plan.routes:
            visits = tuple(moved(visit, task=f"{visit.task}-{copy}") for visit in route.visits)
            routes.append(moved(route, employee=f"{route.employee} {copy}", visits=visits))
    return day.replace(employees=tuple(employees), tasks=tuple(tasks)), Plan(routes=tuple(routes))
