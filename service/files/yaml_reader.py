"""Reads YAML to JSON data. PyYAML parses, and the values are built here from its events.

Its own loaders let the last of two equal keys win, put no bound on aliases, and follow YAML 1.1, in which `1e9` is
text, `010` is 8 and `no` is false. These scalars are those of YAML 1.2 that JSON has too.
"""

import math
import re
from typing import Any

import yaml

from schemas import limits
from schemas.complaints import descend, shorten
from schemas.document import DocumentError
from service.files.places import Place

MAX_VALUES = 200_000
"""In one document, counting an alias as all that it stands for."""

_PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
"""libyaml, which PyYAML's wheels have. The parser in Python is twenty times slower, and refuses `{name: fan?}`."""
_SHORT = 2**15
_WORDS = {
    spelling: value
    for word, value in (("", None), ("~", None), ("null", None), ("true", True), ("false", False))
    for spelling in (word, word.title(), word.upper())
}
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_FLOAT = re.compile(r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?")
_SURROGATE = re.compile("[\ud800-\udfff]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_ODD_SPACE = re.compile("^[ -]*(?:[a-z_]+:)?([\u00a0\u2000-\u200b\u202f\u3000])", re.MULTILINE)
_HINTS = {
    "\t": "YAML takes no tab here. Use spaces.",
    "`": "this has a Markdown fence. Keep only the YAML, without the backticks or the text around them.",
}


def parse_yaml(text: str) -> tuple[Any, dict[str, Place]]:
    """The data of one YAML document, and the place of each pointer that is written out in it."""
    if odd := _ODD_SPACE.search(text):
        detail = f"there is an invisible U+{ord(odd[1]):04X}, as in text copied from a page. Use a plain space."
        raise DocumentError("invalid_yaml", detail, text, odd.start(1))
    if control := _CONTROL.search(text):
        raise DocumentError("invalid_yaml", "there is a control character. Remove it.", text, control.start())
    try:
        return _parse(text)
    except yaml.MarkedYAMLError as error:
        at = error.problem_mark.index if error.problem_mark else 0
        detail = (
            f"this is not YAML ({shorten(error.problem or '')}). Check the indents, quotes and brackets up to here."
        )
        raise DocumentError("invalid_yaml", _HINTS.get(text[at : at + 1], detail), text, at) from None


def _parse(text: str) -> tuple[Any, dict[str, Place]]:
    """libyaml refuses `{bore:}`, which is legal, so a short text gets a second reading by the parser in Python."""
    try:
        builder = _Builder(text, _PARSER)
        return builder.document(), builder.places
    except yaml.MarkedYAMLError as refusal:
        if len(text) > _SHORT:
            raise
        try:
            builder = _Builder(text, yaml.SafeLoader)
            return builder.document(), builder.places
        except DocumentError:
            raise
        except (yaml.YAMLError, ValueError, OverflowError):  # The last two are for an escape past the end of Unicode.
            raise refusal from None


class _Builder:
    def __init__(self, text: str, parser: Any) -> None:
        self.text = text
        self.events = yaml.parse(text, parser)
        self.places: dict[str, Place] = {}
        self.anchors: dict[str, tuple[Any, int, int, int]] = {}
        """Each finished value that has a name, with its count of values, its characters and its depth."""
        self.values = self.characters = self.deepest = 0

    def document(self) -> Any:
        next(self.events)
        data = None
        if isinstance(next(self.events), yaml.DocumentStartEvent):
            data = self._value(next(self.events), "", 0)
            next(self.events)
            if isinstance(event := next(self.events), yaml.DocumentStartEvent):
                raise self._fault("invalid_yaml", "a second document starts. Give each a file of its own.", event)
        if data is None:
            raise DocumentError("empty_body", "the file is empty. Write a document in it.")
        return data

    def _value(self, event: Any, pointer: str, depth: int, name: Any = None) -> Any:
        place = Place((name or event).start_mark.index, event.start_mark.index, event.end_mark.index)
        self.places.setdefault(pointer, place)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag is not None:
            raise self._fault("invalid_yaml", f"the tag '{shorten(event.tag)}' is not read. Remove it.", event)
        self.anchors.pop(event.anchor, None)
        values, characters, deepest, self.deepest = self.values, self.characters, self.deepest, 0
        self._count(event, 1, len(getattr(event, "value", "")), depth)
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event)
        elif isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(pointer, depth + 1)
        else:
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self._value(item, descend(pointer, len(value)), depth + 1))
        if event.anchor is not None:
            self.anchors[event.anchor] = value, self.values - values, self.characters - characters, self.deepest - depth
        self.deepest = max(self.deepest, deepest)
        return value

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            detail = f"no value that ends before this is named '&{shorten(event.anchor)}'. Name one."
            raise self._fault("invalid_yaml", detail, event)
        value, values, characters, levels = self.anchors[event.anchor]
        self._count(event, values, characters, depth + levels)
        return value

    def _count(self, event: Any, values: int, characters: int, depth: int) -> None:
        self.values += values
        self.characters += characters
        self.deepest = max(self.deepest, depth)
        if depth > limits.NESTING_DEPTH:
            raise self._fault("too_deep", f"nesting passes {limits.NESTING_DEPTH} levels. Flatten it.", event)
        if self.values > MAX_VALUES or self.characters > limits.BODY_BYTES:
            detail = f"with its aliases written out, this passes {MAX_VALUES} values or {limits.BODY_BYTES} characters."
            raise self._fault("too_many_values", f"{detail} Shorten it.", event)

    def _mapping(self, pointer: str, depth: int) -> dict[str, Any]:
        members: dict[str, Any] = {}
        while not isinstance(name := next(self.events), yaml.MappingEndEvent):
            if not isinstance(name, yaml.ScalarEvent):
                raise self._fault("invalid_yaml", "a field's name must be plain text. Write it out.", name)
            key, at = self._text(name), name.start_mark.index if name.start_mark else 0
            if re.fullmatch("[0-9],[0-9]", self.text[max(at - 2, 0) : at + 1]):
                detail = "inside { } a comma ends the value. Use a decimal point and no grouping, or quote the value."
                raise self._fault("invalid_yaml", detail, name)
            if key in members:
                raise self._fault("duplicate_key", f"'{shorten(key)}' is given twice. Keep one.", name)
            self._count(name, 0, len(key), depth)
            members[key] = self._value(next(self.events), descend(pointer, key), depth, name)
            if key == "<<" and not all(isinstance(each, dict) for each in _listed(members[key])):
                raise self._fault("invalid_yaml", "'<<' merges objects only. Give an alias of one.", name)
        for merged in _listed(members.pop("<<", [])):
            members |= {key: value for key, value in merged.items() if key not in members}
        return members

    def _scalar(self, event: Any) -> Any:
        text = self._text(event)
        if event.style:
            return text
        if _INTEGER.fullmatch(text):
            return int(text)
        if not _FLOAT.fullmatch(text):
            return _WORDS.get(text, text)
        if math.isinf(float(text)):
            raise self._fault("invalid_yaml", f"{shorten(text)} is not a usable number. Give a finite one.", event)
        return float(text)

    def _text(self, event: Any) -> str:
        if _SURROGATE.search(event.value):
            raise self._fault("invalid_encoding", "a \\u escape is half of a pair. Write the character itself.", event)
        return str(event.value)

    def _fault(self, code: str, detail: str, event: Any) -> DocumentError:
        return DocumentError(code, detail, self.text, event.start_mark.index)


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
