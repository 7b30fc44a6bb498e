"""Plain facts of the plan: a task, someone's day, what is undone."""

from dataclasses import replace
from typing import Any

from assistant.catalogue import say
from assistant.language.questions import questions_about
from assistant.phrasing.changes import edit_in_words
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import totals, totals_in_words, work_and_travel
from assistant.phrasing.limits import break_name, limits_in_use
from assistant.phrasing.routes import position
from assistant.phrasing.tasks import background, contact, demands, levels
from assistant.phrasing.what_if import offer_repair, tell_why_left_over
from assistant.phrasing.words import (
    capitalised,
    clauses,
    heading,
    hours,
    names,
    phrase,
    sentences,
)
from assistant.reply import Focus
from assistant.state import State
from wsrp_engine.catalogue import at, between, lasting, listed, named
from wsrp_engine.explain.answer import Reason, facts
from wsrp_engine.model.breaks import breaks_taken
from wsrp_engine.model.clock import exact
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Absence
from wsrp_engine.model.itinerary import gaps_of, trips_of, way_home
from wsrp_engine.model.places import ANYWHERE
from wsrp_engine.model.plan import Promises, Route
from wsrp_engine.model.totals import travel_of, work_of
from wsrp_engine.questions.repair import Repair
from wsrp_engine.rules.checker import route_faults

_MOST_ITEMS = 15

Told = tuple[dict[str, Any], Focus]


def tell_task(draft: Draft, state: State, who: str) -> Told:
    day, owner, start = state.day, state.plan.owner_of.get(who), None
    task, employee = day.task_by_id[who], day.employee_by_name.get(owner or "")
    needs = say("show-demands", demands=demands(day, task, employee))
    if employee is None:
        draft.say("verdict", phrase("show-undone-task", task=who), needs)
    else:
        route = state.plan.route_of(employee.name)
        start = route.starts[who]
        times = {"start": at(start), "end": at(start + employee.duration_of(task))}
        lead = phrase("show-visit", employee=owner, task=who, **times)
        pinned = say("show-pinned") if who in state.promises.pinned else ""
        draft.say("verdict", lead, sentences(f"{position(who, route.tasks)}.", needs, pinned))
    draft.say("note", body=background(day, task, owner is not None))
    draft.suggest(questions_about(day, state.plan, task=who))
    return {"task": who, "employee": owner, "start": start}, Focus((owner,) if owner else (), who)


def tell_employee(draft: Draft, state: State, who: str) -> Told:
    if who in state.day.employee_by_name:
        return _tell_shift(draft, state, who)
    shifts = state.day.shifts_of(who)
    told = [_tell_shift(draft, state, shift)[0] for shift in shifts]
    return {"employee": who, "shifts": told}, Focus(tuple(shifts))


def _tell_shift(draft: Draft, state: State, who: str) -> Told:
    day, route = state.day, state.plan.route_of(who)
    employee = day.employee_by_name[who]
    work, travel = exact(work_of(day, route)), exact(travel_of(day, route))
    amounts = work_and_travel(work, travel)
    lead = phrase("show-employee", employee=who, count=len(route.tasks), amounts=amounts)
    if employee.absent:
        lead = f"{edit_in_words(day, Absence(who=who, since=employee.absent_from))}."
    shift = say("show-shift", hours=hours(*employee.shift))
    parts = [shift, listed(levels(employee.skills)), *limits_in_use(day, route)]
    draft.say("verdict", lead, f"{clauses(filter(None, parts))}.")
    for time, what in _timetable(day, route):
        draft.say("item", time, what)
    for fault in route_faults(day, route):
        draft.say("warning", say("show-fault"), f"{fault.message}.")
    draft.suggest(questions_about(day, state.plan, employee=who))
    return {"employee": who, "route": facts(route), "work": work, "travel": travel}, Focus((who,))


