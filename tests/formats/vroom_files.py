"""A small VROOM problem, and a solution worked out by hand."""

HOUR = 3600


def problem(origin=0):
    def at(*hours):
        return [origin + int(hour * HOUR) for hour in hours]

    pause = {"id": 1, "service": 1800, "time_windows": [at(12, 13)]}
    return {
        "vehicles": [
            {"id": 1, "description": "Ann", "start_index": 0, "end_index": 0, "skills": [4]}
            | {"time_window": at(8, 17), "breaks": [pause]},
            {"id": 2, "start_index": 0, "end_index": 2, "time_window": at(9, 12)},
        ],
        "jobs": [
            {"id": 7, "description": "Boiler", "location_index": 1, "setup": 300, "service": 1500}
            | {"skills": [4], "time_windows": [at(9, 10), at(10.25, 11)]},
            {"id": 8, "location_index": 2, "location": [2.35, 48.85], "service": 600}
            | {"skills": [5]},
        ],
        "matrices": {"car": {"durations": [[0, 600, 900], [660, 0, 300], [960, 360, 0]]}},
    }


def solution(origin=0):
    steps = [
        {"type": "start", "arrival": 8 * HOUR, "duration": 0},
        {"type": "job", "id": 7, "arrival": 8 * HOUR + 600, "waiting_time": 3000, "duration": 600}
        | {"location_index": 1, "setup": 300, "service": 1500},
        {"type": "break", "id": 1, "arrival": 9 * HOUR + 2460, "waiting_time": 8340},
        {"type": "end", "arrival": 12 * HOUR + 1800, "duration": 1260},
    ]
    for step in steps:
        step["arrival"] += origin
    return {"code": 0, "unassigned": [{"id": 8}], "routes": [{"vehicle": 1, "steps": steps}]}
