"""Whether the plan can be improved."""

from assistant.catalogue import say
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import gains_in_words
from assistant.phrasing.words import phrase
from assistant.reply import Focus
from wsrp_engine.catalogue import listed, named
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.model.plan import Plan


def tell_improvement(draft: Draft, outcome: Outcome, exhausted: bool) -> Focus:
    if not outcome.routes:
        body = say("improve-tried-all" if exhausted else "improve-tried-some")
        draft.say("verdict", say("improve-no"), body)
        return Focus()
    draft.offer("improve", say("offer-improved"), outcome)
    draft.say("verdict", say("improve-yes"), f"{listed(gains_in_words(outcome))}.")
    for kind, entries in _differences(draft.router.plan, outcome).items():
        if entries:
            draft.say("item", say(f"improved-{kind}"), f"{listed(entries)}.")
    if not exhausted:
        draft.say("note", body=say("improve-more"))
    return Focus(tuple(route.employee for route in outcome.routes))


def _differences(plan: Plan, outcome: Outcome) -> dict[str, list[str]]:
    old, new = plan.owner_of, plan.with_routes(outcome.routes).owner_of
    return {
        "done": [
            phrase("improve-by", task=task, employee=name)
            for task, name in new.items()
            if task not in old
        ],
        "undone": [named("task", task) for task in old if task not in new],
        "handed": [
            phrase("improve-from-to", task=task, old_employee=old[task], employee=name)
            for task, name in new.items()
            if old.get(task, name) != name
        ],
        "routes": [named("employee", route.employee) for route in outcome.routes],
        "times": [named("task", visit.task) for visit in outcome.moved],
    }
