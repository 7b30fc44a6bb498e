"""Why not, in clock times."""

from collections.abc import Sequence

from assistant.phrasing.routes import position
from assistant.phrasing.words import count, listed, minutes, sentence, span
from wsrp_engine.explain.answer import Bind, Lack, Reason
from wsrp_engine.model.clock import DAY_END, clock
from wsrp_engine.routing.router import Router


def cause(router: Router, reason: Reason, asked: str | None, is_pinned_down: bool = False) -> str:
    """`is_pinned_down` says that the question left one position only, which then goes unsaid."""
    if reason.stranded:
        return (
            f"Without {reason.task}, the rest of {reason.stranded}'s route could not be kept in "
            "its order: by the travel times given, the way round it is slower."
        )
    if reason.lacks:
        also = reason.short_by and reason.candidates == 1
        time = f" Time is short as well, by {minutes(reason.short_by or 0)}." if also else ""
        return _skill(reason) + time
    assert reason.employee
    if reason.task and not router.day.task_by_id[reason.task].windows:
        return f"{reason.task} is never open today."
    if reason.short_by is None:
        if any(bind.what == "appointment" for bind in reason.binds):
            return f"{reason.employee}'s appointments and lunch leave no way through the day."
        return ""
    nearest = "" if is_pinned_down else _nearest(reason, asked)
    return " ".join(filter(None, (nearest, _squeeze(router, reason))))


def conflict(router: Router, reason: Reason) -> str:
    tasks, name = reason.conflict, reason.employee
    if not tasks or reason.lacks or not name or not router.workday(name).tasks:
        return ""
    if len(tasks) == 1:
        return f"{tasks[0]} would not fit {name}'s day even with no other task in it."
    if len(tasks) > len(router.workday(name).tasks) > 1:
        return f"No one task is to blame: it would fit without any one of {name}'s other tasks."
    together = "both" if len(tasks) == 2 else "all of them"
    return f"The clash is between {listed(tasks)}: {name} cannot do {together} in one day."


def lack_in_words(lack: Lack, employee: str) -> str:
    has = f"has level {lack.has}" if lack.has else "does not have that skill"
    return f"{lack.task} needs {lack.skill} level {lack.needs}, and {employee} {has}"


def what_pushes(binds: Sequence[Bind], task: str) -> str:
    """A clause that can follow "because"."""
    origin, at = binds[0], clock(binds[0].at or 0)
    clause = {
        "opens": f"{origin.who} does not open before {at}",
        "shift_start": f"the shift starts at {at}",
        "lunch": f"lunch cannot be over before {at}",
        "appointment": f"an appointment lasts until {at}",
        "pin": f"{origin.who} is pinned at {at}",
        "clock": f"{origin.who} is not free before {at}",
        "asked": f"you asked for {task} to start no earlier than {at}",
    }[origin.what]
    return clause + (" and lunch comes in between" if len(binds) > 1 else "")


def what_pulls(binds: Sequence[Bind], task: str) -> str:
    """A phrase that can come before "it must start by"."""
    origin, at = binds[0], clock(binds[0].at or 0)
    closing = "to" if origin.who == task else f"for {origin.who} to"
    phrase = {
        "closes": f"{closing} end by {at}, when it closes",
        "shift_end": f"to be back by the end of the shift at {at}",
        "lunch": f"for lunch to start by {at}, its latest",
        "appointment": f"to reach the appointment at {at}",
        "pin": f"to keep {origin.who} at {at}",
        "asked": "as you asked",
    }[origin.what]
    return phrase + (", with lunch on the way" if len(binds) > 1 else "")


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
    }
    return listed(
        dict.fromkeys(names[b.what].format(b.who) for b in reason.binds if b.what in names)
    )


def _skill(reason: Reason) -> str:
    assert reason.lacks and reason.employee
    lacks = " ".join(f"{lack_in_words(lack, reason.employee)}." for lack in reason.lacks)
    if reason.candidates == 1:
        return lacks
    return f"Nobody is qualified, and {reason.employee} comes closest: {lacks}"


def _nearest(reason: Reason, asked: str | None) -> str:
    """Which of the ways that were tried the figures are about."""
    order, name = reason.order or (), reason.employee
    who = f"{name} comes closest" if reason.candidates > 1 else "The closest it comes is"
    instead = f" instead of {reason.dropped}" if reason.dropped else ""
    if reason.asked is None:
        return f"{who}{' with' * (reason.candidates > 1)} the order {', '.join(order)}."
    if len(order) == 1 and asked and not instead:
        return f"{who}." if reason.candidates > 1 else ""
    where = position(reason.asked, order)
    return f"{who} with {reason.asked}{instead} {where}."


def _squeeze(router: Router, reason: Reason) -> str:
    assert reason.employee and reason.task and reason.short_by
    assert reason.earliest is not None and reason.latest is not None
    name, task, short = reason.employee, reason.task, minutes(reason.short_by)
    pushes = [bind for bind in reason.binds if bind.pushes]
    pulls = [bind for bind in reason.binds if not bind.pushes]
    first, last = pushes[0], pulls[0]
    if (first.what, last.what) == ("shift_start", "shift_end"):
        shift = span(*router.day.employee_by_name[name].shift)
        lunch = ", lunch" if len(reason.binds) > 2 else ""
        work = count(len(reason.order or ()), "task")
        return (
            f"{name}'s shift ({shift}) is then {short} too short for {work}{lunch} and the travel."
        )
    if (first.what, last.what, first.who, last.who) == ("opens", "closes", task, task):
        window, duration = span(first.at or 0, last.at or 0), router.day.task_by_id[task].duration
        return f"{task} takes {minutes(duration)}, which is more than its window ({window}) holds."
    if not 0 <= reason.latest < reason.earliest <= DAY_END:
        return f"The day is then {short} too short, given {binding_names(reason)}."
    if first.who == task and first.what != "clock":
        earliest = f"{what_pushes(pushes, task)}."
        earliest = sentence(earliest[:-1]) if first.what == "asked" else earliest
    else:
        earliest = (
            f"{name} could start {task} at {clock(reason.earliest)} at the earliest, "
            f"because {what_pushes(pushes, task)}."
        )
    latest = f"{what_pulls(pulls, task)}, {task} must start by {clock(reason.latest)}"
    return f"{earliest} {sentence(f'{latest}: {short} too late')}"
