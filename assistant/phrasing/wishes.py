"""The answer to a wish: the verdict, then the cause, then what to do."""

from assistant.catalogue import say
from assistant.phrasing.causes import cause, conflict, outranked
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import comparison
from assistant.phrasing.readings import action, echo, held_fixed, who
from assistant.phrasing.remedies import note_what_is_missing, offer_remedies
from assistant.phrasing.routes import position
from assistant.phrasing.tasks import background
from assistant.phrasing.words import first_faults, phrase, sentences
from assistant.reply import Focus, Paragraph
from wsrp_engine.catalogue import at
from wsrp_engine.explain.answer import Answer, Outcome, Reason
from wsrp_engine.explain.premises import grounded
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import OF_EMPLOYEES
from wsrp_engine.questions.fallbacks import Fallbacks
from wsrp_engine.search.router import Router

_MOST_QUALIFIED_NAMED = 3


def tell_wish(draft: Draft, answer: Answer, more: Fallbacks | None = None) -> Focus:
    day, wish = draft.router.day, grounded(draft.router, answer.reading)
    subject = answer.outcome or answer.reason
    # The wish may name nobody, or a person with several shifts.
    is_one = wish.employee in day.employee_by_name
    employee = wish.employee if is_one else subject.employee if subject else None
    broken = list(dict.fromkeys(fault.employee for fault in answer.faults))
    # A route that is broken already colours all that is said about it.
    if employee and employee in broken and not draft.supposed:
        _warn_of_faults(draft, answer, broken.pop(broken.index(employee)))
    if answer.verdict == "already":
        _tell_already(draft, wish, bool(answer.reading.employee) or wish.wish == "move")
    elif outcome := answer.outcome:
        granted = wish.model_copy(update={"task": outcome.task, "instead_of": outcome.dropped})
        can = phrase("wish-can", employee=outcome.employee, action=action(granted))
        tell_possible(draft, outcome, can)
    else:
        _tell_blocked(draft, answer, wish, more or Fallbacks())
    if wish.task:
        is_planned = wish.task in draft.router.plan.owner_of
        giver = _giver(draft.router, wish) if answer.verdict != "already" else ""
        about = background(day, day.task_by_id[wish.task], is_planned)
        draft.say("note", body=sentences(giver, about))
    for name in broken:
        _warn_of_faults(draft, answer, name)
    _say_what_is_settled(draft, answer)
    draft.say("reading", body=echo(day, wish))
    _suggest(draft, answer, wish)
    return Focus((employee,) if employee else (), wish.task, answer.reason)


def tell_possible(draft: Draft, outcome: Outcome, what: str) -> None:
    day, plan = draft.router.day, draft.router.plan
    number = draft.offer("as-is", say("offer-as-asked"), outcome)
    lead = say(f"caveat-{outcome.verdict}" if day.caveats else f"possible-{outcome.verdict}")
    draft.say("verdict", lead, comparison(day, plan, outcome, what))
    draft.paragraphs.append(Paragraph("detail", "", draft.arrangement(outcome), number))


def warn_if_unproven(draft: Draft, proven: bool) -> None:
    # With a caveat nothing is proven, whatever the time, and the reply says why.
    if not (proven or draft.router.day.caveats):
        draft.say("warning", say("proof-none"), say("proof-open-all"))


def _giver(router: Router, wish: Reading) -> str:
    owner = router.plan.owner_of.get(wish.task or "")
    if owner is None or not wish.employee or owner in router.day.shifts_of(wish.employee):
        return ""
    return phrase("wish-giver", task=wish.task, employee=owner)


def _say_what_is_settled(draft: Draft, answer: Answer) -> None:
    is_unknown = answer.verdict == "unknown"
    if answer.pending or answer.proven or (draft.router.day.caveats and not is_unknown):
        return
    line = say("try-next-keep-looking")
    hint = say("proof-hint", line=line)
    draft.suggestions.insert(0, line)
    if is_unknown:
        draft.say("note", body=hint)
    elif "verdict" not in answer.settled:
        draft.say("warning", say("proof-none"), sentences(say("proof-open-all"), hint))
    else:
        parts = [part for part in ("fewest", "gentlest") if part not in answer.settled]
        left = "way" if answer.outcome else parts[0] if len(parts) == 1 else "options"
        draft.say("warning", say("proof-verdict"), sentences(say(f"proof-open-{left}"), hint))


def _tell_already(draft: Draft, wish: Reading, is_named: bool) -> None:
    assert wish.employee and wish.task
    task, plan = wish.task, draft.router.plan
    shifts = map(plan.route_of, draft.router.day.shifts_of(wish.employee))
    route = next(route for route in shifts if task in route.tasks)
    when = {"time": at(route.starts[task]), "position": position(task, route.tasks)}
    lead = phrase("wish-already" if is_named else "wish-already-planned", task=task)
    draft.say("verdict", lead, phrase("wish-done", employee=wish.employee, task=task, **when))


