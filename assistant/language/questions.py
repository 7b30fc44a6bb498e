"""Lines for the assistant to offer, written so that they can be read back on this day."""

import re
from collections.abc import Iterable
from contextlib import suppress

from assistant.language.english import english, forms
from assistant.language.syntax.items import Kind
from assistant.language.syntax.names import given_numbers
from assistant.language.syntax.text import fold, quote
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.clock import DAY_END, clock
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.model.rules import check_plan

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
        return f"{forms.LABELS[kind]} {quote(name)}"
    if name.isascii() and name.isdecimal() and kind in forms.LABELS:
        # "task 7" would find the task with that number, whatever its name.
        taken = day and any(
            n == int(name) and other != name for other, n in given_numbers(day, kind).items()
        )
        return f"{forms.LABELS[kind]} {quote(name) if taken else name}"
    known = english().known
    ordinary = any(word in known for word in re.split("[ -]", fold(name)))
    plain = _CODE.fullmatch(name) or (_WORDS.fullmatch(name) and not ordinary)
    return name if plain else quote(name)


def question_for(reading: Reading, day: Day | None = None) -> str:
    """A line that is read as this. Give the day if a task and an employee may share a name.

    The edits of a what-if are not part of a reading, so it is worded as a "why".
    """

    def task(name: str) -> str:
        return spell(day, Kind.TASK, name)

    def employee_or_kept(name: str) -> str:
        is_task = name != reading.employee and (day is None or name in day.task_by_id)
        return spell(day, Kind.TASK if is_task else Kind.EMPLOYEE, name)

    return forms.question(reading, task, employee_or_kept)


def help_examples(day: Day, plan: Plan) -> list[tuple[str, list[str]]]:
    """Topics with their lines. A line that this day has no names for is left out."""
    fields = _example_fields(day, plan)
    topics = [(topic, _filled(lines, fields)) for topic, lines in forms.HELP.items()]
    topics.insert(0, (forms.FAULTS_TOPIC, _about_faults(day, plan)))
    return [(topic, lines) for topic, lines in topics if lines]


def questions_about(
    day: Day, plan: Plan, *, task: str | None = None, employee: str | None = None
) -> list[str]:
    fields = _named(day, task, employee)
    lines: list[str] = []
    if "task" in fields:
        owner = plan.owner_of.get(task or "")
        if "employee" not in fields and (able := _likeliest(day, plan, str(task))):
            fields |= _named(day, None, able)
        pair = forms.ABOUT_PAIR if employee != owner or employee is None else []
        about = forms.ABOUT_PLANNED_TASK if owner else forms.ABOUT_UNDONE_TASK
        lines += [*pair, *about] if employee else [about[0], *pair[:1], *about[1:]]
    elif "employee" in fields:
        several = len(plan.route_of(str(employee)).visits) > 1
        lines += [*forms.ABOUT_EMPLOYEE, forms.REORDER if several else forms.LITTLE_WORK]
    return _filled(lines, fields)


def what_ifs_about(day: Day, *, task: str | None = None, employee: str | None = None) -> list[str]:
    return _filled([*forms.WHAT_IF_TASK, *forms.WHAT_IF_EMPLOYEE], _named(day, task, employee))


def opening_questions(day: Day, plan: Plan) -> list[str]:
    """A few questions to begin with: one about an undone task, then any about faults."""
    undone = _most_telling_first(day, plan.undone(day))
    lines = []
    if task := next(iter(undone or plan.owner_of), None):
        lines += _filled(forms.ABOUT_PAIR[:1], _named(day, task, _likeliest(day, plan, task)))
    lines += _about_faults(day, plan)
    if undone:
        lines += _filled(forms.ABOUT_UNDONE_TASK[:1], _named(day, undone[:2][-1], None))
    planned = next(iter(plan.owner_of), None)
    lines += _filled(forms.ABOUT_PLANNED_TASK[:1], _named(day, planned, None))
    return lines + forms.ABOUT_PLAN


def _most_telling_first(day: Day, tasks: Iterable[str]) -> list[str]:
    """A short task that someone is qualified for is the likeliest to have a near miss."""

    def rank(id: str) -> tuple[bool, int]:
        task = day.task_by_id[id]
        return all(e.absent or e.lacks(task) for e in day.employees), task.duration

    return sorted(tasks, key=rank)


def _about_faults(day: Day, plan: Plan) -> list[str]:
    return [] if check_plan(day, plan).valid else [forms.ABOUT_FAULTS]


def _named(day: Day, task: str | None, employee: str | None) -> dict[str, str]:
    fields = {}
    if task in day.task_by_id:
        fields["task"] = name_task(day, str(task))
    if employee in day.employee_by_name:
        fields["employee"] = name_employee(day, str(employee))
    return fields


def _filled(lines: Iterable[str], fields: dict[str, str]) -> list[str]:
    filled = []
    for line in lines:
        with suppress(KeyError):
            filled.append(line.format_map(fields))
    return filled


def _likeliest(day: Day, plan: Plan, task: str) -> str | None:
    """Whom a dispatcher would think of: the qualified employee who lives nearest."""
    data = day.task_by_id[task]
    others = [e for e in day.employees if e.name != plan.owner_of.get(task) and not e.absent]
    nearest = min(
        others,
        key=lambda e: (bool(e.lacks(data)), day.minutes_between(e.home, data.place)),
        default=None,
    )
    return nearest.name if nearest else None


def _example_fields(day: Day, plan: Plan) -> dict[str, str]:
    people = sorted(day.employees, key=lambda e: -min(2, len(plan.route_of(e.name).tasks)))
    if not people:
        return {}
    employee = people[0]
    own = plan.route_of(employee.name).tasks
    wanted = plan.undone(day) or [task for task in day.task_by_id if task not in own]
    tasks = dict(zip(("own", "next"), own, strict=False))
    tasks |= dict(zip(["wanted"], wanted, strict=False))
    fields = {
        "employee": name_employee(day, employee.name),
        "time": clock(sum(employee.shift) // 120 * 60),
        "ends": clock(min(DAY_END, employee.shift[1] + _SUPPOSED_MINUTES)),
    }
    if len(people) > 1:
        fields["colleague"] = name_employee(day, people[1].name)
        tasks |= dict(zip(["theirs"], plan.route_of(people[1].name).tasks, strict=False))
    if own and (windows := day.task_by_id[own[0]].windows):
        fields["opens"] = clock(max(0, windows[0][0] - _SUPPOSED_MINUTES))
    return fields | {field: name_task(day, task) for field, task in tasks.items()}
