"""Writes XLSX (ECMA-376, SpreadsheetML) in memory. Import this only when a workbook is asked for.

openpyxl writes each sheet through a temporary file, which fails on a full disk, and takes longer to write a row than
the service takes to read and calculate it.
"""

import io
import math
import re
import zipfile
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from functools import cache
from xml.sax.saxutils import escape, quoteattr

from openpyxl.utils.datetime import to_excel

from service.api.tables.sheet import Cell, Formatted, letter, text_of

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPED = re.compile(f"{_NOT_IN_XML.pattern}|_(?=x[0-9A-Fa-f]{{4}}_)")
_LONGEST_TEXT = 32_767
"""Excel's."""
_FIRST_OWN_FORMAT = 164
_TIMES = {datetime: "yyyy-mm-dd h:mm:ss", date: "yyyy-mm-dd", time: "h:mm:ss", timedelta: "[hh]:mm:ss"}

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_PARTS = {"workbook": "sheet.main", "worksheets/sheet1": "worksheet", "styles": "styles"}

_Styles = dict[tuple[str, bool], int]
"""The number of each pair of a number format and whether it is a heading's. 0 is the plain style."""


def write_workbook(rows: Iterable[list[Cell]], title: str, heading_row: int) -> bytes:
    """One sheet of values. Text stays text, even if it starts like a formula or an error."""
    name = re.sub(r"[\\*?:/\[\]]", " ", _NOT_IN_XML.sub("", title))[:31] or "Results"
    styles: _Styles = {("General", False): 0}
    sheet = f'<sheet name={quoteattr(name)} sheetId="1" r:id="rId1"/>'
    parts = {
        "[Content_Types].xml": _content_types(),
        "_rels/.rels": _relations(officeDocument="xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": _relations(worksheet="worksheets/sheet1.xml", styles="styles.xml"),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{sheet}</sheets></workbook>",
        "xl/worksheets/sheet1.xml": _sheet(rows, heading_row, styles),
        "xl/styles.xml": _style_sheet(styles),
    }
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for part, markup in parts.items():
            archive.writestr(part, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{markup}')
    return file.getvalue()


def _sheet(rows: Iterable[list[Cell]], heading_row: int, styles: _Styles) -> str:
    name_of, lines, widths = cache(letter), [], []
    for number, row in enumerate(rows, start=1):
        cells, is_heading = [], number == heading_row
        for place, value in enumerate(row):
            if is_heading:
                width = min(32, max(12, len(text_of(value)) + 3))
                widths.append(f'<col min="{place + 1}" max="{place + 1}" width="{width}" customWidth="1"/>')
            if value != "":
                is_plain = type(value) in (float, str, bool) and not is_heading
                styled = "" if is_plain else f' s="{styles.setdefault((_format(value), is_heading), len(styles))}"'
                cells.append(f'<c r="{name_of(place)}{number}"{styled}{_contents(value)}</c>')
        if cells:
            lines.append(f'<row r="{number}">{"".join(cells)}</row>')
    pane = f'<pane ySplit="{heading_row}" topLeftCell="A{heading_row + 1}" activePane="bottomLeft" state="frozen"/>'
    view = f'<sheetViews><sheetView workbookViewId="0">{pane if heading_row < 10 else ""}</sheetView></sheetViews>'
    columns = f"<cols>{''.join(widths)}</cols>" if widths else ""
    return f"<worksheet {_MAIN}>{view}{columns}<sheetData>{''.join(lines)}</sheetData></worksheet>"


def _format(value: Cell) -> str:
    if isinstance(value, Formatted):
        return value.number_format
    is_day = isinstance(value, datetime) and value.time() == time()
    return _TIMES.get(date if is_day else type(value), "General")


def _escaped(text: str) -> str:
    return _ESCAPED.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def _contents(value: Cell) -> str:
    """A cell's type and value, from within its opening tag."""
    if isinstance(value, bool):
        return f' t="b"><v>{value:d}</v>'
    if isinstance(value, float) and math.isfinite(value):
        return f"><v>{value!r}</v>"
    if isinstance(value, str | float):
        text = escape(_escaped(text_of(value)[:_LONGEST_TEXT]))
        return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'
    return f"><v>{to_excel(value)!r}</v>"  # type: ignore[no-untyped-call]


def _style_sheet(styles: _Styles) -> str:
    own = dict.fromkeys(code for code, _ in styles if code != "General")
    numbers = {code: number for number, code in enumerate(own, _FIRST_OWN_FORMAT)}
    formats = [f'<numFmt numFmtId="{n}" formatCode={quoteattr(_escaped(code))}/>' for code, n in numbers.items()]
    fonts = [f'<font>{weight}<sz val="11"/><name val="Calibri"/></font>' for weight in ("", "<b/>")]
    fills = [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")]
    cells = [
        f'<xf numFmtId="{numbers.get(code, 0)}" fontId="{is_heading:d}" fillId="0" borderId="0" xfId="0" '
        f'applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment wrapText="{is_heading:d}"/></xf>'
        for code, is_heading in styles
    ]
    lists = {
        "numFmts": formats,
        "fonts": fonts,
        "fills": fills,
        "borders": ["<border><left/><right/><top/><bottom/><diagonal/></border>"],
        "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
        "cellXfs": cells,
        "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    }
    markup = "".join(f'<{tag} count="{len(items)}">{"".join(items)}</{tag}>' for tag, items in lists.items() if items)
    return f"<styleSheet {_MAIN}>{markup}</styleSheet>"


def _relations(**targets: str) -> str:
    items = (
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets.items(), start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(items)}</Relationships>'


def _content_types() -> str:
    family = "application/vnd.openxmlformats"
    items = [
        f'<Default Extension="rels" ContentType="{family}-package.relationships+xml"/>',
        '<Default Extension="xml" ContentType="application/xml"/>',
        *(
            f'<Override PartName="/xl/{part}.xml" ContentType="{family}-officedocument.spreadsheetml.{kind}+xml"/>'
            for part, kind in _PARTS.items()
        ),
    ]
    return f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">{"".join(items)}</Types>'
