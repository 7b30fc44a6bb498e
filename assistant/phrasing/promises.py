"""House rules, news that is not applied yet, and what customers must be told."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from assistant.catalogue import say
from assistant.phrasing.changes import edits_in_words
from assistant.phrasing.commitments import upset_commitments
from assistant.phrasing.draft import Draft
from assistant.phrasing.readings import limits_in_words
from assistant.phrasing.routes import break_moves
from assistant.phrasing.tasks import contact
from assistant.phrasing.words import capitalised, clauses, heading, phrase, sentences
from assistant.reply import Focus, Paragraph, Reply
from assistant.state import State
from wsrp_engine.catalogue import at, listed, named
from wsrp_engine.explain.answer import facts
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Change

_NOT_ABOUT_THE_DAY = ("help",)


def tell_rules(draft: Draft, day: Day) -> dict[str, Any]:
    if limits := limits_in_words(day, day.house_rules):
        draft.say("verdict", say("rules-lead"), say("rules-hold", limits=limits))
        draft.suggest([say("try-next-lift-rules")])
    else:
        draft.say("verdict", say("rules-none"), say("rules-hint"))
    return {"rules": facts(day.house_rules)}


def with_news(reply: Reply, state: State, is_told: bool) -> Reply:
    """`is_told` where the reply has just listed all the news."""
    edits = state.news.edits
    if not edits or reply.kind in _NOT_ABOUT_THE_DAY:
        return reply
    news = edits_in_words(state.day, edits)
    note = Paragraph("note", say("news-lead"), say("news-held", edits=news))
    if is_told:
        note = Paragraph("note", body=say("news-stays"))
    elif reply.kind in ("changes", "save", "undo"):
        note = Paragraph("warning", say("news-lead"), say("news-left-out", edits=news))
    data = reply.facts | {"news": [facts(edit) for edit in edits]}
    return replace(with_note(reply, note), facts=data)


def with_note(reply: Reply, *notes: Paragraph) -> Reply:
    """How the line was read stays last."""
    paragraphs = sorted((*reply.paragraphs, *notes), key=lambda p: p.role == "reading")
    return replace(reply, paragraphs=tuple(paragraphs))


def tell_changes(draft: Draft, opening: State, state: State) -> tuple[dict[str, Any], Focus]:
    tasks = dict.fromkeys([*opening.plan.owner_of, *state.plan.owner_of])
    changed = [task for task in tasks if opening.visit(task) != state.visit(task)]
    cancelled = [task for task in changed if task not in state.day.task_by_id]
    now = state.promises.now or 0
    # Whoever has the technician at the door needs no call.
    begun = [task for task in changed if (visit := state.visit(task)) and visit.start < now]
    calls = [task for task in changed if task not in (*cancelled, *begun)]
    calls.sort(key=lambda task: min(v.start for s in (opening, state) if (v := s.visit(task))))
    crew = {
        name: text for name in state.day.employee_by_name if (text := _own(opening, state, name))
    }
    missed = sentences(*upset_commitments(opening.day, state.day))
    if changed or crew or missed:
        draft.say("verdict", capitalised(say("ring-customers", count=len(calls))))
    else:
        draft.say("verdict", say("ring-nothing"))
    for task in calls:
        who = contact(state.day.task_by_id[task])
        name = named("task", task) + (f" ({who})" if who else "")
        draft.say("item", heading(name), _what_to_say(opening, state, task))
    for key, some in (("ring-cancelled", cancelled), ("ring-begun", begun)):
        draft.say("note", body=phrase(key, tasks=some) if some else "")
    draft.say("note", body=missed)
    if crew:
        draft.say("note", say("ring-crew"))
    for name, text in crew.items():
        draft.say("item", heading(named("employee", name)), f"{text}.")
    sides = {"from": opening, "to": state}
    visits = [
        {"task": task, **{side: (v := s.visit(task)) and v._asdict() for side, s in sides.items()}}
        for task in changed
    ]
    return {"visits": visits}, Focus(tuple(crew))


def _what_to_say(opening: State, state: State, task: str) -> str:
    old, new = opening.visit(task), state.visit(task)
    if new is None:
        assert old
        return say("ring-dropped", old=at(old.start))
    words = {"employee": new.employee, "new": at(new.start)}
    if old is None:
        return phrase("ring-booked", **words)
    what = "time" if old.employee == new.employee else "who" if old.start == new.start else "both"
    return phrase(f"ring-{what}", **words, old=at(old.start), old_employee=old.employee)


def _own(opening: State, state: State, name: str) -> str:
    """What this employee must be told of the rest of their day."""
    was, employee = opening.day.employee_by_name[name], state.day.employee_by_name[name]
    old, new, now = opening.plan.route_of(name), state.plan.route_of(name), state.promises.now or 0
    if employee.absent or (old == new and was.shift == employee.shift):
        return ""
    ahead = [visit for visit in new.visits if visit.start >= now]
    parts = []
    if gone := [task for task in old.tasks if task not in new.tasks]:
        parts.append(phrase("ring-gives-up", tasks=gone))
    if any(visit not in old.visits for visit in ahead):
        visits = [phrase("route-visit", task=visit.task, time=at(visit.start)) for visit in ahead]
        parts.append(say("ring-route", visits=listed(visits, most=len(visits))))
    parts += break_moves(opening.day, old, state.day, new, since=now)
    ends: Sequence[Any] = ("shift_start", "shift_end")
    shift = zip(ends, was.shift, employee.shift, strict=True)
    if changes := [Change(what=what, who=name, old=a, new=b) for what, a, b in shift if a != b]:
        parts.append(edits_in_words(state.day, changes))
    return clauses(parts)
