"""All that the tables can know of the day and the conversation: marks of phrases, and facts."""

from collections.abc import Callable
from typing import Literal

from assistant.language import requests
from assistant.language.memory import subject_of
from assistant.language.resolve.clause import Clause
from assistant.language.resolve.exchanges import crossed
from assistant.language.resolve.lookups import again, overview, with_limits
from assistant.language.resolve.times import time_of
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Item, Kind
from wsrp_engine.model.edits import Edit

_MOST_OFFERS = 4


def _owners(phrase: Phrase, clause: Clause) -> list[str | None]:
    context = clause.context
    return [context.owner(context.task(item)) for item in phrase.values or (None,)]


def _person(phrase: Phrase, clause: Clause) -> str:
    return clause.employee(phrase.values[0])


def _has(phrase: Phrase, kind: Kind) -> bool:
    return any(item.is_a(kind) for item in phrase.values)


def _is_offer(phrase: Phrase, kind: Kind) -> bool:
    return any(item.is_a(kind) and 1 <= item.number <= _MOST_OFFERS for item in phrase.values)


def _is_in_route(phrase: Phrase, clause: Clause) -> bool:
    """Of the employee who is named, or else of anyone."""
    owner = _owners(phrase, clause)[0]
    return owner in clause.employees if clause.employees else owner is not None


def _is_in_the_way(phrase: Phrase, clause: Clause) -> bool:
    wish, owner = clause.context.memory.open_wish, _owners(phrase, clause)[0]
    return bool(wish and owner and wish.employee in (owner, None) and not wish.reordering)


def _is_wished(phrase: Phrase, clause: Clause) -> bool:
    wish = clause.context.memory.open_wish
    return wish is not None and wish.task == clause.task_of(phrase)


def _holds(phrase: Phrase, clause: Clause) -> bool:
    task = clause.tasks[0] if clause.tasks else clause.context.memory.task
    return clause.context.owner(task) == _person(phrase, clause)


def _is_taker(phrase: Phrase, clause: Clause) -> bool:
    context, person = clause.context, _person(phrase, clause)
    if clause.employees or not (clause.tasks or context.memory.wish):
        return person in clause.employees
    if clause.tasks:
        return person in map(context.owner, clause.tasks)
    return context.memory.wish is not None and person == context.memory.wish.receiver(context.plan)


def _is_recalled(phrase: Phrase, clause: Clause) -> bool:
    last = {clause.context.memory.task, clause.context.memory.employee}
    return any(last.intersection(names) for item in phrase.values for names in item.names.values())


def _is_opening(phrase: Phrase, clause: Clause) -> bool:
    at = clause.phrases.index(phrase)
    return not at or clause.takes("<joint> <name> person.for reply", clause.phrases[at - 1])


def _is_beside(phrase: Phrase, clause: Clause) -> bool:
    earlier = clause.phrases[clause.phrases.index(phrase) - 1]
    return not clause.context.line[earlier.end : phrase.start].strip()


def _number_is(item: Item, clause: Clause) -> Literal["task", "hour", "either"]:
    context = clause.context
    tasks = context.names.numbered(Kind.TASK, item.number)
    if clause.fits("<timely>") or not tasks:
        return "hour"
    assert item.moment is not None
    time = item.moment.nearest(context.midday)
    is_worked = any(e.shift[0] <= time <= e.shift[1] for e in context.day.employees)
    # Whoever writes one task as a bare number writes the other so too.
    if clause.fits("task:number") or not is_worked:
        return "task"
    asked = clause.tasks[0] if clause.tasks else context.memory.task
    employees = clause.employees or [context.owner(asked) or context.memory.employee or ""]
    anchors = [context.visit(task)[0] for task in tasks if context.owner(task) in employees]
    if asked and anchors and context.owner(asked) not in employees:
        # Of a task that must be done by 11:00, "before 10" is not about a T10 in the afternoon.
        windows = context.task_data(asked).windows
        opens = [any(a <= moment <= b for a, b in windows) for moment in (time, *anchors)]
        return "hour" if opens[0] and not any(opens[1:]) else "either"
    return "either" if anchors else "hour"


def _numbers_are(phrase: Phrase, clause: Clause) -> set[str]:
    hours = all(item.is_a(Kind.HOUR) for item in phrase.values)
    return {_number_is(item, clause) for item in phrase.values if hours}


