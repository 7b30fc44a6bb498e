"""The arcs of Model 1: every leg that an employee could make in time, with or without lunch."""

from collections.abc import Iterator
from typing import NamedTuple

from wsrp_engine.planning.network import Network, Worker


class Arc(NamedTuple):
    worker: Worker
    origin: int
    destination: int
    holds_lunch: bool
    travel: int
    # The least time from the start of the origin to the start of the destination.
    takes: int
    # What using it implies for the start of the origin, and of the destination.
    latest: int
    earliest: int


def arcs_of(network: Network) -> Iterator[Arc]:
    for worker in network.workers:
        yield from _arcs(network, worker)


def _arcs(network: Network, worker: Worker) -> Iterator[Arc]:
    """A task that the employee lacks the skills for has no arc: that is the skill constraint."""
    tasks = [task for task in range(len(network.tasks)) if worker.qualified[task]]
    nodes = [worker.origin, *tasks, *worker.appointments, worker.finish]
    ranges = {
        node: (spans[0][0], max(last for _, last in spans))
        for node in nodes
        if (spans := network.starts_for(worker, node))
    }
    for origin, (origin_first, origin_last) in ranges.items():
        for destination, (first, last) in ranges.items():
            if origin in (destination, worker.finish) or destination == worker.origin:
                continue
            straight, over_lunch, travel = network.leg(worker, origin, destination)
            duration = network.duration[origin]
            ways = [(False, duration + straight, origin_last, first)]
            if lunch := worker.lunch:
                latest = min(origin_last, lunch.last_start - duration)
                earliest = max(first, lunch.first_start + lunch.duration)
                ways.append((True, duration + over_lunch + lunch.duration, latest, earliest))
            for holds_lunch, takes, latest, earliest in ways:
                latest, earliest = min(latest, last - takes), max(earliest, origin_first + takes)
                if origin_first <= latest and earliest <= last:
                    yield Arc(
                        worker, origin, destination, holds_lunch, travel, takes, latest, earliest
                    )
