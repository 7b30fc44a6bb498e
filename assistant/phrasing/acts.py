"""What is said when the conversation changes something, or cannot."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

from assistant.catalogue import say
from assistant.language.questions import help_examples
from assistant.phrasing.changes import edits_in_words
from assistant.phrasing.commitments import upset_commitments
from assistant.phrasing.gains import difference, effect, totals, totals_in_words
from assistant.phrasing.words import names, phrase, sentences
from assistant.reply import Focus, Paragraph, Reply
from assistant.state import Offer, State
from wsrp_engine.catalogue import at, listed
from wsrp_engine.explain.answer import Outcome, facts
from wsrp_engine.model.plan import Promises


def error(kind: str, message: str, suggestions: Sequence[str] = ()) -> Reply:
    paragraphs = [Paragraph("warning", body=message)]
    if suggestions:
        paragraphs += [Paragraph("note", body=say("act-could-ask"))]
        paragraphs += [Paragraph("item", body=line) for line in suggestions]
    data = {"error": {"kind": kind, "message": message, "suggestions": list(suggestions)}}
    return Reply("error", tuple(paragraphs), data, suggestions=tuple(suggestions))


def failure(cause: Exception) -> Reply:
    return error("internal", say("act-failure", cause=repr(cause)))


def no_such_offer(choice: str | int, offers: Sequence[Offer]) -> Reply:
    message = say("act-no-number" if isinstance(choice, int) else "act-no-option", choice=choice)
    numbers = (number for number, offer in enumerate(offers, 1) if offer.shown)
    lines = [say("try-next-apply-number", number=number) for number in numbers]
    return error("not-applicable", message, lines)


def left_undone(before: State, after: State) -> str:
    left = [t for t in before.plan.owner_of if t in after.day.task_by_id and not after.visit(t)]
    return f"{phrase('repair-left', tasks=left, count=len(left))}." if left else ""


def applied(offer: Offer, before: State, after: State, told: Sequence[Paragraph] = ()) -> Reply:
    """`told` describes an offer that no answer on the screen does."""
    edits = (*offer.supposed, *offer.changes)
    rerouted = list(dict.fromkeys(route.employee for route in offer.routes))
    rerouted = [name for name in rerouted if _ahead(before, name) != _ahead(after, name)]
    rerouted = [name for name in rerouted if not after.day.employee_by_name[name].absent]
    unpinned = [task for task in before.promises.pinned if task not in after.promises.pinned]
    body = sentences(
        say("act-now", edits=edits_in_words(before.day, edits)) if edits else "",
        say("act-new-route", employees=names("employee", rerouted, most=6)) if rerouted else "",
        left_undone(before, after),
        *upset_commitments(before.day, after.day),
        _unpinned(unpinned),
    )
    lines = (say("try-next-undo"), say("try-next-changes"), say("try-next-save"))
    reply = _changed("apply", say("act-applied"), body, before, after, lines, rerouted)
    details = (Paragraph("detail", body=p.body) for p in told if p.role == "detail")
    return replace(reply, paragraphs=(*reply.paragraphs, *details, *_new_faults(before, after)))


def _new_faults(before: State, after: State) -> list[Paragraph]:
    """An offer keeps the news that it was made under, but mends only the routes that it touches."""
    was_broken = {fault.employee for fault in before.check.faults}
    broken = dict.fromkeys(f.employee for f in after.check.faults if f.employee not in was_broken)
    if not broken:
        return []
    body = phrase("act-unmended", employees=list(broken), line=say("try-next-faults"))
    return [Paragraph("warning", body=body)]


def undone(before: State, after: State, unpinned: Sequence[str]) -> Reply:
    rerouted = [route.employee for route in before.plan.routes_unlike(after.plan)]
    return _changed("undo", say("act-undone"), _unpinned(unpinned), before, after, (), rerouted)


def news_dropped(state: State) -> Reply:
    edits = state.news.edits
    body = say("news-dropped", edits=edits_in_words(state.day, edits)) if edits else ""
    paragraph = Paragraph("verdict", say("news-forgotten" if edits else "news-none"), body)
    return Reply("never-mind", (paragraph,), {"dropped": [facts(edit) for edit in edits]})


def saved(day: Path, plan: Path, promises: Promises, losses: Sequence[str]) -> Reply:
    """`losses` are what the format could not hold. No format holds the pins or the clock."""
    reply, pins, now = _files_saved(day, plan), promises.pinned, promises.now
    unsaved = sentences(
        phrase("act-unsaved-pins", tasks=pins, count=len(pins)) if pins else "",
        "" if now is None else say("act-unsaved-clock", time=at(now)),
    )
    notes = (Paragraph("note", body=text) for text in (sentences(*losses), unsaved) if text)
    return replace(reply, paragraphs=(*reply.paragraphs, *notes))


def _files_saved(day: Path, plan: Path) -> Reply:
    if day == plan:
        paragraph = Paragraph("verdict", say("act-saved"), say("act-saved-vroom", path=str(day)))
        return Reply("save", (paragraph,), {"saved": {"vroom": str(day)}})
    paragraphs = (
        Paragraph("verdict", say("act-saved")),
        Paragraph("item", say("act-saved-day"), str(day)),
        Paragraph("item", say("act-saved-plan"), str(plan)),
    )
    return Reply("save", paragraphs, {"saved": {"day": str(day), "plan": str(plan)}})


def not_saved(why: str = "") -> Reply:
    return Reply("save", (Paragraph("verdict", say("act-not-saved"), why),), {"saved": None})


def only_a_rehearsal() -> Reply:
    return not_saved(say("act-rehearsal"))


def may_overwrite(paths: Sequence[Path]) -> Reply:
    exists = say("act-exists", paths=listed(map(str, paths)), count=len(paths))
    paragraph = Paragraph("warning", say("act-overwrite"), exists)
    data = {"saved": None, "overwrite": [str(path) for path in paths]}
    return Reply("save", (paragraph,), data, suggestions=(say("try-next-yes"), say("try-next-no")))


def own_file(path: Path) -> Reply:
    return error("not-applicable", say("act-own-file", path=path), [say("try-next-save")])


def help_for(state: State) -> Reply:
    topics = help_examples(state.day, state.plan)
    paragraphs = [Paragraph("verdict", say("act-help"), say("act-for-example"))]
    for topic, lines in topics:
        paragraphs += [Paragraph("note", topic), *(Paragraph("item", body=line) for line in lines)]
    suggestions = tuple(lines[0] for _, lines in topics[:3] if lines)
    return Reply("help", tuple(paragraphs), {"examples": dict(topics)}, suggestions=suggestions)


def _ahead(state: State, name: str) -> tuple[object, ...]:
    route = state.plan.route_of(name)
    return route.visits, route.lunch, route.breaks


def _unpinned(tasks: Sequence[str]) -> str:
    return phrase("act-unpinned", tasks=tasks, count=len(tasks)) if tasks else ""


def _changed(
    kind: Literal["apply", "undo"],
    lead: str,
    body: str,
    before: State,
    after: State,
    suggestions: tuple[str, ...],
    rerouted: Sequence[str],
) -> Reply:
    change = say("act-difference", effect=effect(Outcome(routes=(), **difference(before, after))))
    paragraphs = (
        Paragraph("verdict", lead, body),
        Paragraph("detail", body=f"{totals_in_words(after)} {change}"),
    )
    data = {"totals": totals(after)}
    return Reply(kind, paragraphs, data, suggestions=suggestions, focus=Focus(tuple(rerouted)))
