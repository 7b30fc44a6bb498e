"""Rows written as CSV or as a workbook, with every name kept as plain text."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.names import printable, quoted
from wsrp_engine.model.clock import DAY_END, clock, seconds

# A timedelta is a time of day, since `datetime.time` cannot hold 24:00.
Rows = Sequence[Sequence[object]]

# Text that already looks guarded is guarded again, so that reading removes exactly one mark.
FORMULA = re.compile(r"'*[=+\-@]")
_MINUTE = timedelta(minutes=1)
_LONGEST_CELL = 32_767


def time_cell(minutes: float) -> timedelta:
    return timedelta(seconds=seconds(minutes))


def csv_text(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """CSV in which no text can act as a formula or as a terminal code. None is an empty cell."""
    return delimited_text([header, *rows], ",")


def delimited_text(rows: Rows, separator: str) -> str:
    import csv

    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator="\n")
    writer.writerows(map(_guarded, row) for row in rows)
    return text.getvalue()


def _guarded(value: object) -> object:
    if value is None or isinstance(value, int | float):
        return value
    if isinstance(value, timedelta):
        return clock(value / _MINUTE)
    text = printable(str(value))
    return f"'{text}" if FORMULA.match(text) else text


def workbook_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """An xlsx file. The first row of each sheet is its header."""
    import xlsxwriter

    data = io.BytesIO()
    book = xlsxwriter.Workbook(data, {"in_memory": True})
    bold = book.add_format({"bold": True, "bottom": 1})
    as_time = book.add_format({"num_format": "[hh]:mm"})
    to_the_second = book.add_format({"num_format": "[hh]:mm:ss"})
    for name, rows in sheets.items():
        sheet = book.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                if isinstance(value, timedelta):
                    shape = to_the_second if value % _MINUTE else as_time
                    sheet.write_number(row, column, value / _MINUTE / DAY_END, shape)
                # A workbook keeps 16 digits of a number, and all of a text.
                elif isinstance(value, int | float) and float(f"{value:.16G}") == value:
                    sheet.write_number(row, column, value)
                elif value is not None:
                    sheet.write_string(row, column, _plain(value), None if row else bold)
        sheet.autofit()
    book.close()
    return data.getvalue()


def _plain(value: object) -> str:
    text = printable(str(value))
    if len(text) > _LONGEST_CELL:
        raise InputError(say("sheet-cell-full", value=quoted(text), most=_LONGEST_CELL))
    # XlsxWriter would copy a text of this shape into the file as XML.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
