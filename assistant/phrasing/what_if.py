"""What a supposed change would break, what it would gain, and how to mend the plan."""

from collections.abc import Sequence

from assistant.phrasing.causes import cause
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.remedies import offer_options, taking
from assistant.phrasing.words import effect, listed
from wsrp_engine.explain.answer import Answer, Outcome
from wsrp_engine.model.edits import Arrival, Edit
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.questions.repair import Repair
from wsrp_engine.questions.supposing import Supposed

_MOST_FAULTS = 3


def tell_supposition(draft: Draft, edits: Sequence[Edit]) -> None:
    draft.say("note", _supposition(edits))


def tell_damage(draft: Draft, edits: Sequence[Edit], supposed: Supposed) -> None:
    damage = [*_orphans(supposed), *_breaks(supposed)]
    if not damage:
        is_new = any(isinstance(edit, Arrival) for edit in edits)
        damage = ["it needs a place in the plan." if is_new else "nothing in the plan breaks."]
    draft.say("verdict", _supposition(edits), " ".join(damage))


def turn_to_the_wish(draft: Draft) -> None:
    draft.say("note", "Your last question, on that day before any repair:")


def offer_repair(draft: Draft, repair: Repair, whole: Outcome) -> None:
    """`whole` is the repair with the cost of the supposed change itself counted in."""
    steps = _steps(draft.router.plan, whole.routes)
    if left := repair.left_over:
        steps.append(f"{listed(left)} {'is' if len(left) == 1 else 'are'} left undone")
    if whole.routes:
        body = "; ".join(steps) or "each task that is planned twice is done once"
        draft.remedy("repair", "Repair", body, whole)
    else:
        body = "; ".join(steps) or "the visits stay as they are"
        draft.remedy("repair", "With no route changed", body, whole, detailed=False)
    if repair.unmended:
        held = "while its pinned or begun visits stand"
        draft.say(
            "warning",
            body=f"The route of {listed(repair.unmended)} cannot be mended in full {held}.",
        )


def offer_openings(draft: Draft, found: Sequence[Outcome], complete: bool, label: str) -> None:
    best, *rest = found
    draft.remedy("as-is", label, taking(best), best)
    if rest:
        others = (f"{o.task} with {o.employee} ({effect(o.work, o.travel)})" for o in rest)
        more = "" if complete else " There may be more."
        draft.say("detail", body=f"Or, each on its own: {listed(others)}.{more}")


def tell_gain(draft: Draft, found: Sequence[Outcome], complete: bool) -> None:
    if found:
        offer_openings(draft, found, complete, "Now possible")
    elif draft.router.plan.undone(draft.router.day):
        nothing = "No undone task fits" if complete else "I found no undone task that fits"
        draft.say("note", body=f"{nothing} a route that it did not fit before.")


def tell_gain_after_repair(draft: Draft, found: Sequence[Outcome], complete: bool) -> None:
    if found:
        offer_openings(draft, found, complete, "On top of that")


def tell_left_over(draft: Draft, answer: Answer) -> None:
    """Why a task found nobody, and what would place it once the rest is repaired."""
    wish, reason = answer.reading, answer.reason
    if reason:
        lacking = "is qualified for" if reason.lacks else "has room for"
        is_alone = reason.candidates == 1 and not reason.lacks and len(draft.router.staff) > 1
        who = f"Only {reason.employee} could take it. " if is_alone else ""
        draft.say("note", f"Nobody {lacking} {wish.task}.", who + cause(draft.router, reason))
    if answer.outcome:
        offer_openings(draft, [answer.outcome], True, "On top of that")
    if answer.options:
        offer_options(draft, answer.options, wish, reason)


def note_void_wish(draft: Draft, why: str) -> None:
    draft.say("note", body=f"Your last question would then not apply: {why}")


def _supposition(edits: Sequence[Edit]) -> str:
    return f"If {listed(map(edit_in_words, edits), most=len(edits))}:"


def _steps(plan: Plan, routes: Sequence[Route]) -> list[str]:
    """Whoever only gives tasks up is not named: where those tasks go is a step of its own."""
    steps = []
    rearranged: dict[str, list[str]] = {"new times": [], "a new order": []}
    for route in routes:
        name, planned = route.employee, plan.route_of(route.employee).tasks
        taken = [
            f"{task} from {plan.owner_of[task]}" if task in plan.owner_of else task
            for task in route.tasks
            if task not in planned
        ]
        if taken:
            steps.append(f"{name} takes {listed(taken)}")
        elif len(route.tasks) == len(planned):
            rearranged["new times" if route.tasks == planned else "a new order"].append(name)
    return steps + [f"{what} for {listed(names)}" for what, names in rearranged.items() if names]


def _orphans(supposed: Supposed) -> list[str]:
    orphans = supposed.orphans
    return (
        [f"{listed(orphans)} {'has' if len(orphans) == 1 else 'have'} nobody."] if orphans else []
    )


def _breaks(supposed: Supposed) -> list[str]:
    messages: dict[str, list[str]] = {}
    for fault in supposed.faults:
        messages.setdefault(fault.employee, []).append(fault.message)
    return [
        f"{name}'s route breaks: {'; '.join(faults[:_MOST_FAULTS])}."
        for name, faults in messages.items()
    ]
