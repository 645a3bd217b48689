"""Reads a request body to JSON data, in the encodings that people save, and says where a bad one breaks."""

import codecs
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate
from typing import Any, NoReturn

import orjson

from schemas import limits
from schemas.complaints import shorten

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_STRINGS = re.compile(rb'"[^"]*+"?')
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{}'))
_TOKEN = re.compile(rf"(?P<string>{_STRING})(?P<colon>\s*+:)?|[\[\]{{}}]|NaN|-?Infinity|[0-9]++", re.DOTALL)
_TO_BRACKET = re.compile(rf'(?:[^"\[\]{{}}]++|{_STRING})*+([\[\]{{}}]|\Z)', re.DOTALL)
_FENCE = re.compile(r"^[ \t]*+(?:```|~~~)", re.MULTILINE)
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_BRACKETS_ALIKE = bytes.maketrans(b"[]", b"{}")
_DEPTH_CHANGE = dict(zip(b"{}", (1, -1), strict=True))
_USUAL_DEPTH = 10
_DIGITS_ALIKE = bytes.maketrans(b"123456789", b"000000000")
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = {f"windows-{number}": f"cp{number}" for number in (874, *range(1250, 1259))} | {
    "big5": "cp950",
    "euc-kr": "cp949",
    "gb18030": "gb18030",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "iso-8859-2": "iso8859-2",
    "ks_c_5601-1987": "cp949",
    "shift_jis": "cp932",
    "windows-31j": "cp932",
}
"""The charsets that Windows and Java declare, with the codec of each."""


class DocumentError(ValueError):
    """A body that is not a readable JSON document, with the place at which it breaks."""

    def __init__(self, code: str, detail: str, text: str = "", offset: int = 0) -> None:
        self.code = code
        self.line = text.count("\n", 0, offset) + 1
        self.column = offset - text.rfind("\n", 0, offset)
        super().__init__(f"At line {self.line}, column {self.column}: {detail}")


class _ForbiddenError(ValueError):
    """The parser met something that Python allows and a request may not hold."""


def _forbid(_: str) -> NoReturn:
    raise _ForbiddenError


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) != len(pairs):
        raise _ForbiddenError
    return members


_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_constant=_forbid)


def parse_document(body: bytes, charset: str = "") -> Any:
    """Parse strict JSON: no duplicate key, NaN, broken surrogate or deep nesting. `charset` is the declared one."""
    text = decode_text(body, charset)
    if not text or text.isspace():
        raise DocumentError("empty_body", "the body is empty. Send a JSON object.")
    containers = text.count("{") + text.count("[")
    if containers > limits.JSON_CONTAINERS:
        detail = f"the body has over {limits.JSON_CONTAINERS} objects and lists. Split the request."
        raise DocumentError("too_many_values", detail)
    if containers > limits.NESTING_DEPTH and _is_too_deep(text):
        raise _too_deep(text)
    try:
        if (document := _parse_quickly(text)) is not None:
            return document
        document = _DECODER.decode(text)
    except json.JSONDecodeError as error:
        raise DocumentError("invalid_json", _explain(error), text, error.pos) from None
    except ValueError:
        raise next(_faults(text), DocumentError("invalid_json", "this is not JSON.")) from None
    if _SURROGATE_ESCAPE.search(text) and (fault := next(_faults(text), None)):
        raise fault
    return document


def _parse_quickly(text: str) -> Any:
    """The document, or None unless orjson is sure to read it as the standard parser does.

    orjson rounds an integer past 64 bits, and lets the last of two equal keys win. A member that is lost in that way
    takes a colon with it, and only an escape could add one.
    """
    encoded = text.encode()
    if (b"\\" in encoded and b"\\u003" in encoded) or b"0" * 19 in encoded.translate(_DIGITS_ALIKE):
        return None
    try:
        document = orjson.loads(encoded)
    except orjson.JSONDecodeError:
        return None
    return document if orjson.dumps(document).count(b":") == encoded.count(b":") else None


