"""New routes in words: what goes where, and which visits move."""

from assistant.catalogue import say
from assistant.phrasing.words import in_order, phrase, sentences
from wsrp_engine.catalogue import at, listed
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.model.plan import Plan, Route

_MOST_ROUTES = 4
_MOST_TIMES = 3


def arrangement(plan: Plan, outcome: Outcome) -> str:
    routes = [text for route in outcome.routes if (text := _route(plan, route))]
    if len(routes) > _MOST_ROUTES:
        routes[_MOST_ROUTES - 1 :] = [say("route-more", count=len(routes) - _MOST_ROUTES + 1)]
    return sentences(*routes, _retimings(outcome))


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


def _retimings(outcome: Outcome) -> str:
    moved = outcome.moved
    if not moved:
        return say("moved-none")
    if len(moved) > _MOST_TIMES:
        return phrase("moved-many", tasks=[visit.task for visit in moved])
    times = (phrase("moved-one", task=v.task, old=at(v.old), new=at(v.new)) for v in moved)
    return f"{listed(times)}."
