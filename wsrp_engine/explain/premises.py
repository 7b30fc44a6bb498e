"""What a wish takes for granted, held against the plan before any search."""

from wsrp_engine.errors import InputError, NotApplicable
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.model.clock import clock
from wsrp_engine.routing.router import Router


def grounded(router: Router, reading: Reading) -> Reading:
    """The same wish with its employee filled in where the plan settles that.

    A wish about a task that this employee has already comes back as a move, unless it asks for
    nothing but the task. Raises `NotApplicable` on a false premise.
    """
    _require_known_names(router, reading)
    owner_of = router.plan.owner_of
    task, employee = reading.task, reading.employee
    if reading.wish == "move":
        if task is None:
            raise NotApplicable("Name the task that should move.")
        employee = employee or owner_of.get(task)
        require_owner(router, task, employee)
    for named in (reading.instead_of, *anchors(reading)):
        if named is not None:
            if named == task:
                raise NotApplicable(f"{task} cannot be set against itself: name another task.")
            employee = employee or owner_of.get(named)
            require_owner(router, named, employee)
    if reading.instead_of and reading.instead_of in anchors(reading):
        raise NotApplicable(f"{reading.instead_of} would be dropped, so it marks no position.")
    if employee and router.day.employee_by_name[employee].absent:
        raise NotApplicable(f"{employee} is absent today.")
    now = router.promises.now
    if reading.starts and now is not None and reading.starts[1] < now:
        raise NotApplicable(f"It is {clock(now)} now, so that time has passed.")
    wish = reading.wish
    if task and task in owner_of:
        employee = employee or owner_of[task]
        if task in router.workday(employee).tasks and wish == "assign" and _is_placed(reading):
            wish = "move"
    if reading.direction and wish != "move":
        raise NotApplicable(
            f"Only a task that is in the route can come {reading.direction} in it: "
            "name the task that it should follow, or a time."
        )
    return reading.model_copy(update={"wish": wish, "employee": employee})


def is_granted(router: Router, reading: Reading) -> bool:
    """Whether the plan does this now. The reading must be grounded."""
    if reading.task is None or reading.employee is None or reading.wish == "reorder":
        return False
    route = router.plan.route_of(reading.employee)
    if reading.task not in route.tasks:
        return False
    if reading.wish != "move":
        return True
    if reading.direction or not _is_placed(reading):
        return False
    rest = [task for task in route.tasks if task != reading.task]
    first, last = reading.starts or (route.starts[reading.task],) * 2
    return (
        route.tasks.index(reading.task) in positions(reading, rest)
        and first <= route.starts[reading.task] <= last
    )


def anchors(reading: Reading) -> list[str]:
    return [anchor for anchor in (reading.after, reading.before) if anchor and anchor != HOME]


def positions(reading: Reading, rest: list[str]) -> range:
    """Where among these tasks the asked one may go: 0 is first."""
    low = 0 if reading.after in (None, HOME) else rest.index(reading.after or "") + 1
    high = len(rest) if reading.before in (None, HOME) else rest.index(reading.before or "")
    if reading.adjacent:
        low, high = (
            max(low, high) if reading.before else low,
            min(low, high) if reading.after else high,
        )
    return range(low, high + 1)


def require_owner(router: Router, task: str, employee: str | None) -> None:
    """Raises `NotApplicable` unless the task is planned, and for this employee if one is named."""
    owner = router.plan.owner_of.get(task)
    if owner is None:
        whose = f"{employee} does not do {task}: it" if employee else task
        raise NotApplicable(f"{whose} is undone.")
    if employee and task not in router.workday(employee).tasks:
        raise NotApplicable(f"{employee} does not do {task}: {owner} does.")


def require_movable(router: Router, task: str) -> None:
    owner = router.plan.owner_of.get(task)
    if owner and task in router.workday(owner).held:
        start = router.plan.route_of(owner).starts[task]
        now = router.promises.now
        held = "began" if now is not None and start < now else "is pinned"
        raise NotApplicable(f"{task} {held} at {clock(start)} with {owner}, so it stays as it is.")


def _is_placed(reading: Reading) -> bool:
    return any((reading.after, reading.before, reading.direction, reading.starts))


def _require_known_names(router: Router, reading: Reading) -> None:
    day = router.day
    if reading.employee is not None and reading.employee not in day.employee_by_name:
        raise InputError(f"The day has no employee {reading.employee!r}.")
    for task in (reading.task, reading.instead_of, *anchors(reading)):
        if task is not None and task not in day.task_by_id:
            raise InputError(f"The day has no task {task!r}.")
