"""A VRPLIB instance, and perhaps its solution, as a day and its plan."""

from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray
from vrplib.parse import parse_solution, parse_vrplib

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.limits import MAX_ROAD_PLACES
from wsrp_engine.formats.names import listed, quoted
from wsrp_engine.formats.validation import require_counts, validated
from wsrp_engine.model.clock import MOST_DAYS, OPEN_END, minutes, seconds
from wsrp_engine.model.day import Day
from wsrp_engine.model.places import ANYWHERE, TravelMatrix, rows_in_minutes
from wsrp_engine.model.plan import Plan
from wsrp_engine.route.sequence import timed_sequence

Numbers = NDArray[np.float64]

_SECONDS = {"seconds": 1, "minutes": 60, "hours": 3600}
# Each with the parts of a unit that it keeps, and whether it rounds to the nearest.
ROUNDINGS = {"dimacs": (10, False), "trunc": (1, False), "round": (1, True), "exact": (1000, True)}
_OTHER_NAMES = {"truncate": "dimacs", "nearest": "round", "none": "exact"}
# A file that spans more days in minutes is more likely to be in seconds.
_MOST_LIKELY_DAYS = 7
_READ = {
    *("name", "comment", "type", "dimension", "vehicles", "capacity", "depot", "vehicles_depot"),
    *("edge_weight_type", "edge_weight_format", "edge_weight", "node_coord", "node_coord_type"),
    *("display_data_type", "display_data", "demand", "linehaul", "backhaul", "service_time"),
    *("time_window", "vehicles_allowed_clients", "vehicles_fixed_cost"),
}
# The types whose rules are all in their sections. A route of an open one has no last leg.
_CLOSED_TYPES = {
    *("VRP", "CVRP", "ACVRP", "DCVRP", "VRPTW", "CVRPTW", "VRPSPD", "VRPSPDTW", "HFVRP", "HFVRPTW"),
    *("MDVRP", "MDVRPTW", "SDVRPTW", "PCVRP", "PCVRPTW"),
}
_OPEN_TYPES = {"OVRP", "OCVRP", "COVRP", "OVRPTW", "OCVRPTW", "MDOVRP", "MDOVRPTW"}
_KNOWN_CAVEATS = {"prize": "prizes", "vehicles_max_duration": "duration", "distance": "duration"}


def read_vrplib(
    text: str,
    solution_text: str | None,
    name: str,
    findings: Findings,
    solution_findings: Findings,
    unit: str | None,
    rounding: str | None,
) -> tuple[Day, Plan | None]:
    rounding = _OTHER_NAMES.get(rounding or "", rounding or "dimacs")
    if rounding not in ROUNDINGS or (unit or "minutes") not in _SECONDS:
        findings.refuse(say("vrplib-bad-flag", roundings=", ".join(ROUNDINGS)))
    try:
        solution = parse_solution(solution_text or "")
        routes = solution["routes"]
    except (ValueError, IndexError) as error:
        solution_findings.refuse(say("vrplib-unreadable", cause=quoted(error)))
    try:
        instance = _Instance(parse_vrplib(text, compute_edge_weights=False), unit, findings)
        document = instance.document(rounding, len(routes))
    except (ValueError, RuntimeError, IndexError, TypeError, KeyError, OverflowError) as error:
        findings.refuse(say("vrplib-unreadable", cause=quoted(error)))
    day = validated(Day, document | {"name": name, "caveats": findings.caveats}, findings)
    if unit is None and day.days > _MOST_LIKELY_DAYS:
        findings.warn(say("vrplib-perhaps-seconds", days=day.days))
    if solution_text is None:
        return day, None
    plan = _plan(day, routes, solution_findings)
    fitting = instance.roundings_that_give(solution.get("cost"), routes)
    if fitting and rounding not in fitting:
        solution_findings.warn(say("vrplib-other-rounding", rounding=fitting[0]))
    return day, plan


def _plan(day: Day, routes: list[list[int]], findings: Findings) -> Plan:
    for number, route in enumerate(routes, start=1):
        if strangers := [stop for stop in route if str(stop) not in day.task_by_id]:
            findings.error(f"Route {number}", say("vrplib-no-customer", numbers=listed(strangers)))
    findings.raise_errors()
    timed = (
        timed_sequence(day, str(number), list(map(str, route)), {})
        for number, route in enumerate(routes, start=1)
        if route
    )
    return Plan(routes=tuple(timed))


