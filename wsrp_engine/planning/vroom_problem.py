"""A district in VROOM's terms, and VROOM's routes in ours. One of its seconds is a minute here."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from wsrp_engine.planning.line import Line
from wsrp_engine.planning.network import Network, Windows, Worker
from wsrp_engine.planning.team import Team
from wsrp_engine.routing.problem import ENDLESS

# VROOM maximises the sum of priorities, each at most this, and then minimises cost.
_TOP_PRIORITY = 100


def vroom_problem(network: Network) -> dict[str, Any]:
    """An appointment is a job of top priority that only its own employee has the skill for."""
    durations = np.minimum(network.matrix, ENDLESS)
    costs = durations.tolist()
    tasks = range(len(network.tasks))
    # Tasks that the same people can do share a skill. The first numbers are the employees' own.
    able = [tuple(bool(worker.qualified[task]) for worker in network.workers) for task in tasks]
    skills = {who: len(network.workers) + i for i, who in enumerate(dict.fromkeys(able))}
    unit = _minutes_per_priority(network.duration[: len(tasks)])
    jobs = [
        _job(network, task, skills[able[task]], max(1, round(network.duration[task] / unit)))
        for task in tasks
        if network.starts[task] and network.duration[task] and any(able[task])
    ]
    vehicles = []
    for number, worker in enumerate(network.workers):
        opens, closes = worker.start, worker.end
        for node in worker.appointments:
            start = network.starts[node][0][0]
            opens, closes = min(opens, start), max(closes, start + network.duration[node])
            durations[worker.origin, node] = durations[node, worker.finish] = 0
            jobs.append(_job(network, node, number, _TOP_PRIORITY))
        # The vehicle's day stretches to hold the appointments, but the tasks gain nothing by it.
        durations[worker.origin, tasks] += worker.start - opens
        durations[tasks, worker.finish] += closes - worker.end
        vehicles.append(
            {
                "id": number,
                "start": worker.origin,
                "end": worker.finish,
                "time_window": (opens, closes),
                "skills": [number, *(skill for who, skill in skills.items() if who[number])],
                "lunches": [worker.lunch] if worker.lunch else [],
            }
        )
    return {"durations": durations.tolist(), "costs": costs, "vehicles": vehicles, "jobs": jobs}


def team_from(network: Network, routes: Mapping[int, Sequence[int]]) -> Team:
    workers = enumerate(network.workers)
    return Team(network, (_line(network, w, routes.get(number, ())) for number, w in workers))


def _minutes_per_priority(durations: Sequence[int]) -> float:
    """Priorities are in exact proportion to the work wherever they can be."""
    return max(1, math.gcd(*durations), max(durations, default=0) / (_TOP_PRIORITY - 1))


def _job(network: Network, node: int, skill: int, priority: int) -> dict[str, Any]:
    return {
        "id": node,
        "location": node,
        "default_service": network.duration[node],
        "skills": [skill],
        "priority": priority,
        "time_windows": _disjoint(network.starts[node]),
    }


def _disjoint(spans: Windows) -> list[tuple[int, int]]:
    """VROOM refuses overlaps. These are spans of start times, so joining them changes nothing."""
    joined: list[tuple[int, int]] = []
    for first, last in spans:
        if joined and first <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(joined[-1][1], last)
        else:
            joined.append((first, last))
    return joined


def _line(network: Network, worker: Worker, stops: Sequence[int]) -> Line:
    """VROOM's route if it obeys our rules, or else as many of its tasks as do."""
    line = Line(network, worker, stops)
    if line.is_on_time and [s for s in stops if not network.is_task(s)] == [*worker.appointments]:
        return line
    repaired = Line(network, worker, worker.appointments)
    for task in line.tasks:
        if repaired.takes(task):
            repaired = repaired.with_task(task)
    return repaired
