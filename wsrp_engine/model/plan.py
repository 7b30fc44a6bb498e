"""A plan: who does which task, and when."""

from collections.abc import Iterable
from functools import cached_property
from typing import Self

from pydantic import field_validator, model_validator

from wsrp_engine.model.clock import Duration, Time, invalid
from wsrp_engine.model.day import Day
from wsrp_engine.model.places import Place
from wsrp_engine.model.record import Count, Name, Record, unless_set


class Visit(Record):
    task: Name
    start: Time


class Waypoint(Record):
    """Where someone was when the clock was set, or where the trip that was under way ends."""

    place: Place
    time: Time
    # How long they are held up there, after news that they are running late.
    delay: Duration = unless_set(0)


class Route(Record):
    employee: Name
    # None leaves lunch to be placed wherever it fits.
    lunch: Time | None = None
    visits: tuple[Visit, ...] = ()
    # The start of each of the employee's `breaks`, as they list them. With none, they are placed.
    breaks: tuple[Time, ...] = unless_set(())
    waypoints: tuple[Waypoint, ...] = unless_set(())

    @field_validator("visits")
    @classmethod
    def _in_order_of_time(cls, visits: tuple[Visit, ...]) -> tuple[Visit, ...]:
        return tuple(sorted(visits, key=lambda visit: visit.start))

    @property
    def tasks(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(visit.task for visit in self.visits))

    @property
    def starts(self) -> dict[str, float]:
        return {visit.task: visit.start for visit in self.visits}


class Plan(Record):
    routes: tuple[Route, ...]

    @model_validator(mode="after")
    def _one_route_each(self) -> Self:
        for route in self.routes:
            if self._routes[route.employee] is not route:
                raise invalid("invalid-two-routes", who=repr(route.employee))
        return self

    @cached_property
    def _routes(self) -> dict[str, Route]:
        return {route.employee: route for route in self.routes}

    @cached_property
    def owner_of(self) -> dict[str, str]:
        """Each planned task's employee; the first one, where a faulty plan has two."""
        return {v.task: route.employee for route in reversed(self.routes) for v in route.visits}

    def route_of(self, employee: str) -> Route:
        return self._routes.get(employee) or Route(employee=employee)

    def undone(self, day: Day) -> list[str]:
        return [task.id for task in day.tasks if task.id not in self.owner_of]

    def wholly_undone(self, day: Day, tasks: Iterable[str]) -> list[str]:
        """Of these, those that are undone, with the other end too if they are a shipment's."""
        return [task for task in tasks if self.owner_of.keys().isdisjoint(day.both_ends(task))]

    def routes_unlike(self, other: "Plan") -> list[Route]:
        return [route for route in self.routes if route != other.route_of(route.employee)]

    def with_routes(self, routes: Iterable[Route]) -> "Plan":
        return Plan(routes=tuple((self._routes | {r.employee: r for r in routes}).values()))


class Promises(Record):
    """What an answer may not retime or give to someone else."""

    pinned: tuple[str, ...] = ()
    # Whatever began before this time stands, and nothing new starts before it.
    now: Time | None = None
    # The most minutes by which a planned visit's start may move.
    drift: Count | None = unless_set(None)

    def within(self, plan: Plan) -> "Promises":
        """Without the pins of visits that this plan no longer has."""
        pinned = tuple(task for task in self.pinned if task in plan.owner_of)
        return self.model_copy(update={"pinned": pinned})

    def holds(self, visit: Visit) -> bool:
        return visit.task in self.pinned or (self.now is not None and visit.start < self.now)
