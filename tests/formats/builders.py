"""One small day in tables and in JSON, and ways to save it as people do."""

import json
import zipfile
from datetime import date, time, timedelta
from xml.sax.saxutils import escape

import pytest
import xlsxwriter

from wsrp_engine.errors import InputError
from wsrp_engine.formats import load
from wsrp_engine.model.day import Day

EMPLOYEES = """\
Name,Latitude,Longitude,Skill,Level,Shift start,Shift end
Zoé,47.72,16.19,plumbing,2,08:00,18:00
Bruno,47.5,-1.25,heating,1,09:30,17:00
"""
TASKS = """\
Task,Latitude,Longitude,Duration,Skill,Level,Opens,Closes
T1,47.8,16.1,40,plumbing,1,08:30,12:00
T2,47.6,-1.5,90,heating,1,13:00,18:00
"""


def day_document():
    return {
        "employees": [
            {"name": "Zoé", "home": [47.72, 16.19], "shift": ["08:00", "18:00"]}
            | {"skills": {"plumbing": 2}},
            {"name": "Bruno", "home": [47.5, -1.25], "shift": ["09:30", "17:00"]}
            | {"skills": {"heating": 1}},
        ],
        "tasks": [
            {"id": "T1", "place": [47.8, 16.1], "duration": 40, "needs": {"plumbing": 1}}
            | {"windows": [["08:30", "12:00"]]},
            {"id": "T2", "place": [47.6, -1.5], "duration": 90, "needs": {"heating": 1}}
            | {"windows": [["13:00", "18:00"]]},
        ],
    }


def facts(day):
    return day.model_dump(exclude={"name"})


CLEAN = facts(Day.model_validate(day_document()))


def grid(text):
    return [line.split(",") for line in text.splitlines()]


def save(path, content):
    if isinstance(content, dict):
        content = json.dumps(content)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def save_folder(tmp_path, **tables):
    """The clean day, with these tables added or replaced. None leaves one out."""
    folder = tmp_path / "day"
    folder.mkdir()
    for name, content in ({"employees": EMPLOYEES, "tasks": TASKS} | tables).items():
        if content is not None:
            save(folder / f"{name}.csv", content)
    return folder


def save_xlsx(path, sheets, then=None):
    with xlsxwriter.Workbook(path) as book:
        formats = {time: "hh:mm", timedelta: "[h]:mm"}
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    if isinstance(cell, date | time | timedelta):
                        shape = formats.get(type(cell), "yyyy-mm-dd hh:mm")
                        sheet.write(row, column, cell, book.add_format({"num_format": shape}))
                    else:
                        sheet.write(row, column, cell)
        if then:
            then(book)
    return path


def save_ods(path, sheets, hide=None):
    """A cell that starts with `<` is its own XML. A row that starts with `hide` is hidden."""

    def cell(text):
        plain = f'<table:table-cell office:value-type="string"><text:p>{escape(text)}</text:p>'
        return text if text.startswith("<") else f"{plain}</table:table-cell>"

    def line(row):
        visibility = ' table:visibility="filter"' if row[0] == hide else ""
        return f"<table:table-row{visibility}>{''.join(map(cell, row))}</table:table-row>"

    def table(name, rows):
        lines = map(line, rows)
        return f'<table:table table:name="{name}">{"".join(lines)}</table:table>'

    tables = "".join(table(name, rows) for name, rows in sheets.items())
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f"<office:spreadsheet>{tables}</office:spreadsheet>")
    return path


def refusal(*files, **options):
    with pytest.raises(InputError) as caught:
        load(*files, **options)
    return str(caught.value)


def said(loaded):
    return "\n".join(loaded.warnings)
