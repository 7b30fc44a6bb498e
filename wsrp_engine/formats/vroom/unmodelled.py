"""What a VROOM problem says that we do not model: each is named in a warning, or refused."""

from collections.abc import Iterator

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed
from wsrp_engine.formats.validation import unknown_key
from wsrp_engine.formats.vroom.schema import Part, Problem

_LIMIT = (
    "so a change that is shown as possible may break them, and they may be why a job is left out"
)
_GOAL = "so 'better' means more work and then less travel, which is not what VROOM sought"
_IGNORED = {
    f"capacities are not modelled, {_LIMIT}": "capacity delivery pickup amount max_load",
    f"limits on a route are not modelled, {_LIMIT}": "max_tasks max_travel_time max_distance",
    f"priorities are not modelled, {_GOAL}": "priority",
    f"costs are not modelled, {_GOAL}": "costs",
    "a vehicle's given steps are not held fixed": "steps",
}
_WARNING_OF = {key: warning for warning, keys in _IGNORED.items() for key in keys.split()}
# These change no rule by themselves.
_HARMLESS = ("options", "distances")
_KEYS_NAMED = 10


def report_unmodelled(problem: Problem, findings: Findings) -> None:
    if problem.shipments:
        findings.error(
            "shipments",
            "a pickup tied to a delivery is not modelled, and leaving shipments out would free "
            "time that they take",
        )
    used: dict[str, dict[str, None]] = {}
    strange: dict[str, str] = {}
    for where, part in _parts(problem):
        for key, value in (part.model_extra or {}).items():
            if key in _WARNING_OF:
                if value or key.startswith("max_"):
                    used.setdefault(_WARNING_OF[key], {})[key] = None
            elif key not in _HARMLESS and key not in strange and len(strange) < _KEYS_NAMED:
                known = [*type(part).model_fields, *_WARNING_OF]
                strange[key] = f"{where}: {unknown_key(key, known)} is ignored, as VROOM ignores it"
    for warning, keys in used.items():
        findings.caveat(f"{warning} ({listed(keys)})")
    for warning in strange.values():
        findings.caveat(warning)


def _parts(problem: Problem) -> Iterator[tuple[str, Part]]:
    yield "the problem", problem
    for vehicle in problem.vehicles:
        yield f"vehicle {vehicle.id}", vehicle
        yield from ((f"vehicle {vehicle.id}, break {pause.id}", pause) for pause in vehicle.breaks)
    yield from ((f"job {job.id}", job) for job in problem.jobs)
    yield from (("matrices", matrices) for matrices in problem.matrices.values())
