"""Seeded random readings of the paper's sixteen templates."""

from collections.abc import Iterator
from random import Random
from typing import Any

from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.model.road_tables import table_of

_KEPT = {"scope": "order-kept"}
# The wish; what is fixed about it; and the keys that are drawn at random.
_TEMPLATES: dict[str, tuple[str, dict[str, Any], tuple[str, ...]]] = {
    "Q1": ("assign", _KEPT | {"adjacent": True}, ("employee", "task", "after")),
    "Q2": ("assign", _KEPT, ("employee", "task")),
    "Q3": ("assign", _KEPT, ("employee",)),
    "Q4": ("assign", _KEPT, ("task",)),
    "Q5": ("assign", {}, ("employee", "task")),
    "Q6": ("replace", _KEPT, ("employee", "task", "instead_of")),
    "Q7": ("replace", _KEPT, ("employee", "task")),
    "Q8": ("replace", _KEPT, ("employee", "instead_of")),
    "Q9": ("replace", _KEPT, ("task",)),
    "Q10": ("replace", {}, ("employee", "task")),
    "Q11": ("move", _KEPT | {"adjacent": True}, ("task", "after")),
    "Q12": ("move", _KEPT | {"adjacent": True}, ("task", "before")),
    "Q13": ("move", _KEPT | {"direction": "later"}, ("task",)),
    "Q14": ("move", _KEPT | {"direction": "earlier"}, ("task",)),
    "Q15": ("move", _KEPT, ("task",)),
    "Q16": ("reorder", {}, ("employee",)),
}
TEMPLATES = tuple(_TEMPLATES)
NAMING_BOTH = tuple(name for name, t in _TEMPLATES.items() if {"employee", "task"} <= set(t[2]))

_NEARBY = 20


def readings(day: Day, plan: Plan, template: str, seed: int) -> Iterator[Reading]:
    """Endless. A few have a false premise, such as moving the last task later."""
    random = Random(f"{seed} {template}")
    wish, fixed, drawn = _TEMPLATES[template]
    routes = [route for route in plan.routes if len(route.visits) >= 2]
    undone = plan.undone(day)
    while True:
        route = random.choice(routes)
        own, anchor = random.sample(route.tasks, 2)
        if wish == "move":
            task = own
        elif "employee" in drawn:
            task = another_task(random, day, route)
        else:
            task = random.choice(undone)
        values = {"employee": route.employee, "task": task, "instead_of": own}
        named = {key: values.get(key, anchor) for key in drawn}
        yield Reading.model_validate({"wish": wish, **fixed, **named})


def another_task(random: Random, day: Day, route: Route) -> str:
    """Half are close to the route, as a dispatcher's would be; the others are anywhere."""
    own = set(route.tasks)
    others = [task for task in day.tasks if task.id not in own]
    if random.random() < 0.5:
        visited = day.task_by_id[random.choice(route.tasks)].place
        trips = table_of(day.roads(), "seconds", [visited], [task.place for task in others]).ravel()
        others = [others[i] for i in trips.argsort(kind="stable")[:_NEARBY]]
    return random.choice(others).id
