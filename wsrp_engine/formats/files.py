"""Bytes to and from the disk, and text out of bytes."""

import codecs
import errno
import io
import re
from pathlib import Path

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.findings import Findings, located
from wsrp_engine.formats.limits import MAX_FILE_BYTES, MEGABYTE
from wsrp_engine.formats.names import printable, quoted

# How an xlsx or ods workbook begins, and how an xls one does.
ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_GZIP = b"\x1f\x8b"
# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_USUAL_FAILURES = ("ENOENT", "EACCES", "EISDIR", "ENOTDIR", "ENOSPC", "ECONNREFUSED")
_END_OF_FILE_MARK = "\x1a"
# No Western word has four accents in a row, and most Cyrillic, Greek or Asian ones would.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f\xa0]{4}")


def read_bytes(path: Path, findings: Findings) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        findings.refuse(say("file-unreadable", cause=cause_of(error)))
    if len(data) > MAX_FILE_BYTES:
        findings.refuse(say("file-large", size=MAX_FILE_BYTES // MEGABYTE))
    return data


def unzipped(data: bytes, findings: Findings) -> bytes:
    """What a gzip file holds. Any other is left as it is."""
    if not data.startswith(_GZIP):
        return data
    import gzip
    import zlib

    try:
        with gzip.open(io.BytesIO(data)) as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        findings.refuse(say("file-gzip-damaged", detail=cause_of(error)))
    if len(data) > MAX_FILE_BYTES:
        findings.refuse(say("file-gzip-large", size=MAX_FILE_BYTES // MEGABYTE))
    return data


def decode(data: bytes, findings: Findings) -> str:
    encoding = _unicode_encoding(data)
    is_guess = False
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or _is_mostly_utf8(data):
            line = data.count(b"\n", 0, error.start) + 1
            findings.refuse(say("file-text-damaged", line=line))
        text, is_guess = data.decode("cp1252", errors="replace"), True
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        findings.refuse(say("file-zero-byte", line=line))
    if is_guess:
        _report_code_page(text, findings)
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


def _is_mostly_utf8(data: bytes) -> bool:
    """Text in a code page hardly ever forms a valid UTF-8 letter by chance."""
    text = data.decode(errors="replace")
    damaged = text.count("\N{REPLACEMENT CHARACTER}")
    return len(text) - len(text.encode("ascii", errors="ignore")) >= 2 * damaged


def _report_code_page(text: str, findings: Findings) -> None:
    """A file does not say which code page it is in, so the user is shown a word to judge by."""
    if garble := _NOT_WESTERN.search(text):
        line = text.count("\n", 0, garble.start()) + 1
        findings.refuse(say("file-not-western", line=line))
    word = re.search(r"[A-Za-z]{0,20}[^\x00-\x7f]\w{0,20}", text)
    findings.warn(say("file-code-page", word=quoted(word and word[0])))


def write_atomically(path: Path, data: bytes) -> None:
    """Leave either the whole new file, or what was there before."""
    import secrets
    import shutil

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
        raise unwritable(path, error) from error


def unwritable(path: Path, error: BaseException) -> InputError:
    return InputError(located(printable(str(path)), say("file-unwritable", cause=cause_of(error))))


def cause_of(error: BaseException) -> str:
    if (code := errno.errorcode.get(getattr(error, "errno", 0), "")) in _USUAL_FAILURES:
        return say(f"file-{code.lower()}")
    return printable(str(getattr(error, "strerror", None) or error)[:200])
