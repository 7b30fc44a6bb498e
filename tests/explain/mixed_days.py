"""Tiny seeded days that mix every rule. Each day has about half of them, so that each one binds."""

import random

from tests.explain.random_days import random_reading
from wsrp_engine.budget import Budget
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.search.router import Router

PLACES = [f"p{i}" for i in range(5)]
NO_END = 31 * 1440


class _Maker:
    def __init__(self, rng, fixed):
        self.rng, self._uses = rng, dict(fixed)
        # The last two put the hour that is planned against midnight, and across it.
        self.base = fixed.get("base") or rng.choice([0, 0, 480, 1375, 1410])
        self.objective = fixed.get("objective") or rng.choice(["work", "tasks"])

    def uses(self, rule, often=1):
        """Whether the day has the rule, and then whether this record does."""
        return self._uses.setdefault(rule, self.rng.random() < 0.45) and self.rng.random() < often

    def length(self, least, most):
        step = 1 if self.uses("seconds") else 60
        return self.rng.randrange(60 * least, 60 * most + 1, step) / 60

    def window(self, shortest, longest):
        opens = self.length(5, 42)
        return [self.base + opens, self.base + min(64, opens + self.length(shortest, longest))]

    def load(self, least, most):
        kinds = self.rng.choice([["kg"], ["kg"], ["kg", "boxes"]])
        return {kind: self.rng.randint(least, most) for kind in kinds}

    def profile(self):
        rng = self.rng

        def table(entry):
            return [[entry() * (a != b or is_odd) for b in PLACES] for a in PLACES]

        is_odd = self.uses("diagonal", 0.3)
        tables = {"minutes": table(lambda: self.length(0, rng.choice([2, 4, 4, 12])))}
        tables["metres"] = table(lambda: rng.randint(0, 3000))
        if self.objective == "tasks" and self.uses("cost matrix", 0.5):
            tables["costs"] = table(lambda: rng.randint(0, 300))
        return tables

    def pause(self):
        rng = self.rng
        windows = [self.window(3, 14) for _ in range(rng.choice([0, 1, 1, 2]))]
        pause = {"duration": rng.choice([0, self.length(1, 3)]), "windows": windows}
        return pause | ({"max_load": self.load(0, 5)} if self.uses("loads", 0.4) else {})

    def employee(self, number):
        rng, base = self.rng, self.base
        shift = [base + self.length(6, 14), base + self.length(38, 60)]
        record = {"name": f"E{number}", "home": rng.choice(PLACES), "shift": shift}
        start = rng.randint(base + 15, base + 34)
        rates = {"fixed": 200, "per_hour": 5000, "per_task_hour": 4000, "per_km": 90}
        rules = {
            "skills": (1, {"skills": {"gas": rng.randint(0, 2), "water": rng.randint(0, 1)}}),
            "finish": (0.5, {"finish": rng.choice([*PLACES, "anywhere", "anywhere"])}),
            "no start": (0.3, {"home": "anywhere", "finish": rng.choice(PLACES)}),
            "no shift": (0.3, {"shift": [0, NO_END]}),
            "appointments": (
                0.4,
                {"appointments": [{"place": rng.choice(PLACES), "window": [start, start + 3]}]},
            ),
            "breaks": (0.8, {"breaks": [self.pause() for _ in range(rng.randint(1, 3))]}),
            "loads": (0.9, {"capacity": self.load(3, 8)}),
            "max_tasks": (0.6, {"max_tasks": rng.randint(0, 4)}),
            "max_travel": (0.6, {"max_travel": self.length(4, 12)}),
            "max_distance": (0.6, {"max_distance": rng.randint(2500, 7000)}),
            "speeds": (0.6, {"speed_factor": rng.choice([0.7, 1.3, 2])}),
            "profiles": (0.5, {"profile": "bike"}),
            "types": (0.5, {"type": "senior"}),
            "persons": (number < 2, {"person": "Pat"}),
        }
        if self.objective == "tasks":
            rules["costs"] = 0.8, {"costs": {k: rng.randint(0, most) for k, most in rates.items()}}
        for rule, (often, fields) in rules.items():
            record |= fields if self.uses(rule, often) else {}
        return record

    def task(self, number, names):
        rng, window = self.rng, self.window
        windows = [[[0, NO_END]], [window(2, 25)], [window(5, 40)], [window(2, 9), window(2, 12)]]
        record = {"id": f"T{number}", "place": rng.choice(PLACES), "windows": rng.choice(windows)}
        record["duration"] = 0 if self.uses("no time", 0.3) else self.length(1, 8)
        rules = {
            "skills": (0.3, {"needs": rng.choice([{"gas": 1}, {"gas": 2, "water": 1}])}),
            "setups": (0.7, {"setup": self.length(0, 4)}),
            "types": (0.5, {"duration_for": {rng.choice(["senior", "E0"]): self.length(0, 8)}}),
            "typed setups": (0.3, {"setup_for": {"senior": self.length(0, 4)}}),
            "loads": (0.9, {rng.choice(["delivery", "delivery", "pickup"]): self.load(1, 4)}),
            "exchanges": (0.2, {"delivery": self.load(0, 3), "pickup": self.load(0, 3)}),
            "priorities": (0.5, {"priority": rng.randint(1, 3)}),
            "barred": (0.3, {rng.choice(["only", "never"]): [rng.choice(names)]}),
        }
        for rule, (often, fields) in rules.items():
            record |= fields if self.uses(rule, often) else {}
        return record

    def day(self, employees, tasks):
        staff = [self.employee(number) for number in range(employees)]
        names = [record[key] for record in staff for key in ("name", "person") if key in record]
        jobs = [self.task(number, names) for number in range(tasks)]
        for pickup, delivery in zip(jobs[:4:2], jobs[1:4:2], strict=False):
            if self.uses("shipments", 0.8):
                load = self.load(1, 4)
                pickup |= {"pickup": load, "delivery": {}}
                delivery |= {"pickup": {}, "delivery": load, "picked_up_at": pickup["id"]}
                if not self.uses("uneven shipments"):
                    delivery["priority"] = pickup.get("priority", 0)
        lunch = {"window": [self.base + 22, self.base + self.length(26, 36)], "duration": 4}
        return {
            "lunch": lunch if self.uses("lunch") else None,
            "employees": staff,
            "tasks": jobs,
            "travel": {"places": PLACES, **self.profile(), "profiles": {"bike": self.profile()}},
            "windows_bound": "start" if self.uses("start windows") else "visit",
            "objective": self.objective,
        }


