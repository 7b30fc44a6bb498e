"""Why someone waits, or has little to do, and what more they could take."""

from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import named, say
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Answer, Bind, Outcome
from wsrp_engine.explain.choice import as_is
from wsrp_engine.explain.inquiry import Inquiry
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import Way
from wsrp_engine.explain.ways import donors_of
from wsrp_engine.model.breaks import breaks_taken
from wsrp_engine.model.clock import DAY_END, Minutes, exact, minutes
from wsrp_engine.model.itinerary import Gap
from wsrp_engine.model.record import Record
from wsrp_engine.questions.schedule import furthest_start
from wsrp_engine.route.workday import Placing, Workday
from wsrp_engine.search.router import Router


class Wait(Record):
    """A gap between two stops, and how its minutes are spent."""

    start: Minutes
    end: Minutes
    travel: Minutes
    # With any other break.
    lunch: Minutes
    idle: Minutes
    # The task that ends it; None is an appointment, or the end of the shift.
    before: str | None
    ends_the_day: bool
    # The soonest that this task could start, and what sets that.
    earliest: Minutes | None = None
    binds: tuple[Bind, ...] = ()


class Idleness(Record):
    employee: str
    # None of these where the employee is busy all through the span.
    waits: tuple[Wait, ...]
    # The tasks that they do within the span.
    busy_with: tuple[str, ...]
    # Whether an undone task could start in that time. None if nothing is undone.
    filling: Answer | None


class Workload(Record):
    employee: str
    tasks: int
    work: Minutes
    travel: Minutes
    appointments: Minutes
    idle: Minutes
    # The average over the colleagues who are at work; None if there are none.
    usual_work: int | None
    undone: int
    qualified_for: int
    adding: Answer | None
    # The cheapest task to take over from a colleague, as things are.
    taking_over: Outcome | None
    proven: bool


def idleness(
    router: Router, employee: str, span: tuple[float, float] | None, budget: Budget
) -> Idleness:
    """With no span, their longest wait."""
    workday = _at_work(router, employee)
    waits = [wait for wait in waits_of(workday) if wait.idle > 0]
    if span is None:
        waits = sorted(waits, key=lambda wait: -wait.idle)[:1]
    first, last = span or ((waits[0].start, waits[0].end) if waits else workday.employee.shift)
    last = max(last, first + 1)
    waits = [wait for wait in waits if wait.start < last and first < wait.end]
    stops = (gap.destination for gap in workday.gaps)
    busy = tuple(
        stop.task for stop in stops if stop.task and stop.start < last and first < stop.end
    )
    filling = None
    if waits:
        soonest = max(first, waits[0].start)
        starts = (soonest, max(soonest, min(last, waits[-1].end) - 1))
        wish = Reading(wish="assign", employee=employee, starts=starts, scope="order-kept")
        filling = _answer_if_any(router, wish, budget)
    waits = [_with_its_cause(workday, wait) for wait in waits]
    return Idleness(employee=employee, waits=tuple(waits), busy_with=busy, filling=filling)


def workload(router: Router, employee: str, budget: Budget) -> Workload:
    workday = _at_work(router, employee)
    others = [router.workday(name).totals.work / 60 for name in router.staff if name != employee]
    undone = router.plan.undone(router.day)
    adding = _answer_if_any(router, Reading(wish="assign", employee=employee), budget.share(0.6))
    taking_over, proven = _cheapest_takeover(router, workday, budget)
    return Workload(
        employee=employee,
        tasks=len(workday.tasks),
        work=minutes(workday.totals.work),
        travel=minutes(workday.totals.travel),
        appointments=exact(sum(a.window[1] - a.window[0] for a in workday.employee.appointments)),
        idle=exact(sum(max(0, wait.idle) for wait in waits_of(workday))),
        usual_work=round(sum(others) / len(others)) if others else None,
        undone=len(undone),
        qualified_for=sum(router.is_qualified(employee, task) for task in undone),
        adding=adding,
        taking_over=taking_over,
        proven=proven and (adding is None or adding.proven),
    )


def _at_work(router: Router, employee: str) -> Workday:
    if employee not in router.staff:
        raise NotApplicable(say("premise-absent", who=named("employee", employee)))
    return router.workday(employee)


def _answer_if_any(router: Router, wish: Reading, budget: Budget) -> Answer | None:
    try:
        return Inquiry(router, wish, budget).answer()
    except NotApplicable:
        return None


def _cheapest_takeover(
    router: Router, workday: Workday, budget: Budget
) -> tuple[Outcome | None, bool]:
    name, listing = workday.employee.name, budget.share(0.5)
    ways = []
    complete = True
    for task, owner in router.plan.owner_of.items():
        if listing.spent():
            complete = False
            break
        if task in workday.tasks or not router.may_fit(name, workday.tasks, task):
            continue
        if task not in router.workday(owner).held:
            donors, stranded = donors_of(router, task, listing)
            way = Way(router, name, Placing(task), donors=donors)
            ways += [] if stranded or way.bars else [way]
    choice = as_is(ways, budget)
    return choice.outcome(), complete and choice.proven


def waits_of(workday: Workday) -> list[Wait]:
    """A shift with no end counts until the last day's."""
    rests, last = breaks_taken(workday.day, workday.route), workday.day.days * DAY_END
    return [_wait(gap, rests, last) for gap in workday.gaps]


def _wait(gap: Gap, rests: list[tuple[str, float, float]], last: float) -> Wait:
    start, end = gap.origin.end, min(gap.destination.start, max(last, gap.origin.end + gap.travel))
    pause = exact(sum(over - begins for _, begins, over in rests if start <= begins < end))
    return Wait(
        start=start,
        end=end,
        travel=gap.travel,
        lunch=pause,
        idle=exact(end - start - gap.travel - pause),
        before=gap.destination.task,
        ends_the_day=gap.destination.kind == "finish",
    )


def _with_its_cause(workday: Workday, wait: Wait) -> Wait:
    edge = furthest_start(workday, wait.before, "earlier") if wait.before else None
    return (
        wait.model_copy(update={"earliest": minutes(edge.time), "binds": edge.binds})
        if edge
        else wait
    )
