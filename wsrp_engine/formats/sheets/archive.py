"""The zip file behind an xlsx or ods workbook, looked over before calamine opens it.

Calamine lays each sheet out as a full rectangle, so a tiny file can ask for gigabytes. It also
gives an error such as #N/A as an empty cell, which would read as "no skill" or "open all day".
"""

import html
import io
import re
import zipfile

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.limits import MAX_SHEET_CELLS, MAX_UNPACKED_BYTES, MEGABYTE
from wsrp_engine.formats.sheets.cells import UNCALCULATED
from wsrp_engine.formats.sheets.markup import (
    hidden_rows,
    ods_with_units,
    units_of_styles,
    with_units,
)

# The numbers of the rows that each sheet hides, by its name.
Hidden = dict[str, frozenset[int]]

_XLSX_CELL = re.compile(
    rb'<(?:\w+:)?c [^<>]{0,200}?\br="([A-Z]{1,7})([0-9]{1,10})"[^<>]{0,200}(?<!/)>'
)
_XLSX_SHARED_TEXT = re.compile(rb' t="s"[^<>]{0,200}><(?:\w+:)?v>([0-9]{1,10})<')
_XLSX_TEXT_END = re.compile(rb"</(?:\w+:)?si>")
_XLSX_ERROR = re.compile(rb'(<(?:\w+:)?c [^<>]{0,200}?)\bt="e"')
_FORMULA_CELL = rb'<c (r="\w+")(?![^<>]{0,200}t="str")[^<>]{0,200}><f[^<>]{0,200}(?:/>|>[^<]*</f>)'
_XLSX_UNCALCULATED = re.compile(_FORMULA_CELL + rb"(?:<v ?/>|<v></v>)?</c>")
# A library that cannot calculate stores 0, and asks the spreadsheet to calculate on opening.
_XLSX_PLACEHOLDER = re.compile(_FORMULA_CELL + rb"<v>0</v></c>")
_XLSX_CALCULATES_ON_OPENING = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
# Without these two attributes, a cell is read by the text that it shows.
_ODS_ERROR = re.compile(rb'office:string-value=""|calcext:value-type="error"')
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)[ />]")
_ODS_REPEATS = re.compile(rb'-repeated="([0-9]{1,18})"')
_ODS_NAME = re.compile(rb'table:name="([^"]*)"')
_ODS_HIDDEN = re.compile(rb'table:visibility="(?:filter|collapse)"')
_ODS_MERGED_DOWN = re.compile(rb'number-rows-spanned="(?!1")')


def vetted(data: bytes, findings: Findings) -> tuple[bytes, Hidden]:
    """The same workbook with its errors and units turned to text. Refuses one beyond the limits."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # `zipfile` reads no more than an entry declares, and fails if there was more.
        _require_size(sum(entry.file_size for entry in archive.infolist()), findings)
        parts = {}
        for entry in archive.infolist():
            with archive.open(entry) as part:
                parts[entry.filename] = part.read(entry.file_size)
    hidden = hidden_rows(parts)
    if "content.xml" in parts:
        parts["content.xml"], hidden = _vetted_ods(parts["content.xml"], findings)
    units = units_of_styles(parts.get("xl/styles.xml", b""))
    is_stale = bool(_XLSX_CALCULATES_ON_OPENING.search(parts.get("xl/workbook.xml", b"")))
    shared = b"".join(xml for name, xml in parts.items() if "sharedstrings" in name.lower())
    text_sizes = [len(text) for text in _XLSX_TEXT_END.split(shared)]
    text_size = 0
    for name, xml in parts.items():
        if b"sheetData" in xml:
            used = (int(cell[1]) for cell in _XLSX_SHARED_TEXT.finditer(xml))
            text_size += sum(text_sizes[index] for index in used if index < len(text_sizes))
            parts[name] = with_units(_vetted_xlsx_sheet(xml, is_stale, findings), units)
    _require_size(text_size, findings)
    repacked = io.BytesIO()
    with zipfile.ZipFile(repacked, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml)
    return repacked.getvalue(), hidden


def _vetted_xlsx_sheet(xml: bytes, is_stale: bool, findings: Findings) -> bytes:
    last_row, columns = 0, set()
    for cell in _XLSX_CELL.finditer(xml):
        columns.add(cell[1])
        last_row = max(last_row, int(cell[2]))
    _require_cells(last_row, max(map(_column_number, columns), default=0), findings)
    if b't="e"' in xml:
        xml = _XLSX_ERROR.sub(rb'\1t="str"', xml)
    if b"<f" in xml:
        marked = rb'<c \1 t="str"><v>%b</v></c>' % UNCALCULATED.encode()
        xml = _XLSX_UNCALCULATED.sub(marked, xml)
        xml = _XLSX_PLACEHOLDER.sub(marked, xml) if is_stale else xml
    return xml


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("@")) * 26**power for power, letter in enumerate(reversed(letters)))


def _vetted_ods(xml: bytes, findings: Findings) -> tuple[bytes, Hidden]:
    """An ods file says "this cell, n times" and "this row, n times"."""
    row = column = last_column = size = 0
    row_repeats, is_hidden = 1, False
    hidden: dict[str, set[int]] = {}
    own: set[int] = set()
    pieces = _ODS_PART.split(xml)
    for kind, rest in zip(pieces[1::2], pieces[2::2], strict=True):
        attributes = rest.partition(b">")[0]
        repeats = int(match[1]) if (match := _ODS_REPEATS.search(attributes)) else 1
        if kind == b"table":
            row = last_column = 0
            name = _ODS_NAME.search(attributes)
            own = hidden.setdefault(html.unescape(name[1].decode()) if name else "", set())
        elif kind == b"table-row":
            row, column, row_repeats = row + repeats, 0, repeats
            is_hidden = bool(_ODS_HIDDEN.search(attributes))
        else:
            column += repeats
            if b"value" in attributes:
                last_column = max(last_column, column)
                size += len(rest) * repeats * row_repeats
                _require_cells(row, last_column, findings)
                if is_hidden:
                    own.update(range(row - row_repeats + 1, row + 1))
                    is_hidden = False
    _require_size(size, findings)
    if _ODS_MERGED_DOWN.search(xml):
        findings.warn(say("sheet-ods-merged"))
    return ods_with_units(_ODS_ERROR.sub(b"", xml)), {k: frozenset(v) for k, v in hidden.items()}


def _require_size(size: int, findings: Findings) -> None:
    if size > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES // MEGABYTE
        findings.refuse(say("sheet-unpacks", size=size // MEGABYTE, most=limit))


def _require_cells(rows: int, columns: int, findings: Findings) -> None:
    if rows * columns > MAX_SHEET_CELLS:
        findings.refuse(say("sheet-spans", rows=rows, columns=columns, most=MAX_SHEET_CELLS))
