"""A route has at most so many tasks. Each end of a shipment counts."""

from collections.abc import Iterator

from wsrp_engine.rules.limit import LimitRule
from wsrp_engine.rules.problem import Gauge
from wsrp_engine.rules.rule import Fault, Finished, Posing


class MaxTasks(LimitRule):
    kind = "max_tasks"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        most, count = finished.employee.max_tasks, len(finished.route.visits)
        if most is not None and count > most:
            yield finished.fault("max_tasks", None, "fault-max-tasks", count=count, most=most)

    def pose(self, posing: Posing) -> None:
        if (most := posing.employee.max_tasks) is not None:
            each = posing.by_node(1 for _ in posing.tasks)
            posing.gauges.append(Gauge(self.kind, most, len(posing.begun), each, each))
