"""A district in VROOM's terms, and VROOM's routes in ours.

VROOM only proposes orders. A rule that is not passed on here is still obeyed: it may cost a task
when its routes are taken back.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from wsrp_engine.model.clock import joined, seconds
from wsrp_engine.model.day import Load
from wsrp_engine.model.road_tables import Array
from wsrp_engine.model.roads import COST_PARTS
from wsrp_engine.model.totals import fixed_cost, task_rate
from wsrp_engine.planning.crew import Crew
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import Network, Worker
from wsrp_engine.route.course import Course

# VROOM maximises the sum of priorities, each at most this, then the tasks, and then minimises cost.
_TOP_PRIORITY = 100
# It refuses a problem whose dearest legs would add up to more than 32 bits.
_HIGHEST = 4_000_000
_NO_LIMIT = 1 << 40


def vroom_problem(network: Network) -> dict[str, Any]:
    return _Translation(network).problem()


def crew_from(network: Network, routes: Mapping[int, Sequence[int]]) -> Crew:
    lines = []
    for number, (worker, own) in enumerate(zip(network.workers, _locations(network), strict=True)):
        node_of = {location: node for node, location in enumerate(own)}
        lines.append(_line(network, worker, [node_of[job] for job in routes.get(number, ())]))
    return Crew(network, lines)


def _locations(network: Network) -> list[list[int]]:
    """For each worker, the location of each node: tasks are shared. The last is their depot."""
    count, locations = len(network.tasks), []
    for worker in network.workers:
        own = len(worker.appointments) + 1
        locations.append([*range(len(network.tasks)), *range(count, count + own)])
        count += own
    return locations


class _Translation:
    def __init__(self, network: Network) -> None:
        self._network, workers = network, network.workers
        self._locations = _locations(network)
        self._kinds = sorted({kind for w in workers for kind in w.workday.employee.capacity})
        self._cost_unit = COST_PARTS if network.router.day.objective == "tasks" else 1
        self._matrices: dict[str, dict[str, Array]] = {}
        # Workers who travel, work and cost alike share a profile and a type.
        alike: dict[object, str] = {}
        self._profiles = [alike.setdefault(_manner(w), f"p{len(alike)}") for w in workers]
        self._of_profile = dict(zip(self._profiles, workers, strict=True))
        # Tasks that the same people can do share a skill. The first numbers are the employees' own.
        self._able = [
            tuple(bool(w.qualified[t]) for w in workers) for t in range(len(network.tasks))
        ]
        self._skills = {who: len(workers) + i for i, who in enumerate(dict.fromkeys(self._able))}
        self._priorities = _priorities(network)

    def problem(self) -> dict[str, Any]:
        network, jobs, shipments = self._network, [], []
        for task, record in enumerate(network.tasks):
            ends = network.both_ends(task)
            steps = [self._step(end) for end in ends]
            who = tuple(map(all, zip(*(self._able[end] for end in ends), strict=True)))
            if not (
                all(s["time_windows"] for s in steps) and any(who) and network.worth[[*ends]].any()
            ):
                continue
            skills = sorted({self._skills[self._able[end]] for end in ends})
            shared = {"skills": skills, "priority": self._priorities[task]}
            loads = {
                "delivery": self._amounts(record.delivery),
                "pickup": self._amounts(record.pickup),
            }
            if network.is_single(task):
                jobs.append(steps[0] | shared | loads)
            elif ends[:-1] == (task,):
                both = {"pickup": steps[0], "delivery": steps[1], "amount": loads["pickup"]}
                shipments.append(both | shared)
        vehicles = [self._vehicle(number, jobs) for number in range(len(network.workers))]
        if any("distances" in tables for tables in self._matrices.values()):
            # VROOM wants them for every profile or for none.
            for tables in self._matrices.values():
                tables.setdefault("distances", 0 * tables["durations"])
        matrices = {
            profile: {kind: np.clip(rows, 0, _HIGHEST).tolist() for kind, rows in tables.items()}
            for profile, tables in self._matrices.items()
        }
        return {"matrices": matrices, "vehicles": vehicles, "jobs": jobs, "shipments": shipments}

    def _step(self, task: int) -> dict[str, Any]:
        """Setup is always counted, and the windows hold whoever takes longest."""
        record, lengths, spans = self._network.tasks[task], {}, {}
        for profile, worker in self._of_profile.items():
            setup, node = (
                seconds(worker.workday.employee.setup_of(record)),
                worker.problem.nodes[task],
            )
            lengths[profile] = node.duration + setup
            spans[lengths[profile]] = node._replace(not_before=0, not_after=_NO_LIMIT).starts(setup)
        windows = joined(spans[max(spans)])
        return {"id": task, "location": task, "service_per_type": lengths, "time_windows": windows}

    def _amounts(self, load: Load, usual: int = 0) -> list[int]:
        return [load.get(kind, usual) for kind in self._kinds]

    def _vehicle(self, number: int, jobs: list[dict[str, Any]]) -> dict[str, Any]:
        """An appointment is a job of top priority that only its own employee has the skill for."""
        worker, own = self._network.workers[number], self._locations[number]
        problem, employee = worker.problem, worker.workday.employee
        opens, closes, nothing = problem.start, problem.end, self._amounts({})
        for index in worker.appointments:
            start, end, *_ = problem.nodes[index].windows[0]
            opens, closes = min(opens, start), max(closes, end)
            job = {"id": own[index], "location": own[index], "time_windows": [(start, start)]}
            job |= {"default_service": end - start, "delivery": nothing, "pickup": nothing}
            jobs.append(job | {"skills": [number], "priority": _TOP_PRIORITY})
        # The vehicle's day stretches to hold the appointments, but the tasks gain nothing by it.
        durations, tasks = problem.legs.straight.copy(), len(self._network.tasks)
        durations[-1, :tasks] += problem.start - opens
        durations[:tasks, -1] += closes - problem.end
        tables = {"durations": durations, "costs": problem.legs.cost // self._cost_unit}
        limits = {}
        for gauge in problem.gauges:
            if gauge.what == "max_distance" and gauge.by_leg is not None:
                tables["distances"], limits["max_distance"] = gauge.by_leg, gauge.limit
            elif gauge.what in ("max_travel", "max_tasks"):
                limits[gauge.what.replace("travel", "travel_time")] = gauge.limit
        self._fill(self._profiles[number], own, tables)
        # VROOM refuses the whole problem over a break that does not fit even an empty day.
        still = replace(problem, legs=replace(problem.legs, travel=problem.legs.setup), gauges=())
        has_room = Course(still, ()).is_valid
        breaks = [
            {
                "time_windows": joined(pause.starts),
                "service": pause.duration,
                "max_load": self._amounts({g.load or "": g.limit for g in pause.gauges}, _NO_LIMIT),
            }
            for pause in problem.pauses
            if has_room
        ]
        return limits | {
            "id": number,
            "start": own[-1],
            "end": own[-1],
            "profile": self._profiles[number],
            "type": self._profiles[number],
            "time_window": (opens, max(opens, closes)),
            "skills": [number, *(skill for who, skill in self._skills.items() if who[number])],
            "capacity": self._amounts(employee.capacity, _NO_LIMIT),
            "fixed": fixed_cost(employee) // self._cost_unit,
            "breaks": breaks,
        }

    def _fill(self, profile: str, own: list[int], tables: dict[str, Array]) -> None:
        size, matrices = self._locations[-1][-1] + 1, self._matrices.setdefault(profile, {})
        for kind, legs in tables.items():
            if kind not in matrices:
                matrices[kind] = np.zeros((size, size), np.int64)
            matrices[kind][np.ix_(own, own)] = legs


def _manner(worker: Worker) -> object:
    employee, tasks = worker.workday.employee, worker.workday.day.task_by_id
    special = (tasks[node.task] for node in worker.problem.nodes if node.task)
    lengths = [
        (employee.duration_of(t), employee.setup_of(t))
        for t in special
        if t.duration_for or t.setup_for
    ]
    return worker.workday.day.roads(employee).mode, task_rate(employee), tuple(lengths)


def _priorities(network: Network) -> list[int]:
    """In exact proportion to what each task is worth, wherever they can be."""
    day = network.router.day
    if day.objective == "tasks" or day.has_priorities:
        amounts, least = [task.priority for task in network.tasks], 0
    else:
        amounts, least = [seconds(task.duration) for task in network.tasks], 1
    unit = max(1, math.gcd(*amounts), max(amounts, default=0) / (_TOP_PRIORITY - 1))
    return [max(min(1, amount), least, round(amount / unit)) for amount in amounts]


def _line(network: Network, worker: Worker, stops: Sequence[int]) -> Line:
    """VROOM's route if it obeys our rules, or else as many of its tasks as do."""
    line = Line(network, worker, stops)
    if [s for s in stops if not network.is_task(s)] == [*worker.appointments] and line.is_valid:
        return line
    repaired = Line(network, worker, worker.appointments)
    for task in line.tasks:
        if repaired.takes(task) and (longer := repaired.with_task(task)).is_valid:
            repaired = longer
    return repaired
