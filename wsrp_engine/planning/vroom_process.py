"""The program that runs pyvroom: one line of JSON in for each problem, and one out.

pyvroom cannot be interrupted and overruns its own time limit, so it gets a process that can be
killed. This file is run by its path and imports nothing of the project.
"""

import faulthandler
import json
import sys
from typing import Any

import vroom

_VISITS = ("job", "pickup", "delivery")


def solve(request: dict[str, Any]) -> list[tuple[int, list[int]]]:
    """Each vehicle that is used, with its jobs in order."""
    problem = vroom.Input()
    # With matrices, and no places but their indices, it never calls a routing server.
    for profile, matrices in request["matrices"].items():
        for kind, rows in matrices.items():
            getattr(problem, f"set_{kind}_matrix")(profile, rows)
    for vehicle in request["vehicles"]:
        breaks = [
            vroom.Break(number, **pause) for number, pause in enumerate(vehicle.pop("breaks"))
        ]
        own = {
            "skills": set(vehicle.pop("skills")),
            "costs": vroom.VehicleCosts(vehicle.pop("fixed")),
        }
        problem.add_vehicle(vroom.Vehicle(**vehicle, **own, breaks=breaks))
    problem.add_job([vroom.Job(**job) for job in request["jobs"]])
    for shipment in request["shipments"]:
        ends = [vroom.ShipmentStep(**shipment.pop(end)) for end in ("pickup", "delivery")]
        skills = set(shipment.pop("skills"))
        problem.add_job(vroom.Shipment(*ends, skills=skills, **shipment))
    # It gets no time limit, under which its answer would vary with the machine's load.
    solution = problem.solve(request["level"], request["threads"]).to_dict()
    return [
        (route["vehicle"], [step["id"] for step in route["steps"] if step["type"] in _VISITS])
        for route in solution["routes"]
    ]


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        # Should the parent itself be killed, this watchdog still ends the search.
        faulthandler.dump_traceback_later(request["give_up_after"], exit=True)
        has_work = request["jobs"] or request["shipments"]
        print(json.dumps(solve(request) if has_work else []), flush=True)
        faulthandler.cancel_dump_traceback_later()


if __name__ == "__main__":
    main()
