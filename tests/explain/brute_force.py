"""Answers found by trying every order and every minute, with none of the search's code."""

from itertools import pairwise, permutations
from operator import add

from wsrp_engine.model.breaks import lunch_rule
from wsrp_engine.model.totals import travel_of
from wsrp_engine.rules.checker import route_faults

# No tiny day needs a later minute.
HORIZON = 130


def expected_figures(day, plan, reading):
    """As `judging.figures` gives them; None where the wish has no way at all."""
    ways = list(ways_of(day, plan, reading))
    if not ways:
        return None
    donor_travel = released(day, plan, reading)
    if donor_travel is None:
        return {"verdict": "blocked"}
    qualified = [w for w in ways if not w[3] or not w[0].lacks(day.task_by_id[w[3]])] or ways
    ways = [way for way in qualified if not raises(day, way[0], way[1])] or qualified

    def outcomes(kind, cap):
        for employee, tasks, work, asked in ways:
            levels = raises(day, employee, tasks)
            if levels and (not kind or "level" in reading.forbid or employee.name in reading.keep):
                continue
            before = travel_of(day, plan.route_of(employee.name))
            for stops in with_appointments(employee, tasks):
                if cost := timing_cost(day, employee, stops, reading, asked, kind, cap):
                    travel = distance(day, employee, stops) - before + donor_travel
                    yield cost[0], cost[1] + levels, cost[2], work - cost[0], travel

    if as_is := [(work, -travel) for *_, work, travel in outcomes(None, 0)]:
        gain = max(as_is)
        verdict = "better" if gain > (0, 0) else "equal" if gain == (0, 0) else "worse"
        return {"verdict": verdict, "work": gain[0], "travel": -gain[1]}
    found = {"verdict": "blocked"}
    most = HORIZON if reading.at_most is None else reading.at_most
    keys = ("cut", "changes", "minutes", "work", "travel")
    if best := min(outcomes("fewest", most), key=lambda o: (*o[:3], -o[3], o[4]), default=None):
        found["fewest"] = dict(zip(keys[1:], best[1:], strict=True))
    if cuts := [outcome[0] for outcome in outcomes("gentlest", most)]:
        low, high = 0, most
        while low < high:
            middle = (low + high) // 2
            enough = any(outcome[0] == min(cuts) for outcome in outcomes("gentlest", middle))
            low, high = (low, middle) if enough else (middle + 1, high)
        best = min(outcomes("gentlest", low), key=lambda o: (*o[:2], -o[3], o[4], o[2]))
        found["gentlest"] = dict(zip(keys, best, strict=True), largest=low)
    return found


def ways_of(day, plan, reading):
    """Each is an employee, their tasks in one order, the work gained, and the asked task."""
    named = plan.owner_of[reading.task] if reading.wish == "move" else reading.employee
    tasks = [reading.task] if reading.task or reading.wish == "reorder" else plan.undone(day)
    for employee in (e for e in day.employees if named in (None, e.name)):
        own = plan.route_of(employee.name).tasks
        droppable = [reading.instead_of] if reading.instead_of else own
        for asked in tasks:
            for dropped in droppable if reading.wish == "replace" else [None]:
                rest = [task for task in own if task not in (asked, dropped)]
                work = 0 if asked in (None, *plan.owner_of) else day.task_by_id[asked].duration
                work -= day.task_by_id[dropped].duration if dropped else 0
                for order in permutations([*rest, asked] if asked else rest):
                    if is_wanted(reading, own, rest, order, asked):
                        yield employee, order, work, asked


def is_wanted(reading, own, rest, order, asked):
    if reading.scope == "order-kept" and [task for task in order if task != asked] != rest:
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
    """What the colleague who gives the task up gains in travel; None if they gain a fault."""
    if reading.wish == "move" or reading.task not in plan.owner_of:
        return 0
    route = plan.route_of(plan.owner_of[reading.task])
    rest = [task for task in route.tasks if task != reading.task]
    travel = least_travel(day, day.employee_by_name[route.employee], [rest])
    if travel is None:
        visits = tuple(visit for visit in route.visits if visit.task != reading.task)
        shorter = route.model_copy(update={"visits": visits})
        old, new = ({(f.rule, f.task) for f in route_faults(day, r)} for r in (route, shorter))
        if not old or not new <= old:
            return None
        travel = travel_of(day, shorter)
    return travel - travel_of(day, route)