def decode_text(body: bytes, charset: str = "") -> str:
    """A byte-order mark decides; then the zero bytes of UTF-16; then UTF-8 if it fits, since clients often declare
    their system's code page whatever they send; then the declared code page; then Windows-1252."""
    if body.isascii() and b"\0" not in body[:2]:
        return body.decode()
    encoding = next((encoding for mark, encoding in _MARKS if body.startswith(mark)), None)
    if encoding is None and b"\0" in body[:2]:
        encoding = json.detect_encoding(body)
    try:
        return body.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        readable = error.object[: error.start].decode(error.encoding, "replace").removeprefix("\ufeff")
    code_page = _CODE_PAGES.get(charset.lower()) or "cp1252"
    if not encoding:
        with suppress(UnicodeDecodeError):
            return body.decode(code_page)
    detail = "the text is not all UTF-8, UTF-16 or Windows-1252. Save it as UTF-8."
    raise DocumentError("invalid_encoding", detail, readable, len(readable))


def _is_too_deep(text: str) -> bool:
    """Once the escapes are gone, two quotes in a row can go too, and few strings are left for the slow pattern.

    Each pass over the brackets then takes out the innermost pairs, so a few passes leave nothing of most documents.
    """
    encoded = text.encode()
    if b"\\" in encoded:
        encoded = encoded.replace(b"\\\\", b"").replace(b'\\"', b"")
    rest = brackets = _STRINGS.sub(b"", encoded.translate(_BRACKETS_ALIKE, _NOT_STRUCTURE).replace(b'""', b""))
    for _ in range(_USUAL_DEPTH):
        if not (rest := rest.replace(b"{}", b"")):
            return False
    return max(accumulate(map(_DEPTH_CHANGE.__getitem__, brackets))) > limits.NESTING_DEPTH


def _too_deep(text: str) -> DocumentError:
    """At the bracket that passes the limit."""
    depth = 0
    for token in _TO_BRACKET.finditer(text):
        depth += 1 if token[1] in ("[", "{") else -1
        if depth > limits.NESTING_DEPTH:
            detail = f"nesting passes {limits.NESTING_DEPTH} levels. Flatten it."
            return DocumentError("too_deep", detail, text, token.start(1))
    return DocumentError("invalid_json", "this is not JSON.")


def _explain(error: json.JSONDecodeError) -> str:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :].lstrip()
    if rest.startswith("`") or _FENCE.search(error.doc):
        return "this has a Markdown fence. Send only the JSON, without the backticks or the text around them."
    if not rest or error.msg.startswith("Unterminated"):
        return "the JSON is cut short. Send the whole document, with every quote and bracket closed."
    if not (found := error.doc[error.pos]).isascii() and not found.isprintable():
        return f"there is an invisible character, U+{ord(found):04X}, as in text copied from a page. Remove it."
    if (before.endswith(",") and rest[0] in "]}") or "trailing comma" in error.msg:
        return "JSON allows no comma before a closing bracket. Remove it."
    if rest.startswith(("//", "/*", "#")):
        return "JSON has no comments. Remove this one."
    if rest[0] in "'“”‘’":
        return 'JSON needs straight double quotes (") around names and text.'
    return f"this is not JSON ({error.msg.removesuffix(' at').lower()}). Correct it."


def _faults(text: str) -> Iterator[DocumentError]:
    """Walk the tokens for what the fast parser cannot place."""
    open_keys: list[set[str]] = []
    for token in _TOKEN.finditer(text):
        word, at = token[0], token.start()
        if token["string"]:
            try:
                string = json.loads(token["string"]) if "\\" in word else token["string"][1:-1]
            except ValueError:
                continue
            if _SURROGATE.search(string):
                yield DocumentError("invalid_encoding", "a \\u escape is half of a pair. Remove it.", text, at)
            elif token["colon"] and open_keys:
                if string in open_keys[-1]:
                    yield DocumentError("duplicate_key", f"'{shorten(string)}' is given twice. Keep one.", text, at)
                open_keys[-1].add(string)
        elif word in "[{":
            open_keys.append(set())
        elif word in "]}":
            del open_keys[-1:]
        elif not word.isdigit() or len(word) >= 1000:
            yield DocumentError("invalid_json", f"{shorten(word)} is not a usable number. Give a finite one.", text, at)
