"""What a workbook shows and calamine does not tell: units in number formats, and hidden rows."""

import html
import re

from wsrp_engine.formats.sheets.units import is_any_unit

_TAG = rb"<(?:\w+:)?%b\b([^<>]{0,2000})>"
_ATTRIBUTE = re.compile(rb'(?:\w+:)?(\w+)="([^"]*)"')
_CELL_STYLES = re.compile(rb"<(?:\w+:)?cellXfs\b(.*?)</(?:\w+:)?cellXfs>", re.DOTALL)
# Digits, and then only literal text: 0.0 "h" or 0\ \h.
_NUMBER_THEN_TEXT = re.compile(r'(?:General|[#0][#0.,]*)((?:"[^"]*"|\\.| )+)(?:;.*)?')
_STYLED_NUMBER = re.compile(
    rb'<c (r="\w+") s="([0-9]+)"(?: t="n")?>(?:<f[^<>]{0,200}(?:/>|>[^<]*</f>))?<v>([^<]+)</v></c>'
)
_HIDDEN_ROW = re.compile(
    rb'<(?:\w+:)?row (?=[^<>]{0,400}\bhidden="(?:1|true)")[^<>]{0,400}?\br="([0-9]{1,10})"'
)
_ODS_NUMBER = re.compile(
    rb'office:value-type="float" office:value="([^"]{1,40})"[^<>]{0,200}>\s*'
    rb"<text:p>[-0-9., ]{1,40}([^<0-9]{1,12})</text:p>"
)


def _elements(xml: bytes, tag: bytes) -> list[dict[str, str]]:
    return [
        {key.decode(): html.unescape(value.decode()) for key, value in _ATTRIBUTE.findall(found)}
        for found in re.findall(_TAG % tag, xml)
    ]


def units_of_styles(styles: bytes) -> dict[bytes, bytes]:
    """The unit that each style of an xlsx file shows after a number, by the style's index."""
    units = {}
    for found in _elements(styles, b"numFmt"):
        if match := _NUMBER_THEN_TEXT.fullmatch(found.get("formatCode", "")):
            text = re.sub(r'["\\]', "", match[1]).strip()
            if is_any_unit(text):
                units[found.get("numFmtId")] = html.escape(text).encode()
    listing = _CELL_STYLES.search(styles) if units else None
    formats = [style.get("numFmtId") for style in _elements(listing[1], b"xf")] if listing else []
    return {b"%d" % index: units[key] for index, key in enumerate(formats) if key in units}


def with_units(sheet: bytes, units: dict[bytes, bytes]) -> bytes:
    """A number that is shown as `2 h` becomes that text."""

    def shown(cell: re.Match[bytes]) -> bytes:
        if cell[2] not in units:
            return cell[0]
        return b'<c %b t="str"><v>%b %b</v></c>' % (cell[1], cell[3], units[cell[2]])

    return _STYLED_NUMBER.sub(shown, sheet) if units else sheet


def ods_with_units(content: bytes) -> bytes:
    def shown(cell: re.Match[bytes]) -> bytes:
        if not is_any_unit(cell[2].decode(errors="replace")):
            return cell[0]
        return b'office:value-type="string"><text:p>%b %b</text:p>' % (cell[1], cell[2].strip())

    return _ODS_NUMBER.sub(shown, content)


def hidden_rows(parts: dict[str, bytes]) -> dict[str, frozenset[int]]:
    """Those of an xlsx file, by the name of their sheet."""
    links = _elements(parts.get("xl/_rels/workbook.xml.rels", b""), b"Relationship")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    hidden = {}
    for sheet in _elements(parts.get("xl/workbook.xml", b""), b"sheet"):
        target = targets.get(sheet.get("id"), "")
        xml = parts.get(target[1:] if target.startswith("/") else f"xl/{target}", b"")
        if b'hidden="' in xml:
            hidden[sheet.get("name", "")] = frozenset(map(int, _HIDDEN_ROW.findall(xml)))
    return hidden
