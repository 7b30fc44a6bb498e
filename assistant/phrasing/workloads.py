"""Why someone waits, or has little to do."""

from assistant.conversation.reply import Focus
from assistant.language.questions import name_employee
from assistant.phrasing.causes import cause, what_pushes
from assistant.phrasing.draft import Draft
from assistant.phrasing.remedies import offer_options, taking
from assistant.phrasing.wishes import warn_if_unproven
from assistant.phrasing.words import count, listed, minutes, span
from wsrp_engine.explain.answer import Answer
from wsrp_engine.model.clock import clock
from wsrp_engine.questions.workload import Idleness, Wait, Workload


def tell_idleness(draft: Draft, idleness: Idleness, asked: tuple[int, int] | None) -> Focus:
    name, waits = idleness.employee, idleness.waits
    busy = f"{name} does {listed(idleness.busy_with)}" if idleness.busy_with else ""
    if not waits:
        draft.say("verdict", *_not_idle(draft, name, asked, busy))
        return Focus((name,))
    for wait in waits:
        lead = f"{name} has {minutes(wait.idle)} to spare between {clock(wait.start)} and {clock(wait.end)}."
        draft.say(
            "verdict" if wait is waits[0] else "note", lead, f"{_why_waiting(wait)}{_also(wait)}"
        )
    if busy and asked:
        draft.say("note", body=f"Not all of {span(*asked)} is idle: {busy}.")
    if idleness.filling:
        _tell_more_work(
            draft, idleness.filling, "could start in that time, with the route in its order"
        )
        warn_if_unproven(draft, idleness.filling.proven)
    elif not draft.router.plan.undone(draft.router.day):
        draft.say("note", body="No task is undone, so there is nothing to fill it with.")
    draft.suggest([f"what is {name_employee(draft.router.day, name)}'s day?"])
    return Focus((name,))


def tell_workload(draft: Draft, load: Workload) -> Focus:
    name, usual = load.employee, load.usual_work
    lead = f"{name} has {count(load.tasks, 'task')}, {minutes(load.work)} of work"
    if usual is not None:
        lead += f", {'against' if load.work < usual else 'which is no less than'} the colleagues' average of {usual}"
    rest = [f"{minutes(load.travel)} of travel"] if load.travel else []
    rest += [f"{minutes(load.appointments)} of appointments"] if load.appointments else []
    shift = span(*draft.router.day.employee_by_name[name].shift)
    body = f"The shift ({shift}) {'also ' * bool(rest)}holds {listed([*rest, f'{minutes(load.idle)} to spare'])}."
    draft.say("verdict", f"{lead}.", body)
    if not load.undone:
        draft.say(
            "note",
            body="No task is undone. A plan is judged by its work and travel, not by an even share.",
        )
    elif not load.qualified_for:
        draft.say("note", body=f"{name} is not qualified for any undone task.")
    if load.adding and load.qualified_for:
        if load.qualified_for < load.undone:
            draft.say(
                "note",
                body=f"{name} is qualified for {load.qualified_for} of the {load.undone} undone tasks.",
            )
        _tell_more_work(draft, load.adding, "fits, in any order")
    if over := load.taking_over:
        giver = draft.router.plan.owner_of[over.task or ""]
        draft.remedy(
            "colleague",
            "From a colleague",
            f"the cheapest to take over is {over.task}, from {giver}",
            over,
        )
    elif load.proven and usual is not None:
        draft.say("note", body=f"None of the colleagues' tasks fits {name}'s route as things are.")
    warn_if_unproven(draft, load.proven)
    return Focus((name,))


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
    if wait.earliest is None or wait.earliest > wait.end:
        return f"{wait.before} is planned for {clock(wait.end)}."
    because = what_pushes(wait.binds, wait.before)
    if wait.earliest < wait.end:
        return f"{wait.before} is planned for {clock(wait.end)}, though it could start at {clock(wait.earliest)}."
    return f"The next task is {wait.before}, and {because}."


def _also(wait: Wait) -> str:
    uses = [f"{use} ({n} min)" for use, n in (("travel", wait.travel), ("lunch", wait.lunch)) if n]
    return f" The rest of that time is {listed(uses)}." if uses else ""


def _tell_more_work(draft: Draft, answer: Answer, fits: str) -> None:
    if answer.outcome:
        draft.remedy(
            "as-is", "More work", f"{taking(answer.outcome)} as things are", answer.outcome
        )
        return
    reason = answer.reason
    if reason and reason.lacks:
        draft.say("note", body=f"{reason.employee} is not qualified for any undone task.")
        return
    lead = f"No undone task {fits}." if reason else f"I found no undone task that {fits}."
    draft.say("note", lead, cause(draft.router, reason, None) if reason else "")
    if answer.options:
        offer_options(draft, answer.options, answer.reading)
