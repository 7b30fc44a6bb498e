"""What to do about a blocked wish, with what costs the dispatcher least first."""

from assistant.catalogue import say
from assistant.phrasing.changes import changes_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.words import count, listed, minutes
from wsrp_engine.explain.answer import Answer, Option, Options, Outcome, Reason
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.team import LONGEST_CHAIN


def offer_remedies(draft: Draft, answer: Answer, wish: Reading) -> None:
    if answer.others:
        best, *rest = answer.others
        body = f"{best.employee} can take {best.task} as things are"
        draft.remedy("colleague", "A colleague", body, best)
        if rest:
            costs = (f"{other.employee} ({other.travel:+} min travel)" for other in rest)
            draft.say("detail", body=f"So can {listed(costs, most=4)}.")
    if team := answer.team:
        steps = [f"{step.taker} takes {step.task} from {step.giver}" for step in team.handovers]
        how = listed(steps) or "the colleague who has it now changes their order too"
        label = "Hand-overs" if len(steps) > 1 else "A hand-over"
        draft.remedy("team", label, f"{team.employee} can do {team.task} if {how}", team)
    if answer.options:
        offer_options(draft, answer.options, wish, answer.reason)
    if elsewhere := answer.elsewhere:
        body = f"{taking(elsewhere)} with no change to the data"
        draft.remedy("elsewhere", "In another order", body, elsewhere)


def offer_options(
    draft: Draft, options: Options, wish: Reading | None = None, reason: Reason | None = None
) -> None:
    """The one that changes fewer minutes leads, and the other is told only if it has some merit."""
    named = (("fewest", options.fewest), ("gentlest", options.gentlest))
    found = [(name, option) for name, option in named if option]
    found.sort(key=lambda entry: (entry[1].minutes, len(entry[1].changes)))
    for place, (name, option) in enumerate(found):
        label = _merit(option, found[0][1]) if place else "Smallest change"
        if label is None:
            draft.offer(name, name.capitalize(), option, shown=False)
            continue
        body = changes_in_words(option.changes, len(option.routes[0].visits))
        if wish and _is_open(wish):
            body = f"{taking(option)} if {body}"
        draft.remedy(name, label, body, option)
        if not place and reason and _opens_a_better_way(option, reason):
            body = "That is less than what is missing, because it allows another arrangement."
            draft.say("detail", body=body)
        if option.work < 0 < option.cut:
            draft.say("detail", body="Mind that the day then has less work in it than it has now.")


def note_what_is_missing(draft: Draft, answer: Answer) -> None:
    options, reason = answer.options, answer.reason
    if options and not (options.fewest or options.gentlest) and "options" not in answer.pending:
        _note_no_option(draft, answer)
    if answer.looked is None or answer.team or len(draft.router.staff) < 2:
        return
    notes = ["No colleague can take it as things are."] if answer.others == () else []
    if not (reason and reason.kind == "skill"):
        notes.append(_how_far(answer.looked))
        draft.suggest(["look further"] if answer.looked < LONGEST_CHAIN else [])
    draft.say("note", body=" ".join(notes))


def taking(outcome: Outcome) -> str:
    if outcome.task is None:
        return f"{outcome.employee} can take another order"
    instead = f" instead of {outcome.dropped}" if outcome.dropped else ""
    return f"{outcome.employee} can do {outcome.task}{instead}"


def _note_no_option(draft: Draft, answer: Answer) -> None:
    reading, closest = answer.reading, answer.closest
    if draft.router.day.caveats:
        draft.say("note", body=say("caveat-no-option"))
        return
    if not answer.proven:
        draft.say("note", body="No change that is enough was found in the time allowed.")
        return
    is_limited = reading.keep or reading.forbid or reading.at_most is not None
    allowed = "within your limits" if is_limited else "to that route's windows, durations or shift"
    body = ""
    if closest:
        short = minutes(closest.short_by)
        body = f"With all that is allowed, {closest.employee} is still {short} short."
    draft.say("note", f"No change {allowed} is enough.", body)


def _how_far(looked: int) -> str:
    if not looked:
        return "I found no hand-over that makes room, but could not try them all in the time."
    tried = "every way of passing one task to a colleague"
    if looked > 1:
        tried = f"every chain of up to {count(looked, 'hand-over')}"
    longer = ", and some longer chains" if looked < LONGEST_CHAIN else ""
    return f"I found no hand-over that makes room: I tried {tried}{longer}."


def _merit(option: Option, leader: Option) -> str | None:
    """What this option has over the one that leads; None if it is not worth telling."""
    if option.work < min(0, leader.work):
        return None
    merits = {
        "Fewer changes": len(option.changes) < len(leader.changes),
        "Gentler changes": option.largest < leader.largest,
        "Less shortening": option.cut < leader.cut,
        "More work": option.work > leader.work,
        "Less travel": option.travel < leader.travel,
    }
    return next((label for label, holds in merits.items() if holds), None)


def _opens_a_better_way(option: Option, reason: Reason) -> bool:
    """The reason keeps every other visit on time, and an option need not."""
    is_less = reason.short_by is not None and option.minutes < reason.short_by
    return is_less and option.routes[0].tasks != reason.order


def _is_open(wish: Reading) -> bool:
    """Whether the question left it to the answer to say who, or which task."""
    no_task = wish.task is None and wish.wish != "reorder"
    return wish.employee is None or no_task or (wish.wish == "replace" and not wish.instead_of)
