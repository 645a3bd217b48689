"""Refuses an oversized sheet from its markup, which takes a hundredth of the time that reading its cells does.

It counts only cells that are surely filled. What it cannot judge, it leaves to the reader.
"""

import re

from schemas import limits
from service.api.tables.sheet import MOST_FILLED_ROWS, letter, too_many

_VISIBLE = rb"[!-%'-;=-~\xc3-\xdf]"
"""The first byte of a character that is no space, tag or entity."""
_VALUE = rb"<(?:v|t|t [^<>]*+)>" + _VISIBLE
_FILLED_ROW = re.compile(_VALUE + rb".*?</row>", re.DOTALL)
_MAYBE_BLANK = re.compile(rb"<si/>|<si></si>|<t ?/>|<t(?: [^<>]*+)?>(?!" + _VISIBLE + rb")|<\w+:si")
_SHARED = re.compile(rb"""t=["']s["'][^<>]{0,80}+>\s*+<v>""")
_FAR_CELL = re.compile(rb'<c r="([A-Z]{2,3})([0-9]+)"[^<>]*+(?<!/)>(?:<is>)?' + _VALUE)


def refuse_oversized(markup: bytes, shared_text: bytes) -> None:
    """A cell may hold the number of a shared text. Those count only if none of the texts could be blank."""
    if _MAYBE_BLANK.search(shared_text):
        markup = _SHARED.sub(b">", markup)
    rows = markup[: markup.rfind(b"</row>") + len(b"</row>")] if b"</row>" in markup else b""
    if len(_FILLED_ROW.findall(rows)) > MOST_FILLED_ROWS:
        raise too_many(f"{limits.TABLE_ROWS} rows")
    last = letter(limits.TABLE_COLUMNS - 1).encode()
    for column, row in _FAR_CELL.findall(rows):
        if (len(column), column) > (len(last), last):
            raise too_many(f"{limits.TABLE_COLUMNS} columns, in row {row[:7].decode()}")
