"""The times that can be offered to a customer who is on the phone."""

from assistant.catalogue import say
from assistant.phrasing.changes import changes_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.tasks import background, demands
from assistant.phrasing.words import phrase, sentences
from assistant.reply import Focus
from wsrp_engine.catalogue import at, listed
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.clock import DAY_END, minutes
from wsrp_engine.questions.slots import Slot, Slots

_MOST_OFFERS = 3
_MOST_OTHERS = 6


def tell_slots(draft: Draft, found: Slots, wish: Reading) -> Focus:
    router, task = draft.router, draft.router.day.task_by_id[found.task]
    best = found.best(_MOST_OFFERS + _MOST_OTHERS)
    if best:
        key = "slots-outside-with" if wish.employee else "slots-outside"
        key = key if best[0].distance else "slots-inside"
        lead = phrase(key, task=task.id, employee=wish.employee)
        draft.say("verdict", lead, say("show-demands", demands=demands(router.day, task)))
    else:
        _say_why_none(draft, found, wish)
    offered = [(slot, option) for slot in best[:_MOST_OFFERS] if (option := slot.option())]
    for number, (slot, option) in enumerate(offered, 1):
        start = at(option.routes[0].starts[task.id])
        body = phrase("slots-offer", employee=slot.way.employee, time=start)
        if option.changes:
            body = say("remedy-if", what=body, how=changes_in_words(router.day, option.changes))
        draft.remedy(
            f"slot-{number}", say("slots-label", starts=_starts(draft, slot)), body, option
        )
    if others := best[len(offered) :]:
        told = (
            phrase("slots-other", starts=_starts(draft, s), employee=s.way.employee) for s in others
        )
        draft.say("note", say("slots-others"), f"{listed(told)}.")
    broken = [name for name in found.able if router.workday(name).faults]
    notes = sentences(
        say("slots-held") if found.able and not found.stranded else "",
        phrase("slots-broken", employees=broken, count=len(broken)) if broken else "",
        "" if found.proven else say("slots-out-of-time"),
        background(router.day, task, task.id in router.plan.owner_of),
    )
    draft.say("note", body=notes)
    if (not best or best[0].distance) and task.id not in router.plan.owner_of:
        draft.suggest_about("try-next-why-undone", task.id)
    draft.suggest_about("try-next-who", task.id)
    spans = tuple((s.way.employee, minutes(s.first), minutes(s.last)) for s in best)
    return Focus(tuple(slot.way.employee for slot in best[:1]), task.id, slots=spans)


def _starts(draft: Draft, slot: Slot) -> str:
    first, last = minutes(slot.first), minutes(slot.last)
    if first == last:
        return say("slots-at", time=at(first))
    if last > draft.router.day.days * DAY_END:
        return say("slots-from", time=at(first))
    return say("slots-between", first=at(first), last=at(last))


def _say_why_none(draft: Draft, found: Slots, wish: Reading) -> None:
    task = draft.router.day.task_by_id[found.task]
    names = {"task": task.id, "employee": wish.employee or ""}
    lead = phrase("slots-none-with" if wish.employee else "slots-none", **names)
    is_limited = wish.keep or wish.forbid or (wish.at_most, wish.drift) != (None, None)
    if not found.able:
        lead = lead if wish.employee else phrase("slots-impossible", task=task.id)
        why = phrase("slots-may-not" if wish.employee else "slots-nobody-may", **names)
    elif found.stranded:
        why = phrase("slots-stranded", task=task.id, employee=found.stranded)
    elif found.proven:
        why = say("slots-no-room-within-limits" if is_limited else "slots-no-room")
    else:
        lead, why = phrase("slots-none-found", task=task.id), ""
    needs = say("show-demands", demands=demands(draft.router.day, task))
    draft.say("verdict", lead, sentences(needs, why))
