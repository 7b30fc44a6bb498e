"""The day and plan as they would be after some edits, before anything is done about it."""

from collections.abc import Sequence
from typing import NamedTuple

from wsrp_engine.catalogue import at, named, say
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Retiming
from wsrp_engine.explain.premises import require_owner
from wsrp_engine.model.clock import exact
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Absence, Arrival, Delay, Edit, Finish, edit_day, trim_plan
from wsrp_engine.model.itinerary import gaps_of
from wsrp_engine.model.past import delayed, forecast, settled
from wsrp_engine.model.plan import Plan, Route, Visit
from wsrp_engine.model.record import Record
from wsrp_engine.rules.rule import Fault
from wsrp_engine.search.router import Router


class News(Record):
    """Edits as they were made, with the routes as they left them, before any repair."""

    edits: tuple[Edit, ...] = ()
    routes: tuple[Route, ...] = ()

    def applied_to(self, day: Day, plan: Plan) -> tuple[Day, Plan]:
        if not self.edits:
            return day, plan
        day = edit_day(day, self.edits)
        return day, trim_plan(day, plan.with_routes(self.routes))


class Supposed(NamedTuple):
    # The pins of the visits that lost their employee still hold their times.
    router: Router
    # The edits as made: once the clock is set, an absence starts at that time.
    edits: tuple[Edit, ...]
    # The routes that lost visits, or whose past has changed.
    routes: tuple[Route, ...]
    # Those whose own data, or the data of whose tasks, changed.
    touched: tuple[str, ...]
    # The tasks that are left with nobody.
    orphans: tuple[str, ...]
    # What the edits break.
    faults: tuple[Fault, ...]
    # With the clock set: the visits still to come that would start late if nothing were done.
    at_risk: tuple[Retiming, ...]

    @property
    def news(self) -> News:
        return News(edits=self.edits, routes=self.routes)


def suppose(router: Router, edits: Sequence[Edit], news: News | None = None) -> Supposed:
    """The edits come on top of the news. Raises `WsrpError` where they make no sense."""
    news, now = news or News(), router.promises.now
    day, plan = news.applied_to(router.day, router.plan)
    if now is not None:
        plan = _settled(day, plan, _concerned(day, plan, edits), now)
    made = list(news.edits)
    for edit in edits:
        before, (edit, plan) = plan, _made(Router(day, plan, router.promises), edit)
        made += [edit, *_delay_made_void(edit, before, plan, made)]
    day = edit_day(day, made[len(news.edits) :]) if edits else day
    plan = trim_plan(day, plan)
    touched = _concerned(day, router.plan, made)
    if now is not None:
        plan = _settled(day, plan, touched, now)
        for edit in (edit for edit in edits if isinstance(edit, Delay)):
            plan = plan.with_routes([delayed(day, plan.route_of(edit.who), now, edit.minutes)])
    after = Router(day, plan, router.promises, router.planned)
    faults = [fault for name in touched for fault in router.new_faults(day, plan.route_of(name))]
    orphans = [t for t in router.plan.owner_of if t in day.task_by_id and t not in plan.owner_of]
    at_risk = [visit for name in touched if now is not None for visit in _at_risk(after, name)]
    routes = tuple(plan.routes_unlike(router.plan))
    return Supposed(
        after, tuple(made), routes, tuple(touched), tuple(orphans), tuple(faults), tuple(at_risk)
    )


def _delay_made_void(edit: Edit, before: Plan, after: Plan, told: Sequence[Edit]) -> list[Delay]:
    """A finish replaces the guess at how late that visit would end."""
    if not isinstance(edit, Finish):
        return []
    name = after.owner_of[edit.who]
    old, new = (sum(p.delay for p in plan.route_of(name).waypoints) for plan in (before, after))
    guessed = sum(e.minutes for e in told if isinstance(e, Delay) and e.who == name)
    return [Delay(who=name, minutes=-void)] if (void := exact(min(old - new, guessed))) > 0 else []


def _concerned(day: Day, plan: Plan, edits: Sequence[Edit]) -> list[str]:
    edited = {edit.who for edit in edits if not isinstance(edit, Arrival)}
    owners = {plan.owner_of.get(who) for who in edited}
    return [name for name in day.employee_by_name if name in edited or name in owners]


