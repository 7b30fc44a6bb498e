"""A reason as rows: what pushes a task late, what needs it early, and the minutes between.

Nobody waits between a bind and the task, so the times of the stops in between follow from travel.
"""

from collections.abc import Iterator, Sequence

from assistant.screen import words
from assistant.screen.charts.rows import CLAUSE, Bar, Row
from wsrp_engine.explain.answer import Bind, Reason
from wsrp_engine.model.clock import DAY_END, clock
from wsrp_engine.model.day import Day, Lunch, Task
from wsrp_engine.model.itinerary import lunch_rule


def reason_rows(day: Day, reason: Reason, position: int | None) -> Iterator[Row]:
    for lack in reason.lacks or ():
        note = words.LACK.format(employee=reason.employee, **lack.model_dump())
        yield Row(words.SKILL, note=note, tone="fault")
    earliest, latest = reason.earliest, reason.latest
    if earliest is None or latest is None or not (reason.task and reason.employee):
        return
    task = day.task_by_id[reason.task]
    lunch = lunch_rule(day, day.employee_by_name[reason.employee])
    timed = [bind for bind in reason.binds if bind.what != "level"]
    for title, start, pushes in ((words.EARLIEST, earliest, True), (words.LATEST, latest, False)):
        binds = [bind for bind in timed if bind.pushes == pushes]
        bars = [Bar("task", start, start + task.duration, "asked", task.id)]
        notes = [clock(start)] if 0 <= start <= DAY_END else []
        if binds and (at := binds[0].at) is not None:
            notes.append(words.BINDS[binds[0].what].format(who=binds[0].who, at=clock(at)))
            bars = [*_Chain(day, reason.employee, binds, lunch).bars(task, start), *bars]
        yield Row(title, tuple(bars), CLAUSE.join(notes), "plain", position)
    missing = Bar("missing", latest, earliest, "fault")
    yield Row(words.MISSING, (missing,), words.MINUTES.format(minutes=earliest - latest), "fault")


class _Chain:
    """Walks from the task to its bind: back in time if the bind pushes, and forward if not."""

    def __init__(self, day: Day, name: str, binds: Sequence[Bind], lunch: Lunch | None) -> None:
        self._day, self._bind, self._lunch = day, binds[0], lunch
        self._at = binds[0].at or 0
        self._sign = -1 if self._bind.pushes else 1
        self._lunch_to_come = lunch if len(binds) > 1 else None
        appointments = day.employee_by_name[name].appointments
        end = int(self._bind.pushes)
        self._appointment = next(
            (
                a
                for a in appointments
                if self._bind.what == "appointment" and a.window[end] == self._at
            ),
            None,
        )

    def bars(self, here: Task, start: int) -> list[Bar]:
        bind, sign, at = self._bind, self._sign, self._at
        names = [*reversed(bind.via)]
        if bind.what in ("opens", "closes", "pin", "asked") and bind.who != here.id:
            names.append(bind.who)
        time, bars = start if bind.pushes else start + here.duration, []
        for stop in (self._day.task_by_id[name] for name in names):
            near = time + sign * self._travel(here, stop)
            lunch = self._lunch_in(time, near)
            near += sign * sum(bar.end - bar.start for bar in lunch)
            far = near + sign * stop.duration
            self._lunch_to_come = None if lunch else self._lunch_to_come
            bars += [Bar("travel", *_ordered(time, near)), *lunch]
            bars.append(Bar("task", *_ordered(near, far), task=stop.id))
            here, time = stop, far
        if (at - time) * sign > 0:
            pause = self._lunch_to_come.duration if self._lunch_to_come else 0
            bars += [Bar("travel", *_ordered(time, at)), *self._lunch_in(time, at - sign * pause)]
        return [*self._cause(), *bars, Bar("floor" if bind.pushes else "ceiling", at, at, "fault")]

    def _travel(self, here: Task, stop: Task) -> int:
        origin, destination = (stop, here) if self._bind.pushes else (here, stop)
        return self._day.minutes_between(origin.place, destination.place)

    def _lunch_in(self, time: int, near: int) -> list[Bar]:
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


def _ordered(one: int, other: int) -> tuple[int, int]:
    return min(one, other), max(one, other)
