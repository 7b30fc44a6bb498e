"""A shipment's pickup and delivery are done by one employee, in that order, or not at all.

That both ends go together is `Day.both_ends`, which everything that moves a task asks.
"""

from collections.abc import Iterator

from wsrp_engine.catalogue import named
from wsrp_engine.rules.rule import Fault, Finished, Posing, Rule


class Shipment(Rule):
    def faults(self, finished: Finished) -> Iterator[Fault]:
        shipments = finished.day.shipments
        tasks = list(dict.fromkeys(task.id for task, _ in finished.visits)) if shipments else []
        for place, task in enumerate(tasks):
            pickup, delivery = shipments.get(task) or (None, None)
            if task == pickup and delivery and delivery not in tasks:
                other = named("task", delivery)
                yield finished.fault("shipment", task, "fault-never-delivered", other=other)
            elif task == delivery and pickup and pickup not in tasks[:place]:
                other = named("task", pickup)
                yield finished.fault("shipment", task, "fault-not-picked-up", other=other)

    def pose(self, posing: Posing) -> None:
        index = {task.id: i for i, task in enumerate(posing.tasks)} if posing.day.shipments else {}
        for i, task in enumerate(posing.tasks if index else ()):
            if task.picked_up_at in index:
                follows = posing.nodes[i].follows | 1 << index[task.picked_up_at or ""]
                posing.nodes[i] = posing.nodes[i]._replace(follows=follows)
