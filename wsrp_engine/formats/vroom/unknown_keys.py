"""A key that VROOM does not know may be a rule of someone's own build of it, so it is a caveat."""

from collections.abc import Iterator

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings, located
from wsrp_engine.formats.validation import unknown_key
from wsrp_engine.formats.vroom.schema import Part, Problem, label

# These change no rule.
_HARMLESS = ("options", "description")
_KEYS_NAMED = 10


def report_unknown_keys(problem: Problem, findings: Findings) -> None:
    strange: dict[str, str] = {}
    for where, part in _parts(problem):
        for key in part.model_extra or ():
            if key not in _HARMLESS and key not in strange and len(strange) < _KEYS_NAMED:
                cause = say("vroom-unknown-key", key=unknown_key(key, type(part).model_fields))
                strange[key] = located(where, cause)
    for caveat in strange.values():
        findings.caveat(caveat)


def _parts(problem: Problem) -> Iterator[tuple[str, Part]]:
    yield "", problem
    for vehicle in problem.vehicles:
        where = label("vehicle", vehicle.id)
        yield from ((where, part) for part in (vehicle, vehicle.costs, *vehicle.steps) if part)
        yield from ((f"{where}, {label('break', pause.id)}", pause) for pause in vehicle.breaks)
    yield from ((label(*key), stop) for key, stop in problem.stops.items())
    yield from ((label("shipment", each.pickup.id), each) for each in problem.shipments)
    yield from (("matrices", matrices) for matrices in problem.matrices.values())