MARKS: dict[str, Callable[[Phrase, Clause], object]] = {
    # It holds something; no pronoun; a name of the day; a bare number; what could be an hour.
    "filled": lambda p, c: p.values,
    "named": lambda p, c: p.values and not any(item.is_pronoun for item in p.values),
    "known": lambda p, c: any(any(item.names.values()) for item in p.values),
    "number": lambda p, c: _has(p, Kind.NUMBER),
    "clock": lambda p, c: _has(p, Kind.HOUR),
    # It names the task or the employee that came up last.
    "recalled": _is_recalled,
    # Its number could be that of an offer, or of an employee.
    "rank": lambda p, c: _is_offer(p, Kind.RANK),
    "small": lambda p, c: _is_offer(p, Kind.NUMBER),
    "employee-number": lambda p, c: (
        _has(p, Kind.NUMBER) and c.context.names.numbered(Kind.EMPLOYEE, p.values[0].number)
    ),
    # Its bare numbers are hours, or may be tasks just as well.
    "hour": lambda p, c: "hour" in _numbers_are(p, c),
    "either": lambda p, c: _numbers_are(p, c) == {"either"},
    # Where it stands in the line.
    "inside": lambda p, c: any(o.start <= p.start < o.end for o in c.cut(c.phrases.index(p))[0]),
    "beside": _is_beside,
    "opening": _is_opening,
    "reported": lambda p, c: p.reported,
    # Of a task.
    "planned": lambda p, c: all(_owners(p, c)),
    "undone": lambda p, c: not any(_owners(p, c)),
    "theirs": lambda p, c: _owners(p, c) == c.employees,
    "in-route": _is_in_route,
    "wished": _is_wished,
    "in-the-way": _is_in_the_way,
    # Of an employee: has the task in question, has the one to drop, or is the only one named.
    "holds": _holds,
    "gives-up": lambda p, c: any(_owners(d, c) == [_person(p, c)] for d in c.all("drop:filled")),
    # The wish, of this line or the last, is for them.
    "taker": _is_taker,
    "sole": lambda p, c: c.employees in ([], [_person(p, c)]),
}


def _is_as_planned(clause: Clause) -> bool:
    tasks = clause.tasks or [clause.context.memory.task or ""]
    owners = map(clause.context.owner, tasks)
    return any(owner and clause.employees in ([], [owner]) for owner in owners)


def _has_one_negation_each(clause: Clause) -> bool:
    """A line may ask the same "why not" twice over."""
    questions = clause.split("pause")
    if any(part.fits("not|undone !ask.why") for part in questions):
        questions = [clause]
    # "Left without a technician" is one negation, and "the undone tasks" is none.
    return not any(part.fits("two(not)\nnot undone task") for part in questions)


def _times_and_windows(clause: Clause) -> list[tuple[float, tuple[tuple[float, float], ...]]]:
    task = clause.context.task_data(clause.the_task() or clause.context.task())
    items = (item for item in clause.items("time") if item.moment)
    return [(time_of(item, clause), task.windows) for item in items]


def _is_outside_window(clause: Clause) -> bool:
    times = _times_and_windows(clause)
    return len(times) == 1 and not any(a <= times[0][0] <= b for a, b in times[0][1])


def _is_after_offers(clause: Clause) -> bool:
    memory = clause.context.memory
    asked = memory.question or memory.wish or memory.edits
    return bool(asked) and not isinstance(asked, requests.Show)


def _last_edit(clause: Clause) -> Edit | None:
    memory = clause.context.memory
    return memory.edits[-1] if memory.edits and memory.amended == "edits" else None


def _spoke_of_theirs(clause: Clause) -> bool:
    task = clause.context.spoken_of
    owner = clause.context.owner(task)
    return bool(owner) and task not in clause.tasks and owner == clause.the_employee()


def _is_still_on_the_wish(clause: Clause) -> bool:
    memory = clause.context.memory
    wished = memory.wish and memory.wish.task
    return not wished or memory.task in (wished, None)


FACTS: dict[str, Callable[[Clause], object]] = {
    # The conversation so far.
    "after-wish": lambda c: c.context.memory.wish,
    "after-lookup": lambda c: c.context.memory.question,
    "after-task": lambda c: c.context.memory.task,
    "after-news": lambda c: c.context.memory.supposed.news,
    "after-keep": lambda c: c.context.memory.amended == "keep",
    "after-pin": lambda c: c.context.memory.amended == "pin",
    "after-unpin": lambda c: c.context.memory.amended == "unpin",
    "after-roster": lambda c: getattr(c.context.memory.question, "which", None) == "free",
    "after-save": lambda c: c.context.memory.amended == "save",
    "after-what-if": lambda c: c.context.memory.alone,
    "after-edit": _last_edit,
    "after-task-edit": lambda c: (e := _last_edit(c)) and e.what != "new" and subject_of(e)[0],
    "after-employee-edit": lambda c: (e := _last_edit(c)) and subject_of(e)[1],
    "after-offers": _is_after_offers,
    "after-overview": overview,
    "after-limitable": with_limits,
    "still-on-the-wish": _is_still_on_the_wish,
    "repeats": again,
    "supposing": lambda c: c.context.supposing,
    "amending": lambda c: c.context.amending,
    # The clause.
    "only-signs": lambda c: set(c.context.line.strip()) == {"?"},
    "names": lambda c: any(i.names or i.number or i.minutes for p in c for i in p.values),
    "several-tasks": lambda c: len(c.tasks) > 1,
    "several-names": lambda c: len(c.tasks + c.employees) > 1,
    "one-negation-each": _has_one_negation_each,
    # The plan.
    "as-planned": _is_as_planned,
    "about-undone": lambda c: c.context.owner(c.the_task() or c.context.task()) is None,
    "spoke-of-theirs": _spoke_of_theirs,
    "crossed": crossed,
    "outside-window": _is_outside_window,
    "before-it-opens": lambda c: any(
        all(time < opens for opens, _ in windows) for time, windows in _times_and_windows(c)
    ),
}
