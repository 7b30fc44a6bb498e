"""No kind of load exceeds the capacity. Deliveries are aboard from home, pickups to the end."""

from collections.abc import Iterator, Sequence

from wsrp_engine.model.day import Employee, Task
from wsrp_engine.model.itinerary import loads_along
from wsrp_engine.model.plan import Route
from wsrp_engine.rules.limit import LimitRule
from wsrp_engine.rules.problem import Gauge
from wsrp_engine.rules.rule import Fault, Finished, Posing


class Capacity(LimitRule):
    kind = "capacity"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        capacity = finished.employee.capacity
        loads = loads_along(finished.day, finished.route) if capacity else []
        for kind, most in capacity.items():
            amounts = [load.get(kind, 0) for load in loads]
            if max(amounts) > most:
                after = amounts.index(max(amounts))
                yield finished.fault(
                    "capacity",
                    [*finished.visits][after - 1][0].id if after else None,
                    "fault-capacity-after" if after else "fault-capacity-start",
                    aboard=max(amounts),
                    most=most,
                    kind=kind,
                    kinds=len(capacity),
                )

    def loads(self, employee: Employee) -> Sequence[str | None]:
        return list(employee.capacity)

    def pose(self, posing: Posing) -> None:
        posing.gauges += [load_gauge(posing, *most) for most in posing.employee.capacity.items()]
        posing.gauges += _past_gauges(posing)


def load_gauge(posing: Posing, kind: str, most: int) -> Gauge:
    def ahead(task: Task) -> int:
        return 0 if task.picked_up_at else task.delivery.get(kind, 0)

    def behind(task: Task) -> int:
        return ahead(task) - task.delivery.get(kind, 0) + task.pickup.get(kind, 0)

    return Gauge(
        "capacity",
        most,
        base=sum(map(behind, posing.begun)),
        ahead=posing.by_node(map(ahead, posing.tasks)),
        behind=posing.by_node(map(behind, posing.tasks)),
        load=kind,
    )


def _past_gauges(posing: Posing) -> Iterator[Gauge]:
    """Once the day has begun, what is still to be delivered was aboard all through the past too."""
    employee, past = posing.employee, posing.past
    if not (posing.begun or past.breaks):
        return
    loads = loads_along(posing.day, Route(employee=employee.name, visits=past.visits))

    def gauge(kind: str, most: int, aboard: int, during_break: bool = False) -> Gauge:
        from_home = load_gauge(posing, kind, most).ahead
        return Gauge("capacity", most, aboard, from_home, from_home, None, kind, during_break)

    for kind, most in employee.capacity.items() if posing.begun else ():
        yield gauge(kind, most, max(load.get(kind, 0) for load in loads))
    visits = [gap.destination for gap in past.gaps if gap.destination.task]
    for number, start in past.breaks.items():
        # A break of no length may lie either side of a visit of no length.
        first, last = sum(v.start < start for v in visits), sum(v.end <= start for v in visits)
        around = loads[min(first, last) : last + 1]
        largest = {} if number is None else employee.breaks[number].max_load
        for kind, most in largest.items():
            if (aboard := min(load.get(kind, 0) for load in around)) <= most:
                yield gauge(kind, most, aboard, during_break=True)
