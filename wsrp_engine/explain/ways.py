"""Every way of granting a wish. All sixteen of the paper's templates come down to this list."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from wsrp_engine.budget import Budget
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.premises import anchors, positions, require_movable
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.explain.way import Way
from wsrp_engine.model.plan import Route
from wsrp_engine.routing.router import Router
from wsrp_engine.routing.workday import Placing, Workday

# Bounds the memory of "anyone, any undone task" on a very large day.
_MOST_WAYS = 100_000


class Ways(NamedTuple):
    ways: list[Way]
    complete: bool = True
    # A colleague whose route would break without the asked task. There is then no way.
    stranded: str | None = None


def ways_of(router: Router, reading: Reading, budget: Budget) -> Ways:
    """The reading must be grounded. Unqualified employees count only when no other is left."""
    for task in filter(None, (reading.task, reading.instead_of)):
        require_movable(router, task)
    donors: tuple[Route, ...] = ()
    if reading.task and reading.wish != "move":
        donors, stranded = donors_of(router, reading.task, budget)
        if stranded:
            return Ways([], not budget.spent(), stranded)
    listing = budget.share(0.3)
    for qualified in (True, False):
        sound: list[Way] = []
        lacking: list[Way] = []
        complete = True
        for way in _ways(router, reading, donors, qualified):
            listed = len(sound) + len(lacking)
            if listed and (listing.spent() or listed == _MOST_WAYS):
                complete = False
                break
            (lacking if way.lacks else sound).append(way)
        if sound or lacking:
            return Ways(sound or lacking, complete)
    raise NotApplicable(_why_no_way(router, reading))


def donors_of(router: Router, task: str, budget: Budget) -> tuple[tuple[Route, ...], str | None]:
    """The routes that give this task up, and whoever's route would break without it."""
    donors = []
    for route in router.plan.routes if task in router.plan.owner_of else ():
        if any(visit.task == task for visit in route.visits):
            released = router.released(route.employee, task, budget)
            if released is None:
                return (), route.employee
            donors.append(released)
    return tuple(donors), None


def _ways(
    router: Router, reading: Reading, donors: tuple[Route, ...], qualified: bool
) -> Iterator[Way]:
    employees = [reading.employee] if reading.employee else router.staff
    for task in _asked_tasks(router, reading):
        for employee in employees:
            if qualified and task and not router.is_qualified(employee, task):
                continue
            workday = router.workday(employee)
            for dropped in _droppable(workday, reading):
                if placing := _placing(workday, reading, task, dropped):
                    yield Way(router, employee, placing, dropped, donors)


def _asked_tasks(router: Router, reading: Reading) -> list[str | None]:
    if reading.wish == "reorder":
        return [None]
    if reading.task:
        return [reading.task]
    tasks = router.day.task_by_id
    return [*sorted(router.plan.undone(router.day), key=lambda task: -tasks[task].duration)]


def _droppable(workday: Workday, reading: Reading) -> list[str | None]:
    if reading.wish != "replace":
        return [None]
    if reading.instead_of:
        return [reading.instead_of]
    staying = {*workday.held, *anchors(reading)}
    return [task for task in workday.tasks if task not in staying]


def _placing(
    workday: Workday, reading: Reading, task: str | None, dropped: str | None
) -> Placing | None:
    """None where no order at all would do."""
    begun = len(workday.begun)
    if task is None:
        movable = len(workday.tasks) - begun > 1 and set(workday.tasks) != workday.held
        return Placing(differs=True) if movable else None
    kept = reading.scope == "order-kept"
    placing = Placing(task, kept, starts=reading.starts or Placing.starts)
    is_positioned = reading.after or reading.before or reading.direction
    if not is_positioned and reading.wish != "move":
        return placing
    rest = [other for other in workday.tasks if other not in (task, dropped)]
    if not is_positioned:
        if reading.starts:
            return placing
        return replace(placing, differs=True) if len(rest) > begun else None
    if not kept and not reading.direction:
        return _anchored(placing, reading, rest[:begun])
    places = positions(reading, rest)
    low, high = max(places.start, begun), places.stop - 1
    if reading.direction == "later":
        low = max(low, workday.tasks.index(task) + 1)
    if reading.direction == "earlier":
        high = min(high, workday.tasks.index(task) - 1)
    if low > high:
        return None
    after = rest[low - 1] if low > begun else None
    return replace(placing, after=after, before=rest[high] if high < len(rest) else None)


def _anchored(placing: Placing, reading: Reading, begun: list[str]) -> Placing | None:
    after, before, adjacent = reading.after, reading.before, reading.adjacent
    past = [HOME, *begun]
    if before in begun or (after == before != HOME) or (adjacent and after in past[:-1]):
        return None
    return replace(
        placing,
        after=None if after in past else after,
        before=None if before == HOME else before,
        adjacent=adjacent,
        first=adjacent and after in past,
        last=adjacent and before == HOME,
    )


def _why_no_way(router: Router, reading: Reading) -> str:
    task, employee = reading.task, reading.employee
    if not router.staff:
        return "Nobody is at work today."
    if reading.wish in ("assign", "replace") and not _asked_tasks(router, reading):
        return "No task is undone: the plan does them all."
    if employee is None:
        return "Nobody has a route in which that could be done."
    workday = router.workday(employee)
    tasks = workday.tasks
    held = ", ".join(task for task in tasks if task in workday.held)
    promised = f" ({held} cannot move)" if held else ""
    route = f"{employee}'s route is {', '.join(tasks)}{promised}"
    if not tasks:
        return f"{employee} has no task today."
    if len(tasks) == 1 and reading.wish in ("move", "reorder"):
        return f"{tasks[0]} is {employee}'s only task, so there is no other order."
    if reading.direction == "later" and task == tasks[-1]:
        return f"{task} is already {employee}'s last task."
    if reading.direction == "earlier" and task == tasks[0]:
        return f"{task} is already {employee}'s first task."
    if reading.wish == "reorder":
        return f"There is no other order: {route}."
    if not _droppable(workday, reading):
        return f"No task could be given up: {route}."
    return f"There is no such position: {route}."
