"""Plain facts of the plan: a task, someone's day, what is undone."""

from typing import Any

from assistant.catalogue import say
from assistant.language.questions import name_task, questions_about
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.routes import position
from assistant.phrasing.what_if import offer_repair
from assistant.phrasing.words import capitalised, count, listed, minutes
from assistant.reply import Focus
from assistant.state import State
from wsrp_engine.explain.answer import facts
from wsrp_engine.model.clock import DAY_END, clock, span
from wsrp_engine.model.day import Task
from wsrp_engine.model.edits import Absence
from wsrp_engine.model.itinerary import lunch_time
from wsrp_engine.model.plan import Promises
from wsrp_engine.questions.repair import Repair

_MOST_ITEMS = 15

Told = tuple[dict[str, Any], Focus]


def tell_task(draft: Draft, state: State, who: str) -> Told:
    task, owner = state.day.task_by_id[who], state.plan.owner_of.get(who)
    start = None
    if owner is None:
        draft.say("verdict", f"{who} is undone.", f"It {_demands(task)}.")
    else:
        route = state.plan.route_of(owner)
        start = route.starts[who]
        lead = f"{owner} does {who} from {clock(start)} to {clock(start + task.duration)},"
        pinned = " It is pinned." if who in state.promises.pinned else ""
        draft.say("verdict", lead, f"{position(who, route.tasks)}. It {_demands(task)}.{pinned}")
    draft.suggest(questions_about(state.day, state.plan, task=who))
    return {"task": who, "employee": owner, "start": start}, Focus((owner,) if owner else (), who)


def tell_employee(draft: Draft, state: State, who: str) -> Told:
    workday = draft.router.workday(who)
    employee = workday.employee
    skills = listed(f"{skill} level {level}" for skill, level in employee.skills.items())
    amounts = f"{workday.work} min of work and {workday.travel} of travel"
    lead = f"{who} has {count(len(workday.tasks), 'task')}: {amounts}."
    body = f"Shift {span(*employee.shift)}" + (f"; {skills}." if skills else ".")
    if employee.absent:
        lead = f"{edit_in_words(Absence(who=who, since=employee.absent_from))}."
    draft.say("verdict", lead, body)
    entries = [
        (stop.start, stop.end, f"{stop.task or 'appointment'}, after {gap.travel} min of travel")
        for gap in workday.gaps[:-1]
        for stop in [gap.destination]
    ]
    if lunch := lunch_time(state.day, workday.route):
        entries.append((*lunch, "lunch"))
    for start, end, what in sorted(entries):
        draft.say("item", span(start, end), what)
    if (last := workday.gaps[-1]).origin.kind != "home":
        pause = lunch[1] - lunch[0] if lunch and lunch[0] >= last.origin.end else 0
        back = max(last.origin.end + last.travel + pause, lunch[1] if lunch else 0)
        draft.say("item", clock(back), f"back, after {last.travel} min of travel")
    for fault in workday.faults:
        draft.say("warning", "Fault:", f"{fault.message}.")
    draft.suggest(questions_about(state.day, state.plan, employee=who))
    data = {"route": facts(workday.route), "work": workday.work, "travel": workday.travel}
    return {"employee": who, **data}, Focus((who,))


def tell_undone(draft: Draft, state: State) -> Told:
    undone = state.plan.undone(state.day)
    tasks = [state.day.task_by_id[task] for task in undone]
    if not undone:
        draft.say("verdict", "No task is undone.")
    else:
        lead = f"{count(len(undone), 'task')} {'is' if len(undone) == 1 else 'are'} undone."
        work = minutes(sum(task.duration for task in tasks))
        draft.say("verdict", capitalised(lead), f"That is {work} of work.")
    for task in tasks[:_MOST_ITEMS]:
        draft.say("item", task.id, f"{_demands(task)}.")
    if len(undone) > _MOST_ITEMS:
        draft.say("item", body=f"Also {listed(undone[_MOST_ITEMS:], most=40)}.")
    draft.suggest(f"why is {name_task(state.day, task)} undone?" for task in undone[:3])
    return {"undone": undone}, Focus(task=undone[0] if len(undone) == 1 else None)


def tell_totals(draft: Draft, state: State) -> Told:
    draft.say("verdict", totals_in_words(state))
    draft.suggest(["what is undone?", "can this plan be improved?"])
    return {"totals": totals(state)}, Focus()


def tell_faults(draft: Draft, state: State, repair: Repair) -> Told:
    faults = state.check.faults
    data: dict[str, Any] = {"faults": [facts(fault) for fault in faults]}
    sound = say("caveat-no-fault") if state.day.caveats else "The plan obeys every rule."
    draft.say("verdict", f"The plan has {count(len(faults), 'fault')}." if faults else sound)
    if repair.outcome.routes:
        offer_repair(draft, repair, repair.outcome)
        data["repair"] = facts(repair.outcome) | {"undone": list(repair.left_over)}
    if faults:
        draft.say("note", "The faults:")
    for fault in faults[: _MOST_ITEMS * 2]:
        draft.say("item", f"{fault.employee}:", f"{fault.message}.")
    if len(faults) > _MOST_ITEMS * 2:
        draft.say("item", body="`wsrp check` lists them all.")
    return data, Focus(tuple(fault.employee for fault in faults[:1]))


def tell_promises(draft: Draft, state: State) -> Told:
    promises, plan = state.promises, state.plan
    if promises.now is not None:
        begun = sum(v.start < promises.now for route in plan.routes for v in route.visits)
        body = f"What has begun ({count(begun, 'visit')}) stands, and nothing new goes in the past."
        draft.say("verdict", f"It is {clock(promises.now)}.", body)
    if promises.pinned:
        pins = [
            f"{task} at {clock(route.starts[task])} with {route.employee}"
            for task in promises.pinned
            for route in [plan.route_of(plan.owner_of[task])]
        ]
        draft.say(
            "verdict",
            "Pinned:",
            f"{listed(pins)}. No answer will move {'it' if len(pins) == 1 else 'them'}.",
        )
    if promises == Promises():
        draft.say("verdict", "Nothing is pinned, and no clock is set.", "Any visit may be moved.")
    draft.suggest(f"unpin {name_task(state.day, task)}" for task in promises.pinned[-1:])
    return {"promises": promises.model_dump(mode="json")}, Focus()


def totals(state: State) -> dict[str, int]:
    return {"work": state.check.work, "travel": state.check.travel}


def totals_in_words(state: State) -> str:
    check, done = state.check, f"{len(state.plan.owner_of)} of {len(state.day.tasks)} tasks"
    faults = f" It has {count(len(check.faults), 'fault')}." if check.faults else ""
    return (
        f"The plan does {done}, with {check.work} min of work and {check.travel} of travel.{faults}"
    )


def _demands(task: Task) -> str:
    parts = [f"takes {minutes(task.duration)}"]
    if task.windows != ((0, DAY_END),):
        windows = listed(span(*window) for window in task.windows)
        parts.append(f"is open {windows}" if windows else "is never open")
    if task.needs:
        parts.append(f"needs {listed(f'{skill} level {n}' for skill, n in task.needs.items())}")
    return listed(parts)
