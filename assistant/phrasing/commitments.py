"""Appointments and lunches that news upsets. The checker excuses them, and no repair mends them."""

from collections.abc import Iterator
from itertools import pairwise

from assistant.phrasing.words import phrase
from wsrp_engine.catalogue import at, between, listed
from wsrp_engine.model.breaks import lunch_rule
from wsrp_engine.model.clock import OPEN_END, exact, minutes
from wsrp_engine.model.day import Day, Employee
from wsrp_engine.model.past import past_of
from wsrp_engine.route.workday import Workday


def upset_commitments(before: Day, after: Day) -> Iterator[str]:
    """A sentence for each that a new absence or a shorter shift leaves no room for."""
    for employee in after.employees:
        was = before.employee_by_name[employee.name]
        if employee.absent:
            yield from _dropped(was, employee)
        elif employee.shift != was.shift:
            yield from _outside_shift(after, was, employee)
            if lunch_rule(before, was) and not lunch_rule(after, employee):
                yield phrase("lunch-dropped", employee=employee.name)


def appointments_at_risk(workday: Workday) -> Iterator[str]:
    """A clause for each that lateness would overrun, and for a late return from the last.

    One that is a fault is told as that.
    """
    name, now = workday.employee.name, workday.promises.now or 0
    faulty = {gap.destination for gap in workday.gaps if gap.is_late}
    for previous, gap in pairwise(past_of(workday.day, workday.route, OPEN_END).gaps):
        stop, arrival = gap.destination, exact(previous.destination.end + gap.travel)
        if stop.kind == "appointment" and stop not in faulty and now <= stop.start < arrival:
            yield phrase("risk-appointment", employee=name, due=at(stop.start), arrival=at(arrival))
    last = workday.gaps[-1]
    if (
        last.origin.is_delay
        and last.is_excused
        and last.spare < 0
        and workday.employee.appointments
    ):
        times = {"arrival": at(last.origin.end + last.travel), "end": at(last.destination.start)}
        yield phrase("risk-back-late", employee=name, **times)


def _dropped(was: Employee, employee: Employee) -> Iterator[str]:
    starts = sorted(appointment.window[0] for appointment in employee.appointments)
    if times := [at(t) for t in starts if employee.is_away_at(t) and not was.is_away_at(t)]:
        words = {"times": listed(times), "count": len(times)}
        yield phrase("appointments-dropped", employee=employee.name, **words)


def _outside_shift(day: Day, was: Employee, employee: Employee) -> Iterator[str]:
    """Each appointment that an end of the shift has moved into or past, its trip included."""
    (opens, closes), (opened, closed), roads = employee.shift, was.shift, day.roads(employee)
    for appointment in sorted(employee.appointments, key=lambda each: each.window):
        (start, end), place = appointment.window, appointment.place
        words = {"employee": employee.name, "span": between(start, end)}
        if opened < opens and opened < end:
            leaves = exact(start - minutes(roads.seconds(employee.home, place)))
            if start < opens:
                yield phrase("appointment-before-shift", **words)
            elif leaves < opens:
                yield phrase("appointment-leaves-early", time=at(max(0, leaves)), **words)
        if closes < closed and start < closed:
            back = exact(end + minutes(roads.seconds(place, employee.end_place)))
            if end > closes:
                yield phrase("appointment-after-shift", **words)
            elif back > closes:
                yield phrase("appointment-back-late", time=at(back), **words)
