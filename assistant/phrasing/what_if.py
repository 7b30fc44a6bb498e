"""What a supposed change would break, what it would gain, and how to mend the plan."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from assistant.catalogue import say
from assistant.phrasing.causes import cause
from assistant.phrasing.changes import edits_in_words
from assistant.phrasing.commitments import appointments_at_risk, upset_commitments
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import effect
from assistant.phrasing.remedies import offer_options, taking
from assistant.phrasing.words import capitalised, clauses, first_faults, phrase, sentences
from wsrp_engine.catalogue import at, listed, named
from wsrp_engine.explain.answer import Answer, Options, Outcome, Reason
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Arrival, Delay, Edit
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.questions.fallbacks import Fallbacks
from wsrp_engine.questions.repair import Repair
from wsrp_engine.questions.supposing import Supposed


def supposition(day: Day, edits: Sequence[Edit], is_news: bool) -> str:
    return say("news-edits" if is_news else "if-edits", edits=edits_in_words(day, edits))


def tell_damage(draft: Draft, lead: str, supposed: Supposed) -> None:
    damage = [*_orphans(supposed), *_at_risk(supposed), *_breaks(supposed)]
    damage += _upset(draft)
    if not damage:
        is_new = any(isinstance(edit, Arrival) for edit in supposed.edits)
        damage = [say("if-needs-a-place" if is_new else "if-nothing-breaks")]
    draft.say("verdict", lead, " ".join(damage))


def introduce_the_wish(draft: Draft, lead: str, supposed: Supposed) -> None:
    """Where no repair comes first, this is the only word on what the supposition upsets."""
    draft.say("note", lead, sentences(*_at_risk(supposed), *_upset(draft)))


def turn_to_the_wish(draft: Draft) -> None:
    draft.say("note", say("if-last-question"))


def offer_repair(draft: Draft, repair: Repair, whole: Outcome, name: str = "repair") -> None:
    """`whole` is the repair with the cost of the supposed change itself counted in."""
    plan = draft.router.plan
    steps = _steps(plan, whole.routes, (draft.baseline or draft.router).plan)
    draft = replace(draft, baseline=draft.baseline or draft.router, head_start=None)
    if left := repair.left_over:
        steps.append(phrase("repair-left", tasks=left, count=len(left)))
    if name != "repair":
        body = clauses(steps) or say("repair-nothing")
        draft.remedy(name, say("offer-fewer-calls"), body, whole, detailed=bool(whole.routes))
    elif whole.routes:
        body = clauses(steps) or say("repair-once")
        draft.remedy("repair", say("offer-repair"), body, whole)
    else:
        body = clauses(steps) or say("repair-nothing")
        draft.remedy("repair", say("offer-no-change"), body, whole, detailed=False)
    if repair.unmended and name == "repair":
        draft.say("warning", body=phrase("repair-unmended", employees=repair.unmended))


def offer_openings(draft: Draft, found: Sequence[Outcome], complete: bool, label: str) -> None:
    best, *rest = found
    draft.remedy("as-is", label, taking(best), best)
    if rest:
        others = listed(
            phrase("if-opening", task=o.task, employee=o.employee, effect=effect(draft.measured(o)))
            for o in rest
        )
        more = "" if complete else say("if-maybe-more")
        draft.say("detail", body=sentences(say("if-openings", others=others), more))


def tell_gain(draft: Draft, found: Sequence[Outcome], complete: bool) -> None:
    if found:
        offer_openings(draft, found, complete, say("offer-now-possible"))
    elif draft.router.plan.undone(draft.router.day):
        draft.say("note", body=say("if-no-gain" if complete else "if-no-gain-found"))


def tell_gain_after_repair(draft: Draft, found: Sequence[Outcome], complete: bool) -> None:
    if found:
        offer_openings(draft, found, complete, say("offer-on-top"))


def tell_left_over(
    draft: Draft, answer: Answer, more: Fallbacks, before_last_resorts: Callable[[], None]
) -> None:
    """Why a task found nobody, and what would place it once the rest is repaired."""
    wish, reason = answer.reading, answer.reason
    if reason:
        tell_why_left_over(draft, wish.task or "", reason)
    if answer.outcome:
        offer_openings(draft, [answer.outcome], True, say("offer-now-possible"))
    offer_options(draft, answer.options or Options(), wish, reason, more, before_last_resorts)


def tell_why_left_over(draft: Draft, task: str, reason: Reason) -> None:
    lead = "unqualified-anyone-task" if reason.lacks else "if-no-room"
    is_alone = reason.candidates == 1 and not reason.lacks and len(draft.router.staff) > 1
    who = phrase("if-only-one", employee=reason.employee) if is_alone else ""
    draft.say("note", phrase(lead, task=task), sentences(who, cause(draft.router, reason)))


def note_void_wish(draft: Draft, why: str) -> None:
    draft.say("note", body=say("if-void", why=why))


def _steps(plan: Plan, routes: Sequence[Route], before: Plan) -> list[str]:
    """Whoever only gives tasks up is not named: where those tasks go is a step of its own."""
    steps = []
    rearranged: dict[str, list[str]] = {"times": [], "order": []}
    for route in routes:
        name, planned = route.employee, plan.route_of(route.employee).tasks
        taken = [
            phrase("repair-from", task=task, employee=plan.owner_of[task])
            if task in plan.owner_of
            else named("task", task)
            for task in route.tasks
            if task not in planned
        ]
        if taken:
            steps.append(phrase("takes", employee=name, tasks=listed(taken)))
        elif len(route.tasks) == len(planned) and _differs(route, before.route_of(name)):
            rearranged["times" if route.tasks == planned else "order"].append(name)
    return steps + [
        phrase(f"repair-new-{what}", employees=names) for what, names in rearranged.items() if names
    ]


def _differs(route: Route, before: Route) -> bool:
    pauses = (route.lunch, route.breaks) != (before.lunch, before.breaks)
    return pauses or not set(route.visits) <= set(before.visits)


def _upset(draft: Draft) -> list[str]:
    return list(upset_commitments((draft.baseline or draft.router).day, draft.router.day))


def _at_risk(supposed: Supposed) -> list[str]:
    day = supposed.router.day
    visits = []
    for visit in supposed.at_risk:
        task = day.task_by_id[visit.task]
        employee = day.employee_by_name[supposed.router.plan.owner_of[task.id]]
        end = visit.new + employee.duration_of(task) * (day.windows_bound == "visit")
        fits = any(opens <= visit.new and end <= closes for opens, closes in task.windows)
        name = named("task", task.id) + (f" ({task.customer})" if task.customer else "")
        times = {"old": at(visit.old), "new": at(visit.new)}
        visits.append(say("risk-late" if fits else "risk-missed", visit=name, **times))
    late = [supposed.router.plan.owner_of[visit.task] for visit in supposed.at_risk]
    for name in dict.fromkeys([*late, *(e.who for e in supposed.edits if isinstance(e, Delay))]):
        visits += appointments_at_risk(supposed.router.workday(name))
    text = say("risk-list", visits=clauses(visits))
    return [capitalised(text) if supposed.orphans else text] if visits else []


def _orphans(supposed: Supposed) -> list[str]:
    orphans = supposed.orphans
    return [phrase("if-orphans", tasks=orphans, count=len(orphans))] if orphans else []


def _breaks(supposed: Supposed) -> list[str]:
    messages: dict[str, list[str]] = {}
    late = {visit.task for visit in supposed.at_risk}
    for fault in (f for f in supposed.faults if not (f.task in late and f.rule == "travel")):
        messages.setdefault(fault.employee, []).append(fault.message)
    return [
        phrase("if-breaks", employee=name, faults=first_faults(faults))
        for name, faults in messages.items()
    ]
