"""New routes in words: what goes where, and which visits move."""

from assistant.phrasing.words import listed
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.model.clock import clock
from wsrp_engine.model.plan import Route
from wsrp_engine.routing.router import Router

_MOST_ROUTES = 4
_MOST_TIMES = 3


def arrangement(router: Router, outcome: Outcome) -> str:
    routes = [text for route in outcome.routes if (text := _route(router, route))]
    if len(routes) > _MOST_ROUTES:
        routes[_MOST_ROUTES - 1 :] = [f"{len(routes) - _MOST_ROUTES + 1} more routes change."]
    return " ".join([*routes, _retimings(outcome)])


def position(task: str, order: tuple[str, ...]) -> str:
    place = order.index(task)
    if len(order) == 1:
        return "as the only task"
    if place == 0:
        return f"first, before {order[1]}"
    if place == len(order) - 1:
        return f"last, after {order[-2]}"
    return f"between {order[place - 1]} and {order[place + 1]}"


def _route(router: Router, route: Route) -> str:
    name, tasks = route.employee, route.tasks
    planned = router.plan.route_of(name).tasks
    added = [f"{task} at {clock(route.starts[task])}" for task in tasks if task not in planned]
    kept_order = [t for t in tasks if t in planned] == [t for t in planned if t in tasks]
    if not kept_order:
        new = f" ({listed(added)})" if added else ""
        return f"{name}'s order becomes {', '.join(tasks)}{new}."
    if len(added) == 1:
        (task,) = set(tasks) - set(planned)
        return f"{name} does {added[0]}, {position(task, tasks)}."
    return f"{name} does {listed(added)}." if added else ""


def _retimings(outcome: Outcome) -> str:
    moved = outcome.moved
    if not moved:
        return "No other visit moves."
    if len(moved) > _MOST_TIMES:
        return f"{listed(visit.task for visit in moved)} get new times."
    times = (f"{v.task} moves from {clock(v.old)} to {clock(v.new)}" for v in moved)
    return f"{listed(times)}."
