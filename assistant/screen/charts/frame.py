"""From latitude and longitude to a place on the map."""

import math
from collections.abc import Iterable

from textual.geometry import Size

Point = tuple[float, float]

# Room for a name at the sides.
_MARGIN_COLUMNS, _MARGIN_LINES = 5, 1
_CELL_HEIGHT_IN_WIDTHS = 2
_LEAST_DEGREES = 1e-6


class Frame:
    """Fits the coordinates into so many cells, with a kilometre as long across as it is up."""

    def __init__(self, coordinates: Iterable[Point], size: Size) -> None:
        latitudes, longitudes = zip(*(list(coordinates) or [(0.0, 0.0)]), strict=True)
        self._latitude = (min(latitudes) + max(latitudes)) / 2
        self._longitude = (min(longitudes) + max(longitudes)) / 2
        narrowing = max(0.01, math.cos(math.radians(self._latitude)))
        across = max(_LEAST_DEGREES, (max(longitudes) - min(longitudes)) * narrowing)
        up = max(_LEAST_DEGREES, max(latitudes) - min(latitudes))
        width = max(1, size.width - 2 * _MARGIN_COLUMNS)
        height = max(1, size.height - 2 * _MARGIN_LINES) * _CELL_HEIGHT_IN_WIDTHS
        scale = min(width / across, height / up)
        self._columns, self._lines = scale * narrowing, scale / _CELL_HEIGHT_IN_WIDTHS
        self._centre = (size.width / 2, size.height / 2)

    def point(self, coordinates: Point) -> Point:
        """In columns and lines from the top left."""
        return (
            self._centre[0] + (coordinates[1] - self._longitude) * self._columns,
            self._centre[1] - (coordinates[0] - self._latitude) * self._lines,
        )
