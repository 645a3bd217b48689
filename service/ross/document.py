"""The tree of a file that ROSS saved, as TOML or as JSON."""

import re
import tomllib
from typing import Any

from schemas import limits
from schemas.complaints import shorten
from schemas.document import DocumentError, parse_document
from service.ross.elements import refuse_too_many

MAX_BYTES = 2 * 2**20
"""Holds a thousand shaft elements several times over, and bounds the time that TOML takes to parse."""

_WORKBOOKS = (b"\xd0\xcf\x11\xe0", b"PK\x03\x04")
_PLACE = re.compile(r" \(at line (\d+), column (\d+)\)$")
_LONG_KEY = re.compile(
    rf"^[ \t]*+\[*+(?:(?:[ \t\w-]|\"(?:[^\"\\\n]|\\.)*+\"|'[^'\n]*+')*+\.){{{limits.NESTING_DEPTH}}}", re.M
)
"""tomllib's time grows with the square of a dotted key's depth."""
_TABLE = re.compile(r'^\["?([A-Za-z][^"\].\n]*+)"?\]\r?\n(?=\s*+(?:\w++ *=|\[))', re.M)
"""The heading of an element. Counting these takes a hundredth of the time that parsing them does."""


def parse_rotor(body: bytes) -> Any:
    """The file's tree, or a `DocumentError`. TOML cannot start with a brace, so the two are told apart by that."""
    if body.startswith(_WORKBOOKS):
        detail = (
            "this is a workbook (XLS or XLSX), or another archive. Read it in ROSS, as with "
            "ShaftElement.from_table, and send the file that Rotor.save writes."
        )
        raise DocumentError("invalid_toml", detail)
    if body.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1] == b"{":
        return parse_document(body)
    try:
        text = body.decode("utf-16" if body[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = body.decode("latin-1")
    if not text.strip():
        raise DocumentError("empty_body", "the body is empty. Send the file that ROSS's Rotor.save wrote.")
    if '"""' not in text and "'''" not in text:  # A text of several lines could hold what looks like a table.
        refuse_too_many(_TABLE.findall(text))
    try:
        if _LONG_KEY.search(text):
            raise RecursionError
        return tomllib.loads(text)
    except RecursionError:
        raise DocumentError("too_deep", "this is nested far deeper than a saved rotor.") from None
    except ValueError as error:
        place = _PLACE.search(str(error))
        offset = (
            sum(len(line) + 1 for line in text.split("\n")[: int(place[1]) - 1]) + int(place[2]) - 1 if place else 0
        )
        reason = shorten(_PLACE.sub("", str(error)))
        raise DocumentError(
            "invalid_toml", f"this is neither TOML nor a JSON object: {reason}.", text, offset
        ) from None
