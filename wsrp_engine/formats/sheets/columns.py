"""The tables that we read, and the columns of each. Their names are in `words/`."""

from dataclasses import dataclass, field
from functools import cached_property

from wsrp_engine.formats.sheets.vocabulary import BRACKETED, key_of, names_in, written


@dataclass(frozen=True)
class Layout:
    key: str
    # Sections of `columns` in the vocabulary. Where two have a name in common, the first has it.
    groups: tuple[str, ...] = ()
    required: tuple[str, ...] = ()
    # These may come again with a number: "Skill 2", "Opens 2".
    repeatable: tuple[str, ...] = ()
    # What this table calls a field of a group, as in `{"employee.name": "employee"}`.
    renamed: dict[str, str] = field(default_factory=dict, hash=False)

    @cached_property
    def fields(self) -> dict[str, tuple[str, int]]:
        """For each header's key: its field, and how vague a name for it that is."""
        fields: dict[str, tuple[str, int]] = {}
        for group in self.groups:
            for entry, name, vagueness in names_in(f"columns.{group}"):
                own = self.renamed.get(f"{group}.{entry}", entry)
                fields.setdefault(key_of(name), (own, vagueness))
        return fields

    def header(self, name: str) -> str:
        """As we write it, with its unit. A repeated field has its number, as in "skill 2"."""
        name, gap, number = name.partition(" ")
        paths = [path for path, own in self.renamed.items() if own == name]
        group, _, entry = paths[0].partition(".") if paths else ("", "", name)
        sections = (f"columns.{section}" for section in (*self.groups, group))
        return written(entry, *([f"columns.{group}"] if group else sections)) + gap + number

    def column(self, name: str) -> str:
        """As a message names it."""
        return BRACKETED.sub("", self.header(name)).strip()

    @property
    def title(self) -> str:
        return written(self.key, "tables")


EMPLOYEES = Layout(
    "employees",
    ("employees", "employee", "period", "place", "skill", "lunch", "date", "solver"),
    required=("name",),
    repeatable=("skill", "level", "capacity"),
)
# A bare Start and End may be a window or a booking, which depends on the other columns.
TASKS = Layout(
    "tasks",
    (
        *("tasks", "task", "employee", "booking", "period", "place"),
        *("skill", "status", "date", "customer", "solver"),
    ),
    repeatable=("skill", "level", "start", "end", "hours", "delivery", "pickup"),
    renamed={"employee.name": "employee", "period.start": "bare_start", "period.end": "bare_end"},
)
APPOINTMENTS = Layout(
    "appointments", ("employee", "period", "place", "date"), required=("name", "start", "end")
)
CLOSURES = Layout("closures", ("task", "period", "date"), required=("id", "start", "end"))
BREAKS = Layout(
    "breaks",
    ("breaks", "employee", "period", "date", "solver"),
    required=("name",),
    repeatable=("start", "end", "hours"),
)
PLAN = Layout(
    "plan",
    ("plan", "task", "employee", "period", "booking", "status", "date", "place", "customer"),
    required=("id", "name", "start"),
    renamed={
        "employee.name": "name",
        "booking.employee": "name",
        "period.start": "start",
        "booking.booked_start": "start",
        "period.end": "end",
        "booking.booked_end": "end",
    },
)
PLAN_LUNCHES = Layout("plan", ("plan", "employee"), required=("name", "lunch"))
SETTINGS = Layout("settings", ("settings", "lunch"), repeatable=("caveat", "profile"))
PLACES = Layout("places", ("place",), required=("place", "latitude", "longitude"))
# A matrix for each table of a `Profile`.
MATRICES = {key: Layout(key) for key in ("minutes", "metres", "costs")}

LAYOUTS = (EMPLOYEES, TASKS, APPOINTMENTS, CLOSURES, BREAKS, PLAN, SETTINGS, PLACES)


def is_any_header(text: str) -> bool:
    key = key_of(text)
    return any(key in layout.fields for layout in LAYOUTS)