def least_travel(day, employee, orders):
    return min(
        (
            distance(day, employee, stops)
            for order in orders
            if not raises(day, employee, order)
            for stops in with_appointments(employee, order)
            if timing_cost(day, employee, stops)
        ),
        default=None,
    )


def raises(day, employee, tasks):
    return len({skill for task in tasks for skill in employee.lacks(day.task_by_id[task])})


def with_appointments(employee, tasks):
    if not employee.appointments:
        return [list(tasks)]
    (appointment,) = employee.appointments
    return [[*tasks[:i], appointment, *tasks[i:]] for i in range(len(tasks) + 1)]


def legs(day, employee, stops):
    places = [(day.task_by_id[stop] if isinstance(stop, str) else stop).place for stop in stops]
    if not places:
        return [0]
    return [
        day.minutes_between(*leg) for leg in pairwise([employee.home, *places, employee.end_place])
    ]


def distance(day, employee, stops):
    return sum(legs(day, employee, stops))


def timing_cost(day, employee, stops, reading=None, asked=None, kind=None, cap=0):
    """The least (minutes cut, changes, minutes changed) for this order, or None."""
    keep, forbid = (reading.keep, reading.forbid) if reading else ((), ())
    lunch = lunch_rule(day, employee)
    opens, closes = employee.shift
    shift = cap if kind == "fewest" and employee.name not in keep and "shift" not in forbid else 0
    # By the minute of leaving a stop, and whether lunch has been had.
    ready = {(t, not lunch): cost_of(opens - t) for t in range(max(0, opens - shift), opens + 1)}
    for number, (leg, stop) in enumerate(
        zip(legs(day, employee, stops), [*stops, None], strict=True)
    ):
        ends = [stop, stops[number - 1] if number else None]
        never_late = None in ends and any(end and not isinstance(end, str) for end in ends)
        arrivals = {}
        for (time, fed), cost in ready.items():
            keep_least(arrivals, (0 if never_late else time + leg, fed), cost)
            if not fed and time + lunch.duration <= lunch.window[1]:
                keep_least(
                    arrivals, (max(time + leg, lunch.window[0]) + lunch.duration, True), cost
                )
        if stop is None:
            late = ((max(0, time - closes), cost) for (time, fed), cost in arrivals.items() if fed)
            return min((plus(cost, cost_of(by)) for by, cost in late if by <= shift), default=None)
        ready = {}
        for fed in (False, True):
            cost = None
            for start in range(HORIZON):
                arrival = arrivals.get((start, fed))
                cost = min(cost, arrival) if cost and arrival else cost or arrival
                if cost and not (stop == asked and is_outside(start, reading.starts)):
                    for end, more in visits(day, stop, start, kind, cap, keep, forbid):
                        keep_least(ready, (end, fed), plus(cost, more))
    return None


def is_outside(start, span):
    return span and not span[0] <= start <= span[1]


def visits(day, stop, start, kind, cap, keep, forbid):
    if not isinstance(stop, str):
        if start == stop.window[0]:
            yield stop.window[1], (0, 0, 0)
        return
    task = day.task_by_id[stop]
    cap = 0 if stop in keep else cap
    most_cut = (
        min(cap, task.duration // 2) if kind == "gentlest" and "duration" not in forbid else 0
    )
    for cut in range(most_cut + 1):
        end = start + task.duration - cut
        for opens, closes in task.windows:
            earlier, later = max(0, opens - start), max(0, end - closes)
            if max(earlier, later) <= (0 if "window" in forbid else cap):
                yield end, (cut, bool(cut) + bool(earlier) + bool(later), cut + earlier + later)


def cost_of(minutes):
    return 0, int(minutes > 0), minutes


def plus(a, b):
    return tuple(map(add, a, b))


def keep_least(costs, key, cost):
    if key not in costs or cost < costs[key]:
        costs[key] = cost
