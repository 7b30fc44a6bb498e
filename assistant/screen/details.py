"""The facts of a task or an employee, in a few words each."""

from textual.content import Content

from assistant.catalogue import say
from assistant.phrasing.limits import break_name, limits_in_use
from assistant.phrasing.tasks import contact, of_kind, other_demands, windows_of
from assistant.phrasing.words import hours, phrase
from assistant.screen.scene import Subject
from assistant.state import State
from wsrp_engine.catalogue import between, lasting, named, skill_at, speaking_of, voice
from wsrp_engine.formats.names import printable
from wsrp_engine.model.breaks import breaks_taken
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.itinerary import loads_along
from wsrp_engine.model.plan import Route
from wsrp_engine.model.totals import travel_of, work_of


def details(state: State, subject: Subject, separator: str) -> Content:
    """Faults come first, so that they show where there is little room."""
    is_task, name = subject.kind == "task", subject.name
    faults = [f.message for f in state.check.faults if name == (f.task if is_task else f.employee)]
    with speaking_of(state.day):
        facts = _of_task(state, name) if is_task else _of_employee(state, name)
        title = named("employee", name) if not is_task and name in voice().persons else name
    return Content(separator).join(
        [
            Content.styled(printable(title), "bold"),
            *(Content.styled(printable(f"! {fault}"), "$error") for fault in faults),
            *(Content(printable(fact)) for fact in facts if fact),
        ]
    )


def exists(state: State, subject: Subject) -> bool:
    day = state.day
    return subject.name in (day.task_by_id if subject.kind == "task" else day.employee_by_name)


def demands(day: Day, task: Task) -> list[str]:
    """All but its times."""
    needs = [say("detail-needs", skills=_levels(task.needs))] if task.needs else []
    return [*needs, *other_demands(day, task)]


def opening_hours(day: Day, task: Task) -> str:
    if not task.windows:
        return say("detail-never-open")
    if day.windows_bound == "start":
        return say("demand-window-start", windows=windows_of(day, task))
    return say("detail-open", windows=", ".join(hours(*window) for window in task.windows))


def work_and_travel(work: float, travel: float) -> list[str]:
    """To the minute, since they must fit a line."""
    return [say("detail-work", minutes=round(work)), say("detail-travel", minutes=round(travel))]


def _of_task(state: State, name: str) -> list[str]:
    day, owner = state.day, state.plan.owner_of.get(name)
    task = day.task_by_id[name]
    status, duration = say("detail-undone" if task.offered else "detail-not-offered"), task.duration
    aboard = []
    if owner:
        route, duration = state.plan.route_of(owner), day.employee_by_name[owner].duration_of(task)
        start = route.starts[name]
        status = phrase("detail-visit", employee=owner, hours=between(start, start + duration))
        aboard = _aboard_after(day, route, name)
    return [
        status,
        say("legend-pinned") * (name in state.promises.pinned),
        _other_end(day, name),
        contact(task),
        lasting(duration, short=True),
        opening_hours(day, task),
        *demands(day, task),
        *aboard,
    ]


def _other_end(day: Day, task: str) -> str:
    if task not in day.shipments:
        return ""
    pickup, delivery = day.shipments[task]
    if task == pickup:
        return phrase("detail-delivered-at", task=delivery)
    return phrase("detail-picked-up-at", task=pickup)


def _aboard_after(day: Day, route: Route, task: str) -> list[str]:
    capacity = day.employee_by_name[route.employee].capacity
    load = loads_along(day, route)[1 + [visit.task for visit in route.visits].index(task)]
    return [
        of_kind(say("detail-aboard", used=load.get(kind, 0), limit=limit), kind, len(capacity))
        for kind, limit in capacity.items()
    ]


def _of_employee(state: State, name: str) -> list[str]:
    day, route = state.day, state.plan.route_of(name)
    employee = day.employee_by_name[name]
    return [
        say("detail-absent" if employee.absent else "detail-shift", hours=hours(*employee.shift)),
        _levels(employee.skills),
        *limits_in_use(day, route),
        say("detail-tasks", count=len(route.visits)) * (employee.max_tasks is None),
        *work_and_travel(work_of(day, route), travel_of(day, route)),
        *(f"{break_name(pause)} {between(*span)}" for pause, *span in breaks_taken(day, route)),
        *(f"{say('legend-appointment')} {between(*a.window)}" for a in employee.kept_appointments),
    ]


def _levels(skills: dict[str, int]) -> str:
    """A skill that is only a number would read "2 1"."""
    return ", ".join(
        skill_at(skill, level) if skill.isdecimal() else f"{skill} {level}"
        for skill, level in skills.items()
    )
