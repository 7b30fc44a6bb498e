"""What a task asks for, and whom it is for."""

from collections.abc import Mapping

from assistant.catalogue import say
from assistant.phrasing.words import hours, phrase, sentences
from wsrp_engine.catalogue import at, lasting, listed, named, skill_at
from wsrp_engine.model.clock import DAY_END, OPEN_END
from wsrp_engine.model.day import Day, Employee, Task


def demands(day: Day, task: Task, employee: Employee | None = None) -> str:
    """Clauses with the task as their subject: "takes 40 minutes and is open 08:00-12:00"."""
    duration = employee.duration_of(task) if employee else task.duration
    parts = [say("demand-duration", length=lasting(duration))]
    if not task.windows:
        parts.append(say("demand-never-open"))
    elif not is_always_open(day, task):
        parts.append(say(f"demand-window-{day.windows_bound}", windows=windows_of(day, task)))
    if task.needs:
        parts.append(say("demand-skills", levels=listed(levels(task.needs))))
    return listed([*parts, *other_demands(day, task)])


def other_demands(day: Day, task: Task) -> list[str]:
    """Beyond its time and its skills."""
    parts = [say("demand-setup", length=lasting(task.setup))] if task.setup else []
    for way, load in (("delivery", task.delivery), ("pickup", task.pickup)):
        if any(load.values()):
            kinds = len({*load, *(kind for e in day.employees for kind in e.capacity)})
            amounts = (of_kind(str(n), kind, kinds) for kind, n in load.items() if n)
            parts.append(say(f"demand-load-{way}", load=listed(amounts)))
    if task.priority:
        parts.append(say("demand-priority", priority=task.priority))
    if task.only:
        parts.append(phrase("demand-only", employees=task.only))
    if task.never:
        parts.append(phrase("demand-never", employees=task.never))
    return parts


def is_always_open(day: Day, task: Task) -> bool:
    return task.windows in (((0, DAY_END * day.days),), ((0, OPEN_END),))


def windows_of(day: Day, task: Task) -> str:
    """As its file means them: the hours of the whole visit, or of its start."""
    if day.windows_bound == "visit":
        return listed(hours(*window) for window in task.windows)
    return listed((_start_window(*window) for window in task.windows), joint="or")


def levels(skills: Mapping[str, int]) -> list[str]:
    return [skill_at(skill, level) for skill, level in skills.items()]


def of_kind(text: str, kind: str | None, kinds: int) -> str:
    """Names the kind of load, unless it is the only one and has only a number."""
    if kind is None or (kind.isdecimal() and kinds <= 1):
        return text
    return say("load-numbered" if kind.isdecimal() else "load-named", text=text, kind=kind)


def contact(task: Task) -> str:
    return ", ".join(filter(None, (task.customer, task.address, task.phone)))


def background(day: Day, task: Task, is_planned: bool) -> str:
    """What any answer about this task should add."""
    ends = day.shipments.get(task.id)
    return sentences(
        "" if is_planned or task.offered else phrase("task-not-offered", task=task.id),
        phrase("task-shipment", pickup_task=ends[0], delivery_task=ends[1]) if ends else "",
        contact(task) and say("task-contact", task=named("task", task.id), contact=contact(task)),
    )


def _start_window(opens: float, closes: float) -> str:
    if closes >= OPEN_END:
        return hours(opens, closes)
    shape = "at" if opens == closes else "between" if opens else "by"
    first = at(opens, dated=opens // DAY_END != closes // DAY_END)
    return say(f"start-window-{shape}", first=first, last=at(closes))
