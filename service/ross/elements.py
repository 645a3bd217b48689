"""The elements of a saved rotor, read without trusting any of their values."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NoReturn

from schemas import limits
from schemas.complaints import descend, shorten
from service.core.errors import Detail, InputError, remark
from service.core.work import Work

_SKIPPED = ("ross_version", "parameters")
_MOST_ELEMENTS = 3 * limits.ITEMS
_PLAIN_KINDS = ("ShaftElement", "DiskElement", "PointMass", "BearingElement", "SealElement")
_RADIAL = [kind + axes for kind in "kc" for axes in ("xx", "yy", "xy", "yx")]


class Element:
    """One table of the file. A fault points at its key, and at the field."""

    def __init__(self, pointer: str, fields: Any, tag: str = "") -> None:
        self.pointer, self.fields = pointer, fields
        if not isinstance(fields, dict):
            self.refuse("invalid_type", "", "Expected a table of fields, as ROSS's Rotor.save writes.")
        label = fields.get("tag", fields.get("name", tag))
        printable = "".join(filter(str.isprintable, label[: limits.NAME_CHARACTERS])) if isinstance(label, str) else ""
        self.name = printable or None
        self._label = shorten(printable or pointer.lstrip("/"))

    def refuse(self, code: str, field: str, message: str, **values: Detail) -> NoReturn:
        raise InputError(remark(code, self._at(field), message, **values))

    def warn(self, field: str, message: str, work: Work, **values: Detail) -> None:
        work.warn("not_imported", self._at(field), "{element}: " + message, element=self._label, **values)

    def number(self, field: str, default: float | None = None) -> float:
        value = self.fields.get(field)
        return self._finite(field, default if value is None else value)

    def node(self, field: str = "n") -> int:
        number = self.number(field)
        if number < 0 or not number.is_integer():
            self.refuse("out_of_range", field, "A node is a whole number, from 0.")
        return int(number)

    def numbers(self, field: str) -> list[float]:
        """One value, or one for each speed. An absent field has none."""
        value = self.fields.get(field)
        values = [] if value is None else value if isinstance(value, list) else [value]
        if any(isinstance(each, list) for each in values):
            message = "This table depends on the whirl frequency as well as the speed. Save one value for each speed."
            self.refuse("unsupported", field, message)
        return [self._finite(field, each) for each in values]

    def has_any(self, *fields: str) -> str | None:
        """The first of these fields that is not nil."""
        return next((field for field in fields if any(self.numbers(field))), None)

    def part(self, field: str) -> "Element":
        return Element(self._at(field), self.fields.get(field))

    def _finite(self, field: str, value: Any) -> float:
        if value is None:
            self.refuse("required", field, "'{name}' is missing. Save the rotor again with ROSS.", name=field)
        if type(value) not in (int, float) or not abs(value) < 1e100:
            self.refuse("invalid_type", field, "Expected a finite number in SI units.")
        return float(value)

    def _at(self, field: str) -> str:
        return descend(self.pointer, field) if field else self.pointer


def _names_element(key: str) -> bool:
    return key not in _SKIPPED and key[:1] != "_"


def refuse_too_many(keys: Iterable[str]) -> None:
    """`keys` are some or all of those at the top of a file."""
    if len(set(filter(_names_element, keys))) > _MOST_ELEMENTS:
        raise InputError(remark("too_many", "", "The file has over {most} elements.", most=_MOST_ELEMENTS))


def read_elements(tree: Any) -> dict[str, list[Element]]:
    """By class, each in the order of its nodes. Bearings that hold only thrust are listed as `ThrustPad`."""
    entries = {key: value for key, value in Element("", tree).fields.items() if _names_element(key)}
    refuse_too_many(entries)
    found: dict[str, list[Element]] = defaultdict(list)
    unknown = []
    for key, fields in entries.items():
        name, _, tag = key.partition("_")
        pointer = descend("", key)
        if (kind := _kind(name, fields)) is None:
            message = "'{kind}' has no counterpart here. Replace it in ROSS by shaft, disk or bearing elements."
            unknown.append(remark("unsupported", pointer, message, kind=shorten(name)))
            continue
        element = Element(pointer, fields, tag)
        is_axial = kind == "BearingElement" and ("Thrust" in name or element.has_any("kzz", "czz"))
        found["ThrustPad" if is_axial and not element.has_any(*_RADIAL) else kind].append(element)
    if unknown:
        raise InputError(*unknown)
    for kind in found.keys() - {"ThrustPad"}:
        found[kind].sort(key=Element.node)
    return found


def _kind(name: str, fields: Any) -> str | None:
    """The class that an element counts as. A bearing or a seal of any class is known by its coefficients."""
    name = name.removesuffix("6DoF")  # Versions 0.4 to 1.5 had a second class of each kind.
    if name in _PLAIN_KINDS:
        return name
    if name.startswith("GearElement"):
        return "GearElement"
    if "Thrust" in name or (isinstance(fields, dict) and "kxx" in fields and "Coupling" not in name):
        return "SealElement" if "Seal" in name else "BearingElement"
    return None
