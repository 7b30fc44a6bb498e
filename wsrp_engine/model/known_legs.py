"""The part of a large day's matrix that is known so far. A leg that is read is fetched first."""

import threading
from array import array
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.errors import MissingLeg
from wsrp_engine.model.clock import invalid, minutes

# Whole seconds and metres, with a row for each origin, and None where there is no route.
Block = list[list[int | None]]
Source = Callable[[Sequence[int], Sequence[int]], tuple[Block, Block]]

# A leg is one 64-bit number, since a plan takes millions: its destination, seconds and metres.
_SECONDS_BITS, _METRES_BITS = 23, 26
_LEG_BITS = _SECONDS_BITS + _METRES_BITS
MOST_PLACES = 1 << (64 - _LEG_BITS)
# So many places, with one more, make one request of the usual size.
_STRIP = 199
# The screen reads while an answer fetches. It is not in the object, which must be pickled.
_ADDING = threading.Lock()


class KnownLegs:
    """It only grows, and a leg never changes, so all that is derived from a day stays true."""

    def __init__(self, size: int) -> None:
        self.size = size
        # Only a command that names a server sets these. They are never stored.
        self.source: Source | None = None
        self.owners: Sequence[str] = ()
        self._sorted = [array("Q") for _ in range(size)]
        # Each leg after its origin, in the order in which they came.
        self._journal = array("Q")
        self._misses: Counter[int] = Counter()

    @property
    def count(self) -> int:
        return len(self._journal) // 2

    @cached_property
    def tables(self) -> dict[str, Any]:
        """They are read as a whole matrix's are."""
        return {
            key: tuple(kind(self, origin) for origin in range(self.size))
            for key, kind in (("minutes", _Minutes), ("metres", _Metres))
        }

    def leg(self, origin: int, destination: int) -> tuple[int, int]:
        """Seconds and metres. Raises `MissingLeg`, or the failure of the source."""
        if (packed := self._find(origin, destination)) is None:
            self._fetch_around(origin, destination)
            if (packed := self._find(origin, destination)) is None:
                ends = {"origin": self.owners[origin], "destination": self.owners[destination]}
                raise MissingLeg(say("legs-no-route", **ends))
        return _unpacked(packed)[1:]

    def fetch(self, origins: Iterable[int], destinations: Iterable[int]) -> None:
        """What is missing of this table, as at most two smaller ones.

        A known table with one more place lacks a row and a column, and that is all that is asked.
        """
        columns = dict.fromkeys(destinations)
        full: dict[int, list[int]] = {}
        partial: dict[int, list[int]] = {}
        for origin in dict.fromkeys(origins):
            if missing := [column for column in columns if self._find(origin, column) is None]:
                (full if 2 * len(missing) > len(columns) else partial)[origin] = missing
        for rows in filter(None, (full, partial)):
            if self.source is None:
                raise MissingLeg(say("legs-missing"))
            ends = sorted(rows), sorted(set().union(*rows.values()))
            self.add_block(*ends, *self.source(*ends))

    def _fetch_around(self, origin: int, destination: int) -> None:
        """A lone leg is nearly always the first of many, between one place and route after route.

        That place is the end that has been missed more often. Places are numbered route by route,
        so a strip around the other end holds its route and the next ones.
        """
        self._misses.update((origin, destination))
        other, place = sorted((origin, destination), key=lambda end: (self._misses[end], end))
        first = other - other % _STRIP
        strip = range(first, min(first + _STRIP, self.size))
        self.fetch([place], strip)
        self.fetch(strip, [place])

    def _find(self, origin: int, destination: int) -> int | None:
        if origin == destination:
            return 0
        row = self._sorted[origin]
        at = bisect_left(row, destination << _LEG_BITS)
        return leg if at < len(row) and (leg := row[at]) >> _LEG_BITS == destination else None

    def add_block(
        self, origins: Sequence[int], destinations: Sequence[int], seconds: Block, metres: Block
    ) -> None:
        for origin, times, lengths in zip(origins, seconds, metres, strict=True):
            self._add(origin, zip(destinations, times, lengths, strict=True))

    def _add(self, origin: int, legs: Iterable[tuple[int, int | None, int | None]]) -> None:
        row = self._sorted[origin]
        with _ADDING:
            for destination, time, length in legs:
                # A leg of months, or longer than the equator, is some servers' "no route".
                if time is None or length is None or not _fits(time, length):
                    continue
                if self._find(origin, destination) is None:
                    leg = destination << _LEG_BITS | time << _METRES_BITS | length
                    row.insert(bisect_left(row, leg), leg)
                    self._journal.extend((origin, leg))

    def rows(self, since: int = 0) -> list[list[int]]:
        """As stored: for each origin, the destination, seconds and metres of one leg after another.

        `since` is an earlier `count`, and leaves out the legs that were known then.
        """
        rows: list[list[int]] = [[] for _ in range(self.size)]
        journal = iter(self._journal[2 * since :])
        for origin, leg in zip(journal, journal, strict=True):
            rows[origin] += _unpacked(leg)
        return rows

    def add_rows(self, rows: Any) -> None:
        """Raises `ValueError` unless they are as `rows` gives them."""
        if len(rows) != self.size or not all(_is_row(row, self.size) for row in rows):
            raise invalid("invalid-legs")
        for origin, row in enumerate(rows):
            self._add(origin, zip(row[::3], row[1::3], row[2::3], strict=True))


def known_legs(value: object) -> KnownLegs | None:
    """From the rows of a file."""
    if value is None or isinstance(value, KnownLegs):
        return value
    if not isinstance(value, list) or len(value) > MOST_PLACES:
        raise invalid("invalid-legs")
    legs = KnownLegs(len(value))
    legs.add_rows(value)
    return legs


def _is_row(row: object, size: int) -> bool:
    if not isinstance(row, list) or len(row) % 3 or not set(map(type, row)) <= {int}:
        return False
    return not row or (
        min(row) >= 0 and max(row[::3]) < size and _fits(max(row[1::3]), max(row[2::3]))
    )


def _fits(seconds: int, metres: int) -> bool:
    return not (seconds >> _SECONDS_BITS or metres >> _METRES_BITS)


def _unpacked(leg: int) -> tuple[int, int, int]:
    seconds = leg >> _METRES_BITS & (1 << _SECONDS_BITS) - 1
    return leg >> _LEG_BITS, seconds, leg & (1 << _METRES_BITS) - 1


class _Metres:
    __slots__ = ("_legs", "_origin")

    def __init__(self, legs: KnownLegs, origin: int) -> None:
        self._legs, self._origin = legs, origin

    def __getitem__(self, destination: int) -> float:
        return self._legs.leg(self._origin, destination)[1]


class _Minutes(_Metres):
    __slots__ = ()

    def __getitem__(self, destination: int) -> float:
        return minutes(self._legs.leg(self._origin, destination)[0])
