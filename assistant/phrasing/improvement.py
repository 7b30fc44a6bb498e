"""Whether the plan can be improved."""

from assistant.phrasing.draft import Draft
from assistant.phrasing.words import listed, more_or_less
from assistant.reply import Focus
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.model.plan import Plan

_TRIED = (
    "I tried reordering routes, adding or substituting undone tasks, and passing tasks between "
    "colleagues"
)


def tell_improvement(draft: Draft, outcome: Outcome, exhausted: bool) -> Focus:
    if not outcome.routes:
        extent = "" if exhausted else ", as far as the time allowed"
        body = f"{_TRIED}{extent}. That does not prove it the best plan of all."
        draft.say("verdict", "I found no way to improve the plan.", body)
        return Focus()
    gains = ((outcome.work, "work"), (outcome.travel, "travel"))
    draft.offer("improve", "Improved plan", outcome)
    draft.say(
        "verdict",
        "Yes, the plan can be improved:",
        f"{listed(more_or_less(amount, noun) for amount, noun in gains if amount)}.",
    )
    for lead, entries in _differences(draft.router.plan, outcome).items():
        if entries:
            draft.say("item", f"{lead}:", f"{listed(entries)}.")
    if not exhausted:
        draft.say("note", body="There may be more: ask again once this is applied.")
    return Focus(tuple(route.employee for route in outcome.routes))


def _differences(plan: Plan, outcome: Outcome) -> dict[str, list[str]]:
    old, new = plan.owner_of, plan.with_routes(outcome.routes).owner_of
    return {
        "Now done": [f"{task} by {name}" for task, name in new.items() if task not in old],
        "Left undone": [task for task in old if task not in new],
        "Handed over": [
            f"{task} from {old[task]} to {name}"
            for task, name in new.items()
            if old.get(task, name) != name
        ],
        "New routes": [route.employee for route in outcome.routes],
        "New times": [visit.task for visit in outcome.moved],
    }
