"""The frame `edit`: one change to one task or employee, as edits.table picks it."""

from collections.abc import Iterable
from typing import Any

from assistant.catalogue import say
from assistant.language.refusal import Refusal
from assistant.language.requests import Delay
from assistant.language.resolve.clause import Clause
from assistant.language.resolve.times import divide_of, shifts_meant, span_of, time_of
from assistant.language.syntax.items import Kind
from wsrp_engine.model.clock import exact
from wsrp_engine.model.day import Employee, Task
from wsrp_engine.model.edits import Absence, Cancellation, Change, Edit

_WINDOW, _SHIFT = ("opens", "closes"), ("shift_start", "shift_end")


def task_edits(name: str, clause: Clause) -> list[Edit]:
    task, frame = clause.context.task_data(name), clause.decided("task")
    if frame.kind == "cancelled":
        return [Cancellation(who=name)]
    if frame.kind == "duration":
        new = exact(_duration(frame.name, task.duration, clause))
        return [Change(what="duration", who=name, old=task.duration, new=new)]
    index = _which_window(task, frame.name == "closes", clause)
    return _new_ends(name, _WINDOW, task.windows[index], frame.name, clause, window=index)


def employee_edits(name: str, clause: Clause) -> list[Edit | Delay]:
    frame, shifts = clause.decided("employee"), shifts_meant(name, clause)
    if frame.kind == "absent":
        return [Absence(who=shift.name) for shift in shifts]
    if frame.kind in ("level", "limit"):
        read = _levels if frame.kind == "level" else _limit
        return [change for shift in shifts for change in read(shift, clause)]
    employee = shifts[0] if len(shifts) == 1 else clause.context.one_shift(name)
    name, shift = employee.name, employee.shift
    if frame.kind == "away":
        what: Any = frame.name
        time = divide_of(clause.all("<point> <half-day>")[0], clause)
        return [Change(what=what, who=name, old=shift[_SHIFT.index(what)], new=time)]
    if frame.kind == "delay":
        return [*_new_ends(name, _SHIFT, shift, _SHIFT[0], clause), Delay(name, amount_of(clause))]
    return [*_new_ends(name, _SHIFT, shift, frame.name, clause)]


def amount_of(clause: Clause) -> float:
    amounts = clause.all("amount")
    if len(amounts) != 1:
        raise clause.misplaced(amounts) if amounts else Refusal("how-much")
    return amounts[0].values[0].minutes


def _duration(way: str, old: float, clause: Clause) -> float:
    if way in ("double", "half"):
        return 2 * old if way == "double" else old - old // 2
    if way == "total":
        return clause.items("edit.total")[-1].minutes
    amount = amount_of(clause)
    return {"longer": old + amount, "shorter": old - amount}.get(way, amount)


def _new_ends(
    who: str, ends: Iterable[Any], old: tuple[float, float], which: str, clause: Clause, **more: Any
) -> list[Edit]:
    """`which` is one of the two ends of a window or a shift, "both", or "span" for new times."""
    span = span_of(clause.all("time.span")[0], clause) if which == "span" else None
    changes = [
        Change(what=end, who=who, old=old[side], new=new, **more)
        for side, end in enumerate(ends)
        if which in (end, "both", "span")
        for new in [span[side] if span else _new_time(old[side], clause, 2 * side - 1)]
    ]
    return [change for change in changes if change.minutes] or [changes[0]]


def _new_time(old: float, clause: Clause, outwards: int) -> float:
    """`outwards` is the sign of a move that makes the window or the shift longer."""
    if points := clause.all("<point> time.span"):
        if len(points) > 1 or clause.fits("amount"):
            raise clause.misplaced(clause.all("<point> time.span amount"))
        *was, new = (time_of(item, clause, old) for item in points[0].values)
        # "from 12:30 to 12:00"
        if was not in ([], [old]):
            raise clause.misplaced(points)
        return new
    signs = [sign for sign, words in ((-1, "<sooner>"), (1, "<later>")) if clause.fits(words)]
    lengths = (outwards, "edit.longer/overtime"), (-outwards, "edit.shorter")
    signs = signs or [sign for sign, words in lengths if clause.fits(words)][:1]
    if len(signs) != 1:
        raise Refusal("how-much")
    return exact(old + signs[0] * amount_of(clause))


