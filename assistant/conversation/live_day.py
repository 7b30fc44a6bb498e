"""The clock, the news and `undo`: all that must agree on what has happened already."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from assistant.catalogue import say
from assistant.language import requests
from assistant.phrasing.words import phrase
from assistant.state import State
from wsrp_engine.catalogue import at
from wsrp_engine.errors import NotApplicable
from wsrp_engine.model.breaks import stated_breaks, with_breaks
from wsrp_engine.model.clock import exact
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Absence, Arrival, Change, Delay, Edit, Finish
from wsrp_engine.model.past import past_of, settle, unsettled
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.questions.supposing import News, suppose
from wsrp_engine.rules.checker import added_faults, route_faults
from wsrp_engine.search.router import Router


def with_clock(state: State, now: float | None) -> State:
    """The plan is settled with the news and without it, since "never mind" may yet come."""
    told, before = state.as_told, state.promises.now
    plans = [state.plan, told.plan]
    if before is not None and (now is None or now < before):
        if any(isinstance(edit, Absence | Delay | Finish) for edit in state.news.edits):
            raise NotApplicable(say("news-first"))
        plans = [unsettled(plan, now or 0) for plan in plans]
    plan = plans[0] if now is None else settle(state.day, plans[0], now)
    state = replace(state, plan=plan, promises=state.promises.model_copy(update={"now": now}))
    if not state.news.edits:
        return state
    return _told_as(state, plans[1] if now is None else settle(told.day, plans[1], now))


def fresh_edits(
    state: State, edits: Sequence[Edit], delays: Sequence[requests.Delay]
) -> tuple[Edit, ...]:
    """Of a line's edits, those that the news does not hold already: a follow-up repeats them."""
    held = {_subject(edit): edit for edit in state.news.edits}
    fresh = [
        edit
        for edit in edits
        if _subject(edit) not in held
        or (isinstance(edit, Change | Finish) and held[_subject(edit)] != edit)
    ]
    late = {delay.employee: delay.minutes for delay in delays}
    fresh = [edit for edit in fresh if not (edit.what == "shift_start" and edit.who in late)]
    for name, minutes in late.items():
        if state.promises.now is None:
            usual, old = (s.day.employee_by_name[name].shift[0] for s in (state, state.as_told))
            start = Change(what="shift_start", who=name, old=old, new=exact(usual + minutes))
            fresh += [start] * bool(start.minutes)
            continue
        known = sum(e.minutes for e in state.news.edits if isinstance(e, Delay) and e.who == name)
        fresh += [Delay(who=name, minutes=exact(minutes - known))] * (minutes != known)
    return tuple(fresh)


def taken_back(present: State, earlier: State) -> tuple[State, list[str]]:
    """The earlier state as it would be now, and the pins that cannot go back with it.

    Raises `NotApplicable` where that would rewrite what has happened since.
    """
    now, then = present.promises.now, earlier.promises.now
    state = earlier
    if now != then:
        state = with_clock(earlier, now)
    if now is not None and (then is None or now > then):
        told = _continued(present, state.as_told, now)
        # Were the news dropped, those whom it is about would have kept to the plan.
        untold = [state.plan.route_of(route.employee) for route in state.news.routes]
        lived = replace(present, plan=present.plan.with_routes(untold))
        state = replace(state, plan=_continued(lived, state, now))
        state = _told_as(state, told) if state.news.edits else state
    if (rules := present.day.house_rules) != state.day.house_rules:
        state = replace(state, day=state.day.replace(house_rules=rules))
    pins = present.promises.pinned
    moved = [t for t in (*pins, *earlier.promises.pinned) if state.visit(t) != present.visit(t)]
    # A pin that the apply removed comes back with its visit.
    kept = [task for task in earlier.promises.pinned if task in pins or task in moved]
    pinned = tuple(dict.fromkeys([*kept, *(task for task in pins if task not in moved)]))
    if pinned != state.promises.pinned:
        state = replace(state, promises=state.promises.model_copy(update={"pinned": pinned}))
    if present.news.edits:
        state = _told_again(present, state)
    return state, [task for task in pins if task not in pinned]


def _subject(edit: Edit) -> object:
    if isinstance(edit, Change):
        return edit.subject
    return edit.what, edit.task.id if isinstance(edit, Arrival) else edit.who


def _told_as(state: State, plan: Plan) -> State:
    routes = tuple(plan.routes_unlike(state.plan))
    return replace(state, news=News(edits=state.news.edits, routes=routes))


def _told_again(present: State, state: State) -> State:
    """News that came after the apply still holds, if it means the same without it."""
    day = state.as_told.day
    known = {*day.task_by_id, *day.employee_by_name}
    if any(not isinstance(e, Arrival) and e.who not in known for e in present.news.edits):
        raise NotApplicable(say("news-first"))
    router = Router(state.day, state.plan, state.promises)
    supposed = suppose(router, present.news.edits, state.news)
    state = replace(state, news=supposed.news)
    if set(_begun(state.as_told)) != set(_begun(present.as_told)):
        raise NotApplicable(say("news-first"))
    return state


def _begun(state: State) -> Iterator[tuple[str, str, float]]:
    for route in state.plan.routes:
        for visit in past_of(state.day, route, state.promises.now).visits:
            yield route.employee, visit.task, visit.start


def _continued(present: State, earlier: State, now: float) -> Plan:
    """The earlier plan from here on, after the past of the present one."""
    names = (employee.name for employee in present.day.employees)
    pairs = ((present.plan.route_of(name), earlier.plan.route_of(name)) for name in names)
    return earlier.plan.with_routes(
        _joined(present.day, lived, earlier.day, planned, now)
        for lived, planned in pairs
        if lived != planned
    )


def _joined(today: Day, lived: Route, day: Day, planned: Route, now: float) -> Route:
    past, would_be = past_of(today, lived, now), past_of(day, planned, now)
    for key, one, other in (("undo-began", past, would_be), ("undo-missed", would_be, past)):
        if visit := next((visit for visit in one.visits if visit not in other.visits), None):
            words = {"task": visit.task, "employee": lived.employee, "time": at(visit.start)}
            raise NotApplicable(phrase(key, **words))
    if (past.waypoints, past.breaks) == (would_be.waypoints, would_be.breaks):
        return planned
    ahead = {number: start for number, start in stated_breaks(planned).items() if start >= now}
    route = planned.model_copy(update={"waypoints": past.waypoints})
    route = with_breaks(route, ahead | past.breaks)
    joined = past_of(day, route, now)
    is_the_same = (joined.waypoints, joined.breaks) == (past.waypoints, past.breaks)
    if not is_the_same or added_faults(day, route, route_faults(day, planned)):
        raise NotApplicable(phrase("undo-gone-on", employee=lived.employee))
    return route
