"""The answer to a wish: the verdict, then the cause, then what to do."""

from assistant.conversation.reply import Focus, Paragraph
from assistant.language.questions import name_task
from assistant.phrasing.causes import cause, conflict
from assistant.phrasing.draft import Draft
from assistant.phrasing.readings import action, echo, held_fixed
from assistant.phrasing.remedies import note_what_is_missing, offer_remedies, taking
from assistant.phrasing.routes import arrangement, position
from assistant.phrasing.words import listed, more_or_less
from wsrp_engine.explain.answer import Answer, Outcome
from wsrp_engine.explain.premises import grounded
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.clock import clock

_VERDICTS = {
    "better": "Nothing prevents it: the plan can be improved.",
    "equal": "Nothing prevents it: it is a tie.",
    "worse": "It is possible, but worse.",
}


def tell_wish(draft: Draft, answer: Answer) -> Focus:
    wish = grounded(draft.router, answer.reading)
    if answer.verdict == "already":
        _tell_already(draft, wish)
    elif answer.outcome:
        tell_possible(draft, answer.outcome, taking(answer.outcome))
    else:
        _tell_blocked(draft, answer, wish)
    _warn_of_faults(draft, answer)
    if not answer.pending:
        warn_if_unproven(draft, answer.proven)
    draft.say("reading", body=echo(wish))
    _suggest(draft, answer, wish)
    subject = answer.outcome or answer.reason
    employee = wish.employee or (subject.employee if subject else None)
    return Focus(tuple(filter(None, [employee])), wish.task, answer.reason)


def tell_possible(draft: Draft, outcome: Outcome, what: str) -> None:
    draft.offer("as-is", "As asked", outcome)
    draft.say("verdict", _VERDICTS[outcome.verdict], f"{what} {_comparison(draft, outcome)}")
    draft.say("detail", body=arrangement(draft.router, outcome))


def warn_if_unproven(draft: Draft, proven: bool) -> None:
    if not proven:
        body = "Not every way could be tried in the time, so a better answer may exist."
        draft.say("warning", "Not proven.", body)


def refusal(wish: Reading) -> str:
    who = f"{wish.employee} cannot" if wish.employee else "Nobody can"
    adds = wish.wish == "assign" and not (wish.after or wish.before or wish.starts)
    what = action(wish).replace("one of", "any of" if wish.wish == "assign" else "any one of")
    if adds:
        what = f"add {wish.task or 'any undone task'} to their route"
    return f"{who} {what}{held_fixed(wish)}."


def _tell_already(draft: Draft, wish: Reading) -> None:
    assert wish.employee and wish.task
    route = draft.router.plan.route_of(wish.employee)
    when = f"at {clock(route.starts[wish.task])}, {position(wish.task, route.tasks)}"
    draft.say("verdict", "That is the plan already.", f"{wish.employee} does {wish.task} {when}.")


def _comparison(draft: Draft, outcome: Outcome) -> str:
    work, travel = outcome.work, outcome.travel
    if not (work or travel):
        return "for exactly the same work and travel."
    gains = [more_or_less(work, "work")] if work else []
    gains.append(more_or_less(travel, "travel") if travel else "no extra travel")
    text = f"as things are, with {listed(gains)}"
    if len(outcome.routes) > 1:
        shares = (f"{r.employee} {draft.router.gain([r])[1]:+}" for r in outcome.routes)
        text += f" ({', '.join(shares)})"
    return f"{text}." + (" Work counts before travel." if work * travel > 0 > work else "")


def _tell_blocked(draft: Draft, answer: Answer, wish: Reading) -> None:
    reason = answer.reason
    if answer.verdict == "unknown":
        lead = "Not settled."
        body = f"I found no way for {wish.employee or 'anyone'} to {action(wish)} as things are, but could not try them all."
    else:
        is_pinned_down = wish.adjacent and wish.scope == "order-kept" and bool(wish.task)
        is_pinned_down &= wish.wish != "replace" or bool(wish.instead_of)
        is_pinned_down &= wish.employee is not None
        lead = refusal(wish)
        body = cause(draft.router, reason, wish.task, is_pinned_down) if reason else ""
        if reason and reason.lacks and reason.lacks[0].task == wish.task:
            lead = f"{wish.employee or 'Nobody'} is {'not ' * bool(wish.employee)}qualified for {wish.task}."
    verdict = Paragraph("verdict", lead, body)
    start = len(draft.paragraphs)
    offer_remedies(draft, answer, wish)
    remedy_leads = answer.reading.mode == "how" and len(draft.paragraphs) > start
    draft.paragraphs.insert(len(draft.paragraphs) if remedy_leads else start, verdict)
    if reason:
        draft.say("note", body=conflict(draft.router, reason))
    note_what_is_missing(draft, answer)


def _warn_of_faults(draft: Draft, answer: Answer) -> None:
    for name in dict.fromkeys(fault.employee for fault in answer.faults):
        messages = [fault.message for fault in answer.faults if fault.employee == name]
        options = [option for _, option in answer.options or ()]
        mends = any(way and way.employee == name for way in (answer.outcome, *options))
        body = f"{'; '.join(messages[:3])}{'; and more' * (len(messages) > 3)}."
        body += " The new route mends this too." * (mends and draft.router.promises.now is None)
        draft.say("warning", f"{name}'s route already breaks the rules:", body)


def _suggest(draft: Draft, answer: Answer, wish: Reading) -> None:
    day = draft.router.day
    option = next((offer for offer in draft.offers if offer.changes), None)
    if option:
        change = option.changes[0]
        if change.who in day.task_by_id:
            draft.suggest([f"without changing {name_task(day, change.who)}"])
        elif change.what != "level":
            draft.suggest(["no overtime"])
    if wish.task and not draft.supposed:
        task = name_task(day, wish.task)
        planned = wish.task in draft.router.plan.owner_of
        draft.suggest([f"who {'else ' * planned}could do {task}?"])
    draft.suggest(["can this plan be improved?"] if answer.verdict == "better" else [])
