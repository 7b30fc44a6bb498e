"""New routes in words: what goes where, and which visits move."""

from collections.abc import Sequence

from assistant.catalogue import say
from assistant.phrasing.limits import break_name
from assistant.phrasing.words import in_order, phrase, sentences
from wsrp_engine.catalogue import at, listed
from wsrp_engine.explain.answer import Retiming
from wsrp_engine.model.breaks import place_breaks
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.search.router import Router

_MOST_ROUTES = 4
_MOST_TIMES = 3


def arrangement(before: Router, day: Day, routes: Sequence[Route], in_full: bool = False) -> str:
    """Against the times that customers expect. `in_full` names every visit and break that moves."""
    plan, planned, now = before.plan, before.planned, before.promises.now or 0
    texts = [text for route in routes if (text := _route(plan, route))]
    if len(texts) > _MOST_ROUTES and not in_full:
        texts[_MOST_ROUTES - 1 :] = [say("route-more", count=len(texts) - _MOST_ROUTES + 1)]
    moved = [
        Retiming(task=visit.task, old=planned[visit.task], new=visit.start)
        for route in routes
        for visit in route.visits
        if planned.get(visit.task, visit.start) != visit.start >= now
    ]
    pauses = [
        phrase("moved-pauses", employee=route.employee, moves=listed(moves))
        for route in (routes if in_full else ())
        if (moves := break_moves(before.day, plan.route_of(route.employee), day, route, now))
    ]
    pins = [visit.task for visit in moved if visit.task in before.promises.pinned]
    broken = phrase("moved-pins", tasks=pins, count=len(pins)) if pins else ""
    goods = (_goods_not_aboard(before, day, route) for route in routes)
    return sentences(*texts, _retimings(moved, in_full), *pauses, broken, *goods)


def _goods_not_aboard(before: Router, day: Day, route: Route) -> str:
    """Deliveries are loaded at home, and no trip to fetch one is planned."""
    workday = before.workday(route.employee)
    new = (day.task_by_id[task] for task in route.tasks if task not in workday.tasks)
    goods = [task.id for task in new if any(task.delivery.values()) and not task.picked_up_at]
    if not goods or all(gap.is_still for gap in workday.past.gaps):
        return ""
    return phrase("route-not-aboard", employee=route.employee, tasks=goods)


def break_moves(old_day: Day, old: Route, day: Day, new: Route, since: float = 0) -> list[str]:
    was = {pause.number: start for pause, start, _ in place_breaks(old_day, old)}
    return [
        say("moved-pause", pause=break_name(pause.name), old=at(before), new=at(start))
        for pause, start, _ in place_breaks(day, new)
        if start is not None and (before := was.get(pause.number)) is not None
        if before != start >= since
    ]


def position(task: str, order: tuple[str, ...]) -> str:
    place = order.index(task)
    if len(order) == 1:
        return say("position-only")
    if place == 0:
        return phrase("position-first", task=order[1])
    if place == len(order) - 1:
        return phrase("position-last", task=order[-2])
    return phrase("position-between", task=order[place - 1], next_task=order[place + 1])


def _route(plan: Plan, route: Route) -> str:
    name, tasks = route.employee, route.tasks
    planned = plan.route_of(name).tasks
    new = [task for task in tasks if task not in planned]
    added = listed(phrase("route-visit", task=task, time=at(route.starts[task])) for task in new)
    if [t for t in tasks if t in planned] != [t for t in planned if t in tasks]:
        order = in_order(tasks) + (f" ({added})" if added else "")
        return phrase("route-order", employee=name, order=order)
    if len(new) == 1:
        added = f"{added}, {position(new[0], tasks)}"
    return added and phrase("route-adds", employee=name, visits=added)


def _retimings(moved: Sequence[Retiming], in_full: bool) -> str:
    if not moved:
        return say("moved-none")
    if len(moved) > _MOST_TIMES and not in_full:
        return phrase("moved-many", tasks=[visit.task for visit in moved])
    times = (phrase("moved-one", task=v.task, old=at(v.old), new=at(v.new)) for v in moved)
    return f"{listed(times, most=len(moved))}."
