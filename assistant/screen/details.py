"""The facts of a task or an employee, in a few words each."""

from textual.content import Content

from assistant.screen import words
from assistant.screen.scene import Subject
from assistant.state import State
from wsrp_engine.formats.names import printable
from wsrp_engine.model.clock import span
from wsrp_engine.model.day import Task
from wsrp_engine.model.itinerary import lunch_time, travel_of, work_of


def details(state: State, subject: Subject, separator: str) -> Content:
    """Faults come first, so that they show where there is little room."""
    is_task, name = subject.kind == "task", subject.name
    faults = [f.message for f in state.check.faults if name == (f.task if is_task else f.employee)]
    facts = _of_task(state, name) if is_task else _of_employee(state, name)
    return Content(separator).join(
        [
            Content.styled(printable(name), "bold"),
            *(Content.styled(printable(f"! {fault}"), "$error") for fault in faults),
            *(Content(printable(fact)) for fact in facts if fact),
        ]
    )


def exists(state: State, subject: Subject) -> bool:
    day = state.day
    return subject.name in (day.task_by_id if subject.kind == "task" else day.employee_by_name)


def demands(task: Task, with_windows: bool = True) -> list[str]:
    facts = [words.MINUTES.format(minutes=task.duration)]
    facts += [opening_hours(task)] * (with_windows or not task.windows)
    return facts + [words.NEEDS.format(skills=_levels(task.needs))] * bool(task.needs)


def opening_hours(task: Task) -> str:
    windows = ", ".join(span(*window) for window in task.windows)
    return words.OPEN.format(windows=windows) if windows else words.NEVER_OPEN


def _of_task(state: State, name: str) -> list[str]:
    task, owner = state.day.task_by_id[name], state.plan.owner_of.get(name)
    status = words.IS_UNDONE
    if owner:
        start = state.plan.route_of(owner).starts[name]
        status = words.DONE_BY.format(employee=owner, span=span(start, start + task.duration))
    return [status, words.PINNED * (name in state.promises.pinned), *demands(task)]


def _of_employee(state: State, name: str) -> list[str]:
    day, route = state.day, state.plan.route_of(name)
    employee, lunch = day.employee_by_name[name], lunch_time(day, route)
    return [
        words.ABSENT if employee.absent else words.SHIFT.format(span=span(*employee.shift)),
        _levels(employee.skills),
        words.TASKS.format(count=len(route.visits)),
        words.WORK.format(minutes=work_of(day, route)),
        words.TRAVEL.format(minutes=travel_of(day, route)),
        f"{words.LUNCH} {span(*lunch)}" if lunch else "",
        *(f"{words.APPOINTMENT} {span(*a.window)}" for a in employee.appointments),
    ]


def _levels(skills: dict[str, int]) -> str:
    return ", ".join(f"{skill} {level}" for skill, level in skills.items())
