"""The program that runs pyvroom: one line of JSON in for each problem, and one out.

pyvroom cannot be interrupted and overruns its own time limit, so it gets a process that can be
killed. This file is run by its path and imports nothing of the project.
"""

import faulthandler
import json
import sys
from typing import Any

import vroom


def solve(request: dict[str, Any]) -> list[tuple[int, list[int]]]:
    """Each vehicle that is used, with its jobs in order."""
    problem = vroom.Input()
    # With a matrix, and no places but its indices, it never calls a routing server.
    problem.set_durations_matrix("car", request["durations"])
    problem.set_costs_matrix("car", request["costs"])
    for vehicle in request["vehicles"]:
        breaks = [vroom.Break(0, [lunch[:2]], lunch[2]) for lunch in vehicle.pop("lunches")]
        skills = set(vehicle.pop("skills"))
        problem.add_vehicle(vroom.Vehicle(**vehicle, skills=skills, breaks=breaks))
    problem.add_job([vroom.Job(**job) for job in request["jobs"]])
    # It gets no time limit, under which its answer would vary with the machine's load.
    solution = problem.solve(request["level"], request["threads"]).to_dict()
    return [
        (route["vehicle"], [step["id"] for step in route["steps"] if step["type"] == "job"])
        for route in solution["routes"]
    ]


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        # Should the parent itself be killed, this watchdog still ends the search.
        faulthandler.dump_traceback_later(request["give_up_after"], exit=True)
        print(json.dumps(solve(request) if request["jobs"] else []), flush=True)
        faulthandler.cancel_dump_traceback_later()


if __name__ == "__main__":
    main()
