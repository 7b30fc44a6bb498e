"""Every way of granting a wish. All sixteen of the paper's templates come down to this list."""

from collections.abc import Iterator
from typing import NamedTuple, get_args

from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import named, say
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.choice import Choice, any_way
from wsrp_engine.explain.premises import anchors, positions, require_movable
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import seconds
from wsrp_engine.model.plan import Route
from wsrp_engine.route.workday import ANY_TIME, Placing, Workday
from wsrp_engine.rules.rule import Kind
from wsrp_engine.search.router import Router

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
        require_movable(router, task, stays=reading.wish == "move")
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
            (lacking if way.bars else sound).append(way)
        if sound or lacking:
            return Ways(sound or lacking, complete)
    raise NotApplicable(_why_no_way(router, reading))


def starts_of(reading: Reading) -> tuple[int, int]:
    return (seconds(reading.starts[0]), seconds(reading.starts[1])) if reading.starts else ANY_TIME


def donors_of(router: Router, task: str, budget: Budget) -> tuple[tuple[Route, ...], str | None]:
    """The routes that give this task up, and whoever's route would break without it."""
    donors, ends = [], router.day.both_ends(task)
    for route in router.plan.routes if any(end in router.plan.owner_of for end in ends) else ():
        if any(visit.task in ends for visit in route.visits):
            released = router.released(route.employee, task, budget)
            if released is None:
                return (), route.employee
            donors.append(released)
    return tuple(donors), None


def _ways(
    router: Router, reading: Reading, donors: tuple[Route, ...], qualified: bool
) -> Iterator[Way]:
    shifts = router.day.shifts_of(reading.employee or "")
    employees = [n for n in shifts if not router.day.employee_by_name[n].absent] or router.staff
    for task in _asked_tasks(router, reading):
        for employee in employees:
            if qualified and task and not router.is_qualified(employee, task):
                continue
            workday = router.workday(employee)
            # A faulty plan may have given them one end of the shipment already.
            others = tuple(route for route in donors if route.employee != employee)
            for dropped in _droppable(workday, reading):
                if placing := _placing(workday, reading, task, dropped):
                    way = Way(router, employee, placing, dropped, others)
                    if not (router.day.shipments and _is_circular(way)):
                        yield way


def _is_circular(way: Way) -> bool:
    """The position that was asked for may put a delivery before its pickup."""
    placing = way.placing
    if not (placing.after or placing.before or placing.first or placing.last or placing.differs):
        return False
    timeless = way.relaxed(lifted=get_args(Kind))
    return any_way([timeless], Budget(1)) == Choice(None, True, 1)


def _asked_tasks(router: Router, reading: Reading) -> list[str | None]:
    if reading.wish == "reorder":
        return [None]
    if reading.task:
        return [reading.task]
    day = router.day
    undone = [day.task_by_id[task] for task in router.plan.wholly_undone(day, day.task_by_id)]
    # A shipment is asked about once, unless the position matters to which end is meant.
    is_placed = reading.after or reading.before or reading.starts
    undone = [task for task in undone if is_placed or not task.picked_up_at]
    return [task.id for task in sorted(undone, key=lambda task: (-task.priority, -task.duration))]


def _droppable(workday: Workday, reading: Reading) -> list[str | None]:
    if reading.wish != "replace":
        return [None]
    if reading.instead_of:
        return [reading.instead_of]
    staying = {*workday.held, *anchors(reading), reading.task}
    units = dict.fromkeys(map(workday.day.both_ends, workday.tasks))
    kept = (unit for unit in units if staying.isdisjoint(unit))
    return [next(end for end in unit if end in workday.tasks) for unit in kept]


def _placing(
    workday: Workday, reading: Reading, task: str | None, dropped: str | None
) -> Placing | None:
    """None where no order at all would do."""
    begun = len(workday.begun)
    if task is None:
        pinned = workday.promises.pinned
        movable = len(workday.tasks) - begun > 1 and not set(workday.tasks) <= {
            *workday.begun,
            *pinned,
        }
        return Placing(differs=True) if movable else None
    kept = reading.scope == "order-kept"
    placing = Placing(task, kept, starts=starts_of(reading))
    is_positioned = reading.after or reading.before or reading.direction
    if not is_positioned and reading.wish != "move":
        return placing
    gone = workday.day.both_ends(dropped) if dropped else ()
    # Of two visits that were booked for one time, either may be the one that has begun.
    tasks = dict.fromkeys([*workday.begun, *workday.tasks])
    rest = [other for other in tasks if other != task and other not in gone]
    if not is_positioned:
        if reading.starts:
            return placing
        return placing._replace(differs=True) if len(rest) > begun else None
    # The other end of a new shipment is not in `rest`, and must not come between either.
    if not reading.direction and (not kept or task in workday.day.shipments):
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
    return placing._replace(after=after, before=rest[high] if high < len(rest) else None)


def _anchored(placing: Placing, reading: Reading, begun: list[str]) -> Placing | None:
    after, before, adjacent = reading.after, reading.before, reading.adjacent
    past = [HOME, *begun]
    if before in begun or (after == before != HOME) or (adjacent and after in past[:-1]):
        return None
    return placing._replace(
        after=None if after in past else after,
        before=None if before == HOME else before,
        adjacent=adjacent,
        first=adjacent and after in past,
        last=adjacent and before == HOME,
    )


def _why_no_way(router: Router, reading: Reading) -> str:
    task, shifts = reading.task, router.day.shifts_of(reading.employee or "")
    if not router.staff:
        return say("no-way-nobody-works")
    if reading.wish in ("assign", "replace") and not _asked_tasks(router, reading):
        return say("no-way-all-done")
    if len(shifts) != 1:
        return say("no-way-no-route")
    workday = router.workday(shifts[0])
    tasks = workday.tasks
    names = {"who": named("employee", shifts[0]), "task": named("task", task or "")}
    held = ", ".join(task for task in tasks if task in workday.held)
    route = say(
        "no-way-route-held" if held else "no-way-route", tasks=", ".join(tasks), held=held, **names
    )
    if not tasks:
        return say("no-way-idle", **names)
    if len(tasks) == 1 and reading.wish in ("move", "reorder"):
        return say("no-way-only-task", **names | {"task": named("task", tasks[0])})
    if reading.direction == "later" and task == tasks[-1]:
        return say("no-way-last", **names)
    if reading.direction == "earlier" and task == tasks[0]:
        return say("no-way-first", **names)
    if reading.wish == "reorder":
        return say("no-way-order", route=route)
    if not _droppable(workday, reading):
        return say("no-way-nothing-to-drop", route=route)
    is_shipped = task in router.day.shipments
    return say("no-way-shipment" if is_shipped else "no-way-position", route=route)