def _tell_blocked(draft: Draft, answer: Answer, wish: Reading, more: Fallbacks) -> None:
    router, reason = draft.router, answer.reason
    if answer.verdict == "unknown":
        body = phrase(f"wish-unknown-{who(wish)}", employee=wish.employee, action=action(wish))
        if reason and not reason.stranded and (why := cause(router, reason)):
            body = sentences(body, say("wish-of-those-tried", cause=why))
        verdict = Paragraph("verdict", say("wish-unsettled"), body)
    elif harmless := answer.harmless:
        lead = phrase("wish-harmless", task=harmless.task, employee=harmless.employee)
        verdict, reason = Paragraph("verdict", lead, say("wish-harmless-why")), None
    else:
        verdict = _refusal(router, wish, reason)
    start = len(draft.paragraphs)
    offer_remedies(draft, answer, wish, more)
    remedy_leads = answer.reading.mode == "how"
    draft.paragraphs.insert(len(draft.paragraphs) if remedy_leads else start, verdict)
    if reason:
        draft.say("note", body=conflict(router, reason))
    note_what_is_missing(draft, answer)


def _refusal(router: Router, wish: Reading, reason: Reason | None) -> Paragraph:
    one_way = wish.employee and wish.task and (wish.wish != "replace" or wish.instead_of)
    one_position = bool(one_way) and wish.adjacent and wish.scope == "order-kept"
    body = cause(router, reason, one_position) if reason else ""
    words = {"employee": wish.employee, "task": wish.task, "scope": held_fixed(wish)}
    which = f"{who(wish)}-{'task' if wish.task else 'undone'}"
    if reason and reason.lacks and reason.lacks[0].task in router.day.both_ends(reason.asked or ""):
        which = "allowed" if which == "anyone-task" and _skilled(router, wish) else which
        return Paragraph("verdict", phrase(f"unqualified-{which}", **words), body)
    if reason and reason.kind == "barred" and wish.employee and wish.task:
        return Paragraph("verdict", phrase("wish-barred", **words), body)
    if _is_plain_addition(wish):
        lead = phrase(f"unfit-{which}", **words)
        body = sentences(body, outranked(router, reason, wish.employee) if reason else "")
    else:
        lead = phrase(f"wish-cannot-{who(wish)}", **words, action=action(wish, is_denied=True))
    return Paragraph("verdict", lead, sentences(_who_is_qualified(router, wish), body))


def _skilled(router: Router, wish: Reading) -> list[str]:
    day = router.day
    ends = [day.task_by_id[end] for end in day.both_ends(wish.task or "")]
    return [name for name in router.staff if not any(map(day.employee_by_name[name].lacks, ends))]


def _who_is_qualified(router: Router, wish: Reading) -> str:
    if wish.employee or not wish.task:
        return ""
    day, staff = router.day, router.staff
    ends = [day.task_by_id[end] for end in day.both_ends(wish.task)]
    qualified = _skilled(router, wish)
    if len(qualified) == len(staff) or not qualified:
        return ""
    # The others who are qualified may be held back by another rule than the nearest one is.
    has_other_rules = any(end.only is not None or end.never for end in ends) or any(
        e.capacity or (e.max_tasks, e.max_travel, e.max_distance) != (None, None, None)
        for e in day.employees
    )
    extent = "many" if len(qualified) > _MOST_QUALIFIED_NAMED else "few"
    key = f"qualified-{extent}-{'other' if has_other_rules else 'time'}"
    return phrase(key, employees=qualified, count=len(qualified), staff=len(staff))


def _warn_of_faults(draft: Draft, answer: Answer, name: str) -> None:
    outcomes = [answer.outcome, *(option for _, option in answer.options or ())]
    messages = [fault.message for fault in answer.faults if fault.employee == name]
    body = f"{first_faults(messages)}."
    is_rerouted = any(outcome and outcome.employee == name for outcome in outcomes)
    body = sentences(body, _whether_it_adds_a_fault(draft.router, answer, name))
    if is_rerouted and not answer.harmless and draft.router.promises.now is None:
        body = sentences(body, phrase("broken-mended", employee=name))
    lead = phrase("broken-supposed" if draft.supposed else "broken-already", employee=name)
    draft.say("warning", lead, body)


def _whether_it_adds_a_fault(router: Router, answer: Answer, name: str) -> str:
    reason = answer.reason
    if answer.harmless or not (reason and reason.asked) or reason.employee != name:
        return ""
    was_tried = _is_plain_addition(answer.reading) and router.is_qualified(name, reason.asked)
    return phrase("broken-worse", task=reason.asked) if was_tried else ""


def _is_plain_addition(wish: Reading) -> bool:
    return wish.wish == "assign" and not (wish.after or wish.before or wish.starts)


def _suggest(draft: Draft, answer: Answer, wish: Reading) -> None:
    change = next((change for offer in draft.offers for change in offer.changes), None)
    if change and change.what in ("shift_start", "shift_end"):
        draft.suggest_about("try-next-no-overtime")
    elif change and change.what not in OF_EMPLOYEES:
        draft.suggest_about("try-next-without", change.who)
    if wish.task and not draft.supposed:
        is_planned = wish.task in draft.router.plan.owner_of
        draft.suggest_about("try-next-who-else" if is_planned else "try-next-who", wish.task)
    if answer.verdict == "better":
        draft.suggest_about("try-next-improve")
