"""Answers found by trying every order and every change, with none of the search's code."""

from bisect import bisect_left
from itertools import combinations, permutations
from math import inf
from operator import sub
from typing import NamedTuple

from tests.explain.plain_rules import Leeway, Tour, plus
from wsrp_engine.rules.checker import route_faults

KINDS = ("skill", "barred", "capacity", "max_tasks", "max_travel", "max_distance", "time")
NOTHING = (0, 0, 0)
MAY_CHANGE = {
    "fewest": {"window", "shift", "any hour"},
    "gentlest": {"window", "duration"},
    "closest": {"window", "shift", "any hour", "duration"},
}


class Way(NamedTuple):
    tour: Tour
    asked: str | None
    # Added to the tour's score, this gives the day's gain.
    offset: tuple

    def gain(self, cut=0):
        return plus(self.tour.score(60 * cut), self.offset)


def expected_figures(day, plan, reading):
    """As `judging.figures` gives them; None where the wish has no way at all."""
    ways = ways_of(day, plan, reading)
    if not ways:
        return None if ways == [] else {"verdict": "blocked"}
    if as_is := [way.gain() for way in ways if way.tour.obeys((), way.asked, reading.starts)]:
        gain = max(as_is)
        verdict = "better" if gain > NOTHING else "equal" if gain == NOTHING else "worse"
        return {"verdict": verdict, "gain": rounded(gain)}
    found = {"verdict": "blocked"}
    for name, best in (("fewest", _fewest), ("gentlest", _gentlest)):
        leeway = leeway_of(name, reading)
        if possible := [way for way in admitted(ways, reading) if is_enough(way, leeway, reading)]:
            limits = min(len(way.tour.excesses()) for way in possible)
            rivals = [way for way in possible if len(way.tour.excesses()) == limits]
            found[name] = {"limits": limits, **best(rivals, leeway, reading)}
    return found


def rounded(gain):
    return tuple(round(float(figure) + 1e-7, 3) for figure in gain)


def leeway_of(option, reading):
    most = inf if reading.at_most is None else reading.at_most
    return Leeway(frozenset(MAY_CHANGE[option] - set(reading.forbid)), most, reading.keep)


def is_enough(way, leeway, reading):
    return way.tour.changes(leeway._replace(widest=True), way.asked, reading.starts)


def admitted(ways, reading):
    """Those whose levels and limits may be raised."""
    return [
        way
        for way in ways
        for who, lacks in [(way.tour.employee, way.tour.lacks())]
        if not way.tour.is_barred() and not (lacks and "level" in reading.forbid)
        if not ({who.name, who.person} & set(reading.keep) and (lacks or way.tour.excesses()))
    ]


def _fewest(ways, leeway, reading):
    for most in range(20):
        if found := [
            (timed[1] + len(way.tour.lacks()), timed[2], _less(way.gain()))
            for way in ways
            for timed in [way.tour.changes(leeway._replace(count=most), way.asked, reading.starts)]
            if timed and timed[1] + len(way.tour.lacks()) <= most
        ]:
            changes, minutes, loss = min(found)
            return {"changes": changes, "minutes": minutes, "gain": rounded(_less(loss))}
    raise AssertionError("No tiny day needs so many changes.")


def _gentlest(ways, leeway, reading):
    def reaching(most):
        capped = leeway._replace(most=min(most, leeway.most))
        return [way for way in ways if is_enough(way, capped, reading) == (cut, 0, 0)]

    cut = min(is_enough(way, leeway, reading)[0] for way in ways)
    ways = reaching(leeway.most)
    enough = next(most for most in (8, 64, 3000) if reaching(most))
    largest = bisect_left(range(enough), True, key=lambda most: bool(reaching(most)))
    changes, loss, minutes = min(
        (count + len(way.tour.lacks()), _less(way.gain(cut)), minutes)
        for way in reaching(largest)
        for _, count, minutes in [
            way.tour.changes(leeway._replace(most=largest), way.asked, reading.starts)
        ]
    )
    figures = {"changes": changes, "minutes": minutes, "gain": rounded(_less(loss))}
    return figures | {"cut": cut, "largest": largest}


def _less(gain):
    return tuple(-figure for figure in gain)


def smallest_sets_of_rules(ways, reading):
    for size in range(1, len(KINDS) + 1):
        if sets := [
            lifted
            for lifted in combinations(KINDS, size)
            if any(way.tour.obeys(lifted, way.asked, reading.starts) for way in ways)
        ]:
            return sets
    return []


