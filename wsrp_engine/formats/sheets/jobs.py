"""The table of tasks. With an employee and a start in its rows, it is the plan as well."""

from collections import Counter
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.names import Roster, listed, quoted
from wsrp_engine.formats.sheets.bookings import BOOKED, Booking, Durations, booking_of
from wsrp_engine.formats.sheets.cells import as_name, as_text, text_of
from wsrp_engine.formats.sheets.crew import Crew
from wsrp_engine.formats.sheets.employees import require_once
from wsrp_engine.formats.sheets.fields import TASK_FIELDS, read_fields
from wsrp_engine.formats.sheets.nights import Nights, tell_of_overruns
from wsrp_engine.formats.sheets.places import Places, Unlocated, address_of
from wsrp_engine.formats.sheets.priorities import priorities_of
from wsrp_engine.formats.sheets.repeats import Repeats
from wsrp_engine.formats.sheets.skills import Records, Skills
from wsrp_engine.formats.sheets.spans import span_of, windows_of, without
from wsrp_engine.formats.sheets.statuses import is_begun, is_completed
from wsrp_engine.formats.sheets.table import Row, Table
from wsrp_engine.formats.sheets.times import Span, has_no_half
from wsrp_engine.formats.sheets.vocabulary import is_word
from wsrp_engine.model.clock import DAY_END, OPEN_END

# With no AM, an earlier start is likelier to be in the afternoon.
_DAWN = 6 * 60
_MORNING = 8 * 60


def require_task_columns(table: Table, places: Places) -> None:
    header = table.header
    places.require_columns(table)
    if not header.has_any("id", "customer", "last_name", "address", "street", "employee"):
        table.error(say("sheet-no-column", name=table.named("id")))
    has_ends = header.has("booked_hours") or header.has("booked_start", "booked_end")
    if not (header.has("duration") or has_ends):
        table.error(say("sheet-no-durations", name=table.named("duration")))


