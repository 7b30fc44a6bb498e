"""Which sheet of a workbook, or file of a folder, holds which table."""

import re
from collections.abc import Callable

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed, nearest, quoted
from wsrp_engine.formats.sheets.columns import (
    APPOINTMENTS,
    EMPLOYEES,
    MATRICES,
    PLAN,
    TASKS,
    Layout,
)
from wsrp_engine.formats.sheets.header import find_header
from wsrp_engine.formats.sheets.sheet import Sheet
from wsrp_engine.formats.sheets.vocabulary import key_of, meanings, written

_LIKE_A_TYPO = 85
_NUMBERED = re.compile(r"(\D+)([2-9]|[1-9][0-9])")
_PLACE = ("latitude", "place", "address", "street", "postcode")


class Book:
    def __init__(self, sheets: list[Sheet], findings: Findings) -> None:
        self._sheets: dict[str, Sheet] = {}
        self._findings = findings
        if len(sheets) == 1 and sheets[0].file == "":
            self._take_the_lone_file(sheets[0])
            return
        unknown = []
        for sheet in sheets:
            table = table_named(sheet.name)
            if table is None:
                unknown += [sheet] if sheet.rows else []
            elif table != "prose" and (rival := self._sheets.get(table)):
                if sheet.rows:
                    names = {"other": rival.title, "table": _title(table)}
                    findings.error(sheet.label, say("sheet-table-twice", **names))
            elif sheet.rows or (sheet.is_text and table in (EMPLOYEES.key, TASKS.key)):
                self._sheets[table] = sheet
        self._recognise(TASKS, unknown, lambda sheet: _has(sheet, TASKS, "id", "duration"))
        self._recognise(EMPLOYEES, unknown, _holds_employees)
        self._recognise(TASKS, unknown, _holds_jobs)
        # Some products call their jobs appointments, a schedule or routes.
        for layout in (PLAN, APPOINTMENTS):
            if not self.sheet(TASKS) and (named := self.sheet(layout)) and _holds_jobs(named):
                self._sheets[TASKS.key] = self._sheets.pop(layout.key)
        self._recognise(TASKS, unknown, lambda sheet: len(unknown) == 1 and _has(sheet, TASKS))
        if self.sheet(TASKS) is None:
            found = listed(sheet.name for sheet in sheets)
            findings.error("", say("sheet-no-tasks", table=TASKS.title, names=found))
        for sheet in unknown:
            self._report(sheet)

    def sheet(self, layout: Layout, ending: str = "") -> Sheet | None:
        return self._sheets.get(layout.key + ending)

    def endings_of(self, layout: Layout) -> list[str]:
        """The numbers under which a matrix comes again for a profile, as " 2"."""
        return [key.removeprefix(layout.key) for key in self._sheets if f"{layout.key} " in key]

    def _take_the_lone_file(self, sheet: Sheet) -> None:
        is_ours = _has(sheet, PLAN, "performed") or _has(sheet, PLAN, "activity", "id", "name")
        if _has(sheet, PLAN, *PLAN.required) and (is_ours or not _holds_jobs(sheet)):
            if not _has(sheet, TASKS, "duration") and not _has(sheet, TASKS, "customer"):
                self._findings.refuse(say("file-is-plan"))
        elif not _holds_jobs(sheet) and table_named(sheet.name) not in (None, TASKS.key, PLAN.key):
            self._findings.refuse(say("sheet-one-of-a-folder"))
        self._sheets[TASKS.key] = sheet

    def _recognise(
        self, layout: Layout, unknown: list[Sheet], fits: Callable[[Sheet], bool]
    ) -> None:
        fitting = [] if self.sheet(layout) else list(filter(fits, unknown))
        if len(fitting) == 1:
            self._sheets[layout.key] = fitting[0]
            unknown.remove(fitting[0])

    def _report(self, sheet: Sheet) -> None:
        known = meanings("tables")
        absent = [key for key, table in known.items() if table not in (*self._sheets, "prose")]
        if guess := nearest(key_of(sheet.name), absent, _LIKE_A_TYPO):
            meant = quoted(_title(known[guess]))
            self._findings.error(sheet.label, say("sheet-name-typo", meant=meant))
        else:
            self._findings.warn(say("sheet-unread", sheet=sheet.title))


def _title(table: str) -> str:
    key, gap, number = table.partition(" ")
    return written(key, "tables") + gap + number


def table_named(name: str) -> str | None:
    """Exports put the workbook's name first, as in `Tuesday - Tasks`."""
    known = meanings("tables")
    for ending in (name, *(name[gap.end() :] for gap in re.finditer("[-_]", name))):
        if table := known.get(key_of(ending)):
            return table
        if (match := _NUMBERED.fullmatch(key_of(ending))) and known.get(match[1]) in MATRICES:
            return f"{known[match[1]]} {match[2]}"
    return None


def _has(sheet: Sheet, layout: Layout, *fields: str) -> bool:
    header = find_header(sheet, layout)
    return header is not None and header.has(*fields)


def _holds_jobs(sheet: Sheet) -> bool:
    header = find_header(sheet, TASKS)
    if header is None or not header.has_any(*_PLACE):
        return False
    is_timed = header.has_any("bare_start", "booked_start", "booked_hours", "date")
    is_booked = is_timed and header.has("employee") and header.has_any("id", "customer")
    return header.has("duration") or is_booked


def _holds_employees(sheet: Sheet) -> bool:
    """Absences have names and times too, but they have no home or skill."""
    header = find_header(sheet, EMPLOYEES)
    if header is None or not header.has("name") or _holds_jobs(sheet):
        return False
    return (
        header.has_any(*_PLACE, "skill")
        and not _has(sheet, TASKS, "customer")
        and (
            header.has("start", "end")
            or header.has_any("hours", "skill")
            or _has(sheet, TASKS, "employee")
        )
    )


def plan_sheet(sheets: list[Sheet], findings: Findings) -> Sheet:
    """The plan among the sheets of a file that was named as the plan."""
    filled = [sheet for sheet in sheets if sheet.rows]
    fitting = [sheet for sheet in filled if table_named(sheet.name) == PLAN.key] or filled
    if len(fitting) > 1:
        fitting = [sheet for sheet in fitting if _has(sheet, PLAN, *PLAN.required)]
    if len(fitting) != 1:
        findings.refuse(say("sheet-no-plan"))
    return fitting[0]
