"""Tiny seeded days on a scale of minutes, small enough to try every start time."""

import os
import random

from wsrp_engine.budget import Budget
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Route, Visit
from wsrp_engine.search.router import Router


def seeds(count):
    """`WSRP_SEEDS=10` runs ten times as many."""
    return range(count * int(os.environ.get("WSRP_SEEDS", "1")))


def random_day(rng, employees=2, tasks=7, hours=45):
    """Half are on a grid; the others have a one-way matrix that breaks the triangle inequality."""
    places = [f"p{i}" for i in range(6)]
    points = [(rng.randint(0, 4), rng.randint(0, 3)) for _ in places]
    on_grid = rng.random() < 0.5
    minutes = [
        [
            abs(a[0] - b[0]) + abs(a[1] - b[1]) if on_grid else rng.choice([0, 1, 2, 3, 5, 12])
            for b in points
        ]
        for a in points
    ]

    def window(longest):
        opens = rng.randint(5, 5 + hours)
        return [opens, opens + rng.randint(2, longest)]

    def employee(number):
        record = {
            "name": f"E{number}",
            "home": rng.choice(places),
            "shift": [rng.randint(8, 14), rng.randint(hours - 5, hours + 10)],
            "skills": {"gas": rng.randint(0, 2), "water": rng.choice([0, 1, 1])},
        }
        if rng.random() < 0.3:
            record["finish"] = rng.choice(places)
        if rng.random() < 0.3:
            start = rng.randint(record["shift"][0], record["shift"][1] - 3)
            record["appointments"] = [{"place": rng.choice(places), "window": [start, start + 3]}]
        return record

    def task(number):
        windows = rng.choice([[[0, 90]], [window(25)], [window(40)], [window(9), window(12)]])
        return {
            "id": f"T{number}",
            "place": rng.choice(places),
            "duration": rng.randint(1, 8),
            "needs": rng.choice([{}, {}, {}, {"gas": 1}, {"gas": 2, "water": 1}]),
            "windows": windows,
        }

    return Day.model_validate(
        {
            "lunch": rng.choice([None, {"window": [22, rng.randint(26, 36)], "duration": 4}]),
            "employees": [employee(number) for number in range(employees)],
            "tasks": [task(number) for number in range(tasks)],
            "travel": {"places": places, "minutes": minutes},
        }
    )


def on_a_line(day, rng):
    """The same day with coordinates a few minutes apart in place of its matrix."""
    spots = {place: [0, rng.uniform(0, 0.03)] for place in day.travel.places}
    text = day.model_dump_json(exclude={"travel"})
    for place, spot in spots.items():
        text = text.replace(f'"{place}"', str(spot))
    return Day.model_validate_json(text)


def random_plan(rng, day, most=3, broken=0.0):
    """Valid and seldom the best; with chance `broken`, a task is forced in at a random time."""
    plan = Plan(routes=())
    for task in rng.sample(day.tasks, len(day.tasks)):
        route = plan.route_of(rng.choice(day.employees).name)
        if len(route.tasks) < most:
            tour = Router(day, plan).best(route.employee, {*route.tasks, task.id}, Budget(60))
            if tour.route:
                plan = plan.with_routes([tour.route])
            elif rng.random() < broken:
                visits = (*route.visits, Visit(task=task.id, start=rng.randint(10, 50)))
                plan = plan.with_routes([Route(employee=route.employee, visits=visits)])
    return plan


def random_reading(rng, day, plan):
    employee = rng.choice(day.employees).name
    own = plan.route_of(employee).tasks
    wish = rng.choice(["assign"] * 4 + ["replace", "replace", "move", "move", "reorder"])
    wish = wish if own else "assign"
    fields = {"wish": wish, "employee": employee, "scope": rng.choice(["order-kept", "reordered"])}
    if wish == "reorder":
        fields["scope"] = "reordered"
    elif wish == "move":
        fields |= {"task": rng.choice(own), "employee": None, "scope": "order-kept"}
        fields["direction"] = rng.choice([None, None, "earlier", "later"])
    else:
        task = rng.choice([None, *(task.id for task in day.tasks if task.id not in own)])
        fields["task"] = task
        if task not in plan.owner_of and rng.random() < 0.3:
            fields["employee"] = None
        elif wish == "replace" and rng.random() < 0.5:
            fields["instead_of"] = rng.choice(own)
    marks = ["home", *(t for t in own if t not in (fields.get("task"), fields.get("instead_of")))]
    if wish != "reorder" and (fields["employee"] or wish == "move") and rng.random() < 0.4:
        mark = rng.choice(marks)
        fields[rng.choice(["after", "before"])] = mark
        fields["adjacent"] = mark == "home" or rng.random() < 0.5
    if wish != "reorder" and rng.random() < 0.15:
        first = rng.randint(10, 40)
        fields["starts"] = (first, first + rng.choice([0, 10]))
    if rng.random() < 0.3:
        fields["keep"] = tuple(rng.sample([employee, *day.task_by_id], 2))
    if rng.random() < 0.25:
        fields["at_most"] = rng.randint(0, 6)
    if rng.random() < 0.15:
        fields["forbid"] = (rng.choice(["window", "duration", "shift", "level"]),)
    return Reading(**fields)


def random_question(seed, most=3, broken=0.1, **sizes):
    rng = random.Random(seed)
    day = random_day(rng, **sizes)
    plan = random_plan(rng, day, most, broken)
    return day, plan, random_reading(rng, day, plan)
