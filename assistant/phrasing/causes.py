"""Why not, in clock times."""

from collections.abc import Sequence

from assistant.phrasing.routes import position
from assistant.phrasing.words import capitalised, count, listed, minutes
from wsrp_engine.explain.answer import Bind, Lack, Reason
from wsrp_engine.model.clock import DAY_END, clock, span
from wsrp_engine.routing.router import Router

_MOST_NAMED_BETWEEN = 3


def cause(router: Router, reason: Reason, one_position: bool = False) -> str:
    """`one_position` says that the question left no choice of way, which then goes unsaid."""
    if reason.stranded:
        return (
            f"Without {reason.task}, {reason.stranded} could not keep the rest of that route in "
            "its order: by the travel times given, going by it is a short cut."
        )
    if reason.lacks:
        return _skill(reason)
    if reason.task and not router.day.task_by_id[reason.task].windows:
        return f"{reason.task} is never open today."
    if reason.short_by is None:
        if any(bind.what == "appointment" for bind in reason.binds):
            return f"{reason.employee}'s appointments leave no way through the day."
        return ""
    return " ".join(filter(None, ("" if one_position else _nearest(reason), _miss(router, reason))))


def conflict(router: Router, reason: Reason) -> str:
    tasks, name = reason.conflict, reason.employee
    if not tasks or not name or reason.lacks:
        return ""
    others = [task for task in router.workday(name).tasks if task != tasks[0]]
    if not others:
        return ""
    day = f"{name}'s day" if router.promises.now is None else f"what is left of {name}'s day"
    if len(tasks) == 1:
        return f"{tasks[0]} would not fit {day} even with no other task in it."
    if len(tasks) > len(others) > 1:
        return f"No single task is to blame: {tasks[0]} would fit if any one of the others went."
    together = "they do not both" if len(tasks) == 2 else "they do not all"
    return f"The clash is between {listed(tasks)}: {together} fit {day}."


def lack_in_words(lack: Lack, employee: str) -> str:
    has = f"has level {lack.has}" if lack.has else "does not have that skill"
    return f"{lack.task} needs {lack.skill} level {lack.needs}, and {employee} {has}"


def what_pushes(binds: Sequence[Bind]) -> str:
    """A clause that can follow "because"."""
    origin, at = binds[0], clock(binds[0].at or 0)
    clause = {
        "opens": f"{origin.who} does not open before {at}",
        "shift_start": f"the shift starts at {at}",
        "lunch": f"lunch cannot be over before {at}",
        "appointment": f"an appointment lasts until {at}",
        "pin": f"{origin.who} is pinned at {at}",
        "clock": f"{origin.who} is not free before {at}",
        "asked": f"you asked for {origin.who} to start no earlier than {at}",
    }[origin.what]
    between = _between(binds)
    return f"{clause}, with {between} in between" if between else clause


def what_pulls(binds: Sequence[Bind], task: str) -> str:
    """A phrase that can come before "it must start by"."""
    origin, at = binds[0], clock(binds[0].at or 0)
    subject = "to" if origin.who == task else f"for {origin.who} to"
    phrase = {
        "closes": f"{subject} end by {at}, when it closes",
        "shift_end": f"to be back by the end of the shift at {at}",
        "lunch": f"for lunch to start by {at}, its latest time",
        "appointment": f"to reach the appointment at {at}",
        "pin": f"to keep {origin.who} at {at}",
        "asked": "as you asked",
    }[origin.what]
    between = _between(binds)
    return f"{phrase}, with {between} still to come" if between else phrase


def binding_names(reason: Reason) -> str:
    """What binds, in a few words for a list."""
    names = {
        "opens": "{}'s opening time",
        "closes": "{}'s closing time",
        "shift_start": "the shift",
        "shift_end": "the shift",
        "lunch": "lunch",
        "appointment": "an appointment",
        "pin": "the pin on {}",
        "clock": "the time now",
        "asked": "the time asked for",
    }
    found = (names[bind.what].format(bind.who) for bind in reason.binds if bind.what in names)
    return listed(dict.fromkeys(found))


def _between(binds: Sequence[Bind]) -> str:
    """What takes up the time between the first bind and the task."""
    visits = binds[0].via if binds[0].pushes else binds[0].via[::-1]
    named = [count(len(visits), "visit")] if len(visits) > _MOST_NAMED_BETWEEN else list(visits)
    return listed([*named, "lunch"] if len(binds) > 1 else named)


def _skill(reason: Reason) -> str:
    assert reason.lacks and reason.employee
    lacks = " ".join(f"{lack_in_words(lack, reason.employee)}." for lack in reason.lacks)
    if reason.candidates > 1:
        return f"{reason.employee} lacks the least: {lacks}"
    if reason.short_by:
        return f"{lacks} Time is short as well, by {minutes(reason.short_by)}."
    return lacks


def _nearest(reason: Reason) -> str:
    """Which of the ways that were tried the figures are about."""
    order, name = reason.order or (), reason.employee
    closest = f"{name} comes closest," if reason.candidates > 1 else "It comes closest"
    if reason.asked is None:
        return f"{closest} in the order {', '.join(order)}."
    if len(order) == 1 and not reason.dropped:
        return f"{name} comes closest." if reason.candidates > 1 else ""
    instead = f", and without {reason.dropped}" if reason.dropped else ""
    return f"{closest} with {reason.asked} {position(reason.asked, order)}{instead}."


def _miss(router: Router, reason: Reason) -> str:
    assert reason.employee and reason.task and reason.short_by and reason.order
    assert reason.earliest is not None and reason.latest is not None
    name, task, short = reason.employee, reason.task, minutes(reason.short_by)
    pushes = [bind for bind in reason.binds if bind.pushes]
    pulls = [bind for bind in reason.binds if not bind.pushes]
    first, last = pushes[0], pulls[0]
    if (first.what, last.what) == ("shift_start", "shift_end"):
        shift = span(*router.day.employee_by_name[name].shift)
        lunch = ["lunch"] if len(reason.binds) > 2 else []
        needs = listed([count(len(reason.order), "task"), *lunch, "the travel"])
        return f"{name}'s shift ({shift}) is {short} too short for {needs}."
    if (first.what, last.what, first.who, last.who) == ("opens", "closes", task, task):
        window, duration = span(first.at or 0, last.at or 0), router.day.task_by_id[task].duration
        return f"{task} takes {minutes(duration)}, which is more than its window ({window}) holds."
    if not 0 <= reason.latest < reason.earliest <= DAY_END:
        return f"{name}'s day is {short} too short, given {binding_names(reason)}."
    because = what_pushes(pushes)
    latest = capitalised(what_pulls(pulls, task))
    latest += f", {task} must start by {clock(reason.latest)}"
    if first.who == task and first.what in ("opens", "pin", "asked"):
        because = capitalised(because) if first.what == "asked" else because
        return f"{because}. {latest}, which is {short} sooner."
    earliest = f"{name} could start {task} at {clock(reason.earliest)} at the earliest"
    return f"{earliest}, because {because}. {latest}: {name} would be {short} late."
