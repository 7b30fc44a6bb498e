"""An employee is at an appointment's place for its whole window. It never changes."""

from collections.abc import Iterator

from wsrp_engine.model.clock import seconds
from wsrp_engine.model.itinerary import excuses
from wsrp_engine.rules.problem import Node, Span
from wsrp_engine.rules.rule import Fault, Finished, Posing, Rule
from wsrp_engine.rules.travel import lateness


class Appointment(Rule):
    def faults(self, finished: Finished) -> Iterator[Fault]:
        for gap in finished.gaps if finished.employee.appointments else ():
            if gap.destination.kind == "appointment" and gap.is_late:
                yield lateness(finished, "appointment", gap)

    def pose(self, posing: Posing) -> None:
        past = posing.past
        kept = sum(gap.destination.kind == "appointment" for gap in past.gaps)
        ahead = sorted(posing.employee.appointments, key=lambda a: a.window)[kept:]
        for number, appointment in enumerate(ahead):
            index = len(posing.nodes)
            start, end = map(seconds, appointment.window)
            if not number and past.gaps and past.gaps[-1].destination.is_delay:
                # The delay may outlast it.
                roads, is_there = posing.day.roads(posing.employee), past.place == appointment.place
                trip = 0 if is_there else roads.seconds(past.place, appointment.place)
                end = max(end, seconds(past.ready or 0) + trip)
            follows = 1 << index - 1 if number else 0
            posing.nodes.append(Node(None, end - start, (Span(start, end),), follows=follows))
            posing.places.append(appointment.place)
            posing.excused.append((index, -1))
            if excuses(past.last_stop.kind, "appointment"):
                posing.excused.append((-1, index))
        if excuses(past.last_stop.kind, "finish"):
            posing.excused.append((-1, -1))
