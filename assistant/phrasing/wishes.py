"""The answer to a wish: the verdict, then the cause, then what to do."""

from assistant.catalogue import say
from assistant.language.questions import name_employee, name_task
from assistant.phrasing.causes import cause, conflict
from assistant.phrasing.draft import Draft
from assistant.phrasing.readings import action, echo, held_fixed
from assistant.phrasing.remedies import note_what_is_missing, offer_remedies
from assistant.phrasing.routes import arrangement, position
from assistant.phrasing.words import listed, more_or_less
from assistant.reply import Focus, Paragraph
from wsrp_engine.explain.answer import Answer, Outcome, Reason
from wsrp_engine.explain.premises import grounded
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.clock import clock
from wsrp_engine.routing.router import Router

_VERDICTS = {
    "better": "Nothing prevents it: the plan can be improved.",
    "equal": "Nothing prevents it: it is a tie.",
    "worse": "It is possible, but worse.",
}
_MOST_FAULTS = 3


def tell_wish(draft: Draft, answer: Answer) -> Focus:
    wish = grounded(draft.router, answer.reading)
    if answer.verdict == "already":
        _tell_already(draft, wish, bool(answer.reading.employee) or wish.wish == "move")
    elif outcome := answer.outcome:
        granted = wish.model_copy(update={"task": outcome.task, "instead_of": outcome.dropped})
        tell_possible(draft, outcome, f"{outcome.employee} can {action(granted)}")
    else:
        _tell_blocked(draft, answer, wish)
    _warn_of_faults(draft, answer)
    if not answer.pending and answer.verdict != "unknown":
        warn_if_unproven(draft, answer.proven)
    draft.say("reading", body=echo(wish))
    _suggest(draft, answer, wish)
    subject = answer.outcome or answer.reason
    employee = wish.employee or (subject.employee if subject else None)
    return Focus((employee,) if employee else (), wish.task, answer.reason)


def tell_possible(draft: Draft, outcome: Outcome, what: str) -> None:
    number = draft.offer("as-is", "As asked", outcome)
    verdict = outcome.verdict
    lead = say(f"caveat-{verdict}") if draft.router.day.caveats else _VERDICTS[verdict]
    draft.say("verdict", lead, f"{what}{_comparison(draft, outcome)}")
    draft.paragraphs.append(Paragraph("detail", "", arrangement(draft.router, outcome), number))


def warn_if_unproven(draft: Draft, proven: bool) -> None:
    # With a caveat nothing is proven, whatever the time, and the reply says why.
    if not (proven or draft.router.day.caveats):
        body = "Not every way could be tried in the time, so a better answer may exist."
        draft.say("warning", "Not proven.", body)


def _tell_already(draft: Draft, wish: Reading, is_named: bool) -> None:
    assert wish.employee and wish.task
    route = draft.router.plan.route_of(wish.employee)
    when = f"at {clock(route.starts[wish.task])}, {position(wish.task, route.tasks)}"
    lead = "That is the plan already." if is_named else f"{wish.task} is in the plan already."
    draft.say("verdict", lead, f"{wish.employee} does {wish.task} {when}.")


def _comparison(draft: Draft, outcome: Outcome) -> str:
    work, travel = outcome.work, outcome.travel
    if not (work or travel):
        return " for exactly the same work and travel."
    gains = [more_or_less(work, "work")] if work else []
    gains.append(more_or_less(travel, "travel") if travel else "no extra travel")
    text = f", with {listed(gains)}"
    if len(outcome.routes) > 1:
        shares = [(route.employee, draft.router.gain([route])[1]) for route in outcome.routes]
        text += f": {listed(_travel_share(*share) for share in shares)}"
    return f"{text}. Work counts before travel." if work < 0 and travel < 0 else f"{text}."


def _travel_share(name: str, travel: int) -> str:
    if not travel:
        return f"{name}'s travel does not change"
    return f"{name} travels {abs(travel)} min {'more' if travel > 0 else 'less'}"


