"""Why someone waits, or has little to do."""

from assistant.language.questions import name_employee
from assistant.phrasing.causes import cause, what_pushes
from assistant.phrasing.draft import Draft
from assistant.phrasing.remedies import offer_options, taking
from assistant.phrasing.wishes import warn_if_unproven
from assistant.phrasing.words import count, listed, minutes
from assistant.reply import Focus
from wsrp_engine.explain.answer import Answer
from wsrp_engine.model.clock import clock, span
from wsrp_engine.questions.workload import Idleness, Wait, Workload


def tell_idleness(draft: Draft, idleness: Idleness, asked: tuple[int, int] | None) -> Focus:
    name, waits, router = idleness.employee, idleness.waits, draft.router
    busy = f"{name} does {listed(idleness.busy_with)}" if idleness.busy_with else ""
    draft.suggest([f"what is {name_employee(router.day, name)}'s day?"])
    if not waits:
        draft.say("verdict", *_not_idle(draft, name, asked, busy))
        return Focus((name,))
    for wait in waits:
        lead = f"{name} has {minutes(wait.idle)} to spare in {span(wait.start, wait.end)}."
        body = _why_waiting(wait) + _other_uses(wait)
        draft.say("verdict" if wait is waits[0] else "note", lead, body)
    if busy and asked:
        draft.say("note", body=f"Not all of the time that you asked about is idle: {busy}.")
    if idleness.filling:
        _tell_more_work(draft, idleness.filling, "can start then, with the route in its order")
        warn_if_unproven(draft, idleness.filling.proven)
    elif not router.plan.undone(router.day):
        draft.say("note", body="No task is undone, so there is nothing to fill it with.")
    return Focus((name,))


def tell_workload(draft: Draft, load: Workload) -> Focus:
    name = load.employee
    draft.say("verdict", _amount(load), _rest_of_the_shift(draft, load))
    if not load.undone:
        judged = "A plan is judged by its work and travel, not by how evenly it is shared."
        draft.say("note", body=f"No task is undone. {judged}")
    elif load.adding:
        if 0 < load.qualified_for < load.undone:
            share = f"{load.qualified_for} of the {load.undone} undone tasks"
            draft.say("note", body=f"{name} is qualified for {share}.")
        _tell_more_work(draft, load.adding, "fits, in any order")
    if over := load.taking_over:
        giver = draft.router.plan.owner_of[over.task or ""]
        body = f"the cheapest to take over is {over.task}, from {giver}"
        draft.remedy("colleague", "From a colleague", body, over)
    elif load.proven and load.usual_work is not None:
        draft.say("note", body=f"{name} can take over none of the colleagues' tasks as things are.")
    warn_if_unproven(draft, load.proven)
    return Focus((name,))


def _amount(load: Workload) -> str:
    amount = f"{load.employee} has {count(load.tasks, 'task')}, {minutes(load.work)} of work"
    if load.usual_work is None:
        return f"{amount}."
    compared = "against" if load.work < load.usual_work else "which is no less than"
    return f"{amount}, {compared} the colleagues' average of {load.usual_work}."


def _rest_of_the_shift(draft: Draft, load: Workload) -> str:
    shift = span(*draft.router.day.employee_by_name[load.employee].shift)
    uses = ((load.travel, "of travel"), (load.appointments, "of appointments"))
    parts = [f"{minutes(amount)} {use}" for amount, use in uses if amount]
    return f"The shift ({shift}) holds {listed([*parts, f'{minutes(load.idle)} to spare'])}."


def _not_idle(draft: Draft, name: str, asked: tuple[int, int] | None, busy: str) -> tuple[str, str]:
    start, end = draft.router.day.employee_by_name[name].shift
    if asked and (asked[1] <= start or asked[0] >= end):
        return f"{name} is not at work then.", f"The shift is {span(start, end)}."
    lead = f"{name} is not idle in {span(*asked)}." if asked else f"{name} is never idle today."
    rest = "goes to travel, lunch or an appointment"
    return lead, f"{busy}, and any other time {rest}." if busy else f"That time {rest}."


def _why_waiting(wait: Wait) -> str:
    if wait.ends_the_day:
        return "Nothing more is planned before the shift ends."
    if wait.before is None:
        return f"Nothing is planned before the appointment at {clock(wait.end)}."
    planned = f"{wait.before} is planned for {clock(wait.end)}"
    if wait.earliest is None or wait.earliest > wait.end:
        return f"{planned}."
    if wait.earliest < wait.end:
        return f"{planned}, though it could start at {clock(wait.earliest)}."
    return f"The next task is {wait.before}, and {what_pushes(wait.binds)}."


def _other_uses(wait: Wait) -> str:
    uses = [f"{use} ({n} min)" for use, n in (("travel", wait.travel), ("lunch", wait.lunch)) if n]
    return f" The rest of that time is {listed(uses)}." if uses else ""


def _tell_more_work(draft: Draft, answer: Answer, fits: str) -> None:
    outcome, reason = answer.outcome, answer.reason
    if outcome:
        draft.remedy("as-is", "More work", f"{taking(outcome)} as things are", outcome)
    elif reason is None:
        draft.say("note", f"I found no undone task that {fits}.")
    elif reason.lacks and reason.lacks[0].task == reason.asked:
        draft.say("note", f"{reason.employee} is not qualified for any undone task.")
    else:
        # The nearest miss of a wish for a set time is mostly that time, which explains nothing.
        why = "" if answer.reading.starts else cause(draft.router, reason)
        draft.say("note", f"No undone task {fits}.", why)
    if answer.options:
        offer_options(draft, answer.options, answer.reading)
