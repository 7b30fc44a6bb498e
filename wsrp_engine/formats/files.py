"""Bytes to and from the disk, and text out of bytes."""

import codecs
import re
import secrets
import shutil
from pathlib import Path

from wsrp_engine.errors import InputError
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.limits import MAX_FILE_BYTES, MEGABYTE
from wsrp_engine.formats.names import printable, quoted

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_END_OF_FILE_MARK = "\x1a"


def read_bytes(path: Path, findings: Findings) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        findings.refuse(f"it cannot be read: {cause_of(error)}")
    if len(data) > MAX_FILE_BYTES:
        findings.refuse(f"the file is larger than the limit of {MAX_FILE_BYTES // MEGABYTE} MB")
    return data


def decode(data: bytes, findings: Findings) -> str:
    encoding = _unicode_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or (
            error.reason == "unexpected end of data" and not data[: error.start].isascii()
        ):
            findings.refuse(f"the text is damaged or cut off at byte {error.start}")
        text = _windows_text(data, findings)
    if "\0" in text:
        findings.refuse("this is not JSON, a workbook (xlsx, xls, ods) or a text table")
    return text.lstrip("\ufeff").rstrip(_END_OF_FILE_MARK)


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows itself by a zero byte beside every digit and separator.
    start = data[:1000]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return encoding
    return None


def _windows_text(data: bytes, findings: Findings) -> str:
    """A file does not say which code page it is in, so the user is shown a word to judge by."""
    text = data.decode("cp1252", errors="replace")
    accent = re.search(r"[^\0-\x7f]", text)
    assert accent is not None
    before = re.split(r"\W", text[max(0, accent.start() - 20) : accent.start()])[-1]
    after = re.split(r"\W", text[accent.end() : accent.end() + 20])[0]
    findings.warn(
        f"the text is not UTF-8, so it was read as Western European (Windows-1252). If "
        f"{quoted(before + accent[0] + after)} is misspelt, save the file as UTF-8."
    )
    return text


def write_atomically(path: Path, data: bytes) -> None:
    """Leave either the whole new file, or what was there before."""
    try:
        target = path.resolve()
        draft = target.with_name(f".{secrets.token_hex(8)}.tmp")
        try:
            draft.write_bytes(data)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except (OSError, ValueError, RuntimeError) as error:
        raise InputError(
            f"{printable(str(path))}: it cannot be written: {cause_of(error)}"
        ) from error


def cause_of(error: BaseException) -> str:
    return printable(str(getattr(error, "strerror", None) or error)[:200])
