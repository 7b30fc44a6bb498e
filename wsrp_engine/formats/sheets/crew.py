"""The people whom a table of jobs names, and what is assumed of those whom no other table has."""

import math
import re
from typing import Any

from wsrp_engine.catalogue import between, say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import Roster, folded, listed
from wsrp_engine.formats.options import Options, bad_flag
from wsrp_engine.formats.sheets.bookings import Booking
from wsrp_engine.formats.sheets.cells import as_name, text_of
from wsrp_engine.formats.sheets.places import Places
from wsrp_engine.formats.sheets.skills import Records
from wsrp_engine.formats.sheets.table import Row
from wsrp_engine.formats.sheets.times import Span, as_ranges
from wsrp_engine.formats.sheets.vocabulary import is_word, key_of, keys_of, words_of
from wsrp_engine.model.clock import invalid
from wsrp_engine.model.places import ANYWHERE

_USUAL_SHIFT = (8 * 60, 17 * 60)
_JOINT = re.compile(r" ?[;|] ?| [/&+] | and | et ")
# "Al (+1)" and "Al and 2 others".
_UNNAMED = re.compile(r"(.+?),? ?[(\[]?(?:[+&]|\band|\bet) ?[0-9]{1,2} ?([^\W\d]*)[)\]]?")
# A booking outside these hours says nothing of anyone else's shift.
_DAYTIME = (6 * 60, 22 * 60)


class Defaults:
    """`--shift` and `--depot`, for whoever has no shift or no home of their own."""

    def __init__(self, options: Options, places: Places) -> None:
        self._options, self._places = options, places
        self.has_shift, self.has_depot = bool(options.shift), bool(options.depot)
        self._shift = _shift_flag(options.shift) if options.shift else None
        self.unused = [flag for flag in ("shift", "depot") if getattr(options, flag)]

    @property
    def stated_shift(self) -> Span | None:
        return self._shift

    def shift(self) -> Span | None:
        self.unused = [flag for flag in self.unused if flag != "shift"]
        return self._shift

    def home(self) -> Any:
        self.unused = [flag for flag in self.unused if flag != "depot"]
        return self._places.of_flag("--depot", self._options.depot) if self._options.depot else None


def _shift_flag(text: str) -> Span:
    try:
        shift, *others = as_ranges(text)
        if others:
            raise invalid("sheet-split-shift")
    except ValueError as error:
        raise bad_flag("--shift", text, str(error)) from None
    return shift