def _which_window(task: Task, closes: bool, clause: Clause) -> int:
    """The one that is named, or the one whose end has least far to go."""
    count = len(task.windows)
    named = [item.number for item in clause.items("edit.window")]
    if count == 0 or any(not 1 <= number <= count for number in named):
        raise Refusal("no-such-window", task.id, count=count)
    if named or count == 1:
        return named[0] - 1 if named else 0
    times = [time_of(item, clause) for item in clause.items("<point> time.span")]
    if not times:
        raise Refusal("which-window", task.id, count=count)

    def distance(index: int) -> tuple[bool, float]:
        start, end = window = task.windows[index]
        return times[0] < start if closes else times[0] > end, abs(window[closes] - times[0])

    return min(range(count), key=distance)


def skills_and_levels(clause: Clause) -> tuple[list[str], list[int]]:
    items = clause.items("edit.new/level/skill")
    named = [item for item in items if not item.is_a(Kind.NUMBER)]
    skills = [clause.context.one(Kind.SKILL, item, item.names[Kind.SKILL]) for item in named]
    return skills, [item.number for item in items if item not in named]


def _levels(employee: Employee, clause: Clause) -> list[Change]:
    context, (skills, levels) = clause.context, skills_and_levels(clause)
    if len(skills) > 1 or len(levels) > 1:
        raise clause.misplaced(clause.all("<of-skill>"))
    task = clause.the_task() or context.memory.task
    needs = context.task_data(task).needs if task else {}
    wanted = employee.lacks(context.task_data(task)) if task else {}
    if levels or skills or clause.fits("edit.level-up"):
        own = [skill for skill, level in employee.skills.items() if [level] != levels]
        candidates = skills or [*wanted] or [*needs] or own or context.names.skills
        if len(candidates) != 1:
            raise Refusal("which-skill")
        skill = candidates[0]
        higher = employee.skills.get(skill, 0) + 1
        unnamed = higher if clause.fits("edit.level-up") else wanted.get(skill, higher)
        wanted = {skill: levels[0] if levels else unnamed}
    if not wanted:
        raise Refusal("qualified-already", employee.name, task=task or context.task())
    return [
        Change(what="level", who=employee.name, old=employee.skills.get(s, 0), new=new, skill=s)
        for s, new in wanted.items()
    ]


def _limit(employee: Employee, clause: Clause) -> list[Change]:
    phrase = clause.all("<of-limit>")[0]
    what: Any = phrase.tag.removeprefix("edit.").replace("-", "_")
    load = _which_load(employee, clause) if what == "capacity" else None
    old = employee.capacity.get(load or "") if what == "capacity" else getattr(employee, what)
    if old is None:
        raise Refusal("no-such-limit", employee.name, limit=what.replace("_", "-"))
    figure = [item for item in phrase.values if not item.is_a(Kind.LOAD, Kind.ORDINAL)][-1]
    new = figure.minutes if what == "max_travel" else figure.number
    if clause.fits("edit.longer") or figure.is_a(Kind.MORE):
        new = old + new
    elif clause.fits("edit.shorter") or figure.is_a(Kind.LESS):
        new = max(0, old - new)
    return [Change(what=what, who=employee.name, old=old, new=new, load=load)]


def _which_load(employee: Employee, clause: Clause) -> str | None:
    context, kinds = clause.context, list(employee.capacity)
    for item in clause.items("edit.capacity"):
        if item.is_a(Kind.LOAD):
            return context.one(Kind.LOAD, item, item.names[Kind.LOAD])
        if item.is_a(Kind.ORDINAL):
            return kinds[item.number - 1] if 1 <= item.number <= len(kinds) else None
    if len(kinds) < 2:
        return next(iter(kinds), None)
    figure = clause.items("edit.capacity")[-1]
    ways = [
        say("form-of-load", amount=figure.number, rank=rank)
        if kind.isdecimal()
        else f"{figure.number} {context.spell(Kind.LOAD, kind)}"
        for rank, kind in enumerate(kinds, 1)
    ]
    raise Refusal("which-load", employee.name, choices=context.rewordings(figure, ways))
