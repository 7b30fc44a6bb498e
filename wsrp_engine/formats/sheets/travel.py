"""The day's travel, out of its matrices: minutes, and perhaps distances, costs and profiles."""

from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import Roster, listed, quoted
from wsrp_engine.formats.sheets.book import Book
from wsrp_engine.formats.sheets.cells import as_latitude, as_longitude, as_name
from wsrp_engine.formats.sheets.clocks import Clocks
from wsrp_engine.formats.sheets.columns import MATRICES, PLACES, SETTINGS
from wsrp_engine.formats.sheets.matrix import read_matrix
from wsrp_engine.formats.sheets.table import open_table

_MINUTES = MATRICES["minutes"]


class Travel:
    def __init__(self, book: Book, findings: Findings, clocks: Clocks) -> None:
        self._book, self._findings, self._clocks = book, findings, clocks
        sheet = book.sheet(_MINUTES)
        self._minutes = read_matrix(sheet, "minutes", findings) if sheet else {}
        self.places = list(self._minutes) if sheet else None

    def fields(
        self, profiles: dict[str, str], coordinates: dict[str, tuple[float, float]]
    ) -> dict[str, Any] | None:
        """`profiles` has the name of each by the ending of its sheets' names."""
        endings = {
            ending for layout in MATRICES.values() for ending in self._book.endings_of(layout)
        }
        for ending in sorted(endings - profiles.keys()):
            setting = quoted(SETTINGS.column(f"profile{ending}"))
            self._findings.error("", say("sheet-profile-unnamed", setting=setting))
        usual = self._profile("")
        if self.places is None:
            return None
        coordinates = self._listed_coordinates() | coordinates
        return usual | {
            "places": self.places,
            "coordinates": list(map(coordinates.get, self.places)) if coordinates else None,
            "profiles": {name: self._profile(ending) for ending, name in profiles.items()},
        }

    def _profile(self, ending: str) -> dict[str, Any]:
        tables = {}
        for key, layout in MATRICES.items():
            if not (sheet := self._book.sheet(layout, ending)):
                continue
            if not (self.places and self._book.sheet(_MINUTES, ending)):
                title = quoted(_MINUTES.title + (ending if self.places else ""))
                self._findings.error(sheet.label, say("sheet-needs-minutes", table=title))
                continue
            is_read = (key, ending) == ("minutes", "")
            rows = self._minutes if is_read else read_matrix(sheet, key, self._findings)
            roster = Roster(self.places)
            rows = {roster.find(place) or place: row for place, row in rows.items()}
            if self._findings.error_count:
                continue
            if odd := sorted(rows.keys() ^ self._minutes.keys()):
                self._findings.error(sheet.label, say("sheet-other-places", names=listed(odd)))
            elif list(rows) == self.places:
                tables[key] = list(rows.values())
            else:
                column = {place: at for at, place in enumerate(rows)}
                tables[key] = [[rows[a][column[b]] for b in self.places] for a in self.places]
        return tables

    def _listed_coordinates(self) -> dict[str, Any]:
        sheet = self._book.sheet(PLACES)
        table = sheet and open_table(sheet, PLACES, self._findings, self._clocks)
        return {
            row.get("place", as_name, needed=True) or "": (
                row.get("latitude", as_latitude, needed=True),
                row.get("longitude", as_longitude, needed=True),
            )
            for row in (table.rows if table else ())
        }
