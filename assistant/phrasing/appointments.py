"""Appointments that news would make someone miss, which no repair hands to a colleague."""

from collections.abc import Iterator
from itertools import pairwise

from assistant.phrasing.words import phrase
from wsrp_engine.catalogue import at, listed
from wsrp_engine.model.clock import OPEN_END, exact
from wsrp_engine.model.day import Day
from wsrp_engine.model.past import past_of
from wsrp_engine.route.workday import Workday


def dropped_appointments(before: Day, after: Day) -> Iterator[str]:
    """A sentence for each person whose new absence takes some."""
    for employee in (e for e in after.employees if e.absent):
        was = before.employee_by_name[employee.name]
        starts = sorted(appointment.window[0] for appointment in employee.appointments)
        if times := [at(t) for t in starts if employee.is_away_at(t) and not was.is_away_at(t)]:
            words = {"times": listed(times), "count": len(times)}
            yield phrase("appointments-dropped", employee=employee.name, **words)


def appointments_at_risk(workday: Workday) -> Iterator[str]:
    """A clause for each that late visits would overrun. One that is a fault is told as that."""
    name, now = workday.employee.name, workday.promises.now or 0
    faulty = {gap.destination for gap in workday.gaps if gap.is_late}
    for previous, gap in pairwise(past_of(workday.day, workday.route, OPEN_END).gaps):
        stop, arrival = gap.destination, exact(previous.destination.end + gap.travel)
        if stop.kind == "appointment" and stop not in faulty and now <= stop.start < arrival:
            yield phrase("risk-appointment", employee=name, due=at(stop.start), arrival=at(arrival))
