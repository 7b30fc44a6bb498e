"""Why this employee does a task, and who else could."""

from collections.abc import Sequence

from assistant.catalogue import say
from assistant.phrasing.causes import cause, excesses_in_words, lack_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import effect, more_or_less
from assistant.phrasing.lateness import binding_names
from assistant.phrasing.remedies import price
from assistant.phrasing.tasks import background
from assistant.phrasing.wishes import warn_if_unproven
from assistant.phrasing.words import capitalised, heading, names, phrase
from assistant.reply import Focus
from wsrp_engine.catalogue import lasting, named
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.questions.candidates import Candidate

_MOST_ITEMS = 10


def tell_candidates(draft: Draft, task: str, ranked: Sequence[Candidate], proven: bool) -> Focus:
    day, owner = draft.router.day, draft.router.plan.owner_of.get(task)
    rest = [candidate for candidate in ranked if candidate.status != "planned"]
    able = [candidate.outcome for candidate in rest if candidate.outcome]
    draft.say("verdict", *_why_this_employee(task, owner, able, proven))
    if able:
        body = phrase("takes", employee=rest.pop(0).employee, tasks=[task])
        draft.remedy("colleague", say("offer-next-best" if owner else "offer-best"), body, able[0])
    if rest:
        draft.say("note", say("who-others" if able or owner else "who-one-by-one"))
    for candidate in rest[:_MOST_ITEMS]:
        name = heading(named("employee", candidate.employee))
        draft.say("item", name, _prospect(draft, candidate))
    groups: dict[str, list[str]] = {}
    for candidate in rest[_MOST_ITEMS:]:
        groups.setdefault(_status(candidate), []).append(candidate.employee)
    for status, group in groups.items():
        draft.say("item", heading(capitalised(status)), f"{names('employee', group, most=8)}.")
    draft.say("note", body=background(day, day.task_by_id[task], owner is not None))
    warn_if_unproven(draft, proven)
    hopeless = ("possible", "unknown", "absent", "barred")
    for candidate in [c for c in rest if c.status not in hopeless][:2]:
        draft.suggest_about("try-next-how", task, candidate.employee)
    return Focus(tuple(filter(None, [owner, able[0].employee if able else None])), task)


def _why_this_employee(
    task: str, owner: str | None, able: Sequence[Outcome], proven: bool
) -> tuple[str, str]:
    proof = "proven" if proven else "found"
    if not able:
        refusal = phrase(f"who-nobody-{'else-' * bool(owner)}{proof}", task=task)
        return (phrase("who-does", employee=owner, task=task), refusal) if owner else (refusal, "")
    if owner is None:
        employees = names("employee", (outcome.employee or "" for outcome in able), most=4)
        return phrase("who-could", task=task, employees=employees), ""
    figure, extra = price(able[0])
    words = {"task": task, "employee": owner, "other_employee": able[0].employee}
    if extra == 0:
        return say("who-tie"), phrase(f"who-same-{figure}", **words)
    words["extra"] = more_or_less(figure, extra)
    if extra > 0:
        return phrase(f"who-cheapest-{proof}", **words), phrase("who-next-best", **words)
    return phrase("who-not-cheapest", **words), phrase("who-cheaper", **words)


def _status(candidate: Candidate) -> str:
    return say(f"prospect-{candidate.reason.kind if candidate.reason else candidate.status}")


def _prospect(draft: Draft, candidate: Candidate) -> str:
    outcome, reason = candidate.outcome, candidate.reason
    if outcome:
        return say("who-can-take", effect=effect(outcome))
    if reason is None or reason.kind == "barred":
        return f"{_status(candidate)}."
    if reason.lacks:
        return f"{lack_in_words(reason.lacks[0], candidate.employee)}."
    if reason.stranded:
        return cause(draft.router, reason)
    if reason.excesses:
        return f"{excesses_in_words(draft.router.day, reason)}."
    if reason.short_by:
        return say("who-short", short=lasting(reason.short_by), binds=binding_names(reason))
    return say("who-no-time") if reason.kind == "time" else f"{_status(candidate)}."
