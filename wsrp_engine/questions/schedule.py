"""Why a visit is at its time, and how much sooner or later it could be."""

from typing import Literal

from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import named, say
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Bind, Outcome
from wsrp_engine.explain.binds import Edge, start_ranges
from wsrp_engine.explain.choice import Choice, as_is
from wsrp_engine.explain.premises import require_movable, require_owner
from wsrp_engine.explain.way import Way
from wsrp_engine.model.clock import DAY_END, Minutes, minutes, seconds
from wsrp_engine.model.record import Record
from wsrp_engine.route.workday import Placing, Workday
from wsrp_engine.search.router import Router

Direction = Literal["earlier", "later"]


class Slack(Record):
    task: str
    employee: str
    direction: Direction
    start: Minutes
    # The furthest start in that direction with the route in its order, and what sets it.
    limit: Minutes
    binds: tuple[Bind, ...]
    # The route with the visit at that limit, unless it is there now.
    retimed: Outcome | None
    # The furthest start in any order, where that is further still.
    reordered: Outcome | None
    proven: bool


def slack(router: Router, task: str, direction: Direction, budget: Budget) -> Slack:
    require_owner(router, task, None)
    require_movable(router, task, stays=True)
    employee = router.plan.owner_of[task]
    workday = router.workday(employee)
    edge = furthest_start(workday, task, direction)
    if edge is None or Way(router, employee, Placing(task)).bars:
        names = {"who": named("employee", employee), "task": named("task", task)}
        if workday.faults:
            raise NotApplicable(
                say("premise-route-broken-by", fault=workday.faults[0].message, **names)
            )
        raise NotApplicable(say("premise-route-broken", **names))
    start, place = workday.route.starts[task], workday.tasks.index(task)

    def best(placing: Placing) -> Choice:
        return as_is([Way(router, employee, placing)], budget.share(0.5))

    # With no end to the shift or the window, the last day's end stands in for one.
    last = max(seconds(router.day.days * DAY_END), seconds(start))
    edge = edge if edge.time <= last else Edge(last, ())
    retimed = None
    if edge.time != seconds(start):
        ahead = workday.tasks[len(workday.begun) : place]
        after, before = next(reversed(ahead), None), next(iter(workday.tasks[place + 1 :]), None)
        in_place = Placing(
            task, kept=True, after=after, before=before, starts=(edge.time, edge.time)
        )
        retimed = best(in_place).outcome()
    # Bisect between a start that is known to work and one that cannot.
    works, fails = edge.time, -1 if direction == "earlier" else last + 1
    reordered, proven = None, True
    trial = works + (1 if fails > works else -1)
    while abs(works - fails) > 1:
        choice = best(Placing(task, starts=(0, trial) if fails < works else (trial, last)))
        proven &= choice.proven
        if outcome := choice.outcome():
            works, reordered = seconds(outcome.routes[0].starts[task]), outcome
        else:
            fails = trial
        trial = (works + fails) // 2
    return Slack(
        task=task,
        employee=employee,
        direction=direction,
        start=start,
        limit=minutes(edge.time),
        binds=edge.binds,
        retimed=retimed,
        reordered=reordered,
        proven=proven,
    )


def furthest_start(workday: Workday, task: str, direction: Direction) -> Edge | None:
    """With the stops in their present order. None if it has begun, or the route cannot work."""
    problem = workday.problem(workday.tasks, Placing(task))
    if problem.asked is None:
        return None
    order = workday.order_of(problem, workday.route)
    if any(max(gauge.along(order)) > gauge.limit for gauge in problem.gauges):
        return None
    ranges = start_ranges(workday, problem, order, order.index(problem.asked))
    edges = [s.earliest if direction == "earlier" else s.latest for s in ranges if s.gap <= 0]
    return min(edges, key=lambda e: e.time if direction == "earlier" else -e.time, default=None)