class Crew:
    def __init__(self, employees: Records, rows: list[Row], column: str = "employee") -> None:
        """`rows` has the cancelled jobs too, since whoever had one is at work."""
        self._employees, self._column = employees, column
        self._roster = Roster(employees)
        self._alone = {folded(text_of(row.cell(self._column))) for row in rows}
        self._spellings: dict[str, str] = {}
        self._names: dict[str, list[str]] = {}
        # Those whom only the jobs name.
        self._added: Records = {}
        self._busy: dict[str, list[Span]] = {}
        self._needs: dict[str, dict[str, int]] = {}
        for row in rows:
            self.of(row)

    def of(self, row: Row) -> list[str]:
        text = row.get(self._column, as_name) or ""
        cell = str(row.cell(self._column))
        if cell not in self._names:
            is_one = not text or "\n" not in cell or self._roster.find(text)
            lines = [text] if is_one else map(text_of, cell.splitlines())
            names = (name for line in lines for name in self._split(line))
            self._names[cell] = list(dict.fromkeys(map(self._employee, names)))
        return self._names[cell]

    def has_unnamed(self, row: Row) -> bool:
        """Whether the row counts people whom it does not name."""
        text = text_of(row.cell(self._column))
        return _without_count(text) != text and not self._roster.find(text)

    def _split(self, text: str) -> list[str]:
        if self._roster.find(text):
            return [text]
        if is_placeholder(text):
            return []
        names = []
        for part in filter(None, _JOINT.split(_without_count(text))):
            pieces = [piece.strip() for piece in part.split(",") if piece.strip()]
            names += pieces if self._are_people(part, pieces) else [part]
        return [name for name in names if self._roster.find(name) or not is_placeholder(name)]

    def _are_people(self, text: str, pieces: list[str]) -> bool:
        """So "Reyes, Dana" is one person, and "Dana Reyes, Omar Pike" is two."""
        known = [self._roster.find(piece) or folded(piece) in self._alone for piece in pieces]
        if all(is_known or " " in piece for is_known, piece in zip(known, pieces, strict=True)):
            return True
        return (any(known) or len(pieces) > 2) and not self._listed_as(text)

    def _listed_as(self, text: str) -> str | None:
        last, comma, first = text.partition(", ")
        return self._roster.find(text) or (self._roster.find(f"{first} {last}") if comma else None)

    def _employee(self, text: str) -> str:
        if name := self._listed_as(text):
            return name
        name = self._spellings.setdefault(folded(text).rstrip("."), text)
        self._added.setdefault(name, {"name": name, "skills": {}, "appointments": []})
        return name

    def record(self, name: str) -> dict[str, Any]:
        return self._employees.get(name) or self._added[name]

    def stops_at_depot(self, name: str, place: Any, booking: Booking) -> None:
        """A route's first stop is its home, and one after a job is its finish."""
        if record := self._added.get(name):
            is_first = "home" not in record and name not in self._needs
            record["home" if is_first else "finish"] = place
            if is_first and booking.start is not None:
                record["shift"] = (booking.start, None)
            if booking.start is not None:
                self._busy.setdefault(name, []).append((booking.start, booking.start))

    def takes(self, name: str, task: dict[str, Any], start: float | None) -> None:
        needs = self._needs.setdefault(name, {})
        needs |= {skill: max(level, needs.get(skill, 0)) for skill, level in task["needs"].items()}
        if name in self._added and start is not None:
            self._busy.setdefault(name, []).append((start, start + (task["duration"] or 0)))

    def add_the_unlisted(self, defaults: Defaults, has_skills: bool, findings: Findings) -> None:
        if not self._added:
            return
        if self._employees:
            findings.warn(say("export-unlisted", names=listed(self._added)))
        if paired := [name for name in self._added if "," in name]:
            # Where everyone is written so, it is surely the surname and then the first name.
            is_usual = len(paired) > 1 and all("," in n for n in (*self._added, *self._employees))
            tell = findings.note if is_usual else findings.caveat
            tell(say("export-comma-names", names=listed(paired), count=len(paired)))
        shift = defaults.shift()
        spans = (span for busy in self._busy.values() for span in busy)
        common = _holding([s for s in spans if _DAYTIME[0] <= s[0] and s[1] <= _DAYTIME[1]])
        homeless = [name for name, record in self._added.items() if "home" not in record]
        home = (homeless and defaults.home()) or ANYWHERE
        for name, record in self._added.items():
            usual = shift or _holding([common, *self._busy.get(name, ())])
            opens = record["shift"][0] if "shift" in record and not shift else usual[0]
            record |= {"shift": (opens, usual[1]), "skills": self._needs.get(name, {})}
            record.setdefault("home", home)
        for assumed in () if shift else dict.fromkeys(r["shift"] for r in self._added.values()):
            names = listed(name for name, r in self._added.items() if r["shift"] == assumed)
            findings.warn(say("export-usual-shift", names=names, shift=between(*assumed)))
        if homeless and not defaults.has_depot:
            findings.warn(say("export-no-depot", names=listed(homeless)))
        if has_skills:
            findings.caveat(say("export-skills-assumed", names=listed(self._added)))
        self._employees |= self._added


def _holding(bookings: list[Span]) -> Span:
    """The usual shift, widened to the whole hours that hold the bookings."""
    hours = [time / 60 for span in (_USUAL_SHIFT, *bookings) for time in span]
    return 60 * math.floor(min(hours)), 60 * math.ceil(max(hours))


def is_placeholder(text: str) -> bool:
    """`Unscheduled`, `(blank)`, `???` or `No technician`."""
    if not text.strip("?-–—_.*/()[] ") or is_word(text, "nobody") or is_word(text, "placeholder"):
        return True
    words = words_of(text)
    roles = keys_of("columns.employee", "name") | keys_of("columns.booking", "employee")
    return any(
        is_word("".join(words[:at]), "without") and key_of(word) in roles
        for at, word in enumerate(words[:3])
    )


def _without_count(text: str) -> str:
    match = _UNNAMED.fullmatch(text[:200])
    return match[1] if match and (not match[2] or is_word(match[2], "others")) else text