def ways_of(day, plan, reading):
    """None where the colleague who would give the task up gains a fault."""
    donor = released(day, plan, reading)
    if donor is None:
        return None
    named = plan.owner_of[reading.task] if reading.wish == "move" else reading.employee
    tasks = [reading.task] if reading.task or reading.wish == "reorder" else plan.undone(day)
    ways = []
    for employee in (e for e in day.employees if named in (None, e.name, e.person or e.name)):
        own = plan.route_of(employee.name).tasks
        offset = tuple(map(sub, donor, planned(day, plan.route_of(employee.name)).score()))
        marks = {reading.instead_of, reading.after, reading.before} - {None, "home"}
        droppable = {
            unit_of(day, task) for task in ([reading.instead_of] if reading.instead_of else own)
        }
        for asked in tasks if marks <= set(own) else ():
            added = (asked,) if reading.wish == "move" else unit_of(day, asked) if asked else ()
            for dropped in droppable if reading.wish == "replace" else [()]:
                rest = [task for task in own if task not in (*added, *dropped)]
                for order in permutations([*rest, *added]):
                    if is_wanted(reading, own, rest, order, asked):
                        ways += [Way(tour, asked, offset) for tour in tours(day, employee, order)]
    sound = [way for way in ways if not (way.tour.lacks() or way.tour.is_barred())]
    return sound or [way for way in ways if _is_qualified(day, way)] or ways


def _is_qualified(day, way):
    tour = Tour(day, way.tour.employee, [day.task_by_id[t] for t in unit_of(day, way.asked) if t])
    return not (tour.lacks() or tour.is_barred())


def unit_of(day, task):
    """What goes wherever the task goes."""
    pairs = ((other.picked_up_at, other.id) for other in day.tasks if other.picked_up_at)
    return next((pair for pair in pairs if task in pair), (task,))


def is_wanted(reading, own, rest, order, asked):
    if reading.scope == "order-kept" and [task for task in order if task in rest] != rest:
        return False
    named = reading.after or reading.before or reading.direction or reading.starts
    if reading.wish in ("move", "reorder") and not named:
        return order != own
    place = order.index(asked)
    if reading.direction and (place - own.index(asked)) * (reading.direction == "later" or -1) <= 0:
        return False
    for mark, home, side in ((reading.after, -1, 1), (reading.before, len(order), -1)):
        if mark:
            if mark != "home" and mark not in order:
                return False
            apart = side * (place - (home if mark == "home" else order.index(mark)))
            if apart < 1 or (reading.adjacent and apart > 1):
                return False
    return True


def released(day, plan, reading):
    """What the colleague who gives the task up gains; None if they gain a fault."""
    if reading.wish == "move" or reading.task not in plan.owner_of:
        return NOTHING
    route, gone = plan.route_of(plan.owner_of[reading.task]), unit_of(day, reading.task)
    rest = [task for task in route.tasks if task not in gone]
    score = best_score(day, day.employee_by_name[route.employee], [rest])
    if score is None:
        visits = tuple(visit for visit in route.visits if visit.task not in gone)
        shorter = route.model_copy(update={"visits": visits})
        old, new = ({(f.rule, f.task) for f in route_faults(day, r)} for r in (route, shorter))
        if not old or not new <= old:
            return None
        score = planned(day, shorter).score()
    return tuple(map(sub, score, planned(day, route).score()))


def planned(day, route):
    employee = day.employee_by_name[route.employee]
    spans = [(*a.window, a) for a in employee.appointments]
    for task, start in ((day.task_by_id[visit.task], visit.start) for visit in route.visits):
        spans.append((start, start, task))
    return Tour(day, employee, [stop for *_, stop in sorted(spans, key=lambda span: span[:2])])


def tours(day, employee, order):
    """With the appointment, if they have one, in each place."""
    tasks = [day.task_by_id[task] for task in order]
    places = range(len(tasks) + 1) if employee.appointments else [0]
    made = (Tour(day, employee, [*tasks[:i], *employee.appointments, *tasks[i:]]) for i in places)
    return [tour for tour in made if tour.is_whole()]


def best_score(day, employee, orders):
    every = (tour for order in orders for tour in tours(day, employee, order))
    return max((tour.score() for tour in every if tour.obeys()), default=None)
