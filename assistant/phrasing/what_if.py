"""What a supposed change would break, what it would gain, and how to mend the plan."""

from collections.abc import Sequence

from assistant.phrasing.causes import cause
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.remedies import offer_options, taking
from assistant.phrasing.words import effect, listed
from wsrp_engine.explain.answer import Answer, Outcome
from wsrp_engine.model.edits import Arrival, Edit
from wsrp_engine.questions.repair import Repair
from wsrp_engine.questions.supposing import Supposed

_MOST_FAULTS = 3


def supposition(edits: Sequence[Edit]) -> str:
    return f"If {listed(map(edit_in_words, edits), most=len(edits))}:"


def tell_supposition(draft: Draft, edits: Sequence[Edit]) -> None:
    draft.say("note", supposition(edits))


def tell_damage(draft: Draft, supposed: Supposed, lead: str) -> None:
    draft.say("verdict", lead, " ".join(_damage(supposed)) or "nothing in the plan breaks.")


def warn_of_damage(draft: Draft, supposed: Supposed) -> None:
    if damage := _damage(supposed):
        draft.say("warning", "This also upsets the plan.", " ".join(damage))


def offer_repair(draft: Draft, before: Outcome, repair: Repair, supposed: Supposed) -> None:
    """`before` is the supposed plan against the present one, so that the cost is the whole cost."""
    mended, plan = repair.outcome, repair.router.plan
    start = supposed.router.plan
    steps = [
        f"{route.employee} takes {listed(tasks)}"
        for route in mended.routes
        if (tasks := [task for task in route.tasks if start.owner_of.get(task) != route.employee])
    ]
    retimed = [
        r.employee for r in mended.routes if set(r.tasks) <= set(start.route_of(r.employee).tasks)
    ]
    steps += [f"{name}'s route is rearranged" for name in retimed]
    left = [task for task in repair.left_over if task not in plan.owner_of]
    steps += [f"{listed(left)} {'is' if len(left) == 1 else 'are'} left undone"] if left else []
    whole = mended.model_copy(
        update={"work": mended.work + before.work, "travel": mended.travel + before.travel}
    )
    if mended.routes:
        draft.remedy("repair", "Repair", listed(steps), whole)
    else:
        draft.remedy("repair", "Accept it", listed(steps) or "the routes stay as they are", whole)
        draft.paragraphs.pop()
    if repair.unmended:
        body = f"The route of {listed(repair.unmended)} cannot be mended while its pinned or begun visits stand."
        draft.say("warning", body=body)


def offer_openings(
    draft: Draft, found: Sequence[Outcome], complete: bool, after_repair: bool
) -> None:
    if not found:
        if draft.router.plan.undone(draft.router.day):
            nothing = "No undone task fits" if complete else "I found no undone task that fits"
            draft.say("note", body=f"{nothing} a route that it did not fit before.")
        return
    best, *rest = found
    draft.remedy("as-is", "On top of that" if after_repair else "Now possible", taking(best), best)
    if rest:
        others = (f"{o.task} with {o.employee} ({effect(o.work, o.travel)})" for o in rest)
        more = "" if complete else " There may be more."
        draft.say("detail", body=f"Or, each on its own: {listed(others)}.{more}")


def tell_left_over(draft: Draft, answer: Answer) -> None:
    """Why a task found nobody, and what would place it once the repair is made."""
    wish = answer.reading
    if answer.reason:
        draft.say(
            "note",
            f"Nobody has room for {wish.task}.",
            cause(draft.router, answer.reason, wish.task),
        )
    if answer.options:
        offer_options(draft, answer.options, wish)


def _damage(supposed: Supposed) -> list[str]:
    sentences = []
    if orphans := supposed.orphans:
        sentences.append(f"{listed(orphans)} {'has' if len(orphans) == 1 else 'have'} nobody.")
    for name in dict.fromkeys(fault.employee for fault in supposed.faults):
        messages = [fault.message for fault in supposed.faults if fault.employee == name]
        sentences.append(f"{name}'s route breaks: {'; '.join(messages[:_MOST_FAULTS])}.")
    new = [edit.task.id for edit in supposed.edits if isinstance(edit, Arrival)]
    return sentences + ([f"{listed(new)} must find a place."] if new else [])