class _Instance:
    """Nodes are counted from 0, as a solution counts them."""

    def __init__(self, data: dict[str, Any], unit: str | None, findings: Findings) -> None:
        self._data, self._findings = data, findings
        self._unit = _SECONDS[unit or "minutes"]
        self._size = len(data.get("edge_weight", data.get("node_coord", ())))
        if self._size != data.get("dimension", self._size) or not self._size:
            findings.refuse(
                say("vrplib-no-places", count=self._size, size=data.get("dimension", 0))
            )
        if self._size > MAX_ROAD_PLACES + 1:
            findings.refuse(say("vrplib-too-large", count=self._size, most=MAX_ROAD_PLACES))
        self._depots: list[int] = np.ravel(data.get("depot", [0])).tolist()
        kind = str(data.get("type", "")).strip().upper()
        self._is_open = kind in _OPEN_TYPES
        if kind and kind not in _CLOSED_TYPES | _OPEN_TYPES:
            findings.caveat(say("vrplib-caveat-type", kind=quoted(kind)))
        for key in data.keys() - _READ:
            topic = _KNOWN_CAVEATS.get(key, "other")
            findings.caveat(say(f"vrplib-caveat-{topic}", key=quoted(key.upper())))

    def document(self, rounding: str, routes: int) -> dict[str, Any]:
        data, size = self._data, self._size
        # With no limit stated, there is a vehicle for each route, and one to spare.
        vehicles = int(data.get("vehicles", routes + 1 if routes else min(size, 100)))
        if routes > vehicles:
            self._findings.refuse(say("vrplib-too-many-routes", routes=routes, vehicles=vehicles))
        require_counts(vehicles, size, self._findings)
        windows = self._windows()
        service = self._column("service_time", size)
        delivery = self._column("linehaul" if "linehaul" in data else "demand", size, is_whole=True)
        pickup = self._column("backhaul", size, is_whole=True)
        tasks = [
            {
                "id": str(node),
                "place": _place(node),
                "duration": self._minutes(service[node]),
                "windows": [windows[node]],
                "delivery": _load(delivery[node]),
                "pickup": _load(pickup[node]),
                "only": self._allowed(node),
            }
            for node in range(size)
            if node not in self._depots
        ]
        legs = self._legs(rounding)
        times = np.rint(legs * self._unit)
        travel = TravelMatrix.model_construct(
            places=tuple(map(_place, range(size))),
            minutes=rows_in_minutes(times.astype(np.int64).tolist()),
            # Where a leg is not whole seconds, its cost still counts every decimal.
            costs=None if np.allclose(times, legs * self._unit, 0, 1e-5) else _rows(legs),
        )
        employees = self._employees(vehicles, windows)
        ranking = {"windows_bound": "start", "objective": "tasks"}
        return {"employees": employees, "tasks": tasks, "travel": travel, **ranking}

    def roundings_that_give(self, cost: object, routes: list[list[int]]) -> list[str]:
        """A solution may print its cost in the parts of a unit that its rounding keeps."""
        if "edge_weight" in self._data or len(self._depots) > 1 or not isinstance(cost, Real):
            return []
        stops = [stop for route in routes for stop in (self._depots[0], *route)]
        ends = np.roll(stops, -1)
        is_driven = (ends != self._depots[0]) | (not self._is_open)
        return [
            name
            for name, (parts, _) in ROUNDINGS.items()
            if stops
            for length in [self._legs(name)[stops, ends][is_driven].sum()]
            if np.isclose([length, length * parts], float(cost), 0, 1e-4).any()
        ]

    def _employees(self, count: int, windows: list[tuple[float, float]]) -> list[dict[str, Any]]:
        capacity = self._column("capacity", count, is_whole=True)
        fixed, depots = (
            self._column("vehicles_fixed_cost", count),
            self._column("vehicles_depot", count),
        )
        return [
            {
                "name": str(number + 1),
                "home": _place(depot),
                "finish": ANYWHERE if self._is_open else None,
                "shift": windows[depot],
                "capacity": {"0": int(capacity[number])} if "capacity" in self._data else {},
                "costs": {"per_hour": 3600 // self._unit, "fixed": fixed[number]},
            }
            for number in range(count)
            for depot in [int(depots[number]) - 1 if depots[number] else self._depots[0]]
        ]

    def _windows(self) -> list[tuple[float, float]]:
        if "time_window" not in self._data:
            return [(0, OPEN_END)] * self._size
        windows = self._numbers("time_window", (self._size, 2))
        if windows.max() * self._unit > seconds(OPEN_END):
            self._findings.refuse(say("vrplib-too-many-days", most=MOST_DAYS))
        return [(self._minutes(opens), self._minutes(closes)) for opens, closes in windows.tolist()]

    def _legs(self, rounding: str) -> Numbers:
        if "edge_weight" in self._data:
            return self._numbers("edge_weight", (self._size, self._size))
        kind = self._data.get("edge_weight_type", "EUC_2D")
        if kind not in ("EUC_2D", "EXACT_2D", "FLOOR_2D", "CEIL_2D"):
            self._findings.refuse(say("vrplib-other-distance", kind=quoted(kind)))
        x, y = np.asarray(self._data["node_coord"], float).T
        legs = np.hypot(x[:, None] - x, y[:, None] - y)
        parts, to_nearest = ROUNDINGS["trunc" if kind == "FLOOR_2D" else rounding]
        rounded = np.floor(legs * parts + (0.5 if to_nearest else 1e-9)) / parts
        return np.asarray(np.ceil(legs) if kind == "CEIL_2D" else rounded)

    def _allowed(self, node: int) -> list[str] | None:
        """The section counts nodes from 1."""
        lists = self._data.get("vehicles_allowed_clients")
        if lists is None:
            return None
        return [str(number) for number, nodes in enumerate(lists, 1) if node + 1 in np.ravel(nodes)]

    def _column(self, key: str, count: int, is_whole: bool = False) -> list[float]:
        """One figure may stand for all."""
        numbers = self._numbers(key, (count,))
        if is_whole and (numbers % 1).any():
            self._findings.refuse(say("vrplib-not-whole", key=key.upper()))
        return list(numbers.tolist())

    def _numbers(self, key: str, shape: tuple[int, ...]) -> Numbers:
        numbers = np.asarray(self._data.get(key, 0), float)
        if numbers.shape not in ((), shape) or not ((numbers >= 0) & (numbers < 1e12)).all():
            self._findings.refuse(say("vrplib-bad-section", key=key.upper(), count=shape[0]))
        return np.broadcast_to(numbers, shape)

    def _minutes(self, figure: float) -> float:
        return minutes(round(figure * self._unit))


def _place(node: int) -> str:
    return f"location {node}"


def _load(amount: float) -> dict[str, int]:
    return {"0": int(amount)} if amount else {}


def _rows(matrix: Numbers) -> tuple[tuple[float, ...], ...]:
    return tuple(map(tuple, matrix.tolist()))
