"""What to do about a blocked wish, with what costs the dispatcher least first."""

from assistant.phrasing.changes import changes_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.words import count, listed, minutes
from wsrp_engine.explain.answer import Answer, Option, Options, Outcome
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.team import LONGEST_CHAIN


def offer_remedies(draft: Draft, answer: Answer, wish: Reading) -> None:
    if answer.others:
        best, *rest = answer.others
        draft.remedy(
            "colleague", "A colleague", f"{best.employee} can take {best.task} as things are", best
        )
        if rest:
            costs = (f"{other.employee} ({other.travel:+} min travel)" for other in rest)
            draft.say("detail", body=f"So can {listed(costs, most=4)}.")
    if team := answer.team:
        steps = [f"{step.taker} takes {step.task} from {step.giver}" for step in team.handovers]
        how = listed(steps) or "the colleague who has it now changes their order too"
        label = "Hand-overs" if len(steps) > 1 else "A hand-over"
        draft.remedy("team", label, f"{team.employee} can do {team.task} if {how}", team)
    if answer.options:
        offer_options(draft, answer.options, wish)
    if elsewhere := answer.elsewhere:
        label = (
            "Elsewhere in the route" if wish.wish != "move" and _is_placed(wish) else "Reordered"
        )
        draft.remedy(
            "elsewhere", label, f"{taking(elsewhere)} with no change to the data", elsewhere
        )


def offer_options(draft: Draft, options: Options, wish: Reading | None = None) -> None:
    """The one that changes fewer minutes leads, and the other is told only if it has some merit."""
    found = [(n, o) for n, o in (("fewest", options.fewest), ("gentlest", options.gentlest)) if o]
    found.sort(key=lambda entry: (entry[1].minutes, len(entry[1].changes)))
    for place, (name, option) in enumerate(found):
        label = "Smallest change"
        if place:
            label = "Fewer changes" if len(option.changes) < len(found[0][1].changes) else "Or"
            label = "Gentler changes" if option.largest < found[0][1].largest else label
            label = "Another change" if label == "Or" else label
        if place and not _has_merit(option, found[0][1]):
            draft.offer(name, name.capitalize(), option, shown=False)
            continue
        body = changes_in_words(option.changes, len(option.routes[0].visits))
        if wish and _is_open(wish):
            body = f"{taking(option)} if {body}"
        draft.remedy(name, label, body, option)


def note_what_is_missing(draft: Draft, answer: Answer) -> None:
    options = answer.options
    if options and not (options.fewest or options.gentlest) and "options" not in answer.pending:
        _note_no_option(draft, answer)
    if answer.looked is None or answer.team or answer.others:
        return
    if answer.reason and answer.reason.kind == "skill":
        if answer.others is not None:
            draft.say("note", body="No colleague can take it as things are.")
        return
    if len(draft.router.staff) > 1:
        draft.say("note", body=_how_far(answer))
        draft.suggest(["look further"] if answer.looked < LONGEST_CHAIN else [])


def taking(outcome: Outcome) -> str:
    if outcome.task is None:
        return f"{outcome.employee} can take another order"
    instead = f" instead of {outcome.dropped}" if outcome.dropped else ""
    return f"{outcome.employee} can do {outcome.task}{instead}"


def _note_no_option(draft: Draft, answer: Answer) -> None:
    reading, closest = answer.reading, answer.closest
    if not answer.proven:
        draft.say("note", body="No change that is enough was found in the time allowed.")
        return
    limited = reading.keep or reading.forbid or reading.at_most is not None
    lead = f"No change {'within your limits' if limited else 'to windows, durations or the shift'} is enough."
    body = ""
    if closest:
        body = f"With all that is allowed, {closest.employee} is still {minutes(closest.short_by)} short."
    draft.say("note", lead, body)


def _how_far(answer: Answer) -> str:
    nobody = "No colleague can take it as things are. " if answer.others is not None else ""
    if not answer.looked:
        return f"{nobody}No hand-over was found, but not all could be tried in the time."
    tried = "every way of passing one task to a colleague"
    if answer.looked > 1:
        tried = f"every chain of up to {count(answer.looked, 'hand-over')}"
    longer = ", and some longer chains" if answer.looked < LONGEST_CHAIN else ""
    return f"{nobody}No hand-over was found that makes room: I tried {tried}{longer}."


def _has_merit(option: Option, leader: Option) -> bool:
    def costs(o: Option) -> tuple[int, ...]:
        return len(o.changes), o.minutes, o.largest, o.cut, -o.work, o.travel

    lowers_the_work = option.work < min(0, leader.work)
    return not lowers_the_work and any(
        a < b for a, b in zip(costs(option), costs(leader), strict=True)
    )


def _is_open(wish: Reading) -> bool:
    """Whether the question left it to the answer to say who, or which task."""
    no_task = wish.task is None and wish.wish != "reorder"
    return wish.employee is None or no_task or (wish.wish == "replace" and not wish.instead_of)


def _is_placed(wish: Reading) -> bool:
    return bool(wish.after or wish.before)
