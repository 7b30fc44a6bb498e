"""What is said when the conversation changes something, or cannot."""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from assistant.language.questions import help_examples
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.facts import totals, totals_in_words
from assistant.phrasing.words import effect, listed
from assistant.reply import Focus, Paragraph, Reply
from assistant.state import Offer, State

NOTHING_TO_UNDO = "There is nothing to undo: no change has been applied."
NOTHING_TO_CONFIRM = "Nothing is waiting for a yes or a no. To accept an answer, type apply."
NOTHING_TO_APPLY = "There is nothing to apply: the last answer proposed no change."


def error(kind: str, message: str, suggestions: Sequence[str] = ()) -> Reply:
    paragraphs = [Paragraph("warning", body=message)]
    if suggestions:
        paragraphs += [Paragraph("note", body="You could ask:")]
        paragraphs += [Paragraph("item", body=line) for line in suggestions]
    facts = {"error": {"kind": kind, "message": message, "suggestions": list(suggestions)}}
    return Reply("error", tuple(paragraphs), facts, suggestions=tuple(suggestions))


def failure(cause: Exception) -> Reply:
    message = (
        f"This could not be answered, through a fault in wsrp ({cause!r}). Nothing has changed."
    )
    return error("internal", message)


def no_such_offer(choice: str | int, offers: Sequence[Offer]) -> Reply:
    option = f"option {choice}" if isinstance(choice, int) else f"{choice} option"
    message = f"The last answer has no {option}."
    lines = [f"apply {number}" for number, offer in enumerate(offers, 1) if offer.shown]
    return error("not-applicable", message, lines)


def not_pinned(tasks: Sequence[str]) -> str:
    return f"{listed(tasks)} {'is' if len(tasks) == 1 else 'are'} not pinned."


def cancelled(task: str) -> str:
    return f"{task} is cancelled."


def applied(offer: Offer, before: State, after: State) -> Reply:
    edits = [edit_in_words(edit) for edit in (*offer.supposed, *offer.changes)]
    names = list(dict.fromkeys(route.employee for route in offer.routes))
    parts = [f"Now {listed(edits, most=6)}."] if edits else []
    parts += [f"New route for {listed(names, most=6)}."] if names else []
    return _changed("apply", "Applied.", " ".join(parts), before, after, ("undo", "save"), names)


def undone(before: State, after: State) -> Reply:
    names = [route.employee for route in before.plan.routes_unlike(after.plan)]
    return _changed("undo", "Taken back.", "", before, after, (), names)


def saved(day: Path, plan: Path) -> Reply:
    paragraphs = (
        Paragraph("verdict", "Saved."),
        Paragraph("item", "Day:", str(day)),
        Paragraph("item", "Plan:", str(plan)),
    )
    return Reply("save", paragraphs, {"saved": {"day": str(day), "plan": str(plan)}})


def not_saved(why: str = "") -> Reply:
    return Reply("save", (Paragraph("verdict", "Nothing was saved.", why),), {"saved": None})


def only_a_rehearsal() -> Reply:
    return not_saved("A replay or a scenario writes no files.")


def may_overwrite(paths: Sequence[Path]) -> Reply:
    exists = f"{listed(map(str, paths))} {'exists' if len(paths) == 1 else 'exist'} already."
    paragraph = Paragraph("warning", "Overwrite?", f"{exists} Answer yes or no.")
    facts = {"saved": None, "overwrite": [str(path) for path in paths]}
    return Reply("save", (paragraph,), facts, suggestions=("yes", "no"))


def own_file(path: Path) -> Reply:
    message = f"{path} is one of your own files, which are never changed. Choose another name."
    return error("not-applicable", message, ["save"])


def help_for(state: State) -> Reply:
    topics = help_examples(state.day, state.plan)
    paragraphs = [Paragraph("verdict", "Ask in your own words.", "For example:")]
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
    names: Sequence[str],
) -> Reply:
    work, travel = after.check.work - before.check.work, after.check.travel - before.check.travel
    change = f"Difference: {effect(work, travel)}."
    paragraphs = (
        Paragraph("verdict", lead, body),
        Paragraph("detail", body=f"{totals_in_words(after)} {change}"),
    )
    facts = {"totals": totals(after)}
    return Reply(kind, paragraphs, facts, suggestions=suggestions, focus=Focus(tuple(names)))