def mixed_day(rng, employees=2, tasks=7, **fixed):
    """`fixed` settles some rules by name, the objective, or the `base` of every time."""
    return Day.model_validate(_Maker(rng, fixed).day(employees, tasks))


def mixed_plan(rng, day, most=3):
    """Valid, and seldom the best."""
    plan = Plan(routes=())
    for task in rng.sample(day.tasks, len(day.tasks)):
        route = plan.route_of(rng.choice(day.employees).name)
        tasks = {*route.tasks, *day.both_ends(task.id)}
        if len(tasks) <= most and task.id not in plan.owner_of:
            tour = Router(day, plan).best(route.employee, tasks, Budget(60))
            plan = plan.with_routes([tour.route] if tour.route else [])
    return plan


def mixed_question(seed, most=3, **sizes):
    rng = random.Random(seed)
    day = mixed_day(rng, **sizes)
    plan = mixed_plan(rng, day, most)
    reading = random_reading(rng, day, plan)
    if reading.starts:
        since = min(shift for e in day.employees for shift in e.shift[1:]) % NO_END - 50
        starts = tuple(max(0, since) + time for time in reading.starts)
        reading = reading.model_copy(update={"starts": starts})
    person = reading.employee and day.employee_by_name[reading.employee].person
    is_new = reading.wish in ("assign", "replace") and reading.task not in plan.owner_of
    if person and is_new and rng.random() < 0.5:
        reading = reading.model_copy(update={"employee": person})
    return day, plan, reading
