"""One plan for several undone tasks."""

from collections.abc import Sequence

from assistant.catalogue import say
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.words import names, phrase
from assistant.reply import Focus
from wsrp_engine.catalogue import at, lasting, listed
from wsrp_engine.explain.answer import Handover
from wsrp_engine.questions.together import Together

_MOST_CHANGES = 12


def tell_together(draft: Draft, plan: Together, is_limited: bool) -> Focus:
    counts = {"count": len(plan.done), "all": len(plan.done) + len(plan.left)}
    if plan.done:
        lead = say("together-some" if plan.left else "together-all", **counts)
        draft.say("verdict", lead, say("together-holds"))
        offer_together(draft, plan)
    elif not plan.left:
        draft.say("verdict", say("together-nothing-undone"))
    else:
        draft.say("verdict", say("together-none" if plan.proven else "together-none-found"))
    others = {*plan.nobody_may, *plan.not_tried}
    no_room = [task for task in plan.left if task not in others]
    for why, tasks in (
        ("nobody-may", plan.nobody_may),
        ("limits" if is_limited else "no-room", no_room),
        ("not-tried", plan.not_tried),
    ):
        if tasks:
            draft.say("note", say(f"together-left-{why}"), f"{names('task', tasks)}.")
    if plan.done and not plan.proven:
        draft.say("note", body=say("together-unproven"))
    if any(change.what.startswith("shift") for change in plan.changes):
        draft.suggest_about("try-next-no-overtime")
    for task in plan.left[:1]:
        draft.suggest_about("try-next-why-undone", task)
    return Focus(tuple(route.employee for route in plan.routes))


def offer_together(draft: Draft, plan: Together) -> None:
    amounts = {"count": len(plan.changes), "length": lasting(plan.minutes)}
    body = say("together-changes", **amounts) if plan.changes else say("together-no-change")
    draft.remedy("together", say("offer-together"), body, plan, detailed=False)
    for change in plan.changes[:_MOST_CHANGES]:
        draft.say("item", body=f"{edit_in_words(draft.router.day, change)}.")
    if rest := plan.changes[_MOST_CHANGES:]:
        draft.say("item", body=say("together-more-changes", count=len(rest)))
    done = set(plan.done)
    visits = (
        phrase("together-visit", task=v.task, employee=route.employee, time=at(v.start))
        for route in plan.routes
        for v in route.visits
        if v.task in done
    )
    draft.say("item", say("improved-done"), f"{listed(visits)}.")
    if plan.handovers:
        draft.say("item", say("improved-handed"), f"{handovers_in_words(plan.handovers)}.")
    if plan.moved:
        draft.say("item", say("improved-times"), f"{names('task', (v.task for v in plan.moved))}.")


def handovers_in_words(steps: Sequence[Handover]) -> str:
    by_pair: dict[tuple[str, str], list[str]] = {}
    for step in steps:
        by_pair.setdefault((step.giver, step.taker), []).append(step.task)
    return listed(
        phrase("together-handed", tasks=tasks, old_employee=giver, employee=taker)
        for (giver, taker), tasks in by_pair.items()
    )
