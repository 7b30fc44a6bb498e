"""A reason as rows: what pushes a task late, what needs it early, and the minutes between.

Nobody waits between a bind and the task, so the times of the stops in between follow from travel.
"""

from collections.abc import Iterator, Sequence

from assistant.catalogue import say
from assistant.phrasing.causes import excess_in_words
from assistant.phrasing.lateness import binds_on_time
from assistant.phrasing.words import phrase
from assistant.screen.charts.pages import Span
from assistant.screen.charts.rows import CLAUSE, Bar, Row
from wsrp_engine.catalogue import at, lasting
from wsrp_engine.explain.answer import Bind, Reason
from wsrp_engine.model.breaks import lunch_rule
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day, Employee, Task


def reason_rows(day: Day, reason: Reason, position: int | None) -> Iterator[Row]:
    for lack in reason.lacks or ():
        note = phrase("drawn-lack", employee=reason.employee, **lack.model_dump())
        yield Row(say("drawn-skill"), note=note, tone="fault")
    if "barred" in (reason.kind, *reason.rules):
        note = phrase("wish-barred", employee=reason.employee, task=reason.asked or reason.task)
        yield Row(say("drawn-barred"), note=note, tone="fault")
    for excess in reason.excesses or ():
        yield Row(say("drawn-limit"), note=excess_in_words(day, reason, excess), tone="fault")
    earliest, latest = reason.earliest, reason.latest
    if earliest is None or latest is None or not (reason.task and reason.employee):
        return
    task, employee = day.task_by_id[reason.task], day.employee_by_name[reason.employee]
    for title, start, pushes in (
        ("drawn-earliest", earliest, True),
        ("drawn-latest", latest, False),
    ):
        binds = binds_on_time(reason, pushes)
        bars = [Bar("task", start, start + employee.duration_of(task), "asked", task.id)]
        notes = [at(start)] if 0 <= start <= day.days * DAY_END else []
        if binds and (time := binds[0].at) is not None:
            is_start = binds[0].what == "closes" and day.windows_bound == "start"
            what = "start-closes" if is_start else binds[0].what
            notes.append(phrase(f"drawn-bind-{what}", task=binds[0].who, time=at(time)))
            bars = [*_Chain(day, employee, binds).bars(task, start), *bars]
        yield Row(say(title), tuple(bars), CLAUSE.join(notes), "plain", position)
    missing = Bar("missing", latest, earliest, "fault")
    yield Row(say("drawn-missing"), (missing,), lasting(earliest - latest, short=True), "fault")


class _Chain:
    """Walks from the task to its bind: back in time if the bind pushes, and forward if not."""

    def __init__(self, day: Day, employee: Employee, binds: Sequence[Bind]) -> None:
        self._day, self._employee, self._bind = day, employee, binds[0]
        self._lunch = lunch = lunch_rule(day, employee)
        self._at = binds[0].at or 0
        self._sign = -1 if self._bind.pushes else 1
        self._lunch_to_come = lunch if any(b.what == "lunch" for b in binds[1:]) else None
        end = int(self._bind.pushes)
        self._appointment = next(
            (
                a
                for a in employee.appointments
                if self._bind.what == "appointment" and a.window[end] == self._at
            ),
            None,
        )

    def bars(self, here: Task, start: float) -> list[Bar]:
        bind, sign, at = self._bind, self._sign, self._at
        duration_of = self._employee.duration_of
        names = [*reversed(bind.via)]
        if bind.what in ("opens", "closes", "pin", "drift", "asked") and bind.who != here.id:
            names.append(bind.who)
        time, bars = start if bind.pushes else start + duration_of(here), []
        for stop in (self._day.task_by_id[name] for name in names):
            near = time + sign * self._travel(here, stop)
            lunch = self._lunch_in(time, near)
            near += sign * sum(bar.end - bar.start for bar in lunch)
            far = near + sign * duration_of(stop)
            self._lunch_to_come = None if lunch else self._lunch_to_come
            bars += [Bar("travel", *_ordered(time, near)), *lunch]
            bars.append(Bar("task", *_ordered(near, far), task=stop.id))
            here, time = stop, far
        if (at - time) * sign > 0:
            pause = self._lunch_to_come.duration if self._lunch_to_come else 0
            bars += [Bar("travel", *_ordered(time, at)), *self._lunch_in(time, at - sign * pause)]
        return [*self._cause(), *bars, Bar("floor" if bind.pushes else "ceiling", at, at, "fault")]

    def _travel(self, here: Task, stop: Task) -> float:
        origin, destination = (stop, here) if self._bind.pushes else (here, stop)
        setup = self._employee.setup_of(destination) if origin.place != destination.place else 0
        return self._day.roads(self._employee).seconds(origin.place, destination.place) / 60 + setup

    def _lunch_in(self, time: float, near: float) -> list[Bar]:
        """Lunch, if it is still to come and this trip, made longer by it, has room for it."""
        lunch = self._lunch_to_come
        if lunch is None:
            return []
        first, last = _ordered(time, near + self._sign * lunch.duration)
        start = max(first, lunch.window[0])
        fits = start + lunch.duration <= min(last, lunch.window[1])
        return [Bar("lunch", start, start + lunch.duration, "quiet")] if fits else []

    def _cause(self) -> list[Bar]:
        if self._appointment:
            return [Bar("appointment", *self._appointment.window, "quiet")]
        if self._bind.what == "lunch" and self._lunch:
            beyond = self._at + self._sign * self._lunch.duration
            return [Bar("lunch", *_ordered(self._at, beyond), "quiet")]
        return []


def _ordered(one: float, other: float) -> Span:
    return min(one, other), max(one, other)
