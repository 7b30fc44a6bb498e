"""How long, how far and how dear each leg is for one employee."""

import math
from typing import NamedTuple

from wsrp_engine.model.clock import seconds
from wsrp_engine.model.places import ANYWHERE, Place, Rows, TravelMatrix, great_circle_km

# Costs are counted in these parts of the file's own unit, so that they add up exactly: a rate per
# hour then has a whole price for each hundredth of a second, and a rate per km for each metre.
COST_PARTS = 360_000


class Mode(NamedTuple):
    """All that makes one employee's legs differ from another's."""

    profile: str | None = None
    speed_factor: float = 1
    per_hour: float = 3600
    per_km: float = 0


class Roads:
    def __init__(self, matrix: TravelMatrix | None, speed_kmh: float, mode: Mode) -> None:
        self.mode = mode
        self.speed_kmh = speed_kmh * mode.speed_factor
        self.profile = matrix and matrix.profile(mode.profile)
        self.row_of = matrix.row_of if matrix else {}
        self.known_legs = matrix.legs if matrix else None
        # VROOM keeps a speed factor as a whole percentage of the time.
        self.percent = int(100 / mode.speed_factor + 0.5)

    def seconds(self, origin: Place, destination: Place) -> int:
        if self.profile:
            return self._hundredths(origin, destination) // 100
        if isinstance(origin, str) or isinstance(destination, str):
            return 0
        return 60 * math.ceil(great_circle_km(origin, destination) * 60 / self.speed_kmh - 1e-9)

    def metres(self, origin: Place, destination: Place) -> int:
        if self.profile:
            return round(self._entry(self.profile.metres, origin, destination))
        if isinstance(origin, str) or isinstance(destination, str):
            return 0
        return round(1000 * great_circle_km(origin, destination))

    def cost(self, origin: Place, destination: Place) -> int:
        """In `COST_PARTS`."""
        if self.profile and self.profile.costs is not None:
            return round(COST_PARTS * self._entry(self.profile.costs, origin, destination))
        metres = self.metres(origin, destination) if self.mode.per_km else 0
        time = self.mode.per_hour * self._hundredths(origin, destination)
        return round(time + self.mode.per_km * metres * (COST_PARTS // 1000))

    def _hundredths(self, origin: Place, destination: Place) -> int:
        if self.profile is None:
            return 100 * self.seconds(origin, destination)
        return seconds(self._entry(self.profile.minutes, origin, destination)) * self.percent

    def _entry(self, rows: Rows | None, origin: Place, destination: Place) -> float:
        row, column = self.row_of.get(origin), self.row_of.get(destination)
        if row is None or column is None:
            assert ANYWHERE in (origin, destination)
            return 0
        return rows[row][column] if rows else 0
