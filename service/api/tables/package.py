"""The parts of an XLSX package (ECMA-376) that give a cell its meaning: the list of sheets, the texts and the formats.

Nothing else is parsed, so no oddity in a font, a fill, a print title or a property can refuse a workbook.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring, iterparse
from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_TEXT, _RUN = f"{MAIN}t", f"{MAIN}r"
_RELATION_ID = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_YES = ("1", "true")
_EASTERN_DATES = (*range(27, 37), *range(50, 59))
"""Built-in formats whose text depends on the language."""


class SheetPart(NamedTuple):
    name: str
    part: str
    is_visible: bool


class Package:
    """An archive from `plain_archive`. A part that is missing or broken raises what `zipfile` or the parser raises."""

    def __init__(self, archive: io.BytesIO) -> None:
        self._archive = zipfile.ZipFile(archive)
        self._names = {name.lower(): name for name in self._archive.namelist()}
        main = next((part for kind, part in self._relations("").values() if kind == "officeDocument"), None)
        book = fromstring(self.read(main := main or "xl/workbook.xml"))
        if book.tag != f"{MAIN}workbook":
            raise ValueError("Another kind of document")
        relations = self._relations(main)
        self._parts = dict(relations.values())
        self.sheets = [
            SheetPart(unescaped(sheet.attrib["name"]), part, sheet.get("state", "visible") == "visible")
            for sheet in book.iterfind(f"{MAIN}sheets/{MAIN}sheet")
            for kind, part in [relations.get(sheet.get(_RELATION_ID, ""), ("", ""))]
            if kind == "worksheet"
        ]
        self.epoch = CALENDAR_MAC_1904 if _is_set(book, "workbookPr", "date1904") else CALENDAR_WINDOWS_1900
        self.was_never_calculated = _is_set(book, "calcPr", "fullCalcOnLoad")
        """A program that writes formulas and cannot work them out says so, and stores 0 or nothing as their values."""
        self.was_calculated = "calcChain" in self._parts and not self.was_never_calculated
        """Excel saves the order in which it calculated."""

    def read(self, part: str) -> bytes:
        return self._archive.read(self._names[part.lower()])

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        if (listing := posixpath.join(folder, "_rels", f"{name}.rels")).lower() not in self._names:
            return {}
        found = {}
        for relation in fromstring(self.read(listing)):
            kind = relation.get("Type", "").rpartition("/")[2]
            target = posixpath.normpath(posixpath.join("/", folder, relation.get("Target", ""))).lstrip("/")
            if kind == "calcChain" or target.lower() in self._names:
                found[relation.get("Id", "")] = kind, target
        return found

    def _of_kind(self, kind: str) -> bytes:
        """Some programs leave out the relation to a part that has its usual name."""
        part = self._parts.get(kind, f"xl/{kind}.xml")
        return self.read(part) if part.lower() in self._names else b""

    @cached_property
    def shared_markup(self) -> bytes:
        return self._of_kind("sharedStrings")

    @cached_property
    def shared_texts(self) -> list[str]:
        return [text_in(item) for item in elements(self.shared_markup, "si")] if self.shared_markup else []

    @cached_property
    def number_formats(self) -> list[str]:
        """That of each cell style."""
        if not (markup := self._of_kind("styles")):
            return []
        styles = fromstring(markup)
        codes = dict.fromkeys(_EASTERN_DATES, "yyyy-mm-dd") | BUILTIN_FORMATS
        for own in styles.iterfind(f"{MAIN}numFmts/{MAIN}numFmt"):
            codes[int(own.attrib["numFmtId"])] = unescaped(own.get("formatCode", ""))[:255]
        return [codes.get(int(each.get("numFmtId", 0)), "") for each in styles.iterfind(f"{MAIN}cellXfs/{MAIN}xf")]


def _is_set(book: Element, tag: str, flag: str) -> bool:
    return any(element.get(flag) in _YES for element in book.iterfind(MAIN + tag))


def elements(markup: bytes, name: str) -> Iterator[Element]:
    """Each element of that name, which is emptied once the next is asked for."""
    tag = MAIN + name
    for _, element in iterparse(io.BytesIO(markup)):
        if element.tag == tag:
            yield element
            element.clear()


def text_in(item: Element) -> str:
    """Of a shared or an inline text, with all its runs and without its guide to pronunciation."""
    runs = (run.findtext(_TEXT, "") for run in item.findall(_RUN))
    return unescaped(item.findtext(_TEXT, "") + "".join(runs))


def unescaped(text: str) -> str:
    r"""With each character that XML cannot hold put back.

    >>> unescaped("load_x000D_"), unescaped("_x005F_x000D_")
    ('load\r', '_x000D_')
    """
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
