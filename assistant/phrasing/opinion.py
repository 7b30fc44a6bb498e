"""What the assistant would do, and what it thinks of the plan."""

from collections.abc import Sequence
from typing import Any

from assistant.catalogue import say
from assistant.phrasing import bottlenecks
from assistant.phrasing.acts import left_undone
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import difference, effect, gains_in_words, totals, totals_in_words
from assistant.phrasing.routes import arrangement
from assistant.phrasing.words import capitalised, sentences
from assistant.reply import Focus, Paragraph, Reply
from assistant.state import Offer, State
from wsrp_engine.catalogue import listed
from wsrp_engine.explain.answer import Outcome, facts
from wsrp_engine.explain.way import retimings
from wsrp_engine.questions.bottlenecks import Bottlenecks


def first_offer(draft: Draft, state: State, offers: Sequence[Offer]) -> Reply:
    """The other offers of the last answer still stand, under their own numbers."""
    offer, after = offers[0], offers[0].applied_to(state)
    routes = tuple(after.plan.routes_unlike(state.plan))
    outcome = Outcome(
        routes=routes, moved=retimings(draft.router, routes), **difference(state, after)
    )
    edits = listed(edit_in_words(after.day, change) for change in offer.changes)
    body = say("advice-changes", edits=edits) if edits else say("advice-no-change")
    detail = arrangement(draft.router, after.day, routes, bool(offer.supposed))
    paragraphs = (
        Paragraph("verdict", say("advice-lead", label=offer.label), f"{body} ({effect(outcome)})."),
        Paragraph("detail", body=sentences(left_undone(state, after), detail)),
        Paragraph(
            "note", body=sentences(say("advice-why"), say("advice-base") * bool(offer.supposed))
        ),
    )
    data = {"offer": offer.name, "changes": [facts(c) for c in offer.changes], **facts(outcome)}
    focus = Focus(tuple(route.employee for route in routes))
    return Reply("advice", paragraphs, data, tuple(offers), (say("try-next-apply"),), focus)


def tell_review(
    draft: Draft, state: State, found: Bottlenecks, faults: Reply, improved: Reply
) -> tuple[dict[str, Any], Focus]:
    """`faults` and `improved` answer those two questions. A repair comes before any gain."""
    gain = Outcome.model_validate({k: v for k, v in improved.facts.items() if k != "exhausted"})
    is_sound = not state.check.faults
    verdict = "faulty" if not is_sound else "improvable" if gain.routes else "sound"
    lead = say("caveat-no-fault" if is_sound and state.day.caveats else f"opinion-{verdict}")
    draft.say("verdict", lead, totals_in_words(state))
    if not is_sound:
        draft.paragraphs += [p for p in faults.paragraphs if p.role != "verdict"]
        draft.offers += faults.offers
    if found.undone:
        undone = capitalised(say("show-undone", count=found.undone))
        draft.say("note", undone, bottlenecks.totals_in_words(state.day, found))
        bottlenecks.list_groups(draft, found)
    if not gain.routes:
        # The verdict of a sound plan has said that nothing better was found.
        told = (p.body if verdict == "sound" else p.text for p in improved.paragraphs)
        draft.say("note", body=sentences(*told))
    elif is_sound:
        draft.say("note", say("opinion-gain"), f"{listed(gains_in_words(gain))}.")
        draft.paragraphs += [p for p in improved.paragraphs if p.role != "verdict"]
        draft.offers += improved.offers
    else:
        draft.say("note", say("opinion-gain"), f"{effect(gain)}.")
        draft.suggest_about("try-next-improve")
    if found.undone:
        draft.suggest_about("try-next-together")
    data = {
        "totals": totals(state),
        **faults.facts,
        "undone": state.plan.undone(state.day),
        "bottlenecks": facts(found)["bottlenecks"],
        "improvement": improved.facts if gain.routes else None,
        "proven": False,
    }
    return data, improved.focus if is_sound else faults.focus
