"""Moves after which the route is put in its best order, found by an exact search.

They are the slowest, and they catch what a question about one task "in any order" would find.
"""

from collections.abc import Iterable, Iterator

from wsrp_engine.budget import Budget
from wsrp_engine.planning.crew import Crew, Step
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import Network
from wsrp_engine.search.order import cheapest_order
from wsrp_engine.search.prices import AS_IS

# A longer route is searched only with its other tasks in their order, which is much quicker.
_MOST_STOPS = 13


def best_orders(crew: Crew, budget: Budget) -> Iterator[Step]:
    for line in crew.lines.values():
        if len(line.stops) <= _MOST_STOPS and (best := _searched(line, (), budget)):
            yield Step("reorder", (best,))


def shipments_added(crew: Crew, budget: Budget) -> Iterator[Step]:
    """Insertion takes one task at a time, so both ends of a shipment go in by a search."""
    network = crew.network
    for task in _units(network, crew.undone.tolist()) if network.router.day.shipments else ():
        lines = () if network.is_single(task) else crew.lines.values()
        longer = filter(None, (_joined(line, task, budget, in_order=True) for line in lines))
        if best := min(longer, key=lambda x: x.cost - crew.lines[x.worker].cost, default=None):
            yield Step("add", (best,))


def additions_in_any_order(crew: Crew, budget: Budget) -> Iterator[Step]:
    for task in _units(crew.network, crew.undone.tolist()):
        for line in crew.lines.values():
            if longer := _joined(line, task, budget):
                yield Step("add", (longer,))


def transfers_in_any_order(crew: Crew, budget: Budget) -> Iterator[Step]:
    network = crew.network
    undone = _units(network, crew.undone.tolist())
    for line in crew.lines.values():
        for task in _units(network, [task for task in line.tasks if task not in network.held]):
            rest = line.without(task)
            for other in undone:
                worth = rest.worth + sum(line.worker.worth[end] for end in network.both_ends(other))
                to_beat = line.cost if worth == line.worth else None
                if worth >= line.worth and (replaced := _joined(rest, other, budget, to_beat)):
                    yield Step("replace", (replaced,))
            rest = _searched(rest, (), budget) or rest
            for taker in crew.lines.values():
                to_beat = taker.cost + line.cost - rest.cost
                if taker is not line and (longer := _joined(taker, task, budget, to_beat)):
                    yield Step("relocate", (rest, longer))


def _units(network: Network, tasks: Iterable[int]) -> list[int]:
    """Each single task, and the pickup of each shipment that is all here."""
    return [t for t in tasks if network.is_single(t) or network.both_ends(t)[:-1] == (t,)]


def _joined(
    line: Line, task: int, budget: Budget, to_beat: int | None = None, in_order: bool = False
) -> Line | None:
    """The line with this task too. None may also mean that it cannot beat this cost."""
    budget.require_time()
    network, worker = line.network, line.worker
    if not worker.qualified[task] or (len(line.stops) >= _MOST_STOPS and network.is_single(task)):
        return None
    router, tasks, extra = network.router, _ids(line, line.tasks), network.tasks[task]
    if not router.may_fit(worker.name, tasks, extra.id):
        return None
    if to_beat is not None and network.is_single(task):
        least = router.room(worker.name, tasks).with_task(extra).cost
        if least + worker.workday.sunk_cost >= to_beat:
            return None
    return _searched(line, network.both_ends(task), budget, in_order)


def _searched(
    line: Line, extra: tuple[int, ...], budget: Budget, in_order: bool = False
) -> Line | None:
    worker, nodes = line.worker, [*line.tasks, *extra, *line.worker.appointments]
    problem = worker.workday.problem(_ids(line, [*line.tasks, *extra]))
    if in_order or len(line.stops) > _MOST_STOPS:
        problem = problem.in_order(range(len(line.tasks)))
    order = cheapest_order(problem, AS_IS, budget).order
    budget.require_time()
    return None if order is None else line.with_stops(nodes[index] for index in order)


def _ids(line: Line, tasks: Iterable[int]) -> list[str]:
    return [line.network.tasks[task].id for task in tasks]
