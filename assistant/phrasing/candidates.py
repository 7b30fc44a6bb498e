"""Why this employee does a task, and who else could."""

from collections.abc import Sequence

from assistant.language.questions import name_employee, name_task
from assistant.phrasing.causes import binding_names, cause, lack_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.wishes import warn_if_unproven
from assistant.phrasing.words import capitalised, effect, listed, minutes, more_or_less
from assistant.reply import Focus
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.questions.candidates import Candidate

_MOST_ITEMS = 10
_STATUSES = {
    "possible": "Also able",
    "time": "No time",
    "unknown": "Not settled",
    "skill": "Not qualified",
    "absent": "Absent",
}


def tell_candidates(draft: Draft, task: str, ranked: Sequence[Candidate], proven: bool) -> Focus:
    day, owner = draft.router.day, draft.router.plan.owner_of.get(task)
    rest = [candidate for candidate in ranked if candidate.status != "planned"]
    able = [candidate.outcome for candidate in rest if candidate.outcome]
    draft.say("verdict", *_why_this_employee(task, owner, able, proven))
    if able:
        label = "Best alternative" if owner else "Best"
        draft.remedy("colleague", label, f"{rest.pop(0).employee} takes {task}", able[0])
    if rest:
        draft.say("note", "The others:" if able or owner else "One by one:")
    for candidate in rest[:_MOST_ITEMS]:
        draft.say("item", f"{candidate.employee}:", _prospect(draft, candidate))
    for status, words in _STATUSES.items():
        if names := [c.employee for c in rest[_MOST_ITEMS:] if c.status == status]:
            draft.say("item", f"{words}:", f"{listed(names, most=8)}.")
    warn_if_unproven(draft, proven)
    draft.suggest(
        f"how could {name_employee(day, candidate.employee)} do {name_task(day, task)}?"
        for candidate in [c for c in rest if c.status in ("time", "skill")][:2]
    )
    return Focus(tuple(filter(None, [owner, able[0].employee if able else None])), task)


def _why_this_employee(
    task: str, owner: str | None, able: Sequence[Outcome], proven: bool
) -> tuple[str, str]:
    if not able:
        nobody = "nobody else" if owner else "nobody"
        nobody = f"{nobody} can" if proven else f"I found {nobody} who can"
        refusal = f"{capitalised(nobody)} add {task} to their route as things are."
        return (f"{owner} does {task}.", refusal) if owner else (refusal, "")
    if owner is None:
        names = listed((outcome.employee or "" for outcome in able), most=4)
        return f"{task} is undone, but {names} could take it as things are.", ""
    best = able[0]
    if best.travel == 0:
        return "It is a tie.", f"{best.employee} could do {task} for the same travel as {owner}."
    travel = more_or_less(best.travel, "travel")
    if best.travel > 0:
        cheapest = "the cheapest choice" if proven else "the cheapest choice that I found"
        return f"{owner} is {cheapest} for {task}.", f"The next best would mean {travel}."
    body = f"With {best.employee}, the day would have {travel}."
    return f"{owner} is not the cheapest choice for {task}.", body


def _prospect(draft: Draft, candidate: Candidate) -> str:
    outcome, reason = candidate.outcome, candidate.reason
    if outcome:
        return f"can take it ({effect(outcome.work, outcome.travel)})."
    if reason is None:
        return f"{_STATUSES[candidate.status].lower()}."
    if reason.lacks:
        return f"{lack_in_words(reason.lacks[0], candidate.employee)}."
    if reason.stranded:
        return cause(draft.router, reason)
    if reason.short_by:
        return f"{minutes(reason.short_by)} short at best, given {binding_names(reason)}."
    return "no time for it, in any order."
