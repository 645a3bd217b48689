"""Reads and writes CSV, in any encoding and with any separator."""

import codecs
import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from schemas import limits
from schemas.complaints import shorten
from service.api.problems import ProblemError
from service.api.tables.sheet import MOST_SCANNED, TITLE_ROWS, Cell, Dialect, Sheet, not_a_table, text_of, too_many

WESTERN = ("cp1252", "latin-1")
"""What a file that is not Unicode is taken for. The second has a letter for every byte, so bytes go back as sent."""

_SEPARATORS = ",;\t|"
_RARE_SEPARATORS = ":~^ "
_SAMPLE = 2**16
_MARKED = ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_CODE_PAGE = re.compile(r"cp\d+|iso8859-\d+|mac-\w+|koi8-\w|shift_jis|euc_\w+|gb\w+|big5\w*|utf-(8|16|32)(-sig|-.e)?")
_DECLARATION = re.compile(r'"?sep=([^\w\r\n"])"?[,;\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_OTHER_FORMATS = (
    (rb"\xd0\xcf\x11\xe0", "it is an old XLS workbook, or one with a password"),
    (rb"%PDF", "it is a PDF document"),
    (rb"\x1f\x8b|7z\xbc\xaf|Rar!", "it is an archive"),
    (rb"(?i)\s*<(\?xml|!doctype|html|table)", "it is XML or a web page"),
    (rb'\s*(\[\s*)?\{\s*"', "it is JSON"),
    (rb"ISO-10303-21", "it is a STEP file"),
)
_LIKE_FORMULA = re.compile(r"[\t\r]|\s*[-=+@＝＋－＠]")
_SIGNED_NUMBER = re.compile(r"\s*[-+][0-9.,]*([eE][-+]?[0-9]+)?\s*")


def read_delimited(data: bytes, count_fields: Callable[[Sequence[Cell]], int], encoding: str = "") -> Sheet:
    """The separator is the one that gives a row in which `count_fields` finds the most headings.

    `csv.Sniffer` goes by how often a character comes, and so takes decimal commas for separators.
    """
    for pattern, cause in _OTHER_FORMATS:
        if re.match(pattern, data[:200]):
            raise not_a_table(cause)
    text, encoding = _decode(data, encoding)
    body = text.lstrip("\ufeff").rstrip("\x1a\0")
    preamble = "\ufeff" if text.startswith("\ufeff") else ""
    if "\0" in body:
        raise not_a_table("it is not text")
    if declared := _DECLARATION.match(body):
        separator, preamble, body = declared[1], f"{preamble}sep={declared[1]}", body[declared.end() :]
    else:
        separator = _find_separator(body.lstrip()[:_SAMPLE], count_fields)
    if body.count(separator) > MOST_SCANNED:
        raise too_many(f"{limits.TABLE_CELLS} cells")
    newline = found[0] if (found := re.search(r"\r\n|\r|\n", body)) else "\r\n"
    dialect = Dialect(separator, encoding, newline, preamble + (newline if declared else ""))
    return Sheet(dialect=dialect).fill(_rows(re.sub(r"\r\r\n", "\r\n", body), separator))


def _decode(data: bytes, declared: str) -> tuple[str, str]:
    """A byte-order mark decides; then the zero bytes of UTF-16; then UTF-8 if it fits; then the declared code page."""
    code_pages = (_code_page(declared),) if declared else WESTERN
    marked = next((name for name in _MARKED if data.startswith("\ufeff".encode(name))), None)
    if marked is None and b"\0" in data[:2]:
        marked = json.detect_encoding(data)
    for encoding in (marked,) if marked else ("utf-8", *code_pages):
        with suppress(UnicodeError):
            return data.decode(encoding), encoding
    detail = f"The text is not all {marked or declared}. Save it as CSV in UTF-8."
    raise ProblemError.single(400, "invalid_encoding", detail)


def _code_page(name: str) -> str:
    with suppress(LookupError, ValueError):
        if _CODE_PAGE.fullmatch(known := codecs.lookup(name).name):
            return known
    detail = f"'{shorten(name)}' is not a known encoding. Give one such as cp1251, cp850, mac-roman or shift_jis."
    raise ProblemError.single(422, "unknown_choice", detail, "/encoding")


def _reader(text: str, separator: str, strict: bool = False) -> Iterator[list[Any]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)


def _find_separator(sample: str, count_fields: Callable[[Sequence[Cell]], int]) -> str:
    def merit(separator: str) -> tuple[int, int]:
        rows = islice(filter(any, _reader(sample, separator)), TITLE_ROWS)
        return max(((count_fields(row), len(row)) for row in rows), default=(0, 0))

    for separators, least in ((_SEPARATORS, 1), (_RARE_SEPARATORS, 2)):
        merits = {separator: merit(separator) for separator in separators}
        best = max(merits, key=merits.__getitem__)
        fields, columns = merits[best]
        if fields >= least:
            # A single column has no separator, so a comma in it belongs to a number.
            return ";" if columns == 1 and re.search(r"(?m)^[^\"\n]*[0-9],[0-9]", sample) else best
    return max(_SEPARATORS, key=sample.count)


def _rows(text: str, separator: str) -> Iterator[list[Cell]]:
    """Strictly, since a quote that is left open swallows the rows after it. Spaces may follow a closing quote."""
    if separator != " ":
        text = re.sub(rf'" ++(?=[{re.escape(separator)}\r\n]|\Z)', '"', text)
    number = 1
    try:
        for row in _reader(text, separator, strict=True):
            yield row
            number += 1
    except csv.Error:
        detail = (
            f"Row {number} has a quote that is not closed at the end of its cell, or a cell that is far too long. "
            'Close the quote, and write a quote within quotes as "".'
        )
        raise ProblemError.single(400, "invalid_csv", detail, line=number) from None


def write_delimited(rows: Iterable[list[Cell]], dialect: Dialect, decimal_mark: str) -> bytes:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""

    def written(cell: Cell) -> str:
        if isinstance(cell, float):
            return text_of(cell).replace(".", decimal_mark)
        text = text_of(cell)
        return f"'{text}" if _LIKE_FORMULA.match(text) and not _SIGNED_NUMBER.fullmatch(text) else text

    # The writer quotes a line break only if it is part of its own line ending, so each row is ended here.
    line = io.StringIO(newline="")
    writer, lines = csv.writer(line, delimiter=dialect.separator), [dialect.preamble]
    for row in rows:
        line.seek(0)
        line.truncate()
        writer.writerow(map(written, row))
        lines.append(line.getvalue()[:-2] + dialect.newline)
    return "".join(lines).encode(dialect.encoding, "replace")
