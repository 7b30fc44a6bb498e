"""The bound of `Room` for many employees at once, which is what keeps a large day quick."""

from collections.abc import Mapping, Sequence

import numpy as np

from wsrp_engine.model.clock import seconds
from wsrp_engine.model.day import Task
from wsrp_engine.model.road_tables import Array, Places, table_of
from wsrp_engine.model.roads import Roads
from wsrp_engine.route.course import NEVER
from wsrp_engine.route.room import Room
from wsrp_engine.rules.all import may_do


class Fleet:
    def __init__(self, rooms: Mapping[str, Room]) -> None:
        by_roads: dict[Roads, list[Room]] = {}
        for room in rooms.values():
            by_roads.setdefault(room.roads, []).append(room)
        self._groups = [_Alike(roads, own) for roads, own in by_roads.items()]
        self._employees = [room.employee for own in by_roads.values() for room in own]
        self._names = np.array([employee.name for employee in self._employees], object)
        self._by_name = np.argsort(self._names, kind="stable")
        self._able: dict[object, Array] = {}

    def excesses(self, task: Task, most: int = NEVER) -> list[tuple[int, str]]:
        """Those who may do it, with how overfull it would make their day, least first."""
        key = tuple(task.needs.items()), task.only, task.never
        if key not in self._able:
            able = [i for i in self._by_name.tolist() if may_do(self._employees[i], task)]
            self._able[key] = np.array(able, np.int64)
        if not len(self._able[key]):
            return []
        durations = [e.duration_of(task) for e in self._employees] if task.duration_for else None
        excess = np.concatenate([group.excess_but_for_duration(task) for group in self._groups])
        excess += np.array([*map(seconds, durations or [task.duration])])
        fitting = self._able[key][excess[self._able[key]] <= most]
        fitting = fitting[np.argsort(excess[fitting], kind="stable")]
        return list(zip(excess[fitting].tolist(), self._names[fitting].tolist(), strict=True))


class _Alike:
    """Employees who share their roads."""

    def __init__(self, roads: Roads, rooms: Sequence[Room]) -> None:
        self._roads = roads
        self._overfull = -np.array([room.spare for room in rooms], np.int64)
        everywhere = (place for room in rooms for place in (*room.ends, *room.places))
        self._places = Places(dict.fromkeys(everywhere))
        self._index = index = {place: i for i, place in enumerate(self._places)}
        self._ends = np.array([[index[place] for place in room.ends] for room in rooms]).T
        # [stop, employee], padded with a place that is never near.
        longest = max(len(room.places) for room in rooms)
        stops = [[*map(index.__getitem__, r.places), *[-1] * longest][:longest] for r in rooms]
        self._stops = np.array(stops, np.int64).reshape(len(rooms), longest).T
        self._is_idle = np.array([not room.places for room in rooms])

    def excess_but_for_duration(self, task: Task) -> Array:
        roads, here = self._roads, (task.place,)
        away = to_it = table_of(roads, "seconds", here, self._places)[0]
        if roads.profile:
            to_it = table_of(roads, "seconds", self._places, here)[:, 0]
        if task.place in self._index:
            away[self._index[task.place]] = to_it[self._index[task.place]] = 0
        depot = np.minimum(to_it[self._ends[0]], away[self._ends[1]])
        depot *= (self._ends != self._index.get(task.place, -1)).all(axis=0)
        links = np.append(np.minimum(away, to_it), NEVER)[self._stops]
        second = np.where(self._is_idle, depot, NEVER)
        shortest = np.partition(np.vstack([depot, second, links]), 1, axis=0)[:2]
        return np.asarray(self._overfull + shortest.sum(axis=0))
