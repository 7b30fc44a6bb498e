"""Lines for the assistant to offer, written so that they can be read back on this day."""

import re
from collections.abc import Iterable

from assistant.catalogue import say
from assistant.language import forms
from assistant.language.syntax.items import Kind
from assistant.language.syntax.language import language
from assistant.language.syntax.names import given_numbers
from assistant.language.syntax.text import fold, quote
from wsrp_engine.catalogue import at, speaking, voice
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.rules.checker import check_plan

_CODE = re.compile(r"[A-Za-z]+[-_]?[0-9]+")
_WORDS = re.compile(r"[^\W\d_]{2,}(?:[ -][^\W\d_]{2,})*")
_SUPPOSED_MINUTES = 30


def name_task(day: Day, id: str) -> str:
    """A way to write this id in a line, whatever its shape."""
    return spell(day, Kind.TASK, id)


def name_employee(day: Day, name: str) -> str:
    return spell(day, Kind.EMPLOYEE, name)


def spell(day: Day | None, kind: Kind, name: str) -> str:
    """The bare name where that is safe; otherwise in quotes, labelled if it names two things."""
    if day and name in day.task_by_id and name in day.employee_by_name:
        return say(f"form-label-{kind.lower()}", name=quote(name))
    if name.isascii() and name.isdecimal() and kind in (Kind.TASK, Kind.EMPLOYEE):
        # "task 7" would find the task with that number, whatever its name.
        taken = day and any(
            n == int(name) and other != name for other, n in given_numbers(day, kind).items()
        )
        return say(f"form-label-{kind.lower()}", name=quote(name) if taken else name)
    if _CODE.fullmatch(name):
        return name
    known = language(voice().language).known
    ordinary = any(word in known for word in re.split("[ -]", fold(name)))
    return name if _WORDS.fullmatch(name) and not ordinary else quote(name)


def question_for(reading: Reading, day: Day | None = None) -> str:
    """A line that is read as this. Give the day if a task and an employee may share a name.

    The edits of a what-if are not part of a reading, so it is worded as a "why".
    """

    def task(name: str) -> str:
        return spell(day, Kind.TASK, name)

    def employee_or_kept(name: str) -> str:
        is_task = name != reading.employee and (day is None or name in day.task_by_id)
        return spell(day, Kind.TASK if is_task else Kind.EMPLOYEE, name)

    with speaking(days=day.days if day else None):
        return forms.question(reading, task, employee_or_kept)


def help_examples(day: Day, plan: Plan) -> list[tuple[str, list[str]]]:
    """Topics with their lines. A line that this day has no names for is left out."""
    with speaking(days=day.days):
        fields = _example_fields(day, plan)
    topics = {topic: forms.filled(topic, fields) for topic in forms.HELP_TOPICS}
    topics["faults"] = _about_faults(day, plan)
    return [(say(f"topic-{topic}"), lines) for topic, lines in topics.items() if lines]


def questions_about(
    day: Day, plan: Plan, *, task: str | None = None, employee: str | None = None
) -> list[str]:
    fields = _named(day, task, employee)
    lines: list[str] = []
    if "task" in fields:
        owner = plan.owner_of.get(task or "")
        if "employee" not in fields and (able := _likeliest(day, plan, str(task))):
            fields |= _named(day, None, able)
        pair = forms.filled("pair", fields) if employee != owner or employee is None else []
        about = forms.filled("planned-task" if owner else "undone-task", fields)
        lines += [*pair, *about] if employee else [about[0], *pair[:1], *about[1:]]
    elif "employee" in fields:
        several = len(plan.route_of(str(employee)).visits) > 1
        lines += forms.filled("employee", fields)
        lines += forms.filled("reorder" if several else "little-work", fields)
    return lines


def what_ifs_about(day: Day, *, task: str | None = None, employee: str | None = None) -> list[str]:
    return forms.filled("supposing", _named(day, task, employee))


def opening_questions(day: Day, plan: Plan, *, checked: bool = True) -> list[str]:
    """A few questions to begin with: one about an undone task, then any about faults.

    Checking a large plan for faults takes longer than a refusal may.
    """
    undone = _most_telling_first(day, plan.undone(day))
    lines = []
    if task := next(iter(undone or plan.owner_of), None):
        lines += forms.filled("pair", _named(day, task, _likeliest(day, plan, task)))[:1]
    lines += _about_faults(day, plan) if checked else []
    if undone:
        lines += forms.filled("undone-task", _named(day, undone[:2][-1], None))[:1]
    planned = next(iter(plan.owner_of), None)
    lines += forms.filled("planned-task", _named(day, planned, None))[:1]
    return lines + forms.templates("overview")


def _most_telling_first(day: Day, tasks: Iterable[str]) -> list[str]:
    """A short task that someone is qualified for is the likeliest to have a near miss."""

    def rank(id: str) -> tuple[bool, float]:
        task = day.task_by_id[id]
        return all(e.absent or e.lacks(task) for e in day.employees), task.duration

    return sorted(tasks, key=rank)


def _about_faults(day: Day, plan: Plan) -> list[str]:
    return [] if check_plan(day, plan).valid else list(forms.templates("faults"))


def _named(day: Day, task: str | None, employee: str | None) -> dict[str, str]:
    fields = {}
    if task in day.task_by_id:
        fields["task"] = name_task(day, str(task))
    if employee in day.employee_by_name:
        fields["employee"] = name_employee(day, str(employee))
    return fields


def _likeliest(day: Day, plan: Plan, task: str) -> str | None:
    """Whom a dispatcher would think of: the qualified employee who lives nearest."""
    data = day.task_by_id[task]
    others = [e for e in day.employees if e.name != plan.owner_of.get(task) and not e.absent]
    nearest = min(
        others,
        key=lambda e: (bool(e.lacks(data)), day.remoteness(e.home, data.place)),
        default=None,
    )
    return nearest.name if nearest else None


def _example_fields(day: Day, plan: Plan) -> dict[str, str]:
    people = sorted(day.employees, key=lambda e: -min(2, len(plan.route_of(e.name).tasks)))
    if not people:
        return {}
    employee, horizon = people[0], day.days * DAY_END
    own = plan.route_of(employee.name).tasks
    wanted = plan.undone(day) or [task for task in day.task_by_id if task not in own]
    tasks = dict(zip(("own", "next"), own, strict=False))
    tasks |= dict(zip(["task"], wanted, strict=False))
    fields = {
        "employee": name_employee(day, employee.name),
        "time": at((employee.shift[0] + min(employee.shift[1], horizon)) // 120 * 60),
        "ends": at(min(horizon, employee.shift[1] + _SUPPOSED_MINUTES)),
    }
    if len(people) > 1:
        fields["colleague"] = name_employee(day, people[1].name)
        tasks |= dict(zip(["theirs"], plan.route_of(people[1].name).tasks, strict=False))
    if own and (windows := day.task_by_id[own[0]].windows):
        fields["opens"] = at(max(0, windows[0][0] - _SUPPOSED_MINUTES))
    return fields | {field: name_task(day, task) for field, task in tasks.items()}
