"""Rows written as CSV or as a workbook, with every name kept as plain text."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta

from wsrp_engine.formats.names import printable
from wsrp_engine.model.clock import DAY_END, clock

# A timedelta is a time of day, since `datetime.time` cannot hold 24:00.
Rows = Sequence[Sequence[object]]

# Text that already looks guarded is guarded again, so that reading removes exactly one mark.
FORMULA = re.compile(r"'*[=+\-@]")
_MINUTE = timedelta(minutes=1)


def time_cells(*minutes: int) -> list[timedelta]:
    return [minute * _MINUTE for minute in minutes]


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
        return clock(value // _MINUTE)
    text = printable(str(value))
    return f"'{text}" if FORMULA.match(text) else text


def workbook_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """An xlsx file. The first row of each sheet is its header."""
    import xlsxwriter

    data = io.BytesIO()
    book = xlsxwriter.Workbook(data, {"in_memory": True})
    bold = book.add_format({"bold": True, "bottom": 1})
    as_time = book.add_format({"num_format": "[hh]:mm"})
    for name, rows in sheets.items():
        sheet = book.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                if isinstance(value, timedelta):
                    sheet.write_number(row, column, value / _MINUTE / DAY_END, as_time)
                elif isinstance(value, int | float):
                    sheet.write_number(row, column, value)
                elif value is not None:
                    sheet.write_string(row, column, _plain(value), None if row else bold)
        sheet.autofit()
    book.close()
    return data.getvalue()


def _plain(value: object) -> str:
    text = printable(str(value))
    # XlsxWriter would copy a text of this shape into the file as XML.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
