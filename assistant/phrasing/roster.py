"""Who is off, at work, or free."""

from typing import Any

from assistant.catalogue import say
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.words import heading, hours, names, phrase
from assistant.reply import Focus
from wsrp_engine.catalogue import at, between, lasting, named
from wsrp_engine.model.edits import Absence
from wsrp_engine.questions.roster import free_in, longest_waits
from wsrp_engine.questions.workload import Wait

_MOST_ITEMS = 15


def tell_roster(
    draft: Draft, which: str, span: tuple[float, float] | None
) -> tuple[dict[str, Any], Focus]:
    router, now = draft.router, draft.router.promises.now
    day, when = router.day, ""
    if which == "off":
        away = (Absence(who=e.name, since=e.absent_from) for e in day.employees if e.absent)
        items = [(absence.who, "", edit_in_words(day, absence)) for absence in away]
    elif which == "working":
        items = [(name, _title(name), _at_work(draft, name)) for name in router.staff]
    else:
        span = span or (None if now is None else (now, now))
        waits = free_in(router, *span) if span else longest_waits(router)
        items = [(name, _title(name), _spare(wait)) for name, wait in waits]
        when = say("roster-some-time")
        if span:
            key = "roster-at" if span[0] == span[1] else "roster-throughout"
            when = say(key, time=at(span[0]), span=between(*span))
    draft.say("verdict", say(f"roster-{which}", count=len(items), when=when))
    for _, lead, body in items[:_MOST_ITEMS]:
        draft.say("item", lead, f"{body}.")
    everyone = [name for name, _, _ in items]
    if rest := everyone[_MOST_ITEMS:]:
        draft.say("item", body=say("show-also", tasks=names("employee", rest, most=40)))
    if which == "free" and span and span[0] < span[1] and not items:
        _tell_partly_free(draft, span)
    if which == "free":
        draft.say("note", body=say("roster-as-planned"))
    for name in everyone[:1] if which != "off" else ():
        draft.suggest_about("try-next-day", employee=name)
    return {"which": which, "span": span and list(span), "employees": everyone}, Focus()


def _tell_partly_free(draft: Draft, span: tuple[float, float]) -> None:
    """Hardly anyone is free for a whole afternoon, which is seldom what was meant."""
    if waits := longest_waits(draft.router, *span):
        draft.say("note", say("roster-partly"))
    for name, wait in waits[:_MOST_ITEMS]:
        draft.say("item", _title(name), f"{_spare(wait)}.")


def _title(name: str) -> str:
    return heading(named("employee", name))


def _at_work(draft: Draft, name: str) -> str:
    workday = draft.router.workday(name)
    return say("roster-shift", hours=hours(*workday.employee.shift), count=len(workday.tasks))


def _spare(wait: Wait) -> str:
    text = say("roster-spare", length=lasting(wait.idle), hours=between(wait.start, wait.end))
    return phrase("roster-before", spare=text, task=wait.before) if wait.before else text
