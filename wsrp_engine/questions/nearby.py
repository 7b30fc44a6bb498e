"""Whom to try first for a task, where there are too many employees to try them all."""

from collections.abc import Hashable, Sequence

import numpy as np

from wsrp_engine.model.places import Place
from wsrp_engine.model.road_tables import table_of
from wsrp_engine.search.router import Router

# Distances are worked out for this many tasks at a time.
_BATCH = 128


class Nearby:
    def __init__(self, router: Router, tasks: Sequence[str]) -> None:
        """`tasks` will be asked about in roughly this order. Any other may be asked about too."""
        self._router = router
        self._tasks = tasks
        self._place_of = {task: place for place, task in enumerate(tasks)}
        self._marks = [place for name in router.staff for place in self._marks_of(name)]
        self._able: dict[Hashable, list[int]] = {}
        self._nearest: dict[str, list[int]] = {}

    def anyone_may(self, task: str) -> bool:
        return bool(self._able_for(task))

    def able(self, task: str) -> list[str]:
        """Everyone at work who may do it, in the day's order."""
        return [self._router.staff[i] for i in self._able_for(task)]

    def nearest(self, task: str, most: int) -> list[str]:
        """Of those, the ones whose planned routes pass closest."""
        if task not in self._nearest and self._able_for(task):
            place = self._place_of.get(task)
            self._rank([task] if place is None else self._tasks[place : place + _BATCH])
        return [self._router.staff[i] for i in self._nearest.get(task, [])[:most]]

    def _able_for(self, task: str) -> list[int]:
        router = self._router
        ends = (router.day.task_by_id[end] for end in router.day.both_ends(task))
        key = tuple((tuple(end.needs.items()), end.only, end.never) for end in ends)
        if key not in self._able:
            staff = enumerate(router.staff)
            self._able[key] = [i for i, name in staff if router.is_qualified(name, task)]
        return self._able[key]

    def _rank(self, tasks: Sequence[str]) -> None:
        day = self._router.day
        places = [day.task_by_id[task].place for task in tasks]
        table = table_of(day.roads(), "seconds", places, self._marks)
        distances = table.reshape(len(tasks), len(self._router.staff), -1).min(axis=2)
        for task, row in zip(tasks, distances, strict=True):
            able = np.array(self._able_for(task), int)
            self._nearest[task] = able[row[able].argsort(kind="stable")].tolist()

    def _marks_of(self, name: str) -> list[Place]:
        """Three places stand for a route: its first, middle and last visit, or else home."""
        day, tasks = self._router.day, self._router.plan.route_of(name).tasks
        places = [day.task_by_id[t].place for t in tasks] or [day.employee_by_name[name].home]
        return [places[0], places[len(places) // 2], places[-1]]
