"""Unzips an XLSX file within bounds, before any of it is parsed."""

import io
import re
import zipfile
import zlib

from schemas import limits
from service.api.problems import ProblemError
from service.api.tables.sheet import not_a_table, too_many

_MOST_PARTS = 1_000
_MOST_ELEMENTS = 5 * limits.TABLE_CELLS // 2
"""In the sheets and their shared text. A cell takes two or three."""
_MOST_OTHER_ELEMENTS = 100_000
"""In styles, names and the like, which are parsed whole."""
_CELLS = re.compile(r"xl/(worksheets/[^/]+|sharedStrings)\.xml", re.IGNORECASE)
_UNUSED = re.compile(
    r"docProps/|customXml/|xl/(media|pivot|calcChain|externalLinks|comments|embeddings|printerSettings|theme/|drawings/"
    r"|charts/|tables/)"
)
_STRICT_NAMESPACES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
}
"""Excel's "Strict Open XML Spreadsheet" has the same cells under other names."""


def plain_archive(data: bytes) -> io.BytesIO:
    """The parts that hold the cells, in an archive with no compression, whose sizes are therefore true."""
    if data.count(b"PK\x01\x02") > _MOST_PARTS:
        raise not_a_table(f"it is a zip archive of over {_MOST_PARTS} files")
    plain = io.BytesIO()
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(plain, "w") as target:
            _copy(source, target)
    except (zlib.error, zipfile.BadZipFile, EOFError, ValueError, NotImplementedError, OverflowError):
        raise not_a_table("it is damaged or cut short") from None
    return plain


def _copy(source: zipfile.ZipFile, target: zipfile.ZipFile) -> None:
    if sum(member.file_size for member in source.infolist()) > limits.TABLE_UNZIPPED_BYTES:
        detail = f"Unzipped, the workbook is over {limits.TABLE_UNZIPPED_BYTES} bytes. Save the table's sheet alone."
        raise ProblemError.single(413, "too_large", detail)
    members = {member.filename: member for member in source.infolist()}
    if "content.xml" in members:
        raise not_a_table("it is an OpenDocument file")
    if "xl/workbook.bin" in members:
        raise not_a_table("it is a binary XLSB workbook")
    if "[Content_Types].xml" not in members:
        raise not_a_table("it is a zip archive, but no workbook")
    in_cells = elsewhere = 0
    for name, member in members.items():
        if _UNUSED.match(name) or not name.endswith((".xml", ".rels")):
            continue
        if member.flag_bits & 0x41 or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise not_a_table("it has a password or an unusual compression")
        with source.open(member) as stream:
            part = stream.read(member.file_size)  # Without a size, it would unzip all before it cut it to length.
        elements = part.count(b"<") - part.count(b"</")
        if _CELLS.fullmatch(name):
            in_cells += elements
        else:
            elsewhere += elements
        if in_cells > _MOST_ELEMENTS or sum(map(part.count, (b"<c ", b"<c>", b"<c/"))) > limits.TABLE_CELLS:
            raise too_many(f"{limits.TABLE_CELLS} cells, with the formatted empty ones and those of other sheets")
        if elsewhere > _MOST_OTHER_ELEMENTS:
            raise too_many(f"{_MOST_OTHER_ELEMENTS} styles and names")
        for strict, usual in _STRICT_NAMESPACES.items():
            part = part.replace(strict, usual)
        target.writestr(name, part)
