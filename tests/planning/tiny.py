"""Days small enough to plan by hand, and the best plan of any tiny day by trying everything."""

from functools import cache, reduce
from itertools import permutations, product

from tests.explain.brute_force import NOTHING, best_score
from tests.explain.plain_rules import plus
from wsrp_engine.budget import Budget
from wsrp_engine.model.day import Appointment, Day
from wsrp_engine.model.plan import Plan, Route, Visit
from wsrp_engine.search.router import Router

AMPLE = 600


def road(employees, tasks, lunch=None):
    """Everything lies on one road: a place is its distance in minutes from the road's start."""
    spots = [e["home"] for e in employees] + [t["place"] for t in tasks]
    spots += [a["place"] for e in employees for a in e.get("appointments", ())]
    spots = sorted(set(spots), key=int)
    minutes = [[abs(int(a) - int(b)) for b in spots] for a in spots]
    travel = {"places": spots, "minutes": minutes}
    return Day.model_validate(
        {"employees": employees, "tasks": tasks, "lunch": lunch, "travel": travel}
    )


def employee(name, home, until=600, **more):
    return {"name": name, "home": str(home), "shift": [0, until], **more}


def task(name, place, duration, **more):
    return {"id": name, "place": str(place), "duration": duration, **more}


def plan_of(**starts_by_employee):
    return Plan(
        routes=tuple(
            Route(employee=name, visits=tuple(Visit(task=t, start=s) for t, s in starts.items()))
            for name, starts in starts_by_employee.items()
        )
    )


def with_oddities(rng, day):
    """Adds tasks that take no time, and appointments that come in pairs or outside the shift."""

    def appointments():
        starts = sorted(rng.sample(range(0, 70, 14), rng.randint(0, 2)))
        return tuple(
            Appointment(place=rng.choice(day.travel.places), window=(start, start + 2))
            for start in starts
        )

    return day.replace(
        employees=tuple(
            e.model_copy(update={"appointments": appointments()}) for e in day.employees
        ),
        tasks=tuple(
            t.model_copy(update={"duration": 0}) if rng.random() < 0.2 else t for t in day.tasks
        ),
    )


def best_by_brute_force(day):
    """The score of the best plan, as `Tour.score` counts it, from every order."""
    return _best(day, lambda who, tasks: best_score(day, who, permutations(tasks)))


def work_and_travel(score):
    return score[1] // 60, -score[2] // 60


def best_by_route_search(day):
    """Its work and travel from the single-route search, which also knows odd appointments."""
    router = Router(day, Plan(routes=()))

    def score(who, tasks):
        tour = router.best(who.name, tasks, Budget(AMPLE))
        return tour.route and (0, sum(60 * day.task_by_id[t].duration for t in tasks), -tour.cost)

    return work_and_travel(_best(day, score))


def _best(day, score_of_best_route):
    @cache
    def score(number, tasks):
        return score_of_best_route(day.employees[number], tasks)

    staff, totals = range(len(day.employees)), []
    for owners in product([None, *staff], repeat=len(day.tasks)):
        given = list(zip(day.tasks, owners, strict=True))
        scores = [score(n, tuple(t.id for t, owner in given if owner == n)) for n in staff]
        if None not in scores:
            totals.append(reduce(plus, scores, NOTHING))
    return max(totals)