def _tell_blocked(draft: Draft, answer: Answer, wish: Reading) -> None:
    if answer.verdict == "unknown":
        found = f"I found no way for {wish.employee or 'anyone'} to {action(wish)} as things are"
        body = f"{found}, but there are too many ways to try them all."
        if answer.reason and not answer.reason.stranded:
            body += f" Of those that I tried: {cause(draft.router, answer.reason)}"
        verdict = Paragraph("verdict", "Not settled, and not proven.", body)
    else:
        verdict = _refusal(draft.router, wish, answer.reason)
    start = len(draft.paragraphs)
    offer_remedies(draft, answer, wish)
    remedy_leads = answer.reading.mode == "how"
    draft.paragraphs.insert(len(draft.paragraphs) if remedy_leads else start, verdict)
    if answer.reason:
        draft.say("note", body=conflict(draft.router, answer.reason))
        _point_to_the_best_trained(draft, answer.reason, wish)
    note_what_is_missing(draft, answer)


def _point_to_the_best_trained(draft: Draft, reason: Reason, wish: Reading) -> None:
    """Options count a raised level as one change however large, so they may name someone else."""
    raised = {c.who for offer in draft.offers for c in offer.changes if c.what == "level"}
    if raised and reason.employee and reason.employee not in raised and wish.task:
        body = f"{reason.employee} may need less training, but fits the schedule no better."
        draft.say("note", body=body)
        day = draft.router.day
        draft.suggest(
            [f"how could {name_employee(day, reason.employee)} do {name_task(day, wish.task)}?"]
        )


def _refusal(router: Router, wish: Reading, reason: Reason | None) -> Paragraph:
    one_way = wish.employee and wish.task and (wish.wish != "replace" or wish.instead_of)
    one_position = bool(one_way) and wish.adjacent and wish.scope == "order-kept"
    body = cause(router, reason, one_position) if reason else ""
    if reason and reason.lacks and reason.lacks[0].task == reason.asked:
        who = f"{wish.employee} is not" if wish.employee else "Nobody is"
        return Paragraph("verdict", f"{who} qualified for {wish.task or 'any undone task'}.", body)
    if wish.wish == "assign" and not (wish.after or wish.before or wish.starts):
        route = f"{wish.employee or 'anyone'}'s route"
        fits = f"{wish.task} does not fit" if wish.task else "No undone task fits"
        lead = f"{fits} {route}{held_fixed(wish)}."
    else:
        who = f"{wish.employee} cannot" if wish.employee else "Nobody can"
        lead = f"{who} {action(wish, 'any')}{held_fixed(wish)}."
    return Paragraph("verdict", lead, f"{_who_is_qualified(router, wish)}{body}")


def _who_is_qualified(router: Router, wish: Reading) -> str:
    if wish.employee or not wish.task:
        return ""
    qualified = [name for name in router.staff if router.is_qualified(name, wish.task)]
    if len(qualified) == len(router.staff) or not qualified:
        return ""
    if len(qualified) > 3:
        return f"{len(qualified)} of {len(router.staff)} are qualified, but have no time for it. "
    verbs = "is qualified, and has" if len(qualified) == 1 else "are qualified, and have"
    return f"Only {listed(qualified)} {verbs} no time for it. "


def _warn_of_faults(draft: Draft, answer: Answer) -> None:
    outcomes = [answer.outcome, *(option for _, option in answer.options or ())]
    for name in dict.fromkeys(fault.employee for fault in answer.faults):
        messages = [fault.message for fault in answer.faults if fault.employee == name]
        if len(messages) > _MOST_FAULTS:
            messages[_MOST_FAULTS:] = [f"and {len(messages) - _MOST_FAULTS} more"]
        body = f"{'; '.join(messages)}."
        is_rerouted = any(outcome and outcome.employee == name for outcome in outcomes)
        if is_rerouted and draft.router.promises.now is None:
            body += f" Each new route for {name} mends this too."
        state = "would break" if draft.supposed else "already breaks"
        draft.say("warning", f"{name}'s route as planned {state} the rules:", body)


def _suggest(draft: Draft, answer: Answer, wish: Reading) -> None:
    day = draft.router.day
    change = next((change for offer in draft.offers for change in offer.changes), None)
    if change and change.what in ("shift_start", "shift_end"):
        draft.suggest(["no overtime"])
    elif change and change.what != "level":
        draft.suggest([f"without changing {name_task(day, change.who)}"])
    if wish.task and not draft.supposed:
        who = "who else" if wish.task in draft.router.plan.owner_of else "who"
        draft.suggest([f"{who} could do {name_task(day, wish.task)}?"])
    if answer.verdict == "better":
        draft.suggest(["can this plan be improved?"])