def _settled(day: Day, plan: Plan, names: Sequence[str], now: float) -> Plan:
    present = (name for name in names if not day.employee_by_name[name].absent)
    return plan.with_routes(settled(day, plan.route_of(name), now) for name in present)


def _made(router: Router, edit: Edit) -> tuple[Edit, Plan]:
    day, plan, now = router.day, router.plan, router.promises.now
    if isinstance(edit, Delay | Finish) and now is None:
        raise NotApplicable(say("premise-no-clock"))
    if isinstance(edit, Absence | Delay) and (employee := day.employee_by_name[edit.who]).absent:
        if isinstance(edit, Delay):
            raise NotApplicable(say("premise-absent", who=named("employee", edit.who)))
        now = employee.absent_from
    if isinstance(edit, Absence):
        return edit.model_copy(update={"since": _after_what_stands(router, edit.who, now)}), plan
    if isinstance(edit, Finish):
        return _finished(router, edit)
    if edit.what == "shift_start" and router.workday(edit.who).begun:
        key = "premise-no-clock" if now is None else "premise-day-begun"
        raise NotApplicable(say(key, who=named("employee", edit.who)))
    for task in day.both_ends(edit.who) if edit.what == "cancelled" else ():
        if (owner := plan.owner_of.get(task)) and task in router.workday(owner).begun:
            names = {"task": named("task", task), "who": named("employee", owner)}
            start = at(plan.route_of(owner).starts[task])
            raise NotApplicable(say("premise-began", start=start, **names))
    return edit, plan


def _after_what_stands(router: Router, name: str, now: float | None) -> float | None:
    """A visit that is reported as completed stays theirs, whatever the clock says."""
    made = [gap.destination for gap in router.workday(name).past.gaps if gap.destination.task]
    if not made or (now is not None and made[-1].start < now):
        return now
    return max(made[-1].end, exact(made[-1].start + 1 / 60))


def _finished(router: Router, finish: Finish) -> tuple[Finish, Plan]:
    day, now, task = router.day, router.promises.now or 0, finish.who
    workday = router.workday(require_owner(router, task, None))
    words = {"task": named("task", task), "time": at(finish.at)}
    if finish.at > now:
        raise NotApplicable(say("premise-not-yet", now=at(now), **words))
    route = workday.route
    stop = next(gap.destination for gap in workday.gaps if gap.destination.task == task)
    start, guess = stop.start, (stop.place, stop.end)
    waypoints = tuple(p for p in route.waypoints if not p.delay or (p.place, p.time) != guess)
    route = route.model_copy(update={"waypoints": waypoints})
    if task not in workday.begun or start + stop.setup >= finish.at:
        # They are ahead of the plan, and so were not where it had them.
        sooner = finish.at - (stop.end - stop.start)
        waypoints = tuple(point for point in route.waypoints if point.time < sooner)
        route = route.model_copy(update={"waypoints": waypoints})
        gap = next(gap for gap in gaps_of(day, route) if gap.destination.task == task)
        start = exact(max(sooner, gap.origin.end + gap.travel))
        if start + stop.setup >= finish.at:
            who = named("employee", route.employee)
            raise NotApplicable(say("premise-too-soon", who=who, start=at(start), **words))
        visits = tuple(Visit(task=task, start=start) if v.task == task else v for v in route.visits)
        is_lunch_ahead = (route.lunch or 0) >= gap.origin.end
        lunch = None if is_lunch_ahead else route.lunch
        route = route.model_copy(update={"visits": visits, "lunch": lunch})
    duration = exact(finish.at - start - stop.setup)
    return finish.model_copy(update={"duration": duration}), router.plan.with_routes([route])


def _at_risk(router: Router, name: str) -> list[Retiming]:
    workday = router.workday(name)
    return [
        Retiming(task=visit.task, old=router.planned[visit.task], new=visit.start)
        for visit in forecast(router.day, workday.route).visits[len(workday.begun) :]
        if visit.start > router.planned[visit.task]
    ]