def tell_undone(draft: Draft, state: State) -> Told:
    undone = state.plan.undone(state.day)
    tasks = [state.day.task_by_id[task] for task in undone]
    work = say("show-undone-work", length=lasting(sum(task.duration for task in tasks)))
    draft.say("verdict", capitalised(say("show-undone", count=len(undone))), work * bool(undone))
    for task in tasks[:_MOST_ITEMS]:
        name = named("task", task.id) + (f" ({task.customer})" if task.customer else "")
        draft.say("item", name, f"{demands(state.day, task)}.")
    if rest := undone[_MOST_ITEMS:]:
        draft.say("item", body=say("show-also", tasks=names("task", rest, most=40)))
    for name in undone[:3]:
        draft.suggest_about("try-next-why-undone", name)
    return {"undone": undone}, Focus(task=undone[0] if len(undone) == 1 else None)


def tell_totals(draft: Draft, state: State) -> Told:
    draft.say("verdict", totals_in_words(state))
    draft.suggest([say("try-next-undone"), say("try-next-improve")])
    return {"totals": totals(state)}, Focus()


def tell_faults(
    draft: Draft, state: State, repair: Repair, left_over: Reason | None = None
) -> Told:
    """`left_over` is why the first task that the repair gives up finds nobody."""
    faults = state.check.faults
    data: dict[str, Any] = {"faults": [facts(fault) for fault in faults]}
    sound = "caveat-no-fault" if state.day.caveats else "show-no-fault"
    draft.say("verdict", say("show-faults" if faults else sound, count=len(faults)))
    if repair.outcome.routes:
        offer_repair(draft, repair, repair.outcome)
        data["repair"] = facts(repair.outcome) | {"undone": list(repair.left_over)}
    if left_over:
        tell_why_left_over(replace(draft, router=repair.router), repair.left_over[0], left_over)
    if faults:
        draft.say("note", say("show-the-faults"))
    for fault in faults[: _MOST_ITEMS * 2]:
        draft.say("item", heading(named("employee", fault.employee)), f"{fault.message}.")
    if len(faults) > _MOST_ITEMS * 2:
        draft.say("item", body=say("show-more-faults"))
    return data, Focus(tuple(fault.employee for fault in faults[:1]))


def tell_promises(draft: Draft, state: State) -> Told:
    promises, plan = state.promises, state.plan
    if promises.now is not None:
        begun = sum(v.start < promises.now for r in state.as_told.plan.routes for v in r.visits)
        draft.say("verdict", say("show-now", time=at(promises.now)), say("show-begun", count=begun))
    if promises.pinned:
        pins = [
            phrase("show-pin", task=task, time=at(route.starts[task]), employee=route.employee)
            for task in promises.pinned
            for route in [plan.route_of(plan.owner_of[task])]
        ]
        body = say("show-pins", pins=listed(pins), count=len(pins))
        draft.say("verdict", say("show-pins-lead"), body)
        draft.suggest_about("try-next-unpin", promises.pinned[-1])
    if promises == Promises():
        draft.say("verdict", say("show-no-promise"), say("show-all-may-move"))
    return {"promises": promises.model_dump(mode="json")}, Focus()


def _timetable(day: Day, route: Route) -> list[tuple[str, str]]:
    *gaps, last = trips_of(day, route)
    pauses = breaks_taken(day, route)
    entries = [(start, end, break_name(name)) for name, start, end in pauses]
    for gap in gaps:
        stop = gap.destination
        what = say("show-turned-back" if stop.kind == "waypoint" else "show-appointment")
        if stop.task:
            customer = contact(day.task_by_id[stop.task])
            what = named("task", stop.task) + (f" ({customer})" if customer else "")
        if gap.origin.place != ANYWHERE:
            what = say("show-after-travel", what=what, length=lasting(gap.travel, short=True))
        entries.append((stop.start, stop.end, what))
    entries += [(p.time, p.time + p.delay, say("show-held-up")) for p in route.waypoints if p.delay]
    lines = [
        (between(start, end) if end > start else at(start), what)
        for start, end, what in sorted(entries)
    ]
    if gaps and last.destination.place != ANYWHERE:
        arrivals = (
            free + travel + sum(end - start for _, start, end in pauses if start >= free)
            for free, travel in ((last.origin.end, last.travel), way_home(gaps_of(day, route)))
        )
        back = max([*arrivals, *(end for *_, end in pauses)])
        trip = lasting(last.travel, short=True)
        lines.append((at(back), say("show-after-travel", what=say("show-back"), length=trip)))
    return lines
