"""Someone who is absent has no task."""

from collections.abc import Iterator

from wsrp_engine.rules.rule import Fault, Finished, Rule


class Absence(Rule):
    def faults(self, finished: Finished) -> Iterator[Fault]:
        for task, stop in finished.visits if finished.employee.absent else ():
            if finished.employee.is_away_at(stop.start):
                yield finished.fault("absent", task.id, "fault-absent")
