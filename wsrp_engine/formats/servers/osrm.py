"""The times and distances between points, from the table service of an OSRM server."""

import math
import re
from collections.abc import Sequence
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.limits import MAX_TRAVEL_MINUTES
from wsrp_engine.formats.names import quoted
from wsrp_engine.formats.options import Progress
from wsrp_engine.formats.servers.server import Server

Point = tuple[float, float]

# A server takes 100 by 100 pairs unless it was told otherwise. One that takes fewer says so.
_USUAL_BLOCK = 100
_SERVICE = re.compile(r"/(?:table|route)/v1/([^/]+)$")
_TOO_LARGE = (413, 414, 431)


class _TooBig(Exception):
    pass


class Table:
    """Whole seconds and metres from each point to each other, or None where there is no route."""

    def __init__(self, server: Server, points: Sequence[Point], on_progress: Progress | None):
        self._server, self._points, self._on_progress = server, points, on_progress
        service = _SERVICE.search(server.path)
        self._path = (
            f"{_SERVICE.sub('', server.path)}/table/v1/{service[1] if service else 'driving'}"
        )
        self.seconds: list[list[int | None]] = [[0] * len(points) for _ in points]
        self.metres: list[list[int | None]] = [[0] * len(points) for _ in points]
        # How far each point is from the road at which the server put it.
        self.off_road = [0.0] * len(points)
        block = _USUAL_BLOCK
        while True:
            try:
                self._fetch_all(block)
                return
            except _TooBig:
                if block == 1:
                    server.fail(say("server-osrm-too-big"))
                block = min(block, len(points)) // 2 or 1

    def _fetch_all(self, block: int) -> None:
        count = len(self._points)
        blocks = [range(start, min(start + block, count)) for start in range(0, count, block)]
        pairs = [(rows, columns) for rows in blocks for columns in blocks]
        for done, (rows, columns) in enumerate(pairs):
            self._report(done / len(pairs))
            self._fetch(rows, columns)
        self._report(1)

    def _report(self, fraction: float) -> None:
        if self._on_progress:
            self._on_progress(say("server-osrm-progress", count=len(self._points)), fraction)

    def _fetch(self, rows: range, columns: range) -> None:
        # A request needs two coordinates, even for the leg from a point to itself.
        is_square = rows == columns and len(rows) > 1
        points = [self._points[at] for at in (rows if is_square else (*rows, *columns))]
        query = "annotations=duration,distance&generate_hints=false"
        if not is_square:
            sources, destinations = range(len(rows)), range(len(rows), len(points))
            query += f"&sources={_joined(sources)}&destinations={_joined(destinations)}"
        where = ";".join(f"{east:.6f},{north:.6f}" for north, east in points)
        reply = self._ask(f"{self._path}/{where}?{query}")
        try:
            for key, table in (("durations", self.seconds), ("distances", self.metres)):
                for row, entries in zip(rows, reply[key], strict=True):
                    if len(entries) != len(columns):
                        raise ValueError(key)
                    table[row][columns.start : columns.stop] = map(_whole, entries)
            for row, waypoint in zip(rows, reply["sources"], strict=True):
                self.off_road[row] = max(self.off_road[row], _whole(waypoint["distance"]) or 0)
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
