"""What to do about a blocked wish, with what costs the dispatcher least first."""

from collections.abc import Callable, Sequence

from assistant.catalogue import say
from assistant.phrasing.changes import changes_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import signed
from assistant.phrasing.tasks import contact
from assistant.phrasing.words import phrase, sentences
from wsrp_engine.catalogue import at, lasting, listed, named
from wsrp_engine.explain.answer import Answer, Option, Options, Outcome, Reason
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.team import LONGEST_CHAIN
from wsrp_engine.model.edits import is_last_resort
from wsrp_engine.questions.fallbacks import Fallbacks, in_order_of_advice


def offer_remedies(draft: Draft, answer: Answer, wish: Reading, more: Fallbacks) -> None:
    is_current = draft.edition > 1
    if answer.others:
        _offer_colleagues(draft, answer.others)
    if is_current:
        _offer_another_order(draft, answer)
    if team := answer.team:
        steps = [
            phrase("remedy-handover", employee=step.taker, task=step.task, old_employee=step.giver)
            for step in team.handovers
        ]
        body = say("remedy-if", what=taking(team), how=listed(steps) or say("remedy-donor"))
        draft.remedy("team", say("offer-team", count=max(1, len(steps))), body, team)
    if is_current and (harmless := answer.harmless):
        body = say("remedy-harmless", what=taking(harmless))
        draft.remedy("harmless", say("offer-harmless"), body, harmless)
    if answer.options:
        offer_options(draft, answer.options, wish, answer.reason, more)
    if not is_current:
        _offer_another_order(draft, answer)


def offer_options(
    draft: Draft,
    options: Options,
    wish: Reading | None = None,
    reason: Reason | None = None,
    more: Fallbacks | None = None,
    before_last_resorts: Callable[[], None] = lambda: None,
) -> None:
    """Windows and shifts, then what else could be done, and then the last resorts.

    The second of the two options is told only if it has some merit.
    """
    more, found = more or Fallbacks(), in_order_of_advice(options)
    if draft.edition == 1:
        both = sorted(found.items(), key=lambda e: (e[1].minutes, len(e[1].changes), e[0]))
        found = dict(both)
    if more.training:
        found = {"training": more.training} | found
    # By name, since the two options may be one and the same.
    leader = next(iter(found), "")
    resorts = [n for n, o in found.items() if draft.edition > 1 and is_last_resort(o.changes)]

    def offer(name: str, option: Option) -> None:
        label = say("offer-smallest") if name == leader else _merit(option, found[leader])
        if label is None or (more.training and name != leader):
            draft.offer(name, say(f"offer-option-{name}"), option, shown=False)
            return
        body = changes_in_words(draft.router.day, option.changes, len(option.routes[0].visits))
        if wish and _is_open(wish):
            body = say("remedy-if", what=taking(option), how=body)
        draft.remedy(name, label, body, option)
        if name == leader and reason and _opens_a_better_way(option, reason):
            draft.say("detail", body=say("remedy-less-than-missing"))
        if option.work < 0 < option.cut:
            draft.say("detail", body=say("remedy-less-work"))
        _say_whom_to_ring(draft, option)

    for name in (name for name in found if name not in resorts):
        offer(name, found[name])
    _offer_fallbacks(draft, more)
    before_last_resorts()
    for name in resorts:
        offer(name, found[name])


def _offer_colleagues(draft: Draft, others: Sequence[Outcome]) -> None:
    if draft.edition > 1:
        others = sorted(others, key=lambda other: (other.score, -len(other.moved)), reverse=True)
    best, *rest = others
    body = phrase("remedy-colleague", employee=best.employee, task=best.task)
    draft.remedy("colleague", say("offer-colleague"), body, best)
    if rest:
        costs = (
            f"{named('employee', other.employee or '')} ({signed(*price(draft.measured(other)))})"
            for other in rest
        )
        draft.say("detail", body=say("remedy-so-can", others=listed(costs, most=4)))


def _offer_another_order(draft: Draft, answer: Answer) -> None:
    if elsewhere := answer.elsewhere:
        body = say("remedy-elsewhere", what=taking(elsewhere))
        draft.remedy("elsewhere", say("offer-elsewhere"), body, elsewhere)


