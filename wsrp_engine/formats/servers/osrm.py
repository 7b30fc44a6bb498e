"""The times and distances between points, from the table service of an OSRM server."""

import math
import re
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.limits import MAX_TRAVEL_MINUTES
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.servers.server import Server
from wsrp_engine.model.known_legs import Block

Point = tuple[float, float]

# A server takes 100 by 100 pairs unless it was told otherwise. One that takes fewer says so.
_USUAL_BLOCK = 100
_SERVICE = re.compile(r"/(?:table|route)/v1/([^/]+)$")
_TOO_LARGE = (413, 414, 431)


class _TooBig(Exception):
    pass


class Tables:
    """A `Source` of the legs between these points, which it knows by their positions."""

    def __init__(self, server: Server, points: Sequence[Point]) -> None:
        self._server, self._points = server, points
        service = _SERVICE.search(server.path)
        self._path = (
            f"{_SERVICE.sub('', server.path)}/table/v1/{service[1] if service else 'driving'}"
        )
        # How far each point that has been an origin is from the road at which the server put it.
        self.off_road = [0.0] * len(points)
        self._block = _USUAL_BLOCK

    def __call__(
        self,
        origins: Sequence[int],
        destinations: Sequence[int],
        report: Callable[[float], object] = lambda _: None,
    ) -> tuple[Block, Block]:
        while True:
            try:
                return self._in_blocks(origins, destinations, report)
            except _TooBig:
                if self._block == 1:
                    self._server.fail(say("server-osrm-too-big"))
                self._block = min(self._block, max(len(origins), len(destinations))) // 2 or 1

    def _in_blocks(
        self, origins: Sequence[int], destinations: Sequence[int], report: Callable[[float], object]
    ) -> tuple[Block, Block]:
        # A thin table goes in longer blocks, with no more points or pairs than a square one.
        height, width = (
            2 * self._block - min(self._block, len(other)) for other in (destinations, origins)
        )
        corners = [*product(range(0, len(origins), height), range(0, len(destinations), width))]
        tables: tuple[Block, Block] = [[] for _ in origins], [[] for _ in origins]
        for done, (top, left) in enumerate(corners):
            report(done / len(corners))
            blocks = self._fetch(origins[top : top + height], destinations[left : left + width])
            for table, block in zip(tables, blocks, strict=True):
                for row, entries in enumerate(block, top):
                    table[row] += entries
        report(1)
        return tables

    def _fetch(self, rows: Sequence[int], columns: Sequence[int]) -> list[Block]:
        # A request needs two coordinates, even for the leg from a point to itself.
        is_square = rows == columns and len(rows) > 1
        points = [self._points[at] for at in (rows if is_square else (*rows, *columns))]
        query = "annotations=duration,distance&generate_hints=false"
        if not is_square:
            sources, destinations = range(len(rows)), range(len(rows), len(points))
            query += f"&sources={_joined(sources)}&destinations={_joined(destinations)}"
        where = ";".join(f"{east:.6f},{north:.6f}" for north, east in points)
        reply = self._ask(f"{self._path}/{where}?{query}")
        ends = points[-len(columns) :]
        try:
            for row, waypoint in zip(rows, reply["sources"], strict=True):
                self.off_road[row] = max(self.off_road[row], _whole(waypoint["distance"]) or 0)
            return [
                [
                    [0 if to == at else _whole(leg) for to, leg in zip(ends, legs, strict=True)]
                    for at, legs in zip(points[: len(rows)], reply[key], strict=True)
                ]
                for key in ("durations", "distances")
            ]
        except (KeyError, TypeError, ValueError):
            self._server.fail(say("server-osrm-garbled"))

    def _ask(self, path: str) -> dict[str, Any]:
        status, reply = self._server.get(path)
        code = reply.get("code") if isinstance(reply, dict) else None
        if code == "TooBig" or status in _TOO_LARGE:
            raise _TooBig
        if code is None:
            self._server.fail(say("server-not-osrm", status=status))
        if code != "Ok":
            detail = quoted(f"{code}: {reply.get('message', '')}".strip(": "))
            self._server.fail(say("server-refused", detail=detail))
        return dict(reply)


def _joined(indices: range) -> str:
    return ";".join(map(str, indices))


def _whole(entry: Any) -> int | None:
    if entry is None:
        return None
    if not (math.isfinite(entry) and abs(entry) <= MAX_TRAVEL_MINUTES):
        raise ValueError(entry)
    # Two points on one stretch of road can come out a hair below zero.
    return max(0, round(float(entry)))
