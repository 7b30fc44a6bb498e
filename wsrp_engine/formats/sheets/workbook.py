"""An xlsx, xls or ods file as sheets, through python-calamine."""

import io
import re
from typing import TYPE_CHECKING, Any

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.files import COMPOUND_FILE, ZIP, cause_of
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.limits import MAX_SHEET_CELLS, MAX_SHEETS
from wsrp_engine.formats.sheets.archive import vetted
from wsrp_engine.formats.sheets.sheet import Sheet, is_filled

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
# The two records in which an xls file keeps an error: as a value, and as a formula's result.
_XLS_ERROR = re.compile(
    rb"\x05\x02\x08\x00.{7}\x01|\x06\x00.\x00.{6}\x02\x00.\x00\x00\x00\xff\xff", re.DOTALL
)


def workbook_sheets(data: bytes, findings: Findings) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    if data.startswith(COMPOUND_FILE):
        _vet_xls(data, findings)
    try:
        data, hidden = vetted(data, findings) if data.startswith(ZIP) else (data, {})
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = [s.name for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        if len(names) > MAX_SHEETS:
            findings.refuse(say("sheet-too-many", count=len(names), most=MAX_SHEETS))
        sheets, cells = [], 0
        for name in names:
            source = book.get_sheet_by_name(name)
            last_row, last_column = source.end or (0, 0)
            cells += (last_row + 1) * (last_column + 1)
            if cells > MAX_SHEET_CELLS:
                findings.refuse(say("sheet-too-many-cells", most=MAX_SHEET_CELLS))
            sheets.append(Sheet(name, _rows(source), hidden_rows=hidden.get(name, frozenset())))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # Damage surfaces as any of a dozen errors, among them a Rust panic, which is no Exception.
    except BaseException as error:  # noqa: BLE001
        findings.refuse(say("sheet-damaged", detail=cause_of(error)))
    return sheets


def _vet_xls(data: bytes, findings: Findings) -> None:
    if _ENCRYPTED in data:
        findings.refuse(say("sheet-password"))
    if _XLS_ERROR.search(data):
        findings.warn(say("sheet-xls-errors"))


def _rows(source: "CalamineSheet") -> list[tuple[int, list[Any]]]:
    grid = source.to_python(skip_empty_area=False)
    # A cell merged over several rows shows its value beside each of them.
    for (top, left), (bottom, _) in source.merged_cell_ranges or ():
        for cells in grid[top + 1 : bottom + 1]:
            if left < len(cells) and is_filled(cells):
                cells[left] = grid[top][left]
    return [(number, cells) for number, cells in enumerate(grid, start=1) if is_filled(cells)]