class Jobs:
    def __init__(
        self,
        table: Table,
        places: Places,
        skills: Skills,
        crew: Crew,
        nights: Nights,
        unit: str | None,
        bounds_starts: bool,
    ) -> None:
        self._bounds_starts = bounds_starts
        self._nights = nights
        self._table, self._places, self._skills, self._crew = table, places, skills, crew
        self.durations = Durations(table, unit)
        self.tasks: Records = {}
        self.visits: dict[str, list[dict[str, Any]]] = {}
        # How many rows met each fate, by the end of its message's key: "depot", "past" and so on.
        self.counts: Counter[str] = Counter()
        self._rows: dict[str, Row] = {}
        self._first_rows: dict[str, int] = {}
        # The jobs that have several employees, and those that end on a later date.
        self._shared: list[str] = []
        self._long: list[str] = []
        self._skill_endings = table.numbers_of("skill", "level")
        self._window_endings = table.numbers_of("start", "end", "hours")

    def read(self, rows: list[Row], has_other_plan: bool) -> None:
        kinds = [(row, _kind_of(row)) for row in rows]
        repeats = Repeats(self._table, [row for row, kind in kinds if kind == "job"])
        kinds = [(row, kind) for row, kind in kinds if row.number not in repeats.dropped]
        self.counts["copies"] = repeats.copies
        ranked = iter(priorities_of(self._table, [row for row, kind in kinds if kind == "job"]))
        for row, kind in kinds:
            booking = self._nights.booking(row, booking_of(row))
            crew = (row, *repeats.mates.get(row.number, ()))
            names = list(dict.fromkeys(name for mate in crew for name in self._crew.of(mate)))
            if kind != "job":
                self._read_other_stop(row, kind, names, booking)
                continue
            priority, completed = next(ranked), is_completed(row)
            can_stand = has_other_plan or (names and booking.start is not None)
            if completed and not can_stand and self._table.header.has_any("status", "employee"):
                self.counts["past"] += 1
                continue
            begun = bool(can_stand) and not completed and is_begun(row)
            self.counts["completed" if completed else "begun"] += completed or begun
            task = self._task(row, booking)
            task.update(priority=priority, completed=completed or begun)
            self.tasks[task["id"]], self._rows[task["id"]] = task, row
            if row.has("end_date") and text_of(row.cell("end_date")) != text_of(row.cell("date")):
                self._long.append(task["id"])
            if len(names) > 1 or self._crew.has_unnamed(row):
                self._shared.append(task["id"])
            if names:
                self._assign(task, names, booking, has_other_plan)
        self.durations.warn_if_short()
        for key, odd in (("export-shared-jobs", self._shared), ("export-long-jobs", self._long)):
            if odd:
                self._table.findings.caveat(say(key, tasks=listed(odd), count=len(odd)))

    def read_earlier(self, todays: list[Row], days_after: dict[int, int]) -> int:
        """Keep busy whoever is still on a job of an earlier date. Gives how many such there are."""
        overruns = self._nights.overruns(todays, days_after, self.durations.stated)
        overruns = [(row, until) for row, until in overruns if self._crew.of(row)]
        for row, until in overruns:
            busy = {"place": self._places.of(row, own_name="id"), "window": (0, until)}
            for name in self._crew.of(row):
                self._crew.record(name)["appointments"].append(dict(busy))
        tell_of_overruns(self._table, [row for row, _ in overruns])
        return len(overruns)

    def _read_other_stop(self, row: Row, kind: str, names: list[str], booking: Booking) -> None:
        self.counts[kind] += 1
        for name in names:
            if kind == "depot":
                self._crew.stops_at_depot(name, self._places.of(row), booking)
            elif (duration := self.durations.of(row, booking)) and booking.start is not None:
                slack = 0 if self._bounds_starts else duration
                pause = {"duration": duration, "windows": [(booking.start, booking.start + slack)]}
                self._crew.record(name).setdefault("breaks", []).append(pause)

    def _task(self, row: Row, booking: Booking) -> dict[str, Any]:
        task = read_fields(row, TASK_FIELDS)
        if "customer" not in task:
            names = (row.get(part, as_text) for part in ("first_name", "last_name"))
            task["customer"] = " ".join(filter(None, names))
        if (windows := windows_of(row, self._window_endings)) is not None:
            task["windows"] = [self._nights.window(row, window) for window in windows]
        place = self._places.of(row, own_name="id")
        return task | {
            "id": self._id(row, task["customer"]),
            "place": place,
            "address": place.address if isinstance(place, Unlocated) else address_of(row),
            "duration": self.durations.of(row, booking),
            "needs": self._skills.of(row, self._skill_endings),
        }

    def _id(self, row: Row, customer: str) -> str:
        header = row.table.header
        if header.has("id"):
            name = row.get("id", as_name, needed=True) or ""
            # In a list of bookings, one job may have several visits.
            if not (header.has("employee") and header.has_any(*BOOKED)):
                require_once(row, "id", name, self._first_rows)
                return name
        else:
            name = customer[:150] or f"T{row.number}"
        unique, count = name, 1
        while name and unique in self.tasks:
            count = self._first_rows[name] = max(count, self._first_rows.get(name, 1)) + 1
            unique = f"{name}-{count}"
        self.counts["renamed"] += unique != name
        return unique

    def _assign(
        self, task: dict[str, Any], names: list[str], booking: Booking, has_other_plan: bool
    ) -> None:
        for name in names:
            self._crew.takes(name, task, booking.start)
        if booking.start is None:
            if not has_other_plan:
                self.counts["untimed"] += 1
                task.setdefault("only", names)
            return
        self.visits.setdefault(names[0], []).append({"task": task["id"], "start": booking.start})
        for name in names[1:]:
            window = (booking.start, booking.start + (task["duration"] or 0))
            self._crew.record(name)["appointments"].append(
                {"place": task["place"], "window": window}
            )

    def link(self, employees: Records) -> None:
        """Give the names in the tasks the spelling that their owners have."""
        persons = (employee["person"] for employee in employees.values() if "person" in employee)
        staff, tasks = Roster([*employees, *persons]), Roster(self.tasks)
        types = {employee.get("type", name) for name, employee in employees.items()}
        for name, task in self.tasks.items():
            row = self._rows[name]
            for field in ("only", "never"):
                if field in task:
                    task[field] = [_known(row, field, n, staff, "employee") for n in task[field]]
            for field in ("duration_for", "setup_for"):
                if unknown := [who for who in task.get(field, ()) if who not in types]:
                    row.warn(field, "sheet-no-such-type", names=listed(unknown))
            if pickup := task.get("picked_up_at"):
                task["picked_up_at"] = _known(row, "picked_up_at", pickup, tasks, "task")

    def close(self, rows: list[Row], employees: Records) -> None:
        """Cut the rows of the table of closures out of the windows."""
        roster = Roster(self.tasks)
        closures: dict[str, list[Span]] = {}
        for row in rows:
            text, span = row.get("id", as_name, needed=True), span_of(row, "start", "end")
            name = text and _known(row, "id", roster.find_task(text) or text, roster, "task")
            if name in self.tasks and span:
                closures.setdefault(name, []).append(span)
        spans = [employee["shift"] for employee in employees.values() if employee["shift"]]
        spans += [window for task in self.tasks.values() for window in task.get("windows", ())]
        is_one_day = all((end if end < OPEN_END else start) <= DAY_END for start, end in spans)
        always: list[Span] = [(0, DAY_END if is_one_day else OPEN_END)]
        for name, spans in closures.items():
            self.tasks[name]["windows"] = without(self.tasks[name].get("windows", always), spans)

    def warn_of_lost_afternoons(self) -> None:
        """`1:00-5:00` is in the night, unless it says PM. Only a stated shift can bear that out."""
        starts = {v["task"]: v["start"] for visits in self.visits.values() for v in visits}
        is_board = self._table.header.has("employee")
        for name, task in self.tasks.items():
            row = self._rows[name]
            dawn = min([_MORNING, *(shift[0] for shift in self._nights.shifts_of(row))])
            doubtful: list[str] = []
            if 60 <= starts.get(name, 0) < min(dawn, _DAWN):
                doubtful += filter(row.has, BOOKED)
            if any(0 < opens < closes <= dawn for opens, closes in task.get("windows", ())):
                column = "hours" if row.has("hours") else "start"
                row.warn(column, "sheet-night", task=quoted(name))
                doubtful += [column] if is_board or isinstance(row.cell(column), str) else []
            for column in doubtful:
                if has_no_half(row.cell(column)):
                    row.caveat(column, "sheet-no-half", value=quoted(text_of(row.cell(column))))


def _known(row: Row, field: str, text: str, roster: Roster, kind: str) -> str:
    if (name := roster.find(text)) is None:
        row.error(say(f"sheet-no-{kind}", name=quoted(text)), field)
    return name or text


def _kind_of(row: Row) -> str:
    """An export of routes lists their depots and their breaks among the stops."""
    if not row.has("employee"):
        return "job"
    names = [text_of(row.cell(name)) for name in ("stop_kind", "customer", "id") if row.has(name)]
    if any(map(row.has, BOOKED)) and any(is_word(name, "pause") for name in names):
        return "pause"
    is_depot = text_of(row.cell("stop")) == "0" or any(is_word(name, "depot") for name in names)
    return "depot" if is_depot and not text_of(row.cell("duration")).strip("-0:.") else "job"
