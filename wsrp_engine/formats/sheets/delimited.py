"""CSV and its relatives as a sheet: the separator is found, and quoting is held to."""

import csv
import io
import re
from itertools import islice

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.limits import MAX_SHEET_CELLS, MAX_SHEET_ROWS
from wsrp_engine.formats.sheets.columns import is_any_header
from wsrp_engine.formats.sheets.output import FORMULA
from wsrp_engine.formats.sheets.sheet import Sheet, is_filled

# On a tie the earlier wins: a comma may be a decimal mark, the others never are.
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[^\w\r\n]*(?:\r\n|\r|\n)', re.IGNORECASE)
_SPACE_AFTER_QUOTE = r'(?<=[^"{0}\n\r])" +(?=[{0}\r\n]|\Z)'
_SAMPLE_LINES = 30
_SAMPLE_WIDTH = 2000


def delimited_sheet(text: str, name: str, file: str, findings: Findings) -> Sheet:
    declared = _DECLARED.match(text)
    text = text[declared.end() :] if declared else text
    separator = declared[1] if declared else _separator(text)
    lines = max(text.count("\n"), text.count("\r"))
    if lines > MAX_SHEET_ROWS or text.count(separator) > MAX_SHEET_CELLS:
        findings.refuse(say("sheet-csv-large", rows=MAX_SHEET_ROWS, most=MAX_SHEET_CELLS))
    # Strict reading catches a quote that is never closed, but would refuse `"a" ,b` too.
    text = re.sub(_SPACE_AFTER_QUOTE.format(re.escape(separator)), '"', text)
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    rows = []
    number = 0
    guarded = "'" in text
    try:
        for number, cells in enumerate(reader, start=1):
            if is_filled(cells):
                rows.append((number, list(map(_unguarded, cells)) if guarded else cells))
    except (csv.Error, ValueError):
        findings.refuse(say("sheet-csv-quote", row=number + 1))
    abrupt = not text.endswith(("\n", "\r"))
    return Sheet(name, rows, file, ends_abruptly=abrupt)


def _separator(text: str) -> str:
    """The one that shows the most known headers; or, as in a matrix, the most even rows.

    `csv.Sniffer` goes by frequency alone, which titles and decimal commas mislead.
    """
    filled = (line[:_SAMPLE_WIDTH] for line in io.StringIO(text, newline=None) if line.strip())
    lines = list(islice(filled, _SAMPLE_LINES))

    def score(separator: str) -> tuple[int, int]:
        rows = [line.split(separator) for line in lines if separator in line]
        known = max((sum(map(is_any_header, row)) for row in rows), default=0)
        return known if known > 1 else 0, len(rows)

    return max(_SEPARATORS, key=score)


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and FORMULA.match(cell) else cell
