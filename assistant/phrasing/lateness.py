"""Why time is short, in clock times: what holds a task back, and what needs it early."""

from collections.abc import Sequence

from assistant.catalogue import say
from assistant.phrasing.words import capitalised, hours, phrase
from wsrp_engine.catalogue import at, lasting, listed, named
from wsrp_engine.explain.answer import Bind, Reason
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import LIMITS
from wsrp_engine.model.places import ANYWHERE

_MOST_NAMED_BETWEEN = 3


def lateness(day: Day, reason: Reason) -> str:
    assert reason.employee and reason.task and reason.short_by
    assert reason.earliest is not None and reason.latest is not None
    employee, task = day.employee_by_name[reason.employee], reason.task
    words = {"employee": employee.name, "task": task, "short": lasting(reason.short_by)}
    pushes, pulls = (binds_on_time(reason, pushing) for pushing in (True, False))
    if not (pushes and pulls):
        return phrase("late-day", **words)
    first, last = pushes[0], pulls[0]
    if (first.what, last.what) == ("shift_start", "shift_end"):
        tasks = say("some-tasks", count=len(reason.order or ()))
        needs = listed([tasks, *_pauses([*pushes, *pulls]), say("late-the-travel")])
        return phrase("late-shift", **words, shift=hours(*employee.shift), needs=needs)
    is_own_window = (first.what, last.what, first.who, last.who) == ("opens", "closes", task, task)
    if is_own_window and day.windows_bound == "visit":
        length = lasting(employee.duration_of(day.task_by_id[task]))
        window = hours(first.at or 0, last.at or 0)
        return phrase("late-window", **words, length=length, window=window)
    if not 0 <= reason.latest < reason.earliest <= day.days * DAY_END:
        return phrase("late-day-given", **words, binds=binding_names(reason))
    because = what_pushes(pushes)
    latest = phrase(
        "late-latest",
        why=capitalised(what_pulls(day, pulls, task, employee.name)),
        task=task,
        time=at(reason.latest),
    )
    if first.who == task and first.what in ("opens", "pin", "drift", "asked"):
        because = capitalised(because) if first.what == "asked" else because
        return phrase("late-sooner", **words, because=because, latest=latest)
    return phrase("late-by", **words, time=at(reason.earliest), because=because, latest=latest)


def binds_on_time(reason: Reason, pushing: bool) -> list[Bind]:
    """Those that set the earliest start, or else the latest. The chain begins at the first."""
    timed = (bind for bind in reason.binds if bind.what not in ("level", *LIMITS))
    return [bind for bind in timed if bind.pushes == pushing]


def what_pushes(binds: Sequence[Bind]) -> str:
    """A clause that can follow "because"."""
    who, time = binds[0].who, at(binds[0].at or 0)
    clause = phrase(f"pushes-{binds[0].what}", task=who, employee=who, time=time)
    between = _between(binds)
    return say("with-between", clause=clause, between=between) if between else clause


def what_pulls(day: Day, binds: Sequence[Bind], task: str, employee: str) -> str:
    """A phrase that can come before "it must start by"."""
    origin = binds[0]
    what: str = origin.what
    if what == "closes":
        what = f"{day.windows_bound}-{'own' if origin.who == task else 'other'}"
    elif what == "shift_end" and day.employee_by_name[employee].end_place == ANYWHERE:
        what = "open-route"
    clause = phrase(f"pulls-{what}", task=origin.who, time=at(origin.at or 0))
    between = _between(binds)
    return say("with-to-come", clause=clause, between=between) if between else clause


def binding_names(reason: Reason) -> str:
    """What binds, in a few words for a list."""
    binds = (*binds_on_time(reason, True), *binds_on_time(reason, False))
    return listed(dict.fromkeys(phrase(f"binding-{bind.what}", task=bind.who) for bind in binds))


def _between(binds: Sequence[Bind]) -> str:
    """What takes up the time between the first bind and the task."""
    visits = binds[0].via if binds[0].pushes else binds[0].via[::-1]
    stops = [named("task", visit) for visit in visits]
    if len(visits) > _MOST_NAMED_BETWEEN:
        stops = [say("some-visits", count=len(visits))]
    return listed([*stops, *_pauses(binds[1:])])


def _pauses(binds: Sequence[Bind]) -> list[str]:
    kinds = [bind.what for bind in binds]
    lunch = [say("binding-lunch")] if "lunch" in kinds else []
    return lunch + ([say("some-breaks", count=kinds.count("break"))] if "break" in kinds else [])
