"""Which sheet of a workbook, or file of a folder, holds which table."""

import re

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import nearest
from wsrp_engine.formats.sheets.columns import EMPLOYEES, LAYOUTS, PLAN, TASKS, Layout, key_of
from wsrp_engine.formats.sheets.header import find_header
from wsrp_engine.formats.sheets.sheet import Sheet

_BY_KEY = {key: layout for layout in LAYOUTS for key in layout.sheet_keys}
_PROSE = ("readme", "notes", "help", "instructions")
_LIKE_A_TYPO = 85


class Book:
    def __init__(self, sheets: list[Sheet], findings: Findings) -> None:
        self._sheets: dict[str, Sheet] = {}
        unknown = []
        for sheet in sheets:
            layout = layout_named(sheet.name)
            if layout is None:
                if sheet.rows and key_of(sheet.name) not in _PROSE:
                    unknown.append(sheet)
            elif rival := self.sheet(layout):
                if sheet.rows:
                    cause = f"{rival.label} holds the {layout.title} table too: remove one of them"
                    findings.error(sheet.label, cause)
            elif sheet.rows or (sheet.is_text and layout in (EMPLOYEES, TASKS)):
                self._sheets[layout.title] = sheet
        for layout, marks in ((TASKS, ("duration",)), (EMPLOYEES, ("start", "end", "skill"))):
            fitting = [sheet for sheet in unknown if has_columns(sheet, layout, *marks)]
            if self.sheet(layout) is None and len(fitting) == 1:
                self._sheets[layout.title] = fitting[0]
                unknown.remove(fitting[0])
        for sheet in unknown:
            self._report(sheet, findings)

    def sheet(self, layout: Layout) -> Sheet | None:
        return self._sheets.get(layout.title)

    def _report(self, sheet: Sheet, findings: Findings) -> None:
        absent = [key for key, layout in _BY_KEY.items() if self.sheet(layout) is None]
        if guess := nearest(key_of(sheet.name), absent, _LIKE_A_TYPO):
            findings.error(
                sheet.label,
                f"this name is not known. If it means '{_BY_KEY[guess].title}', write that; "
                "if not, give it a name that is less alike",
            )
        else:
            findings.warn(f"{sheet.title} is not read, since its name is none of the known tables")


def layout_named(name: str) -> Layout | None:
    """Exports put the workbook's name first, as in `Tuesday - Tasks`."""
    endings = [name, *(name[gap.end() :] for gap in re.finditer("[-_]", name))]
    return next((_BY_KEY[key] for key in map(key_of, endings) if key in _BY_KEY), None)


def has_columns(sheet: Sheet, layout: Layout, *fields: str) -> bool:
    header = find_header(sheet, layout)
    return header is not None and header.has(*layout.required, *fields)


def plan_sheet(sheets: list[Sheet], findings: Findings) -> Sheet:
    """The plan among the sheets of a file that was named as the plan."""
    filled = [sheet for sheet in sheets if sheet.rows]
    named = [sheet for sheet in filled if layout_named(sheet.name) is PLAN]
    fitting = named or (filled if len(filled) == 1 else [s for s in filled if has_columns(s, PLAN)])
    if len(fitting) != 1:
        findings.refuse("it needs exactly one table named Plan, with Employee, Task and Start")
    return fitting[0]
