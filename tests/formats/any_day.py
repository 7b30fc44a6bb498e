"""Seeded days that use every field of the model, to be written and read back."""

import random

from wsrp_engine.model.clock import OPEN_END, minutes
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

WORDS = ["gas", "Gas", "Zoë", "007", "12", "=1+1", "a, b", "a: 2", "None", "N/A", "fitter.", "-"]
WORDS += ["Total", "x  y", 'say "hi"', "lunch", "anyone", "1/2", "#N/A", "'q", "(2)", "a;b"]
EXTRAS = [{"note": "ring first"}, {"tags": [1, 2.5, None], "deep": {"a": True}}]


class Dice(random.Random):
    def __init__(self, seed):
        super().__init__(seed)
        self.rate = self.choice([0.05, 0.3, 0.7])
        self.horizon = self.choice([1, 1, 3]) * 86400
        self.step = self.choice([1, 60, 900])

    def some(self, **fields):
        return {key: make() for key, make in fields.items() if self.random() < self.rate}

    def names(self, count, stem):
        return self.sample([*WORDS, *(f"{stem}{n}" for n in range(20))], count)

    def time(self):
        return minutes(self.randrange(0, self.horizon + 1, self.step))

    def length(self):
        return minutes(self.randrange(0, 7200, self.step))

    def window(self):
        start, end = sorted([self.time(), self.time()])
        return self.choice([(start, end)] * 8 + [(start, OPEN_END), (0, 1440), (0, 0)])

    def windows(self):
        return [self.window() for _ in range(self.randrange(4))]

    def count(self):
        return self.choice([0, 1, 2, 30, 1200, 2**62 + 1])

    def counts(self):
        return {name: self.count() for name in self.names(self.randrange(1, 3), "k")}

    def lengths(self):
        return {name: self.length() for name in self.names(2, "E")}

    def word(self):
        return self.choice(WORDS)

    def extra(self):
        return self.choice(EXTRAS)

    def point(self):
        return [round(self.uniform(48, 49), 6), self.uniform(-1, 1)]

    def lunch(self):
        rule = {"window": [minutes(43200 + self.step), 840], "duration": self.choice([0, 30.5, 60])}
        return self.choice([None, rule])

    def table(self, size, entry):
        return [[entry() for _ in range(size)] for _ in range(size)]

    def profile(self, size):
        return {
            "minutes": self.table(size, self.length),
            "metres": self.table(size, lambda: self.randrange(9000)),
        } | self.some(costs=lambda: self.table(size, lambda: self.randrange(900) / 4))


def any_day(seed):
    dice = Dice(seed)
    places = dice.names(3, "P")
    day = {"name": "A day"} | dice.some(
        speed_kmh=lambda: 42.5,
        lunch=dice.lunch,
        windows_bound=lambda: "start",
        objective=lambda: "tasks",
        epoch=lambda: 86400 * 20000,
        caveats=lambda: ["tolls are not counted", "nor; ferries"],
        extra=dice.extra,
        travel=lambda: (
            {"places": places}
            | dice.profile(3)
            | dice.some(
                coordinates=lambda: [dice.point(), None, dice.point()],
                profiles=lambda: {
                    name: dice.profile(3) for name in dice.names(2, "long name " * 4)
                },
            )
        ),
    )

    def place():
        return dice.choice(places) if "travel" in day else dice.point()

    staff = dice.names(dice.randrange(1, 4), "E")
    day["employees"] = [_employee(dice, name, day, place) for name in staff]
    day["tasks"] = [_task(dice, name, staff, place) for name in dice.names(4, "T")]
    if dice.random() < dice.rate:
        pickup, delivery = day["tasks"][:2]
        load = dice.counts()
        pickup |= {"pickup": load, "delivery": {}}
        delivery |= {"pickup": {}, "delivery": load, "picked_up_at": pickup["id"]}
    rules = dice.some(
        keep=lambda: [staff[0], day["tasks"][0]["id"]],
        forbid=lambda: ["shift", "duration"],
        at_most=lambda: dice.choice([0, 15]),
        drift=lambda: 30,
    )
    return Day.model_validate(day | {"house_rules": rules})


def _employee(dice, name, day, place):
    def pause():
        return {"duration": dice.length()} | dice.some(
            windows=dice.windows,
            name=dice.word,
            max_load=dice.counts,
            number=dice.count,
            extra=dice.extra,
        )

    record = {"name": name, "home": place(), "shift": dice.window()} | dice.some(
        home=lambda: "anywhere",
        finish=lambda: dice.choice([place(), "anywhere"]),
        skills=dice.counts,
        appointments=lambda: [{"place": place(), "window": dice.window()}],
        lunch=dice.lunch,
        absent=lambda: True,
        number=dice.count,
        person=lambda: "Pat",
        breaks=lambda: [pause() for _ in range(dice.randrange(1, 3))],
        capacity=dice.counts,
        max_tasks=dice.count,
        max_travel=dice.length,
        max_distance=dice.count,
        speed_factor=lambda: 0.75,
        type=dice.word,
        extra=dice.extra,
    )
    if record.get("absent"):
        record |= dice.some(absent_from=dice.time)
    if profiles := day.get("travel", {}).get("profiles"):
        record |= dice.some(profile=lambda: dice.choice(list(profiles)))
    if day.get("objective"):
        rates = dict.fromkeys(("fixed", "per_hour", "per_task_hour", "per_km"), lambda: 12.5)
        record |= dice.some(costs=lambda: dice.some(**rates))
    return record


def _task(dice, name, staff, place):
    return {"id": name, "place": place(), "duration": dice.length()} | dice.some(
        needs=dice.counts,
        windows=dice.windows,
        number=dice.count,
        setup=dice.length,
        duration_for=dice.lengths,
        setup_for=dice.lengths,
        delivery=dice.counts,
        pickup=dice.counts,
        priority=lambda: dice.randrange(100),
        only=lambda: dice.sample(staff, dice.randrange(len(staff) + 1)),
        never=lambda: dice.sample(staff, 1),
        offered=lambda: False,
        completed=lambda: True,
        customer=dice.word,
        address=lambda: "1 rue de l'Église, Paris",
        phone=lambda: dice.choice(["+33 1 99 00 12 34", "0199001234"]),
        extra=dice.extra,
    )


def any_plan(day, seed):
    dice = Dice(seed)
    routes = []
    for index, employee in enumerate(day.employees):
        tasks = day.tasks[index : -1 : len(day.employees)]
        route = {"visits": [{"task": task.id, "start": dice.time()} for task in tasks]}
        breaks = [dice.time() for _ in employee.breaks]
        route |= dice.some(lunch=dice.time, breaks=breaks.copy)
        routes.append({"employee": employee.name} | route)
    return Plan.model_validate({"routes": routes})
