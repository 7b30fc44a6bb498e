"""What a wish takes for granted, held against the plan before any search."""

from wsrp_engine.catalogue import at, named, say
from wsrp_engine.errors import InputError, NotApplicable
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.search.router import Router


def grounded(router: Router, reading: Reading) -> Reading:
    """The same wish with its employee filled in where the plan settles that.

    A wish about a task that this employee has already comes back as a move, unless it asks for
    nothing but the task. Raises `NotApplicable` on a false premise.
    """
    _require_known_names(router, reading)
    day, owner_of = router.day, router.plan.owner_of
    task, employee = reading.task, reading.employee
    if reading.wish == "move":
        if task is None:
            raise NotApplicable(say("premise-name-the-task"))
        employee = require_owner(router, task, employee)
    for other in filter(None, (reading.instead_of, *anchors(reading))):
        if other == task or (other == reading.instead_of and task in day.both_ends(other)):
            raise NotApplicable(say("premise-itself", task=named("task", other)))
        employee = require_owner(router, other, employee)
    for anchor in anchors(reading) if reading.instead_of else ():
        if reading.instead_of in day.both_ends(anchor):
            raise NotApplicable(say("premise-dropped-anchor", task=named("task", anchor)))
    if employee and all(day.employee_by_name[name].absent for name in day.shifts_of(employee)):
        raise NotApplicable(say("premise-absent", who=named("employee", employee)))
    now = router.promises.now
    if reading.starts and now is not None and reading.starts[1] < now:
        raise NotApplicable(say("premise-time-passed", now=at(now)))
    wish = reading.wish
    if task and task in owner_of:
        employee = employee or owner_of[task]
        holder = _holder(router, task, employee)
        if holder and wish == "assign" and _is_placed(reading):
            wish, employee = "move", holder
    if reading.direction and wish != "move":
        raise NotApplicable(say("premise-direction", direction=reading.direction))
    return reading.model_copy(update={"wish": wish, "employee": employee})


def granting(router: Router, reading: Reading) -> str | None:
    """The employee whose route does this now, if any. The reading must be grounded."""
    if reading.task is None or reading.employee is None or reading.wish == "reorder":
        return None
    holder = _holder(router, reading.task, reading.employee)
    if holder is None or reading.wish != "move":
        return holder
    if reading.direction or not _is_placed(reading):
        return None
    route = router.plan.route_of(holder)
    rest = [task for task in route.tasks if task != reading.task]
    first, last = reading.starts or (route.starts[reading.task],) * 2
    is_in_place = route.tasks.index(reading.task) in positions(reading, rest)
    return holder if is_in_place and first <= route.starts[reading.task] <= last else None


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


def require_owner(router: Router, task: str, employee: str | None) -> str:
    """Who does the task. Raises `NotApplicable` unless it is planned, for this person if named."""
    owner = router.plan.owner_of.get(task)
    names = {"task": named("task", task), "who": named("employee", employee or "")}
    if owner is None:
        raise NotApplicable(
            say("premise-not-theirs-undone" if employee else "premise-undone", **names)
        )
    if holder := _holder(router, task, employee or owner):
        return holder
    raise NotApplicable(say("premise-not-theirs", owner=named("employee", owner), **names))


def require_movable(router: Router, task: str, stays: bool = False) -> None:
    """Unless it `stays` with its employee, the other end of its shipment must be free too."""
    for end in (task,) if stays else router.day.both_ends(task):
        if owner := router.plan.owner_of.get(end):
            workday = router.workday(owner)
            if end in workday.begun or end in router.promises.pinned:
                raise NotApplicable(
                    say(
                        "premise-began" if end in workday.begun else "premise-pinned",
                        task=named("task", end),
                        start=at(workday.route.starts[end]),
                        who=named("employee", owner),
                    )
                )


def _holder(router: Router, task: str, person: str) -> str | None:
    shifts = router.day.shifts_of(person)
    return next((name for name in shifts if task in router.workday(name).tasks), None)


def _is_placed(reading: Reading) -> bool:
    return any((reading.after, reading.before, reading.direction, reading.starts))


def _require_known_names(router: Router, reading: Reading) -> None:
    day = router.day
    if reading.employee is not None and not day.shifts_of(reading.employee):
        raise InputError(say("premise-no-employee", name=repr(reading.employee)))
    for task in (reading.task, reading.instead_of, *anchors(reading)):
        if task is not None and task not in day.task_by_id:
            raise InputError(say("premise-no-task", name=repr(task)))