def _offer_fallbacks(draft: Draft, more: Fallbacks) -> None:
    if slot := more.slot:
        start = at(slot.routes[0].starts[slot.task or ""])
        body = say("remedy-slot", what=taking(slot), time=start)
        draft.remedy("slot", say("offer-another-slot"), body, slot)
        _say_whom_to_ring(draft, slot)
    if sacrifice := more.giving_up:
        gone = sacrifice.given_up
        body = phrase("remedy-giving-up", what=taking(sacrifice), tasks=gone, count=len(gone))
        draft.remedy("giving-up", say("offer-giving-up"), body, sacrifice)


def note_what_is_missing(draft: Draft, answer: Answer) -> None:
    options, reason = answer.options, answer.reason
    if options and not (options.fewest or options.gentlest) and "options" not in answer.pending:
        _note_no_option(draft, answer)
    if answer.looked is None or answer.team or len(draft.router.staff) < 2:
        return
    notes = [say("remedy-no-colleague")] if answer.others == () else []
    if not (reason and reason.kind in ("skill", "barred")):
        notes.append(_how_far(answer.looked))
        if answer.looked < LONGEST_CHAIN:
            draft.suggest_about("try-next-further")
    draft.say("note", body=sentences(*notes))


def taking(outcome: Outcome) -> str:
    if outcome.task is None:
        return phrase("taking-order", employee=outcome.employee)
    key = "taking-instead" if outcome.dropped else "taking-task"
    return phrase(key, employee=outcome.employee, task=outcome.task, old_task=outcome.dropped)


def price(outcome: Outcome) -> tuple[str, float]:
    """The figure that ranks two ways of doing the same tasks, and its amount."""
    return ("travel", outcome.travel) if outcome.cost is None else ("cost", outcome.cost)


def _say_whom_to_ring(draft: Draft, option: Option) -> None:
    windows = (change.who for change in option.changes if change.what in ("opens", "closes"))
    tasks = (draft.router.day.task_by_id[task] for task in dict.fromkeys(windows))
    for task in filter(contact, tasks):
        draft.say("detail", body=phrase("remedy-ring", task=task.id, contact=contact(task)))


def _note_no_option(draft: Draft, answer: Answer) -> None:
    reading, closest = answer.reading, answer.closest
    if draft.router.day.caveats:
        draft.say("note", body=say("caveat-no-option"))
        return
    if not (answer.proven or {"fewest", "gentlest"} <= set(answer.settled)):
        draft.say("note", body=say("no-option-in-time"))
        return
    is_limited = reading.keep or reading.forbid or (reading.at_most, reading.drift) != (None, None)
    body = ""
    if closest:
        short = lasting(closest.short_by)
        body = phrase("no-option-closest", employee=closest.employee, short=short)
    draft.say("note", say("no-option-within-limits" if is_limited else "no-option"), body)


def _how_far(looked: int) -> str:
    if not looked:
        return say("looked-partly")
    tried = say("looked-chains", count=looked)
    return say("looked-and-longer" if looked < LONGEST_CHAIN else "looked-fully", tried=tried)


def _merit(option: Option, leader: Option) -> str | None:
    """What this option has over the one that leads; None if it is not worth telling."""
    if option.work < min(0, leader.work):
        return None
    merits = {
        "changes": len(option.changes) < len(leader.changes),
        "largest": option.largest < leader.largest,
        "cut": option.cut < leader.cut,
        "priority": (option.priority or 0) > (leader.priority or 0),
        "work": option.cost is None and option.work > leader.work,
        price(option)[0]: price(option) < price(leader),
    }
    return next((say(f"merit-{merit}") for merit, holds in merits.items() if holds), None)


def _opens_a_better_way(option: Option, reason: Reason) -> bool:
    """The reason keeps every other visit on time, and an option need not."""
    is_less = reason.short_by is not None and option.minutes < reason.short_by
    return is_less and option.routes[0].tasks != reason.order


def _is_open(wish: Reading) -> bool:
    """Whether the question left it to the answer to say who, or which task."""
    no_task = wish.task is None and wish.wish != "reorder"
    return wish.employee is None or no_task or (wish.wish == "replace" and not wish.instead_of)
