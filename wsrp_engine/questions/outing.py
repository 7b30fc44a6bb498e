"""How long someone is out: from setting off for the first stop to being back from the last."""

from wsrp_engine.model.breaks import breaks_taken
from wsrp_engine.model.clock import Minutes, exact
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import gaps_of, way_home
from wsrp_engine.model.plan import Route
from wsrp_engine.model.record import Record
from wsrp_engine.route.course import Course
from wsrp_engine.route.workday import Workday
from wsrp_engine.rules.problem import RouteProblem


class Outing(Record):
    """The five amounts add up to `length`, unless the route runs late."""

    employee: str
    start: Minutes = 0
    end: Minutes = 0
    length: Minutes = 0
    # With their setup.
    work: Minutes = 0
    travel: Minutes = 0
    appointments: Minutes = 0
    breaks: Minutes = 0
    waiting: Minutes = 0


def outing_of(day: Day, route: Route) -> Outing:
    """A break before setting off, or once back, is not part of it."""
    gaps = gaps_of(day, route)
    made = [i for i, gap in enumerate(gaps) if gap.destination.kind in ("task", "appointment")]
    if not made:
        return Outing(employee=route.employee)
    stops = [gaps[i].destination for i in made]
    start = stops[0].start - sum(gap.travel for gap in gaps[: made[0] + 1])
    free, left = way_home(gaps)
    end = free + left
    pauses, rest = sorted(pause[1:] for pause in breaks_taken(day, route)), 0.0
    for begins, over in pauses:
        if stops[0].start <= begins < exact(end):
            rest += over - begins
            end += over - begins if begins >= free else 0
    for begins, over in reversed(pauses):
        if begins < stops[0].start and over > exact(start):
            rest += over - begins
            start -= over - begins
    amounts = {
        "work": sum(stop.end - stop.start for stop in stops if stop.task),
        "travel": sum(gap.travel for gap in gaps),
        "appointments": sum(stop.end - stop.start for stop in stops if not stop.task),
        "breaks": rest,
    }
    amounts["waiting"] = max(0, end - start - sum(amounts.values()))
    amounts |= {"start": max(0, start), "end": end, "length": end - start}
    return Outing(employee=route.employee, **{k: exact(v) for k, v in amounts.items()})


def tightened(workday: Workday, route: Route) -> Route | None:
    """The same order, with its last stop as early as can be, and then its first as late."""
    problem = workday.problem(route.tasks)
    order = workday.order_of(problem, route)
    # Once the day has begun, a later first stop would not shorten it.
    for place in [len(order) - 1, *[0] * (not workday.begun)] if order else ():
        course = Course(problem, order)
        soonest = (ready - course.length(place) for ready in course.ready[place + 1])
        spans = [(a, b) for a, b in zip(soonest, course.due[place], strict=True) if a <= b]
        if not spans:
            return None
        is_last = place == len(order) - 1
        start = min(a for a, _ in spans) if is_last else max(b for _, b in spans)
        problem = _fixed(problem, order[place], start)
    return workday.evaluate(problem, order)


def _fixed(problem: RouteProblem, index: int, start: int) -> RouteProblem:
    nodes = list(problem.nodes)
    nodes[index] = nodes[index]._replace(not_before=start, not_after=start)
    return problem.with_nodes(nodes)
