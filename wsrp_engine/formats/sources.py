"""A path opened by its content: a JSON document, sheets of cells, or a VRPLIB text."""

import re
from pathlib import Path
from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.files import COMPOUND_FILE, ZIP, cause_of, decode, read_bytes, unzipped
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.json_text import parse_json
from wsrp_engine.formats.limits import MAX_FILE_BYTES, MAX_SHEETS, MEGABYTE
from wsrp_engine.formats.sheets.sheet import Sheet

Content = dict[str, Any] | list[Sheet] | str

_TABLE_ENDINGS = (".csv", ".tsv", ".txt")
_STARTS_AS_JSON = re.compile(r"\s*\{")


def open_source(path: Path, findings: Findings) -> Content:
    try:
        if path.is_dir():
            return _folder_sheets(path, findings)
    except OSError as error:
        findings.refuse(say("file-unreadable", cause=cause_of(error)))
    data = unzipped(read_bytes(path, findings), findings)
    if data.startswith((ZIP, COMPOUND_FILE)):
        from wsrp_engine.formats.sheets.workbook import workbook_sheets

        return workbook_sheets(data, findings)
    text = decode(data, findings)
    if not text.strip():
        findings.refuse(say("file-empty"))
    if _STARTS_AS_JSON.match(text) or path.suffix.lower() == ".json":
        return parse_json(text, findings)
    from wsrp_engine.formats.sheets.delimited import delimited_sheet
    from wsrp_engine.formats.vrplib_files import is_vrplib_instance, is_vrplib_solution

    if is_vrplib_instance(text) or is_vrplib_solution(text):
        return text
    return [delimited_sheet(text, path.stem, "", findings)]


def table_files(folder: Path) -> list[Path]:
    # Names that start with a dot or a tilde are the lock files of a spreadsheet that is open.
    return sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() in _TABLE_ENDINGS and path.name[0] not in ".~" and path.is_file()
    )


def _folder_sheets(folder: Path, findings: Findings) -> list[Sheet]:
    from wsrp_engine.formats.sheets.delimited import delimited_sheet

    paths = table_files(folder)
    if not paths:
        findings.refuse(say("file-folder-empty"))
    if len(paths) > MAX_SHEETS or sum(path.stat().st_size for path in paths) > MAX_FILE_BYTES:
        findings.refuse(
            say("file-folder-large", tables=MAX_SHEETS, size=MAX_FILE_BYTES // MEGABYTE)
        )
    sheets = []
    for path in paths:
        own = findings.of_file(path)
        text = decode(read_bytes(path, own), own)
        sheets.append(delimited_sheet(text, path.stem, path.name, own))
    return sheets
