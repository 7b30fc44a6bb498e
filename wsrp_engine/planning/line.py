"""One employee's stops in a fixed order, and what it would cost to slip any task in among them."""

from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wsrp_engine.model.itinerary import gaps_of
from wsrp_engine.model.plan import Route
from wsrp_engine.planning.geography import Array
from wsrp_engine.planning.network import NEVER, Network, Windows, Worker


class Openings(NamedTuple):
    """For each task: the line's travel with it in its best gap (or `NEVER`), and that gap."""

    travel: Array
    gap: Array


class Line:
    """Immutable. Times come in pairs: with lunch still to come, and with lunch behind."""

    def __init__(self, network: Network, worker: Worker, stops: Iterable[int]) -> None:
        self.network = network
        self.worker = worker
        self.stops = tuple(stops)
        self._nodes = (worker.origin, *self.stops, worker.finish)
        self._legs = [network.leg(worker, a, b) for a, b in pairwise(self._nodes)]
        self.travel = sum(leg[2] for leg in self._legs)
        self._shortened: dict[int, Line] = {}

    @staticmethod
    def of_route(network: Network, worker: Worker, route: Route) -> "Line":
        now, appointments = network.router.promises.now or 0, iter(worker.appointments)
        stops = (gap.destination for gap in gaps_of(network.router.day, route)[:-1])
        nodes = (
            network.node_of[stop.task] if stop.task else next(appointments)
            for stop in stops
            if stop.start >= now
        )
        return Line(network, worker, nodes)

    def route(self) -> Route | None:
        """With clock times, as close to the planned ones as they can be."""
        workday, network = self.worker.workday, self.network
        problem = workday.problem([network.tasks[task].id for task in self.tasks])
        call_of = {node: i for i, node in enumerate((*self.tasks, *self.worker.appointments))}
        return workday.timed(problem, [call_of[stop] for stop in self.stops])

    @cached_property
    def tasks(self) -> tuple[int, ...]:
        return tuple(filter(self.network.is_task, self.stops))

    @cached_property
    def movable(self) -> list[int]:
        return [task for task in self.tasks if task not in self.network.held]

    @cached_property
    def work(self) -> int:
        return sum(self.network.duration[task] for task in self.tasks)

    @cached_property
    def is_on_time(self) -> bool:
        return self._arrivals(*self._ready[-1], self._legs[-1])[1] <= self.worker.end

    def with_stops(self, stops: Iterable[int]) -> "Line":
        return Line(self.network, self.worker, stops)

    def without(self, task: int) -> "Line":
        if task not in self._shortened:
            self._shortened[task] = self.with_stops(stop for stop in self.stops if stop != task)
        return self._shortened[task]

    def with_task(self, task: int) -> "Line":
        gap = self.openings.gap[task]
        return self.with_stops((*self.stops[:gap], task, *self.stops[gap:]))

    def takes(self, task: int) -> bool:
        return bool(self.openings.travel[task] < NEVER)

    @cached_property
    def openings(self) -> Openings:
        """Every array here is indexed [gap, task]."""
        network, lunch = self.network, self.worker.lunch
        there = network.from_nodes.take(self._nodes[:-1], axis=0)
        onward = network.to_nodes.take(self._nodes[1:], axis=0)
        hungry, fed = np.array(self._ready).T[..., None]
        due_hungry, due_fed = np.array(self._due).T[..., None]
        arrival = fed + there
        if lunch:
            eats = np.where(hungry <= lunch.last_start, hungry, NEVER)
            over_lunch = np.maximum(eats + there, lunch.first_start) + lunch.duration
            arrival = np.minimum(arrival, over_lunch)
        fits = self._ends(arrival) + onward <= due_fed
        if lunch:
            end = self._ends(hungry + there)
            fits |= end + onward <= due_hungry
            over_lunch = np.maximum(end + onward, lunch.first_start) + lunch.duration
            fits |= (end <= lunch.last_start) & (over_lunch <= due_fed)
        others = np.array([[self.travel - leg[2]] for leg in self._legs])
        travel = np.where(fits & self.worker.qualified, others + there + onward, NEVER)
        return Openings(travel.min(axis=0), travel.argmin(axis=0))

    def _ends(self, arrival: Array) -> Array:
        """The soonest that each task would end."""
        opens, closes = self.worker.workday.bounds
        arrival, work = np.maximum(arrival, opens), self.network.work
        start = np.full_like(arrival, NEVER)
        for first, last in self.network.spans:
            soonest = np.maximum(arrival, first)
            np.copyto(start, soonest, where=soonest <= np.minimum(last, closes - work))
        return start + work

    def _arrivals(self, hungry: int, fed: int, leg: tuple[int, int, int]) -> tuple[int, int]:
        lunch, arrival = self.worker.lunch, fed + leg[0]
        if lunch and hungry <= lunch.last_start:
            arrival = min(arrival, max(hungry + leg[1], lunch.first_start) + lunch.duration)
        return hungry + leg[0], arrival

    @cached_property
    def _ready(self) -> list[tuple[int, int]]:
        """For each gap, the soonest that it can begin."""
        network, worker = self.network, self.worker
        ready = [(worker.start, NEVER) if worker.lunch else (NEVER, worker.start)]
        for stop, leg in zip(self.stops, self._legs, strict=False):
            hungry, fed = self._arrivals(*ready[-1], leg)
            spans, duration = network.starts_for(worker, stop), network.duration[stop]
            ready.append((_soonest(spans, hungry) + duration, _soonest(spans, fed) + duration))
        return ready

    @cached_property
    def _due(self) -> list[tuple[int, int]]:
        """For each gap, the latest that it can end."""
        network, worker, lunch = self.network, self.worker, self.worker.lunch
        due = [(-NEVER, worker.end)]
        for stop, leg in zip(reversed(self.stops), reversed(self._legs), strict=False):
            hungry, fed = due[-1]
            leave = hungry - leg[0]
            if lunch and lunch.first_start + lunch.duration <= fed:
                leave = max(leave, min(fed - leg[1] - lunch.duration, lunch.last_start))
            spans, duration = network.starts_for(worker, stop), network.duration[stop]
            due.append((_latest(spans, leave - duration), _latest(spans, fed - leg[0] - duration)))
        return due[::-1]


def _soonest(spans: Windows, arrival: int) -> int:
    for first, last in spans:
        if arrival <= last:
            return max(arrival, first)
    return NEVER


def _latest(spans: Windows, limit: int) -> int:
    latest = -NEVER
    for first, last in spans:
        if first <= limit:
            latest = max(latest, min(last, limit))
    return latest
