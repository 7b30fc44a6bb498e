"""What is said when the conversation changes something, or cannot."""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from assistant.catalogue import say
from assistant.language.questions import help_examples
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.gains import difference, effect, totals, totals_in_words
from assistant.phrasing.words import names, sentences
from assistant.reply import Focus, Paragraph, Reply
from assistant.state import Offer, State
from wsrp_engine.catalogue import listed
from wsrp_engine.explain.answer import Outcome


def error(kind: str, message: str, suggestions: Sequence[str] = ()) -> Reply:
    paragraphs = [Paragraph("warning", body=message)]
    if suggestions:
        paragraphs += [Paragraph("note", body=say("act-could-ask"))]
        paragraphs += [Paragraph("item", body=line) for line in suggestions]
    facts = {"error": {"kind": kind, "message": message, "suggestions": list(suggestions)}}
    return Reply("error", tuple(paragraphs), facts, suggestions=tuple(suggestions))


def failure(cause: Exception) -> Reply:
    return error("internal", say("act-failure", cause=repr(cause)))


def no_such_offer(choice: str | int, offers: Sequence[Offer]) -> Reply:
    message = say("act-no-number" if isinstance(choice, int) else "act-no-option", choice=choice)
    numbers = (number for number, offer in enumerate(offers, 1) if offer.shown)
    lines = [say("try-next-apply-number", number=number) for number in numbers]
    return error("not-applicable", message, lines)


def applied(offer: Offer, before: State, after: State) -> Reply:
    edits = [edit_in_words(before.day, edit) for edit in (*offer.supposed, *offer.changes)]
    rerouted = list(dict.fromkeys(route.employee for route in offer.routes))
    body = sentences(
        say("act-now", edits=listed(edits, most=6)) if edits else "",
        say("act-new-route", employees=names("employee", rerouted, most=6)) if rerouted else "",
    )
    lines = (say("try-next-undo"), say("try-next-save"))
    return _changed("apply", say("act-applied"), body, before, after, lines, rerouted)


def undone(before: State, after: State) -> Reply:
    rerouted = [route.employee for route in before.plan.routes_unlike(after.plan)]
    return _changed("undo", say("act-undone"), "", before, after, (), rerouted)


def saved(day: Path, plan: Path) -> Reply:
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
    facts = {"saved": None, "overwrite": [str(path) for path in paths]}
    return Reply("save", (paragraph,), facts, suggestions=(say("try-next-yes"), say("try-next-no")))


def own_file(path: Path) -> Reply:
    return error("not-applicable", say("act-own-file", path=path), [say("try-next-save")])


def help_for(state: State) -> Reply:
    topics = help_examples(state.day, state.plan)
    paragraphs = [Paragraph("verdict", say("act-help"), say("act-for-example"))]
    for topic, lines in topics:
        paragraphs += [Paragraph("note", topic), *(Paragraph("item", body=line) for line in lines)]
    suggestions = tuple(lines[0] for _, lines in topics[:3] if lines)
    return Reply("help", tuple(paragraphs), {"examples": dict(topics)}, suggestions=suggestions)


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
    facts = {"totals": totals(after)}
    return Reply(kind, paragraphs, facts, suggestions=suggestions, focus=Focus(tuple(rerouted)))
